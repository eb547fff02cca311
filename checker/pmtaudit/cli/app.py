"""The commands, put together."""

import gc
import os
import signal
import sys
from typing import Annotated

import typer

from pmtaudit.cli import check, explain, files, queries, report, serve, values
from pmtaudit.cli.console import emit, prepare_console
from pmtaudit.cli.wildcards import expanded
from pmtaudit.version import VERSION

app = typer.Typer(
    help="Audit pressuremeter tests on rock from their raw readings.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for command in (
    check.check,
    report.report,
    queries.queries,
    values.values,
    files.convert,
    files.init,
    explain.rules,
    explain.schema,
    serve.serve,
):
    app.command()(command)
app.add_typer(serve.reviewers, name="reviewer")


def _show_version(wanted: bool) -> None:
    if wanted:
        emit([f"pmtaudit {VERSION}\n"])
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    pass


def run() -> None:
    prepare_console()
    # Ending by an exception lets a half-written file be cleared away.
    signal.signal(signal.SIGTERM, lambda number, _frame: sys.exit(128 + number))
    gc.freeze()  # what the imports made is never garbage, so it need not be searched
    gc.set_threshold(50_000)  # rows of a large file would otherwise be searched over and over
    gc.enable()
    app(args=expanded(sys.argv[1:]) if os.name == "nt" else None)
