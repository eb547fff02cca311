"""A judgement in words."""

from dataclasses import replace
from datetime import date, datetime

from pmtaudit.analysis.filled_record import awaits_arithmetic, has_results
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import Subject, TestSubject, locate
from pmtaudit.facts.base import Fact, Phrase, Value
from pmtaudit.language.problems import Location
from pmtaudit.language.words import Words, catalogue, figure, storable, with_unit
from pmtaudit.results.result import Finding, rounded
from pmtaudit.rules.headings import fault, unjudged
from pmtaudit.rules.judging import Judgement, Measured

MOST_TOLD = 3


def finding_of(judgement: Judgement, subject: Subject, words: Words) -> Finding:
    rule, status = judgement.rule, judgement.status
    title = rule.title.in_language(words.language)
    head = rule.id, rule.clause, rule.level, rule.group, status, title
    if status == "not-applicable":
        return Finding(*head, words("findings", "not-applicable"), locate(subject, None))
    failed = judgement.failed
    heading = title if status == "pass" else unjudged(rule, words) if status == "unknown" else fault(judgement, words)
    gaps = judgement.absent if status == "fail" else judgement.gaps
    missing = tuple(dict.fromkeys(name for gap in gaps for name in gap.fields))
    action = None if status == "pass" else rule.action.in_language(words.language) or None
    if missing and not failed:
        message, to_do, where = _gap_in_words(gaps, missing, subject, words, absent=status == "fail")
        to_do = words("findings", "space").join(filter(None, (action if status == "fail" else None, to_do)))
        return Finding(*head, message, where, missing=missing, action=to_do or None, heading=heading)
    if not judgement.measured:
        return Finding(*head, words("findings", "present"), locate(subject, judgement.present[0].place))
    worst = failed[0] if failed else max(judgement.measured, key=lambda measured: measured.excess)
    sentences = list(dict.fromkeys(_sentence(measured, title, words) for measured in failed[:MOST_TOLD] or [worst]))
    if len(failed) > MOST_TOLD:
        sentences.append(words("findings", "and-more", count=len(failed) - MOST_TOLD))
    if worst.cause:
        sentences.append(words("findings", f"cause.{worst.cause}"))
    if own := any(measured.limit.own for measured in failed[:MOST_TOLD] or [worst]):
        sentences.append(words("findings", "own-limit"))
    value, comparison = worst.seen.value, worst.seen.comparison
    return Finding(
        *head,
        words("findings", "space").join(sentences),
        locate(subject, worst.seen.place),
        measured=rounded(value) if isinstance(value, float) else value,
        unit=worst.check.unit or None,
        limit=_limit(worst, None),
        own_limit=own,
        reported=rounded(comparison.reported) if comparison else None,
        recomputed=rounded(comparison.recomputed) if comparison else None,
        cause=worst.cause,
        missing=missing,
        action=action,
        heading=heading,
    )


def _gap_in_words(
    gaps: list[Lacking], missing: tuple[str, ...], subject: Subject, words: Words, *, absent: bool
) -> tuple[str, str, Location]:
    """What is missing, what would settle it, and where that belongs."""
    submission = subject.site.submission
    unread = submission.readings_absent.get(subject.pointer) if "test.readings" in missing else None
    problems = [problem for problem in (unread, *(gap.why for gap in gaps)) if problem]
    needs = [f"{name}.to-do" for name in missing if f"{name}.to-do" in catalogue("needs")]
    if isinstance(subject, TestSubject) and _can_be_filled(subject, missing):
        if has_results(subject) and "derived.reported-modulus" in missing:
            where = locate(subject, _place_of(gaps[0], subject))
            return words("needs", "picks-not-computed"), words("needs", "keep-picks.to-do"), where
        needs = ["keep-picks.to-do" if has_results(subject) else "fill.to-do"]
    to_do = words("findings", "space").join(words("needs", need) for need in needs[:MOST_TOLD])
    if problems:
        told = [problem.in_words(words) for problem in problems[:MOST_TOLD]]
        told[1:] = [f"({problem.location}) {text}" for problem, text in zip(problems[1:], told[1:], strict=False)]
        told += [words("findings", "and-more", count=len(problems) - MOST_TOLD)] * (len(problems) > MOST_TOLD)
        if (own := f"{problems[0].code}.to-do") in catalogue(problems[0].topic):
            to_do = words(problems[0].topic, own)
        where = replace(problems[0].location, file=storable(problems[0].location.file))
        return storable(words("findings", "space").join(told)), to_do, where
    items, where = words.series([words.field(name) for name in missing]), locate(subject, _place_of(gaps[0], subject))
    if absent:
        return (
            words("findings", "absent", items=items),
            to_do if needs in (["fill.to-do"], ["keep-picks.to-do"]) else "",
            where,
        )
    if submission.holds is not None and not _has_place(missing, submission.holds):
        return words("findings", "no-place", items=items), words("findings", "supply-record"), where
    plain = words.series([words.field(name) for name in missing if f"{name}.to-do" not in catalogue("needs")])
    if plain and not to_do:
        to_do = words("findings", "enter-in-cell" if where.cell else "enter", items=plain)
    return words("findings", "lacking", items=items), to_do, where


