"""The cells that each of the workbench's tables has, and a typed cell as its value.

They are the workbook's fields, read by the workbook's rules, so that what is pasted from Excel means the same in both.
"""

from dataclasses import replace
from datetime import time
from functools import lru_cache
from typing import Any

from pydantic import BaseModel

from pmtaudit.formats.workbook.cells import Column
from pmtaudit.formats.workbook.layout import SHEETS, Field, own_fields
from pmtaudit.language.problems import BadValue, InputError, Location, Problem
from pmtaudit.language.words import Language, Words, catalogue
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.validation import validated
from pmtaudit.service.workbench.job import TableName

NOWHERE = Location("")
READINGS_IN_A_CALIBRATION = ("radial_mm", "volume_cm3", "level_cm", "inner_radius_mm")
CALIBRATION_UNITS = ("MPa", "kPa", "kN/m2", "bar", "kgf/cm2", "mm", "cm", "cm3")

_SHEETS = {sheet.name: sheet for sheet in SHEETS}
# The model that checks each of the workbook's fields, with what else that model cannot do without.
_CHECKED_BY: dict[Field, tuple[type[BaseModel], dict[str, str]]] = {}


def _of_the_record(sheet: str, needs: dict[str, str], names: str) -> list[Field]:
    known = {field.name: field for field in own_fields(_SHEETS[sheet])}
    fields = [known[name] for name in names.split()]
    _CHECKED_BY.update(dict.fromkeys(fields, (_SHEETS[sheet].models[0], needs)))
    return fields


def _own(name: str, label: str, choices: tuple[str, ...] = ()) -> Field:
    """A cell that is no field of the record."""
    return Field(name, label, "text", choices)


_ID = {"id": "-"}
# In the order shown: what differs from test to test comes first.
_FIELDS: dict[TableName, list[Field]] = {
    "tests": [
        _own("hole", "borehole.id"),
        *_of_the_record("tests", _ID, "id depth_m"),
        _own("probe", "test.probe"),
        *_of_the_record(
            "tests",
            _ID,
            "ground.class ground.rock_type ground.quality ground.discontinuities design_pressure_mpa drilled_at"
            " started_at ground.wall probe_after_test gauge_height_m water_level_m hole_diameter_mm ground.inspected_by"
            " ground.rqd_percent loading.control loading.pattern loading.large_cycles reported.poisson_ratio standard"
            " approach readings.corrected readings.step_period_s readings.first_level_cm drilling_log remarks"
            " other_tests photos",
        ),
    ],
    "holes": _of_the_record(
        "boreholes",
        _ID,
        "drilling location.description location.latitude location.longitude location.elevation_m inclination_deg",
    ),
    "probes": _of_the_record(
        "probes",
        _ID,
        "id model type measures diameter_mm length_mm max_diameter_mm capacity_mpa medium gauge_at resolution_mm"
        " arm_angles_deg rubber_area_cm2 cells volume_cm3 resolution_cm3 standpipe_area_cm2 first_level_cm",
    ),
    "calibrations": [
        _own("probe", "test.probe"),
        *_of_the_record("calibrations", {"kind": "membrane"}, "kind at method instrument inflations"),
        *_of_the_record("pipes", {}, "inner_diameter_mm"),
        _own("results", "derived.results"),
        _own("unit", "cell.unit", CALIBRATION_UNITS),
        _own("reading", "cell.reading", READINGS_IN_A_CALIBRATION),
    ],
    "changes": [_own("probe", "test.probe"), *_of_the_record("changes", {"part": "membrane"}, "part at")],
    "project": _of_the_record(
        "project",
        {"format": RECORD_FORMAT},
        "project.name project.job_number project.client project.contractor project.tester project.engineer"
        " project.logo",
    ),
    "deviations": [*_of_the_record("deviations", {}, "rule reason"), _own("test", "cell.test")],
}
FIELDS = {table: {field.name: field for field in fields} for table, fields in _FIELDS.items()}


def is_of_the_record(field: Field) -> bool:
    return field in _CHECKED_BY


def label_of(field: Field, words: Words) -> str:
    return words("workbench", field.label) if field.label in catalogue("workbench") else words.field(field.label)


def put(data: dict[str, Any], name: str, value: object) -> dict[str, Any]:
    """At a dotted path, such as `ground.class`."""
    *owners, last = name.split(".")
    part = data
    for owner in owners:
        part = part.setdefault(owner, {})
    part[last] = value
    return data


@lru_cache(maxsize=20_000)
def value_of(field: Field, text: str, language: Language) -> object:
    """None for a blank, and a `Problem` for what the record would refuse. A time of day without a date is a `time`."""
    words = Words(language)
    label, (model, needs) = label_of(field, words), _CHECKED_BY[field]
    try:
        value = Column(field, label, field.unit, words).value(text, NOWHERE)
        if not isinstance(value, time):
            validated(model, put(dict(needs), field.name, value), Location)
    except BadValue as error:
        return error.at(NOWHERE).problems[0]
    except InputError as error:
        problem: Problem = error.problems[0]
        return replace(problem, details=problem.details | {"name": label})
    return value
