"""The loading history: first loading, loops and the final unloading, found from the readings alone."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtinterpret.basics.fitting import median, series_noise
from pmtinterpret.basics.types import Floats, Indices, NoResult
from pmtinterpret.clause5.curve import Curve, SetAside
from pmtinterpret.clause5.holds import Control, Hold, controlled_series, find_holds

LEAST_DROP = 0.03  # of the pressure before it: anything less is the pump's ripple
LEAST_DROP_OF_RANGE = 0.015
SHALLOW_DROP = 0.15
VENTED_SHARE = 0.1  # of the pressure before it: the probe was let down, not cycled
RECOVERED_SHARE = 0.7  # of a drop, regained by the reloading that makes it a loop
STEPPED_SHARE = 0.5  # of first loading, spent in holds


@dataclass(frozen=True, slots=True)
class Cycle:
    """An unloading from reading `top` to `foot`, and the reloading that regains the top's pressure at `end`."""

    top: int
    foot: int
    end: int


@dataclass(frozen=True, slots=True)
class History:
    """Positions are readings of the curve.

    `first_loading` holds the points of the first-loading curve, with rising pressure, and `stretch` numbers the
    part between two loops that each belongs to. `steps` are the holds of a stepped first loading.
    """

    start: int
    first_loading: Indices
    stretch: Indices
    loops: tuple[Cycle, ...]
    late_cycles: tuple[Cycle, ...]
    final_top: int
    final_foot: int
    holds: tuple[Hold, ...]
    steps: tuple[Hold, ...]
    stepped_by: Control | None
    set_aside: tuple[SetAside, ...]


def trace_history(curve: Curve, control: Control = "pressure") -> History:
    """Split the readings into their branches. `control` is tried first when looking for holds."""
    pressure = curve.pressure
    swings = _swings(pressure)
    final = _final_swing(curve, swings)
    final_top, final_foot = swings[final][:2]
    start, loops, leaks, set_aside = 0, list[Cycle](), list[SetAside](), list[SetAside]()
    for top, foot, next_top in swings[:final]:
        cycle = _cycle(curve, top, foot, next_top)
        if _was_vented(curve, cycle):
            start, loops, leaks = foot, [], []
        elif _is_loop(curve, cycle):
            loops.append(cycle)
        elif _is_leak(curve, top, foot):
            leaks.append(SetAside("leak", top + 1, cycle.end - 1))
    if start and np.ptp(pressure[:start]) > 0.1 * np.ptp(pressure):  # less is only the idle probe's drift
        set_aside.append(SetAside("aborted-start", 0, start - 1))
    late = [_cycle(curve, *swing) for swing in swings[final:-1]]
    if late:
        set_aside.append(SetAside("after-final-unload", final_foot + 1, len(curve) - 1))
    rising = start + _record_highs(pressure[start : final_top + 1])
    holds, steps, stepped_by = _find_steps(curve, control, rising, loops, start, final_top)
    if stepped_by != "displacement":  # there the pressure relaxes at every step
        set_aside += leaks
    points = _without_creep(rising, holds, loops, final_top)
    if steps:
        points = _through_hold_ends(pressure, points, steps)
    stretch = np.searchsorted([loop.foot for loop in loops], points)
    return History(
        start,
        points,
        stretch,
        tuple(loops),
        tuple(late),
        final_top,
        final_foot,
        tuple(holds),
        tuple(steps),
        stepped_by,
        tuple(set_aside),
    )


def _swings(pressure: Floats) -> list[tuple[int, int, int]]:
    """(top, foot, next top) of each fall in pressure. The last has no next top and repeats its foot."""
    values: list[float] = pressure.tolist()
    extent = max(values) - min(values)
    least = max(LEAST_DROP_OF_RANGE * extent, min(8 * series_noise(pressure), LEAST_DROP * extent))
    turns, extreme, rising = [], 0, True
    for row, value in enumerate(values):
        beyond = value - values[extreme] if rising else values[extreme] - value
        if beyond >= 0:
            extreme = row
        elif -beyond > max(least, LEAST_DROP * values[extreme]):
            turns.append(extreme)
            extreme, rising = row, not rising
    turns += [extreme] * (3 if rising else 2)
    return [(turns[at], turns[at + 1], turns[at + 2]) for at in range(0, len(turns) - 2, 2)]


