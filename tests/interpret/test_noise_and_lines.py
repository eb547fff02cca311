"""Noise is scatter and never the curve's bend, and the line of a modulus lies on the readings."""

from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pmtinterpret import Curve, NoResult, interpret
from pmtinterpret.basics.fitting import fit_line, fit_line_with_noise
from pmtinterpret.basics.noise import curve_noise, repeat_noise, series_noise
from pmtinterpret.clause5.rates import Stopwatch
from tests.support.helpers import audited, examined, finding, first_test
from tests.support.logs import SHEAR, log, steps
from tests.support.simulator import HARD, record

RANDOM = np.random.default_rng(7).normal(0, 1, 4000)


def test_each_measure_of_noise_gives_the_standard_error():
    x = np.cumsum(1 + np.abs(RANDOM[::-1]))
    assert series_noise(np.linspace(0, 9e4, 4000) + RANDOM) == approx(1, rel=0.08)
    assert curve_noise(x, 0.01 * x**2 + RANDOM) == approx(1, rel=0.05)
    assert repeat_noise(np.linspace(0, 9e4, 2000) + RANDOM[:2000] - RANDOM[2000:]) == approx(1, rel=0.08)


def test_a_bend_is_no_noise():
    x = np.array([0, 1, 2, 3.5, 4, 6, 7, 8, 9.5, 10])
    assert curve_noise(x, x + 0.3 * x**2) == approx(0, abs=1e-12)
    assert curve_noise(x, x + 5 * np.maximum(x - 7.2, 0)) == approx(0, abs=1e-12)


def test_a_lines_errors_come_from_the_noise_that_it_is_given():
    x = np.arange(5.0)
    line = fit_line_with_noise(x, x**2, 0.1)
    assert (line.slope, line.slope_error, line.error_at(2)) == approx((4, 0.1 / 10**0.5, 0.1 / 5**0.5))


@pytest.mark.parametrize("noise", [1e-4, 1e-3])
def test_the_noise_of_a_stepped_test_is_that_of_its_gauge(noise):
    curve = steps(np.arange(1, 15) / 2)
    bent = curve.radius + 0.02 * np.exp(curve.pressure / 2) - 0.2 * np.exp(-2 * curve.pressure)
    measured = [
        interpret(replace(curve, radius=bent + noise * RANDOM[at : at + len(curve)])).basis.noise_mm
        for at in range(0, 1000, 50)
    ]
    assert np.median(measured) == approx(noise, rel=0.2)
    assert max(measured) < 2.2 * noise


def test_a_bend_within_a_range_adds_nothing_to_its_standard_error():
    basis, pressure = replace(interpret(log(0, 10)).basis, noise_mm=1e-3), np.linspace(1, 5, 9)
    [straight, _], [bent, _] = (
        basis.over((pressure, 40 + 0.05 * pressure + bend * (pressure - 3) ** 2), 1, 5) for bend in (0, 0.005)
    )
    assert bent.standard_error == approx(straight.standard_error)
    assert straight.standard_error == approx(400 * 1e-3 / 15**0.5 / 0.05, rel=1e-3)


def off_the_readings(found):
    """How G differs from a plain fit over its own range, and its line's furthest end, as a share of its length."""
    (pressure, radius), (low, high) = found.first_loading(), found.initial.pressure_range_mpa
    inside = (pressure >= low) & (pressure <= high)
    plain, ends = fit_line(pressure[inside], radius[inside]), found.initial.radius_range_mm
    gap = max(abs(plain.at(low) - ends[0]), abs(plain.at(high) - ends[1])) / (ends[1] - ends[0])
    return found.initial.shear_mpa.value * 2 * plain.slope / found.r0_mm.value - 1, gap


@pytest.mark.parametrize("cracking", [False, True])
@pytest.mark.parametrize("first_loop", [0.2, 0.45])
def test_the_line_lies_on_the_readings_and_never_flatters_the_rock(cracking, first_loop):
    site = HARD.but(points=200, pause_creep=0.2, cracking=cracking, loops=((first_loop, 0.3), (0.6, 0.3), (0.8, 0.3)))
    found = examined(record(site)).site.tests[0].found
    assert off_the_readings(found) == approx((0, 0), abs=0.03)
    assert 0.7 * site.ground.shear < found.initial.shear_mpa.value < 1.03 * site.ground.shear


def staircase(first_loop, later_slope=1.0):
    """0.05 mm of creep before each of two loops."""
    curve = log(0, first_loop, (first_loop, 10), first_loop - 1, 7, (7, 10), 5, 10)
    paused = np.append(0, np.cumsum(np.diff(curve.pressure) == 0))
    beyond = np.maximum(np.maximum.accumulate(curve.pressure) - first_loop, 0)
    return interpret(Curve(curve.pressure, curve.radius + 0.005 * paused + 0.05 * (later_slope - 1) * beyond))


def test_one_slope_with_offsets_is_read_before_the_first_loop():
    initial = staircase(3).initial
    assert (initial.shear_mpa.value, initial.pressure_range_mpa[1]) == (approx(400), approx(3))


def test_with_little_before_the_first_loop_the_creep_counts_and_the_interval_shows_it():
    shear = staircase(1.5).initial.shear_mpa
    assert shear.value < 340 and shear.high > 380


def test_rock_that_softens_after_its_first_loop_is_not_read_at_its_stiffest():
    assert staircase(3, later_slope=1.3).initial.shear_mpa.value < 400 * 1.001


def test_any_series_of_readings_gives_values_or_a_reason():
    read = 0
    for seed in range(300):
        random = np.random.default_rng(seed)
        pressure = 3.0 + np.cumsum(random.choice([-2, -1, 0, 0, 1, 1, 2], 40))
        radius = 40 + 0.01 * np.cumsum(random.choice([-1, 0, 0, 1, 2], 40))
        with suppress(NoResult):
            found = interpret(Curve(pressure, radius, np.cumsum(random.choice([0, 1, 30.0], 40))))
            assert all(loop.top < loop.foot < loop.end for loop in found.history.loops), seed
            assert all(rate.per_minute > 0 for rate in Stopwatch(found, "pressure").rates()), seed
            read += 1
    assert read > 100


def test_a_figure_printed_to_one_digit_earns_only_a_bounded_allowance():
    """0.1 could stand for 0.05, but so poor a figure must not confirm a modulus that is twice the true one."""
    data, curve = record(), log(0, 10)
    pressure = curve.pressure * 0.052 / SHEAR
    first_test(data)["readings"] = {
        "pressure_mpa": pressure.tolist(),
        "radius_mm": curve.radius.tolist(),
        "corrected": True,
    }
    stated = {"kind": "initial-tangent", "shear_modulus_mpa": 0.1, "pressure_range_mpa": [0.00026, 0.00104]}
    first_test(data).update(water_level_m="dry", reported={"moduli": [stated]})
    assert finding(audited(data), "modulus-arithmetic").status == "fail"


def test_the_first_step_on_the_wall_is_in_the_straight_part_where_it_is_straight():
    levels = np.arange(1, 13) / 2
    curve = steps(levels)
    radius = (
        curve.radius
        - 0.5 * (curve.pressure < 0.9) * (1 - curve.pressure)
        + 0.05 * np.maximum(curve.pressure - 2, 0) ** 2
    )
    initial = interpret(replace(curve, radius=radius)).initial
    assert (initial.pressure_range_mpa[0], initial.shear_mpa.value) == approx((1, SHEAR), rel=0.02)
