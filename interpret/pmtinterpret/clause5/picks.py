"""The straight part, p0 and the yield pressure, as measures of the smooth fit (5.1(2) and 5.2(2) a).

Each is the mean over a spread of tolerances, so that it moves smoothly with the readings. The spread is its interval.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from pmtinterpret.basics.fitting import Line, median
from pmtinterpret.basics.noise import curve_noise
from pmtinterpret.basics.types import COVERAGE, Estimate, Floats, NoResult
from pmtinterpret.clause5.smooth_fit import Loading, SmoothFit, smooth_fit

# Ratios of the compliance, dr/dp, to that of the straight part
STRAIGHT_WITHIN = (1.0, 1.45)  # at which one or another specialist would end the straight part
CORNER_AT = (1.1, 1.8)  # at which they would place p0
FIRM_CONTACT = (4.0, 9.0)  # at which they would say that the membrane has seated (5.1(2) c)
YIELDED = 1.4  # at the end of loading; creep and cracking alone reach about 1.3

LONGEST_SEATING = 0.16  # of the range of pressure, from firm contact to the corner: with more, there is no corner
BEND_LEAD = 0.1  # of the straight part: the most that its end is moved back, to where the bend began
LEAST_RANGE_ERROR = 0.01  # of G: two fair choices of range differ by this even on a clean curve
FURTHEST_RANGE = 2.2  # standard errors by which the least like of several fair ranges is taken to differ
LEAST_BEFORE_LOOPS = 0.2  # of the straight part: with less before the first loop, that is too short for a modulus
CREEP_CURVE_WEIGHT = 0.5  # its picks count for as much as the curve's own
CLEAR_CREEP = 3.0  # standard errors by which the creep must grow from step to step, before it counts at all

Range = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Picks:
    """In wall pressure. `line` runs over `straight`, and `range_error` is the standard error that this choice adds."""

    fit: SmoothFit
    line: Line
    straight: Range
    range_error: float
    p0: Estimate
    p0_clear: bool
    yielding: Estimate | None


def pick(loading: Loading) -> Picks:
    fit = smooth_fit(loading)
    lows, highs = fit.within(*STRAIGHT_WITHIN)
    corners = fit.within(*CORNER_AT)[0]
    corner = float(corners.mean())
    p0 = _seated(fit, corner)
    # Where the curve stiffens all the way, its steepest end alone would flatter the rock.
    low, high = max(float(lows.mean()) - (corner - p0), float(corners[-1])), float(highs.mean())
    lead = _lead_of_bend(fit, low, high)
    yielded = fit.softness_at_end() / math.log(YIELDED)  # above 1 where the rock has
    high -= lead * min(max(yielded, 0), 1)
    low = _back_along(loading, loading.line(*_with_three_points(loading, low, high)), low)
    low, high = _with_three_points(loading, low, high)
    straight = _range_for_modulus(loading, low, high)
    line = loading.line(*straight)
    middle = sum(straight) / 2
    other_ranges = [(straight[0], middle), (middle, straight[1]), (lows[-1], highs[-1])]
    return Picks(
        fit=fit,
        line=line,
        straight=straight,
        range_error=_range_error(loading, line, other_ranges),
        p0=_estimate(loading, fit, _back_along(loading, line, p0), [corners[-1], max(low, lows[1])]),
        p0_clear=p0 == corner,
        yielding=_estimate(loading, fit, high, [*highs, high - lead]) if yielded > 1 else None,
    )


def _seated(fit: SmoothFit, corner: float) -> float:
    """The longer the seating runs on, the less there is a corner, and the nearer p0 is to firm contact (5.1(2) c)."""
    firm, longest = float(fit.within(*FIRM_CONTACT)[0].mean()), LONGEST_SEATING * (fit.high - fit.low)
    return corner if corner - firm <= longest else firm + longest * (longest / (corner - firm)) ** 2


def _lead_of_bend(fit: SmoothFit, low: float, high: float) -> float:
    """A bend is seen only once it has begun, so it is followed back along the softening that it leads to."""
    seen_at = math.log(math.prod(STRAIGHT_WITHIN)) / 2
    return min(seen_at * (fit.high - high) / max(fit.softness_at_end() - seen_at, 1e-9), BEND_LEAD * (high - low))


def _with_three_points(loading: Loading, low: float, high: float) -> Range:
    """However sharp the bends, a line needs three."""
    nearest = loading.pressure[np.argsort(np.abs(2 * loading.pressure - low - high))[:3]]
    return min(low, float(nearest.min())), max(high, float(nearest.max()))


def _range_for_modulus(loading: Loading, low: float, high: float) -> Range:
    """The whole straight part, so that creep and cracking within it lower G, which is the safe side.

    But where first loading is one slope with offsets at its loops, the part before the first loop shows that slope.
    """
    first_loop = loading.first_loop_mpa
    points = np.count_nonzero((loading.pressure >= low) & (loading.pressure <= first_loop))
    if points < 3 or not low + LEAST_BEFORE_LOOPS * (high - low) <= first_loop < high:
        return low, high
    early, whole = loading.line(low, first_loop), loading.line(low, high)
    without_creep = loading.line(low, high, creep=False).slope
    is_nearer = abs(early.slope - without_creep) + COVERAGE * early.slope_error < whole.slope - without_creep
    return (low, first_loop) if is_nearer else (low, high)


def _range_error(loading: Loading, line: Line, other_ranges: list[Range]) -> float:
    """From the range whose slope differs most, less what noise alone makes of it."""
    furthest = 0.0
    for ends in other_ranges:
        with suppress(NoResult):
            other = loading.line(*ends, creep=False)
            furthest = max(furthest, (other.slope - line.slope) ** 2 - other.slope_error**2)
    return math.hypot(LEAST_RANGE_ERROR * line.slope, math.sqrt(furthest) / FURTHEST_RANGE)


def _estimate(loading: Loading, fit: SmoothFit, value: float, others: list[float]) -> Estimate:
    """No pick is sharper than the smoothing, or than the readings are close."""
    after = _point_after(loading, value)
    blur = max(fit.width * (fit.high - fit.low), float(loading.pressure[after] - loading.pressure[after - 1]) / 2)
    return Estimate(value, float(min(value, *others)) - blur, float(max(value, *others)) + blur)


def _point_after(loading: Loading, pressure: float) -> int:
    return min(max(int(loading.pressure.searchsorted(pressure)), 1), len(loading.pressure) - 1)


def _back_along(loading: Loading, line: Line, corner: float) -> float:
    """Smoothing carries a sharp corner into the next step. As far as that step is straight, the corner is before it."""
    after = _point_after(loading, corner)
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
    share = CREEP_CURVE_WEIGHT * max(
        1 - CLEAR_CREEP * noise / max(other.line.slope * median(np.diff(pressure)), 1e-12), 0
    )

    def blend(own: Estimate, of_creep: Estimate) -> Estimate:
        value = own.value + share * (of_creep.value - own.value)
        return Estimate(value, own.low + min(value - own.value, 0), own.high + max(value - own.value, 0))

    return replace(
        picks,
        p0=blend(picks.p0, other.p0) if other.p0.value < picks.straight[1] else picks.p0,
        yielding=blend(picks.yielding, other.yielding) if picks.yielding and other.yielding else picks.yielding,
    )
