"""A test's readings from a logger's CSV file or spreadsheet."""

import re
from collections.abc import Container, Sequence
from datetime import date, datetime, time
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from pmtaudit.files.folders import Reader
from pmtaudit.formats.tables.grid import Grid, read_csv
from pmtaudit.formats.tables.headings import DIMENSIONS, DISPLACEMENTS
from pmtaudit.formats.tables.spreadsheet import is_spreadsheet, read_sheets
from pmtaudit.formats.tables.table import Table, find_table, no_table
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt
from pmtaudit.parsing.cells import parse_column
from pmtaudit.parsing.dates import parse_duration, parse_moment
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import DecimalMark, decimal_mark, is_blank, is_number
from pmtaudit.parsing.units import UNITS, dimension_of
from pmtaudit.record.readings import Columns
from pmtaudit.record.submission import Places, RowPlaces
from pmtinterpret.basics.types import Floats

SECONDS_A_DAY = 86_400
# The record's series for each role, and the factor that turns a diameter into a radius.
_SERIES = {
    "pressure": ("pressure_mpa", 1.0),
    "pore_pressure": ("pore_pressure_mpa", 1.0),
    "volume": ("volume_cm3", 1.0),
    "radial": ("radial_mm", 1.0),
    "radius": ("radius_mm", 1.0),
    "diameter_change": ("radial_mm", 0.5),
    "diameter": ("radius_mm", 0.5),
    "hold": ("hold_s", 1.0),
}


def open_table(reader: Reader, name: str, sheet: str | None, mapping: Columns | None) -> Table:
    data, file = reader.read(name), reader.folder.shown(name)
    grids = read_sheets(data, file) if is_spreadsheet(data) else [read_csv(decode(data, file, reader.notices), file)]
    if sheet is not None and is_spreadsheet(data):
        grids = [sheet_named(grids, sheet, Location(file))]
    tables = [table for grid in grids if (table := find_table(grid, mapping))]
    if not tables:
        raise no_table(max(grids, key=lambda grid: len(grid.rows), default=Grid(file, [])))
    if len(tables) > 1:
        raise InputError("which-sheet", Location(file), sheets=excerpt(", ".join(str(t.grid.sheet) for t in tables)))
    if not tables[0].rows:
        raise InputError("no-rows", tables[0].grid.place(tables[0].header_row, 0))
    return tables[0]


def sheet_named(grids: list[Grid], name: str, where: Location) -> Grid:
    for grid in grids:
        if (grid.sheet or "").strip().lower() == name.lower():
            return grid
    raise InputError(
        "sheet-not-found", where, name=excerpt(name), sheets=excerpt(", ".join(str(g.sheet) for g in grids))
    )


def table_readings(table: Table, pointer: str, places: Places, notices: list[Problem]) -> dict[str, Any]:
    """The record's readings in its own units. Their rows go into `places` under `pointer`."""
    if not table.rows:
        return {}
    grid = table.grid
    _refuse_shifted_rows(table)
    mark = _decimal_mark(table)
    values = {
        column: _values(table, column, mark)
        for column, heading in table.headings.items()
        if heading.role not in (None, "date")
    }
    values = {column: series for column, series in values.items() if not np.isnan(series).all()}
    _note_unused_columns(table, values.keys(), notices)
    series, rows = _by_step(table, values)
    needed = [s for name, s in series.items() if name != "pore_pressure_mpa"]
    complete = ~np.isnan(np.sum(needed, axis=0)) if needed else np.zeros(len(rows), dtype=bool)
    stepwise = any(table.headings[column].seconds is not None for column in values)
    skipped = np.setdiff1d(rows, rows[complete]) if stepwise else rows[~complete]
    if len(skipped):
        row = int(skipped[0])
        column = next((at for at in values if is_blank(grid.cell(row, at))), 0)
        if len(skipped) > max(0.1 * len(table.rows), 2) or not complete.any():
            raise InputError("many-blanks", grid.place(row, column), count=len(skipped))
        notices.append(Problem("rows-skipped", grid.place(row, column), {"count": len(skipped)}))
    first = (table.columns("pressure") or [0])[0]
    places.add_rows(
        pointer,
        grid.place(table.header_row, first),
        RowPlaces(rows[complete].tolist(), partial(grid.place, column=first)),
    )
    kept = {name: s[complete].tolist() for name, s in series.items() if not np.isnan(s[complete]).any()}
    if len(kept) < len(series):
        column = table.columns("pore_pressure")[0]
        notices.append(
            Problem("column-not-read", grid.place(table.header_row, column), {"name": table.headings[column].text})
        )
    # By their own numbers, not their columns, since the probe's arm angles go by number.
    arms = [kept.pop(name) for name in sorted(kept, key=lambda name: (len(name), name)) if name.startswith("arm:")]
    return kept | ({"arms_mm": arms} if arms else {})


