"""Runs each page's instructions, and those of its annotations, within the limits."""

import copy
import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import pypdf
from pdfminer.pdfinterp import PDFPageInterpreter
from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1, stream_value
from pdfminer.psparser import literal_name
from pdfminer.utils import MATRIX_IDENTITY, Matrix, apply_matrix_pt, decode_text, mult_matrix

from pmtaudit.files.limits import enforce
from pmtaudit.files.pdf import opened_pdf
from pmtaudit.formats.tables.grid import page_place
from pmtaudit.formats.tables.pdf.budget import Budget
from pmtaudit.formats.tables.pdf.canvas import Canvas, Pen
from pmtaudit.formats.tables.pdf.marks import Annotation, Box, Marks
from pmtaudit.formats.tables.pdf.unpacking import Fonts, bounded_document
from pmtaudit.formats.tables.pictures import MOST_PIXELS, PALE, is_pale

_HIDDEN = 0b10  # among an annotation's flags
_BYTES_TO_OPEN_A_FORM = 50  # so that an empty form costs something too


class _Pictures:
    """pdfminer does not decode pictures, so each is looked up again with pypdf."""

    def __init__(self, document: pypdf.PdfReader) -> None:
        self._document = document
        self._pale: dict[tuple[int, float], bool] = {}

    def _twin(self, stream: PDFStream) -> Any:
        """A copy, since pypdf would keep each picture unpacked for as long as the file is open."""
        reference = pypdf.generic.IndirectObject(stream.objid or 0, stream.genno or 0, self._document)
        return copy.copy(reference.get_object())

    def is_pale(self, picture: PDFStream, opacity: float) -> bool:
        if 1 - opacity >= PALE:
            return True
        pixels = resolve1(picture.get("Width", 0)) * resolve1(picture.get("Height", 0))
        is_black_and_white = resolve1(picture.get("BitsPerComponent", 1)) == 1
        if not picture.objid or is_black_and_white or pixels > MOST_PIXELS:
            return False
        if (key := (picture.objid, opacity)) not in self._pale:
            try:
                self._pale[key] = is_pale(self._twin(picture).decode_as_image(), opacity)
            except Exception:  # the decoders fail in many ways, and the picture is then named as unread
                self._pale[key] = False
        return self._pale[key]


class _Painter(PDFPageInterpreter):
    """Adds clipping, transparency and the limits to pdfminer's interpreter."""

    def __init__(self, canvas: Canvas, pictures: _Pictures, inherited: Any = None) -> None:
        super().__init__(canvas.rsrcmgr, canvas)
        self._canvas, self._pictures, self._inherited = canvas, pictures, inherited
        self._saved: list[Pen] = []
        self._outer_opacity = canvas.pen.opacity

    def dup(self) -> "_Painter":
        return _Painter(self._canvas, self._pictures, self.graphicstate)

    def init_state(self, ctm: Matrix) -> None:
        super().init_state(ctm)
        if self._inherited:  # a form starts with the colours of whatever draws it
            self.graphicstate = self._inherited.copy()

    def execute(self, streams: Sequence[object]) -> None:
        for stream in streams:
            self._canvas.budget.spend_bytes(len(stream_value(stream).get_data()) + _BYTES_TO_OPEN_A_FORM)
        super().execute(streams)

    def _resource(self, kind: str, name: Any) -> Any:
        return resolve1(dict_value(dict_value(self.resources).get(kind, {})).get(literal_name(name), {}))

    def do_q(self) -> None:
        self._saved.append(self._canvas.pen)
        super().do_q()

    def do_Q(self) -> None:
        if self._saved:
            self._canvas.pen = self._saved.pop()
        super().do_Q()

    def do_W(self) -> None:
        self._canvas.clip_to([point for points, _ in self._canvas.subpaths(self.curpath) for point in points])

    def do_W_a(self) -> None:
        self.do_W()

    def do_gs(self, name: Any) -> None:
        state, pen = dict_value(self._resource("ExtGState", name)), self._canvas.pen
        # A form's own opacity multiplies that which it is drawn with.
        outer = self._outer_opacity
        self._canvas.pen = replace(
            pen,
            opacity=outer * float(resolve1(state["ca"])) if "ca" in state else pen.opacity,
            stroke_opacity=outer * float(resolve1(state["CA"])) if "CA" in state else pen.stroke_opacity,
            blends=literal_name(resolve1(state["BM"])) != "Normal" if "BM" in state else pen.blends,
        )

    def do_scn(self) -> None:
        pattern = self._resource("Pattern", self.argstack[-1]) if self.argstack else None
        drawn_with = dict_value(pattern.get("Resources", {})) if isinstance(pattern, PDFStream) else {}
        is_picture = any(dict_value(drawn_with.get(kind, {})) for kind in ("XObject", "Font"))
        self._canvas.pen = replace(self._canvas.pen, paints_a_picture=is_picture)
        super().do_scn()

    def do_Do(self, xobjid_arg: Any) -> None:
        pen = self._canvas.pen
        super().do_Do(xobjid_arg)
        self._canvas.pen = pen
        self._canvas.set_ctm(self.ctm)


