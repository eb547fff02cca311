"""What a reader hands on: the record, where each part of it came from, and what the source adds."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Literal, Protocol

from pmtaudit.language.problems import Location, Problem
from pmtaudit.record.model import Record
from pmtaudit.record.stated import StatedResult


class Digest(str):
    """A submission's SHA-256. `earlier` is what the first release gave it, which reviews on file may name instead."""

    earlier: str | None = None


class Locator(Protocol):
    def __call__(self, pointer: str) -> Location:
        """The place of the record's part at a JSON pointer, or of the nearest part around it."""


@dataclass(frozen=True)
class RowPlaces:
    """The row that each reading stands on, and the place of such a row."""

    rows: Sequence[int]
    place_of: Callable[[int], Location]

    @classmethod
    def of_lines(cls, file: str, lines: Sequence[int]) -> "RowPlaces":
        return cls(lines, partial(Location, file))


@dataclass
class Places:
    """A locator that a reader fills as it goes. What it does not know, it leaves to `fallback`."""

    fallback: Location | Locator
    parts: dict[str, Location] = field(default_factory=dict)
    rows: dict[str, RowPlaces] = field(default_factory=dict)

    def add_rows(self, pointer: str, table: Location, rows: RowPlaces) -> None:
        """Each value of the arrays under `pointer` stands on its own line, or its own row of a sheet or a page."""
        self.parts[pointer], self.rows[pointer] = table, rows

    def __call__(self, pointer: str) -> Location:
        known = pointer
        while known and known not in self.parts:
            known = known.rpartition("/")[0]
        if known not in self.parts:
            return (
                replace(self.fallback, pointer=pointer)
                if isinstance(self.fallback, Location)
                else self.fallback(pointer)
            )
        place, index = self.parts[known], pointer.rpartition("/")[2]
        rows = self.rows.get(known)
        if rows and pointer != known and index.isdigit() and int(index) < len(rows.rows):
            place = rows.place_of(rows.rows[int(index)])
        return replace(place, pointer=pointer)


@dataclass(frozen=True, slots=True)
class Depth:
    """In metres, with half a unit of its last printed digit."""

    value: float
    rounding: float
    location: Location


@dataclass(frozen=True, slots=True)
class Restatement:
    """A value that the input gives twice, or gives beside the readings that it follows from.

    `rounding` is how far the two may differ because of their printed digits. For a value that is given twice,
    `first_at` is where the `expected` one stands, unless that is in the record.
    """

    subject: str
    stated: float
    expected: float
    rounding: float
    unit: str
    location: Location
    count: int = 1
    first_at: Location | None = None

    @property
    def excess(self) -> float:
        return abs(self.stated - self.expected) - self.rounding


def worst_of_each(checks: list[Restatement]) -> list[Restatement]:
    """One cause that breaks many rows is one finding, with a count."""
    found = []
    for subject in dict.fromkeys(check.subject for check in checks):
        among = [check for check in checks if check.subject == subject]
        broken = sum(check.excess > 1e-9 for check in among)
        found.append(replace(max(among, key=lambda check: check.excess), count=max(broken, 1)))
    return found


@dataclass(frozen=True, slots=True)
class ColumnUse:
    """How one column of a table was read: as `readings`, only in the sheet's `arithmetic`, or not at all.

    Its `role` is `known_by` its heading, by its likeness to a known one, or by the record's mapping. `seconds` is its
    time into each step. Its figures times `factor` are in the record's unit. They give `series`, by any `conversion`.
    """

    heading: str
    location: Location
    use: Literal["readings", "arithmetic", "unused"]
    role: str | None = None
    known_by: Literal["heading", "likeness", "mapping"] | None = None
    unit: str | None = None
    seconds: float | None = None
    series: str | None = None
    factor: float | None = None
    conversion: str | None = None


@dataclass(frozen=True, slots=True)
class FieldColumn:
    """The lines of its heading, and its cells as the file has them: text, numbers or times."""

    heading: tuple[str, ...]
    cells: Sequence[object]


