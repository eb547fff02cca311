"""A workbook as people fill it in."""

import io
from datetime import datetime, time

import pytest
from openpyxl import load_workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904, to_excel

from pmtaudit.formats.workbook.writer import write_workbook
from pmtaudit.language.words import Words
from tests.support.changes import GONE, changed
from tests.support.helpers import audited, beside_the_record, read
from tests.support.simulator import Site, record

DATA = changed(record(Site().but(points=12)), {"test/drilled_at": "2026-05-11T23:30:00"})
WORKBOOK = write_workbook(read(DATA).record, Words("ja"), "")
TEST = "/boreholes/0/tests/0"


def cell_of(book, sheet, field, item=0):
    page = book[sheet]
    if found := next((cell for cell in page["D"] if cell.value == field and page["D3"].value.startswith("pmt")), None):
        return page.cell(found.row, 5 + item)
    return page.cell(7 + item, next(cell.column for cell in page[6] if cell.value == field))


def typed(*entries, edit=None, workbook=WORKBOOK):
    """Each entry is a sheet, a field, what is typed, and perhaps which item."""
    book, stream = load_workbook(io.BytesIO(workbook)), io.BytesIO()
    for sheet, field, value, *item in entries:
        cell_of(book, sheet, field, *item).value = value
    if edit:
        edit(book)
    book.save(stream)
    return stream.getvalue()


def test_figures_marks_and_names_as_people_type_them():
    tests = {
        "borehole": "ｂ－１",
        "probe": "Ｐ１",
        "depth_m": "GL-12.5m",
        "hole_diameter_mm": "φ7.4cm",
        "water_level_m": "孔内水なし",
        "gauge_height_m": "GL+80cm",
        "design_pressure_mpa": "2,300 kN/m²",
        "started_at": "0時10分",
        "approach": "指標",
        "ground.class": "Soft Rock",
        "ground.quality": "未記入",
        "ground.rqd_percent": "―",
        "ground.inspected_by": "コア／キャリパー",
        "loading.control": "圧力",
        "loading.large_cycles": "○",
        "reported.limit_pressure_mpa": "なし",
        "readings.file": "-",
    }
    holes = {"location.latitude": "N36°30′00″", "location.elevation_m": "T.P.+8.5m", "inclination_deg": "鉛直"}
    entries = [*(("試験", *each) for each in tests.items()), *(("試験孔", *each) for each in holes.items())]
    [hole] = read(typed(*entries), "a.xlsx").record.boreholes
    [test] = hole.tests
    assert (hole.location.latitude, hole.location.elevation_m, hole.inclination_deg) == (36.5, 8.5, 90)
    assert (test.probe, test.depth_m, test.hole_diameter_mm, test.water_level_m) == ("P1", 12.5, 74, "dry")
    assert (test.gauge_height_m, test.design_pressure_mpa, test.started_at) == (0.8, 2.3, datetime(2026, 5, 12, 0, 10))
    assert (test.approach, test.ground.ground_class, test.ground.inspected_by) == (
        "index",
        "soft-rock",
        ("core", "caliper"),
    )
    assert (test.ground.quality, test.ground.rqd_percent, test.reported.limit_pressure_mpa) == (None, None, None)
    assert (test.loading.control, test.loading.large_cycles) == ("pressure", True)


@pytest.mark.parametrize("clock", [time(23, 45), "23:45", "午後11時45分", 95 / 96])
def test_a_time_without_its_date_is_on_the_day_of_drilling(clock):
    test = read(typed(("試験", "started_at", clock)), "a.xlsx").record.boreholes[0].tests[0]
    assert test.started_at == datetime(2026, 5, 11, 23, 45)


def test_a_ditto_mark_repeats_its_neighbour_in_a_form_and_in_a_table():
    second = [
        ("試験", field, mark, 1) for field, mark in (("borehole", "〃"), ("depth_m", "同左"), ("ground.rock_type", "″"))
    ]
    data = typed(
        ("試験", "id", "T2", 1),
        *second,
        ("キャリブレーション", "probe", "〃", 1),
        ("キャリブレーション", "method", "同上", 1),
    )
    found = read(data, "a.xlsx").record
    first, again = found.boreholes[0].tests
    assert (again.depth_m, again.ground.rock_type) == (first.depth_m, first.ground.rock_type)
    assert found.probes == read(DATA).record.probes


def test_dates_from_1904_read_the_same_formatted_or_not():
    def from_1904(book):
        book.epoch = CALENDAR_MAC_1904
        cell = cell_of(book, "試験", "drilled_at")
        cell.value, cell.number_format = to_excel(cell.value, CALENDAR_MAC_1904), "General"

    assert read(typed(edit=from_1904), "a.xlsx").record == read(DATA).record


