"""What a job makes of cells, picks and calibrations, and what it hands over."""

import io
import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from pmtaudit.service.workbench.pasted_results import pasted_results
from tests.support.contractors_job import ROCK_TESTS, caliper_sheet, job_workbook, pasted, workbook_of
from tests.support.desk import serving
from tests.support.workbench import JSON, OpenJob, finished_job

RECORD = "pmtaudit-record.json"
HOLDING_UP = ("fault", "blank", "fail", "unknown")


def reported(job, at=0):
    return json.loads(job.submission()[RECORD])["boreholes"][0]["tests"][at]["reported"]


def picks_of(job, key):
    opened = job.get(f"tests/{key}/editor").raise_for_status().json()
    return opened["places"], len(opened["view"]["wall_mpa"])


def save_picks(job, key, places, readings):
    job.post("cells", {"picks": {key: {"places": places, "readings": readings}}}).raise_for_status()


def test_the_titles_fill_the_table_and_tests_with_like_constants_share_a_probe(desk):
    job = OpenJob.begin(desk, {"sheets.xlsx": job_workbook()})
    tests, probes = list(job.rows("tests").values()), job.rows("probes")
    wanted = {"hole": "B-1", "id": "T2", "depth_m": "14.5", "started_at": "2026-10-06 10:20", "ground.quality": "CM"}
    assert tests[1].items() >= wanted.items() and job.rows("project")["project"]["project.tester"] == "試験者A"
    assert [probes[test["probe"]]["diameter_mm"] for test in tests] == ["70"] * 4 + ["80"] and len(probes) == 2


def test_the_submission_has_the_sheets_unchanged_and_the_verdict_that_was_shown(desk):
    job = finished_job(desk)
    files, shown = job.submission(), job.standing()
    assert set(files) == {RECORD, "sheets.xlsx"} and shown["verdict"] == "conforming-with-deviations"
    assert files["sheets.xlsx"] == job.files["sheets.xlsx"]
    [audited] = desk.upload({"job.zip": job.get("submission").content}, "check").json()["submissions"]
    assert [test["verdict"] for test in audited["tests"]] == [each["verdict"] for each in shown["tests"].values()]
    assert audited["sha256"] in job.get("report", format="html").text
    first, second = (job.post("send").json()["id"] for _ in range(2))
    assert desk.client.get(f"/submissions/{second}").is_success and first != second
    while (changes := desk.get({"id": second}, "/changes")).status_code == 409:  # until both are audited
        time.sleep(0.05)
    assert first in changes.raise_for_status().text
    assert desk.get({"id": second}).json()["submissions"][0]["sha256"] == audited["sha256"]


def test_the_report_has_the_logo_and_does_not_quote_the_sheets_titles_back(desk):
    job, picture = finished_job(desk, ROCK_TESTS[:1]), io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(picture, "PNG")
    job.add({"ロゴ.png": picture.getvalue(), "unused.png": picture.getvalue()}).raise_for_status()
    job.type("project", "project", {"project.logo": "ロゴ.png"})
    report = job.get("report", format="html").text
    assert "data:image/jpeg" in report and set(job.submission()) == {RECORD, "sheets.xlsx", "ロゴ.png"}
    assert "were not audited" in str(job.tasks("note")) and "were not audited" not in report


def test_every_blank_that_is_asked_for_is_an_empty_cell_and_every_open_finding_leads_somewhere(desk):
    job = OpenJob.begin(desk, {"sheets.xlsx": job_workbook()})
    tasks = job.tasks(*HOLDING_UP).values()
    rows = {table: job.rows(table) for table in ("tests", "holes", "probes", "calibrations")}
    blanks = [each["lead"]["cell"] for task in tasks if task["kind"] == "blank" for each in task["instances"]]
    assert len(blanks) > 50 and not [cell for cell in blanks if rows[cell["table"]][cell["row"]].get(cell["field"])]
    assert all(each["lead"] for task in tasks for each in task["instances"])


def test_the_spacing_of_tests_asks_for_the_length_of_the_neighbours_probe(desk):
    job = finished_job(desk, ROCK_TESTS[3:], with_soil=True)
    [task] = job.tasks(*HOLDING_UP).values()
    cell = task["instances"][0]["lead"]["cell"]
    assert (job.rows("probes")[cell["row"]]["diameter_mm"], cell["field"]) == ("80", "length_mm")


