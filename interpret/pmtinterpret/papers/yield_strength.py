"""In-situ c and φ from yield pressure against depth, after Takeuchi and Suzuki."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line, student_factor
from pmtinterpret.basics.types import MPA_PER_KGF_CM2, MPA_PER_METRE_OF_WATER, Estimate, NoResult

DENSEST_T_M3 = 4.0
HIGHEST_YIELD_MPA = 200.0  # beyond any probe


@dataclass(frozen=True, slots=True)
class LayerStrength:
    """Py = gradient·z + intercept, and σ3 = confinement·z."""

    cohesion_mpa: Estimate
    friction_angle_deg: Estimate
    gradient_mpa_per_m: float
    intercept_mpa: float
    confinement_mpa_per_m: float
    r_squared: float


def strength_from_yield(
    depths_m: Sequence[float],
    yield_pressures_mpa: Sequence[float],
    *,
    density_t_m3: float,
    poisson_ratio: float,
    submerged: bool,
) -> LayerStrength:
    """Take Py as σ1 and the horizontal overburden stress as σ3 of one uniform, uncracked layer.

    With Py = a·z + b and A = γ′·ν/(1 − ν), the paper's equations 11, 14 and 18:

        sin φ = (a − A)/(a + A),  c = A·b·tan φ/(a − A)

    Needs three or more depths, b ≥ 0, and a gradient that exceeds A by more than its own 95% interval.
    """
    if len(set(depths_m)) < 3:
        raise NoResult("too-few-points")
    if min(yield_pressures_mpa) <= 0:
        raise NoResult("negative-stress")
    if density_t_m3 > DENSEST_T_M3 or max(yield_pressures_mpa) > HIGHEST_YIELD_MPA:
        raise NoResult("outside-method")
    confinement = (density_t_m3 - submerged) * MPA_PER_METRE_OF_WATER * poisson_ratio / (1 - poisson_ratio)
    if confinement <= 0:
        raise NoResult("no-confinement")
    # A point that is listed twice is no more evidence than once.
    line = fit_line(*np.array(list(dict.fromkeys(zip(depths_m, yield_pressures_mpa, strict=True))), dtype=float).T)
    factor = student_factor(line.count - 2)
    if line.slope <= confinement:
        raise NoResult("gradient-too-low")
    if line.slope - factor * line.slope_error <= confinement:
        raise NoResult("poor-fit")
    if line.intercept < 0:
        raise NoResult("negative-cohesion")
    gradients = [line.slope + side * factor * line.slope_error for side in (0, -1, 1)]
    angles = [math.degrees(math.asin((a - confinement) / (a + confinement))) for a in gradients]
    # The equation for c reduces to b/2·√(A/a). A steeper line has a lower intercept, so the two errors add.
    reach = factor * line.error_at(0)
    intercepts = (line.intercept, max(line.intercept - reach, 0), line.intercept + reach)
    cohesions = [
        b / 2 * math.sqrt(confinement / a)
        for b, a in zip(intercepts, (gradients[0], gradients[2], gradients[1]), strict=True)
    ]
    return LayerStrength(
        Estimate(*cohesions), Estimate(*angles), line.slope, line.intercept, confinement, line.r_squared
    )


def usual_yield_pressure(young_modulus_mpa: float) -> float:
    """Py in MPa by the paper's equation 1, Py = 0.431·E^0.607 in kgf/cm², fitted to soft and weathered rock."""
    return 0.431 * math.pow(young_modulus_mpa / MPA_PER_KGF_CM2, 0.607) * MPA_PER_KGF_CM2


def usual_yield_strain(young_modulus_mpa: float, poisson_ratio: float) -> float:
    """The cavity strain at that pressure, (1 + ν)·Py/E: the paper's equation 4."""
    return (1 + poisson_ratio) * usual_yield_pressure(young_modulus_mpa) / young_modulus_mpa
