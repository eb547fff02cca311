"""Shear moduli of first loading and of loops: G = Δp/(2Δεc) (5.2(1))."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pmtinterpret.basics.fitting import Line, fit_line
from pmtinterpret.basics.types import COVERAGE, Estimate, Floats, NoResult
from pmtinterpret.clause5.branches import Cycle
from pmtinterpret.clause5.curve import Curve

StrainRadius = Literal["r0", "mid-range"]

CROSSED = 0.1  # of the loop's movement: the branches of a thin loop wander across each other by less
LARGE_LOOP = 0.5  # of the wall pressure before it (4.3 c)


@dataclass(frozen=True, slots=True)
class Modulus:
    """A shear modulus in MPa, and the ends of its line on the curve.

    `standard_error` is that of the fit and the apparatus. The interval also takes in the choice of range.
    """

    shear_mpa: Estimate
    standard_error: float
    pressure_range_mpa: tuple[float, float]
    radius_range_mm: tuple[float, float]


@dataclass(frozen=True, slots=True)
class Loop:
    """`secant` is G_UR of a small loop and G_UR,sec of a large one; `tangent` is G_UR,tan, of large loops only."""

    cycle: Cycle
    secant: Modulus
    tangent: Modulus | None


@dataclass(frozen=True, slots=True)
class Basis:
    """What turns a slope into a modulus. With `r0_mm` None, strain is taken on the radius at mid-range."""

    curve: Curve
    noise_mm: float
    r0_mm: float | None

    def modulus(self, line: Line, low_mpa: float, high_mpa: float, range_error: float = 0.0) -> Modulus:
        """`line` is radius on pressure, since the radius is the noisier. `range_error` is in its slope's unit."""
        if line.slope <= 1e-9:
            raise NoResult("no-movement")
        ends = line.at(low_mpa), line.at(high_mpa)
        shear = (self.r0_mm or sum(ends) / 2) / (2 * line.slope)
        slope_error = math.hypot(line.slope_error, self.curve.give_error_mm_per_mpa)
        error = math.hypot(slope_error / line.slope, self.curve.relative_scale_error)
        factor = math.exp(min(COVERAGE * math.hypot(error, range_error / line.slope), 5))
        return Modulus(Estimate(shear, shear / factor, shear * factor), shear * error, (low_mpa, high_mpa), ends)

    def along(self, pressure: Floats, radius: Floats) -> Modulus:
        """The modulus of a line through the points. Half the gap between its halves' slopes stands for the range."""
        line = fit_line(pressure, radius, self.noise_mm)
        range_error, middle = 0.0, len(pressure) // 2
        if len(pressure) >= 4:
            lower = fit_line(pressure[: middle + 1], radius[: middle + 1])
            range_error = abs(lower.slope - fit_line(pressure[middle:], radius[middle:]).slope) / 2
        return self.modulus(line, float(pressure.min()), float(pressure.max()), range_error / 2)


def measure_loop(basis: Basis, cycle: Cycle) -> Loop:
    """The line along the loop's middle, from its foot to where the branches cross.

    Each branch is resampled at the same pressures, so that one read more densely does not tilt the line.
    """
    pressure, radius = basis.curve.pressure, basis.curve.radius
    down, up = slice(cycle.foot, cycle.top - 1 if cycle.top else None, -1), slice(cycle.foot, cycle.end + 1)
    foot, top = float(pressure[cycle.foot]), float(min(pressure[cycle.top], pressure[cycle.end]))
    count = max(min(cycle.foot - cycle.top, cycle.end - cycle.foot) + 1, 3)
    levels = np.linspace(foot, top, count)
    unloading = np.interp(levels, np.maximum.accumulate(pressure[down]), radius[down])
    reloading = np.interp(levels, np.maximum.accumulate(pressure[up]), radius[up])
    crossed = _crossing(unloading - reloading, max(2 * basis.noise_mm, CROSSED * float(np.ptp(unloading))))
    levels, middle = levels[:crossed], (unloading + reloading)[:crossed] / 2
    line = fit_line(levels, middle, basis.noise_mm / math.sqrt(2))
    chord = (middle[-1] - middle[0]) / (levels[-1] - levels[0])
    range_error = abs(chord - line.slope) / 2
    innermost = cycle.foot + int(radius[up].argmin())
    lag = radius[cycle.foot] - radius[innermost]
    lagging = lag > max(0.05 * (middle[-1] - middle[0]), 20 * basis.curve.resolution_mm)
    if lagging and pressure[innermost] < (levels[0] + levels[-1]) / 2:
        # Soft ground goes on closing after the pressure has turned, so the loop's foot is its innermost point.
        foot = float(pressure[innermost])
        lagged = fit_line(np.array([foot, levels[-1]]), np.array([radius[innermost], middle[-1]]), basis.noise_mm)
        line, range_error = lagged, abs(lagged.slope - line.slope) / 2
    secant = basis.modulus(line, foot, float(levels[-1]), range_error)
    large = foot < (1 - LARGE_LOOP) * pressure[cycle.top]
    return Loop(cycle, secant, _reloading_tangent(basis, pressure[up], radius[up]) if large else None)


def _crossing(width: Floats, least_mm: float) -> int:
    """How many levels lie up to the crossing: the reloading has passed the unloading beyond it."""
    open_to = np.flatnonzero(width >= -least_mm)
    last = int(open_to[-1]) if len(open_to) else 0
    return max(last + 1, (len(width) + 1) // 2, 2)


def _reloading_tangent(basis: Basis, pressure: Floats, radius: Floats) -> Modulus | None:
    """The slope of the middle half of the reloading, clear of the turn at either end."""
    share = (pressure - pressure[0]) / (pressure[-1] - pressure[0])
    middle = (share >= 0.25) & (share <= 0.75)
    try:
        return basis.along(pressure[middle], radius[middle])
    except NoResult:
        return None
