"""A submission's files gathered into memory, to be sent to a machine that cannot see this one's disk."""

from contextlib import suppress

from pmtaudit.files.folders import Folder, MemoryFolder, inside
from pmtaudit.formats.delivery_files import own_files
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission
from pmtaudit.formats.registry import is_of_format
from pmtaudit.language.problems import InputError


def packed(source: Input) -> Input | None:
    """None if the files cannot be read."""
    folder = source.folder
    try:
        files = {source.entry: folder.read(source.entry)} if source.entry else _delivery_files(folder)
        if _may_name_files(source.entry or "", files):
            submission = read_submission(source)
            files |= submission.files
            for photo in (
                photo for hole in submission.record.boreholes for test in hole.tests for photo in test.photos
            ):
                with suppress(InputError):
                    if name := inside(photo):
                        files[name] = folder.read(name)
    except Exception:  # whatever it is, the audit will meet it too and report it
        return None
    return Input(source.path, MemoryFolder(files, folder.shown("")), source.entry)


def _delivery_files(folder: Folder) -> dict[str, bytes]:
    """Every name, since an index is held against them, but only the XML's bytes. Reading adds the PDFs it uses."""
    xml = {file.name for file in own_files(folder)}
    return {
        name: folder.read(name) if name in xml else b""
        for name in folder.names()
        if name in xml or not name.lower().endswith(".xml")
    }


def _may_name_files(entry: str, files: dict[str, bytes]) -> bool:
    if entry.lower().endswith(".json"):
        return any(mark in files[entry] for mark in (b'"file"', b'"photos"', b"\x00"))
    return not entry or is_of_format(entry, "excel")
