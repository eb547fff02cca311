"""The rates of loading and unloading, as a stopwatch gives them (4.5).

The watch is stopped in pauses. It runs through the gaps between a pump's strokes, and through the hold of each step.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtinterpret.basics.fitting import fit_line, median
from pmtinterpret.basics.types import COVERAGE, Floats, Indices, NoResult
from pmtinterpret.clause5.curve import Control
from pmtinterpret.clause5.holds import NEAR_TURN
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.loops import Cycle
from pmtinterpret.clause5.procedure import loading_steps, timed_series

# Shares of the range of pressure from contact to the peak
HIGHEST_SEATING = 0.3  # where p0 is unclear and lies higher, the membrane has still seated by here
# Above p0, for the operator to see that it has, and change to the test's own rate or to displacement control (4.4(2))
SEATING_MARGIN = {"pressure": 0.05, "displacement": 0.1}

# Shares of the whole change of the controlled quantity, above that
CHANGE_OF_RATE = 0.015  # a branch that strays this far from a steady rate has parts with rates of their own
LEAST_PART = 0.1  # anything shorter is timed together with what lies beside it

SLOWEST_STEP = 2.0  # usual holds: a change that took longer to make is a ramp, and the hold after it is a pause
ODD_STEP = 0.7  # of the step before it: a branch's last step, if smaller, only makes up the target
MOST_UNCERTAIN = 0.5  # of a rate: a branch too short to time better than this is not timed


@dataclass(frozen=True, slots=True)
class Rate:
    """MPa/min, or %/min of cavity strain, from reading `row` on. Noise could add or take away its `uncertainty`."""

    branch: str
    number: int
    row: int
    per_minute: float
    uncertainty: float


class Stopwatch:
    """The controlled quantity against working time."""

    def __init__(self, interpreted: Interpretation, control: Control) -> None:
        self._interpreted = interpreted
        minutes, values, self._noise = timed_series(interpreted, control)
        self._minutes, self._values, self._step_ends = _without_pauses(interpreted, minutes, values)
        self._is_seated = interpreted.curve.pressure >= _seated_pressure(interpreted, control)
        loaded = values[interpreted.history.first_loading][self._is_seated[interpreted.history.first_loading]]
        self._whole_change = float(np.ptp(loaded)) if len(loaded) else 0.0

    def rates(self) -> list[Rate]:
        """Of every loading and unloading branch above p0, and of each part where the rate changed on the way."""
        history = self._interpreted.history
        branches = [("loading", number, rows) for number, rows in enumerate(self._stretches(), start=1)]
        for number, loop in enumerate(history.loops, start=1):
            branches.append(("unloading", number, self._branch(loop.top, loop.foot)))
            branches.append(("reloading", number, self._branch(loop.foot, loop.end)))
        branches.append(("final-unloading", 0, self._branch(history.final_top, history.final_foot)))
        rates = [
            self._rate(kind, number, int(part[0]), self._minutes[part], self._values[part])
            for kind, number, rows in branches
            if self._took_time(rows)
            for part in self._steady_parts(rows)
        ]
        return [rate for rate in rates if rate.uncertainty < MOST_UNCERTAIN * rate.per_minute]

    def thirds(self) -> list[Rate]:
        """Of each third of first loading above p0, with the loops cut out."""
        stretches = [rows for rows in self._stretches() if self._took_time(rows)]
        if sum(len(rows) - 1 for rows in stretches) < 3:
            raise NoResult("too-few-points")
        rows = np.concatenate([rows[:-1] for rows in stretches])
        minutes, values = (
            np.cumsum(np.concatenate([[0.0], *(np.diff(series[stretch]) for stretch in stretches)]))
            for series in (self._minutes, self._values)
        )
        one, two = (int(np.abs(values - values[-1] * third / 3).argmin()) for third in (1, 2))
        one = min(max(one, 1), len(rows) - 2)  # each third has at least one interval
        two = min(max(two, one + 1), len(rows) - 1)
        return [
            self._rate("third", number, int(rows[first]), minutes[first : last + 1], values[first : last + 1])
            for number, (first, last) in enumerate(pairwise([0, one, two, len(rows)]), start=1)
        ]

    def _rate(self, kind: str, number: int, row: int, minutes: Floats, values: Floats) -> Rate:
        """By a line through the readings, so that no single one decides it."""
        rate = abs(fit_line(minutes, values).slope)
        return Rate(kind, number, row, rate, COVERAGE * 2 * self._noise / float(minutes[-1] - minutes[0]))

    def _took_time(self, rows: Indices) -> bool:
        return len(rows) >= 2 and bool(self._minutes[rows[-1]] - self._minutes[rows[0]] > 1e-6)

    def _steady_parts(self, rows: Indices) -> list[Indices]:
        """A branch is cut where it strays furthest from a steady rate, and each part likewise."""
        minutes, values = self._minutes[rows], self._values[rows]
        astray = np.abs(values - np.interp(minutes, minutes[[0, -1]], values[[0, -1]]))
        shorter_side = np.minimum(np.abs(values - values[0]), np.abs(values[-1] - values))
        astray[shorter_side < LEAST_PART * self._whole_change] = 0
        cut = int(astray.argmax())
        parts = rows[: cut + 1], rows[cut:]
        is_change = astray[cut] > CHANGE_OF_RATE * self._whole_change + COVERAGE * 2 * self._noise
        if not (is_change and all(self._took_time(part) for part in parts)):
            return [rows]
        return [*self._steady_parts(parts[0]), *self._steady_parts(parts[1])]

    def _stretches(self) -> list[Indices]:
        """The timed readings of first loading, from one loop to the next."""
        history = self._interpreted.history
        rows = history.first_loading
        if history.steps:
            rows = np.array([step.last for step in loading_steps(self._interpreted)], dtype=np.intp)
        rows = rows[self._is_seated[rows]]
        after_loops = np.searchsorted([loop.foot for loop in history.loops], rows)
        stretches = [rows[after_loops == count] for count in range(len(history.loops) + 1)]
        if history.steps:
            return [self._without_odd_step(rows) for rows in stretches]
        return [stretches[0], *map(self._after_reloading, stretches[1:], history.loops)]

    def _after_reloading(self, rows: Indices, loop: Cycle) -> Indices:
        """A ragged reloading passes its top and falls back. First loading is timed once it no longer does."""
        pressure = self._interpreted.curve.pressure
        near_top = pressure[rows] < pressure[loop.top] + NEAR_TURN * np.ptp(pressure)
        fell_back = np.flatnonzero((np.diff(rows) > 1) & near_top[1:])
        return rows[fell_back[-1] + 1 :] if len(fell_back) else rows

    def _branch(self, first: int, last: int) -> Indices:
        """The timed readings of an unloading or reloading: the ends of its steps, or all of its ramp."""
        rows = np.arange(first, last + 1)
        if self._step_ends[rows[1:]].any():
            rows = self._without_odd_step(np.append(first, rows[1:][self._step_ends[rows[1:]]]))
        elif self._interpreted.history.steps and len(rows) > 2:
            rows = rows[:-1]  # the reading that ends it may already belong to the next step
        seated = self._is_seated[rows]
        if seated.sum() == 1:  # one interval reaches above p0
            return rows[:2] if seated[0] else rows[-2:]
        return rows[seated]

    def _without_odd_step(self, ends: Indices) -> Indices:
        sizes = np.abs(np.diff(self._values[ends]))
        return ends[:-1] if len(sizes) >= 2 and sizes[-1] < ODD_STEP * sizes[-2] else ends


def _seated_pressure(interpreted: Interpretation, control: Control) -> float:
    """Rates count from here, since the approach to the wall is meant to be slow (4.4(1) a)."""
    pressure = interpreted.curve.pressure
    contact = float(pressure[interpreted.contact])
    extent = float(pressure.max()) - contact
    p0 = min(interpreted.p0_mpa.value, contact + HIGHEST_SEATING * extent) if interpreted.p0_mpa else contact
    return max(p0, contact, float(pressure[interpreted.history.lift_off])) + SEATING_MARGIN[control] * extent


def _without_pauses(
    interpreted: Interpretation, minutes: Floats, values: Floats
) -> tuple[Floats, Floats, np.typing.NDArray[np.bool_]]:
    """Both series with the pauses cut out, and which readings end a step's hold."""
    history, spent, moved = interpreted.history, np.diff(minutes), np.diff(values)
    reversals = {*history.tops, *(loop.foot for loop in history.loops), history.final_foot}
    usual = median(np.array([minutes[step.last] - minutes[step.first] for step in history.steps] or [0.0]))
    step_ends, steps, previous = np.zeros(len(minutes), dtype=bool), set(history.steps), 0
    for hold in history.holds:
        intervals, lasted = slice(hold.first, hold.last), minutes[hold.last] - minutes[hold.first]
        step_ends[hold.last] = hold in steps or minutes[hold.first] - minutes[previous] < SLOWEST_STEP * usual
        if not step_ends[hold.last]:
            spent[intervals] = moved[intervals] = 0
        elif hold.last in reversals and lasted > usual:  # the rest of it is the pause that 4.3 d asks for
            spent[intervals] *= usual / lasted
        previous = hold.last
    for leak in (part for part in history.set_aside if part.reason == "leak"):
        spent[leak.first - 1 : leak.last + 1] = moved[leak.first - 1 : leak.last + 1] = 0
    return np.append(0, np.cumsum(spent)), np.append(0, np.cumsum(moved)), step_ends
