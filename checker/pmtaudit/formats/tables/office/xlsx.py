"""The sheets of an .xlsx file. calamine reads the values, and the XML is searched for what that leaves out."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell, column_index
from pmtaudit.formats.tables.look import Look
from pmtaudit.formats.tables.office.number_formats import as_shown
from pmtaudit.formats.tables.office.package import Package, attribute, named
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.formats.tables.office.xlsx_drawings import overlays_of
from pmtaudit.formats.tables.office.xlsx_styles import RichText, Style, rich_strings, rich_text, telling_styles

_BOOK = "xl/workbook.xml"
_LAST_COLUMN = 16_384
_CELL = rb"<(?:\w+:)?c "
_REFERENCE = re.compile(rb"""\br=["']([A-Z]{1,3})(\d{1,9})["']""")
_FILLED = re.compile(_CELL + rb"""[^>]*?\br=["']([A-Z]{1,9})(\d{1,12})["'][^>]*(?<!/)>""")
_WITH_CONTENT = re.compile(_CELL + rb"([^>]*+)(?<!/)>((?:[^<]++|<(?!/?(?:\w+:)?c[ >]))*+)")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:>([^<]*)| ?/>)")
_FORMULA = re.compile(rb"[<:]f[ >/]")
_FORMULA_NOT_ZERO = re.compile(rb"(?:[/:]f>|[<:]f [^<>]*/>)\s*<(?:\w+:)?v>(?!0?<)")
_DIMENSION = re.compile(rb"<(?:\w+:)?dimension [^>]*>")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col) ([^>]*?\b(?:hidden=["'](?:1|true)|(?:ht|width)=["']0["'])[^>]*)""")


@dataclass(frozen=True)
class _Book:
    """What the sheets share. `zeros_stand_in` is for a script that wrote 0 for each formula, and left Excel to it."""

    styles: dict[bytes, Style]
    strings: dict[bytes, RichText]
    zeros_stand_in: bool


def xlsx_sheets(package: Package, data: bytes) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    parts = {name: package.read(name) for name in package.names if not name.startswith("xl/media/")}
    # The library holds a sheet as a full rectangle, so one far cell could take all memory.
    enforce("cells", sum(_extent(xml) for xml in parts.values()), package.where)
    values = CalamineWorkbook.from_filelike(io.BytesIO(_without_bad_dimensions(data, parts)))
    is_left_to_excel = bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", parts[_BOOK]))
    book = _Book(
        telling_styles(package.tree("xl/styles.xml")),
        rich_strings(parts.get("xl/sharedStrings.xml", b"")),
        is_left_to_excel and not any(map(_FORMULA_NOT_ZERO.search, parts.values())),
    )
    from_1904, links = bool(re.search(rb"""date1904=["'](1|true)""", parts[_BOOK])), package.links(_BOOK)
    for name, entry in zip(values.sheet_names, named(package.tree(_BOOK), "sheet"), strict=True):
        kind, part = links[attribute(entry, "id")]
        xml = parts.pop(part)
        look = Look(entry.get("state", "visible") != "visible", overlays=list(overlays_of(package, part, xml)))
        sheet = Sheet(name, look=look, from_1904=from_1904)
        if kind != "chartsheet":
            cells = values.get_sheet_by_name(name)
            sheet.rows = cells.to_python(skip_empty_area=False)
            sheet.merged = [(*start, *end) for start, end in cells.merged_cell_ranges or ()]
            _note_hidden(xml, look)
            for row, column, attributes, content in _cells_to_look_at(xml, book):
                enforce("cells", (row + 1) * (column + 1), package.where)
                _show_cell(sheet, row, column, attributes, content, book)
        yield sheet


def _extent(xml: bytes) -> int:
    rows, columns = 0, {b"A"}
    for start in range(0, len(xml), 4_000_000):
        if found := _FILLED.findall(xml, start, start + 4_001_000):
            letters, numbers = zip(*found, strict=True)
            rows = max(rows, *map(int, set(numbers)))
            columns.update(letters)
    return max(rows * (max(column_index(name.decode()) for name in columns) + 1), xml.count(b"c>"))


def _without_bad_dimensions(data: bytes, parts: dict[str, bytes]) -> bytes:
    """A sheet's stated size is only a hint, and the library fails on one that counts its rows from 0."""
    stated = (found[0] for xml in parts.values() if (found := _DIMENSION.search(xml, 0, 5000)))
    if all(re.search(rb"""ref=["'][A-Z]+[1-9]\d*(:[A-Z]+[1-9]\d*)?["']""", size) for size in stated):
        return data
    mended = io.BytesIO()
    with zipfile.ZipFile(mended, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, _DIMENSION.sub(b"", xml, count=1))
    return mended.getvalue()


def _note_hidden(xml: bytes, look: Look) -> None:
    if not re.search(rb"""hidden=["'][1t]|ht=["']0["']|width=["']0["']""", xml):
        return
    for kind, attributes in _HIDDEN.findall(xml):
        numbers = {key: int(value) for key, value in re.findall(rb"""\b(r|min|max)=["'](\d{1,9})""", attributes)}
        if kind == b"row" and b"r" in numbers:
            look.hidden_rows.add(numbers[b"r"] - 1)
        elif numbers.keys() >= {b"min", b"max"}:
            look.hidden_columns.update(range(numbers[b"min"] - 1, min(numbers[b"max"], _LAST_COLUMN)))


def _cells_to_look_at(xml: bytes, book: _Book) -> Iterator[tuple[int, int, bytes, bytes]]:
    """None in a sheet of plain values, which saves much time on a logger's."""
    is_styled = b"0" in book.styles or any(b's="%s"' % style in xml for style in book.styles)
    if is_styled or book.strings or b't="e"' in xml or b"rPr>" in xml or _FORMULA.search(xml):
        for cell in _WITH_CONTENT.finditer(xml):
            if reference := _REFERENCE.search(cell[1]):
                yield int(reference[2]) - 1, column_index(reference[1].decode()), cell[1], cell[2]


def _show_cell(sheet: Sheet, row: int, column: int, attributes: bytes, content: bytes, book: _Book) -> None:
    """The library gives errors and uncalculated formulas as blanks, 88% as 0.88, and struck text like any other."""
    value, style_number = _VALUE.search(content), re.search(rb'\bs="(\d+)"', attributes)
    stored = (value[1] or b"") if value else b""
    style = book.styles.get(style_number[1] if style_number else b"0", Style())
    rich = book.strings.get(stored) if b't="s"' in attributes else rich_text(content)
    is_empty_text = value is not None and b't="str"' in attributes
    is_uncalculated = (not stored and not is_empty_text) or (stored == b"0" and book.zeros_stand_in)
    if rich:
        shown, is_struck = rich.shown(style.is_struck)
        (sheet.strike if is_struck else sheet.put)(row, column, shown)
    elif style.is_struck and content:
        sheet.strike(row, column)
    elif b't="e"' in attributes:
        sheet.put(row, column, FaultyCell("error-cell", stored.decode()))
    elif is_uncalculated and _FORMULA.search(content):
        sheet.put(row, column, FaultyCell("uncalculated-formula", "="))
    elif style.number_format and row < len(sheet.rows) and column < len(sheet.rows[row]):
        sheet.put(row, column, as_shown(sheet.rows[row][column], style.number_format))
