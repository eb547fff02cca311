"""Waivers and checks of an earlier revision whose evidence is unchanged."""

from collections.abc import Iterator
from dataclasses import replace

from pmtaudit.language.problems import Location
from pmtaudit.results.result import Finding
from pmtaudit.results.review import Confirmation, Origin, Waiver
from pmtaudit.service.operations.case import Case, manual_checks, part_of
from pmtaudit.service.storage.comparisons import Counterpart
from pmtaudit.service.storage.store import Store

Carried = Waiver | Confirmation


def to_carry(store: Store, case: Case, part: int) -> list[Carried]:
    """From the latest revision on which any was decided. What this revision has decided for itself is left alone."""
    counterparts = case.comparisons[part].counterparts if part in case.comparisons else {}
    decided = {(made_on, each.part) for made_on, each in case.lineage.decisions if each.kind in ("waive", "check")}
    for entry in reversed(case.earlier):
        if (counterpart := counterparts.get(entry.id)) and (entry.id, counterpart.part) in decided:
            before = Case.load(store, entry.id, case.language)
            return [
                each.model_copy(
                    update={"origin": each.origin or Origin(name=each.name, at=each.at, revision=entry.revision)}
                )
                for each in _still_holding(case, part, before, counterpart)
            ]
    return []


def _evidence(finding: Finding) -> Finding:
    """All that was found, without where in the file it stood and what was made of it."""
    return replace(finding, location=Location(""), status="fail", action=None, reason=None, waived_by=None)


def _still_holding(case: Case, part: int, before: Case, counterpart: Counterpart) -> Iterator[Carried]:
    current, review = part_of(case.result, part), before.review(counterpart.part)
    own = [each for each in case.own if each.part == part]
    settled = {(each.rule, each.test) for each in own if each.kind in ("waive", "withdraw")}
    waivers = {(each.rule, each.test or ""): each for each in review.waivers}
    found = {(each.rule, name): each for name, each in before.result.submissions[counterpart.part].all_findings()}
    names = {"": "", **{each.name: each.name for each in current.assessments}, **counterpart.unchanged}
    for name, finding in current.all_findings():
        key = finding.rule, names.get(name, name)
        undecided = finding.status in ("fail", "unknown") and (finding.rule, name or None) not in settled
        if (
            undecided
            and name in names
            and key in waivers
            and key in found
            and _evidence(found[key]) == _evidence(finding)
        ):
            yield waivers[key].model_copy(update={"test": name or None})
    if counterpart.same_fieldwork:
        unsettled = {each.id for each in manual_checks(current)} - {each.check for each in own}
        yield from (each for each in review.checks if each.check in unsettled)
