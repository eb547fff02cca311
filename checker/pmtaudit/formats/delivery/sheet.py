"""The readings of one XML data sheet, and which of its columns are checked against which."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from pmtaudit.formats.delivery.elements import KILO
from pmtaudit.formats.delivery.sheet_columns import MM_PER_CM, Key, Taken, sheet_columns
from pmtaudit.formats.sums import (
    Figures,
    RadiusFit,
    difference_checks,
    fit_radius,
    net_pressure_checks,
    standpipe_zero,
)
from pmtaudit.language.problems import Location
from pmtaudit.parsing.units import converted
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import FoundReadings, Restatement, RowPlaces, worst_of_each

CREEP_FROM_S = 30.0
LEVEL_WITHIN = 0.011  # of the reading that it follows from, in the sheet's unit
_GAUGE = ("メーター指示圧力", "メータ指示圧力")
_NET = {"H": ("H",), "V": ("V", "T")}  # version 02 calls the volume T


@dataclass(frozen=True, slots=True)
class _Step:
    """One row. `timed` is the standpipe at each time of the hold; `level` is its net closing value, H or V."""

    element: Element
    pressure: float
    timed: dict[float, Element]
    level: Element | None


@dataclass(frozen=True, slots=True)
class _Standpipe:
    """`net` is H or V. The net level follows the reading at `closing` seconds, less `zero`."""

    net: str
    closing: float
    zero: float


def read_sheet(sheet: Element) -> FoundReadings:
    rows, table = list(sheet.all("測定")), next(sheet.all("測定", "試験情報"), sheet).location
    net = "H" if any(row.first("Hm", "H") for row in rows) else "V"
    is_corrected = any(row.first("測定管載荷圧力", "補正圧力") for row in rows)
    has_closing = any(row.first(*_NET[net], "r", "Δr") for row in rows)
    steps = [step for row in rows if (step := _step(row, net, is_corrected, has_closing))]
    if not steps:
        return FoundReadings({}, table, RowPlaces.of_lines(sheet.file, []))
    standpipe, fit = _standpipe(steps, net), _radius_fit(steps)
    checks = [*_pressure_checks(steps), *_standpipe_checks(steps, standpipe), *(fit.checks if fit else ())]
    # r is printed to 0.1 mm, too coarse for a stiff test. Where it follows from the standpipe, that gives more digits.
    used_fit = fit if fit and fit.holds else None
    data, lines = _series(steps, standpipe, used_fit)
    # The sheet's correction takes in the head of water.
    data |= {"corrected": is_corrected, "effective": is_corrected}
    if "level_cm" in data and has_closing:
        data["first_level_cm"] = 0.0
    places = RowPlaces.of_lines(sheet.file, lines)
    taken = _pressures_taken(steps) | _displacements_taken(steps, standpipe, used_fit, has_closing)
    columns = sheet_columns(rows, taken, _checked(checks, net))
    return FoundReadings(data, table, places, worst_of_each(checks), {"level_cm": "スタンドパイプ読み"}, columns)


def _pressures_taken(steps: list[_Step]) -> dict[Key, Taken]:
    if any(step.element.first("測定管載荷圧力") for step in steps):
        return {("測定管載荷圧力", None): Taken("pressure_mpa")}
    is_corrected = any(step.element.first("補正圧力") for step in steps)
    gauge = Taken("pressure_mpa", "less-corrections" if is_corrected else None)
    return {(name, None): gauge for name in (*_GAUGE, "補正圧力")}


def _displacements_taken(
    steps: list[_Step], standpipe: _Standpipe, fit: RadiusFit | None, has_closing: bool
) -> dict[Key, Taken]:
    series = _series_name(steps, standpipe.net)
    if series == "radial_mm" or (series == "radius_mm" and not fit):
        return {("Δr" if series == "radial_mm" else "r", None): Taken(series)}
    times = {seconds for step in steps for seconds in step.timed if seconds <= standpipe.closing}
    # The net level, where there is one, stands for the closing reading.
    keys: list[Key] = [(f"{standpipe.net}m", each) for each in times if each < standpipe.closing or not has_closing]
    keys += [(name, None) for name in _NET[standpipe.net]]
    conversion = {"radius_mm": "radius-by-fit", "level_cm": "level-to-volume"}.get(series)
    return dict.fromkeys(keys, Taken(series, conversion))


def _checked(checks: list[Restatement], net: str) -> set[str]:
    """The elements that those checks compare."""
    creep = (f"Δ{net}", f"{net}m")
    compared = {
        "sheet-pressure": (*_GAUGE, "補正圧力"),
        "sheet-creep": creep,
        "sheet-stale-column": creep,
        "sheet-level": (*_NET[net], f"{net}m"),
        "sheet-radius": (*_NET[net], "r"),
    }
    return {name for check in checks for name in compared.get(check.subject, ())}


def _step(row: Element, net: str, is_corrected: bool, has_closing: bool) -> _Step | None:
    pressure, gauge = row.number_of("測定管載荷圧力"), row.number_of(*_GAUGE)
    correction = row.number_of("補正圧力") if is_corrected else 0.0
    if pressure is None and gauge is not None and correction is not None:
        pressure = gauge - correction
    readings = {
        seconds: value
        for reading in row.all("スタンドパイプ読み")
        if (value := reading.first(f"{net}m")) and (seconds := reading.number_of("秒")) is not None
    }
    if pressure is None or not (row.first(*_NET[net], "r", "Δr") if has_closing else readings):
        return None
    level = row.first(*_NET[net]) if has_closing else readings[max(readings)]
    return _Step(row, pressure, dict(sorted(readings.items())), level)


def _figures(cells: Sequence[Element | None]) -> Figures:
    places = {at: cell.location for at, cell in enumerate(cells) if cell}
    values = np.array([cell.number() if cell else np.nan for cell in cells])
    return Figures(values, np.array([cell.rounding() if cell else np.nan for cell in cells]), places.__getitem__)


def _column(steps: list[_Step], *names: str) -> Figures:
    return _figures([step.element.first(*names) for step in steps])


def _read_at(steps: list[_Step], seconds: float) -> Figures:
    return _figures([step.timed.get(seconds) for step in steps])


def _standpipe(steps: list[_Step], net: str) -> _Standpipe:
    """By the time whose reading the net level follows in most rows. Later columns can be left-overs."""
    levels, best = _figures([step.level for step in steps]).values, (0, 0.0, 0.0)
    for seconds in {seconds for step in steps if step.level for seconds in step.timed}:
        zero, rows = standpipe_zero(_read_at(steps, seconds).values, levels, LEVEL_WITHIN)
        best = max(best, (rows, seconds, zero))
    return _Standpipe(net, *best[1:])


def _radius_fit(steps: list[_Step]) -> RadiusFit | None:
    levels = _figures([step.level for step in steps])
    fit = fit_radius(levels, _column(steps, "r"), "cm")
    return fit if fit and fit.slope > 0 and np.nanmin(fit.radius(levels.values)) > 0 else None


def _series_name(steps: list[_Step], net: str) -> str:
    if any(step.element.number_of("r") for step in steps):
        return "radius_mm"
    has_volume = net == "V" and any(step.level and step.level.number() for step in steps)
    if any(step.element.number_of("Δr") for step in steps) and not has_volume:
        return "radial_mm"
    return "volume_cm3" if net == "V" else "level_cm"


def _at_level(name: str, level: float, fit: RadiusFit | None) -> float | None:
    """That series at a net level, in the sheet's unit, if it follows from the level."""
    if name in ("volume_cm3", "level_cm"):
        return level
    return float(fit.radius(np.array(level))) if fit and name == "radius_mm" else None


