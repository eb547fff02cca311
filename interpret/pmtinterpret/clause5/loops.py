"""The first step in reading a log: where the pressure was taken off, and whether it came back.

Every unloading is a prominent fall of pressure. No hold or rate is known yet, so none can hide or shorten a loop.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from pmtinterpret.basics.noise import BEYOND_NOISE, series_noise
from pmtinterpret.basics.prominence import falls
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.clause5.curve import Curve

# Shares of the working range of pressure, which runs from lift-off to the peak
LEAST_FALL = 0.03  # overshoot and sag in a hold are less
DEEPEST_DIP = 0.07  # that a hand pump's valve lets through; the shallowest loops in real logs are 0.08
PLAIN_RELOADING = 0.1  # a rise that was meant, and is no waver in an unloading

LEAST_WORKING_RANGE = 0.3  # of the whole range, where lift-off comes later still
NEAR_PEAK = 0.97  # of the whole range: a top this high has regained the peak
SOFTENED_TOP = 0.5  # of the whole range: ground that softens is still being tested at a top this high

# The turns of a loop
PAUSE_RATE = 0.25  # of the branch's mean rate: while the pressure moves more slowly, it has not yet turned
PAUSE_SAG = 0.1  # of the branch: the most that can pass unnoticed in a pause at its start
PLAIN_CREEP = 0.25  # of the closure: while the wall moves outward by more, the ground is not yet being unloaded
CAME_BACK = 0.7  # of the drop: a reloading this high completes a loop
REGAINED = 0.97  # of the drop: where the reloading ends
STIFFEST_LOOP = 10.0  # times as stiff as the loading before it

# Falls that are no loops
SLIP_DROP = 0.3  # of the pressure before it: the deepest slip of the pump
SLIP_READINGS, SLIP_SECONDS = 3, 20.0  # the longest that one takes to fall
LEAK_DROP = 0.1  # of the pressure before it: a smaller loss is not worth a finding
FLOW_STRAIN = 0.01  # ground that gives by this much has itself let the pressure fall

# The start of the test
STILL_STRAIN = 1e-3  # of the radius: arms wander by up to this before they lift off
WANDER = (0.03, 0.2)  # of the opening at the first top: the least and the most that is put down to that wander
IDLE_OPENING = 0.02  # of the final opening: a probe that has opened less has not begun
AT_REST = 0.01  # of the range of pressure so far: within this of the lowest, loading has not begun
LET_DOWN = 0.3  # of the effective pressure before it: an aborted start falls below this
OFF_THE_WALL = 10.0  # times the wall's own recovery: a probe that closes by more has left the wall
RETRACTED = 0.5  # of its opening: and it closes by this much

# A start that was aborted before the probe bore firmly on the wall
WALL_SHOWN = 1.5  # times its pressure: the least that the test must go on to, to show how stiff the wall is
WALL_PARTS = 5  # equal parts of that later loading, of which the stiffest stands for the wall
LEAST_TRAVEL = 0.005  # of the radius: a probe that closes by less may only have let cracks in the wall open
LONG_TRAVEL = 0.02  # of the radius: no wall springs all the way back from this
SHUT = 0.95  # of its opening: a probe that closes by this much has come all the way back
OFF_A_SOFT_WALL = 3.0  # times the wall's own recovery: enough, where the probe has shut after a long travel


class Fall(NamedTuple):
    """From the highest reading to the lowest."""

    top: int
    foot: int


class _Closure(NamedTuple):
    """In mm: how far the probe closed in a fall, how far in the lower half of it, and how far it had opened before."""

    whole: float
    lower_half: float
    opening: float


@dataclass(frozen=True, slots=True)
class Cycle:
    """An unloading from reading `top` to `foot`, and the reloading that regains the top's pressure at `end`.

    A pause at the top comes before `top`, and one at the foot before `foot`.
    """

    top: int
    foot: int
    end: int


@dataclass(frozen=True, slots=True)
class Unloadings:
    """Every fall of pressure in a log, by its kind. Readings before `restart` belong to an aborted start."""

    restart: int
    start: int
    lift_off: int
    loops: tuple[Cycle, ...]
    leaks: tuple[Cycle, ...]
    final: Fall
    late_cycles: tuple[Cycle, ...]

    @property
    def branches(self) -> list[Fall]:
        """Each loop's unloading, and the final one."""
        return [Fall(loop.top, loop.foot) for loop in self.loops] + [self.final]


