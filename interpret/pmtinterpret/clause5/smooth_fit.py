"""One smooth fit of first loading: how much the wall gives, dr/dp, at each pressure.

Each stretch between two loops or pauses has an offset of its own, so their creep is no part of any slope.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pmtinterpret.basics.fitting import Line, median
from pmtinterpret.basics.types import Floats, Indices, NoResult
from pmtinterpret.clause5.constants import (
    EARLY_PREFERENCE,
    FREE_TRAVEL,
    LAST_PART,
    SIGMAS,
    SLOPE_NOISE,
    SMOOTHING,
    STIFF_PREFERENCE,
)

LEVELS = 80
_SHARES = np.linspace(0, 1, LEVELS + 1)
_SPREAD = np.linspace(0, 1, 8)[:, None]
_MIDDLES = (_SHARES[1:] + _SHARES[:-1]) / 2


@dataclass(frozen=True)
class Loading:
    """Points of rising pressure, the stretch of each, and the standard error of one radius."""

    pressure: Floats
    radius: Floats
    stretch: Indices
    noise: float

    @cached_property
    def _increments(self) -> tuple[Floats, ...]:
        """Of each: its middle, rise and movement, and its stretch's ends, which one between stretches has reversed."""
        pressure, stretch = self.pressure, self.stretch
        first = pressure[stretch.searchsorted(stretch[1:])]
        last = pressure[stretch.searchsorted(stretch[:-1], "right") - 1]
        return (pressure[1:] + pressure[:-1]) / 2, np.diff(pressure), np.diff(self.radius), first, last

    def line(self, low: float, high: float) -> Line:
        """Radius on pressure between two pressures, with an offset for each stretch.

        Least squares on evenly spaced points weighs their increments by a parabola. Doing so directly makes the slope
        independent of how densely each part was read, and continuous in the ends of the range.
        """
        pressure, radius, (middle, rise, moved, first, last) = self.pressure, self.radius, self._increments
        first, last = np.maximum(first, low), np.minimum(last, high)
        weight = np.maximum(middle - first, 0) * np.maximum(last - middle, 0)
        # Short stretches count for more than in plain least squares, and so do early ones: a riser comes late.
        weight *= np.exp((low - middle) / (pressure[-1] - pressure[0])) / np.maximum(last - first, 1e-9)
        total, (used,) = float(weight @ rise), weight.nonzero()
        if not len(used):
            raise NoResult("short-loading")
        slope, shares = float(weight @ moved) / total, np.convolve(weight, [1.0, -1.0])
        inside = slice(used[0], used[-1] + 2)
        centre, level = (float(each[inside].sum()) / len(each[inside]) for each in (pressure, radius))
        error = self.noise * math.sqrt(shares @ shares) / total
        return Line(slope, level - slope * centre, error, self.noise, 1.0, centre, len(used) + 1)


@dataclass(frozen=True, slots=True)
class SmoothFit:
    """`softness` is ln(dr/dp) in each of equal bands of pressure, less that of the stiff, early part of the curve."""

    low: float
    high: float
    softness: Floats
    width: float

    def softness_at_end(self) -> float:
        return median(self.softness[-round(LAST_PART * LEVELS) :])

    def within(self, least: float, most: float) -> tuple[Floats, Floats]:
        """For a spread of ratios, the ends of the longest part that gives on the whole less than that ratio.

        A tread within it is outweighed by what lies beyond, so it ends only where the curve stays softer.
        """
        gain = np.zeros((len(_SPREAD), LEVELS + 1))
        np.cumsum(math.log(least) + math.log(most / least) * _SPREAD - self.softness, axis=1, out=gain[:, 1:])
        last = (gain - np.minimum.accumulate(gain, axis=1)).argmax(axis=1)
        first = np.where(np.arange(LEVELS + 1) <= last[:, None], gain, np.inf).argmin(axis=1)
        return self.low + (self.high - self.low) * _SHARES[first], self.low + (self.high - self.low) * _SHARES[last]


def smooth_fit(loading: Loading) -> SmoothFit:
    if len(loading.pressure) < 4 or loading.pressure[-1] <= loading.pressure[0]:
        raise NoResult("short-loading")
    pressure, moved = loading.pressure, np.diff(loading.radius)
    levels = pressure[0] + (pressure[-1] - pressure[0]) * _SHARES
    along = np.interp(levels, pressure, loading.radius)
    chords = (along[LEVELS // 4 :] - along[: -LEVELS // 4]) * 4
    usual = float(np.sort(chords)[LEVELS // 8])  # over the whole range, at the slope of its stiffer quarters
    if usual <= loading.noise:
        raise NoResult("no-movement")
    # Free travel is hundreds of times the wall's movement, and would leak far along the smoothing. What comes
    # before it is the probe's own stiffness.
    most = FREE_TRAVEL * usual * np.diff(pressure) / (pressure[-1] - pressure[0]) + SIGMAS * loading.noise
    free = np.cumsum(np.maximum(moved - most, 0) * (pressure[1:] <= levels[chords.argmin()]))
    first = min(int(np.searchsorted(free, free[-1] / 2)), len(pressure) - 4) if free[-1] > usual else 0
    low, high = float(pressure[first]), float(pressure[-1])
    share, stretch = (pressure[first:] - low) / max(high - low, 1e-12), loading.stretch[first:]
    radius = np.concatenate([[0.0], np.cumsum(np.minimum(moved, most)[first:])])
    # A Gaussian window of width w over n points gives a slope whose variance is σ²/(4√π·n·w³).
    quiet = ((loading.noise / (SLOPE_NOISE * usual)) ** 2 / (4 * math.sqrt(math.pi) * len(share))) ** (1 / 3)
    width = min(max(SMOOTHING[0], quiet), SMOOTHING[1])
    give = np.maximum(_local_slopes(share, radius, stretch, width), usual / FREE_TRAVEL)
    weight = give**-STIFF_PREFERENCE * np.exp(-EARLY_PREFERENCE * _MIDDLES)
    softness = np.log(give)
    return SmoothFit(low, high, softness - float(weight @ softness) / float(weight.sum()), width)


def _local_slopes(share: Floats, radius: Floats, stretch: Indices, width: float) -> Floats:
    """Local linear regression at each level, pooled over the stretches. Close points are averaged first, for speed."""
    starts = np.flatnonzero(np.diff(stretch * 4 * LEVELS + (share * 2 * LEVELS).astype(np.intp), prepend=-1))
    count = np.diff(starts, append=len(share))
    x, y = np.add.reduceat(share, starts) / count, np.add.reduceat(radius, starts) / count
    if len(x) < 3:
        raise NoResult("short-loading")
    away = x - _MIDDLES[:, None]
    # The window widens to bridge the gaps between coarse steps.
    reach = np.maximum(width, np.partition(np.abs(away), 2, axis=1)[:, 2:3] / 2)
    window = (np.exp(-0.5 * (away / reach) ** 2) + 1e-12) * np.sqrt(count)
    parts = np.flatnonzero(np.diff(stretch[starts], prepend=-1))
    n, sx, sy = (np.add.reduceat(each, parts, axis=1) for each in (window, window * away, window * y))
    slopes: Floats = ((window * away) @ y - (sx * sy / n).sum(axis=1)) / np.maximum(
        (window * away * away).sum(axis=1) - (sx * sx / n).sum(axis=1), 1e-30
    )
    return slopes
