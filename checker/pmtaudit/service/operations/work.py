"""What the desk has done in other processes. All of it is the command line's own code, on files held in memory."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date

from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.engine.examination import Options, site_of
from pmtaudit.engine.run import Copies, Run
from pmtaudit.files.folders import MemoryFolder
from pmtaudit.formats.discovery import Input, search
from pmtaudit.formats.reading import read_submission
from pmtaudit.formats.registry import is_of_format
from pmtaudit.language.words import Language, Words
from pmtaudit.report.account import Account
from pmtaudit.report.rendering import Kind, Medium, ReportOptions, gather, render, render_stored
from pmtaudit.results.result import Result, SubmissionResult, worst_verdict
from pmtaudit.results.review import Review, ReviewFile, Reviews, with_findings
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.comparisons import Comparison
from pmtaudit.service.storage.curves import PlacedCurve
from pmtaudit.service.storage.store import RESULTS, Upload
from pmtaudit.version import VERSION

# A reviewer goes from test to test of one submission, so each process keeps the one that it read last.
_last_read: list[tuple[Upload, str, Site]] = []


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


def chosen_rules(upload: Upload) -> RuleSet | None:
    return built_in_rules(upload.rules) if upload.rules else None


def test_at(upload: Upload, path: str, position: int) -> TestSubject:
    if not (_last_read and _last_read[0][:2] == (upload, path)):
        submission = read_submission(source_at(upload, path), upload.probe)
        _last_read[:] = [(upload, path, site_of(submission, chosen_rules(upload)))]
    tests = _last_read[0][2].tests
    if position >= len(tests):
        raise Refusal(409, "read-otherwise")
    return tests[position]


def _options(upload: Upload, language: Language) -> Options:
    return Options(language, chosen_rules(upload), probe=upload.probe)


@dataclass(frozen=True)
class Audited:
    results: dict[Language, str]
    curves: list[PlacedCurve]
    copies: dict[int, Copies]
    projects: set[str]


def _whole(parts: Sequence[SubmissionResult]) -> str:
    return Result(submissions=tuple(parts), verdict=worst_verdict(each.verdict for each in parts)).to_json()


def audit_upload(upload: Upload, languages: tuple[Language, ...], copies: dict[int, Copies]) -> Audited:
    """It is judged once, and worded in each language."""
    options = replace(_options(upload, languages[0]), other_languages=languages)
    run = Run(sources_of(upload), options, copies=copy.deepcopy(copies), prints=[])
    examined = list(run.examinations())
    results = {language: _whole([each.translations[language] for each in examined]) for language in languages}
    curves = [
        PlacedCurve(part, position, test.borehole, test.depth_m, curve, submission.source == "logger")
        for part, (submission, prints) in enumerate(
            zip((each.result for each in examined), run.prints or (), strict=True)
        )
        for position, (test, curve) in enumerate(zip(submission.tests, prints, strict=False))
        if curve
    ]
    return Audited(results, curves, run.copies, {each.result.project or "" for each in examined if each.result.tests})


@dataclass(frozen=True)
class Order:
    part: int
    kind: Kind
    medium: Medium
    language: Language


@dataclass(frozen=True)
class Printing:
    """`result` is the part's as it is stored, with its `review` applied. A signed report has the signature's `day`."""

    order: Order
    result: SubmissionResult
    review: Review
    audited_by: str
    day: date | None


def make_report(upload: Upload, printing: Printing, copies: Copies) -> bytes:
    """No signature is ever printed above an audit that its author did not see."""
    order, review = printing.order, printing.review
    if printing.audited_by != VERSION and order.kind == "audit":
        return render_stored(_as_stored(upload, printing), order.medium)
    if printing.audited_by != VERSION:
        review = review.model_copy(update={"sign_off": None, "sign_offs": ()})
    reviews = Reviews(ReviewFile(reviews=(review,)))
    options = ReportOptions(
        order.kind, order.medium, _options(upload, order.language), reviews, alone=False, day=printing.day
    )
    return render(gather(source_at(upload, printing.result.path), options, copies), options)[0]


def _as_stored(upload: Upload, printing: Printing) -> Account:
    return Account(
        result=printing.result,
        rules=built_in_rules(printing.result.rules or "jgs-rock"),
        words=Words(printing.order.language),
        files=upload.files,
        review=printing.review,
        day=printing.day or date.today(),
        audited_by=printing.audited_by,
    )


def with_comparisons(results: dict[Language, str], comparisons: dict[int, Comparison]) -> dict[Language, str]:
    """A revision's audit holds what comparing it found, so that a program which reads only that is not misled."""

    def amended(language: Language) -> str:
        parts = enumerate(RESULTS.validate_json(results[language]).submissions)
        return _whole([with_findings(each, comparisons[part].findings[language]) for part, each in parts])

    if not any(each.findings["en"] for each in comparisons.values()):
        return results
    return {language: amended(language) for language in results}
