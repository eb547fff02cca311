"""A reported value set against the recomputed one."""

from collections.abc import Callable, Sequence

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Subject, TestSubject
from pmtaudit.facts.base import Comparison, Observation, Phrase, rounding_of
from pmtaudit.facts.slips import Slips, likeliest
from pmtinterpret.clause5.interpretation import Interpretation


def corrected(subject: TestSubject, *, with_head: bool = False) -> Interpretation:
    """The interpretation, if its corrections were all made. Without them it can neither confirm nor accuse."""
    found = subject.found
    missing = [f"{name}:derived.calibration" for name in subject.corrections.missing if name != "head"]
    if with_head and "head" in subject.corrections.missing:
        missing.append("derived.head")
    if missing:
        raise Lacking(*missing)
    return found


def gap_percent(
    subject: Subject,
    pointer: str,
    about: Phrase,
    reported: float,
    candidates: Sequence[float],
    slips: Callable[[], Slips],
    *,
    unit: str = "MPa",
    usual: float | None = None,
) -> Observation:
    """The gap to the nearest of the values that fair constructions give. A slip is judged against the `usual` one."""
    recomputed = min(candidates, key=lambda value: abs(reported - value))
    scale, plain = max(abs(recomputed), 1e-9), candidates[0] if usual is None else usual

    def without_slips() -> list[tuple[str, float]]:
        undone = likeliest(reported, plain, ((cause, reported / factor) for cause, factor in slips()))
        return [(cause, 100 * abs(value / plain - 1)) for cause, value in undone]

    margin = 100 * rounding_of(subject.site, pointer, reported) / scale
    gap = 100 * abs(reported - recomputed) / scale
    return Observation(gap, pointer, about, margin, Comparison(reported, recomputed, unit), without_slips)
