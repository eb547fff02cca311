"""Small figures that a slip of one sign or digit would change: intervals, tables, and the ends of each part."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

import pmtinterpret as pmt
from pmtinterpret import Curve, Estimate, NoResult, interpret
from pmtinterpret.basics.fingerprint import fingerprint
from pmtinterpret.basics.fitting import fit_line, resolution, window_slopes
from pmtinterpret.basics.noise import series_noise
from pmtinterpret.basics.unrounding import unrounded
from pmtinterpret.clause5.cleaning import stuck_arms
from pmtinterpret.clause5.corrections import Pipe, Scale, calibrate
from pmtinterpret.clause5.history import trace_history
from pmtinterpret.clause5.limit import limit_pressure
from pmtinterpret.clause5.moduli import branches_of
from pmtinterpret.clause5.picks import pick, with_creep
from pmtinterpret.clause5.procedure import loading_steps, longest_hold
from pmtinterpret.clause5.rates import Stopwatch
from pmtinterpret.clause5.smooth_fit import SMOOTHING, Loading, smooth_fit
from pmtinterpret.papers.cracks import reduction_bounds
from pmtinterpret.papers.friction import ETA_RANGES
from tests.support.logs import SHEAR, log, steps, through, wall


def test_an_interval_is_two_standard_errors_each_way():
    assert Estimate.around(10, 1) == Estimate(10, 8, 12)


def test_a_gauges_last_digit_is_the_least_noise():
    assert interpret(log(0, 10, resolution_mm=0.012)).basis.noise_mm == approx(0.012 / math.sqrt(12))


def test_too_few_readings_show_no_digit_and_no_noise():
    assert (resolution(np.ones(5)), series_noise(np.array([1.0, 5, 2, 7]))) == (0, 0)


def test_a_window_has_its_span_and_its_least_points():
    x = np.arange(6.0)
    last, slopes, _ = window_slopes(x, x**2, 0.5, 3)
    assert (last.tolist(), slopes.tolist()) == ([2, 3, 4, 5], approx([2, 4, 6, 8]))


def test_a_rounded_ramp_is_drawn_straight_again():
    time = np.arange(200.0)
    ramp = 0.02 * (time + 0.5)
    assert unrounded(ramp.round(1), ramp, time)[5:-5] == approx(ramp[5:-5], abs=0.011)


def test_one_of_two_arms_can_be_stuck():
    pressure = np.linspace(0, 5, 20)
    assert stuck_arms(pressure, np.array([0.1 * pressure, 0 * pressure])) == [1]


def test_the_gain_of_three_pipes_has_a_relative_error():
    pressure = np.array([1, 5, 10, 20.0])
    radii, shown = np.array([36, 37.5, 39]), np.array([2, 5.1, 8])
    scale = calibrate(
        Scale.for_arms(35), [Pipe(r, pressure, x + 0.02 * pressure) for r, x in zip(radii, shown, strict=True)]
    )
    line = fit_line(shown, radii)
    assert scale.gain_error == approx(line.slope_error / line.slope)


def extents(curve):
    return [(part.reason, part.first, part.last) for part in interpret(curve).set_aside]


def test_a_burst_is_set_aside_to_the_end_though_the_wall_closes():
    assert extents(log(0, 8, (2, 1), (0, 3))) == [("burst", 81, 84)]
    assert extents(log(0, (8, 16), (2, 1), (0, 3))) == []


def test_what_follows_the_final_unloading_starts_after_its_rest():
    curve = log(0, 10, 2, (2.02, 5), (6, 8), 0)
    assert extents(curve) == [("after-final-unload", 186, len(curve) - 1)]


def test_idle_readings_after_the_test_are_no_hold():
    assert trace_history(log(0, 10, 0.1, (0, 50), every_s=6)).holds == ()


def test_a_dip_before_lift_off_is_judged_on_more_than_a_sliver_of_the_range():
    pressure = through(0, 9.8, (9.75, 6), (10, 10), per_mpa=50)
    curve = Curve(pressure, 40 + np.maximum(pressure - 9.5, 0))
    assert trace_history(curve).loops == ()


def test_lift_off_is_the_last_reading_before_the_arms_plainly_move():
    pressure = through(0, 10)
    creeping = 40 + 0.0001 * pressure + 0.05 * np.maximum(pressure - 3, 0)
    assert pressure[trace_history(Curve(pressure, creeping)).lift_off] == approx(3.2, abs=0.11)


def test_a_self_boring_test_starts_from_the_closed_probe():
    pressure = through(0, 10)
    found = interpret(Curve(pressure, 40 + 0.05 * np.maximum(pressure - 3, 0)), self_boring=True)
    assert (found.p0_mpa.value, found.r0_mm.value, found.r0_mm.low) == approx((3, 40, 40), abs=1e-3)


@pytest.mark.parametrize(("start", "water", "contact"), [(0, 0, 0.4), (0, 1.02, 1.3), (0, 9, 5.2), (1.5, 0, 1.5)])
def test_the_membrane_bears_just_above_the_water_pressure(start, water, contact):
    found = interpret(log(start, 10.1, water_pressure_mpa=water))
    assert found.curve.pressure[found.contact] == approx(contact)


def test_a_loops_branches_run_through_the_ends_of_their_holds():
    curve = steps([*range(1, 7), 5, 4, *range(5, 13)])
    history = trace_history(curve)
    down, up = branches_of(curve, history.loops[0], history.holds)
    assert (down[0].tolist(), up[0].tolist()) == ([4, 5, 6], [4, 5, 6])


def test_the_creep_of_a_loop_between_steps_is_no_yield():
    curve = steps([*range(1, 12), 10, 9, 10, 11, 12, 13])
    found = interpret(replace(curve, radius=curve.radius + 0.15 * (np.arange(len(curve)) > 39)))
    assert (found.yield_mpa, found.initial.shear_mpa.value) == (None, approx(SHEAR, rel=0.01))


def test_free_travel_does_not_hide_steps_of_displacement():
    curve = steps(np.arange(1, 15) / 2, creep=0)
    radius = np.append(np.linspace(10, 39.9, 5), curve.radius)
    curve = Curve(np.append(np.zeros(5), curve.pressure), radius, np.append(np.arange(-60, -10, 10), curve.time_s))
    history = trace_history(curve, "displacement", "stepped")
    assert (history.stepped_by, len(history.steps)) == ("displacement", 14)


def test_rates_start_above_p0_where_it_is_clear():
    pressure = through(0, (2, 100), (10, 80))
    curve = Curve(pressure, wall(pressure) - 0.4 * np.maximum(2 - pressure, 0), 12.0 * np.arange(len(pressure)))
    found = interpret(replace(curve, pressure=pressure + 20, water_pressure_mpa=20))
    [rate] = Stopwatch(found, "pressure").rates()
    assert (rate.per_minute, pressure[rate.row] + 20) == (approx(0.5), approx(found.p0_mpa.value + 0.54, abs=0.06))


def loading(pressure, radius, noise=1e-6):
    return Loading(pressure, radius, np.zeros(len(pressure), dtype=np.intp), noise)


def test_the_smoothing_widens_with_the_noise_until_a_slope_is_good_to_five_percent():
    pressure = np.linspace(0, 10, 100)
    widths = [smooth_fit(loading(pressure, pressure / 10, noise)).width for noise in (1e-4, 0.015, 0.1)]
    assert widths == approx([SMOOTHING[0], (0.3**2 / (400 * math.sqrt(math.pi))) ** (1 / 3), SMOOTHING[1]])


@pytest.mark.parametrize(("ratio", "yields"), [(1.3, False), (1.6, True)])
def test_a_yield_needs_the_end_of_loading_to_be_clearly_softer(ratio, yields):
    pressure = np.linspace(0, 10, 100)
    picks = pick(loading(pressure, pressure + (ratio - 1) * np.maximum(pressure - 6, 0)))
    assert (picks.yielding is not None) == yields


def test_a_picks_interval_does_not_depend_on_where_the_pressure_starts():
    pressure = np.linspace(0, 10, 100)
    radius = pressure + 3 * np.maximum(pressure - 6, 0)
    plain, deep = (pick(loading(pressure + start, radius)).yielding for start in (0, 50))
    assert (deep.low, deep.high) == approx((plain.low + 50, plain.high + 50))


def test_the_creep_curve_widens_an_interval_only_by_what_it_moves_the_pick():
    pressure = np.linspace(0, 10, 30)
    own = pick(loading(pressure, pressure + 3 * np.maximum(pressure - 6, 0)))
    blended = with_creep(own, pressure, 1 + 3.0 * (pressure > 4), 1e-6).yielding
    assert blended.value == approx(own.yielding.value - 1, abs=0.2)
    assert (blended.low, blended.high) == approx(
        (own.yielding.low + blended.value - own.yielding.value, own.yielding.high)
    )


def test_a_limit_that_was_reached_lies_between_the_readings_beside_it():
    radius = np.array([40, 50, 55, 58, 61, 64.0])
    limit = limit_pressure(radius / 10, radius, 40, None).effective_mpa
    assert (limit.value, limit.low, limit.high) == approx((4 * math.sqrt(2), 5.5, 5.8))


def test_an_extrapolated_limit_is_uncertain_by_a_share_of_what_was_added():
    strain = np.geomspace(0.005, 0.1, 30)
    limit = limit_pressure(6 + np.log(strain), 40 / np.sqrt(1 - strain), 40, 40.1).effective_mpa
    assert (limit.value, limit.high - limit.value) == approx((6 + math.log(0.5), 0.1 * math.log(5)))


def test_the_reference_strengths_are_those_of_the_papers_table():
    def row(rock):
        strengths = [pmt.strength_of_class(name, rock) for name in ("B", "CH", "CM", "CL", "D")]
        return [(each.cohesion_mpa, each.friction_angle_deg) for each in strengths]

    assert row("granite") == [(1.5, 45), (1.0, 40), (0.5, 40), (0.1, 37), (0, 30)]
    assert row("slate") == [(2.5, 45), (2.0, 40), (1.25, 40), (0.5, 35), (0, 25)]


@pytest.mark.parametrize(
    ("coefficient", "bounds"),
    [
        (0.05, ((0.59, 1), (0.75, 1))),
        (0.3, ((0.17, 0.59), (0.64, 0.75))),
        (0.53, ((0.17, 0.17), (0.64, 0.64))),
        (0.8, ((0, 0.11), (0, 0.63))),
    ],
)
def test_the_reduction_factors_lie_between_the_known_points(coefficient, bounds):
    assert reduction_bounds(coefficient) == bounds


def test_a_friction_stage_without_its_zero_reading_counts_from_zero():
    assert pmt.shear_reaction([1, 2, 3], [0.1, 0.2, 0.3], 100) == approx(100)
    with pytest.raises(NoResult, match="negative-stress"):
        pmt.shear_reaction([0, 2, 3], [0, -0.1, 0.3], 100)


def test_the_ranges_of_a_piles_factor_are_the_papers():
    assert ETA_RANGES == {"shirasu": (0.6, 1.0), "silt": (0.4, 1.6)}


def test_a_short_stage_takes_its_stiffness_at_its_middle():
    assert pmt.stage_stiffness([0, 0.1, 0.2, 0.3], [0, 10, 20, 30], 1000).young_modulus_mpa == approx(2.6 * 1015 / 100)


def test_the_cohesion_from_yield_has_the_fitted_line_at_its_centre():
    depths, pressures = [10, 20, 30, 40, 50], [2.1, 2.9, 4.1, 4.9, 6.0]
    layer = pmt.strength_from_yield(depths, pressures, density_t_m3=2, poisson_ratio=0.3, submerged=False)
    line, confinement = fit_line(np.array(depths, dtype=float), np.array(pressures)), 0.0196133 * 0.3 / 0.7
    assert layer.cohesion_mpa.value == approx(line.intercept / 2 * math.sqrt(confinement / line.slope))


def test_a_drained_slope_above_one_is_outside_the_method():
    strain = np.linspace(0.01, 0.1, 12)
    with pytest.raises(NoResult, match="outside-method"):
        pmt.drained_angles(100 * strain**1.3, 40 * (1 + strain), 40, 35)


def test_consolidation_needs_an_excess_that_the_strength_could_give():
    time = np.arange(0, 100.0, 10)
    with pytest.raises(NoResult, match="outside-method"):
        pmt.consolidation(time, np.exp(-time / 30), 40, Estimate(0.05, 0.04, 0.06))


@pytest.mark.parametrize("axis", [20, 70, 110, 160])
def test_principal_moduli_have_intervals_about_them_and_the_stiffer_first(axis):
    angles = [0, 45, 90, 135]
    moved = pmt.opening_displacement(pmt.OrthotropicRock(3000, 1500, 0.25), 1, (38, 38), [a - axis for a in angles])
    found = pmt.arm_anisotropy(angles, list(moved), pressure_mpa=1, radius_mm=38, poisson_ratio=0.25)
    assert (found.e1_mpa.value, found.e2_mpa.value, found.stiff_axis_deg.value) == approx((3000, 1500, axis), rel=1e-3)
    for modulus in (found.e1_mpa, found.e2_mpa):
        assert modulus.low * modulus.high == approx(modulus.value**2) and 1 < modulus.high / modulus.value < 1.2


def test_intervals_of_the_papers_lines_reach_equally_far_each_way():
    angle = pmt.friction_strength([0.1, 0.2, 0.3, 0.4], [0.11, 0.15, 0.21, 0.25]).friction_angle_deg
    slopes = np.tan(np.radians([angle.low, angle.value, angle.high]))
    assert np.diff(slopes) == approx([4.303 * 0.02828] * 2, rel=1e-3)
    layer = pmt.strength_from_yield(
        [10, 20, 30, 40, 50], [2.1, 2.9, 4.1, 4.9, 6.0], density_t_m3=2, poisson_ratio=0.3, submerged=False
    )
    angle = layer.friction_angle_deg
    sines = np.sin(np.radians([angle.low, angle.value, angle.high]))
    low, middle, high = (1 + sines) / (1 - sines)  # each gradient, over the confinement
    assert high - middle == approx(middle - low)


def test_a_collapse_is_a_burst_only_from_near_the_peak_and_for_good():
    assert extents(log(0, 8, 6, (1, 1), (0, 3))) == []
    assert "burst" not in [reason for reason, *_ in extents(log(0, 8, (2, 1), 7.9, 0))]


def test_a_data_sheets_hold_is_as_long_as_it_says():
    curve = steps(range(1, 13))
    found = interpret(replace(curve, hold_s=np.append(60, np.tile([15.0, 30, 60], 12))))
    assert {longest_hold(found, step) for step in found.history.steps} == {60}


def test_first_loading_keeps_every_reading_up_to_a_loops_top():
    assert trace_history(log(0, 5, 3, 10)).first_loading.tolist() == [*range(51), *range(91, 141)]


def test_pauses_before_unloading_are_no_steps_however_long():
    corners = [corner for top in (3, 5, 7, 9) for corner in (top, (top, 100), top - 1)]
    assert trace_history(log(0, *corners, 10, 0, every_s=6)).steps == ()


def test_a_sag_that_the_wall_follows_is_part_of_the_unloading():
    [loop] = trace_history(log(0, 5, (4.5, 200), (3, 5), 10, 0)).loops
    assert 5 - 0.005 * (loop.top - 50) / 2 >= 4.8


def test_a_small_loops_line_ends_where_its_branches_cross():
    curve = log(0, 6, 4, 10)
    reloading = (np.arange(len(curve)) > 80) * np.clip(curve.pressure - 4, 0, 2)
    [loop] = interpret(replace(curve, radius=curve.radius + 0.02 * reloading * (reloading - 1.2))).loops
    assert loop.secant.pressure_range_mpa == approx((4, 5.35), abs=0.1)


def test_a_pumps_ripple_is_not_taken_for_noise_that_only_a_copy_could_share():
    pressure, wobble = np.linspace(0, 10, 400), np.random.default_rng(3).normal(0, 1e-3, 400)
    assert fingerprint(pressure, pressure / 20 + wobble).random
    assert not fingerprint(pressure, pressure / 20 + np.tile(wobble[:8], 50)).random


def test_a_strengths_interval_takes_in_a_quarter_of_the_bend_between_its_halves():
    strain = np.geomspace(0.01, 0.1, 21)
    x = np.log(strain)
    pressure = 9 + x + 0.4 * np.maximum(x - x[10], 0)
    strength = pmt.undrained_strength(pressure, 40 / np.sqrt(1 - strain), 40).strength_mpa
    assert strength.high - strength.value == approx(2 * math.hypot(fit_line(x, pressure).slope_error, 0.1))


def test_rock_is_not_stiffer_than_steel_in_either_direction():
    angles = [0, 45, 90, 135]
    moved = pmt.opening_displacement(pmt.OrthotropicRock(250_000, 100_000, 0.25), 1, (38, 38), angles)
    with pytest.raises(NoResult, match="stiffer-than-steel"):
        pmt.arm_anisotropy(angles, list(moved), pressure_mpa=1, radius_mm=38, poisson_ratio=0.25)


def test_a_hold_that_runs_on_from_the_free_travel_is_no_step():
    found = interpret(steps([0.3, *range(1, 12)]))
    run_on = replace(found.history.steps[0], first=0)
    merged = replace(found, history=replace(found.history, steps=(run_on, *found.history.steps[1:]), lift_off=0))
    assert (len(loading_steps(found)), len(loading_steps(merged))) == (12, 11)


def test_each_part_of_a_changed_rate_is_exact_between_few_readings():
    found = interpret(log(0, (6, 12), (10, 2), every_s=60))
    assert [(rate.per_minute, rate.row) for rate in Stopwatch(found, "pressure").rates()][1:] == [(approx(2), 12)]


def test_a_log_that_ends_at_the_foot_of_its_unloading_has_no_later_top():
    history = trace_history(log(0, 10, 5, (5.1, 3)))
    assert (history.final_top, history.late_cycles) == (100, ())


def test_the_smooth_fit_starts_past_the_probes_own_stiffness_and_its_free_travel():
    pressure = np.linspace(0, 10, 101)
    radius = 0.001 * pressure + 3 * np.clip(pressure - 3, 0, 1) + 0.05 * np.maximum(pressure - 4, 0)
    assert smooth_fit(loading(pressure, radius)).low == approx(3.45, abs=0.06)


def test_an_offset_between_stretches_is_no_part_of_the_smooth_fit():
    pressure = np.linspace(0, 10, 400)
    stretch = (pressure > 5.01).astype(np.intp)
    fit = smooth_fit(Loading(pressure, pressure + 0.2 * stretch, stretch, 1e-6))
    assert fit.softness == approx(0, abs=1e-6)
