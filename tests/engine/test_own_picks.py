"""A contractor's own picks with the program's arithmetic, and a job of tests under several rule sets."""

import json

import pytest

from pmtaudit.results.tally import Tally
from tests.support.desk import each_test, site_of
from tests.support.helpers import audited, finding, open_rules, read, run, written
from tests.support.simulator import Site, record

TRUE_SHEAR, TRUE_LOOP = 300.0, 700.0
HOLDS = {"rule": "4.5 c", "reason": "Two-minute holds, as the client specifies"}


def with_picks(picks):
    data = record(Site().but(steps=16, shear=TRUE_SHEAR, loop_shear=TRUE_LOOP))
    each_test(data)[0]["reported"] = picks
    return data


def converted(data, folder, *options, suffix="json"):
    source, output = written(folder / "in.json", json.dumps(data).encode()), folder / f"out.{suffix}"
    answer = run("convert", source, "-o", output, *options)
    assert answer.exit_code == 0, answer.output
    return (json.loads(output.read_text("utf-8")) if suffix == "json" else output.read_bytes()), answer.output


def kept(picks, folder):
    data, _ = converted(with_picks(picks), folder, "--fill", "--keep-picks")
    return data, each_test(data)[0]["reported"]


def test_p0_and_yield_are_kept_and_give_the_modulus_between_them(tmp_path):
    data, reported = kept({"p0_mpa": 1.15, "yield_pressure_mpa": 3.05}, tmp_path)
    initial, loop = reported["moduli"]
    assert (reported["p0_mpa"], reported["yield_pressure_mpa"], initial["pressure_range_mpa"][0]) == (1.15, 3.05, 1.15)
    assert [each["shear_modulus_mpa"] for each in (initial, loop)] == pytest.approx([TRUE_SHEAR, TRUE_LOOP], rel=0.02)
    assert initial["strain_range_percent"][0] == pytest.approx(0, abs=0.02)
    assert (initial.get("automatic"), loop["automatic"], reported.get("automatic")) == (None, True, None)
    assert audited(data).verdict == "conforming"


def test_a_place_without_a_value_is_computed_there_and_not_on_the_straight_part(tmp_path):
    _, reported = kept({"moduli": [{"kind": "initial-tangent", "pressure_range_mpa": [4.5, 5.5]}]}, tmp_path)
    assert reported["moduli"][0]["pressure_range_mpa"] == [4.5, 5.5]
    assert reported["moduli"][0]["shear_modulus_mpa"] < 0.75 * TRUE_SHEAR
    assert {"p0_mpa", "r0_mm"} <= set(reported["automatic"]) and "young_modulus_mpa" not in reported["automatic"]


def test_a_stated_value_is_never_mended(tmp_path):
    wrong = {"kind": "initial-tangent", "shear_modulus_mpa": 450.0, "pressure_range_mpa": [1.2, 3.0]}
    data, reported = kept({"moduli": [wrong]}, tmp_path)
    assert reported["moduli"][0]["shear_modulus_mpa"] == 450.0 and audited(data).verdict == "nonconforming"


def test_a_place_off_the_curve_is_left_blank_and_named(tmp_path):
    picks = {"moduli": [{"kind": "initial-tangent", "pressure_range_mpa": [40, 50]}]}
    data, told = converted(with_picks(picks), tmp_path, "--fill", "--keep-picks")
    assert "shear_modulus_mpa" not in each_test(data)[0]["reported"]["moduli"][0] and "left blank" in told


def test_filling_again_changes_nothing_and_a_workbook_keeps_who_chose(tmp_path):
    data, reported = kept({"p0_mpa": 1.15}, tmp_path)
    assert kept(reported, tmp_path)[1] == reported
    workbook, _ = converted(data, tmp_path, suffix="xlsx")
    assert read(workbook, "site.xlsx").record.boreholes == read(data).record.boreholes


