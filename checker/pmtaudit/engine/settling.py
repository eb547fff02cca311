"""A reviewer's marks and adopted readings, put to the test that they name."""

from collections.abc import Iterator

from pmtaudit.analysis.locating import claims_of
from pmtaudit.analysis.picks import picked
from pmtaudit.analysis.subjects import Site, TestSubject, locate
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.language.words import Words
from pmtaudit.record.validation import broken_exclusions
from pmtaudit.results.result import Adopted
from pmtaudit.results.review import Adoption, Review


def hand_out(review: Review, site: Site) -> None:
    """Each mark and adoption to its test, before any claim is located. Of two adoptions the later stands."""
    for mark in review.marks:
        if subject := _named(site, mark.test):
            subject.marks.append(mark)
    for adoption in review.adoptions:
        if subject := _named(site, adoption.test):
            subject.adoption = adoption


def _named(site: Site, name: str) -> TestSubject | None:
    found = [each for each in site.tests if each.name == name] or [each for each in site.tests if each.test.id == name]
    return found[0] if len(found) == 1 else None


def adopted(subject: TestSubject, words: Words) -> Adopted | Problem | None:
    """The reviewer's own values, or why they cannot stand for the test."""
    adoption = subject.adoption
    if adoption is None or not adoption.use:
        return None
    if problem := next(_unusable_exclusions(subject, adoption), None):
        return problem
    reading = picked(subject, adoption.picks, adoption.excluded)
    if lacking := reading.lacking:
        details: dict[str, object] = {"test": subject.name, "items": words.series([*map(words.field, lacking)])}
        return Problem("adoption-not-computed", locate(subject, None), details, "claims")
    return Adopted(True, adoption.name, adoption.reason, reading.values)


def _unusable_exclusions(subject: TestSubject, adoption: Adoption) -> Iterator[Problem]:
    readings = subject.test.readings
    together = readings.model_copy(update={"excluded": (*readings.excluded, *adoption.excluded)})
    return broken_exclusions(together, "", lambda _: locate(subject, None))


def unmatched(review: Review, site: Site) -> Iterator[Problem]:
    """Those that name no single test, adoptions that overrule each other, and marks that name no modulus."""
    for name in [each.test for each in review.marks] + [each.test for each in review.adoptions]:
        if _named(site, name) is None:
            yield Problem("no-such-test", locate(site, None), {"test": excerpt(name)}, "claims")
    for subject in site.tests:
        if sum(_named(site, each.test) is subject for each in review.adoptions) > 1:
            yield Problem("adopted-twice", locate(subject, None), {"test": subject.name}, "claims")
        used = [claim.mark for claim in claims_of(subject)] if subject.marks else []
        for mark in subject.marks:
            if not any(each and each.is_for(mark.kind, mark.loop) for each in used):
                details: dict[str, object] = {"test": subject.name, "loop": mark.loop or "-"}
                yield Problem("mark-unused", locate(subject, None), details, "claims")
