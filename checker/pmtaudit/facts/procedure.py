"""Facts about the loading, measured from the readings (4.2 to 4.6)."""

from itertools import pairwise

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject, once
from pmtaudit.facts.base import Observation, Observations, Phrase, choice, fact, given
from pmtinterpret import NoResult
from pmtinterpret.basics.fitting import median
from pmtinterpret.clause5.curve import Control
from pmtinterpret.clause5.holds import Hold
from pmtinterpret.clause5.procedure import loading_steps, longest_hold, pauses_before_unloading, pressure_noise
from pmtinterpret.clause5.rates import Stopwatch

# An operator who aims at a limit itself misses it by the corrections' last digit. To three figures, that is no miss.
RATIO_ROUNDING, DROP_ROUNDING = 0.005, 0.05
DROP_NOISE = 3.0  # standard errors of a pressure, by which noise can deepen a loop between its top and its foot
SPARSE_S = 20.0  # readings further apart than this could each be the end of a hold


def _readings(subject: TestSubject) -> str:
    return f"{subject.pointer}/readings"


@once
def _extremes(subject: TestSubject) -> tuple[float, float, float]:
    """Peak wall pressure, peak pressure on the apparatus, and largest diameter, without spikes or a burst."""
    curve = subject.recomputed.curve
    if curve is None or curve.gauge_pressure is None:
        raise Lacking(*(subject.recomputed.lacking or ("derived.curve",)))
    real = np.ones(len(curve), dtype=bool)
    for part in subject.values.set_aside:
        real[part.first - 1 : part.last] &= part.reason not in ("spike", "burst")
    wall = float(curve.pressure[real].max())
    return wall, max(wall, float(curve.gauge_pressure[real].max())), 2 * float(curve.radius[real].max())


@fact("MPa")
def peak_pressure_mpa(subject: TestSubject) -> Observation:
    return Observation(_extremes(subject)[0], _readings(subject))


@fact()
def peak_over_design(subject: TestSubject) -> Observation:
    design = given(subject.test.design_pressure_mpa, "test.design_pressure_mpa")
    return Observation(_extremes(subject)[0] / design, f"{subject.pointer}/design_pressure_mpa", margin=RATIO_ROUNDING)


@fact("MPa")
def highest_pressure_mpa(subject: TestSubject) -> Observation:
    return Observation(_extremes(subject)[1], _readings(subject))


@fact("mm")
def largest_diameter_mm(subject: TestSubject) -> Observation:
    return Observation(_extremes(subject)[2], _readings(subject))


@fact("%")
def share_of_probe_limit_percent(subject: TestSubject) -> Observation:
    """Of its pressure or its expansion, whichever the test came nearer."""
    probe, (_, pressure, diameter) = subject.probe, _extremes(subject)
    shares = [pressure / given(probe.capacity_mpa, "probe.capacity_mpa")]
    if probe.diameter_mm and probe.max_diameter_mm and probe.max_diameter_mm > probe.diameter_mm:
        shares.append((diameter - probe.diameter_mm) / (probe.max_diameter_mm - probe.diameter_mm))
    return Observation(100 * max(shares), _readings(subject))


@fact("%", many=True)
def loop_drop_percent(subject: TestSubject) -> Observations:
    pressure = subject.found.curve.pressure
    noise = pressure_noise(pressure)
    for number, cycle in enumerate(subject.found.history.loops, start=1):
        top = max(float(pressure[max(cycle.top - 1, 0) : cycle.top + 1].max()), 1e-9)
        drop = 100 * (1 - float(pressure[cycle.foot]) / top)
        about = Phrase("drop-of-loop", {"number": number})
        yield Observation(drop, subject.reading(cycle.foot), about, max(100 * DROP_NOISE * noise / top, DROP_ROUNDING))


def _control(subject: TestSubject) -> Control:
    """The record's word, unless the readings clearly show steps of the other quantity."""
    stated, found = given(subject.test.loading.control, "loading.control"), subject.recomputed.interpretation
    return (found.history.stepped_by if found else None) or stated


def _timed_control(subject: TestSubject) -> Control:
    given(subject.found.curve.time_s, "readings.time_s")
    return _control(subject)


@fact(kind="text", choices=("pressure", "displacement"))
def measured_control(subject: TestSubject) -> Observation:
    return Observation(_control(subject), f"{subject.pointer}/loading/control")


@fact("%", many=True)
def creep_before_unloading_percent(subject: TestSubject) -> Observations:
    for pause in pauses_before_unloading(subject.found, _timed_control(subject)):
        if pause.creep_share is None:
            yield Lacking("derived.hold-readings", place=subject.reading(pause.row))
            continue
        key = "no-pause" if pause.creep_share == 1 else "creep-before"
        yield Observation(100 * pause.creep_share, subject.reading(pause.row), Phrase(key, {"number": pause.number}))


@fact()
def readings_before_p0(subject: TestSubject) -> Observation:
    found = subject.found
    reached = int(
        np.argmax(found.curve.pressure[found.history.start :] >= given(found.p0_mpa, "derived.straight-part").value)
    )
    return Observation(
        int(found.rows[found.history.start + reached] - found.rows[found.history.start]), _readings(subject)
    )


