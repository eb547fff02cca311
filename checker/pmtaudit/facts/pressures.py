"""Facts about the reported initial state, yield pressure and limit pressure (5.1(2) and 5.2(2))."""

import math
from functools import partial

import numpy as np

from pmtaudit.analysis.recomputation import Lacking, cell_volume, water_pressure
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Observations, Phrase, fact, given, rounding_of
from pmtaudit.facts.gaps import about_claim, corrected, gap_percent
from pmtaudit.facts.slips import UNIT_SLIPS, either_way, likeliest
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.stated_ranges import shows_p0_at, shows_yield_at


def reported(subject: TestSubject, name: str) -> tuple[float, str, float]:
    """The value, its pointer and its rounding."""
    value: float | None = getattr(subject.test.reported, name)
    if value is None:
        raise NotApplicable
    pointer = f"{subject.pointer}/reported/{name}"
    return value, pointer, rounding_of(subject.site, pointer, value)


def _effective(subject: TestSubject) -> tuple[Interpretation, float]:
    """The interpretation and its peak effective pressure."""
    found = corrected(subject, with_head=True)
    water = given(water_pressure(subject.borehole, subject.test), "test.water_level_m")
    return found, max(float(found.curve.pressure.max()) - water, 1e-9)


def _size_gap(subject: TestSubject, name: str) -> Observation:
    """From r0 or V0 to the curve at the reported p0 or, where there is none, anywhere that p0 could be."""
    size, pointer, _ = reported(subject, name)
    found, by_volume = corrected(subject, with_head=True), name == "v0_cm3"
    if subject.test.reported.p0_mpa is None:
        r0 = given(found.r0_mm, "derived.straight-part")
        least, most = r0.low, r0.high
    else:
        p0, _, rounding = reported(subject, "p0_mpa")
        least, most = sorted(np.interp([p0 - rounding, p0 + rounding], *found.first_loading()).tolist())
    if by_volume:
        per_square_mm = cell_volume(subject.probe) / (given(subject.probe.diameter_mm, "probe.diameter_mm") / 2) ** 2
        least, most = per_square_mm * least**2, per_square_mm * most**2
    slips = either_way({"diameter-for-radius": 4.0 if by_volume else 2.0})
    about, unit = (Phrase("initial-volume"), "cm³") if by_volume else (Phrase("initial-radius"), "mm")
    seen = gap_percent(subject, pointer, about, size, [min(max(size, least), most)], lambda: slips, unit=unit)
    if by_volume:  # the limit is on the radius
        seen.value, seen.margin = float(seen.value) / 2, seen.margin / 2
    return seen


@fact("%")
def initial_radius_gap(subject: TestSubject) -> Observation:
    """From the reported r0, or else V0, to the curve's radius at the reported p0."""
    p0, p0_pointer, p0_rounding = reported(subject, "p0_mpa")
    name = "v0_cm3" if subject.test.reported.r0_mm is None else "r0_mm"
    seen = about_claim(reported(subject, name)[1], partial(_size_gap, subject, name))
    if isinstance(seen, Lacking):
        raise seen
    peak = float(subject.found.first_loading()[0][-1])
    return (
        gap_percent(subject, p0_pointer, Phrase("p0-above-peak"), p0, [peak], list) if p0 - p0_rounding > peak else seen
    )


@fact("%", many=True)
def other_initial_size_gap(subject: TestSubject) -> Observations:
    """The same for a V0 that is given beside r0, and for either without a p0."""
    stated = subject.test.reported
    names = [name for name in ("r0_mm", "v0_cm3") if getattr(stated, name) is not None]
    for name in names[stated.p0_mpa is not None :]:
        yield about_claim(f"{subject.pointer}/reported/{name}", partial(_size_gap, subject, name))


@fact(claim="p0_mpa")
def p0_over_peak(subject: TestSubject) -> Observation:
    """Stiff rock has much the same radius at every pressure, so r0 alone cannot confirm p0. The curve must show it."""
    value, pointer, rounding = reported(subject, "p0_mpa")
    found = corrected(subject, with_head=True)
    peak = float(found.curve.pressure.max())
    if 0 <= value <= peak and not shows_p0_at(found, value, rounding):
        raise Lacking("derived.p0-on-curve", place=pointer)
    own = found.p0_mpa.value if found.p0_mpa else peak

    def without_slips() -> list[tuple[str, float]]:
        undone = likeliest(value, own, ((cause, value / factor) for cause, factor in UNIT_SLIPS))
        return [(cause, mended / peak) for cause, mended in undone]

    about = Phrase("p0-against-peak", {"peak": f"{peak:.3g}"})
    return Observation(value / peak, pointer, about, rounding / peak, Comparison(value, own, "MPa"), without_slips)