def _refuse_shifted_rows(table: Table) -> None:
    """In a text file, a row of another length has lost or gained a separator, and its columns cannot be trusted."""
    grid = table.grid
    if grid.delimiter is None:
        return
    width, needed = max(table.headings) + 1, max(c for c, h in table.headings.items() if h.role) + 1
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


def _values(table: Table, column: int, mark: DecimalMark | None) -> Floats:
    grid, heading = table.grid, table.headings[column]
    rows = grid.rows
    cells = [rows[row][column] if column < len(rows[row]) else "" for row in table.rows]
    first = next((cell for cell in cells if not is_blank(cell)), None)
    if first is None:
        return np.full(len(cells), np.nan)
    dimension = DIMENSIONS[heading.role or ""]
    try:
        counted = is_number(first) and (heading.role != "clock" or dimension_of(heading.unit))
        if dimension == "time" and not counted and not re.fullmatch(r"[\d.,]+ ?[^\d:/-]+", str(first)):
            return _clock_seconds(cells, heading.unit, is_clock=heading.role == "clock")
        parsed = parse_column(cells, heading.unit, next(iter(UNITS[dimension])), heading.text, mark)
        for index, fault in parsed.faults.items():
            fault.details["index"] = index
            raise fault
        return parsed.values
    except BadValue as error:
        row = table.rows[int(str(error.details["index"]))] if "index" in error.details else table.header_row
        grid.cell(row, column)  # an error cell has a message of its own
        raise error.at(grid.place(row, column)) from None


def _clock_seconds(cells: Sequence[object], form: str, is_clock: bool) -> Floats:
    """Elapsed seconds from durations, times of day or full dates. A clock may pass midnight."""
    seconds = np.full(len(cells), np.nan)
    for index, cell in enumerate(cells):
        try:
            if not is_blank(cell):
                duration = parse_duration(cell, form or ("hh:mm" if is_clock else ""))
                seconds[index] = _since_epoch(cell) if duration is None else duration
        except BadValue as error:
            error.details["index"] = index
            raise
    known = np.flatnonzero(~np.isnan(seconds))
    if seconds[known].max() <= SECONDS_A_DAY:
        seconds[known[1:]] += SECONDS_A_DAY * np.cumsum(np.diff(seconds[known]) < -SECONDS_A_DAY / 2)
    if is_clock or seconds[known[0]] >= 3600:
        seconds -= seconds[known[0]]
    return seconds.round(4)


def _since_epoch(cell: object) -> float:
    moment: date = parse_moment(cell)
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time())
    return (moment - datetime(2000, 1, 1, tzinfo=moment.tzinfo)).total_seconds()


def _by_step(table: Table, values: dict[int, Floats]) -> tuple[dict[str, Floats], np.typing.NDArray[np.intp]]:
    """The named series and the row of each reading. A row with its 15, 30 and 60 s columns becomes three readings."""
    headings = {column: table.headings[column] for column in values}
    times = sorted({heading.seconds for heading in headings.values() if heading.seconds is not None})
    width = max(len(times), 1)
    series: dict[str, Floats] = {}
    has_elapsed = any(heading.role == "time" for heading in headings.values())
    for column, heading in headings.items():
        if heading.role == "clock" and has_elapsed:
            continue
        name, factor = _SERIES.get(heading.role or "", ("time_s", 1.0))
        name = f"arm:{heading.name}" if heading.role == "arms" else name
        spread = series.setdefault(name, np.full(len(table.rows) * width, np.nan))
        for at in range(width) if heading.seconds is None else [times.index(heading.seconds)]:
            spread[at::width] = np.where(np.isnan(spread[at::width]), values[column] * factor, spread[at::width])
    if times:
        series["hold_s"] = np.tile(np.array(times), len(table.rows))
        if "time_s" in series:
            series["time_s"] += series["hold_s"]
    return series, np.repeat(np.array(table.rows), width)


def _note_unused_columns(table: Table, used: Container[int], notices: list[Problem]) -> None:
    """An empty arm, or a measurement under a heading that is not understood, may be one that the mean now lacks."""
    measurements = {DIMENSIONS[role] for role in (*DISPLACEMENTS, "time")}
    for column, heading in table.headings.items():
        if column not in used and heading.role in (None, "arms") and dimension_of(heading.unit) in measurements:
            where = table.grid.place(table.header_row, column)
            notices.append(Problem("column-not-read", where, {"name": excerpt(heading.text)}))
