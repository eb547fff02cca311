"""The sheets of an .ods file, which keeps each cell's text as it is shown beside its value."""

import io
import math
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date, datetime, timedelta
from xml.etree.ElementTree import Element, iterparse

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import FaultyCell, column_index
from pmtaudit.formats.tables.look import Area, Overlay
from pmtaudit.formats.tables.office.ink import Font
from pmtaudit.formats.tables.office.ods_styles import MM_PER_POINT, Styles, millimetres
from pmtaudit.formats.tables.office.package import Package, attribute, named, tag_of
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.language.problems import BadValue
from pmtaudit.parsing.numbers import is_number, parse_number, printed_rounding

CONTENT = "content.xml"
# A drawing that is placed by its size is taken to lie over rows and columns of the usual size.
ROW_MM, COLUMN_MM = 4.5, 22.6
DIGIT_MM = 2.2
_NUMBER_FORMATS = ("number-style", "percentage-style", "currency-style", "text-style")
_MOST_REPEATS = 1024  # an empty row or column is repeated to the sheet's far edge
_MOST_DECIMALS = 15
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def ods_sheets(package: Package) -> Iterator[Sheet]:
    reader = _Reader(package)
    # Row by row, so that a long sheet is never held as a tree.
    for _, element in iterparse(io.BytesIO(package.read(CONTENT))):
        tag = tag_of(element)
        if tag == "style":
            reader.styles.add(element)
        elif tag in _NUMBER_FORMATS:
            reader.styles.add_number_format(element)
        elif tag == "table-column":
            reader.add_columns(element)
        elif tag == "table-row":
            reader.add_rows(element)
            element.clear()
        elif tag == "table":
            yield reader.finished(element)


def _count(element: Element, name: str) -> int:
    return max(int(attribute(element, f"number-{name}") or 1), 1)


def _is_hidden(line: Element) -> bool:
    return attribute(line, "visibility") in ("collapse", "filter")


class _Reader:
    def __init__(self, package: Package) -> None:
        self._package, self.styles, self._cells = package, Styles(), 0
        common = package.tree("styles.xml")
        for style in named(common, "style"):
            self.styles.add(style)
        for style in (each for kind in _NUMBER_FORMATS for each in named(common, kind)):
            self.styles.add_number_format(style)
        self._margins = {attribute(page, "name"): self._text(page) for page in named(common, "master-page")}
        self._start_sheet()

    def _start_sheet(self) -> None:
        self._sheet, self._row = Sheet(""), 0
        self._column_styles: list[str] = []

    def finished(self, table: Element) -> Sheet:
        sheet = self._sheet
        sheet.name, sheet.look.is_hidden = attribute(table, "name"), self.styles.of(table, "display") == "false"
        for drawn in table.iterfind("{*}shapes/*"):
            sheet.look.overlays += self._overlays(drawn, 0, 0)
        sheet.rules.update(self.styles.conditional_rules(table))
        margins = self._margins.get(self.styles.of(table, "master-page-name"), "")
        sheet.look.overlays.append(Overlay("note", (0, 0, 0, 0), margins))
        width = max(map(len, sheet.rows), default=0)
        enforce("cells", width * len(sheet.rows), self._package.where)
        for cells in sheet.rows:
            cells += [""] * (width - len(cells))
        self._start_sheet()
        return sheet

    def add_columns(self, element: Element) -> None:
        first, count = len(self._column_styles), min(_count(element, "columns-repeated"), _MOST_REPEATS)
        enforce("cells", first + count, self._package.where)
        self._column_styles += [attribute(element, "default-cell-style-name")] * count
        self._sheet.set_width(range(first, first + count), self._size(element, "column-width") / DIGIT_MM)

    def _size(self, line: Element, name: str) -> float:
        """Of a row or a column, in millimetres."""
        size = 0.0 if _is_hidden(line) else millimetres(self.styles.of(line, name))
        return math.inf if size is None else size

    def add_rows(self, element: Element) -> None:
        rows, column = range(self._row, self._row + _count(element, "rows-repeated")), 0
        is_filled, row_style = False, attribute(element, "default-cell-style-name")
        for cell in element:
            columns = range(column, column + _count(cell, "columns-repeated"))
            if len(cell) or attribute(cell, "value-type") or attribute(cell, "formula"):
                self._cells += len(rows) * len(columns)
                enforce("cells", max(self._cells, rows.stop * columns.stop), self._package.where)
                self._add_cells(cell, rows, columns, attribute(cell, "style-name") or row_style)
                is_filled = True
            column = columns.stop
        for row in rows if is_filled else ():
            self._sheet.set_height(row, self._size(element, "row-height") / MM_PER_POINT)
        self._row = rows.stop

    def _add_cells(self, cell: Element, rows: range, columns: range, style_name: str) -> None:
        sheet, top, left = self._sheet, rows.start, columns.start
        for column in columns if tag_of(cell) == "table-cell" else ():  # the others lie under a merged cell
            name = style_name or (self._column_styles[column] if column < len(self._column_styles) else "")
            self._add_column_of_cells(cell, rows, column, name)
        height, width = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if height > 1 or width > 1:
            sheet.merged.append((top, left, top + height - 1, left + width - 1))
        for drawn in cell:
            sheet.look.overlays += self._overlays(drawn, top, left) if tag_of(drawn) != "p" else ()

    def _add_column_of_cells(self, cell: Element, rows: range, column: int, style_name: str) -> None:
        sheet, style = self._sheet, self.styles.of_cell(style_name, attribute(cell, "value"))
        paragraphs = cell.findall("{*}p")
        runs = [run for each in paragraphs for run in (("\n", Font()), *self.styles.runs(each, style.font))][1:]
        is_in_one_font = all(font is style.font for text, font in runs if text.strip())
        value = _value(cell, "".join(text for text, _ in runs) if paragraphs else None)
        for row in rows:
            sheet.styles[row, column] = style
            sheet.put(row, column, value)
            if is_in_one_font:
                sheet.show(row, column, style)
            elif isinstance(value, str) or any(font.is_struck or not font.is_seen_on(style.fill) for _, font in runs):
                sheet.show_runs(row, column, runs, style)
        for _, applied in self.styles.maps.get(style_name, ()):
            sheet.rules.add(((rows.start, column, rows.stop - 1, column), self.styles.restyling(applied)))

    def _overlays(self, drawn: Element, row: int, column: int) -> Iterator[Overlay]:
        if tag_of(drawn) == "annotation":
            yield Overlay("note", (row, column, row, column), self._text(drawn))
            return
        area = _area(drawn, row, column)
        objects, images = list(named(drawn, "object")), list(named(drawn, "image"))
        for each in objects:  # a chart, whose picture is only a preview
            inner = self._package.tree(f"{attribute(each, 'href').removeprefix('./')}/{CONTENT}")
            for table in named(inner, "table"):
                table.clear()  # its own copy of the plotted cells
            yield Overlay("note", area, self._text(inner))
        for each in images[len(objects) :]:
            yield Overlay("picture", area, is_pale=self._package.is_pale_picture(attribute(each, "href")))
        is_clear = objects or images or (self.styles.of(drawn, "fill") == "none" and tag_of(drawn) != "line")
        yield Overlay("note" if is_clear else "shape", area, self._text(drawn))

    def _text(self, drawn: Element) -> str:
        return "\n".join("".join(text for text, _ in self.styles.runs(each, Font())) for each in named(drawn, "p"))


