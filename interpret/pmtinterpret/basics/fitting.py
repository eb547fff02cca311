"""Straight lines and noise levels, with numpy alone so that a plain check starts quickly."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.types import Floats, Indices, NoResult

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


def robust_slope(x: Floats, y: Floats) -> float:
    """The median slope between points a third of the series apart: stray points and ends do not move it."""
    lag = max(1, len(x) // 3)
    run = x[lag:] - x[:-lag]
    if not (later := run > 0).any():
        raise NoResult("too-few-points")
    return median((y[lag:] - y[:-lag])[later] / run[later])


def resolution(values: Floats) -> float:
    """The smallest difference between any two values, which is at least the last digit read."""
    ordered = np.sort(values)
    gaps = ordered[1:] - ordered[:-1]
    gaps = gaps[gaps > 1e-9]
    return float(gaps.min()) if len(gaps) else 0.0


def last_decimal(values: Floats) -> float:
    """The last decimal place that any value uses, or 0 where they were not rounded."""
    return next((10.0**-places for places in range(6) if np.abs(values - values.round(places)).max() < 1e-9), 0.0)


def series_noise(values: Floats) -> float:
    """Scatter of a series that is smooth in places. The lower quartile passes over its steps and corners."""
    if len(values) < 5:
        return 0.0
    steps = values[1:] - values[:-1]
    bends, steps = np.sort(np.abs(steps[1:] - steps[:-1])), np.sort(np.abs(steps))
    # Where each hold has two readings, every bend is a corner, and only the differences show the noise.
    return QUARTILE_TO_SIGMA * min(
        float(bends[len(bends) // 4]) / math.sqrt(6), float(steps[len(steps) // 4]) / math.sqrt(2)
    )


def curve_noise(x: Floats, y: Floats) -> float:
    """Scatter of y about the chord between each point's neighbours, for rising x.

    Only the flattest third of the curve counts, since elsewhere most of that is the curve's own bend.
    """
    if len(x) < 4:
        return 0.0
    run, rise = np.maximum(x[2:] - x[:-2], 1e-12), y[2:] - y[:-2]
    share = (x[1:-1] - x[:-2]) / run
    sizes = np.abs(y[1:-1] - y[:-2] - share * rise) / np.sqrt(1 + share**2 + (1 - share) ** 2)
    return MAD_TO_SIGMA * median(sizes[np.argsort(rise / run)[: max(len(sizes) // 3, 3)]])


def student_factor(degrees_of_freedom: int) -> float:
    """Standard errors on each side of a 95% interval, when the scatter comes from few points."""
    from scipy.special import stdtrit

    return float(stdtrit(degrees_of_freedom, 0.975))
