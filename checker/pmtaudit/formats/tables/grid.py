"""A table of cells, from a CSV file or a sheet, that knows where each cell is."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from operator import itemgetter

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.look import Cell, Look
from pmtaudit.language.problems import InputError, Location
from pmtaudit.parsing.decoding import lines_of
from pmtaudit.parsing.numbers import is_number


@dataclass(frozen=True, slots=True)
class FaultyCell:
    """An error value, an uncalculated formula, or a value that is shown as another."""

    code: str
    shown: str

    def __str__(self) -> str:
        return self.shown


@dataclass(frozen=True)
class Grid:
    """Rows may differ in length. `lines` is each row's line in a text file, and `pages` its page and row in a PDF.

    `origin` is where a grid that was cut from a sheet begins there. `look` is the whole sheet's.
    """

    file: str
    rows: Sequence[Sequence[object]]
    sheet: str | None = None
    lines: Sequence[int] | None = None
    delimiter: str | None = None
    pages: Sequence[tuple[int, int]] | None = None
    from_1904: bool = False
    look: Look = field(default_factory=Look)
    origin: Cell = (0, 0)

    def cut(self, rows: slice = slice(None), columns: slice | None = None) -> "Grid":
        """Its cells keep their places."""
        cells = self.rows[rows] if columns is None else [row[columns] for row in self.rows[rows]]
        origin = self.origin[0] + (rows.start or 0), self.origin[1] + (columns.start if columns else 0)
        return replace(self, rows=cells, lines=self.lines and self.lines[rows], origin=origin)

    def column(self, column: int, rows: Sequence[int]) -> list[object]:
        """Its cells in those rows, with a blank where a row ends before it."""
        try:
            return list(map(itemgetter(column), map(self.rows.__getitem__, rows)))
        except IndexError:
            return [cells[column] if column < len(cells) else "" for cells in map(self.rows.__getitem__, rows)]

    def is_struck(self, row: int, column: int) -> bool:
        return (self.origin[0] + row, self.origin[1] + column) in self.look.struck

    def cell(self, row: int, column: int) -> object:
        value = self.rows[row][column] if 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row]) else ""
        if isinstance(value, FaultyCell):
            raise InputError(value.code, self.place(row, column), value=value.shown)
        return value

    def number_of(self, row: int) -> int:
        return self.lines[row] if self.lines else self.origin[0] + row + 1

    def place(self, row: int, column: int) -> Location:
        if self.pages:
            return page_place(self.file, *self.pages[min(row, len(self.pages) - 1)])
        if self.sheet is None:
            return Location(self.file, self.number_of(row))
        return Location(
            self.file, sheet=self.sheet, cell=f"{column_letters(self.origin[1] + column)}{self.number_of(row)}"
        )


def page_place(file: str, page: int, row: int) -> Location:
    """Row 0 is the page as a whole."""
    return Location(file, sheet=f"p.{page}", cell=f"row {row}" if row else None)


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def read_csv(text: str, file: str) -> Grid:
    delimiter = _delimiter(text)
    enforce("cells", text.count(delimiter) + max(text.count("\n"), text.count("\r")), Location(file))
    enforce("readings", max(text.count("\n"), text.count("\r")) - 1000, Location(file))
    reader = csv.reader(lines_of(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    rows, lines, line = [], [], 1
    try:
        for cells in reader:
            rows.append(cells)
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError("broken-csv", Location(file, line), reason=str(error)) from None
    if rows and any(cell.count("\n") > 3 for cell in rows[-1]):
        raise InputError("open-quote", Location(file, lines[-1]))
    return Grid(file, rows, lines=lines, delimiter=delimiter)


def _delimiter(text: str) -> str:
    """The one that cuts the most rows into numbers. Commas come last, since they may be decimal marks."""
    if declared := re.match(r"sep=([,;\t|])\r?\n", text):
        return declared[1]
    sample = [line[:2000] for line in islice(lines_of(text[:200_000]), 300)]

    def numeric_rows(delimiter: str) -> int:
        rows = (line.replace('"', "").split(delimiter) for line in sample if delimiter in line)
        # Words hold spaces too, so spaces separate only where most of the pieces are numbers.
        share = 0.5 if delimiter == " " else 0.0
        return sum(sum(map(is_number, cells)) > max(share * sum(map(bool, cells)), 1) for cells in rows)

    scores = {delimiter: numeric_rows(delimiter) for delimiter in "\t;|, "}
    best = max(scores.values())
    if best == 0:
        return max(",\t;", key="".join(sample).count)
    return next(delimiter for delimiter, score in scores.items() if score >= best / 2)
