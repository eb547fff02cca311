"""`pmtaudit queries`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import refusing, tell
from pmtaudit.cli.files import wrote
from pmtaudit.cli.probe_options import with_probe_options
from pmtaudit.engine.examination import Options, examine_submission
from pmtaudit.files.saving import save
from pmtaudit.formats.discovery import inputs_at
from pmtaudit.formats.reading import ProbeSize, read_submission
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.results.review import Reviews


@with_probe_options
def queries(
    path: Annotated[str, typer.Argument(help="One submission, in any format.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT.xlsx")],
    lang: shared.Lang = "en",
    rules: shared.Rules = None,
    review: shared.Review = None,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the file if it exists.")] = False,
    *,
    probe: ProbeSize,
) -> None:
    """Write the queries to the contractor as a workbook: the review file's, and a draft for other open findings."""
    from pmtaudit.output.queries_workbook import queries_workbook, uncovered_queries

    with refusing(lang) as words:
        shared.suffix_of(output, (".xlsx",))
        sources = list(inputs_at([path]))
        if len(sources) > 1:
            raise InputError("one-submission", Location(path), count=len(sources))
        shared.refuse_overwriting(output, sources)
        if output.exists() and not force:  # it may hold answers
            raise InputError("output-exists", Location(output.as_posix()))
        reviews = Reviews.read(review) if review else None
        options = replace(Options.load(lang, rules, None, probe), reviews=reviews.file if reviews else None)
        result = examine_submission(read_submission(sources[0], options.probe), options).result
        if result.errors:
            raise InputError.of([Problem("not-audited", e.location, {"reason": e.message}) for e in result.errors])
        decided = reviews.of(result.sha256) if reviews else None
        result, asked = reviews.apply(result) if reviews else result, decided.queries if decided else ()
        save(output, queries_workbook(result, [*asked, *uncovered_queries(result, asked, words)], words))
        tell(reviews.unused() if reviews else (), "notice", words)
        wrote(output, words)
