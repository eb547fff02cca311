"""A submission's files, on disk, in a zip or in memory. No name can reach outside its folder."""

import hashlib
import io
import os
import posixpath
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import Protocol, TypeVar

from pmtaudit.files.limits import LIMITS, MEGABYTE, enforce
from pmtaudit.files.memory import Memory
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import storable

ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError, RuntimeError)

T = TypeVar("T")


class Folder(Protocol):
    """Names are relative, with forward slashes."""

    def names(self) -> list[str]: ...

    def read(self, name: str) -> bytes: ...

    def shown(self, name: str) -> str:
        """The file's path as the user knows it."""


def inside(name: str) -> str | None:
    """A name as users write it, made plain; None if it would leave the folder."""
    name = posixpath.normpath(name.replace("\\", "/"))
    return None if name.startswith(("/", "../")) or name == ".." or re.search(r"^[A-Za-z]:|\x00", name) else name


def match_name(name: str, names: list[str]) -> str | None:
    """Records come from Windows, where case does not matter, and macOS, which splits accents."""

    def key(text: str) -> str:
        return unicodedata.normalize("NFC", text).lower()

    return name if name in names else next((known for known in names if key(known) == key(name)), None)


@dataclass(frozen=True)
class DiskFolder:
    root: Path

    def names(self) -> list[str]:
        found: list[str] = []
        for folder, folders, files in os.walk(self.root):
            folders[:] = [name for name in folders if not name.startswith(".")]
            found += [Path(folder, name).relative_to(self.root).as_posix() for name in files]
        return sorted(found)

    def read(self, name: str) -> bytes:
        path = self.root
        for part in name.split("/"):
            if not os.path.lexists(path / part) and path.is_dir():
                part = match_name(part, [child.name for child in path.iterdir()]) or part
            path /= part
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.root)):
            raise InputError("outside-folder", Location(self.shown(name)), name=excerpt(name))
        return read_file(path, self.shown(name))

    def shown(self, name: str) -> str:
        return storable((self.root / name).as_posix())

    def within(self, prefix: str) -> "DiskFolder":
        return DiskFolder(self.root / prefix)


def read_file(path: Path, shown: str) -> bytes:
    try:
        if not path.is_file():
            raise InputError("not-a-file" if path.exists() else "file-not-found", Location(shown))
        enforce("file-megabytes", path.stat().st_size / MEGABYTE, Location(shown))
        return path.read_bytes()
    except OSError as error:
        raise InputError("cannot-read", Location(shown), reason=error.strerror) from None


@dataclass(frozen=True)
class MemoryFolder:
    files: dict[str, bytes]
    root: str = ""

    def names(self) -> list[str]:
        return sorted(self.files)

    def read(self, name: str) -> bytes:
        known = match_name(name, list(self.files))
        if known is None:
            raise InputError("file-not-found", Location(self.shown(name)))
        enforce("file-megabytes", len(self.files[known]) / MEGABYTE, Location(self.shown(name)))
        return self.files[known]

    def shown(self, name: str) -> str:
        return PurePosixPath(self.root, name).as_posix()


@dataclass(frozen=True)
class SubFolder:
    parent: Folder
    prefix: str

    def names(self) -> list[str]:
        return [name[len(self.prefix) + 1 :] for name in self.parent.names() if name.startswith(self.prefix + "/")]

    def read(self, name: str) -> bytes:
        return self.parent.read(f"{self.prefix}/{name}")

    def shown(self, name: str) -> str:
        return self.parent.shown(posixpath.join(self.prefix, name))


@dataclass(frozen=True)
class Selection:
    """A folder that lists only some of its files."""

    parent: Folder
    chosen: tuple[str, ...]

    def names(self) -> list[str]:
        return sorted(self.chosen)

    def read(self, name: str) -> bytes:
        return self.parent.read(name)

    def shown(self, name: str) -> str:
        return self.parent.shown(name)


