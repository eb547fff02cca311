"""A reviewer's decisions. They are only ever added to, and the state of a review is read from their order."""

from collections.abc import Sequence
from datetime import datetime
from typing import Literal

from pydantic import ConfigDict, Field

from pmtaudit.language.pages import shown
from pmtaudit.language.words import Language, Words
from pmtaudit.record.model import Reported
from pmtaudit.record.readings import Exclusion
from pmtaudit.record.values import Name, Strict, Text
from pmtaudit.results.history import REVISION_RULES
from pmtaudit.results.result import SubmissionResult
from pmtaudit.results.review import (
    Adoption,
    Confirmation,
    FindingName,
    Mark,
    MarkedPlace,
    Origin,
    Query,
    QueryState,
    RaisedFinding,
    Review,
    SignOff,
    Waiver,
)

Outcome = Literal["accepted", "rejected"]
Kind = Literal[
    "waive",
    "withdraw",
    "query",
    "edit-query",
    "send-query",
    "answer-query",
    "close-query",
    "withdraw-query",
    "raise",
    "retract",
    "mark",
    "unmark",
    "adopt",
    "unadopt",
    "check",
    "uncheck",
    "sign-off",
    "reopen",
]

# The states in which each step can be taken, and the state that it leads to.
QUERY_STEPS: dict[Kind, tuple[tuple[QueryState, ...], QueryState]] = {
    "edit-query": (("draft",), "draft"),
    "send-query": (("draft", "answered", "closed"), "sent"),
    "answer-query": (("draft", "sent", "answered", "closed", "withdrawn"), "answered"),
    "close-query": (("sent", "answered"), "closed"),
    "withdraw-query": (("draft", "sent", "answered"), "withdrawn"),
}
AWAITED: tuple[QueryState, ...] = ("sent", "answered")
SETTLING: tuple[Kind, ...] = ("mark", "unmark", "adopt", "unadopt")
OWN_RULE = "reviewer-"
NO_HASH = "0" * 64


class CurveRange(Strict):
    """Wall pressures on first loading or, with `loop`, on that loop's reloading."""

    model_config = ConfigDict(defer_build=False)

    low_mpa: float = Field(ge=-1e6, le=1e6)
    high_mpa: float = Field(ge=-1e6, le=1e6)
    loop: int = Field(default=0, ge=0)
    unloading: bool = Field(default=False, description="The loop's unloading instead, or with no loop the final one")

    def branch(self, words: Words) -> str:
        key = ("unloading" if self.unloading else "loading") + ("-of-loop" if self.loop else "")
        return words("desk", f"branch.{key}", number=self.loop)


class NewDecision(Strict):
    """`waive`, `withdraw`, `query` and `retract` name a `rule` and its `test`. `check` and `uncheck` name a `check`.

    The steps of a query name its `number`. `raise` adds a finding of the reviewer's own to a `test`.
    `mark` and `unmark` name a `test` and a `mark`. `adopt` gives a `test` its `picks`, or sets it aside without `use`,
    and `unadopt` takes either back.
    `reason` holds the text of a query, an answer or a raised finding too.
    """

    model_config = ConfigDict(defer_build=False)  # FastAPI needs it built

    kind: Kind
    part: int = Field(default=0, ge=0, le=100_000, description="Which of the upload's submissions, from 0")
    rule: Name | None = None
    test: Text | None = Field(
        default=None, description="B-1/T1 or an assessment's id; none for the submission's own findings"
    )
    also: tuple[FindingName, ...] | None = Field(default=None, description="Other findings that a query covers")
    number: int | None = Field(default=None, ge=1, description="A query's. They count through all revisions.")
    range: CurveRange | None = Field(default=None, description="What a raised finding points to")
    mark: MarkedPlace | None = None
    use: bool | None = Field(default=None, description="False sets the test aside")
    picks: Reported | None = Field(default=None, description="Pressures, and moduli that have only their places")
    excluded: tuple[Exclusion, ...] | None = None
    check: Name | None = None
    outcome: Outcome | None = None
    reason: Text | None = None
    name: Name | None = Field(
        default=None, description="The reviewer. Where tokens are in use, the token's name is recorded instead."
    )
    seen: int | None = Field(default=None, ge=0, description="How many decisions its author saw: 409 if there are more")


class Decision(NewDecision):
    name: Name
    at: datetime
    origin: Origin | None = Field(default=None, description="Of a waiver or check that was carried forward")
    shear_modulus_mpa: float | None = Field(default=None, description="Over `range`")


