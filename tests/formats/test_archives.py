"""Searching an archive of jobs, most of which hold no pressuremeter test."""

from pathlib import Path

import pytest

from pmtaudit import audit
from pmtaudit.formats.delivery_files import names_a_pressuremeter
from tests.support.field_sheets import index
from tests.support.helpers import audited, finding, read, written
from tests.support.samples import ags4, delivery, log, quoted, sheet, zipped

OTHER_JOB = {"DATA/BED0001.XML": log(entries=()).encode(), "TEST/GRNDTST.XML": index(("TS1.PDF", "", "A1202"))}


def archive(folder, **jobs):
    for job, files in jobs.items():
        for name, data in files.items():
            written(folder / job / name, data)
    return audit(folder)


def test_jobs_and_files_without_a_test_are_counted_and_not_refused(tmp_path):
    loose = {
        "a.ags": quoted([["GROUP", "LOCA"]]),
        "b.ags": ags4(),
        "c.zip": zipped(OTHER_JOB),
        "d.xml": log(),
        "e.xml": log(()),
    }
    result = archive(tmp_path / "test", one=delivery(), two=OTHER_JOB, three=OTHER_JOB, loose=loose)
    assert [each.path.rpartition("/")[2] for each in result.submissions] == ["b.ags", "d.xml", "one"]
    [notice] = result.notices
    assert notice.code == "passed-over" and notice.message.startswith("5 ")


def test_a_search_that_finds_nothing_is_no_pass(tmp_path):
    [submission] = archive(tmp_path, two=OTHER_JOB).submissions
    assert [error.code for error in submission.errors] == ["no-tests"]


def test_a_job_whose_log_is_cut_short_is_not_passed_over(tmp_path):
    result = archive(tmp_path, one=delivery(), two={"DATA/BED0001.XML": log(entries=()).encode()[:-30]})
    assert [[error.code for error in each.errors] for each in result.submissions] == [[], ["truncated-xml"]]


@pytest.mark.parametrize(
    "names",
    [
        ("DATA/B-1.xml", "TEST/BRG0001/LLT1.XML"),
        ("data/BED0001.XML", "TEST/TEST/BRG0001/TS1.XML"),
        ("柱状図.xml", "試験.xml"),
    ],
)
def test_logs_and_sheets_are_known_by_their_content(names):
    [test] = audited(
        zipped({f"job/{name}": text for name, text in zip(names, (log(), sheet()), strict=True)}), "a.zip"
    ).tests
    assert test.values.shear_modulus_mpa and any(claim.reported == 10.9 for claim in test.claims)


@pytest.mark.parametrize(
    ("name", "data", "may_hide_a_test"),
    [
        ("DATA/BED0002.XML", log(entries=(), hole="B&2"), False),
        ("DATA/BED0002.XML", log(hole="B&2"), True),
        ("DATA/BED0002.XML", b"", True),
        ("TEST/BRG0002/TS000001.XML", sheet()[:900], True),
    ],
    ids=range(4),
)
def test_a_broken_file_is_named_and_stops_no_other_hole(name, data, may_hide_a_test):
    submission = read(zipped(delivery() | {name: data}), "job.zip")
    [problem] = submission.unread if may_hide_a_test else submission.notices
    assert problem.location.file.endswith(name) and len(submission.record.boreholes) == 1


def test_an_index_that_adds_nothing_leaves_the_hash_alone(tmp_path):
    listing = {"TEST/GRNDTST.XML": index(("", "TS000001.XML", "B1421"))}
    one, two = archive(tmp_path, one=delivery(), two=delivery() | listing).submissions
    assert one.sha256 == two.sha256


