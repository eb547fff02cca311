"""What goes to the designer: for each test, whether to use it, whose values they are, and who signed."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from pmtaudit.language.words import Words
from pmtaudit.record.quantities import INITIAL, LIMIT, P0, YIELD, YOUNG
from pmtaudit.record.stated import USUAL_POISSON_RATIO
from pmtaudit.results.result import Claim, DesignModulus, DesignValues, SubmissionResult, TestResult, rounded
from pmtaudit.results.review import Review, SignOff

Use = Literal["yes", "no", "open"]


@dataclass(frozen=True)
class DesignRow:
    """A test that is not to be used has no values. `remarks` are in the reader's language."""

    submission: SubmissionResult
    test: TestResult
    use: Use
    source: Literal["contractor", "reviewer"]
    values: DesignValues
    remarks: str
    signed: SignOff | None


def design_rows(submission: SubmissionResult, review: Review | None, words: Words) -> Iterator[DesignRow]:
    """From a result with its review applied."""
    signed = review.sign_off if review else None
    held_by = _holding_every_test(submission, review, words)
    for test in submission.tests:
        adoption, remarks = test.adoption, []
        if adoption:
            remarks.append(
                words("values", "adopted" if adoption.use else "set-aside", name=adoption.name, reason=adoption.reason)
            )
        if adoption and not adoption.use:
            yield DesignRow(submission, test, "no", "reviewer", DesignValues(), remarks[0], signed)
            continue
        values = adoption.values if adoption and adoption.values else stated_values(test)
        remarks += [*held_by, *_on_findings(test, words), *([] if adoption else _on_stated_values(test, words))]
        remarks += [*_on_exclusions(test, review, words), *filter(None, [submission.caveat_for(test)])]
        is_open = held_by or any(finding.is_open for finding in test.findings)
        source: Literal["contractor", "reviewer"] = "reviewer" if adoption else "contractor"
        told = words("findings", "space").join(remarks)
        yield DesignRow(submission, test, "open" if is_open else "yes", source, values, told, signed)


def _holding_every_test(submission: SubmissionResult, review: Review | None, words: Words) -> list[str]:
    reasons = {
        "submission-open": submission.errors or any(finding.is_open for finding in submission.findings),
        "rejected": review and review.sign_off and review.sign_off.outcome == "rejected",
        "superseded": review and review.superseded,
    }
    return [words("values", reason) for reason, holds in reasons.items() if holds]


def _on_exclusions(test: TestResult, review: Review | None, words: Words) -> Iterator[str]:
    named = [each for each in (review.adoptions if review else ()) if each.test in (test.name, test.id)]
    if test.adoption and named and named[-1].excluded:
        items = [
            words("report", "excluded-arm", number=each.arm)
            if each.arm
            else words("report", "excluded-readings", rows="–".join(map(str, sorted(set(each.readings or ())))))
            for each in named[-1].excluded
        ]
        yield words("values", "without", items=words.series(items))


def _on_findings(test: TestResult, words: Words) -> Iterator[str]:
    counted = [finding for finding in test.findings if finding.level != "advice" and not finding.settled_by]
    for key, statuses in (("open", ("fail", "unknown")), ("waived", ("waived",)), ("declared", ("declared",))):
        if titles := [each.heading or each.rule for each in counted if each.status in statuses]:
            yield words("values", key, titles=words("findings", "semicolon").join(titles))


def _stated(test: TestResult) -> dict[str, Claim]:
    """By the record's field, the first of each."""
    return {claim.name: claim for claim in reversed(test.claims) if not isinstance(claim.reported, str)}


def _on_stated_values(test: TestResult, words: Words) -> Iterator[str]:
    stated = _stated(test)
    for status in ("contradicted", "unchecked"):
        if doubted := [each.label for each in test.claims if each.status == status and not each.outside_standard]:
            yield words("values", status, labels=words.series(list(dict.fromkeys(doubted))))
    if marked := [each.label for each in test.claims if each.place and each.place.located_by == "mark"]:
        yield words("values", "marked", labels=words.series(marked))
    values, has_shear = stated_values(test), any(each.kind == INITIAL.name for each in test.claims)
    if values.shear_modulus_mpa and not (has_shear and YOUNG.name in stated):
        key = "derived-assumed" if test.values.poisson_ratio_assumed else "derived"
        yield words("values", key, symbol="E" if has_shear else "G", ratio=f"{values.poisson_ratio:g}")
    if any(claim.net_of_p0 for claim in stated.values()):
        yield words("values", "p0-added")
    if LIMIT.name in stated and stated[LIMIT.name].basis == "judgement":
        yield words("values", "limit-not-reached")
    if automatic := [claim.label for claim in test.claims if claim.automatic]:
        yield words("values", "automatic", labels=words.series(automatic))
    if not test.claims:
        yield words("values", "nothing-stated")


def stated_values(test: TestResult) -> DesignValues:
    """The contractor's. E and G stand in for each other, and a pressure that was net of p0 is made effective."""
    stated, moduli = _stated(test), dict[tuple[str, int | None], DesignModulus]()
    counts: dict[tuple[bool, bool, tuple[int, ...]], int] = {}
    # A modulus of all the arms stands for the test. Without one, the softest of those for some arms does.
    numbered = []
    for claim in (claim for claim in test.claims if claim.kind):
        series = claim.kind == INITIAL.name, claim.kind == "unload-reload-tangent", claim.arms
        counts[series] = counts.get(series, 0) + 1
        numbered.append((claim, None if claim.kind == INITIAL.name else claim.loop or counts[series]))
    for claim, loop in sorted(
        numbered, key=lambda each: (bool(each[0].arms), float(each[0].reported) * bool(each[0].arms))
    ):
        moduli.setdefault(
            (claim.kind or "", loop), DesignModulus(claim.kind or "", loop, float(claim.reported), claim.place)
        )

    def value(name: str) -> float | None:
        if name not in stated:
            return None
        claim = stated[name]
        gross = (value(P0.name) or 0.0) - (test.values.water_pressure_mpa or 0.0) if claim.net_of_p0 else 0.0
        return rounded(float(claim.reported) + gross)

    ratios = (stated[YOUNG.name].poisson_ratio if YOUNG.name in stated else None, test.values.poisson_ratio)
    ratio = next((each for each in ratios if each is not None), USUAL_POISSON_RATIO)
    initial, young = moduli.get((INITIAL.name, None)), value(YOUNG.name)
    shear = initial.shear_modulus_mpa if initial else young and rounded(young / (2 * (1 + ratio)))
    young = young if young is not None else shear and rounded(2 * (1 + ratio) * shear)
    pressures = value(YIELD.name), value(LIMIT.name)
    return DesignValues(value(P0.name), shear, young, ratio if shear else None, *pressures, tuple(moduli.values()))
