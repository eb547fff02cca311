"""From the paths that a user gives to the submissions in them."""

import os
import posixpath
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, Folder, ZipFolder, subfolder
from pmtaudit.language.problems import InputError
from pmtaudit.parsing.decoding import decode

DELIVERY_FILE = re.compile(r"(^|/)(BED|TS)\d*\.XML$", re.IGNORECASE)
_DELIVERY_ROOT = re.compile(r"(?:(.*)/)?(?:DATA/BED\d*|TEST/(?:[^/]+/){0,2}TS\d*)\.XML", re.IGNORECASE)
LOGGER_SUFFIXES = (".csv", ".tsv", ".txt", ".dat")


@dataclass(frozen=True)
class Input:
    """One submission: the file `entry` in `folder` or, with no entry, the delivery that the folder is."""

    path: str
    folder: Folder
    entry: str | None

    @property
    def size(self) -> int:
        """Bytes of a file on disk, as a measure of the work in it."""
        on_disk = isinstance(self.folder, DiskFolder) and os.path.isfile(self.path)  # noqa: PTH113
        return Path(self.path).stat().st_size if on_disk else 0


def inputs_at(paths: Iterable[str | os.PathLike[str]]) -> Iterator[Input]:
    """Each file as it is named, and whatever a search of each folder finds. Nothing comes twice."""
    seen = set()
    for given in (os.fspath(path) for path in paths):
        path = Path(given)
        if os.path.isdir(given):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            # A folder with nothing in it is itself the input, so that it is refused by name.
            found = search(DiskFolder(path), given) or [Input(given, DiskFolder(path), None)]
        else:
            # A file named outright may be a link to anywhere.
            real = Path(os.path.realpath(given)) if os.path.islink(given) else path  # noqa: PTH114
            found = [Input(given, DiskFolder(real.parent), real.name)]
        for source in found:
            if (identity := os.path.normcase(os.path.realpath(source.path))) not in seen:
                seen.add(identity)
                yield source


def search(folder: Folder, path: str) -> list[Input]:
    """The submissions in a folder. A file that may be one is kept, so that a broken one is not passed over."""
    names = [name for name in folder.names() if not posixpath.basename(name).startswith((".", "~$"))]
    roots = {match[1] or "" for name in names if (match := _DELIVERY_ROOT.fullmatch(name))}
    loose = [name for name in names if DELIVERY_FILE.search(name) and not _DELIVERY_ROOT.fullmatch(name)]
    roots |= {posixpath.dirname(name) for name in loose if not any(_within(name, root) for root in roots)}
    found = [Input(folder.shown(root) if root else path, subfolder(folder, root), None) for root in roots]
    for name in names:
        claimed = name.lower().endswith(".xml") and (
            DELIVERY_FILE.search(name) or any(_within(name, root) for root in roots)
        )
        if not claimed and _may_be_submission(folder, name):
            parent, entry = posixpath.split(name)
            found.append(Input(folder.shown(name), subfolder(folder, parent), entry))
    return sorted(found, key=lambda source: source.path)


def _within(name: str, root: str) -> bool:
    return not root or name.startswith(root + "/")


def _may_be_submission(folder: Folder, name: str) -> bool:
    suffix = posixpath.splitext(name)[1].lower()
    try:
        if suffix == ".json":
            return _may_be_record(folder.read(name), name)
        if suffix == ".xml":
            return bool(re.search("<孔内(水平)?載荷試験データシート情報", decode(folder.read(name), name, [])[:2000]))
        if suffix == ".zip":
            return not isinstance(folder, ZipFolder) and _may_hold_submission(ZipFolder(folder.read(name), name))
        if suffix in (".xlsx", ".xlsm", ".xls"):
            return _may_be_workbook(folder.read(name), name)
    except InputError:
        return suffix != ".xml"
    return suffix == ".ags"


def _may_be_record(data: bytes, name: str) -> bool:
    if b'"pmtaudit/' in data[:200]:
        return True
    text = decode(data, name, [])
    if re.search(r'"format"\s*:\s*"pmtaudit-|"\$schema"', text[:1000]):
        return False
    return bool(re.search(r'"(pmtaudit/\d|boreholes|probes|assessments)', text)) or not text.rstrip().endswith(
        ("}", "]")
    )


def _may_hold_submission(archive: ZipFolder) -> bool:
    return any(name.lower().endswith(".zip") for name in archive.names()) or bool(search(archive, ""))


def _may_be_workbook(data: bytes, name: str) -> bool:
    """Ours has marker cells. Other spreadsheets are logger files, which a record refers to."""
    if not data.startswith(b"PK"):
        return b"pmtaudit:" in data or "pmtaudit:".encode("utf-16-le") in data or b"W\x00o\x00r\x00k" not in data
    archive = ZipFolder(data, name)
    texts = [part for part in archive.names() if re.fullmatch(r"xl/(sharedStrings|worksheets/sheet[12])\.xml", part)]
    return any(b"pmtaudit:" in archive.read(part, "unpacked-megabytes") for part in texts)
