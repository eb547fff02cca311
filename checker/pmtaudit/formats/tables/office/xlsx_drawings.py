"""What lies over a sheet of an .xlsx file: text boxes, pictures, charts, comments, and the printed page's margins."""

import html
import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from pmtaudit.formats.tables.grid import column_index
from pmtaudit.formats.tables.look import Area, Overlay
from pmtaudit.formats.tables.office.package import Package, attribute, named, tag_of
from pmtaudit.parsing.raised import raised

# A drawing that is placed by its size is taken to lie over rows and columns of the usual size.
ROW_EMU, COLUMN_EMU = 190_500, 609_600
_CORNER: Area = (0, 0, 0, 0)
_MARGIN_TEXT = re.compile(rb"<(?:\w+:)?(?:odd|even|first)(?:Header|Footer)(?: [^>]*)?>([^<]+)")
_MARGIN_CODE = re.compile(r'&(?:"[^"]*"|K[0-9A-F]{6}|\d+|[A-Z])')
_IN_A_CELL = re.compile(rb"""<(?:\w+:)?c r="([A-Z]{1,3})(\d{1,9})"[^>]* vm=""")
_VALIDATION = re.compile(rb"<(?:\w+:)?dataValidation ((?:[^<>\"']++|\"[^\"<]*+\"|'[^'<]*+')*+)")
_ATTRIBUTE = re.compile(r"""\b(\w+)=(["'])(.*?)\2""", re.DOTALL)
_FILLS = ("solidFill", "gradFill", "pattFill")


def overlays_of(package: Package, part: str, xml: bytes) -> Iterator[Overlay]:
    for text in _MARGIN_TEXT.findall(xml, max(xml.rfind(b"sheetData"), 0)):
        yield margin_note(html.unescape(text.decode()))
    yield from _input_prompts(xml)
    for letters, number in _IN_A_CELL.findall(xml) if b" vm=" in xml else ():
        yield Overlay("picture", _cell_area(letters.decode(), int(number)))
    for kind, target in package.links(part).values():
        if kind == "drawing":
            yield from _drawing(package, target)
        elif kind == "comments":
            yield from _comments(package.tree(target))
        elif kind in ("image", "oleObject", "package", "control"):  # a background, or another program's object
            yield Overlay("picture", (0, 0, xml.count(b"row>"), 0), is_pale=package.is_pale_picture(target))


def margin_note(text: str) -> Overlay:
    """A printed page's header or footer, without Excel's codes for fonts and page numbers."""
    return Overlay("note", _CORNER, _MARGIN_CODE.sub(" ", text))


def _input_prompts(xml: bytes) -> Iterator[Overlay]:
    """What a cell shows while it is selected."""
    for tag in _VALIDATION.findall(xml, max(xml.rfind(b"sheetData"), 0)):
        values = {name: html.unescape(value) for name, _, value in _ATTRIBUTE.findall(tag.decode())}
        text = "\n".join(values.get(name, "") for name in ("promptTitle", "prompt")).replace("_x000a_", "\n").strip()
        cell = re.match(r"([A-Z]{1,3})(\d{1,9})", values.get("sqref", ""))
        if text:
            yield Overlay("note", _cell_area(cell[1], int(cell[2])) if cell else _CORNER, text)


def _cell_area(letters: str, number: int) -> Area:
    return (number - 1, column_index(letters)) * 2


def _comments(comments: Element) -> Iterator[Overlay]:
    for comment in named(comments, "comment"):
        cell = re.match(r"([A-Z]{1,3})(\d{1,9})", comment.get("ref", ""))
        text = "".join(run.text or "" for run in named(comment, "t"))
        yield Overlay("note", _cell_area(cell[1], int(cell[2])) if cell else _CORNER, text)


def _drawing(package: Package, part: str) -> Iterator[Overlay]:
    links = package.links(part)
    for anchor in (each for each in package.tree(part).iter() if tag_of(each).endswith("Anchor")):
        area = _area(anchor)
        for element in anchor.iter():
            tag = tag_of(element)
            if tag == "sp":
                yield Overlay("shape" if _is_filled(element) or _is_line(element) else "note", area, _text(element))
            elif tag == "cxnSp" and area[0] == area[2]:  # a level line strikes out its row
                yield Overlay("shape", area)
            elif tag in ("blip", "contentPart"):  # the second is handwriting
                _, picture = links.get(attribute(element, "embed"), ("", ""))
                yield Overlay("picture", area, is_pale=package.is_pale_picture(picture))
            elif tag in ("chart", "relIds"):
                _, inner = links.get(attribute(element, "id") or attribute(element, "dm"), ("", ""))
                yield from _chart(package, inner, area)


def _chart(package: Package, part: str, area: Area) -> Iterator[Overlay]:
    """Its titles, labels and the names of its series, and whatever is drawn on it."""
    chart = package.tree(part)
    names = [value.text or "" for label in named(chart, "tx") for value in named(label, "v")]
    texts = [_text(chart), *names]
    for kind, target in package.links(part).values():
        if kind == "chartUserShapes":
            drawn = package.tree(target)
            texts.append(_text(drawn))
            yield from (Overlay("picture", area) for _ in named(drawn, "blip"))
    yield Overlay("note", area, "\n".join(texts))


def _text(shape: Element) -> str:
    return "\n".join("".join(map(_run_text, paragraph)) for paragraph in named(shape, "p")).strip()


def _run_text(run: Element) -> str:
    text = "\n" if tag_of(run) == "br" else run.findtext("{*}t", "")
    is_raised = any(font.get("baseline", "0")[0] not in "0-" for font in named(run, "rPr"))
    return raised(text) if is_raised else text


def _is_filled(shape: Element) -> bool:
    own = {tag_of(each) for each in shape.iterfind("{*}spPr/*")}
    by_style = any(fill.get("idx") != "0" for fill in named(shape, "fillRef"))
    return "noFill" not in own and (by_style or not own.isdisjoint(_FILLS))


def _is_line(shape: Element) -> bool:
    return any(outline.get("prst") == "line" for outline in named(shape, "prstGeom"))


def _area(anchor: Element) -> Area:
    def number(path: str, name: str = "") -> int:
        found = anchor.find("/".join(f"{{*}}{step}" for step in path.split("/")))
        return 0 if found is None else max(int(found.get(name, "0") if name else found.text or 0), 0)

    top = number("from/row") + number("pos", "y") // ROW_EMU
    left = number("from/col") + number("pos", "x") // COLUMN_EMU
    if anchor.find("{*}to") is None:
        return top, left, top + number("ext", "cy") // ROW_EMU, left + number("ext", "cx") // COLUMN_EMU
    # It stops short of a cell at whose very edge it ends.
    bottom, right = (number(f"to/{line}") - (number(f"to/{line}Off") == 0) for line in ("row", "col"))
    return top, left, max(bottom, top), max(right, left)
