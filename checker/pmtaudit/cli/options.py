"""Options that several commands share."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from pmtaudit.formats.discovery import Input
from pmtaudit.language.problems import InputError, Location
from pmtaudit.language.words import Language

Lang = Annotated[Language, typer.Option("--lang", envvar="PMTAUDIT_LANG", help="Language of messages and reports.")]
Rules = Annotated[
    str | None, typer.Option("--rules", metavar="NAME|FILE", help="jgs-rock, jgs-1421, values-only, or a rule file.")
]
Review = Annotated[Path | None, typer.Option("--review", metavar="FILE", help="A reviewer's waivers and decisions.")]
Schema = Annotated[
    Path | None, typer.Option("--schema", metavar="FILE", help="A client's JSON Schema to apply as well.")
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", "-j", min=0, max=256, metavar="N", help="Processes to use; 0 for every core.")
]
Cluster = Annotated[
    str | None, typer.Option("--cluster", metavar="ADDRESS", help="The scheduler of a Dask cluster to run on.")
]


def refuse_overwriting(output: Path, sources: Iterable[Input], *others: str | Path | None) -> None:
    if output.is_file():
        for path in (*(source.path for source in sources), *filter(None, others)):
            if os.path.isfile(path) and output.samefile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
                raise InputError("output-is-input", Location(output.as_posix()))


def suffix_of(output: Path, known: tuple[str, ...]) -> str:
    if output.suffix.lower() not in known:
        raise InputError("wrong-suffix", Location(output.as_posix()), known=", ".join(known))
    return output.suffix.lower()
