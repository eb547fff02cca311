"""Straight lines and last digits, with numpy alone so that a plain check starts quickly."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pmtinterpret.basics.types import Floats, Indices, NoResult

MAD_TO_SIGMA = 1.4826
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


def fit_line_with_noise(x: Floats, y: Floats, noise: float) -> Line:
    """The same line, with errors from a known noise alone. Its residuals would count a curve's bend as noise too."""
    line = fit_line(x, y)
    away = x - line.x_mean
    return replace(line, slope_error=noise / math.sqrt(away @ away), scatter=noise)


def window_slopes(pressure: Floats, radius: Floats, span: float, least_points: int) -> tuple[Indices, Floats, Floats]:
    """For the window of at least `span` MPa that starts at each point: its end, its dr/dp, and Σ(p − p̄)²."""
    count = len(pressure)
    first = np.arange(count)
    last = np.maximum(np.searchsorted(pressure, pressure + span), first + least_points - 1)
    first, last = first[last < count], last[last < count]
    p, r = pressure - pressure[0], radius - radius[-1]
    sums = np.zeros((4, count + 1))
    np.cumsum([p, r, p * p, p * r], axis=1, out=sums[:, 1:])
    sp, sr, spp, spr = sums[:, last + 1] - sums[:, first]
    size = last - first + 1
    spread = np.maximum(spp - sp * sp / size, 1e-30)
    return last, (spr - sp * sr / size) / spread, spread


def median(values: Floats) -> float:
    """Several times quicker than numpy's on the short arrays met here."""
    ordered = np.sort(values)
    return float(ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]) / 2


def resolution(values: Floats) -> float:
    """The smallest difference between any two values, which is at least the last digit read."""
    ordered = np.sort(values)
    gaps = ordered[1:] - ordered[:-1]
    gaps = gaps[gaps > 1e-9]
    return float(gaps.min()) if len(gaps) else 0.0


def last_decimal(values: Floats) -> float:
    """The last decimal place that any value uses, or 0 where they were not rounded."""
    return next((10.0**-places for places in range(6) if np.abs(values - values.round(places)).max() < 1e-9), 0.0)


def student_factor(degrees_of_freedom: int) -> float:
    """Standard errors on each side of a 95% interval, when the scatter comes from few points."""
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, 0.975))
