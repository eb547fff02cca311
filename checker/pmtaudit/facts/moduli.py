"""Facts about the reported moduli (5.2(1))."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import direction_gives, poisson_ratio, strain_origin
from pmtaudit.facts.base import NotApplicable, Observation, Observations, Phrase, fact, given, rounding_of
from pmtaudit.facts.gaps import corrected, gap_percent
from pmtaudit.facts.slips import modulus_slips
from pmtaudit.record.model import ReportedModulus
from pmtinterpret import NoResult
from pmtinterpret.basics.types import Indices
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Loop, measure_loop
from pmtinterpret.clause5.stated_ranges import first_loading_moduli, reloading_moduli, stretch_moduli

COARSE_PERCENT = 15
_INITIAL = Phrase("initial-modulus")
_YOUNG = Phrase("young-modulus")


@dataclass(frozen=True, slots=True)
class _Claim:
    modulus: ReportedModulus
    shear_mpa: float
    pointer: str

    @property
    def has_range(self) -> bool:
        return bool(self.modulus.pressure_range_mpa or self.modulus.strain_range_percent)

    @property
    def value_pointer(self) -> str:
        return f"{self.pointer}/shear_modulus_mpa"


def _claims(subject: TestSubject, *, initial: bool) -> list[_Claim]:
    return [
        _Claim(modulus, modulus.shear_modulus_mpa, f"{subject.pointer}/reported/moduli/{index}")
        for index, modulus in enumerate(subject.test.reported.moduli)
        if modulus.shear_modulus_mpa is not None and (modulus.kind == "initial-tangent") == initial
    ]


def stated_pressures(subject: TestSubject, modulus: ReportedModulus) -> tuple[float, float]:
    """The stated range of wall pressure, or the one that a stated range of strain covers on first loading."""
    if modulus.pressure_range_mpa:
        return min(modulus.pressure_range_mpa), max(modulus.pressure_range_mpa)
    pressure, radius = subject.found.first_loading()
    r0 = subject.test.reported.r0_mm or strain_origin(subject.found)
    strains = np.sort(given(modulus.strain_range_percent, "modulus.pressure_range_mpa"))
    low, high = np.interp(r0 * (1 + strains / 100), np.maximum.accumulate(radius), pressure).tolist()
    return low, high


def _rows_between(found: Interpretation, low: float, high: float) -> Indices:
    pressure, rows = found.first_loading()[0], found.history.first_loading
    return rows[(pressure >= low) & (pressure <= high)]


def _against_any_stretch(
    subject: TestSubject, pointer: str, about: Phrase, reported: float, factor: float
) -> Observation:
    found = corrected(subject)
    initial = given(found.initial, "derived.straight-part")
    slips = partial(modulus_slips, subject, _rows_between(found, *initial.pressure_range_mpa))
    return gap_percent(subject, pointer, about, reported, (factor * stretch_moduli(found)).tolist(), slips)


@fact("%", many=True, names=("standard_error_percent",))
def ranged_modulus_gap(subject: TestSubject) -> Observations:
    for claim in _claims(subject, initial=True):
        if not claim.has_range:
            continue
        found, (low, high) = corrected(subject), stated_pressures(subject, claim.modulus)
        try:
            moduli = first_loading_moduli(found, low, high)
        except NoResult:
            yield Lacking("derived.range-on-curve", place=claim.pointer)
            continue
        slips = partial(modulus_slips, subject, _rows_between(found, low, high))
        seen = gap_percent(
            subject, claim.value_pointer, _INITIAL, claim.shear_mpa, [m.shear_mpa.value for m in moduli], slips
        )
        error = 100 * moduli[0].standard_error / moduli[0].shear_mpa.value
        seen.names = {"standard_error_percent": error}
        # An agreement that rests only on a very large standard error confirms nothing.
        yield (
            Lacking("derived.more-readings", place=claim.pointer)
            if error > COARSE_PERCENT and error / 3 < float(seen.value) <= 3 * error
            else seen
        )


def _young_range(subject: TestSubject) -> tuple[float, float, float] | None:
    """E, p0 and yield pressure, where E is the only initial modulus reported and those two bound it."""
    reported = subject.test.reported
    young, p0, yielding = reported.young_modulus_mpa, reported.p0_mpa, reported.yield_pressure_mpa
    if young is None or p0 is None or yielding is None or _claims(subject, initial=True):
        return None
    return young, p0, yielding


@fact("%", many=True)
def unranged_modulus_gap(subject: TestSubject) -> Observations:
    claims, young = _claims(subject, initial=True), subject.test.reported.young_modulus_mpa
    for claim in claims:
        if not claim.has_range:
            yield _against_any_stretch(subject, claim.value_pointer, _INITIAL, claim.shear_mpa, 1.0)
    if young is not None and not claims and _young_range(subject) is None:
        pointer = f"{subject.pointer}/reported/young_modulus_mpa"
        yield _against_any_stretch(subject, pointer, _YOUNG, young, 2 * (1 + poisson_ratio(subject.test)))


@fact("%", many=True)
def young_modulus_gap(subject: TestSubject) -> Observations:
    """Between the reported p0 and yield pressure, with the latter taken both gross and net of p0."""
    if (stated := _young_range(subject)) is None:
        return
    (young, p0, yielding), found = stated, corrected(subject)
    factor, pointer = 2 * (1 + poisson_ratio(subject.test)), f"{subject.pointer}/reported/young_modulus_mpa"
    candidates: list[float] = []
    rows = None
    for high in (p0 + yielding, yielding + found.curve.water_pressure_mpa):
        with suppress(NoResult):
            candidates += [factor * modulus.shear_mpa.value for modulus in first_loading_moduli(found, p0, high)]
            rows = _rows_between(found, p0, high)
    # Pressures that miss the curve, or all lie in its seating, are most likely in another unit, as E then is.
    if not candidates or p0 + yielding < 0.1 * float(found.curve.pressure.max()):
        yield _against_any_stretch(subject, pointer, _YOUNG, young, factor)
    else:
        yield gap_percent(subject, pointer, _YOUNG, young, candidates, partial(modulus_slips, subject, rows))


@fact("%", many=True)
def loop_modulus_gap(subject: TestSubject) -> Observations:
    if not (claims := _claims(subject, initial=False)):
        return
    found = corrected(subject)
    for position, (claim, loop) in enumerate(zip(claims, _matching_loops(found, claims), strict=True), start=1):
        if loop is None:
            yield Lacking("derived.loop", place=claim.pointer)
            continue
        moduli = [loop.secant]
        if claim.modulus.kind == "unload-reload-tangent":
            stated = claim.modulus.pressure_range_mpa
            on_branches = reloading_moduli(found.basis, loop.cycle, min(stated), max(stated)) if stated else []
            own = loop.tangent or loop.secant
            same_range = stated and np.allclose(sorted(stated), own.pressure_range_mpa, rtol=0.01)
            moduli = [*on_branches, own] if same_range else on_branches or [own]
        candidates = [modulus.shear_mpa.value for modulus in moduli]
        if claim.modulus.kind != "unload-reload-tangent":
            candidates += _unloading_chord(found, loop)
        about = Phrase("loop-modulus", {"number": claim.modulus.loop or position})
        slips = partial(modulus_slips, subject, np.arange(loop.cycle.top, loop.cycle.end + 1))
        yield gap_percent(subject, claim.value_pointer, about, claim.shear_mpa, candidates, slips)


def loops_claimed(subject: TestSubject) -> dict[str, Loop | None]:
    """The loop of the readings that each reported loop modulus stands for, by that modulus's pointer."""
    claims, found = _claims(subject, initial=False), subject.recomputed.interpretation
    loops = _matching_loops(found, claims) if found and claims else [None] * len(claims)
    return {claim.pointer: loop for claim, loop in zip(claims, loops, strict=True)}


