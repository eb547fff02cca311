"""A figure as people type it in a cell: with its unit, a symbol or a datum, or in degrees, minutes and seconds."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pmtaudit.language.problems import BadValue, excerpt
from pmtaudit.parsing.numbers import DecimalMark, decimal_mark, is_number, parse_number, plain, plain_column, signed
from pmtaudit.parsing.placeholders import is_ditto, is_no_value
from pmtaudit.parsing.units import converted, dimension_of, spelling, unit_factor
from pmtinterpret.basics.types import Floats

# What a figure is measured from, which decides the meaning of `GL-3.0` and `TP+12.5`.
Sense = Literal["plain", "depth", "height", "elevation"]

_NUMBER = r"[+-]? ?(?:\d[\d,.' ]*\d|\d\.?|\.\d+)(?:e[+-]?\d{1,3})?"
_DIAMETER = r"[φϕфø⌀∅]|dia\.?|[孔直外内]?径"
# What is said of a figure and does not change it: a water level's symbol, "(assumed)", or "dia" after it.
_ASIDE = re.compile(
    rf"^(?:[▽▼∇]|(?:w\.?l\.?|(?:孔内|地下)?水位) ?[=:]? ?(?=g))+ ?|(?<=[\dm]) ?(?:{_DIAMETER})$"
    r"| ?\((?:(?:仮定|推定|実測|測定|設計|公称|採用)値?|assumed|estimated|measured|nominal)\)$"
)
_FIGURE = re.compile(
    rf"(?:(?P<ground>g\.? ?l\.?|地表面?|孔口|深度|深さ)(?:下|より|から)?|(?P<sea>[et]\.? ?[lp]\.?|標高)"
    rf"|{_DIAMETER}|[^\W\d]{{1,3}}\d? ?(?==))? ?[=:]? ?±?"
    rf"(?P<number>{_NUMBER})(?: ?[×x*] ?10\^?(?P<power>[+-]?\d{{1,2}}))?"
    rf"(?: ?m? ?(?:[~〜]|to|(?<=[\dm ])-(?= ?\d)) ?(?:g\.?l\.?)?(?P<until>{_NUMBER}))?"
    r"[ _]?[(\[]?(?P<unit>[^\d\s()\[\].,+:~-][^()\[\]]{0,12})?[)\]]?"
)
_COUNTERS = ("回", "室", "本", "個", "番", "回目", "times", "φ")
_SAME_UNIT = {"度": "°", "deg": "°", "degrees": "°", "g/cm3": "t/m3", "mg/m3": "t/m3", "m/sec": "m/s"}
_PART = r"(\d{1,3}(?:\.\d+)?)"
_ANGLE = re.compile(
    rf"(?P<before>[nsew+-]|[北南]緯|[東西]経)? ?{_PART} ?(?:(?:[°度d:o -]|deg) ?"
    rf"""(?:{_PART} ?(?:['′分m: -] ?(?:{_PART} ?(?:["”秒]|′′|'')?)?)?)?)? ?(?P<after>[nsew])?"""
)
_ANGLE_MARKS = str.maketrans(dict.fromkeys("º˚゜ﾟ", "°") | dict.fromkeys("´`‘", "′") | dict.fromkeys("˝“〃", '"'))


@dataclass(frozen=True, slots=True)
class Figure:
    number: float
    unit: str = ""


def parse_figure(cell: object, sense: Sense = "plain", mark: DecimalMark | None = None) -> Figure:
    """`20.0m`, `φ73.6`, `L=520 mm` or `GL-20.0m`. A depth given from top to bottom is its middle."""
    text = signed(plain(cell)).lower() if isinstance(cell, str) and not is_number(cell) else ""
    text = _ASIDE.sub("", text[:80]).replace("メ-トル", "m")
    text = re.sub(r"(.*?) ?(?:m ?)?\(?(?:bgl|below g\.?l\.?|below ground|g\.?l\.? ?-)\)?$", r"gl \1 m", text)
    found = _FIGURE.fullmatch(text)
    if found is None:
        return Figure(parse_number(cell, mark))
    unit = (found["unit"] or "").strip()
    allowed = {"ground": sense in ("depth", "height"), "sea": sense == "elevation", "until": sense == "depth"}
    known = not unit or unit in (*_COUNTERS, *_SAME_UNIT, *_SAME_UNIT.values(), "%") or dimension_of(unit)
    if not known or any(found[part] and not fits for part, fits in allowed.items()):
        raise BadValue("not-a-number", value=excerpt(cell))
    digits = re.sub(r"^([+-]) ", r"\1", found["number"].strip())
    number = parse_number(converted(parse_number(digits, mark), 10.0 ** int(found["power"] or 0)))
    if found["ground"] and sense == "depth":
        number = (-number if digits.startswith("+") else abs(number)) + 0.0
    if found["until"]:
        bottom = abs(parse_number(found["until"].strip(), mark))
        if not re.search("[~〜]|to", text) and bottom <= abs(number):  # 20-5 may be a slip for 20.5
            raise BadValue("not-a-number", value=excerpt(cell))
        number = round((abs(number) + bottom) / 2, 9)
    return Figure(number, "" if unit in _COUNTERS else unit)


def in_unit(figure: Figure, stated: str, wanted: str, name: str) -> float:
    """In the unit `wanted`, from the figure's own or else the one `stated` for its row or column."""
    unit = figure.unit or stated
    if spelling(_SAME_UNIT.get(unit.lower(), unit)) == spelling(wanted):
        return figure.number
    if (dimension := dimension_of(wanted)) is None:
        raise BadValue("unknown-unit", name=excerpt(name), unit=excerpt(unit), known=wanted or "-")
    return converted(figure.number, unit_factor(unit, dimension, name) / unit_factor(wanted, dimension, name))


def parse_degrees(cell: object) -> float:
    """Decimal degrees from those, or from `36°04′43″`, `北緯36度4分43秒`, `36:04:43 N` and the like."""
    text = signed(plain(cell.translate(_ANGLE_MARKS))).lower() if isinstance(cell, str) else ""
    text = re.sub(r"(m ?[\d.]+)s", r"\1秒", text)  # after m for minutes, s is not south
    text = re.sub(r"""(?<![\d.])(\d+)(?:["”秒]|′′)\.?(\d+)""", r"\1.\2秒", text)  # surveyors write 43″5 for 43.5″
    found = _ANGLE.fullmatch(text)
    if found is None:
        return parse_number(cell)
    degrees, minutes, seconds = (float(part or 0) for part in found.groups()[1:4])
    if max(minutes, seconds) >= 60:
        raise BadValue("not-a-number", value=excerpt(cell))
    negative = {found["before"], found["after"]} & {"-", "s", "w", "南緯", "西経"}
    angle = round(degrees + minutes / 60 + seconds / 3600, 7) if found[3] else degrees
    return -angle if negative else angle


@dataclass(frozen=True, slots=True)
class ParsedColumn:
    """Blanks are NaN, and so are the `faults`, which are by position."""

    values: Floats
    faults: dict[int, BadValue]


def parse_column(
    cells: Sequence[object], stated: str, wanted: str, name: str, mark: DecimalMark | None = None
) -> ParsedColumn:
    """A column in the unit `wanted`. A fault of the `stated` unit is raised, since it is the heading's."""

    def factor() -> float:
        return in_unit(Figure(1.0), stated, wanted, name)

    if mark != "," and (quick := plain_column(cells)) is not None:
        scale = 1.0 if np.isnan(quick).all() else factor()
        return ParsedColumn(quick if scale == 1 else (quick * scale).round(10), {})
    mark = mark or decimal_mark(cells)
    values, bare, faults = np.full(len(cells), np.nan), np.zeros(len(cells), dtype=bool), {}
    for index, cell in enumerate(cells):
        try:
            if is_number(cell):
                values[index], bare[index] = parse_number(cell, mark), True
            elif is_ditto(cell) and index:
                values[index], bare[index] = values[index - 1], bare[index - 1]
            elif not is_no_value(cell):
                figure = parse_figure(cell, mark=mark)
                values[index] = in_unit(figure, "", wanted, name) if figure.unit else figure.number
                bare[index] = not figure.unit
        except BadValue as error:
            faults[index] = error
    if bare.any() and (scale := factor()) != 1:
        values[bare] = (values[bare] * scale).round(10)
    return ParsedColumn(values, faults)
