"""Reported values beside recomputed ones, row by row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from pmtaudit.analysis.subjects import AssessmentSubject, TestSubject
from pmtaudit.analysis.values import poisson_ratio, strain_range
from pmtaudit.facts.moduli import loops_claimed
from pmtaudit.language.words import Words, unit_of
from pmtaudit.record.model import ReportedModulus
from pmtaudit.results.result import Span
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.judging import Judge, Measured
from pmtinterpret.clause5.moduli import Modulus


@dataclass(frozen=True)
class Row:
    """`agrees` is None where no rule compared the two. `remark` is a cause, or why there is no value."""

    label: str
    unit: str
    reported: float | None = None
    value: float | None = None
    interval: Span | None = None
    pressures: Span | None = None
    strains: Span | None = None
    digits: int = 3
    agrees: bool | None = None
    remark: str = ""


def _judged(subject: TestSubject | AssessmentSubject, rules: RuleSet, scope: str) -> dict[object, list[Measured]]:
    """What the rules on values measured, by the pointer of the reported value."""
    judge, by_place = Judge(subject, rules.parameters), dict[object, list[Measured]]()
    for rule in rules.rules:
        if rule.scope == scope and rule.group in ("values", "assessments") and rule.level != "advice":
            for measured in judge.judge(rule).measured:
                by_place.setdefault(measured.seen.place, []).append(measured)
    return by_place


def _with_judgement(row: Row, measured: list[Measured], words: Words) -> Row:
    if not measured:
        return row
    cause = next((each.cause for each in measured if each.cause), None)
    return replace(
        row,
        agrees=all(each.excess <= 0 for each in measured),
        remark=words("report", f"cause.{cause}") if cause else row.remark,
    )


def rows_of_test(subject: TestSubject, rules: RuleSet, words: Words) -> list[Row]:
    values, reported, judged = subject.values, subject.test.reported, _judged(subject, rules, "test")
    remarks = {
        "p0_mpa": "" if values.p0_clear else words("findings", "unclear"),
        "limit_pressure_mpa": words("findings", "extrapolated") * values.limit_extrapolated,
    }

    def plain(name: str, digits: int = 3) -> Iterator[Row]:
        value, stated = getattr(values, name), getattr(reported, name, None)
        if value is not None or stated is not None or (name in values.reasons and subject.recomputed.interpretation):
            remark = words("reasons", values.reasons[name]) if name in values.reasons else remarks.get(name, "")
            row = Row(
                words.field(f"values.{name}"),
                unit_of(name),
                stated,
                value,
                values.intervals.get(name),
                digits=digits,
                remark=remark,
            )
            yield _with_judgement(row, judged.get(f"{subject.pointer}/reported/{name}", []), words)

    moduli = [
        _with_judgement(row, judged.get(f"{pointer}/shear_modulus_mpa", []), words)
        for pointer, row in _modulus_rows(subject, words)
    ]
    young = [replace(row, label=f"E, ν = {poisson_ratio(subject.test):g}") for row in plain("young_modulus_mpa")]
    if any(row.agrees is False for row in moduli[:1]):  # an E that only agrees with a wrong G has earned no mark
        young = [replace(row, agrees=None if row.agrees else row.agrees) for row in young]
    menard = plain("menard_modulus_mpa") if values.menard_modulus_mpa != values.young_modulus_mpa else ()
    return [
        *plain("p0_mpa"),
        *plain("r0_mm", 4),
        *plain("v0_cm3", 4),
        *moduli,
        *young,
        *menard,
        *plain("yield_pressure_mpa"),
        *plain("limit_pressure_mpa"),
    ]


def _modulus_rows(subject: TestSubject, words: Words) -> Iterator[tuple[str, Row]]:
    """One for each modulus of the curve and each reported one, paired where they are the same."""
    found, loops = subject.recomputed.interpretation, loops_claimed(subject)
    ours: list[tuple[str, int, Modulus]] = [("initial-tangent", 0, found.initial)] if found and found.initial else []
    for number, loop in enumerate(found.loops if found else (), start=1):
        ours.append(("unload-reload-secant" if loop.tangent else "unload-reload", number, loop.secant))
        ours += [("unload-reload-tangent", number, loop.tangent)] if loop.tangent else []
    claims: list[tuple[str, ReportedModulus, Modulus | None]] = []
    for index, claim in enumerate(subject.test.reported.moduli):
        pointer = f"{subject.pointer}/reported/moduli/{index}"
        matched = loops.get(pointer)
        same = found.initial if found and claim.kind == "initial-tangent" else None
        if matched:
            same = (matched.tangent if claim.kind == "unload-reload-tangent" else None) or matched.secant
        claims.append((pointer, claim, same))

    def row(kind: str, number: int | None, modulus: Modulus | None, claim: ReportedModulus | None) -> Row:
        made = Row(
            words("report", f"modulus.{kind}", number=number or ""), "MPa", claim.shear_modulus_mpa if claim else None
        )
        if modulus:
            shear = modulus.shear_mpa
            made = replace(
                made,
                value=shear.value,
                interval=(shear.low, shear.high),
                pressures=modulus.pressure_range_mpa,
                strains=strain_range(subject.found, modulus),
            )
        if claim and (claim.pressure_range_mpa or claim.strain_range_percent):
            made = replace(made, pressures=claim.pressure_range_mpa, strains=claim.strain_range_percent)
        return made

    for kind, number, modulus in ours:
        paired = [(pointer, claim) for pointer, claim, same in claims if same is modulus]
        yield from [(pointer, row(kind, number, modulus, claim)) for pointer, claim in paired] or [
            ("", row(kind, number, modulus, None))
        ]
    for pointer, claim, same in claims:
        if all(same is not modulus for _, _, modulus in ours):
            yield pointer, row(claim.kind, claim.loop, same, claim)


def rows_of_assessment(subject: AssessmentSubject, rules: RuleSet, words: Words) -> list[Row]:
    values, reported, judged = (
        subject.assessed.values,
        subject.assessment.reported,
        _judged(subject, rules, "assessment"),
    )
    rows = []
    for name in dict.fromkeys([*values, *type(reported).model_fields]):
        value, stated = values.get(name), getattr(reported, name, None)
        if isinstance(value, float) or isinstance(stated, float):
            row = Row(words.field(f"values.{name}"), unit_of(name), stated, value, values["intervals"].get(name))
            rows.append(_with_judgement(row, judged.get(f"{subject.pointer}/reported/{name}", []), words))
    return rows
