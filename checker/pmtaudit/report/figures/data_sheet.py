"""The figures of the test report. They show the test's own results, in the words that its tables use."""

from collections.abc import Iterator

import numpy as np
from markupsafe import Markup

from pmtaudit.language.words import Words
from pmtaudit.record.quantities import LIMIT, SECANT, SMALL_LOOP, TANGENT, YIELD
from pmtaudit.report.constructions import radius_at
from pmtaudit.report.figures.curves import StrainPlot, captioned, creep_of_steps, pressure_label, wall_plot
from pmtaudit.report.figures.plots import PAGE_WIDTH, UNITS_PER_MM, Figure, Plot, SecondScale, padded
from pmtaudit.report.notation import SYMBOLS, Value
from pmtaudit.report.sheet import ModulusRow, Sheet
from pmtaudit.report.steps import loading_steps, relaxes

SIDE_WIDTH, SECOND_SCALE = 165, 34
CLOSE_UP = PAGE_WIDTH // 3, 180
MOST_LOOPS_VALUED, MOST_LOOPS_NAMED, MOST_CLOSE_UPS = 4, 10, 12


def _equation(symbol: str, value: Value) -> Markup:
    return Markup("{} = {}").format(symbol, value.text)


def _draw_slope(drawing: StrainPlot, row: ModulusRow, label: str | None, words: Words, *, keyed: bool = True) -> None:
    if line := row.line:
        tangent = row.located.is_a(TANGENT)
        style = "reported" if row.shear.wrong else "slope-dashed" if tangent else "slope"
        drawing.plot.add(
            *drawing.at(*line.points(0 if row.located.is_a(SECANT) else 0.15)),
            style,
            words("report", "legend.slope") if keyed and not row.shear.wrong else None,
        )
        x, y = drawing.at(*line.points())
        if not row.is_stated_as_young and (row.pressures or row.strains):
            drawing.plot.add(x, y, "slope-ends", words("report", "legend.range") if keyed else None)
        # A small loop is named at its foot, where it is clear of first loading.
        share = 0.15 if row.located.is_a(SMALL_LOOP) else 0.5
        if label:
            across, up = (float(ends[0] + share * (ends[1] - ends[0])) for ends in (x, y))
            drawing.plot.callout(across, up, label, alarm=row.shear.wrong)


def _levels(sheet: Sheet) -> Iterator[tuple[float, str, Value, str]]:
    """The wall pressure, marker, value and label of each stated pressure."""
    subject, plain = sheet.subject, sheet.plain
    if p0 := plain.get("p0_mpa"):
        # It alone is a wall pressure, and is read on the other scale.
        basis = sheet.words("report", "as-wall-pressure") if subject.found.curve.water_pressure_mpa else ""
        yield p0.number, "ring", p0, _equation(SYMBOLS["p0_mpa"], p0) + basis
    for quantity, marker in ((YIELD, "square"), (LIMIT, "triangle")):
        if (value := plain.get(quantity.name)) and not value.extrapolated:
            located = sheet.claims.plain[quantity.name][0]
            above = Markup(sheet.words("report", "above-p0", symbol=SYMBOLS["p0_mpa"])) if located.net_of_p0 else ""
            yield located.wall_mpa or 0.0, marker, value, _equation(SYMBOLS[quantity.name], value) + above


