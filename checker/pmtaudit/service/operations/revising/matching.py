"""Which test of a revision is which of an earlier one, and whether its raw readings are the same."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pmtaudit.formats.reading import read_submission
from pmtaudit.language.problems import InputError
from pmtaudit.record.model import Record
from pmtaudit.record.readings import SERIES
from pmtaudit.record.stated import stated_results
from pmtaudit.record.submission import Submission
from pmtaudit.service.operations.revising.entries import Entries, entries_of
from pmtaudit.service.operations.revising.site_facts import SiteFacts, site_facts
from pmtaudit.service.operations.work import sources_of
from pmtaudit.service.storage.store import Upload
from pmtinterpret.basics.types import Floats

MOST_EXAMPLES = 5
SAME_WITHIN = 1e-9  # of a value: what another unit or format does to its last digits
CONVERTED_WITHIN = 1e-5  # of a converted series' largest value: it is rounded to six places
SIZES = ("diameter_mm", "volume_cm3")
# What a probe's constants make of a series, and the power in which the two are linear.
CONVERSIONS = {"level_cm": ("volume_cm3", 1), "inner_radius_mm": ("radius_mm", 2)}


@dataclass(eq=False)
class FieldTest:
    """`scale` holds the probe's sizes, by their fields' names. An assessment has no borehole, and `inputs` instead."""

    part: int
    path: str
    name: str
    borehole: str
    depth_m: float | None
    probe: tuple[str | None, ...]
    series: dict[str, Floats]
    scale: dict[str, float] = field(default_factory=dict)
    corrected: bool = False
    inputs: str = ""
    entries: Entries = field(default_factory=dict)
    facts: SiteFacts = field(default_factory=SiteFacts)
    rules: str | None = None

    @property
    def has_curve(self) -> bool:
        return any(map(_is_displacement, self.series))

    @cached_property
    def mark(self) -> bytes | None:
        """The same for the same pressures, so that a test is not compared with every other."""
        pressures = self.series.get("pressure_mpa")
        return None if pressures is None else _mark(pressures)


@dataclass(frozen=True)
class CalibrationRun:
    """The readings of one calibration, or of one of its pipes. Two are equal if their kind and readings are."""

    probe: str = field(compare=False)
    kind: str
    mark: bytes


@dataclass
class Fieldwork:
    """An upload's tests and assessments. `projects`, `rules` and `calibrations` are of each readable part.

    `entries` are those of each probe and borehole, by its part's path, its kind and its id.
    """

    paths: list[str]
    projects: dict[int, str] = field(default_factory=dict)
    rules: dict[int, str] = field(default_factory=dict)
    calibrations: dict[int, list[CalibrationRun]] = field(default_factory=dict)
    tests: list[FieldTest] = field(default_factory=list)
    entries: dict[tuple[str, str, str], Entries] = field(default_factory=dict)


@dataclass(frozen=True)
class ChangedSeries:
    """`examples` are the first changes, each as the reading's number from 1, its old value and its new."""

    test: str
    series: str
    readings_before: int
    readings_after: int
    changed: int
    examples: list[tuple[int, float, float]]


def fieldwork_of(upload: Upload) -> Fieldwork:
    sources = sources_of(upload)
    found = Fieldwork([source.path for source in sources])
    for part, source in enumerate(sources):
        try:
            submission = read_submission(source, upload.probe)
        except InputError:
            continue
        record = submission.record
        found.projects[part] = record.project.name or ""
        found.rules[part] = upload.rules or record.leading_standard
        found.calibrations[part] = list(_calibrations_of(record))
        found.tests += _tests_of(submission, part, source.path, upload.rules)
        for owner, listed in (("probe", record.probes), ("borehole", record.boreholes)):
            found.entries |= {(source.path, owner, each.id): entries_of(each, owner) for each in listed}
    return found


def _mark(values: Sequence[float] | Floats) -> bytes:
    return hashlib.sha256(np.asarray(values, dtype=np.float32).tobytes()).digest()


def _calibrations_of(record: Record) -> Iterator[CalibrationRun]:
    for probe in record.probes:
        for calibration in probe.calibrations:
            for run in (calibration, *calibration.pipes):
                series = (values for name, values in run if isinstance(values, tuple) and name != "pipes")
                if readings := [value for values in series for value in values if isinstance(value, float)]:
                    yield CalibrationRun(probe.id, calibration.kind, _mark(readings))