@pytest.mark.parametrize(
    ("field", "text", "said"),
    [
        ("depth_m", "deep", "deep"),
        ("ground.rqd_percent", "120", "100"),
        ("design_pressure_mpa", "3 cm", "cm"),
        ("id", "T2", "already taken"),
        ("hole", " ", "needs a name"),
        ("probe", "gone", "Choose the probe"),
        ("photos", "../core.png", "No picture"),
    ],
)
def test_a_faulty_cell_is_kept_and_named_and_holds_back_the_downloads(desk, field, text, said):
    job = finished_job(desk)
    key = next(iter(job.rows("tests")))
    job.type("tests", key, {field: text})
    [task] = job.tasks("fault").values()
    assert said in task["instances"][0]["message"] and task["instances"][0]["lead"]["cell"]["field"] == field
    assert job.rows("tests")[key][field] == text and job.standing()["verdict"] == "incomplete"
    assert {job.get("report").status_code, job.get("submission").status_code, job.post("send").status_code} == {409}


def test_a_cell_that_only_the_readings_refute_does_not_stop_the_audit(desk):
    job = finished_job(desk, with_soil=True)
    job.type("tests", list(job.rows("tests"))[-1], {"readings.step_period_s": "30"})
    [task] = job.tasks("fault").values()
    assert task["instances"][0]["lead"]["cell"]["field"] == "readings.step_period_s" and job.tasks("declared")


def test_a_declaration_covers_every_test_or_the_one_that_it_names(desk):
    job = finished_job(desk)
    job.type("deviations", "r1", {"test": next(iter(job.rows("tests")))})
    [task] = job.tasks("fail").values()
    assert (task["declarable"], [each["of"] for each in task["instances"]]) == ("step-hold", ["B-1/T2"])


def test_a_pick_stays_while_the_programs_values_follow_the_calibrations(desk):
    job = finished_job(desk)
    key, row = next(iter(job.rows("tests").items()))
    places, count = picks_of(job, key)
    first, loop = places["picks"]["moduli"]
    places["picks"] |= {"moduli": [first], "yield_pressure_mpa": 2.5, "automatic": ["p0_mpa"]}
    save_picks(job, key, places, count)
    before = reported(job)
    assert (before["yield_pressure_mpa"], len(before["moduli"]), loop["loop"]) == (2.5, 1, 1)
    assert "yield_pressure_mpa" not in before["automatic"] and "young_modulus_mpa" in before["automatic"]
    scaled = pasted(("Applied (MPa)", "Shown (MPa)"), (0, 0), (11, 10), (22, 20))
    job.type("calibrations", job.calibration(row["probe"], "pressure-gauge"), {"results": scaled})
    after = reported(job)
    assert after["yield_pressure_mpa"] == 2.5
    assert after["young_modulus_mpa"] == pytest.approx(1.1 * before["young_modulus_mpa"], rel=0.02)


def test_exclusions_reach_the_record_and_picks_on_other_readings_are_not_used(desk):
    job = finished_job(desk)
    key = next(iter(job.rows("tests")))
    places, count = picks_of(job, key)
    save_picks(job, key, places | {"excluded": [{"readings": [17, 20], "reason": "Pump slipped"}]}, count)
    test = json.loads(job.submission()[RECORD])["boreholes"][0]["tests"][0]
    assert test["readings"]["excluded"] == [{"readings": [17, 20], "reason": "Pump slipped"}]
    sheets = {f"{each.hole} {each.depth}m": caliper_sheet(each)[:-1] for each in ROCK_TESTS[:2]}
    job.add({"sheets.xlsx": workbook_of(sheets)}).raise_for_status()
    assert list(job.tasks("fault")) == ["stale"] and job.get(f"tests/{key}/editor").json()["is_stale"]


def test_a_modulus_that_the_sheet_states_is_audited_and_never_written_over(desk):
    for share, verdict in ((1.0, "conforming-with-deviations"), (1.5, "nonconforming")):
        job, test = finished_job(desk, ROCK_TESTS[:1]), ROCK_TESTS[0]
        sheet = [*caliper_sheet(test), [], ["変形係数 E", f"{share * test.young_modulus:.0f} MPa"]]
        job.add({"sheets.xlsx": workbook_of({"B-1 8.5m": sheet})}).raise_for_status()
        assert job.standing()["verdict"] == verdict and "young_modulus_mpa" not in reported(job)
    [task] = (task for task in job.tasks("fail").values() if "written on the sheet" in task["action"])
    assert task["instances"][0]["lead"]["sheet"]["name"] == "B-1 8.5m"


