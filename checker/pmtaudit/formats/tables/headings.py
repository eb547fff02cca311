"""What one column's heading means: a name in words or a symbol, perhaps a time into the step, and a unit.

A name that is not known whole is at best a guess, which gives way to any known one and draws a notice.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from pmtaudit.formats.tables.vocabulary import MEANINGS, Role, likely_role, role_of, says_nothing
from pmtaudit.parsing.dates import clock_form
from pmtaudit.parsing.numbers import plain, signed
from pmtaudit.parsing.placeholders import is_placeholder
from pmtaudit.parsing.units import dimension_of, spelling

HOLD_SECONDS = (15, 30, 45, 60, 90, 120, 150, 180, 240, 300, 600)

_HOLD = rf"(?<![\d.])({'|'.join(map(str, HOLD_SECONDS))})(?![\d.])"
_STEP_TIME = re.compile(
    r"(?:\bat |\bafter |@ ?|\bt ?= ?)?(?<![\d/.])(\d{1,4}(?:\.5)?) ?"
    r"""(?:(sec(?:onds)?\b\.?|s\b|秒|′′|''|["”])|min(?:utes?)?\b\.?|分|['′])(?:後|値|時)?の?"""
)
_BARE_TIME = re.compile(rf"(?<!arm)(?<!arm )(?<!変位計)(?<!ch)(?<![/#]){_HOLD}(?! ?[a-z]{{2}})")
_TWO_TIMES = re.compile(rf"{_HOLD}\D{{0,3}}[-/~]\D{{0,3}}{_HOLD}")
_FORMULA = re.compile(r"=[a-z\d]+ ?[-+][-+ a-z\d]*(\(|\[|$)|(?<=h)\d+(?=-h[0o])")
_BRACKETED = re.compile(r"[(\[<〔【]([^()\[\]<>〔〕【】]*)[)\]>〕】]")
_SYMBOL = r"(δ?[a-z]{1,2}['′]?|pg ?- ?ps)"
_WORDS_THEN_SYMBOL = re.compile(rf"(.*?(?:[^a-zδ]))[ ,:]*{_SYMBOL}")
_SYMBOL_THEN_WORDS = re.compile(rf"{_SYMBOL}(?![a-z])[ ,:]*(.+)")
_DELTAS = str.maketrans(dict.fromkeys("∆⊿△", "δ"))
# A symbol says more than these general words do: 圧力 Pe, 半径 Ri, 変位 H.
_GENERAL = re.compile(r"圧力|pressure|半径|radius|直径|diameter|変位量?|displacement|スタンドパイプ.*|水位|standpipe.*")
_TELLING: tuple[Role, ...] = (
    "net_pressure", "membrane", "head", "correction", "creep", "level", "inner_radius", "radial", "diameter_change",
)  # fmt: skip


@dataclass(frozen=True, slots=True)
class Heading:
    """`seconds` is set for the readings taken so long into each step. A `guessed` role rests on part of the heading."""

    text: str
    name: str
    unit: str
    role: Role | None
    seconds: float | None = None
    guessed: bool = False
    is_mapped: bool = False
    overruled_unit: str = ""  # the one that it states, where a mapping gives another

    @property
    def unit_fits(self) -> bool:
        wanted = MEANINGS[self.role].unit if self.role else ""
        is_clock = wanted == "s" and (not self.unit or clock_form(self.unit))
        return bool(is_clock) or (bool(wanted) and dimension_of(self.unit) == dimension_of(wanted))


@dataclass(frozen=True, slots=True)
class _Part:
    """One cell of a heading."""

    text: str
    words: str
    unit: str
    seconds: float | None


def squeezed(text: str) -> str:
    return re.sub(r"[\s_.・]+", "", plain(text).lower())


@lru_cache(maxsize=4096)
def read_heading(cells: tuple[str, ...]) -> Heading:
    """`cells` are the column's cells in each row of the header, from the top. Banners above the name are left out."""
    texts = _unwrapped(dict.fromkeys(" ".join(plain(cell)[:200].split()) for cell in cells if cell))
    parts = [_part(text, at > 0) for at, text in enumerate(t for t in texts if t == "#" or not _is_mark(t))]
    if any(part.seconds is not None and not part.words for part in parts):  # "Time (s)" over 15, 30 and 60
        parts = [part for part in parts if role_of(squeezed(part.words)) not in ("time", "hold")]
    named = [at for at, part in enumerate(parts) if part.words]
    windows = [named[low : low + size] for size in range(len(named), 0, -1) for low in range(len(named) - size, -1, -1)]
    guesses = []
    for window in sorted(windows, key=lambda window: window[-1] != named[-1]):
        words = [parts[at].words for at in window]
        role, guessed = _role(" ".join(words))
        if (role is None or guessed) and (turned := role_of(squeezed("".join(reversed(words))))):
            role, guessed = turned, False
        heading = _heading(parts, window, role, guessed or window[-1] != named[-1])
        if role and not heading.guessed:
            return heading
        if role and heading.unit_fits:
            guesses.append(heading)
    if guesses:
        return guesses[0]
    heading = _heading(parts, named, None, False)
    if heading.seconds is not None and says_nothing(squeezed(parts[named[-1]].words if named else "")):
        by_volume = dimension_of(heading.unit) == "volume"
        if says_nothing(heading.name) or by_volume:
            return replace(heading, role="volume" if by_volume else "radial", name="")
    lowest = _heading(parts, named[-2:], None, True)
    likely = likely_role(lowest.name, lowest.unit) if len(lowest.name) < 30 else None
    return replace(lowest, role=likely) if likely else heading


def _unwrapped(texts: Iterable[str]) -> list[str]:
    """A narrow column may break its unit over two lines."""
    whole: list[str] = []
    for text in texts:
        if whole and re.search(r"[(\[][^()\[\]]{0,8}$|[a-zA-Z]/$", whole[-1]):
            whole[-1] += text
        else:
            whole.append(text)
    return whole


def _is_mark(text: str) -> bool:
    return is_placeholder(text) and text.lower() != "x"


def _heading(parts: list[_Part], window: list[int], role: Role | None, guessed: bool) -> Heading:
    first = window[0] if window else 0
    while first and not parts[first - 1].words:
        first -= 1
    own = parts[first:]
    units = {spelling(part.unit): part.unit for part in own if part.unit}
    known = [unit for unit in units.values() if _is_unit(unit)]
    above = parts[first - 1] if first else None
    if not units and above and _is_unit(above.unit) and _BRACKETED.search(above.text):
        known, own = [above.unit], [above, *own]
    # Two units that differ are kept together, and so refused.
    unit = ", ".join(known) or next(reversed(units.values()), "")
    seconds = next((part.seconds for part in reversed(own) if part.seconds is not None), None)
    if role in ("radial", "level") and dimension_of(unit) == "volume":
        role = "volume"
    name = squeezed("".join(parts[at].words for at in window))
    return Heading(" ".join(part.text for part in own), name, unit, role, seconds, guessed)


def _role(text: str) -> tuple[Role | None, bool]:
    """The role, and whether it rests on a symbol beside words that are not known."""
    if role := role_of(squeezed(text)):
        return role, False
    after, before = _WORDS_THEN_SYMBOL.fullmatch(text), _SYMBOL_THEN_WORDS.fullmatch(text)
    splits = [(after[1], after[2])] if after else []
    splits += [(before[2], before[1])] if before else []
    for words, symbol in splits:
        by_words, by_symbol = role_of(squeezed(words).strip(",:")), role_of(squeezed(symbol))
        if by_words:
            return by_symbol if by_symbol in _TELLING and _GENERAL.fullmatch(squeezed(words)) else by_words, False
    worded = [(words, symbol) for words, symbol in splits if any(map(str.isalpha, words))]
    by_symbol = next((role for _, symbol in worded if (role := role_of(squeezed(symbol)))), None)
    return (None if by_symbol in ("time", "step") else by_symbol), True


def _part(text: str, is_lower: bool) -> _Part:
    words = signed(text.lower().translate(_DELTAS), dashes_only=True).replace("_", " ")
    words, seconds = re.sub(r"delta ?", "δ", words), None
    words = _FORMULA.sub(r"\1", words)
    if _TWO_TIMES.search(words):
        return _Part(text, "creep", _without_unit(_TWO_TIMES.sub("", words), is_lower)[1], None)
    if step := _STEP_TIME.search(words):
        seconds, words = float(step[1]) * (1 if step[2] else 60), words.replace(step[0], " ")
    words, unit = _without_unit(words, is_lower or seconds is not None)
    if seconds is None and (bare := _BARE_TIME.search(words)):
        seconds, words = float(bare[1]), f"{words[: bare.start()]} {words[bare.end() :]}"
    return _Part(text, words.strip(" ,:"), unit, seconds)


def _without_unit(text: str, alone: bool) -> tuple[str, str]:
    """Split off `(kPa)`, `[kPa]`, `/ kPa` or a last word that is a unit.

    Brackets may also hold a symbol or a second name. Anything else in them is taken for a unit that is not known.
    """
    if bracketed := [inner.strip(" ,、;:/") for inner in _BRACKETED.findall(text)]:
        outside = _BRACKETED.sub(" ", text).strip()
        bare, loose = _without_unit(outside, alone)
        units = [inner for inner in bracketed if _is_unit(inner) and not _is_level_symbol(inner, outside)]
        names = [inner for inner in bracketed if inner not in units and _is_name(inner, bare, bool(units or loose))]
        rest = [inner for inner in bracketed if inner and inner not in names]
        if loose and not units:
            return " ".join([bare, *names[:1]]), loose
        return " ".join([outside, *names[:1]]), (units or rest or [""])[-1]
    text = text.strip()
    if alone and _is_unit(text) and text != "h":
        return "", text
    for gap in re.finditer(r"[ /,:]+|(?<=[^\x00-\x7fδ])(?=[a-z])", text):
        unit = text[gap.end() :]
        if gap.start() and _is_unit(unit) and (unit != "h" or role_of(squeezed(text[: gap.start()])) == "time"):
            return text[: gap.start()], unit
    return text, ""


def _is_level_symbol(inner: str, outside: str) -> bool:
    return inner == "h" and role_of(squeezed(outside)) != "time"


def _is_name(inner: str, outside: str, has_unit: bool) -> bool:
    """`(V)` after a pressure is volts, and after a volume its symbol."""
    role, beside = role_of(squeezed(inner)), role_of(squeezed(outside))
    if beside and not inner.isdigit() and len(inner) > inner.isascii() and role_of(squeezed(outside + inner)):
        return True  # part of the name, as in 半径(内)
    if inner.isdigit():
        return int(inner) in HOLD_SECONDS or role_of(squeezed(outside + inner)) == "arms"
    return role is not None and (has_unit or role == beside or not outside or len(inner) > 1 or not inner.isascii())


def _is_unit(text: str) -> bool:
    return bool(dimension_of(text) or clock_form(text))
