"""A modulus at a place, against closed forms."""

import numpy as np
import pytest

from pmtinterpret import Curve, NoResult
from pmtinterpret.clause5.moduli import Basis
from pmtinterpret.places.evaluation import Place, evaluate

PRESSURE = np.linspace(1, 5, 9)
BENT = 40 + 0.05 * PRESSURE + 0.002 * PRESSURE**3
EVERY = np.arange(9)


def at(place, pressure=PRESSURE, radius=BENT, r0=40.0, noise=0.001):
    return evaluate(Basis(Curve(pressure, radius), noise, r0), place)


def test_a_chord_joins_its_two_readings():
    found = at(Place(EVERY[2:7], "chord"))
    assert found.shear_mpa == pytest.approx(40 * 2 / (2 * (0.1 + 0.002 * (64 - 8))))
    assert found.modulus.radius_range_mm == pytest.approx(tuple(BENT[[2, 6]]))


def test_a_line_is_radius_fitted_on_pressure():
    assert at(Place(EVERY, "line")).shear_mpa == pytest.approx(20 / np.polyfit(PRESSURE, BENT, 1)[0])


def test_without_r0_strain_is_on_the_radius_at_mid_range():
    ratio = at(Place(EVERY, "chord"), r0=None).shear_mpa / at(Place(EVERY, "chord")).shear_mpa
    assert ratio == pytest.approx((BENT[0] + BENT[-1]) / 2 / 40)


def test_an_end_between_steps_is_interpolated_and_a_rounded_one_is_its_step():
    between = at(Place(EVERY, "chord", (1.25, 3.0)))
    assert between.curve_ends_mm == pytest.approx(((BENT[0] + BENT[1]) / 2, BENT[4]))
    assert at(Place(EVERY, "chord", (1.49, 3.01))).modulus.pressure_range_mpa == (1.5, 3.0)


@pytest.mark.parametrize("construction", ["chord", "line"])
def test_an_unloading_gives_what_the_same_points_give_on_loading(construction):
    place = Place(EVERY, construction, (1.25, 4.25))
    assert at(place, PRESSURE[::-1], BENT[::-1]).shear_mpa == pytest.approx(at(place).shear_mpa)


def test_the_error_is_the_gauges_scatter_and_never_the_bend():
    line, chord = (at(Place(EVERY, construction)) for construction in ("line", "chord"))
    assert line.error * 20 / line.shear_mpa == pytest.approx(0.001 / np.sqrt(((PRESSURE - 3) ** 2).sum()))
    assert chord.error == pytest.approx(0.001 * np.sqrt(2) / (BENT[-1] - BENT[0]))


def test_a_line_with_offsets_leaves_out_the_creep_at_an_interruption():
    radius = 40 + 0.05 * PRESSURE + 0.03 * (EVERY > 4)
    assert at(Place(EVERY, "line-with-offsets", None, (4,)), radius=radius).shear_mpa == pytest.approx(400)
    assert at(Place(EVERY, "line"), radius=radius).shear_mpa == pytest.approx(20 / 0.06)


@pytest.mark.parametrize(("rows", "radius"), [(EVERY[:1], BENT), (EVERY, np.full(9, 40.0)), (EVERY, BENT[::-1])])
def test_a_place_with_no_extent_or_no_movement_gives_nothing(rows, radius):
    with pytest.raises(NoResult):
        at(Place(rows, "line"), radius=radius)
