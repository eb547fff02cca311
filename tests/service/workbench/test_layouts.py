"""Sheets as they were read, corrections to that, and layouts that are remembered."""

import time

import pytest

from tests.support.contractors_job import ROCK_TESTS, caliper_sheet, job_workbook, workbook_of
from tests.support.field_sheets import HEADER, pdf
from tests.support.workbench import OpenJob, finished_job

READINGS = [f"{n},{n * 300},{2 + n * n / 900:.3f}" for n in range(1, 15)]
PLACED = [
    {"number": 2, "role": "pressure", "unit": "kPa", "heading": "Kanal 2"},
    {"number": 3, "role": "radial", "unit": "mm", "heading": "Kanal 3"},
]


def log(*above):
    return "\n".join([*above, *READINGS]).encode()


def view(job, file, **query):
    return job.get("sheet", file=file, **query).raise_for_status().json()


def test_a_sheet_is_shown_with_its_header_and_each_columns_role_and_unit(desk):
    shown = view(OpenJob.begin(desk, {"a.xlsx": job_workbook()}), "a.xlsx", name="B-1 14.5m")
    assert [row["number"] for row in shown["rows"] if row["kind"] == "header"] == [7, 8]
    columns = [(each["role"], each["unit"], each["seconds"], each["use"]) for each in shown["columns"]]
    assert columns[2:5] == [
        ("pressure", "MPa", None, "readings"),
        *(("inner_radius", "mm", s, "readings") for s in (0, 30)),
    ]


def test_a_correction_reads_the_sheets_like_it_and_the_next_jobs_but_no_other(desk):
    header = "Kanal 1,Kanal 2,Kanal 3"
    job = OpenJob.begin(desk, {"a.csv": log(header), "b.csv": log("Site B", header), "c.csv": log(header, "-,bar,mm")})
    assert len(job.tasks("fault")["unread"]["instances"]) == 3 and not job.rows("tests")
    job.correct("a.csv", {"header_row": 1, "placed": PLACED})
    views = [view(job, name) for name in ("a.csv", "b.csv", "c.csv")]
    assert [(each["readings"], each["remembered"]) for each in views] == [(14, False), (14, True), (0, False)]
    later = OpenJob.begin(desk, {"d.csv": log("Site D", "Rig 2", header)})
    assert view(later, "d.csv")["correction"]["header_row"] == 3 and len(later.rows("tests")) == 1
    job.correct("a.csv", {})
    assert not job.rows("tests") and not OpenJob.begin(desk, {"e.csv": log(header)}).rows("tests")


def test_a_table_without_a_header_reaches_the_report(desk):
    job = OpenJob.begin(desk, {"a.csv": log()})
    job.correct("a.csv", {"placed": [each | {"heading": None} for each in PLACED]})
    [(key, row)] = job.rows("tests").items()
    job.type("tests", key, {"hole": "B-1"})
    job.type("probes", row["probe"], {"diameter_mm": "70"})
    assert view(job, "a.csv")["readings"] == 14 and "(kPa)" in job.get("report", format="html").raise_for_status().text


def test_tests_that_stand_one_under_another_each_get_their_own_table(desk):
    stacked = [*caliper_sheet(ROCK_TESTS[0]), [], *caliper_sheet(ROCK_TESTS[2])]
    job = OpenJob.begin(desk, {"a.xlsx": workbook_of({"All": stacked})})
    for key in job.rows("tests"):  # so that no depth singles a table out
        job.type("tests", key, {"depth_m": "5"})
    soft, stiff = (float(each["young_modulus_mpa"]) for each in job.standing()["tests"].values())
    assert stiff / soft == pytest.approx(ROCK_TESTS[2].young_modulus / ROCK_TESTS[0].young_modulus, rel=0.15)
    assert view(job, "a.xlsx", name="All", table=2)["rows"][0]["number"] == len(caliper_sheet(ROCK_TESTS[0])) + 2


def test_a_page_whose_headings_are_not_known_is_shown_and_can_be_corrected(desk):
    names = ("Stufe", "Druck", "Weg")
    rows = [line.split(",") for line in READINGS]
    job = OpenJob.begin(
        desk, {"a.pdf": pdf(rows, ([(name, at, at) for at, name in enumerate(names)],)), "b.pdf": pdf()}
    )
    assert [each["heading"] for each in view(job, "a.pdf")["columns"]] == list(names)
    job.correct("a.pdf", {"placed": [each | {"heading": names[each["number"] - 1]} for each in PLACED]})
    assert (view(job, "a.pdf")["readings"], len(view(job, "b.pdf")["columns"])) == (14, len(HEADER[1]))


@pytest.mark.parametrize("name", ["a.xlsx", "a.pdf", "a.csv"])
def test_a_file_that_cannot_be_opened_is_named_and_holds_back_the_downloads(desk, name):
    job = OpenJob.begin(desk, {"good.xlsx": job_workbook(), name: b"\x00\x01 not a sheet"})
    [unread] = job.tasks("fault")["unread"]["instances"]
    assert unread["of"].startswith(name) and view(job, name)["faults"] and job.get("submission").status_code == 409


def test_a_slip_is_not_remembered_and_one_sheets_own_unit_does_not_spread(desk):
    files = dict.fromkeys(("a.csv", "b.csv", "c.csv"), log("Site", "Kanal 1,Kanal 2,Kanal 3"))
    job = OpenJob.begin(desk, files)
    job.correct("a.csv", {"header_row": 1})
    assert (
        view(job, "b.csv")["correction"] is None and "a.csv" not in desk.client.get("/prepare").text.split("layouts")[1]
    )
    job.correct("a.csv", {"placed": PLACED})
    job.correct("c.csv", {"placed": [PLACED[0] | {"unit": "bar"}, PLACED[1]]})
    assert [view(job, name)["columns"][1]["unit"] for name in files] == ["kPa", "kPa", "bar"]


def test_a_dropped_folders_litter_is_passed_over(desk):
    job = OpenJob.begin(desk, {"site/a.xlsx": job_workbook(), "site/~$a.xlsx": b"lock", "site/Thumbs.db": b"x"})
    assert job.post("cells", {}).json()["files"] == ["site/a.xlsx"] and job.get("submission").is_success


def test_correcting_an_upload_borrows_no_kept_probe_and_keeps_its_rule_set(desk):
    finished_job(desk)
    upload = desk.stored({"a.xlsx": job_workbook(ROCK_TESTS[:1], with_soil=False)}, rules="jgs-rock")
    job = OpenJob(desk, desk.client.post(f"/submissions/{upload['id']}/prepare").headers["location"])
    assert not any(row.get("results") for row in job.rows("calibrations").values())
    sent = job.post("send").json()
    while (answer := desk.get(sent)).status_code == 202:
        time.sleep(0.05)
    [revision] = answer.json()["submissions"]
    assert (revision["rules"], revision["path"]) == ("jgs-rock", "a.xlsx.json")
