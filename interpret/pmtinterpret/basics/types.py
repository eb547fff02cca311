"""The types that every method shares."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

GRAVITY = 9.80665  # m/s²
MPA_PER_KGF_CM2 = 0.0980665
MPA_PER_METRE_OF_WATER = GRAVITY / 1000
STEEL_MPA = 205_000.0  # Young's modulus; no rock is stiffer
COVERAGE = 2.0  # standard errors on each side of a 95% interval


class NoResult(ValueError):
    """The input gives no answer. `reason` is a short code, such as `too-few-points`."""

    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


@dataclass(frozen=True, slots=True)
class Estimate:
    """A value with an interval meant to hold the truth 95 times in 100."""

    value: float
    low: float
    high: float

    @classmethod
    def around(cls, value: float, standard_error: float) -> "Estimate":
        return cls(value, value - COVERAGE * standard_error, value + COVERAGE * standard_error)

    def shifted(self, by: float) -> "Estimate":
        return Estimate(self.value + by, self.low + by, self.high + by)

    def scaled(self, by: float) -> "Estimate":
        return Estimate(self.value * by, self.low * by, self.high * by)
