"""A panel of labelled values that stands beside a table on a sheet, and is no part of it."""

import re
from dataclasses import replace
from itertools import groupby

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.header import MOST_COLUMNS, MOST_TITLE_ROWS, is_figure
from pmtaudit.parsing.numbers import is_blank, is_number

OWN_LABEL_SHARE = 0.7
LEAST_RUN = 4  # figures one under another, for a column of a table
HEADER_ROWS = 3  # a panel may begin this far above the table's first row
LABEL_CELLS = 4  # a name, its symbol, its unit and a spacer


def are_labels(texts: list[str]) -> bool:
    """Whether most values have words of their own. "Loading" beside each reading, or "Step 7", is no label."""
    distinct = {re.sub(r"[\d\W]+", "", text) for text in texts} - {""}
    return len(distinct) > 1 and len(distinct) >= OWN_LABEL_SHARE * len(texts)


def is_panel_column(grid: Grid, rows: range | list[int], column: int) -> bool:
    valued = (row for row in rows if is_number(_cell(grid, row, column)))
    return are_labels([_label_before(grid, row, column) for row in valued])


def _cell(grid: Grid, row: int, column: int) -> object:
    return grid.rows[row][column] if column < len(grid.rows[row]) else ""


def _label_before(grid: Grid, row: int, column: int, first: int = 0) -> str:
    words = []
    for cell in reversed(grid.rows[row][max(column - LABEL_CELLS, first) : column]):
        if not is_blank(cell) and is_figure(cell):
            break
        words.append(str(cell).strip())
    return "".join(words)


def longest_run(grid: Grid, rows: range | list[int], column: int) -> list[int]:
    """The most rows in succession that have a number in that column."""
    runs = groupby(rows, key=lambda row: is_number(_cell(grid, row, column)))
    return max((list(run) for has_number, run in runs if has_number), key=len, default=[])


def without_panel_in_header(grid: Grid) -> Grid:
    """A header is a row without figures, so a panel's value that is level with it would hide it."""
    rows = range(min(len(grid.rows), MOST_TITLE_ROWS))
    width = min(max((len(grid.rows[row]) for row in rows), default=0), MOST_COLUMNS)
    runs = {column: longest_run(grid, rows, column) for column in range(width)}
    least = max([LEAST_RUN, *(len(run) / 2 for run in runs.values())])
    own = [column for column, run in runs.items() if len(run) >= least and not is_panel_column(grid, run, column)]
    if len(own) < 2:
        return grid
    top = min(runs[column][0] for column in own)
    cleared = {row: _cleared(grid, row, own[0], own[-1] + 1) for row in range(max(top - HEADER_ROWS, 0), top)}
    if all(cells == list(grid.rows[row]) for row, cells in cleared.items()):
        return grid
    return replace(grid, rows=[cleared.get(row, cells) for row, cells in enumerate(grid.rows)])


def _cleared(grid: Grid, row: int, start: int, stop: int) -> list[object]:
    """The row without the labelled values that lie outside those columns."""
    cells = list(grid.rows[row])
    for column, cell in enumerate(grid.rows[row]):
        first = stop if column >= stop else 0
        is_outside = not start <= column < stop
        if is_outside and not is_blank(cell) and is_figure(cell) and _label_before(grid, row, column, first):
            label_start = max(column - LABEL_CELLS, first)
            cells[label_start : column + 1] = [""] * (column + 1 - label_start)
    return cells
