"""The desk's API, from upload to signed decision."""

import hashlib
import json

import pytest

from pmtaudit.rules.loading import built_in_rules
from tests.support.desk import SHORT, WAIVER, content, encoded
from tests.support.field_sheets import pdf, standpipe_rows
from tests.support.helpers import audited, run, written
from tests.support.samples import LOGGER_HEADER, delivery, logger_rows, table
from tests.support.simulator import Site, record


def test_check_gives_the_command_lines_result_and_stores_nothing(desk, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    before = desk.client.get("/api/v1/submissions").json()
    written(tmp_path / "site.json", content(1, SHORT))
    assert desk.upload(content(1, SHORT), "check").json() == json.loads(
        run("check", "site.json", "--format", "json").stdout
    )
    assert desk.client.get("/api/v1/submissions").json() == before
    assert desk.client.get("/healthz").status_code == 200
    assert "/api/v1/submissions/{id}/decisions" in desk.client.get("/openapi.json").json()["paths"]


def test_folders_logger_files_and_rule_sets(desk):
    folder = desk.stored({f"成果/{name}": data for name, data in delivery().items()})
    logged = desk.stored({"log.csv": table([LOGGER_HEADER, *logger_rows()]).encode()}, probe_diameter_mm=70)
    assert all(each["submissions"][0]["tests"][0]["values"]["shear_modulus_mpa"] for each in (folder, logged))
    assert desk.stored(content(2, SHORT), rules="values-only")["verdict"] == "conforming"


def test_data_sheets_sent_together_are_each_a_part_but_beside_a_record_they_are_its_papers(desk):
    sheets = {"a.pdf": pdf(), "job/b.pdf": pdf(standpipe_rows(12))}
    stored = desk.stored(sheets)
    assert [(each["path"], len(each["tests"])) for each in stored["submissions"]] == [("a.pdf", 1), ("job/b.pdf", 1)]
    first, second = (desk.get(stored, "/tests/0/curve", part=part).json()["branches"] for part in (0, 1))
    assert first != second
    assert [each["path"] for each in desk.stored(sheets | {"site.json": content(20)})["submissions"]] == ["site.json"]


def test_an_unreadable_upload_is_kept_with_its_reason(desk):
    stored = desk.stored(b"{")
    assert (stored["verdict"], stored["submissions"][0]["errors"][0]["code"]) == ("unreadable", "truncated-json")
    assert desk.get(stored, "/report").status_code == 409
    assert desk.client.get(f"/submissions/{stored['id']}").status_code == 200
    assert desk.decide(stored, {"kind": "sign-off", "outcome": "accepted", "name": "A"}).status_code == 409


def test_the_exported_review_gives_ci_the_same_verdict(desk, tmp_path):
    stored = desk.stored(content(3, SHORT))
    assert desk.decide(stored, WAIVER).json()["at"]
    assert (desk.get(stored).json(), desk.get(stored, "/reviewed").json()["verdict"]) == (
        stored,
        "conforming-with-deviations",
    )
    review = written(tmp_path / "review.json", desk.get(stored, "/review").content)
    assert run("check", written(tmp_path / "a.json", content(3, SHORT)), "--review", review).exit_code == 0
    assert "Thin bed" in desk.get(stored, "/report", format="html").text


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"reason": " "}, 422),
        ({"reason": "－"}, 422),
        ({"reason": "未記入"}, 422),
        ({"name": None}, 422),
        ({"rule": "start-delay"}, 409),
        ({"test": "T9"}, 422),
        ({"kind": "withdraw"}, 409),
        ({"part": 1}, 404),
    ],
)
def test_a_decision_that_cannot_be_made_is_refused(desk, change, status):
    stored = desk.stored(content(4, SHORT))
    assert desk.decide(stored, WAIVER | change).status_code == status
    assert desk.get(stored, "/decisions").json() == []


