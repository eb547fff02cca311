"""The words of a page that are not its readings, as lines."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from pmtaudit.formats.tables.around.lines import Line, Piece, note_lines
from pmtaudit.formats.tables.pdf.text import Page, Word, phrases
from pmtaudit.language.problems import BadValue, Location
from pmtaudit.parsing.numbers import parse_number

LINE_HEIGHT = 12.0  # points
LEAST_TICKS = 4
EVEN_WITHIN = 0.12  # of the first step along an axis


def page_lines(page: Page, taken: set[Word], where: Location) -> list[Line]:
    """Less the words that are `taken`, and the figures along a graph's axes."""
    return _lines([[word for word in line if word not in taken] for line in page.lines], page.rules, where)


def lines_apart(page: Page, where: Location) -> Iterator[list[Line]]:
    """Watermarks, text in other directions, and the words of annotations, each by itself."""
    yield from ([replace(line, is_stamp=True) for line in _lines(words, [], where)] for words in page.apart)
    yield from (note_lines(note, where) for note in page.notes)


def lines_before_striking(page: Page, where: Location) -> list[Line]:
    return _lines(page.struck, page.rules, where)


def _lines(words: list[list[Word]], rules: list[Word], where: Location) -> list[Line]:
    ticks, lines = _axis_ticks(words), []
    for line in words:
        if kept := [word for word in line if word not in ticks]:
            crossing = [rule.centre for rule in rules if rule.top <= kept[0].middle <= rule.bottom]
            pieces = [Piece.of(each.text, each.left, each.right) for each in phrases(kept, crossing)]
            lines.append(Line(pieces, where, kept[0].middle / LINE_HEIGHT))
    return lines


def _axis_ticks(lines: list[list[Word]]) -> set[Word]:
    """Figures that step evenly, at even distances along a line or up the page."""
    values = {word: value for line in lines for word in line if (value := _value(word)) is not None}
    ticks = {
        tick for line in lines for tick in _even_runs([w for w in line if w in values], values, lambda w: w.centre)
    }
    for side in ("right", "centre", "left"):
        columns = defaultdict(list)
        for word in values:
            columns[round(getattr(word, side) / 2)].append(word)
        for at, column in columns.items():
            upward = sorted([*column, *columns.get(at + 1, ())], key=lambda word: -word.middle)
            ticks.update(_even_runs(upward, values, lambda word: -word.middle))
    return ticks


def _value(word: Word) -> float | None:
    try:
        return parse_number(word.text, ".")
    except BadValue:
        return None


def _even_runs(words: list[Word], values: dict[Word, float], place: Callable[[Word], float]) -> Iterator[Word]:
    """An axis rises to the right and upward, whereas a table's column of steps rises downward."""
    steps = [(values[b] - values[a], place(b) - place(a)) for a, b in pairwise(words)]
    start = 0
    for at in range(1, len(steps) + 1):
        pairs = zip(steps[start], steps[at], strict=True) if at < len(steps) else None
        if pairs is None or any(abs(now - first) > EVEN_WITHIN * abs(first) for first, now in pairs):
            if at - start + 1 >= LEAST_TICKS and steps[start][0] > 0:
                yield from words[start : at + 1]
            start = at
