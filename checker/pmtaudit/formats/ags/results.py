"""Every result that an AGS file states for a test: moduli for the record, and the rest as statements."""

import re
from dataclasses import dataclass, field

from pmtaudit.formats.ags.entries import Entry, TestEntries
from pmtaudit.formats.stated_text import Results, Stated
from pmtaudit.language.problems import BadValue, Location, excerpt
from pmtaudit.parsing.cells import Figure
from pmtaudit.parsing.numbers import is_number, parse_number, printed_rounding
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.parsing.units import converted, dimension_of
from pmtaudit.record.submission import Statement

MENARD_E_PER_G = 2.66  # E_M is defined with a Poisson's ratio of 0.33
_SHEAR_MODULUS = re.compile(r"P(?:MT[GP]|RTG)_GI(?:A?A|A?(?P<initial>[1-6]))?|P[MR]TL_GA(?:A|(?P<loop>[1-6]))")
_MENARD_RANGES = {"PMMG_EM": ("PMMG_P1", "PMMG_P2"), "PMMC_EMCY": ("PMMC_P1CY", "PMMC_P2CY")}
# Headings that describe the test or its apparatus. A number under any other is a result.
_DESCRIPTIVE = re.compile(
    r"(HOLE|LOCA|FILE|TEST)_.*|.*_(DPTH|TESN|TREF|DATE|TYPE|DIAM?|LNO|CYNO|SEQ|WAT|PRWL|REF|NUAR|ORNT|AXIS|VOLO|MU|DCU"
    r"|PRC|TC|STAD|ENDD|TOPP|BOTP|SB..|FLF.|TRST|CRDT|CRED|CREW|CONT|OPER|ANBY|ENV|P[12](CY)?|H[PT])"
)
_SURELY_A_MODULUS = re.compile(r"[EG]([IMPRSTU0]|UR|SEC|TAN|MAX|AVE?)?\d?|.*MOD.*")
_FAILED = re.compile(
    r"fail|fault|broke|stuck|damag|dead|erratic|malfunction|unreliable|excluded|omitted|ignored|not used"
)
# A strength or a limit pressure is of the order of the test's own pressures, and a modulus far above them.
STIFFNESS_OVER_PRESSURE = 20
_POWER_LAW = re.compile(r"G.*|NL.*|.*ALP.*")


@dataclass
class StatedResults:
    """`arms` names the column behind each of the readings' arms. `menard_ready` says that E_M can be recomputed."""

    arms: list[str]
    menard_ready: bool
    peak_mpa: float = 0.0
    moduli: list[tuple[dict[str, object], Stated]] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)

    def read(self, test: TestEntries) -> "StatedResults":
        for entry in test.result_rows:
            given = [name for name in entry.group.headings if not is_no_value(entry.text(name))]
            moduli = [name for name in given if _SHEAR_MODULUS.fullmatch(name) or name in _MENARD_RANGES]
            for heading in given:
                if heading in moduli:
                    self._modulus(entry, heading, test)
                elif heading.endswith("_REM"):
                    self.statements += Results().read(entry.text(heading), entry.location, "prose").others
                elif not _DESCRIPTIVE.fullmatch(heading):
                    self._other(entry, heading, beside_a_modulus=bool(moduli))
        return self

    def _modulus(self, entry: Entry, heading: str, test: TestEntries) -> None:
        is_loop = entry in test.loops
        modulus: dict[str, object] = {"kind": "unload-reload" if is_loop else "initial-tangent"}
        if is_loop and (number := re.fullmatch(r"\D{0,10}0*([1-9]\d{0,3})(\.0*)?", entry.text("PMTL_LNO"))):
            modulus["loop"] = int(number[1])
        if not is_number(entry.text(heading)):
            self.statements.append(Statement(*_as_stated(entry, heading), "not-understood"))
            return
        factor = 1.0
        if named := _SHEAR_MODULUS.fullmatch(heading):
            axis = entry.text("PMTL_AXIS") if is_loop else test.text("PMTG_AXIS")
            arm = named["initial"] or named["loop"]
            modulus["arms"] = _position_of(arm, self.arms) if arm else arms_named(axis, self.arms)
            recomputable = modulus["arms"] is not None
        else:
            ends = [entry.number(end, "MPa") for end in _MENARD_RANGES[heading]]
            modulus["pressure_range_mpa"], factor = ends, 1 / MENARD_E_PER_G
            recomputable = self.menard_ready and None not in ends
        if not recomputable:
            self.statements.append(Statement(*_as_stated(entry, heading), "not-recomputable"))
            return
        shear = converted(entry.number(heading, "MPa") or 0.0, factor)
        rounding = entry.in_unit(Figure(printed_rounding(entry.text(heading))), heading, "MPa") * factor
        modulus["shear_modulus_mpa"] = shear
        if is_loop or all(modulus != known for known, _ in self.moduli):  # 4.2 has the initial one in two groups
            self.moduli.append((modulus, Stated(shear, rounding, entry.location)))

    def _other(self, entry: Entry, heading: str, beside_a_modulus: bool) -> None:
        """Beside a modulus, the file's own G… headings are its errors and the constants of its power law."""
        name, unit = heading.partition("_")[2], entry.group.unit(heading)
        may_be_stiffness = name[:1] in ("E", "G") and (not unit or dimension_of(unit) == "pressure")
        stated = _as_stated(entry, heading)
        is_pressure = isinstance(stated[1], float) and dimension_of(unit) == "pressure"
        is_stiff = is_pressure and 0 < STIFFNESS_OVER_PRESSURE * self.peak_mpa < (entry.number(heading, "MPa") or 0)
        is_modulus = _SURELY_A_MODULUS.fullmatch(name) or (is_stiff and not _POWER_LAW.fullmatch(name))
        if is_modulus or (may_be_stiffness and not beside_a_modulus and stated[1] != 0):
            self.statements.append(Statement(*stated, "not-understood"))
        elif isinstance(stated[1], float):
            self.statements.append(Statement(*stated, "outside-standard"))


