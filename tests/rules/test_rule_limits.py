"""Every built-in rule on both sides of its limit. Each case changes one thing in a sound record."""

import json

import numpy as np
import pytest

from pmtaudit.rules.loading import BUILT_IN, load_rules
from tests.support.changes import GONE, changed, times
from tests.support.helpers import EXAMPLES, audited, finding, open_rules
from tests.support.simulator import HARD, KINDS, Site, record

BASE, STEPPED, VOLUME = Site(), KINDS["arms-stepped"], KINDS["volume-stepped"]
BORING, STRAIN = KINDS["self-boring"], KINDS["strain-controlled"]
CYCLED = BASE.but(loops=((0.8, 0.7),), large_cycles=True)
SOFT = BASE.but(shear=10.0, loop_shear=30.0, strength=0.5, p0=0.4, peak=2.35, loops=())
PAIR = (BASE, BASE.but(depth=30.0, seed=2, shear=450.0))


def each(path, **values_by_status):
    return [
        ({path: value}, status.replace("_", "-")) for status, values in values_by_status.items() for value in values
    ]


def simulated(site, name, **values_by_status):
    return [
        (site.but(**{name: value}), {}, status.replace("_", "-"))
        for status, values in values_by_status.items()
        for value in values
    ]


def on(site, cases):
    return [(site, *case) for case in cases]


def with_mean(share):
    """A mean that moves this share of what the arms do, once on the wall."""

    def add(readings):
        mean = np.mean(readings["arms_mm"], axis=0)
        return readings | {"radial_mm": np.minimum(mean, mean[20] + share * (mean - mean[20])).tolist()}

    return add


def unplaced_loop(shear):
    return {"kind": "unload-reload", "shear_modulus_mpa": shear}


def changes_of(part, **by_status):
    return [({"probe/changes": [{"part": part, "at": at}]}, status) for status, at in by_status.items()]


