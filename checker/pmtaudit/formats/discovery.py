"""From the paths that a user gives to the submissions in them."""

import os
import posixpath
import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, Folder, ZipFolder, subfolder
from pmtaudit.formats.delivery_files import deliveries_in, visible
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import storable
from pmtaudit.parsing.decoding import decode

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


def inputs_at(
    paths: Iterable[str | os.PathLike[str]],
    notices: list[Problem] | None = None,
    folder_at: Callable[[str], Folder] = lambda path: DiskFolder(Path(path)),
) -> Iterator[Input]:
    """Each file as it is named, and whatever a search of each folder finds. Nothing comes twice.

    `notices` is told how many jobs and files each search passed over.
    """
    seen = set()
    for given in (os.fspath(path) for path in paths):
        path = Path(given)
        if os.path.isdir(given):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
            # A folder with nothing in it is itself the input, so that it is refused by name.
            folder = folder_at(given)
            found = search(folder, given, notices) or [Input(given, folder, None)]
        else:
            # A file named outright may be a link to anywhere.
            real = Path(os.path.realpath(given)) if os.path.islink(given) else path  # noqa: PTH114
            found = [Input(given, DiskFolder(real.parent), real.name)]
        for source in found:
            if (identity := os.path.normcase(os.path.realpath(source.path))) not in seen:
                seen.add(identity)
                yield source


def tracked_inputs(paths: list[str], notices: list[Problem]) -> Iterable[Input]:
    """The same, among the files that git tracks. With no path, a repository may hold no submission yet."""
    from pmtaudit.files.tracked import TrackedFolder

    return inputs_at(paths, notices, TrackedFolder.at) if paths else search(TrackedFolder.at("."), ".", notices)


def search(folder: Folder, path: str, notices: list[Problem] | None = None) -> list[Input]:
    """The submissions in a folder. A file that may be one is kept, so that a broken one is not passed over."""
    names, found, passed_over = visible(folder.names()), [], 0
    deliveries = deliveries_in(folder, names)
    for root, files in deliveries.items():
        if not any(file.may_hold_test for file in files):
            passed_over += 1
        elif root == files[0].name:
            found.append(_file_input(folder, root))
        else:
            found.append(Input(folder.shown(root) if root else path, subfolder(folder, root), None))
    for name in names:
        if may_be := _may_be_submission(folder, name, is_enclosure=_is_enclosure(name, deliveries)):
            found.append(_file_input(folder, name))
        passed_over += may_be is False
    if found and passed_over and notices is not None:
        notices.append(Problem("passed-over", Location(storable(path)), {"count": passed_over}))
    return sorted(found, key=lambda source: source.path)


def _file_input(folder: Folder, name: str) -> Input:
    parent, entry = posixpath.split(name)
    return Input(folder.shown(name), subfolder(folder, parent), entry)


def _is_enclosure(name: str, roots: Container[str]) -> bool:
    """One of the documents that a delivery carries in its own folders."""
    return any(name[: found.start()] in roots for found in re.finditer(r"(?i)(^|/)(TEST|OTHRS)(?=/)", name))


def _may_be_submission(folder: Folder, name: str, *, is_enclosure: bool) -> bool | None:
    """False for site data without a pressuremeter test, and None for what is no site data at all."""
    suffix = posixpath.splitext(name)[1].lower()
    try:
        if suffix == ".json":
            return _may_be_record(folder.read(name), name) or None
        if suffix == ".ags":
            return _may_hold_ags_test(folder.read(name), name)
        if suffix == ".zip" and not isinstance(folder, ZipFolder):
            return _may_hold_submission(ZipFolder(folder.read(name), name))
        if suffix in (".xlsx", ".xlsm", ".xls"):
            data = folder.read(name)
            return _is_workbook(data, name) or (_is_damaged_workbook(data) and not is_enclosure) or None
    except InputError:
        return not is_enclosure or None
    return None


def _may_hold_ags_test(data: bytes, name: str) -> bool:
    if re.search(rb"P(M[TM]|RT)[A-Z]_", data):
        return True
    text = decode(data, name, [])
    is_whole = text.rstrip().endswith('"') or text.endswith(("\n", "\r"))
    return bool(re.search(r"P(M[TM]|RT)[A-Z]_", text)) or not (is_whole and re.match(r"\W*(GROUP|\*\*)", text))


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


def _is_damaged_workbook(data: bytes) -> bool:
    return not data.startswith(b"PK") and b"W\x00o\x00r\x00k" not in data


def _is_workbook(data: bytes, name: str) -> bool:
    """Ours has marker cells. Other spreadsheets are logger files, which a record refers to."""
    if not data.startswith(b"PK"):
        return b"pmtaudit:" in data or "pmtaudit:".encode("utf-16-le") in data
    archive = ZipFolder(data, name)
    texts = [part for part in archive.names() if re.fullmatch(r"xl/(sharedStrings|worksheets/sheet[12])\.xml", part)]
    return any(b"pmtaudit:" in archive.read(part, "unpacked-megabytes") for part in texts)
