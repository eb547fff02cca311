"""The readings of AGS's PRTD and PMTD groups."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pmtaudit.formats.ags.groups import Group
from pmtaudit.language.problems import BadValue, InputError, Location, Problem
from pmtaudit.parsing.numbers import parse_column
from pmtaudit.parsing.units import Dimension, converted_series, unit_factor
from pmtinterpret.basics.types import Floats

_NUMBERED = range(1, 7)
# Each family of columns is in order of preference. Names are without the group's prefix.
MEAN_PRESSURES = ("TPCA", "TPC", "PRES")
CELL_PRESSURES = tuple(f"TPC{n}" for n in _NUMBERED)
MEAN_DISPLACEMENTS = ("ARMA", "SAME")
ARM_FAMILIES = tuple(tuple(f"{family}{n}" for n in _NUMBERED) for family in ("SA", "ARM", "AX"))
PORE_PRESSURES = ("PPA", "PPB")
DIMENSIONS: dict[str, Dimension | None] = {
    **dict.fromkeys((*MEAN_PRESSURES, *CELL_PRESSURES, *PORE_PRESSURES), "pressure"),
    **dict.fromkeys((*MEAN_DISPLACEMENTS, *(name for family in ARM_FAMILIES for name in family)), "length"),
    "VOL": "volume",
    "TIME": "time",
    "SEQ": None,
}
_TAKES_UNIT_OF = {"TPCA": CELL_PRESSURES, "ARMA": ARM_FAMILIES[1]}


@dataclass
class TestRows:
    """One test's numeric columns, gathered a block of rows at a time. Blanks are NaN."""

    blocks: list[tuple[dict[str, Floats], Sequence[int]]] = field(default_factory=list)

    def add(self, group: Group, lines: list[int], rows: list[list[str]], notices: list[Problem]) -> None:
        columns = {}
        for heading, cells in zip(group.headings, zip(*rows, strict=True), strict=True):
            name = heading.removeprefix(f"{group.name}_")
            if name in DIMENSIONS and any(cells):
                try:
                    values = parse_column(cells)
                except BadValue as error:
                    raise error.at(Location(group.file, lines[int(str(error.details["index"]))])) from None
                if not np.isnan(values).all():
                    columns[name] = converted_series(values, _factor(group, name, notices))
        self.blocks.append((columns, np.array(lines)))  # type: ignore[arg-type]

    def readings(self, file: str, notices: list[Problem]) -> tuple[dict[str, Any], list[int]]:
        """The record's readings, and the line of each."""
        lines = np.concatenate([lines for _, lines in self.blocks])
        names = {name for columns, _ in self.blocks for name in columns}
        table = {
            name: np.concatenate([columns.get(name, np.full(len(at), np.nan)) for columns, at in self.blocks])
            for name in names
        }
        pressure = _preferred(table, MEAN_PRESSURES, CELL_PRESSURES)
        if pressure is None:
            return {}, []
        read = ~np.isnan(pressure)
        # A column that is mostly blank is an instrument that was not there.
        table = {name: values for name, values in table.items() if (~np.isnan(values[read])).mean() > 0.5}
        family = next((family for family in ARM_FAMILIES if table.keys() & family), ())
        mean = _preferred(table, MEAN_DISPLACEMENTS, ())
        arms = [table[name] for name in family if name in table]
        if mean is not None and arms:
            mean = np.where(np.isnan(mean), np.mean(arms, axis=0).round(9), mean)
        needed = [mean] if mean is not None else arms or ([table["VOL"]] if "VOL" in table else [])
        keep = read & ~np.isnan(np.sum(needed, axis=0)) if needed else read
        if (dropped := read & ~keep).any():
            notices.append(
                Problem("rows-skipped", Location(file, int(lines[dropped][0])), {"count": int(dropped.sum())})
            )
        order = np.flatnonzero(keep)
        if "SEQ" in table and not np.isnan(table["SEQ"][order]).any():
            order = order[np.argsort(table["SEQ"][order], kind="stable")]
            if len(repeats := np.flatnonzero(np.diff(table["SEQ"][order]) == 0)):
                raise InputError("ags-repeated-row", Location(file, int(lines[order[repeats[0] + 1]])))

        def whole(values: Floats | None) -> list[float] | None:
            return None if values is None or np.isnan(values[order]).any() else values[order].tolist()

        series = {
            "time_s": whole(table.get("TIME")),
            "pressure_mpa": whole(pressure),
            "arms_mm": [arm for arm in map(whole, arms) if arm],
            "radial_mm": whole(mean),
            "volume_cm3": None if arms or mean is not None else whole(table.get("VOL")),
            "pore_pressure_mpa": whole(_preferred(table, (), PORE_PRESSURES)),
        }
        return {name: values for name, values in series.items() if values} | {"corrected": True}, lines[order].tolist()


def _factor(group: Group, name: str, notices: list[Problem]) -> float:
    dimension, heading = DIMENSIONS[name], f"{group.name}_{name}"
    if dimension is None:
        return 1.0
    where, unit = Location(group.file, group.units_line or group.line), group.unit(heading)
    if not unit:
        # A user-defined mean often has no unit. It is in the unit of the columns that it is the mean of.
        parts = [f"{group.name}_{part}" for part in _TAKES_UNIT_OF.get(name, ())]
        units = {group.unit(part) for part in parts if part in group.headings} - {""}
        if len(units) == 1:
            unit = units.pop()
            if (notice := Problem("unit-inherited", where, {"name": heading, "unit": unit})) not in notices:
                notices.append(notice)
    try:
        return unit_factor(unit, dimension, heading)
    except BadValue as error:
        raise error.at(where) from None


def _preferred(table: dict[str, Floats], means: tuple[str, ...], parts: tuple[str, ...]) -> Floats | None:
    """The first of `means` that is given in each row, or else the mean of `parts`."""
    choices = [table[name] for name in means if name in table]
    if given := [table[name] for name in parts if name in table]:
        count = (~np.isnan(given)).sum(axis=0)
        choices.append(np.where(count, np.nansum(given, axis=0) / np.maximum(count, 1), np.nan).round(9))
    if not choices:
        return None
    values = choices[0]
    for fallback in choices[1:]:
        values = np.where(np.isnan(values), fallback, values)
    return values
