"""Readings that a record's tests keep in a file beside it, or on a sheet of their workbook."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.files.folders import Reader, inside
from pmtaudit.formats.stated_results import add_results
from pmtaudit.formats.tables.around.place import Place
from pmtaudit.formats.tables.around.results import NEAR_M, Recipient
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.opening import (
    sheet_named,
    sheets_document,
    with_remedy,
)
from pmtaudit.formats.tables.remembered import document_of, grids_of, readings_of, results_around
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.formats.tables.table import Table, no_table
from pmtaudit.formats.tables.taking import take_test
from pmtaudit.formats.workbook.additions import additions_to
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.record.model import Borehole, Test, water_column_m
from pmtaudit.record.readings import Columns, Readings
from pmtaudit.record.submission import Draft, FoundReadings, Places
from pmtaudit.record.validation import listed_in, validated
from pmtinterpret.clause5.corrections import column_pressure

_WORKBOOK = ""  # in place of a file's name: the workbook that the record itself is


@dataclass
class _Link:
    """A test's reference to its readings. `kept` are the other fields of its `readings`."""

    pointer: str
    test: dict[str, Any]
    place: Place
    kept: dict[str, Any]
    columns: Columns | None
    sheet: str | None
    table: int | None
    borehole: dict[str, Any]


@dataclass
class _Linker:
    draft: Draft
    reader: Reader
    places: Places
    workbook: list[Grid]
    links: dict[str, list[_Link]] = field(default_factory=dict)

    def add(self, pointer: str, borehole: dict[str, Any], test: dict[str, Any]) -> None:
        given, at = test["readings"], f"{pointer}/readings"
        link = validated(Readings, given, lambda inner: self.places(f"{at}{inner}"))
        test["readings"] = kept = {
            key: value for key, value in given.items() if key not in ("file", "sheet", "table", "columns")
        }
        is_sheet_named = not is_no_value(link.sheet) or any(grid.sheet == link.sheet for grid in self.workbook)
        if not is_no_value(link.file):
            name = self._file_in_folder(link.file or "", self.places(f"{at}/file"))
        elif not is_sheet_named:  # both are only placeholders
            return
        elif self.workbook:
            name = _WORKBOOK
        else:
            raise InputError("field-missing", self.places(at), name="file")
        hole, depth = borehole.get("id"), test.get("depth_m")
        place = Place(None if hole is None else str(hole), depth if isinstance(depth, int | float) else None)
        sheet = link.sheet if is_sheet_named else None
        self.links.setdefault(name, []).append(
            _Link(pointer, test, place, kept, link.columns, sheet, link.table, borehole)
        )

    def _file_in_folder(self, given: str, where: Location) -> str:
        name = inside(given)
        if name is None:
            raise InputError("outside-folder", where, name=excerpt(given))
        try:
            self.reader.read(name)
        except InputError as error:
            if error.problems[0].code != "file-not-found":
                raise
            raise InputError("linked-file-not-found", where, name=excerpt(given)) from None
        return name

    def read(self, name: str, links: list[_Link]) -> None:
        """All the tests that name one file, so that what none of them uses can be told."""
        taken: list[tuple[_Link, Recipient]] = []
        document, grids = self._open(name, links)
        for link in links:
            try:
                with with_remedy("remedy-record"):
                    taken.append((link, self._take(link, document, grids)))
            except InputError as error:
                self.draft.faults += error.problems
                link.test["readings"] = {}
        tests = [recipient for _, recipient in taken]
        if name == _WORKBOOK:
            document = additions_to(grids, document)
        results, unread = results_around(self.reader, document, tests)
        self.draft.unread += unread
        for (link, _), stated in zip(taken, results, strict=True):
            add_results(link.test, [stated], link.pointer, self.draft, self.places)

    def _open(self, name: str, links: list[_Link]) -> tuple[Document, list[Grid]]:
        grids = self.workbook if name == _WORKBOOK else grids_of(self.reader, name)
        mappings: dict[str | None, Columns | None] = {}
        for link in links:
            try:
                mappings[self._sheet_of(link, grids)] = link.columns
            except InputError:
                continue  # it is told when the test's turn comes
        if name == _WORKBOOK:
            grids_read = [grid for grid in grids if grid.sheet in mappings]
            return sheets_document(grids_read, lambda grid: mappings[grid.sheet], partial=True), grids
        return document_of(self.reader, name, grids, mappings), grids

    def _sheet_of(self, link: _Link, grids: list[Grid]) -> str | None:
        """None where the test names none, or the file has no sheets."""
        if link.sheet is None or not grids or grids[0].sheet is None:
            return None
        where = self.places(f"{link.pointer}/readings/sheet") if grids is self.workbook else Location(grids[0].file)
        return sheet_named(grids, link.sheet, where).sheet

    def _part_of(self, link: _Link, document: Document, grids: list[Grid]) -> Part:
        """Of several tables, the one that it names by number, or whose titles give its depth."""
        sheet = self._sheet_of(link, grids)
        parts = [part for part in document.parts if part.name == sheet] if sheet else document.tests()
        is_blank_form = grids is self.workbook and any(part.table for part in parts)
        if not (is_blank_form or any(part.has_readings for part in parts)):
            if empty := next((part.table for part in parts if part.table), None):
                raise InputError("no-rows", empty.grid.place(empty.header_row, 0))
            own = next((grid for grid in grids if sheet and grid.sheet == sheet), None)
            raise no_table(own) if own else document.no_table or InputError("no-tests", self.places(link.pointer))
        if link.table:
            if link.table > len(parts):
                where = self.places(f"{link.pointer}/readings/table")
                raise InputError("no-such-table", where, number=link.table, count=len(parts))
            return parts[link.table - 1]
        if len(parts) == 1:
            return parts[0]
        placed = [(part, document.details_of(part).place) for part in parts]
        fitting = [part for part, place in placed if place.depth_m and not place.differs_from(link.place, NEAR_M)]
        if len(fitting) != 1 or link.place.depth_m is None:
            names = ", ".join(dict.fromkeys(part.name or str(part.where.sheet or part.where.line) for part in parts))
            raise InputError("which-sheet", Location(parts[0].where.file), sheets=excerpt(names))
        return fitting[0]

    def _take(self, link: _Link, document: Document, grids: list[Grid]) -> Recipient:
        part, probe = self._part_of(link, document, grids), _probe_of(self.draft.data, link.test)
        table, details = part.readable_table(), document.details_of(part)
        if table.rows and not table.is_whole:
            self.reader.notices += [replace(each, remedy="remedy-record") for each in no_table(table.grid).problems]
        self.reader.notices += _units_overruled(table)
        water = _water_pressure(link)
        found = readings_of(self.reader, part, _apparatus(probe, link, table, water))
        if found.data.get("effective") and water is not None and not link.kept.get("effective"):
            found = _at_the_wall(found, water)
        recipient = take_test(part, details, found, link.pointer, self.draft, self.places)
        own_level = {name: link.kept[name] for name in ("first_level_cm",) if name in link.kept}
        link.test["readings"] = link.kept | recipient.readings | own_level
        diameter = probe.get("diameter_mm")
        return replace(
            recipient,
            place=details.place.filled_from(link.place),
            probe_diameter_mm=diameter if isinstance(diameter, int | float) else recipient.probe_diameter_mm,
        )