def painted_pages(data: bytes, budget: Budget) -> Iterator[Marks]:
    logging.getLogger("pdfminer").setLevel(logging.CRITICAL)  # it warns of every odd font
    where = budget.where
    document = opened_pdf(data, where)
    enforce("pdf-pages", len(document.pages), where)
    pictures, fonts = _Pictures(document), Fonts(budget)
    for number, page in enumerate(PDFPage.create_pages(bounded_document(data, budget)), start=1):
        enforce("pdf-pages", number, where)
        budget.start_page(page_place(where.file, number, 0))
        upright = _upright(page.rotate)
        canvas = Canvas(fonts, Box.around(_corners(page.cropbox, upright)), budget, pictures.is_pale)
        _Painter(canvas, pictures).render_contents(page.resources, page.contents, upright)
        for annotation in map(dict_value, list_value(page.annots or [])):
            budget.spend_mark()
            if "Rect" in annotation and not resolve1(annotation.get("F", 0)) & _HIDDEN:
                _paint_annotation(annotation, canvas, pictures, upright)
        yield canvas.marks


def has_hidden_layers(data: bytes, budget: Budget) -> bool:
    layers = dict_value(bounded_document(data, budget).catalog.get("OCProperties", {}))
    view = dict_value(layers.get("D", {}))
    return bool(list_value(view.get("OFF", []))) or literal_name(resolve1(view.get("BaseState", ""))) == "OFF"


def _upright(rotation: int) -> Matrix:
    turned = {90: (0, -1, 1, 0, 0, 0), 180: (-1, 0, 0, -1, 0, 0), 270: (0, 1, -1, 0, 0, 0)}
    return turned.get(rotation, MATRIX_IDENTITY)


def _corners(rectangle: Any, matrix: Any) -> list[tuple[float, float]]:
    x0, y0, x1, y1 = (float(resolve1(each)) for each in list_value(rectangle))
    return [apply_matrix_pt(matrix, (x, y)) for x in (x0, x1) for y in (y0, y1)]


def _paint_annotation(annotation: dict[str, Any], canvas: Canvas, pictures: _Pictures, upright: Matrix) -> None:
    look = resolve1(dict_value(annotation.get("AP", {})).get("N"))
    if isinstance(look, dict):  # a tick box has a look for each of its states
        look = resolve1(look.get(literal_name(annotation.get("AS", "Off"))))
    is_drawn = isinstance(look, PDFStream) and "BBox" in look
    if is_drawn:
        canvas.pen = Pen(canvas.marks.paper, opacity=float(resolve1(annotation.get("CA", 1))))
        placed = mult_matrix(_fitted(look, annotation["Rect"]), upright)
        _Painter(canvas, pictures).render_contents(dict_value(look.get("Resources", {})), [look], placed)
    field = dict_value(annotation.get("Parent", {})) | annotation
    values = (resolve1(field.get(key)) for key in ("Contents", "V"))
    text = "\n".join(decode_text(value) for value in values if isinstance(value, bytes))
    kind, box = str(literal_name(annotation.get("Subtype", ""))), Box.around(_corners(annotation["Rect"], upright))
    canvas.marks.annotations.append(Annotation(kind, box, text, is_drawn))


def _fitted(look: PDFStream, rectangle: Any) -> Matrix:
    """An annotation's look is stretched to fill its rectangle."""
    own: Any = [resolve1(each) for each in list_value(look.get("Matrix", MATRIX_IDENTITY))]
    drawn, place = Box.around(_corners(look["BBox"], own)), Box.around(_corners(rectangle, MATRIX_IDENTITY))
    across, up = place.width / (drawn.width or 1), place.height / (drawn.height or 1)
    return mult_matrix(own, (across, 0, 0, up, place.left - across * drawn.left, up * drawn.bottom - place.bottom))
