"""Reported values beside recomputed ones, row by row."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from pmtaudit.analysis.subjects import AssessmentSubject, TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.language.pages import as_given, shown
from pmtaudit.language.words import Words, catalogue, figure, unit_of
from pmtaudit.report.constructions import constructions, sorted_claims, stretch_name, yield_is_net
from pmtaudit.report.notation import EXTRAPOLATED, SYMBOLS, UNCORRECTED, Units, name_of
from pmtaudit.results.result import Claim, ClaimStatus, Span, TestResult
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.judging import Judge, Measured

FINDING_DIGITS = 4  # as a finding prints them, so that one value reads the same in both


@dataclass(frozen=True)
class Row:
    """`recomputed` is what the reported value was judged against, and `own` the program's independent value.

    `status` is None where nothing is reported. `remark` is a cause, or why the value is unchecked.
    """

    label: str
    unit: str
    reported: str = ""
    recomputed: str = ""
    status: ClaimStatus | None = None
    remark: str = ""
    own: str = ""
    interval: Span | None = None
    digits: int = 3


def cause_in_short(cause: str | None, words: Words) -> str:
    for topic in ("report", "findings"):
        if f"cause.{cause}" in catalogue(topic):
            return words(topic, f"cause.{cause}")
    return ""


class _TestRows:
    def __init__(self, subject: TestSubject, result: TestResult, units: Units, words: Words) -> None:
        self.subject, self.values, self.units, self.words = subject, result.values, units, words
        self.claims = sorted_claims(subject, result)

    def _row(self, label: str, name: str, claim: Claim | None, own: float | None, interval: Span | None) -> Row:
        scale = self.units.scale(name)
        marks = EXTRAPOLATED * (name == "limit_pressure_mpa" and self.values.limit_extrapolated)
        marks += UNCORRECTED * bool(self.values.corrections_missing)

        def computed(value: float | None) -> str:
            return "" if value is None else figure(value * scale, FINDING_DIGITS) + marks

        scaled = (interval[0] * scale, interval[1] * scale) if interval else None
        digits = 4 if name in ("r0_mm", "v0_cm3") else 3
        row = Row(label, self.units.of(name), own=computed(own), interval=scaled, digits=digits)
        if claim is None:
            return row
        return replace(
            row,
            reported=claim.reported if isinstance(claim.reported, str) else as_given(claim.reported * scale),
            recomputed=computed(claim.recomputed),
            status=claim.status,
            remark=cause_in_short(claim.cause, self.words) or claim.reason or "",
        )

    def plain(self, name: str) -> Iterator[Row]:
        claim, own = self.claims.plain.get(name), getattr(self.values, name)
        label = name_of(name, self.words)
        if name == "young_modulus_mpa":
            label += self.words("report", "in-brackets", text=f"ν = {poisson_ratio(self.subject.test):g}")
        if name == "p0_mpa" and own is not None and not self.values.p0_clear:
            label += self.words("report", "in-brackets", text=self.words("findings", "unclear"))
        if claim or own is not None:
            row = self._row(label, name, claim, own, self.values.intervals.get(name))
            net = name == "yield_pressure_mpa" and not row.remark and yield_is_net(self.subject)
            yield replace(row, remark=self.words("report", "net-of-p0")) if net else row

    def moduli(self) -> Iterator[Row]:
        """One for each reported modulus, and for each modulus of the curve that none of them stands for."""
        found = self.subject.recomputed.interpretation
        own = {(0, False): ("initial-tangent", found.initial)} if found and found.initial else {}
        loops = found.loops if found else ()
        for number, loop in enumerate(loops, start=1):
            own[number, False] = ("unload-reload-secant" if loop.tangent else "unload-reload", loop.secant)
            own |= {(number, True): ("unload-reload-tangent", loop.tangent)} if loop.tangent else {}
        entries: list[tuple[tuple[int, bool] | None, str, int | None, Claim | None]] = []
        for each in constructions(self.subject):
            if each.index is not None:
                on = next((at for at, loop in enumerate(loops, start=1) if loop is each.loop), None)
                on = 0 if each.kind == "initial-tangent" else on
                key = None if on is None else (on, each.kind == "unload-reload-tangent")
                entries.append((key, each.kind, each.number, self.claims.moduli.get(each.index)))
        claimed = {key for key, *_ in entries}
        entries += [(key, kind, key[0], None) for key, (kind, _) in own.items() if key not in claimed]
        for key, kind, loop_number, claim in sorted(entries, key=lambda entry: entry[0] or (len(loops) + 1, False)):
            label = Markup("{} {}").format(stretch_name(kind, loop_number, self.words), SYMBOLS[kind])
            shear = own[key][1].shear_mpa if key in own else None
            interval = (shear.low, shear.high) if shear else None
            yield self._row(label, "shear_modulus_mpa", claim, shear.value if shear else None, interval)

    def others(self) -> Iterator[Row]:
        for claim in self.claims.others:
            if claim.status != "unchecked":
                yield replace(self._row(claim.label, "", claim, None, None), unit=claim.unit)


def rows_of_test(subject: TestSubject, result: TestResult, units: Units, words: Words) -> list[Row]:
    rows = _TestRows(subject, result, units, words)
    return [
        *rows.plain("p0_mpa"),
        *rows.plain("r0_mm"),
        *rows.plain("v0_cm3"),
        *rows.moduli(),
        *rows.plain("young_modulus_mpa"),
        *rows.plain("yield_pressure_mpa"),
        *rows.plain("limit_pressure_mpa"),
        *rows.others(),
    ]


def rows_of_assessment(subject: AssessmentSubject, rules: RuleSet, words: Words) -> list[Row]:
    """An assessment's result lists no claims, so its rules are asked again what they compared."""
    judge, judged = Judge(subject, rules.parameters), dict[object, list[Measured]]()
    for rule in rules.rules:
        if rule.scope == "assessment" and rule.level != "advice":
            for each in judge.judge(rule).measured:
                judged.setdefault(each.seen.place, []).append(each)
    values, reported, rows = subject.assessed.values, subject.assessment.reported, []
    for name in dict.fromkeys([*values, *type(reported).model_fields]):
        value, stated = values.get(name), getattr(reported, name, None)
        if not (isinstance(value, float) or isinstance(stated, float)):
            continue
        own = shown(value) if value is not None else ""
        row = Row(words.field(f"values.{name}"), unit_of(name), own=own, interval=values["intervals"].get(name))
        if stated is not None:
            measured = judged.get(f"{subject.pointer}/reported/{name}", [])
            failed = [each for each in measured if each.excess > 0]
            row = replace(
                row,
                reported=as_given(stated),
                own=figure(value, FINDING_DIGITS) if value is not None else "",
                status="contradicted" if failed else "confirmed" if measured else "unchecked",
                remark=cause_in_short(next((each.cause for each in failed if each.cause), None), words),
            )
        rows.append(row)
    return rows
