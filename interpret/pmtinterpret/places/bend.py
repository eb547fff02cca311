"""What the curve does at a yield pressure that someone else picked."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.types import NoResult
from pmtinterpret.clause5.interpretation import Interpretation


@dataclass(frozen=True, slots=True)
class Bend:
    """The ratios are of dr/dp to that of the straight part: at the pick, and over the last part of loading.

    `departure` is dr/dp above the pick over that below it, each across the pressure from p0 to the pick.
    `up_straight_part` is how far up the straight part the pick lies, and `loaded_beyond` the share of loading above it.
    """

    ratio_here: float
    ratio_at_end: float
    departure: float
    up_straight_part: float
    loaded_beyond: float


def bend_at(found: Interpretation, wall_mpa: float) -> Bend:
    if (fit := found._fit) is None or found.initial is None or found.p0_mpa is None:
        raise NoResult("short-loading")
    (low, high), share = found.initial.pressure_range_mpa, (wall_mpa - fit.low) / (fit.high - fit.low)
    softness = float(np.interp(share, np.linspace(0, 1, len(fit.softness)), fit.softness))
    pressures = [found.p0_mpa.value, wall_mpa, 2 * wall_mpa - found.p0_mpa.value]
    below, above = np.diff(np.interp(pressures, *found.first_loading())).tolist()
    departure = above / below if below > 0 else 0.0
    return Bend(
        math.exp(softness), math.exp(fit.softness_at_end()), departure, (wall_mpa - low) / (high - low), 1 - share
    )
