"""Where the operator held pressure or displacement constant."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from pmtinterpret.basics.fitting import series_noise
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.curve import Curve

Control = Literal["pressure", "displacement"]

BAND_NOISES = 6.0
BAND_SHARES = (0.002, 0.01)  # of the range: the least and the most that a held value may wander
BANDS_NOT_CROSSED = 3.0  # at its mean speed the series would have crossed this many bands during a hold


@dataclass(frozen=True, slots=True)
class Hold:
    """Readings `first` to `last`, inclusive. `seconds` is None where the test has no clock."""

    first: int
    last: int
    seconds: float | None


def find_holds(curve: Curve, control: Control) -> list[Hold]:
    """Every run of readings over which the controlled quantity stays put."""
    if curve.hold_s is not None:
        starts = np.flatnonzero(np.diff(curve.hold_s, prepend=np.inf) <= 0)
        ends = np.append(starts[1:], len(curve)) - 1
        return [Hold(int(a), int(b), float(curve.hold_s[b])) for a, b in zip(starts, ends, strict=True)]
    values = controlled_series(curve, control)
    clock = np.arange(len(curve), dtype=float) if curve.time_s is None else curve.time_s
    # Free travel would swamp the range and the speed of a displacement.
    loaded = np.flatnonzero(curve.pressure > curve.pressure.min() + 0.15 * np.ptp(curve.pressure))
    if len(loaded) < 3 or clock[loaded[-1]] <= clock[loaded[0]]:
        return []
    extent = float(np.ptp(values[loaded]))
    band = min(max(BAND_NOISES * series_noise(values[loaded]), BAND_SHARES[0] * extent), BAND_SHARES[1] * extent)
    starts = np.array(_band_starts(values.tolist(), band))
    ends = np.append(starts[1:], len(curve)) - 1
    travelled = np.abs(np.diff(values[starts[starts >= loaded[0]]])).sum()
    speed = max(travelled, extent) / (clock[loaded[-1]] - clock[loaded[0]])
    lasts = clock[ends] - clock[starts]
    held = (ends > starts) & (lasts * speed >= BANDS_NOT_CROSSED * band)
    return _joined(values, clock, starts[held].tolist(), ends[held].tolist(), band, timed=curve.time_s is not None)


def controlled_series(curve: Curve, control: Control) -> Floats:
    if control == "pressure":
        return curve.pressure if curve.gauge_pressure is None else curve.gauge_pressure
    return curve.radius if curve.gauge_reading is None else curve.gauge_reading


def _band_starts(values: list[float], band: float) -> list[int]:
    starts, total, count = [0], values[0], 1
    for row in range(1, len(values)):
        if abs(values[row] - total / count) > band:
            starts.append(row)
            total, count = 0.0, 0
        total += values[row]
        count += 1
    return starts


def _joined(values: Floats, clock: Floats, starts: list[int], ends: list[int], band: float, timed: bool) -> list[Hold]:
    """A hold that drifts or jitters out of its band is still one hold."""
    spans: list[list[int]] = []
    for first, last in zip(starts, ends, strict=True):
        if spans and np.abs(values[spans[-1][1] : first + 1] - values[first]).max() <= 2 * band:
            spans[-1][1] = last
        else:
            spans.append([first, last])
    return [Hold(first, last, float(clock[last] - clock[first]) if timed else None) for first, last in spans]
