"""Whether a person can see a cell's text, by its colour, its size and the fill behind it."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

Colour = tuple[float, ...]  # red, green and blue, from 0 to 1
BLACK: Colour = (0.0, 0.0, 0.0)
WHITE: Colour = (1.0, 1.0, 1.0)
LEAST_CONTRAST = 0.16  # of that between black and white
SMALLEST_TYPE = 4.0  # points
USUAL_TYPE = 11.0  # points
_BRIGHTNESS_WEIGHTS = (0.3, 0.59, 0.11)
# The share of a cell that each pattern inks, in the order in which both of Excel's formats list them.
PATTERN_COVER = {
    "none": 0.0,
    "solid": 1.0,
    "mediumGray": 0.5,
    "darkGray": 0.75,
    "lightGray": 0.25,
    **{f"dark{lines}": 0.5 for lines in ("Horizontal", "Vertical", "Down", "Up", "Grid", "Trellis")},
    **{f"light{lines}": 0.25 for lines in ("Horizontal", "Vertical", "Down", "Up", "Grid", "Trellis")},
    "gray125": 0.125,
    "gray0625": 0.0625,
}


@dataclass(frozen=True, slots=True)
class Font:
    """An `ink` of None is one that the program chooses to stand out."""

    ink: Colour | None = BLACK
    points: float = USUAL_TYPE
    is_struck: bool = False

    def is_seen_on(self, fill: Colour) -> bool:
        return self.points >= SMALLEST_TYPE and stands_out(self.ink, fill)


@dataclass(frozen=True, slots=True)
class Style:
    font: Font = Font()
    fill: Colour = WHITE
    number_format: str = ""


Run = tuple[str, Font | None]  # some of a cell's text; None leaves its font to the cell


@lru_cache(maxsize=256)
def stands_out(ink: Colour | None, fill: Colour) -> bool:
    if ink is None:
        return True
    squares = (weight * (one - other) ** 2 for weight, one, other in zip(_BRIGHTNESS_WEIGHTS, ink, fill, strict=True))
    return math.sqrt(sum(squares)) >= LEAST_CONTRAST


def from_hex(text: str) -> Colour | None:
    """By its last six digits, since spreadsheets ignore the opacity that may come first."""
    found = re.search(r"[0-9a-fA-F]{6}$", text)
    return from_bytes(bytes.fromhex(found[0])) if found else None


def from_bytes(levels: Iterable[int]) -> Colour:
    return tuple(level / 255 for level in levels)


def mixed(over: Colour, under: Colour, cover: float) -> Colour:
    return tuple(cover * one + (1 - cover) * other for one, other in zip(over, under, strict=True))


def mean(colours: Sequence[Colour]) -> Colour:
    return tuple(sum(levels) / len(colours) for levels in zip(*colours, strict=True))
