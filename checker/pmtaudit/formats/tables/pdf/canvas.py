"""A pdfminer device that notes each mark with its ink, which pdfminer's own layout leaves out."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count, pairwise
from typing import Any

from pdfminer.layout import LTChar
from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFResourceManager
from pdfminer.utils import apply_matrix_pt

from pmtaudit.formats.tables.pdf.budget import Budget
from pmtaudit.formats.tables.pdf.marks import Box, Fill, Letter, Marks, Outline, Picture
from pmtaudit.formats.tables.pictures import PALE

ILLEGIBLE = "\ufffd"
THIN = 1.5  # points: a filled shape no wider than this is a line
LARGEST_LETTER = 40.0  # points
LEAST_OUTLINE_SEGMENTS = 7  # a graph's squares, triangles and circles have fewer
SOLID_SHARE = 0.7  # of its box: a shape that fills this much hides what is in the box
_STROKED_TEXT, _UNPAINTED_TEXT = (1, 5), (3, 7)  # rendering modes
_PLAIN_COLOURS = ("DeviceGray", "DeviceRGB", "DeviceCMYK", "CalGray", "CalRGB", "ICCBased")
_UNIT_SQUARE = ((0, 0), (0, 1), (1, 0), (1, 1))

Points = list[tuple[float, float]]


@dataclass(frozen=True, slots=True)
class Pen:
    """The part of the graphics state that pdfminer does not keep. One that `blends` lets what is under it show."""

    clip: Box
    opacity: float = 1.0
    stroke_opacity: float = 1.0
    blends: bool = False
    paints_a_picture: bool = False

    @property
    def is_opaque(self) -> bool:
        return self.opacity > 0.9 and not self.blends


def brightness(colour: Any, space: Any) -> float | None:
    parts = colour if isinstance(colour, tuple | list) else (colour or 0,)
    if space.name not in _PLAIN_COLOURS or not all(isinstance(part, int | float) for part in parts):
        return None
    if len(parts) == 4:
        parts = [(1 - ink) * (1 - parts[3]) for ink in parts[:3]]
    return float(0.3 * parts[0] + 0.59 * parts[1] + 0.11 * parts[2] if len(parts) == 3 else parts[0])


def _is_ink(shade: float | None, opacity: float) -> bool:
    return 1 - opacity * (1 - (shade or 0)) < PALE


class Canvas(PDFTextDevice):
    """`is_pale` takes a picture's stream and its opacity."""

    def __init__(
        self, resources: PDFResourceManager, paper: Box, budget: Budget, is_pale: Callable[[Any, float], bool]
    ) -> None:
        super().__init__(resources)
        self.marks, self.pen, self.budget = Marks(paper), Pen(paper), budget
        self._is_pale, self._turns, self._text_mode = is_pale, count(), 0

    def _next_turn(self) -> int:
        self.budget.spend_mark()
        return next(self._turns)

    def on_page(self, points: Sequence[Sequence[float]]) -> Points:
        assert self.ctm is not None
        return [apply_matrix_pt(self.ctm, (x, y)) for x, y in points]

    def clip_to(self, points: Points) -> None:
        if points:
            self.pen = replace(self.pen, clip=Box.around(points).within(self.pen.clip))

    def subpaths(self, path: Sequence[Any]) -> list[tuple[Points, bool]]:
        """The ends of each one's segments, and whether all of those are straight."""
        groups: list[list[Any]] = []
        for segment in path:
            if segment[0] == "m" or not groups:
                groups.append([])
            groups[-1].append(("l", *groups[-1][0][-2:]) if segment[0] == "h" and groups[-1] else segment)
        drawn = (group for group in groups if len(group) > 1 and len(group[0]) > 2)
        return [(self.on_page([each[-2:] for each in group]), all(e[0] in "ml" for e in group)) for group in drawn]

    def render_string(self, textstate: Any, seq: Any, ncs: Any, graphicstate: Any) -> None:
        self._text_mode = textstate.render
        super().render_string(textstate, seq, ncs, graphicstate)

    def render_char(
        self,
        matrix: Any,
        font: Any,
        fontsize: float,
        scaling: float,
        rise: float,
        cid: int,
        ncs: Any,
        graphicstate: Any,
    ) -> float:
        try:
            text = font.to_unichr(cid)
        except PDFUnicodeNotDefined:
            text = ILLEGIBLE
        advance, shift = font.char_width(cid), font.char_disp(cid)
        char = LTChar(matrix, font, fontsize, scaling, rise, text, advance, shift, ncs, graphicstate)
        box, degrees = Box(char.x0, -char.y1, char.x1, -char.y0), round(math.degrees(math.atan2(matrix[1], matrix[0])))
        if degrees % 90:
            width, size = abs(char.adv) * math.hypot(*matrix[:2]), abs(fontsize) * math.hypot(*matrix[2:4])
        else:
            width, size = (box.height, box.width) if degrees % 180 else (box.width, box.height)
        shade, opacity = self._ink_of_text(graphicstate)
        opacity = opacity if self.pen.clip.holds(*box.centre) else 0.0
        self.marks.letters.append(Letter(text, box, width, size, degrees % 360, shade, opacity, self._next_turn()))
        return float(char.adv)

    def _ink_of_text(self, state: Any) -> tuple[float | None, float]:
        filled = brightness(state.ncolor, state.ncs), self.pen.opacity
        stroked = brightness(state.scolor, state.scs), self.pen.stroke_opacity
        if self._text_mode in _UNPAINTED_TEXT:
            return None, 0.0
        is_outlined = self._text_mode % 4 == 2 and _is_ink(*stroked) and not _is_ink(*filled)
        return stroked if self._text_mode in _STROKED_TEXT or is_outlined else filled

    def render_image(self, name: str, stream: Any) -> None:
        box = Box.around(self.on_page(_UNIT_SQUARE)).within(self.pen.clip)
        is_masked = any(stream.get(key) for key in ("SMask", "Mask", "ImageMask", "IM"))
        self._add_picture(box, self._is_pale(stream, self.pen.opacity), self.pen.is_opaque and not is_masked)

    def _add_picture(self, box: Box, is_pale: bool, is_opaque: bool) -> None:
        turn = self._next_turn()
        if box.area:
            self.marks.pictures.append(Picture(box, is_pale, is_opaque, turn))

    def paint_path(self, graphicstate: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[Any]) -> None:
        subpaths, shade = self.subpaths(path), brightness(graphicstate.ncolor, graphicstate.ncs)
        is_stroked = stroke and _is_ink(brightness(graphicstate.scolor, graphicstate.scs), self.pen.stroke_opacity)
        is_inked = fill and _is_ink(shade, self.pen.opacity)
        boxes = [Box.around(points) for points, _ in subpaths]
        largest = max(boxes, key=lambda box: box.area, default=None)
        is_frame = largest is not None and sum(largest.holds(*box.centre) for box in boxes) > 1
        for (points, is_straight), whole in zip(subpaths, boxes, strict=True):
            turn, box = self._next_turn(), whole.within(self.pen.clip)
            if box.width < 0 or box.height < 0:
                continue
            is_thin = min(box.width, box.height) <= THIN
            sides = list(_square_sides(points)) if is_straight else []
            self.marks.edges += sides
            self.marks.lines += sides if is_stroked or (is_inked and is_thin) else ()
            if fill and self.pen.paints_a_picture and graphicstate.ncs.name == "Pattern":
                self._add_picture(box, False, False)
            elif fill and not is_thin and not is_frame and _area(points) >= SOLID_SHARE * whole.area:
                self.marks.fills.append(Fill(box, shade, self.pen.is_opaque and shade is not None, turn))
            if is_inked and len(points) > LEAST_OUTLINE_SEGMENTS and THIN < box.height < LARGEST_LETTER:
                self.marks.outlines.append(Outline(box, len(points)))


def _square_sides(points: Points) -> Iterator[Box]:
    """Those that are level or upright."""
    for ends in pairwise(points):
        side = Box.around(ends)
        if min(side.width, side.height) < min(THIN, max(side.width, side.height) / 4):
            yield side


def _area(points: Points) -> float:
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise([*points, points[0]]))) / 2
