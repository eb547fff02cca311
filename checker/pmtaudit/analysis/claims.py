"""A stated result with its place on the curve, and what that place gives."""

from dataclasses import dataclass

from pmtaudit.analysis.estimates import span
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.language.problems import Location
from pmtaudit.record.model import ReportedModulus
from pmtaudit.record.quantities import Quantity
from pmtaudit.record.stated import StatedResult
from pmtaudit.results.result import ClaimPlace, LocatedBy
from pmtaudit.results.review import Mark
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.places.evaluation import Evaluation


@dataclass(frozen=True, eq=False)
class Located:
    """`key` names the claim among its test's.

    A modulus has the `evaluations` of each fair construction at its place, the nearest first, or else says what is
    `lacking`. That nearest one is the claim's from then on: for its arithmetic, its range and its drawing.
    A loop's has its `loop` number, and its `cycle` if the automatic reading has it. E has the `poisson_ratio` that
    turns G into it, and perhaps `follows` from a stated G. A pressure may be `net_of_p0`, and is at `wall_mpa`.
    """

    stated: StatedResult
    key: str
    by: LocatedBy | None = None
    evaluations: tuple[Evaluation, ...] = ()
    lacking: Lacking | None = None
    loop: int | None = None
    cycle: Cycle | None = None
    poisson_ratio: float | None = None
    follows: "Located | None" = None
    net_of_p0: bool = False
    wall_mpa: float | None = None
    mark: Mark | None = None

    @property
    def quantity(self) -> Quantity:
        assert self.stated.quantity is not None
        return self.stated.quantity

    def is_a(self, *quantities: Quantity) -> bool:
        return self.stated.quantity in quantities and self.stated.can_be_checked

    @property
    def value(self) -> float:
        return self.stated.number

    @property
    def modulus(self) -> ReportedModulus:
        """With a reviewer's mark in place of the readings that it names. E names no place of its own."""
        stated = self.stated.modulus or ReportedModulus(kind="initial-tangent")
        if self.mark is None:
            return stated
        place = {"readings": self.mark.readings, "construction": self.mark.construction or stated.construction}
        return stated.model_copy(update=place)

    def field(self, name: str) -> str | Location:
        """Where another field of its modulus stands."""
        pointer = self.stated.pointer
        return f"{pointer.rpartition('/')[0]}/{name}".rstrip("/") if pointer else self.stated.location

    @property
    def per_shear(self) -> float:
        """Its value over G."""
        return 1.0 if self.poisson_ratio is None else 2 * (1 + self.poisson_ratio)

    @property
    def is_surely_located(self) -> bool:
        """By what the submission says, and not by the program's guess."""
        return self.by not in (None, "automatic")

    @property
    def evaluation(self) -> Evaluation:
        if not self.evaluations:
            raise self.lacking or Lacking("derived.curve")
        return self.evaluations[0]

    @property
    def place(self) -> ClaimPlace | None:
        if not (self.by and self.evaluations):
            return None
        rows, construction = self.evaluation.rows, self.evaluation.place.construction
        pressures = span(*self.evaluation.modulus.pressure_range_mpa)
        return ClaimPlace(
            "mark" if self.mark else self.by, construction, (int(rows[0]) + 1, int(rows[-1]) + 1), pressures
        )
