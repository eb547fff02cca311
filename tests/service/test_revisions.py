"""What a revision removes or alters is a finding, and what it leaves alone need not be decided again."""

import io
import json
import re

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from tests.support.changes import changed, times
from tests.support.desk import SHORT, content, each_test, encoded, late, site_of
from tests.support.helpers import ROOT, run, written
from tests.support.samples import LOGGER_HEADER, logger_rows, table

REMOVED, ALTERED = ("test-removed", ""), ("readings-altered", "B-1/T2")


def revised(desk, earlier, data, **form):
    return desk.stored(encoded(data), revises=earlier["id"], **form)


def rescale(test):
    test["readings"]["arms_mm"] = times(1.001)(test["readings"]["arms_mm"])


def laundered(desk, seed):
    """A revision without the failing test, and with another's readings rescaled."""
    data = site_of(3, seed)
    data["project"]["name"] = f"Job {seed}"  # so that its rejection holds up no other
    late(each_test(data)[0])
    first = desk.stored(encoded(data))
    del each_test(data)[0]
    rescale(each_test(data)[0])
    return first, revised(desk, first, data), data


def test_a_removed_test_and_altered_readings_must_be_waived(desk, tmp_path):
    _, second, data = laundered(desk, 1)
    found = desk.open_findings(second)
    assert found.keys() == {REMOVED, ALTERED} and "B-1/T1" in found[REMOVED] and "arm 1" in found[ALTERED]
    assert second["verdict"] == desk.listed()[0]["verdict"] == "nonconforming"
    assert found[REMOVED] in desk.client.get(f"/submissions/{second['id']}").text
    assert desk.refusal(second, "sign-off", outcome="accepted") == (409, "findings-open")

    def in_ci():
        review = written(tmp_path / "review.json", desk.get(second, "/review").content)
        return run("check", written(tmp_path / "site.json", encoded(data)), "--review", review).exit_code

    assert in_ci() == 1
    desk.settle(second)
    assert in_ci() == 0
    desk.decided(second, "sign-off", outcome="accepted")


def test_the_pdf_shows_them_and_leads_with_the_outcome(desk):
    _, second, _ = laundered(desk, 2)
    desk.decided(second, "sign-off", outcome="rejected", reason="Put the test back")
    pages = PdfReader(io.BytesIO(desk.get(second, "/report").content)).pages
    first = " ".join(pages[0].extract_text().split()).lower()
    assert "tests removed by a revision" in first and "raw readings altered by a revision" in first
    assert first.index("rejected") < first.index("nonconforming")


def test_sending_it_again_hides_nothing_and_putting_it_back_mends_it(desk):
    first, second, data = laundered(desk, 3)
    unreadable = desk.stored(b"{", revises=second["id"])
    assert desk.open_findings(revised(desk, unreadable, data)).keys() == {REMOVED, ALTERED}
    as_it_was = site_of(3, 3)
    late(each_test(as_it_was)[0])
    assert desk.open_findings(revised(desk, first, as_it_was)).keys() == {("start-delay", "B-1/T1")}


def swap_curves(tests):
    tests[0]["readings"], tests[1]["readings"] = tests[1]["readings"], tests[0]["readings"]


def renumber_without_the_first(tests):
    del tests[0]
    tests[0]["id"], tests[1]["id"] = "T1", "T2"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (lambda tests: tests[1].update(id="No. 2"), set()),
        (lambda tests: tests[1].update(depth_m=12.2), set()),
        (lambda tests: tests.reverse(), set()),
        (lambda tests: tests[1]["readings"].pop("time_s"), {ALTERED}),
        (lambda tests: tests[1]["readings"].update(radial_mm=tests[1]["readings"]["arms_mm"][0]), {ALTERED}),
        (lambda tests: (rescale(tests[1]), tests[1].update(id="X")), {("readings-altered", "B-1/X")}),
        (swap_curves, {ALTERED, ("readings-altered", "B-1/T1")}),
        (renumber_without_the_first, {REMOVED}),
    ],
)
def test_a_test_is_known_by_its_name_its_place_or_its_readings(desk, change, expected):
    data = site_of(3, 4)
    first = desk.stored(encoded(data))
    change(each_test(data))
    found = desk.open_findings(revised(desk, first, data))
    assert {each for each in found if each[0] in (REMOVED[0], ALTERED[0])} == expected


