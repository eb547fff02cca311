"""What the rules made of each result that a test states: confirmed, contradicted or unchecked."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.stated_results import StatedResult, stated_results
from pmtaudit.analysis.subjects import TestSubject, locate
from pmtaudit.language.words import Words, storable, unit_of
from pmtaudit.results.result import Claim, rounded
from pmtaudit.rules.judging import Judgement, Measured


@dataclass
class Evidence:
    """What the rules that count measured of one stated result, and what they lacked to do so."""

    measured: list[Measured] = field(default_factory=list)
    gaps: list[Lacking] = field(default_factory=list)


def evidence_by_pointer(judgements: Iterable[Judgement]) -> dict[str, Evidence]:
    """Only a comparison with the readings is evidence: advice is not, nor is a bound on the value alone."""
    found: dict[str, Evidence] = {}
    for judgement in judgements:
        if judgement.rule.level != "advice":
            for measured in judgement.measured:
                if measured.seen.comparison and isinstance(measured.seen.place, str):
                    found.setdefault(measured.seen.place, Evidence()).measured.append(measured)
            for gap in judgement.gaps:
                if gap.place:
                    found.setdefault(gap.place, Evidence()).gaps.append(gap)
    return found


def claims_of(subject: TestSubject, evidence: dict[str, Evidence], words: Words) -> Iterator[Claim]:
    for stated in stated_results(subject.test, subject.pointer):
        yield _claim(subject, stated, evidence.get(stated.pointer, Evidence()), words)
    for other in subject.site.submission.statements.get(subject.pointer, ()):
        where = replace(other.location, file=storable(other.location.file))
        reason = words("claims", other.why)
        yield Claim(other.name, other.name, other.stated, None, other.unit, where, "unchecked", reason)


def _claim(subject: TestSubject, stated: StatedResult, evidence: Evidence, words: Words) -> Claim:
    modulus = stated.modulus
    label = words.field(f"values.{stated.name}")
    if modulus:
        label = words("claims", modulus.kind)
        label = words("claims", "of-loop", label=label, number=modulus.loop) if modulus.loop else label
    failed = [measured for measured in evidence.measured if measured.excess > 0]
    compared = next((each.seen.comparison for each in failed or evidence.measured), None)
    claim = Claim(
        stated.name,
        label,
        rounded(stated.value),
        rounded(compared.recomputed) if compared else None,
        unit_of(stated.name),
        locate(subject, stated.pointer),
        "confirmed",
        kind=modulus.kind if modulus else None,
        loop=modulus.loop if modulus else None,
    )
    if failed:
        return replace(claim, status="contradicted", cause=next((each.cause for each in failed if each.cause), None))
    if evidence.gaps:
        missing = dict.fromkeys(words.field(name) for gap in evidence.gaps for name in gap.fields)
        return replace(claim, status="unchecked", reason=words("claims", "lacking", items=words.series(list(missing))))
    return claim if evidence.measured else replace(claim, status="unchecked", reason=words("claims", "no-rule"))