@dataclass(frozen=True, slots=True)
class FieldSheet:
    """A table of readings before any conversion. `row_of_reading` has each reading's position among the cells."""

    columns: tuple[FieldColumn, ...]
    row_of_reading: Sequence[int]


@dataclass(frozen=True)
class FoundReadings:
    """A table as a test's `readings`. `headings` has the table's own name for a series, and `checks` its arithmetic."""

    data: dict[str, Any]
    table: Location
    rows: RowPlaces
    checks: list[Restatement] = field(default_factory=list)
    headings: dict[str, str] = field(default_factory=dict)
    columns: list[ColumnUse] = field(default_factory=list)
    field_sheet: FieldSheet | None = None


@dataclass(frozen=True, slots=True)
class Penetration:
    """A standard penetration test. `blows` is scaled to 30 cm, unless the sampler did not move at all."""

    depth_m: float
    blows: float
    location: Location


@dataclass(frozen=True, slots=True)
class BoringLog:
    """What a hole's log adds to its tests."""

    location: Location
    length_m: float | None = None
    penetrations: tuple[Penetration, ...] = ()


@dataclass(frozen=True, slots=True)
class Submission:
    """`holds` lists the fields that the format has a place for; None means all. Other dicts are by JSON pointer.

    `stated` has the results as the reader found them, in the record or beside it. It and `readings_absent` are by a
    test's pointer, and `logs` by a borehole's. `readings_absent` says why a test has no readings, and which file to ask
    for. `unread` names each test, sheet, group or file that was seen and not read and that may hold results: while
    there is one, the submission cannot pass.
    """

    path: str
    format: str
    sha256: str
    record: Record
    locate: Locator
    files: dict[str, bytes]
    holds: frozenset[str] | None = None
    second_source: dict[str, list[Restatement]] = field(default_factory=dict)
    derived_columns: dict[str, list[Restatement]] = field(default_factory=dict)
    notices: tuple[Problem, ...] = ()
    stated: dict[str, list[StatedResult]] = field(default_factory=dict)
    unread: tuple[Problem, ...] = ()
    readings_absent: dict[str, Problem] = field(default_factory=dict)
    logs: dict[str, BoringLog] = field(default_factory=dict)
    columns: dict[str, list[ColumnUse]] = field(default_factory=dict)
    field_sheets: dict[str, FieldSheet] = field(default_factory=dict)


@dataclass
class Draft:
    """A submission as a reader builds it up, before it is validated.

    `headings` has the input's own label for a field, by its pointer. With any `faults`, it will be refused.
    `hashed_earlier` names the files that the first release read, where it read fewer.
    """

    format: str
    data: object
    locate: Locator
    holds: frozenset[str] | None = None
    second_source: dict[str, list[Restatement]] = field(default_factory=dict)
    derived_columns: dict[str, list[Restatement]] = field(default_factory=dict)
    stated: dict[str, list[StatedResult]] = field(default_factory=dict)
    unread: list[Problem] = field(default_factory=list)
    readings_absent: dict[str, Problem] = field(default_factory=dict)
    logs: dict[str, BoringLog] = field(default_factory=dict)
    headings: dict[str, str] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)
    hashed_earlier: list[str] = field(default_factory=list)
    columns: dict[str, list[ColumnUse]] = field(default_factory=dict)
    field_sheets: dict[str, FieldSheet] = field(default_factory=dict)

    def take_readings(self, found: FoundReadings, test: str, places: Places) -> dict[str, Any]:
        """The readings for the test at that pointer, with their places and their arithmetic noted."""
        places.add_rows(f"{test}/readings", found.table, found.rows)
        self.headings |= {f"{test}/readings/{series}": heading for series, heading in found.headings.items()}
        self.columns[test] = found.columns
        if found.field_sheet:
            self.field_sheets[test] = found.field_sheet
        if found.checks:
            self.derived_columns[test] = found.checks
        return found.data
