"""Whether a decision can be made on a review as it stands."""

from dataclasses import dataclass
from functools import cached_property

from pmtaudit.language.problems import excerpt
from pmtaudit.parsing.placeholders import is_placeholder
from pmtaudit.results.result import Finding, SubmissionResult
from pmtaudit.results.review import FindingName, Review
from pmtaudit.service.decisions import AWAITED, OWN_RULE, QUERY_STEPS, SETTLING, Decision, Kind
from pmtaudit.service.operations.case import Case, manual_checks, part_of
from pmtaudit.service.refusals import Refusal

NEEDING_REASON: tuple[Kind, ...] = ("waive", "retract", "reopen", "mark", "adopt")
NEEDING_WORDS: tuple[Kind, ...] = ("withdraw", "unmark", "unadopt", "query", "edit-query", "answer-query", "raise")
# These reach later revisions or close the review, so they belong to the latest.
LATEST_ONLY: tuple[Kind, ...] = ("sign-off", "reopen", "raise", "retract", *SETTLING, *QUERY_STEPS)
LONGEST_FINDING = 5000


def obstacles(current: SubmissionResult, review: Review) -> dict[str, int]:
    """What holds up acceptance and how many of each, by the code of its refusal."""
    counts = {
        "findings-open": 0
        if current.verdict.startswith("conforming")
        else sum(finding.is_open for _, finding in current.all_findings()) or 1,
        "queries-open": sum(query.state in AWAITED for query in review.queries),
        "checks-open": len({each.id for each in manual_checks(current)} - {each.check for each in review.checks}),
    }
    return {code: count for code, count in counts.items() if count}


def judges_again(decision: Decision) -> bool:
    """Setting a test aside, or taking an adoption back, needs no curve."""
    return decision.kind in ("mark", "unmark") or (decision.kind == "adopt" and decision.use is not False)


@dataclass(frozen=True)
class Admission:
    case: Case
    part: int

    @property
    def _current(self) -> SubmissionResult:
        return part_of(self.case.result, self.part)

    @cached_property
    def _review(self) -> Review:
        return self.case.review(self.part)

    @cached_property
    def _by_rule(self) -> dict[str, dict[str, Finding]]:
        found: dict[str, dict[str, Finding]] = {}
        for name, finding in self._current.all_findings():
            found.setdefault(finding.rule, {})[name] = finding
        return found

    def admitted(self, decision: Decision) -> Decision:
        """The decision with its tests named in full and its number given."""
        if decision.seen is not None and decision.seen < len(self.case.own):
            raise Refusal(409, "stale")
        if self.case.successor and decision.kind in LATEST_ONLY:
            raise Refusal(409, "superseded")
        needs_reason = decision.kind in NEEDING_REASON or (decision.kind, decision.outcome) == ("sign-off", "rejected")
        if (needs_reason or decision.kind in NEEDING_WORDS) and decision.reason is None:
            raise Refusal(422, "reason-needed")
        if needs_reason and is_placeholder(decision.reason):
            raise Refusal(422, "no-reason", {"text": excerpt(decision.reason)})
        if decision.kind == "raise":
            return self._raised(decision)
        if decision.kind in SETTLING:
            return self._settling(decision)
        if decision.kind in ("waive", "withdraw", "query", "retract"):
            return self._on_finding(decision)
        if decision.kind in QUERY_STEPS:
            self._admit_step(decision)
        elif decision.kind == "sign-off":
            self._admit_sign_off(decision)
        elif decision.kind == "reopen":
            if self._review.sign_off is None:
                raise Refusal(409, "not-signed")
        elif decision.check not in [check.id for check in manual_checks(self._current)]:
            raise Refusal(422, "unknown-check")
        return decision

    def _finding(self, rule: str | None, test: str | None) -> tuple[FindingName, Finding]:
        of_rule = self._by_rule.get(rule or "", {})
        names = [test or ""] if (test or "") in of_rule else [name for name in of_rule if name.endswith(f"/{test}")]
        if len(names) != 1:
            raise Refusal(422, "unknown-finding")
        return FindingName(rule=of_rule[names[0]].rule, test=names[0]), of_rule[names[0]]

    def _on_finding(self, decision: Decision) -> Decision:
        named, finding = self._finding(decision.rule, decision.test)
        allowed = {
            "waive": finding.status in ("fail", "unknown"),
            "withdraw": finding.status == "waived" and not finding.settled_by,
            "retract": finding.rule.startswith(OWN_RULE),
        }
        if not allowed.get(decision.kind, True):
            raise Refusal(409, f"cannot-{decision.kind}")
        if decision.kind != "query":
            return decision.model_copy(update={"test": named.test})
        also = tuple(self._finding(each.rule, each.test)[0] for each in decision.also or ()) or None
        return decision.model_copy(update={"test": named.test, "also": also, "number": self.case.count("query") + 1})

    def _raised(self, decision: Decision) -> Decision:
        if self._current.sha256 is None:
            raise Refusal(409, "unreadable")
        if len(decision.reason or "") > LONGEST_FINDING:
            raise Refusal(422, "too-long", {"most": LONGEST_FINDING})
        test = decision.test and self._current.tests[position_of(self._current, decision.test)].name
        return decision.model_copy(update={"test": test, "rule": f"{OWN_RULE}{self.case.count('raise') + 1}"})

    def _settling(self, decision: Decision) -> Decision:
        test = self._current.tests[position_of(self._current, decision.test)].name
        if judges_again(decision) and self.case.is_of_another_version:
            raise Refusal(409, "old-audit")
        if decision.kind in ("mark", "unmark") and decision.mark is None:
            raise Refusal(422, "mark-needed")
        standing = {
            "unmark": any(
                each.test == test and decision.mark and each.modulus == decision.mark.modulus
                for each in self._review.marks
            ),
            "unadopt": any(each.test == test for each in self._review.adoptions),
        }
        if not standing.get(decision.kind, True):
            raise Refusal(409, "nothing-to-take-back")
        return decision.model_copy(update={"test": test})

    def _admit_step(self, decision: Decision) -> None:
        states = {query.number: query.state for query in self._review.queries}
        if decision.number not in states:
            raise Refusal(422, "unknown-query")
        if states[decision.number] not in QUERY_STEPS[decision.kind][0]:
            raise Refusal(409, "query-moved-on", {"number": decision.number})

    def _admit_sign_off(self, decision: Decision) -> None:
        if decision.outcome is None:
            raise Refusal(422, "outcome-needed")
        if decision.outcome == "accepted" and (open_now := obstacles(self._current, self._review)):
            raise Refusal(409, next(iter(open_now)))


def position_of(result: SubmissionResult, test: str | None) -> int:
    found = [at for at, each in enumerate(result.tests) if each.name == test] or [
        at for at, each in enumerate(result.tests) if each.id == test
    ]
    if len(found) != 1:
        raise Refusal(422, "unknown-test")
    return found[0]
