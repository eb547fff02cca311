"""The curves of one test, as the audit, the data sheet and the desk all draw them."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from pmtaudit.analysis.back_analysis import plastic_part
from pmtaudit.analysis.estimates import strain_origin
from pmtaudit.analysis.exclusions import excluded_rows
from pmtaudit.analysis.locating import claims_of
from pmtaudit.analysis.picks import Picked
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.words import Words
from pmtaudit.record.quantities import TANGENT
from pmtaudit.report.constructions import is_slope, radius_at, stated_line
from pmtaudit.report.figures.plots import Figure, Limits, Plot, padded
from pmtaudit.report.notation import MPA, SYMBOLS, UNCORRECTED, Units
from pmtaudit.report.steps import loading_steps, relaxes
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Modulus

MOST_LOOP_LABELS = 8
MOST_CROSSES = 60
AUDIT_FIGURE_SIZE = 290, 215


def pressure_label(key: str, units: Units, words: Words) -> str:
    return f"{words('report', f'axis.{key}')} ({units.pressure})"


def captioned(subject: TestSubject, key: str, words: Words, **details: object) -> str:
    return words("report", key, **details) + (
        words("report", "in-brackets", text=f"{UNCORRECTED} {words('report', 'legend.uncorrected')}")
        if subject.values.corrections_missing
        else ""
    )


def _readings_label(subject: TestSubject, words: Words) -> str:
    return captioned(subject, "legend.readings", words)


def _loaded_limits(x: Floats, pressure: Floats, found: Interpretation) -> Limits:
    """Where the rock moves: from a little before p0, without the membrane's free travel."""
    start = found.p0_mpa.value if found.p0_mpa else float(found.curve.pressure[found.contact])
    floor = float(pressure.min() + min(0.5 * (start - pressure.min()), 0.15 * np.ptp(pressure)))
    low, high = float(x[pressure >= floor].min()), float(x[pressure >= floor].max())
    # A large loop may reach lower. It is shown whole unless that would halve the rest.
    feet = [float(x[at]) for loop in found.loops if 0 <= (at := loop.cycle.foot - _main_part(found).start) < len(x)]
    return padded(min([low, *(foot for foot in feet if foot > 2 * low - high)]), high + 1e-9, 0.06)


def _before_collapse(x: Floats, pressure: Floats, limits: Limits) -> int:
    """How many readings to draw. A line to one taken after the probe was let down would cross the whole plot."""
    peak = int(pressure.argmax())
    leaps = np.flatnonzero(-np.diff(x[peak:]) > limits[1] - limits[0])
    return peak + int(leaps[0]) + 1 if len(leaps) and pressure[peak + leaps[0] :].argmax() == 0 else len(x)


def _main_part(found: Interpretation) -> slice:
    return slice(int(found.history.first_loading[0]), found.history.final_foot + 1)


