"""What real ground, loggers and operators do must not change the answer, and the answer must hold still."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from pmtinterpret import Curve, NoResult, interpret
from tests.support.helpers import audited, examined, finding, first_test, open_rules
from tests.support.simulator import HARD, KINDS, Site, record, untidy_site

STEPPED = KINDS["arms-stepped"]


def test_sound_untidy_tests_pass_with_the_grounds_values():
    held = []
    for seed in range(64):
        site = untidy_site(seed)
        result = audited(record(site), brief=True)
        values, ground = result.tests[0].values, site.ground
        assert open_rules(result) == {}, seed
        assert values.shear_modulus_mpa == approx(ground.shear, rel=0.1), seed
        loops = [loop.shear_modulus_mpa for loop in values.loops]
        assert loops == approx([ground.loop_shear] * len(site.programme.loops), rel=0.12), seed
        assert (values.yield_pressure_mpa is None) == (ground.strength is None), seed
        low, high = values.intervals["shear_modulus_mpa"]
        held.append(low <= ground.shear <= high < 1.3 * low)
    assert np.mean(held) >= 0.92


def with_idle(curve, random, before):
    """At the surface with the arms wide, then in the hole."""
    count, end = int(random.integers(30, 300)), 0 if before else -1
    pressure = np.full(count, curve.pressure.min()) + random.normal(0, 0.001, count)
    radius = curve.radius.min() + np.where(np.arange(count) < count // 2, 6.0, 0.0)[:: 1 if before else -1]
    time = curve.time_s[end] + (np.arange(-count, 0) if before else np.arange(1, count + 1))
    joined = (
        np.concatenate([idle, own][:: 1 if before else -1])
        for idle, own in zip((pressure, radius, time), (curve.pressure, curve.radius, curve.time_s), strict=True)
    )
    return Curve(*joined, resolution_mm=curve.resolution_mm)


def thinned(every):
    return lambda curve, random: curve.select(np.flatnonzero(np.arange(len(curve)) % every != random.integers(every)))


CHANGES = {
    "every other reading lost": thinned(2),
    "every seventh reading lost": thinned(7),
    "rounded": lambda curve, _: replace(curve, pressure=curve.pressure.round(2), radius=curve.radius.round(3)),
    "noise of 0.5 µm": lambda curve, random: replace(curve, radius=curve.radius + random.normal(0, 5e-4, len(curve))),
    "idle before": lambda curve, random: with_idle(curve, random, before=True),
    "idle after": lambda curve, random: with_idle(curve, random, before=False),
}


@pytest.fixture(scope="module")
def curves():
    """Without a hold that is read only twice, which thinning would turn into no hold at all."""
    sites = [untidy_site(seed).but(read_at=(0, 0.25, 0.5, 1), logged_ramps=False) for seed in range(100, 124)]
    made = [(site, examined(record(site), brief=True).site.tests[0].recomputed.curve) for site in sites]
    return [
        (
            replace(curve, water_pressure_mpa=0.0, gauge_pressure=None, gauge_reading=None),
            {"self_boring": site.probe.self_boring, "control": site.programme.control},
        )
        for site, curve in made
    ]


@pytest.mark.parametrize("change", CHANGES)
def test_a_slight_change_of_the_log_moves_no_value_much(curves, change):
    for seed, (curve, how) in enumerate(curves):
        whole, other = interpret(curve, **how), interpret(CHANGES[change](curve, np.random.default_rng(seed)), **how)
        near = 0.1 * curve.pressure.max()
        assert other.initial.shear_mpa.value == approx(whole.initial.shear_mpa.value, rel=0.06), seed
        assert other.p0_mpa.value == approx(whole.p0_mpa.value, abs=near), seed
        assert (other.yield_mpa and other.yield_mpa.value) == (
            whole.yield_mpa and approx(whole.yield_mpa.value, abs=near)
        ), seed
        assert len(other.loops) == len(whole.loops), seed


@pytest.mark.parametrize(("pressures", "lengths"), [(0.02, 1), (1, 3), (40, 0.5)])
def test_a_change_of_scale_scales_every_value(curves, pressures, lengths):
    for curve, how in curves[:8]:
        plain = Curve(curve.pressure, curve.radius, curve.time_s)
        whole = interpret(plain, **how)
        other = interpret(Curve(pressures * curve.pressure, lengths * curve.radius, curve.time_s), **how)
        assert other.initial.shear_mpa.value == approx(pressures * whole.initial.shear_mpa.value, rel=1e-3)
        assert other.p0_mpa.value == approx(pressures * whole.p0_mpa.value, rel=1e-3)
        assert other.r0_mm.value == approx(lengths * whole.r0_mm.value, rel=1e-5)


@pytest.mark.parametrize(
    "untidiness",
    [
        {"overshoot": 0.1, "read_at": tuple(np.linspace(0, 1, 31)), "logged_ramps": True},
        {"read_at": (0.5, 1)},
        {"stepped_loops": True, "loops": ((0.4, 0.3), (0.8, 0.2))},
        {"idle": 200, "late_cycle": True},
    ],
)
def test_steps_are_counted_as_the_operator_made_them(untidiness):
    result = audited(record(STEPPED.but(**untidiness)))
    assert (finding(result, "step-count").measured, open_rules(result)) == (16, {})
    assert finding(result, "readings-clean").status == "pass"


def test_pauses_do_not_make_continuous_loading_stepped():
    site = Site().but(loops=((0.4, 0.3), (0.55, 0.3), (0.7, 0.3), (0.85, 0.3)), pause=240, foot_pause=120)
    result = audited(record(site))
    assert (finding(result, "step-count").status, open_rules(result)) == ("not-applicable", {})


def test_a_staircase_is_one_slope_and_no_yield():
    values = audited(record(HARD.but(pause_creep=0.25, loops=((0.35, 0.3), (0.6, 0.3), (0.85, 0.3))))).tests[0].values
    assert (values.shear_modulus_mpa, values.yield_pressure_mpa) == (approx(3000, rel=0.03), None)
    assert values.p0_mpa < 3


def test_the_creep_curve_has_a_say_in_the_yield_pressure():
    levels, hold = np.linspace(0.1, 4, 20), np.array([15.0, 30, 60])
    radius = 40 + 0.1 * levels + 0.1 * np.maximum(levels - 2.6, 0) ** 2

    def yield_with(creep):
        readings = radius[:, None] - creep[:, None] * np.array([1.5, 1, 0])
        return interpret(Curve(levels.repeat(3), readings.ravel(), hold_s=np.tile(hold, 20))).yield_mpa.value

    early = 0.002 + 0.004 * np.maximum(levels - 1.8, 0)
    assert 1.8 < yield_with(early) < yield_with(0 * early) - 0.2


def test_a_large_cycles_secant_is_its_chord_however_few_its_readings():
    pressure = np.array([*np.linspace(0, 4, 17), 2.2, 0.4, 4, 4.25, 4.5])
    radius = 40 + np.array([*np.linspace(0, 0.4, 17), 0.36, 0.16, 0.41, 0.435, 0.46])
    [loop] = interpret(Curve(pressure, radius)).loops
    assert (loop.large, loop.secant.shear_mpa.value) == (True, approx(40 * 3.6 / (2 * 0.24)))


def test_a_shallow_loop_in_deep_soft_ground_is_a_loop():
    rise = np.array([*np.linspace(0, 0.03, 20), *np.linspace(0.03, 0.02, 8)[1:], *np.linspace(0.02, 0.04, 16)[1:]])
    moved = np.where(np.maximum.accumulate(rise) > rise, 3 - 10 * (0.03 - rise), 100 * rise)
    curve = Curve(np.append(np.linspace(0, 0.4, 30), 0.4 + rise), np.append(np.full(30, 47.0), 47 + moved))
    found = interpret(curve)
    assert (len(found.loops), found.p0_mpa.value) == (1, approx(0.4, abs=0.002))


def test_no_modulus_is_given_whose_interval_would_be_meaningless():
    pressure = np.linspace(0, 10, 12)
    with pytest.raises(NoResult, match="too-uncertain"):
        interpret(Curve(pressure, 40 + 0.001 * pressure, give_error_mm_per_mpa=0.0006))


def test_the_limit_pressure_is_never_below_the_yield_pressure():
    pressure = np.append(np.linspace(0, 2, 30), np.linspace(2, 0.8, 30)[1:])
    strain = np.append(
        0.01 * pressure[:30] + 0.1 * np.maximum(pressure[:30] - 1.5, 0) ** 2, np.linspace(0.045, 0.45, 30)[1:]
    )
    found = interpret(Curve(pressure, 40 * (1 + strain)))
    assert found.yield_mpa.value == approx(1.5, rel=0.1)
    assert (found.limit, found.reasons["limit"]) == (None, "limit-below-yield")


@pytest.mark.parametrize("readings_to_a_digit", [1.2, 2, 5])
@pytest.mark.parametrize("site", [Site(), HARD], ids=["soft", "hard"])
def test_a_gauge_coarser_than_the_log_makes_no_steps(site, readings_to_a_digit):
    site = site.but(points=400)
    data = record(site)
    readings = first_test(data)["readings"]
    pressure = np.array(readings["pressure_mpa"])
    digit = readings_to_a_digit * np.percentile(np.diff(pressure), 80)
    readings["pressure_mpa"] = (digit * (pressure / digit).round()).tolist()
    examination = examined(data)
    assert open_rules(examination.result) == {} and not examination.site.tests[0].found.history.steps
    assert examination.result.tests[0].values.shear_modulus_mpa == approx(site.ground.shear, rel=0.03)


def stairs(levels, radius_at):
    """Three readings of each step, with a little creep."""
    pressure = np.repeat(levels, 3)
    creep = np.tile([0, 2e-4, 3e-4], len(levels))
    return Curve(pressure, radius_at(pressure) + creep, time_s=30.0 * np.arange(len(pressure)), resolution_mm=1e-4)


def test_steps_of_one_digit_each_are_still_steps():
    curve = stairs(np.arange(1, 16) / 10, lambda p: 38 + 0.19 * p)
    found = interpret(curve)
    assert found.history.stepped_by == "pressure" and found.curve.pressure.tolist() == curve.pressure.tolist()


@pytest.mark.parametrize("p0", [0.6, 0.75, 0.9])
def test_lift_off_within_a_step_stiffens_nothing(p0):
    found = interpret(stairs(np.arange(0.1, 5, 0.45), lambda p: 38 + 0.095 * np.maximum(p - p0, 0)), self_boring=True)
    assert (found.initial.shear_mpa.value, found.p0_mpa.value) == approx((200, p0), rel=0.02)
    assert found.yield_mpa is None


def test_a_sharp_corner_at_a_step_is_not_carried_into_the_next():
    found = interpret(stairs(np.arange(0.2, 6, 0.5), lambda p: np.where(p < 0.5, 35, 38 + 0.095 * p)))
    assert found.p0_mpa.value == approx(0.7, abs=0.05)


def test_readings_too_far_apart_to_show_a_pause_do_not_deny_it():
    def status(points):
        return finding(audited(record(Site().but(points=points, pause=0, rate=0.3))), "hold-before-reversal").status

    assert (status(120), status(14)) == ("fail", "unknown")
