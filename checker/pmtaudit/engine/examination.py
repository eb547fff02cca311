"""One submission from file to verdict."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pmtaudit.analysis.subjects import Site
from pmtaudit.engine.auditor import Auditor
from pmtaudit.engine.auditor import message_of as message_of
from pmtaudit.engine.judgements import Judgements, crash_in_short
from pmtaudit.engine.settling import hand_out
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import ProbeSize, read_submission
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import Language, Words, storable
from pmtaudit.record.client_schema import ClientSchema
from pmtaudit.record.submission import Submission
from pmtaudit.results.result import (
    SubmissionResult,
)
from pmtaudit.results.review import ReviewFile
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.loading import built_in_rules, load_rules


@dataclass(frozen=True)
class Options:
    """With no `rules`, each submission gets the built-in set that it names or that its format implies.

    A `brief` audit judges every rule, but leaves the findings that pass unworded, for outputs that do not show them.
    The marks and adopted readings in `reviews` are taken up. The result is also worded in each of `other_languages`.
    """

    language: Language = "en"
    rules: RuleSet | None = None
    schema: ClientSchema | None = None
    probe: ProbeSize = field(default_factory=ProbeSize)
    brief: bool = False
    reviews: ReviewFile | None = None
    other_languages: tuple[Language, ...] = ()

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
    translations: dict[Language, SubmissionResult] = field(default_factory=dict)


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
        problems = [Problem("crashed", Location(path), {"reason": crash_in_short(error)})]
    translations = {language: unreadable(path, problems, Words(language)) for language in options.other_languages}
    return Examination(unreadable(path, problems, words), translations=translations)


def examine_submission(
    submission: Submission, options: Options, copies_elsewhere: Mapping[int, list[str]] | None = None
) -> Examination:
    rules = options.rules or built_in_rules(submission.record.leading_standard)
    site = site_of(submission, options.rules, options.schema, copies_elsewhere)
    if not (site.tests or site.assessments):
        raise InputError("no-tests", Location(submission.path))
    if options.schema and not any("meets_client_schema" in rule.names for rule in rules.rules):
        raise InputError("schema-not-applied", Location(options.schema.file), name=rules.name)
    review = options.reviews.of(submission.sha256) if options.reviews else None
    if review:
        hand_out(review, site)
    judgements = Judgements(site, rules)
    results = {
        language: Auditor(judgements, Words(language), options.brief).result(review, chosen=options.rules is not None)
        for language in dict.fromkeys((options.language, *options.other_languages))
    }
    return Examination(results[options.language], site, rules, results if options.other_languages else {})


def site_of(
    submission: Submission,
    chosen: RuleSet | None,
    schema: ClientSchema | None = None,
    copies_elsewhere: Mapping[int, list[str]] | None = None,
) -> Site:
    """A `chosen` rule set holds for every test, whatever each names."""
    record = submission.record
    rules = chosen or built_in_rules(record.leading_standard)
    named = set() if chosen else {record.standard_of(test) for hole in record.boreholes for test in hole.tests}
    others: dict[str, RuleSet] = {name: built_in_rules(name) for name in named - {rules.name}}
    standards = {name: (each.conventions, each.parameters) for name, each in others.items()}
    # A rule set that builds on no other still needs the parameters by which claims are located.
    parameters = built_in_rules("values-only").parameters | rules.parameters
    return Site(submission, rules.conventions, schema, copies_elsewhere or {}, parameters, standards)


def unreadable(path: str, problems: list[Problem], words: Words) -> SubmissionResult:
    return SubmissionResult(
        storable(path), "unreadable", errors=tuple(message_of(problem, words) for problem in problems)
    )
