"""Facts about whether the readings can be trusted. They state what was seen and accuse no one."""

import numpy as np

from pmtaudit.analysis.exclusions import excluded_rows
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Site, TestSubject, once
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Observations, Phrase, fact, given, label
from pmtaudit.record.submission import Restatement

FAULTS = ("spike", "leak", "burst", "end-of-travel")


@fact(kind="flag")
def curve_usable(subject: TestSubject) -> Observation:
    recomputed, pointer = subject.recomputed, f"{subject.pointer}/readings"
    if recomputed.lacking:
        raise Lacking(*recomputed.lacking)
    if recomputed.reason:
        return Observation(False, pointer, Phrase("no-curve", {"reason": Phrase(recomputed.reason, topic="reasons")}))
    return Observation(True, pointer)


@fact(kind="flag")
def time_runs_forward(subject: TestSubject) -> Observation:
    time, pointer = subject.test.readings.time_s, f"{subject.pointer}/readings/time_s"
    if not time:
        raise NotApplicable
    rows = np.delete(np.arange(len(time)), excluded_rows(subject.test.readings))
    backward = rows[1:][np.diff(np.array(time)[rows]) < 0]
    if len(backward):
        row = int(backward[0])
        return Observation(False, f"{pointer}/{row}", Phrase("time-backward", {"number": row + 1}), rows=len(backward))
    return Observation(True, pointer)


@fact(kind="flag", many=True, ways=("stuck-arm", *FAULTS))
def readings_sound(subject: TestSubject) -> Observations:
    pointer = f"{subject.pointer}/readings"
    for arm in subject.corrections.stuck_arms:
        yield Observation(False, f"{pointer}/arms_mm/{arm}", Phrase("stuck-arm", {"number": arm + 1}), way="stuck-arm")
    for fault in FAULTS:
        if parts := [part for part in subject.found.set_aside if part.reason == fault]:
            about = Phrase("set-aside", {"reason": Phrase(fault, topic="reasons"), "number": parts[0].first + 1})
            yield Observation(False, f"{pointer}/pressure_mpa/{parts[0].first}", about, rows=len(parts), way=fault)
    yield Observation(True, pointer)


def _difference(restated: Restatement, about: Phrase) -> Observation:
    comparison = Comparison(restated.stated, restated.expected, restated.unit)
    return Observation(
        abs(restated.stated - restated.expected),
        restated.location,
        about,
        restated.rounding,
        comparison,
        rows=restated.count,
    )


@fact(many=True)
def log_differs_from_sheet(subject: TestSubject) -> Observations:
    """Or any other two places that state one value."""
    log = subject.site.submission.logs.get(subject.borehole_pointer)
    for restated in subject.site.submission.second_source.get(subject.pointer, ()):
        yield _difference(restated, _sources_of(restated, log.location.file if log else None))


def _sources_of(restated: Restatement, log_file: str | None) -> Phrase:
    field, first_at = label(restated.subject), restated.first_at
    if first_at is None:
        return Phrase("sheet-against-record", {"field": field})
    if restated.location.file == log_file != first_at.file:
        return Phrase("log-against-sheet", {"field": field})
    return Phrase("stated-twice", {"field": field, "place": str(first_at)})


@fact(many=True)
def sheet_column_error(subject: TestSubject) -> Observations:
    for restated in subject.site.submission.derived_columns.get(subject.pointer, ()):
        yield _difference(restated, Phrase(restated.subject))


@fact(kind="flag", across_tests=True)
def curve_is_own(subject: TestSubject) -> Observation:
    given(subject.print, "test.readings")
    others = subject.site.copies.get(subject.position, [])
    about = Phrase("same-noise", {"name": ", ".join(others[:3]) + (", ..." if len(others) > 3 else "")})
    return Observation(not others, f"{subject.pointer}/readings", about if others else None)


def _reported_figures(subject: TestSubject) -> tuple[float | None, ...]:
    reported = subject.test.reported
    named = (reported.p0_mpa, reported.young_modulus_mpa, reported.yield_pressure_mpa, reported.limit_pressure_mpa)
    return (*named, *(modulus.shear_modulus_mpa for modulus in reported.moduli))


@once
def _tests_by_figures(site: Site) -> dict[tuple[float | None, ...], list[str]]:
    tests: dict[tuple[float | None, ...], list[str]] = {}
    for subject in site.tests:
        tests.setdefault(_reported_figures(subject), []).append(subject.name)
    return tests


@fact()
def reported_digits(subject: TestSubject) -> Observation:
    """The significant digits of all its results. Few of them agree by chance."""
    figures = [f"{abs(figure):.12g}".partition("e")[0] for figure in _reported_figures(subject) if figure]
    return Observation(
        sum(len(figure.replace(".", "").strip("0")) for figure in figures), f"{subject.pointer}/reported"
    )


@fact(kind="flag", across_tests=True)
def results_are_own(subject: TestSubject) -> Observation:
    figures = _reported_figures(subject)
    if sum(figure is not None for figure in figures) < 2:  # a single figure repeats by chance
        raise NotApplicable
    others = [name for name in _tests_by_figures(subject.site)[figures][:4] if name != subject.name]
    about = Phrase("same-results", {"name": ", ".join(others)}) if others else None
    return Observation(not others, f"{subject.pointer}/reported", about)
