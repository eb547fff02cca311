"""A test's corrected readings."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from pmtinterpret.basics.types import Floats, Indices

Control = Literal["pressure", "displacement"]
Pattern = Literal["stepped", "continuous"]


@dataclass(frozen=True, slots=True)
class Curve:
    """Wall pressure (MPa) against wall radius (mm), in the order read.

    `hold_s` is the time since each step was reached, where a data sheet gives it. `gauge_pressure` and
    `gauge_reading` are the uncorrected series, which are the ones that the operator holds constant.
    The last three fields are the uncertainty of the apparatus, as standard errors but for the resolution.
    """

    pressure: Floats
    radius: Floats
    time_s: Floats | None = None
    hold_s: Floats | None = None
    gauge_pressure: Floats | None = None
    gauge_reading: Floats | None = None
    water_pressure_mpa: float = 0.0
    resolution_mm: float = 0.0
    give_error_mm_per_mpa: float = 0.0
    relative_scale_error: float = 0.0

    def __len__(self) -> int:
        return len(self.pressure)

    @property
    def clock(self) -> Floats:
        """Seconds or, where the log has none, the count of readings."""
        return np.arange(len(self), dtype=float) if self.time_s is None else self.time_s

    @property
    def reading_digit(self) -> float:
        """The resolution in the unit of the displacement gauge, which may be a volume."""
        travel = max(float(np.ptp(self.radius)), 1e-9)
        return self.resolution_mm * float(np.ptp(self.as_read("displacement"))) / travel

    def as_read(self, quantity: Control) -> Floats:
        """What the gauge showed, or the wall's value where that is all there is."""
        if quantity == "pressure":
            return self.pressure if self.gauge_pressure is None else self.gauge_pressure
        return self.radius if self.gauge_reading is None else self.gauge_reading

    def select(self, rows: Indices) -> "Curve":
        return self._mapped(lambda series: series[rows])

    def averaged(self, starts: Indices) -> "Curve":
        """One mean reading for each block that begins at one of `starts`."""
        sizes = np.diff(starts, append=len(self))
        return self._mapped(lambda series: np.add.reduceat(series, starts) / sizes)

    def _mapped(self, change: Callable[[Floats], Floats]) -> "Curve":
        names = ("pressure", "radius", "time_s", "hold_s", "gauge_pressure", "gauge_reading")
        changed: dict[str, Any] = {name: change(old) for name in names if (old := getattr(self, name)) is not None}
        return replace(self, **changed)


@dataclass(frozen=True, slots=True)
class SetAside:
    """Readings `first` to `last`, counted from 0 and inclusive, that no value rests on."""

    reason: str
    first: int
    last: int
