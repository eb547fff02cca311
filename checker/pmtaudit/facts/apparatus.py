"""Facts about the probe, its calibrations and the hole (clauses 2 and 3)."""

from datetime import date, datetime
from typing import get_args

import numpy as np

from pmtaudit.analysis.recomputation import (
    GAUGES,
    Lacking,
    calibration_for,
    cell_volume,
    gauge_line,
    inflation_series,
    measures_volume,
)
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import NotApplicable, Observation, Observations, Phrase, choice, fact, given
from pmtaudit.facts.gaps import calibration_needed
from pmtaudit.record.apparatus import Calibration, CalibrationKind, Inflation
from pmtaudit.record.moments import seconds_between
from pmtinterpret.basics.fitting import resolution

KINDS: tuple[CalibrationKind, ...] = get_args(CalibrationKind)
# The calibrations that a change of each part voids (3.1(3), (4) and d).
VOIDED_BY = {
    "membrane": ("membrane", "compliance", "displacement-gauge"),
    "logger": GAUGES,
    "pressure-gauge": ("pressure-gauge",),
    "displacement-gauge": ("displacement-gauge",),
}


def used_calibration(subject: TestSubject, kind: CalibrationKind) -> tuple[Calibration, str]:
    """The calibration that holds for this test, and its pointer."""
    calibration = given(calibration_for(subject.probe, kind, subject.test.started_at), f"{kind}:derived.calibration")
    index = next(at for at, known in enumerate(subject.probe.calibrations) if known is calibration)
    return calibration, f"{subject.probe_pointer}/calibrations/{index}"


def probe_diameter(subject: TestSubject) -> float:
    return given(subject.probe.diameter_mm, "probe.diameter_mm")


@fact(kind="text", choices=("arms", "volume"))
def displacement_by(subject: TestSubject) -> Observation:
    if not subject.test.readings.has_displacement:
        given(subject.probe.measures, "probe.measures")
    return Observation(
        "volume" if measures_volume(subject.test, subject.given_probe) else "arms", subject.probe_pointer
    )


@fact()
def probe_slenderness(subject: TestSubject) -> Observation:
    return Observation(
        given(subject.probe.length_mm, "probe.length_mm") / probe_diameter(subject),
        f"{subject.probe_pointer}/length_mm",
    )


@fact("mm")
def radial_resolution_mm(subject: TestSubject) -> Observation:
    """The stated resolution, or the readings' own step where that is coarser."""
    probe, readings = subject.probe, subject.test.readings
    if measures_volume(subject.test, probe):
        name, series = "resolution_cm3", readings.volume_cm3
        per_reading = probe_diameter(subject) / (4 * cell_volume(probe))
    else:
        name, series, per_reading = (
            "resolution_mm",
            readings.arms_mm[0] if readings.arms_mm else readings.radial_mm,
            1.0,
        )
    stated: float = given(getattr(probe, name), f"probe.{name}")
    values = np.array(series[:20_000])
    step = resolution(values) if len(values) >= 30 else 0.0
    if step > 1.01 * stated and np.ptp(values) > 20 * step:
        steps = (values - values[0]) / step
        if np.abs(steps - steps.round()).max() < 0.01:
            return Observation(round(step, 8) * per_reading, f"{subject.pointer}/readings", Phrase("step-of-readings"))
    return Observation(stated * per_reading, f"{subject.probe_pointer}/{name}")


@fact()
def arm_directions(subject: TestSubject) -> Observation:
    arms, angles = subject.test.readings.arms_mm, subject.probe.arm_angles_deg
    if not (angles or arms):  # a caliper gives one radius, however many arms it has
        raise Lacking("derived.arm-directions", place=f"{subject.probe_pointer}/arm_angles_deg")
    if not angles:
        return Observation(len(arms), f"{subject.pointer}/readings/arms_mm")
    directions = len({round(angle % 180, 3) % 180 for angle in angles})
    return Observation(min(directions, len(arms) or directions), f"{subject.probe_pointer}/arm_angles_deg")


@fact(kind="flag", many=True)
def calibration_records(subject: TestSubject) -> Observations:
    """Each kind, with its method and results."""
    by_volume = measures_volume(subject.test, subject.probe)
    for kind in KINDS:
        try:
            calibration, pointer = used_calibration(subject, kind)
        except Lacking as gap:
            yield gap
            continue
        if kind in GAUGES:
            has_results = gauge_line(calibration) is not None
        else:
            inflations = (
                [pipe for pipe in calibration.pipes if pipe.inner_diameter_mm]
                if kind == "compliance"
                else [calibration]
            )
            has_results = any(_spans_a_range(each, by_volume) for each in inflations)
        missing = [
            name
            for name, there in (("calibration.method", calibration.method), ("derived.results", has_results))
            if not there
        ]
        yield Lacking(*(f"{kind}:{name}" for name in missing)) if missing else Observation(True, pointer)


def _spans_a_range(inflation: Inflation, by_volume: bool) -> bool:
    return all(len(set(series)) >= 2 for series in inflation_series(inflation, by_volume))


