"""What a revision changed: its findings, its raw readings and its other entries."""

from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.results.history import REVISION_RULES
from pmtaudit.results.result import Finding, Result
from pmtaudit.service.operations.revising.entries import ChangedEntry, changed_entries
from pmtaudit.service.operations.revising.matching import (
    ChangedSeries,
    FieldTest,
    Fieldwork,
    changed_series,
    fieldwork_of,
    matched,
)
from pmtaudit.service.storage.store import Upload


@dataclass(frozen=True)
class ChangedFinding:
    test: str
    finding: Finding


@dataclass(frozen=True)
class Changes:
    """A finding whose test or rule has merely gone is `dropped`, not `mended`."""

    revises: str
    mended: list[ChangedFinding]
    new: list[ChangedFinding]
    still_open: list[ChangedFinding]
    dropped: list[ChangedFinding]
    readings: list[ChangedSeries]
    tests_added: list[str]
    tests_removed: list[str]
    entries: list[ChangedEntry]


def _named(result: Result) -> dict[tuple[str, str], Finding]:
    """Where an upload has several parts, a test's name starts with its part's path."""
    several = len(result.submissions) > 1
    return {
        (_name(each.path, name, several), finding.rule): finding
        for each in result.submissions
        for name, finding in each.all_findings()
        if finding.rule not in REVISION_RULES
    }


def _name(path: str, test: str, several: bool) -> str:
    return f"{path}: {test}" if several else test


def _label(test: FieldTest, upload: Fieldwork) -> str:
    return _name(test.path, test.name, len(upload.paths) > 1)


def _entries(then: Fieldwork, now: Fieldwork, pairs: dict[FieldTest, FieldTest]) -> Iterator[ChangedEntry]:
    paths = {test.path: was.path for was, test in pairs.items()}
    for (path, owner, name), entries in now.entries.items():
        if earlier := then.entries.get((paths.get(path, path), owner, name)):
            yield from changed_entries(_name(path, name, len(now.paths) > 1), earlier, entries)
    for was, test in pairs.items():
        yield from changed_entries(_label(test, now), was.entries, test.entries)


def changes_between(revises: str, before: tuple[Upload, Result], after: tuple[Upload, Result]) -> Changes:
    def is_wrong(finding: Finding | None) -> bool:
        return finding is not None and (finding.is_open or finding.status == "fail")

    then, now = fieldwork_of(before[0]), fieldwork_of(after[0])
    pairs = matched(then.tests, now.tests)
    renamed = {_label(was, then): _label(test, now) for was, test in pairs.items()}
    earlier, new = _named(before[1]), _named(after[1])
    # A removed test's name may have gone to another, whose findings are not its own.
    taken = {name: f"{name} (−)" for name in renamed.values() if name not in renamed}
    old = {(renamed.get(test) or taken.get(test, test), rule): finding for (test, rule), finding in earlier.items()}
    was_wrong = [(key, ChangedFinding(key[0], finding)) for key, finding in old.items() if is_wrong(finding)]
    is_now_wrong = [(key, ChangedFinding(key[0], finding)) for key, finding in new.items() if is_wrong(finding)]
    settled = {key for key, finding in new.items() if finding.status in ("pass", "declared")}
    kept = set(pairs.values())
    return Changes(
        revises,
        mended=[change for key, change in was_wrong if key in settled],
        new=[change for key, change in is_now_wrong if not is_wrong(old.get(key))],
        still_open=[change for key, change in is_now_wrong if is_wrong(old.get(key))],
        dropped=[change for key, change in was_wrong if key not in settled and not is_wrong(new.get(key))],
        readings=[series for was, test in pairs.items() for series in changed_series(_label(test, now), was, test)],
        tests_added=[_label(test, now) for test in now.tests if test not in kept],
        tests_removed=[_label(test, then) for test in then.tests if test not in pairs],
        entries=list(_entries(then, now, pairs)),
    )
