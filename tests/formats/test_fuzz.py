"""Damaged files never crash a reader or a rule. PMTAUDIT_FUZZ sets how many of each format are tried."""

import io
import json
import os
import random
import re
import zipfile

import pytest

from pmtaudit.formats.reading import ProbeSize
from pmtaudit.formats.workbook.writer import write_workbook
from pmtaudit.language.words import Words
from pmtaudit.results.result import Result
from tests.support.field_sheets import STANDPIPE_HEADER, index, pdf, standpipe_rows
from tests.support.helpers import EXAMPLES, audited, read, run, written
from tests.support.samples import LOGGER_HEADER, ags3, ags4, delivery, log, logger_rows, spreadsheet, table, zipped
from tests.support.simulator import KINDS, record

ROUNDS = int(os.environ.get("PMTAUDIT_FUZZ", "40"))
NUMBERS = [b"0", b"-1", b"1e11", b"-1e11", b"1e-300", b"0.5", b"90", b"1", b"999999", b"1e-9"]
ODD = [
    *NUMBERS,
    b"",
    b"null",
    b"NaN",
    b"[]",
    b"{}",
    b'"',
    b"true",
    b"\xff",
    b"\n",
    b",",
    b"<",
    b"1:2:3",
    b"9" * 400,
    "²①".encode(),
]


def damaged(data, dice):
    for _ in range(dice.choice([1, 1, 2, 5])):
        kind = dice.random()
        pattern = rb"\d+(\.\d+)?" if kind < 0.5 else rb"[\w.\x80-\xff-]+" if kind < 0.8 else rb"[^\n]*\n"
        if spots := list(re.finditer(pattern, data)):
            spot = dice.choice(spots)
            new = dice.choice(
                NUMBERS if kind < 0.5 else ODD if kind < 0.8 else [b"", spot[0] * 2, dice.choice(spots)[0]]
            )
            data = data[: spot.start()] + new + data[spot.end() :]
    return data[: dice.randrange(len(data) + 1)] if dice.random() < 0.03 else data


def damaged_inside(data, dice):
    archive = zipfile.ZipFile(io.BytesIO(data))
    files = {name: archive.read(name) for name in archive.namelist()}
    [name] = dice.choices(list(files), [len(content) ** 0.5 for content in files.values()])
    whole = zipped(files | {name: damaged(files[name], dice)})
    return damaged(whole, dice) if dice.random() < 0.05 else whole


def small(kind):
    return json.dumps(record(KINDS[kind].but(points=15))).encode()


SAMPLES = {
    "arms.json": lambda: small("self-boring"),
    "volume.json": lambda: small("volume-stepped"),
    "papers.json": lambda: json.dumps(
        json.loads((EXAMPLES / "assessments.json").read_bytes()) | {"boreholes": [], "probes": []}
    ).encode(),
    "3.ags": lambda: ags3().encode(),
    "4.ags": lambda: ags4(points=12).encode(),
    "log.csv": lambda: table([LOGGER_HEADER, *logger_rows()]).encode(),
    "log.xlsx": lambda: spreadsheet([LOGGER_HEADER, *logger_rows()]),
    "site.xlsx": lambda: write_workbook(read(small("self-boring")).record, Words("en"), ""),
    "job.zip": lambda: zipped(delivery(encoding="utf-8")),
    "steps.csv": lambda: table([["深度 GL-5.0m"], STANDPIPE_HEADER, *standpipe_rows(12), ["E=10.9MN/m2"]]).encode(),
    "sheet.pdf": lambda: pdf(standpipe_rows(8), per_page=5, notes=["E=10.9 MN/m2"]),
    "indexed.zip": lambda: zipped(
        {"DATA/BED0001.XML": log(free_text="D=10.9MN/m2 Et=2E4kN/m2").encode(), "TEST/GRNDTST.XML": index()}
    ),
}


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_gives_a_verdict_or_a_reason(name):
    sample, crashes = SAMPLES[name](), {}
    for seed in range(ROUNDS):
        data = (damaged_inside if sample.startswith(b"PK") else damaged)(sample, random.Random(seed))
        result = audited(data, name, probe=ProbeSize(70.0), language="ja" if seed % 2 else "en")
        crashes |= {error.message: seed for error in result.errors if error.code in ("crashed", "rule-crashed")}
        json.loads(Result(submissions=(result,), verdict=result.verdict).to_json(), parse_constant=pytest.fail)
    assert not crashes


@pytest.mark.parametrize("name", ["arms.json", "volume.json", "papers.json", "3.ags", "job.zip"])
def test_whatever_can_be_audited_can_be_reported_and_converted_or_is_refused(tmp_path, name):
    sample = SAMPLES[name]()
    for seed in range(ROUNDS // 8):
        path = written(
            tmp_path / name, (damaged_inside if sample.startswith(b"PK") else damaged)(sample, random.Random(-seed))
        )
        uses = [("report", "--kind", kind, "-o", tmp_path / "a.html") for kind in ("audit", "test")]
        uses += [("convert", "--fill", "-o", tmp_path / f"a.{suffix}") for suffix in ("ags", "json")]
        for command, *options in uses:
            assert "Please report" not in run(command, path, *options).stderr, (seed, command)


@pytest.mark.parametrize(("option", "name"), [("--rules", "client-rules.yaml"), ("--review", "review.yaml")])
def test_a_damaged_rule_or_review_file_is_applied_or_refused_by_name(tmp_path, option, name):
    submission = written(tmp_path / "a.json", small("self-boring"))
    for seed in range(ROUNDS):
        path = written(tmp_path / name, damaged((EXAMPLES / name).read_bytes(), random.Random(seed)))
        done = run("check", submission, option, path)
        assert done.exit_code in (0, 1) or name in done.stderr, (seed, done.output)
