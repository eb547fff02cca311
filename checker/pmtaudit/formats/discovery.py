"""From the paths that a user gives to the submissions in them."""

import os
import posixpath
import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, Folder, ZipFolder, subfolder
from pmtaudit.formats.delivery_files import deliveries_in, visible
from pmtaudit.formats.registry import Sighting, format_of, suffix_of
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import storable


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
        sighting = _sighting(folder, name)
        if sighting is Sighting.SUBMISSION or (sighting is Sighting.DAMAGED and not _is_enclosure(name, deliveries)):
            found.append(_file_input(folder, name))
        passed_over += sighting is Sighting.OTHER_SITE_DATA
    if found and passed_over and notices is not None:
        notices.append(Problem("passed-over", Location(storable(path)), {"count": passed_over}))
    return sorted(found, key=lambda source: source.path)


def _file_input(folder: Folder, name: str) -> Input:
    parent, entry = posixpath.split(name)
    return Input(folder.shown(name), subfolder(folder, parent), entry)


def _is_enclosure(name: str, roots: Container[str]) -> bool:
    """One of the documents that a delivery carries in its own folders."""
    return any(name[: found.start()] in roots for found in re.finditer(r"(?i)(^|/)(TEST|OTHRS)(?=/)", name))


def _sighting(folder: Folder, name: str) -> Sighting:
    known = format_of(name)
    try:
        if known and known.sight:
            return known.sight(folder, name)
        if suffix_of(name) == ".zip" and not isinstance(folder, ZipFolder):
            return _sighting_of_archive(ZipFolder(folder.read(name), name))
    except InputError:
        return Sighting.DAMAGED
    return Sighting.UNRELATED


def _sighting_of_archive(archive: ZipFolder) -> Sighting:
    """A zip within a zip is never opened, so it may hold anything."""
    may_hold_test = any(suffix_of(name) == ".zip" for name in archive.names()) or search(archive, "")
    return Sighting.SUBMISSION if may_hold_test else Sighting.OTHER_SITE_DATA