def yield_forms(subject: TestSubject) -> list[float]:
    """The reported yield pressure and, where the rule set allows it to be net of p0, its gross."""
    value, p0 = reported(subject, "yield_pressure_mpa")[0], subject.test.reported.p0_mpa or 0.0
    return [value, value + p0] if subject.site.conventions.yield_net_of_p0 else [value]


def pressure_ratio(
    subject: TestSubject, name: str, about: Phrase, reference: float, forms: list[float] | None = None
) -> Observation:
    """The reported pressure, or the nearest of its `forms`, over `reference`."""
    value, pointer, rounding = reported(subject, name)
    p0, forms = subject.test.reported.p0_mpa or 0.0, forms or [value]
    nearest = min(forms, key=lambda form: abs(math.log(max(form, 1e-9) / reference)))

    def without_slips() -> list[tuple[str, float]]:
        undone = [(cause, form / factor) for cause, factor in UNIT_SLIPS for form in forms]
        undone += [("net-of-p0", value + p0), ("net-of-p0", value - p0)]
        return [(cause, mended / reference) for cause, mended in likeliest(nearest, reference, undone)]

    return Observation(
        nearest / reference, pointer, about, rounding / reference, Comparison(value, reference, "MPa"), without_slips
    )


@fact(claim="yield_pressure_mpa")
def yield_over_peak(subject: TestSubject) -> Observation:
    reported(subject, "yield_pressure_mpa")
    seen = pressure_ratio(subject, "yield_pressure_mpa", Phrase("yield-against-peak"), _effective(subject)[1])
    seen.is_bound = True
    return seen


@fact(claim="yield_pressure_mpa")
def yield_over_independent(subject: TestSubject) -> Observation:
    forms, independent = yield_forms(subject), _effective(subject)[0].yield_mpa
    if independent is None or independent.value <= 0:
        raise NotApplicable
    return pressure_ratio(subject, "yield_pressure_mpa", Phrase("yield-pressure"), independent.value, forms)


@fact(kind="flag", claim="yield_pressure_mpa")
def curve_bends_at_yield(subject: TestSubject) -> Observation:
    """Never false: a curve that does not show it may only have stopped too soon."""
    forms, pointer = yield_forms(subject), reported(subject, "yield_pressure_mpa")[1]
    found = _effective(subject)[0]
    if not any(shows_yield_at(found, form + found.curve.water_pressure_mpa) for form in forms):
        raise Lacking("derived.bend", place=pointer)
    return Observation(True, pointer, Phrase("bend-seen"))


@fact("%")
def p0_gap_percent_of_peak(subject: TestSubject) -> Observation:
    """From the reported p0 to the interval of the independent one."""
    value, pointer, rounding = reported(subject, "p0_mpa")
    found = corrected(subject, with_head=True)
    p0, peak = given(found.p0_mpa, "derived.straight-part"), float(found.curve.pressure.max())
    gap = max(p0.low - value, value - p0.high, 0.0)
    return Observation(
        100 * gap / peak, pointer, Phrase("p0-pick"), 100 * rounding / peak, Comparison(value, p0.value, "MPa")
    )


def _limit_gap(subject: TestSubject, about: Phrase, *, extrapolated: bool) -> Observation:
    (value, pointer, _), p0 = reported(subject, "limit_pressure_mpa"), subject.test.reported.p0_mpa or 0.0
    limit = _effective(subject)[0].limit
    if limit is None and extrapolated:
        raise Lacking("derived.plastic-part", place=pointer)
    if limit is None or limit.extrapolated != extrapolated:
        raise NotApplicable
    net = [("net-of-p0", value / (value + shift)) for shift in (p0, -p0) if value + shift > 0 and value > 0]
    return gap_percent(subject, pointer, about, value, [limit.effective_mpa.value], lambda: [*UNIT_SLIPS, *net])


@fact("%", claim="limit_pressure_mpa")
def limit_pressure_gap(subject: TestSubject) -> Observation:
    return _limit_gap(subject, Phrase("limit-pressure"), extrapolated=False)


@fact("%", claim="limit_pressure_mpa")
def extrapolated_limit_gap(subject: TestSubject) -> Observation:
    return _limit_gap(subject, Phrase("limit-extrapolated"), extrapolated=True)


@fact(claim="limit_pressure_mpa")
def unreached_limit_over_peak(subject: TestSubject) -> Observation:
    reported(subject, "limit_pressure_mpa")
    found, peak = _effective(subject)
    if (found.limit and not found.limit.extrapolated) or found.reasons.get("limit") == "limit-below-yield":
        raise NotApplicable
    seen = pressure_ratio(subject, "limit_pressure_mpa", Phrase("limit-against-peak"), peak)
    seen.slips, seen.is_bound = None, True  # any value above the peak would do, so no slip can be singled out
    return seen
