"""Inputs of the methods that go on from tests to design values."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from pmtaudit.record.values import Name, NotNegative, Number, Part, PoissonRatio, Positive, Series, Text, same_length


class Strength(Part):
    cohesion_mpa: Number | None = None
    friction_angle_deg: Number | None = None


class YieldPoint(Part):
    depth_m: NotNegative
    yield_pressure_mpa: Number


class StrengthFromYield(Part):
    """c and φ of one layer, from yield pressure against depth (Takeuchi and Suzuki)."""

    id: Name
    kind: Literal["strength-from-yield"]
    layer: Text | None = None
    poisson_ratio: PoissonRatio | None = None
    density_t_m3: Positive | None = None
    submerged: bool | None = None
    points: tuple[YieldPoint, ...] = ()
    tests: tuple[Name, ...] = Field(
        default=(), description="Tests whose recomputed yield pressure is used: T1, or B-1/T1"
    )
    triaxial: Strength = Field(default_factory=Strength)
    reported: Strength = Field(default_factory=Strength)


class PrincipalModuli(Part):
    e1_mpa: Number | None = None
    e2_mpa: Number | None = None
    stiff_axis_deg: Number | None = None


class RadialDisplacements(Part):
    id: Name
    pressure_mpa: Positive | None = None
    poisson_ratio: PoissonRatio | None = None
    angles_deg: Series = ()
    displacements_mm: Series = Field(default=(), description="Radial, of one wall")
    reported: PrincipalModuli = Field(default_factory=PrincipalModuli)

    @model_validator(mode="after")
    def _paired(self) -> Self:
        same_length(angles_deg=self.angles_deg, displacements_mm=self.displacements_mm)
        return self


class JackAnisotropy(RadialDisplacements):
    """Principal moduli from jack tests in several directions (Oka, Kawakami and Hirashima)."""

    kind: Literal["jack-anisotropy"]
    radius_mm: Positive | None = None
    plate_diameter_mm: Positive | None = None


class ChamberAnisotropy(RadialDisplacements):
    """Principal moduli from a lined water chamber (Oka, Kawakami and Hirashima)."""

    kind: Literal["chamber-anisotropy"]
    inner_radius_mm: Positive | None = None
    outer_radius_mm: Positive | None = None
    lining_modulus_mpa: Positive | None = None
    lining_poisson_ratio: PoissonRatio | None = None


class FrictionStage(Part):
    """One normal stress: the inflation up to it, then the shearing under it."""

    normal_stress_mpa: NotNegative
    pore_pressure_mpa: Number | None = None
    displacement_mm: Series = ()
    shear_stress_mpa: Series = ()
    inflation_pressure_mpa: Series = ()
    inflation_volume_cm3: Series = ()

    @model_validator(mode="after")
    def _paired(self) -> Self:
        same_length(displacement_mm=self.displacement_mm, shear_stress_mpa=self.shear_stress_mpa)
        same_length(inflation_pressure_mpa=self.inflation_pressure_mpa, inflation_volume_cm3=self.inflation_volume_cm3)
        return self


class FrictionResults(Strength):
    shear_reaction_mpa_per_m: Number | None = None
    pile_shear_reaction_mpa_per_m: Number | None = None
    young_modulus_mpa: Number | None = None
    design_modulus_mpa: Number | None = None
    p0_mpa: Number | None = None
    k0: Number | None = None


class FrictionTest(Part):
    """A self-boring in-situ friction test (Xu, Maeda, Ochiai, Yasufuku and Sakate)."""

    id: Name
    kind: Literal["friction-test"]
    diameter_mm: Positive | None = None
    surface: Literal["rough", "smooth"] | None = None
    cell_volume_cm3: Positive | None = None
    poisson_ratio: PoissonRatio | None = None
    displacement_ratio_percent: Positive | None = Field(
        default=None, description="δ/D for the shear reaction; 2 if not given"
    )
    influence_ratio: Positive | None = Field(
        default=None, description="λ of the elastic shear reaction; 15 if not given"
    )
    vertical_effective_stress_mpa: Positive | None = None
    water_pressure_mpa: NotNegative | None = None
    pile_diameter_mm: Positive | None = None
    soil: Literal["shirasu", "silt"] | None = None
    eta: Positive | None = None
    design_factor: Positive | None = Field(default=None, description="α of E0 = α·E; 1 if not given")
    stages: tuple[FrictionStage, ...] = ()
    reported: FrictionResults = Field(default_factory=FrictionResults)


class CrackResults(Strength):
    crack_coefficient: Number | None = None


class CrackReduction(Part):
    """Rock-mass c and φ from core strength and wave velocities (Nakai and Kitani)."""

    id: Name
    kind: Literal["crack-reduction"]
    compressive_strength_mpa: Positive | None = None
    tensile_strength_mpa: Positive | None = None
    field_velocity_m_s: Positive | None = None
    core_velocity_m_s: Positive | None = None
    kc: Positive | None = None
    kphi: Positive | None = None
    n_value: Positive | None = None
    rock_class: Literal["B", "CH", "CM", "CL", "D"] | None = None
    reference_rock: Literal["granite", "slate"] | None = Field(default=None, description="Granite if not given")
    adopted: Strength = Field(default_factory=Strength, description="The values taken for design")
    reported: CrackResults = Field(default_factory=CrackResults)


AnyAssessment = StrengthFromYield | JackAnisotropy | ChamberAnisotropy | FrictionTest | CrackReduction
Assessment = Annotated[AnyAssessment, Field(discriminator="kind")]
