"""The results that a sheet and a log state for one test, as its `reported` and its statements."""

from dataclasses import replace
from typing import Any

import numpy as np

from pmtaudit.formats.stated_text import SECANT, SHEAR, TANGENT, YOUNG, Results, Stated
from pmtaudit.parsing.numbers import LARGEST, likely_rounding
from pmtaudit.parsing.units import converted
from pmtaudit.record.submission import Draft, Places, Restatement, Statement, Why
from pmtaudit.record.validation import listed_in

USUAL_POISSON_RATIO = 0.3
REPEAT_WITHIN = 0.02
_NAMES = {SECANT: "割線弾性係数", TANGENT: "接線弾性係数"}
_SYMBOLS = {YOUNG: "E", SHEAR: "G", "p0_mpa": "p0", "yield_pressure_mpa": "py"}


def add_results(test: dict[str, Any], sources: list[Results], pointer: str, draft: Draft, places: Places) -> None:
    """The first source that gives a value is the one reported. Each later one is compared with it."""
    values: dict[str, Stated] = {}
    statements = [statement for source in sources for statement in source.others]
    for source in sources:
        for name, stated in source.values.items():
            if (first := values.setdefault(name, stated)) is not stated:
                subject = "reported.moduli" if name in (SECANT, TANGENT, SHEAR) else f"reported.{name}"
                unit, rounding = "" if name == "poisson_ratio" else "MPa", max(first.rounding, stated.rounding)
                again = Restatement(subject, stated.value, first.value, rounding, unit, stated.location)
                draft.second_source.setdefault(pointer, []).append(again)
    pressure = test.get("readings", {}).get("pressure_mpa")
    if pressure and not _has_loop(pressure):
        statements += _without_a_loop(values)
    test["reported"] = _reported(values, f"{pointer}/reported", draft, places)
    if statements:
        draft.statements[pointer] = statements


def add_results_beside(test: dict[str, Any], results: Results, pointer: str, draft: Draft, places: Places) -> None:
    """Results on a sheet that a record names. Its E is compared with the record's, or stands in for one it lacks."""
    reported, statements = test.get("reported") or {}, list(results.others)
    for name, stated in results.values.items() if isinstance(reported, dict) else ():
        own, here = reported.get(name), f"{pointer}/reported/{name}"
        if name == YOUNG and isinstance(own, int | float):
            rounding = max(stated.rounding, likely_rounding(own) if abs(own) <= LARGEST else 0)
            again = Restatement(f"reported.{name}", stated.value, own, rounding, "MPa", stated.location)
            draft.second_source.setdefault(pointer, []).append(again)
        elif name == YOUNG and own is None:
            test["reported"] = reported | {name: stated.value}
            places.parts[here], draft.rounding[here] = stated.location, stated.rounding
        elif name != "poisson_ratio":
            # A sheet's pressures may be gross or net, and its other moduli are for ranges that it does not give.
            given = [each.get("shear_modulus_mpa") for each in listed_in(reported, "moduli") if isinstance(each, dict)]
            shear = stated.value / (1.0 if name == SHEAR else 2 * (1 + USUAL_POISSON_RATIO))
            repeats = any(
                isinstance(each, int | float) and abs(each - shear) <= REPEAT_WITHIN * abs(shear) for each in given
            )
            why: Why = (
                "outside-standard" if repeats or name not in (YOUNG, SECANT, TANGENT, SHEAR) else "not-recomputable"
            )
            statements.append(Statement(_NAMES.get(name) or _SYMBOLS[name], stated.value, "MPa", stated.location, why))
    if statements:
        draft.statements[pointer] = statements


def not_among(mentions: list[tuple[str, Stated]], reported: list[object]) -> list[Statement]:
    """Moduli that are mentioned in passing, less those that only repeat one of the tests' own."""
    own: list[float] = []
    for each in (each for each in reported if isinstance(each, dict)):
        shears = [modulus.get("shear_modulus_mpa") for modulus in listed_in(each, "moduli")]
        ratio = USUAL_POISSON_RATIO if each.get("poisson_ratio") is None else each["poisson_ratio"]
        own += [each.get(YOUNG) or 0, *(g * factor for g in shears if g for factor in (1, 2 * (1 + ratio)))]
    return [
        Statement(name, stated.value, "MPa", stated.location, "not-understood")
        for name, stated in mentions
        if not any(abs(stated.value - value) <= max(REPEAT_WITHIN * value, stated.rounding) for value in own if value)
    ]


def _has_loop(pressure: list[float]) -> bool:
    loading = np.array(pressure[: int(np.argmax(pressure)) + 1])
    rest = np.array(pressure[len(loading) - 1 :])
    swing = max((np.maximum.accumulate(loading) - loading).max(), (rest - np.minimum.accumulate(rest)).max())
    return bool(swing > 0.02 * loading[-1])


def _without_a_loop(values: dict[str, Stated]) -> list[Statement]:
    """Then a lone secant or tangent modulus is first loading's, and one that equals E only fills in the form."""
    loops = [kind for kind in _NAMES if kind in values]
    if YOUNG not in values and len(loops) == 1:
        values[YOUNG] = values.pop(loops.pop())
    repeats = {kind: values.pop(kind) for kind in loops if YOUNG in values and values[kind].agrees_with(values[YOUNG])}
    return [Statement(_NAMES[k], s.value, "MPa", s.location, "outside-standard") for k, s in repeats.items()]


def _reported(values: dict[str, Stated], pointer: str, draft: Draft, places: Places) -> dict[str, Any]:
    ratio = values["poisson_ratio"].value if "poisson_ratio" in values else USUAL_POISSON_RATIO
    reported: dict[str, Any] = {"moduli": []}
    for name, stated in values.items():
        here = place = f"{pointer}/{name}"
        if name in (SECANT, TANGENT, SHEAR):
            factor = 1.0 if name == SHEAR else 1 / (2 * (1 + ratio))
            stated = replace(stated, value=converted(stated.value, factor), rounding=stated.rounding * factor)
            place = f"{pointer}/moduli/{len(reported['moduli'])}"
            here = f"{place}/shear_modulus_mpa"
            reported["moduli"].append({"kind": name, "shear_modulus_mpa": stated.value})
        else:
            reported[name] = stated.value
        places.parts[place], draft.rounding[here] = stated.location, stated.rounding
    return reported