def test_a_calibration_may_be_added_but_not_altered_and_each_alteration_needs_its_own_waiver(desk):
    def without_compliance():
        data = site_of(1, 14)
        del data["probes"][0]["calibrations"][3]
        return data

    def with_give(factor):
        return changed(site_of(1, 14), {"compliance/pipes/0/radial_mm": times(factor)})

    altered, first = ("calibration-altered", ""), desk.stored(encoded(without_compliance()))
    assert altered not in desk.open_findings(revised(desk, first, with_give(1)))
    third = revised(desk, first, with_give(1.001))
    assert "P1 compliance" in desk.open_findings(third)[altered]
    desk.settle(third)
    for factor, still_open in ((1.002, True), (1.001, False)):
        later = revised(desk, first, with_give(factor))
        desk.on_page(later, "carry-forward")
        assert (altered in desk.open_findings(later)) == still_open
    assert altered not in desk.open_findings(revised(desk, first, with_give(1)))


@pytest.mark.parametrize(
    ("change", "told"), [({"probe/diameter_mm": 72}, "70 → 72"), ({"test/readings/corrected": True}, "no → yes")]
)
def test_the_same_readings_on_another_scale_are_a_finding_until_it_is_put_back(desk, change, told):
    first, rescaled = desk.stored(content(15)), ("scale-altered", "")
    second = desk.stored(content(15, change), revises=first["id"])
    third = desk.stored(content(15, change), revises=second["id"])
    assert all(f"{told} (B-1/T1)" in desk.open_findings(each)[rescaled] for each in (second, third))
    assert rescaled not in desk.open_findings(desk.stored(content(15), revises=third["id"]))


def test_a_finding_that_was_mended_by_retyping_an_entry_shows_the_entry(desk):
    data = site_of(2, 19)
    one, other = each_test(data)
    one["design_pressure_mpa"], fitting = 9.0, one["design_pressure_mpa"]
    first = desk.stored(encoded(data))
    one["design_pressure_mpa"], other["id"] = fitting, "T2a"
    gone = other["reported"]["moduli"].pop(0)
    data["probes"][0]["model"] = "<b>Another</b>"
    second = revised(desk, first, data)
    entries = desk.get(second, "/changes").json()["entries"]
    found = {(each["subject"], each["field"]): (each["before"], each["after"]) for each in entries}
    assert found["B-1/T1", "test.design_pressure_mpa"] == (9.0, fitting)
    assert found["B-1/T2a", "modulus.shear_modulus_mpa"] == (gone["shear_modulus_mpa"], None)
    assert {each["which"] for each in entries} == {"", "initial-tangent"} and ("P1", "probe.model") in found
    page = desk.client.get(f"/submissions/{second['id']}/changes").text
    assert "Design pressure (MPa)" in page and "&lt;b&gt;Another" in page


def test_the_same_record_as_a_workbook_changes_nothing_but_a_removed_assessment_does(desk):
    stored = ROOT / "tests" / "released" / "stored" / "0.1"
    data = json.loads((stored / "site.json").read_bytes())
    first = desk.stored(encoded(data))
    second = desk.stored({"site.xlsx": (stored / "site.xlsx").read_bytes()}, revises=first["id"])
    assert desk.open_findings(second).keys() == desk.open_findings(first).keys()
    assert desk.get(second, "/changes").json()["entries"] == []
    gone = data["assessments"].pop()
    assert gone["id"] in desk.open_findings(revised(desk, second, data))[REMOVED]


