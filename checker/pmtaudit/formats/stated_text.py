"""Results written as free text, such as `E=1.19E4 kN/m2` or `変形係数 D (MN/m²) 10.4`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from pmtaudit.language.problems import BadValue, Location, excerpt
from pmtaudit.parsing.numbers import parse_number, plain, printed_rounding, signed
from pmtaudit.parsing.units import converted, dimension_of, unit_factor
from pmtaudit.record.submission import Statement

# `results` is a field that holds nothing else, so every figure in it counts. In `remarks` a figure counts if it has a
# pressure's unit or follows an equals sign, on a `page` if it has the unit, and in `prose` only as a named modulus.
Kind = Literal["results", "remarks", "page", "prose"]

YOUNG, SECANT, TANGENT, SHEAR = "young_modulus_mpa", "unload-reload-secant", "unload-reload-tangent", "initial-tangent"
_MODULI = (YOUNG, SECANT, TANGENT, SHEAR, "other-modulus")
# In order: a name is the first of these that it holds. Words come before symbols, which are less sure.
_WORDS = {
    "condition": r"ガード|静水圧|水頭|最大|容量|能力|ステップ|段階|増分|刻み|ピッチ|ごと|ゴム反力|補正|レンジ|精度|目盛"
    r"|guard|capacity|increment|maximum|hydrostatic",
    "outside": r"地盤(反力)?係数|[kn]値|強[さ度]|粘着力|摩擦角|破壊圧|極限圧|クリープ圧|流動圧|strength|limit|creep",
    SECANT: r"割線|secant",
    TANGENT: r"接線|tangent",
    "other-modulus": r"除荷|再載荷|繰り?返|unload|reload",
    SHEAR: r"せん断(剛性|弾性)|剛性率|shear",
    YOUNG: r"(変形|弾性)係数|ヤング|modulus",
    "yield_pressure_mpa": r"降伏|yield",
    "p0_mpa": r"初期圧|静止土圧|initialpressure",
    "poisson_ratio": r"ポアソン|poisson",
}
_SYMBOLS = {
    "condition": r"p[sg]|pmax|δp|r[m0o]?|h[0o]?|v[0oc]?|gl|no|n|l|φ|t|z",
    "outside": r"k[mh0o]?|p[lfu]|[cs]u?|qu",
    SECANT: r"es",
    TANGENT: r"et",
    "other-modulus": r"[eg](u?r|e)\d?|[egd][1-9]",
    SHEAR: r"g[i0]?",
    YOUNG: r"e([mbpd0o]|50|sb|llt|pmt)?|d[b0]?",
    "yield_pressure_mpa": r"py",
    "p0_mpa": r"p[0o]",
    "poisson_ratio": r"ν",
}
_ANY_PRESSURE = re.compile(r"(圧力?計?|応力|pressure|stress|range|gauge)( ?[a-zσ]{1,3}\d?)?$|(^|[^a-z])pe?$")
_UNIT = r"[a-z]{1,3} ?/ ?c?m?m\^?[23]?|(?:[kmg]?pa|bar|psi)(?![a-z\d])"
_OTHER_UNIT = re.compile(r"[ _(]*((?:[cm]?m|cc|cm[23]|s|sec|min|h)(?![a-z/])|c?m/s|[%°度秒分時回年月日本段号孔])")
_FIGURE = re.compile(
    r"(?<![a-z\d.])(?P<number>(?:(?<![^\s=:])-)?(?:\d{1,3}(?:,\d{3})+(?!\d)|(?<==)\d{1,3}(?: \d{3})+(?= ?[kmg][np])"
    r"|\d{1,15})(?:\.\d{1,12})?)"
    r"(?: ?(?:e|[×x*] ?10\^?)(?P<power>[+-]?\d{1,2}))?"
    rf"(?:[ _(\[・·-]*(?P<unit>{_UNIT})[)\]]?)?"
)
_UNIT_BEFORE = re.compile(rf"[(\[ ] ?({_UNIT}) ?[)\]]?[ =:]*$")
# The working between a modulus's name and its value: E = (1+ν)・rm・Km = 12000 kN/m2.
_WORKING = re.compile(r"(?i)(?=.*[+*/×・·])[-+*/×・·\da-zδ∆νπ.()' ]{3,60}")
_TWO_RESULTS = re.compile(r" ?[\d.]+(?:[Ee][+-]?\d+)? ?[・·/ ] ?[^\W\d]\w* ?")
# After a modulus's figure: the next result's name, or the other end of a range.
_NO_FORMULA = re.compile(r" ?([·・] ?\w{1,3} ?=|[/-]\d)")
_GLUED = re.compile(rf"(?<![a-z\d.])(?<!\d )(e[mbp]?|d|py)(?=\d{{3}}|\d+\.\d|\d+ ?(?:{_UNIT}))")


@dataclass(frozen=True, slots=True)
class Stated:
    """A value with half a unit of its last printed digit."""

    value: float
    rounding: float
    location: Location

    def agrees_with(self, other: "Stated") -> bool:
        return abs(self.value - other.value) <= max(self.rounding, other.rounding) * (1 + 1e-9)


@dataclass
class Results:
    """What one source states. `values` are in MPa, by the record's field or by the kind of modulus."""

    values: dict[str, Stated] = field(default_factory=dict)
    others: list[Statement] = field(default_factory=list)

    def read(self, text: str, where: Location, kind: Kind) -> "Results":
        figures = list(_figures(text))
        for figure in figures:
            meaning = figure.meaning
            if not figure.label and kind in ("results", "remarks") and len(figures) == 1 and figure.is_pressure:
                meaning = YOUNG
            if kind != "prose" or (meaning in _MODULI and figure.is_pressure):
                self._add(figure, "other-modulus" if kind == "prose" else meaning, where, kind)
        return self

    def _add(self, figure: "_Figure", meaning: str | None, where: Location, kind: Kind) -> None:
        statement = (excerpt(figure.label) or "?", figure.number, figure.unit, where)
        is_bare_symbol = not (figure.unit or figure.is_assigned or _is_named_in_words(figure.label))
        if kind == "page" and (is_bare_symbol or (meaning == "pressure" and not figure.is_assigned)):
            return  # a graph's labels, which happen to stand beside the figures of its axes
        if meaning in ("outside", "pressure"):
            self.others.append(Statement(*statement, "outside-standard"))
        elif meaning == "poisson_ratio" and 0 <= figure.number <= 0.5:
            self.values[meaning] = Stated(figure.number, figure.rounding, where)
        elif meaning == "condition":
            return
        elif meaning not in (None, "other-modulus", "poisson_ratio") and figure.is_pressure:
            factor = unit_factor(figure.unit, "pressure", figure.label)
            stated = Stated(converted(figure.number, factor), figure.rounding * factor, where)
            if not self.values.setdefault(meaning or "", stated).agrees_with(stated):
                self.others.append(Statement(*statement, "not-understood"))
        elif meaning or figure.unit or kind == "results" or (kind == "remarks" and figure.is_assigned):
            self.others.append(Statement(*statement, "not-understood"))