def test_a_sheets_modulus_is_not_accused_before_the_calibrations_are_in(desk):
    test = ROCK_TESTS[2]
    sheet = [*caliper_sheet(test), [], ["変形係数 E", f"{test.young_modulus:.0f} MPa"]]
    job = OpenJob.begin(desk, {"sheets.xlsx": workbook_of({"A": sheet})})
    assert [task["declarable"] for task in job.tasks("fail").values()] == ["step-hold"]


@pytest.mark.parametrize(("loop_share", "verdict"), [(1.0, "conforming-with-deviations"), (1.5, "nonconforming")])
def test_a_rock_sheets_two_moduli_are_first_loadings_and_the_loops(desk, loop_share, verdict):
    job, test = finished_job(desk, ROCK_TESTS[:1]), ROCK_TESTS[0]
    stated = ["変形係数 D (MN/m2)", test.young_modulus, "弾性係数 E (MN/m2)", loop_share * 2.6 * test.ground.loop_shear]
    job.add({"sheets.xlsx": workbook_of({"B-1 8.5m": [*caliper_sheet(test), [], stated]})}).raise_for_status()
    assert job.standing()["verdict"] == verdict


def test_a_hold_that_is_read_once_is_settled_by_its_time_on_the_sheet(desk):
    job = finished_job(desk, ROCK_TESTS[:1])
    sheet = caliper_sheet(ROCK_TESTS[0])
    rows = [*sheet[:6], ["段階", "時刻", "圧力 (MPa)", "内半径 (mm)"], *([*row[:3], row[-1]] for row in sheet[8:])]
    job.add({"sheets.xlsx": workbook_of({"B-1 8.5m": rows})}).raise_for_status()
    job.type("tests", next(iter(job.rows("tests"))), {"loading.control": "pressure", "loading.pattern": "stepped"})
    [task] = job.tasks(*HOLDING_UP).values()
    assert "At (s)" in task["action"] and task["instances"][0]["lead"]["sheet"]
    job.correct("sheets.xlsx", {"placed": [{"number": 4, "role": "inner_radius", "seconds": 60}]}, "B-1 8.5m")
    assert job.standing()["verdict"] == "conforming"


def test_a_calibration_by_level_asks_for_the_constants_that_it_needs(desk):
    job = OpenJob.begin(desk, {"sheets.xlsx": job_workbook(())})
    [probe] = job.rows("probes")
    results = pasted(("圧力 (kPa)", "スタンドパイプ読み (cm)"), (0, 3), (500, 3.2), (1000, 3.4))
    job.type("calibrations", job.calibration(probe, "compliance"), {"results": results})
    asked = [task["instances"][0]["lead"]["cell"]["field"] for task in job.tasks("fault").values()]
    assert asked == ["standpipe_area_cm2", "first_level_cm"]


def test_a_sheet_that_names_its_probe_finds_the_kept_one(desk):
    probe = next(iter(finished_job(desk).rows("tests").values()))["probe"]
    titles = [["孔番", "B-3", "プローブNo.", "E-1", "試験機", "別の書き方"]]
    jobs = [
        OpenJob.begin(desk, {"a.xlsx": workbook_of({"A": [*own, *caliper_sheet(ROCK_TESTS[0])[5:]]})})
        for own in (titles, [["孔番", "B-3", "プローブNo.", "E-2", "試験機", "新型"]])
    ]
    assert list(jobs[0].rows("probes")) == [probe]
    assert [(each["id"], each["model"]) for each in jobs[1].rows("probes").values()] == [("E-2", "新型")]


def test_a_file_that_is_replaced_or_comes_back_keeps_what_was_typed_but_not_its_old_titles(desk):
    job = finished_job(desk, ROCK_TESTS[:1])
    [key] = job.rows("tests")
    job.type("tests", key, {"ground.rock_type": "Typed"})
    assert desk.client.delete(f"{job.here}/files", params={"name": "sheets.xlsx"}).is_success and not job.rows("tests")
    job.add({"sheets.xlsx": workbook_of({"B-1 8.5m": caliper_sheet(ROCK_TESTS[1])})}).raise_for_status()
    assert job.rows("tests")[key].items() >= {"ground.rock_type": "Typed", "depth_m": "14.5"}.items()


