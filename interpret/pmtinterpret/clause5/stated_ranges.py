"""Moduli and bends at places that someone else chose. Nothing here changes the independent values."""

import math
from contextlib import suppress

import numpy as np

from pmtinterpret.basics.fitting import window_slopes
from pmtinterpret.basics.noise import BEYOND_NOISE
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.clause5.holds import Hold
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Basis, Modulus, along_middle, branches_of, measure_loop, unloading_chord

# Shares of the range of pressure
STRETCHES = (0.1, 0.2, 0.4)  # over which someone might take an initial slope
HIGHEST_P0 = 0.15  # above the independent p0's interval
PAST_YIELD = 0.1  # that the loading must go on for, to show a bend
# Ratios of compliance to that of the straight part
BENT = 1.2  # at the end of loading, to bear out someone else's yield pressure: less than it takes to claim one
WELL_ROUND = 5.0  # past this a point is in the flow, and no longer on the bend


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
        raise NoResult("no-movement")
    return moduli


def reloading_moduli(
    basis: Basis, cycle: Cycle, low_mpa: float, high_mpa: float, holds: tuple[Hold, ...] = ()
) -> list[Modulus]:
    """The fitted line and the chord on each branch of one loop, the reloading first."""
    moduli = []
    for branch in reversed(branches_of(basis.curve, cycle, holds)):
        low, high = max(low_mpa, float(branch[0][0])), min(high_mpa, float(branch[0][-1]))
        if high - low >= (high_mpa - low_mpa) / 2 > 0:
            moduli += basis.within(cycle).over(branch, low, high)
    return moduli


def loop_constructions(found: Interpretation, cycle: Cycle, *, tangent: bool) -> list[Modulus]:
    """A loop's modulus by each usual construction, the independent one first."""
    basis, moduli = found.basis.within(cycle), []
    down, up = branches_of(found.curve, cycle, found.history.holds)
    with suppress(NoResult):
        loop = next((each for each in found.loops if each.cycle == cycle), None)
        loop = loop or measure_loop(basis, cycle, found.history.holds)
        if tangent and loop.tangent:
            return [loop.tangent]
        moduli.append(loop.secant)
        moduli.append(along_middle(basis, down, up) if loop.large else unloading_chord(basis, down))
    return moduli


def stretch_moduli(found: Interpretation) -> Floats:
    """G in MPa of every stretch of first loading above p0 that someone could fairly call its initial slope."""
    if found.initial is None or found.p0_mpa is None:
        raise NoResult(found.reasons["initial"])
    own, (pressure, radius) = found.initial.shear_mpa.value, found.first_loading()
    above = slice(max(int(np.searchsorted(pressure, found.p0_mpa.value)) - 1, 0), None)
    pressure, radius, moduli = pressure[above], radius[above], [np.array([own])]
    for share in STRETCHES:
        ends, slopes, spread = window_slopes(pressure, radius, share * float(np.ptp(pressure)), 3)
        sure = slopes > 2 * BEYOND_NOISE * found.basis.noise_mm / np.sqrt(spread)  # one that noise made is no evidence
        middle = (radius[: len(ends)] + radius[ends]) / 2
        moduli.append(((found.basis.r0_mm or middle) / (2 * np.where(sure, slopes, 1)))[sure])
    every = np.concatenate(moduli)
    return every[every >= own / 2]  # anything softer is seating or flow


def shows_p0_at(found: Interpretation, pressure_mpa: float, rounding: float) -> bool:
    """Whether someone could fairly put p0 there: past the free travel, and not far up the straight part."""
    if found.p0_mpa is None:
        return False
    resting, peak = float(found.curve.pressure[found.history.start]), float(found.curve.pressure.max())
    least = min(found.p0_mpa.low, resting + (found.p0_mpa.value - resting) / 4) / 2
    return least - rounding <= pressure_mpa <= found.p0_mpa.high + HIGHEST_P0 * peak + rounding


def shows_yield_at(found: Interpretation, pressure_mpa: float) -> bool:
    """Whether the curve bends at a wall pressure, from its first departure to well round, and goes on to show it."""
    if (fit := found._fit) is None or found.initial is None:
        return False
    (low, high), share = found.initial.pressure_range_mpa, (pressure_mpa - fit.low) / (fit.high - fit.low)
    softness = float(np.interp(share, np.linspace(0, 1, len(fit.softness)), fit.softness))
    departed = pressure_mpa >= low + (high - low) / 2
    return (
        departed
        and share <= 1 - PAST_YIELD
        and softness < math.log(WELL_ROUND)
        and fit.softness_at_end() > math.log(BENT)
    )
