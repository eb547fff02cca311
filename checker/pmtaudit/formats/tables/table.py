"""Finding the table in a logger file: its header, the meaning of its columns, and its rows."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pmtaudit.formats.tables.grid import FaultyCell, Grid
from pmtaudit.formats.tables.headings import DIMENSIONS, DISPLACEMENTS, Heading, read_heading, squeezed
from pmtaudit.language.problems import BadValue, InputError, Location, excerpt
from pmtaudit.parsing.numbers import is_blank, is_number, plain
from pmtaudit.parsing.units import dimension_of, unit_factor
from pmtaudit.record.readings import Column, Columns

MOST_TITLE_ROWS = 200
MOST_HEADER_ROWS = 3
MOST_COLUMNS = 200
_SUMMARY = re.compile(
    r"(total|sum|max(imum)?|min(imum)?|mean|average|peak|notes?|[合総]計|最[大小]値?|平均値?|備考|注)\W*", re.I
)


@dataclass(frozen=True)
class Table:
    grid: Grid
    header_row: int
    headings: dict[int, Heading]
    rows: list[int]

    def columns(self, role: str) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.role == role]


def find_table(grid: Grid, mapping: Columns | None, *, partial: bool = False) -> Table | None:
    """The first header with a pressure and a displacement; with `partial`, with any known column."""
    mapped = list(_mapped(mapping))
    headers: list[tuple[list[int], dict[int, Heading]]] = []
    for row in range(min(len(grid.rows), MOST_TITLE_ROWS)):
        if headers and row > headers[0][0][-1]:
            break
        if _is_data(grid, row) or all(map(is_blank, grid.rows[row])):
            continue
        block = _header_block(grid, row)
        headings = _headings(grid, block, mapped)
        roles = {heading.role for heading in headings.values()}
        if ("pressure" in roles and roles.intersection(DISPLACEMENTS)) or (partial and roles - {None}):
            headers.append((block, headings))
    if not headers:
        return None
    # A title just above the header can pass for its first row, and hide the meaning of what is under it.
    block, headings = max(headers, key=lambda header: _understood(header[1]))
    _refuse_unclear(grid, block[0], headings, mapped)
    return Table(grid, block[0], headings, _data_rows(grid, block[-1] + 1, headings))


def holds_readings(grid: Grid) -> bool:
    try:
        table = find_table(grid, None)
    except InputError:
        return True
    return bool(table and table.rows)


def _identity(heading: Heading) -> object:
    return heading.role, heading.seconds, heading.name if heading.role == "arms" else None


def _understood(headings: dict[int, Heading]) -> int:
    known = {_identity(heading): heading for heading in headings.values() if heading.role}
    return len(known) + sum(bool(heading.unit) for heading in known.values())


def no_table(grid: Grid) -> InputError:
    """Name the row most like a header, so that the user sees what was not understood."""
    texts = [
        [str(cell) for cell in cells[:MOST_COLUMNS] if isinstance(cell, str) and cell.strip() and not is_number(cell)]
        for cells in grid.rows[:MOST_TITLE_ROWS]
    ]
    row = max(range(len(texts)), key=lambda at: len(texts[at]), default=None)
    if row is None:
        return InputError("no-logger-table", Location(grid.file, sheet=grid.sheet), headings="-")
    return InputError("no-logger-table", grid.place(row, 0), headings=", ".join(map(excerpt, texts[row][:12])) or "-")


def _mapped(mapping: Columns | None) -> Iterator[tuple[str, Column]]:
    for role, given in mapping or ():
        yield from ((role, column) for column in (given if isinstance(given, tuple) else (given,)) if column)


def _is_data(grid: Grid, row: int) -> bool:
    cells = [cell for cell in grid.rows[row][:MOST_COLUMNS] if not is_blank(cell)]
    return bool(cells) and 2 * sum(is_number(cell) or not isinstance(cell, str) for cell in cells) > len(cells)


def _header_block(grid: Grid, first: int) -> list[int]:
    """A heading row, and the rows under it that hold sub-headings or units."""
    block = [first]
    titles = [read_heading([str(cell)]).role for cell in grid.rows[first][:MOST_COLUMNS]]
    for row in range(first + 1, min(first + 1 + 2 * MOST_HEADER_ROWS, len(grid.rows))):
        cells = grid.rows[row][:MOST_COLUMNS]
        if all(map(is_blank, cells)):
            continue
        under_pressure = [cell for cell, role in zip(cells, titles, strict=False) if role == "pressure"]
        numbered = under_pressure and all(isinstance(cell, str) and not is_number(cell) for cell in under_pressure)
        numbered = numbered and all(re.fullmatch(r"\d{1,2}(\.0)?", str(cell)) for cell in cells if is_number(cell))
        has_numbers = any(is_number(cell) or not isinstance(cell, str) for cell in cells)
        if len(block) == MOST_HEADER_ROWS or (has_numbers and not (numbered and _counts_up(cells))):
            break
        block.append(row)
    return block


def _counts_up(cells: object) -> bool:
    """Sub-headings 1, 2, 3 under one merged heading."""
    assert isinstance(cells, list | tuple)
    numbers = [float(cell) for cell in cells if is_number(cell)]
    return len(numbers) > 1 and numbers == [float(n) for n in range(1, len(numbers) + 1)]


def _headings(grid: Grid, block: list[int], mapped: list[tuple[str, Column]]) -> dict[int, Heading]:
    width = min(max(len(grid.rows[row]) for row in block), MOST_COLUMNS)
    taken = {role for role, _ in mapped}
    if taken.intersection(DISPLACEMENTS):
        taken.update(DISPLACEMENTS)
    headings = {}
    for column in range(width):
        cells = [grid.rows[row][column] if column < len(grid.rows[row]) else "" for row in block]
        texts = [f"{cell:g}" if isinstance(cell, float) else str(cell) for cell in cells]
        heading = read_heading(texts)
        if not heading.text:
            continue
        names = {heading.name, squeezed(heading.text), *map(squeezed, texts)}
        chosen = next(((role, given) for role, given in mapped if squeezed(given.heading) in names), None)
        if chosen:
            heading = _as_mapped(heading, *chosen, grid.place(block[0], column))
        elif heading.role in taken:
            heading = replace(heading, role=None)
        headings[column] = heading
    return headings


def _as_mapped(heading: Heading, role: str, given: Column, where: Location) -> Heading:
    if given.unit and dimension_of(heading.unit):
        try:
            stated, claimed = (unit_factor(unit, DIMENSIONS[role], heading.text) for unit in (heading.unit, given.unit))
        except BadValue as error:
            raise error.at(where) from None
        if stated != claimed:
            raise InputError("units-conflict", where, name=excerpt(heading.text), unit=given.unit)
    return replace(heading, role=role, unit=given.unit or heading.unit)


def _refuse_unclear(grid: Grid, row: int, headings: dict[int, Heading], mapped: list[tuple[str, Column]]) -> None:
    for role, given in mapped:
        if sum(heading.role == role for heading in headings.values()) < sum(role == other for other, _ in mapped):
            wanted = ", ".join(column.heading for other, column in mapped if other == role)
            raise InputError("column-not-found", grid.place(row, 0), name=excerpt(wanted or given.heading))
    seen: dict[object, Heading] = {}
    for column, heading in headings.items():
        key = _identity(heading)
        if heading.role and key in seen:
            if squeezed(seen[key].text) == squeezed(heading.text):
                raise InputError("repeated-heading", grid.place(row, column), name=excerpt(heading.text))
            raise InputError(
                "two-columns", grid.place(row, column), first=excerpt(seen[key].text), second=excerpt(heading.text)
            )
        seen[key] = heading


def _data_rows(grid: Grid, first: int, headings: dict[int, Heading]) -> list[int]:
    """Rows with anything in a known column, less the notes and totals under the table."""
    known = [column for column, heading in headings.items() if heading.role]
    measured = [column for column in known if DIMENSIONS[headings[column].role or ""] != "time"] or known
    rows, lead = grid.rows, measured[0]
    filled = [
        row
        for row in range(first, len(rows))
        if (lead < len(rows[row]) and rows[row][lead] not in ("", " "))
        or any(not is_blank(rows[row][column]) for column in known if column < len(rows[row]))
    ]
    while filled and _is_note(grid, filled[-1], measured):
        filled.pop()
    return filled


def _is_note(grid: Grid, row: int, measured: list[int]) -> bool:
    cells = grid.rows[row]
    opening = next((cell for cell in cells if not is_blank(cell)), "")
    if isinstance(opening, str) and _SUMMARY.fullmatch(plain(opening)):
        return True
    values = [cells[column] for column in measured if column < len(cells)]
    return not any(is_number(value) or isinstance(value, FaultyCell) for value in values)
