"""Clause 5 from end to end: a corrected curve in, the characteristic values out."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from pmtinterpret.basics.fitting import ROUNDING_TO_SIGMA, curve_noise
from pmtinterpret.basics.types import Estimate, Floats, Indices, NoResult
from pmtinterpret.clause5.branches import History, trace_history
from pmtinterpret.clause5.cleaning import clean
from pmtinterpret.clause5.curve import Curve, SetAside
from pmtinterpret.clause5.holds import Control
from pmtinterpret.clause5.limit import LimitPressure, limit_pressure
from pmtinterpret.clause5.moduli import Basis, Loop, Modulus, StrainRadius, measure_loop
from pmtinterpret.clause5.picks import initial_state, yield_pressure
from pmtinterpret.clause5.straight import find_straight_part, lift_off

LEAST_READINGS = 4
MOST_READINGS = 4000  # denser logs are averaged down to this, which bounds the cost and lowers the noise

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Interpretation:
    """The independent values of one test. One that is None has its reason in `reasons`.

    `curve` holds the readings that were kept, and `rows` their positions in the input. `history` and `contact`
    count along `curve`; `set_aside` counts along the input. Yield and limit pressure are effective.
    """

    curve: Curve
    rows: Indices
    history: History
    basis: Basis
    contact: int
    p0_mpa: Estimate | None
    p0_clear: bool
    r0_mm: Estimate | None
    initial: Modulus | None
    loops: tuple[Loop, ...]
    yield_mpa: Estimate | None
    limit: LimitPressure | None
    set_aside: tuple[SetAside, ...]
    reasons: dict[str, str]

    def first_loading(self) -> tuple[Floats, Floats]:
        """Wall pressure and radius of the first-loading curve."""
        points = self.history.first_loading
        return self.curve.pressure[points], self.curve.radius[points]


def interpret(
    curve: Curve, *, self_boring: bool = False, control: Control = "pressure", strain_radius: StrainRadius = "r0"
) -> Interpretation:
    """Find p0, r0, the moduli, and the yield and limit pressures. Raises `NoResult` where there is no curve at all."""
    curve, rows, set_aside = _usable(curve)
    history = trace_history(curve, control)
    set_aside += [SetAside(part.reason, int(rows[part.first]), int(rows[part.last])) for part in history.set_aside]
    pressure, radius = curve.pressure[history.first_loading], curve.radius[history.first_loading]
    if len(pressure) < 3 or pressure[-1] <= 0:
        raise NoResult("no-loading")
    noise = _noise(pressure, radius, curve.resolution_mm)
    if np.ptp(curve.radius) <= curve.resolution_mm:
        raise NoResult("no-movement")
    reasons: dict[str, str] = {}

    def attempt(name: str, method: Callable[[], T]) -> T | None:
        try:
            return method()
        except NoResult as error:
            reasons[name] = error.reason
            return None

    lifted = lift_off(radius, noise)
    straight = attempt("initial", lambda: find_straight_part(pressure, radius, noise, lifted))
    p0 = r0 = initial = yielding = limit = None
    clear, basis = False, Basis(curve, noise, None)
    if straight is not None:
        total_yield = attempt("yield", lambda: yield_pressure(pressure, radius, history.stretch, straight, noise))
        start = initial_state(
            pressure, radius, straight, noise, lifted, self_boring=self_boring, yields=bool(total_yield)
        )
        p0, r0, clear = start.p0_mpa, start.r0_mm, start.clear
        basis = Basis(curve, noise, r0.value if strain_radius == "r0" else None)
        part = slice(start.first, straight.last + 1)
        initial = attempt("initial", lambda: basis.along(pressure[part], radius[part]))
        yielding = total_yield and total_yield.shifted(-curve.water_pressure_mpa)
        yield_radius = float(np.interp(total_yield.value, pressure, radius)) if total_yield else None
        widening = _widening(curve, history)
        effective, r0_value = curve.pressure[widening] - curve.water_pressure_mpa, r0.value
        limit = attempt("limit", lambda: limit_pressure(effective, curve.radius[widening], r0_value, yield_radius))
    loops = [attempt("loops", lambda cycle=cycle: measure_loop(basis, cycle)) for cycle in history.loops]  # type: ignore[misc]
    measured = tuple(loop for loop in loops if loop)
    if initial is None and not measured:
        raise NoResult(reasons["initial"])
    contact = _contact(curve, history, p0, initial)
    ordered = tuple(sorted(set_aside, key=lambda part: part.first))
    return Interpretation(
        curve, rows, history, basis, contact, p0, clear, r0, initial, measured, yielding, limit, ordered, reasons
    )


def _usable(curve: Curve) -> tuple[Curve, Indices, list[SetAside]]:
    if len(curve) < LEAST_READINGS:
        raise NoResult("too-few-points")
    if not (np.isfinite(curve.pressure).all() and np.isfinite(curve.radius).all()):
        raise NoResult("not-finite")
    if curve.radius.min() <= 0:
        raise NoResult("radius-not-positive")
    rows, set_aside = clean(curve)
    if len(rows) < LEAST_READINGS:
        raise NoResult("too-few-points")
    curve = curve.select(rows)
    if len(rows) > MOST_READINGS and curve.hold_s is None:
        starts = np.arange(0, len(rows), math.ceil(len(rows) / MOST_READINGS))
        curve, rows = curve.averaged(starts), rows[starts]
    return curve, rows, set_aside


def _noise(pressure: Floats, radius: Floats, resolution_mm: float) -> float:
    """The standard error of one radius, from first loading without its free travel."""
    loaded = pressure > pressure[0] + 0.05 * (pressure[-1] - pressure[0])
    return max(curve_noise(pressure[loaded], radius[loaded]), resolution_mm * ROUNDING_TO_SIGMA, 1e-7)


def _widening(curve: Curve, history: History) -> Indices:
    """First loading, and the flow at falling pressure that may follow its peak."""
    points = history.first_loading
    later = np.arange(points[-1] + 1, history.final_foot + 1)
    widest = np.maximum.accumulate(curve.radius[points[-1] : history.final_foot + 1])
    flowing = np.diff(widest) > 1e-3 * widest[1:]
    return np.concatenate([points, later[flowing]])


def _contact(curve: Curve, history: History, p0: Estimate | None, initial: Modulus | None) -> int:
    """The first reading of first loading at which the membrane bears on the wall."""
    points = history.first_loading
    pressure, radius = curve.pressure[points], curve.radius[points]
    resting = min(float(pressure[0]), curve.water_pressure_mpa)
    bearing = pressure > resting + 0.02 * (pressure[-1] - resting)
    if p0 is not None and initial is not None:
        free_slope = 300 * radius[0] / (2 * initial.shear_mpa.value)
        bearing[:-1] &= (np.diff(radius) < free_slope * np.diff(pressure)) | (pressure[:-1] >= p0.value)
    return int(points[bearing.argmax()])
