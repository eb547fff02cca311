"""What the review screen's templates draw on. Each piece is worked out only when a template asks."""

import re
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property

from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.words import Words, printable
from pmtaudit.results.adopted import AdoptedLine, adopted_lines
from pmtaudit.results.history import REVISION_RULES, history_of
from pmtaudit.results.issues import heading_of, headings_asked_about, is_worth_telling, severity
from pmtaudit.results.result import Finding, SubmissionResult, TestResult
from pmtaudit.results.review import Query, Review, Waiver
from pmtaudit.results.tally import Tally, standing_of
from pmtaudit.rules.model import ManualCheck
from pmtaudit.service.decisions import OWN_RULE, Decision
from pmtaudit.service.editor.view import editor_words
from pmtaudit.service.operations.admission import obstacles
from pmtaudit.service.operations.case import Case, manual_checks, part_of
from pmtaudit.service.operations.revising.carrying import Carried, to_carry
from pmtaudit.service.storage.curves import sent_before
from pmtaudit.service.storage.store import Entry, Store
from pmtaudit.service.workbench.sheets.opening import is_field_sheet

_COPY = re.compile(r"(.*) \(([0-9a-f]{16})\)", re.DOTALL)
# A message that asks for one of the probe's constants names its option, and the page has a field for each.
PROBE_OPTIONS = {
    "--probe-diameter": "diameter_mm",
    "--probe-volume": "volume_cm3",
    "--standpipe-area": "standpipe_area_cm2",
    "--first-level": "first_level_cm",
    "--rubber-area": "rubber_area_cm2",
}


@dataclass(frozen=True)
class Row:
    """`originals` are the tests of other uploads that a copy repeats, each with its upload's id."""

    subject: str
    position: int | None
    finding: Finding
    waiver: Waiver | None
    queries: list[Query]
    originals: list[tuple[str, str]]


@dataclass
class Group:
    key: str
    rows: list[Row] = field(default_factory=list)

    @property
    def first(self) -> Finding:
        return self.rows[0].finding

    @property
    def open(self) -> int:
        return sum(row.finding.is_open for row in self.rows)

    @property
    def declared(self) -> int:
        """The contractor's word, which no reviewer has decided."""
        return sum(row.finding.status == "declared" for row in self.rows)


@dataclass(frozen=True)
class SentBefore:
    """The latest revision of another submission that held some of the same tests, and how it was signed."""

    entry: Entry
    tests: int | None
    outcomes: list[str]


