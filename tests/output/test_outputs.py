"""What programs read: JUnit, SARIF, GitHub's commands and CSV. Users' text stays text in each."""

import csv
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

from tests.released.opening import STORED
from tests.support.changes import GONE, changed
from tests.support.helpers import EXAMPLES, audited, finding, run, written
from tests.support.samples import zipped
from tests.support.simulator import Site, record

ODD = '=A1<b>&"\x1b[2J\n::error::x'
FAULTS = {"probe/length_mm": 300, "test/drilled_at": GONE, "hole/id": ODD, "test/id": "007"}
FAULTY = changed(record(), FAULTS)
LINE = finding(audited(FAULTY), "probe-slenderness").location.line


@pytest.fixture
def output(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    written(tmp_path / "a b.json", FAULTY)
    written(tmp_path / "empty.json", "")

    def in_format(name, *more):
        assert run("check", "a b.json", "empty.json", "--format", name, "-o", "out", *more).exit_code == 2
        return (tmp_path / "out").read_bytes().decode()

    return in_format


def test_junit(output):
    faulty, empty = ElementTree.fromstring(output("junit").encode())
    failed = {case.get("name"): case for case in faulty if case.find("failure") is not None}
    assert failed.keys() == {"probe-slenderness", "start-delay"} and faulty.get("failures") == "2"
    assert (failed["probe-slenderness"].get("file"), failed["probe-slenderness"].get("line")) == ("a b.json", str(LINE))
    assert empty.get("errors") == "1"


def test_sarif(output):
    [sarif] = json.loads(output("sarif"))["runs"]
    errors = {result["ruleId"]: result for result in sarif["results"] if result["level"] == "error"}
    assert (
        errors.keys()
        == {"probe-slenderness", "start-delay", "empty-file"}
        <= {rule["id"] for rule in sarif["tool"]["driver"]["rules"]}
    )
    place = errors["probe-slenderness"]["locations"][0]["physicalLocation"]
    assert place == {"artifactLocation": {"uri": "a%20b.json"}, "region": {"startLine": LINE}}


def test_github(output):
    commands = [line for line in output("github").splitlines() if line.startswith("::")]
    assert len(commands) == 3 and all(line.startswith("::error file=") for line in commands)
    assert commands[0].startswith(f"::error file=a b.json,line={LINE},title=The probe is too short")
    assert " – probe-slenderness (2.3 a)::" in commands[0]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_csv(output, language):
    text = output("csv", "--lang", language)
    head, test, unreadable = csv.reader(io.StringIO(text))
    assert text.startswith("\ufeff") and text.count("\r\n") == 3 and len(head) == len(test) == len(unreadable)
    assert test[1].startswith("'=A1") and test[2] == "'007"
    assert str(audited(FAULTY).tests[0].values.shear_modulus_mpa) in test and "probe-slenderness" in test


def test_leaving_passes_unworded_changes_no_status_and_no_open_finding():
    full, brief = ([each for _, each in audited(FAULTY, brief=brief).all_findings()] for brief in (False, True))
    assert [each.status for each in brief] == [each.status for each in full]
    assert [each for each in brief if each.is_open] == [each for each in full if each.is_open]


def test_text_cannot_drive_the_terminal(output):
    text = output("text")
    assert "\x1b" not in text and "\n::error" not in text and "=A1<b>" in text


def sarif_of(tmp_path, name, data):
    [only] = json.loads(run("check", written(tmp_path / name, data), "--format", "sarif").stdout)["runs"]
    return only


def test_every_sarif_result_says_whether_it_is_suppressed(tmp_path):
    declared = changed(record(), FAULTS | {"test/deviations": [{"rule": "probe-slenderness", "reason": "Thin bed"}]})
    results = sarif_of(tmp_path, "a.json", declared)["results"]
    kinds = {result["ruleId"]: [each["kind"] for each in result["suppressions"]] for result in results}
    assert (kinds["probe-slenderness"], kinds["start-delay"]) == (["inSource"], [])


def test_a_users_braces_are_no_placeholder_in_sarif(tmp_path):
    results = sarif_of(tmp_path, "a.json", changed(record(), FAULTS | {"hole/id": "B{0}"}))["results"]
    assert all("B{{0}}" in result["message"]["text"] for result in results if result["level"] == "error")


def test_every_sarif_rule_has_the_texts_that_github_requires(output):
    rules = json.loads(output("sarif"))["runs"][0]["tool"]["driver"]["rules"]
    assert rules and all(
        rule[part]["text"] for rule in rules for part in ("shortDescription", "fullDescription", "help")
    )


def test_a_finding_inside_a_zip_points_at_the_zip(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    archive = zipped({"in/a.json": json.dumps(FAULTY, indent=1).encode()})
    results = [each for each in sarif_of(Path(), "a.zip", archive)["results"] if each["level"] == "error"]
    places = [result["locations"][0]["physicalLocation"] for result in results]
    assert places == [{"artifactLocation": {"uri": "a.zip"}, "region": {"startLine": 1}}] * 2
    assert results[0]["message"]["text"].startswith(f"in/a.json:{LINE}")
    cases = ElementTree.fromstring(run("check", "a.zip", "--format", "junit").stdout_bytes).iter("testcase")
    assert {(case.get("file"), case.get("line")) for case in cases} == {("a.zip", None)}
    annotation = run("check", "a.zip", "--format", "github").stdout.splitlines()[0]
    assert annotation.startswith("::error file=a.zip,title=") and f"::in/a.json:{LINE}" in annotation


def files_pointed_at(path):
    """By SARIF, JUnit and GitHub's commands."""
    sarif, junit, github = (run("check", path, "--format", name).stdout for name in ("sarif", "junit", "github"))
    results = json.loads(sarif)["runs"][0]["results"]
    return (
        {result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for result in results},
        {case.get("file") for case in ElementTree.fromstring(junit.encode()).iter("testcase")},
        set(re.findall(r"^::\w+ file=([^,]+)", github, re.MULTILINE)),
    )


@pytest.mark.parametrize("folder", ["", "./", "in/../"])
@pytest.mark.parametrize("name", ["report.PDF", "a.zip"])
def test_a_finding_in_an_attachment_or_a_zip_points_at_the_file_however_it_was_named(
    tmp_path, monkeypatch, folder, name
):
    monkeypatch.chdir(tmp_path)
    written(tmp_path / "report.PDF", (STORED / "0.2" / "report.pdf").read_bytes())
    written(tmp_path / "a.zip", zipped({"a.json": json.dumps(FAULTY).encode()}))
    (tmp_path / "in").mkdir()
    assert files_pointed_at(folder + name) == ({folder + name},) * 3
    inner = {"report.PDF": "submission.json", "a.zip": "a.json"}[name]
    assert re.search(rf"::{inner}:\d+: ", run("check", folder + name, "--format", "github").stdout)


@pytest.mark.skipif(os.name == "nt", reason="the workflow runs on Linux")
def test_the_example_workflows_summary_has_more_findings_than_github_annotates(tmp_path):
    for number in range(12):
        written(tmp_path / "submissions" / f"{number}.json", changed(record(Site().but(seed=number)), FAULTS))
    step = yaml.safe_load((EXAMPLES / "ci" / "github.yml").read_text("utf-8"))["jobs"]["audit"]["steps"][-1]
    script = step["run"].replace("pmtaudit", f"'{sys.executable}' -m pmtaudit", 1)
    subprocess.run(["bash", "-ec", script], cwd=tmp_path, env=os.environ | {"GITHUB_STEP_SUMMARY": "out"}, check=True)
    lines = (tmp_path / "out").read_text("utf-8").splitlines()
    assert sum("probe-slenderness (clause" in line for line in lines) == 12
    assert all(line.startswith("    ") for line in lines)
