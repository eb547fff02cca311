"""The results on one test's data sheet: those that it states, and those that follow from them by arithmetic."""

from dataclasses import dataclass, replace

from markupsafe import Markup

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.language.pages import as_given, shown
from pmtaudit.language.words import Words, figure
from pmtaudit.record.quantities import FURTHER, INITIAL, LOOP_MODULI, SECANT, SMALL_LOOP, YIELD, YOUNG
from pmtaudit.record.stated import USUAL_POISSON_RATIO
from pmtaudit.report.constructions import Claims, Line, sorted_claims, stated_line, stretch_name
from pmtaudit.report.notation import SYMBOLS, Units, Value
from pmtaudit.results.result import Claim, Span, TestResult

MM_PER_M = 1000
SIZE_DIGITS = 4  # a radius to a hundredth of a millimetre on every sheet, whatever the record keeps


@dataclass(frozen=True)
class ModulusRow:
    """`reaction` is K = Δp/Δr. `pressures` are in the report's unit."""

    located: Located
    line: Line | None
    stretch: str
    shear: Value
    young: Value
    reaction: Value | None
    pressures: Span | None

    @property
    def symbol(self) -> Markup:
        return SYMBOLS[self.located.modulus.kind]

    @property
    def is_stated_as_young(self) -> bool:
        return self.located.is_a(YOUNG)

    @property
    def is_first_loading(self) -> bool:
        return self.located.is_a(INITIAL, YOUNG)

    @property
    def is_range_computed(self) -> bool:
        """Its pressures are then given to even digits. A range that someone typed keeps the digits that it has."""
        return bool(self.located.modulus.automatic or self.located.modulus.readings)

    @property
    def strains(self) -> Span | None:
        """To a thousandth of a percent, but in rock so hard that this would leave only two digits."""
        ends = self.located.modulus.strain_range_percent
        return _short(ends, most_places=3 if ends and max(ends) >= 0.1 else 4)


