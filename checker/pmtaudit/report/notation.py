"""Symbols, units, and a figure as a report prints it."""

from dataclasses import dataclass
from typing import Literal

from markupsafe import Markup

from pmtaudit.language.words import Words, unit_of
from pmtaudit.record.model import Test
from pmtaudit.record.quantities import QUANTITIES
from pmtaudit.record.submission import Submission

UnitChoice = Literal["MPa", "kN/m2", "MN/m2"]

WRONG, UNCHECKED, UNCORRECTED, EXTRAPOLATED = "(!)", "(?)", "‡", "*"

_DERIVED = {"water_pressure_mpa": ("u", "0"), "menard_modulus_mpa": ("E", "M"), "mid_radius_mm": ("r", "m")}
# The standard's, by the name of the value or the kind of modulus.
SYMBOLS = {
    name: Markup("{}<sub>{}</sub>").format(letter, index) if index else Markup(letter)
    for name, (letter, index) in ({name: each.symbol for name, each in QUANTITIES.items()} | _DERIVED).items()
}


@dataclass(frozen=True)
class Units:
    """Moduli are the same figure in MPa and MN/m², so only pressures are scaled."""

    pressure: str = "MPa"
    per_mpa: float = 1.0
    modulus: str = "MPa"

    def of(self, name: str) -> str:
        """The unit of a value such as `p0_mpa`."""
        return self.modulus if name.endswith("modulus_mpa") else self.pressure if _is_pressure(name) else unit_of(name)

    def scale(self, name: str) -> float:
        return self.per_mpa if _is_pressure(name) else 1.0


def _is_pressure(name: str) -> bool:
    return name.endswith("_mpa") and not name.endswith("modulus_mpa")


MPA = Units()
UNITS: dict[UnitChoice, Units] = {
    "MPa": MPA,
    "kN/m2": Units("kN/m²", 1000.0, "MN/m²"),
    "MN/m2": Units("MN/m²", 1.0, "MN/m²"),
}


def usual_units(submission: Submission, test: Test, words: Words) -> Units:
    """Japanese soil sheets give pressures in kN/m² and moduli in MN/m²."""
    soil_sheet = submission.format == "delivery" or submission.record.standard_of(test) == "jgs-1421"
    return UNITS["kN/m2" if soil_sheet or (words.language == "ja" and test.ground.ground_class == "soil") else "MPa"]


@dataclass(frozen=True)
class Value:
    """A result, worded once so that every table and figure prints it alike. `number` is in the record's unit."""

    number: float
    digits: str
    wrong: bool = False
    uncorrected: bool = False
    extrapolated: bool = False
    unchecked: bool = False

    @property
    def text(self) -> str:
        marks = EXTRAPOLATED * self.extrapolated + UNCORRECTED * self.uncorrected
        doubt = WRONG if self.wrong else UNCHECKED if self.unchecked else ""
        return self.digits + marks + (doubt and f"\u00a0{doubt}")


def name_of(name: str, words: Words) -> Markup:
    """Such as "Initial pressure p0"."""
    return Markup("{} {}").format(words("report", f"name.{name}"), SYMBOLS[name])
