"""The known slips that can explain a reported value, each in either direction."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtinterpret import NoResult
from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.basics.types import MPA_PER_KGF_CM2, Indices

Slips = Iterable[tuple[str, float]]  # each cause with the factor by which it changes a value


def either_way(factors: dict[str, float]) -> list[tuple[str, float]]:
    return [(cause, factor**power) for cause, factor in factors.items() for power in (1, -1)]


UNIT_SLIPS = (
    *either_way({"unit-kgf": 1 / MPA_PER_KGF_CM2, "unit-kilo": 1000.0}),
    ("unit-kgf", 0.001 / MPA_PER_KGF_CM2),  # kgf/cm² in a field of kN/m², as old boring logs have
)


def modulus_slips(subject: TestSubject, rows: Indices | None = None) -> Iterator[tuple[str, float]]:
    """`rows` are the readings that the modulus comes from, which the corrections' effect depends on."""
    yield from UNIT_SLIPS
    yield from either_way({"diameter-for-radius": 2.0, "young-for-shear": 2 * (1 + poisson_ratio(subject.test))})
    if rows is None or subject.test.readings.corrected:
        return
    made = subject.corrections
    variants = [
        ("no-compliance", replace(made, scale=made.nominal)),
        ("no-compliance", replace(made, scale=replace(made.scale, give=0.0))),
        ("no-membrane", replace(made, membrane=None)),
    ]
    try:
        right, *slipped = (
            _stiffness(*(series[rows] for series in each.wall())) for each in (made, *(v for _, v in variants))
        )
    except NoResult:
        return
    for (cause, _), stiffness in zip(variants, slipped, strict=True):
        factor = stiffness / right
        twice = 2 - factor if cause == "no-membrane" else 1 / max(2 - 1 / factor, 1e-9)
        yield from ((cause, each) for each in (factor, twice) if each > 0)


def _stiffness(pressure: np.typing.NDArray[np.float64], radius: np.typing.NDArray[np.float64]) -> float:
    slope = fit_line(pressure, radius).slope
    if slope <= 0:
        raise NoResult("no-movement")
    return float(radius.mean()) / slope


def likeliest(reported: float, recomputed: float, undone: Iterable[tuple[str, float]]) -> list[tuple[str, float]]:
    """Each cause with the reported value put right, nearest first. A slip must close most of the gap to count."""

    def gap(value: float) -> float:
        return abs(math.log(value / recomputed)) if value * recomputed > 0 else math.inf

    return sorted(
        ((cause, value) for cause, value in undone if gap(value) < gap(reported) / 3), key=lambda slip: gap(slip[1])
    )
