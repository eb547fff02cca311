"""Marks, adoptions and the designer's values, through the desk's API and through `--review`."""

import csv
import html
import io
import json
import re

import pytest
from openpyxl import load_workbook
from python_ags4 import AGS4

from pmtaudit import audit
from tests.support.desk import each_test, encoded, late, site_of
from tests.support.helpers import run, written

REASON = "Read from the field book"


def with_faults(seed):
    """T2's moduli are doubled, and T3 was late."""
    data = site_of(4, seed)
    data["project"]["name"] = f"Job {seed}"
    doubled = each_test(data)[1]["reported"]
    doubled["young_modulus_mpa"] *= 2
    doubled["moduli"][0]["shear_modulus_mpa"] *= 2
    late(each_test(data)[2])
    return data


def view_of(desk, stored, position):
    return desk.client.get(f"/submissions/{stored['id']}/tests/{position}/editor").raise_for_status().json()["view"]


def own_picks(view):
    moduli = [{name: each[name] for name in ("kind", "loop", "readings")} for each in view["program"]["slopes"]]
    return {"p0_mpa": view["program"]["p0_mpa"], "moduli": moduli}


def reading(desk, stored, position, picks, excluded=()):
    address = f"/submissions/{stored['id']}/tests/{position}/reading"
    return desk.client.post(address, json={"picks": picks, "excluded": excluded})


def reviewed(desk, stored):
    return desk.get(stored, "/reviewed").json()["submissions"][0]


def rows_of(data):
    return {row["test"]: row for row in csv.DictReader(io.StringIO(data.decode("utf-8-sig")))}


@pytest.fixture(scope="module")
def signed(desk):
    data = with_faults(1)
    stored = desk.stored(encoded(data))
    picks = own_picks(view_of(desk, stored, 1))
    desk.decided(stored, "mark", test="T1", mark=own_picks(view_of(desk, stored, 0))["moduli"][1], reason=REASON)
    desk.decided(stored, "adopt", test="T2", picks=picks, excluded=[{"readings": [30, 30]}], reason="=Their G is an E")
    desk.decided(stored, "adopt", test="T3", use=False, reason="The hole stood open too long")
    assert desk.open_findings(stored) == {}
    desk.settle(stored)
    desk.decided(stored, "sign-off", outcome="accepted")
    return stored, data, picks


def test_the_adopted_values_are_those_that_the_editor_showed_and_near_the_truth(desk, signed):
    stored, data, picks = signed
    shown = reading(desk, stored, 1, picks, [{"readings": [30, 30]}]).json()
    adopted = reviewed(desk, stored)["tests"][1]["adoption"]["values"]
    assert [each["shear_modulus_mpa"] for each in adopted["moduli"]] == [
        s["shear_modulus_mpa"] for s in shown["slopes"]
    ]
    assert adopted["young_modulus_mpa"] == shown["young_modulus_mpa"]
    stated = each_test(data)[1]["reported"]["moduli"][0]["shear_modulus_mpa"]
    assert adopted["shear_modulus_mpa"] == pytest.approx(stated / 2, rel=0.02)


def test_the_review_file_gives_the_same_result_and_values_on_the_command_line(desk, signed, tmp_path):
    stored, data, _ = signed
    site, review = written(tmp_path / "site.json", encoded(data)), tmp_path / "review.json"
    review.write_bytes(desk.get(stored, "/review").content)
    result = json.loads(audit(site, review=review).to_json().replace(site.as_posix(), "site.json"))
    assert result["notices"] == [] and result["submissions"][0] == reviewed(desk, stored)
    assert run("values", site, "--review", review, "-o", tmp_path / "values.csv").exit_code == 0
    from_file = rows_of((tmp_path / "values.csv").read_bytes().replace(site.as_posix().encode(), b"site.json"))
    assert from_file == rows_of(desk.get(stored, "/values").content)


def test_each_format_of_the_values_says_whose_they_are_and_who_signed(desk, signed, tmp_path):
    stored, data, _ = signed
    rows = rows_of(desk.get(stored, "/values").content)
    told = [(row["use"], row["source"], row["signature"], row["signed_by"]) for row in rows.values()]
    uses = [("yes", "contractor"), ("yes", "reviewer"), ("no", "reviewer"), ("yes", "contractor")]
    assert told == [(*each, "accepted", "Reviewer A") for each in uses]
    assert rows["T3"]["shear_modulus_mpa"] == "" and "stood open" in rows["T3"]["remarks"]
    assert float(rows["T4"]["young_modulus_mpa"]) == each_test(data)[3]["reported"]["young_modulus_mpa"]

    sheet = load_workbook(io.BytesIO(desk.get(stored, "/values", format="xlsx", lang="ja").content)).active
    assert [cell.value for cell in sheet["D"]] == ["採否", "採用", "採用", "不採用", "採用"]
    assert sheet["F3"].value == float(rows["T2"]["shear_modulus_mpa"])

    ags = written(tmp_path / "values.ags", desk.get(stored, "/values", format="ags").content)
    assert not [rule for rule in AGS4.check_file(ags) if rule.startswith("AGS Format Rule")]
    tests = AGS4.AGS4_to_dataframe(ags)[0]["PMTG"].iloc[2:]
    assert list(tests["PMTG_USE"]) == [use for use, _ in uses]
    assert set(tests["PMTG_HASH"]) == {rows["T1"]["sha256"]} and "Left out: no. 30" in tests["PMTG_REM"].iloc[1]
    assert float(tests["PMTG_GI"].iloc[1]) == pytest.approx(float(rows["T2"]["shear_modulus_mpa"]), rel=1e-3)


