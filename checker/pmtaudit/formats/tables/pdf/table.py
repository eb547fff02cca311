"""A PDF's readings table, over however many pages, as the same grid that a spreadsheet gives."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from pmtaudit.formats.stated_text import meaning_of, names_a_modulus, names_a_result
from pmtaudit.formats.tables.around.sheet_lines import MOST_STATED_VALUES
from pmtaudit.formats.tables.grid import Grid, page_place
from pmtaudit.formats.tables.header import identity
from pmtaudit.formats.tables.pdf.layout import Block, blocks_on
from pmtaudit.formats.tables.pdf.text import Page, Word
from pmtaudit.formats.tables.splitting import repeated_headers
from pmtaudit.formats.tables.table import Table, find_table, no_table
from pmtaudit.language.problems import InputError, Location
from pmtaudit.parsing.numbers import is_number
from pmtaudit.record.readings import Columns

LEAST_ROWS = 3
_UNIT = re.compile(r"(?i)[kmg]n/m|[km]pa|kgf|\b[cm]m3?\b")

WordOnPage = tuple[int, Word]


def heads_readings(block: Block, file: str, mapping: Columns | None) -> bool:
    """Whether it is a table of readings under a header of its own, though perhaps an unclear one."""
    try:
        table = find_table(_grid(file, [block]), mapping)
    except InputError:
        return True
    return table is not None and len(table.rows) >= LEAST_ROWS


def joined_table(blocks: list[Block], file: str, mapping: Columns | None) -> tuple[Table, list[WordOnPage]]:
    """The table that the first block begins and others go on with, and its words. One in doubt is refused."""
    joined = _joined(blocks, file, mapping)
    for block in joined:
        if block.misfits:
            raise InputError(
                "pdf-row-unclear", page_place(file, block.page.number, _row_number(block, block.misfits[0]))
            )
    table = find_table(_grid(file, joined), mapping)
    if table is None:
        raise no_table(_grid(file, joined))
    _refuse_unheaded(table)
    starts = [sum(len(block.rows) for block in joined[:at]) for at in range(1, len(joined))]
    breaks = tuple(at for at in starts if 0 < at < len(table.rows))
    struck = sum({block.page.number: len(block.page.struck) for block in joined}.values())
    return replace(table, breaks=breaks, rows_struck=struck), list(_own_words(table, joined))


def _joined(blocks: list[Block], file: str, mapping: Columns | None) -> list[Block]:
    first, own = blocks[0], find_table(_grid(file, blocks[:1]), mapping)
    assert own is not None
    _refuse_row_in_header(own, first)
    joined = [first]
    for block in blocks[1:]:
        table = find_table(_grid(file, [block]), mapping)
        if table and table.rows:
            _refuse_row_in_header(table, block)
            joined.append(_in_columns_of(own, first, table, block, file))
        elif _goes_on(joined[-1], block):
            joined.append(_aligned(first, block, file))
    return joined


def _refuse_row_in_header(table: Table, block: Block) -> None:
    """A first row with too few figures to be seen as one is taken for the last line of the headings.

    A heading's own figures are times of reading, or single digits that number the columns.
    """
    for cells in list(block.header.values())[table.header_row + 1 :]:
        for column, heading in table.headings.items():
            text = cells[column]
            if heading.role and heading.seconds is None and is_number(text) and len(text) > 1 and text.strip("0."):
                raise InputError("pdf-row-unclear", page_place(table.grid.file, block.page.number, 1))


def _own_words(table: Table, blocks: list[Block]) -> Iterator[WordOnPage]:
    """The headings and figures of its own columns. Remarks, and results among the rows, are left to be read."""
    own = [column for column in range(len(blocks[0].columns)) if _is_own_column(table, column)]
    headings = list(blocks[0].header.values())[table.header_row :]
    row, readings = len(blocks[0].header), set(table.rows)
    for block in blocks:
        narrowed = replace(block, columns=[block.columns[column] for column in own])
        lines = [line for at, line in enumerate(block.rows, start=row) if at in readings]
        figures = [word for word in narrowed.words(lines) if not word.text[0].isalpha()]
        header = narrowed.words(line for line, cells in block.header.items() if cells in headings)
        yield from ((block.page.number, word) for word in (*figures, *header))
        row += len(block.rows)


def _is_own_column(table: Table, column: int) -> bool:
    heading = table.headings.get(column)
    values = [cell for row in table.rows if is_number(cell := table.grid.rows[row][column])]
    if heading and not heading.role and names_a_modulus(heading.text):
        return len(set(values)) > MOST_STATED_VALUES
    return heading is not None or len(values) > 0.9 * len(table.rows)


def no_pdf_table(pages: list[Page], blocks: list[Block], file: str) -> InputError:
    longest = max(blocks, key=lambda block: len(block.rows), default=None)
    if longest and len(longest.rows) >= LEAST_ROWS and longest.header:
        return no_table(_grid(file, [longest]))
    is_picture = any(page.is_scan or page.unread for page in pages) or not any(page.lines for page in pages)
    return InputError("pdf-scanned" if is_picture else "pdf-no-table", Location(file))


def _grid(file: str, blocks: list[Block]) -> Grid:
    """Rows are counted on each page from the table's first there. The header has no number."""
    first = blocks[0]
    rows, places = list(first.header.values()), [(first.page.number, 0)] * len(first.header)
    for block in blocks:
        before = sum(page == block.page.number and row > 0 for page, row in places)
        rows += block.rows.values()
        places += [(block.page.number, before + row) for row in range(1, len(block.rows) + 1)]
    return Grid(file, rows, pages=places)