def test_what_the_program_chose_is_not_counted_as_confirmed_but_is_still_checked(tmp_path):
    data, _ = converted(with_picks({"p0_mpa": 1.15}), tmp_path, "--fill")
    [test] = audited(data).tests
    assert each_test(data)[0]["reported"]["p0_mpa"] != 1.15
    assert test.verdict == "conforming" and test.claims and not Tally.of(test.claims)
    each_test(data)[0]["reported"]["moduli"][1]["shear_modulus_mpa"] *= 1.5
    assert Tally.of(audited(data).tests[0].claims).contradicted == 1


def test_the_finding_says_how_to_have_picks_computed_and_the_report_does_so(tmp_path):
    data = with_picks({"p0_mpa": 1.15, "yield_pressure_mpa": 3.05})
    assert "--keep-picks" in finding(audited(data), "values-checked").message
    source = written(tmp_path / "site.json", json.dumps(data).encode())
    assert run("report", source, "--kind", "test", "-o", tmp_path / "test.html").exit_code == 0
    report = (tmp_path / "test.html").read_text("utf-8")
    assert ">1.15<" in report and ">3.05<" in report and "DRAFT" not in report


def rock_and_soil():
    data = site_of(2)
    each_test(data)[1]["ground"] = {"class": "soil", "rock_type": "Stiff silt"}
    return data


def test_a_soil_test_is_judged_by_its_own_rule_set_and_the_verdict_says_so():
    data = rock_and_soil()
    assert open_rules(audited(data))
    each_test(data)[1]["standard"] = "jgs-1421"
    result = audited(data)
    assert (result.verdict, result.rules, [test.rules for test in result.tests]) == (
        "conforming",
        "jgs-rock",
        [None, "jgs-1421"],
    )
    assert "B-1/T2" in result.caveat and [bool(result.caveat_for(test)) for test in result.tests] == [False, True]


def test_a_rule_set_that_the_reviewer_chooses_holds_for_every_test(tmp_path):
    data = rock_and_soil()
    each_test(data)[1]["standard"] = "values-only"
    source = written(tmp_path / "site.json", json.dumps(data).encode())
    assert [run("check", source, *options).exit_code for options in ((), ("--rules", "jgs-rock"))] == [0, 1]


def test_one_test_under_the_standard_brings_its_manual_checks_to_the_job():
    data = rock_and_soil() | {"standard": "jgs-1421"}
    each_test(data)[0]["standard"] = "jgs-rock"
    result = audited(data)
    assert (result.rules, [test.rules for test in result.tests]) == ("jgs-rock", [None, "jgs-1421"])


def test_each_test_is_reported_in_its_own_units(tmp_path):
    data = rock_and_soil()
    each_test(data)[1]["standard"] = "jgs-1421"
    source = written(tmp_path / "site.json", json.dumps(data).encode())
    run("report", source, "--kind", "test", "--lang", "ja", "-o", tmp_path / "test.html")
    _, rock, soil = (tmp_path / "test.html").read_text("utf-8").split('<section class="sheet')
    assert "kN/m²" not in rock and "kN/m²" in soil.partition("</section>")[0]


def late_tests(count):
    data = site_of(2)
    for test in each_test(data)[:count]:
        test["drilled_at"] = test["drilled_at"].replace("T09", "T07")
    return data | {"deviations": [{"rule": "4.1", "reason": "The rig broke down"}]}


@pytest.mark.parametrize(("late", "notices"), [(2, 0), (1, 0), (0, 1)])
def test_a_deviation_of_the_record_covers_every_test_and_is_in_vain_only_if_it_covers_none(late, notices):
    result = audited(late_tests(late))
    assert [test.verdict for test in result.tests].count("conforming-with-deviations") == late
    assert len(result.notices) == notices and not open_rules(result)


def test_it_goes_through_a_workbook_beside_a_tests_own_and_is_printed_once(tmp_path):
    data = late_tests(2)
    each_test(data)[1]["deviations"] = [HOLDS]
    workbook, _ = converted(data, tmp_path, suffix="xlsx")
    assert read(workbook, "site.xlsx").record == read(data).record
    run("report", tmp_path / "in.json", "--kind", "test", "-o", tmp_path / "test.html")
    report = (tmp_path / "test.html").read_text("utf-8")
    assert report.count("The rig broke down") == report.count(HOLDS["reason"]) == 1
