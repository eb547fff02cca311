"""A file as a person sees it: a part for each test's table, the parts that have none, and what could not be read."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from pmtaudit.formats.tables.around.details import Details, read_details
from pmtaudit.formats.tables.around.lines import Line
from pmtaudit.formats.tables.around.place import place_in_sheet_name
from pmtaudit.formats.tables.table import Table
from pmtaudit.language.problems import InputError, Location, Problem


@dataclass(eq=False)
class Part:
    """A sheet, a piece of one, or some pages. `name` is the sheet's, and `lines` are all but the table.

    `fault` says why its table was not read. A page without a table `follows` the test before it.
    """

    name: str
    where: Location
    lines: list[Line]
    table: Table | None = None
    fault: InputError | None = None
    is_hidden: bool = False
    is_calibration: bool = False
    follows: "Part | None" = None

    @property
    def has_readings(self) -> bool:
        return self.fault is not None or bool(self.table and self.table.rows)

    def readable_table(self) -> Table:
        if self.fault:
            raise self.fault
        assert self.table is not None
        return self.table

    @cached_property
    def details(self) -> Details:
        place = place_in_sheet_name(self.name)
        return read_details(self.lines).filled_from(Details(place, None if place.depth_m is None else self.where))


@dataclass
class Document:
    """`no_table` is why it is refused if no part has readings."""

    parts: list[Part] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    unread: list[Problem] = field(default_factory=list)
    no_table: InputError | None = None
    is_printed: bool = False

    def tests(self) -> list[Part]:
        """A hidden sheet, or one that is headed as a calibration, is a test only if no other is."""
        found = [part for part in self.parts if part.has_readings]
        return [part for part in found if not (part.is_hidden or part.is_calibration)] or found

    def details_of(self, test: Part) -> Details:
        """Its own titles, then what is written once on its sheet, then what a cover or a sheet of settings adds."""
        details, tests = test.details, self.tests()
        at = self.parts.index(test)
        for other in (*reversed(self.parts[:at]), *self.parts[at + 1 :]):
            if other.has_readings and other.where.sheet == test.where.sheet:
                details = details.filled_from(other.details.shared())
        for other in self.parts:
            if not (other.has_readings or other.is_hidden or other.details.place.differs_from(details.place)):
                is_its_own = len(tests) == 1 or other.follows is test
                shared = replace(other.details.shared(), place=details.place)
                details = details.filled_from(other.details if is_its_own else shared)
        return details
