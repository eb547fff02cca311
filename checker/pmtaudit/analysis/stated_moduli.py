"""Each reported modulus beside the part of the readings that it stands for."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import strain_origin
from pmtaudit.record.model import ReportedModulus
from pmtinterpret import NoResult
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import measure_loop

MOST_LATE_CYCLES = 20


@dataclass(frozen=True, slots=True)
class StatedModulus:
    """`number` is that of its loop, as stated or else by its place. `cycle` is that loop, if the readings have it."""

    modulus: ReportedModulus
    shear_mpa: float
    pointer: str
    number: int = 0
    cycle: Cycle | None = None

    @property
    def index(self) -> int:
        return int(self.pointer.rpartition("/")[2])

    @property
    def has_range(self) -> bool:
        return bool(self.modulus.pressure_range_mpa or self.modulus.strain_range_percent)

    @property
    def is_tangent(self) -> bool:
        return self.modulus.kind == "unload-reload-tangent"

    @property
    def value_pointer(self) -> str:
        return f"{self.pointer}/shear_modulus_mpa"


def _stated(subject: TestSubject, *, initial: bool) -> list[StatedModulus]:
    return [
        StatedModulus(modulus, modulus.shear_modulus_mpa, f"{subject.pointer}/reported/moduli/{index}")
        for index, modulus in enumerate(subject.test.reported.moduli)
        if modulus.shear_modulus_mpa is not None and (modulus.kind == "initial-tangent") == initial
    ]


def initial_moduli(subject: TestSubject) -> list[StatedModulus]:
    return _stated(subject, initial=True)


def stated_pressures(subject: TestSubject, modulus: ReportedModulus) -> tuple[float, float]:
    """The stated range of wall pressure, or the one that a stated range of strain covers on first loading."""
    if modulus.pressure_range_mpa:
        return min(modulus.pressure_range_mpa), max(modulus.pressure_range_mpa)
    if not modulus.strain_range_percent:
        raise Lacking("modulus.pressure_range_mpa")
    pressure, radius = subject.found.first_loading()
    radii = (subject.test.reported.r0_mm or strain_origin(subject.found)) * (
        1 + np.sort(modulus.strain_range_percent) / 100
    )
    low, high = np.interp(radii, np.maximum.accumulate(radius), pressure).tolist()
    return low, high


def loop_moduli(subject: TestSubject) -> list[StatedModulus]:
    """Secants and tangents are numbered and matched apart, and so are the moduli of each set of arms."""
    series: dict[tuple[bool, tuple[int, ...]], list[StatedModulus]] = {}
    for stated in _stated(subject, initial=False):
        alike = series.setdefault((stated.is_tangent, stated.modulus.arms), [])
        alike.append(replace(stated, number=stated.modulus.loop or len(alike) + 1))
    matched: list[StatedModulus] = []
    for (_, arms), alike in series.items():
        found = None
        with suppress(Lacking):
            found = subject.on_arms(arms).found
        cycles = _matching_cycles(found, alike) if found else [None] * len(alike)
        matched += [replace(stated, cycle=cycle) for stated, cycle in zip(alike, cycles, strict=True)]
    return sorted(matched, key=lambda stated: stated.index)


def _matching_cycles(found: Interpretation, stated: list[StatedModulus]) -> list[Cycle | None]:
    """By stated range, else by number. A contractor who left out a loop numbers the rest differently."""
    cycles = [*found.history.loops, *found.history.late_cycles[:MOST_LATE_CYCLES]]
    in_order = [each.number for each in stated] == list(range(1, len(stated) + 1))
    if in_order and len(cycles) > len(stated) and not any(each.modulus.pressure_range_mpa for each in stated):
        chosen = _best_in_order([each.shear_mpa for each in stated], list(_measured(found, cycles)))
        if chosen:
            return list(chosen)
    owners: dict[Cycle, int] = {}
    matched: list[Cycle | None] = []
    for each in stated:
        numbered = cycles[each.number - 1 : each.number]
        # One cycle is one loop, so a second number cannot have it too.
        free = [cycle for cycle in (*numbered, *cycles) if owners.get(cycle, each.number) == each.number]
        cycle = _by_range(found, each, free) if each.modulus.pressure_range_mpa else next(iter(numbered), None)
        matched.append(cycle)
        owners |= {cycle: each.number} if cycle else {}
    return matched


def _measured(found: Interpretation, cycles: list[Cycle]) -> Iterator[tuple[Cycle, float]]:
    known = {loop.cycle: loop for loop in found.loops}
    for cycle in cycles:
        with suppress(NoResult):
            loop = known.get(cycle) or measure_loop(found.basis, cycle, found.history.holds)
            yield cycle, loop.secant.shear_mpa.value


def _by_range(found: Interpretation, stated: StatedModulus, cycles: list[Cycle]) -> Cycle | None:
    """The first cycle that the range fits well, or else the nearest that most of it lies on."""
    low, high = sorted(stated.modulus.pressure_range_mpa or (0, 0))

    def misses(cycle: Cycle) -> tuple[float, float]:
        foot, top = found.curve.pressure[[cycle.foot, cycle.top]].tolist()
        overhang = max(foot - low, 0) + max(high - top, 0)
        return overhang, overhang if stated.is_tangent else abs(foot - low) + abs(top - high)

    on = [cycle for cycle in cycles if misses(cycle)[0] <= (high - low) / 2]
    well = (cycle for cycle in on[:1] if misses(cycle)[1] <= (high - low) / 4)
    return next(well, None) or min(on, key=lambda cycle: misses(cycle)[1], default=None)


def _best_in_order(reported: list[float], measured: list[tuple[Cycle, float]]) -> tuple[Cycle, ...]:
    """The choice of cycles, in their order, that is nearest to the reported values."""
    best: list[tuple[float, tuple[Cycle, ...]]] = [(0.0, ()), *[(math.inf, ())] * len(reported)]
    for cycle, shear in measured:
        for count in range(len(reported), 0, -1):
            cost = best[count - 1][0] + abs(math.log(max(reported[count - 1], 1e-9) / shear))
            if cost < best[count][0]:
                best[count] = cost, (*best[count - 1][1], cycle)
    return best[-1][1]