def _unloading_chord(found: Interpretation, loop: Loop) -> list[float]:
    """From the loop's top to its foot, the other usual construction."""
    ends = [loop.cycle.top, loop.cycle.foot]
    pressure, radius = found.curve.pressure[ends], found.curve.radius[ends]
    if radius[0] - radius[1] < 10 * found.curve.resolution_mm + 1e-6:
        return []
    return [float((found.basis.r0_mm or radius.mean()) * (pressure[0] - pressure[1]) / (2 * (radius[0] - radius[1])))]


def _matching_loops(found: Interpretation, claims: list[_Claim]) -> list[Loop | None]:
    """By stated range, else by number. A contractor who left out a loop numbers the rest differently."""
    loops = list(found.loops)
    numbers = [claim.modulus.loop or position for position, claim in enumerate(claims, start=1)]
    if not any(claim.modulus.pressure_range_mpa for claim in claims) and numbers == list(range(1, len(claims) + 1)):
        loops += _late_loops(found)
        if len(loops) > len(claims):
            return list(_best_in_order([claim.shear_mpa for claim in claims], loops))
    by_number = [loops[number - 1] if number <= len(loops) else None for number in numbers]
    return [_by_range(claim, loop, loops) for claim, loop in zip(claims, by_number, strict=True)]


