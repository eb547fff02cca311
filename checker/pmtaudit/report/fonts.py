"""The Japanese font that reports bring with them, since a bare machine has none."""

import base64
import io
import logging
import re
import struct
from functools import cache

from fontTools.ttLib import TTFont
from fontTools.ttLib.tables.DefaultTable import DefaultTable
from pylopdf_fonts_jp import sans_path

FONT_URL = "pmtaudit:font"
VARIATION_SUBTABLE = 0, 5  # OpenType's platform and encoding ids
PRIVATE_USE_START = 0xF0000  # the font has no character from here on

# Joiners, zero-width spaces and direction marks; the byte order mark; both blocks of variation selectors.
_INVISIBLE = re.compile(r"[\u034f\u200b-\u200f\u2060\ufeff\ufe00-\ufe0f\U000e0100-\U000e01ef]")


def font_bytes() -> bytes:
    return sans_path().read_bytes()


@cache
def font_with_identity_cids() -> bytes:
    """The font with each glyph's CID made equal to its glyph id.

    WeasyPrint writes glyph ids where a PDF wants CIDs. In the font as it is published the two differ, and a viewer that
    follows the PDF standard then draws the wrong glyph or none.
    """
    stream = io.BytesIO()
    with TTFont(sans_path(), lazy=True, recalcTimestamp=False) as font:
        top = font["CFF "].cff.topDictIndex[0]
        # Format 2 of the CFF charset, with one range: CID 1 and all that follow it. Glyph 0 is never listed.
        identity = struct.pack(">BHH", 2, 1, top.numGlyphs - 2)
        # It goes over the start of the old one, since fontTools would take seconds to compile the whole table again.
        start, outlines = top.rawDict["charset"], font.reader["CFF "]
        table = font["CFF "] = DefaultTable("CFF ")
        table.data = outlines[:start] + identity + outlines[start + len(identity) :]
        font.save(stream, reorderTables=None)
    return stream.getvalue()


def font_with_stand_ins(html: str) -> tuple[bytes, dict[str, str]]:
    """The font with a private-use character for each variant in the HTML, and the text that each stands for.

    PlutoPrint finds a glyph's text by looking for it among the font's characters, where no variant is.
    """
    used = sorted({pair for found in _INVISIBLE.finditer(html) if (pair := _with_base(found)) in _variants()})
    if not used:
        return font_bytes(), {}
    stand_ins, stream = dict(enumerate(used, start=PRIVATE_USE_START)), io.BytesIO()
    with _numbered_font() as font:
        font.getBestCmap().update({code: _variants()[pair] for code, pair in stand_ins.items()})
        font.save(stream, reorderTables=None)
    return stream.getvalue(), {chr(code): pair for code, pair in stand_ins.items()}


def _numbered_font() -> TTFont:
    """Numbers serve as the glyphs' names, which saves reading the outlines."""
    font = TTFont(sans_path(), lazy=True, recalcTimestamp=False)
    font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
    return font


@cache
def _characters() -> frozenset[int]:
    with _numbered_font() as font:
        return frozenset(font.getBestCmap())


@cache
def _variants() -> dict[str, str]:
    """The glyph of each character and variation selector that together differ from the character's usual form."""
    with _numbered_font() as font:
        by_selector = font["cmap"].getcmap(*VARIATION_SUBTABLE).uvsDict
    return {
        chr(base) + chr(selector): glyph for selector, forms in by_selector.items() for base, glyph in forms if glyph
    }


def _with_base(selector: re.Match[str]) -> str:
    return selector.string[selector.start() - 1 : selector.end()]


def missing_glyphs(text: str) -> set[str]:
    return {character for character in set(text) if not character.isascii() and ord(character) not in _characters()}


def with_glyphs_only(html: str) -> str:
    """A character that the font lacks is spelt by its code, so that it cannot vanish or print as a box.

    One that is invisible anyway is left out, unless it selects a form that the font has, as in many Japanese names.
    """
    spelt = {ord(each): f"[U+{ord(each):04X}]" for each in missing_glyphs(html) if not _INVISIBLE.match(each)}
    drawable = _INVISIBLE.sub(lambda found: found[0] if _with_base(found) in _variants() else "", html)
    return drawable.translate(spelt) if spelt else drawable


def embedded_font(text: str) -> str:
    """A data URI of the font with only the glyphs that the text needs."""
    from fontTools.subset import Options, Subsetter

    logging.getLogger("fontTools").setLevel(logging.ERROR)
    subsetter, stream = Subsetter(Options(layout_features=[], hinting=False)), io.BytesIO()
    subsetter.populate(text="".join(set(text)) + "".join(map(chr, range(32, 127))))
    with TTFont(sans_path(), lazy=True, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(stream)
    return f"data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()}"
