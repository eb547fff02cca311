"""A test's recomputation as the values of the result."""

from collections.abc import Callable
from typing import Any

import numpy as np

from pmtaudit.analysis.recomputation import Recomputation, cell_volume
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Test
from pmtaudit.results.result import LoopValues, SetAside, Span, Values, rounded
from pmtinterpret import (
    Estimate,
    NoResult,
    arm_anisotropy,
    consolidation,
    drained_angles,
    shear_curve,
    undrained_strength,
)
from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.holds import find_holds
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Loop, Modulus
from pmtinterpret.papers.anisotropy import PrincipalModuli

USUAL_POISSON_RATIO = 0.3  # also the one in Ménard's modulus (5.2(1) d)
USUAL_CONSTANT_VOLUME_DEG = 35.0
MAIN_VALUES = ("p0_mpa", "r0_mm", "shear_modulus_mpa", "young_modulus_mpa", "yield_pressure_mpa", "limit_pressure_mpa")
_REASON_KEYS = {"yield_pressure_mpa": "yield", "limit_pressure_mpa": "limit"}


def poisson_ratio(test: Test) -> float:
    return USUAL_POISSON_RATIO if test.reported.poisson_ratio is None else test.reported.poisson_ratio


def span(low: float, high: float) -> Span:
    return rounded(low), rounded(high)


def flattened(estimates: dict[str, Estimate | float | None]) -> dict[str, Any]:
    """Each value under its name, and those that have one under `intervals` too."""
    values = {name: e and rounded(e.value if isinstance(e, Estimate) else e) for name, e in estimates.items()}
    return values | {
        "intervals": {name: span(e.low, e.high) for name, e in estimates.items() if isinstance(e, Estimate)}
    }


def principal_values(moduli: PrincipalModuli) -> dict[str, Any]:
    named = {"e1_mpa": moduli.e1_mpa, "e2_mpa": moduli.e2_mpa, "stiff_axis_deg": moduli.stiff_axis_deg}
    ratio = moduli.e1_mpa.value / moduli.e2_mpa.value
    return flattened({**named, "modulus_ratio": ratio, "misfit_percent": round(100 * moduli.misfit, 4)})


def strain_origin(found: Interpretation) -> float:
    return found.r0_mm.value if found.r0_mm else float(found.curve.radius[found.contact])


def values_of(test: Test, probe: Probe | None, recomputed: Recomputation, water_pressure: float | None) -> Values:
    found, corrections = recomputed.interpretation, recomputed.corrections
    if found is None or corrections is None:
        lacking = "no-readings" if "test.readings" in recomputed.lacking else "no-probe-size"
        return Values(reasons=dict.fromkeys(MAIN_VALUES, recomputed.reason or lacking))
    ratio, shear = poisson_ratio(test), found.initial.shear_mpa if found.initial else None
    estimates: dict[str, Estimate | float | None] = {
        "p0_mpa": found.p0_mpa,
        "r0_mm": found.r0_mm,
        "shear_modulus_mpa": shear,
        "young_modulus_mpa": shear and shear.scaled(2 * (1 + ratio)),
        "yield_pressure_mpa": found.yield_mpa,
        "limit_pressure_mpa": found.limit.effective_mpa if found.limit else None,
    }
    if shear and not (probe and probe.type == "self-boring"):
        estimates["menard_modulus_mpa"] = shear.scaled(2 * (1 + USUAL_POISSON_RATIO))
    if corrections.by_volume and found.r0_mm:
        ends = (found.r0_mm.value, found.r0_mm.low, found.r0_mm.high)
        estimates["v0_cm3"] = Estimate(*(cell_volume(probe) * r**2 / corrections.nominal.offset for r in ends))
    general = found.reasons.get("initial", "")
    return Values(
        **flattened(estimates),
        loops=tuple(_loop_values(found, loop) for loop in found.loops),
        pressure_range_mpa=span(*found.initial.pressure_range_mpa) if found.initial else None,
        strain_range_percent=strain_range(found, found.initial) if found.initial else None,
        poisson_ratio=ratio,
        water_pressure_mpa=water_pressure and rounded(water_pressure),
        p0_clear=found.p0_clear,
        limit_extrapolated=bool(found.limit and found.limit.extrapolated),
        reasons={
            name: found.reasons.get(_REASON_KEYS.get(name, ""), general) for name in MAIN_VALUES if not estimates[name]
        },
        set_aside=tuple(SetAside(part.reason, part.first + 1, part.last + 1) for part in found.set_aside),
        stuck_arms=tuple(arm + 1 for arm in corrections.stuck_arms),
        corrections_missing=corrections.missing,
        anisotropy=_anisotropy(test, probe, recomputed),
        back_analysis=_back_analysis(test, found) if test.approach == "property" else None,
    )