def _row_number(block: Block, line: int) -> int:
    return sum(at < line for at in block.rows) + 1


def unfolded(block: Block) -> list[Block]:
    """A long table may be folded into two or three, each under the same headings."""
    width, lowest = len(block.columns), [cells for cells in block.header.values() if sum(map(bool, cells)) > 1][-2:]
    for folds in (3, 2):
        part = width // folds
        repeats = [cells[:part] * folds == cells and len({*cells}) > 1 for cells in lowest]
        if width % folds == 0 and part > 1 and repeats and repeats[-1]:
            return [_part(block, slice(start, start + part)) for start in range(0, width, part)]
    # The halves may be set unlike, or one may have a column that is empty in the other.
    for row, starts in repeated_headers(Grid("", list(block.header.values())), None):
        halves = [_part(block, slice(start, end)) for start, end in pairwise([*starts, width])]
        shared = set.intersection(*({*list(half.header.values())[row]} for half in halves)) - {""}
        if len(shared) > 1 and all(heads_readings(half, "", None) for half in halves):
            return halves
    return [block]


def _part(block: Block, columns: slice) -> Block:
    header, rows = ({at: cells[columns] for at, cells in each.items()} for each in (block.header, block.rows))
    return replace(block, columns=block.columns[columns], header=header, rows={k: v for k, v in rows.items() if any(v)})


def _in_columns_of(own: Table, first: Block, table: Table, block: Block, file: str) -> Block:
    """Under a header of its own, a later part may lack a column that was empty there."""
    places = {(identity(h), h.unit): c for c, h in own.headings.items() if h.role}
    moves = {c: places.get((identity(h), h.unit)) for c, h in table.headings.items() if h.role}
    if None in moves.values():
        raise InputError("second-table", page_place(file, block.page.number, 1))
    return _moved(block, first, {old: new for old, new in moves.items() if new is not None})


def _goes_on(last: Block, block: Block) -> bool:
    """Rows without a header, which stand in the table's columns or open the next page with as many."""
    headed = max(
        (sum(bool(meaning_of(text) or _UNIT.search(text)) for text in cells) for cells in block.header.values()),
        default=0,
    )
    if block.page.number not in (last.page.number, last.page.number + 1) or headed > 1 or _has_own_names(block):
        return False
    filled = min(sum(map(bool, cells)) for cells in list(last.rows.values())[-3:])
    in_line = len(_overlaps(last, block)) >= max(filled, 0.75 * len(block.columns))
    is_long = len(block.rows) >= LEAST_ROWS and len(block.columns) == len(last.columns)
    return in_line or (is_long and block.page is not last.page)


def _has_own_names(block: Block) -> bool:
    """A name over each of its columns, or a result's over any, makes it another table."""
    lowest = next(reversed(block.header.values()), [""])
    are_names = all(text and not re.search(r"(?<![a-zA-Z])\d", text) for text in lowest)
    return are_names or any(names_a_result(text) for cells in block.header.values() for text in cells)


def _refuse_unheaded(table: Table) -> None:
    """A full column without a heading means that the headings have slipped. The first may only count the rows.

    One that fills exactly the gaps of its neighbour is that column, with some cells set to their other side.
    """
    rows = [table.grid.rows[row] for row in table.rows]
    filled = [[is_number(cell) for cell in cells] for cells in zip(*rows, strict=False)]
    for column, own in enumerate(filled):
        beside = [filled[at] for at in (column - 1, column + 1) if at in table.headings and at < len(filled)]
        fills_gaps = any(own) and [not each for each in own] in beside
        if column not in table.headings and ((column and all(own)) or fills_gaps):
            raise InputError("pdf-heading-unclear", table.grid.place(table.header_row, column))


def _overlaps(first: Block, block: Block) -> dict[int, int]:
    pairs = [
        (old, new)
        for old, (left, right) in enumerate(block.columns)
        for new, (start, end) in enumerate(first.columns)
        if min(right, end) > max(left, start)
    ]
    return dict(pairs) if len(dict(pairs)) == len({new for _, new in pairs}) == len(pairs) else {}


def _aligned(first: Block, block: Block, file: str) -> Block:
    same = {at: at for at in range(len(block.columns))}
    moves = same if len(block.columns) == len(first.columns) else _overlaps(first, block)
    if not moves:
        raise InputError("pdf-row-unclear", page_place(file, block.page.number, 1))
    return _moved(block, first, moves)


def _moved(block: Block, first: Block, moves: dict[int, int]) -> Block:
    source = {new: old for old, new in moves.items()}
    width = range(len(first.columns))
    rows = {at: [cells[source[c]] if c in source else "" for c in width] for at, cells in block.rows.items()}
    columns = [block.columns[source[c]] if c in source else first.columns[c] for c in width]
    return replace(block, columns=columns, rows=rows)


def longest_grid(pages: list[Page], file: str) -> Grid:
    """The longest block of figures, for showing to a person when no table was understood."""
    blocks = [half for page in pages for block in blocks_on(page) for half in unfolded(block)]
    return _grid(file, [max(blocks, key=lambda block: len(block.rows))]) if blocks else Grid(file, [])
