"""A revision against every one before it, so that sending the same files again cannot hide what they changed."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from pmtaudit.language.words import LANGUAGES, Words, figure
from pmtaudit.results.review import RaisedFinding
from pmtaudit.service.operations.case import checks_standard
from pmtaudit.service.operations.revising.matching import ChangedSeries, FieldTest, Fieldwork, alterations, matched
from pmtaudit.service.operations.revising.site_facts import SiteFacts, altered_facts
from pmtaudit.service.storage.comparisons import Comparison, Counterpart
from pmtaudit.service.storage.store import Entry

MOST_NAMED = 60
SAME_SIZE_WITHIN = 1e-3  # a size that was worked out may come back rounded


@dataclass
class _Found:
    """On one part. Each number is the first revision that shows it.

    `calibrations` says, for each probe and kind, whether any of the first runs that were sent is no longer there.
    `rescaled` has the tests for each field that has changed, with its first value and its present one.
    `facts` has each test's as they were first given, and as they are.
    """

    removed: dict[str, None] = field(default_factory=dict)
    calibrations: dict[tuple[str, str], bool] = field(default_factory=dict)
    altered: dict[str, tuple[int, list[ChangedSeries]]] = field(default_factory=dict)
    rescaled: dict[tuple[str, float, float], list[str]] = field(default_factory=dict)
    facts: dict[str, tuple[SiteFacts, SiteFacts]] = field(default_factory=dict)
    weakened: tuple[int, str, str] | None = None
    counterparts: dict[str, Counterpart] = field(default_factory=dict)


def compare(earlier: Sequence[tuple[Entry, Fieldwork]], now: Fieldwork, rules_chosen: bool) -> dict[int, Comparison]:
    found = {part: _Found() for part in range(len(now.paths))}
    originals: set[FieldTest] = set()
    first_sizes: dict[FieldTest, dict[str, float]] = {}
    for entry, before in earlier:
        pairs = matched(before.tests, now.tests)
        for old, new in pairs.items():
            # Only a test's first readings count, so putting them back mends the finding.
            if new not in originals and old.series:
                originals.add(new)
                if changes := alterations(old, new):
                    found[new.part].altered[new.name] = entry.revision, changes
                elif new.corrected and not old.corrected and old.has_curve:
                    found[new.part].rescaled.setdefault(("readings.corrected", False, True), []).append(new.name)
            first_sizes[new] = old.scale | first_sizes.get(new, {})
            if (
                old.rules
                and new.rules
                and checks_standard(old.rules)
                and not (rules_chosen or checks_standard(new.rules))
            ):
                found[new.part].weakened = found[new.part].weakened or (entry.revision, old.rules, new.rules)
            first, _ = found[new.part].facts.get(new.name, (old.facts, None))
            found[new.part].facts[new.name] = first.first_given(old.facts), new.facts
        for part, rules in before.rules.items():
            tests = [test for test in before.tests if test.part == part]
            heir = _heir(before.paths[part], [pairs[test] for test in tests if test in pairs], now)
            for each in found if heir is None else [heir]:
                for test in (test for test in tests if test not in pairs):
                    found[each].removed[test.name] = None
            if heir is not None and heir in now.rules:
                runs, kept = before.calibrations[part], now.calibrations[heir]
                lost = {(run.probe, run.kind) for run in runs if run not in kept}
                for run in runs:
                    found[heir].calibrations.setdefault((run.probe, run.kind), (run.probe, run.kind) in lost)
                found[heir].counterparts[entry.id] = _counterpart(part, heir, pairs, now, set(runs) == set(kept))
                if checks_standard(rules) and not (rules_chosen or checks_standard(now.rules[heir])):
                    found[heir].weakened = found[heir].weakened or (entry.revision, rules, now.rules[heir])
    for test, sizes in first_sizes.items():
        for name, size in test.scale.items():
            if not math.isclose(sizes.get(name, size), size, rel_tol=SAME_SIZE_WITHIN):
                found[test.part].rescaled.setdefault((name, sizes[name], size), []).append(test.name)
    return {
        part: Comparison(
            {lang: list(_findings(each, Words(lang))) if part in now.rules else [] for lang in LANGUAGES},
            each.counterparts,
        )
        for part, each in found.items()
    }


def _heir(path: str, kept: list[FieldTest], now: Fieldwork) -> int | None:
    """The part that an earlier one has become. If there is none, every part answers for its tests."""
    if path in now.paths:
        return now.paths.index(path)
    return Counter(test.part for test in kept).most_common(1)[0][0] if kept else 0 if len(now.paths) == 1 else None


def _counterpart(
    part: int, heir: int, pairs: dict[FieldTest, FieldTest], now: Fieldwork, same_calibrations: bool
) -> Counterpart:
    same = {
        new: old
        for old, new in pairs.items()
        if (old.part, new.part) == (part, heir) and old.inputs == new.inputs and not alterations(old, new)
    }
    same_fieldwork = all(
        test in same and (test.depth_m, test.probe) == (same[test].depth_m, same[test].probe)
        for test in now.tests
        if test.part == heir and test.borehole
    )
    return Counterpart(part, {new.name: old.name for new, old in same.items()}, same_fieldwork, same_calibrations)


def _findings(found: _Found, words: Words) -> Iterator[RaisedFinding]:
    def finding(rule: str, test: str | None, **details: object) -> RaisedFinding:
        title, message = words("desk", f"{rule}.title"), words("desk", f"{rule}.message", **details)
        return RaisedFinding(rule=rule, test=test, title=title, message=message)

    if found.removed:
        yield finding("test-removed", None, count=len(found.removed), names=some_of([*found.removed], words))
    if lost := [f"{probe} {words.choice(kind)}" for (probe, kind), gone in found.calibrations.items() if gone]:
        yield finding("calibration-altered", None, names=words.series(lost[:MOST_NAMED]))
    if found.rescaled:
        changed = [_rescaling(*change, some_of(tests, words), words) for change, tests in found.rescaled.items()]
        yield finding("scale-altered", None, changes=some_of(changed, words))
    if found.weakened:
        yield finding("rules-weakened", None, number=found.weakened[0], before=found.weakened[1], now=found.weakened[2])
    for test, (revision, changes) in found.altered.items():
        told = words.series([_in_words(each, words) for each in changes])
        yield finding("readings-altered", test, number=revision, changes=told)
    for test, (first, now) in found.facts.items():
        if altered := list(altered_facts(first, now, words)):
            yield finding("facts-altered", test, changes=words("findings", "semicolon").join(altered))


def some_of(names: list[str], words: Words) -> str:
    return words.series(names[:MOST_NAMED] + ["…"] * (len(names) > MOST_NAMED))


def _rescaling(name: str, before: float, now: float, tests: str, words: Words) -> str:
    was, is_now = (words.choice(each) if isinstance(each, bool) else figure(each, 9) for each in (before, now))
    return words("desk", "scale-changed", label=words.field(name), before=was, now=is_now, tests=tests)


def series_label(series: str, words: Words) -> str:
    name, _, number = series.partition(" ")
    return words("desk", f"series.{name}", number=number)


def _in_words(change: ChangedSeries, words: Words) -> str:
    label = series_label(change.series, words)
    if change.readings_before != change.readings_after:
        return words("desk", "series-length", label=label, before=change.readings_before, now=change.readings_after)
    number, was, now = change.examples[0]
    figures = {"count": change.changed, "all": change.readings_before, "before": figure(was, 9), "now": figure(now, 9)}
    return words("desk", "series-changed", label=label, number=number, **figures)
