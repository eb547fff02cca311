"""One segmentation of the whole log: idle, seating, first loading, holds, loops, final unloading and what follows."""

from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import series_noise
from pmtinterpret.basics.prominence import falls
from pmtinterpret.basics.types import Floats, Indices, NoResult
from pmtinterpret.clause5.constants import (
    BEARING,
    HOLD_BAND,
    LOADED,
    MOST_OF,
    OFF_THE_WALL,
    PROMINENT,
    SIGMAS,
    STILL_STRAIN,
)
from pmtinterpret.clause5.curve import Curve, SetAside
from pmtinterpret.clause5.holds import Control, Hold, find_holds


@dataclass(frozen=True, slots=True)
class Cycle:
    """An unloading from reading `top` to `foot`, and the reloading that regains the top's pressure at `end`."""

    top: int
    foot: int
    end: int


@dataclass(frozen=True, slots=True)
class History:
    """Positions are readings of the curve. Those before `start` are idle, and the membrane moves after `lift_off`.

    `first_loading` holds the points of the first-loading curve, with rising pressure, and `stretch` numbers the
    part between two loops or pauses that each belongs to. `steps` are the holds of a stepped first loading,
    and `resumed` the readings from which its stretches start again after a loop.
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
    lift_off: int
    resumed: tuple[int, ...]

    @property
    def tops(self) -> list[int]:
        """Where each unloading starts, the final one last."""
        return [loop.top for loop in self.loops] + [self.final_top]


def trace_history(curve: Curve, control: Control = "pressure") -> History:
    """`control` is tried first when looking for steps."""
    pressure, radius = curve.pressure, curve.radius
    low, extent = float(pressure.min()), float(np.ptp(pressure))
    if extent <= 0 or pressure.max() <= 0:
        raise NoResult("no-loading")
    depth = _least_fall(curve)
    swings = [(a, b) for a, b in falls(pressure, depth) if pressure[a] > low + LOADED * extent]
    if not swings or pressure[swings[-1][1] :].max() > pressure[swings[-1][1]] + depth:
        after = swings[-1][1] if swings else 0  # the log ends under load
        swings.append((len(curve) - 1 - int(pressure[after:][::-1].argmax()), len(curve) - 1))
    tops = np.array([top for top, _ in swings])
    # The last swing from the peak pressure or, in ground that softens, from a cavity wider than it was there.
    share, peak = (pressure[tops] - low) / extent, int(pressure[tops].argmax())
    final = int(np.flatnonzero((share > 1 - PROMINENT) | ((radius[tops] > radius[tops[peak]]) & (share > 0.5)))[-1])
    cycles = [Cycle(top, foot, int(end)) for (top, foot), end in zip(swings, tops[1:], strict=False)]
    vents = [at for at, cycle in enumerate(cycles[:final]) if _leaves_the_wall(curve, cycle)]
    begun, opening = (cycles[vents[-1]].foot, vents[-1] + 1) if vents else (0, 0)
    opened = radius - np.minimum.accumulate(radius)
    while opening < final and opened[tops[opening]] < BEARING * opened[tops[final]]:  # the probe was still idle
        opening += 1
    start, lift_off = _beginning(curve, begun, int(tops[opening]))

    final_top, final_foot = swings[final]
    direction = np.ones(len(curve) - 1)
    for top, foot in swings:
        direction[top:foot] = -1
    resting = pressure[final_top : final_foot + 1] <= pressure[final_foot] + PROMINENT * extent
    ended = final_top + int(resting.argmax()) if pressure[final_foot] < low + LOADED * extent else final_foot

    found = []
    for tried in (control, "displacement" if control == "pressure" else "pressure"):
        holds = find_holds(curve, tried, direction, start, ended)
        settled = [_settled(curve, cycle, holds) for cycle in cycles[opening:final]]
        loops = [cycle for cycle in settled if _is_loop(curve, cycle, holds, depth)]
        top = _end_of_hold(final_top, holds)
        steps = _steps(curve, holds, loops, lift_off, top)
        found.append((tried, holds, settled, loops, top, steps))
        if steps:
            break
    tried, holds, settled, loops, final_top, steps = found[-1] if steps else found[0]

    set_aside = [SetAside("aborted-start", 0, begun - 1)] if vents else []
    if not (steps and tried == "displacement"):  # there the pressure relaxes at every step
        set_aside += [SetAside("leak", c.top + 1, c.end - 1) for c in settled if c not in loops and _is_leak(curve, c)]
    late = [_settled(curve, cycle, holds) for cycle in cycles[final:]]
    late = [cycle for cycle in late if pressure[cycle.end] - pressure[cycle.foot] > LOADED * extent]
    set_aside += [SetAside("after-final-unload", final_foot + 1, len(curve) - 1)] if late else []
    points = _first_loading(pressure, start, final_top, holds, steps, loops)
    # After a loop, the reading that regains its top starts the next stretch. Between steps there may be none.
    resumed = [next((row for row in (c.end, c.end - 1) if _is_level(pressure, row, c.top)), None) for c in loops]
    breaks = sorted(
        [c.foot for c, row in zip(loops, resumed, strict=True) if row or not steps]
        + [hold.first for hold in holds if not steps]
    )
    return History(
        start,
        points,
        np.searchsorted(breaks, points),
        tuple(loops),
        tuple(late),
        final_top,
        max(final_foot, final_top),
        tuple(holds),
        tuple(steps),
        tried if steps else None,
        tuple(set_aside),
        lift_off,
        tuple(row for row in resumed if row and steps),
    )


def _least_fall(curve: Curve) -> float:
    """What is prominent is judged on the range that moved the wall, which in deep, soft ground is a small part."""
    pressure, peak = curve.pressure, int(curve.pressure.argmax())
    working = pressure[peak] - pressure[_beginning(curve, 0, peak)[1]]
    return PROMINENT * float(max(working, (1 - MOST_OF) * np.ptp(pressure)))


def _beginning(curve: Curve, first: int, first_top: int) -> tuple[int, int]:
    """Start and lift-off, found backward from the load, since an idle probe's readings are no reference."""
    radius, pressure = curve.radius[first : first_top + 1], curve.pressure[first : first_top + 1]
    closed, opening = float(radius.min()), float(radius[-1] - radius.min())
    wander = max(SIGMAS * series_noise(radius), 2 * curve.resolution_mm, PROMINENT * opening)
    wander = min(wander, STILL_STRAIN * closed, 2 * LOADED * opening)
    lift_off = int(np.flatnonzero(radius <= closed + wander)[-1])
    before = pressure[: lift_off + 1]
    start = int(np.flatnonzero(before <= before.min() + PROMINENT / 3 * np.ptp(pressure))[-1])
    wide = np.flatnonzero(radius[:lift_off] > closed + STILL_STRAIN * closed)  # not yet pressed in by the hole
    return first + max(start, int(wide[-1]) + 1 if len(wide) else 0), first + lift_off


