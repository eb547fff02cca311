"""Past a limit the refusal is clear, and it comes within 2 GB of memory."""

import io
import json
import subprocess
import sys
import zipfile

import pytest

from pmtaudit.files.limits import LIMITS
from pmtaudit.formats.reading import ProbeSize
from tests.support.helpers import audited, refusal, written
from tests.support.samples import LOGGER_HEADER, ags4, delivery, logger_rows, spreadsheet, table, zipped
from tests.support.simulator import record

PROBE = ProbeSize(70.0)
CAPPED = (
    "import resource, sys; resource.setrlimit(resource.RLIMIT_AS, (2_000_000_000,) * 2)\n"
    "from pmtaudit.cli import main; main()"
)


def zip_bomb():
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("a.ags", "w") as member,
    ):
        for _ in range(LIMITS["file-megabytes"] + 1):
            member.write(bytes(1_000_000))
    return stream.getvalue()


def far_cell():
    parts = zipfile.ZipFile(io.BytesIO(spreadsheet([[1]])))
    return zipped({name: parts.read(name).replace(b'r="A1"', b'r="XFD1048576"') for name in parts.namelist()})


HUGE = {
    "file-megabytes": ("a.zip", zip_bomb),
    "cells": ("a.xlsx", far_cell),
    "nesting": ("a.json", lambda: "[" * 100_000),
    "json-members": ("a.json", lambda: "[" + "{}," * 2_000_000 + "1]"),
    "json-values": ("a.json", lambda: "[" + "0," * 17_000_000 + "1]"),
    "readings": ("a.csv", lambda: "p (MPa),Radial (mm)\n" + "1,1\n" * 3_100_000),
    "xml-megabytes": ("TS1.XML", lambda: "<ボーリング情報>" + "<a/>" * 5_100_000),
    "archive-files": ("a.zip", lambda: zipped({str(n): b"" for n in range(20_001)})),
}


@pytest.mark.parametrize("limit", HUGE)
def test_a_huge_input_is_refused_by_its_limit(tmp_path, limit):
    name, make = HUGE[limit]
    start = ["-c", CAPPED] if sys.platform == "linux" else ["-m", "pmtaudit"]
    command = [sys.executable, *start, "check", written(tmp_path / name, make()), "--format", "json"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (2, b"")
    assert [error["code"] for error in json.loads(done.stdout)["submissions"][0]["errors"]] == [f"limit-{limit}"]


@pytest.mark.parametrize(
    ("limit", "enough", "data", "name"),
    [
        ("tests", 3, ags4(tests=3), "a.ags"),
        ("readings", len(logger_rows()), table([LOGGER_HEADER, *logger_rows()]), "a.csv"),
        ("nesting", 8, record(), "a.json"),
        ("archive-files", 2, zipped(delivery()), "a.zip"),
    ],
    ids=range(4),
)
def test_a_limit_on_both_sides(monkeypatch, limit, enough, data, name):
    monkeypatch.setitem(LIMITS, limit, enough)
    assert not audited(data, name, probe=PROBE).errors
    monkeypatch.setitem(LIMITS, limit, enough - 1)
    assert refusal(data, name, probe=PROBE).code == f"limit-{limit}"
