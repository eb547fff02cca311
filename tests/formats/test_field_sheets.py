"""Sheets of the three usual instruments, under their own headings."""

import io
import math
from datetime import time

import numpy as np
import pytest
from openpyxl import load_workbook

from pmtaudit.formats.reading import ProbeSize
from pmtaudit.formats.tables.headings import read_heading
from pmtaudit.formats.workbook.writer import INSTRUMENTS, write_workbook
from pmtaudit.language.words import LANGUAGES, Words, catalogue
from tests.support.changes import changed
from tests.support.field_sheets import AREA_CM2, FIRST_LEVEL_CM, HEAD, STANDPIPE_HEADER, standpipe_rows
from tests.support.helpers import audited, finding, first_test, read, refusal, run, written
from tests.support.samples import spreadsheet, table
from tests.support.simulator import KINDS, record

TEST = "/boreholes/0/tests/0"
MENARD = ProbeSize(58.0, 535.0)
STEPS = [[0.1 * step, 100 + 12 * step, 101 + 12 * step, 103 + 12 * step] for step in range(1, 9)]
LONG = [
    [round(p, 1), seconds, volume]
    for p, *volumes in STEPS
    for seconds, volume in zip((15, 30, 60), volumes, strict=True)
]
STEPS = [[round(p, 1), *volumes] for p, *volumes in STEPS]


def readings(data, name="a.csv", probe=MENARD):
    return read(data, name, probe=probe).record.boreholes[0].tests[0].readings


@pytest.mark.parametrize(
    ("cells", "role", "seconds", "unit"),
    [
        ("セル水圧 P (kN/m2)", "pressure", None, "kn/m2"),
        ("P(セル水圧)[kPa]", "pressure", None, "kpa"),
        ("圧力(P) MPa", "pressure", None, "mpa"),
        ("圧力計読み値（kgf/cm²）", "pressure", None, "kgf/cm2"),
        ("Main cell|pressure|bar", "pressure", None, "bar"),
        ("Pressure (bar)|Guard cell", "guard", None, "bar"),
        ("Pressure gauge reading, kPa", "pressure", None, "kpa"),
        ("P60 (MPa)", "pressure", 60, "mpa"),
        ("供給圧 P (MPa)", "pressure", None, "mpa"),
        ("ガス圧 P (MPa)", "guard", None, "mpa"),
        ("圧力 Pe (kPa)", "net_pressure", None, "kpa"),
        ("補正後|圧力|kPa", "net_pressure", None, "kpa"),
        ("ゴム反力PG(kN/m2)", "membrane", None, "kn/m2"),
        ("PG－PS|kPa", "correction", None, "kpa"),
        ("V30 (cm3)", "volume", 30, "cm3"),
        ("V_30s [cc]", "volume", 30, "cc"),
        ("V(30) cm³", "volume", 30, "cm3"),
        ("Volume at 1 min (ml)", "volume", 60, "ml"),
        ("注水量 30″ (cc)", "volume", 30, "cc"),
        ("60秒後の注入量(cm3)", "volume", 60, "cm3"),
        ("体積変化 V|2分|cm3", "volume", 120, "cm3"),
        ("V60-V30 (cm3)", "creep", None, "cm3"),
        ("ΔV60/30 (cm3)", "creep", None, "cm3"),
        ("⊿H (cm)", "creep", None, "cm"),
        ("H120|cm", "level", 120, "cm"),
        ("スタンドパイプ水位(H) 30秒 (cm)", "level", 30, "cm"),
        ("スタンドパイプの読み H|cm", "level", None, "cm"),
        ("変位 H (cm)", "level", None, "cm"),
        ("Standpipe reading 15s (mm)", "level", 15, "mm"),
        ("ゴム内半径 Ri (mm)", "inner_radius", None, "mm"),
        ("半径 Ri (mm)", "inner_radius", None, "mm"),
        ("Internal radius (mm)", "inner_radius", None, "mm"),
        ("外半径R(60秒)(mm)", "radius", 60, "mm"),
        ("外半径 Ro 0秒 (mm)", "radius", 0, "mm"),
        ("半径(内) (mm)", "inner_radius", None, "mm"),
        ("Radius (inner) (mm)", "inner_radius", None, "mm"),
        ("外半径 (mm, 15秒)", "radius", 15, "mm"),
        ("外半径 (mm)|経過時間 (秒)|30s", "radius", 30, "mm"),
        ("Vr60 (cm3)", "volume", 60, "cm3"),
        ("R[mm]", "radius", None, "mm"),
        ("半径 Δr (mm)", "radial", None, "mm"),
        ("変位 (1/100mm)", "radial", None, "1/100mm"),
        ("Arm 15 (mm)", "arms", None, "mm"),
        ("変位(2) (mm)", "arms", None, "mm"),
        ("Pass time[hh:mm:ss]", "time", None, "hh:mm:ss"),
        ("経過時間（分：秒）", "time", None, "分:秒"),
        ("Time (h)", "time", None, "h"),
        ("READINGS|Pressure (MPa)", "pressure", None, "mpa"),
        ("CH1|Pressure|MPa|Smp", "pressure", None, "mpa"),
        ("有効圧力 Pe=P+PS-PG (kN/m2)", "net_pressure", None, "kn/m2"),
        ("H120-H0 (cm)", "level", None, "cm"),
        ("圧力ゲージ読み (MPa)", "pressure", None, "mpa"),
        ("Burette reading (cm3)", "volume", None, "cm3"),
        ("スタンド管水位 30秒 (cm)", "level", 30, "cm"),
        ("Time since start of step (s)", "hold", None, "s"),
        ("降伏圧 (MPa)", None, None, "mpa"),
        ("Back pressure (kPa)", None, None, "kpa"),
        ("Temperature T (°C)", None, None, "°c"),
        ("Battery (V)", None, None, "v"),
    ],
)
def test_a_heading(cells, role, seconds, unit):
    heading = read_heading(tuple(cells.split("|")))
    assert (heading.role, heading.seconds, heading.unit) == (role, seconds, unit)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_heading_that_the_workbook_lists_is_known(language):
    for key in (key for key in catalogue("workbook") if key.startswith("known.")):
        examples = Words(language)("workbook", key).partition(" = ")[2].replace("、", ", ").split(", ")
        assert {example: read_heading((example,)).role for example in examples} == dict.fromkeys(examples, key[6:])


