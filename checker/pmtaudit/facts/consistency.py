"""Facts about whether a record is physically possible, agrees with itself, and keeps the usual conventions."""

import numpy as np

from pmtaudit.analysis.recomputation import GAUGES, Lacking, calibration_for, gauge_line, water_pressure
from pmtaudit.analysis.simulated import are_simulated, is_starters
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.apparatus import KINDS, probe_diameter, used_calibration
from pmtaudit.facts.base import NotApplicable, Observation, Observations, Phrase, choice, fact, given


@fact()
def depth_in_probe_lengths(subject: TestSubject) -> Observation:
    depth, length = given(subject.test.depth_m, "test.depth_m"), given(subject.probe.length_mm, "probe.length_mm")
    return Observation(1000 * depth / length, f"{subject.pointer}/depth_m")


@fact("m")
def depth_past_end_of_hole_m(subject: TestSubject) -> Observation:
    log = subject.site.submission.logs.get(subject.borehole_pointer)
    if log is None or not log.length_m:
        raise NotApplicable
    about = Phrase("past-end-of-hole", {"length": f"{log.length_m:g}"})
    return Observation(given(subject.test.depth_m, "test.depth_m") - log.length_m, f"{subject.pointer}/depth_m", about)


@fact()
def loaded_cavity_over_probe(subject: TestSubject) -> Observation:
    """Where the straight part begins, and so after any free travel."""
    radius = given(subject.found.initial, "derived.straight-part").radius_range_mm[0]
    return Observation(2 * radius / probe_diameter(subject), f"{subject.probe_pointer}/type")


@fact()
def cell_over_cylinder(subject: TestSubject) -> Observation:
    probe = subject.probe
    cylinder = np.pi * probe_diameter(subject) ** 2 / 4 * given(probe.length_mm, "probe.length_mm") / 1000
    return Observation(given(probe.volume_cm3, "probe.volume_cm3") / cylinder, f"{subject.probe_pointer}/volume_cm3")


@fact()
def rated_expansion(subject: TestSubject) -> Observation:
    largest = given(subject.probe.max_diameter_mm, "probe.max_diameter_mm")
    return Observation(largest / probe_diameter(subject), f"{subject.probe_pointer}/max_diameter_mm")


@fact(many=True)
def pipe_over_probe(subject: TestSubject) -> Observations:
    calibration, pointer = used_calibration(subject, "compliance")
    for index, pipe in enumerate(calibration.pipes):
        if pipe.inner_diameter_mm:
            yield Observation(
                pipe.inner_diameter_mm / probe_diameter(subject), f"{pointer}/pipes/{index}/inner_diameter_mm"
            )


@fact(many=True)
def calibration_factor(subject: TestSubject) -> Observations:
    """What each calibration multiplies the readings by."""
    for kind in GAUGES:
        if line := gauge_line(calibration_for(subject.given_probe, kind, subject.test.started_at)):
            about = Phrase("factor-of", {"kind": choice(kind)})
            yield Observation(line.slope, f"{used_calibration(subject, kind)[1]}/shown", about)
    made = subject.corrections
    if made.scale is not made.nominal:
        about = Phrase("factor-of", {"kind": choice("compliance")})
        yield Observation(
            made.scale.gain / made.nominal.gain, f"{used_calibration(subject, 'compliance')[1]}/pipes", about
        )


@fact(many=True)
def gauge_range_over_test(subject: TestSubject) -> Observations:
    """A calibration in another unit, or over a sliver of the range, has a fine slope and proves nothing."""
    made = subject.corrections
    for kind, readings in zip(GAUGES, (made.gauge_pressure, made.reading), strict=True):
        calibration, pointer = used_calibration(subject, kind)
        if calibration.applied and not subject.test.readings.corrected and readings.max() > readings.min():
            ratio = (max(calibration.applied) - min(calibration.applied)) / float(readings.max() - readings.min())
            yield Observation(ratio, f"{pointer}/applied", Phrase("range-of-gauge", {"kind": choice(kind)}))


@fact("%")
def membrane_share_percent(subject: TestSubject) -> Observation:
    """The most that the membrane takes of the peak pressure in the probe."""
    made, curve = subject.corrections, given(subject.recomputed.curve, "derived.curve")
    if made.membrane is None:
        raise NotApplicable
    inside = made.gauge_pressure + made.head_mpa
    peak = int(inside.argmax())
    share = 100 * float(inside[peak] - curve.pressure[peak]) / max(float(inside[peak]), 1e-9)
    return Observation(share, used_calibration(subject, "membrane")[1])


@fact()
def water_over_peak(subject: TestSubject) -> Observation:
    water = given(water_pressure(subject.borehole, subject.test), "test.water_level_m")
    return Observation(water / float(subject.found.curve.pressure.max()), f"{subject.pointer}/water_level_m")


