"""Tables of figures on a PDF's page, found from where the words stand. Ruling helps, and is not needed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from pmtaudit.formats.tables.header import is_figure
from pmtaudit.formats.tables.headings import HOLD_SECONDS
from pmtaudit.formats.tables.pdf.header import header_cells
from pmtaudit.formats.tables.pdf.panels import without_panels
from pmtaudit.formats.tables.pdf.text import Page, Span, Word, phrases
from pmtaudit.parsing.numbers import is_number

MOST_LINES_BETWEEN_ROWS = 3
_PAGE_NUMBER = re.compile(r"\d (/|／|of) \d+\W*(頁|ページ)?$")


@dataclass(frozen=True)
class Block:
    """A run of rows of figures. `rows` are by their line's position on the page, and so are the `misfits`."""

    page: Page
    columns: list[Span]
    header: dict[int, list[str]]
    rows: dict[int, list[str]]
    misfits: list[int]

    def words(self, lines: Iterable[int] | None = None) -> Iterator[Word]:
        """Those under its columns, on those lines or else on all its rows."""
        for at in self.rows if lines is None else lines:
            for word in self.page.lines[at]:
                if any(word.overlap(column) > -word.size for column in self.columns):
                    yield word


def blocks_on(page: Page) -> Iterator[Block]:
    # From the foot up, since taking a panel out may take whole lines with it.
    for run in reversed(list(_runs(page))):
        if run[-1] < len(page.lines):
            page = without_panels(page, run, _columns([page.lines[at] for at in run]))
    above = -1
    for run in _runs(page):
        columns = _columns([page.lines[at] for at in run])
        if len(columns) < 2:
            continue
        cells = {at: _cells(page.lines[at], columns) for at in range(run[0], run[-1] + 1)}
        rows = {at: row for at, row in cells.items() if row and sum(map(is_number, row)) > 1}
        if rows:
            misfits = [at for at in run if cells[at] is None and min(rows) < at < max(rows)]
            # A last row that does not fit is in doubt too, if it has a row's worth of figures.
            full = median(len(_figures(page.lines[at])) for at in rows)
            misfits += [
                at for at in run if at == max(rows) + 1 and cells[at] is None and len(_figures(page.lines[at])) >= full
            ]
            header = header_cells(page, range(above + 1, min(rows)), columns, [_figures(page.lines[at]) for at in rows])
            yield Block(page, columns, header, rows, misfits)
            above = max(rows)


def _figures(line: list[Word]) -> list[Word]:
    return [word for word in line if is_number(word.text) or (":" in word.text and is_figure(word.text))]


def _is_row(line: list[Word]) -> bool:
    """A line of 15, 30 and 60 alone belongs to the header, and "1 / 2" numbers the page."""
    texts = [word.text for word in _figures(line)]
    if len(texts) < 4 and any(_PAGE_NUMBER.search(phrase.text) for phrase in phrases(line)):
        return False
    if _only_numbers_headings(line):
        return False
    are_times = {*texts} <= {"0", "1", *map(str, HOLD_SECONDS)} and len({*texts} - {"0", "1"}) > 1
    words = sum(any(char.isalpha() for char in word.text) for word in line)
    return len(texts) > 1 and len(texts) >= min(words, 3) and not (are_times and "30" in texts)


def _only_numbers_headings(line: list[Word]) -> bool:
    """Each figure is a single digit that a mere space parts from a name, as in `Arm 1 (mm)`."""
    numbering = [
        word
        for before, word in pairwise(line)
        if re.fullmatch(r"\d", word.text) and before.text.rstrip(".").isalpha() and len(phrases([before, word])) == 1
    ]
    return numbering == _figures(line)


def _runs(page: Page) -> Iterator[list[int]]:
    """Lines of figures that stand one under another. Other text may come between them, but no wide gap."""
    run: list[int] = []
    for at, line in enumerate(page.lines):
        if not _is_row(line):
            continue
        if run and not _follows(page, run, at):
            yield run
            run = []
        run.append(at)
    yield from [run] if run else []


def _follows(page: Page, run: list[int], at: int) -> bool:
    line, middles = page.lines[at], [page.lines[row][0].middle for row in run]
    pitch = median(b - a for a, b in pairwise(middles)) if len(run) > 1 else 2 * line[0].size
    if line[0].middle - middles[-1] > 3.2 * max(pitch, line[0].size) or at - run[-1] > MOST_LINES_BETWEEN_ROWS + 1:
        return False
    earlier = _figures(page.lines[run[-1]])
    # Words across the table's width head another, such as the results. Text beside it does not.
    across = (earlier[0].left, earlier[-1].right)
    for between in page.lines[run[-1] + 1 : at]:
        if not _figures(between) and sum(word.overlap(across) > 0 for word in phrases(between)) > 1:
            return False
    # Site details hold figures too, but not under one another.
    under = sum(any(other.overlap((word.left, word.right)) > 0 for other in earlier) for word in _figures(line))
    return len(run) > 2 or under >= max(0.6 * min(len(earlier), len(_figures(line))), 2)


def _columns(lines: list[list[Word]]) -> list[Span]:
    """Where figures stand in many rows. One stray line, such as a graph's axis, cannot then join two columns."""
    figures = [word for line in lines for word in _figures(line)]
    edges = sorted([(word.left, 1) for word in figures] + [(word.right, -1) for word in figures])
    columns: list[Span] = []
    for least in (max(len(lines) // 4, 1), min(len(lines), 2)):
        depth, start = 0, 0.0
        for x, change in edges:
            depth += change
            if change > 0 and depth == least:
                start = x
            elif change < 0 and depth == least - 1 and all(x <= left or start >= right for left, right in columns):
                columns.append((start, x))
    return sorted(columns)


def _cells(line: list[Word], columns: list[Span]) -> list[str] | None:
    """None if a figure lies across two columns, between two, or in one that is taken."""
    cells = [""] * len(columns)
    for word in line:
        under = [at for at, span in enumerate(columns) if word.overlap(span) > 0]
        if not under:
            nearest = min(range(len(columns)), key=lambda at: -word.overlap(columns[at]))
            under = [nearest] if word.overlap(columns[nearest]) > -word.size else []
        if len(under) == 1 and not cells[under[0]]:
            cells[under[0]] = word.text
        elif is_number(word.text) and columns[0][0] < word.centre < columns[-1][1]:
            if len(under) == 1 and not is_number(cells[under[0]]) and cells[under[0]] not in "-−▲△":
                cells[under[0]] = word.text
            elif under or _is_between_neighbours(word, columns):
                return None
    return cells


def _is_between_neighbours(word: Word, columns: list[Span]) -> bool:
    """A gap much wider than the others parts the table from a graph beside it."""
    gaps = [(left[1], right[0]) for left, right in pairwise(columns)]
    usual = median(right - left for left, right in gaps)
    return any(left < word.centre < right and right - left < 2 * usual for left, right in gaps)
