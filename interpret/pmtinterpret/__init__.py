"""Pressuremeter numerics: arrays in, values out. Units are MPa and mm unless a name says otherwise.

The names here are the public interface. A method that the input cannot satisfy raises `NoResult`.
"""

from pmtinterpret.back_analysis.dissipation import consolidation
from pmtinterpret.back_analysis.strength import drained_angles, shear_curve, undrained_strength
from pmtinterpret.basics.types import Estimate, NoResult
from pmtinterpret.clause5.curve import Curve
from pmtinterpret.clause5.interpretation import interpret
from pmtinterpret.papers.anisotropy import arm_anisotropy, chamber_anisotropy, jack_anisotropy
from pmtinterpret.papers.cracks import (
    crack_coefficient,
    crack_reduction,
    intact_strength,
    strength_from_n_value,
    strength_of_class,
)
from pmtinterpret.papers.friction import (
    design_modulus,
    earth_pressure_coefficient,
    elastic_shear_reaction,
    friction_strength,
    pile_shear_reaction,
    shear_reaction,
    stage_stiffness,
)
from pmtinterpret.papers.orthotropy import (
    Lining,
    OrthotropicRock,
    chamber_displacement,
    jack_displacement,
    opening_displacement,
)
from pmtinterpret.papers.yield_strength import strength_from_yield, usual_yield_pressure, usual_yield_strain

__all__ = [
    "Curve",
    "Estimate",
    "Lining",
    "NoResult",
    "OrthotropicRock",
    "arm_anisotropy",
    "chamber_anisotropy",
    "chamber_displacement",
    "consolidation",
    "crack_coefficient",
    "crack_reduction",
    "design_modulus",
    "drained_angles",
    "earth_pressure_coefficient",
    "elastic_shear_reaction",
    "friction_strength",
    "intact_strength",
    "interpret",
    "jack_anisotropy",
    "jack_displacement",
    "opening_displacement",
    "pile_shear_reaction",
    "shear_curve",
    "shear_reaction",
    "stage_stiffness",
    "strength_from_n_value",
    "strength_from_yield",
    "strength_of_class",
    "undrained_strength",
    "usual_yield_pressure",
    "usual_yield_strain",
]
