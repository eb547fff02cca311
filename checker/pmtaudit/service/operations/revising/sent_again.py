"""A job that was rejected, or still has a question to answer, must not come back as a new one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pmtaudit.language.words import LANGUAGES, Words
from pmtaudit.parsing.numbers import name_key
from pmtaudit.results.review import RaisedFinding
from pmtaudit.service.decisions import AWAITED
from pmtaudit.service.operations.case import Case
from pmtaudit.service.operations.revising.comparing import some_of
from pmtaudit.service.operations.revising.matching import Fieldwork, matched
from pmtaudit.service.storage.comparisons import Comparison, ever_held_up
from pmtaudit.service.storage.store import Entry, Store


@dataclass(frozen=True)
class HeldUp:
    """Another submission of the same project. `entries` are its revisions, oldest first."""

    project: str
    entries: list[Entry]
    is_rejected: bool


def _is_same(project: str | None, other: str) -> bool:
    """However it is spaced, and in either width."""
    return name_key(project or "") == name_key(other)


def held_up(store: Store, entry: Entry, projects: set[str]) -> Iterator[HeldUp]:
    """Those that were begun before this one. A rejection stands until a revision is accepted, or it is reopened."""
    begun = store.lineage(entry).entries[0]
    for project in sorted(projects):
        for lineage in ever_held_up(store.engine, project, begun.received_at):
            entries = store.lineage(store.entry(lineage)).entries
            cases = [Case.load(store, each.id) for each in entries if store.result_json(each.id, "en")]
            reviews = [
                [case.review(at) for at, each in enumerate(case.audited.submissions) if _is_same(each.project, project)]
                for case in cases
            ]
            signed = [[each.sign_off.outcome for each in parts if each.sign_off] for parts in reviews]
            is_rejected = "rejected" in next(filter(None, reversed(signed)), [])
            if is_rejected or any(query.state in AWAITED for each in reviews[-1] for query in each.queries):
                yield HeldUp(project, entries, is_rejected)


def with_repeats(comparison: Comparison, part: int, now: Fieldwork, other: HeldUp, sent: list[Fieldwork]) -> Comparison:
    """With a finding if the part has any of the other's tests. Without a project's name, a name alone shows nothing."""
    if comparison.sent_before or not _is_same(now.projects.get(part), other.project):
        return comparison
    own = [test for test in now.tests if test.part == part and test.borehole]
    repeated: dict[str, None] = {}
    for before in sent:
        theirs = [test for test in before.tests if _is_same(before.projects[test.part], other.project)]
        for old, new in matched(theirs, own).items():
            if other.project or (old.mark and old.mark == new.mark):
                repeated[new.name] = None
    if not repeated:
        return comparison

    def finding(words: Words) -> RaisedFinding:
        latest = other.entries[-1]
        details = {"names": some_of([*repeated], words), "other": latest.id, "day": latest.received_at[:10]}
        message = words("desk", f"sent-again.{'rejected' if other.is_rejected else 'queried'}", **details)
        return RaisedFinding(rule="sent-again", title=words("desk", "sent-again.title"), message=message)

    findings = {language: [*comparison.findings[language], finding(Words(language))] for language in LANGUAGES}
    return replace(comparison, findings=findings, sent_before=other.entries[-1].id)
