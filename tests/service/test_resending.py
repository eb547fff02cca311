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
    assert fresh["verdict"] == "conforming" and banner(desk, first) == ""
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
