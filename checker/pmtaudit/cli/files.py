"""`pmtaudit convert` and `pmtaudit init`."""

import json
from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from pmtaudit.cli import options as shared
from pmtaudit.cli.console import emit, refusing, tell
from pmtaudit.cli.probe_options import with_probe_options
from pmtaudit.files.saving import save
from pmtaudit.formats.discovery import inputs_at
from pmtaudit.formats.reading import ProbeSize, read_submission
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import Words, printable
from pmtaudit.record.model import RECORD_FORMAT, Record
from pmtaudit.rules.loading import load_rules


def wrote(path: Path, words: Words) -> None:
    emit([words("findings", "wrote", path=printable(str(path))) + "\n"])


@with_probe_options
def convert(
    path: Annotated[str, typer.Argument(help="One submission, in any format.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT.json|.xlsx|.ags")],
    fill: Annotated[bool, typer.Option("--fill", help="Write the recomputed values in as the results.")] = False,
    keep_picks: Annotated[
        bool, typer.Option("--keep-picks", help="Keep every pick, compute its value, and fill in only the rest.")
    ] = False,
    rules: shared.Rules = None,
    lang: shared.Lang = "en",
    *,
    probe: ProbeSize,
) -> None:
    """Write a submission as a record, a workbook or AGS 4."""
    from pmtaudit.engine import conversion
    from pmtaudit.engine.examination import site_of

    with refusing(lang) as words:
        suffix, sources = shared.suffix_of(output, conversion.SUFFIXES), list(inputs_at([path]))
        if len(sources) > 1:
            raise InputError("one-submission", Location(path), count=len(sources))
        submission = read_submission(sources[0], probe)
        shared.refuse_overwriting(output, sources, *map(sources[0].folder.shown, submission.files))
        site = site_of(submission, load_rules(rules) if rules else None)
        data, notices = conversion.convert(site, suffix, words, fill=fill, keep_picks=keep_picks)
        if (
            suffix != ".ags"
            and any(each.test.photos for each in site.tests)
            and output.resolve().parent != Path(path).resolve().parent
        ):
            notices.append(Problem("photos-elsewhere", Location(output.as_posix())))
        save(output, data)
        tell(notices, "notice", words)
        wrote(output, words)


def init(
    output: Annotated[Path, typer.Argument(metavar="OUT.json|OUT.xlsx")],
    lang: shared.Lang = "en",
    blank: Annotated[bool, typer.Option("--blank", help="Leave out the worked example.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Overwrite the file if it exists.")] = False,
) -> None:
    """Write a starter record or workbook, filled with a simulated example."""
    from pmtaudit.engine.conversion import record_bytes

    with refusing(lang) as words:
        suffix = shared.suffix_of(output, (".json", ".xlsx"))
        if output.exists() and not force:
            raise InputError("output-exists", Location(output.as_posix()))
        starter = files("pmtaudit.templates").joinpath(f"starter.{lang}.json").read_text("utf-8")
        record = Record.model_validate({"format": RECORD_FORMAT} if blank else json.loads(starter))
        save(output, record_bytes(record, suffix, words, output.as_posix()))
        wrote(output, words)
