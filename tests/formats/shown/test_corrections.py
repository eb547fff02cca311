"""A record that says how its sheet is to be read: the header's row, and columns by their position."""

import json

import pytest

from pmtaudit.files.folders import MemoryFolder
from pmtaudit.files.memory import Memory
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission
from pmtaudit.language.problems import InputError
from tests.support.field_sheets import AREA_CM2, FIRST_LEVEL_CM, STANDPIPE_HEADER, standpipe_rows
from tests.support.simulator import WATER

ROWS = ["100,1.0,1.1", "200,2.0,2.1", "300,3.0,3.1", "400,4.0,4.1"]
PRESSURE, RADIAL = {"number": 1, "role": "pressure", "unit": "kPa"}, {"number": 2, "role": "radial", "unit": "mm"}


def linked(lines, link, probe=None, test=None, memory=None):
    tests = [{"id": "T1", "readings": {"file": "a.csv", **link}, **(test or {})}]
    record = {"format": "pmtaudit/1", "probes": [{"id": "P1", **(probe or {})}]}
    record["boreholes"] = [{"id": "B-1", "tests": tests}]
    files = {"r.json": json.dumps(record).encode(), "a.csv": "\n".join(lines).encode()}
    return read_submission(Input("r.json", MemoryFolder(files), "r.json"), memory=memory)


def readings(*arguments, **more):
    return linked(*arguments, **more).record.boreholes[0].tests[0].readings


@pytest.mark.parametrize(
    ("above", "header_row"),
    [([], 0), (["1,2,3"], 1), (["Title", "x,x,x"], None), (["Title,7", "CH,1,2", "range,10,10", "a,b,c"], 2)],
)
def test_columns_are_taken_by_position_under_any_header_or_none(above, header_row):
    found = readings([*above, *ROWS], {"columns": {"header_row": header_row, "placed": [PRESSURE, RADIAL]}})
    assert (found.pressure_mpa, found.radial_mm) == ((0.1, 0.2, 0.3, 0.4), (1, 2, 3, 4))


def test_columns_under_one_heading_can_be_arms_or_times_into_a_step_or_unused():
    lines, second = ["P (kPa),d (mm),d (mm)", *ROWS], RADIAL | {"number": 3}

    def placed(*columns):
        return readings(lines, {"columns": {"placed": list(columns)}})

    assert placed(RADIAL | {"role": "arms"}, second | {"role": "arms"}).arms_mm[1] == (1.1, 2.1, 3.1, 4.1)
    assert placed(RADIAL | {"seconds": 30}, second | {"seconds": 60}).hold_s[:3] == (30, 60, 30)
    assert placed(RADIAL | {"role": "unused"}, second).radial_mm == (1.1, 2.1, 3.1, 4.1)


def test_a_unit_that_overrules_the_headings_is_told_to_the_reviewer():
    lines = ["Pressure (MPa),Displacement (mm),Note", *ROWS]
    overruled, alike = (linked(lines, {"columns": {"placed": [PRESSURE | {"unit": u}]}}) for u in ("kPa", "MN/m2"))
    assert overruled.record.boreholes[0].tests[0].readings.pressure_mpa[0] == 0.1
    assert ["unit-overruled" in [each.code for each in one.notices] for one in (overruled, alike)] == [True, False]


@pytest.mark.parametrize(
    ("link", "code"),
    [({"columns": {"placed": [RADIAL | {"heading": "Weg"}]}}, "column-not-found"), ({"table": 2}, "no-such-table")],
)
def test_a_correction_that_was_made_for_another_table_is_refused(link, code):
    with pytest.raises(InputError) as refused:
        linked(["Pressure (kPa),Displacement (mm),Note", *ROWS], link)
    assert refused.value.problems[0].code == code


def test_a_memory_gives_what_reading_afresh_would_after_any_change():
    memory, lines = Memory(), ["Pressure (kPa),Displacement (mm),Note", *ROWS, "E = 5 MPa"]
    changes = [
        (lines, {}),
        (lines, {}),
        (lines, {"columns": {"placed": [PRESSURE | {"unit": "bar"}]}}),
        (lines[:-2], {}),
    ]
    for text, link in changes:
        memory.age()
        kept, fresh = linked(text, link, memory=memory), linked(text, link)
        assert (kept.record, kept.notices, kept.stated, kept.unread) == (
            fresh.record,
            fresh.notices,
            fresh.stated,
            fresh.unread,
        )


def test_a_standpipe_sheets_pressures_are_the_walls_whichever_calibrations_there_are():
    rows = standpipe_rows()
    lines = [",".join(row) for row in (STANDPIPE_HEADER, *rows)]
    probe = {"diameter_mm": 80, "length_mm": 600, "standpipe_area_cm2": AREA_CM2, "first_level_cm": FIRST_LEVEL_CM}
    test, both = {"depth_m": 4.5, "water_level_m": 2.5}, [{"kind": "membrane"}, {"kind": "compliance"}]
    for calibrations in ([], both[:1], both):  # with no gauge height, they could not correct it afresh
        found = readings(lines, {}, probe | {"calibrations": calibrations}, test)
        assert (found.corrected, found.effective) == (True, False)
        assert found.pressure_mpa[0] == pytest.approx(float(rows[0][7]) / 1000 + 2 * WATER)
    afresh = readings(lines, {}, probe | {"calibrations": both, "gauge_at": "probe"}, test)
    assert (afresh.corrected, afresh.effective, afresh.pressure_mpa[0]) == (False, False, float(rows[0][1]) / 1000)
    assert readings(lines, {"effective": True}, probe, test).pressure_mpa[0] == float(rows[0][7]) / 1000
