"""Input that a method cannot answer gives its reason, and never a number."""

import numpy as np
import pytest

import pmtinterpret as pmt
from pmtinterpret import Curve, Estimate, Lining, NoResult, interpret
from pmtinterpret.clause5.corrections import Pipe, Scale, calibrate, membrane_pressure
from pmtinterpret.clause5.limit import limit_pressure
from pmtinterpret.clause5.rates import Stopwatch
from tests.support.logs import log

RISING, ONE = np.linspace(1, 2, 12), np.ones(1)
WIDENING = 40 * (1 + RISING / 20)
ARMS, ANGLES = Scale.for_arms(35), [0, 45, 90]


def pipe(radius, reading):
    return Pipe(radius, RISING, reading + RISING / 100)


def arms(displacements):
    return pmt.arm_anisotropy(ANGLES, displacements, pressure_mpa=1, radius_mm=38, poisson_ratio=0.25)


def jack(plate):
    return pmt.jack_anisotropy(
        ANGLES, [1, 2, 3], pressure_mpa=1, radius_mm=900, plate_diameter_mm=plate, poisson_ratio=0.2
    )


def chamber(inner=1000.0, young=30_000.0, moved=(0.08, 0.12, 0.16)):
    lining = Lining(inner_radius_mm=inner, outer_radius_mm=1200, young_modulus_mpa=young, poisson_ratio=0.2)
    return pmt.chamber_anisotropy(ANGLES, moved, pressure_mpa=1, lining=lining, poisson_ratio=0.2)


REFUSALS = {
    "radius-not-positive": [
        lambda: ARMS.radius(-35.5 * ONE, ONE),
        lambda: interpret(Curve(RISING, RISING - 1.5)),
    ],
    "pipes-inconsistent": [lambda: calibrate(ARMS, [pipe(36, 8), pipe(39, 1)])],
    "too-few-points": [
        lambda: calibrate(ARMS, [Pipe(36, ONE, ONE)]),
        lambda: membrane_pressure(ONE, ONE, ONE),
        lambda: pmt.undrained_strength(RISING[:2], WIDENING[:2], 40),
        lambda: pmt.shear_curve(RISING, 42 + RISING / 100, 40),
    ],
    "no-clock": [lambda: Stopwatch(interpret(log(0, 10)), "pressure")],
    "no-movement": [
        lambda: pmt.undrained_strength(RISING, WIDENING, 43),
        lambda: pmt.stage_stiffness([0, 1, 2], [3, 2, 1], 1000),
    ],
    "no-plastic-part": [
        lambda: pmt.undrained_strength(RISING[::-1], WIDENING, 40),
        lambda: pmt.drained_angles(RISING - 1.5, WIDENING, 40, 35),
        lambda: limit_pressure(RISING[::-1], WIDENING, 40, 40.1),
    ],
    "no-excess-pore-pressure": [lambda: pmt.consolidation(RISING, -RISING, 40, Estimate(1, 1, 1))],
    "impossible-geometry": [
        lambda: jack(plate=1800),
        lambda: chamber(inner=1200),
        lambda: pmt.elastic_shear_reaction(10, 80, influence_ratio=1),
    ],
    "stiffer-than-steel": [
        lambda: chamber(young=300_000),
        lambda: pmt.stage_stiffness([0, 1, 2], [0, 0.001, 0.002], 1000),
    ],
    "poor-fit": [lambda: arms([0.01, 0.05, 0.01]), lambda: chamber(moved=(3, 3, 3))],
    "outside-method": [
        lambda: pmt.strength_from_n_value(0.9),
        lambda: pmt.friction_strength([0.1, 0.2, 0.3], [0.25, 0.5, 0.75]),
    ],
    "tensile-too-high": [lambda: pmt.intact_strength(5, 5)],
    "factor-above-one": [lambda: pmt.crack_reduction(pmt.intact_strength(50, 5), 1.01, 0.7)],
    "no-confinement": [
        lambda: pmt.strength_from_yield([1, 2, 3], [1, 2, 3], density_t_m3=1, poisson_ratio=0.3, submerged=True)
    ],
}


@pytest.mark.parametrize(
    ("reason", "method"), [(reason, each) for reason, listed in REFUSALS.items() for each in listed]
)
def test_a_method_gives_its_reason(reason, method):
    with pytest.raises(NoResult, match=reason):
        method()
