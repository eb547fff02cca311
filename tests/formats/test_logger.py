"""Logger files: every form reads as the clean one does, or names its cause."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from pmtaudit.formats.reading import ProbeSize
from tests.support.changes import changed
from tests.support.helpers import audited, finding, read, refusal
from tests.support.samples import LOGGER_HEADER, logger_rows, quoted, spreadsheet, table
from tests.support.simulator import Site, record

ROWS = logger_rows()
CLEAN = table([LOGGER_HEADER, *ROWS])
PROBE = ProbeSize(70.0, 900.0)
JAPANESE = ["経過時間（秒）", "載荷圧力（ＭＰａ）", "変位１（ｍｍ）", "変位２（ｍｍ）", "変位３（ｍｍ）"]
WIDE = str.maketrans("0123456789.-", "０１２３４５６７８９．－")


def readings(data, name="log.csv"):
    return read(data, name, probe=PROBE).record.boreholes[0].tests[0].readings


def numbers(data, name="log.csv"):
    found = readings(data, name)
    return np.array([found.time_s, found.pressure_mpa, *found.arms_mm]).T


def with_column(at, heading, change):
    return table(
        [[*row[:at], change(row[at]) if n else heading, *row[at + 1 :]] for n, row in enumerate([LOGGER_HEADER, *ROWS])]
    )


def clock(seconds):
    return datetime(2026, 5, 11, 23, 55) + timedelta(seconds=seconds)


FORMS = {
    "clean": CLEAN,
    "utf-16 tabs": table([LOGGER_HEADER, *ROWS], "\t", "\r\n").encode("utf-16"),
    "cp932": table([["㈱髙橋地質 ①"], JAPANESE, *ROWS], end="\r").encode("cp932"),
    "semicolons": table([LOGGER_HEADER, *ROWS], ";").replace(".", ","),
    "quoted decimal commas": quoted([LOGGER_HEADER, *ROWS]).replace(".", ","),
    "full width": table([JAPANESE, *ROWS]).translate(WIDE),
    "columns reversed": table(row[::-1] for row in [LOGGER_HEADER, *ROWS]),
    "dashes in the unit row": table([LOGGER_HEADER, ["s", "-", "mm", "mm", "mm"], *ROWS]),
    "capitals": CLEAN.upper(),
    "titles, units and notes": table(
        [
            ["Pressure test", "2026"],
            [],
            ["", "Time", "Pressure", "Arm 1", "Arm 2", "Arm 3"],
            ["", "s", "MPa", "mm", "mm", "mm"],
        ]
        + [["", *row] for row in ROWS[:5]]
        + [[""] * 6]
        + [["", *row] for row in ROWS[5:]]
        + [[], ["", "Max", 9, 9, 9, 9], ["Checked on site"]]
    ),
    "kN/m²": with_column(1, "p [kN/m²]", lambda p: round(p * 1000, 6)),
    "bar": with_column(1, "Pressure bar", lambda p: round(p * 10, 6)),
    "kgf/cm²": with_column(1, "圧力 kgf/cm2", lambda p: p / 0.0980665),
    "cm": with_column(2, "Arm 1 (cm)", lambda a: round(a / 10, 7)),
    "minutes": with_column(0, "Time (min)", lambda t: t / 60),
    "hh:mm:ss": with_column(0, "Elapsed", lambda t: timedelta(seconds=t)),
    "past midnight": with_column(0, "時刻", lambda t: f"{clock(t):%H:%M:%S}"),
    "full dates": with_column(0, "Date/time", lambda t: f"{clock(t):%Y/%m/%d %H:%M:%S}"),
}
SHEETS = {
    "plain": spreadsheet([LOGGER_HEADER, *ROWS]),
    "merged": spreadsheet(
        [["Title"], ["Time (s)", "Pressure (MPa)", "Arm (mm)"], [None, None, 1, 2, 3], *ROWS],
        ["A1:E1", "A2:A3", "B2:B3", "C2:E2"],
    ),
    "clock cells": spreadsheet([["Clock", *LOGGER_HEADER[1:]], *([clock(t).time(), *rest] for t, *rest in ROWS)]),
    "numbers as text": spreadsheet([LOGGER_HEADER, *(list(map(str, row)) for row in ROWS)]),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_text_reads_as_the_clean_file(form):
    np.testing.assert_allclose(numbers(FORMS[form]), ROWS, atol=1e-6)


@pytest.mark.parametrize("form", SHEETS)
def test_each_form_of_sheet_reads_as_the_clean_file(form):
    np.testing.assert_allclose(numbers(SHEETS[form], "log.xlsx"), ROWS, atol=1e-6)


def test_an_old_excel_file_reads_the_same(resaved):
    np.testing.assert_allclose(numbers(resaved(SHEETS["merged"], "xls"), "log.xls"), ROWS, atol=1e-6)


def test_an_arm_that_is_empty_or_not_understood_is_noted():
    for text in (with_column(4, "Arm 3 (mm)", lambda _: ""), CLEAN.replace("Arm 3", "LVDT")):
        assert [notice.code for notice in read(text, "log.csv", probe=PROBE).notices] == ["column-not-read"]


def test_a_diameter_is_halved():
    assert readings("p (MPa),Diameter (cm)\n0,7\n1,7.2\n").radius_mm == (35, 36)
    assert readings("p (MPa),直径変化量 (mm)\n0,0\n1,3\n").radial_mm == (0, 1.5)


def test_a_step_on_one_row_is_three_readings():
    found = readings("圧力(kPa),注入量 15秒(cm3),注入量 30秒(cm3),注入量 60秒(cm3)\n100,1,2,3\n200,4,5,6\n")
    assert (found.hold_s, found.pressure_mpa, found.volume_cm3) == (
        (15, 30, 60) * 2,
        (0.1,) * 3 + (0.2,) * 3,
        (1, 2, 3, 4, 5, 6),
    )


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        (CLEAN.replace(" (MPa)", ""), "no-unit", 1),
        (CLEAN.replace("MPa", "V"), "unknown-unit", 1),
        (CLEAN.replace("Arm 2", "Arm 1"), "repeated-heading", 1),
        (CLEAN.replace("Arm 2 (mm)", "Line pressure (kPa)"), "two-columns", 1),
        (CLEAN.replace("Pressure", "CH1"), "no-pressure-column", 1),
        (table([LOGGER_HEADER, ROWS[0], [1, "OVER", 1, 1, 1], *ROWS[1:]]), "not-a-number", 3),
        (table([LOGGER_HEADER, ROWS[0], [1, 1, 5, 1, 1, 1], *ROWS[1:]]), "row-length", 3),
        (table([LOGGER_HEADER, *ROWS[:3], ROWS[3][:3]]), "truncated-table", 5),
        ("p (kPa);Radial (mm)\n1,000;2,000\n", "ambiguous-number", 2),
        (table([LOGGER_HEADER]), "no-rows", 1),
        (table([LOGGER_HEADER, ["s", "kPa", "mm", "mm", "mm"], *ROWS]), "unknown-unit", 1),
        (with_column(0, "Time (s)", lambda t: f"{t} ticks"), "not-a-date", 2),
    ],
    ids=range(12),
)
def test_what_is_ambiguous_is_refused_with_its_cause(text, code, line):
    error = audited(text, "log.csv", probe=PROBE).errors[0]
    assert (error.code, error.location.line) == (code, line)


@pytest.mark.parametrize(("value", "code"), [("#DIV/0!", "error-cell"), ("=B2*2", "uncalculated-formula")])
def test_a_faulty_cell_is_named_by_sheet_and_cell(value, code):
    error = refusal(spreadsheet([LOGGER_HEADER, ROWS[0], [5, value, 1, 1, 1], *ROWS[1:]]), "log.xlsx", probe=PROBE)
    assert (error.code, error.location.sheet, error.location.cell) == (code, "Log", "B3")


def test_a_file_by_itself_needs_the_probes_size_and_then_gives_values():
    assert "--probe-diameter" in refusal(CLEAN, "log.csv").message
    values = audited(CLEAN, "log.csv", probe=PROBE).tests[0].values
    assert 200 < values.shear_modulus_mpa < 400 and values.corrections_missing


def linked(**link):
    return changed(record(Site().but(points=24)), {"test/readings": link})


def test_a_record_with_its_readings_beside_it_audits_the_same_and_points_into_the_file():
    result = audited(linked(file="Logs\\T1.csv"), beside={"logs/t1.csv": CLEAN.encode()})
    assert result.tests[0].values == audited(record(Site().but(points=24))).tests[0].values
    assert finding(result, "readings-usable").location.file.lower() == "logs/t1.csv"
    assert result.sha256 != audited(linked(file="Logs\\T1.csv"), beside={"logs/t1.csv": CLEAN.encode() + b"\n"}).sha256


def test_a_mapping_covers_other_headings():
    columns = {"pressure": {"heading": "CH1", "unit": "MPa"}}
    found = read(
        linked(file="a.csv", columns=columns), beside={"a.csv": CLEAN.replace("Pressure (MPa)", "CH1").encode()}
    )
    assert found.record.boreholes[0].tests[0].readings == readings(CLEAN)


@pytest.mark.parametrize(
    ("file", "code"),
    [("../a.csv", "outside-folder"), ("C:/a.csv", "outside-folder"), ("b.csv", "linked-file-not-found")],
)
def test_a_record_reads_only_its_own_folder(file, code):
    assert refusal(linked(file=file)).code == code
