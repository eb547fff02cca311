"""The corrections and the calibrations that each part of the apparatus needs."""

import pytest
from pytest import approx

from pmtinterpret.clause5.corrections import column_pressure
from tests.support.changes import changed
from tests.support.helpers import audited, finding
from tests.support.simulator import record


def test_a_column_of_oil_is_lighter_than_one_of_water():
    assert column_pressure(100, "oil") == approx(0.853, abs=0.001)
    water, oil = (audited(changed(record(), {"probe/medium": medium})).tests[0].values for medium in ("water", "oil"))
    assert water.p0_mpa - oil.p0_mpa == approx(0.13 * column_pressure(20.8), rel=0.05)


@pytest.mark.parametrize("kind", ["pressure-gauge", "displacement-gauge", "membrane", "compliance"])
@pytest.mark.parametrize(
    ("part", "voids"),
    [
        ("membrane", {"membrane", "compliance", "displacement-gauge"}),
        ("logger", {"pressure-gauge", "displacement-gauge"}),
        ("pressure-gauge", {"pressure-gauge"}),
        ("displacement-gauge", {"displacement-gauge"}),
    ],
)
def test_a_new_part_voids_the_calibrations_that_depend_on_it(part, voids, kind):
    data = changed(record(), {"probe/changes": [{"part": part, "at": "2026-05-09T09:00"}]})
    for calibration in data["probes"][0]["calibrations"]:
        if calibration["kind"] != kind:
            calibration["at"] = "2026-05-10T09:00"
    assert finding(audited(data), "calibration-current").status == ("fail" if kind in voids else "pass")


@pytest.mark.parametrize("ground", ["soft-rock", "hard-rock"])
def test_a_limit_on_resolution_is_marked_as_the_products_own_reading(ground):
    result = audited(changed(record(), {"probe/resolution_mm": 0.02, "test/ground/class": ground}))
    assert "†" in finding(result, "displacement-resolution").message
