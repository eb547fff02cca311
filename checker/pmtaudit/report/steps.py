"""The holds of a stepped test: their clocks, and what moved during each."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5 import procedure
from pmtinterpret.clause5.curve import Curve
from pmtinterpret.clause5.holds import Hold, stated_holds

CREEP_FROM_S = 30


@dataclass(frozen=True)
class Step:
    """Readings `first` to `last` of the test as it was read, counted from 0."""

    curve: Curve
    first: int
    last: int

    @property
    def clock(self) -> Floats | None:
        """Seconds since the step was reached."""
        rows = slice(self.first, self.last + 1)
        if self.curve.hold_s is not None:
            return self.curve.hold_s[rows]
        return None if self.curve.time_s is None else self.curve.time_s[rows] - self.curve.time_s[self.first]

    def change(self, series: Floats) -> float | None:
        """From the reading nearest 30 s, or without a clock from the first, to the end."""
        if self.last == self.first:
            return None
        clock = self.clock
        start = self.first + (0 if clock is None else int(np.abs(clock[:-1] - CREEP_FROM_S).argmin()))
        return float(series[self.last] - series[start])


def relaxes(subject: TestSubject) -> bool:
    """Under displacement control it is the pressure that changes in a hold."""
    return subject.test.loading.control == "displacement"


def loading_steps(subject: TestSubject) -> list[Step]:
    """Those of first loading, once the membrane bears on the wall."""
    interpreted = subject.recomputed.interpretation
    return _as_read(subject, procedure.loading_steps(interpreted)) if interpreted else []


def all_holds(subject: TestSubject) -> list[Step]:
    """Those of loops and unloading too. A continuous test has none."""
    interpreted, curve = subject.recomputed.interpretation, subject.recomputed.curve
    if curve is not None and curve.hold_s is not None:
        return [Step(curve, hold.first, hold.last) for hold in stated_holds(curve.hold_s)]
    return _as_read(subject, interpreted.history.holds) if interpreted and interpreted.history.steps else []


def _as_read(subject: TestSubject, holds: Sequence[Hold]) -> list[Step]:
    """Counted along all the readings, with those that were set aside."""
    rows, curve = subject.found.rows, subject.recomputed.curve
    assert curve is not None
    return [Step(curve, int(rows[hold.first]), int(rows[hold.last])) for hold in holds]
