"""What a reader hands on: the record, where each part of it came from, and what the source adds."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Protocol

from pmtaudit.language.problems import Location, Problem
from pmtaudit.record.model import Record


class Locator(Protocol):
    def __call__(self, pointer: str) -> Location:
        """The place of the record's part at a JSON pointer, or of the nearest part around it."""


@dataclass
class Places:
    """A locator that a reader fills as it goes. What it does not know, it leaves to `fallback`."""

    fallback: Location | Locator
    parts: dict[str, Location] = field(default_factory=dict)
    rows: dict[str, tuple[Sequence[int], str]] = field(default_factory=dict)

    def add_rows(self, pointer: str, table: Location, rows: Sequence[int], column: str = "A") -> None:
        """Each value of the arrays under `pointer` stands on its own line, or its own row of a sheet."""
        self.parts[pointer] = table
        self.rows[pointer] = rows, column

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
        rows, column = self.rows.get(known, ((), ""))
        if pointer != known and index.isdigit() and int(index) < len(rows):
            row = int(rows[int(index)])
            if place.sheet is None:
                return Location(place.file, row, pointer)
            return Location(place.file, None, pointer, place.sheet, f"{column}{row}")
        return Location(place.file, place.line, pointer, place.sheet, place.cell)


@dataclass(frozen=True, slots=True)
class Restatement:
    """A value that the input gives twice, or gives beside the readings that it follows from.

    `rounding` is how far the two may differ because of their printed digits.
    """

    subject: str
    stated: float
    expected: float
    rounding: float
    unit: str
    location: Location
    count: int = 1


@dataclass(frozen=True, slots=True)
class Submission:
    """`holds` lists the fields that the format has a place for; None means all. Other dicts are by JSON pointer."""

    path: str
    format: str
    sha256: str
    record: Record
    locate: Locator
    files: dict[str, bytes]
    holds: frozenset[str] | None = None
    rounding: dict[str, float] = field(default_factory=dict)
    second_source: dict[str, list[Restatement]] = field(default_factory=dict)
    derived_columns: dict[str, list[Restatement]] = field(default_factory=dict)
    notices: tuple[Problem, ...] = ()


@dataclass
class Draft:
    """A submission as a reader builds it up, before it is validated."""

    format: str
    data: object
    locate: Locator
    holds: frozenset[str] | None = None
    rounding: dict[str, float] = field(default_factory=dict)
    second_source: dict[str, list[Restatement]] = field(default_factory=dict)
    derived_columns: dict[str, list[Restatement]] = field(default_factory=dict)
