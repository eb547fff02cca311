"""Facts about the reported moduli of first loading, G and E (5.2(1))."""

from contextlib import suppress
from functools import partial

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.stated_moduli import StatedModulus, initial_moduli, stated_pressures
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import direction_gives, poisson_ratio
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Observations, Phrase, fact, given, rounding_of
from pmtaudit.facts.gaps import about_claim, corrected, gap_percent, modulus_gap
from pmtaudit.facts.slips import modulus_slips
from pmtinterpret import NoResult
from pmtinterpret.basics.types import Indices
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.clause5.stated_ranges import first_loading_moduli, stretch_moduli

_INITIAL = Phrase("initial-modulus")
_YOUNG = Phrase("young-modulus")


def _young(subject: TestSubject) -> tuple[str, float]:
    """E's pointer, and E over G."""
    return f"{subject.pointer}/reported/young_modulus_mpa", 2 * (1 + poisson_ratio(subject.test))


def _rows_between(found: Interpretation, low: float, high: float) -> Indices:
    pressure, rows = found.first_loading()[0], found.history.first_loading
    return rows[(pressure >= low) & (pressure <= high)]


def _against_any_stretch(
    subject: TestSubject, pointer: str, about: Phrase, reported: float, factor: float, arms: tuple[int, ...] = ()
) -> Observation:
    subject = subject.on_arms(arms)
    found = corrected(subject)
    initial = given(found.initial, "derived.straight-part")
    slips = partial(modulus_slips, subject, _rows_between(found, *initial.pressure_range_mpa))
    modulus_gap(subject, pointer, about, factor * initial.shear_mpa.value, [initial], slips, factor)  # if too coarse
    return gap_percent(subject, pointer, about, reported, (factor * stretch_moduli(found)).tolist(), slips)


@fact("%", many=True, names=("standard_error_percent",))
def ranged_modulus_gap(subject: TestSubject) -> Observations:
    def measure(stated: StatedModulus) -> Observation:
        own = subject.on_arms(stated.modulus.arms)
        found, ends = corrected(own), stated_pressures(own, stated.modulus)
        slips = partial(modulus_slips, own, _rows_between(found, *ends))
        moduli = first_loading_moduli(found, *ends)
        share = (ends[1] - ends[0]) / float(np.ptp(found.first_loading()[0]))
        return modulus_gap(own, stated.value_pointer, _INITIAL, stated.shear_mpa, moduli, slips, share=share)

    return (about_claim(s.value_pointer, partial(measure, s)) for s in initial_moduli(subject) if s.has_range)


def _young_range(subject: TestSubject) -> tuple[float, float, float] | None:
    """E, p0 and yield pressure, where E is the only initial modulus reported and those two bound it."""
    reported = subject.test.reported
    young, p0, yielding = reported.young_modulus_mpa, reported.p0_mpa, reported.yield_pressure_mpa
    if young is None or p0 is None or yielding is None or initial_moduli(subject):
        return None
    return young, p0, yielding


@fact("%", many=True)
def unranged_modulus_gap(subject: TestSubject) -> Observations:
    moduli, young = initial_moduli(subject), subject.test.reported.young_modulus_mpa
    for stated in moduli:
        if not stated.has_range:
            claim = stated.value_pointer, _INITIAL, stated.shear_mpa, 1.0, stated.modulus.arms
            yield about_claim(stated.value_pointer, partial(_against_any_stretch, subject, *claim))
    if young is not None and not moduli and _young_range(subject) is None:
        pointer, factor = _young(subject)
        yield about_claim(pointer, partial(_against_any_stretch, subject, pointer, _YOUNG, young, factor))


