"""The readings of AGS's PRTD, PMTD and PMMD groups."""

import sys
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from pmtaudit.formats.ags.groups import Group
from pmtaudit.language.problems import BadValue, InputError, Location, Problem
from pmtaudit.parsing.cells import parse_column
from pmtinterpret.basics.types import Floats

_NUMBERED = range(1, 7)
# Each family of columns is in order of preference. Names are without the group's prefix.
MEAN_PRESSURES = ("TPCA", "TPC", "PRES")
CELL_PRESSURES = tuple(f"TPC{n}" for n in _NUMBERED)
MEAN_DISPLACEMENTS = ("ARMA", "SAME")
ARM_FAMILIES = tuple(tuple(f"{family}{n}" for n in _NUMBERED) for family in ("SA", "ARM", "AX"))
PORE_PRESSURES = ("PPA", "PPB")
MENARD_SECONDS = (1, 15, 30, 60)
UNITS = {
    **dict.fromkeys((*MEAN_PRESSURES, *CELL_PRESSURES, *PORE_PRESSURES, "CP"), "MPa"),
    **dict.fromkeys((*MEAN_DISPLACEMENTS, *(name for family in ARM_FAMILIES for name in family)), "mm"),
    **{f"{symbol}{s:02}S": unit for symbol, unit in (("P", "MPa"), ("V", "cm3")) for s in MENARD_SECONDS},
    "VOL": "cm3",
    "CVOL": "cm3",
    "TIME": "s",
    "SEQ": "",
}
_TAKES_UNIT_OF = {"TPCA": CELL_PRESSURES, "ARMA": ARM_FAMILIES[1]}


@dataclass(frozen=True)
class AgsReadings:
    """The record's readings and the column behind each arm; and each reading's line, own number and label."""

    data: dict[str, Any] = field(default_factory=dict)
    lines: list[int] = field(default_factory=list)
    arms: list[str] = field(default_factory=list)
    sequence: list[float] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)


@dataclass
class TestRows:
    """One test's numeric columns, gathered a block of rows at a time. Blanks are NaN."""

    blocks: list[tuple[dict[str, Floats], np.typing.NDArray[np.intp]]] = field(default_factory=list)
    labels: dict[int, str] = field(default_factory=dict)  # by line

    def add(self, group: Group, lines: list[int], rows: list[list[str]], notices: list[Problem]) -> None:
        columns = {}
        for heading, cells in zip(group.headings, zip(*rows, strict=True), strict=True):
            name = heading.removeprefix(f"{group.name}_")
            if name == "REM" and any(cells):
                self.labels.update(zip(lines, map(sys.intern, map(str.strip, cells)), strict=True))
            if name in UNITS and any(cells):
                try:
                    column = parse_column(cells, _unit(group, name, notices), UNITS[name], heading)
                except BadValue as error:
                    raise error.at(Location(group.file, group.units_line or group.line)) from None
                for index, fault in column.faults.items():
                    raise fault.at(Location(group.file, lines[index]))
                if not np.isnan(column.values).all():
                    columns[name] = column.values
        self.blocks.append((columns, np.array(lines)))

    def readings(self, file: str, notices: list[Problem]) -> AgsReadings:
        lines = np.concatenate([lines for _, lines in self.blocks])
        names = sorted({name for columns, _ in self.blocks for name in columns})
        table = {
            name: np.concatenate([columns.get(name, np.full(len(at), np.nan)) for columns, at in self.blocks])
            for name in names
        }
        # A column of zeros is an instrument that was not there.
        idle = [name for name, values in table.items() if name != "SEQ" and not np.nan_to_num(values).any()]
        table = {name: values for name, values in table.items() if name not in idle}
        if idle:
            notices.append(Problem("columns-of-zeros", Location(file, int(lines[0])), {"names": ", ".join(idle)}))
        pressures, volumes = _menard_columns(table)
        pressure = _preferred(table, (*MEAN_PRESSURES, *pressures), CELL_PRESSURES)
        if pressure is None:
            return AgsReadings()
        read = ~np.isnan(pressure)
        # So is one that is mostly blank.
        table = {name: values for name, values in table.items() if (~np.isnan(values[read])).mean() > 0.5}
        arms = _fullest_family(table)
        mean, volume = _preferred(table, MEAN_DISPLACEMENTS, ()), _preferred(table, ("VOL", *volumes), ())
        if mean is not None and arms:
            mean = np.where(np.isnan(mean), np.mean(list(arms.values()), axis=0).round(9), mean)
        needed = [mean] if mean is not None else list(arms.values()) or ([] if volume is None else [volume])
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

        whole_arms = {name: arm for name, values in arms.items() if (arm := whole(values))}
        series = {
            "time_s": whole(table.get("TIME")),
            "pressure_mpa": whole(pressure),
            "arms_mm": list(whole_arms.values()),
            "radial_mm": whole(mean),
            "volume_cm3": None if arms or mean is not None else whole(volume),
            "pore_pressure_mpa": whole(_preferred(table, (), PORE_PRESSURES)),
            "corrected": pressures in ((), ("CP",)),
        }
        kept_lines = lines[order].tolist()
        return AgsReadings(
            {name: values for name, values in series.items() if values},
            kept_lines,
            list(whole_arms),
            whole(table.get("SEQ")) or [],
            [self.labels.get(line, "") for line in kept_lines] if self.labels else [],
        )


def _menard_columns(table: dict[str, Floats]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The corrected pressure and volume or, without both, the last that were read in each step."""
    if "CP" in table and "CVOL" in table:
        return ("CP",), ("CVOL",)
    pressures, volumes = (
        tuple(name for s in reversed(MENARD_SECONDS) if (name := f"{symbol}{s:02}S") in table) for symbol in "PV"
    )
    return pressures, volumes


def _fullest_family(table: dict[str, Floats]) -> dict[str, Floats]:
    """The columns that see most of the wall. An axis is the mean of two opposite arms."""
    given = [[name for name in family if name in table] for family in ARM_FAMILIES]
    fullest = max(given, key=lambda names: sum(2 if name.startswith("AX") else 1 for name in names))
    return {name: table[name] for name in fullest}


def _unit(group: Group, name: str, notices: list[Problem]) -> str:
    heading = f"{group.name}_{name}"
    unit = group.unit(heading) if UNITS[name] else ""
    if not unit:
        # A user-defined mean often has no unit. It is in the unit of the columns that it is the mean of.
        parts = [f"{group.name}_{part}" for part in _TAKES_UNIT_OF.get(name, ())]
        units = {group.unit(part) for part in parts if part in group.headings} - {""}
        if len(units) == 1:
            unit, where = units.pop(), Location(group.file, group.units_line or group.line)
            if (notice := Problem("unit-inherited", where, {"name": heading, "unit": unit})) not in notices:
                notices.append(notice)
    return unit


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
