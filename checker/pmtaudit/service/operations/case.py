"""One upload as it stands: its audit, what comparing it found, and the decisions that bear on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from pmtaudit.language.words import Language, Words
from pmtaudit.results.result import Result, SubmissionResult
from pmtaudit.results.review import Review, ReviewFile, with_findings
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.rules.model import ManualCheck
from pmtaudit.service.decisions import AWAITED, QUERY_STEPS, Decision, Kind, review_file, review_of, reviewed
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.comparisons import Comparison, comparisons_of
from pmtaudit.service.storage.store import Entry, Lineage, Store


def checks_standard(rules: str) -> bool:
    return "jgs-rock" in built_in_rules(rules).lineage


def caveat_of(rules: str | None, language: Language) -> str | None:
    """For results that were stored without one."""
    return Words(language)("claims", "caveat") if rules and not checks_standard(rules) else None


def manual_checks(submission: SubmissionResult) -> tuple[ManualCheck, ...]:
    return built_in_rules(submission.rules).manual_checks if submission.rules else ()


def part_of(result: Result, part: int) -> SubmissionResult:
    if part >= len(result.submissions):
        raise Refusal(404, "not-found")
    return result.submissions[part]


@dataclass(frozen=True)
class Case:
    """`inherited` are the decisions on earlier revisions that follow a submission: sent queries and raised findings."""

    entry: Entry
    language: Language
    lineage: Lineage
    audited: Result
    comparisons: dict[int, Comparison]
    inherited: list[Decision]

    @classmethod
    def load(cls, store: Store, submission_id: str, language: Language = "en") -> "Case":
        entry, stored = store.entry(submission_id), store.result(submission_id, language)
        parts = tuple(
            replace(each, caveat=each.caveat or caveat_of(each.rules, language)) for each in stored.submissions
        )
        lineage = store.lineage(entry)
        case = cls(
            entry, language, lineage, replace(stored, submissions=parts), {}, [*_inherited(store, entry, lineage)]
        )
        for part, comparison in comparisons_of(store.engine, entry.id).items():
            case = case.compared(part, comparison)
        return case

    def compared(self, part: int, comparison: Comparison) -> "Case":
        parts = list(self.audited.submissions)
        parts[part] = with_findings(parts[part], comparison.findings[self.language])
        audited = replace(self.audited, submissions=tuple(parts))
        return replace(self, audited=audited, comparisons=self.comparisons | {part: comparison})

    @cached_property
    def own(self) -> list[Decision]:
        return [each for made_on, each in self.lineage.decisions if made_on == self.entry.id]

    @property
    def earlier(self) -> list[Entry]:
        return self.lineage.entries[: self.lineage.entries.index(self.entry)]

    @property
    def successor(self) -> Entry | None:
        latest = self.lineage.entries[-1]
        return None if latest == self.entry else latest

    @cached_property
    def result(self) -> Result:
        return reviewed(self.audited, self.inherited + self.own, self.language)

    @property
    def review_file(self) -> ReviewFile:
        return review_file(self.audited, self.inherited + self.own, self.language)

    def review(self, part: int) -> Review:
        decisions = [each for each in self.inherited + self.own if each.part == part]
        return review_of(part_of(self.audited, part), decisions, self.language)

    @property
    def drafts_left_behind(self) -> list[Entry]:
        """The earlier revisions with queries that were neither sent nor withdrawn, and so did not follow."""
        gone = {each.number for each in self.inherited}
        gone |= {each.number for _, each in self.lineage.decisions if each.kind == "withdraw-query"}
        holding = {on for on, each in self.lineage.decisions if each.kind == "query" and each.number not in gone}
        return [each for each in self.earlier if each.id in holding]

    def count(self, kind: Kind) -> int:
        """Through all revisions."""
        return sum(each.kind == kind for _, each in self.lineage.decisions)

    def after(self, new: list[Decision]) -> "Case":
        decisions = [*self.lineage.decisions, *((self.entry.id, each) for each in new)]
        return replace(self, lineage=replace(self.lineage, decisions=decisions))


def _inherited(store: Store, entry: Entry, lineage: Lineage) -> Iterator[Decision]:
    """Each goes to the part with the same path or, if there is none, to every part."""
    earlier = {each.id for each in lineage.entries[: lineage.entries.index(entry)]}
    before = [(made_on, each) for made_on, each in lineage.decisions if made_on in earlier]
    sent = {each.number for _, each in before if each.kind in QUERY_STEPS and QUERY_STEPS[each.kind][1] in AWAITED}
    following = [
        (made_on, each)
        for made_on, each in before
        if each.kind in ("raise", "retract") or (each.kind in ("query", *QUERY_STEPS) and each.number in sent)
    ]
    paths = {each: store.part_paths(each) for each in {entry.id, *dict(following)}} if following else {}
    for made_on, each in following:
        same = [part for part, path in enumerate(paths[entry.id]) if path == paths[made_on][each.part]]
        yield from (each.model_copy(update={"part": part}) for part in same or range(len(paths[entry.id])))
