"""Findings as people read them: worst first, and one cause shown once."""

from dataclasses import dataclass

from pmtaudit.language.words import Words
from pmtaudit.results.result import Finding, SubmissionResult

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

    def subjects_in_short(self, words: Words, most: int = 4) -> str:
        names = self.subjects
        if len(names) <= most:
            return words.series(names)
        return words("findings", "more-tests", names=words.series(names[: most - 1]), count=len(names) - most + 1)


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