def _area(drawn: Element, row: int, column: int) -> Area:
    x, y, height, width = (millimetres(attribute(drawn, name)) or 0.0 for name in ("x", "y", "height", "width"))
    top, left = row + int(y / ROW_MM), column + int(x / COLUMN_MM)
    if end := re.search(r"\.\$?([A-Z]{1,3})\$?(\d{1,9})$", attribute(drawn, "end-cell-address")):
        return top, left, max(int(end[2]) - 1, top), max(column_index(end[1]), left)
    return top, left, top + int(height / ROW_MM), left + int(width / COLUMN_MM)


def _value(cell: Element, shown: str | None) -> object:
    kinds = {value for key, value in cell.items() if key.endswith("}value-type")}
    if "error" in kinds:
        return FaultyCell("error-cell", shown or "#N/A")
    if not kinds and shown is None and attribute(cell, "formula"):
        return FaultyCell("uncalculated-formula", "=")
    if moment := attribute(cell, "date-value"):
        return datetime.fromisoformat(moment) if "T" in moment else date.fromisoformat(moment)
    if time := _DURATION.fullmatch(attribute(cell, "time-value")):
        return timedelta(hours=int(time[1]), minutes=int(time[2]), seconds=float(time[3]))
    if "boolean" in kinds:
        return attribute(cell, "boolean-value") == "true"
    if stored := attribute(cell, "value"):
        return float(stored) if shown is None or _only_rounds(shown, float(stored)) else shown
    return shown or ""


def _only_rounds(shown: str, number: float) -> bool:
    """Whether the text is that number, in either decimal mark, and not one with a unit or a scale."""
    if shown == f"{number:.{len(shown.partition('.')[2][:_MOST_DECIMALS])}f}":  # as nearly every cell is
        return True
    if not is_number(shown):
        return bool(re.fullmatch(r"#+|[-(][\d.,]*\)?", shown.strip()))
    for text in (shown.replace(",", ""), shown.replace(".", "").replace(",", ".")):
        with suppress(BadValue):
            if abs(parse_number(text) - number) <= printed_rounding(text) * 1.001:
                return True
    return False