def _excluded_to_draw(subject: TestSubject) -> list[int]:
    rows = excluded_rows(subject.test.readings)
    return rows[:: len(rows) // MOST_CROSSES + 1]


def wall_plot(subject: TestSubject, words: Words, units: Units = MPA) -> Plot:
    """Wall pressure against displacement for every reading. It also shows a test that gave no values."""
    curve, found, probe = subject.recomputed.curve, subject.recomputed.interpretation, subject.given_probe
    assert curve is not None
    x, y = curve.radius - (probe.diameter_mm / 2 if probe and probe.diameter_mm else 0), curve.pressure * units.per_mpa
    moved = words("report", "axis.displacement" if probe and probe.diameter_mm else "axis.radius")
    plot = Plot(moved, pressure_label("wall-pressure", units, words))
    plot.add(x, y, "readings", _readings_label(subject, words) if subject.values.corrections_missing else None)
    rows = [
        row
        for each in (found.set_aside if found else ())
        if each.reason in ("spike", "burst", "leak")
        for row in range(each.first, each.last + 1, (each.last - each.first) // 10 + 1)
    ]
    plot.add(x[rows], y[rows], "cross", words("report", "legend.set-aside"))
    rows = _excluded_to_draw(subject)
    plot.add(x[rows], y[rows], "cross", words("report", "legend.excluded"))
    return plot


class StrainPlot:
    """Effective pressure against cavity strain, drawn from wall pressures and radii. Without `rows`, the whole test."""

    def __init__(
        self, subject: TestSubject, words: Words, units: Units, origin_mm: float, rows: slice | None = None
    ) -> None:
        found = self.found = subject.found
        self.units, self.origin_mm = units, origin_mm
        # Without a water level, nothing was taken off.
        effective = subject.values.water_pressure_mpa is not None
        pressure = pressure_label("effective-pressure" if effective else "wall-pressure", units, words)
        self.plot = Plot(words("report", "axis.strain"), pressure)
        part = rows or _main_part(found)
        x, y = self.at(found.curve.radius[part], found.curve.pressure[part])
        if rows:
            self.plot.x_limits, self.plot.y_limits = (padded(float(v.min()), float(v.max()), 0.12) for v in (x, y))
        else:
            self.plot.x_limits = _loaded_limits(x, found.curve.pressure[part], found)
            self.plot.y_limits = padded(min(float(y.min()), 0), float(y.max()))
        end = len(x) if rows else _before_collapse(x, y, self.plot.x_limits)
        self.plot.add(x[:end], y[:end], "readings", None if rows else _readings_label(subject, words))
        if subject.test.readings.excluded and not rows:
            self._draw_excluded(subject, words)

    def _draw_excluded(self, subject: TestSubject, words: Words) -> None:
        """An excluded reading that is off the plot stands on its edge, so that none is hidden."""
        assert self.plot.x_limits and self.plot.y_limits
        curve, rows = subject.branches.curve, _excluded_to_draw(subject)
        x, y = self.at(curve.radius[rows], curve.pressure[rows])
        crosses = np.clip(x, *self.plot.x_limits), np.clip(y, *self.plot.y_limits)
        self.plot.add(*crosses, "cross", words("report", "legend.excluded"))
        if subject.test.readings.excluded_arms and (every := subject.with_nothing_excluded().recomputed.curve):
            # The two curves are joined where this one's strain is zero, since leaving out an arm shifts the mean.
            rows = self.found.rows[_main_part(self.found)].tolist()
            loading = subject.branches.first_loading
            joint = loading[np.abs(curve.radius[loading] - self.origin_mm).argmin()]
            radius = every.radius[rows] - every.radius[joint] + curve.radius[joint]
            self.plot.add(*self.at(radius, every.pressure[rows]), "guide", words("report", "legend.every-arm"))

    def at(self, radius: ArrayLike, pressure: ArrayLike) -> tuple[Floats, Floats]:
        effective = np.asarray(pressure) - self.found.curve.water_pressure_mpa
        return 100 * (np.asarray(radius) / self.origin_mm - 1), effective * self.units.per_mpa


def curve_plot(subject: TestSubject, words: Words, *, with_reported: bool, units: Units = MPA) -> Plot:
    """The pressuremeter curve with the program's own picks, and each modulus over its range."""
    found = subject.found
    drawing = StrainPlot(subject, words, units, strain_origin(found))
    plot = drawing.plot

    def draw(modulus: Modulus, name: str | None) -> None:
        x, y = drawing.at(modulus.radius_range_mm, modulus.pressure_range_mpa)
        plot.add(x, y, "result", words("report", "legend.own"))
        if name:
            plot.callout(float(x.mean()), float(y.mean()), name)

    if found.initial:
        draw(found.initial, SYMBOLS["initial-tangent"])
    for number, loop in enumerate(found.loops, start=1):
        draw(loop.secant, str(number) if len(found.loops) <= MOST_LOOP_LABELS else None)
    if found.p0_mpa and found.r0_mm:
        plot.add(*drawing.at([found.r0_mm.value], [found.p0_mpa.value]), "ring", SYMBOLS["p0_mpa"])
    if found.yield_mpa:
        total = found.yield_mpa.value + found.curve.water_pressure_mpa
        plot.add(*drawing.at([radius_at(subject, total)], [total]), "square", SYMBOLS["yield_pressure_mpa"])
    for located in filter(is_slope, claims_of(subject) if with_reported else ()):
        if (line := stated_line(subject, located)) and not located.is_a(TANGENT):
            # Past both ends, so that it shows where it agrees.
            plot.add(*drawing.at(*line.points(0.2)), "reported", words("report", "legend.reported"))
    return plot


def audit_figure(subject: TestSubject, words: Words, units: Units, *, with_reported: bool) -> Figure | None:
    if subject.recomputed.curve is None:
        return None
    if subject.recomputed.interpretation is None:
        plot, key = wall_plot(subject, words, units), "figure.wall"
    else:
        plot, key = curve_plot(subject, words, with_reported=with_reported, units=units), "figure.curve"
    plot.width, plot.height = AUDIT_FIGURE_SIZE
    return Figure.of(plot, words("report", key))


def adopted_figure(reading: Picked, words: Words, units: Units) -> Figure:
    """The curve with a reviewer's own lines and pressures, and no one else's."""
    subject, picks = reading.subject, reading.subject.test.reported
    if subject.recomputed.interpretation is None:
        plot, key = wall_plot(subject, words, units), "figure.wall"
    else:
        drawing = StrainPlot(subject, words, units, subject.own_origin_mm)
        plot, key = drawing.plot, "figure.curve"
        for each in reading.moduli:
            x, y = drawing.at(each.evaluation.modulus.radius_range_mm, each.evaluation.modulus.pressure_range_mpa)
            plot.add(x, y, "result", words("report", "legend.adopted"))
            if not each.is_a(TANGENT) and len(reading.moduli) <= MOST_LOOP_LABELS:
                plot.callout(
                    float(x.mean()), float(y.mean()), str(each.loop) if each.loop else SYMBOLS["initial-tangent"]
                )
        water = subject.found.curve.water_pressure_mpa
        for name, added, style in (("p0_mpa", 0.0, "ring"), ("yield_pressure_mpa", water, "square")):
            if (pressure := getattr(picks, name)) is not None:
                plot.add(*drawing.at([radius_at(subject, pressure + added)], [pressure + added]), style, SYMBOLS[name])
    plot.width, plot.height = AUDIT_FIGURE_SIZE
    return Figure.of(plot, words("report", key))


def creep_of_steps(subject: TestSubject, units: Units, words: Words) -> tuple[str, Floats, Floats]:
    """The axis's label, what each step moved or relaxed from 30 s to its end, and its wall pressure in MPa."""
    steps = [step for step in loading_steps(subject) if step.last > step.first]
    pressure = np.array([step.curve.pressure[step.last] for step in steps])
    if relaxes(subject):
        relaxed = np.array([step.change(step.curve.pressure) for step in steps], dtype=float)
        return pressure_label("relaxation", units, words), -relaxed * units.per_mpa, pressure
    crept = np.array([step.change(step.curve.radius) for step in steps], dtype=float)
    return words("report", "axis.creep"), crept, pressure


def creep_figure(subject: TestSubject, words: Words) -> Figure | None:
    label, change, pressure = creep_of_steps(subject, MPA, words)
    if not len(change):
        return None
    plot = Plot(pressure_label("wall-pressure", MPA, words), label, height=175)
    plot.add(pressure, change, "disc-line")
    plot.y_limits = padded(min(float(change.min()), 0), max(float(change.max()), 1e-4))
    return Figure.of(plot, captioned(subject, "figure.creep", words))


def back_analysis_figures(subject: TestSubject, words: Words) -> Iterator[Figure]:
    methods = subject.values.back_analysis or {}
    if "undrained_strength_mpa" in (fit := methods.get("gibson_anderson", {})):
        pressure, radius = plastic_part(subject.found)
        strain = 1 - (strain_origin(subject.found) / radius) ** 2
        plot = Plot("ln(ΔV/V)", pressure_label("wall-pressure", MPA, words), height=175)
        plot.add(np.log(strain), pressure, "readings", words("report", "legend.readings"))
        ends = np.log(strain[[0, -1]])
        plot.add(
            ends,
            fit["infinite_expansion_mpa"] + fit["undrained_strength_mpa"] * ends,
            "dashed",
            words("report", "legend.fit"),
        )
        yield Figure.of(plot, captioned(subject, "method.gibson_anderson", words))
    if "shear_stress_mpa" in (fit := methods.get("palmer", {})):
        plot = Plot(words("report", "axis.shear-strain"), words("report", "axis.shear-stress"), height=175)
        plot.add([0, *fit["shear_strain_percent"]], [0, *fit["shear_stress_mpa"]], "disc-line")
        yield Figure.of(plot, captioned(subject, "method.palmer", words))
