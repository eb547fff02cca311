"""Limit pressure: the effective pressure at twice the initial volume (5.2(2) b)."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.basics.types import Estimate, Floats, NoResult

DOUBLED_RADIUS = math.sqrt(2)
# A plastic part can be extrapolated once the cavity strain has reached both of these
DEVELOPED_STRAIN = 0.02
DEVELOPED_YIELD_STRAINS = 4.0  # times the strain at yield
EXTENSION_ERROR = 0.05  # of the pressure that the extrapolation adds, as a standard error


@dataclass(frozen=True, slots=True)
class LimitPressure:
    effective_mpa: Estimate
    extrapolated: bool


def volumetric_strain(radius: Floats, r0_mm: float) -> Floats:
    """ΔV/V, on the current volume."""
    return 1 - (r0_mm / radius) ** 2


def limit_pressure(effective: Floats, radius: Floats, r0_mm: float, yield_radius_mm: float | None) -> LimitPressure:
    """Read it off the expansion, or extend p′ against ln(ΔV/V) to ΔV/V = ½ from a developed plastic part."""
    doubled = np.flatnonzero(radius >= DOUBLED_RADIUS * r0_mm)
    if len(doubled) and doubled[0] > 0:
        around = slice(doubled[0] - 1, doubled[0] + 1)
        value = float(np.interp(DOUBLED_RADIUS * r0_mm, radius[around], effective[around]))
        return LimitPressure(Estimate(value, float(effective[around].min()), float(effective[around].max())), False)
    if yield_radius_mm is None:
        raise NoResult("no-plastic-part")
    strain, yield_strain = radius / r0_mm - 1, yield_radius_mm / r0_mm - 1
    plastic = strain >= max(2 * yield_strain, strain.max() / 4)
    if strain.max() < max(DEVELOPED_STRAIN, DEVELOPED_YIELD_STRAINS * yield_strain) or plastic.sum() < 4:
        raise NoResult("no-plastic-part")
    x, y = np.log(volumetric_strain(radius[plastic], r0_mm)), effective[plastic]
    whole, later = fit_line(x, y), fit_line(x[len(x) // 2 :], y[len(x) // 2 :])
    target = math.log(0.5)
    if whole.slope <= 0 or whole.at(target) < effective.max():
        raise NoResult("no-plastic-part")
    # Whether the line stays straight is the main uncertainty, and it grows with the distance extended.
    limit = whole.at(target)
    error = math.hypot(whole.error_at(target), limit - later.at(target), EXTENSION_ERROR * (limit - y[-1]))
    return LimitPressure(Estimate.around(limit, error), True)
