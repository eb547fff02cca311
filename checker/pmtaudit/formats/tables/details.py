"""What a sheet says around its table: the hole, the depth, the instrument's constants, and results."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field

from pmtaudit.formats.stated_text import Results, Stated, meaning_of
from pmtaudit.language.problems import BadValue, Location, Problem
from pmtaudit.parsing.cells import Figure, in_unit, parse_figure
from pmtaudit.parsing.numbers import likely_rounding, parse_number, plain, signed

_GAP = r" ?(?:[(\[](?:g\.?l\.? ?-? ?)?c?m[)\]])?[ :=]*"
_METRES = r"(?:g\.?l\.? ?)?[+-]? ?\d+(?:\.\d+)?"
_HOLE = re.compile(
    r"(?i)(?:孔番号?|孔名|地点(?:番号|名)|ボーリング(?:番号|名|孔)|(?:bore)?hole(?: no\.?| id)?)"
    r"[ :]+((?:no\. ?)?[^\s:]*\d\S*)"
)
_DEPTH = re.compile(
    rf"(?i)(?:^|[\s,]|測定|試験|中心)(?<!hole )(?:深度|深さ|depth){_GAP}"
    rf"({_METRES}(?: ?m? ?[~〜] ?{_METRES})?)(?! ?(?:[cm]m|ft)|[\d.])"
)
_PROBE = r"(?:プローブ|測定管|ゾンデ|加圧部|probe(?:'s)? )の?"
_CELL = r"(?:メイン|測定)?(?:セル|(?:measuring )?cell(?:'s)? )の?"
# Each field of the probe, with its unit and what sheets call it.
_CONSTANTS = {
    "diameter_mm": ("mm", rf"{_PROBE}(?:[直外]?径|dia(?:meter)?)"),
    "length_mm": ("mm", rf"{_PROBE}(?:長さ?|length)"),
    "volume_cm3": ("cm3", rf"(?:{_PROBE}|{_CELL})(?:初期)?(?:[容体]積|volume)"),
    "standpipe_area_cm2": ("cm2", r"スタンドパイプの?断面積|standpipe(?:'s)? area"),
    "first_level_cm": (
        "cm",
        r"初期(?:スタンドパイプ)?水位|スタンドパイプの?初期水位|(?:initial|first) (?:standpipe )?level",
    ),
    "rubber_area_cm2": ("cm2", r"ゴム(?:チューブ)?の?断面積|rubber(?:'s)? (?:section )?area"),
}
_UNIT = r"[cm]?m[23]?\b|cc\b"
_VALUE = rf"(?: ?[a-z][a-z0]?\b)? ?(?:[(\[]({_UNIT})[)\]])?[ :=φ]*(\d[\d,]*(?:\.\d+)?) ?({_UNIT})?"


@dataclass
class Details:
    hole: str | None = None
    depth: Stated | None = None
    probe: dict[str, float] = field(default_factory=dict)
    results: Results = field(default_factory=Results)

    def taken(self, where: Location) -> list[Problem]:
        """The notice for whoever uses the constants."""
        values = ", ".join(f"{name} = {value:g}" for name, value in self.probe.items())
        return [Problem("constants-taken", where, {"values": values})] if values else []


def read_details(lines: Iterable[tuple[str, Location]], *, is_data_sheet: bool) -> Details:
    """A data sheet is all about its test. A logger's titles name ranges and settings, so only known names count."""
    details = Details()
    for line, where in lines:
        text = signed(plain(line), dashes_only=True)
        details.results.read(line, where, "page")
        if not details.hole and (found := _HOLE.search(text)):
            details.hole = found[1][:200]
        with suppress(BadValue):
            if not details.depth and (found := _DEPTH.search(text)):
                depth = abs(parse_figure(found[1], "depth").number)
                details.depth = Stated(depth, min(likely_rounding(depth), 0.05), where)
        for name, value in _constants(text.lower()):
            details.probe.setdefault(name, value)
    if not is_data_sheet:
        details.results.others = [other for other in details.results.others if meaning_of(other.name)]
    return details


def _constants(text: str) -> Iterator[tuple[str, float]]:
    """Only those that state their unit."""
    for name, (unit, words) in _CONSTANTS.items():
        if found := re.search(f"(?:{words}){_VALUE}", text):
            with suppress(BadValue):
                value = in_unit(Figure(parse_number(found[2], ".")), found[3] or found[1] or "", unit, name)
                yield from [(name, value)] if value > 1e-6 or name == "first_level_cm" else []
