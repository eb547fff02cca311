"""Holds are found within branches, from what the record states. Rates are what a stopwatch gives."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pmtinterpret import Curve, Estimate, NoResult, interpret
from pmtinterpret.clause5.history import trace_history
from pmtinterpret.clause5.procedure import loading_steps, longest_hold, pauses_before_unloading
from pmtinterpret.clause5.rates import Stopwatch
from tests.support.changes import changed
from tests.support.helpers import audited, examined, finding, open_rules
from tests.support.logs import R0, SHEAR, log, steps, through, wall
from tests.support.simulator import HARD, KINDS, Site, record

STEPPED = KINDS["arms-stepped"]


def rates(curve, control="pressure", **how):
    timed = Stopwatch(interpret(curve, control=control, **how), control).rates()
    return [(rate.branch, rate.number, round(rate.per_minute, 2)) for rate in timed]


def stroked(period, rate=0.85, peak=10.0):
    """Each stroke takes 2 s, and the logger reads every 2 s."""
    time = np.arange(0, 60 * peak / rate, 2.0)
    pressure = rate / 60 * period * np.ceil(time / period)
    return Curve(pressure, wall(pressure), time)


def test_holds_lie_within_their_branches():
    curve = steps([*range(1, 7), 5, 4, *range(5, 13), 8, 4])
    history = trace_history(curve, pattern="stepped")
    assert [(hold.first, hold.last, hold.seconds) for hold in history.holds] == [
        (3 * at + 1, 3 * at + 3, 60) for at in range(18)
    ]
    assert [curve.pressure[step.last] for step in history.steps] == list(range(1, 13))
    assert curve.pressure[history.first_loading].tolist() == list(range(13))


def test_overshoot_sag_and_top_up_are_one_hold():
    curve = steps(range(1, 13), read_at=range(0, 61, 10))
    curve = replace(
        curve, pressure=curve.pressure + np.append(0, np.tile([0.08, 0, -0.05, -0.15, 0.02, -0.01, -0.03], 12))
    )
    assert [step.seconds for step in trace_history(curve, pattern="stepped").steps] == [60] * 12


def test_small_steps_among_large_ones_are_holds_of_their_own():
    levels = [0.2, 0.3, 0.4, 0.5, *range(1, 11)]
    assert [step.seconds for step in trace_history(steps(levels), pattern="stepped").holds] == [60] * 14


@pytest.mark.parametrize(
    ("hold", "pattern", "count"), [(18, "continuous", 0), (22, "continuous", 12), (8, "stepped", 12)]
)
def test_short_holds_are_steps_only_on_the_records_word(hold, pattern, count):
    curve = steps(range(1, 13), read_at=(0, hold / 2, hold), period=hold + 4)
    assert len(trace_history(curve, pattern=pattern).steps) == count


@pytest.mark.parametrize(
    ("ramp", "pattern", "stepped"),
    [(5, None, True), (7, None, False), (7, "stepped", True), (16, "stepped", True), (22, "stepped", False)],
)
def test_the_time_in_holds_that_makes_a_test_stepped(ramp, pattern, stepped):
    corners = [corner for level in range(1, 13) for corner in ((level, ramp), (level, 6))]
    assert bool(trace_history(log(0, *corners, every_s=5), pattern=pattern).steps) == stepped


@pytest.mark.parametrize("period", [4, 8, 16, 24])
def test_gaps_between_pump_strokes_are_part_of_the_loading(period):
    curve = stroked(period, rate=0.2)
    assert all(hold.last == len(curve) - 1 for hold in trace_history(curve, pattern="continuous").holds)
    assert rates(curve, pattern="continuous") == [("loading", 1, 0.2)]


def test_a_true_pause_among_pump_strokes_is_left_out():
    curve = stroked(24, rate=0.2)
    rows = np.sort(np.append(np.arange(len(curve)), np.full(100, 700)))
    curve = replace(curve.select(rows), time_s=2.0 * np.arange(len(rows)))
    [pause, _at_the_end] = trace_history(curve, pattern="continuous").holds
    assert pause.seconds == approx(200, abs=50)
    assert rates(curve, pattern="continuous") == [("loading", 1, 0.2)]


@pytest.mark.parametrize(("rate", "status"), [(0.95, "pass"), (1.05, "fail")])
@pytest.mark.parametrize("strokes", [6, 14])
def test_a_hand_pump_is_judged_by_its_mean_rate(strokes, rate, status):
    result = audited(record(HARD.but(strokes=strokes, rate=rate, pressure_digits=2)))
    assert (finding(result, "pressure-rate").status, finding(result, "step-hold").status) == (status, "not-applicable")


@pytest.mark.parametrize("control", ["pressure", "displacement"])
def test_a_coarse_last_digit_makes_no_displacement_steps(control):
    pressure = through(0, 8, 6, 12, 0)
    radius = (40 + (wall(pressure) - 40) / 4).round(2)
    history = trace_history(Curve(pressure, radius, 10.0 * np.arange(len(radius)), resolution_mm=0.01), control)
    assert (history.holds, history.stepped_by, len(history.loops)) == ((), None, 1)


def test_a_flicker_of_the_last_digit_in_stiff_rock_is_no_spike():
    pressure = through(0, 10)
    radius = (40 + 0.004 * pressure).round(3)

    def set_aside(digits):
        flickered = radius + 0.001 * digits * (np.arange(len(radius)) == 53)
        return [part.first for part in interpret(Curve(pressure, flickered, resolution_mm=0.001)).set_aside]

    assert (set_aside(2), set_aside(12)) == ([], [53])


def test_a_slow_stretch_of_a_ramp_is_no_hold():
    curve = log(0, 4, (6, 400), 10, every_s=6)
    assert trace_history(curve).holds == ()
    assert rates(curve) == [("loading", 1, 1.0), ("loading", 1, 0.05), ("loading", 1, 1.0)]


def displacement_steps():
    """Equal steps of radius in ground that softens, each followed by a relaxation of pressure."""
    strain = np.repeat(np.arange(1, 15) * 0.002, 3)
    pressure = 6 * (1 - np.exp(-strain / 0.012)) * np.tile([1.05, 1.01, 1], 14)
    time = 70.0 * np.repeat(np.arange(14), 3) + np.tile([0, 30, 60], 14)
    pressure, strain = np.r_[0, pressure, 3, 1], np.r_[0, strain, 0.026, 0.024]
    return Curve(pressure, R0 * (1 + strain), np.r_[-10, time, 1000, 1030], resolution_mm=0.001)


@pytest.mark.parametrize("pattern", ["stepped", "continuous"])
@pytest.mark.parametrize("stated", ["pressure", "displacement"])
def test_clear_steps_of_displacement_are_read_as_such(stated, pattern):
    found = interpret(displacement_steps(), control=stated, pattern=pattern)
    assert (found.history.stepped_by, len(found.history.steps)) == ("displacement", 14)
    assert (found.history.loops, found.set_aside) == ((), ())


@pytest.mark.parametrize(
    ("site", "field", "stated", "shown"),
    [
        (STEPPED, "pattern", "continuous", "stepped"),
        (Site(), "pattern", "stepped", "continuous"),
        (STEPPED.but(creep=0.1), "control", "displacement", "pressure"),
    ],
)
def test_a_record_that_is_overruled_gets_a_finding_that_says_so(site, field, stated, shown):
    assert finding(audited(record(site)), "loading-as-stated").status == "pass"
    result = audited(changed(record(site), {f"test/loading/{field}": stated}))
    overruled = finding(result, "loading-as-stated")
    assert (overruled.status, overruled.level) == ("fail", "advice")
    assert f'says "{stated}", but the readings show "{shown}"' in overruled.message
    assert (open_rules(result), finding(result, "pressure-rate").status) == ({}, "pass")


def test_steps_are_found_by_the_other_gauge_where_the_stated_one_is_too_coarse():
    curve = steps(np.arange(1, 15) / 2, creep=0)
    history = trace_history(replace(curve, resolution_mm=0.02), "displacement", "stepped")
    assert (history.stepped_by, len(history.steps)) == ("displacement", 14)


@pytest.mark.parametrize("kind", KINDS)
def test_a_true_record_is_not_overruled(kind):
    assert finding(audited(record(KINDS[kind])), "loading-as-stated").status == "pass"


def test_each_branch_has_its_rate_without_the_pauses():
    curve = log(0, (5, 100), (5, 40), (3, 20), (3, 20), (5, 80), (10, 100), (10, 30), (0, 125), every_s=6)
    assert rates(curve) == [
        ("loading", 1, 0.5),
        ("loading", 2, 0.5),
        ("unloading", 1, 1.0),
        ("reloading", 1, 0.25),
        ("final-unloading", 0, 0.8),
    ]


def test_a_steps_rate_takes_in_its_hold_but_not_a_longer_one_before_unloading():
    curve = steps([*range(1, 7), 5, 4, *range(5, 13), 10, 8, 6], period=75)
    waited = curve.time_s + 200.0 * (np.arange(len(curve)) >= 18) + 300.0 * (np.arange(len(curve)) >= 48)
    assert [rate for *_, rate in rates(replace(curve, time_s=waited), pattern="stepped")] == [0.8] * 4 + [1.6]


def test_strain_rate_is_on_r0():
    [(_, _, rate)] = rates(log(0, 8, every_s=3), "displacement")
    assert rate == approx(100 * 2 / (2 * SHEAR))


@pytest.mark.parametrize(
    ("curve", "expected"),
    [
        (log(0, (8.5, 170), (10, 10), every_s=6), [0.5, 1.5]),
        (log(0, (4, 80), (6, 10), (10, 80), every_s=6), [0.5, 2.0, 0.5]),
        (steps([*np.arange(1, 13) / 2, 7.5, 9], period=75), [0.4, 1.2]),
        (steps([*np.arange(1, 13) / 2, 6.1], period=75), [0.4]),
    ],
    ids=["late", "in the middle", "steps", "a last step that makes up the target"],
)
def test_each_part_of_a_changed_rate_is_timed(curve, expected):
    assert [rate for *_, rate in rates(curve)] == expected


@pytest.mark.parametrize(("late_rate", "status"), [(0.98, "pass"), (1.04, "fail")])
def test_a_late_rate_is_judged_though_the_mean_is_within_the_limit(late_rate, status):
    assert (
        finding(audited(record(Site().but(rate=0.8, late_rate=late_rate, loops=()))), "pressure-rate").status == status
    )


def test_declaring_a_change_of_rate_does_not_excuse_the_rate():
    data = changed(record(Site().but(late_rate=1.2)), {"test/deviations": [{"rule": "4.5(1)", "reason": "Soft seam"}]})
    assert open_rules(audited(data)) == {"pressure-rate": "fail"}


def test_the_slow_approach_to_the_wall_is_not_timed():
    assert rates(log(0, (0.6, 200), (10, 94), every_s=12)) == [("loading", 1, 0.5)]


def test_rates_do_not_hang_on_how_clear_p0_is():
    found = interpret(steps(np.arange(1, 13) / 2, period=75))
    for p0 in (Estimate(0.7, 0, 6), Estimate(5, 0, 6), None):
        watch = Stopwatch(replace(found, p0_mpa=p0), "pressure")
        assert [rate.per_minute for rate in (*watch.rates(), *watch.thirds())] == approx([0.4] * 4)


def test_a_stiffening_curve_in_even_steps_has_a_plain_rate():
    result = audited(record(HARD.but(steps=12, peak=8.0, p0=0.8, stiffening=6.0, loops=())))
    assert [finding(result, rule).status for rule in ("pressure-rate", "rate-constant")] == ["pass", "pass"]


def test_thirds_are_of_the_pressure_with_the_loops_cut_out():
    curve = log(0, (4, 80), 2, 4, (7, 60), (10, 30), every_s=6)
    thirds = Stopwatch(interpret(curve), "pressure").thirds()
    assert [(third.number, third.per_minute) for third in thirds] == [
        (1, approx(0.5)),
        (2, approx(0.5, rel=0.01)),
        (3, approx(1.0, rel=0.05)),
    ]
    assert [curve.pressure[third.row] for third in thirds] == approx([0.75, 3.85, 6.9], abs=0.11)


def test_thirds_need_three_intervals():
    with pytest.raises(NoResult, match="too-few-points"):
        Stopwatch(interpret(log(0, (4, 3), 3, every_s=60)), "pressure").thirds()


def test_a_leak_is_left_out_of_the_rate():
    pressure = through(0, 5, (4, 2), (5, 60), 10)
    curve = Curve(pressure, wall(np.maximum.accumulate(pressure)), 12.0 * np.arange(len(pressure)))
    assert rates(curve) == [("loading", 1, approx(0.5, abs=0.015))]


@pytest.mark.parametrize("creep_share", [0, 0.05, 0.3])
def test_creep_before_unloading_is_set_against_the_loading_rate(creep_share):
    curve = log(0, 5, (5, 20), 3, 10, 0, every_s=6)
    crept = creep_share * 0.005 * np.clip(np.arange(len(curve)) - 50, 0, 20)  # loading moves 0.005 mm a reading
    found = interpret(replace(curve, radius=curve.radius + crept))
    assert [(pause.number, pause.row, pause.creep_share) for pause in pauses_before_unloading(found, "pressure")] == [
        (1, 70, approx(creep_share, abs=1e-3)),
        (2, 160, 1),
    ]


def test_a_pause_with_no_loading_before_it_shows_no_settling():
    curve = steps([5, 4, 3, 4, 5, 6, 7, 8, 9, 10], creep=0.02)
    found = interpret(replace(curve.select(np.arange(1, len(curve))), hold_s=np.tile([1.0, 30, 60], 10)))
    assert pauses_before_unloading(found, "pressure")[0].creep_share == 1


def test_a_pause_is_seen_through_the_noise_of_stiff_rock():
    for seed in range(6):
        site = HARD.but(noise=0.002, points=300, pause=90, loops=((0.4, 0.3), (0.7, 0.3)), seed=seed)
        assert finding(audited(record(site)), "hold-before-reversal").status == "pass", seed


def test_readings_bound_a_hold_by_the_period_of_its_step():
    found = interpret(steps(range(1, 13), read_at=(30, 60), period=68), pattern="stepped")
    assert {(step.seconds, longest_hold(found, step)) for step in loading_steps(found)} == {(30, 68)}


def test_a_dense_log_of_steps_keeps_its_holds():
    site = STEPPED.but(read_at=tuple(np.linspace(0, 1, 601)), logged_ramps=True)
    examination = examined(record(site))
    assert len(examination.site.tests[0].found.curve) <= 4000
    assert (finding(examination.result, "step-count").measured, open_rules(examination.result)) == (16, {})


@pytest.mark.parametrize("seed", range(12))
def test_a_slow_ragged_loop_keeps_its_pause_and_leaves_first_loading_steady(seed):
    pressure = through(0, (4, 96), (4, 12), (2.6, 112), (4, 112), (5, 24), (5, 12), (1, 80))
    pressure[109:332] += np.random.default_rng(seed).normal(0, 0.025, 223)
    found = interpret(Curve(pressure, wall(pressure), 5.0 * np.arange(len(pressure))), pattern="continuous")
    assert pauses_before_unloading(found, "pressure")[0].creep_share < 0.1
    assert [third.per_minute for third in Stopwatch(found, "pressure").thirds()] == approx([0.5] * 3, rel=0.1)


@pytest.mark.parametrize(("readings", "pauses"), [(4, 0), (24, 1)])
def test_a_pause_in_a_ragged_loop_must_outlast_its_wavers(readings, pauses):
    pressure = through(0, (4, 96), (3.2, 20), (3.2, readings), (2.4, 20), (4, 40), (8, 96), 0)
    ragged = np.r_[98:115, 118 + readings : 175 + readings]
    pressure[ragged] += 0.03 * (-1.0) ** ragged
    curve = Curve(pressure, wall(pressure), 5.0 * np.arange(len(pressure)))
    assert len(trace_history(curve, pattern="continuous").holds) == pauses
