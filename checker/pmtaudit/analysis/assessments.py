"""A record's assessments through the four papers' methods."""

import math
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, field
from statistics import fmean
from typing import Any, TypeVar

import pmtinterpret as methods
from pmtaudit.analysis.estimates import flattened
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.values import principal_values
from pmtaudit.record.assessments import (
    AnyAssessment,
    ChamberAnisotropy,
    CrackReduction,
    FrictionStage,
    FrictionTest,
    JackAnisotropy,
    StrengthFromYield,
)
from pmtaudit.record.stated import USUAL_POISSON_RATIO
from pmtaudit.results.result import rounded
from pmtinterpret import NoResult
from pmtinterpret.papers.cracks import Strength
from pmtinterpret.papers.friction import ETA_RANGES

T = TypeVar("T")

# A test's name to its vertical depth and recomputed yield pressure.
YieldOf = Callable[[str], tuple[float, float]]


@dataclass
class Assessed:
    """The values so far. A method that stops part-way leaves what it had, with `lacking` or a `reason`."""

    values: dict[str, Any] = field(default_factory=dict)
    lacking: tuple[str, ...] = ()
    reason: str | None = None

    def add(self, values: dict[str, Any]) -> None:
        intervals = self.values.get("intervals", {}) | values.get("intervals", {})
        self.values |= values | {"intervals": intervals}


_MAIN_VALUES = {
    "strength-from-yield": ("cohesion_mpa", "friction_angle_deg"),
    "jack-anisotropy": ("e1_mpa", "e2_mpa", "stiff_axis_deg"),
    "chamber-anisotropy": ("e1_mpa", "e2_mpa", "stiff_axis_deg"),
    "friction-test": ("cohesion_mpa", "friction_angle_deg"),
    "crack-reduction": ("cohesion_mpa", "friction_angle_deg", "crack_coefficient"),
}


def assess(assessment: AnyAssessment, yield_of: YieldOf) -> Assessed:
    done = Assessed(dict.fromkeys(_MAIN_VALUES[assessment.kind]))
    try:
        if isinstance(assessment, StrengthFromYield):
            _strength_from_yield(assessment, yield_of, done)
        elif isinstance(assessment, FrictionTest):
            _friction(assessment, done)
        elif isinstance(assessment, CrackReduction):
            _cracks(assessment, done)
        else:
            _anisotropy(assessment, done)
    except Lacking as gap:
        done.lacking = gap.fields
    except NoResult as failure:
        done.reason = failure.reason
    done.add({"reason": done.reason or ("input-missing" if done.lacking else None)})
    return done


def _needed(assessment: AnyAssessment, *names: str) -> list[Any]:
    values = [getattr(assessment, name) for name in names]
    if missing := [f"assessment.{name}" for name, value in zip(names, values, strict=True) if value in (None, ())]:
        raise Lacking(*missing)
    return values


def _strength_from_yield(layer: StrengthFromYield, yield_of: YieldOf, done: Assessed) -> None:
    points = [(point.depth_m, point.yield_pressure_mpa) for point in layer.points] + [
        yield_of(name) for name in layer.tests
    ]
    done.add({"points": [{"depth_m": rounded(z), "yield_pressure_mpa": rounded(py)} for z, py in points]})
    density, ratio, submerged = _needed(layer, "density_t_m3", "poisson_ratio", "submerged")
    fit = methods.strength_from_yield(
        [z for z, _ in points], [py for _, py in points], density_t_m3=density, poisson_ratio=ratio, submerged=submerged
    )
    done.add(flattened({name: getattr(fit, name) for name in fit.__dataclass_fields__}))


def _anisotropy(test: JackAnisotropy | ChamberAnisotropy, done: Assessed) -> None:
    common = ("angles_deg", "displacements_mm", "pressure_mpa", "poisson_ratio")
    if isinstance(test, JackAnisotropy):
        angles, moved, pressure, ratio, radius, plate = _needed(test, *common, "radius_mm", "plate_diameter_mm")
        fit = methods.jack_anisotropy(
            angles, moved, pressure_mpa=pressure, radius_mm=radius, plate_diameter_mm=plate, poisson_ratio=ratio
        )
    else:
        sizes = ("inner_radius_mm", "outer_radius_mm", "lining_modulus_mpa", "lining_poisson_ratio")
        angles, moved, pressure, ratio, *lining = _needed(test, *common, *sizes)
        fit = methods.chamber_anisotropy(
            angles, moved, pressure_mpa=pressure, lining=methods.Lining(*lining), poisson_ratio=ratio
        )
    done.add(principal_values(fit) | {"outline_mm": [rounded(value) for value in fit.outline_mm]})


