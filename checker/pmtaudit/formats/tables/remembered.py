"""The slow steps of reading a file, which a reader with a memory takes once."""

from collections.abc import Mapping

from pydantic_core import to_json

from pmtaudit.files.folders import Reader
from pmtaudit.formats.stated_text import Results
from pmtaudit.formats.tables.around.results import Recipient
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.opening import is_pdf, open_document, read_grids, sheets_document
from pmtaudit.formats.tables.series.readings import table_readings
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.formats.tables.taking import account_for
from pmtaudit.language.problems import Problem
from pmtaudit.record.readings import Columns
from pmtaudit.record.submission import FoundReadings

# By the sheet's name. The one under None is for a file without sheets, and for any sheet that is not named.
Mappings = Mapping[str | None, Columns | None]


def grids_of(reader: Reader, name: str) -> list[Grid]:
    """A PDF has none."""
    data = reader.read(name)
    return [] if is_pdf(data, name) else reader.once(("grids", name, data), lambda own: read_grids(own, name))


def document_of(reader: Reader, name: str, grids: list[Grid], mappings: Mappings) -> Document:
    data = reader.read(name)
    if is_pdf(data, name):
        mapping = mappings.get(None)
        return reader.once(("pages", name, data, mapping), lambda own: open_document(own, name, mapping))
    by_sheet = {grid.sheet: mappings.get(grid.sheet, mappings.get(None)) for grid in grids}
    key = "sheets", name, data, *by_sheet.values()
    return reader.once(key, lambda _: sheets_document(grids, lambda grid: by_sheet[grid.sheet]))


def readings_of(reader: Reader, part: Part, apparatus: Apparatus) -> FoundReadings:
    key = "readings", part, apparatus
    return reader.once(key, lambda own: table_readings(part.readable_table(), apparatus, own.notices))


def results_around(reader: Reader, document: Document, tests: list[Recipient]) -> tuple[list[Results], list[Problem]]:
    """The results that the file states for each test, and what it leaves unread."""

    def accounted(own: Reader) -> tuple[list[Results], list[Problem]]:
        unread: list[Problem] = []
        account_for(document, tests, own.notices, unread)
        return [test.results for test in tests], unread

    if reader.memory is None:  # the key is as long as the readings
        return accounted(reader)
    given = [(test.part, test.place, test.probe_diameter_mm, to_json(test.readings)) for test in tests]
    return reader.once(("results", *document.parts, *given), accounted)
