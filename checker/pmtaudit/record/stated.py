"""A result as a submission states it. Every reader hands on this one type, and the audit accounts for each."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from pmtaudit.language.problems import Location
from pmtaudit.language.words import unit_of
from pmtaudit.parsing.numbers import likely_rounding
from pmtaudit.record.model import Reported, ReportedModulus
from pmtaudit.record.quantities import POISSON_RATIO, QUANTITIES, YOUNG, Quantity

USUAL_POISSON_RATIO = 0.3  # also the one in Ménard's modulus (5.2(1) d)


@dataclass(frozen=True, slots=True)
class StatedResult:
    """`name` is the input's own. Without a `quantity` it was not understood, and so its test cannot pass.

    `rounding` is half a unit of the last printed digit. `pointer` is its field in the record, if it has one, and
    `modulus` has a shear modulus's loop and place. `description` is from the file's own dictionary.
    A sheet may give a pressure net of p0, so `on_sheet` says that it stood on one. One that is `advice_only` does not
    name its method. One that is not `recomputable` is understood, but the input gives too little to check it.
    """

    name: str
    value: float | str
    unit: str
    location: Location
    quantity: Quantity | None = None
    rounding: float = 0.0
    pointer: str | None = None
    modulus: ReportedModulus | None = None
    description: str = ""
    on_sheet: bool = False
    advice_only: bool = False
    recomputable: bool = True

    @property
    def number(self) -> float:
        return float(self.value)

    @property
    def is_outside_standard(self) -> bool:
        return self.quantity is not None and not self.quantity.in_standard

    @property
    def can_be_checked(self) -> bool:
        return self.quantity is not None and self.quantity.in_standard and self.recomputable

    def allowance(self, other: "StatedResult") -> float:
        """How far two printings of one value may differ. The shorter may have been rounded, or cut."""
        shorter, longer = sorted((self, other), key=_last_digit, reverse=True)
        is_cut = abs(shorter.number) < abs(longer.number) and _last_digit(shorter) > _last_digit(longer)
        return _last_digit(shorter) * (1 - 1e-6 if is_cut else 0.5 + 1e-6)

    def agrees_with(self, other: "StatedResult") -> bool:
        return abs(self.number - other.number) <= self.allowance(other)


def _last_digit(stated: StatedResult) -> float:
    """Zeros after the third figure may be padding, as in 1590.0 for 1.59E+03."""
    number = abs(stated.number)
    is_padded = number > 0 and math.isclose(float(f"{number:.3g}"), number)
    return max(2 * stated.rounding, 10.0 ** (math.floor(math.log10(number)) - 2) if is_padded else 0.0)


def stated_results(
    reported: Reported, pointer: str, as_read: Sequence[StatedResult], locate: Callable[[str], Location]
) -> list[StatedResult]:
    """Those in a test's `reported`, which stands at `pointer`, and then those that its reader found elsewhere."""
    printed = {(each.pointer, each.value): each for each in as_read}
    results = []
    for name, value, field, modulus in _fields(reported, pointer):
        quantity, place = QUANTITIES.get(modulus.kind if modulus else name), locate(field)
        stated = StatedResult(name, value, unit_of(name), place, quantity, likely_rounding(value), field, modulus)
        if read := printed.get((field, value)):
            stated = replace(stated, rounding=read.rounding or stated.rounding, on_sheet=read.on_sheet)
        results.append(stated)
    return results + [each for each in as_read if each.pointer is None]


def _fields(reported: Reported, pointer: str) -> Iterator[tuple[str, float, str, ReportedModulus | None]]:
    """Every number among the fields, whether or not a quantity is known for it. G comes before the E that follows."""
    for name, value in reported:
        for index, modulus in enumerate(reported.moduli) if name == YOUNG.name else ():
            if modulus.shear_modulus_mpa is not None:
                field = f"{pointer}/moduli/{index}/shear_modulus_mpa"
                yield "shear_modulus_mpa", modulus.shear_modulus_mpa, field, modulus
        if isinstance(value, int | float) and name != POISSON_RATIO.name:
            yield name, value, f"{pointer}/{name}", None
