"""Strength from the plastic part of a property-type test (5.3). All three methods were made for soil."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import Line, fit_line
from pmtinterpret.basics.types import COVERAGE, Estimate, Floats, NoResult
from pmtinterpret.clause5.limit import volumetric_strain

LEAST_POINTS = 4
PALMER_POINTS = 24
PALMER_WINDOW = 0.25  # in ln(ΔV/V), on each side


@dataclass(frozen=True, slots=True)
class UndrainedStrength:
    strength_mpa: Estimate
    infinite_expansion_mpa: float
    r_squared: float


@dataclass(frozen=True, slots=True)
class ShearCurve:
    """Shear strain at the wall, ΔV/V, against shear stress in MPa."""

    shear_strain: Floats
    shear_stress_mpa: Floats
    peak_mpa: Estimate


@dataclass(frozen=True, slots=True)
class DrainedAngles:
    friction_deg: Estimate
    dilation_deg: Estimate
    r_squared: float


def undrained_strength(pressure_mpa: Floats, radius_mm: Floats, r0_mm: float) -> UndrainedStrength:
    """Gibson and Anderson: p = pL + su·ln(ΔV/V), for points past yield.

    Assumes an elastic, perfectly plastic ground that keeps its volume.
    """
    _require_expansion(radius_mm, r0_mm)
    line, error = _fit(np.log(volumetric_strain(radius_mm, r0_mm)), pressure_mpa)
    if line.slope <= 0:
        raise NoResult("no-plastic-part")
    return UndrainedStrength(Estimate.around(line.slope, error), line.intercept, line.r_squared)


def shear_curve(pressure_mpa: Floats, radius_mm: Floats, r0_mm: float) -> ShearCurve:
    """Palmer: τ = dp/d ln(ΔV/V), for points past p0, with the slope fitted locally.

    Assumes only that the ground keeps its volume. An error in r0 distorts the early part most.
    """
    _require_expansion(radius_mm, r0_mm)
    x = np.log(volumetric_strain(radius_mm, r0_mm))
    strains, fits = [], []
    for centre in np.linspace(
        max(float(x.min()), float(x.max()) - 4) + PALMER_WINDOW, x.max() - PALMER_WINDOW, PALMER_POINTS
    ):
        near = np.abs(x - centre) <= PALMER_WINDOW * 1.001
        if near.sum() >= 3 and np.ptp(x[near]) > PALMER_WINDOW / 2:
            strains.append(math.exp(float(x[near].mean())))
            fits.append(fit_line(x[near], pressure_mpa[near]))
    if len(fits) < 2:
        raise NoResult("too-few-points")
    peak = max(fits, key=lambda line: line.slope)
    return ShearCurve(
        np.array(strains), np.array([line.slope for line in fits]), Estimate.around(peak.slope, peak.slope_error)
    )


def drained_angles(
    effective_mpa: Floats, radius_mm: Floats, r0_mm: float, constant_volume_deg: float = 35.0
) -> DrainedAngles:
    """Hughes, Wroth and Windle, for points past yield. With s the slope of ln p′ on ln εc:

        sin φ = s/(1 + (s − 1)·sin φcv),  sin ψ = s + (s − 1)·sin φcv

    Assumes a drained ground without cohesion that dilates by Rowe's rule. Valid for 0 < s < 1.
    """
    _require_expansion(radius_mm, r0_mm)
    if effective_mpa.min() <= 0:
        raise NoResult("no-plastic-part")
    line, error = _fit(np.log(radius_mm / r0_mm - 1), np.log(effective_mpa))
    if not (0 < line.slope < 1 and 0 < constant_volume_deg < 90):
        raise NoResult("outside-method")
    sine = math.sin(math.radians(constant_volume_deg))
    slopes = np.clip(line.slope + np.array([0, -COVERAGE, COVERAGE]) * error, 0, 1)
    friction = np.degrees(np.arcsin(slopes / (1 + (slopes - 1) * sine)))
    dilation = np.degrees(np.arcsin(slopes + (slopes - 1) * sine))
    return DrainedAngles(Estimate(*friction.tolist()), Estimate(*dilation.tolist()), line.r_squared)


def _require_expansion(radius_mm: Floats, r0_mm: float) -> None:
    if len(radius_mm) < LEAST_POINTS:
        raise NoResult("too-few-points")
    if radius_mm.min() <= r0_mm:
        raise NoResult("no-movement")


def _fit(x: Floats, y: Floats) -> tuple[Line, float]:
    """The line, and a standard error of its slope that takes in the difference between its halves."""
    line, middle = fit_line(x, y), len(x) // 2
    bend = fit_line(x[: middle + 1], y[: middle + 1]).slope - fit_line(x[middle:], y[middle:]).slope
    return line, math.hypot(line.slope_error, bend / 4)
