"""Findings as people read them: worst first, and one cause shown once."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from pmtaudit.language.words import Words
from pmtaudit.results.result import Finding, SubmissionResult
from pmtaudit.results.review import Query

_LEVELS = ("required", "standard", "advice")


@dataclass(frozen=True)
class Issue:
    """Findings that say the same thing, each with the name of its test or assessment."""

    findings: list[tuple[str, Finding]]

    @property
    def first(self) -> Finding:
        return self.findings[0][1]

    @property
    def subjects(self) -> list[str]:
        return list(dict.fromkeys(name for name, _ in self.findings if name))

    @property
    def rules(self) -> list[Finding]:
        """One finding of each rule."""
        return list({finding.rule: finding for _, finding in self.findings}.values())

    def heading(self, words: Words) -> str:
        """A gap that stops several rules is headed by the first."""
        if others := len(self.rules) - 1:
            return words("findings", "more-rules", heading=self.first.heading, count=others)
        return heading_of((finding for _, finding in self.findings), words)

    def subjects_in_short(self, words: Words, most: int = 4) -> str:
        names = self.subjects
        if len(names) <= most:
            return words.series(names)
        return words("findings", "more-tests", names=words.series(names[: most - 1]), count=len(names) - most + 1)


def heading_of(findings: Iterable[Finding], words: Words) -> str:
    """For findings that are shown together: each thing that is wrong with any of them, once."""
    semicolon = words("findings", "semicolon")
    return semicolon.join(dict.fromkeys(part for finding in findings for part in finding.heading.split(semicolon)))


def headings_asked_about(
    query: Query, result: SubmissionResult, words: Words, titles: Mapping[str, str] | None = None
) -> Iterator[str]:
    """One for each of its rules. A query may outlast what it asked about, and then has the rule's title."""
    for rule in query.rules:
        tests = {each.test or "" for each in (query, *query.also) if each.rule == rule}
        of_rule = [(name, finding) for name, finding in result.all_findings() if finding.rule == rule]
        asked = [finding for name, finding in of_rule if tests & {name, name.rpartition("/")[2]}]
        title = of_rule[0][1].title if of_rule else (titles or {}).get(rule, rule)
        yield heading_of(filter(is_worth_telling, asked), words) or title


def is_worth_telling(finding: Finding) -> bool:
    """Advice that could not be judged is left to the full result."""
    return finding.status in ("fail", "declared", "waived") or (
        finding.status == "unknown" and finding.level != "advice"
    )


def severity(finding: Finding) -> tuple[int, int]:
    rank = (
        0
        if finding.is_open and finding.status == "fail"
        else 1
        if finding.is_open
        else 3
        if finding.status == "fail"
        else 2
    )
    return rank, _LEVELS.index(finding.level)


def issues_of(submission: SubmissionResult, *, by_cause: bool = False, advice_together: bool = False) -> list[Issue]:
    """Gaps that lack the same thing are one issue, whichever rules they stop.

    With `by_cause`, so are a rule's failures with the same cause, though their figures differ.
    With `advice_together`, that goes for advice alone.
    """
    issues: dict[object, Issue] = {}
    for name, finding in sorted(
        filter(lambda named: is_worth_telling(named[1]), submission.all_findings()),
        key=lambda named: severity(named[1]),
    ):
        if finding.status == "unknown":
            key: object = finding.message
        else:
            key = (
                finding.rule,
                finding.status,
                finding.reason,
                finding.missing,
                finding.cause if by_cause or (advice_together and finding.level == "advice") else finding.message,
            )
        issues.setdefault(key, Issue([])).findings.append((name, finding))
    return list(issues.values())
