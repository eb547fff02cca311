"""The figures of a line, each with the label that a reader would take it under."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.formats.stated_text import ANY_PRESSURE, CONDITION, meaning_of
from pmtaudit.formats.tables.around.lines import Line, Piece
from pmtaudit.formats.tables.around.ordinary import heads_a_row, is_other_unit
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.parsing.units import dimension_of

MOST_LINES_UNDER_HEADING = 60
WIDEST_GAP = 2.5  # levels between two lines of one block
WORD = re.compile(r"[A-Za-z]{3}|[^\x00-\u03ff]")
_DIGIT = re.compile(r"\d")
_FIGURE = re.compile(r"(?<![A-Za-z\d^])\d|^[x×*÷] ?\d|[a-z]{4}\d{3}")


@dataclass(frozen=True, slots=True)
class Entry:
    """A piece that holds a figure, with the label before it or over it, and the unit after it."""

    label: str
    value: str

    @property
    def text(self) -> str:
        return f"{self.label} {self.value}".strip()


def is_unit(text: str) -> bool:
    return is_other_unit(text) or dimension_of(text.strip("()[]")) is not None


def are_together(one: Line, other: Line) -> bool:
    return one.in_cells == other.in_cells and abs(one.level - other.level) <= WIDEST_GAP


def with_entries_parted(line: Line) -> str:
    """Its text, with a semicolon between a result's label and an entry that only stands before it on the line.

    Such an entry has a figure, or is a label and its value. A lone phrase before a name is part of the label.
    """
    texts = [piece.text for piece in line.pieces]
    lone = 0  # phrases since the last entry ended
    for at, text in enumerate(texts):
        is_name = at and meaning_of(re.split(r"[(=]| -?\d", text)[0] or text) not in (None, CONDITION, ANY_PRESSURE)
        follows_a_name = lone and meaning_of(" ".join(texts[at - lone : at]))
        if is_name and lone != 1 and not follows_a_name and not text.startswith(";"):
            texts[at], lone = f"; {text}", 0
        lone = 0 if _FIGURE.search(text) or (not lone and is_unit(text)) else lone + 1
    return " ".join(texts)


def entries_on(lines: list[Line], at: int) -> Iterator[Entry]:
    pieces, words = lines[at].pieces, list[str]()
    taken_as_unit, label = None, ""
    for place, piece in enumerate(pieces):
        if _FIGURE.search(piece.text):
            unit = [each.text for each in pieces[place + 1 : place + 2] if is_unit(each.text)]
            label = _label(words) or (label if heads_a_row(label) else "")
            if not label and not WORD.match(piece.text) and not piece.text.startswith(";"):
                label = _heading_over(piece, lines, at)
            yield Entry(label, " ".join([piece.text, *unit]))
            words, taken_as_unit = [], place + 1 if unit else None
        elif place != taken_as_unit:
            words.append(piece.text)


def _label(words: list[str]) -> str:
    """The last name among them, with any symbol and unit that follow it."""
    names = [at for at, text in enumerate(words) if WORD.search(text) and not is_unit(text)]
    return " ".join(words[names[-1] if names else 0 :])


def _heading_over(piece: Piece, lines: list[Line], at: int) -> str:
    """A label that has a figure of its own beside it heads nothing."""
    top = at
    while top > max(at - MOST_LINES_UNDER_HEADING, 0) and are_together(lines[top - 1], lines[top]):
        top -= 1
    headings = (
        each.text
        for line in lines[top:at]
        for each, following in zip(line.pieces, [*line.pieces[1:], None], strict=True)
        if each.overlaps(piece) and not (following and _DIGIT.match(following.text))
    )
    return _label([text for text in headings if not _FIGURE.search(text) and not is_no_value(text)])
