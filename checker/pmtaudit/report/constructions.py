"""A test's claims as the reports print and draw them. Each has its place already, and nothing is matched here."""

from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_of
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.words import Words
from pmtaudit.record.quantities import INITIAL, LOOP_MODULI, YOUNG
from pmtaudit.results.result import Claim, Span, TestResult

JudgedClaim = tuple[Located, Claim]


@dataclass(frozen=True)
class Claims:
    """`moduli` are the slopes: each G, first loading's first, or else an E that stands for it.

    `plain` has the other results of the record, by field. `others` are those that it has no field for.
    """

    plain: dict[str, JudgedClaim]
    moduli: list[JudgedClaim]
    others: list[Claim]


def sorted_claims(subject: TestSubject, result: TestResult) -> Claims:
    judged = list(zip(claims_of(subject), result.claims, strict=True))
    in_record = [(located, claim) for located, claim in judged if located.stated.pointer and located.stated.quantity]
    return Claims(
        {claim.name: (located, claim) for located, claim in in_record if not located.stated.modulus},
        sorted((each for each in in_record if is_slope(each[0])), key=lambda each: each[0].is_a(*LOOP_MODULI)),
        [claim for located, claim in judged if not (located.stated.pointer and located.stated.quantity)],
    )


def is_slope(located: Located) -> bool:
    return located.is_a(INITIAL, *LOOP_MODULI) or (located.is_a(YOUNG) and not located.follows)


@dataclass(frozen=True)
class Line:
    """A stated slope through the middle of its construction. `basis_mm` is the radius that its strain is taken on."""

    pressures: Span
    middle_mm: float
    basis_mm: float
    shear_mpa: float

    def points(self, overhang: float = 0.0) -> tuple[list[float], list[float]]:
        """Radius and wall pressure at each end, with a share of the range added to either."""
        low, high = self.pressures
        reach = (0.5 + overhang) * (high - low)
        moved = reach * self.basis_mm / (2 * self.shear_mpa)
        return [self.middle_mm - moved, self.middle_mm + moved], [(low + high) / 2 - reach, (low + high) / 2 + reach]


def stated_line(subject: TestSubject, located: Located) -> Line | None:
    """Where the claim is right, this is the line of its evaluation."""
    if not located.evaluations or located.value < 1e-9:
        return None
    modulus = located.evaluation.modulus
    middle = sum(modulus.radius_range_mm) / 2
    return Line(modulus.pressure_range_mpa, middle, subject.basis.r0_mm or middle, located.value / located.per_shear)


def stretch_name(kind: str, number: int | None, words: Words) -> str:
    """The part of the curve that a modulus is taken on."""
    return words("report", f"stretch.{kind}", number=number)


def radius_at(subject: TestSubject, wall_mpa: float) -> float:
    return float(np.interp(wall_mpa, *subject.found.first_loading()))
