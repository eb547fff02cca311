"""The record's readings, with their corrected values, as a table and as a file."""

import csv
import io
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.words import Words
from pmtaudit.report.notation import UNCORRECTED, Units
from pmtaudit.report.steps import Step, all_holds, relaxes
from pmtinterpret.basics.types import Floats

MOST_PRINTED = 120  # rows: a page of steps, or half a page of a log
READ_AT_S = (0, 15, 30, 60)
STEP_BAND, LOG_BAND = 5, 20


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str
    values: Floats
    places: int

    def texts(self) -> list[str]:
        return ["" if math.isnan(v) else f"{v + 0.0:.{self.places}f}" for v in self.values.round(self.places).tolist()]

    def holding(self, values: Sequence[float | None] | Floats, heading: str | None = None) -> "Column":
        return Column(heading or self.heading, self.unit, np.array(values, dtype=float), self.places)


@dataclass(frozen=True)
class ReadingsTable:
    """Each band is one row of the table, read down each block in turn. `whole` says that no reading is left out."""

    headings: list[tuple[str, str]]
    blocks: int
    bands: list[list[str]]
    whole: bool
    by_step: bool = False


def columns_of(subject: TestSubject, units: Units, words: Words) -> dict[str, Column]:
    """Every reading, as read and as corrected."""
    readings, curve, made = subject.test.readings, subject.recomputed.curve, subject.recomputed.corrections
    columns: dict[str, Column] = {}
    fewer = round(math.log10(units.per_mpa))

    def add(key: str, unit: str, values: Floats, most: int, mark: str = "") -> None:
        places = next((n for n in range(most) if np.abs(values - values.round(n)).max() < 1e-7), most)
        columns[key] = Column(words("report", f"column.{key}") + mark, unit, values, places)

    if not readings.pressure_mpa:
        return columns
    add("number", "", np.arange(1.0, len(readings.pressure_mpa) + 1), 0)
    if readings.time_s or readings.hold_s:
        add("time" if readings.time_s else "hold", "s", np.array(readings.time_s or readings.hold_s), 1)
    if made is None or curve is None or not readings.corrected:
        add("gauge", units.pressure, np.array(readings.pressure_mpa) * units.per_mpa, 4 - fewer)
        if readings.volume_cm3 and (made is None or made.by_volume):
            add("volume", "cm³", np.array(readings.volume_cm3), 2)
        elif readings.has_displacement:
            series = [readings.radius_mm or readings.radial_mm] if readings.radius_mm or readings.radial_mm else None
            add("displacement", "mm", np.mean(series or readings.arms_mm, axis=0), 4)
    if curve is not None:
        mark = UNCORRECTED * bool(subject.values.corrections_missing)
        add(
            "wall", units.pressure, curve.pressure * units.per_mpa, (3 if curve.pressure.max() > 5 else 4) - fewer, mark
        )
        add("radius", "mm", curve.radius, 4 if np.ptp(curve.radius) < 5 else 3, mark)
        if subject.recomputed.interpretation:
            add("strain", "%", 100 * (curve.radius / subject.strain_origin_mm - 1), 3, mark)
    return columns


