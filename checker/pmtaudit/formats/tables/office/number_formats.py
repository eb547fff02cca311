"""What Excel shows for a cell whose number format adds words, a unit or a scale, or hides the value."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from pmtaudit.formats.tables.grid import FaultyCell
from pmtaudit.formats.tables.office.ink import Colour, Style, stands_out

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*!].|general|g/標準|e[+-]0+|.', re.IGNORECASE | re.DOTALL)
_VALUE = re.compile(r"[0#?@]|general|g/標準|e[+-]0+", re.IGNORECASE)
_DATE_LETTERS = frozenset("ymdhsge")
_TEXT_SECTION = 3  # after those for numbers above, below and at zero
_COLOUR = re.compile(r"(?i)\[(?:(?:colou?r|色) ?(\d\d?)|(\w+))\]")
_COLOUR_NAMES = ("black", "white", "red", "green", "blue", "yellow", "magenta", "cyan", *"黒白赤緑青黄紫水")
_FIXED_COLOURS = 8  # those that have names come first in a palette, and numbered ones follow

Palette = Mapping[int, Colour | None]


@dataclass(frozen=True, slots=True)
class _Section:
    """The words that stand before, among and after the value's digits."""

    before: str
    among: str
    after: str
    shows_value: bool
    scale: float

    @property
    def words(self) -> str:
        return self.before + self.among + self.after


def _literal(token: str) -> str:
    if token[0] in '"\\!':
        return token[1:].removesuffix('"')
    return "" if token[0] in "[_*.," else token


def _section(tokens: list[str]) -> _Section:
    digits = [at for at, token in enumerate(tokens) if _VALUE.fullmatch(token)]
    first, last = (digits[0], digits[-1]) if digits else (len(tokens), len(tokens))
    among = [token for token in tokens[first:last] if not _VALUE.fullmatch(token)]
    thousands = re.match(",*", "".join(tokens[last + 1 :]))
    scale = 100.0 ** tokens.count("%") / 1000.0 ** len(thousands[0] if thousands else "")
    before, inner, after = ("".join(map(_literal, part)) for part in (tokens[:first], among, tokens[last + 1 :]))
    return _Section(before, inner, after, bool(digits), scale)


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    """None for a date's format."""
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:255]):
        if token.lower() in _DATE_LETTERS or re.fullmatch(r"\[[hms]+\]", token.lower()):
            return ()
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return tuple(map(_section, groups))


@lru_cache(maxsize=1024)
def _colour_numbers(code: str) -> tuple[int | None, ...]:
    """Each section's place in the palette, if it names a colour."""
    numbers: list[int | None] = [None]
    for token in _TOKEN.findall(code[:255]):
        found = _COLOUR.fullmatch(token)
        if token == ";":
            numbers.append(None)
        elif found and found[1]:
            numbers[-1] = int(found[1]) - 1 + _FIXED_COLOURS
        elif found and found[2].lower() in _COLOUR_NAMES:
            numbers[-1] = _COLOUR_NAMES.index(found[2].lower()) % _FIXED_COLOURS
    return tuple(numbers)


def is_telling(style: Style, palette: Palette) -> bool:
    """Whether a cell in that style may show other than it holds."""
    inks = (palette.get(number) for number in _colour_numbers(style.number_format) if number is not None)
    is_seen = style.font.is_seen_on(style.fill) and all(stands_out(ink, style.fill) for ink in inks)
    return not is_seen or style.font.is_struck or changes_the_value(style.number_format)


def inks_of(value: object, code: str, palette: Palette) -> set[Colour | None]:
    """The colour that the format gives the value, or each that it may if it has conditions. None is the font's."""
    numbers = _colour_numbers(code)
    if isinstance(value, str):
        numbers = numbers[-1:] if len(numbers) > _TEXT_SECTION or "@" in code else (None,)
    elif not re.search(r"\[[<>=]", code):
        own = _section_for(value) if isinstance(value, int | float) else 0
        numbers = (numbers[own if own < len(numbers) else 0],)
    elif len(numbers) == 1:
        numbers = (*numbers, None)
    return {None if number is None else palette.get(number) for number in numbers}


def _section_for(value: float) -> int:
    return 1 if value < 0 else 2 if value == 0 else 0


@lru_cache(maxsize=1024)
def changes_the_value(code: str) -> bool:
    """Most formats only round a number, colour it, or mark its sign."""
    sections = _sections(code) if code else ()
    is_hidden = bool(sections) and not sections[0].shows_value
    return is_hidden or any(each.scale != 1 or re.search(r"[^\W_]", each.words) for each in sections)


def as_shown(value: object, code: str) -> object:
    """A number keeps all its digits, though the format may round it."""
    sections = _sections(code)
    if isinstance(value, str) and value and sections and (len(sections) > _TEXT_SECTION or "@" in code):
        return sections[-1].before + (value if sections[-1].shows_value else "") + sections[-1].after
    if isinstance(value, bool) or not isinstance(value, int | float) or not sections:
        return value
    has_own_digits = any(re.search(r"(?<![A-Za-z^])\d", each.words) for each in sections)
    if has_own_digits and (re.search(r"\[[<>=]", code) or any(each.among for each in sections)):
        return FaultyCell("cell-shown-otherwise", code)
    own = _section_for(value)
    section = sections[own if own < len(sections) and has_own_digits else 0]
    if not section.shows_value:
        return section.words
    number = float(f"{value * section.scale:.12g}")
    return f"{section.before}{number:.12g}{section.after}" if re.search(r"[^\W_]|%", section.words) else number
