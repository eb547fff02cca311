"""A test's back-analysis (5.3), by each method whose assumptions do not plainly fail."""

from typing import Any

import numpy as np

from pmtaudit.analysis.estimates import attempted, flattened, strain_origin
from pmtaudit.record.model import Test
from pmtaudit.results.result import rounded
from pmtinterpret import NoResult, consolidation, drained_angles, shear_curve, undrained_strength
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.holds import find_holds
from pmtinterpret.clause5.interpretation import Interpretation

USUAL_CONSTANT_VOLUME_DEG = 35.0
LEAST_PLASTIC_GROWTH = 1.5  # strain at the end of loading over that at yield
LEAST_STRAIGHTNESS = 0.9  # r² of the plot that the method takes to be a straight line


def _require_straight(r_squared: float) -> None:
    if r_squared < LEAST_STRAIGHTNESS:
        raise NoResult("outside-method")


def plastic_part(found: Interpretation) -> tuple[Floats, Floats]:
    """Wall pressure and radius of first loading past yield. A curve that has barely bent shows no strength."""
    if found.yield_mpa is None:
        raise NoResult("no-plastic-part")
    pressure, radius = found.first_loading()
    past = pressure > found.yield_mpa.value + found.curve.water_pressure_mpa
    moved = radius[past] - strain_origin(found)
    if not past.any() or moved[-1] < LEAST_PLASTIC_GROWTH * moved[0]:
        raise NoResult("no-plastic-part")
    return pressure[past], radius[past]


def back_analysis(test: Test, found: Interpretation) -> dict[str, Any]:
    r0, water = strain_origin(found), found.curve.water_pressure_mpa
    constant_volume = test.constant_volume_friction_deg or USUAL_CONSTANT_VOLUME_DEG

    def undrained() -> dict[str, Any]:
        fit = undrained_strength(*plastic_part(found), r0)
        _require_straight(fit.r_squared)
        line = {"infinite_expansion_mpa": fit.infinite_expansion_mpa, "r_squared": fit.r_squared}
        return flattened({"undrained_strength_mpa": fit.strength_mpa, **line})

    def stress_strain() -> dict[str, Any]:
        plastic_part(found)  # in elastic rock the stress only rises, and its last value is no peak
        pressure, radius = found.first_loading()
        moved = radius > r0 + 10 * found.basis.noise_mm
        curve = shear_curve(pressure[moved], radius[moved], r0)
        return flattened({"peak_shear_stress_mpa": curve.peak_mpa}) | {
            "shear_strain_percent": [rounded(100 * strain) for strain in curve.shear_strain],
            "shear_stress_mpa": [rounded(stress) for stress in curve.shear_stress_mpa],
        }

    def drained() -> dict[str, Any]:
        pressure, radius = plastic_part(found)
        fit = drained_angles(pressure - water, radius, r0, constant_volume)
        _require_straight(fit.r_squared)
        angles = {"friction_angle_deg": fit.friction_deg, "dilation_angle_deg": fit.dilation_deg}
        return flattened({**angles, "constant_volume_friction_deg": constant_volume, "r_squared": fit.r_squared})

    def decay() -> dict[str, Any]:
        time, pore = found.curve.time_s, np.array(test.readings.pore_pressure_mpa)
        holds = [
            *found.history.holds,
            *find_holds(
                found.curve, "displacement", np.ones(len(found.curve) - 1), found.contact, found.history.final_foot
            ),
        ]
        if time is None or not len(pore) or not holds:
            raise NoResult("no-pore-pressure-hold")
        hold = max(holds, key=lambda hold: hold.seconds or 0)
        rows = np.arange(hold.first, hold.last + 1)
        rows = rows[pore[found.rows[rows]].argmax() :]
        strength = undrained_strength(*plastic_part(found), r0).strength_mpa
        fit = consolidation(time[rows], pore[found.rows[rows]] - water, float(found.curve.radius[rows[0]]), strength)
        return flattened(
            {"consolidation_m2_s": fit.coefficient_m2_s, "half_time_s": fit.half_time_s, "excess_mpa": fit.excess_mpa}
        )

    methods = {
        "gibson_anderson": undrained,
        "palmer": stress_strain,
        "hughes_wroth_windle": drained,
        "consolidation": decay,
    }
    return {name: attempted(method) for name, method in methods.items()}
