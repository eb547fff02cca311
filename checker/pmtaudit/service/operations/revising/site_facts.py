"""What a test's record says of the work on site, and which results it states. A revision may add to these."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date, datetime

from pmtaudit.language.words import Words, figure, unit_of, with_unit
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Borehole, Test
from pmtaudit.record.stated import StatedResult

OF_A_TEST = (
    "depth_m",
    "hole_diameter_mm",
    "drilled_at",
    "started_at",
    "water_level_m",
    "gauge_height_m",
    "design_pressure_mpa",
)
SAME_WITHIN = 1e-6  # what another unit or format does to a number's last digits

Fact = float | str | date


@dataclass(frozen=True)
class SiteFacts:
    """`given` is by the field's name. `dates` are those of the probe's calibrations and changed parts.

    `stated` counts the results of each quantity.
    """

    given: dict[str, Fact] = field(default_factory=dict)
    dates: dict[tuple[str, str], list[date]] = field(default_factory=dict)
    stated: Counter[str] = field(default_factory=Counter)
    labels: dict[str, StatedResult] = field(default_factory=dict)

    def first_given(self, later: "SiteFacts") -> "SiteFacts":
        """Only the first word on each counts, so that putting it back mends the finding."""
        given, dates = later.given | self.given, later.dates | self.dates
        return SiteFacts(given, dates, self.stated | later.stated, later.labels | self.labels)


def site_facts(hole: Borehole, test: Test, probe: Probe | None, results: list[StatedResult]) -> SiteFacts:
    given = {f"test.{name}": value for name in OF_A_TEST if (value := getattr(test, name)) is not None}
    if "inclination_deg" in hole.model_fields_set:
        given["borehole.inclination_deg"] = hole.inclination_deg
    done: list[tuple[str, str, date | None]] = []
    if probe:
        done += [("calibration", each.kind, each.at) for each in probe.calibrations]
        done += [("change", each.part, each.at) for each in probe.changes]
    dates: dict[tuple[str, str], list[date]] = {}
    for what, kind, at in done:
        if at:
            dates.setdefault((what, kind), []).append(at)
    labels = {_quantity_of(each): each for each in results}
    return SiteFacts(given, dates, Counter(map(_quantity_of, results)), labels)


def _quantity_of(stated: StatedResult) -> str:
    """Not every format tells a small loop from a large one's secant."""
    return stated.quantity.name.removesuffix("-secant") if stated.quantity else stated.name


def _is_same(before: Fact, now: Fact | None) -> bool:
    """A day may be given its time, and a time its zone."""
    if isinstance(before, datetime) and isinstance(now, datetime) and (before.tzinfo is None or now.tzinfo is None):
        return before.replace(tzinfo=None) == now.replace(tzinfo=None)
    if isinstance(before, date) and not isinstance(before, datetime) and isinstance(now, datetime):
        return before == now.date()
    if isinstance(before, int | float) and isinstance(now, int | float):
        return math.isclose(before, now, rel_tol=SAME_WITHIN, abs_tol=SAME_WITHIN)
    return before == now


def _shown(name: str, fact: Fact | None, words: Words) -> str:
    if fact is None:
        return "–"
    if isinstance(fact, date):
        return fact.isoformat().replace("T", " ")
    return words.choice(fact) if isinstance(fact, str) else with_unit(figure(fact, 9), unit_of(name))


def altered_facts(first: SiteFacts, now: SiteFacts, words: Words) -> Iterator[str]:
    """Filling a blank is none, and nor is correcting a result."""
    for name, before in first.given.items():
        if not _is_same(before, fact := now.given.get(name)):
            was, is_now = _shown(name, before, words), _shown(name, fact, words)
            yield words("desk", "fact-changed", label=words.field(name), before=was, now=is_now)
    for (what, kind), days in first.dates.items():
        kept = now.dates.get((what, kind), [])
        for before in (day for day in days if not any(_is_same(day, each) for each in kept)):
            label = words("desk", f"{what}-date", kind=words.choice(kind))
            is_now = words.series([_shown("", each, words) for each in kept]) or "–"
            yield words("desk", "fact-changed", label=label, before=_shown("", before, words), now=is_now)
    for quantity, count in (first.stated - now.stated).items():
        yield words("desk", "result-withdrawn", label=_label_of(first.labels[quantity], words), count=count)


def _label_of(stated: StatedResult, words: Words) -> str:
    if stated.modulus:
        return words("claims", stated.modulus.kind)
    return words.field(f"reported.{stated.name}") if stated.pointer else stated.name