def _friction(test: FrictionTest, done: Assessed) -> None:
    stages: Sequence[FrictionStage] = _needed(test, "stages")[0]
    if not all(stage.shear_stress_mpa for stage in stages):
        raise Lacking("stage.shear_stress_mpa")
    pores = [stage.pore_pressure_mpa for stage in stages if stage.pore_pressure_mpa is not None]
    effective = len(pores) == len(stages)
    rows = [_stage_values(test, stage, effective) for stage in stages]
    done.add({"stress_basis": "effective" if effective else "total"})
    peaks = [max(stage.shear_stress_mpa) for stage in stages]
    fit = methods.friction_strength([stage.normal_stress_mpa for stage in stages], peaks, pores if effective else None)
    done.add({"stages": rows} | _friction_stiffness(test, rows))
    done.add(
        flattened(
            {"cohesion_mpa": fit.cohesion_mpa, "friction_angle_deg": fit.friction_angle_deg, "r_squared": fit.r_squared}
        )
    )


def _optional(method: Callable[[], T]) -> T | None:
    try:
        return method()
    except NoResult as failure:
        if failure.reason in ("negative-stress", "stiffer-than-steel"):  # not a value to do without, but a wrong input
            raise
        return None


def _stage_values(test: FrictionTest, stage: FrictionStage, effective: bool) -> dict[str, float | None]:
    diameter, volume, share = test.diameter_mm, test.cell_volume_cm3, (test.displacement_ratio_percent or 2.0) / 100
    reaction = stiffness = None
    if diameter and stage.displacement_mm:
        reaction = _optional(
            lambda: methods.shear_reaction(stage.displacement_mm, stage.shear_stress_mpa, diameter, share)
        )
    if volume and stage.inflation_pressure_mpa and stage.inflation_volume_cm3:
        inflation = stage.inflation_pressure_mpa, stage.inflation_volume_cm3
        stiffness = _optional(lambda: methods.stage_stiffness(*inflation, volume, _friction_poisson_ratio(test)))
    values = {
        "normal_stress_mpa": stage.normal_stress_mpa - ((stage.pore_pressure_mpa or 0) if effective else 0),
        "peak_shear_mpa": max(stage.shear_stress_mpa),
        "shear_reaction_mpa_per_m": reaction,
        "young_modulus_mpa": stiffness.young_modulus_mpa if stiffness else None,
        "start_mpa": stiffness.start_mpa if stiffness else None,
    }
    return {name: value and rounded(value) for name, value in values.items()}


def _friction_poisson_ratio(test: FrictionTest) -> float:
    return USUAL_POISSON_RATIO if test.poisson_ratio is None else test.poisson_ratio


def _friction_stiffness(test: FrictionTest, stages: list[dict[str, float | None]]) -> dict[str, Any]:
    """The test's Cs and E are the means of its stages', as in the paper."""

    def mean(name: str) -> float | None:
        known = [value for stage in stages if (value := stage[name]) is not None]
        return fmean(known) if known else None

    reaction, young, p0, diameter = (
        mean("shear_reaction_mpa_per_m"),
        mean("young_modulus_mpa"),
        stages[0]["start_mpa"],
        test.diameter_mm,
    )
    values: dict[str, Any] = {"shear_reaction_mpa_per_m": reaction, "young_modulus_mpa": young, "p0_mpa": p0}
    if young and diameter:
        shear = young / (2 * (1 + _friction_poisson_ratio(test)))
        values["elastic_shear_reaction_mpa_per_m"] = _optional(
            lambda: methods.elastic_shear_reaction(shear, diameter, test.influence_ratio or 15.0)
        )
    if young:
        values["design_modulus_mpa"] = methods.design_modulus(young, test.design_factor or 1.0)
    water = test.stages[0].pore_pressure_mpa if test.water_pressure_mpa is None else test.water_pressure_mpa
    if p0 is not None and water is not None and test.vertical_effective_stress_mpa:
        values["k0"] = methods.earth_pressure_coefficient(p0, water, test.vertical_effective_stress_mpa)
    if reaction and diameter and test.pile_diameter_mm and (test.eta or test.soil):
        low, high = ETA_RANGES[test.soil] if test.soil else (math.inf, -math.inf)
        eta = test.eta or (low + high) / 2
        scaled = methods.pile_shear_reaction(reaction, diameter, test.pile_diameter_mm, 1.0)
        values["pile_shear_reaction_mpa_per_m"] = methods.Estimate(eta, min(low, eta), max(high, eta)).scaled(scaled)
    return flattened(values)


def _cracks(rock: CrackReduction, done: Assessed) -> None:
    def named(prefix: str, strength: Strength) -> dict[str, Any]:
        return flattened({prefix + name: value for name, value in asdict(strength).items()})

    if rock.n_value:
        done.add(named("n_value_", methods.strength_from_n_value(rock.n_value)))
    if rock.rock_class:
        done.add(named("class_", methods.strength_of_class(rock.rock_class, rock.reference_rock or "granite")))
    compressive, tensile, in_ground, in_core = _needed(
        rock, "compressive_strength_mpa", "tensile_strength_mpa", "field_velocity_m_s", "core_velocity_m_s"
    )
    intact = methods.intact_strength(compressive, tensile)
    done.add(named("intact_", intact))
    done.add(flattened({"crack_coefficient": methods.crack_coefficient(in_ground, in_core)}))
    done.add(named("", methods.crack_reduction(intact, *_needed(rock, "kc", "kphi"))))