def strain_range(found: Interpretation, modulus: Modulus) -> Span:
    return span(*(100 * (radius / strain_origin(found) - 1) for radius in modulus.radius_range_mm))


def _loop_values(found: Interpretation, loop: Loop) -> LoopValues:
    number = found.history.loops.index(loop.cycle) + 1

    def described(modulus: Modulus) -> tuple[float, Span, Span, Span]:
        shear = modulus.shear_mpa
        return (
            rounded(shear.value),
            span(shear.low, shear.high),
            span(*modulus.pressure_range_mpa),
            strain_range(found, modulus),
        )

    tangent = described(loop.tangent) if loop.tangent else ()
    return LoopValues(
        number, "unload-reload-secant" if loop.large else "unload-reload", *described(loop.secant), *tangent
    )


def direction_gives(test: Test, probe: Probe | None, recomputed: Recomputation) -> dict[float, float]:
    """The wall's give in mm/MPa over the modulus range, by arm angle, or by arm number where angles are not known.

    Opposite arms are averaged, which cancels a sideways shift of the probe.
    """
    found, corrections = recomputed.interpretation, recomputed.corrections
    if found is None or found.initial is None or corrections is None or corrections.by_volume:
        return {}
    (pressure, _), (low, high) = found.first_loading(), found.initial.pressure_range_mpa
    inside = (pressure >= low) & (pressure <= high)
    rows, arms = found.rows[found.history.first_loading[inside]].tolist(), test.readings.arms_mm
    angles = probe.arm_angles_deg if probe and len(probe.arm_angles_deg) == len(arms) else None
    gives: dict[float, list[float]] = {}
    for index, arm in enumerate(arms):
        if index not in corrections.stuck_arms:
            slope = fit_line(pressure[inside], np.array([arm[row] for row in rows])).slope
            direction = round(angles[index] % 180, 3) if angles else index + 1
            gives.setdefault(direction, []).append(corrections.scale.gain * (slope - corrections.scale.give))
    return {direction: sum(slopes) / len(slopes) for direction, slopes in gives.items()}


def _anisotropy(test: Test, probe: Probe | None, recomputed: Recomputation) -> dict[str, Any] | None:
    found = recomputed.interpretation
    if (
        found is None
        or probe is None
        or not probe.arm_angles_deg
        or len(probe.arm_angles_deg) != len(test.readings.arms_mm)
    ):
        return None
    gives = direction_gives(test, probe, recomputed)
    return _attempted(
        lambda: principal_values(
            arm_anisotropy(
                list(gives),
                list(gives.values()),
                pressure_mpa=1,
                radius_mm=strain_origin(found),
                poisson_ratio=poisson_ratio(test),
            )
        )
    )


def _attempted(method: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    try:
        return method()
    except NoResult as failure:
        return {"reason": failure.reason}


def plastic_part(found: Interpretation) -> tuple[Floats, Floats]:
    """Wall pressure and radius of first loading past yield."""
    if found.yield_mpa is None:
        raise NoResult("no-plastic-part")
    pressure, radius = found.first_loading()
    past = pressure > found.yield_mpa.value + found.curve.water_pressure_mpa
    return pressure[past], radius[past]


def _back_analysis(test: Test, found: Interpretation) -> dict[str, Any]:
    r0, water = strain_origin(found), found.curve.water_pressure_mpa
    constant_volume = test.constant_volume_friction_deg or USUAL_CONSTANT_VOLUME_DEG

    def undrained() -> dict[str, Any]:
        fit = undrained_strength(*plastic_part(found), r0)
        line = {"infinite_expansion_mpa": fit.infinite_expansion_mpa, "r_squared": fit.r_squared}
        return flattened({"undrained_strength_mpa": fit.strength_mpa, **line})

    def stress_strain() -> dict[str, Any]:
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
    return {name: _attempted(method) for name, method in methods.items()}
