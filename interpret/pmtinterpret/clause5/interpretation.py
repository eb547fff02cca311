"""Clause 5 from end to end: a corrected curve in, the characteristic values out."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeVar

import numpy as np

from pmtinterpret.basics.fitting import ROUNDING_TO_SIGMA, median
from pmtinterpret.basics.noise import curve_noise, repeat_noise, series_noise
from pmtinterpret.basics.types import COVERAGE, Estimate, Floats, Indices, NoResult
from pmtinterpret.basics.unrounding import unrounded
from pmtinterpret.clause5.cleaning import clean
from pmtinterpret.clause5.curve import Control, Curve, Pattern, SetAside
from pmtinterpret.clause5.history import History, trace_history
from pmtinterpret.clause5.holds import pause_before
from pmtinterpret.clause5.limit import LimitPressure, limit_pressure
from pmtinterpret.clause5.moduli import Basis, Loop, Modulus, StrainRadius, measure_loop
from pmtinterpret.clause5.picks import Picks, pick, with_creep
from pmtinterpret.clause5.smooth_fit import Loading, SmoothFit

LEAST_READINGS = 4
MOST_READINGS = 4000  # denser logs are averaged down to this, which bounds the cost and lowers the noise
LEAST_FOR_SCATTER = 8  # points or holds; fewer do not tell scatter from shape
LEAST_FOR_CREEP_CURVE = 8  # steps
FLOW_STEP = 1e-3  # of the radius: past the peak pressure, a reading that is wider by this is still on the expansion

# Shares of the range of pressure
PAST_SEATING = 0.1  # above it the readings scatter as the wall does, and not as the membrane settles
BEARING = 0.02  # above rest: from here the membrane bears on the wall
LIFT_OFF_SLACK = 0.02  # below rest: a straight part that leads back to the closed probe within this began on the wall
BEGUN_UNDER_LOAD = 0.1  # above the water pressure: a log that starts higher has no approach to the wall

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
    _loading: Loading = field(repr=False)
    _fit: SmoothFit | None = field(repr=False)

    def first_loading(self) -> tuple[Floats, Floats]:
        """Wall pressure and radius of the first-loading curve."""
        points = self.history.first_loading
        return self.curve.pressure[points], self.curve.radius[points]


def interpret(
    curve: Curve,
    *,
    self_boring: bool = False,
    control: Control = "pressure",
    pattern: Pattern | None = None,
    strain_radius: StrainRadius = "r0",
) -> Interpretation:
    """Find p0, r0, the moduli, and the yield and limit pressures. Raises `NoResult` where there is no curve at all.

    `control` and `pattern` are what the record states. They stand unless the readings clearly show otherwise.
    """
    curve, rows, set_aside = _usable(curve)
    history = trace_history(curve, control, pattern)
    set_aside += [SetAside(part.reason, int(rows[part.first]), int(rows[part.last])) for part in history.set_aside]
    if np.ptp(curve.radius) <= curve.resolution_mm:
        raise NoResult("no-movement")
    loading = _moving_part(curve, history)
    reasons: dict[str, str] = {}

    def attempt(name: str, method: Callable[[], T]) -> T | None:
        try:
            return method()
        except NoResult as error:
            reasons[name] = error.reason
            return None

    picks = attempt("initial", partial(_picks, curve, history, loading))
    p0 = r0 = initial = yielding = limit = None
    clear, basis = False, Basis(curve, loading.noise, None)
    if picks is not None:
        p0, r0, clear = _initial_state(curve, history, loading, picks, self_boring)
        basis = Basis(curve, loading.noise, r0.value if strain_radius == "r0" else None)
        initial = attempt("initial", partial(_initial_modulus, basis, picks))
        if picks.yielding and initial:
            yielding = picks.yielding.shifted(-curve.water_pressure_mpa)
        else:
            reasons["yield"] = reasons.get("initial", "no-yield")
        limit = attempt("limit", partial(_limit, curve, history, loading, r0, yielding))
    measured = [attempt("loops", partial(measure_loop, basis, cycle, history.holds)) for cycle in history.loops]
    if initial is None and not any(measured):
        raise NoResult(reasons["initial"])
    return Interpretation(
        curve=curve,
        rows=rows,
        history=history,
        basis=basis,
        contact=_contact(curve, history),
        p0_mpa=p0,
        p0_clear=clear,
        r0_mm=r0,
        initial=initial,
        loops=tuple(loop for loop in measured if loop),
        yield_mpa=yielding,
        limit=limit,
        set_aside=tuple(sorted(set_aside, key=lambda part: part.first)),
        reasons=reasons,
        _loading=loading,
        _fit=picks.fit if picks else None,
    )


def _usable(curve: Curve) -> tuple[Curve, Indices, list[SetAside]]:
    if len(curve) < LEAST_READINGS:
        raise NoResult("too-few-points")
    if not (np.isfinite(curve.pressure).all() and np.isfinite(curve.radius).all()):
        raise NoResult("not-finite")
    if curve.radius.min() <= 0:
        raise NoResult("radius-not-positive")
    if curve.gauge_pressure is None and curve.hold_s is None:  # else the caller did so before correcting it
        curve = replace(curve, pressure=unrounded(curve.pressure, curve.radius, curve.clock))
    rows, set_aside = clean(curve)
    if len(rows) < LEAST_READINGS:
        raise NoResult("too-few-points")
    curve = curve.select(rows) if set_aside else curve
    if len(rows) > MOST_READINGS and curve.hold_s is None:
        starts = np.arange(0, len(rows), math.ceil(len(rows) / MOST_READINGS))
        curve, rows = curve.averaged(starts), rows[starts]
    return curve, rows, set_aside


def _moving_part(curve: Curve, history: History) -> Loading:
    """First loading from lift-off."""
    moving = history.first_loading >= min(history.lift_off, history.first_loading[-1])
    loaded = _past_seating(curve, history.first_loading[moving])
    roughness = curve_noise(curve.pressure[loaded], curve.radius[loaded])
    noise = _noise(curve, history, loaded, roughness)
    points, stretch = _with_resumptions(history, moving)
    first = int((stretch[1:] == stretch[:-1]).argmax()) if len(points) > 1 else 0  # a lone point has no slope
    pressure, radius = np.maximum.accumulate(curve.pressure[points[first:]]), curve.radius[points[first:]]
    if history.steps and len(pressure) > 3 and points[first] <= history.lift_off and radius[3] > radius[1]:
        # Lift-off comes within a step, so only the rest of that step moved the wall.
        rest = (radius[1] - radius[0]) * (pressure[3] - pressure[1]) / (radius[3] - radius[1])
        pressure[0] = max(pressure[0], pressure[1] - max(rest, 1e-9))
    return Loading(pressure, radius, stretch[first:], noise, _pressure_before_loops(curve, history), roughness)


def _pressure_before_loops(curve: Curve, history: History) -> float:
    """That of the last point of first loading before the first loop and its pause."""
    if not history.loops:
        return math.inf
    top, points = history.loops[0].top, history.first_loading
    pause = None if history.steps else pause_before(curve.pressure, history.holds, top)
    return float(curve.pressure[points[points <= (pause.first if pause else top)]].max(initial=-math.inf))


def _with_resumptions(history: History, moving: np.typing.NDArray[np.bool_]) -> tuple[Indices, Indices]:
    """The points and their stretches. After a loop between steps, a stretch starts from the end of the reloading."""
    points, stretch = history.first_loading[moving], history.stretch[moving]
    for row in history.resumed:
        if 0 < (at := int(np.searchsorted(points, row))) < len(points):
            points, stretch = np.insert(points, at, row), np.insert(stretch, at, stretch[at])
    return points, stretch


def _past_seating(curve: Curve, points: Indices) -> Indices:
    pressure = curve.pressure[points]
    return points[int(pressure.searchsorted(pressure[0] + PAST_SEATING * np.ptp(pressure))) :]


def _noise(curve: Curve, history: History, loaded: Indices, roughness: float) -> float:
    """The standard error of one radius. Steps lie so far apart that corners would pass for it, so their holds tell."""
    ends = np.array([hold.last for hold in history.holds if hold.last > hold.first and hold.last >= loaded[0]])
    if history.steps and len(ends) >= LEAST_FOR_SCATTER:
        noise = repeat_noise(curve.radius[ends] - curve.radius[ends - 1])
    elif len(loaded) < LEAST_FOR_SCATTER:
        noise = min(roughness, series_noise(curve.radius[history.lift_off :]))
    else:
        noise = roughness
    return max(noise, _rounding_noise(curve))


def _rounding_noise(curve: Curve) -> float:
    return max(curve.resolution_mm * ROUNDING_TO_SIGMA, 1e-7)


def _picks(curve: Curve, history: History, loading: Loading) -> Picks:
    picks, on_curve = pick(loading), set(history.first_loading.tolist())
    steps = [step for step in history.steps if step.last > step.first and step.last in on_curve]
    if history.stepped_by != "pressure" or len(steps) < LEAST_FOR_CREEP_CURVE:
        return picks
    clock = curve.clock if curve.hold_s is None else curve.hold_s
    # The second half of the usual hold, so that a longer one before an unloading counts no more than the others.
    usual = median(np.array([clock[step.last] - clock[step.first] for step in steps]))
    spans = [slice(step.first, step.last + 1) for step in steps]
    ends = [np.interp(clock[span.start] + [usual / 2, usual], clock[span], curve.radius[span]) for span in spans]
    noise = _rounding_noise(curve) * math.sqrt(2)
    return with_creep(picks, curve.pressure[[step.last for step in steps]], np.diff(ends)[:, 0], noise)


def _initial_state(
    curve: Curve, history: History, loading: Loading, picks: Picks, self_boring: bool
) -> tuple[Estimate, Estimate, bool]:
    """p0, r0 and whether they are clear: the corner, or lift-off where the probe began on the wall (5.1(2) a)."""
    p0, clear, resting = picks.p0, picks.p0_clear, float(curve.pressure[history.start])
    radius = np.interp([p0.value, p0.low, p0.high], loading.pressure, loading.radius)
    before = np.sort(curve.radius[history.start : history.lift_off + 1])
    still = float(before[(len(before) - 1) // 2])
    low, high = picks.straight
    early = np.linspace(low, (3 * low + high) / 4, 5)  # before any loop's creep
    moved = float(np.interp(early, loading.pressure, loading.radius).mean()) - still
    met = float(early.mean()) - moved / max(picks.line.slope, 1e-12)
    on_the_wall = met > resting - LIFT_OFF_SLACK * (picks.fit.high - resting)
    if on_the_wall or self_boring:
        value = min(max(met, resting), picks.straight[1]) if on_the_wall else float(curve.pressure[history.lift_off])
        p0, clear = Estimate(value, min(p0.low, value), max(p0.high, value)), value > resting
        radius[:2] = still
    margin = COVERAGE * loading.noise
    return p0, Estimate(float(radius[0]), float(radius.min()) - margin, float(radius.max()) + margin), clear


def _initial_modulus(basis: Basis, picks: Picks) -> Modulus:
    return basis.modulus(picks.line, *picks.straight, picks.range_error).meaningful()


def _limit(curve: Curve, history: History, loading: Loading, r0: Estimate, yielding: Estimate | None) -> LimitPressure:
    water, rows = curve.water_pressure_mpa, _expansion(curve, history)
    yield_radius = float(np.interp(yielding.value + water, loading.pressure, loading.radius)) if yielding else None
    limit = limit_pressure(curve.pressure[rows] - water, curve.radius[rows], r0.value, yield_radius)
    if yielding and limit.effective_mpa.value < yielding.value:  # the ground gave way past its peak
        raise NoResult("limit-below-yield")
    return limit


def _expansion(curve: Curve, history: History) -> Indices:
    """First loading, and the flow at falling pressure that may follow its peak."""
    points = history.first_loading
    later = np.arange(points[-1] + 1, history.final_foot + 1)
    widest = np.maximum.accumulate(curve.radius[points[-1] : history.final_foot + 1])
    return np.concatenate([points, later[np.diff(widest) > FLOW_STEP * widest[1:]]])


def _contact(curve: Curve, history: History) -> int:
    """The first point of first loading at which the membrane bears on the wall."""
    points = history.first_loading
    pressure = curve.pressure[points]
    resting = float(curve.pressure[history.start])
    if resting > curve.water_pressure_mpa + BEGUN_UNDER_LOAD * (pressure[-1] - resting):  # the log begins under load
        return int(points[0])
    resting = max(resting, min(curve.water_pressure_mpa, float(pressure[-1]) / 2))
    return int(points[(pressure > resting + BEARING * (pressure[-1] - resting)).argmax()])
