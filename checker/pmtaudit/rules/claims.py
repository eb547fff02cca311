"""What the rules made of each result that a test states: confirmed, contradicted or unchecked."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about, claims_of
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.language.words import Words, catalogue, storable
from pmtaudit.record.quantities import LIMIT, P0, R0, V0, YOUNG, Basis
from pmtaudit.results.result import Claim, rounded
from pmtaudit.rules.judging import Judgement, Measured


@dataclass
class Evidence:
    """What the rules measured of one stated result, and what they lacked to do so."""

    measured: list[Measured] = field(default_factory=list)
    gaps: list[Lacking] = field(default_factory=list)


def evidence_by_claim(subject: TestSubject, judgements: Iterable[Judgement]) -> dict[str, Evidence]:
    """By the claim's key. Advice is no evidence, but on a result that can only be advised on."""
    advised_on = {claim.key for claim in claims_of(subject) if claim.stated.advice_only}
    found: dict[str, Evidence] = {}
    for judgement in judgements:
        counts = judgement.rule.level != "advice"
        for measured in judgement.measured:
            if (key := measured.seen.claim) and (counts or key in advised_on):
                found.setdefault(key, Evidence()).measured.append(measured)
        for gap in judgement.gaps:
            if gap.claim and (counts or gap.claim in advised_on):
                found.setdefault(gap.claim, Evidence()).gaps.append(gap)
    return found


def judged_claims(subject: TestSubject, evidence: dict[str, Evidence], words: Words) -> tuple[Claim, ...]:
    claims: dict[str, Claim] = {}
    for located in claims_of(subject):
        claim = _judged(_described(subject, located, words), located, evidence.get(located.key, Evidence()), words)
        claims[located.key] = claim
    for located in claims_of(subject):
        if located.follows and claims[located.key].status == "confirmed":
            claims[located.key] = _following(claims[located.key], located, claims[located.follows.key], words)
    return tuple(claims.values())


def label_of(located: Located, words: Words) -> str:
    stated, modulus = located.stated, located.stated.modulus
    if modulus:
        label = words("claims", modulus.kind)
        label = words("claims", "of-loop", label=label, number=modulus.loop) if modulus.loop else label
        arms = ", ".join(map(str, modulus.arms))
        return words("claims", "on-arms", label=label, arms=arms) if arms else label
    if stated.can_be_checked:
        return words.field(f"values.{located.quantity.name}")
    is_known = (
        stated.quantity is not None and stated.quantity.name in catalogue("claims") and stated.is_outside_standard
    )
    return stated.description or (words("claims", located.quantity.name) if is_known else stated.name)


def _described(subject: TestSubject, located: Located, words: Words) -> Claim:
    """All but what became of it."""
    stated, modulus = located.stated, located.stated.modulus
    name = stated.name
    if stated.can_be_checked and not stated.advice_only:
        name = "shear_modulus_mpa" if modulus else located.quantity.name
    return Claim(
        name,
        label_of(located, words),
        rounded(stated.number) if stated.can_be_checked else stated.value,
        None,
        stated.unit,
        replace(stated.location, file=storable(stated.location.file)),
        "unchecked",
        kind=modulus.kind if modulus else None,
        loop=modulus.loop if modulus else None,
        arms=modulus.arms if modulus else (),
        basis=_basis(subject, located),
        outside_standard=stated.is_outside_standard,
        place=located.place,
        note=_note(subject, located, words),
        net_of_p0=located.net_of_p0,
        poisson_ratio=located.poisson_ratio,
        automatic=modulus.automatic if modulus else bool(stated.pointer) and name in subject.test.reported.automatic,
    )


def _basis(subject: TestSubject, located: Located) -> Basis:
    """A limit pressure that was not reached is a judgement, and so is the size at a p0 that is not given."""
    found = subject.recomputed.interpretation
    if located.is_a(LIMIT) and not (found and found.limit and not found.limit.extrapolated):
        return "judgement"
    if located.is_a(R0, V0) and not claims_about(subject, P0):
        return "judgement"
    return located.quantity.basis if located.stated.quantity else "arithmetic"


def _note(subject: TestSubject, located: Located, words: Words) -> str | None:
    """Who placed it, or how the program had to read it."""
    if located.mark:
        return words("claims", "marked", name=located.mark.name)
    if located.net_of_p0:
        return words("claims", "taken-as-net")
    if located.is_a(YOUNG) and subject.test.reported.poisson_ratio is None:
        is_usual = located.poisson_ratio == poisson_ratio(subject.test)
        return words("claims", "ratio-assumed" if is_usual else "ratio-implied", ratio=f"{located.poisson_ratio:g}")
    return None


def _judged(claim: Claim, located: Located, evidence: Evidence, words: Words) -> Claim:
    stated = located.stated
    if not stated.can_be_checked:
        why = (
            "outside-standard"
            if stated.is_outside_standard
            else "not-recomputable"
            if stated.quantity
            else "not-understood"
        )
        return replace(claim, reason=words("claims", why))
    failed = [measured for measured in evidence.measured if measured.excess > 0]
    confirming = [measured for measured in evidence.measured if not measured.seen.is_bound]
    compared = next(
        (m.seen.comparison for m in (*failed, *confirming) if not m.seen.is_bound and m.seen.comparison), None
    )
    claim = replace(claim, recomputed=rounded(compared.recomputed) if compared else None)
    if failed and stated.advice_only:
        return replace(claim, reason=words("claims", "another-method"))
    if failed:
        cause = next((each.cause for each in failed if each.cause), None)
        reason = words("claims", "against-readings") if compared is None else None
        return replace(claim, status="contradicted", cause=cause, reason=reason)
    if evidence.gaps:
        missing = dict.fromkeys(words.field(name) for gap in evidence.gaps for name in gap.fields)
        return replace(claim, reason=words("claims", "lacking", items=words.series(list(missing))))
    return replace(claim, status="confirmed") if confirming else replace(claim, reason=words("claims", "no-rule"))


def _following(claim: Claim, located: Located, shear: Claim, words: Words) -> Claim:
    """An E that only follows from the reported G is as right or wrong as that G."""
    recomputed = rounded(located.per_shear * shear.recomputed) if shear.recomputed else None
    reason = None if shear.status == "confirmed" else words("claims", "rests-on", label=shear.label)
    return replace(claim, recomputed=recomputed, status=shear.status, reason=reason, cause=shear.cause)