@dataclass(frozen=True, slots=True)
class _Figure:
    label: str
    number: float
    rounding: float
    unit: str
    is_assigned: bool

    @property
    def is_pressure(self) -> bool:
        return dimension_of(self.unit) == "pressure"

    @property
    def meaning(self) -> str | None:
        meaning = meaning_of(self.label)
        return meaning or ("outside" if self.unit.endswith("3") else None)


def _is_named_in_words(label: str) -> bool:
    return any(re.search(pattern, re.sub(r"\s", "", label.lower())[-24:]) for pattern in _WORDS.values())


def meaning_of(label: str) -> str | None:
    """What the words just before a figure call it."""
    lower = plain(label).lower()
    words = re.sub(r"\s", "", lower)[-24:]
    symbol = re.search(r"([a-zδνφ][a-z\d]*)['′)\]]* ?値?は?$", re.sub(r"(?<=\b[a-z])[ _](?=[a-z\d]{1,2}$)", "", lower))
    by_symbol = next((m for m, pattern in _SYMBOLS.items() if symbol and re.fullmatch(pattern, symbol[1])), None)
    by_words = next((meaning for meaning, pattern in _WORDS.items() if re.search(pattern, words)), None)
    if by_words in ("condition", "outside") and (by_symbol in _MODULI or re.search(_WORDS[YOUNG], words)):
        return "other-modulus"  # a word nearby must not hide a modulus
    if not (by_words or by_symbol) and _ANY_PRESSURE.search(lower):
        return "pressure"
    return by_symbol if by_words == YOUNG and by_symbol in (SECANT, TANGENT) else by_words or by_symbol


