"""Wherever people read a finding it is headed by what is wrong, and a test that passes takes one line."""

import html
import re

import pytest
from openpyxl import load_workbook

from tests.support.changes import GONE, changed
from tests.support.desk import SHORT
from tests.support.helpers import run, written
from tests.support.simulator import Site, record

# A failure's heading and its rule's title, then a gap's heading and that of the same rule's failure.
WORDS = {
    "en": ("The probe is too short", "is long enough", "Not judged: “Loading starts", "Loading started too"),
    "ja": (
        "加圧部の長さが直径に対して不足",
        "の比（条項",
        "「削孔から載荷開始までの時間」を判定できない",
        "時間が超過",
    ),
}


def shown_by(output, path, language):
    if output == "report":
        run("report", path, "-o", path.with_suffix(".html"), "--lang", language)
        return html.unescape(path.with_suffix(".html").read_text("utf-8"))
    if output == "queries":
        run("queries", path, "-o", path.with_suffix(".xlsx"), "--lang", language)
        return str(list(load_workbook(path.with_suffix(".xlsx")).active.values))
    return run("check", path, "--format", output, "--lang", language).stdout.replace("%3A", ":")


@pytest.mark.parametrize("language", WORDS)
@pytest.mark.parametrize("output", ["text", "github", "junit", "sarif", "report", "queries"])
def test_a_failure_is_headed_by_what_is_wrong_and_a_gap_is_not(tmp_path, output, language):
    path = written(tmp_path / "a.json", changed(record(), SHORT | {"test/drilled_at": GONE}))
    text, (failure, title, gap, not_a_gap) = shown_by(output, path, language), WORDS[language]
    assert failure in text and gap in text and not_a_gap not in text
    assert title not in text or output == "sarif"  # which also describes each rule


def lines_of_each_test(tmp_path, changes, *options):
    data = changed(record(Site(), Site().but(seed=2, depth=30.0, shear=450.0)), changes)
    text = run("check", written(tmp_path / "a.json", data), *options).stdout
    return [each.splitlines() for each in re.findall(r"(?m)^    B-1/.*\n(?:      .*\n)*", text)]


def test_a_passing_test_takes_one_line_unless_more_is_asked_for(tmp_path):
    failing, passing = lines_of_each_test(tmp_path, {"G/shear_modulus_mpa": 800})
    assert len(passing) == 1 and "contradicted: G 800" in failing[1] and "plausible" in failing[-1]
    same, in_full = lines_of_each_test(tmp_path, {"G/shear_modulus_mpa": 800}, "--verbose")
    assert same == failing and in_full[0] == passing[0] and "confirmed: r0" in in_full[1]


def test_a_passing_test_still_says_which_values_the_program_picked(tmp_path):
    (_, caveat), plain = lines_of_each_test(tmp_path, {"reported/automatic": ["p0_mpa"]})
    assert "program's pick: p0" in caveat and len(plain) == 1
