"""Applying a rule to a subject. What comes out is data; `wording` turns it into a finding."""

import math
from dataclasses import dataclass, field
from typing import Any

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Subject
from pmtaudit.facts import FACTS
from pmtaudit.facts.base import Fact, NotApplicable, Observation, Value
from pmtaudit.results.result import Status
from pmtaudit.rules.compiled import Check, Limit, Rule
from pmtaudit.rules.expressions import CONSTANTS, Evaluator, Expression


@dataclass(slots=True)
class Measured:
    """An observation beside the limit that applied to it. `excess` is above zero where it fails."""

    check: Check
    seen: Observation
    limit: Limit
    least: float | None
    most: float | None
    excess: float = 0.0
    cause: str | None = None

    @property
    def way(self) -> str | None:
        """How it fails: as its fact says, or on which side of its limit."""
        if self.seen.way or self.limit.one_of:
            return self.seen.way
        return "low" if self.least is not None and float(self.seen.value) < self.least else "high"

    def excess_of(self, value: Value, margin: float) -> float:
        if self.limit.one_of:
            return 0.0 if value in self.limit.one_of else 1.0
        number = float(value)
        over = -math.inf if self.most is None else _settled(number - margin) - self.most
        under = (
            -math.inf
            if self.least is None
            else self.least - _settled(max(number, self.seen.at_most or number) + margin)
        )
        bound = self.most if over > under else self.least
        return max(over, under) / (abs(bound or 0) or abs(number) or 1)


@dataclass(slots=True)
class Judgement:
    """`absent` lacks what the rule requires, which is a failure; `gaps` lacks what it would measure."""

    rule: Rule
    measured: list[Measured] = field(default_factory=list)
    present: list[Observation] = field(default_factory=list)
    absent: list[Lacking] = field(default_factory=list)
    gaps: list[Lacking] = field(default_factory=list)

    @property
    def failed(self) -> list[Measured]:
        """Failures with a known cause lead, in the rule's order; then the rest, worst first."""
        failing = (measured for measured in self.measured if measured.excess > 0)
        return sorted(failing, key=lambda measured: -math.inf if measured.cause else -measured.excess)

    @property
    def declared(self) -> str | None:
        """The record's reason, if it gives one beside everything that fails."""
        reasons = [measured.seen.declared for measured in self.measured if measured.excess > 0]
        return reasons[0] if all(reasons) and reasons and not self.absent else None

    @property
    def status(self) -> Status:
        if self.absent or any(measured.excess > 0 for measured in self.measured):
            return "fail"
        return "unknown" if self.gaps else "pass" if self.measured or self.present else "not-applicable"


def _settled(number: float) -> float:
    """Ten significant digits, so that 68.2/62 is 1.1 whatever floating point makes of it."""
    if not math.isfinite(number):
        raise ArithmeticError(f"a measure or limit came out as {number}")
    return float(f"{number:.10g}")


class Judge:
    """Applies rules to one subject, measuring each fact once."""

    def __init__(self, subject: Subject, parameters: dict[str, float]) -> None:
        self._subject, self._parameters = subject, parameters
        self._observed: dict[str, list[Observation | Lacking]] = {}
        self._local: dict[str, Any] = {}
        self._evaluator = Evaluator(self._look_up)
        self._evaluated: dict[str, Any] = {}

    def judge(self, rule: Rule) -> Judgement:
        judgement = Judgement(rule)
        try:
            if rule.applies and not self._evaluate(rule.applies):
                return judgement
        except NotApplicable:
            return judgement
        except Lacking as gap:
            judgement.gaps.append(gap)
            return judgement
        holds = self._subject.site.submission.holds
        for fact in rule.requires:
            for seen in self._observe(fact):
                if isinstance(seen, Observation):
                    judgement.present.append(seen)
                else:  # a format cannot be blamed for an item that it has no place for
                    (judgement.absent if holds is None or holds.issuperset(seen.fields) else judgement.gaps).append(
                        seen
                    )
        for check in rule.checks:
            for seen in self._observe(check.fact) if check.fact else self._calculate(check):
                try:
                    if isinstance(seen, Lacking):
                        judgement.gaps += [] if check.if_given else [seen]
                    elif measured := self._measure(check, seen):
                        judgement.measured.append(measured)
                except NotApplicable:
                    continue
                except Lacking as gap:
                    judgement.gaps += [] if check.if_given else [gap]
        return judgement

    def _observe(self, fact: Fact) -> list[Observation | Lacking]:
        if fact.name not in self._observed:
            seen: list[Observation | Lacking] = []
            try:
                result = fact.measure(self._subject.site if fact.scope == "submission" else self._subject)
                seen.extend(result if fact.many or fact.on_claims else [result])
            except NotApplicable:
                pass
            except Lacking as gap:
                seen.append(gap.with_traceback(None))
            self._observed[fact.name] = seen
        return self._observed[fact.name]

    def _calculate(self, check: Check) -> list[Observation | Lacking]:
        assert check.expression is not None
        try:
            value = self._evaluate(check.expression)
        except NotApplicable:
            return []
        except Lacking as gap:
            return [gap]
        sources = (seen for name in sorted(check.expression.names) for seen in self._observed.get(name, ()))
        return [Observation(value, next((seen.place for seen in sources), None))]

    def _evaluate(self, expression: Expression) -> Any:
        """One that does not depend on the observation is worked out once."""
        if not expression.names.isdisjoint(self._local):
            return self._evaluator(expression)
        if expression.text not in self._evaluated:
            self._evaluated[expression.text] = self._evaluator(expression)
        return self._evaluated[expression.text]

    def _look_up(self, name: str) -> Any:
        for known in (self._local, self._parameters, CONSTANTS):
            if name in known:
                return known[name]
        for seen in self._observe(FACTS[name]):
            if isinstance(seen, Lacking):
                raise Lacking(*seen.fields, place=seen.place)
            return _settled(seen.value) if isinstance(seen.value, float) else seen.value
        raise NotApplicable

    def _measure(self, check: Check, seen: Observation) -> Measured | None:
        self._local = {"value": seen.value} | (seen.names or {})
        for limit in check.limits:
            if limit.when is None or self._evaluate(limit.when):
                break
        else:
            return None
        if isinstance(seen.value, str) and not limit.one_of:  # "dry" stands where a water level would
            return None
        least = _settled(self._evaluate(limit.at_least)) if limit.at_least else None
        most = _settled(self._evaluate(limit.at_most)) if limit.at_most else None
        measured = Measured(check, seen, limit, least, most)
        measured.excess = measured.excess_of(seen.value, seen.margin)
        if measured.excess > 0 and seen.slips:
            measured.cause = next((cause for cause, value in seen.slips() if measured.excess_of(value, 0) <= 0), None)
        return measured
