"""Where Windows differs: its shells expand no wildcard, and a closed pipe is another error."""

import errno
import io
import json
import os
import subprocess
import sys
from contextlib import nullcontext

import pytest

from pmtaudit.cli.console import emit
from pmtaudit.cli.wildcards import expanded
from tests.support.helpers import EXAMPLES, written
from tests.support.simulator import record

COMMAND = [sys.executable, "-m", "pmtaudit"]


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        ("site[1].json", ["site[1].json"]),
        ("site[12].json", ["site[12].json"]),
        ("site[1]*", ["site[1].json"]),
        ("site?.json", ["site1.json"]),
        ("*.json", ["site1.json", "site[1].json"]),
        ("*.ags", ["*.ags"]),
        ("$HOME.json", ["$HOME.json"]),
        ("~$site.xlsx", ["~$site.xlsx"]),
    ],
)
def test_only_star_and_question_mark_are_wildcards(tmp_path, monkeypatch, given, meant):
    monkeypatch.chdir(tmp_path)
    for name in ("site1.json", "site[1].json"):
        written(tmp_path / name, "")
    assert expanded([given]) == meant


def test_a_name_with_brackets_is_the_file_that_is_audited(tmp_path):
    written(tmp_path / "site1.json", record())
    written(tmp_path / "site[1].json", "")
    done = subprocess.run([*COMMAND, "check", "site[1].json", "--format", "json"], cwd=tmp_path, capture_output=True)
    assert (done.returncode, json.loads(done.stdout)["submissions"][0]["path"]) == (2, "site[1].json")


@pytest.mark.parametrize(("arguments", "code"), [(["check", EXAMPLES / "faulty.json"], 1), (["rules"], 0)])
def test_a_reader_that_has_gone_changes_no_exit_code(arguments, code):
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, *arguments], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (code, b"")


@pytest.mark.parametrize(("number", "survived"), [(errno.EINVAL, True), (errno.ENOSPC, False)])
def test_windows_closed_pipe_is_survived_but_a_full_disk_is_not(tmp_path, monkeypatch, number, survived):
    class Failing(io.TextIOWrapper):
        def write(self, text):
            raise OSError(number, os.strerror(number))

    pieces = iter("abc")
    with Failing((tmp_path / "out").open("wb")) as stream:
        monkeypatch.setattr(sys, "stdout", stream)
        with nullcontext() if survived else pytest.raises(OSError):
            emit(pieces)
    assert list(pieces) == ([] if survived else ["b", "c"])
