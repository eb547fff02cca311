"""The parts of a log, found in order: its loops, the holds within their branches, the steps, and first loading."""

from dataclasses import dataclass, replace

import numpy as np

from pmtinterpret.basics.fitting import median
from pmtinterpret.basics.noise import BEYOND_NOISE, series_noise
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.curve import Control, Curve, Pattern, SetAside
from pmtinterpret.clause5.holds import SAME_LEVEL, Hold, find_holds, pause_before
from pmtinterpret.clause5.loops import Cycle, Unloadings, find_unloadings

__all__ = ["Cycle", "History", "trace_history"]

# Shares of the range of pressure
SEATING = 0.1  # below this, free travel and small seating steps say nothing of the pattern
EMPTY_PROBE = 0.1  # a final unloading that ends below this has emptied the probe
BACK_AT_REST = 0.03  # within this of its foot, such an unloading is over

# What it takes to call a test stepped
LEAST_STEPS = 3  # holds that are no pause before an unloading
STATED_TIME_HELD = 0.25  # of the time of first loading, where the record says that it went by steps
CLEAR_TIME_HELD = 0.5  # the same, where it does not
READINGS_HELD = 0.7  # or of the readings, since there may be no clock, or only the end of each hold may be read
SHORTEST_PAUSE_S = 20.0  # unless the record says steps, anything shorter is a gap between the strokes of a pump
MOST_STEPS = 100  # and so are more holds than this, however long

# What it takes to overrule the stated control
STILLER = 3.0  # times less that the other quantity drifts in the holds
EVEN_STEPS = 0.03  # of a step: its steps typically differ by less, and the stated one's by over twice as much

MOST_PAUSES = 8  # within the branches of a continuous test; more are the rhythm of the pump
PAUSE_IN_STROKES = 3.0  # among those, a true pause lasts this many times as long as the usual one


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


@dataclass(frozen=True, slots=True)
class _Programme:
    """How the load was applied. `loops` run on to the end of any hold at which their reloading stops."""

    loops: list[Cycle]
    holds: list[Hold]
    steps: list[Hold]
    stepped_by: Control | None


def trace_history(curve: Curve, control: Control = "pressure", pattern: Pattern | None = None) -> History:
    """`control` and `pattern` are what the record states. They stand unless the readings clearly show otherwise."""
    unloadings = find_unloadings(curve)
    programme = _programme(curve, unloadings, control, pattern)
    points = _first_loading(curve.pressure, unloadings, programme)
    resumed = _resumptions(curve.pressure, programme.loops) if programme.steps else {}
    breaks = list(resumed) if programme.steps else _pauses_and_feet(programme)
    return History(
        start=unloadings.start,
        first_loading=points,
        stretch=np.searchsorted(breaks, points),
        loops=tuple(programme.loops),
        late_cycles=unloadings.late_cycles,
        final_top=unloadings.final.top,
        final_foot=unloadings.final.foot,
        holds=tuple(programme.holds),
        steps=tuple(programme.steps),
        stepped_by=programme.stepped_by,
        set_aside=_set_aside(curve, unloadings, programme),
        lift_off=unloadings.lift_off,
        resumed=tuple(resumed.values()),
    )


def _programme(curve: Curve, unloadings: Unloadings, control: Control, pattern: Pattern | None) -> _Programme:
    """As the record states it, or else by clear steps of the other quantity, or else continuous with its pauses."""
    as_stated = _holding(curve, unloadings, control, stated=pattern == "stepped")
    other: Control = "displacement" if control == "pressure" else "pressure"
    # A step of either quantity shows in both. So holds in the stated one are a reason to look at the other.
    if as_stated.steps:
        in_question = _has_evener_steps(curve, as_stated.steps, other, control)
    else:
        in_question = pattern == "stepped" or len(_within_branches(curve, unloadings, as_stated.holds)) >= LEAST_STEPS
    if in_question:
        otherwise = _holding(curve, unloadings, other, stated=False)
        if _is_held_stiller(curve, otherwise.steps, other, control):
            return otherwise
        if otherwise.steps and not as_stated.steps:  # the stated gauge is too coarse to show them
            return replace(otherwise, stepped_by=control)
    if as_stated.steps:
        return as_stated
    pauses = _without_pump_strokes(curve, unloadings, as_stated.holds)
    return replace(as_stated, holds=_without_wavers(curve, unloadings, pauses, control))


