"""Each back-analysis against a forward solution."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq

from pmtinterpret import Estimate, NoResult, consolidation, drained_angles, shear_curve, undrained_strength
from tests.support.helpers import audited, first_test
from tests.support.simulator import KINDS, record

STRAINS = np.geomspace(0.002, 0.2, 200)  # ΔV/V
RADII = 40 / np.sqrt(1 - STRAINS)


def expansion(shear_stress):
    """Equilibrium around a cavity that keeps its volume: p = p0 + ∫ τ(γ)/γ dγ."""
    return np.array([0.5 + quad(lambda g: shear_stress(g) / g, 0, strain, points=[0.001])[0] for strain in STRAINS])


def test_gibson_and_anderson_recover_a_perfectly_plastic_strength():
    found = undrained_strength(expansion(lambda g: min(800 * g, 0.8)), RADII, 40)
    assert found.strength_mpa.value == approx(0.8, rel=1e-4)
    assert found.infinite_expansion_mpa == approx(0.5 + 0.8 * (1 + math.log(1000)), rel=1e-4)


def test_palmer_recovers_a_hyperbolic_law():
    def law(strain):
        return strain / (1 / 300 + strain / 1.2)

    found = shear_curve(expansion(law), RADII, 40)
    assert found.shear_stress_mpa == approx(law(found.shear_strain), rel=0.01)


@pytest.mark.parametrize("friction", [36, 42, 48])
def test_hughes_recovers_friction_and_dilation(friction):
    phi, phi_cv = math.sin(math.radians(friction)), math.sin(math.radians(33))
    psi = (phi - phi_cv) / (1 - phi * phi_cv)  # Rowe
    strain = np.linspace(0.01, 0.1, 30)
    found = drained_angles(2 * strain ** ((1 + psi) * phi / (1 + phi)), 40 * (1 + strain), 40, 33)
    assert (found.friction_deg.value, found.dilation_deg.value) == approx((friction, math.degrees(math.asin(psi))))


def decay(coefficient, radius_m, ratio, seconds):
    """Radial diffusion on an even grid in r, by the method of lines."""
    plastic = radius_m * math.exp(ratio / 2)
    r = np.linspace(radius_m, 8 * plastic, 400)
    step, faces = r[1] - r[0], (r[1:] + r[:-1]) / 2

    def change(_, u):
        flux = np.concatenate([[0], faces * np.diff(u) / step, [0]])
        return coefficient * np.diff(flux) / (r * step * np.where(r == r[0], 0.5, 1))

    return solve_ivp(change, (0, seconds[-1]), np.maximum(2 * np.log(plastic / r), 0), "BDF", seconds, rtol=1e-6).y[0]


@pytest.mark.parametrize("ratio", [2.0, 4.0])
def test_consolidation_recovers_the_coefficient(ratio):
    seconds = np.linspace(0, 4000, 400)
    found = consolidation(seconds, decay(2e-6, 0.04, ratio, seconds), 40, Estimate(1, 0.95, 1.05)).coefficient_m2_s
    assert found.value == approx(2e-6, rel=0.03)
    assert found.low < 2e-6 < found.high


def test_a_hold_that_ends_before_half_decay_gives_no_coefficient():
    with pytest.raises(NoResult, match="decay-too-short"):
        consolidation(np.arange(5.0), np.linspace(2, 1.2, 5), 40, Estimate(1, 1, 1))


def test_a_property_test_gets_every_method_and_an_index_test_none():
    site = KINDS["self-boring"].but(peak=8.0, loops=())
    data = record(site)
    readings = first_test(data)["readings"]
    top = brentq(
        lambda row: readings["pressure_mpa"][int(row)] - max(readings["pressure_mpa"]) + 0.02,
        0,
        np.argmax(readings["pressure_mpa"]),
    )
    kept, seconds = math.ceil(top) + 1, np.linspace(0, 3000, 60)
    readings["time_s"] = readings["time_s"][:kept] + (readings["time_s"][kept] + seconds).tolist()
    for series in (readings["pressure_mpa"], *readings["arms_mm"]):
        series[kept:] = [series[kept - 1]] * len(seconds)
    readings["pore_pressure_mpa"] = [site.water] * kept + (site.water + 2.4 * decay(1e-6, 0.0357, 2, seconds)).tolist()
    methods = audited(data).tests[0].values.back_analysis
    assert methods["gibson_anderson"]["undrained_strength_mpa"] == approx(2.4, rel=0.04)
    assert methods["palmer"]["peak_shear_stress_mpa"] == approx(2.4, rel=0.06)
    assert methods["hughes_wroth_windle"]["r_squared"] > 0.95
    assert methods["consolidation"]["consolidation_m2_s"] == approx(1e-6, rel=0.15)
    assert audited(record()).tests[0].values.back_analysis is None
