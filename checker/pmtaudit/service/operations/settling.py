"""A test with its marks and adopted reading: for the editor, and judged again. These run in other processes."""

from dataclasses import dataclass

from pydantic_core import to_json

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.engine.auditor import Auditor
from pmtaudit.engine.examination import site_of
from pmtaudit.engine.judgements import Judgements
from pmtaudit.engine.run import Copies
from pmtaudit.engine.settling import adopted, hand_out, unmatched
from pmtaudit.language.problems import InputError, Problem
from pmtaudit.language.words import LANGUAGES, Language, Words
from pmtaudit.results.result import TestResult
from pmtaudit.results.review import Review
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.editor.open_tests import OneTest
from pmtaudit.service.editor.view import EditorView, editor_view
from pmtaudit.service.operations.work import chosen_rules, test_at
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.store import Upload


@dataclass(frozen=True)
class Settling:
    """The review as it stands, and the tests of other uploads that this part's repeat."""

    review: Review
    copies: Copies
    language: Language = "en"


def _with_review(upload: Upload, path: str, position: int, settling: Settling) -> tuple[TestSubject, Judgements]:
    plain = test_at(upload, path, position)
    submission, chosen = plain.site.submission, chosen_rules(upload)
    site = site_of(submission, chosen, copies_elsewhere=settling.copies)
    hand_out(settling.review, site)
    subject = site.tests[position]
    subject.recomputed = plain.recomputed
    return subject, Judgements(site, chosen or built_in_rules(submission.record.leading_standard))


def judged_again(upload: Upload, path: str, position: int, settling: Settling) -> dict[Language, str]:
    """The test's result in each language. A mark or an adoption that would have no effect is refused."""
    subject, judgements = _with_review(upload, path, position, settling)
    faults = [*unmatched(settling.review, subject.site), adopted(subject, Words(settling.language))]
    if problems := [each for each in faults if isinstance(each, Problem)]:
        raise InputError.of(problems)
    results: dict[Language, TestResult] = {
        language: Auditor(judgements, Words(language)).test_result(subject) for language in LANGUAGES
    }
    return {language: to_json(result).decode() for language, result in results.items()}


def for_editor(upload: Upload, path: str, position: int, settling: Settling) -> tuple[EditorView, OneTest]:
    subject, judgements = _with_review(upload, path, position, settling)
    words = Words(settling.language)
    try:
        view = editor_view(subject, Auditor(judgements, words, brief=True).test_result(subject), words)
    except Lacking:
        raise Refusal(404, "no-curve") from None
    return view, OneTest.of(subject, upload.rules or subject.site.submission.record.standard_of(subject.test))
