"""A folder as a clean checkout of it would be: only the files that git tracks."""

import os
import subprocess
from bisect import bisect_left
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pmtaudit.files.folders import DiskFolder, match_name
from pmtaudit.language.problems import InputError, Location

# Git sets these for a hook. They hold for the folder that the hook starts in, and mislead git in any other.
REPOSITORY_VARIABLES = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE")


@dataclass(frozen=True)
class TrackedFolder(DiskFolder):
    tracked: list[str]  # sorted

    @classmethod
    def at(cls, path: str) -> "TrackedFolder":
        try:
            listing = _git("ls-files", "-z", "--recurse-submodules", folder=path, environment=_environment_for(path))
        except OSError as error:
            raise InputError("not-tracked", Location(path), reason=f"{error.strerror}: {error.filename}") from None
        except subprocess.CalledProcessError as error:
            reason = error.stderr.decode(errors="replace").strip()
            raise InputError("not-tracked", Location(path), reason=reason) from None
        names = {name for name in listing.split("\0") if name}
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


def _git(*arguments: str, folder: str, environment: Mapping[str, str]) -> str:
    done = subprocess.run(["git", *arguments], cwd=folder, env=environment, capture_output=True, check=True)
    return os.fsdecode(done.stdout).removesuffix("\n")


def _environment_for(folder: str) -> dict[str, str]:
    """One in which git, started in `folder`, lists what is about to be committed there."""
    plain = {name: value for name, value in os.environ.items() if name not in REPOSITORY_VARIABLES}
    if not any(name in os.environ for name in REPOSITORY_VARIABLES):
        return plain
    top = Path(_git("rev-parse", "--show-toplevel", folder=".", environment=os.environ)).resolve()
    if not _is_in_work_tree(Path(folder).resolve(), top):
        return plain
    git_dir = _git("rev-parse", "--absolute-git-dir", folder=".", environment=os.environ)
    # `commit -a` has an index of its own. Git takes its path from the top of the work tree, so it can stay as it is.
    return os.environ | {"GIT_DIR": git_dir, "GIT_WORK_TREE": str(top)}


def _is_in_work_tree(folder: Path, top: Path) -> bool:
    """And not in a submodule or another repository within it."""
    beneath_top = (each for each in (folder, *folder.parents) if top in each.parents)
    return folder.is_relative_to(top) and not any((each / ".git").exists() for each in beneath_top)


def _in_dot_folder(name: str) -> bool:
    return any(part.startswith(".") for part in name.split("/")[:-1])
