"""A record as a workbook that a site engineer can fill in."""

import io
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation

from pmtaudit.formats.tables.grid import column_letters
from pmtaudit.formats.workbook.layout import DEVIATIONS, MARKER, NUMBER, PROJECT, SHEETS, TESTS, Field, Sheet
from pmtaudit.language.problems import InputError, Location
from pmtaudit.language.words import Words, catalogue
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.record.model import Record
from pmtaudit.record.readings import SERIES
from pmtaudit.record.validation import record_data

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384
MOST_CHARACTERS = 32_767
SPARE_COLUMNS = 4
SPARE_ROWS = 30
INSTRUMENTS = ("standpipe", "caliper", "three-cell")
_TAB_COLOURS = {"probes": "5B8DB8", "boreholes": "6AA56A", "assessments": "A0A0A0", "project": "1F3A56"}
_UNSTORABLE = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")

Item = dict[str, Any]


def write_workbook(record: Record, words: Words, file: str) -> bytes:
    data = record_data(record)
    writer = _Writer(words, file)
    tables = writer.name_readings_sheets(list(_items(TESTS, data)))
    writer.guide()
    for sheet in SHEETS:
        writer.sheet(sheet, [keys | item for keys, item in _items(sheet, data)])
        if sheet is DEVIATIONS:
            for name, readings in (tables or {words("workbook", "readings"): {}}).items():
                writer.readings(name, readings)
            writer.instrument_sheets()
    writer.headings()
    stream = io.BytesIO()
    writer.book.save(stream)
    return stream.getvalue()


def _items(sheet: Sheet, data: Item) -> Iterator[tuple[Item, Item]]:
    """Each item of a sheet, with the keys that name it and its owners."""
    if sheet is PROJECT:
        yield {}, data
        return
    # First, since a blank key further down would be taken for the one above it.
    yield from (({}, item) for item in (data.get("deviations", ()) if sheet is DEVIATIONS else ()))
    for keys, owner in _items(sheet.parent or PROJECT, data):
        if sheet.parent:
            keys = dict(keys)
            keys[sheet.parent.item] = keys.pop(NUMBER, None) or owner["id"]
        for number, item in enumerate(_dig(owner, sheet.path) or (), start=1):
            yield keys | ({NUMBER: number} if sheet.identifier == NUMBER else {}), item


def _dig(item: Any, path: str) -> Any:
    for name in path.split("."):
        item = item[name == "to"] if isinstance(item, list) else (item or {}).get(name)
    return item


def _styles() -> list[NamedStyle]:
    edge = Side(style="thin", color="BBBBBB")
    box, wrapped = Border(edge, edge, edge, edge), Alignment(vertical="center", wrap_text=True)
    grey, entry = PatternFill("solid", fgColor="E8EDF2"), PatternFill("solid", fgColor="FFFDF0")
    usual = Font(name="Calibri", size=11)
    return [
        NamedStyle("heading", Font(name="Calibri", size=14, bold=True)),
        NamedStyle("paragraph", usual, alignment=wrapped),
        NamedStyle("label", Font(name="Calibri", size=11, bold=True), grey, box, wrapped),
        NamedStyle("hint", Font(name="Calibri", size=9, color="555555"), grey, box, wrapped),
        NamedStyle(
            "name",
            Font(name="Calibri", size=8, color="777777"),
            grey,
            box,
            Alignment(vertical="center", shrink_to_fit=True),
        ),
        NamedStyle("value", usual, entry, box, wrapped),
        NamedStyle("text", usual, entry, box, wrapped, "@"),  # so that 007 and 1-2 stay as typed
        NamedStyle("moment", usual, entry, box, wrapped, "yyyy-mm-dd hh:mm"),
    ]