def _late_loops(found: Interpretation) -> Iterator[Loop]:
    pressure = found.curve.pressure
    for cycle in found.history.late_cycles[:20]:
        if pressure[cycle.end] - pressure[cycle.foot] > 0.1 * pressure.max():
            with suppress(NoResult):
                yield measure_loop(found.basis, cycle, found.history.holds)


def _by_range(claim: _Claim, numbered: Loop | None, loops: list[Loop]) -> Loop | None:
    stated = claim.modulus.pressure_range_mpa
    if stated is None or not loops:
        return numbered
    low, high = sorted(stated)

    def miss(loop: Loop) -> float:
        foot, top = loop.secant.pressure_range_mpa
        return (
            max(foot - low, 0) + max(high - top, 0)
            if claim.modulus.kind.endswith("tangent")
            else abs(foot - low) + abs(top - high)
        )

    return numbered if numbered and miss(numbered) <= 0.25 * (high - low) else min(loops, key=miss)


def _best_in_order(reported: list[float], loops: list[Loop]) -> tuple[Loop, ...]:
    """The choice of loops, in their order, that is nearest to the reported values."""
    best: list[tuple[float, tuple[Loop, ...]]] = [(0.0, ()), *[(math.inf, ())] * len(reported)]
    for loop in loops:
        for count in range(len(reported), 0, -1):
            cost = best[count - 1][0] + abs(math.log(max(reported[count - 1], 1e-9) / loop.secant.shear_mpa.value))
            if cost < best[count][0]:
                best[count] = cost, (*best[count - 1][1], loop)
    return best[-1][1]


@fact("%", many=True)
def range_off_first_loading_percent(subject: TestSubject) -> Observations:
    for claim in _claims(subject, initial=True):
        if claim.has_range:
            pressure, (low, high) = subject.found.first_loading()[0], stated_pressures(subject, claim.modulus)
            on_curve = max(min(high, float(pressure[-1])) - max(low, float(pressure[0])), 0.0)
            yield Observation(100 * (1 - on_curve / (high - low)) if high > low else 100.0, claim.pointer)


@fact("%", many=True)
def range_modulus_gap(subject: TestSubject) -> Observations:
    """Between G over the stated range and the independent G."""
    for claim in _claims(subject, initial=True):
        if claim.has_range:
            independent = given(subject.found.initial, "derived.straight-part").shear_mpa.value
            try:
                over_range = first_loading_moduli(subject.found, *stated_pressures(subject, claim.modulus))
            except NoResult:
                raise Lacking("derived.range-on-curve", place=claim.pointer) from None
            gap = min(abs(modulus.shear_mpa.value / independent - 1) for modulus in over_range)
            yield Observation(100 * gap, f"{claim.pointer}/pressure_range_mpa")


@fact("%")
def young_from_shear_gap(subject: TestSubject) -> Observation:
    young, claims = subject.test.reported.young_modulus_mpa, _claims(subject, initial=True)
    if young is None or not claims:
        raise NotApplicable
    factor, pointer = 2 * (1 + poisson_ratio(subject.test)), f"{subject.pointer}/reported/young_modulus_mpa"
    claim = min(claims, key=lambda claim: abs(young - factor * claim.shear_mpa))
    seen = gap_percent(
        subject, pointer, Phrase("young-from-shear"), young, [factor * claim.shear_mpa], partial(modulus_slips, subject)
    )
    seen.margin += (
        100 * rounding_of(subject.site, claim.value_pointer, claim.shear_mpa) / max(abs(claim.shear_mpa), 1e-9)
    )
    return seen


@fact()
def stiffest_over_softest_direction(subject: TestSubject) -> Observation:
    readings = subject.test.readings
    if len(readings.arms_mm) < 2:
        raise NotApplicable
    given(subject.found.initial, "derived.straight-part")
    # Some of a probe's arms, without their opposites, show its sideways shift and not the rock.
    if readings.radial_mm and np.abs(np.mean(readings.arms_mm, axis=0) - readings.radial_mm).max() > 0.01:
        raise Lacking("derived.all-arms")
    gives = list(direction_gives(subject.test, subject.given_probe, subject.recomputed).values())
    if len(gives) < 2:
        raise NotApplicable
    return Observation(
        max(gives) / max(min(gives), abs(max(gives)) / 100, 1e-12), f"{subject.pointer}/readings/arms_mm"
    )
