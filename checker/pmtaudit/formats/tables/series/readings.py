"""A test's readings from a table: a logger's file, a field sheet, or a PDF's."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from pmtaudit.formats.tables.series.arithmetic import filled_down
from pmtaudit.formats.tables.series.as_read import field_sheet
from pmtaudit.formats.tables.series.column_uses import column_uses
from pmtaudit.formats.tables.series.columns import Columns, read_columns
from pmtaudit.formats.tables.series.selection import Apparatus, Selection, Source, needed, select
from pmtaudit.formats.tables.table import Table
from pmtaudit.formats.tables.vocabulary import DISPLACEMENTS, PRESSURES, TIMES
from pmtaudit.language.problems import InputError, Problem, excerpt
from pmtaudit.parsing.numbers import is_blank
from pmtaudit.record.submission import ColumnUse, FoundReadings, RowPlaces, worst_of_each
from pmtinterpret.basics.types import Floats

Rows = np.typing.NDArray[np.intp]
# A PDF's columns are found by position, so when this share of its rows breaks a sum, they are not what they seem.
DOUBTFUL_SHARE = 0.25


def table_readings(table: Table, apparatus: Apparatus, notices: list[Problem]) -> FoundReadings:
    """The record's readings in its own units."""
    grid = table.grid
    lead = (table.columns("pressure") or table.columns("net_pressure") or [0])[0]
    # Places outlive the cells, which in a large file take much memory.
    where, place_of = grid.place(table.header_row, lead), partial(replace(grid, rows=()).place, column=lead)
    if not table.rows:
        return FoundReadings({}, where, RowPlaces([], place_of))
    columns = read_columns(table)
    chosen = select(columns, apparatus)
    if faults := [fault for column in needed(columns, apparatus, chosen) for fault in columns.faults.get(column, ())]:
        raise InputError.of(faults)
    if grid.pages:
        _refuse_doubtful(columns, chosen)
    _refuse_second_test(columns, chosen.sources)
    sources = _written_once(columns, _timed(table, chosen.sources), notices)
    series, rows = _by_step(table, sources, chosen.closing_seconds)
    complete = _complete(table, sources, series, rows, notices)
    kept = {name: s[complete].tolist() for name, s in series.items() if not np.isnan(s[complete]).any()}
    used = [source for source in sources if source.series in kept]
    uses = column_uses(columns, used, chosen.checked)
    notices += _column_notices(uses, is_printed=bool(grid.pages))
    # By their own numbers, not their columns, since the probe's arm angles go by number.
    arms = [kept.pop(name) for name in sorted(kept, key=lambda name: (len(name), name)) if name.startswith("arm:")]
    data = kept | chosen.fields | ({"arms_mm": arms} if arms else {})
    headings = {source.series: table.headings[source.column].text for source in reversed(used)}
    places = RowPlaces(rows[complete].tolist(), place_of)
    as_read = field_sheet(columns, {source.column for source in used}, places.rows) if used else None
    return FoundReadings(data, where, places, worst_of_each(chosen.checks), headings, uses, as_read)


def _refuse_doubtful(columns: Columns, chosen: Selection) -> None:
    table = columns.table
    for subject in ("sheet-pressure", "sheet-radius"):
        checks = [check for check in chosen.checks if check.subject == subject]
        broken = [check for check in checks if check.excess > 2 * check.rounding + 1e-9]
        if len(broken) > max(DOUBTFUL_SHARE * len(checks), 1):
            raise InputError("pdf-sums-fail", broken[0].location, count=len(broken))
    # The sum holds just as well with the correction and the corrected pressure changed over.
    peaks = [np.nanmax(columns.values[c]) for role in PRESSURES for c in table.columns(role)[:1] if c in columns.values]
    if len(peaks) == 2 and peaks[1] < peaks[0] / 2:
        raise InputError("pdf-sums-fail", table.grid.place(table.header_row, 0), count=len(table.rows))
    for column in table.columns("step"):
        numbers = columns.values.get(column, np.array([]))
        at = np.flatnonzero(~np.isnan(numbers))
        rises = np.diff(numbers[at])
        missing = np.maximum(rises - np.diff(at), 0).sum()
        if (rises == 1).sum() > 0.7 * len(rises) and missing > table.rows_struck:
            for gap in np.flatnonzero(rises > np.diff(at)):
                raise InputError("pdf-rows-missing", table.grid.place(table.rows[at[gap + 1]], column))


def _refuse_second_test(columns: Columns, sources: list[Source]) -> None:
    """A header printed again may head the same test's next page, or another test, which starts from the beginning."""
    table = columns.table
    moved = [
        s.values for s in sources if table.headings[s.column].role in DISPLACEMENTS and not np.isnan(s.values).all()
    ]
    for at in table.breaks if moved else ():
        before, after = (part[~np.isnan(part)] for part in (moved[0][:at], moved[0][at:]))
        if len(before) > 1 and len(after) > 1:
            went_back = abs(after[0] - before[0]) < 0.5 * abs(before[-1] - before[0])
            if went_back and abs(after[-1] - before[0]) > abs(after[0] - before[0]):
                raise InputError("second-table", table.grid.place(table.rows[at], 0))


def _timed(table: Table, sources: list[Source]) -> list[Source]:
    """A time that starts again with each step is the hold's. Of elapsed time and a clock, the first is used."""
    by_role = {table.headings[s.column].role: s for s in sources if table.headings[s.column].role in TIMES}
    if "time" in by_role and "hold" not in by_role and _restarts(by_role["time"].values):
        by_role["hold"] = replace(by_role.pop("time"), series="hold_s")
    if "time" in by_role:
        by_role.pop("clock", None)
    return [*(s for s in sources if table.headings[s.column].role not in TIMES), *by_role.values()]


