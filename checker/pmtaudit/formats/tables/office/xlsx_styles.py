"""The styles of an .xlsx file that change what a cell says."""

import html
import re
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from pmtaudit.formats.tables.office.number_formats import changes_the_value
from pmtaudit.formats.tables.office.package import named
from pmtaudit.parsing.raised import raised

_BUILT_IN_PERCENT = {"9": "0%", "10": "0.00%"}
_RUN = re.compile(rb"<(?:\w+:)?r>(.*?)<(?:\w+:)?t(?: [^>]*)?(?:/>|>([^<]*))", re.DOTALL)
_STRIKE = re.compile(rb"""[<:]strike(?! val=["'](?:0|false))""")


@dataclass(frozen=True, slots=True)
class Style:
    is_struck: bool = False
    number_format: str = ""


@dataclass(frozen=True, slots=True)
class RichText:
    """Each run of a cell's text, and whether it is struck through. None leaves that to the cell's own font."""

    runs: tuple[tuple[str, bool | None], ...]

    def shown(self, cell_is_struck: bool) -> tuple[str, bool]:
        """What is left standing, and whether anything is struck."""
        standing = [text for text, struck in self.runs if not (cell_is_struck if struck is None else struck)]
        return "".join(standing), len(standing) < len(self.runs)


def telling_styles(styles: Element) -> dict[bytes, Style]:
    """By their number, as cells give it."""
    codes = _BUILT_IN_PERCENT | {
        each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")
    }
    struck_fonts = {
        str(number)
        for number, font in enumerate(styles.iterfind("{*}fonts/*"))
        if any(mark.get("val", "1") in ("1", "true") for mark in named(font, "strike"))
    }
    found = {}
    for number, entry in enumerate(styles.iterfind("{*}cellXfs/*")):
        code = codes.get(entry.get("numFmtId", ""), "")
        style = Style(entry.get("fontId", "0") in struck_fonts, code if changes_the_value(code) else "")
        if style != Style():
            found[b"%d" % number] = style
    return found


def rich_text(xml: bytes) -> RichText | None:
    """None for text in one font."""
    if b"rPr>" not in xml:
        return None
    runs = []
    for font, written in _RUN.findall(xml):
        text = html.unescape(written.decode())
        runs.append((raised(text) if b"superscript" in font else text, bool(_STRIKE.search(font)) if font else None))
    return RichText(tuple(runs))


def rich_strings(shared_strings: bytes) -> dict[bytes, RichText]:
    """By their number, as cells give it."""
    items = re.split(rb"<(?:\w+:)?si ?/?>", shared_strings)[1:] if b"rPr>" in shared_strings else []
    return {b"%d" % number: text for number, item in enumerate(items) if (text := rich_text(item))}
