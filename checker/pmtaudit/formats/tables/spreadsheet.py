"""The sheets of an .xlsx or .xls file as grids."""

import html
import io
import re
from collections.abc import Iterator
from typing import Any

from pmtaudit.files.folders import ZipFolder
from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell, Grid, column_index
from pmtaudit.language.problems import InputError, Location
from pmtaudit.parsing.numbers import is_blank

_OLD_FORMAT = b"\xd0\xcf\x11\xe0"
_CELL = rb"<(?:\w+:)?c "
_REFERENCE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,9})["']""")
_FILLED = re.compile(_CELL + rb"""[^>]*?\br=["']([A-Z]{1,9})(\d{1,12})["'][^>]*(?<!/)>""")
_WITH_CONTENT = re.compile(_CELL + rb"([^>]*+)(?<!/)>((?:[^<]++|<(?!/?(?:\w+:)?c[ >]))*+)")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:>([^<]*)| ?/>)")

Rows = list[list[Any]]
Span = tuple[int, int, int, int]  # first row, first column, last row, last column
Sheet = tuple[str, Rows, list[Span], bool]  # name, cells, merged cells, and whether its dates count from 1904


def is_spreadsheet(data: bytes) -> bool:
    return data.startswith((b"PK", _OLD_FORMAT))