@dataclass
class Screen:
    store: Store
    case: Case
    part: int

    @property
    def result(self) -> SubmissionResult:
        return part_of(self.case.result, self.part)

    @cached_property
    def review(self) -> Review:
        return self.case.review(self.part)

    @property
    def can_decide(self) -> bool:
        return not (self.review.sign_off or self.case.successor)

    @cached_property
    def obstacles(self) -> dict[str, int]:
        return obstacles(self.result, self.review)

    @property
    def checks(self) -> tuple[ManualCheck, ...]:
        return manual_checks(self.result)

    @cached_property
    def carried(self) -> list[Carried]:
        return to_carry(self.store, self.case, self.part) if self.can_decide else []

    @property
    def history(self) -> list[tuple[int, Decision]]:
        """Newest first, each with its place among all of the upload's decisions."""
        return [(at, each) for at, each in enumerate(self.case.own) if each.part == self.part][::-1]

    @cached_property
    def titles(self) -> dict[str | None, str]:
        """Of rules and checks, by id."""
        known: dict[str | None, str] = {each.id: each.title.in_language(self.case.language) for each in self.checks}
        words = Words(self.case.language)  # a query may outlast the finding that it asked about
        known |= {rule: words("desk", f"{rule}.title") for rule in REVISION_RULES}
        return known | {finding.rule: finding.title for _, finding in self.result.all_findings()}

    @cached_property
    def headings(self) -> dict[tuple[str, str], str]:
        """By rule and test."""
        return {(row.finding.rule, row.subject): row.finding.heading for group in self.groups for row in group.rows}

    def heading(self, group: Group) -> str:
        return heading_of((row.finding for row in group.rows), Words(self.case.language))

    def asked_about(self, query: Query) -> list[str]:
        words = Words(self.case.language)
        titles = {rule: self.titles.get(rule, words("desk", "own-finding")) for rule in query.rules}
        return list(headings_asked_about(query, self.result, words, titles))

    @cached_property
    def groups(self) -> list[Group]:
        """Worst first as the audit found them, so that a decision moves nothing."""
        positions = {test.name: at for at, test in enumerate(self.result.tests)}
        copies = self.store.copies(self.case.entry.id, self.part)
        waivers = {(each.rule, each.test or ""): each for each in self.review.waivers}
        audited = {(f.rule, name): f for name, f in self.case.audited.submissions[self.part].all_findings()}
        queries: dict[tuple[str, str], list[Query]] = {}
        for query in (each for each in self.review.queries if each.state != "withdrawn"):
            for each in (query, *query.also):
                queries.setdefault((each.rule, each.test or ""), []).append(query)

        def rank(named: tuple[str, Finding]) -> tuple[bool, tuple[int, int]]:
            name, finding = named
            found = audited.get((finding.rule, name)) or replace(finding, status="fail")
            return finding.rule not in REVISION_RULES, severity(found)

        groups: dict[str, Group] = {}
        for name, finding in sorted(
            (each for each in self.result.all_findings() if is_worth_telling(each[1])), key=rank
        ):
            key, position = (finding.rule, name), positions.get(name)
            repeated = copies.get(position, []) if finding.rule == "duplicate-curve" and position is not None else []
            originals = [(found[1], found[2]) for found in map(_COPY.fullmatch, repeated) if found]
            group = OWN_RULE if finding.rule.startswith(OWN_RULE) else finding.rule
            row = Row(name, position, finding, waivers.get(key), queries.get(key, []), originals)
            groups.setdefault(group, Group(group)).rows.append(row)
        return list(groups.values())

    @property
    def settings(self) -> tuple[str | None, ProbeSize]:
        return self.case.settings

    @property
    def lead_up(self) -> dict[str, list[str]]:
        return history_of(self.result, self.review, Words(self.case.language))

    @property
    def editor_words(self) -> dict[str, str]:
        return editor_words(Words(self.case.language))

    @property
    def can_be_corrected(self) -> bool:
        """Only sheets that came without a record have a layout that a reviewer could say."""
        is_bare = self.result.source in (None, "logger") and not self.case.successor
        return is_bare and all(is_field_sheet(name) for name, _ in self.files)

    def adopted_lines(self, test: TestResult) -> list[AdoptedLine]:
        return adopted_lines(test, Words(self.case.language))

    @property
    def probe_entered(self) -> dict[str, float]:
        """What the sender typed, which the files themselves do not vouch for."""
        given = asdict(self.settings[1])
        return {name: given[name] for name in PROBE_OPTIONS.values() if given[name] is not None}

    @cached_property
    def probe_lacking(self) -> list[str]:
        """Where the files cannot hold it. A record can, and should."""
        result = part_of(self.case.audited, self.part)
        if result.source in ("record", "workbook"):
            return []
        told = {each.message for each in (*result.errors, *result.notices) if each.code == "probe-size-needed"}
        told |= {each.message for _, each in result.all_findings() if "test.readings" in each.missing}
        return [name for option, name in PROBE_OPTIONS.items() if any(option in message for message in told)]

    @cached_property
    def predates_claims(self) -> bool:
        return '"claims":' not in (self.store.result_json(self.case.entry.id, "en") or "")

    @property
    def audit_is_old(self) -> bool:
        return self.case.is_of_another_version or bool(self.result.tests and self.predates_claims)

    @property
    def claims(self) -> Tally:
        return Tally.of(claim for test in self.result.tests for claim in test.standing_claims)

    tally_of = staticmethod(Tally.of)
    standing_of = staticmethod(standing_of)

    @cached_property
    def sent_before(self) -> SentBefore | None:
        """Without a project's name, only the same readings show a test to be the same."""
        names = {printable(test.name) for test in self.result.tests}
        found = sent_before(self.store.engine, self.case.lineage.entries[0], self.case.entry)
        found = [each for each in found if each.name in names and (self.result.project or each.same_readings)]
        compared = self.case.comparisons.get(self.part)
        other = (compared and compared.sent_before) or next((each.submission_id for each in found), None)
        if not other:
            return None
        latest = self.store.lineage(self.store.entry(other)).entries[-1]
        reviews = (
            Case.load(self.store, latest.id).review_file.reviews if self.store.result_json(latest.id, "en") else ()
        )
        outcomes = sorted({each.sign_off.outcome for each in reviews if each.sign_off})
        return SentBefore(
            latest, len({each.name for each in found if each.submission_id == other}) or None, [*outcomes]
        )

    @property
    def files(self) -> list[tuple[str, str]]:
        return self.store.file_list(self.case.entry.id)
