"""Files that are audited again: with the probe's constants, or as the revision that they should have been."""

import html
import math
import re

import pytest

from tests.support.desk import content, each_test, encoded, late, site_of
from tests.support.field_sheets import AREA_CM2, FIRST_LEVEL_CM, standpipe_rows
from tests.support.samples import table

LEVELS = [["P (kPa)", "H15 (cm)", "H30 (cm)", "H60 (cm)"], *(row[1:5] for row in standpipe_rows())]
RADII = [["Pressure (MPa)", "Inner radius (mm)"], *([n / 5, round(20 + n / 40 + n**3 / 4e4, 4)] for n in range(30))]
STANDPIPE = {"standpipe_area_cm2": AREA_CM2, "first_level_cm": FIRST_LEVEL_CM}
SIZE = {"probe_diameter_mm": 80, "probe_volume_cm3": math.pi * 16 * 60}
ALTERED = "readings-altered"


def asked_for(desk, stored, lang="en"):
    return re.findall(r'name="(\w+)"[^>]* required>', desk.screen(stored, lang))


def rules_open(desk, stored):
    return {rule for rule, _ in desk.open_findings(stored)}


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_a_standpipe_sheet_is_asked_for_each_constant_and_supplying_them_alters_nothing(desk, lang):
    stored, given, asked = desk.stored({"llt.csv": table(LEVELS).encode()}), {}, []
    while lacking := asked_for(desk, stored, lang):
        assert not given.keys() & lacking
        asked += lacking
        given |= {name: (STANDPIPE | SIZE)[name] for name in lacking}
        stored = desk.led_to(desk.on_page(stored, "probe", **given))
    assert asked == [*STANDPIPE, *SIZE]
    assert stored["submissions"][0]["tests"][0]["values"]["shear_modulus_mpa"]
    assert not rules_open(desk, stored) & {ALTERED, "scale-altered"}
    assert str(AREA_CM2) in re.search(r'id="entered">(.*?)<', desk.screen(stored, lang))[1]


def test_a_caliper_sheet_is_asked_for_its_rubbers_area(desk):
    stored = desk.stored({"caliper.csv": table(RADII).encode()})
    assert asked_for(desk, stored) == ["rubber_area_cm2"]
    again = desk.led_to(desk.on_page(stored, "probe", rubber_area_cm2=21))
    assert asked_for(desk, again) == [] and ALTERED not in rules_open(desk, again)
    assert again["submissions"][0]["tests"][0]["values"]["r0_mm"] > 32


@pytest.mark.parametrize(("rows", "constants"), [(LEVELS, STANDPIPE | SIZE), (RADII, {"rubber_area_cm2": 21})])
@pytest.mark.parametrize("converted", [False, True])
def test_a_retyped_level_or_inner_radius_is_found_with_or_without_the_constants(desk, rows, constants, converted):
    first, retyped = desk.stored({"a.csv": table(rows).encode()}), [[*row] for row in rows]
    retyped[9][-1] = float(retyped[9][-1]) + 0.02
    second = desk.stored({"a.csv": table(retyped).encode()}, revises=first["id"], **constants if converted else {})
    assert ALTERED in rules_open(desk, second)
    assert desk.client.get(f"/submissions/{second['id']}/changes").status_code == 200


@pytest.mark.parametrize("route", ["probe", "again"])
def test_a_stale_page_cannot_put_old_files_in_the_place_of_newer_ones(desk, route):
    first = desk.stored(content(1))
    second = desk.stored(content(1, {"test/remarks": "Newer"}), revises=first["id"])
    assert desk.on_page(first, route, probe_diameter_mm=70).json()["code"] == "superseded"
    assert desk.listed()[0]["id"] == second["id"]


def banner(desk, stored):
    return "".join(re.findall(r'id="sent-before".*?</form>', desk.screen(stored), re.DOTALL))


def test_a_rejected_job_that_comes_back_as_a_new_one_is_pointed_out_and_can_be_compared(desk):
    data = site_of(3, 2)
    data["project"]["name"] = "Sent twice"
    late(each_test(data)[0])
    first = desk.stored(encoded(data))
    desk.decided(first, "sign-off", outcome="rejected", reason="T1 was late")
    del each_test(data)[0]
    fresh = desk.stored(encoded(data))
    assert rules_open(desk, fresh) == {"sent-again"} and banner(desk, first) == ""
    assert all(each in banner(desk, fresh) for each in (f"/submissions/{first['id']}", "badge rejected", "(2)"))

    revision = desk.led_to(desk.on_page(fresh, "again", revises=first["id"]))
    assert rules_open(desk, revision) == {"test-removed"} and banner(desk, revision) == ""
    inbox = html.unescape(desk.client.get("/", params={"q": "Sent twice"}).text)
    assert re.findall(r'href="/submissions/(\w+)', inbox) == [revision["id"]]
    assert desk.on_page(fresh, "again", revises=first["id"]).json()["code"] == "superseded"


def test_it_cannot_leave_its_own_findings_behind_by_becoming_a_revision(desk):
    first, fresh = desk.stored(content(5)), desk.stored(content(5))
    desk.decided(fresh, "raise", test="T1", reason="Too smooth")
    assert first["id"] in banner(desk, fresh) and "<button" not in banner(desk, fresh)
    assert desk.on_page(fresh, "again", revises=first["id"]).json()["code"] == "review-begun"


