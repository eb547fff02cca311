"""What every output format is given."""

import posixpath
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from pmtaudit.language.problems import Location
from pmtaudit.language.words import Words, printable
from pmtaudit.results.result import Finding, Message, SubmissionResult, Verdict, worst_verdict


@dataclass
class Stream:
    """Results, to be read once. The tally, the notices and the exit code are complete when they have been."""

    source: Iterable[SubmissionResult]
    notices: Callable[[], tuple[Message, ...]]
    words: Words
    strict: bool = False
    colour: bool = False
    verbose: bool = False
    verdicts: Counter[Verdict] = field(default_factory=Counter)
    _blocked: bool = False
    _caveats: Counter[str] = field(default_factory=Counter)

    def __iter__(self) -> Iterator[SubmissionResult]:
        for submission in self.source:
            self.verdicts[submission.verdict] += 1
            self._caveats.update([submission.caveat] if submission.caveat else [])
            self._blocked = self._blocked or (self.strict and any(self.blocks(f) for _, f in submission.all_findings()))
            yield submission

    def caveats(self) -> list[str]:
        """What the run's verdict does not cover."""
        return [
            caveat
            if count == self.verdicts.total()
            else self.words("claims", "caveat-of-some", count=count, caveat=caveat)
            for caveat, count in self._caveats.items()
        ]

    def blocks(self, finding: Finding) -> bool:
        """Whether this finding makes the exit code 1."""
        return finding.is_open or (self.strict and finding.status in ("fail", "declared", "waived"))

    def weight(self, finding: Finding) -> Literal["error", "warning", "note"]:
        return "error" if self.blocks(finding) else "warning" if finding.status == "fail" else "note"

    def weight_of_notice(self, notice: Message) -> Literal["error", "warning", "note"]:
        """Of a notice about the run. One about a waiver is a fault of the review; the others only inform."""
        return "note" if not notice.code.startswith("waiver") else "error" if self.strict else "warning"

    def told(self, name: str, finding: Finding, *, headed: bool = True) -> str:
        """A finding in full, on one line. It is not `headed` where the format has a place for that."""
        parts = [
            f"{name}:" if name else "",
            f"[{self.words.choice(finding.status)}]",
            self.words("findings", "as-sentence", heading=finding.heading)
            if headed and finding.status != "not-applicable"
            else "",
            finding.message,
            finding.action,
            explanation(finding, self.words),
        ]
        return printable(" ".join(filter(None, parts)))

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(self.verdicts)

    @property
    def exit_code(self) -> int:
        if self.verdict == "unreadable":
            return 2
        return int(
            self.verdict in ("nonconforming", "incomplete")
            or self._blocked
            or any(self.weight_of_notice(notice) == "error" for notice in self.notices())
        )


def outside_archive(where: Location, submission: SubmissionResult | None) -> tuple[Location, str]:
    """A place that a repository has, and the rest of it, which is inside a zip, a report's attachment or a sheet."""
    if submission and submission.path.lower().endswith((".zip", ".pdf")):
        # The submission's path is as it was typed, while those of the files in it have been tidied.
        outer, file = posixpath.normpath(submission.path) + "/", posixpath.normpath(where.file)
        if file.startswith(outer):
            return Location(submission.path), printable(str(replace(where, file=file.removeprefix(outer))))
    return where, printable(f"{where.sheet}!{where.cell}") if where.cell else ""


def explanation(finding: Finding, words: Words) -> str | None:
    if finding.waived_by:
        return words("findings", "waived-by", name=finding.waived_by, reason=finding.reason)
    return finding.reason and words("findings", "reason-given", reason=finding.reason)
