"""The readings of one data sheet, and the arithmetic between its columns."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from pmtaudit.formats.delivery.elements import KILO
from pmtaudit.language.problems import Location
from pmtaudit.parsing.units import converted
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import FoundReadings, Restatement, RowPlaces, worst_of_each
from pmtinterpret.basics.fitting import Line, fit_line, median
from pmtinterpret.basics.types import NoResult

MM_PER_CM = 10.0
PRESSURE_ROUNDING_KN_M2 = 1.0
CREEP_FROM_S = 30.0
_NET = {"H": ("H",), "V": ("V", "T")}  # version 02 calls the volume T


@dataclass(frozen=True, slots=True)
class _Step:
    """One row. `timed` is the standpipe at each time of the hold; `level` is its net closing value, H or V."""

    element: Element
    pressure: float
    timed: dict[float, Element]
    level: float | None
    radius: float | None


def read_sheet(sheet: Element) -> FoundReadings:
    rows, table = list(sheet.all("測定")), next(sheet.all("測定", "試験情報"), sheet).location
    timed, net = ("Hm", "H") if any(row.first("Hm", "H") for row in rows) else ("Vm", "V")
    is_corrected = any(row.first("測定管載荷圧力", "補正圧力") for row in rows)
    has_closing = any(row.first(*_NET[net], "r", "Δr") for row in rows)
    steps = [step for row in rows if (step := _step(row, timed, net, is_corrected, has_closing))]
    if not steps:
        return FoundReadings({}, table, RowPlaces.of_lines(sheet.file, []))
    closing, zero = _closing_time(steps)
    scale = _radius_scale(steps)
    checks = [*_pressure_checks(steps), *_standpipe_checks(steps, closing, zero, net), *_radius_checks(steps, scale)]
    # r is printed to 0.1 mm, too coarse for a stiff test. Where it follows from the standpipe, that gives more digits.
    follows = all(abs(c.stated - c.expected) <= 2 * c.rounding for c in checks if c.subject == "sheet-radius")
    data, lines = _series(steps, closing, zero, scale if follows else None, net)
    # The sheet's correction takes in the head of water.
    data |= {"corrected": is_corrected, "effective": is_corrected}
    if "level_cm" in data and has_closing:
        data["first_level_cm"] = 0.0
    places = RowPlaces.of_lines(sheet.file, lines)
    return FoundReadings(data, table, places, worst_of_each(checks), {"level_cm": "スタンドパイプ読み"})


def _step(row: Element, timed: str, net: str, is_corrected: bool, has_closing: bool) -> _Step | None:
    pressure = row.number_of("測定管載荷圧力")
    gauge = row.number_of("メーター指示圧力", "メータ指示圧力")
    correction = row.number_of("補正圧力") if is_corrected else 0.0
    if pressure is None and gauge is not None and correction is not None:
        pressure = gauge - correction
    readings = {
        seconds: value
        for reading in row.all("スタンドパイプ読み")
        if (value := reading.first(timed)) and (seconds := reading.number_of("秒")) is not None
    }
    if pressure is None or not (row.first(*_NET[net], "r", "Δr") if has_closing else readings):
        return None
    level = row.number_of(*_NET[net]) if has_closing else readings[max(readings)].number()
    return _Step(row, pressure, dict(sorted(readings.items())), level, row.number_of("r"))


def _closing_time(steps: list[_Step]) -> tuple[float, float]:
    """The time whose reading the net level follows, and the standpipe's zero. Later columns can be left-overs."""
    gaps: dict[float, list[float]] = {}
    for step in steps:
        for seconds, reading in step.timed.items():
            if step.level is not None:
                gaps.setdefault(seconds, []).append(reading.number() - step.level)
    best = (0, 0.0, 0.0)
    for seconds, values in gaps.items():
        zero = median(np.array(values))
        best = max(best, (sum(abs(value - zero) < 0.011 for value in values), seconds, zero))
    return best[1:]


def _radius_scale(steps: list[_Step]) -> Line | None:
    """r² against the level, since the cell is a cylinder."""
    pairs = np.array([(s.level, s.radius**2) for s in steps if s.level is not None and s.radius is not None])
    try:
        line = fit_line(pairs[:, 0], pairs[:, 1]) if len(pairs) >= 4 else None
    except NoResult:
        return None
    return line if line and line.slope > 0 and line.at(float(pairs[:, 0].min())) > 0 else None


