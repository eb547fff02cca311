"""Facts about assessments: their arithmetic, and whether their method holds for the input."""

from typing import TypeVar

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import AssessmentSubject
from pmtaudit.facts.base import (
    Comparison,
    NotApplicable,
    Observation,
    Observations,
    Phrase,
    fact,
    given,
    label,
)
from pmtaudit.facts.gaps import gap_percent
from pmtaudit.facts.slips import UNIT_SLIPS
from pmtaudit.language.words import unit_of
from pmtaudit.parsing.numbers import likely_rounding
from pmtaudit.record.assessments import CrackReduction, FrictionTest
from pmtinterpret.papers.cracks import reduction_bounds

T = TypeVar("T")

KINDS = ("strength-from-yield", "jack-anisotropy", "chamber-anisotropy", "friction-test", "crack-reduction")


def _value(subject: AssessmentSubject, name: str) -> float:
    """A value of this kind of assessment; not applicable to the kinds that have none."""
    assessed = subject.assessed
    if assessed.lacking or assessed.reason:
        value: float = given(assessed.values.get(name), "derived.assessment-result")
        return value
    if assessed.values.get(name) is None:
        raise NotApplicable
    return float(assessed.values[name])


def _of_kind(subject: AssessmentSubject, kind: type[T]) -> T:
    if not isinstance(subject.assessment, kind):
        raise NotApplicable
    return subject.assessment


@fact(scope="assessment", kind="text", choices=KINDS)
def assessment_kind(subject: AssessmentSubject) -> Observation:
    return Observation(subject.assessment.kind, f"{subject.pointer}/kind")


@fact(scope="assessment", kind="flag")
def assessment_gives_result(subject: AssessmentSubject) -> Observation:
    if subject.assessed.lacking:
        raise Lacking(*subject.assessed.lacking)
    reason = subject.assessed.reason
    return Observation(
        not reason, None, Phrase("no-result", {"reason": Phrase(reason, topic="reasons")}) if reason else None
    )


@fact("%", scope="assessment", many=True)
def assessment_gap(subject: AssessmentSubject) -> Observations:
    values = subject.assessed.values
    for name, reported in subject.assessment.reported:
        if name == "extra" or reported is None:
            continue
        pointer, about = f"{subject.pointer}/reported/{name}", label(f"values.{name}")
        if values.get(name) is None:
            isotropic = name == "stiff_axis_deg" and values["e1_mpa"] is not None  # any direction will do
            yield from () if isotropic else [Lacking("derived.assessment-result", place=pointer)]
        elif name == "stiff_axis_deg":
            # An axis has no size to take a share of, so the share is of a right angle.
            turned = abs((reported - values[name] + 90) % 180 - 90)
            margin = likely_rounding(reported) / 0.9
            yield Observation(turned / 0.9, pointer, about, margin, Comparison(reported, values[name], "°"))
        else:
            # The figure for a whole friction test may fairly be one stage's.
            stages = [stage[name] for stage in values.get("stages", ()) if stage.get(name) is not None]
            slips = list(UNIT_SLIPS) if "_mpa" in name else []
            candidates, rounding = [values[name], *stages], likely_rounding(reported)
            seen = gap_percent(subject.site, about, reported, rounding, candidates, slips.copy, unit_of(name))
            seen.place = pointer
            yield seen


@fact(scope="assessment")
def fit_r_squared(subject: AssessmentSubject) -> Observation:
    return Observation(_value(subject, "r_squared"))


@fact("°", scope="assessment")
def assessed_friction_angle_deg(subject: AssessmentSubject) -> Observation:
    return Observation(_value(subject, "friction_angle_deg"))


@fact("%", scope="assessment")
def anisotropy_misfit_percent(subject: AssessmentSubject) -> Observation:
    return Observation(_value(subject, "misfit_percent"), f"{subject.pointer}/displacements_mm")


@fact(scope="assessment")
def anisotropy_ratio(subject: AssessmentSubject) -> Observation:
    return Observation(_value(subject, "modulus_ratio"), f"{subject.pointer}/displacements_mm")


@fact(scope="assessment")
def friction_stage_count(subject: AssessmentSubject) -> Observation:
    return Observation(len({stage.normal_stress_mpa for stage in _of_kind(subject, FrictionTest).stages}))


@fact("%", scope="assessment", many=True)
def shear_rise_at_end_percent(subject: AssessmentSubject) -> Observations:
    """What each stage still gained over the last quarter of its readings. A stage that has peaked gains none."""
    for index, stage in enumerate(_of_kind(subject, FrictionTest).stages):
        shear = given(stage.shear_stress_mpa, "stage.shear_stress_mpa")
        rise = 1 - max(shear[: max(len(shear) * 3 // 4, 1)]) / max(*shear, 1e-9)
        yield Observation(
            100 * rise, f"{subject.pointer}/stages/{index}", Phrase("rise-of-stage", {"number": index + 1})
        )


@fact(scope="assessment", kind="text", choices=("effective", "total"))
def friction_stress_basis(subject: AssessmentSubject) -> Observation:
    _of_kind(subject, FrictionTest)
    return Observation(given(subject.assessed.values.get("stress_basis"), "derived.assessment-result"))


@fact(scope="assessment")
def pile_eta(subject: AssessmentSubject) -> Observation:
    if (eta := _of_kind(subject, FrictionTest).eta) is None:
        raise NotApplicable
    return Observation(eta, f"{subject.pointer}/eta")


@fact(scope="assessment", kind="text", choices=("shirasu", "silt"))
def friction_soil(subject: AssessmentSubject) -> Observation:
    return Observation(given(_of_kind(subject, FrictionTest).soil, "assessment.soil"), f"{subject.pointer}/soil")


@fact(scope="assessment", many=True, names=("chart_least", "chart_most"))
def reduction_factor(subject: AssessmentSubject) -> Observations:
    rock = _of_kind(subject, CrackReduction)
    for name, (least, most) in zip(("kc", "kphi"), reduction_bounds(_value(subject, "crack_coefficient")), strict=True):
        factor = given(getattr(rock, name), f"assessment.{name}")
        yield Observation(
            factor,
            f"{subject.pointer}/{name}",
            label(f"assessment.{name}"),
            names={"chart_least": least, "chart_most": most},
        )


@fact("%", scope="assessment", many=True)
def adopted_above_result_percent(subject: AssessmentSubject) -> Observations:
    for name, adopted in _of_kind(subject, CrackReduction).adopted:
        if name != "extra" and adopted is not None:
            pointer, result = f"{subject.pointer}/adopted/{name}", max(_value(subject, name), 1e-9)
            about = Phrase("adopted-value", {"field": label(f"values.{name}")})
            margin = 100 * likely_rounding(adopted) / result
            yield Observation(
                100 * (adopted / result - 1), pointer, about, margin, Comparison(adopted, result, unit_of(name))
            )
