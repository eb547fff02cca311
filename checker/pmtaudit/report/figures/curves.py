"""The figures of one test."""

from collections.abc import Iterator

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import plastic_part, poisson_ratio, strain_origin
from pmtaudit.facts.moduli import loops_claimed, stated_pressures
from pmtaudit.language.pages import shown
from pmtaudit.language.words import Words
from pmtaudit.report.figures.plots import Figure, Limits, Plot, padded
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.limit import volumetric_strain
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.clause5.procedure import loading_steps

MOST_LOOP_FIGURES = 8


def _loaded_limits(x: Floats, pressure: Floats, found: Interpretation | None) -> Limits:
    """Where the rock moves: from a little before p0, without the membrane's free travel."""
    start = found.p0_mpa.value if found and found.p0_mpa else float(pressure.min())
    floor = float(pressure.min() + min(0.5 * (start - pressure.min()), 0.15 * np.ptp(pressure)))
    loaded = x[pressure >= floor]
    return padded(float(loaded.min()), float(loaded.max()) + 1e-9, 0.06)


def _main_part(found: Interpretation) -> slice:
    return slice(found.history.start, found.history.final_foot + 1)


def wall_figure(subject: TestSubject, words: Words) -> Figure | None:
    return Figure.of(wall_plot(subject, words), words("report", "figure.wall")) if subject.recomputed.curve else None


def wall_plot(subject: TestSubject, words: Words) -> Plot:
    """Wall pressure against displacement, with p0 and r0 (6(4) a). It also shows a test that gave no values."""
    curve, found = subject.recomputed.curve, subject.recomputed.interpretation
    assert curve is not None
    probe = subject.given_probe
    zero = probe.diameter_mm / 2 if probe and probe.diameter_mm else 0.0
    plot = Plot(words("report", "axis.displacement" if zero else "axis.radius"), words("report", "axis.wall-pressure"))
    plot.add(curve.radius - zero, curve.pressure, "readings", words("report", "legend.readings"))
    if found:
        part = _main_part(found)
        plot.x_limits = _loaded_limits(found.curve.radius[part] - zero, found.curve.pressure[part], found)
        plot.y_limits = padded(min(float(found.curve.pressure.min()), 0), float(found.curve.pressure.max()))
        rows = [
            row
            for each in found.set_aside
            if each.reason in ("spike", "burst", "leak")
            for row in range(each.first, each.last + 1)
        ]
        plot.add(curve.radius[rows] - zero, curve.pressure[rows], "cross", words("report", "legend.set-aside"))
    if found and found.p0_mpa and found.r0_mm and plot.x_limits:
        p0, x = found.p0_mpa.value, found.r0_mm.value - zero
        plot.add([plot.x_limits[0], x, x], [p0, p0, -1e6], "guide")
        plot.add([x], [p0], "ring", f"p0 = {shown(p0)} MPa, r0 = {shown(found.r0_mm.value, 4)} mm")
    return plot


class _StrainPlot:
    """Effective pressure against cavity strain, drawn from wall pressures and radii."""

    def __init__(self, found: Interpretation, words: Words, rows: slice, height: int) -> None:
        self.found, self.words = found, words
        self.plot = Plot(words("report", "axis.strain"), words("report", "axis.effective-pressure"), height=height)
        self.x, self.y = self.at(found.curve.radius[rows], found.curve.pressure[rows])
        self.plot.add(self.x, self.y, "readings", words("report", "legend.readings"))

    def at(self, radius: object, pressure: object) -> tuple[Floats, Floats]:
        return 100 * (np.asarray(radius) / strain_origin(self.found) - 1), np.asarray(
            pressure
        ) - self.found.curve.water_pressure_mpa

    def modulus(self, modulus: Modulus, style: str, label: str | None) -> tuple[Floats, Floats]:
        x, y = self.at(modulus.radius_range_mm, modulus.pressure_range_mpa)
        self.plot.add(x, y, style, label)
        return x, y

    def reported_line(self, shear_mpa: float, radius: float, low: float, high: float) -> None:
        """The reported slope through the middle of its range, drawn past both ends so that it shows where it agrees."""
        if shear_mpa > 0:
            pressures = np.array([low - 0.2 * (high - low), high + 0.2 * (high - low)])
            radii = radius + (pressures - (low + high) / 2) * (self.found.basis.r0_mm or radius) / (2 * shear_mpa)
            self.plot.add(*self.at(radii, pressures), "reported", self.words("report", "legend.reported"))


def curve_plot(subject: TestSubject, words: Words, *, with_reported: bool) -> Plot:
    """The pressuremeter curve with each modulus over its range."""
    found = subject.found
    drawing = _StrainPlot(found, words, _main_part(found), 235)
    plot = drawing.plot
    plot.x_limits = _loaded_limits(drawing.x, found.curve.pressure[_main_part(found)], found)
    plot.y_limits = padded(min(float(drawing.y.min()), 0), float(drawing.y.max()))
    label = words("report", "legend.recomputed")
    if found.initial:
        x, y = drawing.modulus(found.initial, "result", label)
        plot.note(float(x.mean()), float(y.mean()), "G", "left")
    for number, loop in enumerate(found.loops, start=1):
        x, y = drawing.modulus(loop.secant, "result", label)
        if len(found.loops) <= MOST_LOOP_FIGURES:
            plot.note(float(x[0]), float(y[0]), str(number), "right")
    if found.p0_mpa and found.r0_mm:
        plot.add(*drawing.at([found.r0_mm.value], [found.p0_mpa.value]), "ring", "p0")
    if found.yield_mpa:
        total = found.yield_mpa.value + found.curve.water_pressure_mpa
        plot.add(
            *drawing.at([np.interp(total, *found.first_loading())], [total]), "square", words("report", "legend.yield")
        )
    if with_reported:
        _reported_lines(subject, drawing)
    return plot