def test_leaving_out_a_whole_file_is_a_finding_on_those_that_remain(desk):
    files = {f"{hole}.json": content(seed, {"hole/id": hole}) for seed, hole in enumerate("ABC", start=50)}
    first = desk.stored(files)
    del files["B.json"]
    second = desk.stored(files, revises=first["id"])
    assert all("B/T1" in desk.open_findings(second, part)[REMOVED] for part in (0, 1))


def test_waivers_and_checks_are_carried_forward_only_on_unchanged_evidence(desk):
    data = site_of(4, 6)
    for test in each_test(data):
        late(test)
    first = desk.stored(encoded(data))
    desk.settle(first)
    same, renamed, later, _ = each_test(data)
    same["remarks"], renamed["id"] = "More words", "T2a"
    later["drilled_at"] = later["drilled_at"].replace("T07", "T05")
    second = revised(desk, first, data)
    desk.decided(second, "waive", rule="start-delay", test="T4", reason="Anew")
    desk.decided(second, "withdraw", rule="start-delay", test="T4", reason="No longer")
    desk.on_page(second, "carry-forward", name="Reviewer B")
    review = desk.review(second)
    assert [each["test"] for each in review["waivers"]] == ["B-1/T1", "B-1/T2a"]
    assert len(review["checks"]) == len(desk.review(first)["checks"]) > 0
    carried = review["waivers"] + review["checks"]
    assert {(each["name"], each["origin"]["name"], each["origin"]["revision"]) for each in carried} == {
        ("Reviewer B", "Reviewer A", 1)
    }

    rescale(same)
    third = revised(desk, second, data)
    desk.on_page(third, "carry-forward")
    [waiver] = desk.review(third)["waivers"]
    assert (waiver["test"], waiver["origin"]["revision"], desk.review(third)["checks"]) == ("B-1/T2a", 1, [])


def carried_into(desk, earlier, data):
    """What is still open once all that can be has been carried forward."""
    later = revised(desk, earlier, data)
    desk.on_page(later, "carry-forward")
    return desk.open_findings(later).keys()


def test_values_that_were_taken_on_trust_are_not_carried_once_they_change(desk):
    data = site_of(2, 16)
    for test in each_test(data):
        del test["readings"]
    first = desk.stored(encoded(data))
    desk.settle(first)
    each_test(data)[1]["reported"]["yield_pressure_mpa"] *= 1.1
    still_open = carried_into(desk, first, data)
    assert ("yield-pressure", "B-1/T2") in still_open and {test for _, test in still_open} == {"B-1/T2"}


def test_a_waiver_on_an_assessment_is_not_carried_to_other_inputs(desk):
    data = site_of(1, 17)
    data["assessments"] = [{"id": "Jack", "kind": "jack-anisotropy", "reported": {"e1_mpa": 1000}}]
    first = desk.stored(encoded(data))
    gaps = desk.open_findings(first).keys()
    desk.settle(first)
    assert gaps and not carried_into(desk, first, data)
    data["assessments"][0]["reported"]["e1_mpa"] = 2000
    assert carried_into(desk, first, data) == gaps


def test_findings_on_the_input_and_the_record_show_and_are_carried(desk):
    def files(remarks):
        data = changed(site_of(1, 18), {"probe/capacity_mpa": 300, "test/reported": {}, "test/remarks": remarks})
        return {"site.json": encoded(data)}

    def book(extra=()):
        opened, stream = load_workbook(ROOT / "tests" / "released" / "stored" / "0.1" / "site.xlsx"), io.BytesIO()
        sheet = opened.create_sheet("T9")
        for row in (LOGGER_HEADER, *logger_rows(), *extra):
            sheet.append(row)
        opened.save(stream)
        return {"site.xlsx": stream.getvalue()}

    for before, after, rules in (
        (files("One"), files("Two"), {"values-checked", "record-consistent", "record-usual"}),
        (same := book(), same, {"input-read"}),
    ):
        first = desk.stored(before)
        assert rules <= set(re.findall(r'data-rule="(.*?)"', desk.screen(first)))
        desk.settle(first)
        second = desk.stored(after, revises=first["id"])
        desk.on_page(second, "carry-forward")
        assert rules - {"record-usual"} <= {each["rule"] for each in desk.review(second)["waivers"]}
        desk.decided(second, "sign-off", outcome="accepted")
    third = desk.stored(book(extra=logger_rows()[:1]), revises=second["id"])
    desk.on_page(third, "carry-forward")
    assert "input-read" not in {each["rule"] for each in desk.review(third)["waivers"]}


