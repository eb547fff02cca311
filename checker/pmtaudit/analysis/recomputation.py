"""One test of a record through the numerics: its calibrations, its corrected curve and its values."""

import math
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache, partial

import numpy as np

from pmtaudit.language.problems import Problem
from pmtaudit.record.apparatus import Calibration, CalibrationKind, Inflation, Probe
from pmtaudit.record.model import Borehole, Test, vertical_m, water_column_m
from pmtaudit.record.moments import seconds_between, sort_key
from pmtinterpret.basics.fitting import Line, fit_line, resolution
from pmtinterpret.basics.types import Floats, NoResult
from pmtinterpret.basics.unrounding import unrounded
from pmtinterpret.clause5.cleaning import stuck_arms
from pmtinterpret.clause5.corrections import Pipe, Scale, calibrate, column_pressure, membrane_pressure
from pmtinterpret.clause5.curve import Curve
from pmtinterpret.clause5.interpretation import Interpretation, interpret
from pmtinterpret.clause5.moduli import StrainRadius

PROBES_REMEMBERED = 32  # one calibration serves many tests
GAUGES: tuple[CalibrationKind, ...] = ("pressure-gauge", "displacement-gauge")


class Lacking(Exception):
    """The record does not give what is needed. `fields` are named like `probe.diameter_mm`.

    `claim` is the pointer of the reported value that goes unchecked for it, and `why` tells more where a reader can.
    """

    def __init__(
        self, *fields: str, place: str | None = None, claim: str | None = None, why: Problem | None = None
    ) -> None:
        super().__init__(*fields)
        self.fields, self.place, self.claim, self.why = fields, place, claim, why


@dataclass(frozen=True)
class Corrections:
    """How readings become the wall's pressure and radius. `missing` names the corrections that could not be made.

    `gauge_pressure` is already corrected by its gauge's calibration, and `nominal` by the displacement gauge's.
    """

    gauge_pressure: Floats
    reading: Floats
    by_volume: bool
    nominal: Scale
    scale: Scale
    head_mpa: float = 0.0
    membrane: tuple[Floats, Floats] | None = None
    missing: tuple[str, ...] = ()
    stuck_arms: tuple[int, ...] = ()

    def wall(self) -> tuple[Floats, Floats]:
        at_probe = self.gauge_pressure + self.head_mpa
        radius = self.scale.radius(self.reading, at_probe)
        if self.membrane is None:
            return at_probe, radius
        in_air, needed = self.membrane
        expansion = self.reading - self.scale.give * at_probe
        return at_probe - membrane_pressure(expansion, in_air - self.scale.give * needed, needed), radius


@dataclass(frozen=True)
class Recomputation:
    """Without an `interpretation`, either `lacking` names the fields needed or `reason` says why the curve fails."""

    corrections: Corrections | None = None
    curve: Curve | None = None
    interpretation: Interpretation | None = None
    lacking: tuple[str, ...] = ()
    reason: str | None = None


def recompute(borehole: Borehole, test: Test, probe: Probe | None, strain_radius: StrainRadius) -> Recomputation:
    """No reported value is looked at."""
    corrections = curve = None
    try:
        corrections = _corrections(borehole, test, probe)
        curve = _curve(borehole, test, probe, corrections)
        self_boring = probe is not None and probe.type == "self-boring"
        control, pattern = test.loading.control or "pressure", test.loading.pattern
        found = interpret(curve, self_boring=self_boring, control=control, pattern=pattern, strain_radius=strain_radius)
    except Lacking as gap:
        return Recomputation(lacking=gap.fields)
    except NoResult as failure:
        return Recomputation(corrections, curve, reason=failure.reason)
    return Recomputation(corrections, curve, found)


def calibration_for(probe: Probe | None, kind: CalibrationKind, started: date | None) -> Calibration | None:
    """The last one before the test or, if there is none, the nearest after it."""
    known = [calibration for calibration in (probe.calibrations if probe else ()) if calibration.kind == kind]
    if len(known) < 2:
        return next(iter(known), None)
    dated = sorted((c for c in known if c.at), key=lambda c: sort_key(c.at, started))
    before = [c for c in dated if c.at and (started is None or seconds_between(c.at, started) >= 0)]
    return before[-1] if before else dated[0] if dated else known[-1]