def _restarts(seconds: Floats) -> bool:
    known = seconds[~np.isnan(seconds)]
    drops = np.flatnonzero(np.diff(known) < 0)
    if len(drops) < 2:
        return len(known) > 3 and known[0] > 0 and np.ptp(known) == 0  # or each step is read once, after the same wait
    return bool(known[drops + 1].max() <= np.median(known[drops]) / 2 + 1e-9 and len(drops) >= len(known) / 100)


def _written_once(columns: Columns, sources: list[Source], notices: list[Problem]) -> list[Source]:
    """A step's pressure, or its time of starting, may stand on only one of its rows."""
    table, hold = columns.table, next((source.values for source in sources if source.series == "hold_s"), None)
    steps = None if hold is None else np.concatenate([[0], np.cumsum(np.diff(filled_down(hold)) <= 0)])
    result = []
    for source in sources:
        values, empty = source.values, np.isnan(source.values)
        if source.series in ("pressure_mpa", "time_s") and source.seconds is None and empty.any():
            empty &= np.array([is_blank(cell) or hold is not None for cell in columns.cells(source.column)])
            if empty.sum() > max(0.25 * len(values), 2) and (steps is not None or source.series == "pressure_mpa"):
                values = np.where(empty, _for_whole_step(source, steps, hold), values)
                where = table.grid.place(table.rows[int(empty.argmax())], source.column)
                notices.append(Problem("written-once", where, {"name": excerpt(table.headings[source.column].text)}))
        elif source.series == "time_s" and steps is not None and hold is not None:
            same_step = np.diff(steps) == 0
            if same_step.any() and not np.diff(values)[same_step].any():
                values = values + hold
        result.append(replace(source, values=values))
    return result


def _for_whole_step(source: Source, steps: Rows | None, hold: Floats | None) -> Floats:
    if steps is None or hold is None:
        return filled_down(source.values)
    since = hold if source.series == "time_s" else np.zeros(len(hold))
    of_step, given = np.full(steps[-1] + 1, np.nan), np.flatnonzero(~np.isnan(source.values))[::-1]
    of_step[steps[given]] = (source.values - since)[given]
    return of_step[steps] + since


def _by_step(table: Table, sources: list[Source], closing: float | None) -> tuple[dict[str, Floats], Rows]:
    """The named series and the row of each reading. A row with its 15, 30 and 60 s columns becomes three readings."""
    moved = {source.seconds for source in sources if source.series != "pressure_mpa"} - {None}
    seconds = moved or {source.seconds for source in sources} | {closing}
    times = sorted(each for each in seconds if each is not None)
    width = max(len(times), 1)
    series: dict[str, Floats] = {}
    for at, wanted in enumerate(times or [0.0]):
        for source in sorted(
            sources, key=lambda each: abs(wanted - (wanted if each.seconds is None else each.seconds))
        ):
            spread = series.setdefault(source.series, np.full(len(table.rows) * width, np.nan))
            # The pressure is held through a step, so one reading of it serves for all.
            if source.seconds in (None, wanted) or source.series == "pressure_mpa":
                spread[at::width] = np.where(np.isnan(spread[at::width]), source.values, spread[at::width])
    if times:
        series["hold_s"] = np.tile(np.array(times), len(table.rows))
        if "time_s" in series:
            series["time_s"] += series["hold_s"]
    return series, np.repeat(np.array(table.rows), width)


def _complete(
    table: Table, sources: list[Source], series: dict[str, Floats], rows: Rows, notices: list[Problem]
) -> np.typing.NDArray[np.bool_]:
    """Which readings have every value. Many blanks are refused, but for times that a step was not read at."""
    required = [values for name, values in series.items() if name != "pore_pressure_mpa"]
    complete = ~np.isnan(np.sum(required, axis=0)) if required else np.zeros(len(rows), dtype=bool)
    is_stepwise = any(source.seconds is not None for source in sources)
    skipped = np.setdiff1d(rows, rows[complete]) if is_stepwise else rows[~complete]
    moved = [values for name, values in series.items() if name not in ("pressure_mpa", "time_s", "hold_s")]
    unread = np.isnan(moved).all(axis=0) if moved and "hold_s" in series else np.zeros(len(rows), dtype=bool)
    if len(skipped):
        row, at = int(skipped[0]), table.rows.index(int(skipped[0]))
        where = table.grid.place(row, next((source.column for source in sources if np.isnan(source.values[at])), 0))
        broken = np.setdiff1d(skipped, rows[unread])
        if len(broken) > max(0.1 * len(table.rows), 2) or not complete.any():
            raise InputError("many-blanks", where, count=len(skipped))
        notices.append(Problem("rows-skipped", where, {"count": len(skipped)}))
    return complete


def _column_notices(uses: list[ColumnUse], *, is_printed: bool) -> Iterator[Problem]:
    """An empty arm, or a column that is not understood, may be one that the readings now lack."""
    taken = [each for each in uses if each.use == "readings"]
    unused = [each for each in uses if each.use == "unused" and each.role not in ("step", "date")]
    if taken and (is_printed or any(each.known_by == "likeness" for each in taken)):
        yield Problem("columns-taken", taken[0].location, {"names": ", ".join(excerpt(c.heading) for c in taken)})
    if unused:
        yield Problem("column-not-read", unused[0].location, {"name": ", ".join(excerpt(c.heading) for c in unused)})
