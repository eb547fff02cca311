"""One test's curve for the page, and G over a range of it. These run in other processes."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.estimates import span, strain_origin
from pmtaudit.analysis.modulus_places import share_off
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import strain_range
from pmtaudit.language.words import Language, Words
from pmtaudit.report.figures.curves import creep_figure, curve_plot, wall_plot
from pmtaudit.results.result import Span, rounded
from pmtaudit.service.decisions import CurveRange
from pmtaudit.service.operations.work import test_at
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.store import Upload
from pmtinterpret import NoResult
from pmtinterpret.basics.types import Indices
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.places.evaluation import Place, evaluate

MOST_BRANCH_POINTS = 300


@dataclass(frozen=True)
class Branch:
    """A part of the curve that G can be measured on, in the plot's strain and effective pressure."""

    label: str
    loop: int
    unloading: bool
    points: list[tuple[float, float]]


@dataclass(frozen=True)
class CurveView:
    """`frame` is the plot's left, top, right and bottom in the SVG's units, which span `x_limits` and `y_limits`."""

    svg: str
    frame: tuple[float, float, float, float]
    x_limits: Span
    y_limits: Span
    water_pressure_mpa: float
    branches: list[Branch]
    creep_svg: str | None


@dataclass(frozen=True)
class RangeModulus:
    shear_modulus_mpa: float
    interval_mpa: Span
    pressure_range_mpa: Span
    strain_range_percent: Span


@dataclass(frozen=True)
class Drawing:
    language: Language
    width: int
    zoom: tuple[Span, Span] | None
    chosen: CurveRange | None


def _chosen_rows(subject: TestSubject, chosen: CurveRange) -> Indices:
    found, branches = subject.found, subject.branches
    if chosen.loop > len(found.loops):
        raise NoResult("range-off-curve")
    if chosen.loop:
        cycle = branches.cycles[found.history.loops.index(found.loops[chosen.loop - 1].cycle)]
        return branches.unloading(cycle) if chosen.unloading else branches.reloading(cycle)
    assert branches.final_unloading is not None
    return branches.unloading(branches.final_unloading) if chosen.unloading else branches.first_loading


def _selected_modulus(subject: TestSubject, chosen: CurveRange) -> Modulus:
    with suppress(NoResult, Lacking):
        rows, ends = _chosen_rows(subject, chosen), (chosen.low_mpa, chosen.high_mpa)
        if share_off(ends, subject.branches.pressures_of(rows)) <= subject.site.share("range_off_curve_percent"):
            return evaluate(subject.basis, Place(rows, "line", ends)).modulus
    raise Refusal(422, "range-off-curve")


def range_modulus(upload: Upload, path: str, position: int, chosen: CurveRange) -> RangeModulus:
    subject = test_at(upload, path, position)
    modulus = _selected_modulus(subject, chosen)
    shear = modulus.shear_mpa
    return RangeModulus(
        rounded(shear.value),
        span(shear.low, shear.high),
        span(*modulus.pressure_range_mpa),
        strain_range(subject.found, modulus),
    )


def _branches(found: Interpretation, words: Words) -> Iterator[Branch]:
    history, rows = found.history, {(0, False): found.history.first_loading}
    for number, loop in enumerate(found.loops, start=1):
        rows[number, False] = np.arange(loop.cycle.foot, loop.cycle.end + 1)
        rows[number, True] = np.arange(loop.cycle.top, loop.cycle.foot + 1)
    rows[0, True] = np.arange(history.final_top, history.final_foot + 1)
    for (number, unloading), every in rows.items():
        if len(every) > 1:
            some = every[np.linspace(0, len(every) - 1, min(len(every), MOST_BRANCH_POINTS)).round().astype(int)]
            strain = 100 * (found.curve.radius[some] / strain_origin(found) - 1)
            pressure = found.curve.pressure[some] - found.curve.water_pressure_mpa
            label = CurveRange(low_mpa=0, high_mpa=0, loop=number, unloading=unloading).branch(words)
            points = [(rounded(x), rounded(y)) for x, y in zip(strain, pressure, strict=True)]
            yield Branch(label, number, unloading, points)


def curve_view(upload: Upload, path: str, position: int, drawing: Drawing) -> CurveView:
    subject, words = test_at(upload, path, position), Words(drawing.language)
    found = subject.recomputed.interpretation
    if subject.recomputed.curve is None:
        raise Refusal(404, "no-curve")
    plot = curve_plot(subject, words, with_reported=True) if found else wall_plot(subject, words)
    plot.width, plot.height = drawing.width, max(drawing.width * 5 // 8, 250)
    water = found.curve.water_pressure_mpa if found else 0.0
    if drawing.zoom:
        plot.x_limits, plot.y_limits = drawing.zoom
    if drawing.chosen:
        modulus = _selected_modulus(subject, drawing.chosen)
        pressures = [end - water for end in modulus.pressure_range_mpa]
        plot.add(strain_range(subject.found, modulus), pressures, "chosen", words("desk", "your-range"))
    x, y = plot.axes()
    creep = creep_figure(subject, words)
    return CurveView(
        str(plot.svg(words("desk", "curve"))),
        (x.start, y.end, x.end, y.start),
        (x.low, x.high),
        (y.low, y.high),
        water,
        list(_branches(found, words)) if found else [],
        str(creep.svg) if creep else None,
    )
