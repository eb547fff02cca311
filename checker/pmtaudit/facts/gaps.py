"""A reported value set against the recomputed one."""

from collections.abc import Callable, Sequence

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Subject, TestSubject
from pmtaudit.facts.base import Comparison, Observation, Phrase, rounding_of
from pmtaudit.facts.slips import Slips, likeliest
from pmtinterpret import NoResult
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Modulus

MOST_ROUNDING_PERCENT = 25  # a figure printed to fewer digits than that earns no more allowance
COARSE_PERCENT = 15  # of a modulus, as a standard error
SLIP_FIT = 0.08  # with a looser fit, one of so many slips would explain almost any figure
FAIR_SHARE = 0.15


def calibration_needed(subject: TestSubject, kind: str) -> str:
    is_there = subject.given_probe and any(each.kind == kind for each in subject.given_probe.calibrations)
    return f"derived.usable-{kind}" if is_there else f"{kind}:derived.calibration"


def corrected(subject: TestSubject, *, with_head: bool = False) -> Interpretation:
    """The interpretation, if its corrections were all made. Without them it can neither confirm nor accuse."""
    found = subject.found
    missing = [calibration_needed(subject, name) for name in subject.corrections.missing if name != "head"]
    if with_head and "head" in subject.corrections.missing:
        missing.append("derived.head")
    if missing:
        raise Lacking(*missing)
    return found


def about_claim(pointer: str, measure: Callable[[], Observation]) -> Observation | Lacking:
    """The measurement of one reported value, or what is lacking for that value alone."""
    try:
        return measure()
    except Lacking as gap:
        return Lacking(*gap.fields, place=gap.place, claim=pointer)
    except NoResult as failure:
        need = "derived.range-on-curve" if failure.reason == "range-off-curve" else "derived.wider-range"
        return Lacking(need, place=pointer, claim=pointer)


def gap_percent(
    subject: Subject,
    pointer: str,
    about: Phrase,
    reported: float,
    candidates: Sequence[float],
    slips: Callable[[], Slips],
    *,
    unit: str = "MPa",
) -> Observation:
    """The gap to the nearest of the values that fair constructions give. A slip is judged against the first."""
    recomputed = min(candidates, key=lambda value: abs(reported - value))
    scale, plain = max(abs(recomputed), 1e-9), candidates[0]

    def without_slips() -> list[tuple[str, float]]:
        undone = likeliest(reported, plain, ((cause, reported / factor) for cause, factor in slips()))
        return [(cause, 100 * abs(value / plain - 1)) for cause, value in undone if abs(value / plain - 1) < SLIP_FIT]

    margin = min(100 * rounding_of(subject.site, pointer, reported) / scale, MOST_ROUNDING_PERCENT)
    gap = 100 * abs(reported - recomputed) / scale
    return Observation(gap, pointer, about, margin, Comparison(reported, recomputed, unit), without_slips)


def modulus_gap(
    subject: TestSubject,
    pointer: str,
    about: Phrase,
    reported: float,
    moduli: Sequence[Modulus],
    slips: Callable[[], Slips],
    factor: float = 1.0,
    share: float = 0.0,
) -> Observation:
    """The same for moduli, times `factor`, that were taken over a `share` of their branch of the curve.

    Coarse readings accuse only beyond their doubt. On a small share they confirm nothing, since noise gives any figure.
    """
    if not moduli:
        raise NoResult("too-uncertain")
    errors = [100 * modulus.standard_error / modulus.shear_mpa.value for modulus in moduli]
    usable = [
        modulus for modulus, error in zip(moduli, errors, strict=True) if error <= COARSE_PERCENT or share >= FAIR_SHARE
    ]
    values = [factor * modulus.shear_mpa.value for modulus in usable or moduli]
    seen = gap_percent(subject, pointer, about, reported, values, slips)
    seen.names = {"standard_error_percent": min(errors)}
    if (not usable or float(seen.value) - seen.margin > COARSE_PERCENT) and float(seen.value) <= 3 * min(errors):
        raise NoResult("too-uncertain")
    return seen
