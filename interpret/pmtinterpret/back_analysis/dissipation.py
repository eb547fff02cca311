"""The coefficient of consolidation from the decay of pore pressure during a hold (5.3 b)."""

import math
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.types import Estimate, Floats, NoResult

CELLS = 160
FAR_FIELD = 10.0  # plastic radii, at which the ground is taken as drained
EXCESS_RANGE = (0.2, 9.0)  # of su: rigidity indices from 1.2 to 8,000


@dataclass(frozen=True, slots=True)
class Consolidation:
    coefficient_m2_s: Estimate
    half_time_s: float
    excess_mpa: float


def consolidation(
    time_s: Floats, excess_mpa: Floats, radius_mm: float, undrained_strength_mpa: Estimate
) -> Consolidation:
    """c = T50·r²/t50, from the excess pore pressure at the wall, starting when the hold does.

    Assumes radial flow around a sealed cavity of fixed radius, and the excess of an undrained expansion.
    The interval follows from that of su, which sets how far the excess reaches.
    """
    if len(time_s) < 3 or excess_mpa[0] <= 0:
        raise NoResult("no-excess-pore-pressure")
    falling, half = np.minimum.accumulate(excess_mpa), float(excess_mpa[0]) / 2
    if falling[-1] > half:
        raise NoResult("decay-too-short")
    half_time = float(np.interp(-half, -falling, time_s)) - float(time_s[0])
    strength = undrained_strength_mpa
    ratios = [2 * half / max(su, 1e-9) for su in (strength.value, strength.high, strength.low)]
    if half_time <= 0 or not EXCESS_RANGE[0] <= ratios[0] <= EXCESS_RANGE[1]:
        raise NoResult("outside-method")
    factors = [half_time_factor(float(np.clip(ratio, *EXCESS_RANGE))) for ratio in ratios]
    return Consolidation(Estimate(*factors).scaled((radius_mm / 1000) ** 2 / half_time), half_time, 2 * half)


def half_time_factor(excess_over_strength: float) -> float:
    """T50 = c·t50/r² for a starting excess of 2·su·ln(R/r) inside the plastic radius R.

    Solves ∂u/∂T = e^(−2x)·∂²u/∂x² in x = ln(r/r_wall) by the eigenvectors of its finite-volume form.
    """
    plastic = excess_over_strength / 2
    # Cells grow outward, so that both a thin plastic ring and the far field are resolved.
    edges = (plastic + math.log(FAR_FIELD)) * np.linspace(0, 1, CELLS + 1) ** 2
    centres = (edges[1:] + edges[:-1]) / 2
    root_storage = np.sqrt(np.diff(np.exp(2 * edges)) / 2)
    conductance = 1 / np.diff(np.append(centres, edges[-1]))
    flow = np.diag(conductance + np.append(0, conductance[:-1]))
    flow -= np.diag(conductance[:-1], 1) + np.diag(conductance[:-1], -1)
    rates, modes = np.linalg.eigh(flow / np.outer(root_storage, root_storage))
    start = np.maximum(1 - centres / plastic, 0)
    at_wall = modes[0] / root_storage[0] * (modes.T @ (root_storage * start))
    factors = np.logspace(-4, 4, 400)
    decay = np.exp(-np.outer(factors, rates)) @ at_wall
    return float(np.exp(np.interp(-0.5, -decay, np.log(factors))))
