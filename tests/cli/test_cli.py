"""The command line: exit codes, searching, the console, and the other commands."""

import json
import os
import subprocess
import sys

import pytest

import pmtaudit
from tests.support.changes import GONE, changed
from tests.support.helpers import EXAMPLES, audited, finding, open_rules, run, written
from tests.support.samples import ags3, delivery, zipped
from tests.support.simulator import KINDS, Site, record

SHORT = {"probe/length_mm": 300}
DECLARED = SHORT | {"test/deviations": [{"rule": "probe-slenderness", "reason": "Thin bed"}]}


def process(*arguments, **environment):
    command = [sys.executable, "-m", "pmtaudit", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, check=False, env=os.environ | environment)


@pytest.mark.parametrize(
    ("changes", "verdict", "usual", "strict"),
    [
        ({}, "conforming", 0, 0),
        (DECLARED, "conforming-with-deviations", 0, 1),
        ({"reported/p0_mpa": 1.95, "reported/r0_mm": 36.83}, "conforming", 0, 1),
        (SHORT, "nonconforming", 1, 1),
        (SHORT | {"test/deviations": [{"rule": "probe-slenderness"}]}, "nonconforming", 1, 1),
        ({"test/drilled_at": GONE}, "incomplete", 1, 1),
        ({"test/depth_m": "deep"}, "unreadable", 2, 2),
    ],
)
def test_exit_codes(tmp_path, changes, verdict, usual, strict):
    path = written(tmp_path / "a.json", changed(record(), changes))
    assert pmtaudit.audit(path).verdict == verdict
    assert (run("check", path).exit_code, run("check", path, "--strict").exit_code) == (usual, strict)


def test_nothing_to_check_is_no_pass(tmp_path):
    assert (
        run("check", tmp_path).exit_code
        == run("check", tmp_path / "none.json").exit_code
        == run("check").exit_code
        == 2
    )


def test_a_folder_is_searched_and_a_bad_file_stops_no_other(tmp_path):
    files = {"a.json": json.dumps(record())[:999], "b/c.json": record(), "d.ags": ags3(), "e.zip": zipped(delivery())}
    for name, data in (files | {"package.json": {"name": "x"}, "notes.txt": "x", "~$a.xlsx": "x"}).items():
        written(tmp_path / name, data)
    done = run("check", tmp_path, "--format", "json")
    found = json.loads(done.stdout)["submissions"]
    assert [each["path"] for each in found] == [(tmp_path / name).as_posix() for name in files]
    assert (done.exit_code, [bool(each["errors"]) for each in found]) == (2, [True, False, False, False])


def test_the_text_leads_with_what_is_wrong(tmp_path):
    path = written(tmp_path / "a.json", changed(record(), SHORT))
    line = audited(changed(record(), SHORT)).tests[0].findings
    where = next(finding.location.line for finding in line if finding.is_open)
    head = "\n".join(run("check", path).stdout.splitlines()[:7])
    assert all(part in head for part in (f"a.json:{where}", "2.3 a", "4.29", "≥ 6", "probe-slenderness"))


def test_two_runs_and_the_python_call_give_the_same_bytes():
    path = EXAMPLES / "faulty.json"
    first, second = (process("check", path, "--format", "json", PYTHONHASHSEED=seed).stdout for seed in "12")
    assert first == second
    assert json.loads(first) == json.loads(pmtaudit.audit(path).to_json())


@pytest.mark.parametrize("encoding", ["cp932", "cp1252", "ascii"])
@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_console_that_is_not_utf8_is_no_obstacle(encoding, language):
    arguments = "check", EXAMPLES / "faulty.json", "--lang", language
    console = {"PYTHONIOENCODING": encoding, "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "LC_ALL": "C"}
    done = process(*arguments, **console)
    assert (done.returncode, done.stderr) == (1, b"") and "faulty.json:189" in done.stdout.decode(encoding)
    assert (
        process(*arguments, "--format", "json", **console).stdout.decode() == run(*arguments, "--format", "json").stdout
    )


def test_check_loads_nothing_heavy():
    loaded = process("check", EXAMPLES / "sound.json", PYTHONPROFILEIMPORTTIME="1").stderr.decode()
    names = {line.rpartition("|")[2].strip() for line in loaded.splitlines()}
    assert "numpy" in names
    assert not names & {"scipy", "jinja2", "weasyprint", "joblib", "fastapi", "openpyxl", "jsonschema", "numpy.ma"}


def test_an_input_is_never_overwritten(tmp_path):
    path = written(tmp_path / "a.json", record())
    before = path.read_bytes()
    assert run("check", path, "-o", path).exit_code == run("convert", path, "-o", path).exit_code == 2
    assert path.read_bytes() == before


def test_a_rule_is_explained_in_both_languages():
    english, japanese = (run("rules", "start-delay", "--lang", language).stdout for language in ("en", "ja"))
    assert "4.1" in english and "≤ 60" in english and "削孔" in japanese
    assert "start-delay" in run("rules").stdout and "start-delay" in run("rules", "start-dely").stderr
    assert "minutes_from_drilling_to_loading" in run("rules", "--facts").stdout


@pytest.mark.parametrize("kind", KINDS)
def test_a_record_filled_from_its_readings_does_as_well_as_the_true_results(tmp_path, kind):
    bare = written(tmp_path / "a.json", changed(record(KINDS[kind]), {"test/reported": GONE}))
    assert pmtaudit.audit(bare).verdict == "nonconforming"
    assert run("convert", bare, "--fill", "-o", tmp_path / "b.xlsx").exit_code == 0
    assert open_rules(pmtaudit.audit(tmp_path / "b.xlsx").submissions[0]) == open_rules(audited(record(KINDS[kind])))


@pytest.mark.parametrize(("seed", "points", "noise"), [(62, 40, 0.015), (85, 24, 0.008)])
def test_filled_values_pass_even_where_one_reading_at_a_ranges_end_decides_them(tmp_path, seed, points, noise):
    noisy = record(Site().but(seed=seed, loops=((0.6, 0.8),), points=points, noise=noise))
    run("convert", written(tmp_path / "a.json", noisy), "--fill", "-o", tmp_path / "b.json")
    assert finding(pmtaudit.audit(tmp_path / "b.json").submissions[0], "modulus-arithmetic").status == "pass"


def test_the_public_names_are_these():
    assert pmtaudit.__all__ == ["InputError", "Result", "__version__", "audit"]
    with pytest.raises(pmtaudit.InputError, match="no-such-set"):
        pmtaudit.audit(EXAMPLES / "sound.json", rules="no-such-set")
