"""Results written as free text, such as `E=1.19E4 kN/m2` or `変形係数 D (MN/m²) 10.4`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from pmtaudit.formats.result_labels import is_understood_whole, speaks_of_another
from pmtaudit.language.problems import BadValue, Location, excerpt
from pmtaudit.parsing.numbers import parse_number, plain, printed_rounding, signed
from pmtaudit.parsing.raised import on_the_line
from pmtaudit.parsing.units import converted, dimension_of, unit_factor
from pmtaudit.record.quantities import (
    INITIAL,
    LIMIT,
    OTHER_RESULT,
    P0,
    POISSON_RATIO,
    QUANTITIES,
    SECANT,
    SMALL_LOOP,
    TANGENT,
    UNDRAINED_STRENGTH,
    YIELD,
    YOUNG,
    Quantity,
)
from pmtaudit.record.stated import StatedResult

# `results` is a field that holds nothing else, so every figure in it counts. In `remarks` a figure counts if it has a
# pressure's unit or follows an equals sign, on a `page` if it has the unit, and in `prose` only as a named modulus.
Kind = Literal["results", "remarks", "page", "prose"]

# What a label can mean besides a quantity: a setting of the test, a pressure that is no result of the standard,
# and a modulus that cannot be told apart further.
CONDITION = replace(
    OTHER_RESULT,
    name="condition",
    in_words="ガード|静水圧|水頭|最大|容量|能力|ステップ|段階|増分|刻み|ピッチ|ごと|ゴム反力|補正|レンジ|精度|目盛"
    "|ポンプ|pump|guard|capacity|increment|maximum|hydrostatic",
    as_symbol="p[sg]|pmax|δp|r[m0o]?|h[0o]?|v[0oc]?|gl|no|n|l|φ|t|z",
)
ANY_PRESSURE = replace(OTHER_RESULT, name="pressure")
SOME_MODULUS = SMALL_LOOP  # a sheet does not say whether a loop's is E or G
_NAMED = (CONDITION, *(quantity for quantity in QUANTITIES.values() if quantity.in_words))
_MODULI = tuple(quantity for quantity in _NAMED if quantity.is_modulus)
_ANY_PRESSURE = re.compile(r"(圧力?計?|応力|pressure|stress|range|gauge)( ?[a-zσ]{1,3}\d?)?$|(^|[^a-z])pe?$")
_UNIT = r"[a-z]{1,3} ?/ ?c?m?m\^?[23]?|(?:[kmg]?pa|bar|psi)(?![a-z\d])"
_OTHER_UNIT = re.compile(r"[ _(]*((?:[cm]?m|cc|cm[23]|s|sec|min|h)(?![a-z/])|c?m/s|[%°度秒分時回年月日本段号孔])")
_FIGURE = re.compile(
    r"(?<![a-z\d.])(?P<number>(?:(?<![^\s=:])-)?(?:\d{1,3}(?:,\d{3})+(?!\d)|(?<==)\d{1,3}(?: \d{3})+(?= ?[kmg][np])"
    r"|\d{1,15})(?:\.\d{1,12})?)"
    r"(?: ?(?:e|[×x*] ?10\^?)(?P<power>[+-]?\d{1,3}))?"
    rf"(?:[ _(\[・·-]*(?P<unit>{_UNIT})[)\]]?)?"
)
_UNIT_BEFORE = re.compile(rf"[(\[ ] ?({_UNIT}) ?[)\]]?[ =:]*$")
# The working between a modulus's name and its value: E = (1+ν)・rm・Km = 12000 kN/m2.
_WORKING = re.compile(r"(?i)(?=.*[+*/×・·])[-+*/×・·\da-zδ∆νπ.()' ]{3,60}")
_TWO_RESULTS = re.compile(r" ?[\d.]+(?:[Ee][+-]?\d+)? ?[・·/ ] ?[^\W\d]\w* ?")
# After a modulus's figure: the next result's name, or the other end of a range.
_NO_FORMULA = re.compile(r" ?([·・] ?\w{1,3} ?=|[/-]\d)")
_GLUED = re.compile(rf"(?<![a-z\d.])(?<!\d )(e[mbp]?|d|py)(?=\d{{3}}|\d+\.\d|\d+ ?(?:{_UNIT}))")
_NAME_AFTER = re.compile(r" ?\(([^\W\d]{1,8})\)")  # 260 MN/m2 (E)
_ONLY_A_GAP = re.compile(r"[ (\[→⇒>=/-]*")
_PLAIN_E = re.compile(r"(?i)(採用値?|adopted)? ?(変形係数|(deformation|young's) modulus|modulus)?[ (]*e?")
# A position has an E too: E 451230 N 206540, or N 35.1234, E 135.5678.
_ORDINATE = r"[ :=]*-?(?:\d{5,7}(?:\.\d+)?|\d{1,3}\.\d{3,})(?: ?m\b|°)?"
_POSITION = re.compile(rf"\b(?:E{_ORDINATE}[ ,;/]+N|N{_ORDINATE}[ ,;/]+E){_ORDINATE}(?! ?(?i:{_UNIT})|[\d.])")
_ENDS_WITH_POISSON = re.compile(r"(?i)(?:ポアソン比|poisson'?s? ratio) ?(?:[をは]|ν|of|is)?$")
_SENTENCE_BREAK = re.compile(r"[。;\n]|(?<=[a-z]{3})\. (?=[A-Z])")
_PUMP_THEN_COMMA = re.compile(r"(?i)(pump|ポンプ)[,、] ?$")  # the figure is its rating
LONGEST_NAME = 40
_BARE_E = re.compile(r"(?<![A-Za-z\d/.-])E値?$")


@dataclass
class Results:
    """What one source states. `values` are those that the record has a field for, in the record's units."""

    values: dict[Quantity, StatedResult] = field(default_factory=dict)
    others: list[StatedResult] = field(default_factory=list)

    def read(self, text: str, where: Location, kind: Kind) -> "Results":
        figures = list(figures_in(text))
        for before, figure in zip([None, *figures], figures, strict=False):
            meaning = figure.meaning
            if not figure.label and kind in ("results", "remarks") and len(figures) == 1 and figure.is_pressure:
                meaning = YOUNG
            if kind == "page" and before and before.meaning in _MODULI and figure.follows_on:
                self._add_second_figure(figure, before, where)
            elif kind != "prose" or (meaning in _MODULI and figure.is_pressure):
                self._add(figure, SOME_MODULUS if kind == "prose" else meaning, where, kind)
        return self

    def _add_second_figure(self, figure: "ShownFigure", modulus: "ShownFigure", where: Location) -> None:
        """Under one name, as in `E 104.6 → 209.0`. It is not said which of the two holds."""
        if figure.number != modulus.number:
            self.others.append(replace(figure, label=modulus.label, unit=modulus.unit).as_printed(where))

    def _add(self, figure: "ShownFigure", meaning: Quantity | None, where: Location, kind: Kind) -> None:
        printed = figure.as_printed(where)
        if meaning is CONDITION or (kind == "page" and _is_no_result(figure, meaning)):
            return
        if meaning and not meaning.in_standard:
            self.others.append(replace(printed, quantity=OTHER_RESULT if meaning is ANY_PRESSURE else meaning))
        elif meaning is POISSON_RATIO and 0 <= figure.number <= 0.5:
            self.values[POISSON_RATIO] = replace(printed, unit="", quantity=POISSON_RATIO)
        elif kind == "page" and meaning and meaning is not POISSON_RATIO and not figure.is_surely_own:
            self.others.append(replace(printed, name=figure.label[-LONGEST_NAME:]))
        elif meaning and meaning not in (SOME_MODULUS, POISSON_RATIO) and figure.is_pressure:
            stated = replace(figure.in_mpa(where), quantity=meaning)
            first = self.values.setdefault(meaning, stated)
            if meaning is YOUNG and SECANT not in self.values and (pair := _loading_and_loop(first, stated)):
                self.values[YOUNG], self.values[SECANT] = pair[0], replace(pair[1], quantity=SECANT)
            elif not first.agrees_with(stated):
                # Under any other name it may be another modulus, such as a loop's, and so it is not compared.
                is_stated_again = kind == "page" and all(_PLAIN_E.fullmatch(each.name) for each in (first, stated))
                self.others.append(stated if is_stated_again else printed)
        elif meaning or figure.unit or kind == "results" or (kind == "remarks" and figure.is_assigned):
            self.others.append(printed)


