"""What an audit report says from the result and the review alone, without the curves."""

import hashlib
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property

from pmtaudit.language.words import Words
from pmtaudit.report.entries import Entry, entries_of
from pmtaudit.report.overview import Overview, overview
from pmtaudit.report.particulars import Particulars
from pmtaudit.results.history import history_of
from pmtaudit.results.issues import headings_asked_about
from pmtaudit.results.result import Message, SubmissionResult
from pmtaudit.results.review import Query, Review, SignOff
from pmtaudit.results.tally import Tally
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.version import VERSION

OVERVIEW_LINES = 60


@dataclass(kw_only=True)
class Account:
    """`audited_by` is the version that made the result."""

    result: SubmissionResult
    rules: RuleSet
    words: Words
    files: dict[str, bytes]
    review: Review | None = None
    notices: tuple[Message, ...] = ()
    day: date = field(default_factory=date.today)
    audited_by: str = VERSION

    @property
    def particulars(self) -> Particulars:
        return Particulars(self.words)

    @cached_property
    def entries(self) -> list[Entry]:
        return entries_of(self.result, self.review)

    @cached_property
    def entries_about(self) -> dict[str, list[Entry]]:
        about: dict[str, list[Entry]] = {}
        for entry in self.entries:
            for name in entry.issue.subjects:
                about.setdefault(name, []).append(entry)
        return about

    @cached_property
    def titles(self) -> dict[str, str]:
        """By rule id. Findings may come from outside the rule set."""
        known = (*built_in_rules("jgs-rock").rules, *self.rules.rules)
        own = {rule.id: rule.title.in_language(self.words.language) for rule in known}
        return {finding.rule: finding.title for _, finding in self.result.all_findings()} | own

    def asked_about(self, query: Query) -> list[str]:
        return list(headings_asked_about(query, self.result, self.words, self.titles))

    @cached_property
    def tally(self) -> Tally:
        return Tally.of(claim for test in self.result.tests for claim in test.standing_claims)

    @property
    def history(self) -> dict[str, list[str]]:
        return history_of(self.result, self.review, self.words)

    @property
    def sign_offs(self) -> list[SignOff]:
        """Oldest first, with the one that stands even if the list lacks it."""
        if self.review is None:
            return []
        listed, standing = list(self.review.sign_offs), self.review.sign_off
        return [*listed, standing] if standing and standing not in listed else listed

    def overview(self) -> Overview:
        return overview(self.result, OVERVIEW_LINES)

    def file_hashes(self) -> list[tuple[str, str]]:
        return [(name, hashlib.sha256(data).hexdigest()) for name, data in sorted(self.files.items())]
