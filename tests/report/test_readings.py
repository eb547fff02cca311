"""The test report prints a field sheet's readings as they were read."""

import io
from datetime import time, timedelta

import pytest
from openpyxl import load_workbook

from pmtaudit.formats.tables.series import as_read
from tests.report.reading import SMALL, drawn, reported
from tests.support.changes import changed
from tests.support.field_sheets import AREA_CM2, FIRST_LEVEL_CM, STANDPIPE_HEADER, pdf, standpipe_rows
from tests.support.helpers import first_test, written
from tests.support.samples import spreadsheet, table
from tests.support.simulator import Site, record

MARKUP = "<script>alert(1)</script>{{7*7}}"


def appendix(page):
    return page.between("readings", "provenance")


def printed_rows(page, heading_rows=1):
    """A cell holds several lines of its column."""
    bands = ([cell.split("\n") for cell in band] for band in appendix(page).rows[heading_rows:])
    return [list(row) for band in bands for row in zip(*band, strict=True)]


def linked(folder, name, content, *options, site=SMALL, changes=None, **link):
    written(folder / name, content)
    data = changed(record(site), {"test/readings": {"file": name, **link}, **(changes or {})})
    return reported(folder, data, "--kind", "test", *options)


def logged(site):
    """Seconds, kPa, and the first arm."""
    readings = first_test(record(site))["readings"]
    series = zip(readings["time_s"], readings["pressure_mpa"], readings["arms_mm"][0], strict=True)
    return [[f"{seconds:.1f}", f"{1000 * pressure:.0f}", f"{arm:.4f}"] for seconds, pressure, arm in series]


LOG_HEADER = ["Time (s)", "Pressure (kPa)", "Displacement (mm)"]


def test_a_linked_standpipe_sheet_keeps_its_headings_units_and_decimals(tmp_path):
    rows = [row[:5] for row in standpipe_rows(18)]
    header = [["段階", "セル水圧", "スタンドパイプ読み H (cm)"], [None, "(kN/m²)", "15秒", "30秒", "60秒"]]
    sheet = spreadsheet([["試験記録"], [], *header, *([*map(float, row)] for row in rows)], merged=["C3:E3"])
    probe = {"probe/standpipe_area_cm2": AREA_CM2, "probe/first_level_cm": FIRST_LEVEL_CM}
    page = linked(tmp_path, "a.xlsx", sheet, "--units", "MPa", site=SMALL.but(volume=900.0), changes=probe, sheet="Log")
    assert appendix(page).rows[:2] == [
        ["段階", "セル水圧\n(kN/m²)", "スタンドパイプ読み H (cm)"],
        ["15秒", "30秒", "60秒"],
    ]
    assert printed_rows(page, 2) == rows
    assert "MPa" not in appendix(page).text and "corrected values are in the attached file" in appendix(page).text


@pytest.mark.parametrize("name", ["sheet.csv", "sheet.pdf"])
def test_a_lone_sheet_is_printed_cell_for_cell(name):
    rows = standpipe_rows()
    page = drawn(pdf(rows) if name.endswith("pdf") else table([STANDPIPE_HEADER, *rows]), name=name)
    assert printed_rows(page, 2 if name.endswith("pdf") else 1) == rows


def test_a_unit_that_only_the_record_gives_joins_the_heading(tmp_path):
    columns = {"pressure": {"heading": "CH1", "unit": "kPa"}, "radial": {"heading": "CH2", "unit": "mm"}}
    page = linked(tmp_path, "a.csv", table([["Time (s)", "CH1", "CH2"], *logged(SMALL)]), columns=columns)
    assert appendix(page).rows[0][:3] == ["Time (s)", "CH1\n(kPa)", "CH2\n(mm)"]


def test_times_remarks_and_formulas_read_as_in_the_spreadsheet_and_a_hidden_column_stays_hidden():
    header = ["Clock", "Wait", "Pressure (MPa)", "Radius (mm)", "Remarks", "Scratch"]
    remark = f"{MARKUP} and a remark so long that it has to wrap"
    rows = [[time(9, at), timedelta(seconds=65), at / 4, 36 + at / 7, remark * (at == 1), "secret"] for at in range(9)]
    book, stream = load_workbook(io.BytesIO(spreadsheet([header, *rows]))), io.BytesIO()
    book.active.column_dimensions["F"].hidden = True
    book.save(stream)
    page = drawn(stream.getvalue(), name="a.xlsx")
    assert printed_rows(page)[1] == ["09:01:00", "0:01:05", "0.25", "36.143", remark]
    assert "script" not in page.tags and "secret" not in appendix(page).text


def test_a_sheet_wider_than_the_page_goes_on_in_another_table(tmp_path):
    header = [*LOG_HEADER, *(f"Extra {letter}" for letter in "ghijklmnopqrstuv")]
    rows = [[*row, *(f"{at}.125" for at in range(16))] for row in logged(SMALL)]
    page = linked(tmp_path, "a.csv", table([header, *rows]))
    first, second = (row for row in appendix(page).rows if row[0] == header[0])
    assert [*first, *second[1:]] == header


def test_readings_are_numbered_where_the_data_sheet_names_some(tmp_path):
    excluded = [{"readings": [4, 4], "reason": "Pump slipped"}]
    page = linked(tmp_path, "a.csv", table([STANDPIPE_HEADER, *standpipe_rows()]), excluded=excluded)
    assert [row[:2] for row in printed_rows(page)[:2]] == [["1–3", "1"], ["4–6", "2"]]


def test_a_long_log_is_attached_unless_every_reading_is_asked_for(tmp_path):
    rows = logged(Site().but(points=200))
    content = table([LOG_HEADER, *rows])
    short, full = (appendix(linked(tmp_path, "a.csv", content, *flag)) for flag in ((), ("--all-readings",)))
    assert not short.rows and f"All {len(rows)} readings are in the attached file" in short.text
    assert sorted(" ".join(cell for band in full.rows[1:] for cell in band).split()) == sorted(
        cell for row in rows for cell in row
    )


def test_a_long_log_of_steps_gives_the_row_at_the_end_of_each(tmp_path):
    site = Site().but(steps=16, read_at=tuple(at / 40 for at in range(41)))
    rows = logged(site)
    page = linked(tmp_path, "a.csv", table([LOG_HEADER, *rows]), site=site)
    printed = printed_rows(page)
    assert len(rows) > 600 and 16 <= len(printed) < 30 and all(row in rows for row in printed)
    assert "The end of each step" in appendix(page).text


def test_a_log_too_long_to_keep_is_printed_from_the_record(tmp_path, monkeypatch):
    monkeypatch.setattr(as_read, "MOST_ROWS_KEPT", 10)
    page = linked(tmp_path, "a.csv", table([LOG_HEADER, *logged(SMALL)]))
    assert "Gauge (MPa)" in appendix(page).rows[0]
