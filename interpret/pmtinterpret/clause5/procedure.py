"""How the test was run, measured from its segmentation: rates, steps and pauses (4.3 to 4.6)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtinterpret.basics.fitting import fit_line, median, robust_slope, series_noise
from pmtinterpret.basics.types import COVERAGE, Floats, Indices, NoResult
from pmtinterpret.clause5.constants import HOLD_BAND, SHORT_PAUSE_S
from pmtinterpret.clause5.holds import Control, Hold
from pmtinterpret.clause5.interpretation import Interpretation


@dataclass(frozen=True, slots=True)
class Rate:
    """MPa/min, or %/min of cavity strain. `doubt` is what the noise of the readings could add or take away."""

    branch: str
    number: int
    row: int
    per_minute: float
    doubt: float


@dataclass(frozen=True, slots=True)
class Pause:
    """Before an unloading. `creep_share` is the late creep rate over the rate of the loading before it.

    It is None where the readings are too far apart to show a pause.
    """

    number: int
    row: int
    creep_share: float | None


def loading_steps(found: Interpretation) -> list[Hold]:
    """The steps that raise the pressure after the membrane has touched the wall."""
    on_curve = set(found.history.first_loading.tolist())
    steps = [step for step in found.history.steps if step.last >= found.contact and step.last in on_curve]
    # One that began at rest has run on from the free travel, and has no start of its own.
    pressure, resting = found.curve.pressure, found.curve.pressure[found.history.lift_off]
    return [
        step
        for step in steps
        if not pressure[step.first] < (resting + pressure[step.last]) / 2 > resting + HOLD_BAND[0] * pressure.max()
    ]


def longest_hold(found: Interpretation, step: Hold) -> float:
    """Readings only bound a hold: it lasted at least `step.seconds`, and at most the step's period."""
    time, holds = found.curve.time_s, found.history.holds
    if time is None or found.curve.hold_s is not None:
        return step.seconds or 0.0
    at, loops = holds.index(step), found.history.loops
    reloaded = at == 0 or any(holds[at - 1].last < loop.end - 1 < step.first for loop in loops)
    unloads = at + 1 == len(holds) or step.last in found.history.tops
    before = max(step.first - 1, 0) if reloaded else holds[at - 1].last
    after = min(step.last + 1, len(time) - 1) if unloads else holds[at + 1].first
    return float(max(time[step.last] - time[before], time[after] - time[step.first]))


