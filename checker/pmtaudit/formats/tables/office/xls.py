"""The sheets of an .xls file. xlrd reads them, because it tells an error cell from an empty one."""

import io
import struct
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell
from pmtaudit.formats.tables.look import Area, Look, Overlay
from pmtaudit.formats.tables.office.conditional import Restyling
from pmtaudit.formats.tables.office.ink import BLACK, PATTERN_COVER, WHITE, Font, Run, Style, from_bytes, mixed
from pmtaudit.formats.tables.office.number_formats import Palette, is_telling
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.formats.tables.office.xlsx_colours import WINDOW_COLOUR
from pmtaudit.formats.tables.office.xlsx_drawings import margin_note
from pmtaudit.language.problems import Location
from pmtaudit.parsing.raised import raised

# The records of the file that xlrd passes over, and the kinds of drawn object.
_SHEET_ENTRY, _BEGIN, _END, _DRAWING, _OBJECT, _TEXT, _CONTINUED = 0x85, 0x809, 0x0A, 0xEC, 0x5D, 0x1B6, 0x3C
_CHART_TEXT, _HEADER, _FOOTER = 0x100D, 0x14, 0x15
_PICTURE, _GROUP, _CHART, _DROP_DOWN, _COMMENT = 8, 0, 5, 20, 25
_ANCHOR = b"\x10\xf0\x12\x00\x00\x00"
_SUPERSCRIPT = 1
_TWIPS_PER_POINT, _PARTS_PER_DIGIT = 20, 256
# A conditional format: its records, the flags for the blocks that a rule has, and those blocks' sizes.
_RULES_RANGE, _RULE = 0x1B0, 0x1B1
_HAS_FORMAT, _HAS_FONT, _HAS_ALIGNMENT, _HAS_BORDER, _HAS_FILL = (1 << bit for bit in range(25, 30))
_KEEPS_FILL_COLOUR, _STRIKE, _PALETTE_NUMBER = 1 << 18, 0x80, 0x7F
_RULE_HEAD_BYTES, _FONT_BYTES, _ALIGNMENT_BYTES, _BORDER_BYTES = 12, 118, 8, 8


