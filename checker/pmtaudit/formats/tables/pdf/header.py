"""Which column of figures each phrase above a PDF's table heads."""

import math
from collections import Counter
from itertools import pairwise
from statistics import median

from pmtaudit.formats.tables.header import MOST_HEADER_ROWS
from pmtaudit.formats.tables.pdf.text import Page, Span, Word, phrases


def header_cells(page: Page, above: range, columns: list[Span], rows: list[list[Word]]) -> dict[int, list[str]]:
    """The lines just over the figures of `rows`, cut into columns. The table reader tells titles from headings."""
    lines: dict[int, list[Word]] = {}
    rules = {at: page.rules_across(at) for at in above}
    below = rows[0][0]
    pitch = median(b[0].middle - a[0].middle for a, b in pairwise(rows)) if len(rows) > 1 else 0
    # Where the table is ruled, its header is within the rules and its titles are not.
    between = [rule for rule in page.rules if columns[0][1] < rule.centre < columns[-1][0]]
    ruled_from = min((rule.top for rule in between if rule.top <= below.middle <= rule.bottom), default=math.inf)
    is_header_ruled = bool(above) and ruled_from <= page.lines[above[-1]][0].middle
    for at in reversed(above[-MOST_HEADER_ROWS:]):
        if is_header_ruled and page.lines[at][0].middle < ruled_from and not _is_boxed(page, at, columns):
            break
        if below.top - page.lines[at][0].bottom > max(3 * below.size, 1.2 * pitch):
            break
        lines[at], below = phrases(page.lines[at], rules[at]), page.lines[at][0]

    def cut(cells: list[Span]) -> dict[int, list[list[str]]]:
        return {at: _line_cells(lines[at], rules[at], columns, cells) for at in sorted(lines)}

    def misfit(cells: list[Span]) -> int:
        lowest = list(cut(cells).values())[-3:]
        unheaded = sum(not any(line[column] for line in lowest) for column in range(len(columns)))
        return unheaded + sum(len(texts) > 1 for line in lowest[-1:] for texts in line)

    best = min((_cells_if_set(side, columns, below.size) for side in _alignments(columns, rows)), key=misfit)
    return {at: [" ".join(texts) for texts in line] for at, line in cut(best).items() if any(line)}


def _is_boxed(page: Page, line: int, columns: list[Span]) -> bool:
    """A heading over several columns has no rule between them, but one at its side."""
    reach = columns[-1][1] - columns[0][0]
    return any(columns[0][0] - reach < x < columns[-1][1] + reach for x in page.rules_across(line))


def _alignments(columns: list[Span], rows: list[list[Word]]) -> list[str]:
    """How the figures are set in their cells, the likeliest first. Only figures of unequal length show it."""
    votes = Counter[str]()
    for span in columns:
        words = [word for row in rows for word in row if word.overlap(span) > 0]
        spreads = {
            side: max(places, default=0) - min(places, default=0)
            for side in ("centre", "right", "left")
            if (places := [getattr(word, side) for word in words])
        }
        if spreads and max(spreads.values()) > 2:
            votes[min(spreads, key=spreads.__getitem__)] += 1
    return sorted(("centre", "right", "left"), key=lambda side: -votes[side])


def _cells_if_set(side: str, columns: list[Span], size: float) -> list[Span]:
    """Each column's cell. Figures that are set to the right have the whole gap on their left."""
    gaps = [(left[1], right[0]) for left, right in pairwise(columns)]
    margins = [min((end - start) / 2, 0.6 * size) for start, end in gaps]
    bounds = [
        {"right": start + margin, "left": end - margin, "centre": (start + end) / 2}[side]
        for (start, end), margin in zip(gaps, margins, strict=True)
    ]
    reach = median(end - start for start, end in gaps)
    first = columns[0][0] - {"right": 2 * reach, "left": size, "centre": reach / 2}[side]
    last = columns[-1][1] + {"right": size, "left": 2 * reach, "centre": reach / 2}[side]
    return list(pairwise([first, *bounds, last]))


def _line_cells(line: list[Word], rules: list[float], columns: list[Span], cells: list[Span]) -> list[list[str]]:
    texts: list[list[str]] = [[] for _ in columns]
    for phrase in line:
        left = max((x for x in rules if x < phrase.centre), default=-math.inf)
        right = min((x for x in rules if x > phrase.centre), default=math.inf)
        boxed = [at for at, span in enumerate(columns) if left < sum(span) / 2 < right]
        is_closed = math.isfinite(right - left)
        is_alone = sum(left < word.centre < right for word in line) == 1
        # A name and its unit share the box of their column. Forms leave the outer boxes open at the side.
        is_in_reach = is_closed or (len(boxed) == 1 and phrase.overlap(cells[boxed[0]]) > -3 * phrase.size)
        if (is_closed and is_alone) or (len(boxed) < 2 and is_in_reach):
            headed = boxed
        else:
            most = max(range(len(cells)), key=lambda at: phrase.overlap(cells[at]))
            headed = [at for at, (start, end) in enumerate(cells) if phrase.overlap((start, end)) > 0.6 * (end - start)]
            headed = headed or ([most] if phrase.overlap(cells[most]) > 0 else [])
        for column in headed:
            texts[column].append(phrase.text)
    return texts
