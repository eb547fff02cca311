"""Readings tables that stand by themselves: a sheet or file that a test names, or one that is given alone."""

import posixpath
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pmtaudit.files.folders import Reader, inside
from pmtaudit.formats.stated_results import add_results
from pmtaudit.formats.stated_text import moduli_in, names_a_modulus
from pmtaudit.formats.tables.around.details import Details, read_details
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.opening import open_table, sheet_named
from pmtaudit.formats.tables.readings import table_readings
from pmtaudit.formats.tables.selection import Apparatus
from pmtaudit.formats.tables.table import Table, find_table, holds_readings, no_table
from pmtaudit.formats.workbook.pages import is_workbook
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.parsing.numbers import is_number
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.readings import SERIES, Readings
from pmtaudit.record.submission import Draft, Places
from pmtaudit.record.validation import listed_in, validated

_FIRST_TEST = "/boreholes/0/tests/0"
_LOOKED_AT = 100  # rows and columns
_LEAST_ROWS = 3


def table_alone(reader: Reader, name: str, apparatus: Apparatus) -> Draft:
    """One test, with whatever results the sheet states."""
    table, places = open_table(reader, name, None, None), Places(Location(reader.folder.shown(name)))
    draft = Draft("logger", None, places, frozenset({"test.readings"}))
    readings, details = _taken(table, apparatus, _FIRST_TEST, draft, places, reader)
    test = {"id": "T1", "depth_m": details.depth and details.depth.value, "readings": readings}
    add_results(test, [details.results], _FIRST_TEST, draft, places)
    reader.notices += details.taken(Location(table.grid.file))
    by_volume = not readings.keys() & {"arms_mm", "radial_mm", "radius_mm", "inner_radius_mm"}
    hole = (details.hole if table.grid.pages else None) or posixpath.splitext(name)[0][:200].strip() or "-"
    draft.data = {
        "format": RECORD_FORMAT,
        "standard": "values-only",
        "probes": [{"id": "P1", "measures": "volume" if by_volume else "arms"} | details.probe],
        "boreholes": [{"id": hole, "tests": [test]}],
    }
    return draft


def _taken(
    table: Table, apparatus: Apparatus, pointer: str, draft: Draft, places: Places, reader: Reader
) -> tuple[dict[str, Any], Details]:
    readings = draft.take_readings(table_readings(table, apparatus, reader.notices), pointer, places)
    details = read_details(table.surroundings(), is_data_sheet=bool(table.grid.pages))
    if "level_cm" in readings and "first_level_cm" in details.probe:
        readings.setdefault("first_level_cm", details.probe["first_level_cm"])
    # A series that the table lacks belongs in its next free column.
    free = table.grid.place(table.header_row, max(table.headings, default=-1) + 1)
    places.parts |= {f"{pointer}/readings/{name}": free for name in (*SERIES, "arms_mm") if name not in readings}
    return readings, details


def link_tables(draft: Draft, reader: Reader, grids: list[Grid]) -> Draft:
    """Put in the readings that tests keep in a file beside the record, or on a sheet of their workbook."""
    places = draft.locate if isinstance(draft.locate, Places) else Places(draft.locate)
    linked: list[Grid] = []
    for pointer, test in _tests(draft.data):
        given = test["readings"]
        try:
            link = validated(Readings, given, lambda inner, at=pointer: places(f"{at}/readings{inner}"))  # type: ignore[misc]
            table = _table_of(link, f"{pointer}/readings", places, reader, grids, linked)
            kept = {key: value for key, value in given.items() if key not in ("file", "sheet", "columns")}
            test["readings"] = kept
            if table:
                found, details = _taken(table, _apparatus(draft.data, test), pointer, draft, places, reader)
                test["readings"] = kept | found | {name: kept[name] for name in ("first_level_cm",) if name in kept}
                add_results(test, [details.results], pointer, draft, places)
        except InputError as error:
            draft.faults += error.problems
            test["readings"] = {}
    loose = [grid for grid in grids if not any(grid is each for each in linked) and not is_workbook([grid])]
    for grid in loose:
        if unread := _left_unread(grid):
            draft.unread.append(unread)
        elif sum(sum(map(is_number, row[:_LOOKED_AT])) > 1 for row in grid.rows[:_LOOKED_AT]) >= _LEAST_ROWS:
            reader.notices.append(Problem("sheet-not-used", grid.place(0, 0), {"name": grid.sheet}))
    return replace(draft, locate=places)


def _left_unread(grid: Grid) -> Problem | None:
    """A sheet that no test names matters if it has readings, or figures and the name of a modulus."""
    if holds_readings(grid):
        return Problem("sheet-of-no-test", grid.place(0, 0), {"name": grid.sheet})
    cells = [(r, c, cell) for r, row in enumerate(grid.rows[:_LOOKED_AT]) for c, cell in enumerate(row[:_LOOKED_AT])]
    has_figures = any(is_number(cell) for _, _, cell in cells if not isinstance(cell, str) or len(cell) > 2)
    for row, column, cell in cells:
        if isinstance(cell, str) and cell:
            where = grid.place(row, column)
            if (has_figures and len(cell) < 40 and names_a_modulus(cell)) or moduli_in(cell[:1000], where):
                return Problem("sheet-of-results", where, {"name": grid.sheet})
    return None


def _tests(data: object) -> Iterator[tuple[str, dict[str, Any]]]:
    for hole, borehole in enumerate(listed_in(data, "boreholes")):
        for index, test in enumerate(listed_in(borehole, "tests")):
            given = test.get("readings") if isinstance(test, dict) else None
            if isinstance(given, dict) and (given.get("file") or given.get("sheet")):
                yield f"/boreholes/{hole}/tests/{index}", test


def _apparatus(data: object, test: dict[str, Any]) -> Apparatus:
    probes = [probe for probe in listed_in(data, "probes") if isinstance(probe, dict)]
    probe = next((probe for probe in probes if len(probes) == 1 or str(probe.get("id")) == str(test.get("probe"))), {})
    kinds = [each.get("kind") for each in listed_in(probe, "calibrations") if isinstance(each, dict)]
    is_calibrated = "membrane" in kinds and test["readings"].get("corrected") is not True
    return Apparatus(is_calibrated, not is_no_value(probe.get("standpipe_area_cm2")))


def _table_of(
    link: Readings, pointer: str, places: Places, reader: Reader, grids: list[Grid], linked: list[Grid]
) -> Table | None:
    """None where the file or the sheet is only a placeholder."""
    if not is_no_value(link.file):
        name = inside(link.file or "")
        if name is None:
            raise InputError("outside-folder", places(f"{pointer}/file"), name=excerpt(link.file))
        try:
            reader.read(name)
        except InputError as error:
            if error.problems[0].code != "file-not-found":
                raise
            raise InputError("linked-file-not-found", places(f"{pointer}/file"), name=excerpt(link.file)) from None
        return open_table(reader, name, None if is_no_value(link.sheet) else link.sheet, link.columns)
    if is_no_value(link.sheet) and not any(grid.sheet == link.sheet for grid in grids):
        return None
    if not grids:
        raise InputError("field-missing", places(pointer), name="file")
    linked.append(grid := sheet_named(grids, link.sheet or "", places(f"{pointer}/sheet")))
    table = find_table(grid, link.columns) or find_table(grid, link.columns, partial=True)
    if table is None:
        raise no_table(grid)
    if table.rows and not table.is_whole:
        reader.notices += no_table(grid).problems
    return table
