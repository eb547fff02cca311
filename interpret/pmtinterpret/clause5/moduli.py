"""Shear moduli of first loading and of loops: G = Δp/(2Δεc) (5.2(1))."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from pmtinterpret.basics.fitting import Line, fit_line, fit_line_with_noise
from pmtinterpret.basics.noise import BEYOND_NOISE, series_noise
from pmtinterpret.basics.types import COVERAGE, Estimate, Floats, Indices, NoResult
from pmtinterpret.clause5.curve import Curve
from pmtinterpret.clause5.holds import LEAST_FLICKER, Hold
from pmtinterpret.clause5.loops import Cycle

LARGE_CYCLE = 0.5  # of the wall pressure before it (4.3 c)
MEANINGLESS = 5.0  # a modulus is not given if the ends of its interval are further apart than this factor
LEAST_FOR_NOISE = 6  # intervals that a loop needs, to show a noise of its own
LOOP_NOISE_MARGIN = 3.0  # times that noise, since so few readings may understate it
CHORD_END = 0.05  # of an unloading's readings: each end of its chord is read off a line through these
BRANCHES_CROSSED = 0.1  # of a loop's closure: the branches of a thin loop wander across each other by less
LATE_CLOSING = 0.05  # of a loop's closure: more than this after the pressure has turned moves the loop's foot

StrainRadius = Literal["r0", "mid-range"]
Branch = tuple[Floats, Floats]  # rising pressure, and radius


@dataclass(frozen=True, slots=True)
class Modulus:
    """A shear modulus in MPa, and the ends of its line on the curve.

    `standard_error` is that of the fit and the apparatus. The interval also takes in the choice of range.
    """

    shear_mpa: Estimate
    standard_error: float
    pressure_range_mpa: tuple[float, float]
    radius_range_mm: tuple[float, float]

    @property
    def is_meaningful(self) -> bool:
        return self.shear_mpa.high <= MEANINGLESS * self.shear_mpa.low

    def meaningful(self) -> "Modulus":
        if not self.is_meaningful:
            raise NoResult("too-uncertain")
        return self


@dataclass(frozen=True, slots=True)
class Loop:
    """`secant` is G_UR of a small loop and G_UR,sec of a `large` one, which may also have its `tangent`, G_UR,tan."""

    cycle: Cycle
    secant: Modulus
    tangent: Modulus | None
    large: bool = False


@dataclass(frozen=True, slots=True)
class Basis:
    """What turns a slope into a modulus. With `r0_mm` None, strain is taken on the radius at mid-range."""

    curve: Curve
    noise_mm: float
    r0_mm: float | None

    def within(self, cycle: Cycle) -> "Basis":
        """Where the ground flows, first loading scatters far more than the gauge does in a loop."""
        if cycle.end - cycle.top < LEAST_FOR_NOISE:
            return self
        own = LOOP_NOISE_MARGIN * series_noise(self.curve.radius[cycle.top : cycle.end + 1])
        return replace(self, noise_mm=min(self.noise_mm, max(own, self.curve.resolution_mm)))

    def modulus(self, line: Line, low_mpa: float, high_mpa: float, range_error: float = 0.0) -> Modulus:
        """`line` is radius on pressure, since the radius is the noisier. `range_error` is in its slope's unit."""
        if line.slope <= 1e-9:
            raise NoResult("no-movement")
        ends = line.at(low_mpa), line.at(high_mpa)
        shear = (self.r0_mm or sum(ends) / 2) / (2 * line.slope)
        slope_error = math.hypot(line.slope_error, self.curve.give_error_mm_per_mpa)
        error = math.hypot(slope_error / line.slope, self.curve.relative_scale_error)
        reach = COVERAGE * math.hypot(error, range_error / line.slope)
        factor = math.exp(min(reach, MEANINGLESS))
        return Modulus(Estimate(shear, shear / factor, shear * factor), shear * error, (low_mpa, high_mpa), ends)

    def over(self, branch: Branch, low_mpa: float, high_mpa: float) -> list[Modulus]:
        """By a line fitted between two pressures, and by the chord between them: those that the readings give."""
        pressure, radius = branch
        ends, slack = np.array([low_mpa, high_mpa]), 1e-3 * (high_mpa - low_mpa)  # the ends may be rounded
        inside = (pressure >= low_mpa - slack) & (pressure <= high_mpa + slack)
        fitted = [(pressure[inside], radius[inside])] if inside.sum() >= 3 else []
        moduli = []
        for points in (*fitted, (ends, np.interp(ends, pressure, radius))):
            with suppress(NoResult):
                moduli.append(self.modulus(fit_line_with_noise(*points, self.noise_mm), low_mpa, high_mpa))
        return moduli