def _loading_and_loop(one: StatedResult, other: StatedResult) -> tuple[StatedResult, StatedResult] | None:
    """A rock sheet's 弾性係数 is its loop's where 変形係数 stands beside it, and otherwise first loading's."""
    for loading, loop in ((one, other), (other, one)):
        if "変形係数" in loading.name and "弾性係数" in loop.name and not loading.agrees_with(loop):
            return loading, loop
    return None


def _is_no_result(figure: "ShownFigure", meaning: Quantity | None) -> bool:
    """On a page: a graph's label that happens to stand beside a figure, a pressure that was applied, or an N-value."""
    is_named = figure.unit or figure.is_assigned or _named_in_words(figure.label) or _BARE_E.search(figure.label)
    is_applied = meaning is ANY_PRESSURE and not figure.is_assigned
    return not is_named or is_applied or (not figure.is_pressure and _last_words(figure.label).endswith("n値"))


@dataclass(frozen=True, slots=True)
class ShownFigure:
    """`digits` are as printed. `after` is the start of the text that follows it, in lower case.

    `lead` is the label with the rest of its sentence, back to the figure before. One that `is_disowned` has words
    anywhere before it that speak of another test.
    """

    label: str
    number: float
    rounding: float
    unit: str
    is_assigned: bool
    is_adjacent: bool = False
    after: str = ""
    digits: str = ""
    lead: str = ""
    is_disowned: bool = False

    @property
    def is_surely_own(self) -> bool:
        return not self.is_disowned and is_understood_whole(self.lead)

    @property
    def is_pressure(self) -> bool:
        return dimension_of(self.unit) == "pressure"

    @property
    def size_mpa(self) -> float:
        """Its number, if it has no stress's unit."""
        return self.number * (unit_factor(self.unit, "pressure", self.label) if self.is_pressure else 1)

    @property
    def is_named_as_modulus(self) -> bool:
        return self.meaning in _MODULI

    @property
    def is_read_on_a_page(self) -> bool:
        """As a named result."""
        meaning = self.meaning
        return meaning not in (None, CONDITION, ANY_PRESSURE) and not _is_no_result(self, meaning)

    @property
    def follows_on(self) -> bool:
        """Whether nothing but a space, an arrow or a bracket parts it from the figure before."""
        return self.is_adjacent and not self.unit

    @property
    def meaning(self) -> Quantity | None:
        if not self.unit and 0 <= self.number <= 0.5 and _ENDS_WITH_POISSON.search(self.label):
            return POISSON_RATIO  # though its sentence began with a modulus
        return meaning_of(self.label) or (OTHER_RESULT if self.unit.endswith("3") else None)

    def as_printed(self, where: Location) -> StatedResult:
        name = excerpt(self.label) or "?"
        return StatedResult(name, self.number, self.unit, where, rounding=self.rounding, on_sheet=True)

    def in_mpa(self, where: Location) -> StatedResult:
        factor = unit_factor(self.unit, "pressure", self.label)
        value = converted(self.number, factor)
        return replace(self.as_printed(where), value=value, unit="MPa", rounding=self.rounding * factor)


