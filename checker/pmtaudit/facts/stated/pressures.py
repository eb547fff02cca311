"""Facts about the reported initial state, yield pressure and limit pressure (5.1(2) and 5.2(2))."""

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about
from pmtaudit.analysis.recomputation import Lacking, cell_volume, water_pressure
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, given
from pmtaudit.facts.gaps import gap_percent, require_corrections
from pmtaudit.facts.slips import UNIT_SLIPS, either_way, likeliest
from pmtaudit.facts.stated.claims import claim_fact
from pmtaudit.record.quantities import LIMIT, P0, R0, V0, YIELD
from pmtinterpret import NoResult
from pmtinterpret.places.bend import bend_at


def _peak(subject: TestSubject) -> float:
    """In wall pressure, with every correction made."""
    found = subject.found
    require_corrections(subject, with_head=True)
    return float(found.curve.pressure.max())


def _effective_peak(subject: TestSubject) -> float:
    return max(_peak(subject) - given(water_pressure(subject.borehole, subject.test), "test.water_level_m"), 1e-9)


def _size_gap(subject: TestSubject, claim: Located) -> Observation:
    """From r0 or V0 to the curve at the reported p0 or, where there is none, anywhere that p0 could be."""
    _peak(subject)
    if p0 := next(iter(claims_about(subject, P0)), None):
        ends = [p0.value - p0.stated.rounding, p0.value + p0.stated.rounding]
        least, most = sorted(np.interp(ends, *subject.found.first_loading()).tolist())
    else:
        r0 = given(subject.found.r0_mm, "derived.straight-part")
        least, most = r0.low, r0.high
    if by_volume := claim.is_a(V0):
        per_square_mm = cell_volume(subject.probe) / (given(subject.probe.diameter_mm, "probe.diameter_mm") / 2) ** 2
        least, most = per_square_mm * least**2, per_square_mm * most**2
    slips = either_way({"diameter-for-radius": 4.0 if by_volume else 2.0})
    about, nearest = Phrase("initial-volume" if by_volume else "initial-radius"), min(max(claim.value, least), most)
    seen = gap_percent(
        subject.site, about, claim.value, claim.stated.rounding, [nearest], slips.copy, claim.stated.unit
    )
    if by_volume:  # the limit is on the radius
        seen.value, seen.margin = float(seen.value) / 2, seen.margin / 2
    return seen


def _is_the_size_at_p0(subject: TestSubject, claim: Located) -> bool:
    return bool(claims_about(subject, P0)) and claim is claims_about(subject, R0, V0)[0]


@claim_fact("%", R0, V0)
def initial_radius_gap(subject: TestSubject, claim: Located) -> Observation:
    """From the reported r0, or else V0, to the curve's radius at the reported p0."""
    if not _is_the_size_at_p0(subject, claim):
        raise NotApplicable
    return _size_gap(subject, claim)


@claim_fact("%", R0, V0, many=True)
def other_initial_size_gap(subject: TestSubject, claim: Located) -> Observation:
    """The same for a V0 that is given beside r0, and for either without a p0."""
    if _is_the_size_at_p0(subject, claim):
        raise NotApplicable
    return _size_gap(subject, claim)


@claim_fact("", P0, parameters=("p0_highest_percent_of_peak", "p0_lowest_percent"))
def p0_over_peak(subject: TestSubject, claim: Located) -> Observation:
    """Stiff rock has much the same radius at every pressure, so r0 alone cannot bear out p0. The curve must show it."""
    peak, own = _peak(subject), subject.found.p0_mpa
    if 0 <= claim.value <= peak and not _could_be_p0(subject, claim, peak):
        raise Lacking("derived.p0-on-curve")
    reference = own.value if own else peak

    def without_slips() -> list[tuple[str, float]]:
        undone = likeliest(claim.value, reference, ((cause, claim.value / factor) for cause, factor in UNIT_SLIPS))
        return [(cause, mended / peak) for cause, mended in undone]

    about, compared = Phrase("p0-against-peak", {"peak": f"{peak:.3g}"}), Comparison(claim.value, reference, "MPa")
    return Observation(claim.value / peak, None, about, claim.stated.rounding / peak, compared, without_slips)


def _could_be_p0(subject: TestSubject, claim: Located, peak: float) -> bool:
    """Past the membrane's free travel, and not far up the straight part."""
    found, site = subject.found, subject.site
    if found.p0_mpa is None:
        return False
    resting = float(found.curve.pressure[found.history.start])
    firm = min(found.p0_mpa.low, resting + (found.p0_mpa.value - resting) / 4)
    least = site.share("p0_lowest_percent") * firm
    most = found.p0_mpa.high + site.share("p0_highest_percent_of_peak") * peak
    return least - claim.stated.rounding <= claim.value <= most + claim.stated.rounding


