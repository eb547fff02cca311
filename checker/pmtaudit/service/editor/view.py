"""One test as the curve editor draws it: every reading, and the contractor's and the program's places."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import get_args

import numpy as np

from pmtaudit.analysis.exclusions import excluded_rows
from pmtaudit.analysis.locating import claims_of
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.words import Words, catalogue
from pmtaudit.record.quantities import INITIAL, LIMIT, P0, TANGENT, YIELD
from pmtaudit.report.constructions import is_slope, stated_line
from pmtaudit.report.figures.curves import creep_of_steps
from pmtaudit.report.notation import MPA
from pmtaudit.results.design import stated_values
from pmtaudit.results.result import DesignValues, TestResult, Values, rounded
from pmtaudit.results.tally import Standing, standing_of
from pmtaudit.service.editor.reading import Point, Slope, listed, slope_of
from pmtinterpret.basics.types import Indices
from pmtinterpret.clause5.moduli import Modulus


@dataclass(frozen=True)
class Author:
    """One party's values. p0 is a wall pressure, and the other two are effective."""

    p0_mpa: float | None
    young_modulus_mpa: float | None
    yield_pressure_mpa: float | None
    limit_pressure_mpa: float | None
    slopes: list[Slope]

    @classmethod
    def of(cls, values: Values | DesignValues, slopes: list[Slope]) -> "Author":
        return cls(
            values.p0_mpa, values.young_modulus_mpa, values.yield_pressure_mpa, values.limit_pressure_mpa, slopes
        )


@dataclass(frozen=True)
class EditorView:
    """Readings count from 1. `standings` go with the contractor's slopes. Strain is drawn from `origin_mm`.

    `pickable` names the pressures that can be adopted: each needs the head, and an effective one the water level.
    """

    radius_mm: list[float]
    wall_mpa: list[float]
    time_s: list[float] | None
    origin_mm: float
    water_mpa: float | None
    pickable: list[str]
    first_loading: list[int]
    excluded: list[int]
    arms: list[int]
    creep: list[Point]
    creep_label: str
    contractor: Author
    standings: list[Standing]
    program: Author


def editor_words(words: Words) -> dict[str, str]:
    standings = {each: words("claims", each) for each in get_args(Standing)}
    return {key: words("editor", key) for key in catalogue("editor")} | standings


def editor_view(subject: TestSubject, judged: TestResult, words: Words) -> EditorView:
    """`judged` is the test's result with the subject's marks."""
    branches, readings = subject.branches, subject.test.readings
    label, crept, pressure = creep_of_steps(subject, MPA, words)
    stated = list(_stated_slopes(subject, judged, words))
    water = subject.values.water_pressure_mpa
    return EditorView(
        listed(branches.curve.radius),
        listed(branches.curve.pressure),
        list(readings.time_s) if len(readings.time_s) and (np.diff(readings.time_s) >= 0).all() else None,
        subject.own_origin_mm,
        water,
        []
        if "head" in subject.corrections.missing
        else [P0.name, *([] if water is None else [YIELD.name, LIMIT.name])],
        (branches.first_loading + 1).tolist(),
        [row + 1 for row in excluded_rows(readings)],
        [number for number in range(1, len(readings.arms_mm) + 1) if number not in readings.excluded_arms],
        [(moved, at) for moved, at in zip(listed(crept), listed(pressure), strict=True) if np.isfinite(moved)],
        label,
        Author.of(stated_values(judged), [slope for slope, _ in stated]),
        [standing for _, standing in stated],
        Author.of(subject.values, list(_own_slopes(subject))),
    )


def _stated_slopes(subject: TestSubject, judged: TestResult, words: Words) -> Iterator[tuple[Slope, Standing]]:
    """Each at its stated steepness. Those of all the arms come first."""
    slopes = [each for each in zip(claims_of(subject), judged.claims, strict=True) if is_slope(each[0])]
    for located, claim in sorted(slopes, key=lambda each: bool(each[1].arms)):
        line = stated_line(subject, located)
        points = list(zip(*line.points(), strict=True)) if line else None
        shear = rounded(located.value / located.per_shear)
        yield replace(slope_of(located, words), shear_modulus_mpa=shear, line=points), standing_of(claim)


def _own_slopes(subject: TestSubject) -> Iterator[Slope]:
    found, branches = subject.recomputed.interpretation, subject.branches
    if found is None:
        return

    def slope(kind: str, loop: int | None, modulus: Modulus, readings: tuple[int, int]) -> Slope:
        line = list(zip(modulus.radius_range_mm, modulus.pressure_range_mpa, strict=True))
        return Slope(kind, loop, rounded(modulus.shear_mpa.value), line, readings)

    def nearest(rows: Indices, modulus: Modulus) -> tuple[int, int]:
        low, high = (np.abs(branches.curve.pressure[rows] - end).argmin() for end in modulus.pressure_range_mpa)
        return int(rows[low]) + 1, int(rows[high]) + 1

    if found.initial:
        yield slope(INITIAL.name, None, found.initial, nearest(branches.first_loading, found.initial))
    for loop, described in zip(found.loops, subject.values.loops, strict=True):
        cycle = branches.cycles[found.history.loops.index(loop.cycle)]
        yield slope(described.kind, described.loop, loop.secant, (cycle.top + 1, cycle.end + 1))
        if loop.tangent:
            yield slope(TANGENT.name, described.loop, loop.tangent, nearest(branches.reloading(cycle), loop.tangent))