def test_all_bad_cells_are_listed_at_once_in_the_sheets_own_words():
    def bad_reading(book):
        book["測定値1 B-1 T1"]["B5"] = "範囲外"

    entries = [
        ("プローブ", "diameter_mm", -70),
        ("キャリブレーション", "shown", "良好", 1),
        ("試験", "depth_m", "深い"),
        ("試験", "probe", "P9"),
        ("試験", "ground.class", "中硬岩"),
        ("試験", "ground.rqd_percent", 120),
        ("試験", "loading.large_cycles", "たぶん"),
        ("剛性率", "kind", None),
    ]
    errors = audited(typed(*entries, edit=bad_reading), "a.xlsx", language="ja").errors
    text = " ".join(error.message for error in errors)
    assert len({(error.location.sheet, error.location.cell) for error in errors}) == len(errors) == len(entries) + 1
    assert all(word in text for word in ("地盤の区分", "軟岩", "はい", "加圧部の直径", "剛性率の種類"))
    assert not any(word in text for word in ("soft-rock", "true", "_mm", "_percent", "kind"))


def test_a_departure_may_be_a_clause_or_only_words():
    entries = [
        ("基準との相違", "rule", "4.5 a"),
        ("基準との相違", "reason", "湧水"),
        ("基準との相違", "reason", "降雨で中断", 1),
    ]
    deviations = read(typed(*entries), "a.xlsx").record.boreholes[0].tests[0].deviations
    assert [(each.rule, each.reason) for each in deviations] == [("4.5 a", "湧水"), ("", "降雨で中断")]


def test_what_is_blank_is_located_where_it_should_be_typed():
    gone = dict.fromkeys(["test/reported", "test/water_level_m", "test/readings/time_s", "probe/calibrations"], GONE)
    data = write_workbook(read(changed(DATA, gone)).record, Words("ja"), "")
    book, locate = load_workbook(io.BytesIO(data)), read(data, "a.xlsx").locate
    wanted = {
        f"{TEST}/water_level_m": ("試験", cell_of(book, "試験", "water_level_m").coordinate),
        f"{TEST}/readings/step_period_s": ("試験", cell_of(book, "試験", "readings.step_period_s").coordinate),
        f"{TEST}/readings/time_s": ("測定値1 B-1 T1", "E1"),
        f"{TEST}/reported/moduli": ("剛性率", "B7"),
        "/probes/0/calibrations": ("キャリブレーション", "B7"),
        "/boreholes/0/location": ("試験孔", cell_of(book, "試験孔", "location.latitude").coordinate),
    }
    assert {pointer: (locate(pointer).sheet, locate(pointer).cell) for pointer in wanted} == wanted


def test_readings_that_belong_to_no_test_are_named_and_empty_forms_are_not():
    assert not read(WORKBOOK, "a.xlsx").unread
    [problem] = read(typed(edit=lambda book: book.copy_worksheet(book["測定値1 B-1 T1"])), "a.xlsx").unread
    assert (problem.code, problem.location.sheet) == ("sheet-of-no-test", "測定値1 B-1 T1 Copy")


def test_a_modulus_under_the_readings_is_not_lost():
    data = typed(edit=lambda book: book["測定値1 B-1 T1"].append(["変形係数 E", 99999, "MPa"]))
    assert read(data, "a.xlsx").second_source[TEST][0].stated == 99999


@pytest.mark.parametrize(
    ("heading", "codes"), [("変形係数", ["sheet-of-results"]), ("E (MPa)", ["sheet-of-results"]), ("人数", [])]
)
def test_a_sheet_of_ones_own_is_named_if_it_states_moduli(heading, codes):
    def summary(book):
        page = book.create_sheet("まとめ")
        page.append(["深度 (m)", heading])
        page.append([20, 9999])

    assert [problem.code for problem in read(typed(edit=summary), "a.xlsx").unread] == codes


@pytest.mark.parametrize(
    "cells",
    [
        {"J1": "E=99999 MPa"},
        {"J3": "変形係数", "K3": 99999, "L3": "MN/m2"},
        {"J3": "変形係数 (MPa)", "J4": 99999},
        {"J30": "Eb (MN/m2)", "K30": 99999},
        {"A90": "変形係数", "B90": "降伏圧", "A91": "(MPa)", "A92": 99999},
    ],
)
def test_a_modulus_beside_the_readings_or_under_its_name_is_not_lost(cells):
    def edit(book):
        for place, value in cells.items():
            book["測定値1 B-1 T1"][place] = value

    assert read(typed(edit=edit), "a.xlsx").second_source[TEST][0].stated == 99999


def test_a_column_of_each_steps_modulus_is_working_and_no_result():
    def edit(book):
        for row, value in enumerate(["E (MPa)", *range(900, 920)], start=1):
            book["測定値1 B-1 T1"].cell(row, 8, value)

    submission = read(typed(edit=edit), "a.xlsx")
    assert not (submission.second_source or beside_the_record(submission))


def test_a_modulus_in_an_added_column_is_named():
    def edit(book):
        book["剛性率"]["P3"], book["剛性率"]["P7"] = "E (MPa)", 99999

    assert [problem.code for problem in read(typed(edit=edit), "a.xlsx").unread] == ["cell-not-read"]


def test_a_table_under_unknown_headings_is_unread():
    def edit(book):
        page = book.create_sheet("T2")
        for row in [["t", "CH1", "CH2"], *([at, at, at] for at in range(5))]:
            page.append(row)

    submission = read(typed(edit=edit), "a.xlsx")
    assert [problem.code for problem in submission.unread] == ["sheet-not-used"]
    assert not read(WORKBOOK, "a.xlsx").notices
