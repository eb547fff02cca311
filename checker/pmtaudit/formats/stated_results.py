"""The results that sheets and logs state for one test, joined to those that its record has."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from pmtaudit.formats.stated_text import Results
from pmtaudit.language.problems import Location
from pmtaudit.parsing.numbers import LARGEST, likely_rounding
from pmtaudit.parsing.units import converted
from pmtaudit.record.model import ReportedModulus
from pmtaudit.record.quantities import (
    LIMIT,
    LOOP_MODULI,
    OTHER_RESULT,
    P0,
    POISSON_RATIO,
    SECANT,
    TANGENT,
    YIELD,
    YOUNG,
    Quantity,
)
from pmtaudit.record.stated import USUAL_POISSON_RATIO, StatedResult
from pmtaudit.record.submission import Draft, Places, Restatement
from pmtaudit.record.validation import listed_in

REPEAT_WITHIN = 0.02  # a modulus that is mentioned in passing, and is this near to a reported one, is that one


def add_results(test: dict[str, Any], sources: list[Results], pointer: str, draft: Draft, places: Places) -> None:
    """The first to give a value reports it: the record, then each source in turn. Later ones are compared with it."""
    reported = test["reported"] = test.get("reported") or {}
    if not isinstance(reported, dict):  # the record will be refused
        return
    first: dict[Quantity, StatedResult] = {}
    results = [other for source in sources for other in source.others]
    for source in sources:
        for quantity, stated in source.values.items():
            if first.setdefault(quantity, stated) is not stated:
                _restate(stated, first[quantity], first[quantity].location, pointer, draft)
    pressure = test.get("readings", {}).get("pressure_mpa")
    if pressure and not _has_loop(pressure):
        results += _without_a_loop(first)
    ratios = [
        *_numbers([reported.get(POISSON_RATIO.name)]),
        *(s.number for q, s in first.items() if q is POISSON_RATIO),
    ]
    has_own_moduli = bool(reported.get("moduli"))
    for quantity, stated in first.items():
        if quantity in (SECANT, TANGENT):  # sheets give these as E
            stated = _scaled(stated, 1 / (2 * (1 + max(next(iter(ratios), USUAL_POISSON_RATIO), 0))))
        if own := _nearest_in_record(reported, stated):
            if quantity not in (P0, YIELD, LIMIT):
                _restate(stated, own, None, pointer, draft)
            elif not stated.agrees_with(own):  # it may only be effective or net, so the curve must decide
                results.append(stated)
        elif quantity.is_shear_modulus and has_own_moduli:
            modulus = {"kind": quantity.name, "loop": _likeliest_loop(reported, stated)}
            results.append(replace(stated, modulus=ReportedModulus.model_validate(modulus)))
        else:
            results.append(put_in_record(stated, reported, pointer, places))
    draft.stated.setdefault(pointer, []).extend(results)


def put_in_record(
    stated: StatedResult, reported: dict[str, Any], test: str, places: Places, modulus: dict[str, object] | None = None
) -> StatedResult:
    """Into the `reported` of the test at that pointer. `modulus` has a shear modulus's other fields."""
    assert stated.quantity is not None
    name = stated.quantity.name
    if stated.quantity.is_shear_modulus:
        moduli = reported["moduli"] = listed_in(reported, "moduli")
        part = f"{test}/reported/moduli/{len(moduli)}"
        moduli.append({"kind": name, "shear_modulus_mpa": stated.value, **(modulus or {})})
        field = f"{part}/shear_modulus_mpa"
    else:
        part = field = f"{test}/reported/{name}"
        reported[name] = stated.value
    places.parts[part] = stated.location
    return replace(stated, pointer=field)


def _numbers(values: list[object]) -> list[float]:
    """The record is not validated yet, and may hold anything."""
    return [value for value in values if isinstance(value, int | float) and abs(value) <= LARGEST]


def _nearest_in_record(reported: dict[str, Any], stated: StatedResult) -> StatedResult | None:
    assert stated.quantity is not None
    name, moduli = stated.quantity.name, [each for each in listed_in(reported, "moduli") if isinstance(each, dict)]
    given = [reported.get(name), *(each.get("shear_modulus_mpa") for each in moduli if each.get("kind") == name)]
    nearest = min(_numbers(given), key=lambda value: abs(value - stated.number), default=None)
    return None if nearest is None else replace(stated, value=nearest, rounding=likely_rounding(nearest))


def _likeliest_loop(reported: dict[str, Any], stated: StatedResult) -> int | None:
    """A sheet gives one loop's modulus and no number. It is the record's nearest loop, and not one more."""
    moduli = [each for each in listed_in(reported, "moduli") if isinstance(each, dict)]
    gaps = {
        each["loop"]: abs(value - stated.number)
        for each in moduli
        if type(each.get("loop")) is int and each["loop"] > 0
        for value in _numbers([each.get("shear_modulus_mpa")])
    }
    return min(gaps, key=gaps.__getitem__, default=None) if stated.quantity in LOOP_MODULI else None


def _restate(again: StatedResult, first: StatedResult, first_at: Location | None, pointer: str, draft: Draft) -> None:
    assert again.quantity is not None
    subject = "reported.moduli" if again.quantity.is_shear_modulus else f"reported.{again.quantity.name}"
    restated = Restatement(subject, again.number, first.number, again.allowance(first), again.unit, again.location)
    draft.second_source.setdefault(pointer, []).append(replace(restated, first_at=first_at))


def _scaled(stated: StatedResult, factor: float) -> StatedResult:
    return replace(stated, value=converted(stated.number, factor), rounding=stated.rounding * factor)


def not_among(mentions: list[StatedResult], reported: list[object]) -> list[StatedResult]:
    """Moduli that are mentioned in passing, less those that only repeat one of the tests' own."""
    own: list[float] = []
    for each in (each for each in reported if isinstance(each, dict)):
        shears = [modulus.get("shear_modulus_mpa") for modulus in listed_in(each, "moduli")]
        ratio = USUAL_POISSON_RATIO if each.get("poisson_ratio") is None else each["poisson_ratio"]
        own += [each.get(YOUNG.name) or 0, *(g * factor for g in shears if g for factor in (1, 2 * (1 + ratio)))]
    return [
        stated
        for stated in mentions
        if not any(abs(stated.number - value) <= max(REPEAT_WITHIN * value, stated.rounding) for value in own if value)
    ]


def _has_loop(pressure: list[float]) -> bool:
    loading = np.array(pressure[: int(np.argmax(pressure)) + 1])
    rest = np.array(pressure[len(loading) - 1 :])
    swing = max((np.maximum.accumulate(loading) - loading).max(), (rest - np.minimum.accumulate(rest)).max())
    return bool(swing > 0.02 * loading[-1])


def _without_a_loop(values: dict[Quantity, StatedResult]) -> Iterator[StatedResult]:
    """Then a lone secant or tangent modulus is first loading's, and one that equals E only fills in the form."""
    loops = [kind for kind in (SECANT, TANGENT) if kind in values]
    if YOUNG not in values and len(loops) == 1:
        values[YOUNG] = replace(values.pop(loops.pop()), quantity=YOUNG)
    for kind in loops:
        if YOUNG in values and values[kind].agrees_with(values[YOUNG]):
            yield replace(values.pop(kind), quantity=OTHER_RESULT)
