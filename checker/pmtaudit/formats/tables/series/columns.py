"""A table's columns as numbers in the record's units."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from itertools import islice

import numpy as np

from pmtaudit.formats.tables.grid import FaultyCell
from pmtaudit.formats.tables.table import Table
from pmtaudit.formats.tables.vocabulary import DISPLACEMENTS, MEANINGS, PRESSURES
from pmtaudit.language.problems import BadValue, InputError, Problem, excerpt
from pmtaudit.parsing.cells import ParsedColumn, parse_column
from pmtaudit.parsing.dates import clock_form, parse_duration, parse_moment
from pmtaudit.parsing.numbers import DecimalMark, decimal_mark, is_blank, is_number
from pmtaudit.parsing.placeholders import is_ditto, is_no_value
from pmtaudit.parsing.units import dimension_of
from pmtinterpret.basics.types import Floats

SECONDS_A_DAY = 86_400
MOST_CELLS_LISTED = 5


@dataclass
class Columns:
    """`values` has NaN for blanks, and leaves out empty columns. `faults` matter only in a column that is used."""

    table: Table
    values: dict[int, Floats] = field(default_factory=dict)
    faults: dict[int, list[Problem]] = field(default_factory=dict)

    def cells(self, column: int) -> list[object]:
        return self.table.grid.column(column, self.table.rows)

    def is_empty(self, column: int) -> bool:
        rows = map(self.table.grid.rows.__getitem__, self.table.rows)
        return all(is_no_value(cells[column]) for cells in rows if column < len(cells))


def read_columns(table: Table) -> Columns:
    _refuse_shifted_rows(table)
    found, mark = Columns(table), _decimal_mark(table)
    for column, heading in table.headings.items():
        if heading.role in (None, "date"):
            continue
        cells = found.cells(column)
        try:
            parsed = _parsed(table, column, cells, mark)
        except BadValue as error:
            found.values[column] = np.zeros(len(cells))
            found.faults[column] = error.at(table.grid.place(table.header_row, column)).problems
            continue
        if parsed.faults:
            found.faults[column] = _listed(table, column, cells, parsed.faults)
        if parsed.faults or not np.isnan(parsed.values).all():
            found.values[column] = parsed.values
    return found


def _listed(table: Table, column: int, cells: list[object], faults: dict[int, BadValue]) -> list[Problem]:
    """Each bad cell or, if one cause breaks many, the first with their count."""
    problems = []
    for index, fault in islice(faults.items(), MOST_CELLS_LISTED):
        cell, where = cells[index], table.grid.place(table.rows[index], column)
        is_faulty = isinstance(cell, FaultyCell)
        problems.append(
            Problem(getattr(cell, "code", fault.code), where, {"value": str(cell)} if is_faulty else fault.details)
        )
    if len(faults) <= MOST_CELLS_LISTED:
        return problems
    details = {"count": len(faults) - 1, "name": excerpt(table.headings[column].text)}
    return [problems[0], Problem("more-bad-cells", problems[1].location, details)]


def _refuse_shifted_rows(table: Table) -> None:
    """In a text file, a row of another length has lost or gained a separator, and its columns cannot be trusted."""
    grid = table.grid
    if grid.delimiter is None:
        return
    width = max(table.headings) + 1
    needed = max(table.columns(*PRESSURES, *DISPLACEMENTS, "time", "hold", "pore_pressure"), default=0) + 1
    lengths = [len(grid.rows[row]) for row in table.rows]
    if min(lengths) >= needed and max(lengths) <= width:
        return
    stepwise = any(heading.seconds is not None for heading in table.headings.values())
    for row in table.rows:
        cells = grid.rows[row]
        if any(map(is_number, cells[width:])) or (len(cells) < needed and not stepwise):
            code = "truncated-table" if row == table.rows[-1] and len(cells) < needed else "row-length"
            raise InputError(code, grid.place(row, 0), found=len(cells), wanted=width)


def _decimal_mark(table: Table) -> DecimalMark | None:
    known = [column for column, heading in table.headings.items() if heading.role]
    rows = (table.grid.rows[row] for row in islice(table.rows, 2000))
    shown = decimal_mark(cells[column] for cells in rows for column in known if column < len(cells))
    return shown or ("." if table.grid.delimiter == "," else None)


def _parsed(table: Table, column: int, cells: list[object], mark: DecimalMark | None) -> ParsedColumn:
    heading = table.headings[column]
    assert heading.role is not None
    unit, stated = MEANINGS[heading.role].unit, heading.unit
    first = next((cell for cell in cells if not is_no_value(cell)), None)
    if heading.role == "creep":
        unit = "cm3" if dimension_of(stated) == "volume" else "mm"
    elif heading.role == "step":
        stated = ""
    elif unit == "s" and first is not None:
        counted = is_number(first) and not clock_form(stated) and (heading.role != "clock" or dimension_of(stated))
        if not counted:
            return _clock_seconds(cells, clock_form(stated), is_clock=heading.role == "clock")
    return parse_column(cells, stated, unit, heading.text, mark)


def _clock_seconds(cells: Sequence[object], form: str, is_clock: bool) -> ParsedColumn:
    """Elapsed seconds from durations, times of day or full dates. A clock may pass midnight."""
    seconds, faults = np.full(len(cells), np.nan), {}
    for index, cell in enumerate(cells):
        try:
            if is_ditto(cell) and index:
                seconds[index] = seconds[index - 1]
            elif isinstance(cell, int | float) and 0 <= cell < 1 and (form or is_clock or not cell):
                seconds[index] = round(cell * SECONDS_A_DAY, 3)  # a time that has lost its format
            elif not is_no_value(cell):
                duration = parse_duration(cell, form or ("hh:mm" if is_clock else ""))
                seconds[index] = _since_epoch(cell) if duration is None else duration
        except BadValue as error:
            faults[index] = error
    known = np.flatnonzero(~np.isnan(seconds))
    if faults or not len(known):
        return ParsedColumn(seconds, faults)
    by_excel = any(isinstance(cell, time | timedelta | float) for cell in cells if not is_blank(cell))
    if form == "mm:ss" and by_excel and not (seconds[known] % 60).any() and np.median(np.abs(np.diff(seconds))) > 300:
        seconds /= 60  # Excel takes a typed 1:30 for an hour and a half
    if seconds[known].max() <= SECONDS_A_DAY:
        seconds[known[1:]] += SECONDS_A_DAY * np.cumsum(np.diff(seconds[known]) < -SECONDS_A_DAY / 2)
    if is_clock or seconds[known[0]] >= 3600:
        seconds -= seconds[known[0]]
    return ParsedColumn(seconds.round(4), {})


def _since_epoch(cell: object) -> float:
    moment: date = parse_moment(cell)
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time())
    return (moment - datetime(2000, 1, 1, tzinfo=moment.tzinfo)).total_seconds()
