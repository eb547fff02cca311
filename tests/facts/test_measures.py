"""What each fact measures, as a figure. A rule's status alone would pass many wrong ones."""

import json

import numpy as np
import pytest
from pytest import approx

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.facts import FACTS
from pmtaudit.facts.base import NotApplicable, Observation
from tests.support.changes import GONE, changed, times
from tests.support.helpers import EXAMPLES, examined
from tests.support.simulator import HARD, KINDS, Site, record

STEPPED = KINDS["arms-stepped"]


def seen(name, *sites, changes=None):
    """All that a fact gives for the first test."""
    subject = examined(changed(record(*sites), changes or {}), brief=True).site.tests[0]
    found = FACTS[name].measure(subject)
    return list(found) if FACTS[name].many else [found]


def values(name, *sites, changes=None):
    return [
        each.value if isinstance(each, Observation) else each.fields for each in seen(name, *sites, changes=changes)
    ]


def test_the_step_of_the_readings_counts_where_it_is_coarser_than_stated():
    assert values("radial_resolution_mm", Site().but(resolution=0.005), changes={"probe/resolution_mm": 0.001}) == [
        0.005
    ]


@pytest.mark.parametrize(("angles", "count"), [([0, 90, 179.9999], 2), ([0, 60, 120], 3), ([10, 190, 370], 1)])
def test_opposite_arms_are_one_direction(angles, count):
    assert values("arm_directions", changes={"probe/arm_angles_deg": angles}) == [count]


def test_each_calibration_is_there_or_named():
    assert values("calibration_records", changes={"membrane/method": GONE}) == [
        True,
        True,
        ("membrane:calibration.method",),
        True,
    ]


def test_core_was_taken_if_it_was_inspected_or_has_an_rqd():
    camera = {"test/ground/inspected_by": ["camera"]}
    assert values("core_taken", changes=camera) == [True]
    assert values("core_taken", changes=camera | {"test/ground/rqd_percent": GONE}) == [False]
    assert values("core_taken", changes={"test/ground/rqd_percent": GONE}) == [True]


@pytest.mark.parametrize(
    ("changes", "slips"),
    [
        ({}, []),
        ({"loop/loop": 2}, ["loop-number-unused"]),
        ({"hole/inclination_deg": 10}, ["water-in-flat-hole"]),
        ({"hole/inclination_deg": 10, "test/water_level_m": "dry"}, []),
        ({"test/readings/arms_mm": lambda arms: arms[:1]}, []),
        ({"reported/p0_mpa": 1.7}, ["p0-within-range"]),
        ({"reported/p0_mpa": 1.6}, []),
    ],
)
def test_each_slip_of_convention_is_named(changes, slips):
    assert [each.about.key for each in seen("conventions_kept", changes=changes) if not each.value] == slips


def test_a_value_that_the_ground_does_not_have_is_not_lacking():
    with pytest.raises(NotApplicable):
        seen("recomputed_yield_pressure_mpa", HARD)
    with pytest.raises(Lacking):
        seen("recomputed_yield_pressure_mpa", changes={"test/readings/pressure_mpa": times(0)})


def test_a_loops_drop_is_of_the_pressure_before_it():
    [drop] = seen("loop_drop_percent", Site().but(pause=0))
    assert drop.value == approx(35, abs=0.1) and 0 < drop.margin < 0.2


def test_a_hold_is_bounded_by_its_readings_and_its_period():
    holds = seen("hold_seconds", STEPPED.but(read_at=(0.5, 1), stepped_loops=True))
    assert {(round(hold.value), round(hold.at_most), hold.margin) for hold in holds} == {(30, 70, 0)}
    assert [at for at, hold in enumerate(holds, start=1) if hold.names["before_unloading"]] == [12, 16]


def test_the_hold_after_a_ramp_is_bounded_from_the_ramps_last_reading():
    assert {round(hold.at_most) for hold in seen("hold_seconds", STEPPED.but(read_at=(0.5, 1)))} == {70}


def test_averaged_readings_blur_a_hold():
    holds = seen("hold_seconds", STEPPED.but(read_at=tuple(np.linspace(0, 1, 601)), loops=()))
    assert all(hold.value == approx(60, abs=hold.margin) and hold.margin < 1.5 for hold in holds)


def test_holds_without_a_clock_lack_the_clock():
    with pytest.raises(Lacking) as gap:
        seen("hold_seconds", STEPPED.but(clock=False))
    assert gap.value.fields == ("readings.time_s",)


@pytest.mark.parametrize(("late_rate", "off"), [(0.7, 40), (0.3, 40)])
def test_each_third_is_set_against_the_middle_rate(late_rate, off):
    assert values("rate_off_median_percent", Site().but(late_rate=late_rate)) == approx([0, 0, off], abs=3)


def test_the_probe_is_busy_while_another_test_runs():
    pair = Site(), Site().but(depth=30.0, seed=2)
    assert values("probe_was_free", *pair, changes={"next/started_at": "2026-05-11T09:45"}) == [False]
    assert values("probe_was_free", *pair) == [True]


def assessed(name, position, changes):
    data = changed(json.loads((EXAMPLES / "assessments.json").read_bytes()), changes)
    return list(FACTS[name].measure(examined(data, brief=True).site.assessments[position]))


def test_a_stage_still_gains_what_its_last_quarter_adds():
    ramp = {"friction/stages/0/shear_stress_mpa": lambda shears: [0.005 * (at + 1) for at in range(len(shears))]}
    count = len(
        json.loads((EXAMPLES / "assessments.json").read_bytes())["assessments"][3]["stages"][0]["shear_stress_mpa"]
    )
    assert assessed("shear_rise_at_end_percent", 3, ramp)[0].value == approx(100 - 100 * (3 * count // 4) / count)


def test_an_adopted_value_is_allowed_its_rounding():
    cohesion = assessed("adopted_above_result_percent", 4, {"cracks/adopted/cohesion_mpa": 0.31})[0]
    result = cohesion.comparison.recomputed
    assert (cohesion.value, cohesion.margin) == approx((100 * (0.31 / result - 1), 100 * 0.005 / result))


def test_time_that_runs_backward_is_named_by_its_reading():
    [backward] = seen("time_runs_forward", changes={"test/readings/time_s/20": 0})
    assert (backward.place.rpartition("/")[2], backward.about.details) == ("20", {"number": 21})


def test_too_few_steps_give_no_rate():
    few = Site().but(points=3, loops=(), pause=0)
    assert ("derived.more-readings",) in values("pressure_rate", HARD.but(points=2, loops=((0.4, 0.3),), pause=0))
    with pytest.raises(Lacking, match="more-readings"):
        seen("rate_off_median_percent", few)


def test_spacing_needs_the_probes_length():
    with pytest.raises(Lacking, match="length_mm"):
        seen("spacing_in_probe_lengths", Site(), Site().but(depth=30.0), changes={"probe/length_mm": GONE})


def test_a_hole_without_a_test_is_named():
    data = record()
    data["boreholes"].append({"id": "B-2"})
    slips = FACTS["conventions_kept"].measure(examined(data).site.tests[0])
    assert [(each.about.key, each.place) for each in slips if not each.value] == [("hole-without-test", "/boreholes/1")]


def test_a_cells_volume_is_set_against_its_cylinder():
    assert values("cell_over_cylinder", KINDS["volume-stepped"]) == [approx(900 / (np.pi * 3.5**2 * 52))]