def xls_sheets(data: bytes, where: Location) -> Iterator[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    stream, starts = _sheet_starts(data)
    overlays, cells = {name: _overlays(stream, start) for name, start in starts.items()}, 0
    palette = {number: levels and from_bytes(levels) for number, levels in book.colour_map.items()}
    palette[WINDOW_COLOUR] = WHITE
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        cells += source.nrows * source.ncols
        enforce("cells", cells, where)
        look = Look(bool(source.visibility), overlays=overlays.pop(source.name, []))
        rows = [[_value(cell, book) for cell in row] for row in source.get_rows()]
        merged = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
        sheet = Sheet(source.name, rows, merged, look, bool(book.datemode))
        for row, info in source.rowinfo_map.items():
            if info.hidden or info.height_mismatch:  # otherwise the row grows to fit its text
                sheet.set_height(row, 0 if info.hidden else info.height / _TWIPS_PER_POINT)
        for column, info in source.colinfo_map.items():
            sheet.set_width(range(column, column + 1), 0 if info.hidden else info.width / _PARTS_PER_DIGIT)
        if source.name in starts:
            sheet.rules = set(_conditional_rules(stream, starts[source.name], palette))
        _apply_styles(sheet, source, book, palette)
        yield sheet
    yield from (Sheet(name, look=Look(overlays=drawn)) for name, drawn in overlays.items())  # charts by themselves


def _value(cell: Any, book: Any) -> object:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return FaultyCell("error-cell", xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        if cell.value < 60:
            return moment - xlrd.xldate_as_datetime(0, book.datemode)
        return moment.date() if cell.value == int(cell.value) else moment
    return cell.value


def _font(font: Any, palette: Palette) -> Font:
    return Font(palette.get(font.colour_index) or BLACK, font.height / _TWIPS_PER_POINT, bool(font.struck_out))


def _style(entry: Any, book: Any, palette: Palette) -> Style:
    fill = entry.background
    cover = dict(enumerate(PATTERN_COVER.values())).get(fill.fill_pattern, 0)
    over, under = palette.get(fill.pattern_colour_index) or BLACK, palette.get(fill.background_colour_index) or WHITE
    code = book.format_map[entry.format_key].format_str if entry.format_key in book.format_map else ""
    return Style(
        _font(book.font_list[entry.font_index], palette), mixed(over, under, cover) if cover else WHITE, code or ""
    )


def _apply_styles(sheet: Sheet, source: Any, book: Any, palette: Palette) -> None:
    styles = [_style(entry, book, palette) for entry in book.xf_list]
    telling = [is_telling(style, palette) for style in styles]
    if not (any(telling) or sheet.rules or source.rich_text_runlist_map):
        return
    for row, cells in enumerate(sheet.rows):
        for column, value in enumerate(cells):
            number, changes = source.cell_xf_index(row, column), source.rich_text_runlist_map.get((row, column))
            if sheet.rules:
                sheet.styles[row, column] = styles[number]
            if changes and isinstance(value, str):
                sheet.show_runs(row, column, _rich_text(value, changes, book.font_list, palette), styles[number])
            elif telling[number]:
                sheet.show_formatted(row, column, styles[number], palette)


def _rich_text(text: str, changes: list[tuple[int, int]], fonts: list[Any], palette: Palette) -> list[Run]:
    """`changes` are where each font begins."""
    starts = [start for start, _ in changes]
    runs: list[Run] = [(text[: starts[0]], None)]
    for (start, number), end in zip(changes, [*starts[1:], len(text)], strict=True):
        run, font = text[start:end], fonts[number]
        runs.append((raised(run) if font.escapement == _SUPERSCRIPT else run, _font(font, palette)))
    return runs


def _conditional_rules(stream: bytes, start: int, palette: Palette) -> Iterator[tuple[Area, Restyling]]:
    """The ranges come first, and then each rule for them."""
    areas: list[Area] = []
    for kind, body in _records(stream, start):
        if kind == _RULES_RANGE:
            areas = [(top, left, bottom, right) for top, bottom, left, right in struct.iter_unpack("<4H", body[14:])]
        elif kind == _RULE:
            yield from ((area, _restyling(body, palette)) for area in areas)


def _restyling(rule: bytes, palette: Palette) -> Restyling:
    (flags,), at = struct.unpack_from("<I", rule, 6), _RULE_HEAD_BYTES
    if flags & _HAS_FORMAT:
        return Restyling(rewrites=True)
    ink, fill, is_struck = None, None, False
    if flags & _HAS_FONT:
        effects, colour, unchanged = struct.unpack_from("<68xI8xI4xI", rule, at)
        ink, is_struck, at = palette.get(colour), bool(effects & ~unchanged & _STRIKE), at + _FONT_BYTES
    at += _ALIGNMENT_BYTES * bool(flags & _HAS_ALIGNMENT) + _BORDER_BYTES * bool(flags & _HAS_BORDER)
    if flags & _HAS_FILL and not flags & _KEEPS_FILL_COLOUR:
        fill = palette.get(struct.unpack_from("<2xH", rule, at)[0] >> 7 & _PALETTE_NUMBER)
    return Restyling(ink, fill, is_struck)


def _records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """The kind and the body of each record of the part that begins there, with those of the charts in it."""
    depth = 0
    while start + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, start)
        yield kind, stream[start + 4 : start + 4 + size]
        start += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return


def _string(body: bytes) -> str:
    """Its first byte says how wide its characters are."""
    return body[1:].decode("utf-16-le" if body[:1] and body[0] & 1 else "latin-1", "replace")


def _sheet_starts(data: bytes) -> tuple[bytes, dict[str, int]]:
    """The file's records, and where each sheet begins among them."""
    from xlrd.compdoc import CompDoc

    stream = CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    starts = {_string(body[7:]): body[:4] for kind, body in _records(stream, 0) if kind == _SHEET_ENTRY}
    return stream, {name: int.from_bytes(start, "little") for name, start in starts.items()}


def _overlays(stream: bytes, start: int) -> list[Overlay]:
    """An object's place comes before it, and its text after."""
    found: list[Overlay] = []
    area: Area = (0, 0, 0, 0)
    has_text_next = False
    for kind, body in _records(stream, start):
        if kind == _CONTINUED and has_text_next and found:
            found[-1] = replace(found[-1], text=_string(body))
        elif kind in (_DRAWING, _CONTINUED) and len(anchor := body.partition(_ANCHOR)[2]) >= 18:
            _, left, _, top, _, right, past_right, bottom, past_bottom = struct.unpack_from("<9H", anchor)
            area = (top, left, max(bottom - (not past_bottom), top), max(right - (not past_right), left))
        elif kind == _OBJECT:
            drawn = int.from_bytes(body[4:6], "little")
            is_note = drawn in (_GROUP, _CHART, _DROP_DOWN, _COMMENT)
            found.append(Overlay("picture" if drawn == _PICTURE else "note" if is_note else "shape", area))
        elif kind == _CHART_TEXT:
            found.append(Overlay("note", area, _string(body[3:])))
        elif kind in (_HEADER, _FOOTER) and body:
            found.append(margin_note(_string(body[2:])))
        has_text_next = kind == _TEXT and any(body[10:12])
    return found