def test_the_report_gives_the_reasons_and_no_longer_accuses(desk, signed):
    stored = signed[0]
    report = html.unescape(desk.get(stored, "/report", format="html").text)
    assert all(each in report for each in (REASON, "=Their G is an E", "stood open", "Not to be used: B-1/T3"))
    assert (
        "Excluded by the reviewer: no. 30" in report
        and "by the contractor" not in report
        and "<sub>" not in re.sub(r"<table.*?</table>", "", report, flags=re.S)
    )
    assert "apart (limit" not in report and 'class="mark fail"' not in report
    adopted = reviewed(desk, stored)["tests"][1]["adoption"]["values"]["shear_modulus_mpa"]
    assert f">{adopted:.4g}<" in report


def test_a_mark_judges_the_claim_at_its_place_and_can_be_taken_back(desk):
    data = site_of(1, 2)
    first_loading = each_test(data)[0]["reported"]["moduli"][0]
    view = view_of(desk, desk.stored(encoded(data)), 0)
    late_stretch = {"kind": "initial-tangent", "readings": view["first_loading"][-3::2]}
    stored = desk.stored(encoded(data))
    assert desk.open_findings(stored) == {}
    desk.decided(stored, "mark", test="T1", mark=late_stretch, reason=REASON)
    [claim] = [each for each in reviewed(desk, stored)["tests"][0]["claims"] if each["kind"] == "initial-tangent"]
    assert (claim["status"], claim["place"]["located_by"]) == ("contradicted", "mark")
    assert claim["recomputed"] < 0.7 * first_loading["shear_modulus_mpa"]
    assert desk.listed()[0]["verdict"] == "nonconforming"
    desk.decided(stored, "unmark", test="T1", mark=late_stretch, reason="The wrong stretch")
    assert desk.open_findings(stored) == {} and desk.review(stored)["marks"] == []


def test_an_adoption_settles_only_findings_on_values_and_taking_it_back_opens_them_again(desk):
    data = with_faults(3)
    late(each_test(data)[1])
    stored = desk.stored(encoded(data))
    before = desk.open_findings(stored)
    desk.decided(stored, "adopt", test="T2", picks=own_picks(view_of(desk, stored, 1)), reason=REASON)
    settled = before.keys() - desk.open_findings(stored).keys()
    assert ("modulus-arithmetic", "B-1/T2") in settled
    assert [rule for rule, test in desk.open_findings(stored) if test == "B-1/T2"] == ["start-delay"]
    assert rows_of(desk.get(stored, "/values").content)["T2"]["use"] == "open"
    assert desk.refusal(stored, "withdraw", rule="modulus-arithmetic", test="T2", reason="No") == (
        409,
        "cannot-withdraw",
    )
    desk.decided(stored, "unadopt", test="T2", reason="Ask them instead")
    assert desk.open_findings(stored) == before and reviewed(desk, stored)["tests"][1]["adoption"] is None


LOOP = {"kind": "unload-reload", "loop": 1, "readings": [60, 70]}
BEYOND = {"kind": "initial-tangent", "readings": [5, 9000]}


@pytest.mark.parametrize(
    ("kind", "fields", "refusal"),
    [
        ("mark", {"mark": LOOP, "reason": None}, (422, "reason-needed")),
        ("mark", {}, (422, "mark-needed")),
        ("mark", {"mark": LOOP | {"loop": 7}}, (422, "mark-unused")),
        ("mark", {"mark": LOOP, "test": "T9"}, (422, "unknown-test")),
        ("unmark", {"mark": LOOP}, (409, "nothing-to-take-back")),
        ("adopt", {"use": False, "reason": "-"}, (422, "no-reason")),
        ("adopt", {}, (422, "adoption-not-computed")),
        ("adopt", {"picks": {"moduli": [BEYOND]}}, (422, "adoption-not-computed")),
        ("adopt", {"picks": {"p0_mpa": 3, "yield_pressure_mpa": 1}}, (422, "adoption-not-computed")),
        (
            "adopt",
            {"picks": {"moduli": [{"kind": "initial-tangent", "shear_modulus_mpa": 900}]}},
            (422, "adoption-not-computed"),
        ),
        ("unadopt", {}, (409, "nothing-to-take-back")),
    ],
)
def test_what_would_settle_nothing_is_refused_and_not_stored(desk, kind, fields, refusal):
    stored = desk.stored(encoded(site_of(1, 4)))
    assert desk.refusal(stored, kind, **{"test": "T1", "reason": REASON} | fields) == refusal
    assert desk.get(stored, "/decisions").json() == []


def test_a_place_that_gives_nothing_is_explained_while_it_is_dragged(desk, signed):
    stored = signed[0]
    answer = reading(desk, stored, 0, {"moduli": [BEYOND]}).json()
    assert answer["fault"] and answer["slopes"][0]["shear_modulus_mpa"] is None
    assert reading(desk, stored, 0, {}, [{"arm": 9}]).status_code == 422
    assert (
        reading(
            desk, stored, 0, {"moduli": [LOOP]}, [{"readings": [1, len(view_of(desk, stored, 0)["wall_mpa"])]}]
        ).status_code
        < 500
    )


def test_a_revision_starts_without_them_and_the_old_values_are_no_longer_for_use(desk):
    data = with_faults(5)
    first = desk.stored(encoded(data))
    desk.decided(first, "adopt", test="T3", use=False, reason=REASON)
    second = desk.stored(encoded(data), revises=first["id"])
    assert desk.review(second)["adoptions"] == []
    assert {row["use"] for row in rows_of(desk.get(first, "/values").content).values()} == {"open", "no"}
    assert desk.refusal(first, "unadopt", test="T3", reason=REASON) == (409, "superseded")
