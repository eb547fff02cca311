"""Readings that show the apparatus and not the ground: spikes, stuck arms, the end of travel, a burst."""

import numpy as np

from pmtinterpret.basics.fitting import median, resolution, series_noise
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.curve import Curve, SetAside

SPIKE_NOISES = 12.0
SPIKE_STEPS = 4.0
STUCK_SHARE = 0.03  # of the median arm's movement
LOADED_SHARE = 0.3  # of the pressure range: above it the membrane is surely on the wall
FULL_TRAVEL = 1.3  # no rock test opens the probe this far, so standing still there is the arms' stop
BURST_SHARE = 0.3  # of the pressure range, lost between two readings
BURST_STEPS = 20.0


def stuck_arms(pressure: Floats, arms: Floats) -> list[int]:
    """Arms that stand still while the others follow the wall. `arms` has a row for each."""
    loaded = pressure > pressure.min() + LOADED_SHARE * np.ptp(pressure)
    if len(arms) < 2 or loaded.sum() < 3:
        return []
    movement = np.ptp(arms[:, loaded], axis=1)
    usual = float(np.sort(movement)[len(movement) // 2])
    return [int(arm) for arm in np.flatnonzero(movement < STUCK_SHARE * usual)]


def clean(curve: Curve) -> tuple[Indices, list[SetAside]]:
    """The readings to keep, and the others with their reason."""
    spikes = _spikes(curve)
    set_aside = [SetAside("spike", int(row), int(row)) for row in spikes]
    kept = np.delete(np.arange(len(curve)), spikes)
    for reason, find in (("end-of-travel", _end_of_travel), ("burst", _burst)):
        cut = find(curve.pressure[kept], curve.radius[kept])
        if cut is not None:
            set_aside.append(SetAside(reason, int(kept[cut]), int(kept[-1])))
            kept = kept[:cut]
    return kept, set_aside


def _spikes(curve: Curve) -> Indices:
    """Single readings that leave one series and come back while the other does not follow."""
    if len(curve) < 9:
        return np.array([], dtype=np.intp)
    pressure = curve.pressure if curve.gauge_pressure is None else curve.gauge_pressure
    reading = curve.radius if curve.gauge_reading is None else curve.gauge_reading
    (p_out, p_spike), (r_out, r_spike) = _excursions(pressure), _excursions(reading)
    together = (p_out * r_out > 0) & (np.abs(p_out) > 0.02 * np.ptp(pressure))  # the foot of a sparsely read loop
    # Jitter that is small beside the test, or that comes while the probe is idle, harms no value.
    p_spike &= np.abs(p_out) > 0.05 * np.ptp(pressure)
    loaded = np.minimum(pressure[:-2], pressure[2:]) > pressure.min() + 0.15 * np.ptp(pressure)
    r_spike &= loaded & (np.abs(r_out) > 0.02 * np.ptp(reading[1:-1][loaded]) if loaded.any() else False)
    return np.flatnonzero((p_spike & ~(together & r_spike)) | (r_spike & ~together)) + 1


def _excursions(values: Floats) -> tuple[Floats, np.typing.NDArray[np.bool_]]:
    """How far each inner reading lies outside its neighbours, and whether that is far."""
    before, here, after = values[:-2], values[1:-1], values[2:]
    outside = here - np.clip(here, np.minimum(before, after), np.maximum(before, after))
    least = SPIKE_NOISES * max(series_noise(values), resolution(values) / 2)
    far = np.abs(outside) > np.maximum(least, np.abs(after - before))
    if far.any():
        around = np.clip(np.flatnonzero(far)[:, None] + np.arange(-3, 5), 0, len(values) - 2)
        steps = np.sort(np.abs(np.diff(values))[around], axis=1)
        far[far] = np.abs(outside[far]) > SPIKE_STEPS * (steps[:, 3] + steps[:, 4]) / 2
    return outside, far


def _end_of_travel(pressure: Floats, radius: Floats) -> int | None:
    if radius.max() < FULL_TRAVEL * radius[0]:
        return None
    stopped = np.flatnonzero(radius > radius.max() - 0.005 * np.ptp(radius))
    climb = pressure[stopped] - np.minimum.accumulate(pressure[stopped])
    return int(stopped[0]) if len(stopped) >= 5 and climb.max() > 0.1 * np.ptp(pressure) else None


def _burst(pressure: Floats, radius: Floats) -> int | None:
    """The first reading after the pressure has collapsed from near its peak, for good."""
    top = int(pressure.argmax())
    rises = np.diff(pressure[: top + 1])
    if not (rises > 0).any():
        return None
    falls = -np.diff(pressure[top:])
    sudden = (falls > BURST_SHARE * np.ptp(pressure)) & (pressure[top:-1] > pressure[top] - 0.1 * np.ptp(pressure))
    if not sudden.any():
        return None
    last = top + int(sudden.argmax())
    outward = radius[last + 1] > radius[last]
    abrupt = falls[last - top] > BURST_STEPS * median(rises[rises >= rises[rises > 0].mean() / 2])
    for_good = pressure[last + 1 :].max() < pressure[last] - 0.1 * np.ptp(pressure)
    return last + 1 if (outward or abrupt) and for_good else None
