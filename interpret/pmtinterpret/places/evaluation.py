"""From a place on the curve to its shear modulus. Rules, reports, `--fill` and the desk all take their figure here."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pmtinterpret.basics.fitting import Line, fit_line_with_noise
from pmtinterpret.basics.types import Floats, Indices, NoResult
from pmtinterpret.clause5.moduli import Basis, Modulus

Construction = Literal["chord", "line", "line-with-offsets"]
Span = tuple[float, float]

# Shares of a stated range of pressure
END_AT_A_READING = 0.025  # an end this near to a reading is that reading, rounded or corrected a little differently
SAME_STEP = 0.005  # a step that is run twice, down and up, is reached this closely


@dataclass(frozen=True, slots=True, eq=False)
class Place:
    """Readings of the curve in the order read, or the part of them within a range of wall pressure.

    A `chord` joins the two ends, and a `line` fits radius on pressure through all between. A `line-with-offsets` does
    the same, but shifts each stretch between the `interruptions`, so that the creep around a loop is no part of it.
    """

    rows: Indices
    construction: Construction
    pressure_range_mpa: Span | None = None
    interruptions: tuple[int, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Evaluation:
    """`modulus` has the line to draw. `rows` are the readings that it rests on, and `curve_ends_mm` the curve's own
    radius at its ends. `apparatus_error` is the share of its standard error that scatter has no part in.
    """

    place: Place
    modulus: Modulus
    rows: Indices
    curve_ends_mm: Span
    apparatus_error: float

    @property
    def shear_mpa(self) -> float:
        return self.modulus.shear_mpa.value

    @property
    def error(self) -> float:
        """The standard error, as a share."""
        return self.modulus.standard_error / self.shear_mpa


def evaluate(basis: Basis, place: Place) -> Evaluation:
    """G = Δp/(2Δεc) (5.2(1) b). Raises `NoResult` where the place has no extent, or the wall did not move."""
    if len(place.rows) < 2:
        raise NoResult("too-few-points")
    pressure, radius = basis.curve.pressure[place.rows], basis.curve.radius[place.rows]
    if place.pressure_range_mpa:
        low, high = (_end_of_range(pressure, radius, end, place.pressure_range_mpa) for end in place.pressure_range_mpa)
    else:
        at = (0, -1) if place.construction == "chord" else (pressure.argmin(), pressure.argmax())
        low, high = sorted((float(pressure[row]), float(radius[row])) for row in at)
    slack = SAME_STEP * (high[0] - low[0])
    inside = (pressure >= low[0] - slack) & (pressure <= high[0] + slack)
    rows = place.rows[inside]
    if place.construction == "chord" or len(rows) < 3:
        line = fit_line_with_noise(np.array([low[0], high[0]]), np.array([low[1], high[1]]), basis.noise_mm)
        rows = rows if len(rows) > 1 else np.sort(place.rows[np.argsort(np.abs(pressure - low[0]))[:2]])
    elif place.construction == "line":
        line = fit_line_with_noise(pressure[inside], radius[inside], basis.noise_mm)
    else:
        line = _with_offsets(pressure[inside], radius[inside], np.searchsorted(place.interruptions, rows), basis)
    modulus, curve = basis.modulus(line, low[0], high[0]), basis.curve
    apparatus_error = math.hypot(curve.give_error_mm_per_mpa / line.slope, curve.relative_scale_error)
    return Evaluation(place, modulus, rows, (low[1], high[1]), apparatus_error)


def _end_of_range(pressure: Floats, radius: Floats, end: float, ends: Span) -> tuple[float, float]:
    """The pressure and radius of the reading at that end, or else of the point between its two neighbours."""
    nearest = int(np.abs(pressure - end).argmin())
    is_beyond = not pressure.min() < end < pressure.max()
    if is_beyond or abs(pressure[nearest] - end) <= END_AT_A_READING * (ends[1] - ends[0]):
        return float(pressure[nearest]), float(radius[nearest])
    upward = slice(None) if pressure.argmin() < len(pressure) - 1 else slice(None, None, -1)
    foot = int(pressure[upward].argmin())
    return end, float(np.interp(end, np.maximum.accumulate(pressure[upward][foot:]), radius[upward][foot:]))


def _with_offsets(pressure: Floats, radius: Floats, stretch: Indices, basis: Basis) -> Line:
    """Each stretch is moved to the common centre, and one line is fitted through them all."""
    _, stretch, counts = np.unique(stretch, return_inverse=True, return_counts=True)
    x, y = (each - (np.bincount(stretch, each) / counts)[stretch] + each.mean() for each in (pressure, radius))
    return fit_line_with_noise(x, y, basis.noise_mm)