def _tests_of(submission: Submission, part: int, path: str, rules: str | None) -> Iterator[FieldTest]:
    record = submission.record
    for hole_index, hole in enumerate(record.boreholes):
        for test_index, test in enumerate(hole.tests):
            pointer = f"/boreholes/{hole_index}/tests/{test_index}"
            beside = submission.stated.get(pointer, ())
            results = stated_results(test.reported, f"{pointer}/reported", beside, submission.locate)
            index = record.probe_index(test)
            used = None if index is None else record.probes[index]
            probe = (used.id, used.model, used.type) if used else ()
            scale = {f"probe.{name}": size for name in SIZES if (size := getattr(used, name, None))}
            arms = {f"arms_mm {number}": arm for number, arm in enumerate(test.readings.arms_mm, start=1)}
            given = {name: getattr(test.readings, name) for name in SERIES} | arms
            series = {name: np.array(values) for name, values in given.items() if values}
            name, corrected, entries = f"{hole.id}/{test.id}", bool(test.readings.corrected), entries_of(test, "test")
            facts = site_facts(hole, test, used, results)
            described = part, path, name, hole.id, test.depth_m, probe, series, scale, corrected
            yield FieldTest(*described, entries=entries, facts=facts, rules=rules or record.standard_of(test))
    for each in record.assessments:
        yield FieldTest(part, path, each.id, "", None, (), {}, inputs=each.model_dump_json())


def _converted(before: FieldTest, after: FieldTest) -> Iterator[str]:
    """The series that differ only because the later test has the probe's constants, which the earlier one lacked."""
    for raw, (made, power) in CONVERSIONS.items():
        if raw in before.series and made in after.series and raw not in after.series and made not in before.series:
            was, now = before.series[raw] ** power, after.series[made] ** power
            if len(was) == len(now):
                terms = np.column_stack([was, np.ones(len(was))])
                misfit = terms @ np.linalg.lstsq(terms, now)[0] - now
                if np.abs(misfit).max() <= CONVERTED_WITHIN * np.abs(now).max():
                    yield from (raw, made)


def changed_series(label: str, before: FieldTest, after: FieldTest) -> Iterator[ChangedSeries]:
    converted = set(_converted(before, after))
    for name in (name for name in before.series | after.series if name not in converted):
        was, now = (test.series.get(name, np.empty(0)) for test in (before, after))
        shared = min(len(was), len(now))
        rows = np.flatnonzero(~np.isclose(was[:shared], now[:shared], rtol=SAME_WITHIN, atol=0)).tolist()
        if rows or len(was) != len(now):
            examples = [(row + 1, float(was[row]), float(now[row])) for row in rows[:MOST_EXAMPLES]]
            yield ChangedSeries(label, name, len(was), len(now), len(rows), examples)


def alterations(before: FieldTest, after: FieldTest) -> list[ChangedSeries]:
    """Supplying what was missing alters nothing, unless it is another displacement: that would change the curve."""
    changes = changed_series(after.name, before, after)
    return [each for each in changes if each.readings_before or (before.has_curve and _is_displacement(each.series))]


def _is_displacement(series: str) -> bool:
    return series.endswith(("_cm", "_cm3")) or "_mm" in series


def _place(test: FieldTest) -> object:
    return None if test.depth_m is None else (test.borehole, test.depth_m)


# Surest first: what two tests must share, and whether their readings must be the same as well. Readings alone come
# last, so that two tests which exchange their curves are both altered.
_LIKENESSES: tuple[tuple[Callable[[FieldTest], object], bool], ...] = (
    (lambda test: (test.name, test.mark), True),
    (lambda test: _place(test) and test.mark and (_place(test), test.mark), True),
    (lambda test: (test.path, test.name), False),
    (lambda test: test.name, False),
    (_place, False),
    (lambda test: test.mark, True),
)


def matched(before: Sequence[FieldTest], after: Sequence[FieldTest]) -> dict[FieldTest, FieldTest]:
    """For each earlier test that is still there, what it is now. A test may be renamed, or its depth corrected."""
    pairs: dict[FieldTest, FieldTest] = {}
    for likeness, same_readings in _LIKENESSES:
        taken, free = set(pairs.values()), dict[object, list[FieldTest]]()
        for test in after:
            if test not in taken and (key := likeness(test)):
                free.setdefault(key, []).append(test)
        for old in (test for test in before if test not in pairs):
            alike = free.get(likeness(old), [])
            if new := next((test for test in alike if not (same_readings and alterations(old, test))), None):
                pairs[old] = new
                alike.remove(new)
    return pairs
