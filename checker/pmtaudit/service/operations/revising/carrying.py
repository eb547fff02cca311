"""Waivers and checks of earlier revisions whose evidence is unchanged."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from pmtaudit.language.problems import Location
from pmtaudit.parsing.placeholders import is_placeholder
from pmtaudit.results.result import Finding, SubmissionResult
from pmtaudit.results.review import Confirmation, Origin, Waiver
from pmtaudit.service.decisions import OWN_RULE
from pmtaudit.service.operations.case import Case, manual_checks, part_of
from pmtaudit.service.storage.store import Store

Carried = Waiver | Confirmation
Subject = tuple[str | None, str | None]  # a rule and its test, or a check and nothing


def to_carry(store: Store, case: Case, part: int) -> list[Carried]:
    """On each finding or check only the latest word counts, so what was withdrawn does not come back."""
    counterparts = case.comparisons[part].counterparts if part in case.comparisons else {}
    decided = {(made_on, each.part) for made_on, each in case.lineage.decisions if each.kind in ("waive", "check")}
    current, carried = part_of(case.result, part), list[Carried]()
    settled = set(_decided_on(case, part, {name: name for name, _ in current.all_findings()}))
    for entry in reversed(case.earlier):
        counterpart = counterparts.get(entry.id)
        if counterpart is None or (entry.id, counterpart.part) not in decided:
            continue
        before = Case.load(store, entry.id, case.language)
        names_now = {"": "", **{then: now for now, then in counterpart.unchanged.items()}}
        holding: dict[Subject, Carried] = dict(_waivers_holding(current, before, counterpart.part, names_now))
        if not counterpart.same_calibrations:
            holding.pop(("calibration-altered", ""), None)
        if counterpart.same_fieldwork:
            asked = {each.id for each in manual_checks(current)}
            holding |= {(c.check, None): c for c in before.review(counterpart.part).checks if c.check in asked}
        for each in (each for subject, each in holding.items() if subject not in settled):
            origin = each.origin or Origin(name=each.name, at=each.at, revision=entry.revision)
            carried.append(each.model_copy(update={"origin": origin}))
        settled.update(_decided_on(before, counterpart.part, names_now))
    return carried


def _decided_on(case: Case, part: int, names_now: Mapping[str, str]) -> Iterator[Subject]:
    for each in (each for each in case.own if each.part == part):
        if each.kind in ("check", "uncheck"):
            yield each.check, None
        elif each.kind in ("waive", "withdraw"):
            yield each.rule, names_now.get(each.test or "")


def _evidence(finding: Finding) -> Finding:
    """All that was found, without where in the file it stood, how it was headed and what was made of it."""
    return replace(finding, location=Location(""), heading="", status="fail", action=None, reason=None, waived_by=None)


def _unconfirmed(result: SubmissionResult) -> dict[str, set[tuple[object, ...]]]:
    return {
        test.name: {(c.name, c.kind, c.loop, c.reported, c.recomputed) for c in test.claims if c.status != "confirmed"}
        for test in result.tests
    }


def _waivers_holding(
    current: SubmissionResult, before: Case, part: int, names_now: Mapping[str, str]
) -> Iterator[tuple[Subject, Waiver]]:
    """A finding on values may not quote them, as when there are no readings. Its waiver covers only those it saw."""
    on_trust, trusted = _unconfirmed(current), _unconfirmed(part_of(before.result, part))
    found = {(each.rule, name): each for name, each in part_of(before.result, part).all_findings()}
    undecided = {(each.rule, name): each for name, each in current.all_findings() if each.status in ("fail", "unknown")}
    for waiver in before.review(part).waivers:
        name, then = names_now.get(waiver.test or ""), found.get((waiver.rule, waiver.test or ""))
        now = None if name is None else undecided.get((waiver.rule, name))
        if not (then and now and _evidence(then) == _evidence(now)) or is_placeholder(waiver.reason):
            continue
        if now.rule == "input-read" and current.sha256 != part_of(before.result, part).sha256:
            continue  # what was not read cannot be seen to be unchanged
        is_on_values = now.group == "values" or now.rule.startswith(OWN_RULE)
        if not is_on_values or on_trust.get(name or "", set()) <= trusted.get(waiver.test or "", set()):
            yield (waiver.rule, name), waiver.model_copy(update={"test": name or None})
