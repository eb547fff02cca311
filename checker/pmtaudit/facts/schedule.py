"""Facts about where and when the tests were made, alone and beside each other (3.3 and 4.1)."""

from dataclasses import dataclass
from datetime import date, datetime

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Site, TestSubject, once
from pmtaudit.facts.base import NotApplicable, Observation, Phrase, fact, given
from pmtaudit.record.moments import seconds_between, sort_key
from pmtinterpret.basics.types import Floats


@dataclass(frozen=True)
class _Schedule:
    """A value for each test of the submission, NaN where it is not given. Times are in seconds."""

    hole: Floats
    probe: Floats
    depth: Floats
    length: Floats
    drilled: Floats
    started: Floats
    ended: Floats


@once
def _schedule(site: Site) -> _Schedule:
    zoned = next((t.test.started_at for t in site.tests if getattr(t.test.started_at, "tzinfo", None)), None)

    def seconds(moment: date | None) -> float | None:
        return sort_key(moment, zoned) if isinstance(moment, datetime) else None

    def row(subject: TestSubject) -> list[float | None]:
        test, probe, started = subject.test, subject.given_probe, seconds(subject.test.started_at)
        lasted = test.readings.time_s[-1] - test.readings.time_s[0] if test.readings.time_s else 0.0
        hole, probe_index = (
            pointer.rpartition("/")[2] for pointer in (subject.borehole_pointer, subject.probe_pointer)
        )
        ended = None if started is None else started + max(lasted, 0.0)
        return [
            int(hole),
            int(probe_index) if probe else None,
            test.depth_m,
            probe.length_mm if probe else None,
            seconds(test.drilled_at),
            started,
            ended,
        ]

    return _Schedule(*np.array([row(subject) for subject in site.tests], dtype=float).T)


def _others(subject: TestSubject, group: Floats) -> np.typing.NDArray[np.intp]:
    same = group == group[subject.position]
    same[subject.position] = False
    return np.flatnonzero(same)


def _neighbours(subject: TestSubject) -> tuple[_Schedule, np.typing.NDArray[np.intp]]:
    if len(subject.borehole.tests) == 1:
        raise NotApplicable
    schedule = _schedule(subject.site)
    others = _others(subject, schedule.hole)
    if subject.test.depth_m is None or np.isnan(schedule.depth[others]).any():
        raise Lacking("test.depth_m")
    return schedule, others


def _timed(moment: date | None, name: str) -> datetime:
    if not isinstance(given(moment, name), datetime):
        raise Lacking(name, "derived.time-of-day")
    assert isinstance(moment, datetime)
    return moment


@fact(across_tests=True)
def spacing_in_probe_lengths(subject: TestSubject) -> Observation:
    schedule, others = _neighbours(subject)
    lengths = np.maximum(schedule.length[others], schedule.length[subject.position])
    if np.isnan(lengths).any():
        raise Lacking("probe.length_mm")
    spacings = 1000 * np.abs(schedule.depth[others] - schedule.depth[subject.position]) / lengths
    closest = subject.site.tests[others[spacings.argmin()]]
    return Observation(
        float(spacings.min()), f"{subject.pointer}/depth_m", Phrase("spacing-to", {"name": closest.name})
    )


@fact("min")
def minutes_from_drilling_to_loading(subject: TestSubject) -> Observation:
    drilled, started = (
        _timed(subject.test.drilled_at, "test.drilled_at"),
        _timed(subject.test.started_at, "test.started_at"),
    )
    return Observation(seconds_between(drilled, started) / 60, f"{subject.pointer}/started_at")


@fact(kind="flag", across_tests=True)
def tested_deepest_first(subject: TestSubject) -> Observation:
    """False if a deeper pocket stood open and untested when this test began."""
    schedule, others = _neighbours(subject)
    _timed(subject.test.started_at, "test.started_at")
    started = schedule.started[subject.position]
    deeper = others[schedule.depth[others] > schedule.depth[subject.position]]
    later = deeper[~(schedule.started[deeper] <= started)]
    waiting = later[(schedule.drilled[later] <= started) & (schedule.started[later] > started)]
    if len(waiting):
        about = Phrase("deeper-pocket-waited", {"name": subject.site.tests[waiting[0]].name})
        return Observation(False, f"{subject.pointer}/started_at", about)
    if not (schedule.drilled[later] > started).all():
        raise Lacking("derived.times-of-others")
    return Observation(True, f"{subject.pointer}/started_at")


@fact(kind="flag", across_tests=True)
def probe_was_free(subject: TestSubject) -> Observation:
    if not isinstance(subject.test.started_at, datetime):
        raise NotApplicable
    if len(subject.site.tests) > 1:
        given(subject.given_probe, "test.probe")
        schedule, here = _schedule(subject.site), subject.position
        others = _others(subject, schedule.probe)
        overlap = (schedule.started[others] < schedule.ended[here]) & (schedule.started[here] < schedule.ended[others])
        if len(clashes := others[overlap | (schedule.started[others] == schedule.started[here])]):
            about = Phrase("probe-in-use", {"name": subject.site.tests[clashes[0]].name})
            return Observation(False, f"{subject.pointer}/started_at", about)
    return Observation(True, f"{subject.pointer}/started_at")