@pytest.mark.parametrize(
    ("logs", "sheets"),
    [
        ("DATA/DATA", "TEST/BRG0001"),
        ("DATA", "TEST/BRG0001/TEST"),
        ("TEST/DATA", "TEST/BRG0001"),
        ("DATA", "DATA/TEST/BRG0001"),
    ],
)
def test_a_folder_put_inside_another_does_not_split_a_delivery(tmp_path, logs, sheets):
    for folder, (name, data) in zip((logs, sheets), delivery().items(), strict=True):
        written(tmp_path / "job" / folder / name.rpartition("/")[2], data)
    [only] = audit(tmp_path).submissions
    assert (only.path, finding(only, "sources-agree").status) == ((tmp_path / "job").as_posix(), "pass")


def test_a_log_that_is_some_other_page_is_not_dropped_in_silence(tmp_path):
    for name, data in (delivery() | {"DATA/BED0002.XML": b"<html><body>Not found</body></html>"}).items():
        written(tmp_path / name, data)
    [only] = audit(tmp_path).submissions
    assert only.verdict == "incomplete" and "BED0002" in str(finding(only, "input-read").location)


@pytest.mark.parametrize("name", ["孔内横方向載荷試験", "孔内水平裁荷", "L.L.T."])
def test_a_test_is_known_by_its_less_usual_names(name):
    assert names_a_pressuremeter(name) and not names_a_pressuremeter("孔内検層、平板載荷試験")


def log_of(job, hole="B-1", **options):
    return log(hole=hole, **options).replace("<ボーリング名>", f"<調査名>{job}</調査名><ボーリング名>")


def outline(result, folder):
    return [
        (each.path.removeprefix(f"{folder.as_posix()}/"), each.project, [test.borehole for test in each.tests])
        for each in result.submissions
    ]


def test_a_flat_folder_of_logs_is_split_by_job(tmp_path):
    logs = {
        "1.xml": log_of("A橋 (R8/2)"),
        "2.xml": log_of("B堤防"),
        "3.xml": log_of("Ａ橋　（R8/2）", "B-2"),
        "4.xml": log_of("C道路", entries=()),
        "5.xml": log(hole="B-5"),
        "6.xml": log(hole="B-6")[:-30],
    }
    result = archive(tmp_path, data=logs)
    assert outline(result, tmp_path) == [
        ("data (A橋 (R8／2))", "A橋 (R8/2)", ["B-1", "B-2"]),
        ("data/2.xml", "B堤防", ["B-1"]),
        ("data/5.xml", None, ["B-5"]),
        ("data/6.xml", None, []),
    ]
    assert result.notices[0].message.startswith("1 ")
    assert all(Path(each.location.file).exists() for _, each in result.submissions[0].all_findings())


@pytest.mark.parametrize(("job", "other_hole"), [("模擬調査 髙①㈱", "B-1"), ("模擬調査その1", "B-2")])
def test_a_sheet_follows_its_log_by_the_jobs_name_or_else_by_the_holes(tmp_path, job, other_hole):
    files = {"a.xml": log_of("別の調査", other_hole), "b.xml": log_of(job), "c.xml": sheet()}
    with_sheet, without = archive(tmp_path, data=files).submissions
    assert finding(with_sheet, "sources-agree").status == "pass" and without.path.endswith("a.xml")


def test_a_delivery_that_names_two_jobs_stays_whole_and_says_so(tmp_path):
    [only] = archive(tmp_path, DATA={"BED0001.XML": log_of("A橋"), "BED0002.XML": log_of("B橋", "B-2")}).submissions
    [notice] = [each for each in only.notices if each.code == "log-of-another-job"]
    assert len(only.tests) == 2 and notice.location.file.endswith("BED0002.XML")


def test_the_index_of_other_files_is_known_by_its_root():
    listing = "<OTHERFILES><資料><資料名>孔内載荷試験</資料名><ファイル名>LLT.XLS</ファイル名></資料></OTHERFILES>"
    [unread] = read(zipped(delivery() | {"OTHRS/list.xml": listing}), "job.zip").unread
    assert (unread.code, unread.details["name"]) == ("sheet-absent", "OTHRS/LLT.XLS")