def find_unloadings(curve: Curve) -> Unloadings:
    pressure = curve.pressure
    if np.ptp(pressure) <= 0 or pressure.max() <= 0:
        raise NoResult("no-loading")
    working = _working_range(curve)
    every = _prominent_falls(pressure, LEAST_FALL * working)
    last = _final_unloading(curve, every)
    restart, during = _without_false_starts(curve, every[: last + 1], working)
    start, lift_off = _start_and_lift_off(curve, restart, during[0].top)
    loops, leaks = _loops_and_leaks(curve, during, working)
    top, foot = every[last]
    was_unloaded = pressure[top] - pressure[foot] > LEAST_FALL * working
    final = Fall(_start_of_unloading(curve, every[last]) if was_unloaded else foot, _end_of_rest(pressure, foot))
    return Unloadings(restart, start, lift_off, loops, leaks, final, _late_cycles(curve, every[last:]))


def _working_range(curve: Curve) -> float:
    """The range of pressure that moved the wall. In deep, soft ground it is a small part of the whole."""
    pressure, peak = curve.pressure, int(curve.pressure.argmax())
    _, lift_off = _start_and_lift_off(curve, 0, peak)
    return float(max(pressure[peak] - pressure[lift_off], LEAST_WORKING_RANGE * np.ptp(pressure)))


def _prominent_falls(pressure: Floats, least: float) -> list[Fall]:
    """A log that ends under load is given a last fall from its last top, so that there is always one."""
    found = [Fall(*ends) for ends in falls(pressure, least)]
    since = found[-1].foot if found else 0
    if not found or pressure[since:].max() > pressure[since] + least:
        end = len(pressure) - 1
        found.append(Fall(end - int(pressure[since:][::-1].argmax()), end))
    return found


def _final_unloading(curve: Curve, every: list[Fall]) -> int:
    """The last fall from the peak pressure or, in ground that softens, from a cavity wider than it was there."""
    tops = np.array([fall.top for fall in every])
    height = (curve.pressure[tops] - curve.pressure.min()) / np.ptp(curve.pressure)
    wider = curve.radius[tops] > curve.radius[tops[height.argmax()]]
    return int(np.flatnonzero((height >= NEAR_PEAK * height.max()) | (wider & (height > SOFTENED_TOP)))[-1])


def _without_false_starts(curve: Curve, during: list[Fall], working: float) -> tuple[int, list[Fall]]:
    """The reading at which the test began again, or 0, and the falls from then on. A start ends at its first loop."""
    opening = curve.radius - np.minimum.accumulate(curve.radius)
    idle = min(IDLE_OPENING * opening[during[-1].top], STILL_STRAIN * curve.radius.min())
    restart, first = 0, 0
    for at, (fall, following) in enumerate(pairwise(during)):
        if at == first and opening[fall.top] < idle:
            first = at + 1
        elif _is_aborted(curve, fall, following.top):
            loops_so_far, _ = _loops_and_leaks(curve, during[first : at + 1], working)
            if loops_so_far:
                break
            restart, first = fall.foot, at + 1
    return restart, during[first:]


def _is_aborted(curve: Curve, fall: Fall, next_top: int) -> bool:
    """The probe was let down and closed far, in a way that no wall does."""
    top, foot = curve.pressure[[fall.top, fall.foot]] - curve.water_pressure_mpa
    closure = _closure(curve, fall, next_top)
    if foot >= LET_DOWN * top or closure.whole <= RETRACTED * closure.opening:
        return False
    left_the_wall = closure.lower_half > OFF_THE_WALL * (closure.whole - closure.lower_half)
    return left_the_wall or _travels_freely(curve, fall, closure)


def _closure(curve: Curve, fall: Fall, next_top: int) -> _Closure:
    pressure, radius = curve.pressure[fall.top : fall.foot + 1], curve.radius[fall.top : fall.foot + 1]
    halfway = float(np.interp(-(pressure[0] + pressure[-1]) / 2, -np.minimum.accumulate(pressure), radius))
    widest, narrowest = float(radius.max()), float(curve.radius[fall.foot : next_top + 1].min())
    return _Closure(widest - narrowest, halfway - narrowest, widest - float(curve.radius[: fall.top + 1].min()))