def readings_file(columns: dict[str, Column]) -> bytes:
    """CSV that Excel opens. It holds none of the user's text."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(
        f"{column.heading} ({column.unit})" if column.unit else column.heading for column in columns.values()
    )
    writer.writerows(zip(*(column.texts() for column in columns.values()), strict=True))
    return stream.getvalue().encode("utf-8-sig")


def readings_table(
    subject: TestSubject, columns: dict[str, Column], words: Words, *, every_reading: bool
) -> ReadingsTable | None:
    """One step to a row where the test has steps. None for a log that is too long to print unasked."""
    count = len(subject.test.readings.pressure_mpa)
    if not count:
        return None
    if (holds := all_holds(subject)) and len(holds) <= MOST_PRINTED:
        table = _by_step(subject, holds, columns, words)
        if table.whole or not every_reading:
            return table
    if count > MOST_PRINTED and not every_reading:
        return None
    blocks = 2 if len(columns) > 5 else 3 if len(columns) > 4 else 4
    return _table(list(columns.values()), blocks, LOG_BAND, whole=True)


def _by_step(subject: TestSubject, holds: list[Step], columns: dict[str, Column], words: Words) -> ReadingsTable:
    curve = holds[0].curve
    held = {row for hold in holds for row in range(hold.first, hold.last + 1)}
    loose = [Step(curve, row, row) for row in range(len(curve)) if row not in held]
    steps = sorted(holds + loose, key=lambda step: step.first) if len(holds + loose) <= MOST_PRINTED else holds
    pressure = "gauge" if "gauge" in columns else "wall"
    movement = next(key for key in ("volume", "displacement", "radius") if key in columns)
    steady, moving = (columns[key] for key in ((movement, pressure) if relaxes(subject) else (pressure, movement)))
    ends = [step.last for step in steps]
    lasted = [None if step.clock is None or not step.clock[-1] else round(float(step.clock[-1])) for step in steps]
    # A reading between holds stands in the last column too, and was not held for that long.
    common = lasted[0] if len(set(lasted)) == 1 else None
    printed, timed = set(ends), []
    for seconds in READ_AT_S:
        rows = [_reading_at(step, seconds) for step in steps]
        if sum(row is not None for row in rows) > len(holds) / 3:
            printed |= {row for row in rows if row is not None}
            heading = f"{moving.heading}\n{seconds} s" if seconds else f"{moving.heading}\n{words('report', 'start')}"
            timed.append(moving.holding([None if row is None else moving.values[row] for row in rows], heading))
    last = f"{common} s" if common else words("report", "end")
    change = words("report", "column.relaxation" if relaxes(subject) else "column.creep")
    sign = -1 if relaxes(subject) else 1
    table = [
        Column(words("report", "column.number"), "", np.arange(1.0, len(steps) + 1), 0),
        steady.holding(steady.values[ends]),
        *timed,
        moving.holding(moving.values[ends], f"{moving.heading}\n{last}"),
        moving.holding([None if (moved := s.change(moving.values)) is None else sign * moved for s in steps], change),
    ]
    if any(lasted) and not common:
        table.append(Column(words("report", "column.hold"), "s", np.array(lasted, dtype=float), 0))
    corrected = (columns[key] for key in ("wall", "radius", "strain") if key in columns.keys() - {pressure, movement})
    table += [column.holding(column.values[ends]) for column in corrected]
    return _table(table, 1, STEP_BAND, whole=len(printed) == len(curve), by_step=True)


def _reading_at(step: Step, seconds: int) -> int | None:
    """The reading that was meant for that moment of the hold, unless it is the hold's last."""
    clock = step.clock
    if step.last == step.first or clock is None:
        return step.first if seconds == 0 and step.last > step.first else None
    at = int(np.abs(clock - seconds).argmin())
    near = abs(clock[at] - seconds) <= max(0.25 * seconds, 3) and (seconds < 60 or clock[-1] > 1.5 * seconds)
    return step.first + at if near and step.first + at < step.last else None


def _table(columns: list[Column], blocks: int, band: int, *, whole: bool, by_step: bool = False) -> ReadingsTable:
    # An empty line keeps its place only if it holds something.
    bands = in_bands([[text or "–" for text in column.texts()] for column in columns], blocks, band)
    return ReadingsTable([(column.heading, column.unit) for column in columns], blocks, bands, whole, by_step)


def in_bands(columns: list[list[str]], blocks: int, band: int) -> list[list[str]]:
    """A cell holds a run of up to `band` lines, which lays out many times faster than a row for each."""
    rows, bands = len(columns[0]), []
    for start in range(0, rows, blocks * band):
        lines = min(band, math.ceil((rows - start) / blocks))
        runs = (slice(start + block * lines, start + (block + 1) * lines) for block in range(blocks))
        bands.append(["\n".join(column[run]) for run in runs for column in columns])
    return bands
