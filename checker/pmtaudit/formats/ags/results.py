"""Every result that an AGS file states for a test."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from pmtaudit.formats.ags.arms import arms_named, position_of
from pmtaudit.formats.ags.entries import Entry, TestEntries
from pmtaudit.formats.ags.places import StatedPlaces
from pmtaudit.formats.ags.readings import AgsReadings
from pmtaudit.formats.stated_text import Results
from pmtaudit.language.problems import BadValue, excerpt
from pmtaudit.parsing.cells import Figure
from pmtaudit.parsing.numbers import is_number, parse_number, printed_rounding
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.parsing.units import converted, dimension_of
from pmtaudit.record.quantities import INITIAL, OTHER_RESULT, QUANTITIES, SMALL_LOOP, YIELD, Quantity
from pmtaudit.record.stated import StatedResult

MENARD_E_PER_G = 2.66  # E_M is defined with a Poisson's ratio of 0.33
_SHEAR_MODULUS = re.compile(r"P(?:MT[GP]|RTG)_GI(?:A?A|A?(?P<initial>[1-6]))?|P[MR]TL_GA(?:A|(?P<loop>[1-6]))")
_MENARD_RANGES = {"PMMG_EM": ("PMMG_P1", "PMMG_P2"), "PMMC_EMCY": ("PMMC_P1CY", "PMMC_P2CY")}
# Headings that describe the test, its apparatus, or a modulus's place. A number under any other is a result.
_DESCRIPTIVE = re.compile(
    r"(HOLE|LOCA|FILE|TEST)_.*|.*_(DPTH|TESN|TREF|DATE|TYPE|DIAM?|LNO|CYNO|SEQ[12]?|WAT|PRWL|REF|NUAR|ORNT|AXIS|VOLO|MU"
    r"|DCU|PRC|TC|STAD|ENDD|TOPP|BOTP|SB..|FLF.|TRST|CRDT|CRED|CREW|CONT|OPER|ANBY|ENV|P[12](CY)?|H[PT]|AFCV|[PS]INC"
    r"|PRSA|STRA|CONS)"
)
_SURELY_A_MODULUS = re.compile(r"[EG]([IMPRSTU0]|UR|SEC|TAN|MAX|AVE?)?\d?|.*MOD.*")
# A strength or a limit pressure is of the order of the test's own pressures, and a modulus far above them.
STIFFNESS_OVER_PRESSURE = 20
_POWER_LAW = re.compile(r"G.*|NL.*|.*ALP.*")


@dataclass
class AgsResults:
    """`menard_ready` says that E_M can be recomputed. `descriptions` are the file's own, by heading.

    `moduli` go into the record, each with its other fields. The rest are `others`.
    """

    test: TestEntries
    readings: AgsReadings
    menard_ready: bool
    descriptions: Mapping[str, str]
    moduli: list[tuple[StatedResult, dict[str, object]]] = field(default_factory=list)
    others: list[StatedResult] = field(default_factory=list)

    def read(self) -> "AgsResults":
        numbers = {entry.line: _loop_number(entry) or at for at, entry in enumerate(self.test.loops, start=1)}
        places = StatedPlaces.of(self.readings.sequence, self.readings.labels, numbers)
        for entry in self.test.result_rows:
            given = [name for name in entry.group.headings if not is_no_value(entry.text(name))]
            moduli = [name for name in given if _SHEAR_MODULUS.fullmatch(name) or name in _MENARD_RANGES]
            for heading in given:
                if heading in moduli:
                    self._modulus(entry, heading, places)
                elif heading.endswith("_REM"):
                    self.others += Results().read(entry.text(heading), entry.location, "prose").others
                elif not _DESCRIPTIVE.fullmatch(heading):
                    self._other(entry, heading, beside_a_modulus=bool(moduli))
        return self

    def effective_yield(self, water_pressure_mpa: float) -> StatedResult | None:
        """PMTP_PF is total, and the standard's p′y is that less u0."""
        entry = self.test.giving("PMTP_PF")
        printed = self._as_printed(entry, "PMTP_PF") if is_number(entry.text("PMTP_PF")) else None
        if not (printed and printed.value and dimension_of(printed.unit) == "pressure"):
            return None
        total = _in_mpa(entry, printed, YIELD)
        return replace(total, value=round(total.number - water_pressure_mpa, 6))

    def _modulus(self, entry: Entry, heading: str, places: StatedPlaces) -> None:
        is_loop, printed = entry in self.test.loops, self._as_printed(entry, heading)
        if not is_number(entry.text(heading)):
            self.others.append(printed)
            return
        quantity, factor = SMALL_LOOP if is_loop else INITIAL, 1.0
        fields: dict[str, object] = {"loop": _loop_number(entry) if is_loop else None}
        if named := _SHEAR_MODULUS.fullmatch(heading):
            group, row = ("PMTL", entry) if is_loop else ("PMTG", self.test.giving("PMTG_AXIS"))
            arm, columns = named["initial"] or named["loop"], self.readings.arms
            fields["arms"] = position_of(arm, columns) if arm else arms_named(row.text(f"{group}_AXIS"), columns)
            fields |= places.in_row(row, group)
            recomputable = fields["arms"] is not None
        else:
            ends = [entry.number(end, "MPa") for end in _MENARD_RANGES[heading]]
            fields["pressure_range_mpa"], factor = ends, 1 / MENARD_E_PER_G
            recomputable = self.menard_ready and None not in ends
        if not recomputable:
            self.others.append(replace(printed, quantity=quantity, recomputable=False))
            return
        stated = _in_mpa(entry, printed, quantity, factor)
        # 4.2 has the initial modulus in two groups.
        if is_loop or all((stated.value, fields) != (known.value, its) for known, its in self.moduli):
            self.moduli.append((stated, fields))

    def _other(self, entry: Entry, heading: str, beside_a_modulus: bool) -> None:
        printed, name = self._as_printed(entry, heading), heading.partition("_")[2]
        known = next((each for each in QUANTITIES.values() if each.in_ags and re.fullmatch(each.in_ags, name)), None)
        if self._may_be_modulus(entry, printed, beside_a_modulus) and not (known and known.in_standard):
            self.others.append(printed)
        elif isinstance(printed.value, str):
            return
        elif known and known.in_standard and printed.value and known.unit == "°":
            self.others.append(replace(printed, quantity=known, unit=known.unit, advice_only=True))
        elif known and known.in_standard and printed.value and dimension_of(printed.unit) == "pressure":
            self.others.append(replace(_in_mpa(entry, printed, known), advice_only=True))
        else:
            self.others.append(replace(printed, quantity=known if known and not known.in_standard else OTHER_RESULT))

    def _may_be_modulus(self, entry: Entry, printed: StatedResult, beside_a_modulus: bool) -> bool:
        """Beside a modulus, the file's own G… headings are its errors and the constants of its power law."""
        name, is_pressure = printed.name.partition("_")[2], dimension_of(printed.unit) == "pressure"
        if _SURELY_A_MODULUS.fullmatch(name):
            return True
        if is_pressure and isinstance(printed.value, float) and not _POWER_LAW.fullmatch(name):
            peak = max(self.readings.data.get("pressure_mpa", ()), default=0.0)
            if 0 < STIFFNESS_OVER_PRESSURE * peak < (entry.number(printed.name, "MPa") or 0):
                return True
        is_named_so = name[:1] in ("E", "G") and (is_pressure or not printed.unit)
        return is_named_so and not beside_a_modulus and printed.value != 0

    def _as_printed(self, entry: Entry, heading: str) -> StatedResult:
        text, unit, description = entry.text(heading), entry.group.unit(heading), self.descriptions.get(heading, "")
        try:
            value, rounding = parse_number(text), printed_rounding(text)
        except BadValue:
            return StatedResult(heading, excerpt(text), unit, entry.location, description=description)
        return StatedResult(heading, value, unit, entry.location, rounding=rounding, description=description)


def _in_mpa(entry: Entry, printed: StatedResult, quantity: Quantity, factor: float = 1.0) -> StatedResult:
    value = converted(entry.number(printed.name, "MPa") or 0.0, factor)
    rounding = entry.in_unit(Figure(printed.rounding), printed.name, "MPa") * factor
    return replace(printed, value=value, unit="MPa", quantity=quantity, rounding=rounding)


def _loop_number(entry: Entry) -> int | None:
    number = re.fullmatch(r"\D{0,10}0*([1-9]\d{0,3})(\.0*)?", entry.text("PMTL_LNO"))
    return int(number[1]) if number else None
