"""The result says how each column was read, and a heading that could mean two things is asked about."""

import json

import pytest

from pmtaudit.results.result import Result
from tests.formats.shown.sheets import as_csv, printed, readings, text
from tests.support.changes import changed
from tests.support.field_sheets import STANDPIPE_HEADER, standpipe_rows
from tests.support.helpers import audited, refusal
from tests.support.samples import sheet
from tests.support.simulator import Site, record

CALIPER = [["プローブ径", "70 mm"], ["ゴム断面積", "21.14 cm2"]]


def linked(**fields):
    return changed(record(Site().but(points=12)), {"test/readings": {"file": "a.csv", **fields}})


def test_the_result_has_each_columns_role_unit_and_conversion():
    table = [["Pressure (kPa)", "直径 (cm)", "気温"], *([p, r / 5, 20] for p, r in readings())]
    submission = audited(as_csv(table), "a.csv")
    written = json.loads(Result(submissions=(submission,), verdict=submission.verdict).to_json())
    columns = written["submissions"][0]["tests"][0]["columns"]
    assert [[each[key] for key in ("use", "role", "unit", "series", "factor")] for each in columns] == [
        ["readings", "pressure", "kPa", "pressure_mpa", 0.001],
        ["readings", "diameter", "cm", "radius_mm", 5],
        ["unused", None, None, None, None],
    ]


def test_a_standpipe_sheet_says_which_columns_are_only_checked():
    columns = audited(as_csv([STANDPIPE_HEADER, *standpipe_rows()]), "a.csv").tests[0].columns
    by_heading = {each.heading: (each.use, each.seconds, each.conversion) for each in columns}
    assert by_heading["H30 (cm)"] == ("readings", 30, "radius-by-fit")
    assert by_heading["ΔH (cm)"] == by_heading["P (kPa)"] == ("arithmetic", None, None)


def test_a_mapped_column_says_so():
    data = linked(columns={"pressure": {"heading": "CH1", "unit": "kPa"}})
    beside = {"a.csv": as_csv([["CH1", "半径 (mm)"], *readings()]).encode()}
    assert [each.known_by for each in audited(data, beside=beside).tests[0].columns] == ["mapping", "heading"]


@pytest.mark.parametrize(
    ("heading", "less", "is_asked"),
    [
        ("変位計読み (mm)", 35, True),
        ("半径 (mm)", 11, True),
        ("半径 (mm)", 0, False),
        ("孔壁変位 (mm)", 35, False),
        ("内半径 (mm)", 11, False),
    ],
)
def test_beside_a_rubbers_area_a_length_must_say_which_side_it_is_of(heading, less, is_asked):
    table = [*CALIPER, ["有効圧力 (kPa)", heading], *([p, round(r - less, 3)] for p, r in readings()), ["E = 999 MPa"]]
    [test] = audited(as_csv(table), "a.csv").tests
    asks = any("inner radius or at the wall" in finding.message for finding in test.findings)
    assert (asks, test.verdict) == (is_asked, "incomplete" if is_asked else "nonconforming")


def test_the_remedy_is_one_that_this_user_has():
    table = [["CH1", "半径 (mm)"], *readings()]
    page = [text(str(cell), 60 + 80 * x, 700 - 15 * y) for y, row in enumerate(table) for x, cell in enumerate(row)]
    alone, in_print = refusal(as_csv(table), "a.csv"), refusal(printed(page), "a.pdf")
    by_record = refusal(linked(), beside={"a.csv": as_csv(table).encode()})
    assert ["readings.columns" in each.message for each in (alone, in_print, by_record)] == [False, False, True]
    assert "In the file" in alone.message and "printed from" in in_print.message


def test_an_xml_sheet_gives_its_elements_as_columns():
    columns = audited(sheet(), "TS001001.XML").tests[0].columns
    assert {(each.heading, each.seconds): (each.use, each.series, each.conversion) for each in columns} == {
        ("メーター指示圧力", None): ("arithmetic", None, None),
        ("補正圧力", None): ("arithmetic", None, None),
        ("測定管載荷圧力", None): ("readings", "pressure_mpa", None),
        ("Hm", 15): ("readings", "radius_mm", "radius-by-fit"),
        ("Hm", 30): ("readings", "radius_mm", "radius-by-fit"),
        ("Hm", 60): ("arithmetic", None, None),
        ("ΔH", None): ("arithmetic", None, None),
        ("H", None): ("readings", "radius_mm", "radius-by-fit"),
        ("r", None): ("arithmetic", None, None),
    }
    assert (columns[2].role, columns[2].unit, columns[2].factor) == ("net_pressure", "kN/m2", 0.001)
