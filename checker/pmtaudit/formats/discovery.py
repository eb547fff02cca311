"""From the paths that a user gives to the submissions in them."""

import os
import posixpath
import re
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, Folder, Selection, ZipFolder, subfolder
from pmtaudit.formats.delivery_files import DeliveryFile, deliveries_in, visible
from pmtaudit.formats.delivery_jobs import Job, jobs_among
from pmtaudit.formats.registry import Sighting, format_of, suffix_of
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import storable

_NO_SLASHES = str.maketrans("/\\", "／＼")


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
    names = visible(folder.names())
    deliveries = deliveries_in(folder, names)
    jobs = [job for root, files in deliveries.items() for job in _job_inputs(folder, path, root, files)]
    found = [job for job in jobs if job]
    passed_over = len(jobs) - len(found)
    for name in names:
        sighting = _sighting(folder, name)
        if sighting is Sighting.SUBMISSION or (sighting is Sighting.DAMAGED and not _is_enclosure(name, deliveries)):
            found.append(_file_input(folder, name))
        passed_over += sighting is Sighting.OTHER_SITE_DATA
    if found and passed_over and notices is not None:
        notices.append(Problem("passed-over", Location(storable(path)), {"count": passed_over}))
    return sorted(found, key=lambda source: source.path)


def _job_inputs(folder: Folder, path: str, root: str, files: list[DeliveryFile]) -> Iterator[Input | None]:
    """What looks like one delivery, as an input for each job in it. None stands for a job without a test."""
    jobs = jobs_among(files)
    for job in jobs or [Job("", files)]:
        first = job.files[0].name
        if not any(file.may_hold_test for file in job.files):
            yield None
        elif root == first or (jobs and len(job.files) == 1):
            yield _file_input(folder, first)
        elif jobs:
            yield _selected_input(folder, path, job)
        else:
            yield Input(folder.shown(root) if root else path, subfolder(folder, root), None)


def _selected_input(folder: Folder, path: str, job: Job) -> Input:
    """A job has no folder of its own, so it is called by the one that it shares, and by its name."""
    shared = posixpath.commonpath([posixpath.dirname(file.name) for file in job.files])
    names = tuple(file.name.removeprefix(f"{shared}/") for file in job.files)
    name = (job.name or names[0]).translate(_NO_SLASHES)
    return Input(
        f"{folder.shown(shared) if shared else path} ({name})", Selection(subfolder(folder, shared), names), None
    )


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