def _travels_freely(curve: Curve, fall: Fall, closure: _Closure) -> bool:
    """Where the probe hardly reached the wall, or never did, the wall's recovery must be judged from higher up."""
    recovery = float(curve.pressure[fall.top] - curve.pressure[fall.foot]) * _compliance_above(curve, fall)
    strain = closure.whole / float(curve.radius[fall.top])
    if strain > LEAST_TRAVEL and closure.whole > OFF_THE_WALL * recovery:
        return True
    has_shut = strain > LONG_TRAVEL and closure.whole > SHUT * closure.opening
    return has_shut and closure.lower_half > OFF_A_SOFT_WALL * recovery / 2


def _compliance_above(curve: Curve, fall: Fall) -> float:
    """In mm/MPa, of the stiffest part of the later first loading. Infinite where too little follows to show a wall."""
    highest = np.maximum.accumulate(curve.pressure)
    top, peak = float(highest[fall.top]), float(highest[-1])
    if peak < WALL_SHOWN * top:
        return np.inf
    rising = np.flatnonzero(np.diff(highest, prepend=-np.inf) > 0)
    levels = np.linspace(top, peak, WALL_PARTS + 1)
    radius = np.interp(levels, curve.pressure[rising], curve.radius[rising])
    compliance = np.diff(radius) / np.diff(levels)
    return float(compliance[compliance > 0].min(initial=np.inf))  # a stuck gauge shows no wall


def _start_and_lift_off(curve: Curve, first: int, first_top: int) -> tuple[int, int]:
    """Both are found backward from the load, since an idle probe's readings are no reference."""
    radius, pressure = curve.radius[first : first_top + 1], curve.pressure[first : first_top + 1]
    closed, opening = float(radius.min()), float(radius[-1] - radius.min())
    wander = max(BEYOND_NOISE * series_noise(radius), 2 * curve.resolution_mm, WANDER[0] * opening)
    wander = min(wander, STILL_STRAIN * closed, WANDER[1] * opening)
    lift_off = int(np.flatnonzero(radius <= closed + wander)[-1])
    before = pressure[: lift_off + 1]
    start = int(np.flatnonzero(before <= before.min() + AT_REST * np.ptp(pressure))[-1])
    wide = np.flatnonzero(radius[:lift_off] > closed + STILL_STRAIN * closed)  # not yet pressed in by the hole
    return first + max(start, int(wide[-1]) + 1 if len(wide) else 0), first + lift_off


def _loops_and_leaks(curve: Curve, during: list[Fall], working: float) -> tuple[tuple[Cycle, ...], tuple[Cycle, ...]]:
    """A loop: the pressure fell, the wall followed, and the pressure came back. The last fall is the final one."""
    tops, losses = [], []
    for fall, following in pairwise(during):
        cycle = _cycle(curve, fall, following.top)
        if _wall_followed(curve, cycle) and not _is_pump_slip(curve, cycle, working):
            tops.append(fall.top)
        elif _is_leak(curve, cycle):
            losses.append(cycle)
    loops = _loops_between(curve, [*tops, during[-1].top], working)
    return loops, tuple(loss for loss in losses if not any(loop.top <= loss.top < loop.end for loop in loops))


def _loops_between(curve: Curve, tops: list[int], working: float) -> tuple[Cycle, ...]:
    loops, top = [], tops[0]
    for next_top in tops[1:]:
        cycle = _cycle(curve, Fall(top, top + int(curve.pressure[top:next_top].argmin())), next_top)
        if _came_back(curve, cycle, working):  # or else it only wavered, and the same unloading goes on
            loops.append(cycle)
            top = next_top
    return tuple(loops)


def _late_cycles(curve: Curve, after_peak: list[Fall]) -> tuple[Cycle, ...]:
    """Reloadings after the final unloading."""
    least = PLAIN_RELOADING * np.ptp(curve.pressure)
    return tuple(
        _cycle(curve, fall, following.top)
        for fall, following in pairwise(after_peak)
        if curve.pressure[following.top] - curve.pressure[fall.foot] > least
    )


