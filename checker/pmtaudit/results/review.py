"""A reviewer's decisions, `pmtaudit-review/1`, and their effect on a result."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, Field

from pmtaudit.language.problems import BadValue, Location, Problem, excerpt
from pmtaudit.parsing.placeholders import is_placeholder
from pmtaudit.parsing.yaml_text import YamlText
from pmtaudit.record.model import Construction, ModulusKind, Reported
from pmtaudit.record.readings import Exclusion
from pmtaudit.record.submission import Digest
from pmtaudit.record.validation import Locate, validated
from pmtaudit.record.values import Moment, Name, Number, Ordinal, ReadingSpan, Strict, Text
from pmtaudit.results.result import (
    Adopted,
    AssessmentResult,
    Finding,
    SubmissionResult,
    TestResult,
    submission_verdict,
    verdict_of,
)

S = TypeVar("S", TestResult, AssessmentResult)
QueryState = Literal["draft", "sent", "answered", "closed", "withdrawn"]


def _sha256(text: str) -> str:
    if len(text) != 64 or text.lower().strip("0123456789abcdef"):
        raise BadValue("not-a-hash", value=excerpt(text))
    return text.lower()


def _reason(text: str) -> str:
    if is_placeholder(text):
        raise BadValue("field-missing", name="reason")
    return text


Reason = Annotated[Text, AfterValidator(_reason)]


class Decision(Strict):
    name: Name = Field(description="The reviewer")
    at: Moment | None = None


class Origin(Decision):
    """Who first made a decision that was carried forward, when, and on which revision."""

    revision: Ordinal


class FindingName(Strict):
    rule: Name
    test: Text | None = Field(
        default=None, description="T1, B-1/T1 or an assessment's id; none for the submission's own findings"
    )


class FindingDecision(FindingName, Decision):
    reason: Text


class Waiver(FindingDecision):
    origin: Origin | None = None


class Query(FindingDecision):
    """A question to the contractor. `reason` is its text."""

    number: Ordinal | None = None
    also: tuple[FindingName, ...] = Field(default=(), description="Other findings that it covers")
    state: QueryState | None = None
    answer: Text | None = None

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(each.rule for each in (self, *self.also)))

    @property
    def tests(self) -> list[str]:
        return list(dict.fromkeys(each.test for each in (self, *self.also) if each.test))


class RaisedFinding(FindingName):
    """A failure that no rule can find: a reviewer's own, or what a revision removed or altered."""

    title: Text
    message: Text

    def as_finding(self, where: Location) -> Finding:
        return Finding(self.rule, "-", "required", "integrity", "fail", self.title, self.message, where)


class MarkedPlace(Strict):
    """Where the contractor's modulus of that kind and loop was taken."""

    kind: ModulusKind
    loop: Ordinal | None = None
    readings: ReadingSpan
    construction: Construction | None = None

    @property
    def modulus(self) -> tuple[str, int]:
        return _modulus_named(self.kind, self.loop)

    def is_for(self, kind: str, loop: int | None) -> bool:
        return self.modulus == _modulus_named(kind, loop)


def _modulus_named(kind: str, loop: int | None) -> tuple[str, int]:
    """Not every format tells a small loop from a large one's secant."""
    return kind.removesuffix("-secant"), 0 if kind == "initial-tangent" else loop or 1


class Mark(MarkedPlace, Decision):
    """The contractor's claim is judged again at this place."""

    test: Text
    reason: Reason


class Adoption(Decision):
    """The reviewer's own reading goes to the designer or, without `use`, the test is not to be used."""

    test: Text
    reason: Reason
    use: bool = True
    picks: Reported = Field(default_factory=Reported, description="Pressures, and moduli that have only their places")
    excluded: tuple[Exclusion, ...] = ()


class Confirmation(Decision):
    check: Name
    reason: Text | None = None
    origin: Origin | None = None


class SignOff(Decision):
    outcome: Literal["accepted", "rejected"]
    reason: Text | None = None


class EarlierRejection(SignOff):
    revision: Ordinal


