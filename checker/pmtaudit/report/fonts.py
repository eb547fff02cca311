"""The Japanese font that reports bring with them, since a bare machine has none."""

import base64
import io
import logging
from functools import cache

from fontTools.ttLib import TTFont
from pylopdf_fonts_jp import sans_path

FONT_URL = "pmtaudit:font"


def font_bytes() -> bytes:
    return sans_path().read_bytes()


@cache
def _characters() -> frozenset[int]:
    with TTFont(sans_path(), lazy=True) as font:
        # Numbers serve as names here, which saves reading the outlines.
        font.setGlyphOrder([str(number) for number in range(font["maxp"].numGlyphs)])
        return frozenset(font.getBestCmap())


def missing_glyphs(text: str) -> set[str]:
    return {character for character in set(text) if not character.isascii() and ord(character) not in _characters()}


def with_glyphs_only(html: str) -> str:
    """A character that the font lacks is spelt by its code, so that it cannot vanish or print as a box."""
    missing = missing_glyphs(html)
    return html.translate({ord(character): f"[U+{ord(character):04X}]" for character in missing}) if missing else html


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
