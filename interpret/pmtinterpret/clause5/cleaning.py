"""Readings that show the apparatus and not the ground: spikes, stuck arms, the end of travel, a burst."""

import numpy as np

from pmtinterpret.basics.fitting import median
from pmtinterpret.basics.noise import BEYOND_NOISE, series_noise
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.curve import Curve, SetAside

# A stuck arm
ARMS_ON_WALL = 0.3  # of the range of pressure: above it every arm should be following the wall
STUCK = 0.03  # of the median arm's movement; anisotropy never makes one arm so still

# A spike
LEAST_FOR_SPIKES = 9  # readings; fewer do not show what is usual
UNDER_LOAD = 0.1  # of the range of pressure: below it the arms may jitter, and harm no value
PRESSURE_SPIKE = 0.06  # of the range of pressure
ARM_SPIKE = 0.02  # of the movement under load
SPIKE_DIGITS = 3.0  # last digits of the displacement: in stiff rock a flicker of one or two is a large share
SPIKE_OVER_USUAL = 4.0  # times the changes between the readings around it
SHARP_TURN = 0.02  # of the range of pressure: a turn this sharp moves the wall with it, as at a loop's foot

# The end of the arms' travel
FULL_TRAVEL = 1.3  # of the probe's radius: no rock test opens it this far, so standing still there is the arms' stop
AT_THE_STOP = 0.005  # of the travel
CLIMB_AT_THE_STOP = 0.1  # of the range of pressure

# A burst
BURST_FROM = 0.1  # of the range of pressure: it comes within this of the peak, and the pressure never returns there
BURST_DROP = 0.3  # of the range of pressure, between two readings
BURST_OVER_USUAL = 16.0  # times the usual rise between two readings


def stuck_arms(pressure: Floats, arms: Floats) -> list[int]:
    """Arms that stand still while the others follow the wall. `arms` has a row for each."""
    loaded = pressure > pressure.min() + ARMS_ON_WALL * np.ptp(pressure)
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
    pressure, reading = curve.as_read("pressure"), curve.as_read("displacement")
    if len(curve) < LEAST_FOR_SPIKES:
        return np.array([], dtype=np.intp)
    extent = float(np.ptp(pressure))
    loaded = np.minimum(pressure[:-2], pressure[2:]) > pressure.min() + UNDER_LOAD * extent
    movement = float(np.ptp(reading[1:-1][loaded])) if loaded.any() else np.inf
    pressure_off, pressure_spike = _excursions(pressure, PRESSURE_SPIKE * extent)
    reading_off, reading_spike = _excursions(reading, max(ARM_SPIKE * movement, SPIKE_DIGITS * curve.reading_digit))
    together = (pressure_off * reading_off > 0) & (np.abs(pressure_off) > SHARP_TURN * extent)
    spikes = np.where(together, pressure_spike & ~reading_spike, pressure_spike | (reading_spike & loaded))
    return np.flatnonzero(spikes) + 1


def _excursions(values: Floats, least: float) -> tuple[Floats, np.typing.NDArray[np.bool_]]:
    """How far each inner reading lies outside its neighbours, and whether that is far."""
    before, here, after = values[:-2], values[1:-1], values[2:]
    outside = here - np.clip(here, np.minimum(before, after), np.maximum(before, after))
    far = np.abs(outside) > np.maximum(least, np.abs(after - before))
    if far.any():
        around = np.clip(np.flatnonzero(far)[:, None] + np.arange(-3, 5), 0, len(values) - 2)
        usual = np.median(np.abs(np.diff(values))[around], axis=1)
        noise = 2 * BEYOND_NOISE * series_noise(values)  # the reading and its neighbours may err in opposite ways
        far[far] = np.abs(outside[far]) > np.maximum(SPIKE_OVER_USUAL * usual, noise)
    return outside, far


def _end_of_travel(pressure: Floats, radius: Floats) -> int | None:
    """The first reading from which the arms stand at their widest while the pressure climbs."""
    closed = int(radius[: pressure.argmax() + 1].argmin())
    pressure, radius = pressure[closed:], radius[closed:]
    if radius.max() < FULL_TRAVEL * radius[0]:
        return None
    stopped = np.flatnonzero(radius > radius.max() - AT_THE_STOP * np.ptp(radius))
    climb = pressure[stopped] - np.minimum.accumulate(pressure[stopped])
    return closed + int(stopped[0]) if climb.max() > CLIMB_AT_THE_STOP * np.ptp(pressure) else None


def _burst(pressure: Floats, radius: Floats) -> int | None:
    """The first reading after the pressure has collapsed from near its peak, for good."""
    top, extent = int(pressure.argmax()), np.ptp(pressure)
    rises, drops = np.diff(pressure[: top + 1]), -np.diff(pressure[top:])
    collapsed = (drops > BURST_DROP * extent) & (pressure[top:-1] > pressure[top] - BURST_FROM * extent)
    if not (collapsed.any() and (rises > 0).any()):
        return None
    last = top + int(collapsed.argmax())
    usual_rise = median(rises[rises >= rises[rises > 0].mean() / 2])  # without the holds
    # An operator may vent quickly too, but then the wall closes.
    is_violent = radius[last + 1] > radius[last] or drops[last - top] > BURST_OVER_USUAL * usual_rise
    is_for_good = pressure[last + 1 :].max() < pressure[last] - BURST_FROM * extent
    return last + 1 if is_violent and is_for_good else None
