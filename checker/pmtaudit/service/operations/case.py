"""One upload as it stands: its audit, what comparing it found, and the decisions that bear on it."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from functools import cached_property

from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.words import Language, Words
from pmtaudit.results.result import Result, SubmissionResult, TestResult, submission_verdict, worst_verdict
from pmtaudit.results.review import EarlierRejection, Review, ReviewFile, Reviews, UploadHistory, with_findings
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.rules.model import ManualCheck
from pmtaudit.service.decisions import AWAITED, QUERY_STEPS, Decision, Kind, review_of
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.comparisons import Comparison, comparisons_of
from pmtaudit.service.storage.listing import Listed, with_caveats
from pmtaudit.service.storage.store import Entry, Lineage, Store
from pmtaudit.version import VERSION


def checks_standard(rules: str) -> bool:
    return "jgs-rock" in built_in_rules(rules).lineage


def caveat_of(rules: str | None, language: Language) -> str | None:
    """For results that were stored without one."""
    return Words(language)("claims", "caveat") if rules and not checks_standard(rules) else None


def listed_caveats(store: Store, rows: list[Listed], language: Language) -> dict[Listed, str | None]:
    """A rule set's name tells its caveat, except where some tests name a set of their own: only the audit has that."""
    caveats = {row: caveat_of(row.rules, language) for row in rows}
    untold = [row for row in rows if not caveats[row]]
    with store.engine.connect() as connection:
        mixed = with_caveats(connection, untold)
    for row in (row for row in untold if row.id in mixed):
        caveats[row] = part_of(store.result(row.id, language), row.part or 0).caveat
    return caveats


def manual_checks(submission: SubmissionResult) -> tuple[ManualCheck, ...]:
    return built_in_rules(submission.rules).manual_checks if submission.rules else ()


def part_of(result: Result, part: int) -> SubmissionResult:
    if part >= len(result.submissions):
        raise Refusal(404, "not-found")
    return result.submissions[part]


@dataclass(frozen=True)
class Case:
    """`inherited` are the decisions on earlier revisions that follow a submission: sent queries and raised findings.

    `settled` has each test as it was judged again, by the place of the decision that led to that.
    """

    entry: Entry
    language: Language
    lineage: Lineage
    audited: Result
    comparisons: dict[int, Comparison]
    inherited: list[Decision]
    settings: tuple[str | None, ProbeSize]
    settled: dict[int, TestResult]

    @classmethod
    def load(cls, store: Store, submission_id: str, language: Language = "en") -> "Case":
        entry, stored = store.entry(submission_id), store.result(submission_id, language)
        parts = tuple(
            replace(each, caveat=each.caveat or caveat_of(each.rules, language)) for each in stored.submissions
        )
        lineage = store.lineage(entry)
        audited, inherited = replace(stored, submissions=parts), [*_inherited(store, entry, lineage)]
        settings, settled = store.settings(entry.id), store.settled_tests(entry.id, language)
        case = cls(entry, language, lineage, audited, {}, inherited, settings, settled)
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

    @property
    def is_of_another_version(self) -> bool:
        return self.audited.version != VERSION

    @cached_property
    def result(self) -> Result:
        reviews = Reviews(self.review_file)
        parts = tuple(reviews.apply(self._judged(part)) for part in range(len(self.audited.submissions)))
        verdict = worst_verdict(each.verdict for each in parts)
        return Result(version=self.audited.version, submissions=parts, verdict=verdict)

    def _judged(self, part: int) -> SubmissionResult:
        """The audit, with each test as its marks and its adopted reading left it."""
        audited, own = self.audited.submissions[part], enumerate(self.own)
        latest = {each.test: self.settled[place] for place, each in own if each.part == part and place in self.settled}
        if not latest:
            return audited
        adopted = {each.test for each in self.review(part).adoptions}
        latest = {name: test if name in adopted else replace(test, adoption=None) for name, test in latest.items()}
        judged = replace(audited, tests=tuple(latest.get(test.name, test) for test in audited.tests))
        return replace(judged, verdict=submission_verdict(judged))

    @property
    def review_file(self) -> ReviewFile:
        """The same file that `check --review` takes."""
        parts = enumerate(self.audited.submissions)
        return ReviewFile(reviews=tuple(self.review(part) for part, each in parts if each.sha256))

    def review(self, part: int) -> Review:
        decisions = [each for each in self.inherited + self.own if each.part == part]
        review = review_of(part_of(self.audited, part), decisions, self.language)
        return review.model_copy(update={"upload": self._history})

    @cached_property
    def _history(self) -> UploadHistory:
        probe = self.settings[1]
        entered = {f"probe.{name}": value for name, value in asdict(probe).items() if isinstance(value, float)}
        typed = {"probe.type": "self-boring"} if probe.self_boring else {}
        numbers = {each.id: each.revision for each in self.earlier}
        rejections = (
            EarlierRejection(revision=numbers[on], outcome="rejected", name=each.name, at=each.at, reason=each.reason)
            for on, each in self.lineage.decisions
            if on in numbers and (each.kind, each.outcome) == ("sign-off", "rejected")
        )
        return UploadHistory(
            revision=self.entry.revision,
            received_at=datetime.fromisoformat(self.entry.received_at).replace(microsecond=0),
            sent_by=self.entry.submitted_by,
            entered=entered | typed,
            earlier_rejections=tuple(rejections),
        )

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

    def after(self, new: list[Decision], settled: dict[int, TestResult] | None = None) -> "Case":
        decisions = [*self.lineage.decisions, *((self.entry.id, each) for each in new)]
        return replace(self, lineage=replace(self.lineage, decisions=decisions), settled=self.settled | (settled or {}))

    def signatures(self, part: int) -> list[int]:
        """The place of each among the upload's decisions."""
        return [place for place, each in enumerate(self.own) if (each.kind, each.part) == ("sign-off", part)]

    def as_signed(self, place: int) -> "Case":
        """As it stood when that signature was made."""
        places = [at for at, (made_on, _) in enumerate(self.lineage.decisions) if made_on == self.entry.id]
        lineage = Lineage([*self.earlier, self.entry], self.lineage.decisions[: places[place] + 1])
        return replace(self, lineage=lineage)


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
