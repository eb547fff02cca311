"""A test's readings as they stand on its field sheet: its columns, headings, units and decimals."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta
from itertools import groupby

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.pages import clipped, columns_wide
from pmtaudit.language.words import Words
from pmtaudit.record.submission import FieldSheet
from pmtaudit.report.readings.from_record import LOG_BAND, MOST_PRINTED, STEP_BAND, in_bands
from pmtaudit.report.steps import all_holds

MOST_ROWS_OF_STEPS = 5 * MOST_PRINTED  # where each of a step's readings has a row of its own
MOST_TYPED_DIGITS = 8  # a figure with more is a formula's result, which the spreadsheet showed rounded
FORMULA_DIGITS = 5
# Widths are in Latin characters.
PAGE_WIDTH, MARGINS = 124, 2
WIDEST_HEADING, WIDEST_CELL, LONGEST_TEXT = 10, 30, 300  # the first two wrap, and the last is cut
MOST_BLOCKS = 4
MOST_SPREAD = 2  # times the width that a table needs
EMPTY = "\u00a0"  # an empty line keeps its place only if it holds something


@dataclass(frozen=True)
class PrintedColumn:
    """With `shares_top`, the first line of its heading spans a neighbour too."""

    heading: tuple[str, ...]
    texts: list[str]
    shares_top: bool = False

    @property
    def widest_text(self) -> int:
        return max(map(columns_wide, self.texts))

    @property
    def wraps(self) -> bool:
        return self.widest_text > WIDEST_CELL

    @property
    def is_words(self) -> bool:
        return all(text == EMPTY or any(map(str.isalpha, text)) for text in self.texts)

    @property
    def width(self) -> int:
        heading = min(max(map(columns_wide, self.heading[self.shares_top :]), default=0), WIDEST_HEADING)
        return max(heading, min(self.widest_text, WIDEST_CELL)) + MARGINS


@dataclass(frozen=True)
class SheetTable:
    """As many of the columns as fit across a page, `blocks` times over where they are narrow."""

    columns: list[PrintedColumn]
    blocks: int
    bands: list[list[str]]

    @property
    def _width(self) -> int:
        return self.blocks * sum(column.width for column in self.columns)

    @property
    def page_share(self) -> int:
        """In percent. Two or three columns that were spread over the page would be hard to read across."""
        return min(round(100 * MOST_SPREAD * self._width / PAGE_WIDTH), 100)

    @property
    def shares(self) -> list[float]:
        """Each column's percentage of the table's width."""
        return [round(100 * column.width / self._width, 2) for column in self.columns]

    @property
    def heads(self) -> list[tuple[str, list[str]]]:
        """Each heading, with the sub-headings of the columns that it spans: a level over 15, 30 and 60 s."""
        heads: list[tuple[str, list[str]]] = []
        for top, run in groupby((column.heading for column in self.columns), key=lambda lines: lines[0]):
            headings = list(run)
            if len(headings) > 1:
                heads.append((top, ["\n".join(lines[1:]) for lines in headings]))
            else:
                heads.append(("\n".join(headings[0]), []))
        return heads

    @property
    def lines(self) -> int:
        return math.ceil(len(self.columns[0].texts) / self.blocks)


@dataclass(frozen=True)
class PrintedSheet:
    """Unless it is `whole`, it has the row at the end of each step."""

    tables: list[SheetTable]
    whole: bool


def printed_sheet(subject: TestSubject, sheet: FieldSheet, words: Words, *, every_reading: bool) -> PrintedSheet | None:
    """None for a log that is too long to print unasked."""
    count = len(sheet.columns[0].cells)
    rows = range(count) if every_reading else _rows_to_print(subject, sheet, count)
    if not rows:
        return None
    tops = Counter(each.heading[0] for each in sheet.columns)
    columns = [
        PrintedColumn(each.heading, _texts([each.cells[row] for row in rows]), tops[each.heading[0]] > 1)
        for each in sheet.columns
    ]
    # The data sheet names such readings by their numbers, which the field sheet does not have.
    if subject.values.set_aside or any(each.readings for each in subject.test.readings.excluded):
        numbers = [_reading_numbers(sheet, row) for row in rows]
        columns.insert(0, PrintedColumn((words("report", "axis.reading"),), numbers))
    return PrintedSheet([_table(across) for across in _page_widths(columns)], whole=len(rows) == count)


def _rows_to_print(subject: TestSubject, sheet: FieldSheet, count: int) -> Sequence[int]:
    holds = all_holds(subject)
    if count <= (MOST_ROWS_OF_STEPS if holds else MOST_PRINTED):
        return range(count)
    return [sheet.row_of_reading[hold.last] for hold in holds] if len(holds) <= MOST_PRINTED else []


def _reading_numbers(sheet: FieldSheet, row: int) -> str:
    first, last = bisect_left(sheet.row_of_reading, row) + 1, bisect_right(sheet.row_of_reading, row)
    return EMPTY if last < first else str(first) if last == first else f"{first}–{last}"


def _texts(cells: Sequence[object]) -> list[str]:
    """Text stays as it was typed. A spreadsheet's numbers have lost their last zeros, and get them back."""
    places = _places([cell for cell in cells if isinstance(cell, float) and math.isfinite(cell)])
    return [clipped(_text(cell, places), LONGEST_TEXT) or EMPTY for cell in cells]


def _places(numbers: list[float]) -> int:
    """The fewest decimals that show the whole column."""
    whole_digits = math.floor(math.log10(max(map(abs, numbers), default=0) or 1)) + 1
    for places in range(MOST_TYPED_DIGITS - max(whole_digits, 0) + 1):
        if all(abs(number - round(number, places)) < 1e-10 for number in numbers):
            return places
    return max(FORMULA_DIGITS - max(whole_digits, 1), 0)


def _text(cell: object, places: int) -> str:
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        return f"{round(cell, places) + 0.0:.{places}f}"
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{'0' * (seconds < 10)}{seconds:g}"
    if isinstance(cell, datetime | time) and cell.microsecond:
        return str(cell).rstrip("0")
    return "" if cell is None else str(cell)


def _page_widths(columns: list[PrintedColumn]) -> Iterator[list[PrintedColumn]]:
    """A sheet that is wider than the page goes on in another table, which repeats the first column."""
    across = columns[:1]
    for column in columns[1:]:
        if sum(each.width for each in (*across, column)) > PAGE_WIDTH:
            yield across
            across = columns[:1]
        across.append(column)
    yield across


def _table(columns: list[PrintedColumn]) -> SheetTable:
    texts = [column.texts for column in columns]
    if any(column.wraps for column in columns):  # the lines of a band would no longer be level
        return SheetTable(columns, 1, in_bands(texts, 1, 1))
    fitting = PAGE_WIDTH // sum(column.width for column in columns)
    blocks = max(min(fitting, MOST_BLOCKS, math.ceil(len(texts[0]) / LOG_BAND)), 1)
    return SheetTable(columns, blocks, in_bands(texts, blocks, LOG_BAND if blocks > 1 else STEP_BAND))