class Sheet:
    """`filled` says that the program computed results that the test left blank.

    A value that follows from a contradicted or an unchecked one carries its mark.
    """

    def __init__(self, subject: TestSubject, result: TestResult, filled: bool, units: Units, words: Words) -> None:
        self.subject, self.result, self.units, self.words = subject, result, units, words
        self.claims: Claims = sorted_claims(subject, result)
        young = self.claims.plain.get(YOUNG.name)
        self.poisson_ratio = (young and young[0].poisson_ratio) or poisson_ratio(subject.test)
        self._is_automatic = filled and YIELD.name in subject.test.reported.automatic
        self._uncorrected = filled and bool(result.values.corrections_missing)
        names = ("p0_mpa", "r0_mm", "v0_cm3", "yield_pressure_mpa", "limit_pressure_mpa", "young_modulus_mpa")
        self.plain = {name: value for name in names if (value := self._plain(name))}
        self.moduli = [self._row(*each, first=not at) for at, each in enumerate(self.claims.moduli)]
        self.initial = next((row for row in self.moduli if row.is_first_loading), None)
        self.plain |= self._of_first_loading(self.initial) if self.initial else {}

    @property
    def loops(self) -> list[ModulusRow]:
        """The loops' secants."""
        return [row for row in self.moduli if row.located.is_a(SMALL_LOOP, SECANT)]

    @property
    def values(self) -> list[Value]:
        moduli = [value for row in self.moduli for value in (row.shear, row.young)]
        return [*self.plain.values(), *moduli, *(value for _, value in self.also_reported)]

    def why_not(self, name: str) -> str:
        """Why the curve gives no such value, if it does not."""
        reason = self.result.values.reasons.get(name)
        return self.words("reasons", reason) if reason and self.subject.recomputed.interpretation else ""

    @property
    def yield_is_net(self) -> bool:
        return YIELD.name in self.claims.plain and self.claims.plain[YIELD.name][0].net_of_p0

    @property
    def also_reported(self) -> list[tuple[Claim, Value]]:
        """The results that the tables have no column for. One outside the standard carries no mark."""
        further = [self.claims.plain[each.name][1] for each in FURTHER if each.name in self.claims.plain]
        return [
            (
                claim,
                Value(
                    0.0,
                    as_given(claim.reported),
                    claim.status == "contradicted",
                    unchecked=claim.status == "unchecked" and not claim.outside_standard,
                ),
            )
            for claim in (*further, *self.claims.others)
        ]

    def _stated(self, number: float, scale: float, claim: Claim) -> Value:
        """With every digit that it came with. A record drops trailing zeros, so 1.6 is padded to 1.60."""
        status = claim.status
        digits = max(as_given(number * scale), figure(number * scale, padded=True), key=len)
        return Value(number, digits, status == "contradicted", self._uncorrected, unchecked=status == "unchecked")

    def _plain(self, name: str) -> Value | None:
        number, scale, values = getattr(self.subject.test.reported, name), self.units.scale(name), self.result.values
        if (
            name == "limit_pressure_mpa"
            and number is None
            and self._is_automatic
            and values.water_pressure_mpa is not None
        ):
            # The record cannot mark a limit pressure as extrapolated, and so is not filled with it. A sheet can.
            limit = values.limit_pressure_mpa
            return Value(limit, shown(limit * scale), False, self._uncorrected, True) if limit else None
        if number is None:
            return None
        value, curve = self._stated(number, scale, self.claims.plain[name][1]), self.subject.recomputed.curve
        if name in ("r0_mm", "v0_cm3") and not value.wrong:
            return replace(value, digits=shown(number, SIZE_DIGITS))
        if name == "limit_pressure_mpa" and curve is not None and not value.wrong:
            return replace(value, extrapolated=bool(number > 1.01 * (curve.pressure.max() - curve.water_pressure_mpa)))
        return value

    def _row(self, located: Located, claim: Claim, first: bool) -> ModulusRow:
        stated, line, factor = located.modulus, stated_line(self.subject, located), 2 * (1 + self.poisson_ratio)
        stated_young = self.plain.get(YOUNG.name) if first and not located.is_a(*LOOP_MODULI) else None
        if located.is_a(YOUNG) and stated_young:
            shear = _times(stated_young, 1 / factor)
        else:
            shear = self._stated(located.value, 1.0, claim)
        on_r0, r0 = self.subject.site.conventions.strain_radius == "r0", self.plain.get("r0_mm")
        reaction = None
        if on_r0 and r0:
            reaction = replace(
                _times(shear, 2 * MM_PER_M / r0.number),
                wrong=shear.wrong or r0.wrong,
                unchecked=shear.unchecked or r0.unchecked,
            )
        elif line:
            reaction = self._on_curve(_times(shear, 2 * MM_PER_M / line.basis_mm))
        stretch = stretch_name(stated.kind, located.loop, self.words)
        if stated.arms:
            stretch += self.words("report", "of-arms", arms=", ".join(map(str, stated.arms)))
        ends = stated.pressure_range_mpa or (line.pressures if line and located.is_surely_located else None)
        pressures = _short(ends, self.units.per_mpa)
        return ModulusRow(located, line, stretch, shear, stated_young or _times(shear, factor), reaction, pressures)

    def _on_curve(self, value: Value) -> Value:
        """One that takes a radius from the curve is no better corrected than the curve."""
        return replace(value, uncorrected=bool(self.result.values.corrections_missing))

    def _of_first_loading(self, row: ModulusRow) -> dict[str, Value]:
        found, probe, line = {}, self.subject.given_probe, row.line
        if line and self.subject.site.conventions.strain_radius == "mid-range":
            found["mid_radius_mm"] = self._on_curve(Value(line.middle_mm, shown(line.middle_mm, SIZE_DIGITS)))
        if not (probe and probe.type == "self-boring"):
            same = self.poisson_ratio == USUAL_POISSON_RATIO
            found["menard_modulus_mpa"] = row.young if same else _times(row.shear, 2 * (1 + USUAL_POISSON_RATIO))
        return found


def _short(ends: Span | None, scale: float = 1.0, most_places: int = 4) -> Span | None:
    """To the fourth digit of the larger end, which is all that a column has room for."""
    if ends is None:
        return None
    places = min(len(figure(max(map(abs, ends)) * scale, 4, padded=True).partition(".")[2]), most_places)
    return round(ends[0] * scale, places) + 0.0, round(ends[1] * scale, places) + 0.0


def _times(value: Value, factor: float) -> Value:
    return replace(value, number=value.number * factor, digits=shown(value.number * factor))
