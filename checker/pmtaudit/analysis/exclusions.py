"""A test recomputed without the readings and arms that its record excludes."""

from collections.abc import Callable, Collection
from dataclasses import replace

import numpy as np

from pmtaudit.analysis.recomputation import Recomputation
from pmtaudit.record.model import Test
from pmtaudit.record.readings import SERIES, Readings
from pmtinterpret.clause5.curve import SetAside


def excluded_rows(readings: Readings) -> list[int]:
    """Counted from 0."""
    count = len(readings.pressure_mpa)
    return sorted({number - 1 for each in readings.excluded for number in each.numbers[:count] if number <= count})


def only_arms(test: Test, arms: Collection[int]) -> Test:
    """As those arms, counted from 1, saw it. A mean that the record gives is of all the arms, and so is dropped."""
    chosen = tuple(arm for number, arm in enumerate(test.readings.arms_mm, start=1) if number in arms)
    return _with_readings(test, arms_mm=chosen, radial_mm=(), radius_mm=(), volume_cm3=())


def recomputed_without_exclusions(
    test: Test, arms: Collection[int], recompute: Callable[[Test], Recomputation]
) -> Recomputation:
    """On the named `arms`, or else on all that are not excluded. Readings and arms keep the record's numbers."""
    readings = test.readings
    if not arms and readings.excluded_arms:
        arms = set(range(1, len(readings.arms_mm) + 1)) - readings.excluded_arms
    test = only_arms(test, arms) if arms else test
    whole = recompute(test)
    if (left_out := excluded_rows(readings)) and whole.curve is not None:
        whole = _without_rows(test, whole, left_out, recompute)
    if arms and whole.corrections:
        stuck = tuple(sorted(arms)[arm] - 1 for arm in whole.corrections.stuck_arms)
        whole = replace(whole, corrections=replace(whole.corrections, stuck_arms=stuck))
    return whole


def _without_rows(
    test: Test, whole: Recomputation, left_out: list[int], recompute: Callable[[Test], Recomputation]
) -> Recomputation:
    """The curve keeps every reading, so that the excluded ones can be drawn. Its interpretation is without them."""
    kept = np.delete(np.arange(len(test.readings.pressure_mpa)), left_out)
    if not len(kept):
        return replace(whole, interpretation=None, reason="too-few-points")

    def thinned(series: tuple[float, ...]) -> tuple[float, ...]:
        return tuple(np.array(series)[kept].tolist()) if series else ()

    series = {name: thinned(getattr(test.readings, name)) for name in SERIES}
    part = recompute(_with_readings(test, arms_mm=tuple(map(thinned, test.readings.arms_mm)), **series))
    if found := part.interpretation:
        set_aside = tuple(
            SetAside(each.reason, int(kept[each.first]), int(kept[each.last])) for each in found.set_aside
        )
        found = replace(found, rows=kept[found.rows], set_aside=set_aside)
    return replace(whole, interpretation=found, reason=part.reason)


def _with_readings(test: Test, **changes: object) -> Test:
    return test.model_copy(update={"readings": test.readings.model_copy(update=changes)})
