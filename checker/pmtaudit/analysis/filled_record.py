"""The automatic reading written into a record as its results, each modulus with its place."""

from contextlib import suppress
from dataclasses import replace

from pmtaudit.analysis.estimates import strain_origin
from pmtaudit.analysis.modulus_places import usual_places
from pmtaudit.analysis.subjects import Site, TestSubject, locate
from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words
from pmtaudit.record.model import Record, Reported, ReportedModulus
from pmtaudit.record.quantities import INITIAL, SECANT, SMALL_LOOP, TANGENT, Quantity
from pmtinterpret import NoResult
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.places.evaluation import Place, evaluate

DIGITS = 4


def _short(value: float) -> float:
    return float(f"{value:.{DIGITS}g}")


def has_results(subject: TestSubject) -> bool:
    """Poisson's ratio is an assumption, not a result."""
    return bool(
        subject.test.reported.model_fields_set - {"poisson_ratio", "extra", "moduli"} or subject.test.reported.moduli
    )


def filled(site: Site, words: Words, *, replace: bool) -> tuple[Record, list[Problem]]:
    """Tests that already have results keep them, unless `replace`."""
    record, notices = site.submission.record, []
    tests = {subject.pointer: subject.test for subject in site.tests}
    for subject in site.tests:
        values, where = subject.values, locate(subject, None)
        if has_results(subject) and not replace:
            continue
        if values.shear_modulus_mpa is None and not values.loops:
            reason = words("reasons", values.reasons["shear_modulus_mpa"])
            notices.append(Problem("not-filled", where, {"name": subject.name, "reason": reason}))
            continue
        if has_results(subject):
            notices.append(Problem("filled-over", where, {"name": subject.name}))
        reported = _as_reported(subject).model_copy(update={"extra": subject.test.reported.extra})
        tests[subject.pointer] = subject.test.model_copy(update={"reported": reported})
    boreholes = tuple(
        borehole.model_copy(
            update={"tests": tuple(tests[f"/boreholes/{hole}/tests/{at}"] for at in range(len(borehole.tests)))}
        )
        for hole, borehole in enumerate(record.boreholes)
    )
    return record.model_copy(update={"boreholes": boreholes}), notices


def _as_reported(subject: TestSubject) -> Reported:
    values, moduli = subject.values, _moduli(subject)
    names = ["p0_mpa", "r0_mm", "v0_cm3", "poisson_ratio"]
    # Both are effective pressures, which need the water level. The record cannot mark one as extrapolated.
    if values.water_pressure_mpa is not None:
        names += ["yield_pressure_mpa"] + ([] if values.limit_extrapolated else ["limit_pressure_mpa"])
    figures = {name: _short(value) for name in names if (value := getattr(values, name)) is not None}
    if moduli and moduli[0].kind == INITIAL.name:
        figures["young_modulus_mpa"] = _short(2 * (1 + figures["poisson_ratio"]) * (moduli[0].shear_modulus_mpa or 0))
    return Reported.model_validate({**figures, "moduli": moduli})


def _moduli(subject: TestSubject) -> list[ReportedModulus]:
    found, branches, moduli = subject.found, subject.branches, []
    if found.initial:
        places = branches.on_first_loading(branches.first_loading, found.initial.pressure_range_mpa)
        moduli += _modulus(subject, INITIAL, None, found.initial, places)
    for loop in found.loops:
        at = found.history.loops.index(loop.cycle)
        kind, cycle = SECANT if loop.large else SMALL_LOOP, branches.cycles[at]
        moduli += _modulus(subject, kind, at + 1, loop.secant, usual_places(branches, cycle, tangent=False))
        if loop.tangent:
            moduli += _modulus(subject, TANGENT, at + 1, loop.tangent, usual_places(branches, cycle, tangent=True))
    return moduli


def _modulus(
    subject: TestSubject, kind: Quantity, loop: int | None, own: Modulus, places: list[Place]
) -> list[ReportedModulus]:
    """By the construction that comes nearest to the program's own value, so that anyone can repeat it exactly."""
    basis, evaluations = replace(subject.basis, r0_mm=subject.found.basis.r0_mm), []
    for place in places:
        with suppress(NoResult):
            evaluations.append(evaluate(basis, place))
    if not evaluations:
        return []
    chosen = min(evaluations, key=lambda each: abs(each.shear_mpa - own.shear_mpa.value))
    place, origin = chosen.place, strain_origin(subject.found)
    fields = {
        "kind": kind.name,
        "loop": loop,
        "shear_modulus_mpa": _short(chosen.shear_mpa),
        # A range is rounded to more digits, so that it keeps the readings at its ends.
        "pressure_range_mpa": [round(end, 5) for end in chosen.modulus.pressure_range_mpa],
        "strain_range_percent": [round(100 * (end / origin - 1), 4) for end in chosen.modulus.radius_range_mm],
        "readings": None if place.pressure_range_mpa else (place.rows[[0, -1]] + 1).tolist(),
        "construction": place.construction,
    }
    return [ReportedModulus.model_validate(fields)]