def _reported_lines(subject: TestSubject, drawing: _StrainPlot) -> None:
    found, reported, loops = subject.found, subject.test.reported, loops_claimed(subject)
    initial = []
    for index, modulus in enumerate(reported.moduli):
        loop = loops.get(f"{subject.pointer}/reported/moduli/{index}")
        if modulus.shear_modulus_mpa and loop:
            drawing.reported_line(
                modulus.shear_modulus_mpa, sum(loop.secant.radius_range_mm) / 2, *loop.secant.pressure_range_mpa
            )
        elif modulus.shear_modulus_mpa and modulus.kind == "initial-tangent":
            ranged = modulus.pressure_range_mpa or modulus.strain_range_percent
            initial.append((modulus.shear_modulus_mpa, stated_pressures(subject, modulus) if ranged else None))
    if reported.young_modulus_mpa and not initial:
        initial.append((reported.young_modulus_mpa / (2 * (1 + poisson_ratio(subject.test))), None))
    for shear, stated in initial:
        if ends := stated or (found.initial and found.initial.pressure_range_mpa):
            drawing.reported_line(shear, float(np.interp(sum(ends) / 2, *found.first_loading())), *ends)


def curve_figure(subject: TestSubject, words: Words, *, with_reported: bool) -> Figure | None:
    if subject.recomputed.interpretation is None:
        return None
    return Figure.of(curve_plot(subject, words, with_reported=with_reported), words("report", "figure.curve"))


def loop_figures(subject: TestSubject, words: Words) -> Iterator[Figure]:
    found = subject.recomputed.interpretation
    for number, loop in enumerate(found.loops[:MOST_LOOP_FIGURES] if found else (), start=1):
        drawing = _StrainPlot(subject.found, words, slice(loop.cycle.top, loop.cycle.end + 1), 175)
        key = "legend.secant" if loop.tangent else "legend.loop"
        drawing.modulus(loop.secant, "result", words("report", key, value=shown(loop.secant.shear_mpa.value)))
        if loop.tangent:
            drawing.modulus(
                loop.tangent, "dashed", words("report", "legend.tangent", value=shown(loop.tangent.shear_mpa.value))
            )
        yield Figure.of(drawing.plot, words("report", "figure.loop", number=number))


def history_figure(subject: TestSubject, words: Words) -> Figure | None:
    """Pressure against time or, where there is no clock, against the number of the reading."""
    curve = subject.recomputed.curve
    if curve is None:
        return None
    timed = curve.time_s is not None
    plot = Plot(
        words("report", "axis.time" if timed else "axis.reading"), words("report", "axis.wall-pressure"), height=175
    )
    plot.add(np.arange(1.0, len(curve) + 1) if curve.time_s is None else curve.time_s / 60, curve.pressure, "trace")
    return Figure.of(plot, words("report", "figure.time" if timed else "figure.sequence"))


def creep_figure(subject: TestSubject, words: Words) -> Figure | None:
    """What each step moved, or relaxed, from its reading nearest 30 s to its end."""
    found = subject.recomputed.interpretation
    steps = [step for step in loading_steps(found) if step.last > step.first] if found else []
    if found is None or not steps:
        return None
    curve, relaxing = found.curve, found.history.stepped_by == "displacement"
    starts = []
    for step in steps:
        clock = (
            curve.hold_s
            if curve.hold_s is not None
            else None
            if curve.time_s is None
            else curve.time_s - curve.time_s[step.first]
        )
        starts.append(step.first + (0 if clock is None else int(np.abs(clock[step.first : step.last] - 30).argmin())))
    ends = [step.last for step in steps]
    change = curve.pressure[starts] - curve.pressure[ends] if relaxing else curve.radius[ends] - curve.radius[starts]
    plot = Plot(
        words("report", "axis.wall-pressure"),
        words("report", "axis.relaxation" if relaxing else "axis.creep"),
        height=175,
    )
    plot.add(curve.pressure[ends], change, "disc-line")
    plot.y_limits = padded(min(float(change.min()), 0), max(float(change.max()), 1e-4))
    return Figure.of(plot, words("report", "figure.creep"))


def back_analysis_figures(subject: TestSubject, words: Words) -> Iterator[Figure]:
    methods = subject.values.back_analysis or {}
    if "undrained_strength_mpa" in (fit := methods.get("gibson_anderson", {})):
        pressure, radius = plastic_part(subject.found)
        strain = volumetric_strain(radius, strain_origin(subject.found))
        plot = Plot("ln(ΔV/V)", words("report", "axis.wall-pressure"), height=175)
        plot.add(np.log(strain), pressure, "readings", words("report", "legend.readings"))
        ends = np.log(strain[[0, -1]])
        plot.add(
            ends,
            fit["infinite_expansion_mpa"] + fit["undrained_strength_mpa"] * ends,
            "dashed",
            words("report", "legend.fit"),
        )
        yield Figure.of(plot, words("report", "method.gibson_anderson"))
    if "shear_stress_mpa" in (fit := methods.get("palmer", {})):
        plot = Plot(words("report", "axis.shear-strain"), words("report", "axis.shear-stress"), height=175)
        plot.add([0, *fit["shear_strain_percent"]], [0, *fit["shear_stress_mpa"]], "disc-line")
        yield Figure.of(plot, words("report", "method.palmer"))
