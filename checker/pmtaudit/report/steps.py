"""The holds of a stepped test: their clocks, and what moved during each."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.curve import Curve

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
    found, curve = subject.recomputed.interpretation, subject.recomputed.curve
    if found is None or curve is None:
        return []
    on_curve = set(found.history.first_loading.tolist())
    return [
        Step(curve, int(found.rows[step.first]), int(found.rows[step.last]))
        for step in found.history.steps
        if step.last >= found.contact and step.last in on_curve
    ]


def all_holds(subject: TestSubject) -> list[Step]:
    """Those of loops and unloading too. A continuous test has none."""
    found, curve = subject.recomputed.interpretation, subject.recomputed.curve
    if curve is not None and curve.hold_s is not None:
        starts = np.flatnonzero(np.diff(curve.hold_s, prepend=np.inf) <= 0).tolist()
        return [Step(curve, first, after - 1) for first, after in pairwise([*starts, len(curve)])]
    if found is None or curve is None or not found.history.steps:
        return []
    holds: list[Step] = []
    for hold in sorted({*found.history.steps, *found.history.holds}, key=lambda hold: (hold.first, -hold.last)):
        if not holds or found.rows[hold.first] > holds[-1].last:
            holds.append(Step(curve, int(found.rows[hold.first]), int(found.rows[hold.last])))
    return holds
