"""The sheets of an .xlsx file. calamine reads the values, and the XML is searched for what that leaves out."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell, column_index
from pmtaudit.formats.tables.look import Area, Cell, Look
from pmtaudit.formats.tables.office.conditional import WHOLE_SHEET, Restyling, areas_in
from pmtaudit.formats.tables.office.ink import BLACK, WHITE, Run, Style
from pmtaudit.formats.tables.office.package import Package, attribute, named
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.formats.tables.office.xlsx_drawings import overlays_of
from pmtaudit.formats.tables.office.xlsx_styles import Styles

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
_COLUMNS = re.compile(rb"<(?:\w+:)?col ([^>]*)")
_LOW_OR_HIDDEN = re.compile(rb"""h(?:idden=["'][1t]|t=["']\d[."'])""")
_STYLE_NUMBER = re.compile(rb"""\bs=["'](\d+)""")
_SETTING = re.compile(rb"""(\w+)=["']([^"']*)""")


@dataclass(frozen=True)
class _Book:
    """What the sheets share. `zeros_stand_in` is for a script that wrote 0 for each formula, and left Excel to it."""

    styles: Styles
    strings: dict[bytes, list[Run]]
    zeros_stand_in: bool


def xlsx_sheets(package: Package, data: bytes) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook

    parts = {name: package.read(name) for name in package.names if not name.startswith("xl/media/")}
    # The library holds a sheet as a full rectangle, so one far cell could take all memory.
    enforce("cells", sum(_extent(xml) for xml in parts.values()), package.where)
    values = CalamineWorkbook.from_filelike(io.BytesIO(_without_bad_dimensions(data, parts)))
    is_left_to_excel = bool(re.search(rb"""fullCalcOnLoad=["'](1|true)""", parts[_BOOK]))
    theme = next((part for kind, part in package.links(_BOOK).values() if kind == "theme"), "")
    styles = Styles(package.tree("xl/styles.xml"), package.tree(theme))
    book = _Book(
        styles,
        styles.rich_strings(parts.get("xl/sharedStrings.xml", b"")),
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
            _note_sizes(xml, sheet)
            tables = list(_styled_tables(package, part)) if b"tablePart" in xml else []
            sheet.rules = set(styles.conditional_rules(xml))
            has_rules = sheet.rules_may_matter([Style(), *styles.cells.values()])
            for row, column, attributes, content in _cells_to_look_at(xml, book, has_rules):
                enforce("cells", (row + 1) * (column + 1), package.where)
                heads_table = any(row == top and left <= column <= right for top, left, _, right in tables)
                _show_cell(sheet, (row, column), attributes, content, book, heads_table)
            # What is behind these cells is not known, so ink that was taken for unseen may show.
            backed = [WHOLE_SHEET] if look.unseen and re.search(rb"[<:]picture ", xml) else tables
            sheet.rules.update((area, Restyling()) for area in backed if look.unseen)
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


def _styled_tables(package: Package, sheet: str) -> Iterator[Area]:
    for table in (package.tree(part) for kind, part in package.links(sheet).values() if kind == "table"):
        if table.get("headerRowCount") != "0" and any(each.get("name") for each in named(table, "tableStyleInfo")):
            yield from areas_in(table.get("ref", ""))


def _note_sizes(xml: bytes, sheet: Sheet) -> None:
    def is_hidden(settings: dict[bytes, bytes]) -> bool:
        return settings.get(b"hidden") in (b"1", b"true")

    for attributes in _COLUMNS.findall(xml, 0, max(xml.find(b"sheetData"), 0)):
        settings = dict(_SETTING.findall(attributes))
        columns = range(int(settings.get(b"min", 1)) - 1, min(int(settings.get(b"max", 0)), _LAST_COLUMN))
        sheet.set_width(columns, 0 if is_hidden(settings) else float(settings.get(b"width", "inf")))
    for attributes in re.findall(rb"<(?:\w+:)?row ([^>]*)", xml) if _LOW_OR_HIDDEN.search(xml) else ():
        settings = dict(_SETTING.findall(attributes))
        if b"r" in settings:
            sheet.set_height(int(settings[b"r"]) - 1, 0 if is_hidden(settings) else float(settings.get(b"ht", "inf")))


def _cells_to_look_at(xml: bytes, book: _Book, has_rules: bool) -> Iterator[tuple[int, int, bytes, bytes]]:
    """None in a sheet of plain values, which saves much time on a logger's."""
    telling = book.styles.telling
    is_styled = has_rules or b"0" in telling or any(b's="%s"' % n in xml or b"s='%s'" % n in xml for n in telling)
    if is_styled or book.strings or b't="e"' in xml or b"rPr>" in xml or _FORMULA.search(xml):
        for cell in _WITH_CONTENT.finditer(xml):
            if reference := _REFERENCE.search(cell[1]):
                yield int(reference[2]) - 1, column_index(reference[1].decode()), cell[1], cell[2]


def _style_number(attributes: bytes) -> bytes:
    found = _STYLE_NUMBER.search(attributes)
    return found[1] if found else b"0"


def _show_cell(sheet: Sheet, cell: Cell, attributes: bytes, content: bytes, book: _Book, heads_table: bool) -> None:
    """The library gives errors and uncalculated formulas as blanks, 88% as 0.88, and unseen text like any other."""
    value, number = _VALUE.search(content), _style_number(attributes)
    stored = (value[1] or b"") if value else b""
    style = book.styles.cells.get(number) or Style()
    if heads_table and style.font.ink == style.fill == WHITE:  # on the band that the table's own style paints
        style = replace(style, fill=BLACK)
    if sheet.rules:
        sheet.styles[cell] = style
    runs = book.strings.get(stored) if b't="s"' in attributes else book.styles.rich_text(content)
    is_empty_text = value is not None and b't="str"' in attributes
    is_uncalculated = (not stored and not is_empty_text) or (stored == b"0" and book.zeros_stand_in)
    if runs:
        sheet.show_runs(*cell, runs, style)
        return
    if b't="e"' in attributes:
        sheet.put(*cell, FaultyCell("error-cell", stored.decode()))
    elif is_uncalculated and _FORMULA.search(content):
        sheet.put(*cell, FaultyCell("uncalculated-formula", "="))
    if number in book.styles.telling:
        sheet.show_formatted(*cell, style, book.styles.colours.palette)
