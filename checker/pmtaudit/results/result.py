"""The result of an audit, `pmtaudit-result/1`. These fields are public: the JSON has the same names."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

import pydantic_core

from pmtaudit.language.problems import Location
from pmtaudit.record.submission import ColumnUse
from pmtaudit.version import VERSION

Level = Literal["required", "standard", "advice"]
Status = Literal["fail", "unknown", "declared", "waived", "pass", "not-applicable"]
Verdict = Literal["unreadable", "nonconforming", "incomplete", "conforming-with-deviations", "conforming"]
ClaimStatus = Literal["contradicted", "unchecked", "confirmed"]
LocatedBy = Literal["mark", "readings", "range", "pressures", "automatic"]
Span = tuple[float, float]

VERDICTS: tuple[Verdict, ...] = get_args(Verdict)  # worst first
_VERDICT_OF: dict[Status, Verdict] = {
    "fail": "nonconforming",
    "unknown": "incomplete",
    "declared": "conforming-with-deviations",
    "waived": "conforming-with-deviations",
    "pass": "conforming",
}


@dataclass(frozen=True, slots=True)
class Message:
    """An error, or a notice about how the input was read."""

    code: str
    message: str
    location: Location


@dataclass(frozen=True, slots=True)
class Finding:
    """One rule on one test, assessment or submission. Of several things measured, the figures are the worst's.

    One that is `waived` because its test was read afresh or set aside says which in `settled_by`.
    `title` is what the rule asks, and `heading` is what to show: what is wrong, or that it could not be judged. A pass
    is headed by its title, and so is a finding that an earlier release stored.
    """

    rule: str
    clause: str
    level: Level
    group: str
    status: Status
    title: str
    message: str
    location: Location
    measured: float | bool | str | None = None
    unit: str | None = None
    limit: str | None = None
    own_limit: bool = False
    reported: float | None = None
    recomputed: float | None = None
    cause: str | None = None
    missing: tuple[str, ...] = ()
    action: str | None = None
    reason: str | None = None
    waived_by: str | None = None
    settled_by: Literal["adoption", "set-aside"] | None = None
    heading: str = ""

    def __post_init__(self) -> None:
        if not self.heading:
            object.__setattr__(self, "heading", self.title)

    @property
    def is_open(self) -> bool:
        """A failure or gap that counts against the verdict."""
        return self.level != "advice" and self.status in ("fail", "unknown")


@dataclass(frozen=True, slots=True)
class LoopValues:
    loop: int
    kind: Literal["unload-reload", "unload-reload-secant"]
    shear_modulus_mpa: float
    interval_mpa: Span
    pressure_range_mpa: Span
    strain_range_percent: Span
    tangent_modulus_mpa: float | None = None
    tangent_interval_mpa: Span | None = None
    tangent_pressure_range_mpa: Span | None = None
    tangent_strain_range_percent: Span | None = None


@dataclass(frozen=True, slots=True)
class SetAside:
    """Readings, counted from 1, that no value rests on."""

    reason: str
    first: int
    last: int


@dataclass(frozen=True, slots=True)
class Values:
    """The independent results. `intervals` and `reasons` are by field name: a value has the one, a None the other."""

    p0_mpa: float | None = None
    r0_mm: float | None = None
    v0_cm3: float | None = None
    shear_modulus_mpa: float | None = None
    young_modulus_mpa: float | None = None
    menard_modulus_mpa: float | None = None
    yield_pressure_mpa: float | None = None
    limit_pressure_mpa: float | None = None
    loops: tuple[LoopValues, ...] = ()
    pressure_range_mpa: Span | None = None
    strain_range_percent: Span | None = None
    poisson_ratio: float | None = None
    water_pressure_mpa: float | None = None
    p0_clear: bool = False
    limit_extrapolated: bool = False
    intervals: dict[str, Span] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    set_aside: tuple[SetAside, ...] = ()
    stuck_arms: tuple[int, ...] = ()
    corrections_missing: tuple[str, ...] = ()
    anisotropy: dict[str, Any] | None = None
    back_analysis: dict[str, Any] | None = None
    poisson_ratio_assumed: bool = False


@dataclass(frozen=True, slots=True)
class ClaimPlace:
    """Where a modulus was checked: at a reviewer's `mark`, by the `readings` or the `range` that it states, between the
    stated `pressures` p0 and yield, or by the `automatic` reading. `readings` are the first and last, counted from 1.
    """

    located_by: LocatedBy
    construction: str
    readings: tuple[int, int]
    pressure_range_mpa: Span


@dataclass(frozen=True, slots=True)
class Claim:
    """One result that the submission states. `name` is the record's field, or else the input's own name for it.

    A shear modulus has its `kind`, `loop` and `arms`. `label`, `reason` and `note` are in the reader's language.
    One whose `basis` is `judgement` is a pick, which is plausible at best. Results of earlier releases have no basis.
    The record says of an `automatic` one that the program chose it, and so its agreeing shows nothing.
    """

    name: str
    label: str
    reported: float | str
    recomputed: float | None
    unit: str
    location: Location
    status: ClaimStatus
    reason: str | None = None
    cause: str | None = None
    kind: str | None = None
    loop: int | None = None
    arms: tuple[int, ...] = ()
    basis: Literal["arithmetic", "judgement"] | None = None
    outside_standard: bool = False
    place: ClaimPlace | None = None
    note: str | None = None
    net_of_p0: bool = False
    poisson_ratio: float | None = None
    automatic: bool = False


@dataclass(frozen=True, slots=True)
class DesignModulus:
    kind: str
    loop: int | None
    shear_modulus_mpa: float
    place: ClaimPlace | None


@dataclass(frozen=True, slots=True)
class DesignValues:
    """One person's values for a test. p0 is a wall pressure, and the other two are effective."""

    p0_mpa: float | None = None
    shear_modulus_mpa: float | None = None
    young_modulus_mpa: float | None = None
    poisson_ratio: float | None = None
    yield_pressure_mpa: float | None = None
    limit_pressure_mpa: float | None = None
    moduli: tuple[DesignModulus, ...] = ()