def inflation_series(inflation: Inflation, by_volume: bool) -> tuple[Floats, Floats]:
    """Pressure and reading, both empty where either is missing."""
    reading = inflation.volume_cm3 if by_volume else inflation.radial_mm
    given = bool(reading and inflation.pressure_mpa)
    return np.array(inflation.pressure_mpa if given else ()), np.array(reading if given else ())


def cell_volume(probe: Probe | None) -> float:
    if probe and probe.volume_cm3:
        return probe.volume_cm3
    if probe and probe.cells == 1 and probe.diameter_mm and probe.length_mm:
        return math.pi * probe.diameter_mm**2 / 4 * probe.length_mm / 1000
    raise Lacking("probe.volume_cm3")


def measures_volume(test: Test, probe: Probe | None) -> bool:
    """What the readings hold decides; the probe's word counts only where they hold both or neither."""
    readings = test.readings
    radial = bool(readings.arms_mm or readings.radial_mm or readings.radius_mm)
    return (
        bool(readings.volume_cm3) if radial != bool(readings.volume_cm3) else bool(probe and probe.measures == "volume")
    )


def _corrections(borehole: Borehole, test: Test, probe: Probe | None) -> Corrections:
    readings = test.readings
    if not (readings.pressure_mpa and readings.has_displacement):
        raise Lacking("test.readings")
    pressure, by_volume = np.array(readings.pressure_mpa), measures_volume(test, probe)
    absolute = bool(readings.radius_mm) and not by_volume
    if probe and probe.diameter_mm:
        radius = probe.diameter_mm / 2
    elif absolute:
        radius = 0.0
    else:
        raise Lacking("probe.diameter_mm")
    stuck: list[int] = []
    if by_volume:
        reading, nominal = np.array(readings.volume_cm3), Scale.for_volume(radius, cell_volume(probe))
    else:
        reading, stuck = _mean_displacement(test, pressure, radius)
        nominal = Scale.for_arms(radius)
    if not readings.hold_s:
        time = _clock(test)
        pressure = unrounded(pressure, reading, np.arange(len(pressure), dtype=float) if time is None else time)
    if readings.corrected:
        return Corrections(pressure, reading, by_volume, nominal, nominal, stuck_arms=tuple(stuck))
    gauge, sensor = (gauge_line(calibration_for(probe, kind, test.started_at)) for kind in GAUGES)
    true = partial(_true_pressure, gauge)
    nominal = replace(nominal, gain=nominal.gain * sensor.slope) if sensor and sensor.slope > 0 else nominal
    pipes = calibration_for(probe, "compliance", test.started_at)
    head, scale = _head(borehole, test, probe), _calibrated_scale(nominal, pipes, by_volume, gauge)
    in_air = calibration_for(probe, "membrane", test.started_at) if radius else None
    needed, expansion = inflation_series(in_air or Inflation(), by_volume)
    membrane = (expansion, true(needed)) if len(expansion) and expansion.max() > expansion[0] else None
    made = {"head": head, "compliance": scale, "membrane": membrane}
    missing = tuple(name for name, correction in made.items() if correction is None)
    return Corrections(
        true(pressure), reading, by_volume, nominal, scale or nominal, head or 0.0, membrane, missing, tuple(stuck)
    )


def _true_pressure(gauge: Line | None, shown: Floats) -> Floats:
    return gauge.intercept + gauge.slope * shown if gauge and gauge.slope > 0 else shown


def _clock(test: Test) -> Floats | None:
    time = np.array(test.readings.time_s)
    return time if len(time) and time[-1] > time[0] and (time[1:] >= time[:-1]).all() else None


def gauge_line(calibration: Calibration | None) -> Line | None:
    """The applied value on the shown one, if the calibration spans a range."""
    return _gauge_line(calibration.shown, calibration.applied) if calibration else None


