"""Units, and their factors to the record's: MPa, mm, cm², cm³ and s."""

from typing import Literal

from pmtaudit.language.problems import BadValue, excerpt
from pmtaudit.parsing.numbers import plain
from pmtinterpret.basics.types import MPA_PER_KGF_CM2

Dimension = Literal["pressure", "length", "area", "volume", "time"]

UNITS: dict[Dimension, dict[str, float]] = {
    "pressure": {
        "MPa": 1.0,
        "kPa": 1e-3,
        "Pa": 1e-6,
        "GPa": 1e3,
        "MN/m2": 1.0,
        "kN/m2": 1e-3,
        "GN/m2": 1e3,
        "N/mm2": 1.0,
        "bar": 0.1,
        "kgf/cm2": MPA_PER_KGF_CM2,
        "kg/cm2": MPA_PER_KGF_CM2,
        "tf/m2": MPA_PER_KGF_CM2 / 10,
        "psi": 0.006894757,
    },
    "length": {"mm": 1.0, "cm": 10.0, "m": 1000.0, "μm": 1e-3, "um": 1e-3, "1/100mm": 0.01, "1/1000mm": 0.001},
    "area": {"cm2": 1.0, "mm2": 0.01, "m2": 1e4},
    "volume": {"cm3": 1.0, "cc": 1.0, "ml": 1.0, "mm3": 1e-3, "l": 1000.0},
    "time": {
        "s": 1.0,
        "sec": 1.0,
        "seconds": 1.0,
        "秒": 1.0,
        "ms": 1e-3,
        "min": 60.0,
        "minutes": 60.0,
        "分": 60.0,
        "hr": 3600.0,
        "h": 3600.0,
    },
}
_SPOKEN = {"m/m": "mm", "ミリ": "mm", "ミリメートル": "mm", "センチ": "cm", "センチメートル": "cm", "メートル": "m"}


def spelling(unit: str) -> str:
    spelt = plain(unit).lower().replace(" ", "").replace("^", "").replace("ℓ", "l")
    return _SPOKEN.get(spelt, spelt)


_KNOWN = {spelling(unit): (dimension, factor) for dimension, units in UNITS.items() for unit, factor in units.items()}


def dimension_of(unit: str) -> Dimension | None:
    return _KNOWN.get(spelling(unit), (None,))[0]


def unit_factor(unit: str, dimension: Dimension, name: str) -> float:
    """The factor to the record's unit. `name` is the column or field, for the message."""
    found, factor = _KNOWN.get(spelling(unit), (None, 0.0))
    if found != dimension:
        code = "unknown-unit" if unit.strip() else "no-unit"
        raise BadValue(code, name=excerpt(name), unit=excerpt(unit), known=", ".join(UNITS[dimension]))
    return factor


def converted(value: float, factor: float) -> float:
    """Without the stray last digits that binary arithmetic leaves."""
    return value if factor == 1 else float(f"{value * factor:.12g}")
