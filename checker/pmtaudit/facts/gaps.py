"""A reported value set against the recomputed one."""

from collections.abc import Callable, Sequence

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.facts.base import Comparison, Observation, Phrase
from pmtaudit.facts.slips import Slips, likeliest

SLIP_FIT = 0.08  # with a looser fit, one of so many slips would explain almost any figure


def calibration_needed(subject: TestSubject, kind: str) -> str:
    is_there = subject.given_probe and any(each.kind == kind for each in subject.given_probe.calibrations)
    return f"derived.usable-{kind}" if is_there else f"{kind}:derived.calibration"


def require_corrections(subject: TestSubject, *, with_head: bool = False) -> None:
    """Readings that lack a correction can neither confirm nor accuse."""
    missing = [calibration_needed(subject, name) for name in subject.corrections.missing if name != "head"]
    if with_head and "head" in subject.corrections.missing:
        missing.append("derived.head")
    if missing:
        raise Lacking(*missing)


def gap_percent(
    site: Site,
    about: Phrase,
    reported: float,
    rounding: float,
    candidates: Sequence[float],
    slips: Callable[[], Slips] | None = None,
    unit: str = "MPa",
) -> Observation:
    """The gap to the nearest of the `candidates`. A figure that is printed to very few digits earns only so much."""
    recomputed = min(candidates, key=lambda value: abs(reported - value))
    scale = max(abs(recomputed), 1e-9)

    def without_slips() -> list[tuple[str, float]]:
        assert slips is not None
        undone = likeliest(reported, recomputed, ((cause, reported / factor) for cause, factor in slips()))
        gaps = [(cause, min(abs(value / each - 1) for each in candidates if each)) for cause, value in undone]
        return [(cause, 100 * gap) for cause, gap in gaps if gap < SLIP_FIT]

    margin = 100 * min(rounding / scale, site.share("most_rounding_percent"))
    gap, compared = 100 * abs(reported - recomputed) / scale, Comparison(reported, recomputed, unit)
    return Observation(gap, None, about, margin, compared, without_slips if slips else None)
