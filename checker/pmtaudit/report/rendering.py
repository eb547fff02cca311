"""One submission to one report."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import count
from typing import Literal

from pmtaudit.analysis.filled_record import awaits_arithmetic, filled
from pmtaudit.analysis.subjects import locate
from pmtaudit.engine.examination import Options, examine_submission, message_of
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission, unzipped
from pmtaudit.language.pages import environment
from pmtaudit.language.problems import InputError, Problem
from pmtaudit.language.words import Words
from pmtaudit.parsing.json_text import format_json
from pmtaudit.record.model import Record
from pmtaudit.record.validation import record_data
from pmtaudit.report.account import Account
from pmtaudit.report.comparisons import cause_in_short
from pmtaudit.report.contents import Contents
from pmtaudit.report.fonts import FONT_URL, embedded_font
from pmtaudit.report.notation import (
    EXTRAPOLATED,
    MPA,
    SYMBOLS,
    UNCHECKED,
    UNCORRECTED,
    UNITS,
    WRONG,
    UnitChoice,
    name_of,
)
from pmtaudit.report.particulars import depth_text
from pmtaudit.report.pdf import Attachment, Engine, choose_engine, to_pdf
from pmtaudit.results.result import Result
from pmtaudit.results.review import Reviews
from pmtaudit.results.tally import standing_of
from pmtaudit.version import VERSION

Kind = Literal["audit", "test"]
Medium = Literal["pdf", "html"]


@dataclass(frozen=True)
class ReportOptions:
    """`alone` says that the reviews were meant for this submission only, so any that match nothing are its concern."""

    kind: Kind = "audit"
    medium: Medium = "pdf"
    audit: Options = field(default_factory=Options)
    reviews: Reviews | None = None
    alone: bool = True
    engine: Engine | None = None
    units: UnitChoice | None = None
    all_readings: bool = False
    day: date | None = None


def gather(source: Input, options: ReportOptions, copies_elsewhere: Mapping[int, list[str]] | None = None) -> Contents:
    words = Words(options.audit.language)
    audit = replace(options.audit, reviews=options.reviews.file if options.reviews else None)
    examination = examine_submission(read_submission(source, audit.probe), audit, copies_elsewhere)
    site, without_results = examination.site, frozenset[str]()
    assert site is not None
    if options.kind == "test" and (without_results := frozenset(s.pointer for s in site.tests if awaits_arithmetic(s))):
        # What is blank is then computed, and it is that report which is audited.
        submission = replace(site.submission, record=filled(site, words, keep_picks=True, only=awaits_arithmetic)[0])
        examination = examine_submission(submission, audit, copies_elsewhere)
    assert examination.site is not None and examination.rules is not None
    result, reviews = examination.result, options.reviews and Reviews(options.reviews.file, options.reviews.locate)
    if result.errors:
        raise InputError.of(
            [Problem("not-audited", error.location, {"reason": error.message}) for error in result.errors]
        )
    result = reviews.apply(result) if reviews else result
    unused = [p for p in reviews.unused() if options.alone or p.code != "waiver-other-hash"] if reviews else []
    notices = tuple(message_of(problem, words) for problem in unused)
    review = reviews.of(result.sha256) if reviews else None
    # Findings are worded in MPa, and so the audit's tables are too unless the user chooses.
    return Contents(
        site=examination.site,
        rules=examination.rules,
        result=result,
        words=words,
        files=site.submission.files,
        folder=unzipped(source).folder,
        review=review,
        notices=notices,
        filled=without_results,
        chosen_units=UNITS[options.units] if options.units else None if options.kind == "test" else MPA,
        all_readings=options.all_readings,
        day=options.day or date.today(),
    )


def render(contents: Contents, options: ReportOptions) -> tuple[bytes, list[Problem]]:
    """The report, and notices of what could not go into it."""
    notices = [
        Problem("photo-not-read", locate(part.subject, f"{part.subject.pointer}/photos/{index}"), {"name": photo.name})
        for part in (contents.tests if options.kind == "test" else ())
        for index, photo in enumerate(part.photos)
        if photo.uri is None
    ]
    if options.kind == "test" and contents.logo and contents.logo.uri is None:
        notices.append(Problem("photo-not-read", locate(contents.site, "/project/logo"), {"name": contents.logo.name}))
    return _document(contents, contents.site.submission.record, options, _supplements(contents, options.kind)), notices


def render_stored(account: Account, medium: Medium) -> bytes:
    """The audit report of a result that another version made. Nothing is audited again."""
    return _document(account, None, ReportOptions("audit", medium), ())


def _document(
    account: Account, record: Record | None, options: ReportOptions, supplements: Iterable[Attachment]
) -> bytes:
    template = environment(account.words.language).get_template(f"report/{options.kind}.html.j2")
    html = template.render(
        c=account,
        result=account.result,
        record=record,
        medium=options.medium,
        figure_number=count(1).__next__,
        symbols=SYMBOLS,
        marks={"wrong": WRONG, "unchecked": UNCHECKED, "uncorrected": UNCORRECTED, "extrapolated": EXTRAPOLATED},
        name_of=name_of,
        depth_text=depth_text,
        cause_in_short=cause_in_short,
        standing_of=standing_of,
        font_url=FONT_URL,
        version=VERSION,
    )
    if options.medium == "html":
        # The style sheet comes before any user's text, so the first mention is the font's own.
        return html.replace(FONT_URL, embedded_font(html), 1).encode()
    attachments = [*_source_and_result(account), *supplements]
    return to_pdf(html, attachments, choose_engine(options.engine, account.result.path))


def _source_and_result(account: Account) -> Iterator[Attachment]:
    if len(account.files) == 1:
        [(name, data)] = account.files.items()
        suffix = re.sub(r"[^.a-z0-9]", "", posixpath.splitext(name)[1].lower())
    else:
        data, suffix = _zipped(account.files), ".zip"
    yield Attachment(f"submission{suffix}", data, "Source")
    result = account.result
    whole = Result(version=account.audited_by, submissions=(result,), notices=account.notices, verdict=result.verdict)
    yield Attachment("result.json", whole.to_json().encode(), "Data")


def _supplements(contents: Contents, kind: Kind) -> Iterator[Attachment]:
    if contents.filled:
        with_results = format_json(record_data(contents.site.submission.record)).encode()
        yield Attachment("record-with-results.json", with_results, "Data")
    if kind == "test":
        yield from (Attachment(part.log_name, part.log(), "Supplement") for part in contents.tests if part.log_name)


def _zipped(files: dict[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
