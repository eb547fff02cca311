"""Tables of figures on a PDF's page, found from where the words stand. Ruling helps, and is not needed."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median

from pmtaudit.formats.tables.header import MOST_HEADER_ROWS, is_figure
from pmtaudit.formats.tables.headings import HOLD_SECONDS
from pmtaudit.formats.tables.pdf_text import Page, Word
from pmtaudit.parsing.numbers import is_number

MOST_LINES_BETWEEN_ROWS = 3
Span = tuple[float, float]


@dataclass(frozen=True)
class Block:
    """A run of rows of figures. `rows` are by their line's position on the page, and so are the `misfits`."""

    page: Page
    columns: list[Span]
    header: dict[int, list[str]]
    rows: dict[int, list[str]]
    misfits: list[int]


def blocks_on(page: Page) -> Iterator[Block]:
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
            lines = _header_lines(page, above, min(rows), columns)
            yield Block(page, columns, {at: _header_cells(page, at, columns) for at in lines}, rows, misfits)
            above = max(rows)


def _figures(line: list[Word]) -> list[Word]:
    return [word for word in line if is_number(word.text) or (":" in word.text and is_figure(word.text))]


def _is_row(line: list[Word]) -> bool:
    """A line of 15, 30 and 60 alone belongs to the header."""
    texts = [word.text for word in _figures(line)]
    are_times = {*texts} <= {"0", "1", *map(str, HOLD_SECONDS)} and len({*texts} - {"0", "1"}) > 1
    words = sum(any(char.isalpha() for char in word.text) for word in line)
    return len(texts) > 1 and len(texts) >= min(words, 3) and not (are_times and "30" in texts)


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
    pitch = median(b - a for a, b in pairwise(middles)) if len(run) > 1 else 1.2 * line[0].size
    if line[0].middle - middles[-1] > 3.2 * max(pitch, line[0].size) or at - run[-1] > MOST_LINES_BETWEEN_ROWS + 1:
        return False
    if len(run) > 2:
        return True
    # Site details hold figures too, but not under one another, and the header stands between them and the table.
    earlier = _figures(page.lines[run[-1]])
    under = sum(any(_overlap((word.left, word.right), other) > 0 for other in earlier) for word in _figures(line))
    is_parted = any(len(between) > 2 and not _figures(between) for between in page.lines[run[-1] + 1 : at])
    return under >= max(0.6 * min(len(earlier), len(_figures(line))), 2) and not is_parted


def _overlap(span: Span, word: Word) -> float:
    return min(span[1], word.right) - max(span[0], word.left)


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
        under = [at for at, span in enumerate(columns) if _overlap(span, word) > 0]
        if not under:
            nearest = min(range(len(columns)), key=lambda at: -_overlap(columns[at], word))
            under = [nearest] if _overlap(columns[nearest], word) > -word.size else []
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


def _header_lines(page: Page, above: int, first_row: int, columns: list[Span]) -> list[int]:
    """The lines just above the rows. Which of them are titles is left to the table reader."""
    lines: list[int] = []
    for at in range(first_row - 1, above, -1):
        within = [word for word in page.lines[at] if _column_of(word, columns) is not None]
        below = page.lines[lines[-1] if lines else first_row][0]
        if len(lines) == MOST_HEADER_ROWS or below.top - page.lines[at][0].bottom > 3 * below.size:
            break
        if within:
            lines.append(at)
    return lines[::-1]


def _column_of(word: Word, columns: list[Span]) -> int | None:
    nearest = min(range(len(columns)), key=lambda at: abs(sum(columns[at]) / 2 - word.centre))
    pitch = median(sum(right) / 2 - sum(left) / 2 for left, right in pairwise(columns))
    is_outside = not columns[0][0] < word.centre < columns[-1][1]
    return None if is_outside and _overlap(columns[nearest], word) < -pitch / 3 else nearest


def _header_cells(page: Page, at: int, columns: list[Span]) -> list[str]:
    """A phrase heads the columns in its ruled cell or, without ruling, those that it stands over."""
    rules = [rule.centre for rule in page.rules if rule.top <= page.lines[at][0].middle <= rule.bottom]
    centres = [sum(span) / 2 for span in columns]
    cells: list[list[str]] = [[] for _ in columns]
    for phrase in phrases(page.lines[at], rules, centres):
        left = max((x for x in rules if x < phrase.centre), default=None)
        right = min((x for x in rules if x > phrase.centre), default=None)
        headed = [c for c, x in enumerate(centres) if left is not None and right is not None and left < x < right]
        if (
            left is None
            or right is None
            or sum(left < word.centre < right for word in phrases(page.lines[at], rules, centres)) > 1
        ):
            headed = _stood_over(phrase, columns)
        for column in headed:
            cells[column].append(phrase.text)
    return [" ".join(texts) for texts in cells]


def _stood_over(phrase: Word, columns: list[Span]) -> list[int]:
    """Figures are often set to the right of their column, and its heading to the left or in the middle."""
    covered = [at for at, span in enumerate(columns) if _overlap(span, phrase) > 0.5 * (span[1] - span[0])]
    touched = [at for at, span in enumerate(columns) if _overlap(span, phrase) > 0]
    nearest = _column_of(phrase, columns)
    return covered or (touched if len(touched) == 1 else [] if nearest is None else [nearest])


def phrases(line: list[Word], rules: list[float], centres: list[float] | None = None) -> list[Word]:
    """Words that are no more than a space apart. Over a table, two close words that each head a column stay apart."""
    joined: list[Word] = []
    for word in line:
        last = joined[-1] if joined else None
        is_close = last and word.left - last.right < 0.62 * word.size
        if last and is_close and not any(last.centre < x < word.centre for x in rules):
            heads = [any(abs(each.centre - x) < 0.25 * word.size for x in centres or ()) for each in (last, word)]
            if not all(heads):
                joined[-1] = last.joined(word, " ")
                continue
        joined.append(word)
    return joined
