"""Facts about the reported initial state, yield pressure and limit pressure (5.1(2) and 5.2(2))."""

import math

import numpy as np

from pmtaudit.analysis.recomputation import cell_volume, water_pressure
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, fact, given, rounding_of
from pmtaudit.facts.gaps import corrected, gap_percent
from pmtaudit.facts.slips import UNIT_SLIPS, either_way, likeliest
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.papers.yield_strength import usual_yield_pressure


def _reported(subject: TestSubject, name: str) -> tuple[float, str, float]:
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


@fact("%")
def initial_radius_gap(subject: TestSubject) -> Observation:
    """From the reported r0 to the curve's radius at the reported p0."""
    p0, p0_pointer, p0_rounding = _reported(subject, "p0_mpa")
    by_volume = subject.test.reported.r0_mm is None
    size, pointer, _ = _reported(subject, "v0_cm3" if by_volume else "r0_mm")
    pressure, radius = corrected(subject, with_head=True).first_loading()
    if p0 - p0_rounding > pressure[-1]:
        return gap_percent(subject, p0_pointer, Phrase("p0-above-peak"), p0, [float(pressure[-1])], list)
    least, most = sorted(np.interp([p0 - p0_rounding, p0 + p0_rounding], pressure, radius).tolist())
    if by_volume:
        per_square_mm = cell_volume(subject.probe) / (given(subject.probe.diameter_mm, "probe.diameter_mm") / 2) ** 2
        least, most = per_square_mm * least**2, per_square_mm * most**2
    slips = either_way({"diameter-for-radius": 4.0 if by_volume else 2.0})
    about, unit = (Phrase("initial-volume"), "cm³") if by_volume else (Phrase("initial-radius"), "mm")
    seen = gap_percent(subject, pointer, about, size, [min(max(size, least), most)], lambda: slips, unit=unit)
    if by_volume:  # the limit is on the radius
        seen.value, seen.margin = float(seen.value) / 2, seen.margin / 2
    return seen


def _pressure_ratio(
    subject: TestSubject, name: str, about: Phrase, reference: float, *, may_be_net: bool = False
) -> Observation:
    """The reported pressure over `reference`. Where the rule set has yield pressures net of p0, either form will do."""
    value, pointer, rounding = _reported(subject, name)
    p0 = subject.test.reported.p0_mpa or 0.0
    forms = [value, value + p0] if may_be_net and subject.site.conventions.yield_net_of_p0 else [value]
    nearest = min(forms, key=lambda form: abs(math.log(max(form, 1e-9) / reference)))

    def without_slips() -> list[tuple[str, float]]:
        undone = [(cause, form / factor) for cause, factor in UNIT_SLIPS for form in forms]
        undone += [("net-of-p0", value + p0), ("net-of-p0", value - p0)]
        return [(cause, mended / reference) for cause, mended in likeliest(nearest, reference, undone)]

    return Observation(
        nearest / reference, pointer, about, rounding / reference, Comparison(value, reference, "MPa"), without_slips
    )


@fact()
def yield_over_peak(subject: TestSubject) -> Observation:
    _reported(subject, "yield_pressure_mpa")
    return _pressure_ratio(subject, "yield_pressure_mpa", Phrase("yield-against-peak"), _effective(subject)[1])


@fact()
def yield_over_independent(subject: TestSubject) -> Observation:
    _reported(subject, "yield_pressure_mpa")
    independent = _effective(subject)[0].yield_mpa
    if independent is None or independent.value <= 0:
        raise NotApplicable
    return _pressure_ratio(subject, "yield_pressure_mpa", Phrase("yield-pressure"), independent.value, may_be_net=True)


@fact("%")
def p0_gap_percent_of_peak(subject: TestSubject) -> Observation:
    """From the reported p0 to the interval of the independent one."""
    value, pointer, rounding = _reported(subject, "p0_mpa")
    found = corrected(subject, with_head=True)
    p0, peak = given(found.p0_mpa, "derived.straight-part"), float(found.curve.pressure.max())
    gap = max(p0.low - value, value - p0.high, 0.0)
    return Observation(
        100 * gap / peak, pointer, Phrase("p0-pick"), 100 * rounding / peak, Comparison(value, p0.value, "MPa")
    )


def _limit_reached(subject: TestSubject) -> float | None:
    _reported(subject, "limit_pressure_mpa")
    limit = _effective(subject)[0].limit
    return limit.effective_mpa.value if limit and not limit.extrapolated else None


@fact("%")
def limit_pressure_gap(subject: TestSubject) -> Observation:
    if (reached := _limit_reached(subject)) is None:
        raise NotApplicable
    (value, pointer, _), p0 = _reported(subject, "limit_pressure_mpa"), subject.test.reported.p0_mpa or 0.0
    net = [("net-of-p0", value / (value + shift)) for shift in (p0, -p0) if value + shift > 0 and value > 0]
    return gap_percent(subject, pointer, Phrase("limit-pressure"), value, [reached], lambda: [*UNIT_SLIPS, *net])


@fact()
def unreached_limit_over_peak(subject: TestSubject) -> Observation:
    if _limit_reached(subject) is not None:
        raise NotApplicable
    seen = _pressure_ratio(subject, "limit_pressure_mpa", Phrase("limit-against-peak"), _effective(subject)[1])
    seen.slips = None  # any value above the peak would do, so none can be singled out
    return seen


@fact()
def stated_poisson_ratio(subject: TestSubject) -> Observation:
    value, pointer, _ = _reported(subject, "poisson_ratio")
    return Observation(value, pointer)


@fact()
def yield_over_usual(subject: TestSubject) -> Observation:
    """Over Takeuchi and Suzuki's line for the reported E. It needs no readings."""
    young = _reported(subject, "young_modulus_mpa")[0]
    seen = _pressure_ratio(
        subject,
        "yield_pressure_mpa",
        Phrase("yield-against-usual"),
        usual_yield_pressure(max(young, 1e-9)),
        may_be_net=True,
    )
    seen.slips = None  # the line is too rough to name a slip
    return seen
