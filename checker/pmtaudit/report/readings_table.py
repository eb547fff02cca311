"""The table of readings, set in blocks side by side. A cell holds a run of lines, which lays out many times faster."""

import math
from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import strain_origin
from pmtaudit.language.words import Words
from pmtinterpret.basics.types import Floats

MOST_ROWS = 2000
BAND_LINES = 20


@dataclass(frozen=True)
class ReadingsTable:
    """Each band is one row of the table, read down each block in turn. `every` is above 1 where it was thinned."""

    headings: list[tuple[str, str]]
    blocks: int
    bands: list[list[str]]
    every: int


def _decimals(values: Floats, most: int) -> int:
    return next((places for places in range(most) if np.abs(values - values.round(places)).max() < 1e-9), most)


def readings_table(subject: TestSubject, words: Words) -> ReadingsTable | None:
    readings, curve, found = subject.test.readings, subject.recomputed.curve, subject.recomputed.interpretation
    count = len(readings.pressure_mpa)
    if not count:
        return None
    columns: list[tuple[str, str, Floats, int]] = [("number", "", np.arange(1.0, count + 1), 0)]
    if readings.time_s or readings.hold_s:
        columns.append(("time" if readings.time_s else "hold", "s", np.array(readings.time_s or readings.hold_s), 1))
    made = subject.recomputed.corrections
    if made is None or curve is None or not readings.corrected:
        columns.append(("gauge", "MPa", np.array(readings.pressure_mpa), 4))
        if made or readings.has_displacement:
            read = (
                made.reading
                if made
                else np.mean(
                    readings.arms_mm or [readings.volume_cm3 or readings.radial_mm or readings.radius_mm], axis=0
                )
            )
            by_volume = made.by_volume if made else bool(readings.volume_cm3)
            columns.append(("volume", "cm³", read, 2) if by_volume else ("displacement", "mm", read, 4))
    if curve is not None:
        columns += [
            ("wall", "MPa", curve.pressure, 3 if curve.pressure.max() > 1 else 4),
            ("radius", "mm", curve.radius, 4),
        ]
        columns += [("strain", "%", 100 * (curve.radius / strain_origin(found) - 1), 3)] if found else []
    every = math.ceil(count / MOST_ROWS)
    texts = [
        [f"{value + 0.0:.{places}f}" for value in values[::every].round(places).tolist()]
        for _, _, values, most in columns
        if (places := _decimals(values, most)) >= 0
    ]
    blocks, rows = (2 if len(columns) > 5 else 3 if len(columns) > 4 else 4), len(texts[0])
    bands = []
    for start in range(0, rows, blocks * BAND_LINES):
        lines = min(BAND_LINES, math.ceil((rows - start) / blocks))
        bands.append(
            [
                "\n".join(column[start + block * lines : start + (block + 1) * lines])
                for block in range(blocks)
                for column in texts
            ]
        )
    return ReadingsTable(
        [(words("report", f"column.{key}"), unit) for key, unit, _, _ in columns], blocks, bands, every
    )
