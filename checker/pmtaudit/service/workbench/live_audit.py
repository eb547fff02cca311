"""The audit after an edit. A test is judged again only if something that its rules can see has changed."""

from collections.abc import Hashable, Iterator

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.engine.auditor import Auditor
from pmtaudit.engine.judgements import Judgements
from pmtaudit.facts.base import FACTS, NotApplicable
from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words
from pmtaudit.results.result import SubmissionResult, TestResult
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.workbench.sheets.opening import MEMORY


def audited(site: Site, words: Words) -> SubmissionResult:
    rules = built_in_rules(site.submission.record.leading_standard)
    return _Remembering(Judgements(site, rules), words, brief=True).result(None, chosen=False)


class _Remembering(Auditor):
    def result_and_notices(self, subject: TestSubject) -> tuple[TestResult, list[Problem]]:
        afresh = super().result_and_notices
        key = "judged", self._words.language, self._rules.name, *_its_own(subject), *_of_the_others(subject)
        return MEMORY.of(key, lambda: afresh(subject))


def _its_own(subject: TestSubject) -> tuple[Hashable, ...]:
    read, pointer = subject.site.submission, subject.pointer
    from_its_sheet = (read.stated, read.second_source, read.derived_columns, read.readings_absent, read.columns)
    return (
        pointer,
        subject.test,
        subject.borehole.model_copy(update={"tests": ()}),
        subject.probe_pointer,
        subject.given_probe,
        tuple(subject.deviations.items()),
        repr([each.get(pointer) for each in from_its_sheet]),
    )


def _of_the_others(subject: TestSubject) -> Iterator[Hashable]:
    for fact in (each for each in FACTS.values() if each.across_tests):
        try:
            yield repr(fact.measure(subject))
        except (Lacking, NotApplicable) as gap:
            yield repr(gap)