class UploadHistory(Strict):
    """How the submission came to a review desk."""

    revision: Ordinal
    received_at: Moment
    sent_by: Text | None = None
    entered: dict[str, Number | Text] = Field(default_factory=dict, description="What the sender typed, by field")
    earlier_rejections: tuple[EarlierRejection, ...] = ()


class Review(Strict):
    """Decisions on the one submission that has this hash. Queries, checks and signatures change no verdict."""

    sha256: Annotated[Text, AfterValidator(_sha256)]
    findings: tuple[RaisedFinding, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    marks: tuple[Mark, ...] = ()
    adoptions: tuple[Adoption, ...] = ()
    queries: tuple[Query, ...] = ()
    checks: tuple[Confirmation, ...] = ()
    sign_off: SignOff | None = Field(default=None, description="The one that stands")
    sign_offs: tuple[SignOff, ...] = Field(default=(), description="Every one, oldest first")
    superseded: bool = Field(default=False, description="A later revision has taken this one's place")
    upload: UploadHistory | None = None

    def is_of(self, sha256: str | None) -> bool:
        return self.sha256 == sha256 or (isinstance(sha256, Digest) and self.sha256 == sha256.earlier)


class ReviewFile(Strict):
    """A reviewer's decisions."""

    format: Literal["pmtaudit-review/1"] = "pmtaudit-review/1"
    reviews: tuple[Review, ...]

    def of(self, sha256: str | None) -> Review | None:
        """Everything decided on one submission."""
        found = [review for review in self.reviews if review.is_of(sha256)]
        if not found:
            return None
        merged = {
            name: tuple(item for review in found for item in getattr(review, name))
            for name in ("findings", "waivers", "marks", "adoptions", "queries", "checks", "sign_offs")
        }
        return found[-1].model_copy(update=merged)


@dataclass
class Reviews:
    """Applies decisions to results, and remembers which found something to decide.

    Marks and adopted readings need the curve, so the audit itself takes them up, and this settles what they answer.
    """

    file: ReviewFile
    locate: Locate = field(default=Location)
    _reviewed: set[int] = field(default_factory=set)
    _outcomes: dict[tuple[int, int], str | None] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Reviews":
        text = YamlText.read(path)
        return cls(validated(ReviewFile, text.parse(), text), text)

    def of(self, sha256: str | None) -> Review | None:
        return self.file.of(sha256)

    def apply(self, result: SubmissionResult) -> SubmissionResult:
        if decided := self.of(result.sha256):
            result = _with_adoptions(with_findings(result, decided.findings), decided.adoptions)
        self._reviewed |= {at for at, review in enumerate(self.file.reviews) if review.is_of(result.sha256)}
        waivers: dict[tuple[str, str], Waiver] = {}
        for at, review in enumerate(self.file.reviews):
            for index, waiver in enumerate(review.waivers if review.is_of(result.sha256) else ()):
                names = _subjects_named(result, waiver)
                waivable = any(
                    [name] == names and finding.rule == waiver.rule and finding.status in ("fail", "unknown")
                    for name, finding in result.all_findings()
                )
                self._outcomes[at, index] = "waiver-ambiguous" if len(names) > 1 else "waiver-unused"
                if waivable:
                    self._outcomes[at, index] = None if review.sha256 == result.sha256 else "waiver-earlier-hash"
                    waivers[names[0], waiver.rule] = waiver
        if not waivers:
            return result

        def waived(name: str, findings: tuple[Finding, ...]) -> tuple[Finding, ...]:
            chosen = ((finding, waivers.get((name, finding.rule))) for finding in findings)
            return tuple(
                replace(f, status="waived", reason=w.reason, waived_by=w.name, action=None) if w else f
                for f, w in chosen
            )

        def reviewed(subject: S) -> S:
            findings = waived(subject.name, subject.findings)
            return replace(subject, findings=findings, verdict=verdict_of(findings))

        tests, assessments = (
            tuple(reviewed(test) for test in result.tests),
            tuple(reviewed(each) for each in result.assessments),
        )
        result = replace(result, findings=waived("", result.findings), tests=tests, assessments=assessments)
        return replace(result, verdict=submission_verdict(result))

    def unused(self) -> Iterator[Problem]:
        """Waivers that were not applied, and those that were on the strength of fewer files than were audited."""
        for at, review in enumerate(self.file.reviews):
            for index, waiver in enumerate(review.waivers):
                if code := self._outcomes.get((at, index), "waiver-other-hash"):
                    details: dict[str, object] = {
                        "name": waiver.rule,
                        "test": waiver.test or "-",
                        "hash": review.sha256[:12],
                    }
                    yield Problem(code, self.locate(f"/reviews/{at}/waivers/{index}"), details)
            if at not in self._reviewed and (review.marks or review.adoptions):
                where = self.locate(f"/reviews/{at}/{'marks' if review.marks else 'adoptions'}")
                yield Problem("marks-other-hash", where, {"hash": review.sha256[:12]}, "claims")


def with_findings(result: SubmissionResult, raised: Sequence[RaisedFinding]) -> SubmissionResult:
    """A finding that names no single test is the submission's own, so that none is lost. None is added twice."""
    added: dict[str, list[Finding]] = {}
    present = {(name, finding.rule) for name, finding in result.all_findings()}
    for each in raised:
        names = [t.name for t in result.tests if t.name == each.test] or [
            t.name for t in result.tests if t.id == each.test
        ]
        name = names[0] if len(names) == 1 else ""
        if (name, each.rule) not in present:
            finding = each.as_finding(Location(result.path))
            if each.test and not name:
                finding = replace(finding, message=f"{each.test}: {each.message}")
            added.setdefault(name, []).append(finding)
    if not added:
        return result

    def amended(test: TestResult) -> TestResult:
        findings = (*test.findings, *added.get(test.name, ()))
        return replace(test, findings=findings, verdict=verdict_of(findings))

    result = replace(result, findings=(*result.findings, *added.get("", ())), tests=tuple(map(amended, result.tests)))
    return replace(result, verdict=submission_verdict(result))


def _with_adoptions(result: SubmissionResult, adoptions: Sequence[Adoption]) -> SubmissionResult:
    if not adoptions:
        return result
    ids = Counter(test.id for test in result.tests)
    tests = []
    for test in result.tests:
        named = [each for each in adoptions if each.test == test.name or (each.test == test.id and ids[test.id] == 1)]
        if named and not named[-1].use:
            test = replace(test, adoption=Adopted(False, named[-1].name, named[-1].reason))
        tests.append(_settled(test, test.adoption) if test.adoption else test)
    result = replace(result, tests=tuple(tests))
    return replace(result, verdict=submission_verdict(result))


def _settled(test: TestResult, adoption: Adopted) -> TestResult:
    """Another reading answers the findings on the contractor's values. Setting the test aside answers them all."""

    def settled(finding: Finding) -> Finding:
        if adoption.use and finding.group != "values":
            return finding
        how: Literal["adoption", "set-aside"] = "adoption" if adoption.use else "set-aside"
        return replace(
            finding, status="waived", reason=adoption.reason, waived_by=adoption.name, action=None, settled_by=how
        )

    findings = tuple(settled(each) if each.status == "fail" or each.is_open else each for each in test.findings)
    return replace(test, findings=findings, verdict=verdict_of(findings))


def _subjects_named(result: SubmissionResult, waiver: Waiver) -> list[str]:
    if waiver.test is None:
        return [""]
    # Earlier releases named a lone table's hole after its file, whatever its titles said.
    if result.source == "logger" and len(result.tests) == 1 and waiver.test.endswith(f"/{result.tests[0].id}"):
        return [result.tests[0].name]
    having = [
        s
        for subjects in (result.tests, result.assessments)
        for s in subjects
        if any(f.rule == waiver.rule for f in s.findings)
    ]
    return [s.name for s in having if s.name == waiver.test] or [s.name for s in having if s.id == waiver.test]