def reopens(kind: Kind, outcome: Outcome) -> bool:
    """A sign-off covers what was decided before it. The exchange of queries is how a rejection goes on."""
    return kind not in QUERY_STEPS or (outcome == "accepted" and QUERY_STEPS[kind][1] in AWAITED)


def _queries(decisions: Sequence[Decision]) -> tuple[Query, ...]:
    queries: dict[int | None, Query] = {}
    for each in decisions:
        if each.kind == "query":
            asked = each.model_dump(include={"name", "at", "reason", "rule", "test", "also", "number"})
            queries[each.number] = Query.model_validate(asked | {"state": "draft"})
        elif each.kind in QUERY_STEPS and (query := queries.get(each.number)):
            changed: dict[str, object] = {} if query.state == "withdrawn" else {"state": QUERY_STEPS[each.kind][1]}
            if text := {"edit-query": "reason", "answer-query": "answer"}.get(each.kind):
                changed[text] = each.reason
            queries[each.number] = query.model_copy(update=changed)
    return tuple(queries.values())


def _own_finding(raised: Decision, words: Words) -> RaisedFinding:
    message = words("desk", "raised-by", text=raised.reason, name=raised.name)
    if chosen := raised.range:
        figures = {"low": shown(chosen.low_mpa), "high": shown(chosen.high_mpa), "g": shown(raised.shear_modulus_mpa)}
        message += words("desk", "raised-range", branch=chosen.branch(words), **figures)
    return RaisedFinding(rule=str(raised.rule), test=raised.test, title=words("desk", "own-finding"), message=message)


def _marks(decisions: Sequence[Decision]) -> tuple[Mark, ...]:
    marks: dict[object, Mark] = {}
    for each in decisions:
        if each.mark and each.kind == "mark":
            made = each.model_dump(include={"name", "at", "reason", "test"})
            marks[each.test, each.mark.modulus] = Mark.model_validate(made | each.mark.model_dump())
        elif each.mark and each.kind == "unmark":
            marks.pop((each.test, each.mark.modulus), None)
    return tuple(marks.values())


def _adoptions(decisions: Sequence[Decision]) -> tuple[Adoption, ...]:
    latest = {each.test: each for each in decisions if each.kind in ("adopt", "unadopt")}
    fields = {"name", "at", "reason", "test", "use", "picks", "excluded"}
    return tuple(
        Adoption.model_validate(each.model_dump(include=fields, exclude_none=True))
        for each in latest.values()
        if each.kind == "adopt"
    )


def review_of(audited: SubmissionResult, decisions: Sequence[Decision], language: Language = "en") -> Review:
    """One part's review as it stands. `audited` is its result before any decision."""
    waivers: dict[object, Waiver] = {}
    checks: dict[object, Confirmation] = {}
    raised: dict[object, RaisedFinding] = {
        (name, each.rule): RaisedFinding(rule=each.rule, test=name, title=each.title, message=each.message)
        for name, each in audited.all_findings()
        if each.rule in REVISION_RULES
    }
    sign_offs, standing = list[SignOff](), None
    for each in decisions:
        made = {"name": each.name, "at": each.at, "reason": each.reason}
        if standing and reopens(each.kind, standing.outcome):
            standing = None
        if each.kind == "sign-off":
            standing = SignOff.model_validate(made | {"outcome": each.outcome})
            sign_offs.append(standing)
        elif each.kind == "waive":
            named = {"rule": each.rule, "test": each.test, "origin": each.origin}
            waivers[each.rule, each.test] = Waiver.model_validate(made | named)
        elif each.kind == "withdraw":
            waivers.pop((each.rule, each.test), None)
        elif each.kind == "raise":
            raised[each.rule] = _own_finding(each, Words(language))
        elif each.kind == "retract":
            raised.pop(each.rule, None)
            waivers.pop((each.rule, each.test), None)
        elif each.kind == "check":
            checks[each.check] = Confirmation.model_validate(made | {"check": each.check, "origin": each.origin})
        elif each.kind == "uncheck":
            checks.pop(each.check, None)
    return Review(
        sha256=audited.sha256 or NO_HASH,
        findings=tuple(raised.values()),
        waivers=tuple(waivers.values()),
        marks=_marks(decisions),
        adoptions=_adoptions(decisions),
        queries=_queries(decisions),
        checks=tuple(checks.values()),
        sign_off=standing,
        sign_offs=tuple(sign_offs),
    )
