"""Writing to a terminal or a pipe that may not be UTF-8."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

import typer

from pmtaudit.engine.examination import message_of
from pmtaudit.language.problems import InputError, Problem
from pmtaudit.language.words import Language, Words
from pmtaudit.output.text import message_line

_IN_ASCII = {
    "≥": ">=",
    "≤": "<=",
    "†": "*",
    "–": "-",
    "→": "->",
    "ν": "nu",
    "φ": "phi",
    "δ": "delta",
    "η": "eta",
    "λ": "lambda",
    "°": " deg",
    "′": "'",
}


def _spelt_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    plain = "".join(_IN_ASCII.get(c) or unicodedata.normalize("NFKD", c) for c in error.object[error.start : error.end])
    return "".join(c for c in plain if not "\u0300" <= c <= "\u036f").encode(
        "ascii", "backslashreplace"
    ).decode(), error.end


def prepare_console() -> None:
    codecs.register_error("pmtaudit", _spelt_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="pmtaudit")


def wants_colour() -> bool:
    understood = os.name != "nt" or "WT_SESSION" in os.environ
    return sys.stdout.isatty() and understood and "NO_COLOR" not in os.environ


def emit(pieces: Iterable[str], *, for_a_program: bool = False) -> None:
    """What a program will read is UTF-8, whatever the console. A reader that goes away does not stop the run."""
    for piece in pieces:
        _write(sys.stdout, piece.encode() if for_a_program else piece)


def _write(stream: TextIO, piece: str | bytes) -> None:
    try:
        if isinstance(piece, bytes):
            stream.buffer.write(piece)
        else:
            stream.write(piece)
        stream.flush()
    except OSError as error:
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second for a closed pipe
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def tell(problems: Iterable[Problem], kind: str, words: Words) -> None:
    for problem in problems:
        _write(sys.stderr, message_line(message_of(problem, words), kind, words) + "\n")


@contextmanager
def refusing(language: Language) -> Iterator[Words]:
    """Bad input ends in its message and exit code 2."""
    words = Words(language)
    try:
        yield words
    except InputError as error:
        tell(error.problems, "error", words)
        raise typer.Exit(2) from None


@contextmanager
def progress_bar(total: int, words: Words, *, shown: bool) -> Iterator[Callable[[], None]]:
    if not (shown and sys.stderr.isatty()):
        yield lambda: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=sys.stdout.isatty()) as bar:
        task = bar.add_task(words("findings", "working"), total=total)
        yield lambda: bar.advance(task)
