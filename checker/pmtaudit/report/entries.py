"""Findings as a report lists them: numbered, with all of one rule and standing in one entry."""

from dataclasses import dataclass, field
from typing import Literal, get_args

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.results.issues import Issue, is_worth_telling, severity
from pmtaudit.results.result import Finding, SubmissionResult
from pmtaudit.results.review import Review, Waiver

Standing = Literal["fail", "unknown", "accepted", "advice"]
_ORDER: tuple[Standing, ...] = get_args(Standing)
Named = tuple[str, Finding]


@dataclass(frozen=True)
class Said:
    """One message, and the tests or assessments that it is about."""

    issue: Issue
    waiver: Waiver | None


@dataclass(frozen=True)
class Entry:
    number: int
    standing: Standing
    issue: Issue
    said: list[Said]

    @property
    def titles(self) -> list[str]:
        return list(dict.fromkeys(finding.title for _, finding in self.issue.findings))

    @property
    def clauses(self) -> str:
        return "; ".join(dict.fromkeys(each.clause for each in self.issue.rules if each.clause.strip("-")))

    @property
    def actions(self) -> list[str]:
        return list(dict.fromkeys(finding.action for _, finding in self.issue.findings if finding.action))

    @property
    def is_open(self) -> bool:
        return self.issue.first.is_open

    @property
    def departures(self) -> list[Said]:
        """Where the work was not done in the standard's way. A gap in the record or a wrong value is not that."""
        return [said for said in self.said if _departs(said.issue.first)]


def _departs(finding: Finding) -> bool:
    known = finding.measured is not None or not finding.missing
    of_method = finding.group in ("apparatus", "procedure") and finding.level != "advice"
    return finding.status == "declared" or (finding.status in ("fail", "waived") and of_method and known)


def _standing(finding: Finding) -> Standing:
    if finding.status in ("declared", "waived"):
        return "accepted"
    return "advice" if finding.level == "advice" else "unknown" if finding.status == "unknown" else "fail"


def entries_of(result: SubmissionResult, review: Review | None) -> list[Entry]:
    """Worst first. Rules that lack the same thing are one entry.

    What an adoption has settled is told with its test, and not as a fault of the contractor's.
    """
    standing = ((name, finding) for name, finding in result.all_findings() if not finding.settled_by)
    told = sorted((named for named in standing if is_worth_telling(named[1])), key=lambda named: severity(named[1]))
    stopped: dict[str, set[str]] = {}
    for _, finding in told:
        if finding.status == "unknown":
            stopped.setdefault(finding.message, set()).add(finding.rule)
    groups: dict[object, list[Named]] = {}
    for name, finding in told:
        unknown = finding.status == "unknown"
        key = frozenset(stopped[finding.message]) if unknown else (finding.rule, finding.title, finding.status)
        groups.setdefault(key, []).append((name, finding))
    ordered = sorted(groups.values(), key=lambda group: _ORDER.index(_standing(group[0][1])))
    return [
        Entry(number, _standing(group[0][1]), Issue(group), _said(group, review))
        for number, group in enumerate(ordered, start=1)
    ]


def _said(group: list[Named], review: Review | None) -> list[Said]:
    said: dict[object, Said] = {}
    for name, finding in group:
        waiver = _waiver_of(name, finding, review)
        key = finding.message, finding.reason, finding.waived_by, waiver and waiver.origin
        said.setdefault(key, Said(Issue([]), waiver)).issue.findings.append((name, finding))
    return list(said.values())


def _waiver_of(name: str, finding: Finding, review: Review | None) -> Waiver | None:
    for waiver in reversed(review.waivers if review and finding.status == "waived" else ()):
        same = (waiver.rule, waiver.name, waiver.reason) == (finding.rule, finding.waived_by, finding.reason)
        if same and ((waiver.test or "") == name or name.endswith(f"/{waiver.test}")):
            return waiver
    return None


@dataclass
class Departure:
    """One reason, however many rules and tests it covers. Without a `reason`, the findings say what was done."""

    reason: str | None
    asked: dict[str, str] = field(default_factory=dict)  # each requirement's clause, by its title
    tests: dict[str, None] = field(default_factory=dict)
    said: list[Said] = field(default_factory=list)


def departures_of(entries: list[Entry], tests: list[TestSubject], titles: dict[str, str]) -> list[Departure]:
    """A declaration is the contractor's word, and so is printed even where no departure was found for it."""
    found: dict[object, Departure] = {}
    for said in (said for entry in entries for said in entry.departures):
        first = said.issue.first
        reason = None if first.waived_by else first.reason
        # One that still lacks its reason is a single row too, however its figures differ from test to test.
        key = reason or ((first.rule, first.message, first.reason) if first.waived_by else (first.rule,))
        departure = found.setdefault(key, Departure(reason))
        departure.asked[first.title] = first.clause
        departure.tests |= dict.fromkeys(said.issue.subjects)
        departure.said.append(said)
    excused = set(found)
    for subject in tests:
        for each in (each for each in subject.deviations.values() if each.reason not in excused):
            departure = found.setdefault(each.reason or each.rule, Departure(each.reason))
            departure.asked[titles.get(each.rule, each.rule)] = ""
            departure.tests[subject.name] = None
    order = {subject.name: subject.position for subject in tests}
    for departure in found.values():
        departure.tests = dict.fromkeys(sorted(departure.tests, key=lambda name: order.get(name, len(order))))
    return list(found.values())