def _last_words(label: str) -> str:
    return re.sub(r"\s", "", plain(label).lower())[-24:]


def _named_in_words(label: str) -> Quantity | None:
    words = _last_words(label)
    return next((quantity for quantity in _NAMED if re.search(quantity.in_words, words)), None)


def meaning_of(label: str) -> Quantity | None:
    """What the words just before a figure call it. Words come before symbols, which are less sure."""
    lower = plain(label).lower()
    symbol = re.search(r"([a-zδνφ][a-z\d]*)['′)\]]* ?値?は?$", re.sub(r"(?<=\b[a-z])[ _](?=[a-z\d]{1,2}$)", "", lower))
    by_symbol = next((each for each in _NAMED if symbol and re.fullmatch(each.as_symbol, symbol[1])), None)
    by_words = _named_in_words(label)
    names_a_modulus_too = by_symbol in _MODULI or re.search(YOUNG.in_words, _last_words(label))
    if by_words and (not by_words.in_standard or by_words in (LIMIT, UNDRAINED_STRENGTH)) and names_a_modulus_too:
        return SOME_MODULUS  # a word nearby must not hide a modulus
    if not (by_words or by_symbol) and _ANY_PRESSURE.search(lower):
        return ANY_PRESSURE
    return by_symbol if by_words is YOUNG and by_symbol in (SECANT, TANGENT) else by_words or by_symbol


def moduli_in(text: str, where: Location) -> list[StatedResult]:
    """The moduli that running text names, in MPa. Such text does not say which modulus of which test each is."""
    figures = (figure for figure in figures_in(text) if figure.is_pressure and figure.meaning in _MODULI)
    return [replace(figure, label=figure.label[-24:]).in_mpa(where) for figure in figures]


def names_a_modulus(heading: str) -> bool:
    """In words, or by a symbol with a pressure's unit."""
    text = plain(heading).lower()
    unit = _UNIT_BEFORE.search(text)
    label = text[: unit.start()] if unit else text
    in_words = any(re.search(quantity.in_words, label) for quantity in (YOUNG, INITIAL))
    return in_words or (unit is not None and meaning_of(label) in _MODULI)


def names_a_result(heading: str) -> bool:
    """A modulus, or one of the standard's pressures in words."""
    in_words = _named_in_words(heading)
    return names_a_modulus(heading) or in_words in (P0, YIELD, LIMIT, POISSON_RATIO)


