"""Plain data to a checked model, with each fault at its place in the user's file."""

import typing
from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from pmtaudit.files.limits import enforce
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, escape_pointer, excerpt, nearest
from pmtaudit.record.annotations import models_in
from pmtaudit.record.model import Record

Locate = Callable[[str], Location]
M = TypeVar("M", bound=BaseModel)

MOST_PROBLEMS = 10
_CODES = {
    "missing": "field-missing",
    "union_tag_not_found": "kind-missing",
    "literal_error": "not-a-choice",
    "union_tag_invalid": "not-a-choice",
    "greater_than_equal": "too-small",
    "less_than_equal": "too-large",
    "tuple_type": "not-a-list",
    "list_type": "not-a-list",
    "too_long": "too-many-items",
    "model_type": "not-an-object",
    "model_attributes_type": "not-an-object",
    "dict_type": "not-an-object",
    "string_type": "not-text",
    "string_unicode": "not-text",
    "string_too_long": "text-too-long",
    "bool_type": "not-yes-or-no",
    "bool_parsing": "not-yes-or-no",
    "int_from_float": "not-whole",
}


def validated(model: type[M], data: object, locate: Locate) -> M:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems: dict[tuple[str, str], Problem] = {}
        for detail in error.errors(include_url=False)[:1000]:
            # One cause in many places is told once, at the first.
            cause = detail["type"], ".".join(part for part in detail["loc"] if isinstance(part, str))
            if cause not in problems and len(problems) < MOST_PROBLEMS and detail["type"] != "too_short":
                problems[cause] = _problem(model, detail, locate)
        found = list(problems.values()) or [_problem(model, error.errors()[0], locate)]
        misspelt = {problem.details["nearest"] for problem in found if problem.code == "unknown-field"}
        found = [p for p in found if not (p.code == "field-missing" and p.details["name"] in misspelt)]
        raise InputError.of(found) from None


def build_record(data: object, locate: Locate) -> Record:
    record = validated(Record, data, locate)
    tests = [test for borehole in record.boreholes for test in borehole.tests]
    enforce("tests", len(tests) + len(record.assessments), locate(""))
    enforce("readings", sum(len(test.readings.pressure_mpa) for test in tests), locate(""))
    if problems := list(_broken_references(record, locate))[:MOST_PROBLEMS]:
        raise InputError.of(problems)
    return record


def record_data(record: Record) -> dict[str, Any]:
    """The record as plain JSON data, without what it does not say."""
    data = record.model_dump(mode="json", by_alias=True, exclude_defaults=True)
    return {"format": record.format, "standard": record.standard} | data


def _problem(model: type[BaseModel], detail: ErrorDetails, locate: Locate) -> Problem:
    path, owner = _follow(model, detail["loc"])
    pointer = "".join(f"/{escape_pointer(part)}" for part in path)
    name = next((part for part in reversed(path) if isinstance(part, str)), "")
    context = detail.get("ctx", {})
    if isinstance(bad := context.get("error"), BadValue):
        index = f"/{bad.details['index']}" if "index" in bad.details else ""
        return Problem(bad.code, locate(pointer + index), bad.details)
    if detail["type"] == "extra_forbidden":
        known = [field.alias or known for known, field in owner.model_fields.items()]
        return Problem("unknown-field", locate(pointer), {"name": excerpt(name), "nearest": nearest(name, known)})
    code = _CODES.get(detail["type"], "invalid-value")
    if code == "field-missing" and path and isinstance(path[-1], int):
        code = "not-a-range"
    if code == "too-small" and 0 < context["ge"] < 1:
        code = "not-positive"
    details = {
        "name": name or "/",
        "value": excerpt(context.get("tag", detail["input"])),
        "choices": str(context.get("expected") or context.get("expected_tags")).replace(" or ", ", ").replace("'", ""),
        "limit": f"{context.get('ge', context.get('le', context.get('max_length', 0))):g}",
    }
    return Problem(code, locate(pointer), dict(details))


def _follow(model: type[BaseModel], loc: tuple[int | str, ...]) -> tuple[list[int | str], type[BaseModel]]:
    """The path in the data, without the tags that pydantic adds for unions, and the model that owns its last field."""
    path: list[int | str] = []
    choices, owner = [model], model
    for part in loc:
        if isinstance(part, str) and len(choices) > 1:
            choices = [m for m in choices if part in typing.get_args(m.model_fields["kind"].annotation)]
            continue
        path.append(part)
        if isinstance(part, str) and choices:
            owner = choices[0]
            field = owner.model_fields.get(part)
            choices = list(models_in(field.annotation)) if field else []
    return path, owner


def _broken_references(record: Record, locate: Locate) -> Iterator[Problem]:
    def repeated(ids: Iterable[str], pointer: str) -> Iterator[Problem]:
        seen: set[str] = set()
        for index, name in enumerate(ids):
            if name in seen:
                yield Problem("repeated-id", locate(f"{pointer}/{index}/id"), {"name": name})
            seen.add(name)

    probes = [probe.id for probe in record.probes]
    yield from repeated(probes, "/probes")
    yield from repeated((borehole.id for borehole in record.boreholes), "/boreholes")
    yield from repeated((assessment.id for assessment in record.assessments), "/assessments")
    unknown: set[str] = set()
    for hole, borehole in enumerate(record.boreholes):
        yield from repeated((test.id for test in borehole.tests), f"/boreholes/{hole}/tests")
        for index, test in enumerate(borehole.tests):
            if test.probe is not None and test.probe not in probes and test.probe not in unknown:
                unknown.add(test.probe)
                details: dict[str, object] = {"name": test.probe, "known": excerpt(", ".join(probes)) or "-"}
                yield Problem("unknown-probe", locate(f"/boreholes/{hole}/tests/{index}/probe"), details)