@lru_cache(maxsize=PROBES_REMEMBERED)
def _gauge_line(shown: tuple[float, ...], applied: tuple[float, ...]) -> Line | None:
    if len(set(applied)) < 2 or len(set(shown)) < 2:
        return None
    try:
        return fit_line(np.array(shown), np.array(applied))
    except NoResult:
        return None


def _mean_displacement(test: Test, pressure: Floats, probe_radius: float) -> tuple[Floats, list[int]]:
    readings = test.readings
    arms = np.array(readings.arms_mm)
    stuck = stuck_arms(pressure, arms)
    if readings.radius_mm or readings.radial_mm:
        given = np.array(readings.radius_mm) - probe_radius if readings.radius_mm else np.array(readings.radial_mm)
        # A given mean may take in arms that are not listed. Only one that is plainly theirs can be mended.
        if not stuck or np.abs(given - arms.mean(axis=0)).max() > 0.002:
            return given, stuck
    return np.delete(arms, stuck, axis=0).mean(axis=0), stuck


def _calibrated_scale(
    nominal: Scale, calibration: Calibration | None, by_volume: bool, gauge: Line | None
) -> Scale | None:
    pipes = tuple(
        (pipe.inner_diameter_mm / 2, pipe.pressure_mpa, reading)
        for pipe in (calibration.pipes if calibration else ())
        if pipe.inner_diameter_mm
        and len(pipe.pressure_mpa) >= 2
        and (reading := pipe.volume_cm3 if by_volume else pipe.radial_mm)
    )
    return _scale_in_pipes(nominal, pipes, gauge)


@lru_cache(maxsize=PROBES_REMEMBERED)
def _scale_in_pipes(
    nominal: Scale, pipes: tuple[tuple[float, tuple[float, ...], tuple[float, ...]], ...], gauge: Line | None
) -> Scale | None:
    try:
        return calibrate(
            nominal, [Pipe(radius, _true_pressure(gauge, np.array(p)), np.array(read)) for radius, p, read in pipes]
        )
    except NoResult:
        return None


def _head(borehole: Borehole, test: Test, probe: Probe | None) -> float | None:
    if probe is None or probe.gauge_at is None:
        return None
    if probe.gauge_at == "probe" or probe.medium == "gas":
        return 0.0
    if probe.medium is None or test.depth_m is None or test.gauge_height_m is None:
        return None
    return column_pressure(vertical_m(borehole, test.depth_m) + test.gauge_height_m, probe.medium)


def water_pressure(borehole: Borehole, test: Test) -> float | None:
    """u0 in MPa; None where the record does not say."""
    column = 0.0 if test.readings.effective else water_column_m(borehole, test)
    return None if column is None else column_pressure(column)


def _curve(borehole: Borehole, test: Test, probe: Probe | None, corrections: Corrections) -> Curve:
    pressure, radius = corrections.wall()
    readings, scale = test.readings, corrections.scale
    per_reading = scale.mm_per_reading(float(radius.mean()))
    stated = probe and (probe.resolution_cm3 if corrections.by_volume else probe.resolution_mm)
    # With few readings the smallest gap between two of them says little, so it is capped at a usual gauge's step.
    step = stated or min(resolution(corrections.reading), 0.01 / per_reading)
    gauges = [gauge_line(calibration_for(probe, kind, test.started_at)) for kind in GAUGES]
    return Curve(
        pressure,
        radius,
        time_s=_clock(test),
        hold_s=np.array(readings.hold_s) if readings.hold_s else None,
        gauge_pressure=corrections.gauge_pressure,
        gauge_reading=corrections.reading,
        water_pressure_mpa=water_pressure(borehole, test) or 0.0,
        resolution_mm=step * per_reading,
        give_error_mm_per_mpa=scale.give_error * per_reading,
        relative_scale_error=math.hypot(
            scale.gain_error, *(line.slope_error / max(abs(line.slope), 1e-9) for line in gauges if line)
        ),
    )
