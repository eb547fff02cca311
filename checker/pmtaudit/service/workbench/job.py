"""A job as it is saved. Cells keep the text that was typed, so that a half-typed or faulty one is never lost."""

import secrets
from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel, Field

from pmtaudit.record.readings import Columns
from pmtaudit.service.editor.reading import Places

TableName = Literal["project", "holes", "tests", "probes", "calibrations", "changes", "deviations"]
Row = dict[str, str]  # by the field's name
PROJECT_ROW = "project"


@dataclass(frozen=True)
class Cell:
    table: TableName
    row: str
    field: str


@dataclass(frozen=True)
class Sheet:
    """`name` is None for a file that has no sheets."""

    file: str
    name: str | None = None


class Origin(BaseModel):
    """A test's table of readings, counted from 1 on its sheet, and the cells that its titles gave.

    A test whose table has gone is not `present`. Its cells wait, in case the file comes back.
    """

    sheet: Sheet
    table: int
    titles: Row = Field(default_factory=dict)
    present: bool = True


class Layout(BaseModel):
    """How a sheet is to be read. One that is `remembered` was corrected on another sheet like it.

    If that sheet is in this job, it `follows` any further correction there.
    """

    sheet: Sheet
    columns: Columns
    remembered: bool = False
    follows: Sheet | None = None


class Picks(BaseModel):
    """Places go by the readings' numbers, and so hold only while the test has that many `readings`."""

    places: Places
    readings: int


class Job(BaseModel):
    """A hole's row is known by the hole's name, and every other row by a key that never changes.

    A job that `corrects` an upload on the desk only says how its sheets are to be read, and adds no result.
    """

    format: Literal["pmtaudit-job/1"] = "pmtaudit-job/1"
    rows: dict[TableName, dict[str, Row]] = Field(default_factory=dict)
    origins: dict[str, Origin] = Field(default_factory=dict)
    layouts: list[Layout] = Field(default_factory=list)
    picks: dict[str, Picks] = Field(default_factory=dict)
    corrects: str | None = None
    sent_as: str | None = None

    def table(self, name: TableName) -> dict[str, Row]:
        return self.rows.setdefault(name, {})

    def text(self, cell: Cell) -> str:
        return self.table(cell.table).get(cell.row, {}).get(cell.field, "").strip()

    @property
    def project(self) -> Row:
        return self.table("project").setdefault(PROJECT_ROW, {})

    @property
    def tests(self) -> dict[str, Row]:
        return {key: row for key, row in self.table("tests").items() if self.origins[key].present}

    @property
    def holes(self) -> dict[str, Row]:
        names = filter(None, (row.get("hole", "").strip() for row in self.tests.values()))
        return {name: self.table("holes").get(name, {}) for name in names}

    def of_probe(self, table: Literal["calibrations", "changes"], probe: str) -> dict[str, Row]:
        return {key: row for key, row in self.table(table).items() if row.get("probe") == probe}

    def layout_of(self, sheet: Sheet) -> Layout | None:
        return next((each for each in self.layouts if each.sheet == sheet), None)

    def set_layout(self, layout: Layout) -> None:
        """One that says nothing leaves the sheet to be read as it is found."""
        others = [each for each in self.layouts if each.sheet != layout.sheet]
        self.layouts = [*others, layout] if layout.columns != Columns() else others

    def mappings(self, file: str) -> dict[str | None, Columns | None]:
        return {each.sheet.name: each.columns for each in self.layouts if each.sheet.file == file}


def new_key() -> str:
    return f"r{secrets.token_hex(6)}"
