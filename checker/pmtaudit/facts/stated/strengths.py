"""Facts about the reported results of back-analysis (5.3). Each is set against the usual method for it."""

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.recomputation import Lacking, water_pressure
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import Comparison, Observation, fact, given, label
from pmtaudit.facts.gaps import gap_percent, require_corrections
from pmtaudit.facts.slips import UNIT_SLIPS
from pmtaudit.facts.stated.claims import claim_fact
from pmtaudit.record.quantities import CONSOLIDATION, FRICTION_ANGLE, UNDRAINED_STRENGTH


def _back_analysed(subject: TestSubject, claim: Located) -> float:
    found = subject.back_analysis[claim.quantity.method]
    require_corrections(subject, with_head=not claim.is_a(UNDRAINED_STRENGTH))
    if not claim.is_a(UNDRAINED_STRENGTH):  # the others are in effective stress
        given(water_pressure(subject.borehole, subject.test), "test.water_level_m")
    if claim.quantity.name not in found:
        raise Lacking("derived.back-analysis")
    return float(found[claim.quantity.name])


@claim_fact("%", UNDRAINED_STRENGTH, many=True)
def undrained_strength_gap(subject: TestSubject, claim: Located) -> Observation:
    about, own = label(f"values.{claim.quantity.name}"), [_back_analysed(subject, claim)]
    return gap_percent(subject.site, about, claim.value, claim.stated.rounding, own, lambda: UNIT_SLIPS)


@claim_fact("°", FRICTION_ANGLE, many=True)
def friction_angle_gap_deg(subject: TestSubject, claim: Located) -> Observation:
    about, own = label(f"values.{claim.quantity.name}"), _back_analysed(subject, claim)
    return Observation(abs(claim.value - own), None, about, claim.stated.rounding, Comparison(claim.value, own, "°"))


@claim_fact("", CONSOLIDATION, many=True)
def consolidation_over_recomputed(subject: TestSubject, claim: Located) -> Observation:
    about, own = label(f"values.{claim.quantity.name}"), _back_analysed(subject, claim)
    return Observation(claim.value / own, None, about, 0.0, Comparison(claim.value, own, claim.stated.unit))


@fact(kind="flag")
def strength_method_unnamed(subject: TestSubject) -> Observation:
    """The strengths come from a format that does not say how they were found, as AGS's do."""
    stated = subject.site.submission.stated.get(subject.pointer, ())
    return Observation(any(each.advice_only for each in stated))
