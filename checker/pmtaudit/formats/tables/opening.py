"""A logger's file, a spreadsheet or a PDF as a `Document`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from pmtaudit.files.folders import Reader
from pmtaudit.formats.tables.around.lines import CALIBRATION, labelled, note_lines
from pmtaudit.formats.tables.around.out_of_sight import not_as_shown, unread_cells
from pmtaudit.formats.tables.around.overlays import look_notices, unread_overlays
from pmtaudit.formats.tables.around.results import struck_out_results
from pmtaudit.formats.tables.around.sheet_lines import lines_around, row_text, rows_before_striking
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import Grid, read_csv
from pmtaudit.formats.tables.panels import without_panel_in_header
from pmtaudit.formats.tables.splitting import refuse_tests_run_together, tests_on
from pmtaudit.formats.tables.spreadsheet import is_spreadsheet, read_sheets
from pmtaudit.formats.tables.table import find_table, holds_readings, no_table
from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import name_key
from pmtaudit.record.readings import Columns

# What can be done about these depends on whether the user can edit the file, and on whether a record names it.
_ABOUT_HEADINGS = ("two-columns", "no-pressure-column", "no-displacement-column", "no-logger-table")


def is_pdf(data: bytes, name: str) -> bool:
    return b"%PDF-" in data[:1024] or name.lower().endswith(".pdf")


@contextmanager
def with_remedy(remedy: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        problems = [replace(each, remedy=remedy) if each.code in _ABOUT_HEADINGS else each for each in error.problems]
        raise InputError.of(problems) from None


def read_grids(reader: Reader, name: str) -> list[Grid]:
    data, file = reader.read(name), reader.folder.shown(name)
    if is_spreadsheet(data) or name.lower().endswith(".ods"):
        return read_sheets(data, file)
    return [read_csv(decode(data, file, reader.notices), file)]


def open_document(reader: Reader, name: str, mapping: Columns | None = None) -> Document:
    if is_pdf(reader.read(name), name):
        from pmtaudit.formats.tables.pdf.document import pdf_document

        return pdf_document(reader.read(name), reader.folder.shown(name), mapping)
    return sheets_document(read_grids(reader, name), lambda _: mapping)


def sheets_document(
    grids: list[Grid], mapping_of: Callable[[Grid], Columns | None], *, partial: bool = False
) -> Document:
    """With `partial`, a table need not have both a pressure and a displacement."""
    document = Document()
    for grid in grids:
        document.parts += _parts_of(grid, mapping_of(grid), document, partial)
        if not grid.look.is_hidden:
            document.notices += look_notices(grid)
            document.unread += [*unread_overlays(grid), *unread_cells(grid)]
    for table in (test.table for test in document.tests() if test.is_hidden and test.table):
        document.unread += not_as_shown(table.grid, table)
    struck = [line for grid in grids if not grid.look.is_hidden for line in rows_before_striking(grid)]
    document.unread += struck_out_results(struck, document.parts)
    if not document.tests():
        empty = next((part.table for part in document.parts if part.table), None)
        if empty:
            document.no_table = InputError("no-rows", empty.grid.place(empty.header_row, 0))
        elif grids:
            document.no_table = no_table(max(grids, key=lambda grid: len(grid.rows)))
    return document


def _parts_of(sheet: Grid, mapping: Columns | None, document: Document, partial: bool) -> list[Part]:
    grids, parts = tests_on(sheet, mapping), []
    for grid in grids:
        part = Part(sheet.sheet or "", grid.place(0, 0), [], is_hidden=sheet.look.is_hidden)
        _find_readings(part, grid, mapping, partial)
        lines, unread = lines_around(grid, part.table)
        part.lines = labelled(lines)
        document.unread += [] if part.is_hidden or part.fault else [*unread, *not_as_shown(grid, part.table)]
        parts.append(part)
    parts[0].lines += note_lines(sheet.sheet or "", parts[0].where)  # its tab is shown too
    for overlay in sheet.look.overlays:
        row, column = overlay.area[:2]
        under = max(at for at, grid in enumerate(grids) if grid.origin[0] <= row and grid.origin[1] <= column)
        parts[under].lines += labelled(note_lines(overlay.text, sheet.place(row, column)))
    return parts


def _find_readings(part: Part, grid: Grid, mapping: Columns | None, partial: bool) -> None:
    try:
        part.table = find_table(without_panel_in_header(grid), mapping)
        if partial and not part.table:
            part.table = find_table(grid, mapping, partial=True)
        if part.table:
            refuse_tests_run_together(part.table)
    except InputError as error:
        part.fault = error
    if not (part.table or part.fault) and holds_readings(grid):
        part.fault = no_table(grid)
    # A calibration has a pressure and a displacement too. A test's own titles may mention one, but not as their first.
    titles = (row_text(grid, row) for row in range(part.table.header_row if part.table else 1) if row < len(grid.rows))
    first_title = next(filter(None, titles), "")
    part.is_calibration = bool(CALIBRATION.search(f"{part.name} {first_title}"))


def sheet_named(grids: list[Grid], name: str, where: Location) -> Grid:
    for is_same in (lambda own: own.strip().lower() == name.lower(), lambda own: name_key(own) == name_key(name)):
        if found := next((grid for grid in grids if is_same(grid.sheet or "")), None):
            return found
    raise InputError(
        "sheet-not-found", where, name=excerpt(name), sheets=excerpt(", ".join(str(g.sheet) for g in grids))
    )
