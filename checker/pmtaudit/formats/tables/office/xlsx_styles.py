"""The styles of an .xlsx file that change what a cell says, or whether it is seen."""

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, fromstring

from pmtaudit.formats.tables.look import Area
from pmtaudit.formats.tables.office.conditional import Restyling, areas_in
from pmtaudit.formats.tables.office.ink import BLACK, SMALLEST_TYPE, USUAL_TYPE, WHITE, Font, Run, Style
from pmtaudit.formats.tables.office.number_formats import is_telling
from pmtaudit.formats.tables.office.package import named
from pmtaudit.formats.tables.office.xlsx_colours import Colours
from pmtaudit.parsing.raised import raised

_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_RUN = re.compile(rb"<(?:\w+:)?r>(.*?)<(?:\w+:)?t(?: [^>]*)?(?:/>|>([^<]*))", re.DOTALL)
_CONDITIONAL = re.compile(
    rb"<(?:\w+:)?conditionalFormatting[ >][^<]*+(?<!/>)(?:[^<]++|<(?!/?(?:\w+:)?conditionalFormatting[ >]))*+</[^>]*>"
)
_PREFIX = re.compile(rb"(</?| )(?!xmlns)\w+:(?=\w+[ />=])")
_ON_NO_FIGURE = ("containsErrors", "containsBlanks")


class Styles:
    """`cells` are by their number, as cells give it. Those that are `telling` show a cell other than it is stored."""

    def __init__(self, styles: Element, theme: Element) -> None:
        self.colours = Colours(styles, theme)
        codes = _BUILT_IN_PERCENT | {
            each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")
        }
        fonts = {str(at): self._font(each) for at, each in enumerate(styles.iterfind("{*}fonts/*"))}
        fills = {str(at): self.colours.of_fill(each) for at, each in enumerate(styles.iterfind("{*}fills/*"))}
        self.cells = {
            b"%d" % number: Style(
                fonts.get(entry.get("fontId", "0"), Font()),
                fills.get(entry.get("fillId", "0"), WHITE),
                codes.get(entry.get("numFmtId", ""), ""),
            )
            for number, entry in enumerate(styles.iterfind("{*}cellXfs/*"))
        }
        self.telling = {number for number, style in self.cells.items() if is_telling(style, self.colours.palette)}
        self._conditional = {str(at): each for at, each in enumerate(styles.iterfind("{*}dxfs/*"))}
        self._run_fonts: dict[bytes, Font] = {}

    def _font(self, font: Element) -> Font:
        size = font.find("{*}sz")
        return Font(
            self.colours.of(font.find("{*}color")) or BLACK,
            USUAL_TYPE if size is None else float(size.get("val", USUAL_TYPE)),
            any(mark.get("val", "1") in ("1", "true") for mark in named(font, "strike")),
        )

    def rich_text(self, xml: bytes) -> list[Run]:
        """Empty for text in one font."""
        runs: list[Run] = []
        for font, written in _RUN.findall(xml) if b"rPr>" in xml else ():
            if font.strip() and font not in self._run_fonts:
                self._run_fonts[font] = self._font(_fragment(font))
            text = html.unescape(written.decode())
            runs.append((raised(text) if b"superscript" in font else text, self._run_fonts.get(font)))
        return runs

    def rich_strings(self, shared_strings: bytes) -> dict[bytes, list[Run]]:
        """By their number, as cells give it."""
        items = re.split(rb"<(?:\w+:)?si ?/?>", shared_strings)[1:] if b"rPr>" in shared_strings else []
        return {b"%d" % number: runs for number, item in enumerate(items) if (runs := self.rich_text(item))}

    def conditional_rules(self, sheet: bytes) -> Iterator[tuple[Area, Restyling]]:
        start = sheet.find(b"conditionalFormatting")
        for found in _CONDITIONAL.finditer(sheet, sheet.rfind(b"<", 0, start)) if start >= 0 else ():
            group = _fragment(found[0])
            effects = {each for rule in group.iterfind("{*}cfRule") for each in self._effects(rule)}
            for area in areas_in(group.get("sqref") or group.findtext("{*}sqref", "")):
                yield from ((area, effect) for effect in effects)

    def _effects(self, rule: Element) -> Iterator[Restyling]:
        if rule.get("type") in _ON_NO_FIGURE:
            return
        yield from (Restyling(fill=self.colours.of(each)) for each in rule.iterfind("{*}colorScale/{*}color"))
        if any(each.get("showValue") in ("0", "false") for each in rule):
            yield Restyling(rewrites=True)
        style = self._conditional.get(rule.get("dxfId", ""), rule.find("{*}dxf"))
        if style is not None:
            font = next(map(self._font, named(style, "font")), Font())
            yield Restyling(
                self.colours.of(style.find("{*}font/{*}color")),
                next(map(self.colours.of_conditional_fill, named(style, "fill")), None),
                font.is_struck or font.points < SMALLEST_TYPE or style.find("{*}numFmt") is not None,
            )


def _fragment(xml: bytes) -> Element:
    """One element out of a part, less the prefixes that only the whole part declares."""
    return fromstring(_PREFIX.sub(rb"\1", xml.strip()))