def branches_of(curve: Curve, cycle: Cycle, holds: Sequence[Hold]) -> tuple[Branch, Branch]:
    """Unloading and reloading, both from the foot up, and through the ends of any holds."""
    settled = np.ones(len(curve), dtype=bool)
    for hold in holds:
        settled[hold.first : hold.last] = False
    settled[[cycle.top, cycle.foot, cycle.end]] = True

    def branch(rows: Indices) -> Branch:
        return np.maximum.accumulate(curve.pressure[rows[settled[rows]]]), curve.radius[rows[settled[rows]]]

    return branch(np.arange(cycle.foot, cycle.top - 1, -1)), branch(np.arange(cycle.foot, cycle.end + 1))


def is_large(curve: Curve, cycle: Cycle) -> bool:
    """One that is within the gauge's noise of the limit is still small."""
    return bool(curve.pressure[cycle.foot] < (1 - LARGE_CYCLE - LEAST_FLICKER) * curve.pressure[cycle.top])


def measure_loop(basis: Basis, cycle: Cycle, holds: Sequence[Hold]) -> Loop:
    basis, (down, up) = basis.within(cycle), branches_of(basis.curve, cycle, holds)
    foot = float(down[0][0])
    if not is_large(basis.curve, cycle):
        return Loop(cycle, along_middle(basis, down, up).meaningful(), None)
    # The middle half of the reloading is clear of the turn at either end.
    tangents = basis.over(up, foot + (up[0][-1] - foot) / 4, foot + (up[0][-1] - foot) * 3 / 4)
    return Loop(
        cycle,
        unloading_chord(basis, down).meaningful(),
        next((each for each in tangents if each.is_meaningful), None),
        large=True,
    )


def unloading_chord(basis: Basis, down: Branch) -> Modulus:
    """From top to foot. Each end is read off the nearest readings' line, so that no single one decides it."""
    (pressure, radius), ends, count = down, down[0][[0, -1]], len(down[0])
    near = max(int(CHORD_END * count), 1)
    radii = radius[[0, -1]]
    if near >= 3:
        with suppress(NoResult):
            lines = fit_line(pressure[:near], radius[:near]), fit_line(pressure[-near:], radius[-near:])
            radii = np.array([line.at(end) for line, end in zip(lines, ends, strict=True)])
    return basis.modulus(fit_line(ends, radii, basis.noise_mm * min(2 / math.sqrt(near), 1)), *ends.tolist())


def along_middle(basis: Basis, down: Branch, up: Branch) -> Modulus:
    """The line along a small loop's middle, from its foot to where the branches cross.

    Each branch is resampled at the same pressures, so that one read more densely does not tilt the line.
    """
    foot, count = float(down[0][0]), max(min(len(down[0]), len(up[0])), 3)
    levels = np.linspace(foot, min(down[0][-1], up[0][-1]), count)
    unloading, reloading = np.interp(levels, *down), np.interp(levels, *up)
    overlap = max(2 * basis.noise_mm, BRANCHES_CROSSED * float(np.ptp(unloading)))
    crossed = max(int(np.flatnonzero(reloading - unloading <= overlap).max(initial=0)) + 1, (count + 1) // 2)
    levels, middle = levels[:crossed], (unloading + reloading)[:crossed] / 2
    closure, top = float(middle[-1] - middle[0]), float(levels[-1])
    innermost = int(up[1].argmin())
    closed_late = up[1][0] - up[1][innermost] > max(LATE_CLOSING * closure, BEYOND_NOISE * basis.noise_mm)
    line, other_slope = fit_line_with_noise(levels, middle, basis.noise_mm / math.sqrt(2)), closure / (top - foot)
    if closed_late and up[0][innermost] < levels.mean():
        # Soft ground goes on closing after the pressure has turned, so the loop's foot is its innermost point.
        foot, other_slope = float(up[0][innermost]), line.slope
        line = fit_line(np.array([foot, top]), np.array([up[1][innermost], middle[-1]]), basis.noise_mm)
    return basis.modulus(line, foot, top, abs(other_slope - line.slope) / 2)
