"""A job's files, and the tables of readings that are found in them."""

import posixpath
from collections import Counter
from dataclasses import dataclass, field

from pmtaudit.files.folders import MemoryFolder, Reader
from pmtaudit.files.memory import Memory
from pmtaudit.formats.registry import is_of_format, suffix_of
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.remembered import document_of, grids_of, readings_of
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.formats.workbook.pages import is_workbook
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.record.submission import FoundReadings
from pmtaudit.service.workbench.job import Job, Sheet

PICTURES = (".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".webp")
# A person makes one small change after another, and a worker process is used again for as long as it is free.
MEMORY = Memory()


def is_field_sheet(name: str) -> bool:
    return is_of_format(name, "table") or is_of_format(name, "excel")


def is_litter(name: str) -> bool:
    """What the system or Excel leaves in a folder, unseen by whoever drops it."""
    own = posixpath.basename(name).lower()
    return own.startswith((".", "~$")) or own in ("thumbs.db", "desktop.ini")


def is_picture(name: str) -> bool:
    return suffix_of(name) in PICTURES


@dataclass(frozen=True)
class Work:
    """All that another process needs."""

    job: Job
    files: dict[str, bytes]


@dataclass(frozen=True)
class FoundTable:
    """`number` counts from 1 on its sheet. It has `readings`, or else `faults`."""

    sheet: Sheet
    number: int
    part: Part
    readings: FoundReadings | None
    faults: list[Problem]


@dataclass
class OpenedFile:
    """`faults` say why it has no table at all."""

    name: str
    grids: list[Grid] = field(default_factory=list)
    document: Document = field(default_factory=Document)
    tables: list[FoundTable] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)

    @property
    def sheets(self) -> list[Sheet]:
        return [Sheet(self.name, grid.sheet) for grid in self.grids] or [Sheet(self.name)]


def open_files(work: Work) -> list[OpenedFile]:
    return [open_file(work, name) for name in work.files if is_field_sheet(name)]


def open_file(work: Work, name: str) -> OpenedFile:
    """Its refusal is remembered too, since that may have taken as long as reading it."""
    key = "opened", name, work.files[name], *work.job.mappings(name).items()
    return MEMORY.of(key, lambda: _opened(work, name))


def _opened(work: Work, name: str) -> OpenedFile:
    reader, opened = Reader(MemoryFolder(work.files), memory=MEMORY), OpenedFile(name)
    try:
        grids = grids_of(reader, name)
        if is_workbook(grids):
            raise InputError.of([Problem("already-a-submission", Location(name), topic="workbench")])
        opened.grids = grids
        opened.document = document = document_of(reader, name, grids, work.job.mappings(name))
        if not document.tests():
            raise document.no_table or InputError("no-tests", Location(name))
    except InputError as error:
        opened.faults = error.problems
        return opened
    counts, tests = Counter[Sheet](), document.tests()
    for part in document.parts if grids and grids[0].sheet is not None else tests:
        sheet = Sheet(name, part.where.sheet if grids else None)
        counts[sheet] += 1
        # A person who has corrected a hidden sheet, or one that passed for a calibration, takes it for a test.
        if part in tests or (part.has_readings and work.job.layout_of(sheet)):
            opened.tables.append(_table(reader, sheet, counts[sheet], part))
    return opened


def _table(reader: Reader, sheet: Sheet, number: int, part: Part) -> FoundTable:
    try:
        return FoundTable(sheet, number, part, readings_of(reader, part, Apparatus()), [])
    except InputError as error:
        return FoundTable(sheet, number, part, None, error.problems)
