"""Probes and their calibrations."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pmtaudit.record.values import Count, Moment, Name, Number, Ordinal, Part, Positive, Series, Text, same_length

CalibrationKind = Literal["pressure-gauge", "displacement-gauge", "membrane", "compliance"]


class Change(Part):
    """A part that was replaced or repaired."""

    part: Literal["membrane", "pressure-gauge", "displacement-gauge", "logger"]
    at: Moment | None = None


class Inflation(Part):
    pressure_mpa: Series = ()
    radial_mm: Series = ()
    volume_cm3: Series = ()
    level_cm: Series = Field(default=(), description="A standpipe's level, in place of a volume")
    inner_radius_mm: Series = Field(default=(), description="The rubber's inner radius, in place of a displacement")

    @model_validator(mode="after")
    def _paired(self) -> Self:
        same_length(**{name: getattr(self, name) for name in Inflation.model_fields if name != "extra"})
        return self


class Pipe(Inflation):
    """An inflation inside a rigid pipe."""

    inner_diameter_mm: Positive | None = None


class Calibration(Inflation):
    """Gauges give `applied` and `shown`, the membrane an inflation in air, and compliance its `pipes`."""

    kind: CalibrationKind
    at: Moment | None = None
    method: Text | None = None
    instrument: Text | None = Field(default=None, description="The gauge's type and specification")
    applied: Series = ()
    shown: Series = ()
    inflations: Count | None = Field(default=None, description="Full inflations before the membrane was calibrated")
    pipes: tuple[Pipe, ...] = ()

    @model_validator(mode="after")
    def _compared(self) -> Self:
        same_length(applied=self.applied, shown=self.shown)
        return self


class Probe(Part):
    id: Name
    model: Text | None = None
    type: Literal["pre-bored", "self-boring"] | None = None
    measures: Literal["arms", "volume"] | None = None
    diameter_mm: Positive | None = Field(default=None, description="Of the expanding section, uninflated")
    length_mm: Positive | None = Field(default=None, description="Of the expanding section")
    cells: Ordinal | None = None
    volume_cm3: Positive | None = Field(default=None, description="Of the measuring cell, uninflated")
    resolution_mm: Positive | None = None
    resolution_cm3: Positive | None = None
    medium: Literal["water", "oil", "gas"] | None = None
    gauge_at: Literal["surface", "probe"] | None = None
    capacity_mpa: Positive | None = None
    max_diameter_mm: Positive | None = None
    arm_angles_deg: Series = ()
    standpipe_area_cm2: Positive | None = Field(default=None, description="Turns a standpipe's level into a volume")
    first_level_cm: Number | None = Field(default=None, description="The standpipe's level with the probe uninflated")
    rubber_area_cm2: Positive | None = Field(
        default=None, description="Of the rubber's section; turns its inner radius into the outer"
    )
    changes: tuple[Change, ...] = ()
    calibrations: tuple[Calibration, ...] = ()