def _at_close(name: str, step: _Step, fit: RadiusFit | None) -> float | None:
    from_level = _at_level(name, step.level.number(), fit) if step.level else None
    if name == "radius_mm":
        return from_level or step.element.number_of("r")
    return step.element.number_of("Δr") if name == "radial_mm" else from_level


def _series(steps: list[_Step], standpipe: _Standpipe, fit: RadiusFit | None) -> tuple[dict[str, Any], list[int]]:
    """The readings, and the line of each."""
    name = _series_name(steps, standpipe.net)
    rows: list[tuple[float, float, float, int]] = []
    for step in steps:
        if (value := _at_close(name, step, fit)) is None:
            continue
        times = [seconds for seconds in step.timed if seconds <= standpipe.closing]
        for seconds in times[:-1]:
            if (early := _at_level(name, step.timed[seconds].number() - standpipe.zero, fit)) is not None:
                rows.append((seconds, step.pressure, early, step.timed[seconds].line))
        rows.append((times[-1] if times else 0.0, step.pressure, value, step.element.line))
    factor = MM_PER_CM if name.endswith("_mm") else 1.0
    data: dict[str, Any] = {
        "pressure_mpa": [converted(row[1], KILO) for row in rows],
        name: [round(row[2] * factor, 4) for row in rows],
    }
    if standpipe.closing:
        data["hold_s"] = _restarting([row[0] for row in rows], [row[1] for row in rows])
    return data, [row[3] for row in rows]


def _restarting(seconds: list[float], pressures: list[float]) -> list[float]:
    """A row read only once, such as the zero row, must not run on into the next step's times."""
    return [
        following if pressure != next_pressure and time < following else time
        for time, pressure, following, next_pressure in zip(
            seconds, pressures, [*seconds[1:], 0.0], [*pressures[1:], 0.0], strict=True
        )
    ]


def _pressure_checks(steps: list[_Step]) -> list[Restatement]:
    gauge = _column(steps, *_GAUGE).values
    return net_pressure_checks(_column(steps, "測定管載荷圧力"), gauge, _column(steps, "補正圧力"))


def _standpipe_checks(steps: list[_Step], standpipe: _Standpipe) -> Iterator[Restatement]:
    """The creep is checked against the last reading given, so that a left-over column shows."""
    unit = "cm" if standpipe.net == "H" else "cm³"
    held = [step for step in steps if max(step.timed, default=0) > CREEP_FROM_S]
    for subject, is_stale in (("sheet-creep", False), ("sheet-stale-column", True)):
        among = [step for step in held if (max(step.timed) > standpipe.closing) == is_stale]
        last, creep = _figures([step.timed[max(step.timed)] for step in among]), _column(among, f"Δ{standpipe.net}")
        yield from difference_checks(subject, creep, last, _read_at(among, CREEP_FROM_S), unit)
    closing = _read_at(steps, standpipe.closing)
    zero = replace(closing, values=np.full(len(steps), standpipe.zero))  # it was read off the same scale
    yield from difference_checks("sheet-level", _column(steps, *_NET[standpipe.net]), closing, zero, unit)


def section_check(sheet: Element) -> Iterator[Restatement]:
    """The stated depth lies within the stated top and bottom."""
    depth, top, bottom = sheet.first("測定深度"), sheet.number_of("上端深度"), sheet.number_of("下端深度")
    if depth and top is not None and bottom is not None:
        where: Location = depth.location
        yield Restatement("sheet-depth", depth.number(), (top + bottom) / 2, abs(bottom - top) / 2 + 0.005, "m", where)
