"""A folder as a clean checkout of it would be: only the files that git tracks."""

import os
import subprocess
from bisect import bisect_left
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, match_name
from pmtaudit.language.problems import InputError, Location


@dataclass(frozen=True)
class TrackedFolder(DiskFolder):
    tracked: list[str]  # sorted

    @classmethod
    def at(cls, path: str) -> "TrackedFolder":
        try:
            listing = subprocess.run(
                ["git", "ls-files", "-z", "--recurse-submodules"], cwd=path, capture_output=True, check=False
            )
        except OSError as error:
            raise InputError("not-tracked", Location(path), reason=f"{error.strerror}: {error.filename}") from None
        if listing.returncode:
            raise InputError("not-tracked", Location(path), reason=listing.stderr.decode(errors="replace").strip())
        names = {os.fsdecode(name) for name in listing.stdout.split(b"\0") if name}
        # One that is tracked but not here, as in a sparse checkout, stays listed, and is refused if it is needed.
        return cls(Path(path), sorted(name for name in names if not _in_dot_folder(name)))

    def names(self) -> list[str]:
        return self.tracked

    def read(self, name: str) -> bytes:
        data = super().read(name)
        if match_name(name, self.tracked) is None:
            raise InputError("file-not-added", Location(self.shown(name)))
        return data

    def within(self, prefix: str) -> "TrackedFolder":
        start, end = (bisect_left(self.tracked, prefix + mark) for mark in "/0")  # "0" sorts straight after "/"
        return TrackedFolder(self.root / prefix, [name[len(prefix) + 1 :] for name in self.tracked[start:end]])


def refuse_untracked(*files: str | Path | None) -> None:
    """Rule, review and schema files in the repository must be in the checkout too."""
    for file in (Path(name) for name in files if name and os.path.isfile(name)):  # noqa: PTH113
        if file.resolve().is_relative_to(Path.cwd().resolve()):
            TrackedFolder.at(file.parent.as_posix()).read(file.name)


def _in_dot_folder(name: str) -> bool:
    return any(part.startswith(".") for part in name.split("/")[:-1])
