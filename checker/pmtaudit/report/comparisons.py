"""Reported values beside recomputed ones, row by row."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from markupsafe import Markup

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.subjects import AssessmentSubject, TestSubject
from pmtaudit.language.pages import as_given, shown
from pmtaudit.language.words import Words, catalogue, figure, unit_of
from pmtaudit.record.quantities import FURTHER, INITIAL, TANGENT
from pmtaudit.report.constructions import sorted_claims, stretch_name
from pmtaudit.report.notation import EXTRAPOLATED, SYMBOLS, UNCORRECTED, Units, name_of
from pmtaudit.results.result import Claim, Span, TestResult
from pmtaudit.results.tally import Standing, standing_of
from pmtaudit.rules.compiled import RuleSet
from pmtaudit.rules.judging import Judge, Measured
from pmtinterpret.clause5.moduli import Modulus

FINDING_DIGITS = 4  # as a finding prints them, so that one value reads the same in both

Part = tuple[int, bool]  # the reading at a loop's top, or 0 for first loading; and whether it is the tangent


@dataclass(frozen=True)
class Row:
    """`recomputed` is what the reported value was judged against, and `own` the program's independent value.

    `status` is None where nothing is reported. `remark` is a cause, why the value is unchecked, or how it was read.
    """

    label: str
    unit: str
    reported: str = ""
    recomputed: str = ""
    status: Standing | None = None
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
            status=standing_of(claim),
            remark=cause_in_short(claim.cause, self.words) or claim.reason or claim.note or "",
        )

    def plain(self, name: str) -> Iterator[Row]:
        claim = self.claims.plain[name][1] if name in self.claims.plain else None
        own, label = getattr(self.values, name), name_of(name, self.words)
        if name == "young_modulus_mpa" and not (claim and claim.note):
            key = "ratio-assumed" if self.values.poisson_ratio_assumed else "ratio-stated"
            ratio = self.words("claims", key, ratio=f"{self.values.poisson_ratio or 0:g}")
            label += self.words("report", "in-brackets", text=ratio) if self.values.poisson_ratio else ""
        if name == "p0_mpa" and own is not None and not self.values.p0_clear:
            label += self.words("report", "in-brackets", text=self.words("findings", "unclear"))
        if claim or own is not None:
            yield self._row(label, name, claim, own, self.values.intervals.get(name))

    def moduli(self) -> Iterator[Row]:
        """One for each reported G, and for each modulus of the curve that none of them stands for."""
        own = dict(self._own_moduli())
        entries: list[tuple[Part | None, str, int | None, Claim | None]] = [
            (_part_of(located), located.quantity.name, located.loop, claim)
            for located, claim in self.claims.moduli
            if located.stated.modulus
        ]
        claimed = {part for part, *_ in entries}
        entries += [(part, kind, number, None) for part, (kind, number, _) in own.items() if part not in claimed]
        for part, kind, number, claim in sorted(entries, key=lambda entry: entry[0] or (math.inf, False)):
            label = Markup("{} {}").format(stretch_name(kind, number, self.words), SYMBOLS[kind])
            shear = own[part][2].shear_mpa if part in own else None
            interval = (shear.low, shear.high) if shear else None
            yield self._row(label, "shear_modulus_mpa", claim, shear.value if shear else None, interval)

    def _own_moduli(self) -> Iterator[tuple[Part, tuple[str, int | None, Modulus]]]:
        found = self.subject.recomputed.interpretation
        if found and found.initial:
            yield (0, False), (INITIAL.name, None, found.initial)
        for loop, described in zip(found.loops if found else (), self.values.loops, strict=True):
            top = int(self.subject.found.rows[loop.cycle.top])
            yield (top, False), (described.kind, described.loop, loop.secant)
            if loop.tangent:
                yield (top, True), (TANGENT.name, described.loop, loop.tangent)

    def further(self) -> Iterator[Row]:
        for _, claim in (self.claims.plain[each.name] for each in FURTHER if each.name in self.claims.plain):
            yield self._row(claim.label, claim.name, claim, None, None)

    def others(self) -> Iterator[Row]:
        """Those that stand beside the record, and were compared with something."""
        for claim in self.claims.others:
            if claim.recomputed is not None or claim.status != "unchecked":
                yield replace(self._row(claim.label, "", claim, None, None), unit=claim.unit)


def _part_of(located: Located) -> Part | None:
    if located.is_a(INITIAL):
        return 0, False
    return (located.cycle.top, located.is_a(TANGENT)) if located.cycle else None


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
        *rows.further(),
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
