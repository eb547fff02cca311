"""What programs read: JUnit, SARIF, GitHub's commands and CSV. Users' text stays text in each."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

from tests.support.changes import GONE, changed
from tests.support.helpers import audited, finding, run, written
from tests.support.simulator import record

ODD = '=A1<b>&"\x1b[2J\n::error::x'
FAULTY = changed(record(), {"probe/length_mm": 300, "test/drilled_at": GONE, "hole/id": ODD, "test/id": "007"})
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
    assert commands[0].startswith(f"::error file=a b.json,line={LINE},title=probe-slenderness")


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