WIDE = {
    "symbols": [["P (MPa)", "V15 (cm3)", "V30 (cm3)", "V60 (cm3)"], *STEPS],
    "pressure at 60 s": [["P60 (MPa)", "V15 (cc)", "V30 (cc)", "V60 (cc)"], *STEPS],
    "a name over the first time": [["圧力", "注水量 (cm3)", "", ""], ["(MPa)", "15秒", "30秒", "60秒"], *STEPS],
    "bare times": [["Pressure (MPa)", "", "Volume (cm3)", ""], ["", 15, 30, 60], *STEPS],
    "a name on the first time": [["Pressure (MPa)", "Volume 15 s (cm3)", "30 s", "60 s"], *STEPS],
    "guard and creep": [
        ["Step", "Guard (MPa)", "Main cell (MPa)", "V15 (cm3)", "V30 (cm3)", "V60 (cm3)", "ΔV (cm3)", "Remarks"],
        *([at, 0.05, *row, 2, "ok"] for at, row in enumerate(STEPS)),
    ],
    "site details": [
        ["Pressuremeter test"],
        ["Hole", "B-1", "Depth", "12.5 m"],
        ["Pressure (MPa)", "Volume (cm3)"],
        [10, 800],
        ["READINGS"],
        ["P", "V15", "V30", "V60"],
        ["MPa", "cm3", "cm3", "cm3"],
        *STEPS,
        [],
        ["Operator", "A", "Sheet", 1],
    ],
    "a logger's settings": [
        ["CH", 1, 2, 3],
        ["Pressure", "Hold time", "Volume"],
        ["Range", 10, 60, 800],
        ["MPa", "s", "cm3"],
        *LONG,
    ],
    "the header again": [
        *([["P (MPa)", "V15 (cm3)", "V30 (cm3)", "V60 (cm3)"]] * 1),
        *STEPS[:4],
        [],
        ["P (MPa)", "V15 (cm3)", "V30 (cm3)", "V60 (cm3)"],
        *STEPS[4:],
    ],
    "a time that restarts": [["圧力 (MPa)", "経過時間 (秒)", "注水量 (cm3)"], *LONG],
    "minutes and seconds": [
        ["圧力 (MPa)", "経過時間 (分:秒)", "V (cc)"],
        *([p, f"{s // 60}:{s % 60:02}", v] for p, s, v in LONG),
    ],
    "times in words": [
        ["圧力 (MPa)", "時間", "V (cc)"],
        *([p, "1分00秒" if s == 60 else f"{s}秒", v] for p, s, v in LONG),
    ],
    "pressure once": [["P (MPa)", "Hold (s)", "V (cm3)"], *([p if s == 15 else "", s, v] for p, s, v in LONG)],
    "pressure in the middle": [["P (MPa)", "t (s)", "V (cm3)"], *([p if s == 30 else "", s, v] for p, s, v in LONG)],
    "ditto marks": [["P (MPa)", "Hold (s)", "V (cm3)"], *([p if s == 15 else "〃", s, v] for p, s, v in LONG)],
    "units in the cells": [
        ["Pressure", "Hold", "Volume"],
        *([f"{p * 1000:.0f}kPa", f"{s}s", f"{v} cc"] for p, s, v in LONG),
    ],
}


