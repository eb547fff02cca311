"""Plain data to a checked model, with each fault at its place in the user's file."""

import re
import threading
import typing
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from pmtaudit.files.limits import enforce
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, escape_pointer, excerpt, nearest
from pmtaudit.record.annotations import models_in
from pmtaudit.record.model import Record
from pmtaudit.record.readings import Readings
from pmtaudit.record.submission import Draft

Locate = Callable[[str], Location]
M = TypeVar("M", bound=BaseModel)

MOST_PROBLEMS = 100
_BUILDING = threading.Lock()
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


def validated(model: type[M], data: object, locate: Locate, *, each_place: bool = False) -> M:
    """One cause in many places is told once, at the first, unless `each_place` is wanted."""
    with _BUILDING:  # models are built on first use, and a half-built one refuses valid data in another thread
        model.model_rebuild()
    try:
        return model.model_validate(data)
    except ValidationError as error:
        problems: dict[tuple[str, str], Problem] = {}
        for detail in error.errors(include_url=False)[:1000]:
            cause = detail["type"], ".".join(str(part) for part in detail["loc"] if each_place or isinstance(part, str))
            if cause not in problems and len(problems) < MOST_PROBLEMS and detail["type"] != "too_short":
                problems[cause] = _problem(model, detail, locate)
        found = list(problems.values()) or [_problem(model, error.errors()[0], locate)]
        misspelt = {problem.details["nearest"] for problem in found if problem.code == "unknown-field"}
        found = [p for p in found if not (p.code == "field-missing" and p.details["name"] in misspelt)]
        raise InputError.of(found) from None


def listed_in(owner: object, name: str) -> list[Any]:
    """A list in data that is not yet validated."""
    items = owner.get(name) if isinstance(owner, dict) else None
    return items if isinstance(items, list) else []


def record_of(draft: Draft) -> Record:
    """Refused with the reader's faults and the record's together, under the input's own labels."""
    faults = list(draft.faults)
    try:
        record = build_record(draft.data, draft.locate, each_place=draft.format == "workbook")
        if not faults:
            return record
    except InputError as error:
        told = {replace(fault.location, pointer=None) for fault in faults if fault.location.cell}
        found = (problem for problem in error.problems if replace(problem.location, pointer=None) not in told)
        faults += [_labelled(problem, draft.headings) for problem in found]
    raise InputError.of(faults[:MOST_PROBLEMS])


def _labelled(problem: Problem, labels: dict[str, str]) -> Problem:
    pointer, details = problem.location.pointer or "", dict(problem.details)
    label = labels.get(pointer) or labels.get(pointer.rpartition("/")[0] if pointer[-1:].isdigit() else "")
    if problem.code == "unequal-lengths":
        lengths = str(details["lengths"])
        details["lengths"] = re.sub(r"[a-z]\w+", lambda name: labels.get(f"{pointer}/{name[0]}", name[0]), lengths)
    elif problem.code == "kind-missing" and f"{pointer}/kind" in labels:
        return Problem("field-missing", problem.location, {"name": labels[f"{pointer}/kind"]})
    elif label and problem.code == "not-a-number" and not details["value"]:
        return Problem("field-missing", problem.location, {"name": label})
    elif label and problem.code == "unknown-field":
        return Problem("not-for-this-kind", problem.location, {"name": label})
    elif label and "name" in details and problem.code not in ("repeated-id", "unknown-probe"):
        details["name"] = label
    return replace(problem, details=details)


def build_record(data: object, locate: Locate, *, each_place: bool = False) -> Record:
    record = validated(Record, data, locate, each_place=each_place)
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
            yield from broken_exclusions(test.readings, f"/boreholes/{hole}/tests/{index}/readings/excluded", locate)
            if test.probe is not None and test.probe not in probes and test.probe not in unknown:
                unknown.add(test.probe)
                details: dict[str, object] = {"name": test.probe, "known": excerpt(", ".join(probes)) or "-"}
                yield Problem("unknown-probe", locate(f"/boreholes/{hole}/tests/{index}/probe"), details)


def broken_exclusions(readings: Readings, pointer: str, locate: Locate) -> Iterator[Problem]:
    count, arms = len(readings.pressure_mpa), len(readings.arms_mm)
    for index, exclusion in enumerate(readings.excluded):
        here = f"{pointer}/{index}"
        if (exclusion.readings is None) == (exclusion.arm is None):
            yield Problem("exclusion-unclear", locate(here), {}, "claims")
        elif exclusion.readings and 0 < count < max(exclusion.readings):
            details: dict[str, object] = {"number": max(exclusion.readings), "count": count}
            yield Problem("no-such-reading", locate(f"{here}/readings"), details, "claims")
        elif exclusion.arm and count and exclusion.arm > arms:
            yield Problem("no-such-arm", locate(f"{here}/arm"), {"number": exclusion.arm, "count": arms}, "claims")
        elif exclusion.arm and len(readings.excluded_arms) == arms:
            yield Problem("every-arm-excluded", locate(f"{here}/arm"), {}, "claims")
            return