def _can_be_filled(subject: TestSubject, missing: tuple[str, ...]) -> bool:
    """The moduli are blank, and the readings would give them."""
    wanted = {"reported.moduli", "derived.reported-modulus", "modulus.strain_range_percent"}.intersection(missing)
    return bool(awaits_arithmetic(subject) and wanted and subject.recomputed.interpretation)


def _has_place(missing: tuple[str, ...], holds: frozenset[str]) -> bool:
    return any(
        name in holds or (name.startswith("derived.") and name not in _NEVER_IN_FOREIGN_FORMATS) for name in missing
    )


_NEVER_IN_FOREIGN_FORMATS = ("derived.time-of-day", "derived.initial-size", "derived.head")


def _place_of(gap: Lacking, subject: Subject) -> str | None:
    """Where the missing field would stand."""
    if gap.place or not isinstance(subject, TestSubject):
        return gap.place
    kind, _, path = gap.fields[0].rpartition(":")
    owner, _, name = path.partition(".")
    if path in ("derived.curve", "derived.straight-part", "derived.more-readings", "derived.hold-readings"):
        return f"{subject.pointer}/readings"
    if kind or owner == "change":
        return f"{subject.probe_pointer}/{'calibrations' if kind else 'changes'}"
    if owner in ("ground", "loading", "reported", "readings"):
        return f"{subject.pointer}/{owner}/{name}"
    owners = {"probe": subject.probe_pointer, "borehole": subject.borehole_pointer, "test": subject.pointer}
    return f"{owners[owner]}/{name}" if owner in owners else None


def fact_label(fact: Fact, words: Words) -> str:
    return words.field(fact.field) if fact.field else words("facts", fact.name)


def _phrase(phrase: Phrase, words: Words) -> str:
    def detail(value: object) -> object:
        if isinstance(value, list):
            return words("findings", "semicolon").join(str(detail(each)) for each in value)
        if isinstance(value, date):
            return value.strftime("%Y-%m-%d %H:%M" if isinstance(value, datetime) else "%Y-%m-%d")
        return _phrase(value, words) if isinstance(value, Phrase) else value

    if phrase.topic == "fields":
        return words.field(phrase.key)
    return words(phrase.topic, phrase.key, **{name: detail(value) for name, value in phrase.details.items()})


def _sentence(measured: Measured, title: str, words: Words) -> str:
    seen, check = measured.seen, measured.check
    about = _phrase(seen.about, words) if seen.about else fact_label(check.fact, words) if check.fact else title
    rows = words("findings", "in-rows", count=seen.rows) if seen.rows > 1 else ""
    if isinstance(seen.value, bool):
        key = "seen" if seen.about else "flag"
        return words("findings", key, about=about, value=words.choice(seen.value), rows=rows)
    value = with_unit(_shown(seen.value, measured, words), check.unit)
    limit = with_unit(_limit(measured, words), check.unit) + ("†" if measured.limit.own else "")
    if seen.comparison is None:
        return words("findings", "measured", about=about, value=value, limit=limit, rows=rows)
    figures = (seen.comparison.reported, seen.comparison.recomputed)
    stated, expected = (with_unit(figure(number, 4), seen.comparison.unit) for number in figures)
    key = "restated" if measured.most == 0 else "compared" if check.unit in ("%", "°") else "compared-ratio"
    if seen.about and f"{seen.about.key}.against" in _OWN_COMPARISONS:
        key = f"{seen.about.key}.against"
    return words(
        "findings", key, about=about, reported=stated, recomputed=expected, value=value, limit=limit, rows=rows
    )


# Comparisons whose second figure is not a recomputation of the first.
_OWN_COMPARISONS = frozenset(
    f"{key}.against"
    for key in (
        "log-against-sheet",
        "sheet-against-record",
        "stated-twice",
        "yield-against-peak",
        "limit-against-peak",
        "yield-against-usual",
        "adopted-value",
        "p0-pick",
        "p0-against-peak",
        "young-against-blows",
    )
)


def _shown(value: Value, measured: Measured, words: Words) -> str:
    """With enough digits that a failing value does not look like its limit."""
    if isinstance(value, str):
        return words.choice(value)
    bounds = [bound for bound in (measured.least, measured.most) if bound is not None] if measured.excess > 0 else []
    for digits in range(3, 10):
        if all(figure(value, digits) != figure(bound, digits) for bound in bounds):
            break
    return figure(value if abs(value) > 1e-6 else 0.0, digits)


def _limit(measured: Measured, words: Words | None) -> str:
    """Without `words`, in the form that is the same in every language."""
    least, most = (bound if bound is None else figure(bound, 4) for bound in (measured.least, measured.most))
    if measured.limit.one_of:
        allowed = [
            figure(one) if isinstance(one, float) else words.choice(one) if words else str(one).lower()
            for one in measured.limit.one_of
        ]
        return " / ".join(allowed)
    if least and most:
        return words("findings", "between", least=least, most=most) if words else f"{least} to {most}"
    return f"≥ {least}" if least else f"≤ {most}"
