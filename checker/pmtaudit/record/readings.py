"""A test's readings, inline or in a logger file beside the record."""

from typing import Literal, Self

from pydantic import Field, model_validator

from pmtaudit.language.problems import BadValue
from pmtaudit.record.values import (
    Count,
    Name,
    NotNegative,
    Number,
    Ordinal,
    Part,
    Positive,
    ReadingSpan,
    Series,
    Strict,
    Text,
    same_length,
)

MOST_ARMS = 24
SERIES = (
    "time_s",
    "hold_s",
    "pressure_mpa",
    "volume_cm3",
    "radial_mm",
    "radius_mm",
    "level_cm",
    "inner_radius_mm",
    "pore_pressure_mpa",
)
# What a column of a table of readings can be.
Role = Literal[
    "step",
    "time",
    "clock",
    "date",
    "hold",
    "pressure",
    "net_pressure",
    "correction",
    "membrane",
    "head",
    "guard",
    "pore_pressure",
    "volume",
    "net_volume",
    "creep",
    "level",
    "arms",
    "radial",
    "radius",
    "inner_radius",
    "diameter",
    "inner_diameter",
    "diameter_change",
]


class Column(Strict):
    """A column of a logger file. `unit` is needed where the file states none."""

    heading: Name
    unit: Name | None = None


class PlacedColumn(Strict):
    """A column by its position, for a heading that is absent, repeated or misread."""

    number: Ordinal = Field(description="From 1, at the left of the sheet or of the test's own part of it")
    role: Role | Literal["unused"]
    heading: Name | None = Field(default=None, description="Its lowest heading; it applies to no column under another")
    unit: Name | None = Field(default=None, description="In place of the heading's")
    seconds: NotNegative | None = Field(default=None, description="How long into each step it was read")


class Columns(Strict):
    """How a table is to be read, where its headings are not recognised by themselves."""

    header_row: Count | None = Field(default=None, description="The header's first row, from 1; 0 if there is none")
    placed: tuple[PlacedColumn, ...] = ()
    time: Column | None = None
    hold: Column | None = None
    pressure: Column | None = None
    volume: Column | None = None
    arms: tuple[Column, ...] = ()
    radial: Column | None = None
    radius: Column | None = None
    diameter: Column | None = None
    diameter_change: Column | None = None
    level: Column | None = None
    inner_radius: Column | None = None
    pore_pressure: Column | None = None


class Exclusion(Part):
    """Readings, or one arm, that no value is to rest on. Without a reason it is not excused."""

    readings: ReadingSpan | None = None
    arm: Ordinal | None = None
    reason: Text | None = None

    @property
    def numbers(self) -> range:
        return range(min(self.readings), max(self.readings) + 1) if self.readings else range(0)


class Readings(Part):
    """Arrays of one length, or a `file` that holds them."""

    time_s: Series = ()
    hold_s: Series = Field(default=(), description="Time since the step was reached, where readings are taken by step")
    pressure_mpa: Series = Field(default=(), description="As the gauge shows")
    volume_cm3: Series = ()
    arms_mm: tuple[Series, ...] = Field(
        default=(), max_length=MOST_ARMS, description="Radial, from the uninflated probe"
    )
    radial_mm: Series = Field(default=(), description="The mean displacement, used in place of the arms' own mean")
    radius_mm: Series = Field(default=(), description="The radius itself, in place of a displacement")
    level_cm: Series = Field(default=(), description="A standpipe's level; read as a volume, by the probe's constants")
    inner_radius_mm: Series = Field(default=(), description="The rubber's; read as its outer radius, likewise")
    pore_pressure_mpa: Series = ()
    first_level_cm: Number | None = Field(default=None, description="Where this test's differs from the probe's")
    step_period_s: Positive | None = Field(
        default=None, description="From the start of one step to the next; with hold_s, it gives time_s"
    )
    corrected: bool = Field(default=False, description="Already wall pressure and wall displacement")
    effective: bool = Field(default=False, description="The borehole's water pressure is already taken off")
    file: Text | None = Field(default=None, description="A CSV or spreadsheet in the record's folder")
    sheet: Name | None = None
    table: Ordinal | None = Field(default=None, description="Which of the sheet's or the file's tables, from 1")
    columns: Columns | None = None
    excluded: tuple[Exclusion, ...] = ()

    @model_validator(mode="after")
    def _one_table(self) -> Self:
        arms = {f"arms_mm[{index}]": arm for index, arm in enumerate(self.arms_mm)}
        same_length(**{name: getattr(self, name) for name in SERIES}, **arms)
        if not all(self.arms_mm):
            raise BadValue("empty-arm")
        if self.file and (self.pressure_mpa or self.has_displacement):
            raise BadValue("readings-twice")
        return self

    @property
    def excluded_arms(self) -> set[int]:
        return {each.arm for each in self.excluded if each.arm}

    @property
    def has_displacement(self) -> bool:
        return bool(self.volume_cm3 or self.arms_mm or self.radial_mm or self.radius_mm)