def subfolder(folder: Folder, prefix: str) -> Folder:
    if not prefix:
        return folder
    return folder.within(prefix) if isinstance(folder, DiskFolder) else SubFolder(folder, prefix)


class ZipFolder:
    """Members are read into memory when asked for. Nothing is ever unpacked to disk."""

    def __init__(self, data: bytes, shown: str) -> None:
        self._shown, self._unpacked, self._opened = shown, 0, set[str]()
        enforce("archive-files", data.count(b"PK\x01\x02"), Location(shown))
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except ZIP_FAULTS:
            raise InputError("broken-archive", Location(shown)) from None
        self._members = dict(self._listed())

    def _listed(self) -> Iterator[tuple[str, zipfile.ZipInfo]]:
        seen = set()
        for member in self._archive.infolist():
            name = inside(_member_name(member))
            if name is None:
                raise InputError("outside-folder", Location(self._shown), name=excerpt(member.filename))
            if member.orig_filename.endswith(("/", "\\")) or name.startswith("__MACOSX/"):
                continue
            if name in seen:
                raise InputError("repeated-file", Location(self._shown), name=excerpt(name))
            seen.add(name)
            yield name, member

    def names(self) -> list[str]:
        return sorted(self._members)

    def unpacked_megabytes(self) -> float:
        return sum(member.file_size for member in self._members.values()) / MEGABYTE

    def read(self, name: str, limit: str = "file-megabytes") -> bytes:
        where, known = Location(self.shown(name)), match_name(name, list(self._members))
        if known is None:
            raise InputError("file-not-found", where)
        member = self._members[known]
        self._unpacked += 0 if known in self._opened else member.file_size
        self._opened.add(known)
        enforce(limit, member.file_size / MEGABYTE, where)
        enforce("unpacked-megabytes", self._unpacked / MEGABYTE, Location(self._shown))
        if member.flag_bits & 1:
            raise InputError("encrypted", Location(self._shown))
        # Only deflate can be unpacked a bounded piece at a time.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise InputError("zip-method", where)
        try:
            with self._archive.open(member) as stream:
                return stream.read(min(member.file_size, LIMITS[limit] * MEGABYTE) + 1)
        except ZIP_FAULTS:
            raise InputError("broken-archive", where) from None

    def shown(self, name: str) -> str:
        return posixpath.normpath(f"{self._shown}/{name}")


def _member_name(member: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in CP932 without saying so."""
    if member.flag_bits & 0x800:
        return member.filename
    for encoding in ("utf-8", "cp932"):
        try:
            return member.orig_filename.encode("cp437").decode(encoding)
        except UnicodeError:
            continue
    return member.filename


@dataclass
class Reader:
    """A folder as a format sees it. It remembers what was read, for the hash, and gathers notices."""

    folder: Folder
    files: dict[str, bytes] = field(default_factory=dict)
    notices: list[Problem] = field(default_factory=list)
    memory: Memory | None = None

    def once(self, key: Hashable, work: "Callable[[Reader], T]") -> T:
        """With a `memory`, work that it holds is not done again, though its notices are given again."""
        if self.memory is None:
            return work(self)

        def with_notices() -> tuple[T, list[Problem]]:
            apart = Reader(self.folder, self.files)
            return work(apart), apart.notices

        result, notices = self.memory.of(key, with_notices)
        self.notices += notices
        return result

    def read(self, name: str) -> bytes:
        if name not in self.files:
            self.files[name] = self.folder.read(name)
            total = sum(map(len, self.files.values()))
            enforce("unpacked-megabytes", total / MEGABYTE, Location(self.folder.shown(name)))
        return self.files[name]


def content_hash(files: dict[str, bytes]) -> str:
    """One file's SHA-256 or, for several, that of their sorted SHA-256s, so that renaming changes nothing."""
    digests = sorted(hashlib.sha256(data).hexdigest() for data in files.values())
    return digests[0] if len(digests) == 1 else hashlib.sha256("".join(f"{d}\n" for d in digests).encode()).hexdigest()
