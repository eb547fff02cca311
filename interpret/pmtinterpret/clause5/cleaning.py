"""Readings that show the apparatus and not the ground: spikes, stuck arms, the end of travel, a burst."""

import numpy as np

from pmtinterpret.basics.fitting import median, series_noise
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.constants import BEARING, FULL_TRAVEL, LOADED, MOST_OF, PROMINENT, SIGMAS, STUCK, SUDDEN
from pmtinterpret.clause5.curve import Curve, SetAside


def stuck_arms(pressure: Floats, arms: Floats) -> list[int]:
    """Arms that stand still while the others follow the wall. `arms` has a row for each."""
    loaded = pressure > pressure.max() - MOST_OF * np.ptp(pressure)
    if len(arms) < 2 or loaded.sum() < 3:
        return []
    movement = np.ptp(arms[:, loaded], axis=1)
    return [int(arm) for arm in np.flatnonzero(movement < STUCK * np.sort(movement)[len(movement) // 2])]


def clean(curve: Curve) -> tuple[Indices, list[SetAside]]:
    """The readings to keep, and the others with their reason."""
    spikes = _spikes(curve)
    set_aside = [SetAside("spike", int(row), int(row)) for row in spikes]
    kept = np.delete(np.arange(len(curve)), spikes)
    for reason, find in (("end-of-travel", _end_of_travel), ("burst", _burst)):
        if cut := find(curve.pressure[kept], curve.radius[kept]):
            set_aside.append(SetAside(reason, int(kept[cut]), int(kept[-1])))
            kept = kept[:cut]
    return kept, set_aside


def _spikes(curve: Curve) -> Indices:
    """Single readings that leave one series and come back, while the other does not follow as at a loop's foot."""
    pressure = curve.pressure if curve.gauge_pressure is None else curve.gauge_pressure
    reading = curve.radius if curve.gauge_reading is None else curve.gauge_reading
    if len(curve) < 9:
        return np.array([], dtype=np.intp)
    # Jitter that is small beside the test, or that comes while the probe is idle, harms no value.
    loaded = np.minimum(pressure[:-2], pressure[2:]) > pressure.min() + LOADED * np.ptp(pressure)
    p_out, p_spike = _excursions(pressure, 2 * PROMINENT * np.ptp(pressure))
    r_out, r_spike = _excursions(reading, BEARING * np.ptp(reading[1:-1][loaded]) if loaded.any() else np.inf)
    together = (p_out * r_out > 0) & (np.abs(p_out) > BEARING * np.ptp(pressure))
    return np.flatnonzero(np.where(together, p_spike & ~r_spike, p_spike | (r_spike & loaded))) + 1


def _excursions(values: Floats, least: float) -> tuple[Floats, np.typing.NDArray[np.bool_]]:
    """How far each inner reading lies outside its neighbours, and whether that is far."""
    before, here, after = values[:-2], values[1:-1], values[2:]
    outside = here - np.clip(here, np.minimum(before, after), np.maximum(before, after))
    far = np.abs(outside) > np.maximum(least, np.abs(after - before))
    if far.any():
        around = np.clip(np.flatnonzero(far)[:, None] + np.arange(-3, 5), 0, len(values) - 2)
        usual = np.median(np.abs(np.diff(values))[around], axis=1)
        far[far] = np.abs(outside[far]) > np.maximum(SUDDEN * usual, 2 * SIGMAS * series_noise(values))
    return outside, far


def _end_of_travel(pressure: Floats, radius: Floats) -> int | None:
    """The first reading from which the arms stand at their widest while the pressure climbs."""
    closed = int(radius[: pressure.argmax() + 1].argmin())
    pressure, radius = pressure[closed:], radius[closed:]
    if radius.max() < FULL_TRAVEL * radius[0]:
        return None
    stopped = np.flatnonzero(radius > radius.max() - BEARING / 4 * np.ptp(radius))
    climb = pressure[stopped] - np.minimum.accumulate(pressure[stopped])
    return closed + int(stopped[0]) if climb.max() > LOADED * np.ptp(pressure) else None


def _burst(pressure: Floats, radius: Floats) -> int | None:
    """The first reading after the pressure has collapsed from near its peak, for good."""
    top, extent = int(pressure.argmax()), np.ptp(pressure)
    rises, drops = np.diff(pressure[: top + 1]), -np.diff(pressure[top:])
    collapsed = (drops > (1 - MOST_OF) * extent) & (pressure[top:-1] > pressure[top] - LOADED * extent)
    if not (collapsed.any() and (rises > 0).any()):
        return None
    last = top + int(collapsed.argmax())
    outward = radius[last + 1] > radius[last]
    abrupt = drops[last - top] > SUDDEN**2 * median(rises[rises >= rises[rises > 0].mean() / 2])
    return last + 1 if (outward or abrupt) and pressure[last + 1 :].max() < pressure[last] - LOADED * extent else None
