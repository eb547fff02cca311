"""Moduli over a range that someone else chose. Nothing here changes the independent values."""

import numpy as np

from pmtinterpret.basics.fitting import Line, fit_line
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.clause5.branches import Cycle
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Basis, Modulus
from pmtinterpret.clause5.straight import window_slopes

SHORTEST_STRETCH = 0.1  # of the pressure range
SOFTEST_STRETCH = 0.5  # of the independent modulus: anything softer is seating or flow, not the initial slope


def first_loading_moduli(found: Interpretation, low_mpa: float, high_mpa: float) -> list[Modulus]:
    """G between two wall pressures by each usual construction: a fitted line first, then the chord.

    Where loops fall in the range, a third leaves out the creep that they add.
    """
    basis, points = found.basis, found.history.first_loading
    pressure, radius = basis.curve.pressure[points], basis.curve.radius[points]
    low, high = max(low_mpa, float(pressure.min())), min(high_mpa, float(pressure.max()))
    if high - low < 0.5 * (high_mpa - low_mpa) or high <= low:
        raise NoResult("range-off-curve")
    lines = _lines(pressure, radius, low, high, basis.noise_mm)
    inside = _within(pressure, low, high)
    stretches = [
        inside & (found.history.stretch == number) for number in sorted(set(found.history.stretch[inside].tolist()))
    ]
    fits = [fit_line(pressure[part], radius[part], basis.noise_mm) for part in stretches if part.sum() >= 2]
    if len(stretches) > 1 and fits:
        weights = np.array([line.slope_error**-2 for line in fits])
        slope = float(np.average([line.slope for line in fits], weights=weights))
        lines.append(_through(lines[0], slope, float(weights.sum() ** -0.5)))
    return [basis.modulus(line, low, high) for line in lines]


def reloading_moduli(basis: Basis, cycle: Cycle, low_mpa: float, high_mpa: float) -> list[Modulus]:
    """The same on each branch of one loop."""
    moduli = []
    for rows in (np.arange(cycle.foot, cycle.end + 1), np.arange(cycle.foot, cycle.top - 1, -1)):
        pressure, radius = np.maximum.accumulate(basis.curve.pressure[rows]), basis.curve.radius[rows]
        low, high = max(low_mpa, float(pressure[0])), min(high_mpa, float(pressure[-1]))
        if high - low >= 0.5 * (high_mpa - low_mpa) > 0:
            lines = _lines(pressure, radius, low, high, basis.noise_mm)
            moduli += [basis.modulus(line, low, high) for line in lines if line.slope > 1e-9]
    return moduli


def stretch_moduli(found: Interpretation) -> Floats:
    """G in MPa of every stretch of first loading that someone could fairly call its initial slope."""
    if found.initial is None:
        raise NoResult(found.reasons["initial"])
    pressure, radius = found.first_loading()
    loaded = found.history.first_loading >= found.contact
    pressure, radius = pressure[loaded], radius[loaded]
    moduli = [np.array([found.initial.shear_mpa.value])]
    for share in (SHORTEST_STRETCH, 2 * SHORTEST_STRETCH, 4 * SHORTEST_STRETCH):
        ends, slopes, spread = window_slopes(pressure, radius, share * float(np.ptp(pressure)), 3)
        # A slope that noise could have made is no evidence.
        sure = slopes > 5 * found.basis.noise_mm / np.sqrt(spread)
        middle = (radius[: len(ends)] + radius[ends]) / 2
        moduli.append(((found.basis.r0_mm or middle) / (2 * np.where(sure, slopes, 1)))[sure])
    every = np.concatenate(moduli)
    return every[every >= SOFTEST_STRETCH * found.initial.shear_mpa.value]


def _within(pressure: Floats, low: float, high: float) -> np.typing.NDArray[np.bool_]:
    """A reading at the end of a range stays in it when that end is printed with fewer digits."""
    slack = 1e-3 * (high - low)
    return (pressure >= low - slack) & (pressure <= high + slack)


def _lines(pressure: Floats, radius: Floats, low: float, high: float, noise_mm: float) -> list[Line]:
    ends = np.array([low, high])
    chord = fit_line(ends, np.interp(ends, pressure, radius), noise_mm)
    inside = _within(pressure, low, high)
    if inside.sum() < 3 or np.ptp(pressure[inside]) == 0:
        return [chord]
    fitted = fit_line(pressure[inside], radius[inside], noise_mm)
    return [fitted, _through(chord, chord.slope, min(chord.slope_error, fitted.slope_error))]


def _through(line: Line, slope: float, slope_error: float) -> Line:
    intercept = line.at(line.x_mean) - slope * line.x_mean
    return Line(slope, intercept, slope_error, line.scatter, line.r_squared, line.x_mean, line.count)
