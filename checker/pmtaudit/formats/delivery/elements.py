"""Values that logs, sheets and indexes write alike."""

import re
from collections.abc import Callable
from typing import TypeVar

from pmtaudit.language.problems import BadValue, Problem, excerpt
from pmtaudit.parsing.cells import in_unit, parse_figure
from pmtaudit.parsing.numbers import is_number, likely_rounding, parse_number, plain
from pmtaudit.parsing.placeholders import is_dry
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import Depth

T = TypeVar("T")
KILO = 1e-3  # the format's pressures and moduli are in kN/m²


def depth_of(element: Element, exact: str, top: str, bottom: str) -> Depth | None:
    """The stated depth, or else midway between top and bottom."""
    if found := element.first(exact):
        return _depth(found)
    ends = [_depth(end) for end in (element.first(top), element.first(bottom)) if end]
    if not ends:
        return None
    return Depth(round(sum(end.value for end in ends) / len(ends), 6), ends[0].rounding, ends[0].location)


def _depth(element: Element) -> Depth:
    try:
        depth = abs(metres(element.text))
    except BadValue as error:
        raise error.at(element.location) from None
    return Depth(depth, element.rounding() if is_number(element.text) else likely_rounding(depth), element.location)


def metres(text: str) -> float:
    return in_unit(parse_figure(text, "depth"), "m", "m", text)


def detail(element: Element | None, parse: Callable[[str], T], notices: list[Problem]) -> T | None:
    """No result rests on these details, so one that cannot be read does not stop the audit."""
    if element is None:
        return None
    try:
        return parse(element.text)
    except BadValue:
        details: dict[str, object] = {"name": element.name, "value": excerpt(element.text)}
        notices.append(Problem("detail-not-read", element.location, details))
        return None


def is_not_given(text: str) -> bool:
    """Runs of nines stand for a value that was not measured."""
    return bool(re.fullmatch(r"-9{2,}(\.9+|\.0*)?", plain(text)))


def water_level(text: str) -> float | str | None:
    """A depth of either sign. 0 and the runs of nines mean that none was measured."""
    if is_dry(text):
        return "dry"
    depth = abs(metres(text))
    return None if depth == 0 or is_not_given(f"-{depth:g}") else depth


def position(header: Element, notices: list[Problem]) -> dict[str, float | None]:
    def number(*names: str) -> float | None:
        return detail(header.first(*names), parse_number, notices)

    def degrees(name: str, most: float) -> float | None:
        whole, minutes, seconds = (number(f"{name}_{part}") for part in "度分秒")
        angle = (whole or 0) + (minutes or 0) / 60 + (seconds or 0) / 3600
        return round(angle, 7) if 0 < angle <= most else None

    return {
        "latitude": degrees("緯度", 90),
        "longitude": degrees("経度", 180),
        "elevation_m": number("標高", "孔口標高"),
    }


def hole_number(text: str | None) -> int | None:
    """Folder BRG0003 belongs with log BED0003."""
    found = re.search(r"B(?:RG|ED)(\d{1,9})", plain(text or ""), re.IGNORECASE)
    return int(found[1]) if found else None
