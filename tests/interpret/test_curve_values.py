"""Clause 5 against closed forms and the simulator."""

import math

import numpy as np
import pytest
from pytest import approx

from pmtinterpret import Curve, NoResult, interpret
from pmtinterpret.clause5.corrections import Pipe, Scale, calibrate, column_pressure, membrane_pressure
from tests.support import simulator
from tests.support.helpers import audited, finding, first_test, open_rules
from tests.support.simulator import KINDS, Site, record


def values_of(data):
    return audited(data).tests[0].values


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_test_gives_the_grounds_values(kind):
    site = KINDS[kind]
    values, ground = values_of(record(site)), site.ground
    assert values.shear_modulus_mpa == approx(ground.shear, rel=0.02)
    assert values.young_modulus_mpa == approx(2.6 * values.shear_modulus_mpa, rel=1e-5)
    assert values.r0_mm == approx(ground.r0, rel=0.001)
    assert values.p0_mpa == approx(ground.p0, rel=0.3)
    assert values.yield_pressure_mpa == (ground.strength and approx(site.yield_pressure, rel=0.1))
    assert [loop.shear_modulus_mpa for loop in values.loops] == approx([ground.loop_shear], rel=0.03)


def test_values_do_not_depend_on_what_was_reported():
    data = record()
    honest = values_of(data)
    first_test(data)["reported"] |= {"p0_mpa": 3, "moduli": [{"kind": "initial-tangent", "shear_modulus_mpa": 9}]}
    assert values_of(data) == honest


def test_sound_tests_pass_and_their_intervals_hold_the_truth():
    held = []
    for seed in range(64):
        site = simulator.random_site(seed)
        result = audited(record(site))
        assert open_rules(result) == {}, seed
        intervals, ground = result.tests[0].values.intervals, site.ground
        truths = {"shear_modulus_mpa": ground.shear, "p0_mpa": ground.p0, "r0_mm": ground.r0}
        held += [intervals[name][0] <= truth <= intervals[name][1] for name, truth in truths.items()]
    assert np.mean(held) >= 0.93


def test_a_coarser_gauge_widens_the_interval():
    fine, coarse = (
        values_of(record(Site().but(resolution=step))).intervals["shear_modulus_mpa"] for step in (0.0005, 0.01)
    )
    assert np.ptp(coarse) > 1.5 * np.ptp(fine)


def test_a_pressure_gauge_that_reads_high_is_corrected_for():
    data = record()
    right, (gauge, _, membrane, compliance) = values_of(data), data["probes"][0]["calibrations"]
    for part in (first_test(data)["readings"], membrane, *compliance["pipes"]):
        part["pressure_mpa"] = [0.05 + 1.14 * p for p in part["pressure_mpa"]]
    gauge["shown"] = [0.05 + 1.14 * p for p in gauge["shown"]]
    values = values_of(data)
    assert (values.shear_modulus_mpa, values.p0_mpa) == approx((right.shear_modulus_mpa, right.p0_mpa), rel=1e-3)


def test_a_displacement_gauge_is_corrected_for_where_one_pipe_cannot_show_its_error():
    data = record(Site().but(thinning=1.2, pipes=(1.05,)))
    sensor = data["probes"][0]["calibrations"][1]
    sensor["shown"] = [1.2 * applied for applied in sensor["applied"]]
    assert values_of(data).shear_modulus_mpa == approx(400, rel=0.01)


def test_head_is_the_column_from_gauge_to_probe_and_counts_vertically():
    assert column_pressure(10) == approx(0.0980665)
    assert column_pressure(10, "gas") == 0
    data = record()
    upright = values_of(data)
    data["boreholes"][0]["inclination_deg"] = 30
    inclined = values_of(data)
    assert upright.p0_mpa - inclined.p0_mpa == approx(column_pressure(10), abs=0.01)
    assert inclined.water_pressure_mpa == approx(upright.water_pressure_mpa / 2, rel=1e-4)


