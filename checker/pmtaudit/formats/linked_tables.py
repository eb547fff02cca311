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
    is_pdf,
    open_document,
    read_grids,
    sheet_named,
    sheets_document,
    with_remedy,
)
from pmtaudit.formats.tables.series.readings import table_readings
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.formats.tables.table import no_table
from pmtaudit.formats.tables.taking import account_for, take_test
from pmtaudit.formats.workbook.additions import additions_to
from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.record.readings import Columns, Readings
from pmtaudit.record.submission import Draft, Places
from pmtaudit.record.validation import listed_in, validated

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


@dataclass
class _Linker:
    draft: Draft
    reader: Reader
    places: Places
    workbook: list[Grid]
    links: dict[str, list[_Link]] = field(default_factory=dict)

    def add(self, pointer: str, hole: object, test: dict[str, Any]) -> None:
        given, at = test["readings"], f"{pointer}/readings"
        link = validated(Readings, given, lambda inner: self.places(f"{at}{inner}"))
        test["readings"] = kept = {
            key: value for key, value in given.items() if key not in ("file", "sheet", "columns")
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
        depth = test.get("depth_m")
        place = Place(None if hole is None else str(hole), depth if isinstance(depth, int | float) else None)
        sheet = link.sheet if is_sheet_named else None
        self.links.setdefault(name, []).append(_Link(pointer, test, place, kept, link.columns, sheet))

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
        account_for(document, tests, self.reader.notices, self.draft.unread)
        for link, recipient in taken:
            add_results(link.test, [recipient.results], link.pointer, self.draft, self.places)

    def _open(self, name: str, links: list[_Link]) -> tuple[Document, list[Grid]]:
        if name != _WORKBOOK and is_pdf(self.reader.read(name), name):
            return open_document(self.reader, name, links[0].columns), []
        grids = self.workbook if name == _WORKBOOK else read_grids(self.reader, name)
        mappings: dict[str | None, Columns | None] = {}
        for link in links:
            try:
                mappings[self._sheet_of(link, grids)] = link.columns
            except InputError:
                continue  # it is told when the test's turn comes
        if name == _WORKBOOK:
            grids_read = [grid for grid in grids if grid.sheet in mappings]
            return sheets_document(grids_read, lambda grid: mappings[grid.sheet], partial=True), grids
        return sheets_document(grids, lambda grid: mappings.get(grid.sheet, mappings.get(None))), grids

    def _sheet_of(self, link: _Link, grids: list[Grid]) -> str | None:
        """None where the test names none, or the file has no sheets."""
        if link.sheet is None or not grids or grids[0].sheet is None:
            return None
        where = self.places(f"{link.pointer}/readings/sheet") if grids is self.workbook else Location(grids[0].file)
        return sheet_named(grids, link.sheet, where).sheet

    def _part_of(self, link: _Link, document: Document, grids: list[Grid]) -> Part:
        """Of several tables, the one whose titles give the test's depth."""
        sheet = self._sheet_of(link, grids)
        parts = [part for part in document.parts if part.name == sheet] if sheet else document.tests()
        is_blank_form = grids is self.workbook and any(part.table for part in parts)
        if not (is_blank_form or any(part.has_readings for part in parts)):
            if empty := next((part.table for part in parts if part.table), None):
                raise InputError("no-rows", empty.grid.place(empty.header_row, 0))
            own = next((grid for grid in grids if sheet and grid.sheet == sheet), None)
            raise no_table(own) if own else document.no_table or InputError("no-tests", self.places(link.pointer))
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
        found = table_readings(table, _apparatus(probe, link.kept), self.reader.notices)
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
    for pointer, hole, test in _linking_tests(draft.data):
        try:
            linker.add(pointer, hole, test)
        except InputError as error:
            draft.faults += error.problems
            test["readings"] = {}
    for name, links in linker.links.items():
        try:
            linker.read(name, links)
        except InputError as error:
            draft.faults += error.problems
    return replace(draft, locate=places)


def _linking_tests(data: object) -> Iterator[tuple[str, object, dict[str, Any]]]:
    """Each with its pointer and its hole's id."""
    for hole, borehole in enumerate(listed_in(data, "boreholes")):
        for index, test in enumerate(listed_in(borehole, "tests")):
            given = test.get("readings") if isinstance(test, dict) else None
            if isinstance(given, dict) and (given.get("file") or given.get("sheet")):
                yield f"/boreholes/{hole}/tests/{index}", borehole.get("id"), test


def _probe_of(data: object, test: dict[str, Any]) -> dict[str, Any]:
    probes = [probe for probe in listed_in(data, "probes") if isinstance(probe, dict)]
    return next((probe for probe in probes if len(probes) == 1 or str(probe.get("id")) == str(test.get("probe"))), {})


def _apparatus(probe: dict[str, Any], readings: dict[str, Any]) -> Apparatus:
    kinds = [each.get("kind") for each in listed_in(probe, "calibrations") if isinstance(each, dict)]
    # With only one of the two, correcting afresh would leave the curve short of the sheet's own.
    is_calibrated = {"membrane", "compliance"} <= set(kinds) and readings.get("corrected") is not True
    return Apparatus(is_calibrated, not is_no_value(probe.get("standpipe_area_cm2")))
