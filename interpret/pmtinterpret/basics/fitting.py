"""Straight lines and noise levels, with numpy alone so that a plain check starts quickly."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.types import Floats, NoResult

MAD_TO_SIGMA = 1.4826
QUARTILE_TO_SIGMA = 3.1384
ROUNDING_TO_SIGMA = 12**-0.5


@dataclass(frozen=True, slots=True)
class Line:
    """y = intercept + slope·x by least squares."""

    slope: float
    intercept: float
    slope_error: float
    scatter: float
    r_squared: float
    x_mean: float
    count: int

    def at(self, x: float) -> float:
        return self.intercept + self.slope * x

    def error_at(self, x: float) -> float:
        return math.hypot(self.scatter / math.sqrt(self.count), self.slope_error * (x - self.x_mean))


def fit_line(x: Floats, y: Floats, least_scatter: float = 0.0) -> Line:
    """Fit y on x. `least_scatter` keeps a few points that happen to align from claiming no error."""
    count = len(x)
    if count < 2:
        raise NoResult("too-few-points")
    x_mean, y_mean = float(x.sum()) / count, float(y.sum()) / count
    dx, dy = x - x_mean, y - y_mean
    spread, total = float(dx @ dx), float(dy @ dy)
    if spread <= 1e-20 * count * max(x_mean**2, 1e-12):
        raise NoResult("too-few-points")
    slope = float(dx @ dy) / spread
    left = max(total - slope**2 * spread, 0.0)
    scatter = max(math.sqrt(left / (count - 2)) if count > 2 else 0.0, least_scatter)
    r_squared = 1 - left / total if total else 1.0
    return Line(slope, y_mean - slope * x_mean, scatter / math.sqrt(spread), scatter, r_squared, x_mean, count)


def median(values: Floats) -> float:
    """Several times quicker than numpy's on the short arrays met here."""
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def robust_slope(x: Floats, y: Floats) -> float:
    """The median slope between points a third of the series apart: stray points and ends do not move it."""
    lag = max(1, len(x) // 3)
    run = x[lag:] - x[:-lag]
    if not (run > 0).any():
        raise NoResult("too-few-points")
    return median((y[lag:] - y[:-lag])[run > 0] / run[run > 0])


def resolution(values: Floats) -> float:
    """The smallest difference between any two values, which is at least the last digit read."""
    gaps = np.diff(np.sort(values))
    gaps = gaps[gaps > 1e-9]
    return float(gaps.min()) if len(gaps) else 0.0


def series_noise(values: Floats) -> float:
    """Scatter of a series that is smooth in places. The lower quartile passes over its steps and corners."""
    if len(values) < 5:
        return 0.0
    bends = np.sort(np.abs(np.diff(values, 2)))
    return float(bends[len(bends) // 4]) * QUARTILE_TO_SIGMA / math.sqrt(6)


def curve_noise(x: Floats, y: Floats) -> float:
    """Scatter of y about the chord between each point's neighbours, for strictly rising x."""
    if len(x) < 4:
        return 0.0
    share = (x[1:-1] - x[:-2]) / (x[2:] - x[:-2])
    off_chord = y[1:-1] - (1 - share) * y[:-2] - share * y[2:]
    sizes = np.sort(np.abs(off_chord) / np.sqrt(1 + share**2 + (1 - share) ** 2))
    # Among few points most of that is the curve's own bend, and only the smallest part is noise.
    return MAD_TO_SIGMA * median(sizes) if len(sizes) >= 30 else QUARTILE_TO_SIGMA * float(sizes[len(sizes) // 4])


def student_factor(degrees_of_freedom: int) -> float:
    """Standard errors on each side of a 95% interval, when the scatter comes from few points."""
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, 0.975))
