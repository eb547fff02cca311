"""A submission's judgements as its result, in one language."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from pmtaudit.analysis.simulated import are_starters
from pmtaudit.analysis.subjects import Subject, TestSubject, locate
from pmtaudit.engine.declarations import declared
from pmtaudit.engine.judgements import Judgements, crash_in_short
from pmtaudit.engine.settling import adopted, unmatched
from pmtaudit.facts.base import Scope
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import Words, catalogue, storable
from pmtaudit.results.result import (
    AssessmentResult,
    Finding,
    Level,
    Message,
    Status,
    SubmissionResult,
    TestResult,
    submission_verdict,
    verdict_of,
)
from pmtaudit.results.review import Review
from pmtaudit.rules.claims import judged_claims
from pmtaudit.rules.headings import unjudged
from pmtaudit.rules.judging import Judgement
from pmtaudit.rules.wording import finding_of


def message_of(problem: Problem, words: Words) -> Message:
    where = problem.location
    where = replace(where, file=storable(where.file), pointer=where.pointer and storable(where.pointer))
    return Message(problem.code, storable(problem.in_words(words)), where)


@cache
def _unworded(rule: str, clause: str, level: Level, group: str, status: Status) -> Finding:
    return Finding(rule, clause, level, group, status, "", "", Location(""))


class Auditor:
    def __init__(self, judgements: Judgements, words: Words, brief: bool = False) -> None:
        self._judgements, self._site, self._rules = judgements, judgements.site, judgements.rules
        self._words, self._brief = words, brief
        self._errors: dict[str, Problem] = {}
        self._without_effect: list[Problem] = []

    def result(self, review: Review | None, chosen: bool) -> SubmissionResult:
        site, submission = self._site, self._site.submission
        tests = tuple(map(self.test_result, site.tests))
        self._without_effect += unmatched(review, site) if review else ()
        assessments = []
        for subject in site.assessments:
            findings = self._findings(subject, "assessment")
            described = subject.assessment.id, subject.assessment.kind, verdict_of(findings)
            assessments.append(AssessmentResult(*described, subject.assessed.values, findings))
        # A rule with nothing to apply to is still accounted for.
        idle = {"test": not tests, "assessment": not assessments, "submission": False}
        unused = (self._worded(Judgement(rule), site) for rule in self._rules.rules if idle[rule.scope])
        own = (*self._findings(site, "submission"), *unused)
        named = "record" if "standard" in submission.record.model_fields_set else "default"
        why = "chosen" if chosen else submission.format if submission.holds is not None else named
        why = why if f"rules.{why}" in catalogue("findings") else "format"
        result = SubmissionResult(
            submission.path,
            "unreadable",
            submission.sha256,
            submission.format,
            submission.record.project.name,
            self._rules.name,
            self._words("findings", f"rules.{why}"),
            tuple(message_of(problem, self._words) for problem in self._errors.values()),
            tuple(message_of(problem, self._words) for problem in (*submission.notices, *self._notices())),
            own,
            tests,
            tuple(assessments),
            self._caveat(),
        )
        return replace(result, verdict=submission_verdict(result))

    def _caveat(self) -> str | None:
        lineage = self._rules.lineage
        if "jgs-rock" not in lineage:
            return self._words("claims", "caveat" if "values-only" in lineage else "caveat-own")
        others = [subject.name for subject in self._site.tests if subject.own_standard]
        return (
            self._words("claims", "caveat-of-tests", names=storable(excerpt(self._words.series(others))))
            if others
            else None
        )

    def test_result(self, subject: TestSubject) -> TestResult:
        result, without_effect = self.result_and_notices(subject)
        self._without_effect += without_effect
        return result

    def result_and_notices(self, subject: TestSubject) -> tuple[TestResult, list[Problem]]:
        """The notices are of declarations and adoptions that had no effect."""
        idle: list[Problem] = []
        judged, findings = self._judgements.of(subject, "test"), self._findings(subject, "test")
        in_place = {each.rule.id: each.declared for each in judged.judgements if each.declared}
        if subject.deviations or in_place:
            findings, idle = declared(
                subject, findings, self._judgements.rules_of(subject).rules, in_place, self._words
            )
        if isinstance(adoption := adopted(subject, self._words), Problem):
            idle.append(adoption)
            adoption = None
        test, claims = subject.test, judged_claims(subject, judged.evidence, self._words)
        described = test.id, subject.borehole.id, test.depth_m, verdict_of(findings)
        columns = tuple(self._site.submission.columns.get(subject.pointer, ()))
        return TestResult(*described, subject.values, findings, claims, adoption, subject.own_standard, columns), idle

    def _findings(self, subject: Subject, scope: Scope) -> tuple[Finding, ...]:
        judged = self._judgements.of(subject, scope)
        return tuple(self._finding(each, judged.crashes.get(each.rule.id), subject) for each in judged.judgements)

    def _finding(self, judgement: Judgement, crash: str | None, subject: Subject) -> Finding:
        """A rule that crashed, in its judging or in its wording, is an error and never a pass."""
        rule = judgement.rule
        try:
            if crash is None:
                return self._worded(judgement, subject)
        except (InputError, MemoryError):
            raise
        except Exception as error:
            crash = crash_in_short(error)
        details: dict[str, object] = {"name": rule.id, "reason": crash}
        problem = self._errors.setdefault(rule.id, Problem("rule-crashed", locate(subject, None), details))
        idle = finding_of(Judgement(rule), subject, self._words)
        return replace(
            idle, status="unknown", message=problem.in_words(self._words), heading=unjudged(rule, self._words)
        )

    def _worded(self, judgement: Judgement, subject: Subject) -> Finding:
        if self._brief and (status := judgement.status) in ("pass", "not-applicable"):
            rule = judgement.rule
            return _unworded(rule.id, rule.clause, rule.level, rule.group, status)
        return finding_of(judgement, subject, self._words)

    def _notices(self) -> Iterator[Problem]:
        """Slips in the record that change no finding, but that its author would want to know of."""
        tests_told = Counter(problem.location for problem in self._without_effect)
        shared = {locate(self._site, f"/deviations/{at}") for at in range(len(self._site.submission.record.deviations))}
        yield from (problem for problem in self._without_effect if problem.location not in shared)
        # A declaration for every test is in vain only if it is so on each of them.
        in_vain = (each for each in self._without_effect if tests_told[each.location] == len(self._site.tests))
        yield from {problem.location: problem for problem in in_vain if problem.location in shared}.values()
        if not any("input_was_read" in rule.names for rule in self._rules.rules):
            yield from self._site.submission.unread
        corrected = [subject for subject in self._site.tests if subject.test.readings.corrected]
        if corrected and self._site.submission.holds is None:  # other formats hold nothing else
            names = excerpt(", ".join(subject.name for subject in corrected))
            where = locate(corrected[0], f"{corrected[0].pointer}/readings/corrected")
            yield Problem("taken-as-corrected", where, {"names": names}, "claims")
        for subject in self._site.tests:
            if are_starters(subject.test.readings):
                yield Problem("simulated", locate(subject, None), {"name": subject.name}, "claims")
            times = (subject.test.drilled_at, subject.test.started_at)
            if len({moment.tzinfo is None for moment in times if moment and hasattr(moment, "tzinfo")}) > 1:
                yield Problem("mixed-zones", locate(subject, f"{subject.pointer}/started_at"))