def _series(
    steps: list[_Step], closing: float, zero: float, scale: Line | None, net: str
) -> tuple[dict[str, Any], list[int]]:
    def closing_value(step: _Step) -> float | None:
        if name == "radius_mm":
            return (step.level is not None and at_level(step.level)) or step.radius
        return step.element.number_of("Δr") if name == "radial_mm" else step.level

    def at_level(level: float) -> float | None:
        if name in ("volume_cm3", "level_cm"):
            return level
        return max(scale.at(level), 0) ** 0.5 if scale and name == "radius_mm" else None

    if any(step.radius for step in steps):
        name = "radius_mm"
    elif any(step.element.number_of("Δr") for step in steps) and not (net == "V" and any(s.level for s in steps)):
        name = "radial_mm"
    else:
        name = "volume_cm3" if net == "V" else "level_cm"
    factor = MM_PER_CM if name.endswith("_mm") else 1.0
    rows: list[tuple[float, float, float, int]] = []
    for step in steps:
        if (value := closing_value(step)) is None:
            continue
        times = [seconds for seconds in step.timed if seconds <= closing]
        for seconds in times[:-1]:
            if (early := at_level(step.timed[seconds].number() - zero)) is not None:
                rows.append((seconds, step.pressure, early, step.timed[seconds].line))
        rows.append((times[-1] if times else 0.0, step.pressure, value, step.element.line))
    data: dict[str, Any] = {
        "pressure_mpa": [converted(row[1], KILO) for row in rows],
        name: [round(row[2] * factor, 4) for row in rows],
    }
    if closing:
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


def _pressure_checks(steps: list[_Step]) -> Iterator[Restatement]:
    for step in steps:
        row = step.element
        gauge, correction = row.number_of("メーター指示圧力", "メータ指示圧力"), row.number_of("補正圧力")
        if gauge is not None and correction is not None and (applied := row.first("測定管載荷圧力")):
            expected = gauge - correction
            yield Restatement(
                "sheet-pressure", step.pressure, expected, PRESSURE_ROUNDING_KN_M2, "kN/m²", applied.location
            )


def _standpipe_checks(steps: list[_Step], closing: float, zero: float, net: str) -> Iterator[Restatement]:
    """Both columns are checked against the last reading given, so that a left-over column shows."""
    unit = "cm" if net == "H" else "cm³"
    for step in steps:
        creep = step.element.first(f"Δ{net}")
        if creep and CREEP_FROM_S in step.timed and max(step.timed) > CREEP_FROM_S:
            last, early = step.timed[max(step.timed)], step.timed[CREEP_FROM_S]
            rounding = sum(part.rounding() for part in (creep, last, early))
            subject = "sheet-creep" if max(step.timed) <= closing else "sheet-stale-column"
            yield Restatement(subject, creep.number(), last.number() - early.number(), rounding, unit, creep.location)
        if closing in step.timed and (level := step.element.first(*_NET[net])):
            reading = step.timed[closing]
            rounding = 2 * reading.rounding() + level.rounding()
            yield Restatement("sheet-level", level.number(), reading.number() - zero, rounding, unit, level.location)


def _radius_checks(steps: list[_Step], scale: Line | None) -> Iterator[Restatement]:
    for step in steps if scale else ():
        if scale and step.level is not None and (radius := step.element.first("r")):
            expected = max(scale.at(step.level), 0) ** 0.5
            level = step.element.first("H", "V", "T")
            # The line was fitted to rounded radii, so it carries about as much error again.
            rounding = 2 * radius.rounding()
            rounding += level.rounding() * scale.slope / (2 * expected) if level and expected else 0
            yield Restatement("sheet-radius", radius.number(), expected, rounding, "cm", radius.location)


def section_check(sheet: Element) -> Iterator[Restatement]:
    """The stated depth lies within the stated top and bottom."""
    depth, top, bottom = sheet.first("測定深度"), sheet.number_of("上端深度"), sheet.number_of("下端深度")
    if depth and top is not None and bottom is not None:
        where: Location = depth.location
        yield Restatement("sheet-depth", depth.number(), (top + bottom) / 2, abs(bottom - top) / 2 + 0.005, "m", where)
