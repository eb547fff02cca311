"""The one readings table of a file, of whichever kind."""

from pmtaudit.files.folders import Reader
from pmtaudit.formats.tables.grid import Grid, read_csv
from pmtaudit.formats.tables.spreadsheet import is_spreadsheet, read_sheets
from pmtaudit.formats.tables.table import Table, find_table, no_table
from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import name_key
from pmtaudit.record.readings import Columns


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def open_table(reader: Reader, name: str, sheet: str | None, mapping: Columns | None) -> Table:
    data, file = reader.read(name), reader.folder.shown(name)
    if is_pdf(data) or name.lower().endswith(".pdf"):
        from pmtaudit.formats.tables.pdf.table import pdf_table
        from pmtaudit.formats.tables.pdf.text import read_pages

        return pdf_table(read_pages(data, file), file, mapping, reader.notices)
    grids = read_sheets(data, file) if is_spreadsheet(data) else [read_csv(decode(data, file, reader.notices), file)]
    if sheet is not None and is_spreadsheet(data):
        grids = [sheet_named(grids, sheet, Location(file))]
    tables = [table for grid in grids if (table := find_table(grid, mapping))]
    if not tables:
        raise no_table(max(grids, key=lambda grid: len(grid.rows), default=Grid(file, [])))
    filled = [table for table in tables if table.rows]
    if len(filled) > 1:
        raise InputError("which-sheet", Location(file), sheets=excerpt(", ".join(str(t.grid.sheet) for t in filled)))
    if not filled:
        raise InputError("no-rows", tables[0].grid.place(tables[0].header_row, 0))
    return filled[0]


def sheet_named(grids: list[Grid], name: str, where: Location) -> Grid:
    for is_same in (lambda own: own.strip().lower() == name.lower(), lambda own: name_key(own) == name_key(name)):
        if found := next((grid for grid in grids if is_same(grid.sheet or "")), None):
            return found
    raise InputError(
        "sheet-not-found", where, name=excerpt(name), sheets=excerpt(", ".join(str(g.sheet) for g in grids))
    )
