"""A loop is a prominent fall of pressure that the wall follows and that comes back. Nothing else decides it."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pmtinterpret import Curve, interpret
from pmtinterpret.clause5.history import trace_history
from tests.support.helpers import audited, open_rules
from tests.support.logs import LOOP_SHEAR, log, steps, through, wall
from tests.support.simulator import HARD, KINDS, Site, field_site, record


def turns(curve, **how):
    """The pressures at the top, foot and end of each loop."""
    loops = trace_history(curve, **how).loops
    return [tuple(curve.pressure[[loop.top, loop.foot, loop.end]].round(2).tolist()) for loop in loops]


def reasons(curve):
    return [part.reason for part in interpret(curve).set_aside]


@pytest.mark.parametrize("every_s", [None, 5])
@pytest.mark.parametrize(
    "unloading",
    [[(3.5, 5)], [(3.5, 200)], [(4.3, 150), (3.5, 3)], [(4.3, 3), (3.5, 150)], [(5, 60), (3.5, 150), (3.5, 40)]],
    ids=["quick", "slow", "slow then quick", "quick then slow", "slow between pauses"],
)
def test_a_loop_is_whole_however_its_unloading_was_read(unloading, every_s):
    curve = log(0, 5, *unloading, 16, 0, every_s=every_s)
    [(top, foot, end)] = turns(curve)
    assert (top, foot, end) == (approx(5, abs=0.02), approx(3.5, abs=0.02), 5)
    assert interpret(curve).loops[0].secant.shear_mpa.value == approx(LOOP_SHEAR, rel=1e-3)


def test_a_loop_starts_and_turns_at_the_ends_of_its_pauses():
    [loop] = trace_history(log(0, 5, (4.95, 20), 3, (3.02, 10), 10, 0, every_s=6)).loops
    assert (loop.top, loop.foot, loop.end) == (70, 100, 119)


@pytest.mark.parametrize("control", ["pressure", "displacement"])
@pytest.mark.parametrize("pattern", [None, "stepped", "continuous"])
def test_what_the_record_states_changes_no_loop(control, pattern):
    curve = steps([*range(1, 7), 5, 4, *range(5, 13), 11, 12, 13, 14, 9, 4])
    assert turns(curve, control=control, pattern=pattern) == [(6, 4, 6), (12, 11, 12)]


@pytest.mark.parametrize(("drop", "count"), [(0.28, 0), (0.32, 1)])
def test_a_fall_must_be_prominent(drop, count):
    assert len(turns(log(0, 5, (5 - drop, 10), 10, 0))) == count


def test_an_early_loop_in_a_long_test_is_found():
    assert turns(log(0, 1.8, 1.0, 20, 0)) == [(1.8, 1.0, 1.8)]


def test_an_early_loop_is_found_in_ground_that_later_flows():
    pressure = through(0, 2, 1, 4, 0)
    flow = 10 * np.maximum(np.maximum.accumulate(pressure) - 3, 0) ** 2
    assert turns(Curve(pressure, wall(pressure) + flow)) == [(2, 1, 2)]


@pytest.mark.parametrize(
    "corners",
    [(6, 4.8, 5.3, 3), (6, 3, 4.5, (4, 1)), (6, (5.5, 2), 5.9, (5.4, 2), 6, 3)],
    ids=["a waver on the way down", "a slip on the way up", "a ragged top"],
)
def test_a_ragged_loop_is_one_loop(corners):
    curve = log(0, *corners, 10, 0)
    assert (turns(curve), reasons(curve)) == ([(6, 3, 6)], [])


def test_a_reloading_that_stops_short_still_makes_a_loop():
    assert turns(log(0, 8, 3, 5, 3, 10, 0)) == [(8, 3, 5), (5, 3, 5)]


@pytest.mark.parametrize(
    ("fall", "every_s", "count"),
    [
        ([(4.4, 3)], None, 0),
        ([(4.4, 4)], None, 1),
        ([(4.2, 3)], None, 1),
        ([(4.4, 2), (4.4, 5)], None, 1),
        ([(4.4, 10)], 2, 0),
        ([(4.4, 1)], 21, 1),
        ([(3.6, 1)], None, 0),
        ([(3.6, 1), (5, 3)], None, 1),
        ([(3.4, 1)], None, 1),
    ],
)
def test_a_slip_of_the_pump_is_shallow_quick_and_not_held(fall, every_s, count):
    assert len(turns(log(0, 5, *fall, 10, 0, every_s=every_s))) == count


@pytest.mark.parametrize(("foot", "named"), [(4.55, []), (4.45, ["leak"])])
def test_a_slip_that_loses_a_tenth_is_named(foot, named):
    assert reasons(log(0, 5, (foot, 1), 10, 0)) == named


def test_a_fall_that_the_wall_does_not_follow_is_a_leak():
    pressure = through(0, 5, 3, 10)
    noise = np.random.default_rng(1).normal(0, 3e-4, len(pressure))
    [leak] = interpret(Curve(pressure, wall(np.maximum.accumulate(pressure)) + noise)).set_aside
    assert (leak.reason, leak.first, leak.last) == ("leak", 51, 89)


def test_a_loop_in_rock_too_stiff_for_its_gauge_is_kept():
    pressure = through(0, 5, 3, 10, 0)
    radius = 40 + (wall(pressure) - 40) / 25 + np.random.default_rng(2).normal(0, 4e-4, len(pressure))
    assert turns(Curve(pressure, radius, resolution_mm=0.001)) == [(5, 3, 5)]


def test_ground_that_flows_at_falling_pressure_is_unloaded_from_its_widest():
    pressure = through(0, 3, 2.4, 1.6, 2.4, 0)
    radius = wall(pressure) + 2.0 * np.clip((np.arange(len(pressure)) - 30) / 6, 0, 1)
    radius[44:] += np.minimum(np.arange(len(radius) - 44), 8) * 0.1
    assert (turns(Curve(pressure, radius)), reasons(Curve(pressure, radius))) == ([(2.4, 1.6, 2.4)], [])


def with_free_travel(*corners):
    """The membrane leaves the wall below 0.3 MPa."""
    pressure = through(*corners)
    return Curve(pressure, wall(pressure) - 3 * np.maximum(1 - pressure / 0.3, 0))


def test_a_start_is_aborted_where_the_probe_left_the_wall():
    curve = with_free_travel(0, 2, 0, 6, 4, 10, 0)
    [aborted] = interpret(curve).set_aside
    assert (aborted.reason, aborted.first, aborted.last, turns(curve)) == ("aborted-start", 0, 39, [(6, 4, 6)])


@pytest.mark.parametrize("tops", [[0.2], [0.3], [0.4], [0.55], [0.2, 0.4], [0.4, 0.2]])
def test_a_start_is_aborted_where_the_probe_hardly_reached_the_wall_or_never_did(tops):
    curve = with_free_travel(0, *[corner for top in tops for corner in ((top, 12), (0, 6))], 3, 2, 5, 0)
    assert (turns(curve), reasons(curve)) == ([(3, 2, 3)], ["aborted-start"])


@pytest.mark.parametrize("top", [0.3, 0.6, 1.1])
def test_a_start_is_aborted_in_soft_ground(top):
    pressure = through(0, top, 0, 2, 1.4, 3, 0, per_mpa=40)
    hole = 40 + 16 * (wall(np.maximum(pressure - 0.6, 0)) - 40)
    curve = Curve(pressure, 38 + (hole - 38) * np.minimum(pressure / 0.6, 1))
    assert (turns(curve), reasons(curve)) == ([(2, 1.4, 2)], ["aborted-start"])


@pytest.mark.parametrize(("cracks_mm", "softness"), [(0.15, 0.05), (0.6, 1), (0, 30)])
def test_a_full_cycle_on_a_cracked_or_soft_wall_is_a_cycle(cracks_mm, softness):
    pressure = through(0, 2, 0, 10, 0)
    radius = 40 + softness * (wall(pressure) - 40) + cracks_mm * (1 - np.exp(-pressure / 1.5))
    assert [cycle[:2] for cycle in turns(Curve(pressure, radius))] == [(2, 0)]


@pytest.mark.parametrize("foot", [0.3, 0.2])
def test_a_cycle_that_hardly_leaves_the_wall_is_a_cycle(foot):
    curve = with_free_travel(0, 2, foot, 10, 0)
    assert (turns(curve), reasons(curve)) == ([(2, foot, 2)], [])


def test_a_probe_that_began_on_the_wall_may_be_unloaded_fully():
    assert turns(log(0, 4, 0, 10, 0)) == [(4, 0, 3.9)]


def test_letting_the_probe_down_later_removes_no_loop():
    assert turns(with_free_travel(0, 3, 2, 5, 0, 10, 0)) == [(3, 2, 3), (5, 0, 4.9)]


def test_only_the_start_can_be_aborted_however_often_the_probe_is_let_down():
    assert len(turns(with_free_travel(0, 1.5, 0, 3, 2, 5, 0, 7, 0, 10, 0))) == 3


def test_pressure_on_an_idle_probe_makes_no_loop():
    test = with_free_travel(0, 5, 3, 10, 0)
    idle = through(0, 1.5, 0)
    curve = Curve(np.append(idle, test.pressure), np.append(37 + 0.001 * idle, test.radius))
    assert (turns(curve), reasons(curve)) == ([(5, 3, 5)], [])


@pytest.mark.parametrize(("back_to", "loops", "late"), [(9.8, 1, 0), (9.6, 0, 1), (5.9, 0, 0)])
def test_a_cycle_is_late_unless_it_regains_the_peak(back_to, loops, late):
    history = trace_history(log(0, 10, 5, back_to, 0))
    assert (len(history.loops), len(history.late_cycles)) == (loops, late)


def test_a_log_that_ends_in_a_hold_keeps_all_of_it():
    curve = steps(range(1, 13))
    history = trace_history(replace(curve, pressure=curve.pressure - np.append(0, np.tile([0.003, 0, 0.002], 12))))
    assert (history.final_top, history.final_foot, history.steps[-1].seconds) == (36, 36, 60)


@pytest.mark.parametrize(
    "site",
    [
        HARD.but(slow_start=120, loops=((0.3, 0.3), (0.5, 0.3), (0.7, 0.3))),
        Site().but(lag=0.25, large_cycles=True, loops=((0.5, 0.8), (0.8, 0.8)), pause_creep=0.1),
        KINDS["arms-stepped"].but(lag=0.25, large_cycles=True, loops=((0.5, 0.8), (0.8, 0.8)), stepped_loops=True),
        Site().but(slips=((0.3, 0.09), (0.5, 0.08))),
    ],
    ids=["slow unloading", "cycles after creep", "stepped cycles after creep", "slips"],
)
@pytest.mark.parametrize("clock", [True, False])
def test_simulated_loops_are_all_found_and_nothing_is_set_aside(site, clock):
    values = audited(record(site.but(clock=clock)), brief=True).tests[0].values
    assert [loop.shear_modulus_mpa for loop in values.loops] == approx(
        [site.ground.loop_shear] * len(site.programme.loops), rel=0.1
    )
    assert not values.set_aside


def test_sound_tests_with_the_habits_of_field_work_pass():
    for seed in range(48):
        site = field_site(seed)
        result = audited(record(site), brief=True)
        values = result.tests[0].values
        assert (open_rules(result), len(values.loops)) == ({}, len(site.programme.loops)), seed
        assert values.shear_modulus_mpa == approx(site.ground.shear, rel=0.1), seed