class Pace:
    """The controlled quantity against working time, which leaves out the pauses and keeps the steps' holds."""

    def __init__(self, found: Interpretation, control: Control) -> None:
        self._found, history = found, found.history
        minutes, self._values, self._noise = _series(found, control)
        self._floor = found.p0_mpa.high if found.p0_mpa else float(found.curve.pressure[found.contact])
        spent = np.diff(minutes)
        self._held, self._settled = np.zeros((2, len(minutes)), dtype=bool)
        reversals = {*history.tops, *(loop.foot for loop in history.loops), history.final_foot}
        usual = median(np.array([minutes[s.last] - minutes[s.first] for s in history.steps] or [0.0]))
        previous = 0
        for hold in history.holds:
            lasted, approach = minutes[hold.last] - minutes[hold.first], minutes[hold.first] - minutes[previous]
            # A hold is a step's if the change that led to it was quick. At a reversal it may also be drawn out.
            is_step = hold in history.steps or (usual > 0 and approach < 2 * usual)
            kept = 0.0 if not is_step else min(usual, lasted) if hold.last in reversals else lasted
            spent[hold.first : hold.last] *= kept / max(lasted, 1e-12)
            self._held[hold.first : hold.last], self._settled[hold.last], previous = True, is_step, hold.last
        self._minutes = np.concatenate([[0.0], np.cumsum(spent)])

    def rates(self) -> list[Rate]:
        """Of every loading and unloading branch above p0."""
        history = self._found.history
        branches = [("loading", number, rows) for number, rows in enumerate(self._loading(), start=1)]
        for number, cycle in enumerate(history.loops, start=1):
            branches.append(("unloading", number, self._branch(cycle.top, cycle.foot)))
            branches.append(("reloading", number, self._branch(cycle.foot, cycle.end)))
        branches.append(("final-unloading", 0, self._branch(history.final_top, history.final_foot)))
        rates = []
        for kind, number, rows in branches:
            if len(rows) >= 2 and self._minutes[rows[-1]] > self._minutes[rows[0]]:
                rates.append(self._rate(kind, number, int(rows[0]), self._minutes[rows], self._values[rows]))
        return [rate for rate in rates if rate.doubt < rate.per_minute / 2]

    def thirds(self) -> list[Rate]:
        """Of each third of first loading above p0, with the loops cut out."""
        runs = [rows for rows in self._loading() if len(rows) >= 2]
        if sum(len(rows) - 1 for rows in runs) < 3:
            raise NoResult("too-few-points")
        rows = np.concatenate([rows[:-1] for rows in runs])
        times, levels = (
            np.cumsum(np.concatenate([[0.0], *(np.diff(series[run]) for run in runs)]))
            for series in (self._minutes, self._values)
        )
        cuts = np.searchsorted(np.maximum.accumulate(levels), levels[-1] * np.array([1, 2]) / 3)
        second = min(max(int(cuts[0]), 1), len(rows) - 2)
        bounds = [0, second, min(max(int(cuts[1]), second + 1), len(rows) - 1), len(rows)]
        return [
            self._rate("third", number, int(rows[first]), times[first : last + 1], levels[first : last + 1])
            for number, (first, last) in enumerate(pairwise(bounds), start=1)
        ]

    def _rate(self, kind: str, number: int, row: int, times: Floats, levels: Floats) -> Rate:
        rate = abs(robust_slope(times, levels))
        return Rate(kind, number, row, rate, COVERAGE * 2 * self._noise / float(times[-1] - times[0]))

    def _loading(self) -> Iterator[Indices]:
        """The points of each stretch of first loading between loops."""
        history = self._found.history
        rows = (
            np.array([s.last for s in loading_steps(self._found)], dtype=np.intp)
            if history.steps
            else history.first_loading
        )
        rows = rows[self._found.curve.pressure[rows] >= self._floor]
        stretch = np.searchsorted([loop.foot for loop in history.loops], rows)
        return (rows[stretch == number] for number in range(len(history.loops) + 1))

    def _branch(self, first: int, last: int) -> Indices:
        """From one end of a hold to the next if it went by steps, and else every reading of its ramp."""
        rows = np.arange(first, last + 1)
        ends = rows[1:][self._settled[rows[1:]]]
        if len(ends):
            rows = np.concatenate([[first], ends])
        else:
            rows = rows[~self._held[rows] | ~self._held[rows - 1]]
            # The reading that regains the top may already belong to the next step.
            rows = rows[:-1] if self._found.history.steps and len(rows) > 2 else rows
        above = self._found.curve.pressure[rows] >= self._floor
        return rows[above] if above.sum() != 1 else rows[:2] if above[0] else rows[-2:]


def pauses_before_unloading(found: Interpretation, control: Control) -> list[Pause]:
    """Under pressure control the wall creeps; under displacement control the pressure relaxes."""
    clock, values, noise = _series(found, "displacement" if control == "pressure" else "pressure")
    history, pauses = found.history, []
    for number, top in enumerate(history.tops[: None if history.final_foot > history.final_top else -1], start=1):
        hold, share = next((hold for hold in history.holds if hold.first <= top <= hold.last + 1), None), 1.0
        before = history.first_loading[history.first_loading < (hold.first if hold else 0)]
        if hold and len(before) and clock[hold.last] > clock[hold.first]:
            approach = int(before[max(len(before) - 1 - len(before) // 10, 0)])
            loading = abs(values[hold.first] - values[approach]) / max(clock[hold.first] - clock[approach], 1e-9)
            late = slice((hold.first + hold.last) // 2, hold.last + 1)
            creep = fit_line(clock[late], values[late], noise)
            share = min(max(abs(creep.slope) - COVERAGE * creep.slope_error, 0) / max(float(loading), 1e-12), 1.0)
        hidden = (hold is None or hold.first == hold.last) and 60 * (
            clock[top] - clock[max(top - 1, 0)]
        ) > SHORT_PAUSE_S
        pauses.append(Pause(number, top, None if hidden else share))
    return pauses


def _series(found: Interpretation, control: Control) -> tuple[Floats, Floats, float]:
    """Minutes, the controlled quantity, and its noise."""
    curve = found.curve
    if curve.time_s is None:
        raise NoResult("no-clock")
    if control == "pressure":
        noise = min(series_noise(curve.pressure), HOLD_BAND[0] * float(np.ptp(curve.pressure)))
        return curve.time_s / 60, curve.pressure, noise
    percent_per_mm = 100 / (found.r0_mm.value if found.r0_mm else float(curve.radius[found.contact]))
    return curve.time_s / 60, curve.radius * percent_per_mm, found.basis.noise_mm * percent_per_mm
