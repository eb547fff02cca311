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


def evidence_by_pointer(subject: TestSubject, judgements: Iterable[Judgement]) -> dict[str, Evidence]:
    """Only what was set against the readings counts: advice does not, nor a rule on the reported figure alone."""
    pointers = {stated.pointer for stated in stated_results(subject.test, subject.pointer)}
    found: dict[str, Evidence] = {}
    for judgement in judgements:
        if judgement.rule.level == "advice" or judgement.rule.last:
            continue
        for measured in judgement.measured:
            seen, fact = measured.seen, measured.check.fact
            if seen.place in pointers and fact and not fact.field and (seen.comparison or fact.kind == "flag"):
                found.setdefault(str(seen.place), Evidence()).measured.append(measured)
        for gap in judgement.gaps:
            if gap.claim in pointers:
                found.setdefault(str(gap.claim), Evidence()).gaps.append(gap)
    return found


def claims_of(subject: TestSubject, evidence: dict[str, Evidence], words: Words) -> Iterator[Claim]:
    claims: dict[str, Claim] = {}
    for stated in stated_results(subject.test, subject.pointer):
        known = evidence.get(stated.pointer, Evidence())
        claim = _claim(subject, stated, known, words)
        for seen in (measured.seen for measured in known.measured if claim.status == "confirmed"):
            claim = _resting_on(claim, claims[seen.rests_on], words) if seen.rests_on else claim
        claims[stated.pointer] = claim
    yield from claims.values()
    for other in subject.site.submission.statements.get(subject.pointer, ()):
        where = replace(other.location, file=storable(other.location.file))
        reason = words("claims", other.why)
        yield Claim(other.name, other.name, other.stated, None, other.unit, where, "unchecked", reason)


def _resting_on(claim: Claim, other: Claim, words: Words) -> Claim:
    """An E that only follows from the reported G is as right or wrong as that G."""
    scale = other.recomputed and claim.recomputed and other.reported and claim.recomputed / float(other.reported)
    recomputed = rounded(scale * other.recomputed) if scale and other.recomputed else None
    reason = None if other.status == "confirmed" else words("claims", "rests-on", label=other.label)
    return replace(claim, recomputed=recomputed, status=other.status, reason=reason, cause=other.cause)


def _claim(subject: TestSubject, stated: StatedResult, evidence: Evidence, words: Words) -> Claim:
    modulus = stated.modulus
    label = words.field(f"values.{stated.name}")
    if modulus:
        label = words("claims", modulus.kind)
        label = words("claims", "of-loop", label=label, number=modulus.loop) if modulus.loop else label
    if modulus and modulus.arms:
        label = words("claims", "on-arms", label=label, arms=", ".join(map(str, modulus.arms)))
    failed = [measured for measured in evidence.measured if measured.excess > 0]
    confirming = [measured for measured in evidence.measured if not measured.seen.is_bound]
    compared = next(
        (m.seen.comparison for m in (*failed, *confirming) if not m.seen.is_bound and m.seen.comparison), None
    )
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
        arms=modulus.arms if modulus else (),
    )
    if failed:
        cause = next((each.cause for each in failed if each.cause), None)
        reason = words("claims", "against-readings") if compared is None else None
        return replace(claim, status="contradicted", cause=cause, reason=reason)
    if evidence.gaps:
        missing = dict.fromkeys(words.field(name) for gap in evidence.gaps for name in gap.fields)
        return replace(claim, status="unchecked", reason=words("claims", "lacking", items=words.series(list(missing))))
    return claim if confirming else replace(claim, status="unchecked", reason=words("claims", "no-rule"))