def _end_of_hold(row: int, holds: list[Hold]) -> int:
    return next((hold.last for hold in holds if hold.first <= row <= hold.last), row)


def _settled(curve: Curve, swing: Cycle, holds: list[Hold]) -> Cycle:
    """The unloading proper starts after any pause, and where the wall has stopped creeping outward."""
    pressure, radius = curve.pressure, curve.radius
    foot = _end_of_hold(swing.foot, holds)
    foot = foot if foot < swing.end else swing.foot
    top = min(_end_of_hold(swing.top, holds), swing.foot - 1)
    widest = top + int(radius[top:foot].argmax())
    if radius[widest] - radius[top] > LOADED * (radius[widest] - radius[foot]):
        top = widest
    regained = pressure[foot : swing.end + 1] >= pressure[top] - PROMINENT * (pressure[top] - pressure[foot])
    end = foot + int(regained.argmax()) if regained.any() else swing.end
    held = _end_of_hold(end, holds)
    return Cycle(top, foot, held if _is_level(pressure, held, top) else end)


def _is_level(pressure: Floats, one: int, other: int) -> bool:
    return bool(abs(pressure[one] - pressure[other]) < HOLD_BAND[1] * np.ptp(pressure))


def _leaves_the_wall(curve: Curve, cycle: Cycle) -> bool:
    """The probe was let down, not cycled: the lower half of the fall closed it many times more than the upper."""
    pressure, radius = curve.pressure[cycle.top : cycle.foot + 1], curve.radius[cycle.top : cycle.foot + 1]
    if pressure[-1] - curve.water_pressure_mpa > (1 - MOST_OF) * (pressure[0] - curve.water_pressure_mpa):
        return False
    halfway = float(np.interp(-(pressure[0] + pressure[-1]) / 2, -np.minimum.accumulate(pressure), radius))
    closed = halfway - float(curve.radius[cycle.foot : cycle.end + 1].min())
    return bool(closed > OFF_THE_WALL * abs(radius[0] - halfway))


