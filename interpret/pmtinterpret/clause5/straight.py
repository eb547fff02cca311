"""The straight part of first loading and the bends at its ends (5.1(2) a and 5.2(2) a)."""

from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.basics.types import Estimate, Floats, Indices, NoResult

SEED_SHARE = 0.2  # of the pressure range: the shortest stretch that counts as a straight part
BEND_DEPTH = 0.25  # a bend is followed until it is off the line by this share of the straight part's movement
LIFT_OFF_STRAIN = 2e-4
TRIALS = 40


@dataclass(frozen=True, slots=True)
class StraightPart:
    """Points `first` to `last` of first loading, and the pressures at which the curve leaves them.

    A bend is None where the straight part runs to the end of the readings.
    """

    first: int
    last: int
    lower_bend: Estimate | None
    upper_bend: Estimate | None


def lift_off(radius: Floats, noise_mm: float) -> int:
    """The last point at which the membrane has not yet moved outward. Until then the arms may wander either way."""
    early = radius[: max(int(np.argmax(radius > radius[0] + 0.03 * np.ptp(radius))), 1)]
    backward = np.flatnonzero(early < np.maximum.accumulate(early) - 6 * noise_mm - LIFT_OFF_STRAIN * radius[0])
    resting = radius[backward[-1]] if len(backward) else radius[0]
    return int(np.flatnonzero(radius <= resting * (1 + LIFT_OFF_STRAIN) + 3 * noise_mm)[-1])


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


def find_straight_part(pressure: Floats, radius: Floats, noise_mm: float, lifted: int) -> StraightPart:
    """Take the steepest stretch after point `lifted`, then follow its line to the bend on either side."""
    seed = first, last = tuple(point + lifted for point in _steepest(pressure[lifted:], radius[lifted:], noise_mm))
    lower = upper = None
    for _ in range(2):  # the second pass starts from a longer line, so it sees the bends more clearly
        upper = _bend(pressure[first:], radius[first:], last - first, seed[1] - first, noise_mm)
        last = len(pressure) - 1 if upper is None else int(np.searchsorted(pressure, upper.value, "right")) - 1
        last = max(last, seed[1])
        # Turned end for end, the lower bend is the same problem.
        turned = _bend(-pressure[last::-1], -radius[last::-1], last - first, last - seed[0], noise_mm)
        lower = turned and Estimate(-turned.value, -turned.high, -turned.low)
        first = min(0 if lower is None else int(np.searchsorted(pressure, lower.value)), seed[0])
    if _is_curved(pressure[first : last + 1], radius[first : last + 1]):
        raise NoResult("no-straight-part")
    return StraightPart(first, last, lower, upper)


def _is_curved(pressure: Floats, radius: Floats) -> bool:
    """Even the steepest stretch bends so much that its halves' slopes differ several times over."""
    middle = len(pressure) // 2
    halves = [fit_line(pressure[part], radius[part]) for part in (slice(middle + 1), slice(middle, None))]
    stiff, soft = sorted(halves, key=lambda half: half.slope)
    return soft.slope > 4 * (stiff.slope + 2 * stiff.slope_error) and float(np.ptp(radius)) > 0.01 * radius[0]


def _steepest(pressure: Floats, radius: Floats, noise_mm: float) -> tuple[int, int]:
    if len(pressure) < 3:
        raise NoResult("short-loading")
    span = SEED_SHARE * float(pressure[-1] - pressure[0])
    ends, slopes, spread = window_slopes(pressure, radius, span, 4 if len(pressure) >= 10 else 3)
    errors = noise_mm / np.sqrt(spread)
    # A window that noise made steep should not win, and one in which the wall stood still tells nothing.
    cautious = np.where(slopes > 2 * errors, slopes + 2 * errors, np.inf)
    if not np.isfinite(cautious).any():
        raise NoResult("no-movement")
    best = int(cautious.argmin())
    return best, int(ends[best])


def _bend(pressure: Floats, radius: Floats, straight_to: int, seed_end: int, noise_mm: float) -> Estimate | None:
    """The pressure at which a curve that is straight up to about point `straight_to` starts to leave its line.

    A line with a corner, and a line with a gradual bend, are fitted at each trial pressure. The best gives the
    value, and all that fit nearly as well give the interval.
    """
    line = fit_line(pressure[: straight_to + 1], radius[: straight_to + 1])
    off_line = np.abs(radius - line.intercept - line.slope * pressure)
    depth = off_line / np.maximum(BEND_DEPTH * line.slope * (pressure - pressure[0]), 8 * noise_mm)
    depth[: straight_to + 1] = 0
    if depth.max() <= 1:
        return _fitted_bend(pressure, radius, seed_end, noise_mm)
    end = int((depth > 1).argmax())
    # A point far round the bend would decide the fit alone.
    end -= int(depth[end] > 2)
    found = _fitted_bend(pressure[: end + 1], radius[: end + 1], seed_end, noise_mm)
    if found is None:
        end = min(end, int((depth > 1).argmax()) - 1)
        gap = float(pressure[end + 1] - pressure[end])
        return Estimate(float(pressure[end]), float(pressure[end]) - gap, float(pressure[end]) + gap)
    return found


def _fitted_bend(p: Floats, r: Floats, seed_end: int, noise_mm: float) -> Estimate | None:
    if len(p) <= max(seed_end + 1, 4):
        return None
    trials = np.linspace((p[0] + p[seed_end]) / 2, p[-2], TRIALS)
    beyond = np.maximum(p - trials[:, None], 0)
    shapes = np.concatenate([beyond, beyond**2])
    centred = p - p.mean()
    along = centred / np.sqrt(centred @ centred)
    shapes -= shapes.mean(axis=1, keepdims=True)
    shapes -= np.outer(shapes @ along, along)
    off_line = r - r.mean() - (r @ along) * along
    explained = (shapes @ off_line) ** 2 / np.maximum(np.einsum("ij,ij->i", shapes, shapes), 1e-300)
    best = int(explained.argmax())
    variance = max((off_line @ off_line - explained[best]) / max(len(p) - 4, 1), noise_mm**2, 1e-18)
    if explained[best] < 16 * variance:
        return None
    likely = np.tile(trials, 2)[explained >= explained[best] - 6 * variance]
    value = float(trials[best % TRIALS])
    next_point = int(np.searchsorted(p, value))
    # The true shape of a bend is unknown, so no fit places it better than a part of the length followed.
    margin = max(float(p[next_point] - p[next_point - 1]), 0.25 * (float(p[-1]) - value), trials[1] - trials[0])
    return Estimate(value, float(likely.min() - margin), float(likely.max() + margin))
