"""Facts about whether reported values are of a usual size. They need no readings, and name a likely unit."""

import math
from collections.abc import Callable

from pmtaudit.analysis.stated_moduli import initial_moduli
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, fact
from pmtaudit.facts.pressures import pressure_ratio, reported, yield_forms
from pmtaudit.facts.slips import UNIT_SLIPS
from pmtinterpret.papers.yield_strength import usual_yield_pressure

MPA_PER_BLOW = 0.7  # E is about 700·N kN/m²
NEARBY_M = 1.5
REFUSAL_BLOWS = 50  # counts beyond it are scaled up from a short drive, and say little
# What a slip is judged by where the log has no N-value: E in MPa of middling soil, and of middling rock.
TYPICAL_YOUNG_MPA = {False: 6.0, True: 1000.0}


@fact()
def stated_poisson_ratio(subject: TestSubject) -> Observation:
    value, pointer, _ = reported(subject, "poisson_ratio")
    return Observation(value, pointer)


@fact(kind="flag")
def ground_is_rock(subject: TestSubject) -> Observation:
    """False where the record does not say."""
    return Observation(subject.test.ground.ground_class in ("soft-rock", "hard-rock"), f"{subject.pointer}/ground")


def _young(subject: TestSubject) -> tuple[float, str]:
    """E as reported, or from the initial G."""
    moduli = initial_moduli(subject)
    if subject.test.reported.young_modulus_mpa is None and moduli:
        return 2 * (1 + poisson_ratio(subject.test)) * moduli[0].shear_mpa, moduli[0].value_pointer
    return reported(subject, "young_modulus_mpa")[:2]


def _young_by_blows(subject: TestSubject) -> list[float]:
    log, depth = subject.site.submission.logs.get(subject.borehole_pointer), subject.test.depth_m
    near = [
        each.blows for each in (log.penetrations if log else ()) if abs(each.depth_m - (depth or math.inf)) <= NEARBY_M
    ]
    return sorted(MPA_PER_BLOW * min(max(blows, 1), REFUSAL_BLOWS) for blows in near)


def _units(subject: TestSubject, measured: float) -> Callable[[], list[tuple[str, float]]]:
    """`measured` without each slip of unit, first the one that brings E nearest to what the ground suggests."""

    def without_slips() -> list[tuple[str, float]]:
        stated, by_blows = subject.test.reported, _young_by_blows(subject)
        usual = by_blows[len(by_blows) // 2] if by_blows else TYPICAL_YOUNG_MPA[bool(ground_is_rock(subject).value)]
        young = stated.young_modulus_mpa or 25 * (stated.yield_pressure_mpa or 0) or measured
        ranked = sorted(UNIT_SLIPS, key=lambda slip: abs(math.log(max(young, 1e-12) / slip[1] / usual)))
        return [(cause, measured / factor) for cause, factor in ranked if measured > 0]

    return without_slips


@fact("MPa")
def stated_young_modulus_mpa(subject: TestSubject) -> Observation:
    young, pointer = _young(subject)
    return Observation(young, pointer, slips=_units(subject, young))


@fact("MPa")
def stated_yield_with_p0_mpa(subject: TestSubject) -> Observation:
    """With p0 added, since a log's yield pressure may be net of it."""
    value, pointer, _ = reported(subject, "yield_pressure_mpa")
    gross = value + (subject.test.reported.p0_mpa or 0)
    return Observation(gross, pointer, slips=_units(subject, gross))


@fact()
def young_over_blows(subject: TestSubject) -> Observation:
    """Over 700·N kN/m², for whichever nearby penetration test agrees best."""
    (young, pointer), by_blows = _young(subject), _young_by_blows(subject)
    if not by_blows:
        raise NotApplicable
    usual = min(max(young, by_blows[0]), by_blows[-1])
    compared = Comparison(young, usual, "MPa")
    return Observation(
        young / usual, pointer, Phrase("young-against-blows"), 0, compared, _units(subject, young / usual)
    )


@fact()
def yield_over_usual(subject: TestSubject) -> Observation:
    """Over Takeuchi and Suzuki's line for the reported E."""
    usual = usual_yield_pressure(max(reported(subject, "young_modulus_mpa")[0], 1e-9))
    seen = pressure_ratio(subject, "yield_pressure_mpa", Phrase("yield-against-usual"), usual, yield_forms(subject))
    seen.slips = None  # the line is too rough to name a slip
    return seen
