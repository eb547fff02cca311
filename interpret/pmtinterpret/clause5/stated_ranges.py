"""Moduli and bends at places that someone else chose. Nothing here changes the independent values."""

import math
from contextlib import suppress

import numpy as np

from pmtinterpret.basics.fitting import median, window_slopes
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.clause5.constants import LAST_PART, LOADED, SIGMAS
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.clause5.holds import Hold
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Basis, Modulus, branches_of


def first_loading_moduli(found: Interpretation, low_mpa: float, high_mpa: float) -> list[Modulus]:
    """G between two wall pressures by each usual construction: a fitted line, the chord, and a line without creep."""
    pressure, radius = found.first_loading()
    low, high = max(low_mpa, float(pressure[0])), min(high_mpa, float(pressure[-1]))
    if high - low < (high_mpa - low_mpa) / 2 or high <= low:
        raise NoResult("range-off-curve")
    moduli = found.basis.over((pressure, radius), low, high)
    with suppress(NoResult):
        moduli.append(found.basis.modulus(found._loading.line(low, high), low, high))
    if not moduli:
        raise NoResult("too-uncertain")
    return moduli


def reloading_moduli(
    basis: Basis, cycle: Cycle, low_mpa: float, high_mpa: float, holds: tuple[Hold, ...] = ()
) -> list[Modulus]:
    """The fitted line and the chord on each branch of one loop, the reloading first."""
    moduli = []
    for branch in reversed(branches_of(basis.curve, cycle, holds)):
        low, high = max(low_mpa, float(branch[0][0])), min(high_mpa, float(branch[0][-1]))
        if high - low >= (high_mpa - low_mpa) / 2 > 0:
            moduli += basis.over(branch, low, high)
    return moduli


def stretch_moduli(found: Interpretation) -> Floats:
    """G in MPa of every stretch of first loading above p0 that someone could fairly call its initial slope."""
    if found.initial is None or found.p0_mpa is None:
        raise NoResult(found.reasons["initial"])
    own, (pressure, radius) = found.initial.shear_mpa.value, found.first_loading()
    above = slice(max(int(np.searchsorted(pressure, found.p0_mpa.value)) - 1, 0), None)
    pressure, radius, moduli = pressure[above], radius[above], [np.array([own])]
    for share in (LOADED, 2 * LOADED, 4 * LOADED):
        ends, slopes, spread = window_slopes(pressure, radius, share * float(np.ptp(pressure)), 3)
        sure = slopes > 2 * SIGMAS * found.basis.noise_mm / np.sqrt(spread)  # one that noise made is no evidence
        middle = (radius[: len(ends)] + radius[ends]) / 2
        moduli.append(((found.basis.r0_mm or middle) / (2 * np.where(sure, slopes, 1)))[sure])
    every = np.concatenate(moduli)
    return every[every >= own / 2]  # anything softer is seating or flow


def softening_past(found: Interpretation, pressure_mpa: float) -> tuple[float, float]:
    """How many times more the wall gives at the end of loading than on the straight part below a wall pressure,
    and the share of the range of pressure that lies beyond it."""
    if (fit := found._fit) is None or found.initial is None:
        raise NoResult(found.reasons["initial"])
    count = len(fit.softness)
    start, at = (
        int(np.clip((level - fit.low) / (fit.high - fit.low) * count, 0, count - 1))
        for level in (found.initial.pressure_range_mpa[0], pressure_mpa)
    )
    before, after = fit.softness[min(start, at) : at + 1], fit.softness[max(at, count - round(LAST_PART * count)) :]
    straight = max(float(np.sort(before)[len(before) // 4]), min(float(before.min()), 0))
    return math.exp(median(after) - straight), (fit.high - pressure_mpa) / (fit.high - fit.low)