@dataclass(frozen=True, slots=True)
class Adopted:
    """A reviewer's own `values` stand for the test, or it is not to be used."""

    use: bool
    name: str
    reason: str
    values: DesignValues | None = None


@dataclass(frozen=True, slots=True)
class TestResult:
    """`rules` names its rule set, where that is not the submission's."""

    id: str
    borehole: str
    depth_m: float | None
    verdict: Verdict
    values: Values
    findings: tuple[Finding, ...]
    claims: tuple[Claim, ...] = ()
    adoption: Adopted | None = None
    rules: str | None = None
    columns: tuple[ColumnUse, ...] = ()

    @property
    def name(self) -> str:
        return f"{self.borehole}/{self.id}"

    @property
    def standing_claims(self) -> tuple[Claim, ...]:
        """Once a test is read afresh or set aside, nothing rests on what the contractor stated."""
        return () if self.adoption else self.claims


@dataclass(frozen=True, slots=True)
class AssessmentResult:
    id: str
    kind: str
    verdict: Verdict
    values: dict[str, Any]
    findings: tuple[Finding, ...]

    @property
    def name(self) -> str:
        return self.id


@dataclass(frozen=True, slots=True)
class SubmissionResult:
    """`caveat` stands beside the verdict wherever that is shown, if the rules leave the standard unchecked."""

    path: str
    verdict: Verdict
    sha256: str | None = None
    source: str | None = None
    project: str | None = None
    rules: str | None = None
    rules_reason: str | None = None
    errors: tuple[Message, ...] = ()
    notices: tuple[Message, ...] = ()
    findings: tuple[Finding, ...] = ()
    tests: tuple[TestResult, ...] = ()
    assessments: tuple[AssessmentResult, ...] = ()
    caveat: str | None = None

    def caveat_for(self, test: TestResult | AssessmentResult) -> str | None:
        """In a job under several rule sets, a test under the standard's own has none."""
        is_mixed = self.rules == "jgs-rock" and any(each.rules for each in self.tests)
        return None if is_mixed and not getattr(test, "rules", None) else self.caveat

    def all_findings(self) -> Iterator[tuple[str, Finding]]:
        """Each finding with the name of its test or assessment, which is empty for the submission's own."""
        yield from (("", finding) for finding in self.findings)
        for subjects in (self.tests, self.assessments):
            yield from ((subject.name, finding) for subject in subjects for finding in subject.findings)


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    """`notices` are about the run as a whole, such as a waiver that matched nothing."""

    format: Literal["pmtaudit-result/1"] = "pmtaudit-result/1"
    version: str = VERSION
    submissions: tuple[SubmissionResult, ...]
    notices: tuple[Message, ...] = ()
    verdict: Verdict

    def to_json(self) -> str:
        return pydantic_core.to_json(self, indent=1).decode()


def verdict_of(findings: Iterable[Finding]) -> Verdict:
    """From `required` and `standard` rules alone. If none of them was judged there is no evidence, and so no pass."""
    judged = {_VERDICT_OF[f.status] for f in findings if f.level != "advice" and f.status != "not-applicable"}
    return worst_verdict(judged or ["incomplete"])


def worst_verdict(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=VERDICTS.index, default="unreadable")


def submission_verdict(submission: SubmissionResult) -> Verdict:
    if submission.errors:
        return "unreadable"
    own = [verdict_of([f]) for f in submission.findings if f.level != "advice" and f.status != "not-applicable"]
    return worst_verdict([*own, *(t.verdict for t in submission.tests), *(a.verdict for a in submission.assessments)])


def rounded(value: float) -> float:
    """Six significant digits: more than any reading has, and the same on every machine."""
    return float(f"{value:.6g}") + 0.0
