"""An AGS file's water levels, control, hole diameter and RQD, read and written."""

import csv
import io

import pytest

from tests.formats.test_ags import checker_errors, converted
from tests.support.changes import GONE, changed
from tests.support.helpers import audited, read
from tests.support.samples import delivery, quoted, sheet, zipped
from tests.support.simulator import Site, record

WATER_MPA_PER_M = 0.00981


def ags(*groups, **general):
    """One test at 25 m. Each of `general` is a heading's unit and value."""
    lines = [
        ["GROUP", "PMTG"],
        ["HEADING", "LOCA_ID", "PMTG_DPTH", "PMTG_TESN", *(f"PMTG_{name}" for name in general)],
        ["UNIT", "", "m", "", *(unit for unit, _ in general.values())],
        ["DATA", "B-1", "25.00", "1", *(value for _, value in general.values())],
    ]
    return read(quoted([*(line for group in groups for line in group), *lines]), "a.ags")


def only_test(submission):
    return submission.record.boreholes[0].tests[0]


def first_row(path, group):
    lines = list(csv.reader(io.StringIO(path.read_text("ascii"))))
    at = lines.index(["GROUP", group])
    return dict(zip(lines[at + 1], lines[at + 4], strict=True))


@pytest.mark.parametrize(
    ("in_hole", "in_ground", "level", "is_told"),
    [("0.00", "24", 0, False), ("Dry", "24", "dry", False), ("", "24", 24, True), ("-", "", None, False)],
)
def test_the_fluid_in_the_hole_comes_before_the_ground_water(in_hole, in_ground, level, is_told):
    submission = ags(WAT=("m", in_ground), PRWL=("m", in_hole))
    assert only_test(submission).water_level_m == level
    assert ("ags-ground-water" in [notice.code for notice in submission.notices]) == is_told


@pytest.mark.parametrize(("code", "control"), [("Strain", "displacement"), ("STRESS+STRAIN", None)])
def test_the_control_is_read_where_it_is_of_one_kind(code, control):
    assert only_test(ags(TC=("", code))).loading.control == control


@pytest.mark.parametrize(("rqd", "taken"), [("85", 85), ("0", 0), ("NI", None), ("140", None)])
def test_rqd_is_that_of_the_core_run_around_the_test(rqd, taken):
    runs = [["B-2", "24", "26", "10"], ["B-1", "22.5", "24", "20"], ["B-1", "24", "25.5", rqd]]
    heading = [
        ["GROUP", "CORE"],
        ["HEADING", "LOCA_ID", "CORE_TOP", "CORE_BASE", "CORE_RQD"],
        ["UNIT", "", "m", "m", "%"],
    ]
    assert only_test(ags([*heading, *(["DATA", *run] for run in runs)])).ground.rqd_percent == taken


def test_the_reamed_holes_diameter_is_not_taken_for_the_pockets():
    heading = [["GROUP", "HDIA"], ["HEADING", "LOCA_ID", "HDIA_DPTH", "HDIA_DIAM"], ["UNIT", "", "m", "mm"]]
    assert only_test(ags([*heading, ["DATA", "B-1", "40.00", "146"]])).hole_diameter_mm is None


def test_what_ags_has_a_place_for_is_written_and_read_back(tmp_path):
    given = {"depth_m": 20.0, "water_level_m": 5.0, "hole_diameter_mm": 76.2, "ground/rqd_percent": 85}
    given |= {"loading/control": "displacement", "reported/yield_pressure_mpa": 3.0}
    given |= {"reported/undrained_strength_mpa": 2.4, "constant_volume_friction_deg": 32}
    data = changed(record(Site(), Site().but(seed=2, depth=20.0)), {f"test/{key}": given[key] for key in given})
    done, path = converted(tmp_path, data)
    test, parameters = only_test(read(path.read_bytes(), "a.ags")), first_row(path, "PMTP")
    assert (test.hole_diameter_mm, test.ground.rqd_percent, test.loading.control) == (76.2, 85, "displacement")
    assert (first_row(path, "PMTG")["PMTG_PRWL"], test.constant_volume_friction_deg) == ("5", 32)
    assert float(parameters["PMTP_PF"]) == pytest.approx(1000 * (3.0 + 15 * WATER_MPA_PER_M), abs=0.1)
    assert test.reported.yield_pressure_mpa == pytest.approx(3.0, abs=1e-4)
    assert only_test(read(path.read_bytes().replace(b"\r\n", b"\r"), "a.ags")) == test
    assert 2.4 in [claim.reported for claim in audited(path.read_bytes(), "a.ags").tests[0].claims]
    assert not checker_errors(path)
    assert not [word for word in ("RQD", "yield", "control", "hole diameter") if word.lower() in done.stderr.lower()]


def test_a_yield_pressure_that_cannot_be_made_total_is_named_and_not_written(tmp_path):
    unknown_water = changed(record(), {"test/water_level_m": GONE, "test/reported/yield_pressure_mpa": 3.0})
    unknown_water = changed(unknown_water, {"test/readings/corrected": True})
    for data, name in ((unknown_water, "a.json"), (zipped(delivery(sheet(water="2.00"))), "job.zip")):
        done, path = converted(tmp_path, data, name)
        assert "yield pressure" in done.stderr.lower()
        assert "PMTP_PF" not in path.read_text("ascii") or not first_row(path, "PMTP")["PMTP_PF"]
