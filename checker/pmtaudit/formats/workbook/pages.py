"""The sheets of a workbook that are pmtaudit's, each seen as a table of items and fields."""

from dataclasses import dataclass
from functools import cached_property

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.workbook.layout import MARKER, SHEETS, Sheet
from pmtaudit.language.problems import InputError, Location, excerpt, nearest
from pmtaudit.language.words import Words, catalogue
from pmtaudit.parsing.numbers import is_blank, plain

_MARKER_WITHIN = 30
_LABELS_BEFORE_NAMES = 3


@dataclass(frozen=True)
class Page:
    """A form is the same table turned on its side. `names_at` is the line of field names, which the items follow."""

    sheet: Sheet
    grid: Grid
    names_at: int
    first_field: int

    def cell(self, item: int, field: int) -> object:
        """Raises for an error value or an uncalculated formula."""
        return self.grid.cell(field, item) if self.sheet.form else self.grid.cell(item, field)

    def text(self, item: int, field: int) -> str:
        row, column = (field, item) if self.sheet.form else (item, field)
        cells = self.grid.rows[row] if 0 <= row < len(self.grid.rows) else ()
        return str(cells[column]).strip() if 0 <= column < len(cells) and not is_blank(cells[column]) else ""

    def place(self, item: int, field: int) -> Location:
        return self.grid.place(field, item) if self.sheet.form else self.grid.place(item, field)

    def name(self, field: int) -> str:
        return plain(self.text(self.names_at, field)).lower()

    def label(self, field: int) -> str:
        return excerpt(self.text(self.names_at - _LABELS_BEFORE_NAMES, field))

    def unit(self, field: int) -> str:
        return plain(self.text(self.names_at - 1, field)).strip("()[]-")

    @cached_property
    def size(self) -> tuple[int, int]:
        """Items and fields."""
        rows, columns = len(self.grid.rows), max(map(len, self.grid.rows))
        return (columns, rows) if self.sheet.form else (rows, columns)

    @cached_property
    def words(self) -> Words:
        """The language that the sheet is in, whichever the messages are."""
        labels = [self.label(field) for field in range(self.first_field - 1, self.size[1])]
        return Words("ja" if 2 * sum(label.isascii() for label in labels if label) < len(labels) else "en")


def _marker_of(grid: Grid) -> tuple[str, int, int] | None:
    for row, cells in enumerate(grid.rows[:_MARKER_WITHIN]):
        for column, cell in enumerate(cells[:_MARKER_WITHIN]):
            if isinstance(cell, str) and cell.strip().startswith(MARKER):
                return cell.strip().removeprefix(MARKER), row, column
    return None


def is_workbook(grids: list[Grid]) -> bool:
    return any(map(_marker_of, grids))


def pages_of(grids: list[Grid]) -> list[Page]:
    """Owners come before what they own."""
    marked = [(grid, *marker) for grid in grids if (marker := _marker_of(grid))]
    known = [sheet.name for sheet in SHEETS]
    for grid, name, row, column in marked:
        if name not in known:
            raise InputError("unknown-field", grid.place(row, column), name=excerpt(name), nearest=nearest(name, known))
    _refuse_unmarked(grids, {name for _, name, _, _ in marked})
    return [
        Page(sheet, grid, column, row + 1) if sheet.form else Page(sheet, grid, row, column + 1)
        for sheet in SHEETS
        for grid, name, row, column in marked
        if name == sheet.name
    ]


def _refuse_unmarked(grids: list[Grid], found: set[str]) -> None:
    """A sheet of ours whose marker was deleted must not be passed over, or its contents would be lost."""
    for sheet in SHEETS:
        for grid in grids if sheet.name not in found else ():
            if grid.sheet in catalogue("workbook")[f"sheet.{sheet.name}"]:
                raise InputError("marker-missing", Location(grid.file, sheet=grid.sheet), marker=MARKER + sheet.name)