@claim_fact("%", P0, checks_value=False)
def p0_gap_percent_of_peak(subject: TestSubject, claim: Located) -> Observation:
    """From the reported p0 to the interval of the independent one."""
    peak, own = _peak(subject), given(subject.found.p0_mpa, "derived.straight-part")
    gap, compared = max(own.low - claim.value, claim.value - own.high, 0.0), Comparison(claim.value, own.value, "MPa")
    return Observation(100 * gap / peak, None, Phrase("p0-pick"), 100 * claim.stated.rounding / peak, compared)


def _effective(subject: TestSubject, claim: Located) -> float:
    curve = subject.recomputed.curve
    return (claim.wall_mpa or 0.0) - (curve.water_pressure_mpa if curve else 0.0)


def _slipped(subject: TestSubject, claim: Located) -> list[tuple[str, float]]:
    """Its effective pressure without each slip."""
    effective, p0 = _effective(subject, claim), next((each.value for each in claims_about(subject, P0)), 0.0)
    undone = [(cause, value / factor) for cause, factor in UNIT_SLIPS for value in {effective, claim.value}]
    return [*undone, ("net-of-p0", claim.value + p0), ("net-of-p0", claim.value - p0)]


def pressure_ratio(subject: TestSubject, claim: Located, about: Phrase, reference: float) -> Observation:
    """Its effective pressure over `reference`. The comparison is in the claim's own terms, net of p0 or not."""
    effective = _effective(subject, claim)

    def without_slips() -> list[tuple[str, float]]:
        return [
            (cause, value / reference) for cause, value in likeliest(effective, reference, _slipped(subject, claim))
        ]

    compared = Comparison(claim.value, reference - (effective - claim.value), "MPa")
    return Observation(effective / reference, None, about, claim.stated.rounding / reference, compared, without_slips)


@claim_fact("", YIELD)
def yield_over_peak(subject: TestSubject, claim: Located) -> Observation:
    seen = pressure_ratio(subject, claim, Phrase("yield-against-peak"), _effective_peak(subject))
    seen.is_bound = True
    return seen


@claim_fact("", YIELD)
def yield_over_independent(subject: TestSubject, claim: Located) -> Observation:
    _effective_peak(subject)
    if (own := subject.found.yield_mpa) is None or own.value <= 0:
        raise NotApplicable
    return pressure_ratio(subject, claim, Phrase("yield-pressure"), own.value)


@claim_fact(
    "",
    YIELD,
    kind="flag",
    parameters=("departed_ratio", "bent_ratio", "flowing_ratio", "earliest_yield_percent", "beyond_yield_percent"),
)
def curve_bends_at_yield(subject: TestSubject, claim: Located) -> Observation:
    """From its first departure to well round the bend. Never false: the test may only have stopped too soon."""
    _effective_peak(subject)
    site, limits = subject.site, subject.site.parameters
    try:
        bend = bend_at(subject.found, claim.wall_mpa or 0.0)
    except NoResult:
        raise Lacking("derived.bend") from None
    is_well_up = bend.up_straight_part >= site.share("earliest_yield_percent")
    has_departed = is_well_up or bend.departure >= limits["departed_ratio"]
    is_borne_out = bend.loaded_beyond >= site.share("beyond_yield_percent") and bend.ratio_at_end > limits["bent_ratio"]
    if not (has_departed and bend.ratio_here < limits["flowing_ratio"] and is_borne_out):
        raise Lacking("derived.bend")
    return Observation(True, about=Phrase("bend-seen"))


def _limit_gap(subject: TestSubject, claim: Located, about: Phrase, *, extrapolated: bool) -> Observation:
    _effective_peak(subject)
    limit, effective = subject.found.limit, _effective(subject, claim)
    if limit is None and extrapolated:
        raise Lacking("derived.plastic-part")
    if limit is None or limit.extrapolated != extrapolated:
        raise NotApplicable
    slips = [(cause, effective / value) for cause, value in _slipped(subject, claim) if value > 0 and effective > 0]
    seen = gap_percent(subject.site, about, effective, claim.stated.rounding, [limit.effective_mpa.value], slips.copy)
    seen.comparison = Comparison(claim.value, limit.effective_mpa.value - (effective - claim.value), "MPa")
    return seen


@claim_fact("%", LIMIT)
def limit_pressure_gap(subject: TestSubject, claim: Located) -> Observation:
    return _limit_gap(subject, claim, Phrase("limit-pressure"), extrapolated=False)


@claim_fact("%", LIMIT)
def extrapolated_limit_gap(subject: TestSubject, claim: Located) -> Observation:
    return _limit_gap(subject, claim, Phrase("limit-extrapolated"), extrapolated=True)


@claim_fact("", LIMIT)
def unreached_limit_over_peak(subject: TestSubject, claim: Located) -> Observation:
    peak, found = _effective_peak(subject), subject.found
    if (found.limit and not found.limit.extrapolated) or found.reasons.get("limit") == "limit-below-yield":
        raise NotApplicable
    seen = pressure_ratio(subject, claim, Phrase("limit-against-peak"), peak)
    seen.slips, seen.is_bound = None, True  # any value above the peak would do, so no slip can be singled out
    return seen
