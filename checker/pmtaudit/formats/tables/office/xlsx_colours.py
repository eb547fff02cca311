"""The colours of an .xlsx file, which it gives outright, by a number in its palette, or as a tint of its theme."""

import colorsys
from xml.etree.ElementTree import Element

from pmtaudit.formats.tables.office.ink import BLACK, PATTERN_COVER, WHITE, Colour, from_hex, mean, mixed
from pmtaudit.formats.tables.office.package import named, tag_of

_THEME_ORDER = ("lt1", "dk1", "lt2", "dk2", *(f"accent{number}" for number in range(1, 7)), "hlink", "folHlink")
_USUAL_THEME = "FFFFFF 000000 E7E6E6 44546A 4472C4 ED7D31 A5A5A5 FFC000 5B9BD5 70AD47 0563C1 954F72"
_USUAL_PALETTE = (
    "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF "
    "800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF "
    "000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 "
    "3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333"
)
WINDOW_COLOUR = 65  # the number of the blank sheet's own colour


class Colours:
    def __init__(self, styles: Element, theme: Element) -> None:
        own = [each.get("rgb", "") for each in named(styles, "rgbColor")]
        self.palette = dict(enumerate(map(from_hex, [*own, *_USUAL_PALETTE.split()[len(own) :]])))
        self.palette[WINDOW_COLOUR] = WHITE
        scheme = {
            tag_of(entry): from_hex(each.get("lastClr") or each.get("val", ""))
            for entry in theme.iterfind("{*}themeElements/{*}clrScheme/*")
            for each in entry
        }
        usual = map(from_hex, _USUAL_THEME.split())
        self._theme = dict(enumerate(scheme.get(name) or each for name, each in zip(_THEME_ORDER, usual, strict=True)))

    def of(self, element: Element | None) -> Colour | None:
        """None where it is left to the program."""
        if element is None:
            return None
        if "theme" in element.attrib:
            colour = self._theme.get(int(element.attrib["theme"]))
        else:
            colour = from_hex(element.get("rgb", "")) or self.palette.get(int(element.get("indexed", -1)))
        return colour and _tinted(colour, float(element.get("tint", 0)))

    def of_fill(self, fill: Element) -> Colour:
        if stops := [self.of(each) or WHITE for each in fill.iterfind("{*}gradientFill/*/{*}color")]:
            return mean(stops)
        pattern = fill.find("{*}patternFill")
        if pattern is None or not (cover := PATTERN_COVER.get(pattern.get("patternType", "none"))):
            return WHITE
        return mixed(self.of(pattern.find("{*}fgColor")) or BLACK, self.of(pattern.find("{*}bgColor")) or WHITE, cover)

    def of_conditional_fill(self, fill: Element) -> Colour | None:
        """Unlike a cell's, a rule's plain fill has its colour as the pattern's background."""
        pattern = fill.find("{*}patternFill")
        if pattern is None or pattern.get("patternType", "solid") != "solid":
            return self.of_fill(fill)
        return self.of(pattern.find("{*}bgColor")) or self.of(pattern.find("{*}fgColor"))


def _tinted(colour: Colour, tint: float) -> Colour:
    if not tint:
        return colour
    hue, light, saturation = colorsys.rgb_to_hls(*colour)
    return colorsys.hls_to_rgb(hue, light * (1 + tint) if tint < 0 else light + (1 - light) * tint, saturation)