@dataclass
class _Writer:
    words: Words
    file: str

    def __post_init__(self) -> None:
        self.book = Workbook(write_only=True)
        for style in _styles():
            self.book.add_named_style(style)

    def name_readings_sheets(self, tests: list[tuple[Item, Item]]) -> dict[str, Item]:
        """Point each test at a sheet of its own, and return those sheets' contents."""
        tables: dict[str, Item] = {}
        for number, (keys, test) in enumerate(tests, start=1):
            readings = test.setdefault("readings", {})
            label = re.sub(r"[^\w. -]", "", f"{keys['borehole']} {test['id']}")[:16].strip()
            readings["sheet"] = f"{self.words('workbook', 'readings')}{number} {label}".strip()
            tables[readings["sheet"]] = readings
        return tables

    def guide(self) -> None:
        page = self._page(self.words("workbook", "sheet.guide"), [24, 100])
        page.append([self._cell(page, self.words("workbook", "guide-title"), "heading")])
        for number, step in enumerate(self.words("workbook", "guide-steps").split("\n"), start=1):
            page.row_dimensions[number + 1].height = 34
            page.append([self._cell(page, str(number), "label"), self._cell(page, step, "paragraph")])
        page.append([])
        for sheet in SHEETS:
            name, about = (self.words("workbook", f"{topic}.{sheet.name}") for topic in ("sheet", "about"))
            page.append([self._cell(page, name, "label"), self._cell(page, about, "paragraph")])

    def sheet(self, sheet: Sheet, items: list[Item]) -> None:
        fields = [
            f for f in sheet.fields if not f.name.endswith("extra") or any(_dig(i, f.name) is not None for i in items)
        ]
        lines = [line for item in items for line in self._lines(item, fields)]
        spare = 0 if sheet is PROJECT else SPARE_COLUMNS if sheet.form else SPARE_ROWS
        lines += [[None] * len(fields)] * spare
        if len(lines) + 10 > (MOST_COLUMNS if sheet.form else MOST_ROWS):
            raise InputError("too-big-for-excel", Location(self.file))
        widths = (
            [34, 44, 7, 14, *[60 if sheet is PROJECT else 28] * len(lines)]
            if sheet.form
            else [14, *map(_width, fields)]
        )
        page = self._page(self.words("workbook", f"sheet.{sheet.name}"), widths)
        page.sheet_properties.tabColor = _TAB_COLOURS[(sheet.ancestors or [sheet])[0].name]
        page.freeze_panes = "B4" if sheet.form else "A7"
        page.append([self._cell(page, page.title, "heading")])
        page.append([self._cell(page, self.words("workbook", f"about.{sheet.name}"), None)])
        corner = [*(self.words("workbook", key) for key in ("label", "hint", "unit")), MARKER + sheet.name]
        styles = ("label", "hint", "hint", "name")
        heads = [corner, *([self._label(f), self._hint(f, sheet), f.unit, f.name] for f in fields)]
        table = [[self._cell(page, head[at], style) for head in heads] for at, style in enumerate(styles)]
        for number, line in enumerate(lines, start=1):
            lead = self._cell(page, number, "label") if sheet.form else None
            table.append([lead, *(self._cell(page, value, _style(f)) for f, value in zip(fields, line, strict=True))])
        for row in zip(*table, strict=True) if sheet.form else table:
            page.append(row)
        for at, field in enumerate(fields):
            last = max(len(lines), 1000) if sheet is not PROJECT else 1
            column = column_letters(at + 1)
            self._drop_down(
                page,
                field,
                f"E{at + 4}:{column_letters(last + 3)}{at + 4}" if sheet.form else f"{column}7:{column}{last + 6}",
            )

    def readings(self, name: str, readings: Item) -> None:
        """The same table as a logger file, so that one can be pasted in."""
        columns = {self._heading(series): readings[series] for series in SERIES if series in readings}
        for number, arm in enumerate(readings.get("arms_mm", ()), start=1):
            columns[f"{self.words('workbook', 'column.arm')}{number} (mm)"] = arm
        if not columns:
            columns = {self._heading(series): [] for series in ("time_s", "pressure_mpa", "radial_mm", "volume_cm3")}
        if max(map(len, columns.values())) >= MOST_ROWS:
            raise InputError("too-big-for-excel", Location(self.file))
        page = self._page(name, [20] * len(columns))
        page.sheet_properties.tabColor = "E0A030"
        page.freeze_panes = "A2"
        page.append([self._cell(page, heading, "label") for heading in columns])
        for row in zip(*columns.values(), strict=True):
            page.append([self._cell(page, value, None) if _needs_17_digits(value) else value for value in row])

    def instrument_sheets(self) -> None:
        """An empty table in each usual instrument's own terms."""
        for instrument in INSTRUMENTS:
            headings = self.words("workbook", f"columns.{instrument}").split(" | ")
            page = self._page(self.words("workbook", f"sheet.{instrument}"), [7, *[15] * (len(headings) - 1)])
            page.sheet_properties.tabColor = "F0D090"
            page.freeze_panes = "A4"
            page.row_dimensions[2].height = page.row_dimensions[3].height = 48
            page.merged_cells.add(f"A2:{column_letters(len(headings) - 1)}2")
            page.append([self._cell(page, page.title, "heading")])
            page.append([self._cell(page, self.words("workbook", f"about.{instrument}"), "paragraph")])
            page.append([self._cell(page, heading, "label") for heading in headings])
            for _ in range(SPARE_ROWS):
                page.append([self._cell(page, None, "value") for _ in headings])

    def headings(self) -> None:
        page = self._page(self.words("workbook", "sheet.headings"), [44, 80])
        page.append([self._cell(page, page.title, "heading")])
        page.row_dimensions[2].height = 48
        page.merged_cells.add("A2:B2")
        page.append([self._cell(page, self.words("workbook", "about.headings"), "paragraph")])
        for key in (key for key in catalogue("workbook") if key.startswith("known.")):
            meaning, _, examples = self.words("workbook", key).partition(" = ")
            page.append([self._cell(page, meaning, "label"), self._cell(page, examples, "paragraph")])

    def _heading(self, series: str) -> str:
        return f"{self.words('workbook', f'column.{series}')} ({Field(series, series, 'series').unit})"

    def _page(self, title: str, widths: list[int]) -> Any:
        page = self.book.create_sheet(title)
        page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
        page.sheet_properties.pageSetUpPr.fitToPage = True
        for column, width in enumerate(widths):
            page.column_dimensions[column_letters(column)].width = width
        return page

    def _label(self, field: Field) -> str:
        owner = field.label.partition(".")[0]
        if owner in ("reported", "triaxial", "adopted"):
            return f"{self.words('workbook', owner)}{self.words.field(field.label)}"
        return self.words.field(field.label)

    def _hint(self, field: Field, sheet: Sheet) -> str:
        hints = [
            self.words("workbook", key)
            for key in (f"hint.{field.label}", f"hint.{field.shape}")
            if key in catalogue("workbook")
        ]
        first = field.name.partition(".")[0]
        users = [model for model in sheet.models if first in model.model_fields]
        if 0 < len(users) < len(sheet.models):
            kinds = [model.model_fields["kind"].annotation.__args__[0] for model in users]  # type: ignore[union-attr]
            return " / ".join([*map(self.words.choice, kinds), *hints[:1]])
        return hints[0] if hints else ""

    def _lines(self, item: Item, fields: list[Field]) -> Iterator[list[object]]:
        values = [_dig(item, field.name) for field in fields]
        runs = [len(value or ()) for field, value in zip(fields, values, strict=True) if field.shape == "series"]
        for row in range(max([1, *runs])):
            yield [
                (value[row] if value and row < len(value) else None)
                if field.shape == "series"
                else None
                if row
                else self._shown(field, value)
                for field, value in zip(fields, values, strict=True)
            ]

    def _shown(self, field: Field, value: Any) -> object:
        if value is None:
            return None
        if field.shape == "json":
            return json.dumps(value, ensure_ascii=False)
        if field.shape == "numbers":
            return ", ".join(repr(number).removesuffix(".0") for number in value)
        if field.shape == "texts" and field.choices:
            return ", ".join(map(self.words.choice, value))
        if field.shape == "texts":
            awkward = any("\n" in text or not text or text.startswith('["') for text in value)
            return json.dumps(value, ensure_ascii=False) if awkward else "\n".join(value)
        if field.shape == "moment":
            # A cell holds no zone, and cannot tell midnight from a bare date.
            moment = parse_moment(value)
            fits = isinstance(moment, datetime) and not (moment.tzinfo or moment.second or moment.microsecond)
            return moment if fits and "T00:00" not in value and moment.year > 1950 else value
        return (
            self.words.choice(value)
            if field.choices or field.shape == "flag" or (value, field.shape) == ("dry", "value")
            else value
        )

    def _cell(self, page: Any, value: Any, style: str | None) -> Any:
        cell = WriteOnlyCell(page)
        if style:
            cell.style = style
        if not isinstance(value, str):
            cell.value = value
            if _needs_17_digits(value):
                cell.value, cell.data_type = repr(value), "n"
            return cell
        text = _UNSTORABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
        if len(text) > MOST_CHARACTERS:
            raise InputError("too-big-for-excel", Location(self.file))
        cell.value = text or None
        if text:
            cell.data_type = "s"  # never a formula or an error value, whatever it starts with
            cell.quotePrefix = text[0] in "=+-@"
        return cell

    def _drop_down(self, page: Any, field: Field, cells: str) -> None:
        choices = ("yes", "no") if field.shape == "flag" else field.choices
        if choices:
            labels = ",".join(map(self.words.choice, choices))
            rule = DataValidation(
                "list", formula1=f'"{labels}"', allow_blank=True, showErrorMessage=field.shape != "texts"
            )
            rule.add(cells)
            page.data_validations.append(rule)


def _needs_17_digits(value: object) -> bool:
    """The library writes only 16."""
    return isinstance(value, float) and float(f"{value:.16g}") != value


def _style(field: Field) -> str:
    return {"value": "value", "series": "value", "range-end": "value", "moment": "moment"}.get(field.shape, "text")


def _width(field: Field) -> int:
    return (
        40
        if field.name == "reason"
        else 26
        if field.shape == "moment" or field.name in ("kind", "method", "instrument", "rule", "part")
        else 15
    )
