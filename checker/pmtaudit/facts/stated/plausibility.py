"""Facts about whether reported values are of a usual size. They need no readings, and name a likely unit."""

import math
from collections.abc import Callable

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, fact
from pmtaudit.facts.slips import UNIT_SLIPS
from pmtaudit.facts.stated.claims import claim_fact
from pmtaudit.facts.stated.pressures import pressure_ratio
from pmtaudit.language.problems import Location
from pmtaudit.record.quantities import INITIAL, YIELD, YOUNG
from pmtinterpret.papers.yield_strength import usual_yield_pressure

MPA_PER_BLOW = 0.7  # E is about 700·N kN/m²
# What a slip is judged by where the log has no N-value: E in MPa of middling soil, and of middling rock.
TYPICAL_YOUNG_MPA = {False: 6.0, True: 1000.0}
YOUNG_OVER_YIELD = 25  # about; it only chooses between slips that are ten or more times apart


@fact()
def stated_poisson_ratio(subject: TestSubject) -> Observation:
    """As stated, or as a sheet's K and E imply it."""
    if (ratio := subject.test.reported.poisson_ratio) is not None:
        return Observation(ratio, f"{subject.pointer}/reported/poisson_ratio")
    for claim in claims_about(subject, YOUNG):
        if claim.poisson_ratio is not None and claim.poisson_ratio != poisson_ratio(subject.test):
            return Observation(claim.poisson_ratio, claim.stated.location)
    raise NotApplicable


@fact(kind="flag")
def ground_is_rock(subject: TestSubject) -> Observation:
    """False where the record does not say."""
    return Observation(subject.test.ground.ground_class in ("soft-rock", "hard-rock"), f"{subject.pointer}/ground")


def _young(subject: TestSubject) -> tuple[float, Location]:
    """E as reported, or from the initial G."""
    for claim in claims_about(subject, YOUNG):
        return claim.value, claim.stated.location
    for claim in claims_about(subject, INITIAL):
        return 2 * (1 + poisson_ratio(subject.test)) * claim.value, claim.stated.location
    raise NotApplicable


def _nearby_blows(subject: TestSubject) -> list[float]:
    log, depth = subject.site.submission.logs.get(subject.borehole_pointer), subject.test.depth_m or math.inf
    reach = subject.site.parameters["nearby_penetration_m"]
    return sorted(
        max(each.blows, 1) for each in (log.penetrations if log else ()) if abs(each.depth_m - depth) <= reach
    )


def _units(subject: TestSubject, measured: float) -> Callable[[], list[tuple[str, float]]]:
    """`measured` without each slip of unit, first the one that brings E nearest to what the ground suggests."""

    def without_slips() -> list[tuple[str, float]]:
        stated, usual = subject.test.reported, TYPICAL_YOUNG_MPA[bool(ground_is_rock(subject).value)]
        if blows := _nearby_blows(subject):
            usual = MPA_PER_BLOW * min(blows[len(blows) // 2], subject.site.parameters["refusal_blows"])
        young = stated.young_modulus_mpa or YOUNG_OVER_YIELD * (stated.yield_pressure_mpa or 0) or measured
        ranked = sorted(UNIT_SLIPS, key=lambda slip: abs(math.log(max(young, 1e-12) / slip[1] / usual)))
        return [(cause, measured / factor) for cause, factor in ranked if measured > 0]

    return without_slips


@fact("MPa")
def stated_young_modulus_mpa(subject: TestSubject) -> Observation:
    young, where = _young(subject)
    return Observation(young, where, slips=_units(subject, young))


@claim_fact("MPa", YIELD, checks_value=False)
def stated_yield_with_p0_mpa(subject: TestSubject, claim: Located) -> Observation:
    """With p0 added, since a log's yield pressure may be net of it."""
    gross = claim.value + (subject.test.reported.p0_mpa or 0)
    return Observation(gross, slips=_units(subject, gross))


@fact(parameters=("nearby_penetration_m", "refusal_blows"))
def young_over_blows(subject: TestSubject) -> Observation:
    """Over 700·N kN/m², for whichever nearby penetration test agrees best. A refused one sets only a lower bound."""
    (young, where), blows = _young(subject), _nearby_blows(subject)
    if not blows:
        raise NotApplicable
    refusal = subject.site.parameters["refusal_blows"]
    least, most = MPA_PER_BLOW * min(blows[0], refusal), MPA_PER_BLOW * blows[-1] if blows[-1] < refusal else math.inf
    usual = min(max(young, least), most)
    compared = Comparison(young, usual, "MPa")
    return Observation(young / usual, where, Phrase("young-against-blows"), 0, compared, _units(subject, young / usual))


@claim_fact("", YIELD, checks_value=False)
def yield_over_usual(subject: TestSubject, claim: Located) -> Observation:
    """Over Takeuchi and Suzuki's line for the reported E."""
    if (young := subject.test.reported.young_modulus_mpa) is None:
        raise NotApplicable
    seen = pressure_ratio(subject, claim, Phrase("yield-against-usual"), usual_yield_pressure(max(young, 1e-9)))
    seen.slips = None  # the line is too rough to name a slip
    return seen