def read_sheets(data: bytes, file: str) -> list[Grid]:
    if not data:
        raise InputError("empty-file", Location(file))
    if not is_spreadsheet(data):
        raise InputError("not-a-workbook", Location(file))
    if data.startswith(_OLD_FORMAT) and "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError("encrypted", Location(file))
    try:
        sheets = list((_xls_sheets if data.startswith(_OLD_FORMAT) else _xlsx_sheets)(data, file))
    except (InputError, ImportError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # both libraries fail in many ways on damaged files, and a Rust panic is no Exception
        raise InputError("broken-workbook", Location(file)) from None
    return [Grid(file, _unmerged(rows, merged), name, from_1904=from_1904) for name, rows, merged, from_1904 in sheets]


def _xlsx_sheets(data: bytes, file: str) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    archive = ZipFolder(data, file)
    enforce("unpacked-megabytes", archive.unpacked_megabytes(), Location(file))
    parts = {
        name: archive.read(name, "unpacked-megabytes") for name in archive.names() if not name.startswith("xl/media/")
    }
    # The library holds a sheet as a full rectangle, so one far cell could take all memory.
    enforce("cells", sum(_extent(xml) for xml in parts.values()), Location(file))
    if any(b"<!DOCTYPE" in xml[:1000] for xml in parts.values()):
        raise InputError("xml-entity", Location(file), name="DOCTYPE")
    percent_styles = _percent_styles(parts.get("xl/styles.xml", b""))
    from_1904 = bool(re.search(rb"""date1904=["'](1|true)""", parts.get("xl/workbook.xml", b"")))
    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for name, part in zip(book.sheet_names, _sheet_parts(parts), strict=True):
        if "chartsheets/" in part:
            continue
        sheet = book.get_sheet_by_name(name)
        rows: Rows = sheet.to_python(skip_empty_area=False)
        for row, column, value in _special_cells(parts.pop(part), percent_styles):
            enforce("cells", (row + 1) * (column + 1), Location(file))
            rows.extend([] for _ in range(row + 1 - len(rows)))
            rows[row].extend([""] * (column + 1 - len(rows[row])))
            rows[row][column] = value
        yield name, rows, [(*start, *end) for start, end in sheet.merged_cell_ranges or ()], from_1904


def _extent(xml: bytes) -> int:
    rows, columns = 0, {b"A"}
    for start in range(0, len(xml), 4_000_000):
        if found := _FILLED.findall(xml, start, start + 4_001_000):
            letters, numbers = zip(*found, strict=True)
            rows = max(rows, *map(int, set(numbers)))
            columns.update(letters)
    return max(rows * (max(column_index(name.decode()) for name in columns) + 1), xml.count(b"c>"))


def _sheet_parts(parts: dict[str, bytes]) -> list[str]:
    """Each sheet's file in the archive, in the workbook's order."""

    def attribute(tag: bytes, name: bytes) -> str:
        found = re.search(rb"\s(?:\w+:)?" + name + rb"""=["']([^"']*)""", tag)
        return html.unescape(found[1].decode()) if found else ""

    links = re.findall(rb"<Relationship\s[^>]*>", parts["xl/_rels/workbook.xml.rels"])
    targets = {attribute(link, b"Id"): attribute(link, b"Target") for link in links}
    sheets = re.findall(rb"""<(?:\w+:)?sheet\s(?:[^>"]|"[^"]*")*>""", parts["xl/workbook.xml"])
    return ["xl/" + targets[attribute(sheet, b"id")].removeprefix("/").removeprefix("xl/") for sheet in sheets]


def _percent_styles(styles: bytes) -> set[bytes]:
    custom = re.findall(rb'<numFmt [^>]*numFmtId="(\d+)"[^>]*formatCode="([^"]*)"', styles)
    formats = {b"9", b"10"} | {number for number, code in custom if _shows_percent(html.unescape(code.decode()))}
    cell_styles = re.findall(rb"<xf\b[^>]*>", styles.partition(b"<cellXfs")[2].partition(b"</cellXfs")[0])
    return {
        b"%d" % index
        for index, style in enumerate(cell_styles)
        if (number := re.search(rb'numFmtId="(\d+)"', style)) and number[1] in formats
    }


def _shows_percent(number_format: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def _special_cells(xml: bytes, percent_styles: set[bytes]) -> Iterator[tuple[int, int, object]]:
    """What the library hides: it gives errors and uncalculated formulas as blanks, and 88% as 0.88."""
    if not (b't="e"' in xml or re.search(rb"[<:]f[ >/]", xml) or any(b's="%s"' % s in xml for s in percent_styles)):
        return
    for cell in _WITH_CONTENT.finditer(xml):
        attributes, content = cell.groups()
        reference, value = _REFERENCE.search(attributes), _VALUE.search(content)
        stored, style = (value[1] or b"").decode() if value else "", re.search(rb'\bs="(\d+)"', attributes)
        special: object = None
        if b't="e"' in attributes:
            special = FaultyCell("error-cell", stored)
        elif re.search(rb"[<:]f[ >/]", content) and not stored and not (value and b't="str"' in attributes):
            special = FaultyCell("uncalculated-formula", "=")
        elif style and style[1] in percent_styles and stored and not re.search(rb'\bt="[^n]', attributes):
            special = f"{float(stored) * 100:.12g}%"
        if special and reference:
            yield int(reference[2]) - 1, column_index(reference[1].decode()), special


def _xls_sheets(data: bytes, file: str) -> Iterator[Sheet]:
    """xlrd, because it tells an error cell from an empty one."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )

    def value(cell: Any) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return FaultyCell("error-cell", xlrd.error_text_from_code.get(cell.value, "#N/A"))
        if cell.ctype == xlrd.XL_CELL_DATE:
            moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
            if cell.value < 60:
                return moment - xlrd.xldate_as_datetime(0, book.datemode)
            return moment.date() if cell.value == int(cell.value) else moment
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            shown = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
            return f"{cell.value * 100:.12g}%" if "%" in shown and _shows_percent(shown) else cell.value
        return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value

    cells = 0
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        cells += sheet.nrows * sheet.ncols
        enforce("cells", cells, Location(file))
        merged = [(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
        yield sheet.name, [[value(cell) for cell in row] for row in sheet.get_rows()], merged, bool(book.datemode)


def _unmerged(rows: Rows, merged: list[Span]) -> Rows:
    """A merged cell holds for each row that it spans. It holds for each column only where they are separate below."""
    widths = {(top, left, right) for top, left, _, right in merged}
    for top, left, bottom, right in merged:
        if top >= len(rows) or left >= len(rows[top]):
            continue
        value = rows[top][left]
        below = rows[bottom + 1][left + 1 : right + 1] if bottom + 1 < len(rows) else []
        across = isinstance(value, str) and (bottom + 1, left, right) not in widths and not all(map(is_blank, below))
        for row in rows[top : bottom + 1]:
            for column in range(left, min(right + 1 if across else left + 1, len(row))):
                row[column] = value
    return rows
