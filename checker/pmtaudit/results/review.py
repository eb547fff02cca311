"""A reviewer's decisions, `pmtaudit-review/1`, and their effect on a result."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from pydantic import AfterValidator, Field

from pmtaudit.language.problems import BadValue, Location, Problem, excerpt
from pmtaudit.parsing.yaml_text import YamlText
from pmtaudit.record.validation import Locate, validated
from pmtaudit.record.values import Moment, Name, Strict, Text
from pmtaudit.results.result import (
    AssessmentResult,
    Finding,
    SubmissionResult,
    TestResult,
    submission_verdict,
    verdict_of,
)

S = TypeVar("S", TestResult, AssessmentResult)


def _sha256(text: str) -> str:
    if len(text) != 64 or text.lower().strip("0123456789abcdef"):
        raise BadValue("not-a-hash", value=excerpt(text))
    return text.lower()


class Decision(Strict):
    name: Name = Field(description="The reviewer")
    at: Moment | None = None


class FindingDecision(Decision):
    rule: Name
    test: Text | None = Field(
        default=None, description="T1, B-1/T1 or an assessment's id; none for the submission's own findings"
    )
    reason: Text


class Confirmation(Decision):
    check: Name
    reason: Text | None = None


class SignOff(Decision):
    outcome: Literal["accepted", "rejected"]
    reason: Text | None = None


class Review(Strict):
    """Decisions on the one submission that has this hash. Only waivers change a verdict."""

    sha256: Annotated[Text, AfterValidator(_sha256)]
    waivers: tuple[FindingDecision, ...] = ()
    queries: tuple[FindingDecision, ...] = ()
    checks: tuple[Confirmation, ...] = ()
    sign_off: SignOff | None = None


class ReviewFile(Strict):
    """A reviewer's decisions."""

    format: Literal["pmtaudit-review/1"] = "pmtaudit-review/1"
    reviews: tuple[Review, ...]


@dataclass
class Reviews:
    """Applies waivers, and remembers which found something to waive."""

    file: ReviewFile
    locate: Locate = field(default=Location)
    _outcomes: dict[tuple[int, int], str | None] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Reviews":
        text = YamlText.read(path)
        return cls(validated(ReviewFile, text.parse(), text), text)

    def of(self, sha256: str | None) -> Review | None:
        """Everything decided on one submission."""
        found = [review for review in self.file.reviews if review.sha256 == sha256]
        if not found:
            return None
        merged = {
            name: tuple(item for review in found for item in getattr(review, name))
            for name in ("waivers", "queries", "checks")
        }
        return found[-1].model_copy(update=merged)

    def apply(self, result: SubmissionResult) -> SubmissionResult:
        waivers: dict[tuple[str, str], FindingDecision] = {}
        for at, review in enumerate(self.file.reviews):
            for index, waiver in enumerate(review.waivers if review.sha256 == result.sha256 else ()):
                names = _subjects_named(result, waiver)
                waivable = any(
                    [name] == names and finding.rule == waiver.rule and finding.status in ("fail", "unknown")
                    for name, finding in result.all_findings()
                )
                self._outcomes[at, index] = (
                    None if waivable else "waiver-ambiguous" if len(names) > 1 else "waiver-unused"
                )
                if waivable:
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
        for at, review in enumerate(self.file.reviews):
            for index, waiver in enumerate(review.waivers):
                if code := self._outcomes.get((at, index), "waiver-other-hash"):
                    details: dict[str, object] = {
                        "name": waiver.rule,
                        "test": waiver.test or "-",
                        "hash": review.sha256[:12],
                    }
                    yield Problem(code, self.locate(f"/reviews/{at}/waivers/{index}"), details)


def _subjects_named(result: SubmissionResult, waiver: FindingDecision) -> list[str]:
    if waiver.test is None:
        return [""]
    having = [
        s
        for subjects in (result.tests, result.assessments)
        for s in subjects
        if any(f.rule == waiver.rule for f in s.findings)
    ]
    return [s.name for s in having if s.name == waiver.test] or [s.name for s in having if s.id == waiver.test]
