"""From gauge readings to wall pressure and wall radius (clauses 2.5, 3.1 and 5.1(1))."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pmtinterpret.basics.fitting import ROUNDING_TO_SIGMA, Line, fit_line, last_decimal, median, resolution
from pmtinterpret.basics.types import MPA_PER_METRE_OF_WATER, Floats, NoResult

RELATIVE_DENSITY = {"water": 1.0, "oil": 0.87, "gas": 0.0}
FREE_TRAVEL_RATIO = 3.0  # a pipe's readings are in free travel while they grow this much faster than at the top


def column_pressure(height_m: float, medium: str = "water") -> float:
    """Pressure in MPa under a vertical column of the medium: ρ·g·h."""
    return RELATIVE_DENSITY[medium] * MPA_PER_METRE_OF_WATER * height_m


@dataclass(frozen=True, slots=True)
class Pipe:
    """One inflation in a rigid pipe. Readings are radial mm or cm³."""

    radius_mm: float
    pressure_mpa: Floats
    reading: Floats


@dataclass(frozen=True, slots=True)
class Scale:
    """Radius in mm from a reading x at pressure p: r^power = offset + gain·(x − give·p).

    `power` is 1 for arms and 2 for a volume. `give` is the system's compliance, in readings per MPa, and
    `give_error` its standard error. `gain_error` is relative.
    """

    power: int
    offset: float
    gain: float
    give: float = 0.0
    give_error: float = 0.0
    gain_error: float = 0.0

    @classmethod
    def for_arms(cls, probe_radius_mm: float) -> "Scale":
        return cls(1, probe_radius_mm, 1.0)

    @classmethod
    def for_volume(cls, probe_radius_mm: float, cell_volume_cm3: float) -> "Scale":
        return cls(2, probe_radius_mm**2, probe_radius_mm**2 / cell_volume_cm3)

    def radius(self, reading: Floats, pressure_mpa: Floats) -> Floats:
        measure = self.offset + self.gain * (reading - self.give * pressure_mpa)
        if (measure <= 0).any():
            raise NoResult("radius-not-positive")
        return measure if self.power == 1 else np.sqrt(measure)

    def mm_per_reading(self, radius_mm: float) -> float:
        return self.gain if self.power == 1 else self.gain / (2 * radius_mm)


def calibrate(nominal: Scale, pipes: Sequence[Pipe]) -> Scale:
    """The scale that the pipes show (3.1 e).

    The slope against pressure in a pipe is the system's compliance. One pipe fixes the offset as well;
    two or more diameters also fix the gain, which takes out the thinning of the membrane.
    """
    lines = [_against_pipe(pipe) for pipe in pipes]
    if not lines:
        raise NoResult("too-few-points")
    slopes = np.array([line.slope for line in lines])
    give = float(slopes.mean())
    fit_error = math.hypot(*(line.slope_error for line in lines)) / len(lines)
    give_error = max(fit_error, float(slopes.std()) / math.sqrt(len(lines)))
    unloaded = np.array([line.at(line.x_mean) - give * line.x_mean for line in lines])
    sizes = np.array([pipe.radius_mm**nominal.power for pipe in pipes])
    if np.ptp(sizes) == 0:
        offset = float((sizes - nominal.gain * unloaded).mean())
        return replace(nominal, offset=offset, give=give, give_error=give_error)
    size = fit_line(unloaded, sizes, least_scatter=nominal.gain * max(line.error_at(0) for line in lines))
    if size.slope <= 0:
        raise NoResult("pipes-inconsistent")
    return Scale(nominal.power, size.intercept, size.slope, give, give_error, size.slope_error / size.slope)


def _against_pipe(pipe: Pipe) -> Line:
    """The line through the readings taken after the membrane touches the pipe."""
    pressure, reading = _rising(pipe.pressure_mpa, pipe.reading)
    if len(pressure) < 2:
        raise NoResult("too-few-points")
    slopes = np.diff(reading) / np.diff(pressure)
    last_digit = resolution(reading)
    settled = FREE_TRAVEL_RATIO * abs(median(slopes[len(slopes) // 2 :]))
    touching = int(np.argmax(slopes <= settled))
    digits = min(last_digit, last_decimal(reading))
    return fit_line(pressure[touching:], reading[touching:], least_scatter=digits * ROUNDING_TO_SIGMA)


def membrane_pressure(expansion: Floats, in_air_expansion: Floats, in_air_pressure_mpa: Floats) -> Floats:
    """The pressure in MPa that the same expansion needs in air (3.1 f). Past the calibration its last slope goes on."""
    known, needed = _rising(in_air_expansion, in_air_pressure_mpa)
    if len(known) < 2:
        raise NoResult("too-few-points")
    last_slope = (needed[-1] - needed[-2]) / (known[-1] - known[-2])
    pressure: Floats = np.interp(expansion, known, needed) + last_slope * np.maximum(expansion - known[-1], 0)
    return pressure


def _rising(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The points at which x passes all before it, which leaves out a deflation."""
    new = np.ones(len(x), dtype=bool)
    new[1:] = x[1:] > np.maximum.accumulate(x)[:-1]
    return x[new], y[new]
