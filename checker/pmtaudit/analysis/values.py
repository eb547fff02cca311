"""A test's recomputation as the values of the result."""

from typing import Any

import numpy as np

from pmtaudit.analysis.back_analysis import back_analysis
from pmtaudit.analysis.estimates import attempted, flattened, span, strain_origin
from pmtaudit.analysis.recomputation import Recomputation, cell_volume
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Test
from pmtaudit.record.stated import USUAL_POISSON_RATIO
from pmtaudit.results.result import LoopValues, SetAside, Span, Values, rounded
from pmtinterpret import (
    Estimate,
    arm_anisotropy,
)
from pmtinterpret.basics.fitting import fit_line
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Loop, Modulus
from pmtinterpret.papers.anisotropy import PrincipalModuli

MAIN_VALUES = ("p0_mpa", "r0_mm", "shear_modulus_mpa", "young_modulus_mpa", "yield_pressure_mpa", "limit_pressure_mpa")
_REASON_KEYS = {"yield_pressure_mpa": "yield", "limit_pressure_mpa": "limit"}


def poisson_ratio(test: Test) -> float:
    return USUAL_POISSON_RATIO if test.reported.poisson_ratio is None else test.reported.poisson_ratio


def principal_values(moduli: PrincipalModuli) -> dict[str, Any]:
    named = {"e1_mpa": moduli.e1_mpa, "e2_mpa": moduli.e2_mpa, "stiff_axis_deg": moduli.stiff_axis_deg}
    ratio = moduli.e1_mpa.value / moduli.e2_mpa.value
    return flattened({**named, "modulus_ratio": ratio, "misfit_percent": round(100 * moduli.misfit, 4)})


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
        poisson_ratio_assumed=test.reported.poisson_ratio is None,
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
        back_analysis=back_analysis(test, found) if test.approach == "property" else None,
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
        if index not in corrections.stuck_arms and index + 1 not in test.readings.excluded_arms:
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
    return attempted(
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