def link_tables(draft: Draft, reader: Reader, grids: list[Grid]) -> Draft:
    """Puts the readings into the draft. `grids` are the sheets of the workbook that it was read from, if any."""
    places = draft.locate if isinstance(draft.locate, Places) else Places(draft.locate)
    linker = _Linker(draft, reader, places, grids, {_WORKBOOK: []} if grids else {})
    for pointer, borehole, test in _linking_tests(draft.data):
        try:
            linker.add(pointer, borehole, test)
        except InputError as error:
            draft.faults += error.problems
            test["readings"] = {}
    for name, links in linker.links.items():
        try:
            linker.read(name, links)
        except InputError as error:
            draft.faults += error.problems
    return replace(draft, locate=places)


def _linking_tests(data: object) -> Iterator[tuple[str, dict[str, Any], dict[str, Any]]]:
    """Each with its pointer and its hole."""
    for hole, borehole in enumerate(listed_in(data, "boreholes")):
        for index, test in enumerate(listed_in(borehole, "tests")):
            given = test.get("readings") if isinstance(test, dict) else None
            if isinstance(given, dict) and (given.get("file") or given.get("sheet")):
                yield f"/boreholes/{hole}/tests/{index}", borehole, test


def _probe_of(data: object, test: dict[str, Any]) -> dict[str, Any]:
    probes = [probe for probe in listed_in(data, "probes") if isinstance(probe, dict)]
    return next((probe for probe in probes if len(probes) == 1 or str(probe.get("id")) == str(test.get("probe"))), {})


def _apparatus(probe: dict[str, Any], link: _Link, table: Table, water_mpa: float | None) -> Apparatus:
    """A sheet's own corrected pressure gives way only where the record has all that it takes to work that out afresh.

    So adding a calibration never leaves a test with less than it had.
    """
    calibrations = [each for each in listed_in(probe, "calibrations") if isinstance(each, dict)]
    kinds = [each.get("kind") for each in calibrations]
    is_calibrated = {"membrane", "compliance"} <= set(kinds) and link.kept.get("corrected") is not True
    has_area = not is_no_value(probe.get("standpipe_area_cm2"))
    has_height = not (is_no_value(probe.get("medium")) or is_no_value(link.test.get("gauge_height_m")))
    gauge_at = probe.get("gauge_at")
    has_head = gauge_at == "probe" or (gauge_at == "surface" and (has_height or probe.get("medium") == "gas"))
    # Without the standpipe's area its levels give only the sheet's radii, which no calibration by volume can correct.
    has_scale = has_area or not table.columns("level") or any(each.get("radial_mm") for each in calibrations)
    pipes = [pipe for each in calibrations for pipe in listed_in(each, "pipes") if isinstance(pipe, dict)]
    if any(pipe.get("level_cm") for pipe in pipes) and is_no_value(probe.get("first_level_cm")):
        has_scale = False
    return Apparatus(is_calibrated and has_head and has_scale and water_mpa is not None, has_area)


def _water_pressure(link: _Link) -> float | None:
    """None where the record does not say, or says it so badly that it will be refused."""
    hole = {"id": "-", "inclination_deg": link.borehole.get("inclination_deg")}
    test = {"id": "-"} | {name: link.test.get(name) for name in ("depth_m", "water_level_m")}
    try:
        column = water_column_m(validated(Borehole, hole, Location), validated(Test, test, Location))
    except InputError:
        return None
    return None if column is None else column_pressure(column)


def _at_the_wall(found: FoundReadings, water_mpa: float) -> FoundReadings:
    """A record's p0 and ranges are wall pressures, whether the sheet or the calibrations corrected its readings."""
    wall = [round(pressure + water_mpa, 10) for pressure in found.data.get("pressure_mpa", ())]
    return replace(found, data=found.data | {"pressure_mpa": wall, "effective": False})


def _units_overruled(table: Table) -> Iterator[Problem]:
    for column, heading in table.headings.items():
        if heading.role and heading.overruled_unit:
            details: dict[str, object] = {"name": excerpt(heading.text), "unit": heading.unit}
            yield Problem("unit-overruled", table.grid.place(table.header_row, column), details)
