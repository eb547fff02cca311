"""For a person at a terminal: what is wrong first, then the recomputed values."""

from collections.abc import Iterator
from typing import get_args

from pmtaudit.analysis.values import MAIN_VALUES
from pmtaudit.language.words import Words, figure, printable, unit_of, with_unit
from pmtaudit.output.base import Stream, explanation
from pmtaudit.output.summary import Summary
from pmtaudit.record.quantities import QUANTITIES
from pmtaudit.results.adopted import adopted_lines
from pmtaudit.results.issues import Issue, issues_of
from pmtaudit.results.result import (
    VERDICTS,
    AssessmentResult,
    Claim,
    Finding,
    Message,
    SubmissionResult,
    TestResult,
    Values,
)
from pmtaudit.results.tally import Standing, Tally, standing_of

_COLOURS = {
    "fail": 31,
    "nonconforming": 31,
    "unreadable": 31,
    "error": 31,
    "unknown": 33,
    "incomplete": 33,
    "conforming": 32,
}
_SYMBOLS = {name: "G" if name == "shear_modulus_mpa" else QUANTITIES[name].short for name in MAIN_VALUES}
MOST_TOLD = 3


def render(stream: Stream) -> Iterator[str]:
    words = stream.words
    own_limit, marked = words("findings", "own-limit"), False
    summary = Summary(words)
    for submission in stream:
        summary.add(submission)
        lines = "".join(f"{line}\n" for line in _submission(submission, stream))
        marked |= own_limit in lines
        yield lines.replace(f" {own_limit}", "").replace(own_limit, "") + "\n"
    if marked:
        yield f"{own_limit}\n"
    yield from (f"{line}\n" for line in summary.lines(lambda key: _label(key, stream)))
    for notice in stream.notices():
        yield f"{message_line(notice, 'notice', words)}\n"
    counts = [
        words("findings", "count", count=stream.verdicts[v], verdict=words.choice(v))
        for v in VERDICTS
        if stream.verdicts[v]
    ]
    yield words("findings", "summary", verdict=_label(stream.verdict, stream), counts=words.series(counts)) + "\n"
    yield from (f"{caveat}\n" for caveat in stream.caveats())


def message_line(message: Message, kind: str, words: Words) -> str:
    where = message.location
    pointer = (
        f" ({where.pointer})" if where.pointer and where.sheet is None and where.file.lower().endswith(".json") else ""
    )
    # The one message of several lines is the program's own; users' text is kept to one.
    text = message.message if message.code == "no-pango" else printable(message.message)
    told = words("findings", "labelled", label=words("findings", kind), text=text)
    return f"{printable(str(where))}: {told}{printable(pointer)}"


def _label(key: str, stream: Stream) -> str:
    text = stream.words.choice(key).upper()
    return f"\x1b[1;{_COLOURS.get(key, 36)}m{text}\x1b[0m" if stream.colour else text


def _submission(submission: SubmissionResult, stream: Stream) -> Iterator[str]:
    words = stream.words
    yield f"{printable(submission.path)}: {_label(submission.verdict, stream)}" + (
        f" – {submission.caveat}" if submission.caveat else ""
    )
    yield from (f"  {message_line(error, 'error', words)}" for error in submission.errors)
    for issue in issues_of(submission, advice_together=True):
        yield from _issue(issue, stream)
    yield from (f"  {message_line(notice, 'notice', words)}" for notice in submission.notices)
    if submission.rules is None:
        return
    heading, tally = (
        words("findings", "recomputed"),
        Tally.of(c for test in submission.tests for c in test.standing_claims),
    )
    heading = words("findings", "with-aside", text=heading, aside=tally.in_words(words)) if tally else heading
    yield f"  {words('findings', 'labelled', label=heading, text='')}".rstrip()
    for test in submission.tests:
        depth = "" if test.depth_m is None else f" {test.depth_m:g} m"
        yield f"    {printable(test.name)}{depth}: {_values(test.values, words)}"
        claims = test.standing_claims if stream.verbose else _worth_a_line(test, words)
        yield from (f"      {printable(line)}" for line in (*_claims(claims, words), *_adopted(test, words)))
    yield from (f"    {printable(each.id)}: {_assessed(each, words)}" for each in submission.assessments)
    yield f"  {printable(words('findings', 'rules-line', name=submission.rules, reason=submission.rules_reason))}"
    yield f"  sha256 {submission.sha256}"


def _issue(issue: Issue, stream: Stream) -> Iterator[str]:
    words, first = stream.words, issue.first
    advice = first.level == "advice" and first.status == "fail"
    heading = _heading(issue, words)
    if subjects := issue.subjects_in_short(words):
        heading = words("findings", "labelled", label=subjects, text=heading)
    status = _label("advice" if advice else first.status, stream)
    yield f"  {printable(str(first.location))}: {status} {printable(heading)}"
    action = first.action and words("findings", "to-do", action=first.action)
    told = {finding.message: name for name, finding in reversed(issue.findings)}
    messages = [
        f"{told[text]}: {text}" if len(told) > 1 else text
        for text in dict.fromkeys(f.message for _, f in issue.findings)
    ]
    messages[MOST_TOLD:] = [words("findings", "and-more", count=len(messages) - MOST_TOLD)] * (
        len(messages) > MOST_TOLD
    )
    yield from (f"      {printable(line)}" for line in (*messages, action, explanation(first, words)) if line)


