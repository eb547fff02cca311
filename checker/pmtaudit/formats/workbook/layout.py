"""The workbook's sheets and fields, worked out from the record's models so that none can be forgotten.

A sheet is known by its marker cell, and a field by its name beside the label. Sheets and labels may thus be renamed.
"""

import typing
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from typing import Literal

from pydantic import BaseModel

from pmtaudit.language.words import unit_of
from pmtaudit.record.annotations import leaves_of, models_in
from pmtaudit.record.apparatus import Calibration, Change, Pipe, Probe
from pmtaudit.record.assessments import AnyAssessment, FrictionStage, YieldPoint
from pmtaudit.record.model import Borehole, Deviation, Record, ReportedModulus, Test
from pmtaudit.record.readings import SERIES, Exclusion

MARKER = "pmtaudit:"
NUMBER = "no"  # the field that numbers an item which has no id and runs over several rows

Shape = Literal["value", "text", "moment", "flag", "json", "numbers", "texts", "range-end", "series"]


@dataclass(frozen=True)
class Field:
    """`name` is the dotted path from the sheet's item, and `label` its key among the messages."""

    name: str
    label: str
    shape: Shape
    choices: tuple[str, ...] = ()

    @property
    def unit(self) -> str:
        return unit_of(self.name.removesuffix(".from").removesuffix(".to"))


@dataclass(frozen=True)
class Sheet:
    """One list of the record. A form has an item in each column; a table has one in each row or run of rows."""

    name: str
    item: str
    models: tuple[type[BaseModel], ...]
    form: bool
    parent: "Sheet | None" = None
    path: str = ""

    @property
    def identifier(self) -> str | None:
        if "id" in self.models[0].model_fields:
            return "id"
        return NUMBER if any(field.shape == "series" for field in own_fields(self)) else None

    @property
    def ancestors(self) -> list["Sheet"]:
        return [*self.parent.ancestors, self.parent] if self.parent else []

    @property
    def fields(self) -> list[Field]:
        """The items that it belongs to, then its own."""
        owners = [Field(up.item, f"{up.item}.{up.identifier}", "text") for up in self.ancestors]
        number = [Field(NUMBER, f"{self.item}.{NUMBER}", "text")] if self.identifier == NUMBER else []
        return [*owners, *number, *own_fields(self)]


PROJECT = Sheet("project", "record", (Record,), form=True)
_PROBES = Sheet("probes", "probe", (Probe,), True, None, "probes")
_CALIBRATIONS = Sheet("calibrations", "calibration", (Calibration,), False, _PROBES, "calibrations")
_BOREHOLES = Sheet("boreholes", "borehole", (Borehole,), True, None, "boreholes")
TESTS = Sheet("tests", "test", (Test,), True, _BOREHOLES, "tests")
DEVIATIONS = Sheet("deviations", "deviation", (Deviation,), False, TESTS, "deviations")
_ASSESSMENTS = Sheet("assessments", "assessment", typing.get_args(AnyAssessment), True, None, "assessments")
SHEETS = (
    PROJECT,
    _PROBES,
    Sheet("changes", "change", (Change,), False, _PROBES, "changes"),
    _CALIBRATIONS,
    Sheet("pipes", "pipe", (Pipe,), False, _CALIBRATIONS, "pipes"),
    _BOREHOLES,
    TESTS,
    Sheet("moduli", "modulus", (ReportedModulus,), False, TESTS, "reported.moduli"),
    Sheet("exclusions", "exclusion", (Exclusion,), False, TESTS, "readings.excluded"),
    DEVIATIONS,
    _ASSESSMENTS,
    Sheet("points", "point", (YieldPoint,), False, _ASSESSMENTS, "points"),
    Sheet("stages", "stage", (FrictionStage,), False, _ASSESSMENTS, "stages"),
)
_ON_READINGS_SHEETS = {f"readings.{name}" for name in (*SERIES, "arms_mm")}


@cache
def own_fields(sheet: Sheet) -> tuple[Field, ...]:
    merged: dict[str, Field] = {}
    for model in sheet.models:
        for field in _flattened(model, "", sheet):
            choices = merged[field.name].choices if field.name in merged else ()
            merged[field.name] = Field(
                field.name, field.label, field.shape, tuple(dict.fromkeys(choices + field.choices))
            )

    def rank(field: Field) -> int:
        leading = field.name in ("id", "kind", "inner_diameter_mm")
        return (
            3
            if field.name.endswith("extra")
            else 0
            if leading
            else 2
            if field.shape == "series" or field.name.startswith("reported.")
            else 1
        )

    return tuple(sorted(merged.values(), key=rank))


def _flattened(model: type[BaseModel], prefix: str, sheet: Sheet) -> Iterator[Field]:
    for attribute, info in model.model_fields.items():
        name = prefix + (info.alias or attribute)
        label = ".".join(f"{sheet.item}.{name}".split(".")[-2:])
        leaves, inner = list(leaves_of(info.annotation)), list(models_in(info.annotation))
        choices = tuple(leaf for leaf in leaves if isinstance(leaf, str))
        if name in _ON_READINGS_SHEETS or (inner and tuple in leaves):
            continue
        if attribute in ("extra", "columns"):
            yield Field(name, label, "json")
        elif inner:
            yield from _flattened(inner[0], f"{name}.", sheet)
        elif tuple in leaves and Ellipsis not in leaves:
            yield from (Field(f"{name}.{end}", f"{label}.{end}", "range-end") for end in ("from", "to"))
        elif tuple in leaves:
            numbers: Shape = "numbers" if sheet.form or int in leaves else "series"
            yield Field(name, label, numbers if float in leaves or int in leaves else "texts", choices)
        else:
            number = float in leaves or int in leaves
            shape: Shape = (
                "moment" if datetime in leaves else "flag" if bool in leaves else "value" if number else "text"
            )
            yield Field(name, label, shape, choices)
