"""What a sheet's titles say of its test: the place, the date, the water, the ground, and the probe's constants."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.formats.tables.around.lines import Line
from pmtaudit.formats.tables.around.place import IN_METRES, METRES, Place, place_in
from pmtaudit.language.problems import BadValue, Location, Problem
from pmtaudit.parsing.cells import Figure, in_unit, parse_figure
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.numbers import likely_rounding, parse_number, signed
from pmtaudit.parsing.placeholders import is_dry, is_placeholder
from pmtaudit.record.submission import Depth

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
PROBE_RADIUS = rf"{_PROBE}(?:初期)?(?:半径|radius)"
_HOLE_DIAMETER = r"(?:試験|掘削|削)?孔径|(?:bore)?hole dia(?:meter)?"
_UNIT = r"[cm]?m[23]?\b|cc\b"
_VALUE = rf"(?: ?[a-z][a-z0]?\b)? ?(?:[(\[]?({_UNIT})[)\]]?)?[ :=φ]*(\d[\d,]*(?:\.\d+)?) ?({_UNIT})?"
_WATER = re.compile(
    rf"(?:孔内水位|(?<!standpipe )(?<!ground )\bwater level)(?:({IN_METRES})({METRES}(?: ?c?m+)?)|[ :]+(\S+))"
)
_DATE = re.compile(r"(?:(?:試験|測定|実施)(?:年月)?日時?|\b(?:test )?date)[ :]+(.{6,24})")
_DAY = re.compile(r"(?:令和|平成|[rh])? ?(?:\d{1,4}|元) ?[-/.年] ?\d\d? ?[-/.月] ?\d\d? ?日?")
_GROUND = re.compile(r"(?i)(?:岩種|岩石名|土質名?|地質名?|地盤名|rock type|soil type)[ :]+(.+)")


@dataclass
class Details:
    """`conditions` are fields of the test, and `probe` fields of its probe."""

    place: Place = field(default_factory=Place)
    depth_at: Location | None = None
    conditions: dict[str, Any] = field(default_factory=dict)
    probe: dict[str, float] = field(default_factory=dict)

    @property
    def depth(self) -> Depth | None:
        metres, where = self.place.depth_m, self.depth_at
        return None if metres is None or where is None else Depth(metres, min(likely_rounding(metres), 0.05), where)

    def filled_from(self, other: "Details") -> "Details":
        place, where = self.place.filled_from(other.place), self.depth_at or other.depth_at
        return Details(place, where, other.conditions | self.conditions, other.probe | self.probe)

    def shared(self) -> "Details":
        """What may be written once for several tests."""
        probe = {name: value for name, value in self.probe.items() if name != "first_level_cm"}
        return Details(replace(self.place, depth_m=None, number=None), probe=probe)

    def taken(self, where: Location) -> list[Problem]:
        """The notice for whoever uses the constants."""
        values = ", ".join(f"{name} = {value:g}" for name, value in self.probe.items())
        return [Problem("constants-taken", where, {"values": values})] if values else []


def read_details(lines: list[Line]) -> Details:
    """The first line to give each."""
    details = Details()
    for line in lines:
        text, place = signed(line.text, dashes_only=True).lower(), place_in(line.text)
        conditions = {name: value for name, value in _conditions(line, text) if value is not None}
        found = Details(place, None if place.depth_m is None else line.where, conditions, dict(_constants(text)))
        details = details.filled_from(found)
    return details


def stated_size(words: str, text: str, unit: str) -> float | None:
    """The figure after those words, in that unit. One that states no unit of its own is not taken."""
    if found := re.search(f"(?:{words}){_VALUE}", text):
        with suppress(BadValue):
            return in_unit(Figure(parse_number(found[2], ".")), found[3] or found[1] or "", unit, "")
    return None


def _constants(text: str) -> Iterator[tuple[str, float]]:
    if radius := stated_size(PROBE_RADIUS, text, "mm"):
        yield "diameter_mm", 2 * radius
    for name, (unit, words) in _CONSTANTS.items():
        value = stated_size(words, text, unit)
        if value is not None and (value > 1e-6 or name == "first_level_cm"):
            yield name, value


def _conditions(line: Line, text: str) -> Iterator[tuple[str, object]]:
    yield "hole_diameter_mm", stated_size(_HOLE_DIAMETER, text, "mm") or None
    with suppress(BadValue):
        yield "water_level_m", _water_level(text)
    if (labelled := _DATE.search(text)) and (day := _DAY.match(labelled[1])):
        with suppress(BadValue):
            yield "started_at", parse_moment(day[0].replace(" ", "").upper())
    # The ground's name ends with its cell.
    if ground := _GROUND.search("\t".join(piece.text for piece in line.pieces).replace("\t", " \t")):
        name = ground[1].strip().partition("\t")[0].strip()
        yield "ground", None if is_placeholder(name) else {"rock_type": name[:200]}


def _water_level(text: str) -> float | str | None:
    """A depth below the ground, which must show that it is in metres. Water above the ground is not taken."""
    found = _WATER.search(text)
    if found is None or found[3]:
        return "dry" if found and is_dry(found[3]) else None
    figure = parse_figure(found[2], "depth")
    is_in_metres = figure.unit == "m" or (not figure.unit and "m" in found[1])
    return abs(figure.number) if is_in_metres and "+" not in found[2] else None
