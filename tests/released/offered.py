"""Every name that a program may rely on, a line each. A release stores its list:

python -m tests.released.offered > tests/released/stored/VERSION/names.txt
"""

import inspect
import json
import typing

import typer

import pmtaudit
import pmtinterpret
from pmtaudit.cli.app import app
from pmtaudit.facts import FACTS
from pmtaudit.rules.loading import BUILT_IN, load_rules
from pmtaudit.service.web.api import router
from tests.support.helpers import ROOT


def _python(package):
    for name in package.__all__:
        offered, full = getattr(package, name), f"{package.__name__}.{name}"
        yield full
        if not callable(offered) or (inspect.isclass(offered) and issubclass(offered, Exception)):
            continue
        for position, argument in enumerate(inspect.signature(offered).parameters.values()):
            yield f"{full}({argument.name})" + ("" if argument.kind is argument.KEYWORD_ONLY else f" at {position}")
        returned = None if inspect.isclass(offered) else typing.get_type_hints(offered)["return"]
        if hasattr(returned, "__dataclass_fields__"):
            members = {*returned.__dataclass_fields__, *dir(returned)}
            yield from (f"{full}().{member}" for member in members if not member.startswith("_"))


def _options(command, words=()):
    for parameter in command.params:
        yield from (" ".join([*words, option]) for option in parameter.opts if option.startswith("-"))
    yield " ".join([*words, "--help"])
    for name, inner in getattr(command, "commands", {}).items():
        yield from _options(inner, (*words, name))


def _schema(node, name):
    if isinstance(node, dict):
        yield from (f"schema {name} {field}" for field in node.get("properties", ()))
        yield from (f"schema {name} value {value}" for value in node.get("enum", ()))
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _schema(inner, name)


def offered_names():
    names = {*_python(pmtaudit), *_python(pmtinterpret), *_options(typer.main.get_command(app))}
    names |= {f"fact {name}" for name in FACTS}
    names |= {f"route {method} {route.path}" for route in router.routes for method in route.methods}
    for rules in map(load_rules, BUILT_IN):
        names |= {f"rule {rule.id}" for rule in (*rules.rules, *rules.manual_checks)}
        names |= {f"parameter {name}" for name in rules.parameters}
    for path in (ROOT / "schemas").glob("*.schema.json"):
        names |= set(_schema(json.loads(path.read_text("utf-8")), path.name.partition(".")[0]))
    return names


if __name__ == "__main__":
    print("\n".join(sorted(offered_names())))