def _heading(issue: Issue, words: Words) -> str:
    """What is wrong, and then under which rules. An id is English, so Japanese has the words alone."""

    def with_clause(name: str, finding: Finding) -> str:
        return words("findings", "rule-heading", name=name, clause=finding.clause)

    if words.language != "ja":
        return f"{issue.heading(words)} – {words.series([with_clause(each.rule, each) for each in issue.rules])}"
    if len(issue.rules) == 1:
        return with_clause(issue.heading(words), issue.first)
    return words.series([with_clause(each.heading, each) for each in issue.rules])


def _worth_a_line(test: TestResult, words: Words) -> tuple[Claim, ...]:
    """Of a test that passes, only what was not borne out, or was so on some condition that its own line lacks."""
    if test.verdict not in ("conforming", "conforming-with-deviations"):
        return test.standing_claims
    said = (None, *_remarks(test.values, words).values())
    return tuple(
        claim
        for claim in test.standing_claims
        if standing_of(claim) not in ("confirmed", "plausible") or claim.note not in said
    )


def _adopted(test: TestResult, words: Words) -> Iterator[str]:
    if adoption := test.adoption:
        told = "adopted-told" if adoption.use else "set-aside-told"
        yield words("claims", told, name=adoption.name, reason=adoption.reason)
    if lines := [f"{line.label} {line.adopted}" for line in adopted_lines(test, words)]:
        yield words.series(lines)


def _claims(claims: tuple[Claim, ...], words: Words) -> Iterator[str]:
    """A line for those of each standing and reason. Values outside the standard are only named."""
    groups: dict[tuple[Standing, str | None], list[str]] = {}
    for claim in claims:
        if not claim.outside_standard:
            groups.setdefault((standing_of(claim), claim.reason), []).append(_claim(claim, words))
    for (standing, reason), parts in sorted(groups.items(), key=lambda group: get_args(Standing).index(group[0][0])):
        yield words(
            "claims",
            "line-with-reason" if reason else "line",
            what=words("claims", {"unchecked": "reported", "plausible": "beside-own"}.get(standing, "compared")),
            status=words("claims", standing),
            items=words.series(parts),
            reason=reason,
        )
    if outside := list(dict.fromkeys(claim.label for claim in claims if claim.outside_standard)):
        yield words("claims", "outside-named", names=words.series(outside))


def _claim(claim: Claim, words: Words) -> str:
    quantity = QUANTITIES.get(claim.kind or claim.name)
    name = (quantity.short if quantity else claim.label) + (f"({claim.loop})" if claim.loop else "")
    name = words("claims", "arms-only", name=name, arms=", ".join(map(str, claim.arms))) if claim.arms else name
    reported = claim.reported if isinstance(claim.reported, str) else figure(claim.reported, 4)
    against = "" if claim.recomputed is None else f" → {figure(claim.recomputed, 4)}"
    told = with_unit(f"{name} {reported}{against}", claim.unit)
    return words("findings", "with-aside", text=told, aside=claim.note) if claim.note else told


def _remarks(values: Values, words: Words) -> dict[str, str | bool]:
    return {
        "p0_mpa": not values.p0_clear and words("findings", "unclear"),
        "young_modulus_mpa": values.poisson_ratio_assumed
        and words("claims", "ratio-assumed", ratio=values.poisson_ratio),
        "limit_pressure_mpa": values.limit_extrapolated and words("findings", "extrapolated"),
    }


def _values(values: Values, words: Words) -> str:
    remarks, parts = _remarks(values, words), []
    for name, symbol in _SYMBOLS.items():
        if (value := getattr(values, name)) is not None:
            remark = remarks.get(name)
            shown = f"{symbol} {figure(value, 4 if name == 'r0_mm' else 3)} {unit_of(name)}"
            parts.append(words("findings", "with-aside", text=shown, aside=remark) if remark else shown)
    if values.shear_modulus_mpa is None:
        parts.append(words("reasons", values.reasons["shear_modulus_mpa"]))
    if values.loops:
        parts.append(
            f"{words('findings', 'loops')} {' / '.join(figure(loop.shear_modulus_mpa) for loop in values.loops)} MPa"
        )
    if values.corrections_missing:
        parts.append(words("findings", "uncorrected", items=" / ".join(map(words.choice, values.corrections_missing))))
    return words.series(parts)


def _assessed(assessment: AssessmentResult, words: Words) -> str:
    values = assessment.values
    if values["reason"]:
        return words("reasons", values["reason"])
    names = [
        name
        for name in ("cohesion_mpa", "friction_angle_deg", "e1_mpa", "e2_mpa", "stiff_axis_deg")
        if values.get(name) is not None
    ]
    return words.series(
        [f"{words.field(f'values.{name}')} {with_unit(figure(values[name]), unit_of(name))}" for name in names]
    )
