"""What a run of many submissions ends with, and the reported values in its CSV."""

import csv
import io
import re

import pytest

from pmtaudit.output import summary
from tests.support.changes import GONE, changed
from tests.support.helpers import run, written
from tests.support.samples import delivery, log, sheet, zipped
from tests.support.simulator import Site, record


def job(seed, changes):
    return changed(record(Site().but(seed=seed), Site().but(seed=seed + 50, depth=25.0)), changes)


@pytest.fixture(scope="module")
def jobs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jobs")
    written(folder / "a-sound.json", job(1, {}))
    written(folder / "b-gap.json", job(2, {"test/drilled_at": GONE}))
    written(folder / "c-short.json", job(3, {"probe/length_mm": 300}))
    written(folder / "d-shorter.json", job(4, {"probe/length_mm": 280}))
    written(folder / "e-broken.json", '{"format": "pmtaudit/1",')
    return folder


def summary_of(*arguments, heading="Summary of"):
    return run("check", *arguments).stdout.partition(heading)[2]


def test_the_worst_come_first_and_like_findings_are_counted_once(jobs):
    text = summary_of(jobs)
    assert re.findall(r"(?m)^    \S+/(\w)-\w+\.json: ", text) == ["e", "c", "d", "b"]
    assert "c-short.json: The probe is too short" in text and "NONCONFORMING (2)" in text
    findings = text.partition("Findings")[2].splitlines()
    assert (
        findings[1] == "    FAIL The probe is too short for its diameter – probe-slenderness (tests: 4, submissions: 2)"
    )
    assert re.fullmatch(r"    UNKNOWN needs .* \(tests: 1, submissions: 1\)", findings[2])


def test_it_is_in_the_readers_language(jobs):
    text = summary_of(jobs, "--lang", "ja", heading="件のまとめ")
    assert "（試験 4 件、提出物 2 件）" in text and "probe-slenderness" not in text


def test_a_long_list_is_cut_and_says_how_many_it_leaves_out(jobs, monkeypatch):
    monkeypatch.setattr(summary, "MOST_FAILED_LISTED", 1)
    text = summary_of(jobs)
    assert "d-shorter" not in text and "and 1 more" in text and "submissions: 2" in text


def test_two_submissions_need_none(jobs):
    assert summary_of(jobs / "b-gap.json", jobs / "c-short.json") == ""


def first_row(path):
    return next(csv.DictReader(io.StringIO(run("check", path, "--format", "csv").stdout)))


def test_the_csv_has_the_reported_values_after_its_earlier_columns(tmp_path):
    data = changed(record(), {"G/shear_modulus_mpa": 999.5})
    reported, row = data["boreholes"][0]["tests"][0]["reported"], first_row(written(tmp_path / "a.json", data))
    loops = [modulus["shear_modulus_mpa"] for modulus in reported["moduli"] if modulus["kind"] == "unload-reload"]
    assert row["reported_shear_modulus_mpa"] == "999.5" != row["shear_modulus_mpa"]
    assert float(row["reported_p0_mpa"]) == pytest.approx(reported["p0_mpa"])
    assert list(map(float, row["reported_loop_moduli_mpa"].split(";"))) == pytest.approx(loops)
    assert list(row)[14:17] == ["remarks", "reported_values_confirmed", "reported_p0_mpa"]


def test_a_result_that_the_log_and_the_sheet_give_differently_is_the_one_that_was_judged(tmp_path):
    row = first_row(written(tmp_path / "a.zip", zipped(delivery(sheet(comment="E=21800 kN/m2"), log()))))
    assert row["reported_young_modulus_mpa"] == "21.8" and "sources-agree" in row["failed"]
    assert row["reported_limit_pressure_mpa"] == ""