def _without_working(text: str) -> str:
    pieces = text.split("=")
    kept = pieces[:1]
    for piece in pieces[1:-1]:
        is_working = _WORKING.fullmatch(piece.strip()) and not re.search(_UNIT, piece.lower())
        # 450・E is one result and the next one's name.
        if not (is_working and not _TWO_RESULTS.fullmatch(piece) and meaning_of(kept[-1][-40:].strip()) in _MODULI):
            kept.append(piece)
    return "=".join([*kept, *pieces[1:][-1:]])


def without_positions(text: str) -> str:
    return _POSITION.sub(";", text)


def _tidied(text: str) -> tuple[str, str]:
    """The text with one way of writing each sign, and the same in lower case, letter for letter."""
    shown = signed(plain(on_the_line(text)), dashes_only=True).replace("≒", "=").replace("≈", "=")
    shown = re.sub(r"(?<=[=:]) ?(約|approx\.?|ca\.)", "", _without_working(without_positions(shown)))
    lower = "".join(c.lower() if len(c.lower()) == 1 else c for c in shown)
    for glued in reversed(list(_GLUED.finditer(lower))):
        is_e50 = lower.startswith("50", glued.end()) and not lower[glued.end() + 2 : glued.end() + 3].isdigit()
        if not is_e50:
            shown, lower = (f"{each[: glued.end()]}={each[glued.end() :]}" for each in (shown, lower))
    return shown, lower


def _is_in_formula(before: str, after: str) -> bool:
    """By the text on each side of a figure."""
    if _NO_FORMULA.match(after) and before.rstrip().endswith("=") and meaning_of(before.strip(" =")[-40:]) in _MODULI:
        return False
    is_operand = re.match(r" ?([·・×*+] ?[a-zδνr(]|[/:-]\d)", after)
    return bool(is_operand or re.search(r"[a-z\d)][+*·×/-]$|^[/:-]$", before))


def _label_and_unit(found: re.Match[str], shown: str, start: int) -> tuple[str, str]:
    """From the text since `start`. The unit follows the figure, or else ends its label."""
    leading = None if found["unit"] else _UNIT_BEFORE.search(found.string[start : found.start()])
    if leading:
        words, unit = shown[start : start + leading.start()], shown[start + leading.start(1) : start + leading.end(1)]
    else:
        words, unit = shown[start : found.start()], shown[slice(*found.span("unit"))] if found["unit"] else ""
    return re.split(r"[,、。;\n]", _PUMP_THEN_COMMA.sub(r"\1", words))[-1].strip(" =:(_)\t"), unit


def figures_in(text: str) -> Iterator[ShownFigure]:
    shown, lower = _tidied(text)
    start, last_end, searched, is_disowned = 0, -1, 0, False
    for found in _FIGURE.finditer(lower):
        if lower.endswith("m^", 0, found.start()):
            continue
        before, after = lower[start : found.start()], lower[found.end() : found.end() + 12]
        offset, start = start, found.end()
        if not found["unit"] and (other := _OTHER_UNIT.match(after)):
            start += other.end()
        elif found["unit"] or not _is_in_formula(before, after):
            figure = _figure(found, *_label_and_unit(found, shown, offset), before.rstrip().endswith("="))
            named_after = _NAME_AFTER.match(after) if figure.is_pressure and figure.meaning not in _MODULI else None
            if named_after and re.fullmatch(f"e|{YOUNG.in_words}", named_after[1]):
                figure = replace(figure, label=shown[start + named_after.start(1) : start + named_after.end(1)])
            is_adjacent = offset == last_end and bool(_ONLY_A_GAP.fullmatch(before))
            lead = _SENTENCE_BREAK.split(shown[offset : found.start()])[-1]
            is_disowned = is_disowned or speaks_of_another(shown[searched : found.start()])
            figure, searched = replace(figure, lead=lead, is_disowned=is_disowned), start
            yield replace(figure, is_adjacent=is_adjacent, after=lower[start : start + 24], digits=found["number"])
            last_end = start


def _figure(found: re.Match[str], label: str, unit: str, is_assigned: bool) -> ShownFigure:
    digits, scale = re.sub("[, ]", "", found["number"]), 10.0 ** min(int(found["power"] or 0), 99)
    try:
        number = parse_number(converted(float(digits), scale))
    except BadValue:  # too large for a record, and so handed on as not understood
        return ShownFigure(label, float(digits) * scale, 0.0, f"{unit}?", is_assigned)
    return ShownFigure(label, number, printed_rounding(digits) * scale, unit, is_assigned)
