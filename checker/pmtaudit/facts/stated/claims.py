"""What the facts about stated results share, and the facts that say whether everything stated was read and judged."""

from collections.abc import Callable
from typing import Any

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about, claims_of
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.facts.base import FACTS, Fact, Kind, NotApplicable, Observation, Observations, fact
from pmtaudit.language.problems import Problem
from pmtaudit.record.quantities import Quantity

ClaimMeasure = Callable[[TestSubject, Located], Observation]


def claim_fact(
    unit: str, *quantities: Quantity, kind: Kind = "number", checks_value: bool = True, **traits: Any
) -> Callable[[ClaimMeasure], ClaimMeasure]:
    """A fact that is measured on each claim of those quantities.

    With `checks_value`, what it finds is evidence on the stated value. Without, it is about the claim's place or size.
    """

    def register(measure: ClaimMeasure) -> ClaimMeasure:
        def on_each_claim(subject: TestSubject) -> Observations:
            for claim in claims_about(subject, *quantities):
                key = claim.key if checks_value else None
                try:
                    seen = measure(subject, claim)
                except NotApplicable:
                    continue
                except Lacking as gap:
                    place = gap.place or (claim.stated.pointer if gap.fields[0] in _ABOUT_THE_CLAIM else None)
                    yield Lacking(*gap.fields, place=place, claim=key)
                else:
                    seen.place, seen.claim = seen.place or claim.stated.location, key
                    yield seen

        FACTS[measure.__name__] = Fact(measure.__name__, on_each_claim, "test", kind, unit, on_claims=True, **traits)
        return measure

    return register


# What is lacking in the claim itself, so that its finding points there.
_ABOUT_THE_CLAIM = frozenset(
    f"derived.{name}"
    for name in (
        "wider-range",
        "range-on-curve",
        "loop",
        "named-readings",
        "readings-on-loop",
        "readings-on-first-loading",
        "p0-on-curve",
        "bend",
        "plastic-part",
        "back-analysis",
    )
)


@fact(kind="flag", many=True, last=True)
def moduli_accounted_for(subject: TestSubject) -> Observations:
    claims = [claim for claim in claims_of(subject) if not claim.stated.is_outside_standard]
    moduli = [claim for claim in claims if claim.stated.can_be_checked and claim.quantity.is_modulus]
    unread = [claim.stated for claim in claims if not claim.stated.can_be_checked]
    if not (moduli or unread):
        yield Lacking("derived.reported-modulus", place=f"{subject.pointer}/reported")
    for claim in moduli:
        if claim.key in subject.met_by_rules:
            yield Observation(True, claim.stated.location)
        else:
            yield Lacking("derived.rule-for-modulus", place=claim.stated.pointer)
    for stated in unread:
        details: dict[str, object] = {"name": stated.name, "value": f"{stated.value} {stated.unit}".strip()}
        code = "claim-not-recomputable" if stated.quantity else "claim-not-understood"
        yield Lacking("derived.understood-result", why=Problem(code, stated.location, details, "claims"))


@fact(scope="submission", kind="flag", many=True)
def input_was_read(site: Site) -> Observations:
    yield from (Lacking("derived.readable-input", why=problem) for problem in site.submission.unread)
    yield Observation(True, "")