def _arms_over_mean(subject: TestSubject) -> list[float]:
    """Each arm's movement over the given mean's, from the start of the straight part to the peak."""
    readings, found = subject.test.readings, subject.found
    mean = readings.radial_mm or readings.radius_mm
    if not (mean and readings.arms_mm) or subject.corrections.by_volume:
        raise NotApplicable
    low = given(found.initial, "derived.straight-part").pressure_range_mpa[0]
    rows = found.rows[found.history.first_loading[found.first_loading()[0] >= low]]
    arms = [arm for at, arm in enumerate(readings.arms_mm) if at not in subject.corrections.stuck_arms]
    moved = [series[rows[-1]] - series[rows[0]] for series in (mean, *arms)]
    return [each / max(moved[0], 1e-9) for each in moved[1:]]


@fact("%", names=("maybe_some_arms",))
def mean_outside_arms_percent(subject: TestSubject) -> Observation:
    """A file of corrected readings may list only some of the arms that went into its mean."""
    ratios = _arms_over_mean(subject)
    outside = max(min(ratios), 1 / max(*ratios, 1e-3), 1) - 1
    names = {"maybe_some_arms": float(subject.test.readings.corrected)}
    return Observation(100 * outside, f"{subject.pointer}/readings/radial_mm", names=names)


@fact("s")
def hold_off_clock_s(subject: TestSubject) -> Observation:
    """The usual difference between an interval by the times within a hold and the same by the clock."""
    readings = subject.test.readings
    held, clock = np.diff(readings.hold_s), np.diff(readings.time_s)
    if not (len(held) and len(clock) and (held > 0).any()):
        raise NotApplicable
    return Observation(float(np.median(np.abs(held - clock)[held > 0])), f"{subject.pointer}/readings/hold_s")


@fact(kind="flag", many=True)
def calibrations_are_own(subject: TestSubject) -> Observations:
    """The starter's simulated calibrations do not correct other readings."""
    readings = subject.test.readings
    for kind in KINDS if readings.has_displacement else ():
        calibration = calibration_for(subject.given_probe, kind, subject.test.started_at)
        if calibration and is_starters(calibration) and not are_simulated(readings):
            yield Observation(
                False, used_calibration(subject, kind)[1], Phrase("starters-calibration", {"kind": choice(kind)})
            )


@fact(kind="flag", many=True)
def conventions_kept(subject: TestSubject) -> Observations:
    """What is possible, but far more often a slip."""
    test, hole, here = subject.test, subject.borehole, subject.pointer
    level = test.water_level_m if isinstance(test.water_level_m, float) else None
    arms, rqd, probe = test.readings.arms_mm, test.ground.rqd_percent, subject.given_probe
    angles = probe.arm_angles_deg if probe else ()
    found, p0 = subject.recomputed.interpretation, test.reported.p0_mpa or 0.0
    scale = subject.recomputed.corrections and subject.recomputed.corrections.scale
    ranges = [
        m.pressure_range_mpa for m in test.reported.moduli if m.kind == "initial-tangent" and m.pressure_range_mpa
    ]
    cycles = len(found.history.loops) + len(found.history.late_cycles) if found else 0
    slips = {
        "pipes-shrink": (bool(scale and scale.give < -3 * scale.give_error), f"{subject.probe_pointer}/calibrations"),
        "p0-within-range": (any(p0 > (3 * min(r) + max(r)) / 4 for r in ranges), f"{here}/reported/p0_mpa"),
        "loop-number-unused": (
            0 < cycles < max((m.loop or 0 for m in test.reported.moduli), default=0),
            f"{here}/reported",
        ),
        "water-above-collar": (level is not None and level < 0, f"{here}/water_level_m"),
        "water-in-flat-hole": (
            level is not None and hole.inclination_deg <= 10,
            f"{subject.borehole_pointer}/inclination_deg",
        ),
        "position-zero": (
            0 in (hole.location.latitude, hole.location.longitude),
            f"{subject.borehole_pointer}/location",
        ),
        "rqd-as-fraction": (rqd is not None and 0 < rqd < 1, f"{here}/ground/rqd_percent"),
        "arms-identical": (len(arms) > 1 and arms[0] == arms[1] and len(set(arms[0])) > 1, f"{here}/readings/arms_mm"),
        "angles-not-arms": (
            bool(arms and angles) and len(arms) != len(angles),
            f"{subject.probe_pointer}/arm_angles_deg",
        ),
    }
    yield from (Observation(False, place, Phrase(slip)) for slip, (made, place) in slips.items() if made)
    for index, other in enumerate(subject.site.submission.record.boreholes if subject.position == 0 else ()):
        if not other.tests:
            yield Observation(False, f"/boreholes/{index}", Phrase("hole-without-test", {"name": other.id}))
    yield Observation(True, here)


@fact()
def pore_over_peak(subject: TestSubject) -> Observation:
    if not (pore := subject.test.readings.pore_pressure_mpa):
        raise Lacking("readings.pore_pressure_mpa")
    return Observation(
        max(pore) / float(subject.found.curve.pressure.max()), f"{subject.pointer}/readings/pore_pressure_mpa"
    )
