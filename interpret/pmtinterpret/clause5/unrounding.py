"""A rising pressure that is read more often than its last digit changes looks like a flight of steps."""

import numpy as np

from pmtinterpret.basics.fitting import median
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.constants import LEAST_TREADS, PAUSE_IN_TREADS


def unrounded(pressure: Floats, displacement: Floats, clock: Floats) -> Floats:
    """The ramp through the middles of the treads, within half a digit of each reading. True steps are left alone."""
    (changes,) = (pressure[1:] != pressure[:-1]).nonzero()
    if not LEAST_TREADS < len(changes) < len(pressure) - LEAST_TREADS:
        return pressure
    jumps = pressure[changes + 1] - pressure[changes]
    digit = float(np.sort(np.abs(jumps))[len(jumps) // 4])
    by_one_digit = np.abs(jumps - digit) < digit / 10
    is_tread = by_one_digit[:-1] & by_one_digit[1:] & (changes[1:] - changes[:-1] > 1)
    if not _moves_on_treads(changes[:-1][is_tread], changes[1:][is_tread], displacement, clock):
        return pressure
    edges = np.concatenate([clock[:1], (clock[changes] + clock[changes + 1]) / 2, clock[-1:]])
    lasted = np.diff(edges)
    beside = np.minimum(np.append(lasted[1:], np.inf), np.append(np.inf, lasted[:-1]))
    inset = np.where(lasted > PAUSE_IN_TREADS * beside, beside, lasted) / 2  # a pause stays level between its ends
    knots = np.column_stack([edges[:-1] + inset, edges[1:] - inset]).ravel()
    ramp = np.interp(clock, np.maximum.accumulate(knots), np.repeat(pressure[np.append(0, changes + 1)], 2))
    within: Floats = np.clip(ramp, pressure - digit / 2, pressure + digit / 2)
    return within


def _moves_on_treads(before: Indices, last: Indices, displacement: Floats, clock: Floats) -> bool:
    """On a ramp the wall moves as fast while the figure stands as when it changes. The stiffer half tells."""
    if len(before) < LEAST_TREADS:
        return False
    moved = displacement[last] - displacement[before]
    before, last = (each[moved <= median(moved)] for each in (before, last))
    rising, standing = (
        float((displacement[end] - displacement[start]).sum()) / max(float((clock[end] - clock[start]).sum()), 1e-9)
        for start, end in ((before, before + 1), (before + 1, last))
    )
    return standing > rising / 2
