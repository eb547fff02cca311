"""The fact that readings or arms were excluded, and what that does to each value."""

from collections.abc import Iterator

from pmtaudit.analysis.locating import claims_of
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import MAIN_VALUES
from pmtaudit.facts.base import NotApplicable, Observation, Phrase, fact, label
from pmtaudit.facts.stated.moduli import about_modulus
from pmtaudit.language.words import figure, unit_of, with_unit
from pmtaudit.record.readings import Exclusion


@fact(kind="flag")
def nothing_excluded(subject: TestSubject) -> Observation:
    readings, pointer = subject.test.readings, f"{subject.pointer}/readings"
    if not readings.excluded:
        if not readings.pressure_mpa:
            raise NotApplicable
        return Observation(True, pointer)
    moved = list(_moved(subject))
    details: dict[str, object] = {"what": [_named(each) for each in readings.excluded], "moved": moved}
    unexcused = [at for at, each in enumerate(readings.excluded) if each.reason is None]
    seen = Observation(False, f"{pointer}/excluded/{min(unexcused, default=0)}")
    seen.about = Phrase("excluded-and-moved" if moved else "excluded", details)
    seen.declared = None if unexcused else " / ".join(dict.fromkeys(each.reason or "" for each in readings.excluded))
    return seen


def _named(exclusion: Exclusion) -> Phrase:
    if exclusion.arm:
        return Phrase("excluded-arm", {"number": exclusion.arm})
    return Phrase("excluded-readings", {"numbers": "–".join(map(str, sorted(set(exclusion.readings or ()))))})


def _figures(subject: TestSubject) -> Iterator[tuple[str, Phrase, float | None, str]]:
    """A key, the name, the value and the unit of each independent value, and of each stated modulus at its place."""
    for name in MAIN_VALUES:
        yield name, label(f"values.{name}"), getattr(subject.values, name), unit_of(name)
    for loop in subject.values.loops:
        yield str(loop.loop), Phrase("loop-modulus", {"number": loop.loop}), loop.shear_modulus_mpa, "MPa"
    for claim in claims_of(subject):
        if claim.is_surely_located:
            value = claim.per_shear * claim.evaluation.shear_mpa if claim.evaluations else None
            yield claim.key, Phrase("at-stated-place", {"name": about_modulus(claim)}), value, "MPa"


def _moved(subject: TestSubject) -> Iterator[Phrase]:
    """Each value whose first three figures differ with and without what was excluded."""
    whole, part = (
        {
            key: (name, "–" if value is None else with_unit(figure(value), unit))
            for key, name, value, unit in _figures(each)
        }
        for each in (subject.with_nothing_excluded(), subject)
    )
    for key, (name, _) in (whole | part).items():
        with_them, without = (figures.get(key, (name, "–"))[1] for figures in (whole, part))
        if with_them != without:
            yield Phrase("moved", {"name": name, "with_them": with_them, "without": without})
