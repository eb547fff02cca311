"""Cuts a sheet into its tests, where they stand side by side or one under another."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from pmtaudit.formats.tables.around.place import first_place_in, names_depth, place_in, start_of_next_test
from pmtaudit.formats.tables.around.sheet_lines import cell_text, row_text
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.header import MOST_COLUMNS, MOST_HEADER_ROWS, MOST_TITLE_ROWS
from pmtaudit.formats.tables.headings import read_heading, squeezed
from pmtaudit.formats.tables.table import Table, first_header
from pmtaudit.formats.tables.vocabulary import PRESSURES
from pmtaudit.language.problems import InputError
from pmtaudit.parsing.numbers import is_blank, is_number
from pmtaudit.record.readings import Columns

OTHER_DEPTH_M = 0.35  # a logged depth may wander by less
_DIGITS_AND_SIGNS = frozenset("0123456789+-.")


def tests_on(grid: Grid, mapping: Columns | None) -> list[Grid]:
    """A table that is only printed again, under no other hole, depth or number, is the same test going on."""
    return [test for band in _side_by_side(grid, mapping) for test in _stacked(band, mapping)]


def refuse_tests_run_together(table: Table) -> None:
    """Under one header, only a line among the rows or a column of depths shows that another test has begun."""
    grid, rows = table.grid, table.rows
    place = first_place_in(_texts(grid, range(table.header_row)).values())
    gaps = (range(above + 1, below) for above, below in pairwise(rows) if below > above + 1)
    for row, text in (line for gap in gaps for line in _texts(grid, gap).items()):
        if place_in(text).differs_from(place, OTHER_DEPTH_M):
            raise InputError("second-table", grid.place(row, 0))
    for column in (column for column, heading in table.headings.items() if names_depth(heading.text)):
        cells = {cell_text(cell): row for row in reversed(rows) for cell in grid.rows[row][column : column + 1]}
        depths = sorted((row, place_in(f"depth {text}")) for text, row in cells.items() if text)
        for row, depth in depths:
            if depth.differs_from(depths[0][1], OTHER_DEPTH_M):
                raise InputError("second-table", grid.place(row, column))


def _heads_pressure(cell: object, mapping: Columns | None) -> bool:
    if not isinstance(cell, str) or not cell or cell[0] in _DIGITS_AND_SIGNS:
        return False
    if mapping and (placed := [each.heading for each in mapping.placed if each.role in PRESSURES and each.heading]):
        return squeezed(cell) in map(squeezed, placed)
    if mapping and mapping.pressure:
        return squeezed(mapping.pressure.heading) in (squeezed(cell), read_heading((cell,)).name)
    return read_heading((cell,)).role in (*PRESSURES, "correction")


def _side_by_side(grid: Grid, mapping: Columns | None) -> list[Grid]:
    for row, starts in repeated_headers(grid, mapping):
        ends = [*starts[1:], None]
        bands = [grid.cut(columns=slice(start, end)) for start, end in zip(starts, ends, strict=True)]
        places = [first_place_in(row_text(band, above) for above in range(row)) for band in bands]
        are_other_tests = all(one.differs_from(two) for one, two in pairwise(places))
        if are_other_tests and all(first_header(band, mapping) for band in bands):
            return bands
    return [grid]


def repeated_headers(grid: Grid, mapping: Columns | None) -> Iterator[tuple[int, list[int]]]:
    """Each row that heads a pressure more than once, with the first column of each table."""
    for row, cells in enumerate(grid.rows[:MOST_TITLE_ROWS]):
        found: dict[object, list[int]] = defaultdict(list)
        for column, cell in enumerate(cells):
            if _heads_pressure(cell, mapping) and (not column or cell != cells[column - 1]):
                found[cell].append(column)
        for first, *others in (columns for columns in found.values() if len(columns) > 1):
            # The columns before the pressure are the next table's for as long as they repeat the first's.
            before = 0
            while before < first and all(cells[first - before - 1] == cells[at - before - 1] for at in others):
                before += 1
            yield row, [0, *(at - before for at in others)]


def _stacked(grid: Grid, mapping: Columns | None) -> list[Grid]:
    header = first_header(grid, mapping)
    if header is None:
        return [grid]
    starts, titles = [0], _texts(grid, range(header.rows[-1]))
    lead, last_header = min(header.measured), header.first_reading
    for row in range(header.first_reading, len(grid.rows)):
        cells = grid.rows[row]
        if lead < len(cells) and _opens_with_digit(cells[lead]):
            continue
        if not any(_heads_pressure(cell, mapping) for cell in cells[:MOST_COLUMNS]):
            continue
        between = _texts(grid, range(_after_readings(grid, last_header, row, header.measured), row))
        start = start_of_next_test(list(titles.values()), list(between.values()))
        if start is not None and first_header(grid.cut(slice(row - 1, row + 2 * MOST_HEADER_ROWS)), mapping):
            starts.append(list(between)[start])
            titles, last_header = dict(list(between.items())[start:]), row
    if len(starts) == 1:
        return [grid]
    return [grid.cut(slice(start, end)) for start, end in pairwise([*starts, len(grid.rows)])]


def _opens_with_digit(cell: object) -> bool:
    return cell[:1] in _DIGITS_AND_SIGNS if isinstance(cell, str) else True


def _texts(grid: Grid, rows: range) -> dict[int, str]:
    return {row: text for row in rows if (text := row_text(grid, row))}


def _after_readings(grid: Grid, first: int, stop: int, measured: list[int]) -> int:
    """The row after the last one of readings between those."""
    for row in reversed(range(max(first, stop - MOST_TITLE_ROWS), stop)):
        cells = [cell for column in measured for cell in grid.rows[row][column : column + 1] if not is_blank(cell)]
        if len(cells) > 1 and all(map(is_number, cells)):
            return row + 1
    return max(first, stop - MOST_TITLE_ROWS)
