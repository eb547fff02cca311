"""Initial pressure, initial radius and yield pressure, from the straight part of first loading."""

from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line, median
from pmtinterpret.basics.types import Estimate, Floats, Indices, NoResult
from pmtinterpret.clause5.straight import StraightPart

YIELDED_SLOPE = 0.8  # of the straight part's, at the end of loading
SEATED_SLOPE = 3.0  # the wall is in firm contact once it gives no more than this times what it does at its stiffest
NEARLY_STRAIGHT = 1.5  # and a curve that never becomes straight gives its modulus from where it is this near
UNCLEAR_P0 = 0.15  # of the pressure range, between firm contact and the straight part
HELD_BACK = 0.3  # of the pressure range, gained before any movement: the probe began in contact


@dataclass(frozen=True, slots=True)
class InitialState:
    """`first` is the point of first loading from which the initial modulus is taken."""

    p0_mpa: Estimate
    r0_mm: Estimate
    clear: bool
    first: int


def initial_state(
    pressure: Floats,
    radius: Floats,
    straight: StraightPart,
    noise: float,
    lifted: int,
    *,
    self_boring: bool,
    yields: bool,
) -> InitialState:
    """Where the straight part begins, or lift-off, or failing both the state of firm contact (5.1(2) a to c)."""
    first, extent = straight.first, float(pressure[-1] - pressure[0])
    half = slice(first, max((first + straight.last) // 2, first + 2) + 1)
    line = fit_line(pressure[half], radius[half], noise)
    lowest = float(pressure[first])
    p0 = straight.lower_bend or Estimate(lowest, min(lowest, 0.0), float(pressure[first + 1]))
    r0, clear = line.at(p0.value), straight.lower_bend is not None
    began_in_contact = self_boring or (pressure[lifted] - pressure[0] > HELD_BACK * extent and first <= lifted + 1)
    seated = first if yields else _firm_from(pressure, radius, lifted, straight, SEATED_SLOPE * line.slope)
    if began_in_contact and line.slope > 0 and line.at(lowest) < radius[lifted] + np.ptp(radius[half]) / 2:
        # The wall starts from the probe's own radius, so lift-off is where the line meets it.
        still = min(lifted, first)
        r0 = median(radius[still // 2 : still + 1])
        met = min(max((r0 - line.intercept) / line.slope, float(pressure[0])), float(pressure[straight.last]))
        p0, clear = Estimate(met, min(p0.low, met), max(p0.high, met)), bool(met > pressure[0])
    elif p0.value - pressure[seated] > UNCLEAR_P0 * extent:
        # The curve stiffens all the way. It has no corner, and its steepest end alone would flatter the rock.
        first = _firm_from(pressure, radius, lifted, straight, NEARLY_STRAIGHT * line.slope)
        contact = float(pressure[seated])
        reach = abs(contact) / 2
        p0 = Estimate(contact, contact - reach, max(contact + reach, float(pressure[first])))
        r0, clear = float(radius[seated]), False
    low, on_curve, high = (float(r) for r in np.interp([p0.low, p0.value, p0.high], pressure, radius))
    # The line smooths the noise away, but on a rough curve it can pass well beside the readings.
    r0 = r0 if abs(r0 / on_curve - 1) < 0.002 else on_curve
    return InitialState(p0, Estimate(r0, min(low, r0) - 2 * noise, max(high, r0) + 2 * noise), clear, first)


def _firm_from(pressure: Floats, radius: Floats, lifted: int, straight: StraightPart, softest: float) -> int:
    """The first point from which the wall gives no more than `softest` mm/MPa, just ahead and overall."""
    below = np.arange(min(lifted, straight.first), straight.first + 1)
    ahead = np.minimum(np.searchsorted(pressure, pressure[below] + 0.1 * np.ptp(pressure)), len(pressure) - 1)
    firm = np.ones(len(below), dtype=bool)
    for end in (ahead, straight.last):
        firm &= radius[end] - radius[below] <= softest * (pressure[end] - pressure[below])
    return int(below[firm.argmax()]) if firm.any() else straight.first


def yield_pressure(
    pressure: Floats, radius: Floats, stretch: Indices, straight: StraightPart, noise: float
) -> Estimate:
    """The wall pressure of the upper bend, where the slope after it has surely fallen. Sound hard rock has none."""
    if straight.upper_bend is None:
        raise NoResult("no-yield")
    part = slice(straight.first, straight.last + 1)
    tail = np.arange(min((straight.last + len(pressure)) // 2, len(pressure) - 2), len(pressure))
    last_stretch = tail[stretch[tail] == stretch[-1]]  # the creep at a loop is no fall in slope
    tail = last_stretch if len(last_stretch) >= 2 else tail
    elastic, end = fit_line(pressure[part], radius[part], noise), fit_line(pressure[tail], radius[tail], noise)
    if (end.slope - 2 * end.slope_error) * YIELDED_SLOPE <= elastic.slope:
        raise NoResult("no-yield")
    return straight.upper_bend
