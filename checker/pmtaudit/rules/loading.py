"""Loading a built-in rule set, or a user's file that extends one."""

from functools import cache, partial
from importlib.resources import files
from pathlib import Path
from typing import get_args

import yaml

from pmtaudit.analysis.conventions import Conventions
from pmtaudit.facts import FACTS
from pmtaudit.language.problems import InputError, Location, excerpt, nearest
from pmtaudit.language.words import SafeLoader
from pmtaudit.parsing.yaml_text import YamlText
from pmtaudit.record.model import RuleSetName
from pmtaudit.record.validation import validated
from pmtaudit.rules.compiled import Rule, RuleCompiler, RuleSet
from pmtaudit.rules.model import RuleEntry, RuleFile, Wording

BUILT_IN: tuple[str, ...] = get_args(RuleSetName)
_NOTHING = RuleSet("", "", Wording(), Conventions(), {}, (), ())


def load_rules(name_or_path: str) -> RuleSet:
    return (
        built_in_rules(name_or_path)
        if name_or_path in BUILT_IN
        else _from_file(Path(name_or_path), (), Location(name_or_path))
    )


@cache
def built_in_rules(name: str) -> RuleSet:
    text = YamlText(files("pmtaudit.schemas").joinpath("rules", f"{name}.yaml").read_text("utf-8"), f"{name}.yaml")
    # A test holds these files to the checks that users' files get, so the quicker loader will do.
    file = validated(RuleFile, yaml.load(text.text, SafeLoader), text)
    return _extended(built_in_rules(file.extend) if file.extend else _NOTHING, file, text, name)


def _from_file(path: Path, extending: tuple[Path, ...], named_at: Location) -> RuleSet:
    if not path.is_file():
        raise InputError("unknown-rule-set", named_at, name=excerpt(path.as_posix()), known=", ".join(BUILT_IN))
    if path.resolve() in extending:
        raise InputError("circular-extend", named_at)
    text = YamlText.read(path)
    file = validated(RuleFile, text.parse(), text)
    base = _NOTHING
    if file.extend in BUILT_IN:
        base = built_in_rules(file.extend)
    elif file.extend:
        base = _from_file(path.parent / file.extend, (*extending, path.resolve()), text("/extend"))
    if file.name in BUILT_IN:
        raise InputError("reserved-name", text("/name"), name=file.name)
    return _extended(base, file, text, path.name, path.as_posix())


def _extended(base: RuleSet, file: RuleFile, text: YamlText, name: str, origin: str | None = None) -> RuleSet:
    parameters = base.parameters | file.parameters
    rules: dict[str, Rule] = {rule.id: rule for rule in base.rules}
    for index, dropped in enumerate(file.drop):
        if rules.pop(dropped, None) is None:
            raise InputError("unknown-rule", text(f"/drop/{index}"), name=dropped, nearest=nearest(dropped, rules))
    seen = set()
    for index, entry in enumerate(file.rules):
        if entry.id in seen:
            raise InputError("repeated-id", text(f"/rules/{index}/id"), name=entry.id)
        seen.add(entry.id)
        if entry.id in rules:
            entry = _changed(rules[entry.id].entry, entry)
        elif entry.title is None and rules:
            raise InputError(
                "unknown-rule-to-change", text(f"/rules/{index}/id"), name=entry.id, nearest=nearest(entry.id, rules)
            )
        rules[entry.id] = RuleCompiler(parameters, partial(_within, text, f"/rules/{index}")).rule(entry)
    used = {name for rule in rules.values() for name in rule.names}
    for parameter in file.parameters:
        # A misspelt parameter would leave the limit that it meant to change as it was.
        if parameter in FACTS or parameter not in used | base.parameters.keys():
            raise InputError(
                "unused-parameter",
                text(f"/parameters/{parameter}"),
                name=parameter,
                nearest=nearest(parameter, base.parameters),
            )
    if all(rule.level == "advice" for rule in rules.values()):
        raise InputError("no-rules", text(""))
    conventions = base.conventions.model_copy(update=file.conventions.model_dump(exclude_unset=True))
    manual = {check.id: check for check in (*base.manual_checks, *file.manual_checks)}
    return RuleSet(
        file.name or name,
        origin or name,
        file.basis or base.basis,
        conventions,
        parameters,
        tuple(rules.values()),
        tuple(manual.values()),
        (*base.lineage, file.name or name),
    )


def _within(text: YamlText, outer: str, pointer: str) -> Location:
    return text(outer + pointer)


def _changed(entry: RuleEntry, changes: RuleEntry) -> RuleEntry:
    update = {name: getattr(changes, name) for name in changes.model_fields_set}
    if "checks" in update:
        update = {"measure": None, "limits": None} | update
    elif "measure" in update:
        update = {"checks": None} | update
    # The inherited headings say how the inherited rule fails, which may not be how this one does.
    if update.keys() & {"title", "heading", "requires", "measure", "limits", "checks"}:
        update = {"heading": None, "headings": None} | update
    return entry.model_copy(update=update)