def _final_swing(curve: Curve, swings: list[tuple[int, int, int]]) -> int:
    """The last fall that starts near the peak pressure or, in ground that softens, from a wider cavity."""
    pressure, radius = curve.pressure, curve.radius
    low, extent = float(pressure.min()), float(np.ptp(pressure))
    if extent <= 0:
        raise NoResult("no-loading")
    tops = [top for top, _, _ in swings]
    final = max(at for at, top in enumerate(tops) if pressure[top] >= low + 0.95 * extent)
    for at in range(final + 1, len(tops)):
        if radius[tops[at]] > radius[tops[final]] and pressure[tops[at]] > low + 0.6 * extent:
            final = at
    return final


def _cycle(curve: Curve, top: int, foot: int, next_top: int) -> Cycle:
    """The unloading proper starts where the wall stops creeping outward, which can be well below the peak."""
    pressure, radius = curve.pressure, curve.radius
    level = np.flatnonzero(pressure[top:foot] >= pressure[top] - 0.02 * (pressure[top] - pressure[foot]))
    top += int(level[-1]) if len(level) else 0
    if foot > top:
        falling = radius[top:foot]
        widest = int(falling.argmax())
        if falling[widest] - falling[0] > 0.1 * (falling[widest] - radius[foot]):
            top += widest
    regained = np.flatnonzero(pressure[foot : next_top + 1] >= pressure[top] - 0.01 * (pressure[top] - pressure[foot]))
    return Cycle(top, foot, foot + int(regained[0]) if len(regained) else next_top)


def _was_vented(curve: Curve, cycle: Cycle) -> bool:
    """The pressure went back to the start's and the membrane came off the wall, or had not yet reached it."""
    pressure, radius = curve.pressure[cycle.top : cycle.foot + 1], curve.radius[cycle.top : cycle.foot + 1]
    resting = max(float(curve.pressure[0]), curve.water_pressure_mpa, 0.0)
    if pressure[0] - resting < 0.05 * (curve.pressure.max() - resting):
        return bool(radius[-1] < radius[0] and pressure[-1] < resting)
    if pressure[-1] - resting > VENTED_SHARE * (pressure[0] - resting):
        return False
    halfway = float(np.interp(-(pressure[0] + pressure[-1]) / 2, -np.minimum.accumulate(pressure), radius))
    return bool(halfway - radius[-1] > 10 * abs(radius[0] - halfway))


def _is_loop(curve: Curve, cycle: Cycle) -> bool:
    pressure, radius = curve.pressure, curve.radius
    drop = pressure[cycle.top] - pressure[cycle.foot]
    if drop < LEAST_DROP * pressure[cycle.top] or radius[cycle.foot] >= radius[cycle.top]:
        return False
    if pressure[cycle.end] - pressure[cycle.foot] < RECOVERED_SHARE * drop:
        return False
    if pressure[cycle.top] < pressure.min() + 0.1 * np.ptp(pressure):
        return False
    if radius[cycle.top] <= radius[0]:
        return False
    # A shallow dip is the pump's doing unless it was read on the way down and the wall plainly followed.
    followed = radius[cycle.top] - radius[cycle.foot] > 10 * curve.resolution_mm and cycle.foot - cycle.top >= 3
    return bool(followed or drop > SHALLOW_DROP * pressure[cycle.top]) and not _is_sudden(pressure, cycle)


def _is_sudden(pressure: Floats, cycle: Cycle) -> bool:
    """Most of the drop came between two readings, though the way back took many: a slip, not an unloading."""
    down = -np.diff(pressure[cycle.top : cycle.foot + 1])
    up = np.diff(pressure[cycle.foot : cycle.end + 1])
    small = down.sum() < 0.4 * pressure[cycle.top]
    return bool(small and down.max() > 0.5 * down.sum() and down.max() > 3 * median(up))


