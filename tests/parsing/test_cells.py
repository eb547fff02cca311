"""Cells as people type them."""

import numpy as np
import pytest

from pmtaudit.language.problems import BadValue
from pmtaudit.parsing.cells import in_unit, parse_column, parse_degrees, parse_figure
from pmtaudit.parsing.placeholders import is_ditto, is_dry, is_no_value, is_placeholder

STAND_INS = [
    "-",
    "－",
    "ー",
    "――",
    "?",
    "？？",
    "...",
    "/",
    "**",
    "TBD",
    "t.b.c.",
    "N/A",
    "(未記入)",
    "不明",
    "確認中",
    "xxx",
    "○○",
]


@pytest.mark.parametrize("text", [*STAND_INS, "To be confirmed", "後日記入", "記載なし", " ", None])
def test_a_stand_in_is_a_placeholder(text):
    assert is_placeholder(text) and is_no_value(text)


@pytest.mark.parametrize("text", ["None", "なし", "無し", "nil", "該当なし"])
def test_none_is_an_answer_but_no_number(text):
    assert not is_placeholder(text) and is_no_value(text)


@pytest.mark.parametrize("text", ["0", "A", "CM級", "未固結", "不明瞭な節理", "Unknown fault zone", 0, False])
def test_an_answer_is_no_placeholder(text):
    assert not is_no_value(text)


def test_ditto_and_dry():
    assert all(map(is_ditto, ["〃", "″", '"', "同上", "同左", "Ditto", "↑"])) and not is_ditto("-")
    assert all(map(is_dry, ["Dry", "水位なし", "孔内水無し", "no water", "なし"])) and not is_dry("-")


@pytest.mark.parametrize(
    ("cell", "sense", "unit", "value"),
    [
        ("20.0m", "depth", "m", 20),
        ("ＧＬ－２０．０ｍ", "depth", "m", 20),
        ("G.L. - 20.0 m", "depth", "m", 20),
        ("GL+0.5", "depth", "m", -0.5),
        ("GL±0", "depth", "m", 0),
        ("20 m bgl", "depth", "m", 20),
        ("深度20m", "depth", "m", 20),
        ("GL-19.7～20.3m", "depth", "m", 20),
        ("19.75-20.25m", "depth", "m", 20),
        ("20.0メートル", "depth", "m", 20),
        ("20.0m (GL-)", "depth", "m", 20),
        ("GL下3.0m", "depth", "m", 3),
        ("▽GL-3.0m", "depth", "m", 3),
        ("WL=GL+0.5m", "depth", "m", -0.5),
        ("73.6mmφ", "plain", "mm", 73.6),
        ("ф73.6m/m", "plain", "mm", 73.6),
        ("径7.36センチ", "plain", "mm", 73.6),
        ("2.5MPa（仮定）", "plain", "MPa", 2.5),
        ("-3", "depth", "m", -3),
        ("GL+0.8m", "height", "m", 0.8),
        ("GL-0.8m", "height", "m", -0.8),
        ("T.P.+85.42m", "elevation", "m", 85.42),
        ("EL=-2.5", "elevation", "m", -2.5),
        ("φ73.6", "plain", "mm", 73.6),
        ("Ø 7.36 cm", "plain", "mm", 73.6),
        ("73.6㎜", "plain", "mm", 73.6),
        ("L=520mm", "plain", "mm", 520),
        ("2,320 kN/m²", "plain", "MPa", 2.32),
        ("1.2×10^3 kPa", "plain", "MPa", 1.2),
        ("20 (MPa)", "plain", "MPa", 20),
        ("90度", "plain", "°", 90),
        ("88％", "plain", "%", 88),
        ("3回", "plain", "", 3),
    ],
)
def test_a_figure_with_its_unit_or_datum(cell, sense, unit, value):
    assert in_unit(parse_figure(cell, sense, "."), unit, unit, "x") == pytest.approx(value)


@pytest.mark.parametrize(
    ("cell", "sense"),
    [
        ("about 20", "depth"),
        ("TP+20", "depth"),
        ("GL-3", "plain"),
        ("20以上", "plain"),
        ("5~6", "plain"),
        ("20 kPa", "depth"),
    ],
)
def test_what_is_not_one_figure_of_the_right_kind_is_refused(cell, sense):
    with pytest.raises(BadValue):
        in_unit(parse_figure(cell, sense), "m", "m", "x")


@pytest.mark.parametrize(
    "cell",
    [
        "36°04′43.0″",
        "北緯36度4分43秒",
        "36:04:43",
        "N 36 04 43",
        "36º04'43\"N",
        "36°4.71667'",
        "36.0786111°",
        36.0786111,
    ],
)
def test_degrees_minutes_and_seconds(cell):
    assert parse_degrees(cell) == pytest.approx(36.0786111, abs=1e-6)


def test_south_and_west_are_negative():
    assert [parse_degrees(text) for text in ("36°30′S", "西経36度30分", "-36:30:00")] == [-36.5] * 3


def test_a_column_takes_blanks_dittos_and_units_and_lists_every_fault():
    column = parse_column(["100", "〃", "－", "0.3 MPa", "OVER", "4 mm"], "kPa", "MPa", "P")
    np.testing.assert_equal(column.values, [0.1, 0.1, np.nan, 0.3, np.nan, np.nan])
    assert {index: fault.code for index, fault in column.faults.items()} == {4: "not-a-number", 5: "unknown-unit"}


@pytest.mark.parametrize("text", ["36d04m43.5s", "36゜04′43.5″", "36°04′43″5", "36度04分43秒5", "36˚04´43.5˝"])
def test_other_marks_for_degrees_minutes_and_seconds(text):
    assert parse_degrees(text) == pytest.approx(36.07875)


@pytest.mark.parametrize("text", ["20-5", "20 (ft)", "20(以上)", "管頭-3.0m"])
def test_what_may_change_a_depth_is_not_dropped(text):
    with pytest.raises(BadValue):
        parse_figure(text, "depth")


def test_water_that_was_not_seen_is_dry_unless_a_depth_follows():
    assert all(map(is_dry, ["認められず", "地下水は確認されず", "なし（無水掘り）", "not encountered"]))
    assert not any(map(is_dry, ["なし（翌朝 3.0m）", "未確認"])) and is_no_value("未到達")