TEST_CASES = {
    "ground-in-scope": on(BASE, each("test/ground/class", passes=["improved"], fail=["soil"], unknown=[GONE])),
    "rotary-drilling": on(BASE, each("hole/drilling", passes=["rotary"], fail=["percussion"], unknown=[GONE])),
    "self-boring-soft-rock": on(BORING, each("test/ground/class", passes=["soft-rock"], fail=["hard-rock"])),
    "probe-slenderness": on(BASE, each("probe/length_mm", passes=[420], fail=[419.9], unknown=[GONE])),
    "probe-diameter": on(BASE, each("probe/diameter_mm", passes=[56], fail=[55.9])),
    "probe-three-cells": [*on(VOLUME, each("probe/cells", passes=[3], fail=[1])), (BASE, {}, "not-applicable")],
    "probe-no-gas": on(BASE, each("probe/medium", passes=["oil"], fail=["gas"])),
    "pressure-capacity": on(BASE, each("probe/capacity_mpa", passes=[10], fail=[9.9]))
    + on(HARD, each("probe/capacity_mpa", passes=[20], fail=[19.9])),
    "displacement-resolution": [
        *on(BASE, each("probe/resolution_mm", passes=[0.01], fail=[0.011])),
        *on(HARD, each("probe/resolution_mm", passes=[0.001], fail=[0.0011])),
        *on(VOLUME, each("probe/resolution_cm3", passes=[0.51], fail=[0.52])),
        (HARD.but(resolution=0.005), {"probe/resolution_mm": 0.001}, "fail"),
    ],
    "head-correction": [
        *on(BASE, each("test/gauge_height_m", passes=[0], fail=[GONE])),
        (BORING, {}, "not-applicable"),
    ],
    "arm-directions": on(
        BASE,
        each("probe/arm_angles_deg", passes=[[0, 90, 180]], fail=[[0, 180, 360]])
        + each("test/readings/arms_mm", passes=[lambda a: a[:2]], fail=[lambda a: a[:1]]),
    ),
    "calibration-present": on(
        BASE,
        [
            ({}, "pass"),
            *(({path: times(0)}, "fail") for path in ("gauge/applied", "gauge/shown", "membrane/radial_mm")),
            *(
                ({path: GONE}, "fail")
                for path in ("gauge", "gauge/method", "gauge/shown", "membrane/radial_mm", "compliance/pipes")
            ),
        ],
    ),
    "calibration-current": on(
        BASE,
        [
            *each(
                "gauge/at",
                passes=["2026-05-11T09:40", "2026-05-10"],
                fail=["2026-05-11T09:41"],
                unknown=[GONE, "2026-05-11"],
            ),
            *each("gauge/at", passes=["2025-05-10T09:00"], fail=["2025-05-09T09:00"]),
            *changes_of("membrane", passes="2026-05-08T09:00", fail="2026-05-08T09:01", unknown=None),
            *changes_of("logger", passes="2026-05-12T09:00", fail="2026-05-09T09:00"),
        ],
    ),
    "gauges-accurate": on(BASE, each("gauge/shown/2", passes=[10.2], fail=[10.21])),
    "membrane-exercised": on(BASE, each("membrane/inflations", passes=[3], fail=[2], unknown=[GONE])),
    "compliance-pipes": on(BASE, each("compliance/pipes", passes=[list], fail=[lambda pipes: pipes[:1] * 2])),
    "compliance-small": simulated(BASE, "give", passes=[0.047], fail=[0.054]),
    "calibration-covers-test": [
        (BASE, {f"membrane/{name}": lambda v, n=kept: v[:n] for name in ("pressure_mpa", "radial_mm")}, status)
        for kept, status in ((6, "pass"), (5, "fail"))
    ],
    "hole-diameter": [
        *on(BASE, each("test/hole_diameter_mm", passes=[70, 77], fail=[69.9, 77.1])),
        (BASE.but(diameter=62.0, r0=33.0), {"test/hole_diameter_mm": 68.2}, "pass"),
        *(
            (BASE.but(r0=r0), {"test/hole_diameter_mm": 76}, status)
            for r0, status in ((39.15, "pass"), (39.25, "fail"))
        ),
        (BORING, {}, "not-applicable"),
    ],
    "hole-inspected": on(BASE, each("test/ground/inspected_by", passes=[["caliper"]], fail=[[]])),
    "drilling-logged": on(BORING, each("test/drilling_log", passes=["Steady"], fail=[" "])),
    "test-spacing": [
        *on(PAIR, each("next/depth_m", passes=[20.78], fail=[20.77], unknown=[GONE])),
        (BASE, {}, "not-applicable"),
    ],
    "start-delay": [
        *on(
            BASE,
            each(
                "test/started_at",
                passes=["2026-05-11T09:00", "2026-05-11T10:00"],
                fail=["2026-05-11T08:59", "2026-05-11T10:00:01"],
                unknown=[GONE, "2026-05-11"],
            ),
        ),
        *on(BORING, each("test/started_at", passes=["2026-05-11T09:30"], fail=["2026-05-11T09:29"])),
        (BASE, {"test/drilled_at": "2026-05-11T09:00+09:00", "test/started_at": "2026-05-11T00:40Z"}, "pass"),
    ],
    "test-order": on(
        PAIR, each("next/drilled_at", passes=["2026-05-11T09:41"], fail=["2026-05-11T09:40"], unknown=[GONE])
    ),
    "peak-pressure": [
        *on(BASE, each("test/design_pressure_mpa", passes=[2.905, 1.94], fail=[2.92, 1.92], unknown=[GONE])),
        *(
            (BASE, {"test/design_pressure_mpa": 4, "probe/capacity_mpa": capacity}, status)
            for capacity, status in ((6.0, "pass"), (6.2, "fail"))
        ),
    ],
    "within-probe-limits": on(
        BASE,
        each("probe/capacity_mpa", passes=[5.81], fail=[5.75], unknown=[GONE])
        + each("probe/max_diameter_mm", passes=[74.3], fail=[74.1]),
    ),
    "loop-amplitude": [
        *simulated(BASE, "loops", passes=[((0.8, 0.5),)], fail=[((0.8, 0.51),)], not_applicable=[()]),
        (CYCLED, {}, "not-applicable"),
        (CYCLED, {"loop/kind": "unload-reload"}, "fail"),
    ],
    "hold-before-reversal": simulated(BASE, "pause", passes=[60], fail=[0]),
    "seating-readings": [
        (BASE, {}, "pass"),
        (BASE, {"test/readings": lambda r: {name: np.array(v)[..., 18:].tolist() for name, v in r.items()}}, "fail"),
    ],
    "step-count": [
        *simulated(BASE, "steps", passes=[10], fail=[9], not_applicable=[0]),
        (BASE.but(steps=9), {"test/loading/pattern": "continuous"}, "fail"),
    ],
    "step-hold": [
        *simulated(STEPPED, "hold", passes=[35, 90], fail=[34, 91]),
        *simulated(KINDS["strain-stepped"], "hold", passes=[60], fail=[100]),
        (STEPPED, {"test/readings/time_s": GONE}, "unknown"),
    ],
    "pressure-rate": [
        *simulated(BASE, "rate", passes=[0.1, 1.0], fail=[0.097, 1.03]),
        *simulated(BASE, "unloading_rate", fail=[1.1]),
        *simulated(HARD, "steps", passes=[12], fail=[11]),
        (BASE, {"test/readings/time_s": GONE}, "unknown"),
        (STRAIN, {}, "not-applicable"),
    ],
    "strain-rate": simulated(STRAIN, "rate", passes=[0.051, 0.49], fail=[0.047, 0.53]),
    "rate-constant": simulated(BASE, "late_rate", passes=[0.64, 0.36], fail=[0.67, 0.33]),
    "reading-count": simulated(BASE.but(loops=()), "points", passes=[9], fail=[8]),
    "report-location": on(
        BASE,
        each("hole/location", passes=[{"description": "Pier 3"}], fail=[{"latitude": 35}])
        + each("test/depth_m", fail=[GONE]),
    ),
    "report-ground": on(
        BASE, each("test/water_level_m", passes=["dry", 0], fail=[GONE]) + each("test/ground/wall", fail=["", "　"])
    ),
    "report-rqd": on(
        BASE,
        [
            *each("test/ground/rqd_percent", passes=[0], fail=[GONE]),
            ({"test/ground": {"inspected_by": ["camera"]}}, "not-applicable"),
        ],
    ),
    "report-method": on(
        BASE,
        [
            ({}, "pass"),
            *(({path: GONE}, "fail") for path in ("gauge/instrument", "probe/model", "test/loading/control")),
        ],
    ),
    "report-probe-condition": on(BASE, each("test/probe_after_test", passes=["Sound"], fail=[GONE])),
    "report-results": on(
        BASE,
        [
            ({}, "pass"),
            *(
                ({path: GONE}, "fail")
                for path in ("reported/r0_mm", "reported/p0_mpa", "reported/moduli", "G", "test/readings")
            ),
        ],
    ),
    "report-modulus-range": on(BASE, [({}, "pass"), ({"loop/strain_range_percent": GONE}, "fail")]),
    "modulus-arithmetic": on(
        BASE,
        [
            *each("G/shear_modulus_mpa", passes=[385, 415], fail=[377, 423, 0, -400]),
            *each("loop/shear_modulus_mpa", passes=[725, 875], fail=[705, 895]),
            *each(
                "loop", passes=[unplaced_loop(690), unplaced_loop(910)], fail=[unplaced_loop(665), unplaced_loop(935)]
            ),
            *each(
                "G",
                passes=[{"kind": "initial-tangent", "shear_modulus_mpa": 455}],
                fail=[{"kind": "initial-tangent", "shear_modulus_mpa": 480}],
            ),
            *(
                ({"reported/moduli": [], "reported/young_modulus_mpa": young}, status)
                for young, status in ((1140, "pass"), (1170, "fail"))
            ),
            ({"compliance": GONE}, "unknown"),
            ({"loop": {"kind": "unload-reload", "loop": 2, "shear_modulus_mpa": 800}}, "unknown"),
            ({"G/pressure_range_mpa": [2.0, 2.001], "G/shear_modulus_mpa": 1200}, "unknown"),
            ({"loop/pressure_range_mpa": [9, 12]}, "fail"),
            ({"reported/moduli": lambda moduli: [*moduli, moduli[1] | {"loop": 2}]}, "unknown"),
            ({"loop/arms": [1, 3]}, "pass"),
            ({"loop/arms": [4]}, "unknown"),
            ({"test/readings/arms_mm/0": times(2), "G/arms": [1], "loop/arms": [2]}, "fail"),
            ({"test/readings/arms_mm/0": times(2), "G/arms": [3], "loop/arms": [2]}, "pass"),
            ({"test/reported": GONE}, "not-applicable"),
        ],
    ),
    "modulus-range": on(
        BASE,
        [
            *(
                ({"G/pressure_range_mpa": ends, "G/strain_range_percent": GONE}, status)
                for ends, status in (([3.0, 4.2], "pass"), ([3.8, 4.8], "fail"), ([1.1, 6.5], "fail"))
            ),
            *each("G/strain_range_percent", passes=[times(1.23)], fail=[times(1.28), [3.012, 3.285]]),
            *each("loop/strain_range_percent", passes=[times(0.8)], fail=[times(0.7)]),
        ],
    ),
    "values-checked": on(BASE, [({}, "pass"), ({"reported/moduli": []}, "pass"), ({"test/reported": GONE}, "unknown")]),
    "record-consistent": [
        *on(BASE, each("probe/diameter_mm", passes=[72], fail=[7, 75, 700])),
        *on(BASE, each("test/depth_m", passes=[0.26], fail=[0.25, 20_000])),
        *on(BASE, each("test/hole_diameter_mm", passes=[69.3], fail=[69.2, 736])),
        *on(BASE, each("probe/length_mm", passes=[2800], fail=[52, 2801])),
        *on(BASE, each("probe/capacity_mpa", passes=[200], fail=[201])),
        *on(BASE, each("probe/max_diameter_mm", passes=[280], fail=[69, 281])),
        *on(BASE, each("compliance/pipes/0/inner_diameter_mm", fail=[36.05])),
        *on(BASE, each("gauge/shown", passes=[times(1.9)], fail=[times(2.1), times(0.001), times(-1)])),
        *on(BASE, each("membrane/pressure_mpa", passes=[times(10)], fail=[times(1000)])),
        *on(BASE, each("test/water_level_m", fail=[-3000])),
        *on(BASE, each("probe/type", fail=["self-boring"])),
        *on(VOLUME, each("probe/volume_cm3", fail=[90, 9000])),
        *simulated(BORING, "r0", passes=[35.6], fail=[35.8]),
        *simulated(BASE, "starters", fail=[True]),
        *((BASE, {"test/readings": with_mean(share)}, status) for share, status in ((0.93, "pass"), (0.88, "fail"))),
        (STEPPED.but(loops=()), {"test/readings": lambda r: r | {"hold_s": [3 * t for t in r["time_s"]]}}, "fail"),
    ],
    "record-usual": on(
        BASE,
        [
            *each("test/water_level_m", passes=[0, 500, "dry"], fail=[-0.1, 501]),
            *each("hole/inclination_deg", passes=[11], fail=[10, 0, -90]),
            *each("hole/location/latitude", fail=[0]),
            *each("test/gauge_height_m", passes=[5], fail=[8, 800]),
            *each("test/ground/rqd_percent", passes=[0, 1], fail=[0.9]),
            *each("test/readings/arms_mm", fail=[lambda arms: arms[:1] * 3]),
            *each("probe/arm_angles_deg", passes=[[0, 120, 240]], fail=[[0, 90]]),
        ],
    )
    + on(HARD.but(shear=4500.0), each("test/ground/class", passes=["hard-rock"], fail=["soft-rock"])),
    "young-modulus": on(BASE, each("reported/young_modulus_mpa", passes=[1061], fail=[1064], not_applicable=[GONE])),
    "initial-state": [
        *on(BASE, each("reported/r0_mm", passes=[36.97], fail=[37.01, 35])),
        *on(VOLUME, each("reported/v0_cm3", passes=[1003], fail=[1008, 1])),
        *on(HARD, each("reported/p0_mpa", passes=[3.0], unknown=[7.0], fail=[15, -2])),
        (BASE, {"reported/p0_mpa": GONE, "reported/r0_mm": 35}, "fail"),
        *(
            (VOLUME, {"reported/r0_mm": GONE, "reported/v0_cm3": v0}, status)
            for v0, status in ((1003, "pass"), (1008, "fail"))
        ),
    ],
    "yield-pressure": on(
        BASE, each("reported/yield_pressure_mpa", passes=[2.3, 5.0], unknown=[1.9, 5.2], fail=[1.62, 5.66])
    )
    + on(HARD, each("reported/yield_pressure_mpa", unknown=[8], fail=[14, -1])),
    "limit-pressure": [
        *on(BASE, each("reported/limit_pressure_mpa", unknown=[5.64, 8400], fail=[5.61])),
        *on(
            SOFT,
            each("reported/limit_pressure_mpa", passes=[2.18], fail=[2.22]),
        ),
        *on(SOFT.but(peak=1.9), each("reported/limit_pressure_mpa", passes=[2.5], fail=[2.8, 1.65])),
    ],
    "back-analysis": [
        *on(BASE, each("reported/undrained_strength_mpa", passes=[1.85, 2.9], fail=[1.7, 3.2, 2400])),
        *on(HARD, each("reported/undrained_strength_mpa", unknown=[5])),
        *on(BASE, each("reported/consolidation_m2_s", unknown=[1e-6])),
    ],
    "readings-complete": on(
        BASE,
        [
            ({}, "pass"),
            ({"test/readings/excluded": [{"readings": [40, 41]}]}, "fail"),
            ({"test/readings/excluded": [{"arm": 2, "reason": "TBD"}]}, "fail"),
            ({"test/readings/excluded": [{"arm": 2, "reason": "Bent"}, {"readings": [9, 9]}]}, "fail"),
            ({"test/readings/excluded": [{"arm": 2, "reason": "Bent"}]}, "declared"),
        ],
    ),
    "picks-agree": on(
        BASE,
        each("reported/p0_mpa", passes=[1.61], fail=[1.95])
        + each("reported/yield_pressure_mpa", passes=[2.35], fail=[2.15])
        + each("G/shear_modulus_mpa", passes=[495], fail=[505]),
    ),
    "values-plausible": on(HARD, each("reported/poisson_ratio", passes=[0.3], fail=[0.31]))
    + on(
        BASE,
        each("reported/poisson_ratio", passes=[0.1, 0.4], fail=[0.09, 0.41])
        + each("reported/yield_pressure_mpa", passes=[1.48], fail=[1.45]),
    )
    + [
        (BASE, {"test/reported": {"young_modulus_mpa": young}, "test/ground/class": ground}, status)
        for ground, young, status in (
            ("soft-rock", 5, "pass"),
            ("soft-rock", 4.9, "fail"),
            ("soil", 0.3, "pass"),
            ("soil", 0.29, "fail"),
            ("soil", 150_001, "fail"),
        )
    ],
    "isotropy": on(BASE.but(give=0.0), each("test/readings/arms_mm/0", passes=[times(1.47)], fail=[times(1.53)])),
    "readings-usable": on(
        BASE,
        [
            ({}, "pass"),
            ({"test/readings/time_s/20": 0}, "fail"),
            ({"test/readings/pressure_mpa": times(0)}, "fail"),
            ({"test/readings": GONE}, "unknown"),
        ],
    ),
    "duplicate-results": [(PAIR, {}, "pass"), ((BASE, BASE.but(seed=2)), {}, "fail")]
    + [
        (PAIR, {f"{test}/reported": {"p0_mpa": 0.5, "young_modulus_mpa": young} for test in ("test", "next")}, status)
        for young, status in ((400, "not-applicable"), (412.25, "fail"))
    ],
    "probe-timeline": [
        *on(PAIR, each("next/started_at", passes=["2026-05-11T10:08"], fail=["2026-05-11T10:06"])),
        (PAIR, {"test/started_at": GONE}, "not-applicable"),
    ],
}
ASSESSMENT_CASES = {
    "assessment-usable": [
        ({}, "pass"),
        ({"cracks/field_velocity_m_s": 2751}, "fail"),
        ({"layer/tests": ["T9"]}, "fail"),
        ({"jack/radius_mm": GONE}, "unknown"),
        *(
            ({path: value}, "fail")
            for path, value in {
                "friction/stages/0/pore_pressure_mpa": 50,
                "friction/stages/0/shear_stress_mpa": times(3),
                "friction/stages/2/shear_stress_mpa": times(3),
                "friction/pile_diameter_mm": 1.2,
                "friction/water_pressure_mpa": 0.3,
                "friction/vertical_effective_stress_mpa": 0.0009,
                "jack/displacements_mm": times(0.01),
                "chamber/displacements_mm": times(1000),
                "layer/density_t_m3": 20,
                "layer/points/0/yield_pressure_mpa": -3.7,
                "cracks/field_velocity_m_s": 1.9,
                "cracks/compressive_strength_mpa": times(1000),
            }.items()
        ),
        ({"layer/tests": [], "layer/points": lambda points: points[:2] + points[1:2]}, "fail"),
    ],
    "assessment-arithmetic": each("jack/reported/e1_mpa", passes=[9265], fail=[9280])
    + each("chamber/reported/stiff_axis_deg", passes=[212.6], fail=[32.9]),
    "strength-line-fit": each("layer/points/3/yield_pressure_mpa", passes=[4.15], fail=[4.0]),
    "strength-plausible": each("layer/poisson_ratio", passes=[0.22], fail=[0.2]),
    "anisotropy-valid": each("jack/displacements_mm/1", passes=[times(1.2)], fail=[times(1.3)]),
    "friction-stages": each("friction/stages", passes=[list], fail=[lambda stages: stages[:2]])
    + each("friction/stages/0/shear_stress_mpa/12", passes=[0.13], fail=[0.132]),
    "friction-effective": each("friction/stages/1/pore_pressure_mpa", passes=[0.05], fail=[GONE]),
    "pile-scaling": each("friction/eta", passes=[0.4, 1.6], fail=[0.39, 1.61]),
    "reduction-factors": each("cracks/kc", passes=[0.09, 0.19], fail=[0.08, 0.2]),
    "adopted-strength": each("cracks/adopted/cohesion_mpa", passes=[0.262], fail=[0.263]),
}
# These need another format, a second curve or a file of the client's, and have their cases beside those.
TESTED_ELSEWHERE = {
    "readings-clean",
    "loading-as-stated",
    "sources-agree",
    "sheet-arithmetic",
    "duplicate-curve",
    "client-schema",
    "input-read",
    "strengths-agree",
    "step-size",
    "step-duration",
    "step-readings",
}


@pytest.mark.parametrize(
    ("rule", "site", "changes", "status"), [(rule, *case) for rule, cases in TEST_CASES.items() for case in cases]
)
def test_rule_on_a_test(rule, site, changes, status):
    found = finding(audited(changed(record(*site) if isinstance(site, tuple) else record(site), changes)), rule)
    assert found.status == status.replace("passes", "pass"), found.message


@pytest.mark.parametrize(
    ("rule", "changes", "status"), [(rule, *case) for rule, cases in ASSESSMENT_CASES.items() for case in cases]
)
def test_rule_on_an_assessment(rule, changes, status):
    result = audited(changed(json.loads((EXAMPLES / "assessments.json").read_bytes()), changes))
    found = {each.status: each.message for _, each in result.all_findings() if each.rule == rule}
    assert next(worst for worst in ("fail", "unknown", "pass") if worst in found) == status.replace("passes", "pass"), (
        found
    )


def test_every_rule_has_a_case_on_each_side():
    cases = TEST_CASES | ASSESSMENT_CASES
    assert {rule.id for name in BUILT_IN for rule in load_rules(name).rules} == cases.keys() | TESTED_ELSEWHERE
    for rule, listed in cases.items():
        held = "unknown" if rule == "values-checked" else "fail"
        assert {"pass", held} <= {case[-1].replace("passes", "pass") for case in listed}, rule


def paths_in(value, path=()):
    for key, item in (
        value.items() if isinstance(value, dict) else enumerate(value) if value and isinstance(value[0], dict) else ()
    ):
        yield (*path, key)
        if isinstance(item, dict | list):
            yield from paths_in(item, (*path, key))


def test_no_evidence_can_be_taken_away_and_leave_a_pass():
    optional = {
        "standard",
        "project",
        "name",
        "client",
        "contractor",
        "elevation_m",
        "approach",
        "inspected_by",
        "measures",
        "cells",
        "medium",
        "probe",
        "changes",
        "loop",
    }
    optional |= {"poisson_ratio", "young_modulus_mpa", "yield_pressure_mpa", "shear_modulus_mpa"}
    passing = set()
    for *outer, last in paths_in(record(BASE.but(points=30))):
        owner = data = record(BASE.but(points=30))
        for part in outer:
            owner = owner[part]
        del owner[last]
        result = audited(data)
        assert all(error.code not in ("crashed", "rule-crashed") for error in result.errors), (outer, last)
        if (
            result.verdict == "conforming"
            and not open_rules(result)
            and not {"pipes", "moduli", "changes"} & set(outer)
        ):
            passing.add(last)
    assert passing <= optional