@pytest.mark.parametrize("layout", WIDE)
@pytest.mark.parametrize("name", ["a.csv", "a.xlsx"])
def test_each_layout_of_steps_reads_the_same(layout, name):
    found = readings((table if name == "a.csv" else spreadsheet)(WIDE[layout]), name)
    np.testing.assert_allclose(np.array([found.pressure_mpa, found.hold_s, found.volume_cm3]).T, LONG)
    assert not found.time_s


def test_excel_takes_typed_minutes_and_seconds_for_hours_and_minutes():
    rows = [["Time (mm:ss)", "P (MPa)", "V (cc)"], *([time(at // 2, at % 2 * 30), at, at] for at in range(5))]
    assert readings(spreadsheet(rows), "a.xlsx").time_s == (0, 30, 60, 90, 120)


def test_a_clock_for_each_step_gives_every_readings_time():
    wide = [["Clock", *WIDE["symbols"][0]], *([f"9:{2 * at:02}", *row] for at, row in enumerate(STEPS))]
    long = [["Clock", "P (MPa)", "Hold (s)", "V (cm3)"]]
    long += [[f"9:{2 * (at // 3):02}:15" if at % 3 == 0 else "", *row] for at, row in enumerate(LONG)]
    assert readings(table(wide)).time_s[:4] == (15, 30, 60, 135)
    assert readings(table(long)).time_s[:4] == (0, 15, 45, 120)


def linked(rows, changes=None, **link):
    data = changed(record(KINDS["volume-stepped"]), {"test/readings": {"file": "a.csv", **link}} | (changes or {}))
    return read(data, beside={"a.csv": table(rows).encode()})


def test_a_step_period_gives_the_times_where_there_is_no_clock():
    found = linked(WIDE["symbols"], step_period_s=70).record.boreholes[0].tests[0].readings
    assert found.time_s[:5] == (15, 30, 60, 85, 100)
    data = changed(record(), {"test/readings": {"hold_s": [0, 60, 0, 60], "step_period_s": 30}})
    assert refusal(data).code == "period-too-short"


def test_every_unused_column_is_named_and_a_missing_one_is_asked_for():
    [notice] = read(table(WIDE["guard and creep"]), "a.csv", probe=MENARD).notices
    assert notice.details["name"] == "Guard (MPa), Remarks"
    error = refusal(table([["P (MPa)", "LVDT (mm)"], [1, 2], [2, 3]]), "a.csv")
    assert error.code == "no-displacement-column" and "LVDT" in error.message


def test_a_guessed_heading_draws_a_notice_and_gives_way_to_a_known_one():
    guessed = read("圧力ゲージ読み (MPa),膨張量 (mm)\n1,2\n2,3\n", "a.csv", probe=MENARD)
    assert [notice.code for notice in guessed.notices] == ["columns-taken"]
    found = readings("P (MPa),Arm 1 (mm),Casing displacement (mm)\n1,2,9\n2,3,9\n")
    assert (found.arms_mm, found.radial_mm) == (((2, 3),), ())


def test_two_tests_on_one_sheet_are_not_joined():
    assert refusal(table(WIDE["symbols"] * 2), "a.csv", probe=MENARD).code == "second-table"


def test_all_bad_readings_are_listed_at_once():
    rows = [WIDE["symbols"][0], ["a", 1, 3, 4], [0.2, 4, "b", 6], [0.3, 7, 8, "c"], *STEPS]
    assert [error.location.cell for error in audited(spreadsheet(rows), "a.xlsx").errors] == ["A2", "C3", "D4"]


LEVELS = [["P (kPa)", "H15 (cm)", "H30 (cm)", "H60 (cm)", "PG (kPa)", "PS (kPa)"]]
LEVELS += [[*row[1:5], float(row[6]) + HEAD, HEAD if row[0] == "1" else ""] for row in standpipe_rows()]
STANDPIPE = ProbeSize(80.0, math.pi * 16 * 60, standpipe_area_cm2=AREA_CM2, first_level_cm=FIRST_LEVEL_CM)


def test_a_standpipe_sheet_gives_the_grounds_modulus_by_its_own_corrections():
    found = readings(table(LEVELS), probe=STANDPIPE)
    assert (found.pressure_mpa[:4], found.corrected, found.effective) == ((0.03, 0.03, 0.03, 0.06), True, True)
    values = audited(table(LEVELS), "a.csv", probe=STANDPIPE).tests[0].values
    assert values.shear_modulus_mpa == pytest.approx(4, rel=0.05)


def test_the_first_level_may_stand_on_the_sheet_and_the_scale_may_run_downward():
    bare = ProbeSize(80.0, STANDPIPE.volume_cm3, standpipe_area_cm2=AREA_CM2)
    volumes = readings(table(LEVELS), probe=STANDPIPE).volume_cm3
    net = [[*LEVELS[0], "H (cm)"], *([*row, round(float(row[3]) - FIRST_LEVEL_CM, 2)] for row in LEVELS[1:])]
    falling = [LEVELS[0], *([row[0], *(round(50 - float(h), 2) for h in row[1:4]), *row[4:]] for row in LEVELS[1:])]
    for rows in ([["初期スタンドパイプ水位 1.5cm"], *LEVELS], net, [["初期水位 H0 (cm)", 48.5], *falling]):
        assert readings(table(rows), probe=bare).volume_cm3 == pytest.approx(volumes)
    assert read(table(LEVELS), "a.csv", probe=bare).readings_absent[TEST].code == "needs-first-level"


def test_with_its_own_calibrations_a_record_takes_the_gauges_pressure():
    found = linked(LEVELS, {"probe/standpipe_area_cm2": 10, "probe/first_level_cm": 1.5}).record.boreholes[0].tests[0]
    assert (found.readings.pressure_mpa[0], found.readings.corrected) == (0.041, False)


def test_without_its_constant_a_sheet_is_named_and_loses_nothing():
    submission = linked(LEVELS)
    problem = submission.readings_absent[TEST]
    assert (problem.code, problem.details["name"]) == ("needs-standpipe-area", "H15 (cm)")
    again = read(write_workbook(submission.record, Words("ja"), ""), "a.xlsx")
    assert again.record == submission.record and len(again.record.boreholes[0].tests[0].readings.level_cm) == 66
    assert (again.readings_absent[TEST].location.sheet, again.readings_absent[TEST].location.cell[0]) == (
        "プローブ",
        "E",
    )


def in_inner_terms(calibrations):
    data, area = record(KINDS["arms-stepped"]), 21.0
    probe, given = data["probes"][0], first_test(data)["readings"]

    def inner(radial):
        return [math.sqrt((probe["diameter_mm"] / 2 + each) ** 2 - 100 * area / math.pi) for each in radial]

    probe["rubber_area_cm2"] = area
    given["inner_radius_mm"] = inner(np.mean(given.pop("arms_mm"), axis=0))
    for inflation in (part for each in probe["calibrations"] for part in (each, *each.get("pipes", ()))):
        if radial := inflation.pop("radial_mm", None):
            inflation[calibrations] = [r - inner([0])[0] * (calibrations == "radial_mm") for r in inner(radial)]
    return data


def test_inner_radii_give_what_outer_ones_do_in_the_readings_and_the_calibrations():
    inner, outer = (
        audited(data).tests[0].values for data in (in_inner_terms("inner_radius_mm"), record(KINDS["arms-stepped"]))
    )
    assert (inner.shear_modulus_mpa, inner.r0_mm) == pytest.approx((outer.shear_modulus_mpa, outer.r0_mm), rel=0.005)
    assert refusal(in_inner_terms("radial_mm")).code == "inner-terms"


def test_a_calibration_listed_downward_reads_as_one_listed_upward():
    data = record()
    membrane = next(each for each in data["probes"][0]["calibrations"] if each["kind"] == "membrane")
    membrane["pressure_mpa"].reverse()
    membrane["radial_mm"].reverse()
    assert read(data).record == read(record()).record


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("instrument", INSTRUMENTS)
def test_each_form_of_the_workbook_reads_once_it_is_filled_in(language, instrument):
    constants = {"probe/standpipe_area_cm2": 10, "probe/first_level_cm": 0, "probe/rubber_area_cm2": 1}
    words, stream = Words(language), io.BytesIO()
    book = load_workbook(io.BytesIO(write_workbook(read(changed(record(), constants)).record, words, "")))
    form, own = book[words("workbook", f"sheet.{instrument}")], next(page for page in book if "B-1" in page.title)
    for step in range(1, 5):
        for column in range(3, 8):
            form.cell(3 + step, column, 10 * step + column)
    name = own.title
    book.remove(own)
    form.title = name
    book.save(stream)
    submission = read(stream.getvalue(), "a.xlsx")
    found = submission.record.boreholes[0].tests[0].readings
    assert found.has_displacement and {15, 30, 60} <= {*found.hold_s} and not submission.unread
    assert len(submission.notices) == (instrument == "three-cell")  # the guard cells are not used


@pytest.mark.parametrize("column", [2, 7])
def test_a_bad_cell_does_not_change_which_columns_are_taken(column):
    rows = [STANDPIPE_HEADER, *standpipe_rows()]
    rows[3][column] = "#DIV/0!"
    error = refusal(spreadsheet(rows), "a.xlsx")
    assert (error.code, error.location.cell) == ("error-cell", f"{'ABCDEFGH'[column]}4")


def test_a_sheet_read_at_0_15_30_and_60_s_has_its_rate_judged_once_its_period_is_given():
    rows = [["P (MPa)", *(f"V {seconds} s (cm3)" for seconds in (0, 15, 30, 60))]]
    rows += [[step / 4, *(round(60 + 2 * step + 0.1 * late, 1) for late in range(4))] for step in range(1, 15)]

    def statuses(**period):
        data = changed(record(KINDS["volume-stepped"]), {"test/readings": {"file": "a.csv", **period}})
        result = audited(data, beside={"a.csv": table(rows).encode()})
        return [finding(result, rule).status for rule in ("step-hold", "pressure-rate", "rate-constant")]

    assert statuses() == ["pass", "unknown", "unknown"]
    assert statuses(step_period_s=75) == ["pass"] * 3
    assert statuses(step_period_s=300)[1] == "fail"


def test_lengths_headed_only_by_their_times_are_the_standpipes_beside_its_creep():
    rows = [["P (kPa)", "30秒 (cm)", "60秒 (cm)", "ΔH (cm)"], *([row[1], *row[3:6]] for row in standpipe_rows())]
    found = readings(table(rows))
    assert found.level_cm and not found.radial_mm


@pytest.mark.parametrize(("command", "output"), [("report", "a.html"), ("queries", "a.xlsx")])
def test_every_command_takes_a_standpipes_constants(tmp_path, command, output):
    rows = [row[:5] for row in (STANDPIPE_HEADER, *standpipe_rows())]
    path, size = written(tmp_path / "a.csv", table(rows)), ("--probe-diameter", 80, "--probe-volume", 3016)

    def asks(*options):
        assert run(command, path, "-o", tmp_path / output, *size, *options).exit_code == 0
        data = (tmp_path / output).read_bytes()
        (tmp_path / output).unlink()
        if command == "report":
            return b"--standpipe-area" in data
        return "--standpipe-area" in str(list(load_workbook(io.BytesIO(data)).active.values))

    assert asks() and not asks("--standpipe-area", AREA_CM2, "--first-level", 1.5, "--rubber-area", 20)
