"""The arithmetic between a field sheet's own columns, which shows a slip of the pen or a misread table."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pmtaudit.formats.tables.columns import Columns
from pmtaudit.formats.tables.vocabulary import MEANINGS, Role
from pmtaudit.parsing.cells import Figure, in_unit
from pmtaudit.parsing.units import dimension_of
from pmtaudit.record.submission import Restatement
from pmtinterpret.basics.types import Floats

PRESSURE_ROUNDING_MPA = 0.001
_LEAST_ROWS = 4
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

    def compared(
        self, subject: str, column: int, expected: Floats, rounding: Floats | float, unit: str, factor: float = 1.0
    ) -> Iterator[Restatement]:
        table, stated, allowed = self.columns.table, self[column], np.broadcast_to(rounding, expected.shape)
        for at in np.flatnonzero(np.isfinite(stated + expected + allowed)):
            given, wanted, slack = (round(float(each[at]) * factor, 9) for each in (stated, expected, allowed))
            yield Restatement(subject, given, wanted, slack, unit, table.grid.place(table.rows[at], column))


@dataclass(frozen=True)
class RadiusScale:
    """r² against the standpipe's level or the volume at the end of each step, since the cell is a cylinder."""

    role: Role
    seconds: float | None
    slope: float
    intercept: float
    checks: list[Restatement]

    def radius(self, reading: Floats) -> Floats:
        return np.sqrt(np.maximum(self.intercept + self.slope * reading, 0))

    @property
    def holds(self) -> bool:
        return all(abs(check.stated - check.expected) <= 2 * check.rounding + 1e-9 for check in self.checks)


def radius_scale(sheet: Sheet) -> RadiusScale | None:
    """By the reading that the radius follows best: a later column may be a left-over."""
    role: Role = "level" if sheet.closing("level") is not None else "volume"
    column, untimed = sheet.untimed("radius"), sheet.untimed(role)
    readings: dict[float | None, int] = dict(sheet.timed(role).items())
    if not readings and untimed is not None:
        readings = {None: untimed}
    scales = []
    for seconds, source in reversed(readings.items()):
        if column is not None and (line := _line(sheet[source], sheet[column] ** 2)):
            expected = np.sqrt(np.maximum(line[1] + line[0] * sheet[source], 1e-9))
            # The line was fitted to rounded radii, so it carries about as much error again.
            rounding = 2 * max(sheet.rounding(column), 1e-4)
            allowed = rounding + 2 * sheet.rounding(source) * abs(line[0]) / (2 * expected)
            checks = list(sheet.compared("sheet-radius", column, expected, allowed, "mm"))
            scales.append(RadiusScale(role, seconds, *line, checks))
    return min(scales, key=lambda scale: sum(max(check.excess, 0) for check in scale.checks), default=None)


def _line(x: Floats, y: Floats) -> tuple[float, float] | None:
    """Slope and intercept, fitted again without the worst points so that one slip does not spoil every row."""
    keep = np.isfinite(x + y)
    for _ in range(3):
        if keep.sum() < _LEAST_ROWS or np.ptp(x[keep]) == 0:
            return None
        spread = x[keep] - x[keep].mean()
        slope = float(spread @ y[keep] / (spread @ spread))
        intercept = float(y[keep].mean() - slope * x[keep].mean())
        misfit = np.abs(y - intercept - slope * x)
        keep &= misfit <= 6 * np.median(misfit[keep]) + 1e-9
    return (slope, intercept) if slope else None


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


def pressure_checks(sheet: Sheet) -> list[Restatement]:
    net, gauge, membrane = sheet.untimed("net_pressure"), sheet.closing("pressure"), sheet.untimed("membrane")
    if net is None or gauge is None:
        return []
    expected = net_pressure(sheet)
    if expected is None and membrane is not None:  # the static head is the same in every row, wherever it is stated
        expected = sheet[gauge] - sheet[membrane]
        expected = expected + np.nan_to_num(_median(sheet[net] - expected))
    if expected is None:
        return []
    parts = [c for role in ("correction", "membrane", "head") if (c := sheet.untimed(role)) is not None]
    rounding = max(sum(map(sheet.rounding, (net, *parts))), PRESSURE_ROUNDING_MPA)
    choices = [expected]
    if (correction := sheet.untimed("correction")) is not None:
        choices.append(sheet[gauge] + sheet[correction])  # some sheets give the correction with its sign
    best = min(choices, key=lambda choice: np.nansum(np.abs(choice - sheet[net])))
    return list(sheet.compared("sheet-pressure", net, best, rounding, "kN/m²", 1000))


def creep_checks(sheet: Sheet) -> list[Restatement]:
    """Sheets differ in which two readings the creep is taken between, so the pair that fits best is meant."""
    creep = sheet.untimed("creep")
    role = next((role for role in _CREEPING if len(sheet.timed(role)) > 1), None)
    if creep is None or role is None:
        return []
    factor = 0.1 if role == "level" else 1.0  # a creep in length is read in mm, and a level in cm
    pairs = [(sheet[late] - sheet[early]) / factor for early, late in combinations(sheet.timed(role).values(), 2)]
    expected = min(pairs, key=lambda pair: np.nan_to_num(np.abs(pair - sheet[creep]), nan=1.0).sum())
    rounding = 3 * max(sheet.rounding(column) for column in sheet.timed(role).values()) / factor
    return list(sheet.compared("sheet-creep", creep, expected, rounding, MEANINGS[role].unit.replace("3", "³"), factor))


def first_level(sheet: Sheet) -> float | None:
    """Where a net level stands beside the timed ones, it is one of them less the standpipe's first level."""
    net = sheet.untimed("level")
    for column in reversed(sheet.timed("level").values()) if net is not None else ():
        assert net is not None
        gaps = sheet[column] - sheet[net]
        zero = _median(gaps)
        if np.mean(np.abs(gaps - zero) <= 3 * sheet.rounding(column) + 1e-9) > 0.75:
            return round(zero, 6)
    return None


def _median(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan
