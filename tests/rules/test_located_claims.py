"""A stated modulus is checked where it says that it was taken, and the more it says the tighter its limit."""

import json

import numpy as np
import pytest

from pmtaudit.engine.conversion import convert
from pmtaudit.language.words import Words
from pmtaudit.rules.loading import load_rules
from tests.support.changes import GONE, changed, times
from tests.support.helpers import audited, examined, finding, first_test, read, written
from tests.support.simulator import Site, record

R0 = 40.0
# Wall pressure and radius of a corrected test. It bends all the way, has one large cycle, and is read once a step.
LOADING = [(p, R0 + 0.05 * (p - 1) + 0.0012 * (p - 1) ** 3) for p in np.arange(1, 9.1, 0.5).tolist()]
TOP = LOADING[10]
DOWN = [(p, TOP[1] - 0.02 * (6 - p) - 0.002 * (6 - p) ** 2) for p in (5, 4, 3, 2)]
UP = [(p, DOWN[-1][1] + 0.026 * (p - 2) + 0.002 * (p - 2) ** 2) for p in (3, 4, 5, 6)]
POINTS = [*LOADING[:11], *DOWN, *UP, *((p, r + 0.024) for p, r in LOADING[11:])]
AT_TOP, AT_FOOT, AT_END = 11, 15, 19


def by_hand(first, last, construction):
    pressure, radius = np.array(POINTS[first - 1 : last]).T
    if construction == "chord":
        pressure, radius = pressure[[0, -1]], radius[[0, -1]]
    slope, intercept = np.polyfit(pressure, radius, 1)
    return (intercept + slope * (pressure.min() + pressure.max()) / 2) / (2 * slope)


def with_moduli(*moduli):
    pressure, radius = np.array(POINTS).T
    readings = {"pressure_mpa": pressure.tolist(), "radial_mm": (radius - 38).round(6).tolist(), "corrected": True}
    test = {"id": "T1", "depth_m": 10, "readings": readings, "reported": {"moduli": list(moduli)}}
    probe = {"id": "P1", "diameter_mm": 76, "resolution_mm": 0.0001}
    return {
        "format": "pmtaudit/1",
        "standard": "values-only",
        "probes": [probe],
        "boreholes": [{"id": "B", "tests": [test]}],
    }


def marked(kind, first, last, construction, factor=1.0, stated=True):
    shear = round(by_hand(first, last, construction) * factor, 1)
    place = {"readings": [first, last]} | ({"construction": construction} if stated else {})
    return {"kind": kind, "shear_modulus_mpa": shear, **place}


def claim_of(*moduli, at=0):
    return audited(with_moduli(*moduli)).tests[0].claims[at]


MARKS = [
    ("initial-tangent", 1, 7, "chord"),
    ("initial-tangent", 1, 7, "line"),
    ("unload-reload-secant", AT_TOP, AT_FOOT, "chord"),
    ("unload-reload-secant", AT_TOP, AT_END, "line"),
    ("unload-reload-tangent", 16, 18, "chord"),
]


@pytest.mark.parametrize("mark", MARKS)
@pytest.mark.parametrize(("factor", "status"), [(1.028, "confirmed"), (1.035, "contradicted"), (0.965, "contradicted")])
def test_named_readings_and_a_construction_leave_three_percent(mark, factor, status):
    claim = claim_of(marked(*mark, factor))
    assert (claim.status, claim.recomputed) == (status, pytest.approx(by_hand(*mark[1:]), rel=1e-4))
    assert (claim.place.located_by, claim.place.readings, claim.place.construction) == ("readings", mark[1:3], mark[3])


@pytest.mark.parametrize("construction", ["chord", "line"])
def test_unstated_either_construction_is_fair_and_the_one_that_fits_is_the_claims(construction):
    claim = claim_of(marked("initial-tangent", 1, 11, construction, stated=False))
    assert (claim.status, claim.place.construction) == ("confirmed", construction)


@pytest.mark.parametrize(
    ("kind", "first", "last", "need"),
    [
        ("unload-reload", 3, 9, "readings-on-loop"),
        ("unload-reload", 12, 25, "readings-on-loop"),
        ("initial-tangent", AT_FOOT, 18, "readings-on-first-loading"),
        ("initial-tangent", 5, AT_FOOT, "readings-on-first-loading"),
    ],
)
def test_a_place_that_is_not_what_it_is_called_confirms_nothing(kind, first, last, need):
    result = audited(with_moduli(marked(kind, first, last, "line")))
    assert (result.verdict, result.tests[0].claims[0].status) == ("incomplete", "unchecked")
    assert finding(result, "modulus-arithmetic").missing == (f"derived.{need}",)


@pytest.mark.parametrize("readings", [[1, 26], [4, 4], [10**9, 10**9 + 1]])
def test_readings_that_the_test_lacks_confirm_nothing(readings):
    result = audited(with_moduli({"kind": "initial-tangent", "shear_modulus_mpa": 350, "readings": readings}))
    assert finding(result, "modulus-arithmetic").missing == ("derived.named-readings",)


@pytest.mark.parametrize(("last", "status"), [(13, "pass"), (12, "fail")])
def test_the_stiff_start_of_an_unloading_is_not_the_loops_modulus(last, status):
    result = audited(with_moduli(marked("unload-reload-secant", AT_TOP, last, "chord")))
    assert [finding(result, rule).status for rule in ("modulus-arithmetic", "modulus-range")] == ["pass", status]


@pytest.mark.parametrize(("ends", "status"), [([1, 4.25], "pass"), ([1, 4.35], "fail")])
def test_a_stated_range_must_be_that_of_the_named_readings(ends, status):
    modulus = marked("initial-tangent", 1, 7, "chord") | {"pressure_range_mpa": ends}
    assert finding(audited(with_moduli(modulus)), "modulus-range").status == status


@pytest.mark.parametrize(
    ("strains_of", "status"), [((AT_FOOT, AT_END), "confirmed"), ((AT_FOOT, AT_TOP), "contradicted")]
)
def test_the_strains_tell_which_branch(strains_of, status):
    modulus = {
        "kind": "unload-reload-secant",
        "shear_modulus_mpa": round(by_hand(AT_FOOT, AT_END, "chord"), 1),
        "construction": "chord",
        "pressure_range_mpa": [2, 6],
        "strain_range_percent": [round(100 * (POINTS[at - 1][1] / R0 - 1), 4) for at in strains_of],
    }
    data = changed(with_moduli(modulus), {"reported/r0_mm": R0})
    assert audited(data).tests[0].claims[1].status == status


def test_with_fewer_loops_than_were_reported_none_is_guessed():
    right = round(by_hand(AT_TOP, AT_END, "line"))
    result = audited(with_moduli(*({"kind": "unload-reload", "shear_modulus_mpa": g} for g in (right, 2.6 * right))))
    assert [claim.status for claim in result.tests[0].claims] == ["unchecked"] * 2
    assert "Mark the loop" in finding(result, "modulus-arithmetic").action


def test_a_cause_is_named_only_at_a_sure_place():
    doubled = marked("unload-reload-secant", AT_TOP, AT_FOOT, "chord", 2)
    bare = {name: doubled[name] for name in ("kind", "shear_modulus_mpa")}
    found = [(claim.status, claim.cause) for claim in map(claim_of, (doubled, bare))]
    assert found == [("contradicted", "diameter-for-radius"), ("contradicted", None)]


def test_a_limit_of_the_locating_is_a_parameter(tmp_path):
    data = with_moduli(marked("unload-reload", 12, 22, "line"))
    wider = written(tmp_path / "rules.yaml", "extend: values-only\nparameters: {loop_overrun_percent: 30}")
    statuses = [audited(data, rules=rules).tests[0].claims[0].status for rules in (None, load_rules(str(wider)))]
    assert statuses == ["unchecked", "confirmed"]


def test_a_rule_set_that_extends_nothing_can_still_locate(tmp_path):
    rule = "{id: g, level: required, title: {en: G}, measure: ranged_modulus_gap, limits: [{at_most: 1}]}"
    rules = load_rules(str(written(tmp_path / "rules.yaml", f"rules: [{rule}]")))
    assert audited(with_moduli(marked(*MARKS[0])), rules=rules).verdict == "conforming"


def converted(data, suffix, fill=False):
    return convert(examined(data).site, suffix, Words("en"), fill=fill)[0]


@pytest.mark.parametrize("suffix", [".xlsx", ".ags"])
def test_the_workbook_and_ags_carry_places_and_exclusions(suffix):
    data = with_moduli(marked(*MARKS[1]) | {"pressure_range_mpa": [1, 4]}, marked(*MARKS[2], 1.08))
    first_test(data)["readings"]["excluded"] = [{"readings": [22, 23], "reason": "Pump slipped"}]
    again = read(converted(data, suffix), f"a{suffix}").record.boreholes[0].tests[0]
    places = [(each.readings, each.construction, each.pressure_range_mpa) for each in again.reported.moduli]
    assert places == [((1, 7), "line", (1, 4)), ((AT_TOP, AT_FOOT), "chord", None)]
    assert [(each.readings, each.reason) for each in again.readings.excluded] == [((22, 23), "Pump slipped")]
    assert [c.status for c in audited(converted(data, suffix), f"a{suffix}").tests[0].claims] == [
        "confirmed",
        "contradicted",
    ]


@pytest.mark.parametrize("site", [Site(), Site().but(steps=16, loops=((0.8, 0.7),), large_cycles=True)])
def test_a_filled_modulus_is_exactly_what_its_place_gives(site):
    filled = json.loads(converted(changed(record(site), {"test/reported": GONE}), ".json", fill=True))
    moduli = [claim for claim in audited(filled).tests[0].claims if claim.kind]
    assert all(each["construction"] for each in first_test(filled)["reported"]["moduli"]) and len(moduli) > 1
    assert [float(f"{claim.recomputed:.3g}") for claim in moduli] == [claim.reported for claim in moduli]


def test_creep_around_a_loop_is_left_out_only_where_the_strains_say_so():
    data = record(Site().but(strength=None, loops=((0.5, 0.35), (0.7, 0.35)), pause_creep=0.12))
    subject, ends = examined(data).site.tests[0], [1.5, 5.0]
    radii = np.interp(ends, *subject.branches.along(subject.branches.first_loading))
    strains = (100 * (radii / subject.strain_origin_mm - 1)).round(3).tolist()
    data = changed(data, {"G/pressure_range_mpa": ends, "G/strain_range_percent": strains})
    assert audited(data).tests[0].claims[2].place.construction == "line-with-offsets"
    hidden = changed(data, {"G/strain_range_percent": times(0.85)})
    assert audited(hidden).tests[0].claims[2].status == "contradicted"


def test_a_guess_never_takes_a_loop_from_a_modulus_that_names_its_readings():
    data = record(Site().but(steps=16))
    [test] = audited(data).tests
    [loop] = [claim for claim in test.claims if claim.loop]
    guessed = {"kind": loop.kind, "loop": 1, "shear_modulus_mpa": loop.reported}
    named = guessed | {"loop": 2, "readings": loop.place.readings}
    claims = audited(changed(data, {"test/reported/moduli": [guessed, named]})).tests[0].claims
    assert [claim.status for claim in claims if claim.loop] == ["unchecked", "confirmed"]


@pytest.mark.parametrize(("kind", "status"), [("unload-reload", "unchecked"), ("unload-reload-secant", "confirmed")])
def test_the_final_unloading_has_a_secant_but_is_no_loop(kind, status):
    data = record(Site().but(steps=16))
    subject = examined(data).site.tests[0]
    top, foot, curve = (
        subject.branches.final_unloading.top,
        subject.branches.final_unloading.foot,
        subject.branches.curve,
    )
    slope = (curve.pressure[top] - curve.pressure[foot]) / (curve.radius[top] - curve.radius[foot])
    shear = round(float(slope * subject.own_origin_mm / 2), 1)
    named = {"kind": kind, "loop": 2, "shear_modulus_mpa": shear, "readings": [top + 1, foot + 1]}
    claims = audited(changed(data, {"test/reported/moduli": [named]})).tests[0].claims
    assert [claim.status for claim in claims if claim.loop] == [status]
