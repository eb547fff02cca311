"""Where the operator held pressure or displacement constant.

Against a steady rate, a series gains during each rise and loses during each hold. So the holds are the prominent
falls of that saw-tooth, whatever overshoot, sag or top-up there is within them, and however few readings they have.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pmtinterpret.basics.fitting import resolution, series_noise
from pmtinterpret.basics.prominence import falls
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.constants import BEARING, HOLD_BAND, HOLD_DRIFT, LOADED, MOST_OF, SIGMAS
from pmtinterpret.clause5.curve import Curve

Control = Literal["pressure", "displacement"]


@dataclass(frozen=True, slots=True)
class Hold:
    """Readings `first` to `last`, inclusive. `seconds` is None where the test has no clock."""

    first: int
    last: int
    seconds: float | None


def find_holds(curve: Curve, control: Control, direction: Floats, first: int, last: int) -> list[Hold]:
    """The holds from reading `first` to `last`. `direction` is -1 for each interval of an unloading, and else 1."""
    if curve.hold_s is not None:
        starts = np.flatnonzero(np.diff(curve.hold_s, prepend=np.inf) <= 0)
        ends = np.append(starts[1:], len(curve)) - 1
        return [Hold(int(a), int(b), float(curve.hold_s[b])) for a, b in zip(starts, ends, strict=True)]
    values, clock, pressure = controlled_series(curve, control), curve.clock, controlled_series(curve, "pressure")
    if control == "displacement":  # free travel would swamp its range and its rate
        first += int(np.argmax(curve.pressure[first:] > curve.pressure[first] + LOADED / 2 * np.ptp(curve.pressure)))
    if last - first < 2:
        return []
    extent = float(np.ptp(values[first : last + 1]))
    travel = np.concatenate([[0.0], np.cumsum(direction * np.diff(values))])
    turns = np.flatnonzero(direction[1:] != direction[:-1]) + 1
    climb, most_relaxed = BEARING * float(np.ptp(pressure)), (1 - MOST_OF) * float(pressure.max())
    digit = resolution(values) if control == "pressure" else 0.0
    flicker = min(max(HOLD_BAND[0] * extent, 1.01 * digit), HOLD_BAND[1] * extent)
    spans: list[tuple[int, int]] = []
    for start, end in _level_spans(travel, clock, first, last, HOLD_BAND[0] * extent, HOLD_BAND[1] * extent):
        # Slow is not enough. Held pressure does not climb, and at a held displacement the pressure only relaxes.
        if pressure[start : end + 1].max() - pressure[end] > most_relaxed:  # stiff rock hardly moves as it unloads
            continue
        if pressure[end] - pressure[start : end + 1].min() > climb:
            reached = int(np.flatnonzero(pressure[start:end] < pressure[end] - climb / 4)[-1]) + 1
            if reached > (1 - MOST_OF) * (end - start):
                continue
            start += reached  # the end of the approach was taken in
        # An overshoot or a top-up can be the turn itself, and belongs to the hold and not to the next branch.
        for turn in turns[turns > (spans[-1][1] if spans else first)].tolist():
            if turn < start and np.ptp(values[turn : start + 1]) < BEARING * extent:
                start = turn
            elif turn > end:
                end = turn if np.ptp(values[end : turn + 1]) < HOLD_BAND[1] * extent else end
                break
        if spans and (start < spans[-1][1] or _is_one_level(values, spans[-1], (start, end), flicker)):
            spans[-1] = spans[-1][0], max(spans[-1][1], end)  # topped up
        else:
            spans.append((start, end))
    return [Hold(a, b, None if curve.time_s is None else float(clock[b] - clock[a])) for a, b in spans]


def controlled_series(curve: Curve, control: Control) -> Floats:
    if control == "pressure":
        return curve.pressure if curve.gauge_pressure is None else curve.gauge_pressure
    return curve.radius if curve.gauge_reading is None else curve.gauge_reading


def _level_spans(
    travel: Floats, clock: Floats, first: int, last: int, least: float, band: float
) -> Iterator[tuple[int, int]]:
    """A slow stretch is searched again at its own rate, since it may be a flight of smaller steps."""
    gained, lasted = travel[last] - travel[first], clock[last] - clock[first]
    if gained <= least or lasted <= 0 or last - first < 2:
        return
    rate, rows = gained / lasted, slice(first, last + 1)
    band = min(max(SIGMAS * series_noise(travel[rows]), least), band) if last - first > 3 else band
    if gained <= band:
        return
    for top, foot in falls(travel[rows] - rate * clock[rows], band):
        start, end = first + top, first + foot
        seconds = clock[end] - clock[start]
        inner = list(_level_spans(travel, clock, start, end, least, band)) if end - start < last - first else []
        flight = len(inner) > 1 and sum(clock[b] - clock[a] for a, b in inner) > seconds / 3
        level = rate * seconds > band and travel[end] - travel[start] < HOLD_DRIFT * rate * seconds
        yield from [(start, end)] if level and not flight else inner


def _is_one_level(values: Floats, before: tuple[int, int], after: tuple[int, int], band: float) -> bool:
    """The two overlap in value, and the series did not leave their range on its way from the one to the other."""
    one, other = values[before[0] : before[1] + 1], values[after[0] : after[1] + 1]
    spreads = float(np.ptp(one) + np.ptp(other))
    return float(np.ptp(values[before[0] : after[1] + 1])) <= spreads + band
