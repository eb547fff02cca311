"""The styles of an .ods file that change what a cell says, or whether it is seen."""

import operator
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from xml.etree.ElementTree import Element

from pmtaudit.formats.tables.look import Area
from pmtaudit.formats.tables.office.conditional import Restyling, areas_in
from pmtaudit.formats.tables.office.ink import SMALLEST_TYPE, WHITE, Colour, Font, Style, from_hex
from pmtaudit.formats.tables.office.package import attribute, named, tag_of
from pmtaudit.parsing.raised import raised

MM_PER_POINT = 25.4 / 72
_MM = {"mm": 1.0, "cm": 10.0, "in": 25.4, "pt": MM_PER_POINT}
_DEFAULT = "Default"  # the style of a cell that names none
_COMPARISON = re.compile(r"value\(\) ?([<>!]?=|[<>]) ?(-?\d+(?:\.\d+)?)")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}


def millimetres(length: str) -> float | None:
    found = re.fullmatch(r"([\d.]+)(mm|cm|in|pt)", length)
    return float(found[1]) * _MM[found[2]] if found else None


@dataclass
class Styles:
    """The properties of each style, with those that it inherits. `maps` are its conditions, and the style for each."""

    properties: dict[str, dict[str, str]] = field(default_factory=dict)
    maps: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    _cells: dict[str, Style] = field(default_factory=dict)

    def add(self, style: Element) -> None:
        """A number format is a style too."""
        name = attribute(style, "name")
        own = {key.rpartition("}")[2]: value for group in (style, *style) for key, value in group.items()}
        if "color" in own:
            own.setdefault("use-window-font-color", "false")
        self.properties[name] = self.properties.get(attribute(style, "parent-style-name"), {}) | own
        self.properties.setdefault(attribute(style, "display-name") or name, self.properties[name])
        self.maps[name] = [
            (attribute(each, "condition"), attribute(each, "apply-style-name")) for each in named(style, "map")
        ]

    def of(self, element: Element, name: str) -> str:
        return self.properties.get(attribute(element, "style-name"), {}).get(name, "")

    def of_cell(self, name: str, value: str) -> Style:
        """A number format's colour comes before the font's."""
        own = self.properties.get(name or _DEFAULT, {})
        if name not in self._cells:
            self._cells[name] = Style(_font(own, Font(ink=None)), from_hex(own.get("background-color", "")) or WHITE)
        style, ink = self._cells[name], self._ink_of_format(own.get("data-style-name", ""), value)
        return replace(style, font=replace(style.font, ink=ink)) if ink else style

    def _ink_of_format(self, name: str, value: str) -> Colour | None:
        """A format for text colours only text, and the others only numbers."""
        for condition, other in self.maps.get(name, ()) if value else ():
            found = _COMPARISON.fullmatch(condition)
            if found and _COMPARE.get(found[1], operator.ne)(float(value), float(found[2])):
                return from_hex(self.properties.get(other, {}).get("color", ""))
        own = self.properties.get(name, {})
        return from_hex(own.get("color", "")) if bool(value) != ("is-for-text" in own) else None

    def add_number_format(self, style: Element) -> None:
        self.add(style)
        if tag_of(style) == "text-style":
            self.properties[attribute(style, "name")]["is-for-text"] = "true"

    def runs(self, element: Element, font: Font) -> Iterator[tuple[str, Font]]:
        """A paragraph's text in pieces."""
        own = self.properties.get(attribute(element, "style-name"), {})
        font = _font(own, font) if own else font
        text = " " if tag_of(element) in ("s", "tab", "line-break") else element.text or ""
        yield raised(text) if re.match(r"super|[1-9]", own.get("text-position", "")) else text, font
        for child in element:
            yield from self.runs(child, font)
            yield child.tail or "", font

    def restyling(self, name: str) -> Restyling:
        """A rule's style changes only what it does not share with every cell."""
        default = self.properties.get(_DEFAULT, {})
        own = {key: value for key, value in self.properties.get(name, {}).items() if value != default.get(key)}
        font = _font(own, Font(ink=None))
        rewrites = font.is_struck or font.points < SMALLEST_TYPE or "data-style-name" in own
        return Restyling(font.ink, from_hex(own.get("background-color", "")), rewrites)

    def conditional_rules(self, table: Element) -> Iterator[tuple[Area, Restyling]]:
        for group in table.iterfind("{*}conditional-formats/*"):
            effects = {self._effect(each) for each in group.iter()} - {Restyling()}
            for area in areas_in(attribute(group, "target-range-address")):
                yield from ((area, effect) for effect in effects)

    def _effect(self, rule: Element) -> Restyling:
        if tag_of(rule) == "color-scale-entry":
            return Restyling(fill=from_hex(attribute(rule, "color")))
        if attribute(rule, "show-value") == "false":
            return Restyling(rewrites=True)
        return self.restyling(attribute(rule, "apply-style-name"))


def _font(own: dict[str, str], outer: Font) -> Font:
    lines = {own.get(f"text-line-through-{part}", "") for part in ("style", "type")} - {""}
    sizes = [size / MM_PER_POINT for key in ("font-size", "font-size-asian") if (size := millimetres(own.get(key, "")))]
    ink = None if own.get("use-window-font-color") == "true" else from_hex(own.get("color", "")) or outer.ink
    return Font(ink, min(sizes, default=outer.points), "none" not in lines if lines else outer.is_struck)