def test_a_waiver_is_carried_past_a_revision_that_left_it_alone_but_not_one_that_withdrew_it(desk):
    data = site_of(2, 13)
    for test in each_test(data):
        late(test)
    first = desk.stored(encoded(data))
    desk.settle(first)
    second = revised(desk, first, data)
    for kind in ("waive", "withdraw"):
        desk.decided(second, kind, rule="start-delay", test="T2", reason="Second thoughts")
    third = revised(desk, second, data)
    assert [desk.on_page(third, "carry-forward").status_code for _ in range(2)] == [303, 303]
    assert [each["test"] for each in desk.get(third, "/decisions").json() if each["kind"] == "waive"] == ["B-1/T1"]


def test_a_reviewers_own_finding_outlasts_a_revision_and_its_tests_renaming(desk):
    data = site_of(1, 7)
    first = desk.stored(encoded(data))
    desk.decided(first, "raise", test="T1", reason="Too smooth")
    assert [*desk.open_findings(revised(desk, first, data))] == [("reviewer-1", "B-1/T1")]
    assert desk.listed()[0]["verdict"] == "nonconforming"
    each_test(data)[0]["id"] = "X"
    assert desk.open_findings(revised(desk, first, data))["reviewer-1", ""].startswith("B-1/T1: Too smooth")


def log_of(data):
    readings = each_test(data)[0]["readings"]
    rows = zip(readings["time_s"], readings["pressure_mpa"], *readings["arms_mm"], strict=True)
    return {"log.csv": table([LOGGER_HEADER, *rows]).encode()}


def rule_set_offered(desk, stored):
    return re.findall(r"<option selected>(.*?)<", desk.client.get(f"/submissions/{stored['id']}").text)


@pytest.mark.parametrize("as_revision", [False, True])
def test_a_logger_file_and_later_its_record_are_no_copy_but_a_copy_links_to_its_original(desk, as_revision):
    data = site_of(1, 8 + as_revision)
    logged = desk.stored(log_of(data), probe_diameter_mm=70)
    recorded = desk.stored(encoded(data), **{"revises": logged["id"]} if as_revision else {})
    assert desk.open_findings(recorded) == {}
    data["boreholes"][0]["id"] = "B-9"
    copied = desk.stored(encoded(data))
    assert [*desk.open_findings(copied)] == [("duplicate-curve", "B-9/T1")]
    [link] = re.findall(r'href="(/submissions/\w+\?test=[^"]+)"', desk.client.get(f"/submissions/{copied['id']}").text)
    assert recorded["id"] in link and 'data-position="0" data-reviewer' in desk.client.get(link).text
    again = desk.stored({"other.csv": log_of(data)["log.csv"]}, probe_diameter_mm=70)
    assert ("duplicate-curve", "other/T1") in desk.open_findings(again)


def test_a_revision_is_offered_only_a_rule_set_that_somebody_chose(desk):
    implied = desk.stored(log_of(site_of(1, 10)), probe_diameter_mm=70)
    assert implied["submissions"][0]["rules"] == "values-only" and rule_set_offered(desk, implied) == []
    assert rule_set_offered(desk, desk.stored(content(11), rules="values-only")) == ["values-only"]


def test_a_revision_that_names_weaker_rules_for_itself_is_a_finding(desk):
    first = desk.stored(content(12, SHORT))
    weaker = content(12, SHORT).replace(b'"jgs-rock"', b'"values-only"')
    assert [*desk.open_findings(desk.stored(weaker, revises=first["id"]))] == [("rules-weakened", "")]
    assert desk.open_findings(desk.stored(weaker, revises=first["id"], rules="values-only")) == {}
