"""G against depth for a whole submission, with a place for each test so that the page can make it a link."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pmtaudit.report.figures.plots import Plot, padded
from pmtaudit.results.result import TestResult

WIDTH, HEIGHT = 340, 230
LOG_BEYOND = 50  # the largest G over the smallest


@dataclass(frozen=True)
class Point:
    position: int
    test: TestResult
    x: float
    y: float
    reported_x: list[float]


@dataclass(frozen=True)
class DepthPlot:
    """The chosen test's point comes last, and so is drawn on top."""

    size: tuple[int, int]
    frame: tuple[float, float, float, float]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    points: list[Point]


def _reported(test: TestResult) -> list[float]:
    stated = (claim.reported for claim in test.claims if claim.kind == "initial-tangent")
    return [value for value in stated if isinstance(value, int | float) and value > 0]


def depth_plot(tests: Sequence[TestResult], chosen: int) -> DepthPlot | None:
    placed = [
        (position, test, shear, test.depth_m)
        for position, test in enumerate(tests)
        if (shear := test.values.shear_modulus_mpa) and shear > 0 and test.depth_m is not None
    ]
    if len(placed) < 2:
        return None
    moduli = [value for _, test, shear, _ in placed for value in (shear, *_reported(test))]
    # The template writes the labels. These only make room for them.
    plot = Plot("G", "m", width=WIDTH, height=HEIGHT, depth_down=True, log_x=max(moduli) > LOG_BEYOND * min(moduli))
    plot.x_limits = (min(moduli) / 1.4, max(moduli) * 1.4) if plot.log_x else padded(0, max(moduli), 0.08)
    plot.y_limits = padded(min(each[3] for each in placed), max(each[3] for each in placed), 0.08)
    x, y = plot.axes()
    points = []
    for position, test, shear, depth in sorted(placed, key=lambda each: each[0] == chosen):
        own, *reported = x.place(np.array([shear, *_reported(test)])).round(1).tolist()
        points.append(Point(position, test, own, round(float(y.place(np.array(depth))), 1), reported))
    return DepthPlot((WIDTH, HEIGHT), (x.start, y.start, x.end, y.end), x.labelled(), y.labelled(), points)
