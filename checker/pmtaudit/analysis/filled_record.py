"""Recomputed values written into a record as its results."""

from pmtaudit.analysis.subjects import Site, TestSubject, locate
from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words
from pmtaudit.record.model import Record, Reported, ReportedModulus
from pmtaudit.results.result import Span, Values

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
        reported = as_reported(values).model_copy(update={"extra": subject.test.reported.extra})
        tests[subject.pointer] = subject.test.model_copy(update={"reported": reported})
    boreholes = tuple(
        borehole.model_copy(
            update={"tests": tuple(tests[f"/boreholes/{hole}/tests/{at}"] for at in range(len(borehole.tests)))}
        )
        for hole, borehole in enumerate(record.boreholes)
    )
    return record.model_copy(update={"boreholes": boreholes}), notices


def as_reported(values: Values) -> Reported:
    def modulus(
        kind: str, loop: int | None, shear: float | None, pressures: Span | None, strains: Span | None
    ) -> list[ReportedModulus]:
        if not (shear and pressures and strains):
            return []
        # A range is rounded to more digits, so that it keeps the readings at its ends.
        ranges = {
            "pressure_range_mpa": [round(end, 5) for end in pressures],
            "strain_range_percent": [round(end, 4) for end in strains],
        }
        return [
            ReportedModulus.model_validate({"kind": kind, "loop": loop, "shear_modulus_mpa": _short(shear), **ranges})
        ]

    moduli = modulus(
        "initial-tangent", None, values.shear_modulus_mpa, values.pressure_range_mpa, values.strain_range_percent
    )
    for loop in values.loops:
        moduli += modulus(
            loop.kind, loop.loop, loop.shear_modulus_mpa, loop.pressure_range_mpa, loop.strain_range_percent
        )
        tangent = loop.tangent_modulus_mpa, loop.tangent_pressure_range_mpa, loop.tangent_strain_range_percent
        moduli += modulus("unload-reload-tangent", loop.loop, *tangent)
    names = ["p0_mpa", "r0_mm", "v0_cm3", "poisson_ratio", "young_modulus_mpa"]
    # Both are effective pressures, which need the water level. The record cannot mark one as extrapolated.
    if values.water_pressure_mpa is not None:
        names += ["yield_pressure_mpa"] + ([] if values.limit_extrapolated else ["limit_pressure_mpa"])
    figures = {name: _short(value) for name in names if (value := getattr(values, name)) is not None}
    return Reported.model_validate({**figures, "moduli": moduli})
