"""Small logs drawn by hand, in ground whose moduli are known exactly."""

from itertools import pairwise

import numpy as np

from pmtinterpret import Curve

R0, SHEAR, LOOP_SHEAR = 40.0, 400.0, 800.0


def through(*corners, per_mpa=10):
    """Pressures from corner to corner. A corner may be (pressure, readings on the way there)."""
    corners = [corner if isinstance(corner, tuple) else (corner, None) for corner in corners]
    legs = [
        np.linspace(start, end, (count or max(round(abs(end - start) * per_mpa), 1)) + 1)[1:]
        for (start, _), (end, count) in pairwise(corners)
    ]
    return np.concatenate([[corners[0][0]], *legs])


def wall(pressure):
    """Elastic on first loading, and twice as stiff below the highest pressure so far."""
    highest = np.maximum.accumulate(pressure)
    return R0 * (1 + highest / (2 * SHEAR) - (highest - pressure) / (2 * LOOP_SHEAR))


def log(*corners, every_s=None, per_mpa=10, **fields):
    pressure = through(*corners, per_mpa=per_mpa)
    time = None if every_s is None else every_s * np.arange(len(pressure), dtype=float)
    return Curve(pressure, wall(pressure), time, **fields)


def steps(levels, read_at=(0, 30, 60), period=70.0, creep=2e-4):
    """A hold at each level, with a little creep, after one reading at rest."""
    pressure = np.repeat(np.asarray(levels, dtype=float), len(read_at))
    within = np.tile(np.asarray(read_at, dtype=float), len(levels))
    time = period * np.repeat(np.arange(len(levels)), len(read_at)) + within
    radius = wall(pressure) + creep * (within / max(read_at) - 1)
    at_rest = max(read_at) - period
    return Curve(np.append(0, pressure), np.append(R0, radius), np.append(at_rest, time), resolution_mm=1e-5)