def _is_leak(curve: Curve, top: int, foot: int) -> bool:
    """A tenth or more of the pressure was lost under load, and the ground's flow does not account for it."""
    pressure, radius = curve.pressure, curve.radius
    loaded = pressure[top] > pressure.min() + 0.15 * np.ptp(pressure)
    return bool(
        loaded
        and radius[top] > radius[0]
        and pressure[foot] < 0.9 * pressure[top]
        and radius[foot] < 1.01 * radius[top]
    )


def _record_highs(values: Floats) -> Indices:
    return np.flatnonzero(np.diff(np.maximum.accumulate(values), prepend=-np.inf) > 0)


def _find_steps(
    curve: Curve, control: Control, rising: Indices, loops: list[Cycle], start: int, final_top: int
) -> tuple[list[Hold], list[Hold], Control | None]:
    """All holds, those that are steps of first loading, and what the steps hold constant."""
    pressure = curve.pressure
    clock = np.arange(len(curve), dtype=float) if curve.time_s is None else curve.time_s
    loaded = int(rising[np.argmax(pressure[rising] >= pressure[start] + 0.1 * np.ptp(pressure[rising]))])
    loading_time = clock[final_top] - clock[loaded] - sum(clock[loop.end] - clock[loop.top] for loop in loops)
    tops = [loop.top for loop in loops] + [final_top]
    claimed = find_holds(curve, control)
    other: Control = "displacement" if control == "pressure" else "pressure"
    for tried in (control, other):
        holds = claimed if tried == control else find_holds(curve, tried)
        steps = [hold for hold in holds if start <= hold.first <= final_top and not _is_in_loop(pressure, hold, loops)]
        plain = [step for step in steps if not any(step.first <= top <= step.last + 1 for top in tops)]
        if curve.hold_s is not None:
            return holds, steps, tried
        if sum(step.first >= loaded for step in plain) < 2 or not _are_distinct(controlled_series(curve, tried), steps):
            continue
        read_in_steps = sum(step.last - step.first + 1 for step in steps if step.first >= loaded)
        stepped = read_in_steps >= 0.8 * (final_top - loaded - sum(loop.end - loop.top for loop in loops))
        if curve.time_s is not None:  # with a clock, steps may have their ramps read as well
            held = sum(clock[step.last] - clock[step.first] for step in plain if step.first >= loaded)
            paused = sum(clock[step.last] - clock[step.first] for step in steps if step not in plain)
            stepped |= held >= STEPPED_SHARE * (loading_time - paused)
        if stepped:
            return holds, steps, tried
    return claimed, [], None


def _is_in_loop(pressure: Floats, hold: Hold, loops: list[Cycle]) -> bool:
    """A reloading may run straight into the next step, which is then first loading again."""
    return any(
        loop.top < hold.first <= loop.end and pressure[hold.last] < pressure[loop.top] + 0.01 * pressure.max()
        for loop in loops
    )


def _are_distinct(series: Floats, steps: list[Hold]) -> bool:
    """Steps jump. A slow steady rise can look like a row of holds, but each starts where the last ended."""
    jumps = [series[after.first] - series[before.last] for before, after in pairwise(steps)]
    drifts = [abs(series[step.last] - series[step.first]) for step in steps]
    return median(np.array(jumps)) > 3 * median(np.array(drifts))


def _through_hold_ends(pressure: Floats, rising: Indices, steps: list[Hold]) -> Indices:
    before, after = rising[rising < steps[0].first], rising[rising > steps[-1].last]
    points = np.concatenate([before, [step.last for step in steps], after]).astype(np.intp)
    return points[_record_highs(pressure[points])]


def _without_creep(rising: Indices, holds: list[Hold], loops: list[Cycle], final_top: int) -> Indices:
    """Leave out the pauses before each unloading, where the wall moves with time and not with pressure."""
    keep = np.ones(len(rising), dtype=bool)
    for top in [loop.top for loop in loops] + [final_top]:
        for hold in holds:
            if hold.first <= top <= hold.last + 1:
                keep &= (rising <= hold.first) | (rising > hold.last)
    for loop in loops:
        keep &= (rising <= loop.top) | (rising > loop.end)
    return rising[keep]
