"""The record. Almost every field is optional, so that a gap becomes a finding and not a refusal."""

import math
from typing import Literal, get_args

from pydantic import Field

from pmtaudit.record.apparatus import Probe
from pmtaudit.record.assessments import Assessment
from pmtaudit.record.readings import Readings
from pmtaudit.record.values import (
    Inclination,
    Latitude,
    Longitude,
    Moment,
    Name,
    NotNegative,
    Number,
    Ordinal,
    Part,
    Percent,
    PoissonRatio,
    Positive,
    Range,
    ReadingSpan,
    Text,
    WaterLevel,
)

RECORD_FORMAT = "pmtaudit/1"

RuleSetName = Literal["jgs-rock", "jgs-1421", "values-only"]  # strictest first
Construction = Literal["chord", "line"]
Chosen = Literal["p0_mpa", "r0_mm", "v0_cm3", "young_modulus_mpa", "yield_pressure_mpa", "limit_pressure_mpa"]
ModulusKind = Literal["initial-tangent", "unload-reload", "unload-reload-secant", "unload-reload-tangent"]


class Project(Part):
    name: Text | None = None
    client: Text | None = None
    contractor: Text | None = None
    job_number: Text | None = None
    tester: Text | None = None
    engineer: Text | None = Field(default=None, description="The engineer in charge")
    logo: Text | None = Field(default=None, description="An image file in the record's folder, for the report's cover")


class Position(Part):
    latitude: Latitude | None = None
    longitude: Longitude | None = None
    elevation_m: Number | None = None
    description: Text | None = None


class Ground(Part):
    ground_class: Literal["soft-rock", "hard-rock", "improved", "soil"] | None = Field(default=None, alias="class")
    rock_type: Text | None = None
    quality: Text | None = None
    discontinuities: Text | None = None
    wall: Text | None = None
    rqd_percent: Percent | None = None
    inspected_by: tuple[Literal["core", "camera", "caliper"], ...] = ()


class Loading(Part):
    control: Literal["pressure", "displacement"] | None = None
    pattern: Literal["stepped", "continuous"] | None = None
    large_cycles: bool = False


class ReportedModulus(Part):
    kind: ModulusKind
    loop: Ordinal | None = None
    shear_modulus_mpa: Number | None = None
    pressure_range_mpa: Range | None = Field(default=None, description="Wall pressure")
    strain_range_percent: Range | None = None
    arms: tuple[Ordinal, ...] = Field(default=(), description="The arms that it was taken on, from 1; all if not given")
    readings: ReadingSpan | None = None
    construction: Construction | None = Field(
        default=None, description="A chord joins the two ends; a line fits radius on pressure through all between"
    )
    automatic: bool = Field(default=False, description="The program chose its place")


class Reported(Part):
    """The contractor's results."""

    p0_mpa: Number | None = Field(default=None, description="Wall pressure")
    r0_mm: Positive | None = None
    v0_cm3: Positive | None = None
    poisson_ratio: PoissonRatio | None = None
    young_modulus_mpa: Number | None = None
    yield_pressure_mpa: Number | None = Field(default=None, description="Effective")
    limit_pressure_mpa: Number | None = Field(default=None, description="Effective")
    moduli: tuple[ReportedModulus, ...] = ()
    undrained_strength_mpa: Number | None = None
    friction_angle_deg: Number | None = None
    consolidation_m2_s: Number | None = None
    automatic: tuple[Chosen, ...] = Field(default=(), description="The values that the program chose")


class Deviation(Part):
    """A declared departure from the standard (clause 1 b). Without a reason it excuses nothing."""

    rule: Text = Field(default="", description="A rule's id, a clause such as 4.5 a, or words; may be left out")
    reason: Text | None = None


class Test(Part):
    id: Name
    standard: RuleSetName | None = Field(default=None, description="In place of the record's")
    probe: Name | None = Field(default=None, description="May be left out where the record has one probe")
    depth_m: NotNegative | None = Field(default=None, description="Along the hole, to the probe's centre")
    hole_diameter_mm: Positive | None = None
    drilled_at: Moment | None = Field(default=None, description="End of drilling")
    started_at: Moment | None = None
    water_level_m: WaterLevel | None = Field(default=None, description="A depth along the hole, or dry")
    gauge_height_m: Number | None = Field(default=None, description="Above the collar")
    design_pressure_mpa: Positive | None = Field(default=None, description="The stress level that the test is for")
    approach: Literal["index", "property"] | None = None
    constant_volume_friction_deg: Positive | None = Field(
        default=None, description="For back-analysis; 35 if not given"
    )
    ground: Ground = Field(default_factory=Ground)
    loading: Loading = Field(default_factory=Loading)
    drilling_log: Text | None = None
    probe_after_test: Text | None = None
    readings: Readings = Field(default_factory=Readings)
    reported: Reported = Field(default_factory=Reported)
    deviations: tuple[Deviation, ...] = ()
    remarks: Text | None = None
    photos: tuple[Text, ...] = Field(default=(), description="Image files in the record's folder")
    other_tests: tuple[Text, ...] = Field(default=(), description="Results of other tests at the same place")


class Borehole(Part):
    id: Name
    location: Position = Field(default_factory=Position)
    inclination_deg: Inclination = Field(default=90.0, description="Below horizontal")
    drilling: Literal["rotary", "percussion", "other"] | None = None
    tests: tuple[Test, ...] = ()


def vertical_m(borehole: Borehole, along_hole_m: float) -> float:
    return along_hole_m * math.sin(math.radians(borehole.inclination_deg))


def water_column_m(borehole: Borehole, test: Test) -> float | None:
    """The height of the borehole's water above the probe; None where the record does not say."""
    if test.water_level_m == "dry":
        return 0.0
    if isinstance(test.water_level_m, float) and test.depth_m is not None:
        return max(vertical_m(borehole, test.depth_m - test.water_level_m), 0.0)
    return None


class Record(Part):
    """One submission of pressuremeter tests. Units are in the field names."""

    format: Literal["pmtaudit/1"]
    standard: RuleSetName = "jgs-rock"
    project: Project = Field(default_factory=Project)
    probes: tuple[Probe, ...] = ()
    boreholes: tuple[Borehole, ...] = ()
    assessments: tuple[Assessment, ...] = ()
    deviations: tuple[Deviation, ...] = Field(default=(), description="Those that hold for every test")

    def standard_of(self, test: Test) -> RuleSetName:
        return test.standard or self.standard

    @property
    def leading_standard(self) -> RuleSetName:
        """The rule set of the submission as a whole, and so of its manual checks: the strictest that any test has."""
        used = {self.standard_of(test) for hole in self.boreholes for test in hole.tests} or {self.standard}
        return min(used, key=get_args(RuleSetName).index)

    def probe_index(self, test: Test) -> int | None:
        if test.probe is None:
            return 0 if len(self.probes) == 1 else None
        return next((index for index, probe in enumerate(self.probes) if probe.id == test.probe), None)
