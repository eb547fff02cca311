"""The parts of a test that a modulus can be taken on, and the usual constructions on each."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pmtinterpret.basics.fitting import window_slopes
from pmtinterpret.basics.types import Floats, Indices
from pmtinterpret.clause5.curve import Curve
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Basis
from pmtinterpret.places.evaluation import Place, Span

Mask = NDArray[np.bool_]

NOT_THE_GROUND = ("spike", "burst", "end-of-travel", "aborted-start")  # reasons for which readings were set aside
MOST_LATE_CYCLES = 20
CLEAR_OF_NOISE = 12  # standard errors in a stretch's slope; among many stretches, noise alone makes some stiff ones


@dataclass(frozen=True)
class Branches:
    """Positions are readings of the whole `curve`. `usable` leaves out those that were excluded or are no ground's.

    `first_loading`, the `cycles` and the `final_unloading` are the automatic reading's. `settled` leaves out all but
    the last reading of each hold.
    """

    curve: Curve
    usable: Mask
    settled: Mask
    first_loading: Indices
    cycles: tuple[Cycle, ...] = ()
    final_unloading: Cycle | None = None
    is_stepped: bool = False

    @classmethod
    def of(cls, curve: Curve, found: Interpretation | None, excluded: Iterable[int] = ()) -> "Branches":
        usable = np.ones(len(curve), dtype=bool)
        usable[list(excluded)] = False
        if found is None:
            rows = np.flatnonzero(usable)
            new_peak = np.diff(np.maximum.accumulate(curve.pressure[rows]), prepend=-np.inf) > 0
            return cls(curve, usable, usable, rows[new_peak])
        for part in found.set_aside:
            usable[part.first : part.last + 1] &= part.reason not in NOT_THE_GROUND
        history, settled = found.history, usable.copy()
        for hold in history.holds:
            settled[found.rows[hold.first] : found.rows[hold.last]] = False

        def renumbered(top: int, foot: int, end: int) -> Cycle:
            return Cycle(*found.rows[[top, foot, end]].tolist())

        cycles = (*history.loops, *history.late_cycles[:MOST_LATE_CYCLES])
        return cls(
            curve,
            usable,
            settled,
            found.rows[history.first_loading],
            tuple(renumbered(cycle.top, cycle.foot, cycle.end) for cycle in cycles),
            renumbered(history.final_top, history.final_foot, history.final_foot),
            bool(history.steps),
        )

    def between(self, first: int, last: int) -> Indices:
        return first + np.flatnonzero(self.usable[first : last + 1])

    def _branch(self, first: int, last: int) -> Indices:
        """Through the ends of any holds."""
        return np.array(sorted({first, *(first + np.flatnonzero(self.settled[first:last])).tolist(), last}))

    def unloading(self, cycle: Cycle) -> Indices:
        return self._branch(cycle.top, cycle.foot)

    def reloading(self, cycle: Cycle) -> Indices:
        return self._branch(cycle.foot, cycle.end)

    def pressures_of(self, rows: Indices) -> Span:
        return float(self.curve.pressure[rows].min()), float(self.curve.pressure[rows].max())

    def swing_of(self, cycle: Cycle) -> Span:
        return float(self.curve.pressure[cycle.foot]), float(self.curve.pressure[cycle.top])

    def along(self, rows: Indices) -> tuple[Floats, Floats]:
        """Rising pressure and its radius, on a branch in either direction."""
        rows = rows if self.curve.pressure[rows[0]] <= self.curve.pressure[rows[-1]] else rows[::-1]
        return np.maximum.accumulate(self.curve.pressure[rows]), self.curve.radius[rows]

    def below_earlier_peak(self, rows: Indices) -> Floats:
        """In MPa, for each of these readings. It is 0 on first loading."""
        peaks = np.maximum.accumulate(np.where(self.usable, self.curve.pressure, -np.inf))
        below: Floats = peaks[rows] - self.curve.pressure[rows]
        return below

    def on_first_loading(self, rows: Indices, ends: Span | None, *, without_creep: bool = False) -> list[Place]:
        """The chord and the line and, if asked for and a loop interrupts them, the line that leaves out its creep."""
        low, high = ends or self.pressures_of(rows)
        feet = tuple(cycle.foot for cycle in self.cycles if low < self.curve.pressure[cycle.top] < high)
        with_offsets = [Place(rows, "line-with-offsets", ends, feet)] if feet and without_creep else []
        return [Place(rows, "chord", ends), Place(rows, "line", ends), *with_offsets]

    def across_loop(self, rows: Indices, foot: int) -> list[Place]:
        """The line through a whole loop, the chord from its top to its foot, and the chord that closes it.

        Soft ground goes on closing after the pressure has turned, so that last chord starts where it is narrowest.
        """
        reloading = rows[rows >= foot]
        closing = reloading[int(self.curve.radius[reloading].argmin()) :]
        return [Place(rows, "line"), Place(rows[rows <= foot], "chord"), Place(closing, "chord")]

    def stretch_nearest(self, shear_mpa: float, basis: Basis, from_mpa: float, shortest: float) -> Place | None:
        """Of the stretches of first loading above a pressure, the one whose modulus is nearest to that.

        They are the `shortest` share of the loading above it, and twice and four times that.
        """
        pressure, radius = self.along(self.first_loading)
        above = slice(max(int(np.searchsorted(pressure, from_mpa)) - 1, 0), None)
        rows, pressure, radius = self.first_loading[above], pressure[above], radius[above]
        nearest: list[tuple[float, int, int]] = []
        for share in (shortest, 2 * shortest, 4 * shortest):
            ends, slopes, spread = window_slopes(pressure, radius, share * float(np.ptp(pressure)), 3)
            (starts,) = (slopes > CLEAR_OF_NOISE * basis.noise_mm / np.sqrt(spread)).nonzero()
            if len(starts):
                middle = (radius[starts] + radius[ends[starts]]) / 2
                gaps = np.abs((basis.r0_mm or middle) / (2 * slopes[starts]) - shear_mpa)
                nearest.append((float(gaps.min()), int(starts[gaps.argmin()]), int(ends[starts[gaps.argmin()]])))
        if not nearest:
            return None
        _, first, last = min(nearest)
        return Place(rows[first : last + 1], "line")
