"""How the test was run, measured from its readings: rates, steps and pauses (4.3 to 4.6)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtinterpret.basics.fitting import fit_line, robust_slope, series_noise
from pmtinterpret.basics.types import COVERAGE, Floats, Indices, NoResult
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
    """Before an unloading. `creep_share` is the late creep rate over the rate of the loading before it."""

    number: int
    row: int
    creep_share: float


def loading_steps(found: Interpretation) -> list[Hold]:
    """The steps that raise the pressure after the membrane has touched the wall."""
    on_curve = set(found.history.first_loading.tolist())
    return [step for step in found.history.steps if step.last >= found.contact and step.last in on_curve]


def unloading_tops(found: Interpretation) -> list[int]:
    return [cycle.top for cycle in found.history.loops] + [found.history.final_top]


def pause_at(found: Interpretation, row: int) -> Hold | None:
    return next((hold for hold in found.history.holds if hold.first <= row <= hold.last + 1), None)


def branch_rates(found: Interpretation, control: Control) -> list[Rate]:
    """The rate of every loading and unloading branch above p0, without the pauses at reversals."""
    clock, values, noise = _series(found, control)
    branches = [("loading", number, *run) for number, run in enumerate(_loading_runs(found, clock, values), start=1)]
    for kind, number, first, last in _other_branches(found):
        leaving, arriving = pause_at(found, first), pause_at(found, last)
        first = max(first, leaving.last) if leaving and leaving.last < last else first
        last = min(last, arriving.first) if arriving and arriving.first > first else last
        rows = np.arange(first, last + 1)
        above = rows[found.curve.pressure[rows] >= _p0(found)]
        rows = above if len(above) >= 2 else rows[:2] if len(above) and kind != "reloading" else above
        branches.append((kind, number, rows, clock[rows], values[rows]))
    rates = []
    for kind, number, rows, times, levels in branches:
        if len(rows) >= 2 and times[-1] > times[0]:
            rate = abs(robust_slope(times, levels))
            doubt = COVERAGE * 2 * noise / float(times[-1] - times[0])
            if doubt < rate / 2:
                rates.append(Rate(kind, number, int(rows[0]), rate, doubt))
    return rates


def loading_thirds(found: Interpretation, control: Control) -> list[Rate]:
    """The rate over each third of first loading above p0, with the loops and their pauses cut out."""
    clock, values, noise = _series(found, control)
    runs = [run for run in _loading_runs(found, clock, values) if len(run[0]) >= 2]
    if sum(len(rows) - 1 for rows, _, _ in runs) < 3:
        raise NoResult("too-few-points")
    rows = np.concatenate([rows[:-1] for rows, _, _ in runs])
    times, levels = (np.cumsum(np.concatenate([[0.0], *(np.diff(run[at]) for run in runs)])) for at in (1, 2))
    cuts = np.searchsorted(np.maximum.accumulate(levels), levels[-1] * np.array([1, 2]) / 3)
    second = int(np.clip(cuts[0], 1, len(rows) - 2))
    bounds = [0, second, int(np.clip(cuts[1], second + 1, len(rows) - 1)), len(rows)]
    thirds = []
    for number, (first, last) in enumerate(pairwise(bounds), start=1):
        rate = robust_slope(times[first : last + 1], levels[first : last + 1])
        thirds.append(
            Rate("third", number, int(rows[first]), rate, COVERAGE * 2 * noise / float(times[last] - times[first]))
        )
    return thirds


def pauses_before_unloading(found: Interpretation, control: Control) -> list[Pause]:
    """Under pressure control the wall creeps; under displacement control the pressure relaxes."""
    clock, values, noise = _series(found, "displacement" if control == "pressure" else "pressure")
    tops = unloading_tops(found)[: None if found.history.final_foot > found.history.final_top else -1]
    pauses = []
    for number, top in enumerate(tops, start=1):
        hold, share = pause_at(found, top), 1.0
        before = found.history.first_loading[found.history.first_loading < (hold.first if hold else 0)]
        if hold and len(before) and clock[hold.last] > clock[hold.first]:
            approach = int(before[max(len(before) - 1 - len(before) // 10, 0)])
            loading = abs(values[hold.first] - values[approach]) / max(clock[hold.first] - clock[approach], 1e-9)
            late = slice((hold.first + hold.last) // 2, hold.last + 1)
            creep = fit_line(clock[late], values[late], noise)
            share = min(max(abs(creep.slope) - COVERAGE * creep.slope_error, 0) / max(float(loading), 1e-12), 1.0)
        pauses.append(Pause(number, top, share))
    return pauses


def _series(found: Interpretation, control: Control) -> tuple[Floats, Floats, float]:
    """Minutes, the controlled quantity, and its noise."""
    curve = found.curve
    if curve.time_s is None:
        raise NoResult("no-clock")
    if control == "pressure":
        return (
            curve.time_s / 60,
            curve.pressure,
            min(series_noise(curve.pressure), 0.002 * float(np.ptp(curve.pressure))),
        )
    percent_per_mm = 100 / (found.r0_mm.value if found.r0_mm else float(curve.radius[found.contact]))
    return curve.time_s / 60, curve.radius * percent_per_mm, found.basis.noise_mm * percent_per_mm


def _p0(found: Interpretation) -> float:
    return found.p0_mpa.value if found.p0_mpa else float(found.curve.pressure[found.contact])


def _loading_runs(found: Interpretation, clock: Floats, values: Floats) -> Iterator[tuple[Indices, Floats, Floats]]:
    """Rows, times and levels of each stretch of first loading above p0. A step counts from its start."""
    history = found.history
    rows = timed = history.first_loading
    if history.steps:
        steps = loading_steps(found)
        rows, timed = (np.array([getattr(step, end) for step in steps], dtype=np.intp) for end in ("last", "first"))
    stretch = np.searchsorted([loop.foot for loop in history.loops], rows)
    above = found.curve.pressure[rows] >= _p0(found)
    for number in range(len(history.loops) + 1):
        chosen = above & (stretch == number)
        yield timed[chosen], clock[timed[chosen]], values[rows[chosen]]


def _other_branches(found: Interpretation) -> Iterator[tuple[str, int, int, int]]:
    for number, cycle in enumerate(found.history.loops, start=1):
        yield "unloading", number, cycle.top, cycle.foot
        # The reading that regains the top may already belong to the next step.
        yield "reloading", number, cycle.foot, max(cycle.end - 1, cycle.foot + 1)
    yield "final-unloading", 0, found.history.final_top, found.history.final_foot
