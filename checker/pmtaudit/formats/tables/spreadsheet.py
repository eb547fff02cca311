"""The sheets of an .xlsx, .xls or .ods file as grids."""

from collections.abc import Iterator

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.office.ods import CONTENT, ods_sheets
from pmtaudit.formats.tables.office.package import Package
from pmtaudit.formats.tables.office.sheet import Sheet
from pmtaudit.formats.tables.office.xls import xls_sheets
from pmtaudit.formats.tables.office.xlsx import xlsx_sheets
from pmtaudit.language.problems import InputError, Location

_OLD_FORMAT = b"\xd0\xcf\x11\xe0"


def is_spreadsheet(data: bytes) -> bool:
    return data.startswith((b"PK", _OLD_FORMAT))


def read_sheets(data: bytes, file: str) -> list[Grid]:
    if not data:
        raise InputError("empty-file", Location(file))
    if not is_spreadsheet(data):
        raise InputError("not-a-workbook", Location(file))
    try:
        return [sheet.as_grid(file) for sheet in _sheets(data, file)]
    except (InputError, ImportError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # the libraries fail in many ways on damaged files, and a Rust panic is no Exception
        raise InputError("broken-workbook", Location(file)) from None


def _sheets(data: bytes, file: str) -> Iterator[Sheet]:
    if data.startswith(_OLD_FORMAT):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("encrypted", Location(file))
        return xls_sheets(data, Location(file))
    package = Package(data, file)
    if b"encryption-data" in package.read("META-INF/manifest.xml"):
        raise InputError("encrypted", Location(file))
    return ods_sheets(package) if CONTENT in package.names else xlsx_sheets(package, data)