@fact(kind="text", choices=("stepped", "continuous"))
def measured_pattern(subject: TestSubject) -> Observation:
    """What the readings show. The record's word counts only where they are too sparse to show holds."""
    found = subject.found
    if found.history.steps:
        return Observation("stepped", _readings(subject))
    time, rising = found.curve.time_s, found.history.first_loading
    if time is not None and median(np.diff(time[rising])) < SPARSE_S:
        return Observation("continuous", _readings(subject))
    return Observation(given(subject.test.loading.pattern, "loading.pattern"), f"{subject.pointer}/loading/pattern")


@fact(kind="flag", many=True)
def loading_is_as_stated(subject: TestSubject) -> Observations:
    """The stated control and pattern, each against the one that the rules on steps and rates go by."""
    loading = subject.test.loading
    for name, stated, measure in (
        ("control", loading.control, measured_control),
        ("pattern", loading.pattern, measured_pattern),
    ):
        if stated and subject.recomputed.interpretation:
            shown = str(measure(subject).value)
            about = Phrase("loading-differs", {"stated": choice(stated), "shown": choice(shown)})
            yield Observation(shown == stated, f"{subject.pointer}/loading/{name}", None if shown == stated else about)


def _levels_after_contact(subject: TestSubject) -> int:
    return int((subject.found.history.first_loading >= subject.found.contact).sum())


@fact()
def step_count(subject: TestSubject) -> Observation:
    steps = len(loading_steps(subject.found)) if subject.found.history.steps else _levels_after_contact(subject)
    return Observation(steps, _readings(subject))


@fact()
def pressure_levels(subject: TestSubject) -> Observation:
    """Those on the wall, and the one that they start from."""
    return Observation(
        min(_levels_after_contact(subject) + 1, len(subject.found.history.first_loading)), _readings(subject)
    )


def _timed_steps(subject: TestSubject) -> list[Hold]:
    steps = loading_steps(subject.found)
    if not steps or steps[0].seconds is None:
        raise Lacking("readings.time_s" if subject.found.curve.time_s is None else "derived.hold-readings")
    return steps


@fact("s", many=True, names=("before_unloading",))
def hold_seconds(subject: TestSubject) -> Observations:
    tops, blur = subject.found.history.tops, 0.0
    time = subject.found.curve.time_s
    if time is not None and len(time) < len(subject.test.readings.time_s) / 2:  # dense readings were averaged
        blur = 2 * float(time[-1] - time[0]) / len(time)
    for number, step in enumerate(_timed_steps(subject), start=1):
        names = {"before_unloading": float(any(step.first <= top <= step.last + 1 for top in tops))}
        yield Observation(
            step.seconds or 0.0,
            subject.reading(step.first),
            Phrase("hold-of-step", {"number": number}),
            blur,
            names=names,
            at_most=longest_hold(subject.found, step),
        )


@fact("MPa", many=True)
def step_rise_mpa(subject: TestSubject) -> Observations:
    rising = subject.found.history.first_loading
    rows = [step.last for step in loading_steps(subject.found)] or rising[rising >= subject.found.contact].tolist()
    pressure = subject.found.curve.pressure
    for number, (before, row) in enumerate(pairwise(rows), start=2):
        yield Observation(
            float(pressure[row] - pressure[before]), subject.reading(row), Phrase("rise-of-step", {"number": number})
        )


@fact("s", many=True)
def reading_time_miss_s(subject: TestSubject) -> Observations:
    """From each of the rule set's times in a hold to the nearest reading."""
    readings, rows = subject.test.readings, subject.found.rows
    for number, step in enumerate(_timed_steps(subject), start=1):
        # From the input, since a reading that was set aside was still taken.
        first = rows[step.first - 1] + 1 if step.first else 0
        last = rows[step.last + 1] if step.last + 1 < len(rows) else None
        times = np.array((readings.hold_s or readings.time_s)[first:last])
        times -= 0 if readings.hold_s else times[0]
        for wanted in subject.site.conventions.hold_reading_times_s:
            about = Phrase("reading-of-step", {"number": number, "seconds": f"{wanted:g}"})
            yield Observation(float(np.abs(times - wanted).min()), subject.reading(step.first), about)


@once
def _stopwatch(subject: TestSubject) -> Stopwatch:
    return Stopwatch(subject.found, _timed_control(subject))


def _rates(subject: TestSubject, control: Control) -> Observations:
    given(subject.found.curve.time_s, "readings.time_s")
    is_controlled = subject.test.loading.control and _control(subject) == control
    rates = (_stopwatch(subject) if is_controlled else Stopwatch(subject.found, control)).rates()
    if not any(rate.branch == "loading" for rate in rates):
        yield Lacking("derived.more-readings")
    for rate in rates:
        yield Observation(
            rate.per_minute,
            subject.reading(rate.row),
            Phrase(f"rate-of-{rate.branch}", {"number": rate.number}),
            rate.uncertainty,
        )


@fact("MPa/min", many=True)
def pressure_rate(subject: TestSubject) -> Observations:
    return _rates(subject, "pressure")


@fact("%/min", many=True)
def strain_rate(subject: TestSubject) -> Observations:
    return _rates(subject, "displacement")


@fact("%", many=True)
def rate_off_median_percent(subject: TestSubject) -> Observations:
    try:
        thirds = _stopwatch(subject).thirds()
    except NoResult:
        raise Lacking("derived.more-readings") from None
    usual = max(sorted(third.per_minute for third in thirds)[1], 1e-12)
    for third in thirds:
        about = Phrase("rate-of-third", {"number": third.number})
        yield Observation(
            100 * abs(third.per_minute / usual - 1), subject.reading(third.row), about, 100 * third.uncertainty / usual
        )