def _as_stated(entry: Entry, heading: str) -> tuple[str, float | str, str, Location]:
    try:
        value: float | str = parse_number(entry.text(heading))
    except BadValue:
        value = excerpt(entry.text(heading))
    return heading, value, entry.group.unit(heading), entry.location


def _position_of(number: str, columns: list[str]) -> list[int] | None:
    return next(([at] for at, name in enumerate(columns, start=1) if name.endswith(number)), None)


def arms_named(text: str, columns: list[str]) -> list[int] | None:
    """The positions among `columns` that an AXIS heading means: none for all, and None if they are not there."""
    text = re.sub(r"\b[1-6][ -]?(arms?|axes)\b", "all", text.lower())
    clauses = re.split(r"[;(]|\. |, (?=[a-z]+ )", text)
    if left_out := [clause for clause in clauses if _FAILED.search(clause)]:
        kept = arms_named(" ".join(clause for clause in clauses if clause not in left_out), columns)
        lost = arms_named(_FAILED.sub("", " ".join(left_out)), columns)
        rest = [at for at in kept or range(1, len(columns) + 1) if at not in (lost or ())]
        return rest if rest and lost and kept is not None else None
    of_axes = bool(re.search(r"\bax|pair|diam", text)) and not re.search(r"arms? ?\d", text)
    # A dash joins the two ends of an axis, and otherwise spans a range.
    text = re.sub(
        r"([1-6]) ?(-|to) ?([1-6])",
        lambda m: m[0] if m[2] == "-" and int(m[3]) - int(m[1]) == 3 else "123456"[int(m[1]) - 1 : int(m[3])],
        text,
    )
    numbers = {int(digit) for digit in re.findall(r"\d", text)}
    numbers = numbers or ({1, 3, 5} if "odd" in text else {2, 4, 6} if "even" in text else set())
    if not numbers:
        return [] if is_no_value(text) or re.search("all|av|mean|vol|both|three|six", text) else None
    held = [int(name[-1]) for name in columns]
    by_axis = not all(name.startswith("SA") for name in columns) and max(held) <= 3
    if of_axes and not by_axis and max(held, default=0) > 3:
        numbers |= {number + 3 for number in numbers if number <= 3}
    elif by_axis and not of_axes and (max(numbers) > 3 or columns[0].startswith("AX")):
        axes = {number for number in numbers if number <= 3}
        if numbers != axes | {number + 3 for number in axes}:
            return None
        numbers = axes
    if re.search(r"excl|except|without|omit|ignor|\bnot\b", text):
        numbers = set(held) - numbers
    elif re.search("odd|even", text) and max(held, default=0) <= 3:
        numbers &= set(held)
    if not numbers or not numbers <= set(held):
        return None
    return [] if numbers == set(held) else [at for at, number in enumerate(held, start=1) if number in numbers]