def _holding(curve: Curve, unloadings: Unloadings, quantity: Control, *, stated: bool) -> _Programme:
    """The holds of one quantity, and its steps if the test went by them. `stated` is whether the record says so."""
    direction, end = np.ones(len(curve) - 1), _end_of_test(curve.pressure, unloadings)
    for unloading in unloadings.branches:
        direction[unloading.top : unloading.foot] = -1
    holds = find_holds(curve, quantity, direction, unloadings.start, end, 0.0 if stated else SHORTEST_PAUSE_S)
    loops = [_through_last_hold(curve.pressure, loop, holds) for loop in unloadings.loops]
    steps = [
        hold
        for hold in holds
        if unloadings.lift_off <= hold.last <= unloadings.final.top
        and not any(loop.top < hold.last <= loop.end for loop in loops)
    ]
    stepped = _Programme(loops, holds, steps, quantity)
    if steps and (curve.hold_s is not None or _went_by_steps(curve, unloadings, stepped, stated=stated)):
        return stepped
    return _Programme(loops, holds, [], None)


def _is_held_stiller(curve: Curve, steps: list[Hold], quantity: Control, than: Control) -> bool:
    """Whether one quantity clearly drifts less in the holds than the other, each beside its rise from step to step."""
    firsts, lasts = [step.first for step in steps[1:]], [step.last for step in steps]

    def drift(values: Floats) -> float:
        moved = np.abs(values[lasts[1:]] - values[firsts])
        return median(moved / np.maximum(np.abs(np.diff(values[lasts])), 1e-9))

    return len(steps) > LEAST_STEPS and STILLER * drift(curve.as_read(quantity)) < drift(curve.as_read(than))


def _has_evener_steps(curve: Curve, steps: list[Hold], quantity: Control, than: Control) -> bool:
    """An operator makes equal steps of the quantity that is controlled."""

    def unevenness(values: Floats) -> float:
        rises = np.diff(values[[step.last for step in steps]])
        return median(np.abs(rises - median(rises))) / max(median(rises), 1e-9)

    if len(steps) <= LEAST_STEPS:
        return False
    return unevenness(curve.as_read(than)) / 2 > EVEN_STEPS > unevenness(curve.as_read(quantity))


def _end_of_test(pressure: Floats, unloadings: Unloadings) -> int:
    """The end of the final unloading, without the idle readings that may follow it."""
    (top, foot), extent = unloadings.final, np.ptp(pressure)
    if pressure[foot] > pressure.min() + EMPTY_PROBE * extent:
        return foot
    return top + int(np.argmax(pressure[top : foot + 1] <= pressure[foot] + BACK_AT_REST * extent))


def _is_level(pressure: Floats, one: int, other: int) -> bool:
    return bool(abs(pressure[one] - pressure[other]) < SAME_LEVEL * np.ptp(pressure))


def _through_last_hold(pressure: Floats, loop: Cycle, holds: list[Hold]) -> Cycle:
    """A hold back at the top's pressure is the reloading's last step, and no new step of first loading."""
    end = next((hold.last for hold in holds if hold.first <= loop.end <= hold.last), loop.end)
    return replace(loop, end=end) if end > loop.end and _is_level(pressure, end, loop.top) else loop


def _went_by_steps(curve: Curve, unloadings: Unloadings, programme: _Programme, *, stated: bool) -> bool:
    """Whether first loading was largely spent in holds. Pauses before an unloading prove nothing, and are left out."""
    pressure, start, end = curve.pressure, unloadings.lift_off, unloadings.final.top
    loading, held = np.zeros((2, len(curve)), dtype=bool)
    loading[start:end] = pressure[start:end] > pressure[start] + SEATING * np.ptp(pressure)
    for loop in programme.loops:
        loading[loop.top : loop.end + 1] = False
    held_intervals = np.zeros(len(curve) - 1, dtype=bool)
    for unloading in unloadings.branches:
        if pause := pause_before(pressure, programme.steps, unloading.top):
            loading[pause.first : pause.last + 1] = False
    for step in programme.steps:
        held[step.first : step.last + 1] = held_intervals[step.first : step.last] = True
    count = sum(bool(loading[step.last]) for step in programme.steps)
    if count < LEAST_STEPS or (count > MOST_STEPS and not stated):
        return False
    seconds = np.diff(curve.clock) * loading[:-1]
    enough = STATED_TIME_HELD if stated else CLEAR_TIME_HELD
    by_time = curve.time_s is not None and seconds[held_intervals].sum() > enough * seconds.sum()
    return bool(by_time or held[loading].mean() > READINGS_HELD)


