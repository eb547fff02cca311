"""What a sheet holds and does not show, where that bears on a figure, a unit or a result."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from pmtaudit.formats.stated_text import figures_in, meaning_of
from pmtaudit.formats.tables.around.entries import is_unit
from pmtaudit.formats.tables.around.lines import labelled
from pmtaudit.formats.tables.around.results import as_text, named_on
from pmtaudit.formats.tables.around.sheet_lines import LONGEST_TEXT, cell_text, lines_around
from pmtaudit.formats.tables.around.wording import speaks_of_a_result
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.look import Cell
from pmtaudit.formats.tables.table import Table
from pmtaudit.language.problems import Location, Problem, excerpt
from pmtaudit.parsing.numbers import is_blank, is_number


def unread_cells(sheet: Grid) -> Iterator[Problem]:
    """The first that unseen text alters, and the first that a conditional format may show otherwise."""
    look = sheet.look
    for (row, column), held in look.unseen.items():
        if _alters(_text(held), _text(sheet.rows[row][column])) or _may_be_on_a_drawing(sheet, row, column):
            yield _unseen(sheet.place(row, column), held)
            break
    for row, column in sorted(look.restyled):
        text = _text(look.unseen.get((row, column), sheet.rows[row][column]))
        if re.search(r"\d", text) or is_unit(text) or meaning_of(text):
            yield Problem("conditional-format", sheet.place(row, column), {"text": excerpt(text)})
            break


def unseen_figures(form: Grid) -> list[Problem]:
    """For a sheet on which every cell is an entry."""
    figures = (cell for cell, held in form.look.unseen.items() if re.search(r"\d", _text(held)))
    return [_unseen(form.place(*cell), form.look.unseen[cell]) for cell in figures][:1]


def not_as_shown(grid: Grid, table: Table | None) -> Iterator[Problem]:
    """Readings and results that differ between what one test's cells hold and what they show."""
    unseen = _own(grid, grid.look.unseen)
    if cell := next((cell for cell in unseen if table and _is_of_the_readings(table, *cell)), None):
        yield _unseen(grid.place(*cell), unseen[cell])
        return
    changes: dict[str, Mapping[Cell, object]] = {
        "text-not-seen": unseen,
        "result-hidden": dict.fromkeys(_hidden_cells(grid), ""),
        "result-cut-off": _own(grid, grid.look.clipped),
    }
    for code, cells in changes.items():
        if cells:
            stated, otherwise = _results(grid, table), _results(_with_cells(grid, cells), table)
            for key in [key for key in stated | otherwise if (key in stated) != (key in otherwise)][:1]:
                where, text = (stated | otherwise)[key]
                yield Problem(code, where, {"text": excerpt(text)})


def _text(cell: object) -> str:
    return cell_text(cell)[:LONGEST_TEXT]


def _unseen(where: Location, held: object) -> Problem:
    return Problem("text-not-seen", where, {"text": excerpt(_text(held))})


def _alters(held: str, shown: str) -> bool:
    """A cell that is wholly unseen is mostly working for a chart or a list, and is judged by where it stands."""
    if not shown:
        figures = list(figures_in(held))
        return any(figure.is_pressure for figure in figures) or (bool(figures) and speaks_of_a_result(held))
    if is_unit(held) or is_unit(shown) or is_number(held) or is_number(shown):
        return held.strip() != shown.strip()
    return re.findall(r"[\d.]*\d", held) != re.findall(r"[\d.]*\d", shown)


def _may_be_on_a_drawing(sheet: Grid, row: int, column: int) -> bool:
    """White figures show against a shape or a picture."""
    areas = (overlay.area for overlay in sheet.look.overlays if overlay.kind != "note")
    is_under = any(top <= row <= bottom and left <= column <= right for top, left, bottom, right in areas)
    return is_under and bool(re.search(r"\d", _text(sheet.look.unseen[row, column])))


def _is_of_the_readings(table: Table, row: int, column: int) -> bool:
    heading = table.headings.get(column)
    return bool(heading and heading.role) and table.header_row <= row <= max(table.rows[-1:], default=row) + 1


def _own(grid: Grid, cells: Mapping[Cell, object]) -> dict[Cell, object]:
    """Those of a sheet's cells that lie in a grid cut from it, by their places there."""
    moved = ((row - grid.origin[0], column - grid.origin[1], value) for (row, column), value in cells.items())
    return {
        (row, column): value
        for row, column, value in moved
        if 0 <= row < len(grid.rows) and 0 <= column < len(grid.rows[row])
    }


def _hidden_cells(grid: Grid) -> Iterator[Cell]:
    look, (top, left) = grid.look, grid.origin
    for row, cells in enumerate(grid.rows) if look.hidden_rows or look.hidden_columns else ():
        is_hidden = top + row in look.hidden_rows
        for column, cell in enumerate(cells):
            if (is_hidden or left + column in look.hidden_columns) and not is_blank(cell):
                yield row, column


def _with_cells(grid: Grid, cells: Mapping[Cell, object]) -> Grid:
    rows = [list(row) for row in grid.rows]
    for (row, column), value in cells.items():
        rows[row][column] = value
    return replace(grid, rows=rows)


def _results(grid: Grid, table: Table | None) -> dict[object, tuple[Location, str]]:
    """Where each stands and how it reads, by its line and what it is taken for."""
    return {
        (line.level, each.quantity, each.number, each.unit): (each.location, as_text(each))
        for line in labelled(lines_around(grid, table)[0])
        for each in named_on(line)
    }