def _is_loop(curve: Curve, cycle: Cycle, holds: list[Hold], depth: float) -> bool:
    """The pressure fell, the wall followed, and the pressure came back."""
    pressure, radius = curve.pressure, curve.radius
    drop, regained = pressure[cycle.top] - pressure[cycle.foot], pressure[cycle.end] - pressure[cycle.foot]
    followed = radius[cycle.top] - radius[cycle.foot : cycle.end + 1].min() > curve.resolution_mm
    # A shallow fall that came at one stroke, and was not held, is a slip of the pump.
    sudden = -np.diff(pressure[cycle.top : cycle.foot + 1]).min() > drop / 2
    slip = sudden and drop < (1 - MOST_OF) * pressure[cycle.top] and all(hold.last != cycle.foot for hold in holds)
    return bool(drop > depth and followed and regained > MOST_OF * drop and not slip)


def _is_leak(curve: Curve, cycle: Cycle) -> bool:
    """Pressure was lost under load, and the ground's flow does not account for it."""
    pressure, radius = curve.pressure, curve.radius
    lost = 1 - pressure[cycle.foot] / max(pressure[cycle.top], 1e-9)
    return bool(lost > LOADED and radius[cycle.foot] < 1.01 * radius[cycle.top] and cycle.end > cycle.top + 1)


def _steps(curve: Curve, holds: list[Hold], loops: list[Cycle], start: int, final_top: int) -> list[Hold]:
    """The holds of first loading, if it was mostly spent in them. Pauses before an unloading prove nothing."""
    pressure, clock = curve.pressure, curve.clock
    extent = float(np.ptp(pressure))
    reloading = [(loop.top, loop.end) for loop in loops]
    steps = [h for h in holds if start <= h.last <= final_top and not any(a < h.last <= b for a, b in reloading)]
    if curve.hold_s is not None:
        return steps
    loading, held = np.zeros(len(curve), dtype=bool), np.zeros(len(curve), dtype=bool)
    loading[start:final_top] = pressure[start:final_top] > pressure[start] + LOADED * extent
    for loop in loops:
        loading[loop.top : loop.end + 1] = False
    tops, plain = {final_top, *(loop.top for loop in loops)}, 0
    for step in steps:
        held[step.first : step.last + 1] = True
        loading[step.first : step.last + 1] &= step.last not in tops
        plain += bool(loading[step.last])
    if plain < 3:
        return []
    seconds = np.diff(clock)[loading[:-1]]
    by_time = curve.time_s is not None and seconds[(held[:-1] & held[1:])[loading[:-1]]].sum() > seconds.sum() / 2
    return steps if by_time or held[loading].mean() > MOST_OF else []


def _first_loading(
    pressure: Floats, start: int, final_top: int, holds: list[Hold], steps: list[Hold], loops: list[Cycle]
) -> Indices:
    """Through the ends of the steps, or else without the pauses, in which the wall moves with time alone."""
    on_curve = np.zeros(len(pressure), dtype=bool)
    on_curve[start : (steps[0].first if steps else final_top + 1)] = True
    if steps:
        on_curve[steps[-1].last : final_top + 1] = True
    for hold in () if steps else holds:
        on_curve[hold.first + 1 : hold.last] = False
    for loop in loops:
        on_curve[loop.top + 1 : loop.end + bool(steps)] = False
    on_curve[[step.last for step in steps]] = True
    rows = np.flatnonzero(on_curve)
    return rows[np.diff(np.maximum.accumulate(pressure[rows]), prepend=-np.inf) > 0]
