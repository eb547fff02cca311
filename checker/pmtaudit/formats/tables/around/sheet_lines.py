"""The cells of a sheet that are not its readings, as lines."""

import re
from collections.abc import Iterator
from itertools import islice

from pmtaudit.formats.stated_text import moduli_in, names_a_modulus
from pmtaudit.formats.tables.around.lines import Line, Piece
from pmtaudit.formats.tables.grid import FaultyCell, Grid
from pmtaudit.formats.tables.header import MOST_TITLE_ROWS
from pmtaudit.formats.tables.panels import LEAST_RUN, is_panel_column, longest_run
from pmtaudit.formats.tables.table import Table
from pmtaudit.language.problems import Location, Problem
from pmtaudit.parsing.numbers import is_blank, is_number

MOST_LINES = 3000
LONGEST_TEXT = 2000
MOST_STATED_VALUES = 3  # a column of moduli that has more is working, step by step
_OPENS_AS_READING = re.compile(r"[-+\d][\d.,:/ -]*[^\s=]{0,7}$")  # with a unit, or as a clock or a date
_UNIT_OR_RESULT = re.compile(r"(?i)pa\b|n/m|kgf|=|係数|率|modul")


def cell_text(cell: object) -> str:
    return "" if is_blank(cell) else f"{cell:.12g}" if isinstance(cell, float) else str(cell)


def row_text(grid: Grid, row: int) -> str:
    return Line(_pieces(dict(enumerate(grid.rows[row]))), grid.place(row, 0)).text


def lines_around(grid: Grid, table: Table | None) -> tuple[list[Line], list[Problem]]:
    """The lines, and what among them cannot be read."""
    lines, unread = [], []
    rows = _cells_around(grid, table) if table else ((at, at, dict(enumerate(row))) for at, row in enumerate(grid.rows))
    filled = ((row, level, cells, pieces) for row, level, cells in rows if (pieces := _pieces(cells)))
    for row, level, cells, pieces in islice(filled, MOST_LINES):
        lines.append(Line(pieces, grid.place(row, int(pieces[0].left)), level, in_cells=True))
        for column, cell in cells.items():
            # An error value is plain to see. The others show a figure that is not known here.
            if isinstance(cell, FaultyCell) and cell.code != "error-cell":
                unread.append(Problem(cell.code, grid.place(row, column), {"value": cell.shown}))
            elif isinstance(cell, str) and len(cell) > LONGEST_TEXT:
                unread.append(Problem("too-much-text", grid.place(row, column)))
    unread += [Problem("too-much-text", grid.place(row, 0)) for row, *_ in islice(filled, 1)]
    return lines, list({problem.code: problem for problem in reversed(unread)}.values())


def rows_before_striking(grid: Grid) -> list[Line]:
    """Those of a whole sheet in which something is struck through."""
    rows: dict[int, dict[int, object]] = {}
    for (row, column), held in grid.look.struck.items():
        rows.setdefault(row, dict(enumerate(grid.rows[row])))[column] = held
    worded = ((row, cells) for row, cells in rows.items() if any(map(_is_remark, cells.values())))
    return [Line(_pieces(cells), grid.place(row, 0), row, in_cells=True) for row, cells in islice(worded, MOST_LINES)]


def _pieces(cells: dict[int, object]) -> list[Piece]:
    """A merged cell's text, which each of its columns holds, counts once."""
    texts = {column: cell_text(cell)[:LONGEST_TEXT] for column, cell in cells.items() if not is_blank(cell)}
    pieces: list[Piece] = []
    for column, text in texts.items():
        if text == texts.get(column - 1) and not is_number(text):
            pieces[-1] = Piece(pieces[-1].text, pieces[-1].left, column + 1)
        else:
            pieces.append(Piece.of(text, column, column + 1))
    return pieces


def _cells_around(grid: Grid, table: Table) -> Iterator[tuple[int, int, dict[int, object]]]:
    """Each row, its level, and its cells. The readings count as one level, so a heading reaches down its column."""
    known = {column for column, heading in table.headings.items() if heading.role}
    own, readings = _own_columns(grid, table) | known, set(table.rows)
    first = table.rows[0] if table.rows else len(grid.rows)
    telling = _telling_rows(grid, table, own, known) if len(readings) > MOST_LINES else readings
    for row, cells in enumerate(grid.rows):
        if row in readings:
            if row in telling:
                yield row, first, {at: cell for at, cell in enumerate(cells) if at not in own or _is_remark(cell)}
        elif table.header_row <= row < first:
            yield row, row, {at: cell for at, cell in enumerate(cells) if at not in own or _states_a_modulus(cell)}
        else:
            yield row, row, dict(enumerate(cells))


def _telling_rows(grid: Grid, table: Table, own: set[int], known: set[int]) -> set[int]:
    """Those of a logger's long file that may state a result. Text in a known column is noticed when that is parsed."""
    telling: set[int] = set()
    for column in set(range(max(map(len, grid.rows)))) - known:
        cells = grid.column(column, table.rows)
        distinct = set(cells)  # each is looked at once
        stating = {cell for cell in distinct if (column not in own or _is_remark(cell)) and _may_state_result(cell)}
        if stating:
            telling.update(row for row, cell in zip(table.rows, cells, strict=True) if cell in stating)
    return telling


def _is_remark(cell: object) -> bool:
    return isinstance(cell, str) and not _OPENS_AS_READING.match(cell) and not is_number(cell)


def _may_state_result(cell: object) -> bool:
    """A long file may have a word such as "hold" on every row."""
    return not isinstance(cell, str) or is_number(cell) or bool(_UNIT_OR_RESULT.search(cell))


def _states_a_modulus(cell: object) -> bool:
    return isinstance(cell, str) and bool(moduli_in(cell[:LONGEST_TEXT], Location("")))


def _own_columns(grid: Grid, table: Table) -> set[int]:
    """Columns of figures that belong to the readings, though they are not used. The others are beside the table."""
    rows = table.rows[:MOST_TITLE_ROWS]
    own = set()
    for column in range(max((len(grid.rows[row]) for row in rows), default=0)):
        heading = table.headings.get(column)
        values = {cell for row in rows for cell in grid.rows[row][column : column + 1] if is_number(cell)}
        if not values or is_panel_column(grid, rows, column):
            continue
        if heading and not names_a_modulus(heading.text):
            is_own = True
        else:
            is_long = heading is not None or len(longest_run(grid, rows, column)) >= LEAST_RUN
            is_own = is_long and len(values) > MOST_STATED_VALUES
        own |= {column} if is_own else set()
    return own
