"""The straight part, p0 and the yield pressure, as measures of the smooth fit (5.1(2) and 5.2(2) a).

Each is the mean over a spread of tolerances, so that it moves smoothly with the readings. The spread is its interval.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from pmtinterpret.basics.fitting import Line, curve_noise, median
from pmtinterpret.basics.types import Estimate, Floats, NoResult
from pmtinterpret.clause5.constants import (
    BEND_LEAD,
    CORNER_AT,
    FIRM_CONTACT,
    LEAST_RANGE_ERROR,
    LONGEST_SEATING,
    STRAIGHT_WITHIN,
    YIELDED,
)
from pmtinterpret.clause5.smooth_fit import Loading, SmoothFit, smooth_fit


@dataclass(frozen=True, slots=True)
class Picks:
    """In wall pressure. `range_error` is what the choice of range does to the line's slope, as a standard error."""

    fit: SmoothFit
    line: Line
    straight: tuple[float, float]
    range_error: float
    p0: Estimate
    p0_clear: bool
    yielding: Estimate | None


def pick(loading: Loading) -> Picks:
    fit = smooth_fit(loading)
    extent, (lows, highs) = fit.high - fit.low, fit.within(*STRAIGHT_WITHIN)
    corners = fit.within(*CORNER_AT)[0]
    corner, firm = float(corners.mean()), float(fit.within(*FIRM_CONTACT)[0].mean())
    # The longer the seating runs on, the less there is a corner, and the nearer p0 is to firm contact (5.1(2) c).
    longest = LONGEST_SEATING * extent
    p0 = corner if corner - firm <= longest else firm + longest * (longest / (corner - firm)) ** 2
    # Where the curve stiffens all the way, its steepest end alone would flatter the rock.
    low, high = max(float(lows.mean()) - (corner - p0), float(corners[-1])), float(highs.mean())
    # A bend is seen only once it has begun, so it is followed back along the softening that it leads to.
    seen_at, softened = math.log(math.prod(STRAIGHT_WITHIN)) / 2, fit.softness_at_end()
    lead = min(seen_at * (fit.high - high) / max(softened - seen_at, 1e-9), BEND_LEAD * (high - low))
    high -= lead * min(max(softened / math.log(YIELDED), 0), 1)
    # However sharp the bends, a line needs three points.
    nearest = np.sort(loading.pressure[np.argsort(np.abs(2 * loading.pressure - low - high))[:3]])
    low, high = min(low, float(nearest[0])), max(high, float(nearest[-1]))
    line = loading.line(low, high)
    middle, variances = (low + high) / 2, [(LEAST_RANGE_ERROR * line.slope) ** 2]
    for ends in ((low, middle), (middle, high), (lows[-1], highs[-1])):
        with suppress(NoResult):
            other = loading.line(*ends)
            # Less what noise alone makes of another range, which the line's own error takes in.
            variances.append(((other.slope - line.slope) ** 2 - other.slope_error**2) / 5)
    range_error = math.sqrt(variances[0] + max(*variances[1:], 0, 0))

    def spread(value: float, others: Floats) -> Estimate:
        """No pick is sharper than the smoothing, or than the readings are close."""
        after = min(max(int(np.searchsorted(loading.pressure, value)), 1), len(loading.pressure) - 1)
        blur = max(fit.width * extent, float(loading.pressure[after] - loading.pressure[after - 1]) / 2)
        return Estimate(value, min(value, float(others.min())) - blur, max(value, float(others.max())) + blur)

    yielding = spread(high, np.append(highs, high - lead)) if softened > math.log(YIELDED) else None
    return Picks(
        fit,
        line,
        (low, high),
        range_error,
        spread(_back_along(loading, line, p0), np.array([corners[-1], max(low, lows[1])])),
        p0 == corner,
        yielding,
    )


def _back_along(loading: Loading, line: Line, corner: float) -> float:
    """Smoothing carries a sharp corner into the next step. As far as that step is straight, the corner is before it."""
    after = min(max(int(loading.pressure.searchsorted(corner)), 1), len(loading.pressure) - 1)
    (start, end), (inner, outer) = loading.pressure[after - 1 : after + 1], loading.radius[after - 1 : after + 1]
    ratio = (outer - inner) / max((end - start) * line.slope, 1e-12)
    return float(np.interp(ratio, CORNER_AT, (start, corner)))


def with_creep(picks: Picks, pressure: Floats, creep: Floats, noise: float) -> Picks:
    """The creep of each step turns at the same two corners, and is how Japanese practice finds them.

    Its picks count for as much as the curve's where it stands well clear of the noise, and for nothing within it.
    """
    total = np.cumsum(creep)
    try:
        other = pick(
            Loading(pressure, total, np.zeros(len(total), dtype=np.intp), max(noise, curve_noise(pressure, total)))
        )
    except NoResult:
        return picks
    share = 0.5 * max(1 - 3 * noise / max(other.line.slope * median(np.diff(pressure)), 1e-12), 0)

    def blend(own: Estimate, of_creep: Estimate) -> Estimate:
        value = own.value + share * (of_creep.value - own.value)
        return Estimate(value, own.low + min(value - own.value, 0), own.high + max(value - own.value, 0))

    return replace(
        picks,
        p0=blend(picks.p0, other.p0) if other.p0.value < picks.straight[1] else picks.p0,
        yielding=blend(picks.yielding, other.yielding) if picks.yielding and other.yielding else picks.yielding,
    )
