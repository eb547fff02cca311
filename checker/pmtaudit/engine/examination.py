"""One submission from file to verdict."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from pmtaudit.analysis.simulated import are_starters
from pmtaudit.analysis.subjects import Site, Subject, TestSubject, locate
from pmtaudit.engine.declarations import declared
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import ProbeSize, read_submission
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import Language, Words, storable
from pmtaudit.record.client_schema import ClientSchema
from pmtaudit.record.submission import Submission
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
from pmtaudit.rules.claims import evidence_by_claim, judged_claims
from pmtaudit.rules.compiled import Rule, RuleSet
from pmtaudit.rules.judging import Judge, Judgement
from pmtaudit.rules.loading import built_in_rules, load_rules
from pmtaudit.rules.wording import finding_of


@dataclass(frozen=True)
class Options:
    """With no `rules`, each submission gets the built-in set that it names or that its format implies.

    A `brief` audit judges every rule, but leaves the findings that pass unworded, for outputs that do not show them.
    """

    language: Language = "en"
    rules: RuleSet | None = None
    schema: ClientSchema | None = None
    probe: ProbeSize = field(default_factory=ProbeSize)
    brief: bool = False

    @classmethod
    def load(
        cls, language: Language, rules: str | None, schema: Path | None, probe: ProbeSize | None = None
    ) -> "Options":
        return cls(
            language,
            load_rules(rules) if rules else None,
            ClientSchema.read(schema) if schema else None,
            probe or ProbeSize(),
        )


@dataclass(frozen=True)
class Examination:
    """A result with the working behind it, which reports draw on. An unreadable submission has none."""

    result: SubmissionResult
    site: Site | None = None
    rules: RuleSet | None = None


def examine(source: Input, options: Options, copies_elsewhere: Mapping[int, list[str]] | None = None) -> Examination:
    """Never raises: whatever goes wrong is an error in the result, and the verdict is then `unreadable`."""
    words, path = Words(options.language), storable(source.path)
    try:
        return examine_submission(read_submission(source, options.probe), options, copies_elsewhere)
    except InputError as error:
        problems = error.problems
    except MemoryError:
        problems = [Problem("out-of-memory", Location(path))]
    except Exception as error:  # one file must not stop a run, and must never pass
        problems = [Problem("crashed", Location(path), {"reason": excerpt(f"{type(error).__name__}: {error}")})]
    return Examination(unreadable(path, problems, words))


def examine_submission(
    submission: Submission, options: Options, copies_elsewhere: Mapping[int, list[str]] | None = None
) -> Examination:
    rules = options.rules or built_in_rules(submission.record.standard)
    site = site_of(submission, rules, options.schema, copies_elsewhere)
    if not (site.tests or site.assessments):
        raise InputError("no-tests", Location(submission.path))
    if options.schema and not any("meets_client_schema" in rule.names for rule in rules.rules):
        raise InputError("schema-not-applied", Location(options.schema.file), name=rules.name)
    result = _Auditor(site, rules, Words(options.language), options.brief).result(chosen=options.rules is not None)
    return Examination(result, site, rules)


def site_of(
    submission: Submission,
    rules: RuleSet,
    schema: ClientSchema | None = None,
    copies_elsewhere: Mapping[int, list[str]] | None = None,
) -> Site:
    """A rule set that builds on no other still needs the parameters by which claims are located."""
    parameters = built_in_rules("values-only").parameters | rules.parameters
    return Site(submission, rules.conventions, schema, copies_elsewhere or {}, parameters)


def unreadable(path: str, problems: list[Problem], words: Words) -> SubmissionResult:
    return SubmissionResult(
        storable(path), "unreadable", errors=tuple(message_of(problem, words) for problem in problems)
    )


def message_of(problem: Problem, words: Words) -> Message:
    where = problem.location
    where = replace(where, file=storable(where.file), pointer=where.pointer and storable(where.pointer))
    return Message(problem.code, storable(problem.in_words(words)), where)


@cache
def _unworded(rule: str, clause: str, level: Level, group: str, status: Status) -> Finding:
    return Finding(rule, clause, level, group, status, "", "", Location(""))


class _Auditor:
    def __init__(self, site: Site, rules: RuleSet, words: Words, brief: bool) -> None:
        self._site, self._rules, self._words, self._brief = site, rules, words, brief
        self._errors: dict[str, Problem] = {}
        self._idle_declarations: list[Problem] = []

    def result(self, chosen: bool) -> SubmissionResult:
        site, submission = self._site, self._site.submission
        tests = tuple(map(self._test_result, site.tests))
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
        return (
            None
            if "jgs-rock" in lineage
            else self._words("claims", "caveat" if "values-only" in lineage else "caveat-own")
        )

    def _test_result(self, subject: TestSubject) -> TestResult:
        judge, rules = Judge(subject, self._rules.parameters), [r for r in self._rules.rules if r.scope == "test"]
        judged = {rule.id: self._judged(judge, rule, subject) for rule in rules if not rule.last}
        subject.met_by_rules = evidence = evidence_by_claim(subject, (judgement for judgement, _ in judged.values()))
        judged |= {rule.id: self._judged(judge, rule, subject) for rule in rules if rule.last}
        findings = tuple(judged[rule.id][1] for rule in rules)
        in_place = {rule: reason for rule, (judgement, _) in judged.items() if (reason := judgement.declared)}
        if subject.test.deviations or in_place:
            findings, idle = declared(subject, findings, self._rules.rules, in_place, self._words)
            self._idle_declarations += idle
        test, claims = subject.test, judged_claims(subject, evidence, self._words)
        return TestResult(
            test.id, subject.borehole.id, test.depth_m, verdict_of(findings), subject.values, findings, claims
        )

    def _findings(self, subject: Subject, scope: str) -> tuple[Finding, ...]:
        judge = Judge(subject, self._rules.parameters)
        return tuple(self._judged(judge, rule, subject)[1] for rule in self._rules.rules if rule.scope == scope)

    def _judged(self, judge: Judge, rule: Rule, subject: Subject) -> tuple[Judgement, Finding]:
        try:
            judgement = judge.judge(rule)
            return judgement, self._worded(judgement, subject)
        except (InputError, MemoryError):
            raise
        except Exception as error:
            details: dict[str, object] = {"name": rule.id, "reason": excerpt(f"{type(error).__name__}: {error}")}
            problem = self._errors.setdefault(rule.id, Problem("rule-crashed", locate(subject, None), details))
            idle = finding_of(Judgement(rule), subject, self._words)
            return Judgement(rule), replace(idle, status="unknown", message=problem.in_words(self._words))

    def _worded(self, judgement: Judgement, subject: Subject) -> Finding:
        if self._brief and (status := judgement.status) in ("pass", "not-applicable"):
            rule = judgement.rule
            return _unworded(rule.id, rule.clause, rule.level, rule.group, status)
        return finding_of(judgement, subject, self._words)

    def _notices(self) -> Iterator[Problem]:
        """Slips in the record that change no finding, but that its author would want to know of."""
        yield from self._idle_declarations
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