def _cycle(curve: Curve, fall: Fall, next_top: int) -> Cycle:
    pressure, top = curve.pressure, _start_of_unloading(curve, fall)
    rise = pressure[fall.foot : next_top + 1] - pressure[fall.foot]
    regained = rise >= min(REGAINED * (pressure[top] - pressure[fall.foot]), rise.max())
    end = fall.foot + max(int(regained.argmax()), 1)
    rows = slice(fall.foot, end + 1)
    return Cycle(top, fall.foot + _end_of_pause(rise[: end + 1 - fall.foot], curve.clock[rows]), end)


def _start_of_unloading(curve: Curve, fall: Fall) -> int:
    """The end of any pause at the top. The pressure may sag in it for as long as the wall goes on creeping outward."""
    radius, top = curve.radius, fall.top
    widest = top + int(radius[top : fall.foot].argmax())
    crept, closed = radius[widest] - radius[top], radius[widest] - radius[fall.foot]
    if crept > PLAIN_CREEP * closed and crept > _radius_noise(curve, fall.top, fall.foot):
        top = widest
    rows = slice(top, fall.foot + 1)
    return top + _end_of_pause(curve.pressure[top] - curve.pressure[rows], curve.clock[rows], widest - top)


def _end_of_rest(pressure: Floats, foot: int) -> int:
    """The last reading before the pressure rises again, since the lowest may come anywhere in a hold."""
    risen = np.flatnonzero(pressure[foot:] > pressure[foot] + AT_REST * np.ptp(pressure))
    return foot + int(risen[0]) - 1 if len(risen) else len(pressure) - 1


def _radius_noise(curve: Curve, first: int, last: int) -> float:
    """The most that noise or rounding could seem to move the wall."""
    return max(BEYOND_NOISE * series_noise(curve.radius[first : last + 1]), curve.resolution_mm)


def _end_of_pause(moved: Floats, clock: Floats, may_last_until: int = 0) -> int:
    """The reading from which a branch gets under way. `moved` is the pressure's change since the branch began."""
    elapsed = (clock - clock[0]) / max(float(clock[-1] - clock[0]), 1e-9)
    lag = PAUSE_RATE * moved[-1] * elapsed - moved
    possible = (moved <= PAUSE_SAG * moved[-1]) | (np.arange(len(moved)) <= may_last_until)
    return int(np.where(possible, lag, -np.inf)[:-1].argmax())


def _came_back(curve: Curve, cycle: Cycle, working: float) -> bool:
    top, foot, end = curve.pressure[[cycle.top, cycle.foot, cycle.end]]
    return bool(end - foot > min(CAME_BACK * (top - foot), PLAIN_RELOADING * working))


def _wall_followed(curve: Curve, cycle: Cycle) -> bool:
    """It closed by more than the noise or, where even a loop might close by less, by what a loop would."""
    pressure, radius = curve.pressure, curve.radius
    closed = radius[cycle.top] - radius[cycle.foot : cycle.end + 1].min()
    noise = _radius_noise(curve, cycle.top, cycle.end)
    lower = np.flatnonzero(pressure[: cycle.top] <= pressure[cycle.foot])
    opened = radius[cycle.top] - radius[lower[-1] if len(lower) else 0]
    return bool(closed > max(min(noise, opened / STIFFEST_LOOP), 0))


def _is_pump_slip(curve: Curve, cycle: Cycle, working: float) -> bool:
    """A shallow fall, quick and not held: either a mere dip, or lost at one stroke and pumped back slowly."""
    pressure, readings = curve.pressure, cycle.foot - cycle.top
    drop = pressure[cycle.top] - pressure[cycle.foot]
    quick = readings <= SLIP_READINGS
    if curve.time_s is not None:
        quick = bool(curve.time_s[cycle.foot] - curve.time_s[cycle.top] <= SLIP_SECONDS)
    if not quick or curve.hold_s is not None or drop >= SLIP_DROP * pressure[cycle.top]:
        return False
    return bool(drop < DEEPEST_DIP * working or (readings == 1 and cycle.end - cycle.foot > SLIP_READINGS))


def _is_leak(curve: Curve, cycle: Cycle) -> bool:
    """Pressure was lost under load, and the ground's flow does not account for it."""
    pressure, radius = curve.pressure, curve.radius
    lost = pressure[cycle.foot] < (1 - LEAK_DROP) * pressure[cycle.top]
    return bool(lost and radius[cycle.foot] < (1 + FLOW_STRAIN) * radius[cycle.top])
