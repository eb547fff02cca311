"""Readings in an instrument's own terms, turned into the record's by the probe's constants."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from pmtaudit.language.problems import InputError, Problem, excerpt
from pmtaudit.record.apparatus import Inflation, Pipe, Probe
from pmtaudit.record.model import Record, Test
from pmtaudit.record.readings import Readings
from pmtaudit.record.validation import Locate
from pmtinterpret.basics.types import Floats

I = TypeVar("I", bound=Inflation)  # noqa: E741
MM2_PER_CM2 = 100.0


@dataclass
class Conversion:
    """What lacks a constant is kept as it was given, and `absent` says so by the test's pointer."""

    locate: Locate
    headings: Mapping[str, str]
    absent: dict[str, Problem] = field(default_factory=dict)

    def of(self, record: Record) -> Record:
        probes = tuple(self._probe(probe, f"/probes/{at}") for at, probe in enumerate(record.probes))
        boreholes = []
        for hole, borehole in enumerate(record.boreholes):
            tests = [
                self._test(record, test, f"/boreholes/{hole}/tests/{at}") for at, test in enumerate(borehole.tests)
            ]
            boreholes.append(borehole.model_copy(update={"tests": tuple(tests)}))
        return record.model_copy(update={"probes": probes, "boreholes": tuple(boreholes)})

    def _probe(self, probe: Probe, pointer: str) -> Probe:
        calibrations = []
        for at, calibration in enumerate(probe.calibrations):
            for index, pipe in enumerate(calibration.pipes):
                if _is_in_inner_terms(pipe, probe):
                    raise InputError("inner-terms", self.locate(f"{pointer}/calibrations/{at}/pipes/{index}/radial_mm"))
            pipes = tuple(_inflation(pipe, probe) for pipe in calibration.pipes)
            calibrations.append(_inflation(calibration, probe).model_copy(update={"pipes": pipes}))
        update: dict[str, object] = {"calibrations": tuple(calibrations)}
        if probe.standpipe_area_cm2 and probe.diameter_mm and probe.length_mm and probe.cells in (None, 1):
            cylinder = math.pi * probe.diameter_mm**2 / 4 * probe.length_mm / 1000
            update["volume_cm3"] = probe.volume_cm3 or round(cylinder, 3) or None
        return probe.model_copy(update=update)

    def _test(self, record: Record, test: Test, pointer: str) -> Test:
        readings, index = test.readings, record.probe_index(test)
        probe = Probe(id="-") if index is None else record.probes[index]
        update: dict[str, object] = {}
        lacking = None
        if readings.level_cm and not readings.has_displacement:
            first = probe.first_level_cm if readings.first_level_cm is None else readings.first_level_cm
            volume = _volume(readings.level_cm, readings.pressure_mpa, probe, first)
            update = {"volume_cm3": volume, "level_cm": (), "first_level_cm": None} if volume else {}
            lacking = (
                None if volume else ("level_cm", "first_level_cm" if probe.standpipe_area_cm2 else "standpipe_area_cm2")
            )
        elif readings.inner_radius_mm and not readings.has_displacement:
            radius = _outer_radius(readings.inner_radius_mm, probe)
            update = {} if radius is None else {"radius_mm": _series(radius), "inner_radius_mm": ()}
            lacking = ("inner_radius_mm", "rubber_area_cm2") if radius is None else None
        if lacking:
            name = excerpt(self.headings.get(f"{pointer}/readings/{lacking[0]}", lacking[0]))
            place = f"{pointer}/readings" if index is None else f"/probes/{index}/{lacking[1]}"
            details: dict[str, object] = {"name": name, "field": self.headings.get(place, lacking[1])}
            code = f"needs-{lacking[1].rpartition('_')[0].replace('_', '-')}"
            self.absent[pointer] = Problem(code, self.locate(place), details)
        if readings.step_period_s and readings.hold_s and not readings.time_s:
            update["time_s"] = self._times(readings, readings.step_period_s, f"{pointer}/readings/step_period_s")
        return test.model_copy(update={"readings": readings.model_copy(update=update)}) if update else test

    def _times(self, readings: Readings, period: float, pointer: str) -> tuple[float, ...]:
        """A hold that was read for longer than the period, as before an unloading, delays the steps after it."""
        hold = np.array(readings.hold_s)
        ends = np.append(np.diff(hold) <= 0, True)
        usual = float(np.median(hold[ends]))
        if period < usual:
            raise InputError("period-too-short", self.locate(pointer), period=f"{period:g}", hold=f"{usual:g}")
        periods = period + np.maximum(hold[ends] - usual, 0)
        starts = np.cumsum(periods) - periods
        return _series(starts[np.cumsum(ends) - ends] + hold)


def _series(values: Floats) -> tuple[float, ...]:
    return tuple((values.round(6) + 0.0).tolist())


def _volume(
    levels: tuple[float, ...], pressures: tuple[float, ...], probe: Probe, first: float | None
) -> tuple[float, ...]:
    """A standpipe's scale may run either way. Without a first level, a first reading at no pressure is one."""
    if first is None and pressures[:1] == (0,):
        first = levels[0]
    if first is None or not probe.standpipe_area_cm2:
        return ()
    moved = np.array(levels) - first
    return _series(moved * math.copysign(probe.standpipe_area_cm2, moved[np.abs(moved).argmax()]))


def _outer_radius(inner: tuple[float, ...], probe: Probe) -> Floats | None:
    """The rubber keeps its volume, and so its section's area S: R² = Ri² + S/π."""
    if not probe.rubber_area_cm2:
        return None
    return np.sqrt(np.square(inner) + MM2_PER_CM2 * probe.rubber_area_cm2 / math.pi)


def _inflation(inflation: I, probe: Probe) -> I:
    """In the record's terms, and from the lowest pressure up."""
    series = {name: getattr(inflation, name) for name in Inflation.model_fields if name != "extra"}
    pressure = inflation.pressure_mpa
    if len(pressure) > 1 and pressure[0] > pressure[-1] and (np.diff(pressure) <= 0).all():
        series = {name: values[::-1] for name, values in series.items()}
    if series["level_cm"] and not series["volume_cm3"]:
        # In air, the first reading at no pressure is that day's first level. In a pipe, it may be taken at the wall.
        starts_free = not isinstance(inflation, Pipe) and series["pressure_mpa"][:1] == (0,)
        if volume := _volume(
            series["level_cm"], series["pressure_mpa"], probe, None if starts_free else probe.first_level_cm
        ):
            series |= {"volume_cm3": volume, "level_cm": ()}
    radius = _outer_radius(series["inner_radius_mm"], probe)
    if series["inner_radius_mm"] and not series["radial_mm"] and radius is not None and probe.diameter_mm:
        series |= {"radial_mm": _series(radius - probe.diameter_mm / 2), "inner_radius_mm": ()}
    return inflation.model_copy(update=series)


def _is_in_inner_terms(pipe: Pipe, probe: Probe) -> bool:
    """Whether a pipe's displacements are the inner radius's. They would rescale readings that are the outer's."""
    if not (probe.rubber_area_cm2 and probe.diameter_mm and pipe.inner_diameter_mm and pipe.radial_mm):
        return False
    rubber, start, end = (
        MM2_PER_CM2 * probe.rubber_area_cm2 / math.pi,
        probe.diameter_mm / 2,
        pipe.inner_diameter_mm / 2,
    )
    if min(start, end) ** 2 <= rubber:
        return False
    inner, given = math.sqrt(end**2 - rubber) - math.sqrt(start**2 - rubber), float(np.median(pipe.radial_mm))
    return abs(given - inner) < abs(given - (end - start)) / 3
