"""`pmtaudit report`."""

from datetime import datetime
from pathlib import Path
from typing import Annotated, Literal

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import progress_bar, refusing, tell
from pmtaudit.cli.files import wrote
from pmtaudit.cli.probe_options import with_probe_options
from pmtaudit.engine.examination import Options
from pmtaudit.engine.workers import Workers
from pmtaudit.files.saving import save
from pmtaudit.formats.discovery import inputs_at
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.problems import InputError, Location
from pmtaudit.results.review import Reviews


@with_probe_options
def report(
    paths: Annotated[list[str], typer.Argument(metavar="PATH...", help="Files, deliveries, or folders to search.")],
    output: Annotated[str, typer.Option("--output", "-o", metavar="OUT.pdf|OUT.html|FOLDER")],
    kind: Annotated[Literal["audit", "test"], typer.Option(help="The reviewer's report, or the standard's.")] = "audit",
    medium: Annotated[Literal["pdf", "html"], typer.Option("--format", help="For the reports in a FOLDER.")] = "pdf",
    engine: Annotated[
        Literal["weasyprint", "plutoprint"] | None,
        typer.Option(help="What draws a PDF. Otherwise PMTAUDIT_PDF_ENGINE, or WeasyPrint where it loads."),
    ] = None,
    units: Annotated[
        Literal["MPa", "kN/m2", "MN/m2"] | None,
        typer.Option(case_sensitive=False, help="Of pressures. With kN/m2 or MN/m2, moduli are in MN/m2."),
    ] = None,
    all_readings: Annotated[
        bool, typer.Option("--all-readings", help="Print long logs in the test report, in place of attaching them.")
    ] = False,
    day: Annotated[
        datetime | None, typer.Option("--date", formats=["%Y-%m-%d"], help="The report's date; today if not given.")
    ] = None,
    lang: shared.Lang = "en",
    rules: shared.Rules = None,
    review: shared.Review = None,
    schema: shared.Schema = None,
    jobs: shared.Jobs = 1,
    cluster: shared.Cluster = None,
    *,
    probe: ProbeSize,
) -> None:
    """Write the audit report or the test report. Exit 0 once it is written, whatever the verdict."""
    from pmtaudit.report.batch import report_names, reports
    from pmtaudit.report.pdf import choose_engine
    from pmtaudit.report.rendering import ReportOptions

    with refusing(lang) as words:
        target, sources = Path(output), list(inputs_at(paths))
        to_folder = target.is_dir() or output.endswith(("/", "\\")) or not target.suffix
        if not to_folder:
            medium = "pdf" if shared.suffix_of(target, (".pdf", ".html", ".htm")) == ".pdf" else "html"
            if len(sources) > 1:
                raise InputError("one-submission", Location(paths[0]), count=len(sources))
        audit = Options.load(lang, rules, schema, probe)
        options = ReportOptions(
            kind,
            medium,
            audit,
            Reviews.read(review) if review else None,
            alone=len(sources) == 1,
            engine=choose_engine(engine, output) if medium == "pdf" and not cluster else engine,
            units=units,
            all_readings=all_readings,
            day=day.date() if day else None,
        )
        targets = [target / name for name in report_names(sources, options)] if to_folder else [target]
        failed = False
        with progress_bar(len(sources), words, shown=len(sources) > 1) as advance:
            for path, outcome in zip(targets, reports(sources, options, Workers(jobs, cluster)), strict=True):
                tell(outcome.problems, "error" if outcome.data is None else "notice", words)
                failed |= outcome.data is None
                if outcome.data is not None:
                    save(path, outcome.data)
                    wrote(path, words)
                advance()
    raise typer.Exit(2 if failed else 0)
