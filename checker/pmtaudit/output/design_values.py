"""The designer's table, with a row for each test: as CSV, as an Excel workbook, and as AGS 4."""

import csv
import io
from collections.abc import Sequence
from datetime import date
from typing import Literal

from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words, catalogue
from pmtaudit.output.table import safe_cell
from pmtaudit.record.quantities import INITIAL, TANGENT
from pmtaudit.results.design import DesignRow

TableFormat = Literal["csv", "xlsx", "ags"]
Cells = dict[str, object]

_VALUES = (
    "shear_modulus_mpa",
    "young_modulus_mpa",
    "poisson_ratio",
    "p0_mpa",
    "yield_pressure_mpa",
    "limit_pressure_mpa",
)
_BEFORE_LOOPS = ("borehole", "test", "depth_m", "use", "source", *_VALUES)
_AFTER_LOOPS = ("signature", "signed_by", "signed_at", "remarks", "rules", "path", "sha256")
_WIDTHS = {"remarks": 60, "path": 24, "sha256": 16, "signed_at": 24, "signed_by": 16}
MEDIA_TYPES: dict[TableFormat, str] = {
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "ags": "text/plain",
}


def design_table(rows: Sequence[DesignRow], form: TableFormat, words: Words) -> tuple[bytes, list[Problem]]:
    """The file, and notices of what it could not carry."""
    if form == "ags":
        from pmtaudit.output.design_ags import design_ags

        return design_ags(rows, date.today())
    loops = sorted(
        {(each.loop or 0, each.kind == TANGENT.name) for row in rows for each in row.values.moduli if each.loop}
    )
    columns = [*_BEFORE_LOOPS, *(_loop_column(*loop) for loop in loops), *_AFTER_LOOPS]
    cells = [_cells(row) for row in rows]
    return _csv(columns, cells) if form == "csv" else _workbook(columns, cells, words), []


def _loop_column(number: int, is_tangent: bool) -> str:
    return f"loop_{number}_{'tangent' if is_tangent else 'shear'}_modulus_mpa"


def _cells(row: DesignRow) -> Cells:
    test, signed, submission = row.test, row.signed, row.submission
    loops = (each for each in row.values.moduli if each.kind != INITIAL.name)
    return {
        "borehole": test.borehole,
        "test": test.id,
        "depth_m": test.depth_m,
        "use": row.use,
        "source": row.source,
        **{name: getattr(row.values, name) for name in _VALUES},
        **{_loop_column(each.loop or 0, each.kind == TANGENT.name): each.shear_modulus_mpa for each in loops},
        "signature": signed.outcome if signed else "unsigned",
        "signed_by": signed and signed.name,
        "signed_at": signed and signed.at and signed.at.isoformat(),
        "remarks": row.remarks,
        "rules": test.rules or submission.rules,
        "path": submission.path,
        "sha256": submission.sha256,
    }


def _csv(columns: list[str], rows: list[Cells]) -> bytes:
    """Its headings and fixed values are the same in either language, for programs. The mark is for Japanese Excel."""
    stream = io.StringIO()
    csv.writer(stream).writerows([columns, *([safe_cell(row.get(name)) for name in columns] for row in rows)])
    return stream.getvalue().encode("utf-8-sig")


def _heading(column: str, words: Words) -> str:
    if column in catalogue("values"):
        return words("values", column)
    _, number, kind, *_ = column.split("_")
    return words("values", f"loop-{kind}", number=number)


def _workbook(columns: list[str], rows: list[Cells], words: Words) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    from pmtaudit.output.queries_workbook import cell_text

    book, stream = Workbook(), io.BytesIO()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = words("values", "sheet"), "C2"
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    sheet.row_dimensions[1].height = 48
    for at, column in enumerate(columns, start=1):
        heading = sheet.cell(1, at, _heading(column, words))
        heading.font, heading.fill = Font(bold=True), PatternFill("solid", fgColor="E8EDF2")
        heading.alignment = Alignment(vertical="center", wrap_text=True)
        sheet.column_dimensions[get_column_letter(at)].width = _WIDTHS.get(column, 12)
        for number, row in enumerate(rows, start=2):
            value, cell = row.get(column), sheet.cell(number, at)
            if column in ("use", "source", "signature"):
                value = words("values", f"{column}.{value}")
            if isinstance(value, str):
                cell.value, cell.data_type = cell_text(value), "s"  # never a formula, whatever it starts with
            elif isinstance(value, int | float):
                cell.value = value
            cell.alignment = Alignment(vertical="top", wrap_text=column == "remarks")
            if row["use"] != "yes":
                cell.fill = PatternFill("solid", fgColor="E4E4E4" if row["use"] == "no" else "FBE7B5")
    book.save(stream)
    return stream.getvalue()
