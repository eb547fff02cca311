"""The words of a PDF's pages, with their positions, in lines."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from pmtaudit.formats.tables.pdf.budget import Budget
from pmtaudit.formats.tables.pdf.marks import Box, Letter
from pmtaudit.language.problems import Problem
from pmtaudit.parsing.raised import on_the_line, raised

SHORTEST_RULE = 3.0  # points
DASH_GAP = 3.0  # points: pieces of line that are nearer than this are one, dashed or drawn cell by cell
WIDEST_SPACING = 6.0  # letters' sizes: a label may be spaced out this far to fill its box
_ONE_KANJI_OR_KANA = re.compile("[\u3041-\u30ff\u4e00-\u9fff](?![\u3041-\u30ff\u4e00-\u9fff])")
# Some fonts give a radical in place of the character that looks the same, and NFKC mends only most.
_RADICALS = str.maketrans("⻑⻄⻘⺠⻲", "長西青民亀")

Span = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Word:
    """In points, from the top left of the page as it is read. One that is `spaced` follows a typed space."""

    text: str
    left: float
    right: float
    top: float
    bottom: float
    spaced: bool = False

    @property
    def centre(self) -> float:
        return (self.left + self.right) / 2

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def size(self) -> float:
        return self.bottom - self.top

    def overlap(self, span: Span) -> float:
        """Below zero, the gap between them."""
        return min(span[1], self.right) - max(span[0], self.left)

    def joined(self, other: "Word", between: str = "") -> "Word":
        return replace(self, text=f"{self.text}{between}{other.text}", right=max(self.right, other.right))


@dataclass(frozen=True)
class Page:
    """`rules` are the upright lines that are drawn on it, as words without text. A scan has no `lines`.

    `apart` has the lines of each watermark and of each other direction, and `notes` the words of annotations.
    `struck` has each line of which something was left out as struck through, as it was before.
    """

    number: int
    lines: list[list[Word]]
    rules: list[Word]
    apart: list[list[list[Word]]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    struck: list[list[Word]] = field(default_factory=list)
    is_scan: bool = False
    unread: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)

    def rules_across(self, line: int) -> list[float]:
        return [rule.centre for rule in self.rules if rule.top <= self.lines[line][0].middle <= rule.bottom]


def lines_of(
    letters: list[Letter], budget: Budget, rules: Sequence[Word] = (), level_lines: Sequence[Word] = ()
) -> list[list[Word]]:
    """The letters all run in one direction. A word ends at an upright rule, and where a line through it does."""
    chars = (_upright(each.text, each.box, each.degrees, each.width, each.size) for each in letters if each.text)
    lines = []
    for line in _lines(_levelled(chars)):
        budget.check_time()
        crossing = [rule.centre for rule in rules if rule.top <= line[0].middle <= rule.bottom]
        ends = [x for rule in level_lines if runs_through(rule, line[0]) for x in (rule.left, rule.right)]
        lines.append(_closed_up(_words(line, crossing + ends), crossing))
    return [line for line in lines if line]


def runs_through(level_line: Word, word: Word) -> bool:
    """At the height of a strike, and not of an underline."""
    return word.top + 0.3 * word.size < level_line.middle < word.top + 0.75 * word.size


def ruled_lines(sides: list[Box], degrees: int) -> tuple[list[Word], list[Word]]:
    """The upright ones and the level ones, for text that runs in that direction."""
    upright, level = defaultdict(list), defaultdict(list)
    for side in sides if degrees % 90 == 0 else ():
        width, height = (side.height, side.width) if degrees % 180 else (side.width, side.height)
        line = _upright("", side, degrees, width, height)
        if height > width:
            upright[round(line.centre, 1)].append((line.top, line.bottom))
        else:
            level[round(line.middle, 1)].append((line.left, line.right))
    return (
        [Word("", x, x, *span) for x, pieces in upright.items() for span in _joined(pieces)],
        [Word("", *span, y, y) for y, pieces in level.items() for span in _joined(pieces)],
    )


def _joined(pieces: list[Span]) -> list[Span]:
    spans: list[Span] = []
    for start, end in sorted(pieces):
        if spans and start <= spans[-1][1] + DASH_GAP:
            spans[-1] = spans[-1][0], max(end, spans[-1][1])
        else:
            spans.append((start, end))
    return [(start, end) for start, end in spans if end - start > SHORTEST_RULE]


def _upright(text: str, box: Box, degrees: int, width: float, height: float) -> Word:
    """Where it stands once the page is turned so that its line is level."""
    (x, y), cos, sin = box.centre, math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    x, y = x * cos - y * sin, x * sin + y * cos
    return Word(text, x - width / 2, x + width / 2, y - height / 2, y + height / 2)


def _levelled(chars: Iterable[Word]) -> Iterator[Word]:
    """A raised or lowered letter, such as the 2 of m², is put on the line of the one that it was printed after."""
    last: Word | None = None
    for char in chars:
        is_next = last and -0.25 * last.size < char.left - last.right < 0.5 * last.size
        if last and is_next and abs(char.middle - last.middle) < 0.7 * last.size:
            is_raised = char.bottom < last.bottom - 0.25 * last.size and char.size < 0.9 * last.size
            if is_raised or char.left - last.right < 0.25 * last.size:
                char = replace(
                    char, text=raised(char.text) if is_raised else char.text, top=last.top, bottom=last.bottom
                )
        yield (last := char)


def _lines(chars: Iterable[Word]) -> Iterator[list[Word]]:
    lines: list[list[Word]] = []
    for char in sorted(chars, key=lambda char: char.middle):
        if lines and char.middle - lines[-1][0].middle < 0.4 * min(char.size, lines[-1][0].size):
            lines[-1].append(char)
        else:
            lines.append([char])
    return (sorted(line, key=lambda char: char.left) for line in lines)


def _words(chars: list[Word], crossing: list[float]) -> list[Word]:
    words: list[Word] = []
    last: Word | None = None
    for char in chars:
        if last and char.text == last.text and char.left - last.left < 0.3 * (last.right - last.left):
            continue  # bold, made by printing twice
        touches = last and char.left - last.right < 0.2 * char.size
        if last and touches and last.text.strip() and char.text.strip():
            if any(last.centre < x < char.centre for x in crossing):
                words.append(char)
            else:
                words[-1] = words[-1].joined(char)
        elif char.text.strip():
            words.append(replace(char, spaced=bool(touches)))
        last = char
    return [replace(word, text=text) for word in words if (text := _mended(word.text))]


def _closed_up(words: list[Word], crossing: list[float]) -> list[Word]:
    """A label that is spaced out letter by letter, as 変 形 係 数, is one word."""
    closed: list[Word] = []
    is_open = False
    for word in words:
        is_letter = bool(_ONE_KANJI_OR_KANA.match(word.text))
        is_near = is_open and word.left - closed[-1].right < WIDEST_SPACING * word.size
        if is_letter and is_near and not any(closed[-1].centre < x < word.centre for x in crossing):
            closed[-1] = closed[-1].joined(word)
        else:
            closed.append(word)
        is_open = is_letter and len(word.text) == 1
    return closed


def _mended(text: str) -> str:
    radicals = (unicodedata.normalize("NFKC", c) if "\u2e80" <= c <= "\u2fdf" else c for c in text)
    return on_the_line("".join(radicals).translate(_RADICALS)).strip()


def phrases(line: list[Word], rules: Sequence[float] = ()) -> list[Word]:
    """Words that only a space parts, and no ruled line."""
    joined: list[Word] = []
    for word in line:
        last = joined[-1] if joined else None
        is_close = last and word.left - last.right < (1.1 if word.spaced else 0.36) * word.size
        if last and is_close and not any(last.right - 1 < x < word.left + 1 for x in rules):
            joined[-1] = last.joined(word, " ")
        else:
            joined.append(word)
    return joined