def _within_branches(curve: Curve, unloadings: Unloadings, holds: list[Hold]) -> list[Hold]:
    """Those that are no pause at a reversal. Where the pressure is ragged, a pause may end a little before its top."""
    reversals = {row for unloading in unloadings.branches for row in unloading}
    at_tops = {pause_before(curve.pressure, holds, unloading.top) for unloading in unloadings.branches}
    return [hold for hold in holds if hold.last not in reversals and hold not in at_tops]


def _without_pump_strokes(curve: Curve, unloadings: Unloadings, holds: list[Hold]) -> list[Hold]:
    """The pauses of a continuous test: those at its reversals, and any others that stand out."""
    clock = curve.clock
    lasted = {hold: clock[hold.last] - clock[hold.first] for hold in _within_branches(curve, unloadings, holds)}
    if len(lasted) <= MOST_PAUSES:
        return holds
    longest_stroke = PAUSE_IN_STROKES * median(np.array(list(lasted.values())))
    return [hold for hold in holds if hold not in lasted or lasted[hold] > longest_stroke]


def _without_wavers(curve: Curve, unloadings: Unloadings, holds: list[Hold], control: Control) -> list[Hold]:
    """A ragged loop stands still now and then by chance. A pause in it must hold back more than its scatter could."""
    values, clock, wavers = curve.as_read(control), curve.clock, set()
    within = _within_branches(curve, unloadings, holds)
    for loop in unloadings.loops:
        scatter = series_noise(values[loop.top : loop.end + 1])
        for first, last in ((loop.top, loop.foot), (loop.foot, loop.end)):
            rate = abs(values[last] - values[first]) / max(float(clock[last] - clock[first]), 1e-9)
            for hold in (hold for hold in within if first < hold.first and hold.last < last):
                if rate * (clock[hold.last] - clock[hold.first]) < BEYOND_NOISE * scatter:
                    wavers.add(hold)
    return [hold for hold in holds if hold not in wavers]


def _first_loading(pressure: Floats, unloadings: Unloadings, programme: _Programme) -> Indices:
    """The readings above all earlier ones: the ends of the steps, or else all that lie outside loops and pauses."""
    on_curve, steps = np.zeros(len(pressure), dtype=bool), programme.steps
    on_curve[unloadings.start : unloadings.final.top + 1] = True
    if steps:
        on_curve[steps[0].first : steps[-1].last] = False
    else:
        for pause in programme.holds:
            on_curve[pause.first + 1 : pause.last] = False
    for loop in programme.loops:
        on_curve[loop.top + 1 : loop.end + bool(steps)] = False
    on_curve[[step.last for step in steps]] = True
    rows = np.flatnonzero(on_curve)
    return rows[np.diff(np.maximum.accumulate(pressure[rows]), prepend=-np.inf) > 0]


def _resumptions(pressure: Floats, loops: list[Cycle]) -> dict[int, int]:
    """By each loop's foot, the reading that is back at its top. Between two steps there may be none."""
    return {
        loop.foot: row
        for loop in loops
        for row in (loop.end - 1, loop.end)  # the later, if both are
        if _is_level(pressure, row, loop.top)
    }


def _pauses_and_feet(programme: _Programme) -> list[int]:
    return sorted([loop.foot for loop in programme.loops] + [pause.first for pause in programme.holds])


def _set_aside(curve: Curve, unloadings: Unloadings, programme: _Programme) -> tuple[SetAside, ...]:
    parts = [SetAside("aborted-start", 0, unloadings.restart - 1)] if unloadings.restart else []
    if programme.stepped_by != "displacement":  # there the pressure relaxes at every step
        parts += [SetAside("leak", leak.top + 1, leak.end - 1) for leak in unloadings.leaks]
    if unloadings.late_cycles:
        parts.append(SetAside("after-final-unload", unloadings.final.foot + 1, len(curve) - 1))
    return tuple(parts)
