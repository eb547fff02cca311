"""Finding the table in a logger file, a field sheet or a PDF: its header, the meaning of its columns, and its rows."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile

from pmtaudit.formats.stated_text import names_a_modulus, names_a_result
from pmtaudit.formats.tables.grid import FaultyCell, Grid
from pmtaudit.formats.tables.header import (
    MOST_COLUMNS,
    MOST_TITLE_ROWS,
    Headings,
    block_at,
    header_blocks,
    identity,
    is_figure,
)
from pmtaudit.formats.tables.headings import Heading, squeezed
from pmtaudit.formats.tables.mapping import headings_of, refuse_unmatched
from pmtaudit.formats.tables.vocabulary import DISPLACEMENTS, PRESSURES, Role
from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.parsing.numbers import is_blank, is_number, plain
from pmtaudit.parsing.placeholders import is_ditto, is_no_value
from pmtaudit.record.readings import Columns

ROWS_SAMPLED = 10  # under a header, to tell a table's from a title's
_SUMMARY = re.compile(
    r"(total|sum|max(imum)?|min(imum)?|mean|average|peak|notes?|[合総]計|最[大小]値?|平均値?|備考|注)\W*", re.I
)
_MEASURED: tuple[Role, ...] = (*PRESSURES, *DISPLACEMENTS, "pore_pressure")


@dataclass(frozen=True)
class Table:
    """`breaks` are the positions in `rows` at which the header is printed again.

    `rows_struck` counts the rows of a PDF that were left out as struck through.
    """

    grid: Grid
    header_row: int
    headings: Headings
    rows: list[int]
    breaks: tuple[int, ...] = ()
    rows_struck: int = 0

    @property
    def is_whole(self) -> bool:
        return bool(self.columns(*PRESSURES, "correction") and self.columns(*DISPLACEMENTS))

    def columns(self, *roles: Role) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.role in roles]


@dataclass(frozen=True)
class Header:
    rows: list[int]
    headings: Headings
    first_reading: int

    @property
    def understood(self) -> int:
        known = {identity(heading): heading for heading in self.headings.values() if heading.role}
        return sum(2 + bool(heading.unit and heading.unit_fits) - heading.guessed for heading in known.values())

    @property
    def meanings(self) -> dict[int, object]:
        """Two units that differ count, so that leaving one of them out does not settle it."""
        known = ((column, heading) for column, heading in self.headings.items() if heading.role)
        return {column: (h.role, h.seconds, h.unit if h.role in _MEASURED else "") for column, h in known}

    @property
    def measured(self) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.role in (*_MEASURED, "correction")]

    def has(self, roles: tuple[Role, ...]) -> bool:
        return any(heading.role in roles for heading in self.headings.values())

    @property
    def is_whole(self) -> bool:
        return self.has((*PRESSURES, "correction")) and self.has(DISPLACEMENTS)


def _headers(grid: Grid, mapping: Columns | None = None) -> Iterator[Header]:
    # Tests that stand under the first have their headers further down.
    if mapping and mapping.header_row is not None and not (grid.origin[0] or grid.pages):
        if 0 < mapping.header_row <= len(grid.rows):
            block, first = block_at(grid, mapping.header_row - 1)
            yield Header(block, headings_of(grid, block, mapping), first)
        elif grid.rows and not mapping.header_row:
            yield Header([0], headings_of(grid, [], mapping), 0)
        return
    for block, first in header_blocks(grid):
        # A title just above the header can pass for its first row, and hide the meaning of what is under it.
        choices = [Header(block[at:], headings_of(grid, block[at:], mapping), first) for at in range(len(block))]
        best = max(choices, key=lambda header: (header.is_whole, header.understood))
        yield next(
            each for each in reversed(choices) if (each.understood, each.meanings) == (best.understood, best.meanings)
        )


def first_header(grid: Grid, mapping: Columns | None, *, partial: bool = False) -> Header | None:
    """The header with a pressure and a displacement; with `partial`, with any known column."""
    headers = _headers(grid, mapping)
    found = [each for each in headers if each.is_whole or (partial and each.has((*_MEASURED, "time", "hold")))]
    # Site details can look like a header too, but have a single row of figures beneath them.
    return next((each for each in found if _heads_readings(grid, each)), found[0] if found else None)


def likeliest_header(grid: Grid, mapping: Columns | None) -> Header | None:
    """For showing to a person, even if nothing in it is understood."""
    return first_header(grid, mapping) or max(
        _headers(grid, mapping), key=lambda each: (_figures_under(grid, each), each.understood), default=None
    )


def _figures_under(grid: Grid, header: Header) -> int:
    rows = grid.rows[header.first_reading : header.first_reading + ROWS_SAMPLED]
    return len(list(takewhile(lambda cells: sum(map(is_number, cells[:MOST_COLUMNS])) > 1, rows)))


def find_table(grid: Grid, mapping: Columns | None, *, partial: bool = False) -> Table | None:
    header = first_header(grid, mapping, partial=partial)
    if header is None:
        return None
    rows, breaks = _data_rows(grid, header)
    refuse_unmatched(grid.place(header.rows[0], 0), header.headings, mapping)
    if rows or mapping:
        _refuse_unclear(grid, header.rows[0], header.headings)
    return Table(grid, header.rows[0], header.headings, rows, breaks)


def _heads_readings(grid: Grid, header: Header) -> bool:
    columns = [column for column, heading in header.headings.items() if heading.role in _MEASURED]
    rows = grid.rows[header.first_reading : header.first_reading + 3]
    return sum(any(is_number(cells[at]) for at in columns if at < len(cells)) for cells in rows) > 1


def holds_readings(grid: Grid) -> bool:
    """Whether there are figures under a pressure or a displacement, even if they could not be read as they stand."""
    return any(
        (header.is_whole or header.understood > 4) and _heads_readings(grid, header) for header in _headers(grid)
    )


def no_table(grid: Grid) -> InputError:
    """Name the row most like a header and the role that it lacks, so that the user sees what was not understood."""
    headers = [header for header in _headers(grid) if header.has((*PRESSURES, *DISPLACEMENTS))]
    if headers:
        header = max(headers, key=lambda each: each.understood)
        others = [excerpt(heading.text) for heading in header.headings.values() if heading.role is None]
        code = "no-displacement-column" if header.has(PRESSURES) else "no-pressure-column"
        return InputError(code, grid.place(header.rows[0], 0), headings=", ".join(others[:12]) or "-")
    texts = [
        [str(cell) for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell.strip() and not is_number(cell)]
        for cells in grid.rows[:MOST_TITLE_ROWS]
    ]
    row = max(range(len(texts)), key=lambda at: len(texts[at]), default=None)
    if row is None:
        return InputError("no-logger-table", Location(grid.file, sheet=grid.sheet), headings="-")
    return InputError("no-logger-table", grid.place(row, 0), headings=", ".join(map(excerpt, texts[row][:12])) or "-")


def _refuse_unclear(grid: Grid, row: int, headings: Headings) -> None:
    seen: dict[object, Heading] = {}
    for column, heading in headings.items():
        key = identity(heading)
        if heading.role not in (None, "creep") and key in seen:
            if squeezed(seen[key].text) == squeezed(heading.text):
                raise InputError("repeated-heading", grid.place(row, column), name=excerpt(heading.text))
            raise InputError(
                "two-columns", grid.place(row, column), first=excerpt(seen[key].text), second=excerpt(heading.text)
            )
        seen[key] = heading


def _data_rows(grid: Grid, header: Header) -> tuple[list[int], tuple[int, ...]]:
    """Rows with anything in a known column, less repeats of the header, and the notes and totals under the table."""
    known = [*header.measured, *(c for c, heading in header.headings.items() if heading.role in ("time", "hold"))]
    measured = header.measured or known
    rows, lead = grid.rows, measured[0]
    above = {tuple(map(str, rows[row])) for row in range(header.first_reading) if any(rows[row])}
    filled: list[int] = []
    breaks: list[int] = []
    for row in range(header.first_reading, len(rows)):
        cells = rows[row]
        first = cells[lead] if lead < len(cells) else ""
        if isinstance(first, str) and not first[:1].isdigit():
            if tuple(map(str, cells)) in above:
                breaks.append(len(filled))
                continue
            if all(is_blank(cells[column]) for column in known if column < len(cells)):
                continue
            if is_blank(first) and grid.is_struck(row, lead):
                continue
            if filled and _heads_results(cells, known):
                break
        filled.append(row)
    while filled and _is_note(grid, filled[-1], measured):
        filled.pop()
    return filled, tuple(at for at in dict.fromkeys(breaks) if 0 < at < len(filled))


def _heads_results(cells: Sequence[object], known: list[int]) -> bool:
    """Results under the table may fill its columns with names, and then with figures that are no readings."""
    texts = [cells[column] for column in known if column < len(cells)]
    return any(isinstance(text, str) and names_a_result(text[:200]) for text in texts)


def _is_note(grid: Grid, row: int, measured: list[int]) -> bool:
    cells = grid.rows[row]
    opening = next((cell for cell in cells if not is_blank(cell)), "")
    values = [cells[column] if column < len(cells) else "" for column in measured]
    figures = [isinstance(value, FaultyCell) or (not is_blank(value) and is_figure(value)) for value in values]
    if isinstance(opening, str) and not (is_figure(opening) or is_ditto(opening) or is_no_value(opening)):
        is_summary = _SUMMARY.fullmatch(plain(opening)) or names_a_modulus(opening[:200])
        return bool(is_summary) or not (all(figures) or sum(figures) > 2)
    return not any(figures)
