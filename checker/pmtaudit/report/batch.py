"""Reports for several submissions at once."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import PurePath

from pmtaudit.engine.run import Copies, Run
from pmtaudit.engine.workers import Workers
from pmtaudit.formats.discovery import Input
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import storable
from pmtaudit.report.rendering import ReportOptions, gather, render

SECONDS_EACH = 1.0


@dataclass(frozen=True)
class Outcome:
    """With no `data`, the problems are errors; with it, notices."""

    data: bytes | None
    problems: list[Problem] = field(default_factory=list)


def _one_report(options: ReportOptions, copies: dict[str, Copies], source: Input) -> Outcome:
    try:
        return Outcome(*render(gather(source, options, copies.get(source.path)), options))
    except InputError as error:
        return Outcome(None, error.problems)
    except Exception as error:  # one file must not stop a run
        reason = excerpt(f"{type(error).__name__}: {error}")
        return Outcome(None, [Problem("crashed", Location(storable(source.path)), {"reason": reason})])


def reports(sources: Sequence[Input], options: ReportOptions, workers: Workers) -> Iterator[Outcome]:
    """Several submissions are first audited together, so that a curve copied between them is in the reports."""
    run = Run(sources, replace(options.audit, brief=True), workers=workers)
    for _ in run.results() if len(sources) > 1 else ():
        pass
    copies = {sources[number].path: found for number, found in run.copies.items()}

    def lost(source: Input) -> Outcome:
        return Outcome(None, [Problem("worker-lost", Location(storable(source.path)))])

    return workers.map(partial(_one_report, options, copies), sources, lost, SECONDS_EACH)


def report_names(sources: Sequence[Input], options: ReportOptions) -> list[str]:
    """A file name for each, distinct even on a disk that ignores case."""
    names: dict[str, str] = {}
    for source in sources:
        path = PurePath(storable(source.path))
        stem = (
            re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", path.stem if source.entry else path.name).strip(". ")[:60]
            or "submission"
        )
        candidates = (
            f"{stem}{f'-{number}' if number > 1 else ''}.{options.kind}.{options.medium}"
            for number in range(1, len(sources) + 1)
        )
        name = next(name for name in candidates if name.lower() not in names)
        names[name.lower()] = name
    return list(names.values())
