"""A panel of labelled values that stands beside a table on a page, and is no part of it."""

import math
from dataclasses import replace

from pmtaudit.formats.tables.panels import are_labels
from pmtaudit.formats.tables.pdf.text import Page, Span, Word
from pmtaudit.parsing.numbers import is_number

HEADER_LINES = 4  # a panel may begin this far above the table's first row


def without_panels(page: Page, run: list[int], columns: list[Span]) -> Page:
    """`run` are the lines of the table's rows, and `columns` all those that their figures form."""
    lines = [page.lines[at] for at in run]
    starts = {at: start for at in range(len(columns)) if (start := _labels_start(lines, columns, at)) is not None}
    own = [at for at in range(len(columns)) if at not in starts and _count(lines, columns[at]) > len(lines) / 2]
    if len(own) < 2:
        return page
    left = max((columns[at][1] for at in starts if at < own[0]), default=-math.inf)
    right = min((start for at, start in starts.items() if at > own[-1]), default=math.inf)
    if math.isinf(left) and math.isinf(right):
        return page
    beside = range(run[0] - HEADER_LINES, run[-1] + 1)
    kept = [
        [word for word in line if at not in beside or left < word.centre < right] for at, line in enumerate(page.lines)
    ]
    return replace(page, lines=[line for line in kept if line])


def _count(lines: list[list[Word]], column: Span) -> int:
    return sum(any(word.overlap(column) > 0 for word in line) for line in lines)


def _labels_start(lines: list[list[Word]], columns: list[Span], at: int) -> float | None:
    """Where the labels of that column's figures begin, if each has one of its own."""
    after, column = columns[at - 1][1] if at else -math.inf, columns[at]
    valued = [line for line in lines if any(word.overlap(column) > 0 and is_number(word.text) for word in line)]
    labels = [[w for w in line if after < w.left and w.right <= column[0] and not is_number(w.text)] for line in valued]
    if not are_labels([" ".join(word.text for word in label) for label in labels]):
        return None
    return min(label[0].left for label in labels if label)