def pipe(radius, gain):
    pressure = np.array([0, 0.2, 1, 5, 10, 20.0])
    return Pipe(radius, pressure, np.where(pressure > 0.5, gain * (radius - 35) + 0.02 * pressure, pressure))


def test_two_pipes_give_the_give_and_the_thinning():
    scale = calibrate(Scale.for_arms(35), [pipe(36, 1.25), pipe(39, 1.25)])
    assert (scale.give, scale.gain) == approx((0.02, 0.8))
    assert scale.radius(np.array([2.5 + 0.02 * 7]), np.array([7.0])) == approx([37])


def test_one_pipe_gives_the_give_alone():
    scale = calibrate(Scale.for_arms(35), [pipe(36, 1.25)])
    assert (scale.give, scale.gain) == approx((0.02, 1))


def test_membrane_pressure_follows_the_inflation_and_goes_on_past_it():
    expansion, pressure = np.array([0, 1, 3, 2, 0.0]), np.array([0, 0.2, 0.4, 0.1, 0])
    assert membrane_pressure(np.array([0.5, 2, 5]), expansion, pressure) == approx([0.1, 0.3, 0.6])


def test_the_last_calibration_before_the_test_is_used():
    data = record()
    right = values_of(data)
    wrong = simulator.probe_data(simulator.Probe(give=0.03))["calibrations"][3]
    data["probes"][0]["calibrations"] += [wrong | {"at": "2026-05-07T12:00"}, wrong | {"at": "2026-06-01T12:00"}]
    assert values_of(data) == right


def line_curve(shear=100.0, top=4.0):
    pressure = np.linspace(0, top, 41)
    return Curve(pressure, 40 * (1 + pressure / (2 * shear)))


def test_strain_is_on_r0_or_on_the_middle_radius():
    assert interpret(line_curve()).initial.shear_mpa.value == approx(100)
    assert interpret(line_curve(), strain_radius="mid-range").initial.shear_mpa.value == approx(101, rel=1e-3)


def tresca_curve(to_strain):
    """G = 100 su, so that p = 1 + ln(100·ΔV/V) past yield."""
    strain = np.concatenate([np.linspace(0, 0.01, 12), np.geomspace(0.011, to_strain, 60)])
    return Curve(
        np.where(strain <= 0.01, 100 * strain, 1 + np.log(100 * np.maximum(strain, 1e-9))), 40 / np.sqrt(1 - strain)
    )


@pytest.mark.parametrize(("to_strain", "extrapolated"), [(0.55, False), (0.15, True)])
def test_limit_pressure_is_at_twice_the_volume(to_strain, extrapolated):
    limit = interpret(tresca_curve(to_strain)).limit
    assert limit.effective_mpa.value == approx(1 + math.log(50), rel=0.01)
    assert limit.extrapolated == extrapolated


def test_limit_pressure_is_not_extrapolated_from_a_short_plastic_part():
    found = interpret(tresca_curve(0.025))
    assert (found.limit, found.reasons["limit"]) == (None, "no-plastic-part")


def test_a_large_loop_has_a_secant_and_a_tangent():
    [loop] = values_of(record(Site().but(loops=((0.8, 0.7),)))).loops
    assert loop.kind == "unload-reload-secant"
    assert (loop.shear_modulus_mpa, loop.tangent_modulus_mpa) == approx((800, 800), rel=0.03)


def test_a_dense_log_gives_the_same_values_and_findings():
    data = record(Site().but(points=30_000))
    assert values_of(data).shear_modulus_mpa == approx(400, rel=0.01)
    assert open_rules(audited(data)) == {}


def test_a_curve_that_stiffens_all_the_way_has_an_unclear_p0_and_no_yield():
    pressure = np.linspace(0.2, 15, 80)
    found = interpret(Curve(pressure, 48 + 0.1 * pressure**0.45))
    assert not found.p0_clear
    assert found.yield_mpa is None
    assert found.p0_mpa.value < 4


