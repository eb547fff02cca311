"""One smooth fit of first loading: the wall's compliance, dr/dp, at each pressure.

The fit only finds where the curve is straight and where it bends. Each stretch between two loops or pauses has an
offset of its own in it, so that their creep is not taken for a yield. A modulus is a plain line through the readings.
"""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import Line, median
from pmtinterpret.basics.noise import BEYOND_NOISE
from pmtinterpret.basics.types import Floats, Indices, NoResult

SMOOTHING = (0.035, 0.08)  # of the range of pressure: the window is narrow, for a short straight part, and widens
SLOPE_NOISE = 0.05  # until noise moves a local slope by no more than this
FREE_TRAVEL = 12.0  # times the usual compliance: beyond it the membrane is not yet on the wall, or the wall has failed
ON_THE_WALL = 1.5  # times the usual compliance: free travel comes before the last part that is this stiff
STIFFEST = 12.0  # times the usual stiffness: a local slope beyond it is noise
STIFF_PREFERENCE = 4.0  # the straight part is sought with weights of (dr/dp)^-4, so a part 20% softer counts half
EARLY_PREFERENCE = 5.0  # and of e^(-5·share of the range), since the stiff reloading just after a loop is not it
LAST_PART = 0.15  # of the range of pressure: the end of loading, which shows where the curve was going

LEVELS = 80
_SHARES = np.linspace(0, 1, LEVELS + 1)
_SPREAD = np.linspace(0, 1, 8)[:, None]
_MIDDLES = (_SHARES[1:] + _SHARES[:-1]) / 2


@dataclass(frozen=True, slots=True)
class Loading:
    """Points of rising pressure, the stretch of each, and the standard error of one radius.

    `roughness` is the points' scatter about a smooth curve, which between steps is the ground's as well as the gauge's.
    """

    pressure: Floats
    radius: Floats
    stretch: Indices
    noise: float
    first_loop_mpa: float = math.inf
    roughness: float = 0.0

    def line(self, low: float, high: float, *, creep: bool = True) -> Line:
        """Radius on pressure through the readings between two pressures, with or without the creep of pauses.

        Least squares on evenly spaced points weighs their increments by a parabola. Doing so directly makes the slope
        independent of how densely each part was read, and continuous in the ends of the range.
        """
        pressure, radius = self.pressure, self.radius
        middle = (pressure[1:] + pressure[:-1]) / 2
        weight = np.maximum(middle - low, 0) * np.maximum(high - middle, 0)
        if not creep:
            weight[np.diff(self.stretch) > 0] = 0
        total, (used,) = float(weight @ np.diff(pressure)), weight.nonzero()
        if total <= 0:
            raise NoResult("short-loading")
        slope, shares = float(weight @ np.diff(radius)) / total, np.convolve(weight, [1.0, -1.0])
        evenly = low + (high - low) * _MIDDLES
        centre, level = (low + high) / 2, float(np.interp(evenly, pressure, radius).mean())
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
        """For a spread of ratios, the ends of the longest part whose compliance is on the whole below that ratio.

        A soft patch within it is outweighed by what lies beyond, so it ends only where the curve stays softer.
        """
        gain = np.zeros((len(_SPREAD), LEVELS + 1))
        np.cumsum(math.log(least) + math.log(most / least) * _SPREAD - self.softness, axis=1, out=gain[:, 1:])
        last = (gain - np.minimum.accumulate(gain, axis=1)).argmax(axis=1)
        first = np.where(np.arange(LEVELS + 1) <= last[:, None], gain, np.inf).argmin(axis=1)
        return self.low + (self.high - self.low) * _SHARES[first], self.low + (self.high - self.low) * _SHARES[last]


def smooth_fit(loading: Loading) -> SmoothFit:
    pressure = loading.pressure
    if len(pressure) < 4 or pressure[-1] <= pressure[0]:
        raise NoResult("short-loading")
    usual, on_wall_from = _usual_movement(loading)
    if usual <= loading.noise:
        raise NoResult("no-movement")
    first, radius = _without_free_travel(loading, usual, on_wall_from)
    low, high = float(pressure[first]), float(pressure[-1])
    share = (pressure[first:] - low) / max(high - low, 1e-12)
    scatter = max(loading.noise, loading.roughness)
    # A Gaussian window of width w over n points gives a slope whose variance is σ²/(4√π·n·w³).
    quiet = ((scatter / (SLOPE_NOISE * usual)) ** 2 / (4 * math.sqrt(math.pi) * len(share))) ** (1 / 3)
    width = min(max(SMOOTHING[0], quiet), SMOOTHING[1])
    compliance = np.maximum(_local_slopes(share, radius, loading.stretch[first:], width), usual / STIFFEST)
    weight = compliance**-STIFF_PREFERENCE * np.exp(-EARLY_PREFERENCE * _MIDDLES)
    softness = np.log(compliance)
    return SmoothFit(low, high, softness - float(weight @ softness) / float(weight.sum()), width)


def _usual_movement(loading: Loading) -> tuple[float, float]:
    """The movement over the whole range at the slope of its stiffer quarters, and where the last of those begins."""
    levels = loading.pressure[0] + np.ptp(loading.pressure) * _SHARES
    along, quarter = np.interp(levels, loading.pressure, loading.radius), LEVELS // 4
    chords = (along[quarter:] - along[:-quarter]) * 4
    usual = float(np.sort(chords)[quarter // 2])
    return usual, float(levels[np.flatnonzero(chords <= abs(usual) * ON_THE_WALL)[-1]])


def _without_free_travel(loading: Loading, usual: float, on_wall_from: float) -> tuple[int, Floats]:
    """The point halfway through any free travel, and the movement from there with that travel cut down.

    It is hundreds of times the wall's movement, and would spread far along the smoothing. What comes before it is
    the probe's own stiffness.
    """
    pressure, moved = loading.pressure, np.diff(loading.radius)
    most = FREE_TRAVEL * usual * np.diff(pressure) / np.ptp(pressure) + BEYOND_NOISE * loading.noise
    free = np.cumsum(np.maximum(moved - most, 0) * (pressure[1:] <= on_wall_from))
    first = min(int(np.searchsorted(free, free[-1] / 2)), len(pressure) - 4) if free[-1] > usual else 0
    return first, np.concatenate([[0.0], np.cumsum(np.minimum(moved, most)[first:])])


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
