"""What a reviewer's places give, as they are dragged."""

from dataclasses import dataclass

from pydantic import ConfigDict, Field

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.picks import picked
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject, locate
from pmtaudit.language.problems import InputError
from pmtaudit.language.words import Words
from pmtaudit.record.model import Reported
from pmtaudit.record.readings import Exclusion
from pmtaudit.record.validation import broken_exclusions
from pmtaudit.record.values import Strict
from pmtaudit.results.result import rounded
from pmtinterpret.basics.types import Floats

MOST_PLACES = 200

Point = tuple[float, float]  # radius in mm, and wall pressure in MPa


class Places(Strict):
    model_config = ConfigDict(defer_build=False)  # FastAPI needs it built

    picks: Reported = Field(default_factory=Reported)
    excluded: tuple[Exclusion, ...] = Field(default=(), max_length=MOST_PLACES)


@dataclass(frozen=True)
class Slope:
    """A modulus with its line, or else why its place gives none."""

    kind: str
    loop: int | None
    shear_modulus_mpa: float | None = None
    line: list[Point] | None = None
    readings: tuple[int, int] | None = None
    construction: str | None = None
    fault: str | None = None


@dataclass(frozen=True)
class Reading:
    """`radius_mm` is the curve's, if leaving out an arm has changed it. With a `fault` it cannot be adopted."""

    slopes: list[Slope]
    young_modulus_mpa: float | None
    radius_mm: list[float] | None
    fault: str | None


def listed(values: Floats) -> list[float]:
    return [round(value, 6) for value in values.tolist()]


def _needs(fields: tuple[str, ...] | list[str], words: Words) -> str:
    return words("claims", "lacking", items=words.series([*map(words.field, fields)]))


def slope_of(located: Located, words: Words) -> Slope:
    if not (located.evaluations and located.place):
        fault = _needs(located.lacking.fields if located.lacking else ["derived.curve"], words)
        return Slope(located.modulus.kind, located.loop, fault=fault)
    modulus, place = located.evaluation.modulus, located.place
    line = list(zip(modulus.radius_range_mm, modulus.pressure_range_mpa, strict=True))
    shear = rounded(located.evaluation.shear_mpa)
    return Slope(located.modulus.kind, located.loop, shear, line, place.readings, place.construction)


def reading_of(subject: TestSubject, places: Places, words: Words) -> Reading:
    """By the same steps that an adoption takes."""
    readings = subject.test.readings
    together = readings.model_copy(update={"excluded": (*readings.excluded, *places.excluded)})
    if problems := list(broken_exclusions(together, "", lambda _: locate(subject, None))):
        raise InputError.of(problems)
    picks = places.picks.model_copy(update={"moduli": places.picks.moduli[:MOST_PLACES]})
    reading = picked(subject, picks, places.excluded)
    try:
        radius = listed(reading.subject.branches.curve.radius) if any(each.arm for each in places.excluded) else None
    except Lacking:
        radius = None
    return Reading(
        [slope_of(each, words) for each in reading.moduli],
        reading.values.young_modulus_mpa,
        radius,
        _needs(reading.lacking, words) if reading.lacking else None,
    )
