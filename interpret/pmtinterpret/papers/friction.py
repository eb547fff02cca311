"""The self-boring in-situ friction test, after Xu, Maeda, Ochiai, Yasufuku and Sakate."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.fitting import fit_line, student_factor
from pmtinterpret.basics.noise import curve_noise
from pmtinterpret.basics.types import STEEL_MPA, Estimate, NoResult
from pmtinterpret.clause5.picks import pick
from pmtinterpret.clause5.smooth_fit import Loading

SIZE_EXPONENT = -0.9
TIPPED = 0.08  # of the highest peak: a line that falls, or starts below zero, by less is taken as level or at zero
STEEPEST_DEG = 65.0
STRONGEST_MPA = 20.0  # of cohesion: no ground that a probe can bore itself into has more
HIGHEST_K0 = 10.0
ETA_RANGES = {"shirasu": (0.6, 1.0), "silt": (0.4, 1.6)}


@dataclass(frozen=True, slots=True)
class InterfaceStrength:
    """`effective` says whether pore pressure was taken off. Two stages give no interval but the value itself."""

    cohesion_mpa: Estimate
    friction_angle_deg: Estimate
    effective: bool
    r_squared: float


@dataclass(frozen=True, slots=True)
class StageStiffness:
    """`start_mpa` is where the straight part begins: p0, in the first stage. None if the curve shows no such corner."""

    young_modulus_mpa: float
    start_mpa: float | None


def friction_strength(
    normal_stresses_mpa: Sequence[float],
    peak_shears_mpa: Sequence[float],
    pore_pressures_mpa: Sequence[float] | None = None,
) -> InterfaceStrength:
    """c and δ of the line qH = c + qV·tan δ through each stage's peak (the paper's equation 3)."""
    normal = np.array(normal_stresses_mpa, dtype=float) - np.array(pore_pressures_mpa or 0.0)
    peaks = np.array(peak_shears_mpa, dtype=float)
    if len(normal) and (normal.min() < 0 or peaks.min() <= 0):
        raise NoResult("negative-stress")
    line = fit_line(normal, peaks)
    factor = student_factor(line.count - 2) if line.count > 2 else 0.0
    # Undrained clay gives a level line and sand one through the origin, which noise may tip slightly either way.
    if line.slope * np.ptp(normal) < -TIPPED * peaks.max():
        raise NoResult("strength-falls")
    if line.intercept < -TIPPED * peaks.max():
        raise NoResult("negative-cohesion")
    angles = [math.degrees(math.atan(max(line.slope + side * factor * line.slope_error, 0))) for side in (0, -1, 1)]
    if angles[0] > STEEPEST_DEG or line.intercept > STRONGEST_MPA:
        raise NoResult("outside-method")
    cohesions = [max(line.intercept + side * factor * line.error_at(0), 0.0) for side in (0, -1, 1)]
    return InterfaceStrength(Estimate(*cohesions), Estimate(*angles), pore_pressures_mpa is not None, line.r_squared)


def shear_reaction(
    displacements_mm: Sequence[float], shear_stresses_mpa: Sequence[float], diameter_mm: float, ratio: float = 0.02
) -> float:
    """Cs = qH/δH in MPa/m at δH = ratio·D (equation 5). Displacements count from the stage's first reading."""
    moved, wanted = np.maximum.accumulate(np.array(displacements_mm, dtype=float)), ratio * diameter_mm
    shears = np.array(shear_stresses_mpa, dtype=float)
    if len(moved) and moved[0] > 0 and shears[0] > 0.1 * shears.max():  # the zero reading was left out
        moved, shears = np.append(0, moved), np.append(0, shears)
    if len(moved) < 2 or moved[-1] - moved[0] < wanted:
        raise NoResult("range-off-curve")
    if (shear := float(np.interp(wanted, moved - moved[0], shears))) <= 0:
        raise NoResult("negative-stress")
    return shear / (wanted / 1000)


def elastic_shear_reaction(shear_modulus_mpa: float, diameter_mm: float, influence_ratio: float = 15.0) -> float:
    """Cs = G/(r0·ln λ) in MPa/m (equations 5 and 6). λ > 1 is the radius of no movement over r0."""
    if influence_ratio <= 1:
        raise NoResult("impossible-geometry")
    return shear_modulus_mpa / (diameter_mm / 2000 * math.log(influence_ratio))


def pile_shear_reaction(
    probe_reaction_mpa_per_m: float, probe_diameter_mm: float, pile_diameter_mm: float, eta: float
) -> float:
    """Csp = η·Csi·(Dp/Di)^−0.9 in MPa/m (equations 9-1 and 9-2), fitted to piles of 0.8 to 1.2 m."""
    if not probe_diameter_mm <= pile_diameter_mm <= 100 * probe_diameter_mm:
        raise NoResult("impossible-geometry")
    return eta * probe_reaction_mpa_per_m * math.pow(pile_diameter_mm / probe_diameter_mm, SIZE_EXPONENT)


def stage_stiffness(
    pressures_mpa: Sequence[float], volumes_cm3: Sequence[float], cell_volume_cm3: float, poisson_ratio: float = 0.3
) -> StageStiffness:
    """E = 2(1 + ν)(v0 + vm)·dq/dv on the straight part of a stage's inflation (equation 8)."""
    pressure, volume = np.array(pressures_mpa, dtype=float), np.array(volumes_cm3, dtype=float)
    rising = np.diff(np.maximum.accumulate(pressure), prepend=-np.inf) > 0
    pressure, volume = pressure[rising], volume[rising]
    start, volume = None, cell_volume_cm3 + volume
    if len(pressure) >= 5:
        noise = max(curve_noise(pressure, volume), 1e-4 * float(np.ptp(volume)), 1e-9)
        moving = slice(min(int(np.flatnonzero(volume <= volume[0] + 3 * noise)[-1]), len(volume) - 3), None)
        picks = pick(Loading(pressure[moving], volume[moving], np.zeros(len(volume[moving]), dtype=np.intp), noise))
        line, ends = picks.line, picks.straight
        start = picks.p0.value if picks.p0.value > pressure[0] else None
    else:
        line, ends = fit_line(pressure, volume), (pressure[0], pressure[-1])
    middle = line.at(sum(ends) / 2)
    if line.slope <= 1e-9 or middle <= 0:
        raise NoResult("no-movement")
    young = float(2 * (1 + poisson_ratio) * middle / line.slope)
    if young > STEEL_MPA:
        raise NoResult("stiffer-than-steel")
    return StageStiffness(young, start)


def earth_pressure_coefficient(p0_mpa: float, water_pressure_mpa: float, vertical_effective_stress_mpa: float) -> float:
    """K0 = (p0 − u)/σ′v, from 0 to 10."""
    k0 = (p0_mpa - water_pressure_mpa) / vertical_effective_stress_mpa
    if not 0 <= k0 <= HIGHEST_K0:
        raise NoResult("negative-stress" if k0 < 0 else "outside-method")
    return k0


def design_modulus(young_modulus_mpa: float, factor: float = 1.0) -> float:
    """E0 = α·E in MPa. The paper's Table 3 has α = 1 for this test, and 4 for compression tests."""
    return factor * young_modulus_mpa