def test_acceptance_needs_every_finding_and_check_settled_and_a_later_decision_reopens_it(desk):
    stored, accept = desk.stored(content(5, SHORT)), {"kind": "sign-off", "outcome": "accepted", "name": "A"}
    assert desk.decide(stored, accept).json()["code"] == "findings-open"
    desk.decide(stored, WAIVER)
    assert desk.decide(stored, accept).json()["code"] == "checks-open"
    for check in built_in_rules("jgs-rock").manual_checks:
        desk.decide(stored, {"kind": "check", "check": check.id, "name": "A"})
    assert desk.decide(stored, accept).status_code == 201
    assert desk.get(stored, "/review").json()["reviews"][0]["sign_off"]["outcome"] == "accepted"
    desk.decide(stored, WAIVER | {"kind": "withdraw"})
    assert "sign_off" not in desk.get(stored, "/review").json()["reviews"][0]
    assert desk.get(stored, "/reviewed").json()["verdict"] == "nonconforming"
    assert desk.get(stored, "/decisions").json()[0]["kind"] == "waive"


def test_a_revision_shows_what_was_mended_what_is_new_and_which_readings_changed(desk):
    first = desk.stored(content(6, SHORT))
    second = desk.stored(
        content(6, {"probe/medium": "gas", "test/readings/pressure_mpa/2": 0.011}), revises=first["id"]
    )
    changes = desk.get(second, "/changes").json()
    assert [[each["finding"]["rule"] for each in changes[kind]] for kind in ("mended", "new")] == [
        ["probe-slenderness"],
        ["probe-no-gas"],
    ]
    [series] = changes["readings"]
    assert (series["series"], series["changed"], series["examples"][0][::2]) == ("pressure_mpa", 1, [3, 0.011])


def test_a_chosen_range_gives_the_g_that_a_reported_range_is_checked_against(desk):
    stored = desk.stored(content(7))
    shear = desk.get(stored, "/tests/0/modulus", low_mpa=2, high_mpa=4.5).json()["shear_modulus_mpa"]
    data = content(7, {"G": {"kind": "initial-tangent", "shear_modulus_mpa": shear, "pressure_range_mpa": [2, 4.5]}})
    [claim] = [each for each in audited(data).tests[0].claims if each.kind == "initial-tangent"]
    assert claim.recomputed == pytest.approx(shear, rel=1e-3) and shear < 390  # the range goes past yield
    assert desk.get(stored, "/tests/0/modulus", low_mpa=50, high_mpa=60).status_code == 422
    assert desk.get(stored, "/tests/1/curve").status_code == 404
    zoomed = desk.get(stored, "/tests/0/curve", left=0, right=0.2, bottom=1, top=3).json()
    assert zoomed["x_limits"] == pytest.approx([0, 0.2], abs=0.05)


def test_a_file_comes_back_unchanged_and_only_as_a_download(desk):
    data = b"<script>alert(1)</script>"
    stored = desk.stored({"現場;a.html": data})
    answer = desk.get(stored, f"/files/{hashlib.sha256(data).hexdigest()}")
    assert answer.content == data and answer.headers["content-disposition"].startswith("attachment;")


@pytest.mark.parametrize("steps", [0, 16])
def test_each_branch_that_the_curve_offers_can_be_measured_by_itself(desk, steps):
    stored = desk.stored(encoded(record(Site().but(seed=8 + steps, steps=steps))))
    view, found = desk.get(stored, "/tests/0/curve").json(), {}
    for branch in view["branches"][1:]:
        wall = [pressure + view["water_pressure_mpa"] for _, pressure in branch["points"]]
        chosen = {"loop": branch["loop"], "unloading": branch["unloading"]}
        low, high = min(wall), (min(wall) + max(wall)) / 2
        answer = desk.get(stored, "/tests/0/modulus", low_mpa=low, high_mpa=high, **chosen)
        found[branch["label"]] = answer.json()["shear_modulus_mpa"]
    assert [*found] == ["Reloading of loop 1", "Unloading of loop 1", "Final unloading"]
    # The lower half of a loop is where reloading starts, stiffly, and where unloading ends.
    assert found["Reloading of loop 1"] > found["Unloading of loop 1"] > 500 and found["Final unloading"] > 400
