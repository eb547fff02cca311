"""`pmtaudit values`."""

from pathlib import Path
from typing import Annotated, cast

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import refusing, tell
from pmtaudit.cli.files import wrote
from pmtaudit.cli.probe_options import with_probe_options
from pmtaudit.engine.examination import Options
from pmtaudit.engine.run import Run
from pmtaudit.files.saving import save
from pmtaudit.formats.discovery import inputs_at
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import Words
from pmtaudit.results.review import Reviews


@with_probe_options
def values(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Files, deliveries, or folders to search.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT.csv|.xlsx|.ags")],
    lang: shared.Lang = "en",
    rules: shared.Rules = None,
    review: shared.Review = None,
    *,
    probe: ProbeSize,
) -> None:
    """Write the values for the designer: a row for each test, with its use, its source and the signature."""
    from pmtaudit.output.design_values import TableFormat, design_table
    from pmtaudit.results.design import design_rows

    with refusing(lang) as words:
        form = cast(TableFormat, shared.suffix_of(output, (".csv", ".xlsx", ".ags"))[1:])
        searched: list[Problem] = []
        sources, reviews = list(inputs_at(paths, searched)), Reviews.read(review) if review else None
        shared.refuse_overwriting(output, sources, rules, review)
        language = "en" if form == "ags" else lang  # AGS allows only ASCII
        results = list(Run(sources, Options.load(language, rules, None, probe), reviews).results())
        # A table that silently lacked a submission's tests would look whole.
        if errors := [error for result in results for error in result.errors]:
            raise InputError.of([Problem("not-audited", each.location, {"reason": each.message}) for each in errors])
        rows = [
            row
            for each in results
            for row in design_rows(each, reviews.of(each.sha256) if reviews else None, Words(language))
        ]
        if not rows:
            raise InputError("no-tests", Location(paths[0]))
        data, notices = design_table(rows, form, words)
        save(output, data)
        unapplied = [
            Problem("as-worded", notice.location, {"text": notice.message}, "values")
            for result in results
            for notice in result.notices
            if notice.code in ("adoption-not-computed", "adopted-twice", "mark-unused", "no-such-test")
        ]
        tell([*searched, *(reviews.unused() if reviews else ()), *unapplied, *notices], "notice", words)
        wrote(output, words)
