"""A test's declared departures from the standard (clause 1 b), and their effect on its findings."""

import re
from collections.abc import Iterator
from dataclasses import replace

from pmtaudit.analysis.subjects import TestSubject, locate
from pmtaudit.language.problems import Problem, excerpt, nearest
from pmtaudit.language.words import Words
from pmtaudit.parsing.numbers import plain
from pmtaudit.results.result import Finding
from pmtaudit.rules.compiled import Rule

_CLAUSE = re.compile(r"(?<![\d.])(\d(?:\.\d)?) ?(?:\((\d)\))?\.? ?([a-g](?![a-z]))?(?![\d.]*\d)")
_AS_CLAUSE = re.compile(r"(?:clause|cl\.|§|条項|基準|第)? ?\d(?:\.\d|\(\d\))")


def _clauses(text: str) -> list[tuple[str, ...]]:
    return [found.groups("") for found in _CLAUSE.finditer(text)]


def _names_of(rule: Rule) -> Iterator[str]:
    """Whatever an output calls it, since that is what a contractor will copy."""
    for wording in filter(None, (rule.title, rule.entry.heading, *rule.headings.values())):
        yield from (plain(text).lower() for text in (wording.en, wording.ja) if text)


def rules_named(text: str, rules: tuple[Rule, ...]) -> list[str]:
    """By id, by title or heading in either language, or by clause. A clause covers its subdivisions."""
    name = plain(text).lower()
    exact = [rule.id for rule in rules if name == rule.id] or [rule.id for rule in rules if name in _names_of(rule)]
    if exact or not _AS_CLAUSE.match(name):
        return exact

    def covers(cited: tuple[str, ...], own: tuple[str, ...]) -> bool:
        return cited[0] == own[0] and all(not a or not b or a == b for a, b in zip(cited[1:], own[1:], strict=True))

    def named_by(cited: tuple[str, ...]) -> set[str]:
        """4.5(1) has a rule of its own, and so does not excuse 4.5 a as well."""
        own = {rule.id for rule in rules if cited[1] and any(each[:2] == cited[:2] for each in _clauses(rule.clause))}
        loosely = {rule.id for rule in rules if any(covers(cited, each) for each in _clauses(rule.clause))}
        return own & loosely or loosely

    named = set().union(*map(named_by, _clauses(name)))
    return [rule.id for rule in rules if rule.id in named]


def declared(
    subject: TestSubject, findings: tuple[Finding, ...], rules: tuple[Rule, ...], in_place: dict[str, str], words: Words
) -> tuple[tuple[Finding, ...], list[Problem]]:
    """The findings with each declaration applied, and a notice for each that had no effect.

    `in_place` has, by rule, the reasons that the record gives beside the departures themselves.
    """
    reasons = dict(in_place)
    notices = list(_applied(subject, findings, rules, reasons))
    return tuple(
        _excused(finding, reasons.get(finding.rule), words) for finding in findings
    ) if reasons else findings, notices


def _applied(
    subject: TestSubject, findings: tuple[Finding, ...], rules: tuple[Rule, ...], reasons: dict[str, str]
) -> Iterator[Problem]:
    failed = {finding.rule: finding.level for finding in findings if finding.status == "fail"}
    for pointer, deviation in subject.deviations.items():
        named, where = rules_named(deviation.rule, rules), locate(subject, pointer)
        details: dict[str, object] = {"name": excerpt(deviation.rule or deviation.reason or "-")}
        if re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)+", deviation.rule) and not named:
            yield Problem(
                "deviation-unknown", where, details | {"nearest": nearest(deviation.rule, [r.id for r in rules])}
            )
        elif not named:
            excusable = ", ".join(f.clause for f in findings if f.status == "fail" and f.level == "standard")
            yield Problem(
                "in-words-excusable" if excusable else "in-words", where, details | {"clauses": excusable}, "claims"
            )
        elif deviation.reason is None:
            yield Problem("deviation-without-reason", where, details)
        else:
            reasons |= dict.fromkeys(named, deviation.reason)
            if not failed.keys() & named:
                open_gap = any(f.rule in named and f.status == "unknown" for f in findings)
                yield Problem("declared-unknown" if open_gap else "declared-needlessly", where, details, "claims")


def _excused(finding: Finding, reason: str | None, words: Words) -> Finding:
    if reason is None or finding.status != "fail":
        return finding
    if finding.level == "standard":
        return replace(finding, status="declared", reason=reason, action=None)
    refusal = words("findings", "cannot-declare") if finding.level == "required" else ""
    message = words("findings", "space").join(filter(None, (finding.message, refusal)))
    return replace(finding, message=message, reason=reason)