@fact("%", many=True, claim="young_modulus_mpa")
def young_modulus_gap(subject: TestSubject) -> Observations:
    """Between the reported p0 and yield pressure, with the latter taken both gross and net of p0."""
    if (stated := _young_range(subject)) is None:
        return
    (young, p0, yielding), found, (pointer, factor) = stated, corrected(subject), _young(subject)
    moduli: list[Modulus] = []
    rows = None
    for high in (p0 + yielding, yielding + found.curve.water_pressure_mpa):
        with suppress(NoResult):
            moduli += first_loading_moduli(found, p0, high)
            rows = _rows_between(found, p0, high)
    # Pressures that miss the curve, or all lie in its seating, are most likely in another unit, as E then is.
    if not moduli or p0 + yielding < 0.1 * float(found.curve.pressure.max()):
        yield about_claim(pointer, partial(_against_any_stretch, subject, pointer, _YOUNG, young, factor))
    else:
        slips, share = partial(modulus_slips, subject, rows), (yielding - p0) / float(np.ptp(found.first_loading()[0]))
        yield about_claim(pointer, partial(modulus_gap, subject, pointer, _YOUNG, young, moduli, slips, factor, share))


@fact(many=True)
def initial_over_independent(subject: TestSubject) -> Observations:
    """Each initial G, or else E, over the one that the readings give by themselves."""
    young = subject.test.reported.young_modulus_mpa
    stated = [(s.value_pointer, _INITIAL, s.shear_mpa, 1.0, s.modulus.arms) for s in initial_moduli(subject)]
    if young is not None and not stated:
        stated = [(_young(subject)[0], _YOUNG, young, _young(subject)[1], ())]
    for pointer, about, value, factor, arms in stated:
        own = factor * given(corrected(subject.on_arms(arms)).initial, "derived.straight-part").shear_mpa.value
        margin = rounding_of(subject.site, pointer, value) / own
        yield Observation(value / own, pointer, about, margin, Comparison(value, own, "MPa"))


@fact("%", many=True)
def range_off_first_loading_percent(subject: TestSubject) -> Observations:
    for stated in initial_moduli(subject):
        if stated.has_range:
            pressure, (low, high) = subject.found.first_loading()[0], stated_pressures(subject, stated.modulus)
            on_curve = max(min(high, float(pressure[-1])) - max(low, float(pressure[0])), 0.0)
            yield Observation(100 * (1 - on_curve / (high - low)) if high > low else 100.0, stated.pointer)


@fact("%", many=True)
def range_modulus_gap(subject: TestSubject) -> Observations:
    """Between G over the stated range and the independent G."""

    def measure(stated: StatedModulus) -> Observation:
        own = subject.on_arms(stated.modulus.arms)
        independent = given(own.found.initial, "derived.straight-part").shear_mpa.value
        over_range = first_loading_moduli(own.found, *stated_pressures(own, stated.modulus))
        gap = min(abs(modulus.shear_mpa.value / independent - 1) for modulus in over_range)
        return Observation(100 * gap, f"{stated.pointer}/pressure_range_mpa")

    return (about_claim(s.pointer, partial(measure, s)) for s in initial_moduli(subject) if s.has_range)


@fact("%")
def chosen_arms_excess_percent(subject: TestSubject) -> Observation:
    """By how much the arms that stand for the test, those that E follows or else the softest, are stiffer than all."""
    young, moduli = subject.test.reported.young_modulus_mpa, initial_moduli(subject)
    chosen = min(moduli, key=lambda stated: abs((young or 0) - _young(subject)[1] * stated.shear_mpa), default=None)
    if chosen is None or not chosen.modulus.arms:
        raise NotApplicable
    some, every = (
        given(each.found.initial, "derived.straight-part").shear_mpa.value
        for each in (subject.on_arms(chosen.modulus.arms), subject)
    )
    return Observation(100 * (some / every - 1), f"{chosen.pointer}/arms")


@fact("%", claim="young_modulus_mpa")
def young_from_shear_gap(subject: TestSubject) -> Observation:
    young, moduli = subject.test.reported.young_modulus_mpa, initial_moduli(subject)
    if young is None or not moduli:
        raise NotApplicable
    pointer, factor = _young(subject)
    shear = min(moduli, key=lambda stated: abs(young - factor * stated.shear_mpa))
    slips = partial(modulus_slips, subject)
    seen = gap_percent(subject, pointer, Phrase("young-from-shear"), young, [factor * shear.shear_mpa], slips)
    rounding = rounding_of(subject.site, shear.value_pointer, shear.shear_mpa) / max(abs(shear.shear_mpa), 1e-9)
    seen.margin, seen.rests_on = seen.margin + 100 * min(rounding, 0.25), shear.value_pointer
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