def moduli_in(text: str, where: Location) -> list[tuple[str, Stated]]:
    """The moduli that running text names, each with its name and in MPa."""
    figures = [figure for figure in _figures(text) if figure.is_pressure and figure.meaning in _MODULI]
    factors = [unit_factor(figure.unit, "pressure", figure.label) for figure in figures]
    return [
        (excerpt(figure.label[-24:]), Stated(converted(figure.number, factor), figure.rounding * factor, where))
        for figure, factor in zip(figures, factors, strict=True)
    ]


def names_a_modulus(heading: str) -> bool:
    """In words, or by a symbol with a pressure's unit."""
    text = plain(heading).lower()
    unit = _UNIT_BEFORE.search(text)
    label = text[: unit.start()] if unit else text
    in_words = any(re.search(_WORDS[kind], label) for kind in (YOUNG, SHEAR))
    return in_words or (unit is not None and meaning_of(label) in _MODULI)


def _without_working(text: str) -> str:
    pieces = text.split("=")
    kept = pieces[:1]
    for piece in pieces[1:-1]:
        is_working = _WORKING.fullmatch(piece.strip()) and not re.search(_UNIT, piece.lower())
        # 450・E is one result and the next one's name.
        if not (is_working and not _TWO_RESULTS.fullmatch(piece) and meaning_of(kept[-1][-40:].strip()) in _MODULI):
            kept.append(piece)
    return "=".join([*kept, *pieces[1:][-1:]])


def _figures(text: str) -> Iterator[_Figure]:
    shown = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹]+(?!\d))", "^", text)
    shown = signed(plain(shown), dashes_only=True).replace("≒", "=").replace("≈", "=")
    shown = re.sub(r"(?<=[=:]) ?(約|approx\.?|ca\.)", "", _without_working(shown))
    lower = "".join(c.lower() if len(c.lower()) == 1 else c for c in shown)
    for glued in reversed(list(_GLUED.finditer(lower))):
        if not lower.startswith("50", glued.end()) or lower[glued.end() + 2 : glued.end() + 3].isdigit():
            shown, lower = (f"{each[: glued.end()]}={each[glued.end() :]}" for each in (shown, lower))
    start = 0
    for found in _FIGURE.finditer(lower):
        if re.search(r"m\^$", lower[: found.start()][-2:]):
            continue
        before, after = lower[start : found.start()], lower[found.end() : found.end() + 12]
        offset, start = start, found.end()
        in_formula = re.match(r" ?([·・×*+] ?[a-zδνr(]|[/:-]\d)", after) or re.search(
            r"[a-z\d)][+*·×/-]$|^[/:-]$", before
        )
        if in_formula and _NO_FORMULA.match(after) and before.rstrip().endswith("="):
            in_formula = in_formula if meaning_of(before.strip(" =")[-40:]) not in _MODULI else None
        if not found["unit"] and (other := _OTHER_UNIT.match(after)):
            start += other.end()
        elif found["unit"] or not in_formula:
            leading = None if found["unit"] else _UNIT_BEFORE.search(before)
            span = (
                found.span("unit") if found["unit"] else [offset + at for at in leading.span(1)] if leading else (0, 0)
            )
            label = re.split(r"[,、。;\n]", shown[offset : offset + (leading.start() if leading else len(before))])[-1]
            yield _figure(found, label.strip(" =:(_)\t"), shown[span[0] : span[1]], before.rstrip().endswith("="))


def _figure(found: re.Match[str], label: str, unit: str, is_assigned: bool) -> _Figure:
    digits, scale = re.sub("[, ]", "", found["number"]), 10.0 ** int(found["power"] or 0)
    try:
        number = parse_number(converted(float(digits), scale))
    except BadValue:  # too large for a record, and so handed on as not understood
        return _Figure(label, float(digits) * scale, 0.0, f"{unit}?", is_assigned)
    return _Figure(label, number, printed_rounding(digits) * scale, unit, is_assigned)