def sheet_figure(sheet: Sheet, height_mm: float) -> Figure | None:
    """The curve with its constructions and, on the same pressures, the creep curve or else the loading's history."""
    subject, words, units = sheet.subject, sheet.words, sheet.units
    height = round(height_mm * UNITS_PER_MM)
    if subject.recomputed.curve is None:
        return None
    if subject.recomputed.interpretation is None:
        whole = wall_plot(subject, words, units)
        whole.width, whole.height = PAGE_WIDTH, height
        return Figure.of(whole, captioned(subject, "figure.wall", words))
    drawing = StrainPlot(subject, words, units, subject.strain_origin_mm)
    (side, key), plot = _side_plot(sheet, drawing), drawing.plot
    plot.width, plot.height, plot.headroom = PAGE_WIDTH - side.width, height, SECOND_SCALE
    side.height, side.headroom, side.y_limits = height, SECOND_SCALE, plot.y_limits
    plot.top = SecondScale(words("report", "axis.radius"), drawing.origin_mm / 100, drawing.origin_mm)
    ends = [step.last for step in loading_steps(subject)]
    curve = subject.recomputed.curve
    plot.add(*drawing.at(curve.radius[ends], curve.pressure[ends]), "step-ends", words("report", "legend.step-ends"))
    if sheet.initial:
        stated_as_young = sheet.initial.is_stated_as_young
        symbol, value = ("E", sheet.initial.young) if stated_as_young else (sheet.initial.symbol, sheet.initial.shear)
        _draw_slope(drawing, sheet.initial, _equation(symbol, value), words)
    for row in sheet.loops:
        name = words("report", "loop", number=row.located.loop)
        valued = Markup("{} {}").format(name, _equation(row.symbol, row.shear))
        label = valued if len(sheet.loops) <= MOST_LOOPS_VALUED else str(row.located.loop)
        _draw_slope(drawing, row, label if len(sheet.loops) <= MOST_LOOPS_NAMED else None, words)
    assert plot.x_limits and side.x_limits
    for wall, marker, value, label in _levels(sheet):
        x, y = drawing.at([radius_at(subject, wall)], [wall])
        x = np.clip(x, *plot.x_limits)
        plot.add([plot.x_limits[0], x[0]], [y[0], y[0]], "guide")
        side.add(side.x_limits, [y[0], y[0]], "guide")
        plot.add(x, y, marker)
        plot.callout(float(x[0]), float(y[0]), label, alarm=value.wrong)
    return Figure.across([plot, side], captioned(subject, key, words))


def _side_plot(sheet: Sheet, drawing: StrainPlot) -> tuple[Plot, str]:
    subject, words, units = sheet.subject, sheet.words, sheet.units
    (label, change, pressure), curve = creep_of_steps(subject, units, words), subject.found.curve
    if len(change):
        plot, key = Plot(label, ""), "figure.curve-and-creep"
        plot.add(change, drawing.at(0, pressure)[1], "disc-line")
        # An axis that only fitted the points would make a gauge's last digit look like creep.
        moved = pressure * units.per_mpa if relaxes(subject) else np.interp(pressure, *subject.found.first_loading())
        plot.x_limits = padded(
            min(float(change.min()), 0), max(float(change.max()), 0.01 * float(np.ptp(moved)), 1e-3), 0.1
        )
    else:
        timed = curve.time_s is not None
        plot = Plot(words("report", "axis.time" if timed else "axis.reading"), "")
        key = "figure.curve-and-time" if timed else "figure.curve-and-sequence"
        x = (
            (subject.found.rows + 1).astype(np.float64)
            if curve.time_s is None
            else (curve.time_s - curve.time_s[0]) / 60
        )
        plot.add(x, drawing.at(0, curve.pressure)[1], "trace")
        plot.x_limits = padded(0, float(x.max()))
    plot.width = SIDE_WIDTH
    if curve.water_pressure_mpa:
        wall = pressure_label("wall-pressure", units, words)
        plot.right = SecondScale(wall, 1.0, curve.water_pressure_mpa * units.per_mpa)
        plot.width += SECOND_SCALE
    return plot, key


def close_ups(sheet: Sheet) -> Iterator[Figure]:
    """The whole record, which the sheet crops, and each loop that has a modulus."""
    subject, words, units = sheet.subject, sheet.words, sheet.units
    if subject.recomputed.interpretation is None:
        return
    whole, named = wall_plot(subject, words, units), subject.name + words("report", "colon")
    whole.width, whole.height = CLOSE_UP
    yield Figure.of(whole, named + words("report", "figure.whole"))
    by_loop: dict[tuple[int, int], list[ModulusRow]] = {}
    for row in sheet.moduli:
        if (located := row.located).loop and located.evaluations:
            readings = [located.cycle.top, located.cycle.end] if located.cycle else located.evaluation.rows[[0, -1]]
            top, end = np.searchsorted(subject.found.rows, readings, "right") - 1
            by_loop.setdefault((max(int(top), 0), max(int(end), 1)), []).append(row)
    for (top, end), rows in list(by_loop.items())[:MOST_CLOSE_UPS]:
        drawing = StrainPlot(subject, words, units, subject.strain_origin_mm, slice(top, end + 1))
        drawing.plot.width, drawing.plot.height = CLOSE_UP
        for row in rows:
            _draw_slope(drawing, row, _equation(row.symbol, row.shear), words, keyed=False)
        yield Figure.of(drawing.plot, named + captioned(subject, "figure.loop", words, number=rows[0].located.loop))