def test_unnamed_jobs_that_only_number_their_tests_alike_are_not_taken_for_each_other(desk):
    jobs = [site_of(1, seed) for seed in (3, 4, 4)]
    for each in jobs:
        del each["project"]
    assert [bool(banner(desk, desk.stored(encoded(each)))) for each in jobs] == [False, False, True]


def named_job(name, seed, count=2):
    data = site_of(count, seed)
    data["project"]["name"] = name
    return data


def scaled(data):
    for test in each_test(data):
        test["readings"]["pressure_mpa"] = [round(1.3 * each, 4) for each in test["readings"]["pressure_mpa"]]
    return data


def test_a_rejected_job_with_other_pressures_needs_a_waiver_even_after_a_revision(desk):
    data = named_job("Scaled", 6)
    desk.decided(desk.stored(encoded(data)), "sign-off", outcome="rejected", reason="Too soft")
    data["project"]["name"] = "Ｓcaled "
    fresh = desk.stored(encoded(scaled(data)))
    assert "B-1/T1, B-1/T2" in desk.open_findings(fresh)["sent-again", ""] and fresh["verdict"] == "nonconforming"
    revised = desk.stored(encoded(data), revises=fresh["id"])
    assert "sent-again" in rules_open(desk, revised)
    desk.settle(revised)
    desk.decided(revised, "sign-off", outcome="accepted")
    assert "stands rejected" in desk.get(revised, "/report", format="html").text


def ask(desk, stored):
    return desk.decided(stored, "query", rule="probe-slenderness", test="T1", reason="Which probe?")["number"]


def accepted_later(desk, stored, data):
    desk.decided(stored, "sign-off", outcome="rejected", reason="No photographs")
    revision = desk.stored(encoded(data), revises=stored["id"])
    desk.settle(revision)
    desk.decided(revision, "sign-off", outcome="accepted")


EARLIER = {
    "query sent": (lambda desk, stored, _: desk.decided(stored, "send-query", number=ask(desk, stored)), True),
    "query drafted": (lambda desk, stored, _: ask(desk, stored), False),
    "accepted later": (accepted_later, False),
}


@pytest.mark.parametrize("case", EARLIER)
def test_only_a_job_that_is_held_up_makes_a_finding(desk, case):
    data, (decide, is_found) = named_job(case, 7 + list(EARLIER).index(case), 1), EARLIER[case]
    decide(desk, desk.stored(encoded(data)), data)
    assert ("sent-again" in rules_open(desk, desk.stored(encoded(data)))) == is_found


def test_other_holes_of_a_rejected_project_and_other_projects_are_not_held_up(desk):
    desk.decided(desk.stored(encoded(named_job("Dam", 11))), "sign-off", outcome="rejected", reason="Late")
    other_hole = named_job("Dam", 12)
    other_hole["boreholes"][0]["id"] = "B-2"
    for data in (other_hole, named_job("Bridge", 13)):
        assert "sent-again" not in rules_open(desk, desk.stored(encoded(data)))


def without_modulus(test):
    del test["reported"]["moduli"][1]


REVISED = {
    "start time": (lambda test: test.update(started_at=test["started_at"][:14] + "07:00"), ":07:00"),
    "depth": (lambda test: test.update(depth_m=test["depth_m"] + 6), "11 m → 17 m"),
    "diameter": (lambda test: test.update(hole_diameter_mm=71.5), "71.5 mm"),
    "water level": (lambda test: test.update(water_level_m="dry"), "dry"),
    "design pressure": (lambda test: test.pop("design_pressure_mpa"), "→ –"),
    "withdrawn": (without_modulus, "1 withdrawn"),
    "corrected": (lambda test: test["reported"].update(young_modulus_mpa=123.0), None),
    "added": (lambda test: test["reported"].update(limit_pressure_mpa=9.0), None),
}


@pytest.mark.parametrize("case", REVISED)
def test_a_revision_may_correct_results_but_not_rewrite_the_facts(desk, case):
    data, (change, told) = named_job(case, 20 + list(REVISED).index(case), 1), REVISED[case]
    first, original = desk.stored(encoded(data)), encoded(data)
    change(each_test(data)[0])
    second = desk.stored(encoded(data), revises=first["id"])
    found = desk.open_findings(second).get(("facts-altered", "B-1/T1"))
    assert (told in found) if told else found is None
    if told:
        third = desk.stored(encoded(data), revises=second["id"])
        assert "facts-altered" in rules_open(desk, third)
        assert "facts-altered" not in rules_open(desk, desk.stored(original, revises=third["id"]))


def test_filling_a_blank_or_giving_a_day_its_time_alters_nothing(desk):
    data = named_job("Blanks", 30, 1)
    whole, test = encoded(data), each_test(data)[0]
    test["drilled_at"] = test["drilled_at"][:10]
    del test["hole_diameter_mm"], test["water_level_m"]
    assert "facts-altered" not in rules_open(desk, desk.stored(whole, revises=desk.stored(encoded(data))["id"]))
