"""Every result that a record states for a test, each of which the audit must account for."""

from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.record.model import ReportedModulus, Test

# Poisson's ratio is an assumption, not a result.
_BEFORE_MODULI = ("p0_mpa", "r0_mm", "v0_cm3")
_AFTER_MODULI = ("young_modulus_mpa", "yield_pressure_mpa", "limit_pressure_mpa")


@dataclass(frozen=True, slots=True)
class StatedResult:
    name: str
    value: float
    pointer: str
    modulus: ReportedModulus | None = None

    @property
    def is_modulus(self) -> bool:
        return self.name.endswith("modulus_mpa")


def stated_results(test: Test, pointer: str) -> Iterator[StatedResult]:
    """`pointer` is the test's."""

    def plain(names: tuple[str, ...]) -> Iterator[StatedResult]:
        for name in names:
            if (value := getattr(test.reported, name)) is not None:
                yield StatedResult(name, value, f"{pointer}/reported/{name}")

    yield from plain(_BEFORE_MODULI)
    for index, modulus in enumerate(test.reported.moduli):
        if modulus.shear_modulus_mpa is not None:
            where = f"{pointer}/reported/moduli/{index}/shear_modulus_mpa"
            yield StatedResult("shear_modulus_mpa", modulus.shear_modulus_mpa, where, modulus)
    yield from plain(_AFTER_MODULI)
