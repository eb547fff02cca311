"""Compiled templates, kept between runs in the user's cache folder. Any fault there only means compiling again."""

import hashlib
import os
import stat
import sys
import tempfile
from contextlib import suppress
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

import jinja2
from jinja2.bccache import Bucket, BytecodeCache
from platformdirs import user_cache_path

from pmtaudit.language.words import Language

DIGEST_BYTES = hashlib.sha256().digest_size


def compiled_in() -> list[Traversable]:
    """Jinja works out `"pass"|choice` while it compiles, so a compiled template depends on our filters and words."""
    folders = files("pmtaudit.language"), files("pmtaudit.templates") / "messages"
    found = (file for folder in folders for file in folder.iterdir() if file.name.endswith((".py", ".yaml")))
    return sorted(found, key=lambda file: file.name)


class TemplateCache(BytecodeCache):
    """A file holds a digest and then Jinja's bytecode. Jinja itself notices a change to the template's source."""

    def __init__(self, language: Language) -> None:
        # Installs do not share files, so that they do not keep replacing each other's.
        self._owner = ascii((__file__, sys.implementation.cache_tag, language))
        self._made_with = hashlib.sha256(jinja2.__version__.encode())
        for file in compiled_in():
            self._made_with.update(file.read_bytes())

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, RuntimeError), self._path(bucket).open("rb") as stream:
            if _is_private(os.fstat(stream.fileno())):
                digest, bytecode = stream.read(DIGEST_BYTES), stream.read()
                if digest == self._digest(bytecode):
                    bucket.bytecode_from_string(bytecode)

    def dump_bytecode(self, bucket: Bucket) -> None:
        bytecode = bucket.bytecode_to_string()
        with suppress(OSError, RuntimeError):
            _write_privately(self._path(bucket), self._digest(bytecode) + bytecode)

    def _path(self, bucket: Bucket) -> Path:
        """RuntimeError for a user who has no home."""
        name = hashlib.sha256(f"{self._owner} {bucket.key}".encode()).hexdigest()[:32]
        return user_cache_path("pmtaudit", appauthor=False) / "templates" / name

    def _digest(self, bytecode: bytes) -> bytes:
        """It differs if the bytecode is damaged, or was made with other filters, words or Jinja."""
        digest = self._made_with.copy()
        digest.update(bytecode)
        return digest.digest()


def _is_private(file: os.stat_result) -> bool:
    """What is loaded is run, so nobody else may have written it. Windows keeps the user's folder private itself."""
    if sys.platform == "win32":
        return True
    return file.st_uid == os.geteuid() and not file.st_mode & (stat.S_IWGRP | stat.S_IWOTH)


def _write_privately(path: Path, data: bytes) -> None:
    """The file takes its name once it is whole, since another process may be reading it."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    descriptor, partial = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(descriptor, "wb") as stream:
            stream.write(data)
        Path(partial).replace(path)
    finally:
        Path(partial).unlink(missing_ok=True)
