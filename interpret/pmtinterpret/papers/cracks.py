"""Rock-mass strength from core strength and wave velocities, after Nakai and Kitani."""

import math
from dataclasses import dataclass

from pmtinterpret.basics.types import NoResult

# (Cr, Kc, Kφ): the only points of the reduction chart that the paper's Table 2 shows.
CHART_POINTS = ((0.10, 0.59, 0.75), (0.53, 0.17, 0.64), (0.62, 0.11, 0.63))
CHART_ROUNDING = 0.005
VELOCITIES_M_S = (100.0, 9000.0)  # from loose soil to the fastest rock
STRONGEST_MPA = 600.0  # in compression
BRITTLEST = 100.0  # compressive over tensile strength; rock has 5 to 30
# Representative c in kN/m² and φ in degrees, from its Table 3. Granite D is given as 30 to 35°.
_CLASS_VALUES = {
    "granite": {"B": (1500, 45), "CH": (1000, 40), "CM": (500, 40), "CL": (100, 37), "D": (0, 30)},
    "slate": {"B": (2500, 45), "CH": (2000, 40), "CM": (1250, 40), "CL": (500, 35), "D": (0, 25)},
}


@dataclass(frozen=True, slots=True)
class Strength:
    cohesion_mpa: float
    friction_angle_deg: float


def intact_strength(compressive_mpa: float, tensile_mpa: float) -> Strength:
    """c0 = ½√(qu·σt) and sin φ0 = (qu − σt)/(qu + σt) (equations 1 and 2), for 0 < σt < qu."""
    if not 0 < tensile_mpa < compressive_mpa:
        raise NoResult("tensile-too-high")
    if compressive_mpa > min(STRONGEST_MPA, BRITTLEST * tensile_mpa):
        raise NoResult("outside-method")
    sine = (compressive_mpa - tensile_mpa) / (compressive_mpa + tensile_mpa)
    return Strength(math.sqrt(compressive_mpa * tensile_mpa) / 2, math.degrees(math.asin(sine)))


def crack_coefficient(field_velocity_m_s: float, core_velocity_m_s: float) -> float:
    """Cr = 1 − (Vp/Vp0)² (equation 3), for Vp ≤ Vp0, both of 100 to 9,000 m/s."""
    if not all(VELOCITIES_M_S[0] <= each <= VELOCITIES_M_S[1] for each in (field_velocity_m_s, core_velocity_m_s)):
        raise NoResult("velocity-unit")
    if not 0 < field_velocity_m_s <= core_velocity_m_s:
        raise NoResult("field-faster-than-core")
    return 1 - (field_velocity_m_s / core_velocity_m_s) ** 2


def crack_reduction(intact: Strength, kc: float, kphi: float) -> Strength:
    """c = Kc·c0 and φ = Kφ·φ0 (equations 4 and 5), for factors up to 1. The paper misprints c0 as Cr."""
    if not (0 < kc <= 1 and 0 < kphi <= 1):
        raise NoResult("factor-above-one")
    return Strength(kc * intact.cohesion_mpa, kphi * intact.friction_angle_deg)


def reduction_bounds(coefficient: float) -> tuple[tuple[float, float], tuple[float, float]]:
    """The least and the most that Kc, and Kφ, can be at this Cr, given only that both fall as it rises."""
    milder = [(0.0, 1.0, 1.0), *(point for point in CHART_POINTS if point[0] <= coefficient + CHART_ROUNDING)][-1]
    worse = next((point for point in CHART_POINTS if point[0] >= coefficient - CHART_ROUNDING), (1.0, 0.0, 0.0))
    return (worse[1], milder[1]), (worse[2], milder[2])


def strength_from_n_value(n_value: float) -> Strength:
    """c = 15.2·N^0.327 kN/m² and φ = 5.10·log10 N + 29.3 (equations 6 and 7).

    For sandstone, conglomerate and plutonic rock, with N from 1 to 1,500.
    """
    if not 1 <= n_value <= 1500:
        raise NoResult("outside-method")
    return Strength(15.2 * math.pow(n_value, 0.327) / 1000, 5.10 * math.log10(n_value) + 29.3)


def strength_of_class(rock_class: str, rock: str = "granite") -> Strength:
    """The reference values of class B, CH, CM, CL or D, in granite or slate."""
    cohesion, angle = _CLASS_VALUES[rock][rock_class]
    return Strength(cohesion / 1000, float(angle))
