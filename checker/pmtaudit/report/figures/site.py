"""Figures of the calibrations, and of values against depth."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

from pmtaudit.analysis.recomputation import inflation_series
from pmtaudit.language.pages import shortened
from pmtaudit.language.words import Words
from pmtaudit.record.apparatus import Calibration
from pmtaudit.report.figures.curves import pressure_label
from pmtaudit.report.figures.plots import PAGE_WIDTH, Figure, Plot, padded
from pmtaudit.report.notation import EXTRAPOLATED, MPA, SYMBOLS, Units, Value
from pmtaudit.report.sheet import Sheet

MOST_HOLES_NAMED = 20


def calibration_figure(calibration: Calibration, by_volume: bool, words: Words) -> Figure | None:
    moved, pressure = (
        words("report", "axis.volume" if by_volume else "axis.reading-mm"),
        pressure_label("pressure", MPA, words),
    )
    if calibration.kind == "membrane":
        plot = Plot(moved, pressure, height=140)
        applied, read = inflation_series(calibration, by_volume)
        plot.add(read, applied, "disc-line")
        drawn = len(read)
    elif calibration.kind == "compliance":
        plot, drawn = Plot(pressure, moved, height=140), 0
        for pipe, style in zip(calibration.pipes, cycle(("disc-line", "ring-line", "square-line")), strict=False):
            applied, read = inflation_series(pipe, by_volume)
            plot.add(applied, read, style, words("report", "legend.pipe", diameter=f"{pipe.inner_diameter_mm or 0:g}"))
            drawn += len(read)
    else:
        return None
    caption = words("report", f"figure.{calibration.kind}")
    if calibration.at:
        caption += words("report", "in-brackets", text=f"{calibration.at:%Y-%m-%d}")
    return Figure.of(plot, caption) if drawn else None


@dataclass(frozen=True)
class _Point:
    value: Value
    depth_m: float
    hole: str


def depth_figure(sheets: Sequence[Sheet], units: Units, words: Words) -> Figure | None:
    """The whole site's results. The moduli are G, unless the tests state only E. Japanese reports lead with E."""
    placed = [(sheet, sheet.result.depth_m) for sheet in sheets if sheet.result.depth_m is not None]
    by_shear = words.language != "ja" and any(not row.is_stated_as_young for sheet in sheets for row in sheet.moduli)

    def moduli(loops: bool) -> list[_Point]:
        return [
            _Point(row.shear if by_shear else row.young, depth, sheet.result.borehole)
            for sheet, depth in placed
            for row in (sheet.loops if loops else filter(None, [sheet.initial]))
        ]

    def pressures(name: str) -> list[_Point]:
        return [_Point(sheet.plain[name], z, sheet.result.borehole) for sheet, z in placed if name in sheet.plain]

    modulus = words("report", "name.shear_modulus_mpa" if by_shear else "name.young-moduli")
    of_moduli = {
        ("disc", words("report", "depths.initial")): moduli(loops=False),
        ("ring", words("report", "depths.loops")): moduli(loops=True),
    }
    styles = (("square", "yield_pressure_mpa"), ("ring", "p0_mpa"), ("triangle", "limit_pressure_mpa"))
    of_pressures: dict[tuple[str, str], list[_Point]] = {
        (style, SYMBOLS[name]): pressures(name) for style, name in styles
    }
    panels = (
        (f"{modulus} {'G' if by_shear else 'E'} ({units.modulus})", of_moduli, 1.0),
        (pressure_label("pressure", units, words), of_pressures, units.per_mpa),
    )
    plots = [_depth_plot(label, series, scale, words) for label, series, scale in panels if any(series.values())]
    for plot in plots:
        plot.width, plot.y_limits = PAGE_WIDTH // len(plots), padded(0, max(depth for _, depth in placed), 0.08)
    return Figure.across(plots, words("report", "figure.depth")) if plots else None


def _depth_plot(label: str, series: dict[tuple[str, str], list[_Point]], scale: float, words: Words) -> Plot:
    plot = Plot(label, words("report", "axis.depth"), height=380, depth_down=True)
    every = [point for points in series.values() for point in points]
    values = [point.value.number * scale for point in every]
    plot.log_x = min(values) > 0 and max(values) > 25 * min(values)
    plot.x_limits = None if plot.log_x else padded(min(0, *values), max(values), 0.12)

    def add(points: list[_Point], style: str, legend: str | None = None) -> None:
        plot.add([point.value.number * scale for point in points], [point.depth_m for point in points], style, legend)

    by_hole: dict[str, list[_Point]] = {}
    for point in sorted(next(filter(None, series.values())), key=lambda point: point.depth_m):
        by_hole.setdefault(point.hole, []).append(point)
    for hole, points in by_hole.items():
        add(points, "faint")
        if 1 < len(by_hole) <= MOST_HOLES_NAMED:
            plot.callout(points[0].value.number * scale, points[0].depth_m, shortened(hole, 18))
    add([point for point in every if point.value.unchecked], "halo", words("report", "legend.unchecked"))
    for (style, legend), points in series.items():
        add(points, style, legend)
    add([point for point in every if point.value.uncorrected], "plus", words("report", "legend.uncorrected"))
    add([point for point in every if point.value.wrong], "cross", words("report", "legend.wrong"))
    for point in every:
        if point.value.extrapolated:
            plot.note(point.value.number * scale, point.depth_m, EXTRAPOLATED)
    return plot
