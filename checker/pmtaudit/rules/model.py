"""The rule file, `pmtaudit-rules/1`."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, WithJsonSchema

from pmtaudit.analysis.conventions import Conventions
from pmtaudit.language.words import Language
from pmtaudit.record.values import Name, Number, Strict, Text
from pmtaudit.results.result import Level


def _as_text(value: object) -> object:
    return str(value).lower() if isinstance(value, bool) else value


def _as_list(value: object) -> object:
    return [_as_text(item) for item in (value if isinstance(value, list) else [value])]


_SCALAR = {"type": ["string", "number", "boolean"]}
Formula = Annotated[Text, BeforeValidator(_as_text), WithJsonSchema(_SCALAR)]
Allowed = Annotated[
    tuple[Text, ...],
    BeforeValidator(_as_list),
    WithJsonSchema({"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}),
]


class Wording(Strict):
    en: Text | None = None
    ja: Text | None = None

    def in_language(self, language: Language) -> str:
        return getattr(self, language) or self.en or self.ja or ""


class Limit(Strict):
    """The first limit whose `when` holds is applied. Bounds include their ends."""

    when: Formula | None = None
    at_least: Formula | None = None
    at_most: Formula | None = None
    one_of: Allowed = Field(default=(), alias="is")


class Check(Strict):
    measure: Formula = Field(description="A fact, or an expression of facts")
    unit: Text | None = Field(default=None, description="Of an expression")
    limits: tuple[Limit, ...]
    if_given: bool = Field(default=False, description="Passed over, and not unknown, where the record lacks its input")


class RuleEntry(Strict):
    """A new rule, or the fields to change in a rule of the set that is extended."""

    id: Name
    clause: Formula | None = None
    level: Level | None = None
    group: Name | None = None
    title: Wording | None = Field(default=None, description="What the rule asks")
    heading: Wording | None = Field(default=None, description="What is wrong when it fails")
    headings: dict[str, Wording] | None = Field(
        default=None,
        description="In place of `heading`, for a measure, a way in which it fails (fact.low), or `unknown`",
    )
    action: Wording | None = Field(default=None, description="What to ask for when the rule fails")
    applies: Formula | None = None
    requires: tuple[Name, ...] | None = Field(default=None, description="Facts whose absence is a failure")
    measure: Formula | None = None
    unit: Text | None = None
    limits: tuple[Limit, ...] | None = None
    checks: tuple[Check, ...] | None = Field(default=None, description="Several measures, each with its limits")


class ManualCheck(Strict):
    """Something that no record can prove, for the reviewer to confirm."""

    id: Name
    clause: Formula
    title: Wording


class RuleFile(Strict):
    """A rule set."""

    format: Literal["pmtaudit-rules/1"] = "pmtaudit-rules/1"
    name: Name | None = None
    extend: Text | None = Field(default=None, description="A built-in set, or the path of another rule file")
    basis: Wording | None = Field(default=None, description="The text that the rules follow")
    conventions: Conventions = Field(default_factory=Conventions)
    parameters: dict[str, Number] = Field(default_factory=dict, description="Figures that are not the standard's own")
    drop: tuple[Name, ...] = ()
    rules: tuple[RuleEntry, ...] = ()
    manual_checks: tuple[ManualCheck, ...] = ()
