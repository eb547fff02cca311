"""A PDF's readings table, over however many pages, as the same grid that a spreadsheet gives."""

import re
from collections.abc import Iterator
from dataclasses import replace

from pmtaudit.formats.stated_text import meaning_of
from pmtaudit.formats.tables.grid import Grid, page_place
from pmtaudit.formats.tables.header import identity
from pmtaudit.formats.tables.pdf.layout import Block, blocks_on
from pmtaudit.formats.tables.pdf.text import Page, Word, phrases
from pmtaudit.formats.tables.table import Table, find_table, no_table
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.parsing.numbers import is_number
from pmtaudit.record.readings import Columns

LEAST_ROWS = 3
_STATES = re.compile(r"[=:：＝]|^[^-\d].* \d")
_UNIT = re.compile(r"(?i)[kmg]n/m|[km]pa|kgf|\b[cm]m3?\b")


def pdf_table(pages: list[Page], file: str, mapping: Columns | None, notices: list[Problem]) -> Table:
    """The table, with the rest of the pages' text as its `around`. One in doubt is refused."""
    if not any(page.lines for page in pages):
        raise InputError("pdf-scanned", Location(file))
    blocks = [half for page in pages for block in blocks_on(page) for half in _side_by_side(block)]
    headed = [(block, find_table(_grid(file, [block]), mapping)) for block in blocks]
    start = next((at for at, (block, table) in enumerate(headed) if table and len(table.rows) >= LEAST_ROWS), None)
    if start is None:
        raise _no_table(pages, blocks, file)
    (first, own), joined = headed[start], [headed[start][0]]
    assert own is not None
    for block, table in headed[start + 1 :]:
        if table and table.rows:
            joined.append(_in_columns_of(own, first, table, block, file))
        elif _goes_on(joined[-1], block):
            joined.append(_aligned(first, block, file))
    for block in joined:
        if block.misfits:
            raise InputError(
                "pdf-row-unclear", page_place(file, block.page.number, _row_number(block, block.misfits[0]))
            )
    table = find_table(_grid(file, joined), mapping)
    if table is None:
        raise _no_table(pages, blocks, file)
    _refuse_unheaded(table)
    if scans := [str(page.number) for page in pages if page.is_scan]:
        notices.append(Problem("pdf-pages-scanned", Location(file), {"pages": ", ".join(scans)}))
    starts = [sum(len(block.rows) for block in joined[:at]) for at in range(1, len(joined))]
    breaks = tuple(at for at in starts if 0 < at < len(table.rows))
    headings = list(first.header.values())[table.header_row :]
    taken = [
        replace(b, rows=b.rows | {at: cells for at, cells in b.header.items() if cells in headings}) for b in joined
    ]
    return replace(table, breaks=breaks, around=tuple(page_text(pages, file, taken)))


def _no_table(pages: list[Page], blocks: list[Block], file: str) -> InputError:
    longest = max(blocks, key=lambda block: len(block.rows), default=None)
    if longest and len(longest.rows) >= LEAST_ROWS and longest.header:
        return no_table(_grid(file, [longest]))
    return InputError("pdf-scanned" if any(page.is_scan for page in pages) else "pdf-no-table", Location(file))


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


def _side_by_side(block: Block) -> list[Block]:
    """A long table may be folded into two or three, each under the same headings."""
    width, lowest = len(block.columns), [cells for cells in block.header.values() if sum(map(bool, cells)) > 1][-2:]
    for folds in (3, 2):
        part = width // folds
        repeats = [cells[:part] * folds == cells and len({*cells}) > 1 for cells in lowest]
        if width % folds == 0 and part > 1 and repeats and repeats[-1]:
            return [_part(block, slice(start, start + part)) for start in range(0, width, part)]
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
    if block.page.number not in (last.page.number, last.page.number + 1) or headed > 1:
        return False
    filled = min(sum(map(bool, cells)) for cells in list(last.rows.values())[-3:])
    in_line = len(_overlaps(last, block)) >= max(filled, 0.75 * len(block.columns))
    is_long = len(block.rows) >= LEAST_ROWS and len(block.columns) == len(last.columns)
    return in_line or (is_long and block.page is not last.page)


def _refuse_unheaded(table: Table) -> None:
    """A full column without a heading means that the headings have slipped. The first may only count the rows."""
    rows = [table.grid.rows[row] for row in table.rows]
    for column in range(1, len(rows[0]) if rows else 0):
        if column not in table.headings and all(is_number(cells[column]) for cells in rows):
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


def page_text(pages: list[Page], file: str, tables: list[Block] | None = None) -> Iterator[tuple[str, Location]]:
    """Each line without the table's own cells. A result's name that stands over its figure is joined to it."""
    for page in pages:
        where = page_place(file, page.number, 0)
        own = [block for block in tables or () if block.page is page]
        lines = [
            phrases([word for word in line if not _in_table(word, at, own)], page.rules_across(at))
            for at, line in enumerate(page.lines)
        ]
        for at, line in enumerate(lines):
            is_heading = not any(re.search(r"(?<![A-Za-z\d^])\d", word.text) for word in line)
            if is_heading and any(meaning_of(word.text.partition("(")[0]) for word in line):
                yield from ((text, where) for text in _with_figures_beneath(lines, at))
            elif line:
                yield " ".join(word.text for word in line), where


def _in_table(word: Word, line: int, blocks: list[Block]) -> bool:
    return any(
        line in block.rows
        and block.columns[0][0] - word.size < word.right
        and word.left < block.columns[-1][1] + word.size
        for block in blocks
    )


def _with_figures_beneath(lines: list[list[Word]], at: int) -> list[str]:
    """Takes the figures, and any units on the way, out of the lines beneath."""
    names = lines[at]
    texts, pending = [name.text for name in names], set(range(len(names)))
    for line in lines[at + 1 : at + 4]:
        words = list(line)
        for place in sorted(pending):
            name = names[place]
            # Names and figures may be set to opposite sides of their cells, so where they are as many, order decides.
            over = (word for word in words if word.overlap((name.left, name.right)) > 0)
            under = words[place] if len(words) == len(names) > 1 else next(over, None)
            if under in line and under and under.top - name.bottom < 5 * name.size and not _STATES.search(under.text):
                texts[place] += f" {under.text}"
                if re.match(r"[-\d]", under.text):
                    line.remove(under)
                    pending.remove(place)
    return texts
