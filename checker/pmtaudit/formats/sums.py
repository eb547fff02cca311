"""The sums between a data sheet's own columns, whether it is a delivery's XML, a spreadsheet or a PDF.

A sum that fails shows a slip of the pen, or a table that was misread.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pmtaudit.language.problems import Location
from pmtaudit.record.submission import Restatement
from pmtinterpret.basics.types import Floats

PRESSURE_ROUNDING_KN_M2 = 1.0
LEAST_FITTED_ROWS = 4
SLIP_OVER_USUAL_MISFIT = 6


@dataclass(frozen=True)
class Figures:
    """One column, with NaN for a blank. `rounding` is half a unit of the last printed digit, for all or for each."""

    values: Floats
    rounding: Floats | float
    place_of: Callable[[int], Location]

    def times(self, factor: float) -> "Figures":
        return Figures(self.values * factor, self.rounding * factor, self.place_of)


def _compared(subject: str, stated: Figures, expected: Floats, allowed: Floats | float, unit: str) -> list[Restatement]:
    """One for each row that has all its figures."""
    rows = np.round([stated.values, expected, np.broadcast_to(allowed, expected.shape)], 9).T
    return [
        Restatement(subject, given, wanted, slack, unit, stated.place_of(at))
        for at, (given, wanted, slack) in enumerate(rows.tolist())
        if math.isfinite(given + wanted + slack)
    ]


def net_pressure_checks(net: Figures, gauge: Floats, correction: Figures) -> list[Restatement]:
    """The corrected pressure is the gauge's less the correction, all in kN/m². The gauge's is set, and so exact."""
    allowed = np.maximum(net.rounding + correction.rounding, PRESSURE_ROUNDING_KN_M2)
    return _compared("sheet-pressure", net, gauge - correction.values, allowed, "kN/m²")


def difference_checks(subject: str, stated: Figures, later: Figures, earlier: Figures, unit: str) -> list[Restatement]:
    """A creep, or a net level, is one reading less another."""
    allowed = stated.rounding + later.rounding + earlier.rounding
    return _compared(subject, stated, later.values - earlier.values, allowed, unit)


def standpipe_zero(reading: Floats, net: Floats, within: float) -> tuple[float, int]:
    """What the readings exceed the net levels by, and in how many rows that holds."""
    gaps = reading - net
    zero = known_median(gaps)
    return zero, int(np.sum(np.abs(gaps - zero) <= within + 1e-9))


def known_median(values: Floats) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if len(known) else np.nan


@dataclass(frozen=True)
class RadiusFit:
    """r² against the standpipe's level or the volume, which is a line since the cell is a cylinder."""

    slope: float
    intercept: float
    checks: list[Restatement]

    def radius(self, reading: Floats) -> Floats:
        return np.sqrt(np.maximum(self.intercept + self.slope * reading, 0))

    @property
    def holds(self) -> bool:
        return all(abs(check.stated - check.expected) <= 2 * check.rounding + 1e-9 for check in self.checks)


def fit_radius(reading: Figures, radius: Figures, unit: str) -> RadiusFit | None:
    line = _line(reading.values, radius.values**2)
    if line is None:
        return None
    slope, intercept = line
    expected = np.sqrt(np.maximum(intercept + slope * reading.values, 1e-9))
    # The line was fitted to rounded radii, so it carries about as much error again.
    allowed = 2 * radius.rounding + reading.rounding * abs(slope) / (2 * expected)
    return RadiusFit(slope, intercept, _compared("sheet-radius", radius, expected, allowed, unit))


def _line(x: Floats, y: Floats) -> tuple[float, float] | None:
    """Slope and intercept, fitted again without the worst points so that one slip does not spoil every row."""
    keep = np.isfinite(x + y)
    for _ in range(3):
        if keep.sum() < LEAST_FITTED_ROWS or np.ptp(x[keep]) == 0:
            return None
        spread = x[keep] - x[keep].mean()
        slope = float(spread @ y[keep] / (spread @ spread))
        intercept = float(y[keep].mean() - slope * x[keep].mean())
        misfit = np.abs(y - intercept - slope * x)
        keep &= misfit <= SLIP_OVER_USUAL_MISFIT * np.median(misfit[keep]) + 1e-9
    return (slope, intercept) if slope else None
