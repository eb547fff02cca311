"""A rising pressure that is read more often than its last digit changes looks like a flight of steps.

A "run" here is a row of readings that show the same figure.
"""

import numpy as np

from pmtinterpret.basics.fitting import median
from pmtinterpret.basics.types import Floats, Indices

LEAST_RUNS = 4  # runs, each a digit above the last, that show a gauge to be coarser than the log is dense
PAUSE_IN_RUNS = 3.0  # a run this many times as long as its neighbour is a true pause


def unrounded(pressure: Floats, displacement: Floats, clock: Floats) -> Floats:
    """The ramp through the middles of the runs, within half a digit of each reading. True steps are left alone."""
    (changes,) = (pressure[1:] != pressure[:-1]).nonzero()
    if not LEAST_RUNS < len(changes) < len(pressure) - LEAST_RUNS:
        return pressure
    jumps = pressure[changes + 1] - pressure[changes]
    digit = float(np.sort(np.abs(jumps))[len(jumps) // 4])
    by_one_digit = np.abs(jumps - digit) < digit / 10
    is_run = by_one_digit[:-1] & by_one_digit[1:] & (changes[1:] - changes[:-1] > 1)
    if not _wall_moves_during(changes[:-1][is_run], changes[1:][is_run], displacement, clock):
        return pressure
    edges = np.concatenate([clock[:1], (clock[changes] + clock[changes + 1]) / 2, clock[-1:]])
    lasted = np.diff(edges)
    beside = np.minimum(np.append(lasted[1:], np.inf), np.append(np.inf, lasted[:-1]))
    inset = np.where(lasted > PAUSE_IN_RUNS * beside, beside, lasted) / 2  # a pause stays level between its ends
    knots = np.column_stack([edges[:-1] + inset, edges[1:] - inset]).ravel()
    ramp = np.interp(clock, np.maximum.accumulate(knots), np.repeat(pressure[np.append(0, changes + 1)], 2))
    within: Floats = np.clip(ramp, pressure - digit / 2, pressure + digit / 2)
    return within


def _wall_moves_during(before: Indices, last: Indices, displacement: Floats, clock: Floats) -> bool:
    """On a ramp the wall moves as fast while the figure stands as when it changes. In steps it does not.

    Only the half of the runs with the least movement counts, because yielding ground creeps in a true hold too.
    """
    if len(before) < LEAST_RUNS:
        return False
    moved = displacement[last] - displacement[before]
    before, last = (each[moved <= median(moved)] for each in (before, last))

    def speed(start: Indices, end: Indices) -> float:
        seconds = float((clock[end] - clock[start]).sum())
        return float((displacement[end] - displacement[start]).sum()) / max(seconds, 1e-9)

    return speed(before + 1, last) > speed(before, before + 1) / 2
