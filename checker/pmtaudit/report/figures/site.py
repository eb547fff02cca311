"""Figures of the calibrations, and of each borehole's values against depth."""

from collections.abc import Iterator
from itertools import cycle

from pmtaudit.analysis.recomputation import inflation_series
from pmtaudit.language.words import Words
from pmtaudit.record.apparatus import Calibration
from pmtaudit.report.figures.plots import Figure, Plot, padded
from pmtaudit.results.result import TestResult

Series = dict[tuple[str, str], list[tuple[float | None, float]]]  # values at depths, by style and label


def calibration_figure(calibration: Calibration, by_volume: bool, words: Words) -> Figure | None:
    moved, pressure = (
        words("report", "axis.volume" if by_volume else "axis.reading-mm"),
        words("report", "axis.pressure"),
    )
    if calibration.kind == "membrane":
        plot = Plot(moved, pressure, height=175)
        applied, read = inflation_series(calibration, by_volume)
        plot.add(read, applied, "disc-line")
        drawn = len(read)
    elif calibration.kind == "compliance":
        plot, drawn = Plot(pressure, moved, height=175), 0
        for pipe, style in zip(calibration.pipes, cycle(("disc-line", "ring-line", "square-line")), strict=False):
            applied, read = inflation_series(pipe, by_volume)
            plot.add(applied, read, style, words("report", "legend.pipe", diameter=f"{pipe.inner_diameter_mm or 0:g}"))
            drawn += len(read)
    else:
        unit = "MPa" if calibration.kind == "pressure-gauge" else "cm³" if by_volume else "mm"
        plot = Plot(
            f"{words.field('calibration.applied')} ({unit})", words("report", "axis.gauge-error", unit=unit), height=175
        )
        errors = [shown - applied for applied, shown in zip(calibration.applied, calibration.shown, strict=False)]
        plot.add(calibration.applied[: len(errors)], errors, "disc-line")
        drawn = len(errors)
        reach = max(
            [abs(error) * 1.2 for error in errors] + [0.002 * max(map(abs, calibration.applied), default=0), 1e-6]
        )
        plot.y_limits = (-reach, reach)
    return Figure.of(plot, words.choice(calibration.kind)) if drawn else None


def profile_figures(borehole: str, tests: list[TestResult], words: Words) -> Iterator[Figure]:
    placed = [(test.depth_m, test.values) for test in tests if test.depth_m is not None]
    moduli: Series = {
        ("disc", words("report", "legend.initial")): [(v.shear_modulus_mpa, z) for z, v in placed],
        ("ring", words("report", "legend.loops")): [(loop.shear_modulus_mpa, z) for z, v in placed for loop in v.loops],
    }
    pressures: Series = {
        ("ring", "p0"): [(v.p0_mpa, z) for z, v in placed],
        ("square", words("report", "legend.yield")): [(v.yield_pressure_mpa, z) for z, v in placed],
        ("triangle", words("report", "legend.limit")): [(v.limit_pressure_mpa, z) for z, v in placed],
    }
    for key, series in (("shear-modulus", moduli), ("pressure", pressures)):
        values = [value for points in series.values() for value, _ in points if value is not None]
        if not values:
            continue
        plot = Plot(words("report", f"axis.{key}"), words("report", "axis.depth"), height=200, depth_down=True)
        plot.y_limits = padded(0, max(depth for depth, _ in placed), 0.1)
        plot.log_x = min(values) > 0 and max(values) > 50 * min(values)
        plot.x_limits = None if plot.log_x else padded(min(0, *values), max(values), 0.1)
        for (style, label), points in series.items():
            known = [(value, depth) for value, depth in points if value is not None]
            plot.add([value for value, _ in known], [depth for _, depth in known], style, label)
        yield Figure.of(plot, words("report", f"figure.profile-{key}", name=borehole))