@pytest.mark.parametrize(
    ("pressure", "radius", "reason"),
    [
        ([1, 2], [40, 41], "too-few-points"),
        ([1] * 9, [40] * 9, "no-loading"),
        (range(-9, 0), range(40, 49), "no-loading"),
        (range(9), [40] * 9, "no-movement"),
        (range(9), [*[40] * 8, 41], "short-loading"),
        ([0, 1, 2, 3, 4, 3.9, 3.9], [40, 40, 40, 40, 40, 41, 42], "short-loading"),
        (range(9), [40, 41, math.nan, *range(43, 49)], "not-finite"),
    ],
)
def test_readings_without_a_curve_give_a_reason(pressure, radius, reason):
    with pytest.raises(NoResult, match=reason):
        interpret(Curve(np.array(pressure, dtype=float), np.array(radius, dtype=float)))


def spliced(readings, at, pressures, moved):
    readings["pressure_mpa"][at:at] = pressures
    for arm in readings["arms_mm"]:
        arm[at:at] = moved
    readings["time_s"] = list(range(len(readings["pressure_mpa"])))


def spike(readings):
    readings["arms_mm"][0][30] += 1.5


def pressure_spike(readings):
    readings["pressure_mpa"][30] = 19.0


def burst(readings):
    peak = int(np.argmax(readings["pressure_mpa"])) + 1
    readings.update(pressure_mpa=readings["pressure_mpa"][:peak], arms_mm=[arm[:peak] for arm in readings["arms_mm"]])
    spliced(readings, peak, [2.0, 0.2], [3.5, 3.2])


def aborted_start(readings):
    spliced(
        readings,
        0,
        [0, 0.1, 0.5, 1, 1.5, 2, 1.5, 1, 0.5, 0.1, 0],
        [0, 1, 1.6, 1.65, 1.7, 1.75, 1.73, 1.71, 1.68, 0.9, 0],
    )


def late_reloading(readings):
    last = readings["arms_mm"][0][-1]
    spliced(
        readings,
        len(readings["time_s"]),
        [2.2, 2.7, 3.2, 2.7, 2.0],
        [last + step for step in (0.02, 0.04, 0.06, 0.04, 0.01)],
    )


def leak(readings):
    pressure, moved = readings["pressure_mpa"][40], readings["arms_mm"][0][40]
    spliced(readings, 41, [pressure * share for share in (0.8, 0.84, 0.88, 0.92, 0.96)], [moved] * 5)


@pytest.mark.parametrize(
    ("damage", "reason", "clean"),
    [
        (spike, "spike", "fail"),
        (pressure_spike, "spike", "fail"),
        (burst, "burst", "fail"),
        (leak, "leak", "fail"),
        (aborted_start, "aborted-start", "pass"),
        (late_reloading, "after-final-unload", "pass"),
    ],
)
def test_faulty_readings_are_set_aside_and_named(damage, reason, clean):
    data = record()
    damage(first_test(data)["readings"])
    result = audited(data)
    values = result.tests[0].values
    assert [part.reason for part in values.set_aside] == [reason]
    assert (values.shear_modulus_mpa, len(values.loops)) == (approx(400, rel=0.02), 1)
    found = finding(result, "readings-clean")
    assert found.status == clean and (clean == "pass" or found.heading.endswith(reason))


def test_a_stuck_arm_is_left_out_of_the_mean():
    data = record()
    arms = first_test(data)["readings"]["arms_mm"]
    arms[1] = [min(value, 1.5) for value in arms[1]]
    result = audited(data)
    assert (result.tests[0].values.stuck_arms, result.tests[0].values.shear_modulus_mpa) == (
        (2,),
        approx(400, rel=0.02),
    )
    assert "Arm 2" in finding(result, "readings-clean").message


def test_arms_at_their_stop_are_not_a_stiff_rock():
    pressure = np.linspace(0, 0.4, 40)
    found = interpret(Curve(pressure, 47 + np.minimum(80 * pressure, 24)))
    assert [part.reason for part in found.set_aside] == ["end-of-travel"]
    assert found.initial.shear_mpa.value == approx(47 / 160)
