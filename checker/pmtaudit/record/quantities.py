"""The quantities that a submission can state. docs/architecture.md has the steps for adding one."""

from dataclasses import dataclass
from typing import Literal

Basis = Literal["arithmetic", "judgement"]


@dataclass(frozen=True, slots=True, eq=False)  # each is one row, so it is compared by identity, which is quick
class Quantity:
    """`name` is the record's field or, for a shear modulus, its kind.

    `short` is its symbol in plain text, and `symbol` the standard's letter and subscript. A `judgement` is a pick or
    an interpretation, which the readings can show to be plausible and no more. `in_words` and `as_symbol` are
    patterns for what sheets call it, and `in_ags` for its AGS headings. `method` is the back-analysis that gives it.
    """

    name: str
    unit: str
    short: str
    symbol: tuple[str, str]
    basis: Basis = "arithmetic"
    in_standard: bool = True
    in_words: str = ""
    as_symbol: str = ""
    in_ags: str = ""
    method: str = ""

    @property
    def is_shear_modulus(self) -> bool:
        return self.symbol[0] == "G"

    @property
    def is_modulus(self) -> bool:
        return self.is_shear_modulus or self is YOUNG


def _outside(name: str, unit: str = "MPa", **labels: str) -> Quantity:
    return Quantity(name, unit, "", ("", ""), in_standard=False, **labels)  # type: ignore[arg-type]


P0 = Quantity(
    "p0_mpa", "MPa", "p0", ("p", "0"), "judgement", in_words="初期圧|静止土圧|initialpressure", as_symbol="p[0o]"
)
R0 = Quantity("r0_mm", "mm", "r0", ("r", "0"))
V0 = Quantity("v0_cm3", "cm³", "V0", ("V", "0"))
INITIAL = Quantity(
    "initial-tangent", "MPa", "G", ("G", "i,tan"), in_words="せん断(剛性|弾性)|剛性率|shear", as_symbol="g[i0]?"
)
SMALL_LOOP = Quantity(
    "unload-reload",
    "MPa",
    "G_UR",
    ("G", "UR"),
    in_words="除荷|再載荷|繰り?返|unload|reload",
    as_symbol=r"[eg](u?r|e)\d?|[egd][1-9]",
)
SECANT = Quantity("unload-reload-secant", "MPa", "G_UR,sec", ("G", "UR,sec"), in_words="割線|secant", as_symbol="es")
TANGENT = Quantity("unload-reload-tangent", "MPa", "G_UR,tan", ("G", "UR,tan"), in_words="接線|tangent", as_symbol="et")
YOUNG = Quantity(
    "young_modulus_mpa",
    "MPa",
    "E",
    ("E", ""),
    in_words="(変形|弾性)係数|ヤング|modulus",
    as_symbol="e([mbpd0o]|50|sb|llt|pmt)?|d[b0]?",
)
YIELD = Quantity("yield_pressure_mpa", "MPa", "py", ("p′", "y"), "judgement", in_words="降伏|yield", as_symbol="py")
LIMIT = Quantity("limit_pressure_mpa", "MPa", "pl", ("p′", "l"), in_words="極限圧|限界圧|limitpressure", as_symbol="pl")
UNDRAINED_STRENGTH = Quantity(
    "undrained_strength_mpa",
    "MPa",
    "su",
    ("s", "u"),
    "judgement",
    in_words="非排水(せん断)?強|undrained(shear)?strength",
    as_symbol="su",
    in_ags="CU(AA)?|SU",
    method="gibson_anderson",
)
FRICTION_ANGLE = Quantity(
    "friction_angle_deg", "°", "φ", ("φ", ""), "judgement", in_ags="AF(AA)?", method="hughes_wroth_windle"
)
CONSOLIDATION = Quantity("consolidation_m2_s", "m²/s", "ch", ("c", "h"), "judgement", method="consolidation")
# An assumption and not a result, and so no claim.
POISSON_RATIO = Quantity("poisson_ratio", "", "ν", ("ν", ""), in_words="ポアソン|poisson", as_symbol="ν")

REACTION = _outside("subgrade-reaction", "MN/m³", in_words="地盤(反力)?係数|k値", as_symbol="k[mh0o]?")
OTHER_RESULT = _outside(
    "other-result",
    in_words="n値|強[さ度]|粘着力|摩擦角|破壊圧|クリープ圧|流動圧|strength|limit|creep",
    as_symbol="p[fu]|cu?|s|qu",
)

# A sheet's label is the first of these that it holds: "undrained shear strength" is no shear modulus.
_ROWS = (
    UNDRAINED_STRENGTH,
    LIMIT,
    REACTION,
    OTHER_RESULT,
    SECANT,
    TANGENT,
    SMALL_LOOP,
    INITIAL,
    YOUNG,
    YIELD,
    P0,
    R0,
    V0,
    FRICTION_ANGLE,
    CONSOLIDATION,
    POISSON_RATIO,
    # AGS's own stresses are total, and its limit pressure is for infinite expansion.
    _outside("in-situ-stress", in_ags="H(O|AA|A[1-6])"),
    _outside("infinite-expansion", in_ags="PL(AA|A[1-6])?"),
    _outside("total-yield-stress", in_ags="PF"),
    _outside("dilation-angle", "°", in_ags="AD(AA|A[1-6])?"),
)
QUANTITIES = {quantity.name: quantity for quantity in _ROWS}
LOOP_MODULI = (SMALL_LOOP, SECANT, TANGENT)
# The reports' tables have a column for each of the first. They list the rest, and so any new one, beneath.
_TABULATED = (P0, R0, V0, INITIAL, *LOOP_MODULI, YOUNG, YIELD, LIMIT, POISSON_RATIO)
FURTHER = tuple(quantity for quantity in _ROWS if quantity.in_standard and quantity not in _TABULATED)
