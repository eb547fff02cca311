"""Which of a field sheet's columns follow from which. `formats/sums.py` does the sums."""

import re
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from pmtaudit.formats.sums import (
    Figures,
    RadiusFit,
    difference_checks,
    fit_radius,
    known_median,
    net_pressure_checks,
    standpipe_zero,
)
from pmtaudit.formats.tables.series.columns import Columns
from pmtaudit.formats.tables.vocabulary import MEANINGS, Role
from pmtaudit.parsing.cells import Figure, in_unit
from pmtaudit.parsing.units import dimension_of
from pmtaudit.record.submission import Restatement
from pmtinterpret.basics.types import Floats

KN_M2_PER_MPA = 1000
FINEST_RADIUS_MM = 1e-4
_DECIMALS = re.compile(r"(?:[.．]|,(?!\d{3}))(\d+)\D*$")
_CREEPING: tuple[Role, ...] = ("level", "volume", "radius", "radial")


@dataclass(frozen=True)
class Sheet:
    """The columns that could be read, by their roles."""

    columns: Columns

    def timed(self, role: Role) -> dict[float, int]:
        headings = self.columns.table.headings
        found = {s: c for c in self._sound(role) if (s := headings[c].seconds) is not None}
        return dict(sorted(found.items()))

    def untimed(self, role: Role) -> int | None:
        return next((c for c in self._sound(role) if self.columns.table.headings[c].seconds is None), None)

    def closing(self, role: Role) -> int | None:
        """The column that stands for the end of each step."""
        untimed = self.untimed(role)
        return untimed if untimed is not None else next(reversed(self.timed(role).values()), None)

    def _sound(self, role: Role) -> list[int]:
        columns = self.columns
        return [c for c in columns.table.columns(role) if c in columns.values and c not in columns.faults]

    def __getitem__(self, column: int) -> Floats:
        return self.columns.values[column]

    def rounding(self, column: int) -> float:
        """Half a unit of the last digit that the column shows, in the record's unit."""
        heading = self.columns.table.headings[column]
        cells = (f"{cell:.10g}" if isinstance(cell, float) else str(cell) for cell in self.columns.cells(column)[:500])
        decimals = max((len(found[1]) for cell in cells if (found := _DECIMALS.search(cell))), default=0)
        unit = MEANINGS[heading.role].unit if heading.role else ""
        is_known = dimension_of(heading.unit) == dimension_of(unit)
        return in_unit(Figure(0.5 * 10.0**-decimals), heading.unit if is_known else unit, unit, heading.text)

    def figures(self, column: int) -> Figures:
        table = self.columns.table
        return Figures(self[column], self.rounding(column), lambda at: table.grid.place(table.rows[at], column))


@dataclass(frozen=True)
class RadiusScale:
    """The radius follows that `role`'s reading at so many `seconds` into each step."""

    role: Role
    seconds: float | None
    fit: RadiusFit


def radius_scale(sheet: Sheet) -> RadiusScale | None:
    """By the reading that the radius follows best: a later column may be a left-over."""
    role: Role = "level" if sheet.closing("level") is not None else "volume"
    column, untimed = sheet.untimed("radius"), sheet.untimed(role)
    readings: dict[float | None, int] = dict(sheet.timed(role).items())
    if not readings and untimed is not None:
        readings = {None: untimed}
    if column is None or not readings:
        return None
    radius = replace(sheet.figures(column), rounding=max(sheet.rounding(column), FINEST_RADIUS_MM))
    scales = []
    for seconds, source in reversed(readings.items()):
        # The radius was worked out from this reading less the first, and both are rounded.
        reading = replace(sheet.figures(source), rounding=2 * sheet.rounding(source))
        if fit := fit_radius(reading, radius, "mm"):
            scales.append(RadiusScale(role, seconds, fit))
    return min(scales, key=lambda scale: sum(max(check.excess, 0) for check in scale.fit.checks), default=None)


def net_pressure(sheet: Sheet) -> Floats | None:
    """The gauge's pressure less the sheet's own correction, or plus its static head less the rubber's reaction."""
    gauge, correction = sheet.closing("pressure"), sheet.untimed("correction")
    membrane, head = sheet.untimed("membrane"), sheet.untimed("head")
    if gauge is not None and membrane is not None and head is not None:
        return sheet[gauge] + filled_down(sheet[head]) - sheet[membrane]
    return None if gauge is None or correction is None else sheet[gauge] - sheet[correction]


def filled_down(values: Floats) -> Floats:
    given = np.where(np.isnan(values), 0, np.arange(len(values)))
    return values[np.maximum.accumulate(given)]


def _possible_corrections(sheet: Sheet, net: int, gauge: int) -> list[Floats]:
    """What the sheet may have taken off the gauge's pressure."""
    membrane, correction, worked_out = sheet.untimed("membrane"), sheet.untimed("correction"), net_pressure(sheet)
    if worked_out is not None:  # some sheets give the correction with its sign
        return [sheet[gauge] - worked_out, *([] if correction is None else [-sheet[correction]])]
    if membrane is None:
        return []
    head = known_median(sheet[net] - sheet[gauge] + sheet[membrane])  # the same in every row, wherever it is stated
    return [sheet[membrane] - np.nan_to_num(head)]


def pressure_checks(sheet: Sheet) -> list[Restatement]:
    net, gauge = sheet.untimed("net_pressure"), sheet.closing("pressure")
    if net is None or gauge is None or not (choices := _possible_corrections(sheet, net, gauge)):
        return []
    best = min(choices, key=lambda choice: np.nansum(np.abs(sheet[gauge] - choice - sheet[net])))
    parts = [c for role in ("correction", "membrane", "head") if (c := sheet.untimed(role)) is not None]
    stated = sheet.figures(net)
    correction = replace(stated, values=best, rounding=sum(map(sheet.rounding, parts)))
    return net_pressure_checks(
        stated.times(KN_M2_PER_MPA), sheet[gauge] * KN_M2_PER_MPA, correction.times(KN_M2_PER_MPA)
    )


def creep_checks(sheet: Sheet) -> list[Restatement]:
    """Sheets differ in which two readings the creep is taken between, so the pair that fits best is meant."""
    column = sheet.untimed("creep")
    role = next((role for role in _CREEPING if len(sheet.timed(role)) > 1), None)
    if column is None or role is None:
        return []
    timed = list(sheet.timed(role).values())
    rounding = max(map(sheet.rounding, timed))
    readings = [replace(sheet.figures(each), rounding=rounding) for each in timed]
    factor = 0.1 if role == "level" else 1.0  # a creep in length is read in mm, and a level in cm
    creep = replace(sheet.figures(column).times(factor), rounding=rounding)

    def misfit(pair: tuple[Figures, Figures]) -> float:
        return float(np.nan_to_num(np.abs(pair[1].values - pair[0].values - creep.values), nan=factor).sum())

    earlier, later = min(combinations(readings, 2), key=misfit)
    return difference_checks("sheet-creep", creep, later, earlier, MEANINGS[role].unit.replace("3", "³"))


def first_level(sheet: Sheet) -> float | None:
    """Where a net level stands beside the timed ones, it is one of them less the standpipe's first level."""
    net = sheet.untimed("level")
    if net is None:
        return None
    for column in reversed(sheet.timed("level").values()):
        zero, rows = standpipe_zero(sheet[column], sheet[net], 3 * sheet.rounding(column))
        if rows > 0.75 * len(sheet[net]):
            return round(zero, 6)
    return None
