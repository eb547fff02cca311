"""The four papers' tables and worked examples, and closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import pmtinterpret as methods
from pmtinterpret import Lining, NoResult, OrthotropicRock
from pmtinterpret.basics.types import MPA_PER_KGF_CM2 as KGF
from pmtinterpret.papers.yield_strength import usual_yield_pressure, usual_yield_strain

DEPTHS = [5, 10, 20, 40]


def layer(pressures, depths=DEPTHS, density=1.8):
    return methods.strength_from_yield(depths, pressures, density_t_m3=density, poisson_ratio=0.35, submerged=True)


@pytest.mark.parametrize(
    ("a", "b", "density", "cohesion", "angle"),
    [
        (2.0, 11.4, 1.8, 0.84, 73.2),
        (1.4, 37.9, 1.8, 3.3, 70.1),
        (0.15, 26.2, 1.7, 6.6, 36.6),
        (0.075, 20.5, 1.8, 7.8, 15.7),
        (0.17, 20.2, 1.8, 5.1, 36.6),
    ],
)
def test_takeuchi_and_suzukis_table_2_follows_from_table_1(a, b, density, cohesion, angle):
    found = layer([(a * z + b) * KGF for z in DEPTHS], density=density)
    assert found.cohesion_mpa.value / KGF == approx(cohesion, rel=0.01)
    assert found.friction_angle_deg.value == approx(angle, abs=0.16)  # site B recomputes to 36.75


def test_yield_strain_is_one_and_a_half_to_two_percent_in_soft_rock():
    assert usual_yield_pressure(10_000 * KGF) / KGF == approx(115.5, abs=0.1)
    assert [usual_yield_strain(young * KGF, 0.3) for young in (5000, 10_000)] == approx([0.02, 0.015], abs=0.0004)


def test_strength_intervals_hold_the_truth():
    random, depths, truth = np.random.default_rng(1), np.linspace(5, 60, 8), layer([2 + 0.05 * z for z in DEPTHS])
    fits = [layer(2 + 0.05 * depths + random.normal(0, 0.15, 8), depths) for _ in range(200)]
    for name in ("cohesion_mpa", "friction_angle_deg"):
        assert (
            np.mean([getattr(fit, name).low <= getattr(truth, name).value <= getattr(fit, name).high for fit in fits])
            >= 0.92
        )


@pytest.mark.parametrize(
    ("pressures", "depths", "reason"),
    [
        ([1, 2], [5, 10], "too-few-points"),
        ([1, 2, 3], [5, 5, 5], "too-few-points"),
        ([2, 2.01, 2.02, 2.05], DEPTHS, "gradient-too-low"),
        ([1, 4, 1.2, 3.5], DEPTHS, "poor-fit"),
        ([0.1, 1, 3, 7], DEPTHS, "negative-cohesion"),
    ],
)
def test_a_layer_that_gives_no_strength_says_why(pressures, depths, reason):
    with pytest.raises(NoResult, match=reason):
        layer(pressures, depths)


def test_uniform_pressure_in_a_bare_hole():
    assert methods.opening_displacement(OrthotropicRock(3, 1, 0.2), 1, (3, 3), [0, 90]) == approx([1.2, 3.2])


@pytest.mark.parametrize("ratio", [1, 1 + 1e-9])
def test_an_isotropic_ellipse_matches_the_closed_form_where_the_roots_coincide(ratio):
    ends = methods.opening_displacement(OrthotropicRock(100 * ratio, 100, 0.25), 1, (3, 1), [0, 90])
    assert ends == approx([(2 * 1 - 0.75 * 3) / 100, (2 * 3 - 0.75 * 1) / 100])


def test_an_orthotropic_ellipse_obeys_reciprocity():
    def work(loaded, measured):
        angles = np.linspace(measured - 10, measured + 10, 201)
        moved = methods.opening_displacement(
            OrthotropicRock(300, 100, 0.2), 1, (2, 1), angles, load_centre_deg=loaded, load_half_angle_deg=10
        )
        return np.trapezoid(moved * np.hypot(2 * np.sin(np.radians(angles)), np.cos(np.radians(angles))), angles)

    assert work(20, 110) == approx(work(110, 20), rel=1e-3)


def test_the_jack_example():
    plate = 2 * math.sin(math.radians(8.6))
    stiff, between, soft = methods.jack_displacement(OrthotropicRock(2.85, 1, 0.2), 2.85, 1, plate, [0, 30, 90])
    assert (soft / stiff, soft) == approx((1.701, 1.535), abs=0.001)
    assert soft / 10.9e-6 == approx(1.41e5, rel=0.005)  # the paper prints 1.41e4
    turned = methods.opening_displacement(
        OrthotropicRock(2.85, 1, 0.2), 2.85, (1, 1), [30], load_centre_deg=30, load_half_angle_deg=8.6
    )
    assert turned == approx([between], rel=1e-3)


def test_the_chamber_example():
    moved = methods.chamber_displacement(
        OrthotropicRock(9.1e4, 9.1e4 / 4.1, 0.2), 1, Lining(100, 120, 3.0e5, 0.2), [0, 45, 90]
    )
    assert moved == approx([0.795e-3, 1.162e-3, 1.593e-3], abs=1e-6)


def test_a_lining_like_the_rock_is_no_lining():
    shear = 1000 / (2 * 1.2)
    assert methods.chamber_displacement(
        OrthotropicRock(1000, 1000, 0.2), 3, Lining(100, 150, 1000, 0.2), [0, 33]
    ) == approx(3 * 100 / (2 * shear))


@given(
    st.floats(500, 50_000),
    st.floats(1.3, 8),
    st.floats(0, 179),
    st.sampled_from([(0, 60, 120), (0, 45, 90, 135), (10, 50, 75, 130, 170)]),
)
def test_each_inversion_undoes_its_forward_solution(e1, ratio, axis, angles):
    rock, turned, lining = (
        OrthotropicRock(e1, e1 / ratio, 0.2),
        [angle - axis for angle in angles],
        Lining(1000, 1200, 29_000, 0.2),
    )
    common = {"pressure_mpa": 2, "poisson_ratio": 0.2}
    for found in (
        methods.jack_anisotropy(
            angles,
            methods.jack_displacement(rock, 2, 1000, 300, turned),
            radius_mm=1000,
            plate_diameter_mm=300,
            **common,
        ),
        methods.chamber_anisotropy(
            angles, methods.chamber_displacement(rock, 2, lining, turned), lining=lining, **common
        ),
        methods.arm_anisotropy(angles, methods.opening_displacement(rock, 2, (40, 40), turned), radius_mm=40, **common),
    ):
        assert (found.e1_mpa.value, found.e2_mpa.value) == approx((e1, e1 / ratio), rel=2e-3)
        assert found.stiff_axis_deg is None or abs((found.stiff_axis_deg.value - axis + 90) % 180 - 90) < 0.2


def jack(angles, moved):
    return methods.jack_anisotropy(
        angles, moved, pressure_mpa=5, radius_mm=1000, plate_diameter_mm=300, poisson_ratio=0.2
    )


def test_isotropic_rock_has_equal_moduli_and_no_axis():
    found = jack([0, 60, 120], [0.5] * 3)
    assert (found.e1_mpa.value, found.stiff_axis_deg) == (approx(found.e2_mpa.value, rel=1e-4), None)


@pytest.mark.parametrize(
    ("angles", "moved", "reason"),
    [
        ([0, 90, 180, 270], [1, 2, 1, 2], "too-few-directions"),
        ([0, 60, 120], [1, 0, 1], "no-movement"),
        ([0, 45, 90, 135], [1, 5, 1, 5], "poor-fit"),
    ],
)
def test_displacements_that_give_no_moduli_say_why(angles, moved, reason):
    with pytest.raises(NoResult, match=reason):
        jack(angles, moved)


def test_friction_strength_is_effective_only_with_pore_pressures():
    normal, pores = [0.1, 0.2, 0.4], [0.02, 0.04, 0.08]
    peaks = [0.03 + (n - u) * math.tan(math.radians(36)) for n, u in zip(normal, pores, strict=True)]
    effective, total = methods.friction_strength(normal, peaks, pores), methods.friction_strength(normal, peaks)
    assert (effective.cohesion_mpa.value, effective.friction_angle_deg.value, effective.effective) == (
        approx(0.03),
        approx(36),
        True,
    )
    assert (total.friction_angle_deg.value, total.effective) == (approx(30.17, abs=0.01), False)


def test_shear_reaction_and_its_scaling():
    assert methods.shear_reaction([0, 1, 3], [0, 0.04, 0.08], 100) == approx(0.06 / 0.002)
    assert methods.elastic_shear_reaction(4, 100, 15) == approx(4 / (0.05 * math.log(15)))
    assert methods.pile_shear_reaction(30, 100, 1200, 0.8) == approx(24 / 12**0.9)
    with pytest.raises(NoResult):
        methods.shear_reaction([0, 1], [0, 0.04], 100)


def test_stage_moduli_of_the_papers_sand():
    moduli = []
    for young in (4.3, 8.6, 11.6, 9.7, 10.3):
        rise = young / (2.6 * (3930 + 50)) * 100
        moduli.append(
            methods.stage_stiffness(np.linspace(0.1, 0.1 + rise, 4), np.linspace(0, 100, 4), 3930).young_modulus_mpa
        )
    assert (moduli[0], np.mean(moduli[1:])) == approx((4.3, 10.0), abs=0.051)


def test_p0_and_k0_come_from_the_corner_of_the_first_stage():
    pressure = np.linspace(0, 0.3, 16)
    start = methods.stage_stiffness(pressure, 1000 * np.maximum(pressure - 0.1, 0), 3930).start_mpa
    assert methods.earth_pressure_coefficient(start, 0.04, 0.1) == approx(0.6, abs=0.05)


def test_design_moduli_of_table_3():
    # The paper prints 12.3 and 11.0 for the last two.
    assert [methods.design_modulus(*case) for case in ((10.3, 1), (3.1, 4), (3.0, 4))] == approx([10.3, 12.4, 12.0])


@pytest.mark.parametrize(
    ("strengths", "velocities", "factors", "intact", "coefficient", "mass"),
    [
        ((0.282, 0.107), (720, 760), (0.59, 0.75), (86.8, 26.7), 0.10, (51, 20)),
        ((3.56, 0.439), (1130, 1840), (0.11, 0.63), (625.0, 51.3), 0.62, (68, 32)),
        ((20.4, 1.50), (2060, 3020), (0.17, 0.64), (2765.8, 59.6), 0.53, (470, 38)),
    ],
)
def test_nakai_and_kitanis_table_2(strengths, velocities, factors, intact, coefficient, mass):
    core = methods.intact_strength(*strengths)
    rock = methods.crack_reduction(core, *factors)
    assert (1000 * core.cohesion_mpa, core.friction_angle_deg) == approx(intact, abs=0.1)
    assert methods.crack_coefficient(*velocities) == approx(coefficient, abs=0.005)
    assert (int(1000 * rock.cohesion_mpa), int(rock.friction_angle_deg)) == mass  # the paper rounds down


def test_their_table_4():
    estimates = [methods.strength_from_n_value(n) for n in (80, 117)] + [
        methods.strength_of_class(name) for name in ("CL", "CM")
    ]
    assert [(round(1000 * each.cohesion_mpa, 1), round(each.friction_angle_deg, 1)) for each in estimates] == [
        (63.7, 39.0),
        (72.1, 39.8),
        (100, 37),
        (500, 40),
    ]
