"""The scatter of readings, apart from the shape that they follow."""

import math

import numpy as np

from pmtinterpret.basics.types import Floats

QUARTILE_TO_SIGMA = 3.1384  # from the lower quartile of a normal variable's size
TRIMMED_TO_SIGMA = 1.647  # from the root mean square of its smaller three quarters
BEYOND_NOISE = 6.0  # standard errors that noise does not span, even among thousands of readings


def series_noise(values: Floats) -> float:
    """Scatter of a series that is smooth in places. The lower quartile passes over its steps and corners."""
    if len(values) < 5:
        return 0.0
    steps = values[1:] - values[:-1]
    bends, steps = np.sort(np.abs(steps[1:] - steps[:-1])), np.sort(np.abs(steps))
    # Where each hold has two readings, every bend is a corner, and only the differences show the noise.
    return QUARTILE_TO_SIGMA * min(
        float(bends[len(bends) // 4]) / math.sqrt(6), float(steps[len(steps) // 4]) / math.sqrt(2)
    )


def curve_noise(x: Floats, y: Floats) -> float:
    """Scatter of y about a smooth curve, for strictly rising x.

    It is what a parabola leaves unexplained in each four points running, so that a bend adds nothing.
    Only the flatter half of the curve counts, which leaves out its corners.
    """
    if len(x) < 4:
        return 0.0
    xs, ys = (np.array([series[:-3], series[1:-2], series[2:-1], series[3:]]) for series in (x, y))
    run = xs[3] - xs[0]
    apart = (xs[:, None] - xs[None, :]) / run + np.eye(4)[:, :, None]
    weights = 1 / apart.prod(axis=1)  # of the third divided difference, which is zero on any parabola
    misfit = (weights * (ys - ys[0])).sum(axis=0) / np.sqrt((weights**2).sum(axis=0))
    flattest_first = np.argsort((ys[3] - ys[0]) / run)
    return _trimmed_sigma(misfit[flattest_first[: max(len(misfit) // 2, 3)]])


def repeat_noise(changes: Floats) -> float:
    """Scatter of one reading, from the change between two in each of a row of like holds.

    The creep in a hold lies between that in the holds on either side, so the rest is the noise of six readings.
    """
    return _trimmed_sigma(np.diff(changes, 2)) / math.sqrt(12)


def _trimmed_sigma(misfits: Floats) -> float:
    """From the smaller three quarters. A median would jump from one last digit to the next."""
    smaller = np.sort(np.abs(misfits))[: max(3 * len(misfits) // 4, 1)]
    return TRIMMED_TO_SIGMA * math.sqrt(smaller @ smaller / len(smaller))
