"""Rules with their expressions parsed and checked, ready to apply."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace

from pmtaudit.analysis.conventions import Conventions
from pmtaudit.facts import FACTS
from pmtaudit.facts.base import Fact, Kind, Scope, Value
from pmtaudit.language.problems import BadValue, excerpt, nearest
from pmtaudit.parsing.numbers import parse_number
from pmtaudit.record.validation import Locate
from pmtaudit.results.result import Level
from pmtaudit.rules import model
from pmtaudit.rules.expressions import CONSTANTS, Expression, compile_expression, refuse_unknown_choice


@dataclass(frozen=True, slots=True)
class Limit:
    """`own` says that a parameter, and so not the standard, sets it."""

    when: Expression | None
    at_least: Expression | None
    at_most: Expression | None
    one_of: tuple[Value, ...]
    own: bool


@dataclass(frozen=True, slots=True)
class Check:
    """Of a `fact`, or else of an `expression`."""

    fact: Fact | None
    expression: Expression | None
    unit: str
    limits: tuple[Limit, ...]
    if_given: bool = False


@dataclass(frozen=True, slots=True)
class Rule:
    id: str
    clause: str
    level: Level
    group: str
    title: model.Wording
    action: model.Wording
    scope: Scope
    applies: Expression | None
    requires: tuple[Fact, ...]
    checks: tuple[Check, ...]
    names: frozenset[str]
    entry: model.RuleEntry
    last: bool

    @property
    def headings(self) -> dict[str, model.Wording]:
        return self.entry.headings or {}


@dataclass(frozen=True, slots=True)
class RuleSet:
    """`origin` is the built-in name or the path that it was loaded from. `lineage` names the sets it builds on."""

    name: str
    origin: str
    basis: model.Wording
    conventions: Conventions
    parameters: dict[str, float]
    rules: tuple[Rule, ...]
    manual_checks: tuple[model.ManualCheck, ...]
    lineage: tuple[str, ...] = ()


class RuleCompiler:
    """`locate` finds a pointer within the rule's entry."""

    def __init__(self, parameters: Mapping[str, float], locate: Locate) -> None:
        self._parameters: dict[str, Kind] = dict.fromkeys(parameters, "number")
        self._locate = locate
        self._names: set[str] = set()

    @contextmanager
    def _at(self, pointer: str) -> Iterator[None]:
        try:
            yield
        except BadValue as error:
            raise error.at(self._locate(pointer)) from None

    def rule(self, entry: model.RuleEntry) -> Rule:
        with self._at(""):
            for name in ("level", "title"):
                if getattr(entry, name) is None:
                    raise BadValue("rule-incomplete", name=entry.id, field=name)
            if not (entry.measure or entry.checks or entry.requires) or (entry.limits and not entry.measure):
                raise BadValue("rule-incomplete", name=entry.id, field="measure")
        assert entry.level and entry.title
        checks = [
            replace(self._check(check.measure, check.unit, check.limits, f"/checks/{at}"), if_given=check.if_given)
            for at, check in enumerate(entry.checks or ())
        ]
        if entry.measure:
            checks.append(self._check(entry.measure, entry.unit, entry.limits or (), ""))
        requires = tuple(self._fact(name, f"/requires/{at}") for at, name in enumerate(entry.requires or ()))
        applies = self._expression(entry.applies, "/applies", "flag", {})
        scopes = {FACTS[name].scope for name in self._names if name in FACTS} - {"submission"}
        with self._at(""):
            if len(scopes) > 1:
                raise BadValue("mixed-scopes", name=entry.id)
        self._refuse_idle_headings(entry, [check.fact for check in checks if check.fact])
        described = (
            entry.id,
            entry.clause or "-",
            entry.level,
            entry.group or "other",
            entry.title,
            entry.action or model.Wording(),
        )
        return Rule(
            *described,
            next(iter(scopes), "submission"),
            applies,
            requires,
            tuple(checks),
            frozenset(self._names),
            entry,
            any(FACTS[name].last for name in self._names if name in FACTS),
        )

    def _refuse_idle_headings(self, entry: model.RuleEntry, facts: list[Fact]) -> None:
        """A misspelt key would leave its heading unused, with nothing to show for it."""
        if not entry.headings:
            return
        known = ["unknown", *(fact.name for fact in facts)]
        for fact in facts:
            known += [f"{fact.name}.{way}" for way in (("low", "high") if fact.kind == "number" else fact.ways)]
        for key in entry.headings:
            with self._at(f"/headings/{key}"):
                if key not in known:
                    raise BadValue("unknown-heading", name=excerpt(key), known=", ".join(known))

    def _fact(self, name: str, pointer: str) -> Fact:
        with self._at(pointer):
            if name not in FACTS:
                raise BadValue("unknown-fact", name=excerpt(name), nearest=nearest(name, FACTS))
        self._names |= {name, *FACTS[name].parameters}
        return FACTS[name]

    def _expression(
        self, text: str | None, pointer: str, kind: Kind | None, local: dict[str, Kind]
    ) -> Expression | None:
        if text is None:
            return None
        with self._at(pointer):
            expression = compile_expression(text, FACTS, self._parameters | local)
            if kind and expression.kind != kind:
                raise BadValue("mixed-kinds", value=excerpt(text))
        self._names |= expression.names - local.keys()
        return expression

    def _check(self, measure: str, unit: str | None, limits: tuple[model.Limit, ...], pointer: str) -> Check:
        fact = self._fact(measure, pointer) if measure in FACTS else None
        expression = None if fact else self._expression(measure, f"{pointer}/measure", None, {})
        source = fact or expression
        assert source is not None
        with self._at(f"{pointer}/measure"):
            if not limits:
                raise BadValue("rule-incomplete", name=excerpt(measure), field="limits")
        compiled = tuple(
            self._limit(limit, fact, source.kind, f"{pointer}/limits/{at}") for at, limit in enumerate(limits)
        )
        return Check(fact, expression, unit or (fact.unit if fact else ""), compiled)

    def _limit(self, limit: model.Limit, fact: Fact | None, kind: Kind, pointer: str) -> Limit:
        local: dict[str, Kind] = {"value": kind}
        for name in fact.names if fact else ():
            local[name] = "flag" if name.startswith(("before_", "maybe_", "has_", "is_")) else "number"
        when = self._expression(limit.when, f"{pointer}/when", "flag", local)
        least, most = (
            self._expression(getattr(limit, name), f"{pointer}/{name}", "number", local)
            for name in ("at_least", "at_most")
        )
        with self._at(pointer):
            if bool(least or most) == bool(limit.one_of):
                raise BadValue("limit-incomplete")
            if (least or most) and kind != "number":
                raise BadValue("mixed-kinds", value=fact.name if fact else "measure")
            if least and most and not (least.names or most.names) and _constant(least) > _constant(most):
                raise BadValue("limit-empty")
            one_of = tuple(_allowed(text, fact, kind) for text in limit.one_of)
        own = any(part.names & self._parameters.keys() for part in (when, least, most) if part)
        return Limit(when, least, most, one_of, own)


def _constant(expression: Expression) -> float:
    try:
        return float(expression.text)
    except ValueError:
        return float("nan")


def _allowed(text: str, fact: Fact | None, kind: Kind) -> Value:
    if kind == "number":
        return parse_number(text)
    if kind == "flag":
        if text.lower() not in CONSTANTS:
            raise BadValue("not-yes-or-no", name="is", value=excerpt(text))
        return CONSTANTS[text.lower()]
    if fact:
        refuse_unknown_choice(fact, text)
    return text
