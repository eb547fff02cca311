"""What a fact is, and what it returns."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.language.problems import Location

Scope = Literal["test", "assessment", "submission"]
Kind = Literal["number", "flag", "text"]
Value = float | bool | str
F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")


class NotApplicable(Exception):
    """There is nothing of this kind to measure."""


@dataclass(frozen=True, slots=True)
class Phrase:
    """A message in `messages/facts.yaml`. Details that are phrases are put into words too."""

    key: str
    details: dict[str, object] = field(default_factory=dict)
    topic: str = "facts"


@dataclass(frozen=True, slots=True)
class Comparison:
    reported: float
    recomputed: float
    unit: str


@dataclass(slots=True)
class Observation:
    """One measurement.

    `place` is a JSON pointer or a location. `about` says which of several things was measured or, for a flag that
    is false, what was seen. `margin` is the rounding or noise by which the value may pass a limit. `slips` gives
    what the value would be without each likely slip, likeliest first. `names` are for use in the rule's limits.
    With `at_most`, the readings show only that the value lies between the two. A comparison that `is_bound` can
    contradict a reported value but not confirm it. `claim` is the key of the claim that it is evidence on.
    What the record has `declared` beside the thing itself, in those words, excuses it as a deviation would.
    `way` is the one of its fact's `ways` that was seen.
    """

    value: Value
    place: str | Location | None = None
    about: Phrase | None = None
    margin: float = 0.0
    comparison: Comparison | None = None
    slips: Callable[[], Iterable[tuple[str, float]]] | None = None
    names: dict[str, float] | None = None
    rows: int = 1
    at_most: float | None = None
    is_bound: bool = False
    claim: str | None = None
    declared: str | None = None
    way: str | None = None


Observations = Iterable[Observation | Lacking]


@dataclass(frozen=True, slots=True)
class Fact:
    """A fact with `many` yields any number of observations, and so cannot stand in an expression.

    One that is `on_claims` has an observation for each claim, and in an expression the first stands for it.
    `parameters` are those of the rule set that its measuring depends on. One that comes `last` looks at what the other
    rules did. `ways` name the faults that a flag can show, so that a rule can head each in its own words.
    One that looks `across_tests` can change when another test does, which the workbench must know to audit an edit.
    """

    name: str
    measure: Callable[[Any], Any]
    scope: Scope
    kind: Kind
    unit: str
    many: bool = False
    choices: tuple[str, ...] = ()
    names: tuple[str, ...] = ()
    field: str | None = None
    parameters: tuple[str, ...] = ()
    last: bool = False
    on_claims: bool = False
    ways: tuple[str, ...] = ()
    across_tests: bool = False


FACTS: dict[str, Fact] = {}


def fact(
    unit: str = "",
    *,
    scope: Scope = "test",
    kind: Kind = "number",
    many: bool = False,
    choices: tuple[str, ...] = (),
    names: tuple[str, ...] = (),
    parameters: tuple[str, ...] = (),
    last: bool = False,
    ways: tuple[str, ...] = (),
    across_tests: bool = False,
) -> Callable[[F], F]:
    def register(measure: F) -> F:
        described = measure.__name__, measure, scope, kind, unit, many, choices, names, None, parameters, last
        FACTS[measure.__name__] = Fact(*described, ways=ways, across_tests=across_tests)
        return measure

    return register


def given(value: T | None, name: str) -> T:
    """A field's value, where the fact cannot do without it."""
    if value is None or (isinstance(value, tuple) and not value):
        raise Lacking(name)
    return value


def choice(value: str) -> Phrase:
    return Phrase(value, topic="choices")


def label(field_name: str) -> Phrase:
    return Phrase(field_name, topic="fields")
