"""A reviewer's decisions. They are only ever added to, and the state of a review is read from their order."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, Literal

from pydantic import ConfigDict, Field

from pmtaudit.record.values import Name, Strict, Text
from pmtaudit.results.result import Result, SubmissionResult, worst_verdict
from pmtaudit.results.review import Review, ReviewFile, Reviews
from pmtaudit.service.refusals import Refusal


class NewDecision(Strict):
    """`waive`, `withdraw` and `query` name a `rule` and its `test`. `check` and `uncheck` name a `check`."""

    model_config = ConfigDict(defer_build=False)  # FastAPI needs it built

    kind: Literal["waive", "withdraw", "query", "check", "uncheck", "sign-off"]
    part: int = Field(default=0, ge=0, le=100_000, description="Which of the upload's submissions, from 0")
    rule: Name | None = None
    test: Text | None = Field(
        default=None, description="B-1/T1 or an assessment's id; none for the submission's own findings"
    )
    check: Name | None = None
    outcome: Literal["accepted", "rejected"] | None = None
    reason: Text | None = None
    name: Name | None = Field(
        default=None, description="The reviewer. Where tokens are in use, the token's name is recorded instead."
    )


class Decision(NewDecision):
    name: Name
    at: datetime


def review_of(sha256: str, decisions: Sequence[Decision]) -> Review:
    """A sign-off covers what was decided before it, so any later decision reopens the review."""
    waivers: dict[object, dict[str, Any]] = {}
    checks: dict[object, dict[str, Any]] = {}
    queries, signed = [], None
    for decision in decisions:
        made = {"name": decision.name, "at": decision.at, "reason": decision.reason}
        finding = made | {"rule": decision.rule, "test": decision.test}
        signed = made | {"outcome": decision.outcome} if decision.kind == "sign-off" else None
        if decision.kind == "waive":
            waivers[decision.rule, decision.test] = finding
        elif decision.kind == "withdraw":
            waivers.pop((decision.rule, decision.test), None)
        elif decision.kind == "query":
            queries.append(finding)
        elif decision.kind == "check":
            checks[decision.check] = made | {"check": decision.check}
        elif decision.kind == "uncheck":
            checks.pop(decision.check, None)
    decided = {
        "waivers": list(waivers.values()),
        "queries": queries,
        "checks": list(checks.values()),
        "sign_off": signed,
    }
    return Review.model_validate({"sha256": sha256, **decided})


def review_file(result: Result, decisions: Sequence[Decision]) -> ReviewFile:
    """The same file that `check --review` takes."""
    readable = [(part, each.sha256) for part, each in enumerate(result.submissions) if each.sha256]
    return ReviewFile(
        reviews=tuple(review_of(sha256, [d for d in decisions if d.part == part]) for part, sha256 in readable)
    )


def reviewed(result: Result, decisions: Sequence[Decision]) -> Result:
    submissions = tuple(map(Reviews(review_file(result, decisions)).apply, result.submissions))
    return Result(
        version=result.version, submissions=submissions, verdict=worst_verdict(each.verdict for each in submissions)
    )


def admitted(decision: Decision, current: SubmissionResult, review: Review, manual_checks: Sequence[str]) -> Decision:
    """The decision with its test named in full, if it can be made on the review as it stands."""
    if decision.kind in ("check", "uncheck"):
        if decision.check not in manual_checks:
            raise Refusal(422, "unknown-check")
        return decision
    if decision.kind == "sign-off":
        _admit_sign_off(decision, current, review, manual_checks)
        return decision
    of_rule = [(name, finding) for name, finding in current.all_findings() if finding.rule == decision.rule]
    found = [named for named in of_rule if named[0] == (decision.test or "")] or [
        n for n in of_rule if n[0].endswith(f"/{decision.test}")
    ]
    if len(found) != 1:
        raise Refusal(422, "unknown-finding")
    if decision.reason is None:
        raise Refusal(422, "reason-needed")
    name, finding = found[0]
    allowed = {"waive": ("fail", "unknown"), "withdraw": ("waived",)}.get(decision.kind)
    if allowed and finding.status not in allowed:
        raise Refusal(409, f"cannot-{decision.kind}")
    return decision.model_copy(update={"test": name or None})


def _admit_sign_off(
    decision: Decision, current: SubmissionResult, review: Review, manual_checks: Sequence[str]
) -> None:
    if decision.outcome is None:
        raise Refusal(422, "outcome-needed")
    if decision.outcome == "rejected":
        if decision.reason is None:
            raise Refusal(422, "reason-needed")
    elif not current.verdict.startswith("conforming"):
        raise Refusal(409, "findings-open")
    elif set(manual_checks) - {confirmed.check for confirmed in review.checks}:
        raise Refusal(409, "checks-open")
