"""The sheets of an .xls file. xlrd reads them, because it tells an error cell from an empty one."""

import io
import struct
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell
from pmtaudit.formats.tables.look import Area, Look, Overlay
from pmtaudit.formats.tables.office.number_formats import as_shown, changes_the_value
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.formats.tables.office.xlsx_drawings import margin_note
from pmtaudit.formats.tables.office.xlsx_styles import RichText
from pmtaudit.language.problems import Location
from pmtaudit.parsing.raised import raised

# The records of the file that xlrd passes over, and the kinds of drawn object.
_SHEET_ENTRY, _BEGIN, _END, _DRAWING, _OBJECT, _TEXT, _CONTINUED = 0x85, 0x809, 0x0A, 0xEC, 0x5D, 0x1B6, 0x3C
_CHART_TEXT, _HEADER, _FOOTER = 0x100D, 0x14, 0x15
_PICTURE, _GROUP, _CHART, _DROP_DOWN, _COMMENT = 8, 0, 5, 20, 25
_ANCHOR = b"\x10\xf0\x12\x00\x00\x00"
_SUPERSCRIPT = 1


def xls_sheets(data: bytes, where: Location) -> Iterator[Sheet]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    overlays, cells = _overlays_by_sheet(data), 0
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        cells += source.nrows * source.ncols
        enforce("cells", cells, where)
        look = Look(
            bool(source.visibility),
            {row for row, info in source.rowinfo_map.items() if info.hidden},
            {column for column, info in source.colinfo_map.items() if info.hidden},
            overlays=overlays.pop(source.name, []),
        )
        rows = [[_value(cell, book) for cell in row] for row in source.get_rows()]
        merged = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in source.merged_cells]
        sheet = Sheet(source.name, rows, merged, look, bool(book.datemode))
        _apply_fonts(sheet, source, book)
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
    code = cell.value != "" and book.format_map[book.xf_list[cell.xf_index].format_key].format_str
    return as_shown(cell.value, code) if code and changes_the_value(code) else cell.value


def _apply_fonts(sheet: Sheet, source: Any, book: Any) -> None:
    fonts = book.font_list
    if not any(font.struck_out or font.escapement for font in fonts):
        return
    for row, cells in enumerate(sheet.rows):
        for column, value in enumerate(cells):
            is_struck = value != "" and fonts[book.xf_list[source.cell_xf_index(row, column)].font_index].struck_out
            changes = source.rich_text_runlist_map.get((row, column))
            if changes and isinstance(value, str):
                shown, is_struck = _rich_text(value, changes, fonts).shown(is_struck)
                (sheet.strike if is_struck else sheet.put)(row, column, shown)
            elif is_struck:
                sheet.strike(row, column)


def _rich_text(text: str, changes: list[tuple[int, int]], fonts: list[Any]) -> RichText:
    """`changes` are where each font begins."""
    starts = [start for start, _ in changes]
    runs: list[tuple[str, bool | None]] = [(text[: starts[0]], None)] if starts[0] else []
    for (start, number), end in zip(changes, [*starts[1:], len(text)], strict=True):
        run, font = text[start:end], fonts[number]
        runs.append((raised(run) if font.escapement == _SUPERSCRIPT else run, bool(font.struck_out)))
    return RichText(tuple(runs))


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


def _overlays_by_sheet(data: bytes) -> dict[str, list[Overlay]]:
    from xlrd.compdoc import CompDoc

    stream = CompDoc(data, logfile=io.StringIO()).get_named_stream("Workbook") or b""
    starts = {_string(body[7:]): body[:4] for kind, body in _records(stream, 0) if kind == _SHEET_ENTRY}
    return {name: _overlays(stream, int.from_bytes(start, "little")) for name, start in starts.items()}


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
