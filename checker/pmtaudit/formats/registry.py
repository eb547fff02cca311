"""The formats that can be read. Each module of `known/` registers one, so nothing else lists suffixes."""

import importlib
import pkgutil
import posixpath
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from pmtaudit.files.folders import Folder, Reader
from pmtaudit.formats import known
from pmtaudit.formats.probe_size import ProbeSize
from pmtaudit.record.submission import Draft


class Sighting(Enum):
    """What a file looks like to a search of its folder, which does not read it in full."""

    SUBMISSION = auto()
    DAMAGED = auto()  # kept, so that it is refused by name and not passed over
    OTHER_SITE_DATA = auto()  # passed over, and counted
    UNRELATED = auto()


@dataclass(frozen=True)
class Format:
    """`read` takes a file's name within the reader's folder.

    A format without `sight` is read only when its file is named outright.
    """

    name: str
    suffixes: tuple[str, ...]
    read: Callable[[Reader, str, ProbeSize], Draft]
    sight: Callable[[Folder, str], Sighting] | None = None


_BY_SUFFIX: dict[str, Format] = {}


def register(new: Format) -> None:
    if taken := sorted(_BY_SUFFIX.keys() & set(new.suffixes)):
        raise ValueError(f"{new.name} claims {', '.join(taken)}, which another format reads")
    _BY_SUFFIX.update(dict.fromkeys(new.suffixes, new))


def suffix_of(file: str) -> str:
    return posixpath.splitext(file)[1].lower()


def format_of(file: str) -> Format | None:
    _import_known_formats()
    return _BY_SUFFIX.get(suffix_of(file))


def is_of_format(file: str, name: str) -> bool:
    found = format_of(file)
    return found is not None and found.name == name


@cache
def _import_known_formats() -> None:
    for module in pkgutil.iter_modules(known.__path__):
        importlib.import_module(f"{known.__name__}.{module.name}")
