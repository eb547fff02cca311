"""Writing a file whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from pmtaudit.language.problems import InputError, Location
from pmtaudit.language.words import storable


@contextmanager
def saving(path: Path) -> Iterator[BinaryIO]:
    """The file takes its name only once it is complete. Until then an earlier one is left as it was."""
    partial = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        if path.exists() and not path.is_file():  # a device or a pipe, which cannot be replaced
            with path.open("wb") as stream:
                yield stream
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with partial.open("xb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError("cannot-write", Location(storable(path.as_posix())), reason=error.strerror) from None


def save(path: Path, data: bytes) -> None:
    with saving(path) as stream:
        stream.write(data)