@fact("d", many=True)
def calibration_age_days(subject: TestSubject) -> Observations:
    started = subject.test.started_at
    for kind in KINDS:
        calibration = calibration_for(subject.given_probe, kind, started)
        if calibration and calibration.at and started:  # what is missing is `calibration_is_current`'s to say
            days, about = seconds_between(calibration.at, started) // 86_400, Phrase("age-of", {"kind": choice(kind)})
            yield Observation(days, f"{used_calibration(subject, kind)[1]}/at", about)


def _precedes(earlier: date, later: date) -> bool:
    gap = seconds_between(earlier, later)
    if gap == 0 and not (isinstance(earlier, datetime) and isinstance(later, datetime)):
        raise Lacking("derived.time-of-day")
    return gap >= 0


def _is_current(subject: TestSubject, kind: CalibrationKind) -> Observation:
    calibration, pointer = used_calibration(subject, kind)
    at, started = given(calibration.at, f"{kind}:calibration.at"), given(subject.test.started_at, "test.started_at")
    if not _precedes(at, started):
        return Observation(False, f"{pointer}/at", Phrase("calibrated-after-test", {"kind": choice(kind), "at": at}))
    for change in subject.probe.changes:
        if kind in VOIDED_BY[change.part]:
            changed = given(change.at, "change.at")
            if seconds_between(changed, started) >= 0 and not _precedes(changed, at) and _precedes(changed, started):
                details: dict[str, object] = {"kind": choice(kind), "part": choice(change.part), "at": changed}
                return Observation(False, f"{pointer}/at", Phrase("calibration-voided", details))
    return Observation(True, f"{pointer}/at")


@fact(kind="flag", many=True)
def calibration_is_current(subject: TestSubject) -> Observations:
    for kind in KINDS:
        try:
            yield _is_current(subject, kind)
        except Lacking as gap:
            yield gap


@fact("%", many=True)
def gauge_error_percent(subject: TestSubject) -> Observations:
    for kind in GAUGES:
        calibration, pointer = used_calibration(subject, kind)
        applied, shown = calibration.applied, calibration.shown
        if not shown or len(set(applied)) < 2:
            raise Lacking(f"{kind}:derived.results")
        error = max(abs(a - b) for a, b in zip(applied, shown, strict=True)) / (max(applied) - min(applied))
        yield Observation(100 * error, f"{pointer}/shown", Phrase("gauge-error", {"kind": choice(kind)}))


@fact()
def membrane_inflations(subject: TestSubject) -> Observation:
    calibration, pointer = used_calibration(subject, "membrane")
    return Observation(given(calibration.inflations, "membrane:calibration.inflations"), f"{pointer}/inflations")


@fact()
def pipe_diameters(subject: TestSubject) -> Observation:
    calibration, pointer = used_calibration(subject, "compliance")
    return Observation(len({pipe.inner_diameter_mm for pipe in calibration.pipes} - {None}), f"{pointer}/pipes")


def _require_own_corrections(subject: TestSubject, *kinds: str) -> None:
    if subject.test.readings.corrected:
        raise NotApplicable
    if missing := [kind for kind in kinds if kind in subject.corrections.missing]:
        raise Lacking(*(calibration_needed(subject, kind) for kind in missing))


@fact("%")
def compliance_share_percent(subject: TestSubject) -> Observation:
    _require_own_corrections(subject, "compliance")
    modulus, scale = given(subject.found.initial, "derived.straight-part"), subject.corrections.scale
    (low, high), (inner, outer) = modulus.pressure_range_mpa, modulus.radius_range_mm
    correction = abs(scale.give) * (high - low) * scale.mm_per_reading(inner)
    return Observation(100 * correction / (correction + outer - inner), used_calibration(subject, "compliance")[1])


@fact("%", many=True)
def beyond_calibration_percent(subject: TestSubject) -> Observations:
    """How far the test went past the highest value of each calibration."""
    _require_own_corrections(subject, "membrane", "compliance")
    curve, by_volume = subject.found.curve, subject.corrections.by_volume
    (membrane, in_air), (compliance, in_pipes) = (
        used_calibration(subject, "membrane"),
        used_calibration(subject, "compliance"),
    )
    assert curve.gauge_reading is not None and curve.gauge_pressure is not None
    for key, pointer, reached, calibrated in (
        ("beyond-membrane", in_air, curve.gauge_reading.max(), inflation_series(membrane, by_volume)[1].max()),
        (
            "beyond-pipes",
            in_pipes,
            curve.gauge_pressure.max(),
            max(p for pipe in compliance.pipes for p in pipe.pressure_mpa),
        ),
    ):
        yield Observation(max(100 * (float(reached) / max(float(calibrated), 1e-9) - 1), 0.0), pointer, Phrase(key))


@fact()
def hole_over_probe(subject: TestSubject) -> Observation:
    hole = given(subject.test.hole_diameter_mm, "test.hole_diameter_mm")
    return Observation(hole / probe_diameter(subject), f"{subject.pointer}/hole_diameter_mm")


@fact()
def cavity_over_probe(subject: TestSubject) -> Observation:
    r0 = given(subject.found.r0_mm, "derived.straight-part")
    return Observation(2 * r0.value / probe_diameter(subject), f"{subject.pointer}/readings")
