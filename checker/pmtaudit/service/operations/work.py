"""What the desk has done in other processes. All of it is the command line's own code, on files held in memory."""

import copy
from dataclasses import dataclass

from pmtaudit.engine.examination import Options
from pmtaudit.engine.run import Copies, Run
from pmtaudit.files.folders import MemoryFolder
from pmtaudit.formats.discovery import Input, search
from pmtaudit.formats.registry import is_of_format
from pmtaudit.language.words import Language
from pmtaudit.report.rendering import Kind, Medium, ReportOptions, gather, render
from pmtaudit.results.result import Result, worst_verdict
from pmtaudit.results.review import ReviewFile, Reviews, with_findings
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.comparisons import Comparison
from pmtaudit.service.storage.curves import PlacedCurve
from pmtaudit.service.storage.store import RESULTS, Upload


def sources_of(upload: Upload) -> list[Input]:
    folder = MemoryFolder(upload.files)
    if len(upload.files) == 1:
        [name] = upload.files
        return [Input(name, folder, name)]
    found = search(folder, ".")
    # A record that was sent by name is refused aloud, even if a search would take it for something else.
    named = {name for name in upload.files if "/" not in name and name.lower().endswith(".json")} - {
        source.path for source in found
    }
    if not (found or named):  # data sheets and logger files are submissions only where nothing else is
        named = {name for name in upload.files if is_of_format(name, "table")}
    return [*found, *(Input(name, folder, name) for name in sorted(named))] or [Input(".", folder, None)]


def source_at(upload: Upload, path: str) -> Input:
    """By the path that its audit gave, since a later version may find the parts in another order."""
    sources = sources_of(upload)
    for source in (each for each in sources if each.path == path or len(sources) == 1):
        return source
    raise Refusal(409, "read-otherwise")


def _options(upload: Upload, language: Language) -> Options:
    return Options(language, built_in_rules(upload.rules) if upload.rules else None, probe=upload.probe)


@dataclass(frozen=True)
class Audited:
    results: dict[Language, str]
    curves: list[PlacedCurve]
    copies: dict[int, Copies]


def audit_upload(upload: Upload, languages: tuple[Language, ...], copies: dict[int, Copies]) -> Audited:
    results, sources = {}, sources_of(upload)
    for language in languages:
        run = Run(sources, _options(upload, language), copies=copy.deepcopy(copies), prints=[])
        result = run.result()
        results[language] = result.to_json()
    curves = [
        PlacedCurve(part, position, test.borehole, test.depth_m, curve, submission.source == "logger")
        for part, (submission, prints) in enumerate(zip(result.submissions, run.prints or (), strict=True))
        for position, (test, curve) in enumerate(zip(submission.tests, prints, strict=False))
        if curve
    ]
    return Audited(results, curves, run.copies)


def make_report(
    upload: Upload, path: str, kind: Kind, medium: Medium, language: Language, review: ReviewFile, copies: Copies
) -> bytes:
    options = ReportOptions(kind, medium, _options(upload, language), Reviews(review), alone=False)
    return render(gather(source_at(upload, path), options, copies), options)[0]


def with_comparisons(results: dict[Language, str], comparisons: dict[int, Comparison]) -> dict[Language, str]:
    """A revision's audit holds what comparing it found, so that a program which reads only that is not misled."""

    def amended(language: Language) -> str:
        parts = enumerate(RESULTS.validate_json(results[language]).submissions)
        found = tuple(with_findings(each, comparisons[part].findings[language]) for part, each in parts)
        return Result(submissions=found, verdict=worst_verdict(each.verdict for each in found)).to_json()

    if not any(each.findings["en"] for each in comparisons.values()):
        return results
    return {language: amended(language) for language in results}
