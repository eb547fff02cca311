"""`pmtaudit check`."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Annotated, Literal

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import emit, progress_bar, refusing, tell, wants_colour
from pmtaudit.cli.probe_options import with_probe_options
from pmtaudit.engine.examination import Options
from pmtaudit.engine.run import Run
from pmtaudit.engine.workers import Workers
from pmtaudit.files.saving import saving
from pmtaudit.formats.discovery import inputs_at, tracked_inputs
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.problems import Location, Problem
from pmtaudit.output.base import Stream
from pmtaudit.results.review import Reviews

Format = Literal["text", "json", "junit", "sarif", "github", "csv"]
_MODULES = {"json": "result_json", "csv": "table"}
_SHOWING_PASSES = ("json", "junit")
LONG_RUN = 20


@with_probe_options
def check(
    paths: Annotated[
        list[str] | None, typer.Argument(metavar="PATH...", help="Files, deliveries, or folders to search.")
    ] = None,
    rules: shared.Rules = None,
    output_format: Annotated[Format, typer.Option("--format")] = "text",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write here instead of printing.")
    ] = None,
    lang: shared.Lang = "en",
    review: shared.Review = None,
    schema: shared.Schema = None,
    strict: Annotated[bool, typer.Option("--strict", help="Also fail on deviations, waivers and advice.")] = False,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="In text, list the stated values of tests that pass too.")
    ] = False,
    tracked: Annotated[
        bool, typer.Option("--tracked", help="Search only what git tracks; with no PATH, in the current folder.")
    ] = False,
    jobs: shared.Jobs = None,
    cluster: shared.Cluster = None,
    *,
    probe: ProbeSize,
) -> None:
    """Audit submissions. Exit 0: conforming. 1: nonconforming or incomplete. 2: unreadable."""
    if not paths and not tracked:
        raise typer.BadParameter("Name at least one file or folder.", param_hint="PATH")
    with refusing(lang) as words:
        options = Options.load(lang, rules, schema, probe)
        options = replace(options, brief=output_format not in _SHOWING_PASSES)
        searched: list[Problem] = []
        reviews = Reviews.read(review) if review else None
        if tracked:
            from pmtaudit.files.tracked import refuse_untracked

            refuse_untracked(rules, review, schema)
        sources = list(tracked_inputs(paths or [], searched) if tracked else inputs_at(paths or [], searched))
        if not sources:
            tell([Problem("nothing-tracked", Location("."))], "notice", words)
            return
        if output:
            shared.refuse_overwriting(output, sources, rules, review, schema)
        render = import_module(f"pmtaudit.output.{_MODULES.get(output_format, output_format)}").render
        # A bar shares the terminal with text, but would garble what a program is meant to read.
        shown = len(sources) >= LONG_RUN and (output_format == "text" or output is not None or not wants_colour())
        with progress_bar(len(sources), words, shown=shown) as advance:
            run = Run(sources, options, reviews, Workers(jobs, cluster), advance, search_notices=searched)
            colour = output is None and not shown and wants_colour()
            stream = Stream(run.results(), run.notices, words, strict, colour, verbose)
            if output:
                with saving(output) as file:
                    file.writelines(piece.encode() for piece in render(stream))
            else:
                emit(render(stream), for_a_program=output_format != "text")
    raise typer.Exit(stream.exit_code)
