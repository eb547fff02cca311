"""An Excel or .ods file: pmtaudit's workbook if it has the marker cells, or else a table that stands alone."""

import re

from pmtaudit.files.folders import Folder, Reader, ZipFolder
from pmtaudit.formats.known.table import read_table
from pmtaudit.formats.probe_size import ProbeSize
from pmtaudit.formats.registry import Format, Sighting, register
from pmtaudit.record.submission import Draft

_MARKER = "pmtaudit:"
_PARTS_WITH_MARKERS = re.compile(r"xl/(sharedStrings|worksheets/sheet[12])\.xml")
_XLS_STREAM = "Work".encode("utf-16-le")  # the start of "Workbook", which every .xls file names


def _read(reader: Reader, name: str, probe: ProbeSize) -> Draft:
    from pmtaudit.formats.linked_tables import link_tables
    from pmtaudit.formats.tables.spreadsheet import read_sheets
    from pmtaudit.formats.workbook.pages import is_workbook
    from pmtaudit.formats.workbook.reader import read_workbook

    grids = read_sheets(reader.read(name), reader.folder.shown(name))
    if is_workbook(grids):
        return link_tables(read_workbook(grids, reader.notices), reader, grids)
    return read_table(reader, name, probe)


def _sight(folder: Folder, name: str) -> Sighting:
    """A spreadsheet without markers is taken for a logger's file, which a record refers to."""
    data = folder.read(name)
    if data.startswith(b"PK"):
        archive = ZipFolder(data, name)
        parts = filter(_PARTS_WITH_MARKERS.fullmatch, archive.names())
        is_marked = any(_MARKER.encode() in archive.read(part, "unpacked-megabytes") for part in parts)
        return Sighting.SUBMISSION if is_marked else Sighting.UNRELATED
    if _MARKER.encode() in data or _MARKER.encode("utf-16-le") in data:
        return Sighting.SUBMISSION
    return Sighting.UNRELATED if _XLS_STREAM in data else Sighting.DAMAGED


register(Format("excel", (".xlsx", ".xlsm", ".xls", ".ods"), _read, _sight))
