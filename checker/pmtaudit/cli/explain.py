"""`pmtaudit rules` and `pmtaudit schema`."""

from collections.abc import Iterator
from importlib.resources import files
from typing import Annotated, Literal

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import emit, refusing
from pmtaudit.facts import FACTS
from pmtaudit.language.problems import InputError, Location, nearest
from pmtaudit.language.words import Words, figure, printable
from pmtaudit.rules.compiled import Limit, Rule, RuleSet
from pmtaudit.rules.loading import BUILT_IN, load_rules
from pmtaudit.rules.wording import fact_label


def rules(
    rule_id: Annotated[str | None, typer.Argument(metavar="[ID]", help="The rule to explain.")] = None,
    rule_set: shared.Rules = None,
    facts: Annotated[bool, typer.Option("--facts", help="List what a rule file can measure.")] = False,
    lang: shared.Lang = "en",
) -> None:
    """List the rules, or explain one."""
    with refusing(lang) as words:
        sets = [load_rules(name) for name in ([rule_set] if rule_set else BUILT_IN)]
        known = {rule.id: (rule, each) for each in reversed(sets) for rule in each.rules}
        if facts:
            lines = list(_facts(words))
        elif rule_id is None:
            lines = list(_listed(sets, words))
        elif rule_id in known:
            lines = list(_explained(*known[rule_id], words))
            holders = [each.name for each in sets if any(rule.id == rule_id for rule in each.rules)]
            lines.append(words("findings", "labelled", label=words("findings", "in-sets"), text=", ".join(holders)))
        else:
            raise InputError("unknown-rule", Location("pmtaudit rules"), name=rule_id, nearest=nearest(rule_id, known))
        emit(f"{printable(line)}\n" for line in lines)


def _listed(sets: list[RuleSet], words: Words) -> Iterator[str]:
    """A built-in set is listed without the rules of values-only, which all of them share."""
    common = {rule.id for rule in sets[-1].rules} if len(sets) > 1 else set()
    for each in sets:
        yield each.name + (f" = {sets[-1].name} +" if each is not sets[-1] else "")
        for rule in each.rules:
            if each is sets[-1] or rule.id not in common:
                title = rule.title.in_language(words.language)
                yield f"  {rule.id:24} {rule.clause:17} {words.choice(rule.level):9} {title}"
        yield ""


def _facts(words: Words) -> Iterator[str]:
    for fact in sorted(FACTS.values(), key=lambda fact: (fact.scope != "test", fact.scope, fact.name)):
        notes = [fact.unit, " | ".join(fact.choices), words("findings", "several") if fact.many else "", *fact.names]
        notes += [f".{way}" for way in fact.ways]
        yield f"{fact.name:36} {fact.scope:10} {fact.kind:6} {fact_label(fact, words)}" + "".join(
            f" [{note}]" for note in notes if note
        )


def _explained(rule: Rule, rule_set: RuleSet, words: Words) -> Iterator[str]:
    def line(key: str, text: str) -> str:
        return words("findings", "labelled", label=words("findings", key), text=text)

    yield f"{rule.id}: {rule.title.in_language(words.language)}"
    yield f"{words('findings', 'clause', clause=rule.clause)}, {words.choice(rule.level)}"
    if rule.applies:
        yield line("applies", rule.applies.text)
    if rule.requires:
        yield line("requires", words.series([fact_label(fact, words) for fact in rule.requires]))
    for check in rule.checks:
        measure = (
            f"{fact_label(check.fact, words)} ({check.fact.name})"
            if check.fact
            else check.expression and check.expression.text
        )
        yield line("measures", f"{measure}{f' [{check.unit}]' if check.unit else ''}")
        yield from (f"  {_limit(limit, words)}" for limit in check.limits)
    if used := [f"{name} = {figure(value, 6)}" for name, value in rule_set.parameters.items() if name in rule.names]:
        yield line("parameters", ", ".join(used))
    if headings := [each.in_language(words.language) for each in (rule.entry.heading, *rule.headings.values()) if each]:
        yield line("headed", words("findings", "semicolon").join(dict.fromkeys(headings)))
    if action := rule.action.in_language(words.language):
        yield line("put-right", action)
    if basis := rule_set.basis.in_language(words.language):
        yield line("basis", basis)


def _limit(limit: Limit, words: Words) -> str:
    bounds = [f"{sign} {bound.text}" for sign, bound in (("≥", limit.at_least), ("≤", limit.at_most)) if bound]
    allowed = ", ".join(bounds) or " / ".join(
        figure(one) if isinstance(one, float) else words.choice(one) for one in limit.one_of
    )
    return f"{allowed}  ({words('findings', 'when')} {limit.when.text})" if limit.when else allowed


def schema(name: Annotated[Literal["record", "result", "rules", "review"], typer.Argument()] = "record") -> None:
    """Print a published JSON Schema."""
    emit([files("pmtaudit.schemas").joinpath(f"{name}.schema.json").read_text("utf-8")], for_a_program=True)