def test_a_kept_probe_is_a_copy_and_an_older_job_does_not_change_it(database):
    with serving(database) as desk:
        old = finished_job(desk)
        probe = next(iter(old.rows("tests").values()))["probe"]
        new = OpenJob.begin(desk, {"sheets.xlsx": job_workbook()})
        new.type("calibrations", new.calibration(probe, "membrane"), {"at": "2026/10/1"})
        old.type("probes", probe, {"model": "Retyped in the old job"})
        third = OpenJob.begin(desk, {"sheets.xlsx": job_workbook()})
        dates = [job.rows("calibrations")[job.calibration(probe, "membrane")]["at"] for job in (old, third)]
        assert dates == ["2026/9/28", "2026/10/1"] and third.rows("probes")[probe]["model"] == "模擬エラストメータ"


def test_two_windows_lose_none_of_each_others_cells(database):
    with serving(database) as desk, ThreadPoolExecutor(4) as windows:
        job = OpenJob.begin(desk, {"sheets.xlsx": job_workbook(ROCK_TESTS[:1], with_soil=False)})
        list(windows.map(lambda n: job.type("deviations", f"r{n}", {"reason": str(n)}), range(24)))
        assert len(job.rows("deviations")) == 24
        assert job.post("delete").status_code == 303 and job.get("standing").status_code == 404


def test_the_desks_guards_and_limits_cover_the_workbench(tmp_path):
    sheet = job_workbook(ROCK_TESTS[:1], with_soil=False)
    with serving(tmp_path / "desk.db", "--upload-megabytes", f"{1.6 * len(sheet) / 1e6}") as desk:
        job = OpenJob.begin(desk, {"a.xlsx": sheet})
        answers = {
            "too-large": job.add({"b.xlsx": sheet}),
            "bad-name": job.add({"../b.csv": b"1"}),
            "not-a-field-sheet": job.add({"b.exe": b"1"}),
            "names-alike": job.add({"A.xlsx": b"1"}),
            "bad-request": job.post("cells", {"edits": [{"table": "tests", "row": "x", "field": "id"}]}),
            "other-origin": desk.client.post(f"{job.here}/delete", headers=JSON | {"Origin": "http://localhost:1"}),
        }
        assert {code: answer.json()["code"] for code, answer in answers.items()} == {code: code for code in answers}
        job.type("project", "project", {"project.name": "<script>x</script>\u0000"})
        assert "<script>x" not in desk.client.get("/prepare").text and len(job.rows("tests")) == 1


@pytest.mark.parametrize(
    ("text", "kind", "chosen", "wanted"),
    [
        ("Shown (kPa)\tApplied (kPa)\n0\t0\n990\t1000", "pressure-gauge", ("", ""), {"applied": 1, "shown": 0.99}),
        ("誤差\t基準値\t指示値\n0\t0\t0\n1\t2\t3", "pressure-gauge", ("MPa", ""), {"applied": 2, "shown": 3}),
        ("0\t0\n10\t9.9", "pressure-gauge", ("bar", ""), {"applied": 1, "shown": 0.99}),
        ("No\tV (cc)\tP (kPa)\n1\t0\t0\n2\t50\t30", "membrane", ("", ""), {"pressure_mpa": 0.03, "volume_cm3": 50}),
        ("圧力\t直径変化\nMPa\tcm\n0\t0\n2\t0.4", "compliance", ("", ""), {"pressure_mpa": 2, "radial_mm": 2}),
        ("0\t1.5\n40\t9", "membrane", ("kPa", "level_cm"), {"pressure_mpa": 0.04, "level_cm": 9}),
        ("0\t0\n10\t9.9", "pressure-gauge", ("", ""), "results-need-unit"),
        ("0\t1.5\n40\t9", "membrane", ("kPa", ""), "results-need-reading"),
        ("0\t0\t0\n1\t2\t3", "membrane", ("MPa", "radial_mm"), "results-not-two-columns"),
        ("0\t0\n1\t\n2\t2", "pressure-gauge", ("MPa", ""), "results-have-gap"),
        ("0\t0\n1\t1\n2\ttwo", "pressure-gauge", ("MPa", ""), "not-a-number"),
    ],
)
def test_pasted_results_are_converted_by_their_units_and_no_unit_is_guessed(text, kind, chosen, wanted):
    found = pasted_results(text, kind, *chosen)
    assert (found.code if isinstance(wanted, str) else {each.name: each.values[-1] for each in found}) == wanted
