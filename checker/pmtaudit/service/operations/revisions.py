"""What a revision changed: its findings, and its raw readings."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from pmtaudit.formats.reading import read_submission
from pmtaudit.language.problems import InputError
from pmtaudit.record.readings import SERIES, Readings
from pmtaudit.results.result import Finding, Result
from pmtaudit.service.operations.work import sources_of
from pmtaudit.service.storage.store import Upload

MOST_EXAMPLES = 5


@dataclass(frozen=True)
class ChangedFinding:
    test: str
    finding: Finding


@dataclass(frozen=True)
class ChangedSeries:
    """`examples` are the first changes, each as the reading's number from 1, its old value and its new."""

    test: str
    series: str
    readings_before: int
    readings_after: int
    changed: int
    examples: list[tuple[int, float, float]]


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


def _named(result: Result) -> dict[tuple[str, str], Finding]:
    """Where an upload has several parts, a test's name starts with its part's path."""
    several = len(result.submissions) > 1
    return {
        (_name(each.path, name, several), finding.rule): finding
        for each in result.submissions
        for name, finding in each.all_findings()
    }


def _name(path: str, test: str, several: bool) -> str:
    return f"{path}: {test}" if several else test


def _readings(upload: Upload) -> dict[str, Readings]:
    found, sources = dict[str, Readings](), sources_of(upload)
    for source in sources:
        with suppress(InputError):
            for hole in read_submission(source, upload.probe).record.boreholes:
                found |= {
                    _name(source.path, f"{hole.id}/{test.id}", len(sources) > 1): test.readings for test in hole.tests
                }
    return found


def _series(readings: Readings) -> dict[str, tuple[float, ...]]:
    arms = {f"arms_mm {number}": arm for number, arm in enumerate(readings.arms_mm, start=1)}
    return {name: getattr(readings, name) for name in SERIES} | arms


def _changed_series(test: str, before: Readings, after: Readings) -> Iterator[ChangedSeries]:
    old, new = _series(before), _series(after)
    for name in old | new:
        was, now = old.get(name, ()), new.get(name, ())
        if was != now:
            shared = min(len(was), len(now))
            rows = np.flatnonzero(np.array(was[:shared]) != np.array(now[:shared])).tolist()
            yield ChangedSeries(
                test,
                name,
                len(was),
                len(now),
                len(rows),
                [(row + 1, was[row], now[row]) for row in rows[:MOST_EXAMPLES]],
            )


def changes_between(revises: str, before: tuple[Upload, Result], after: tuple[Upload, Result]) -> Changes:
    def is_wrong(finding: Finding | None) -> bool:
        return finding is not None and (finding.is_open or finding.status == "fail")

    old, new = _named(before[1]), _named(after[1])
    was_wrong = [(key, ChangedFinding(key[0], finding)) for key, finding in old.items() if is_wrong(finding)]
    is_now_wrong = [(key, ChangedFinding(key[0], finding)) for key, finding in new.items() if is_wrong(finding)]
    settled = {key for key, finding in new.items() if finding.status in ("pass", "declared")}
    old_readings, new_readings = _readings(before[0]), _readings(after[0])
    return Changes(
        revises,
        mended=[change for key, change in was_wrong if key in settled],
        new=[change for key, change in is_now_wrong if not is_wrong(old.get(key))],
        still_open=[change for key, change in is_now_wrong if is_wrong(old.get(key))],
        dropped=[change for key, change in was_wrong if key not in settled and not is_wrong(new.get(key))],
        readings=[
            series
            for test in old_readings
            if test in new_readings
            for series in _changed_series(test, old_readings[test], new_readings[test])
        ],
        tests_added=[test for test in new_readings if test not in old_readings],
        tests_removed=[test for test in old_readings if test not in new_readings],
    )
