"""For a person at a terminal: what is wrong first, then the recomputed values."""

from collections.abc import Iterator
from typing import get_args

from pmtaudit.language.words import Words, figure, printable, unit_of, with_unit
from pmtaudit.output.base import Stream, explanation
from pmtaudit.results.issues import Issue, issues_of
from pmtaudit.results.result import VERDICTS, AssessmentResult, Claim, ClaimStatus, Message, SubmissionResult, Values

_COLOURS = {
    "fail": 31,
    "nonconforming": 31,
    "unreadable": 31,
    "error": 31,
    "unknown": 33,
    "incomplete": 33,
    "conforming": 32,
}
_SYMBOLS = {
    "p0_mpa": "p0",
    "r0_mm": "r0",
    "shear_modulus_mpa": "G",
    "young_modulus_mpa": "E",
    "yield_pressure_mpa": "py",
    "limit_pressure_mpa": "pl",
}
_KINDS = {
    "initial-tangent": "G",
    "unload-reload": "G_UR",
    "unload-reload-secant": "G_UR,sec",
    "unload-reload-tangent": "G_UR,tan",
}
MOST_TOLD = 3


def render(stream: Stream) -> Iterator[str]:
    words = stream.words
    own_limit, marked = words("findings", "own-limit"), False
    for submission in stream:
        lines = "".join(f"{line}\n" for line in _submission(submission, stream))
        marked |= own_limit in lines
        yield lines.replace(f" {own_limit}", "").replace(own_limit, "") + "\n"
    if marked:
        yield f"{own_limit}\n"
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
    claims = [claim for test in submission.tests for claim in test.claims]
    confirmed = sum(claim.status == "confirmed" for claim in claims)
    heading, tally = words("findings", "recomputed"), words("claims", "tally", confirmed=confirmed, count=len(claims))
    heading = words("findings", "with-aside", text=heading, aside=tally) if claims else heading
    yield f"  {words('findings', 'labelled', label=heading, text='')}".rstrip()
    for test in submission.tests:
        depth = "" if test.depth_m is None else f" {test.depth_m:g} m"
        yield f"    {printable(test.name)}{depth}: {_values(test.values, words)}"
        yield from (f"      {printable(line)}" for line in _claims(test.claims, words))
    yield from (f"    {printable(each.id)}: {_assessed(each, words)}" for each in submission.assessments)
    yield f"  {printable(words('findings', 'rules-line', name=submission.rules, reason=submission.rules_reason))}"
    yield f"  sha256 {submission.sha256}"


def _issue(issue: Issue, stream: Stream) -> Iterator[str]:
    words, first = stream.words, issue.first
    by_title = words.language == "ja"  # an id is English
    advice = first.level == "advice" and first.status == "fail"
    rules = [
        words("findings", "rule-heading", name=each.title if by_title else each.rule, clause=each.clause)
        for each in issue.rules
    ]
    heading = printable(f"{words.series(rules)} {issue.subjects_in_short(words)}".strip())
    yield f"  {printable(str(first.location))}: {_label('advice' if advice else first.status, stream)} {heading}"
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


def _claims(claims: tuple[Claim, ...], words: Words) -> Iterator[str]:
    """A line for those confirmed, and one for those of each other status and reason."""
    groups: dict[tuple[str, str | None], list[str]] = {}
    for claim in claims:
        name = (
            _KINDS[claim.kind] + (f"({claim.loop})" if claim.loop else "")
            if claim.kind
            else _SYMBOLS.get(claim.name, claim.label)
        )
        name = words("claims", "arms-only", name=name, arms=", ".join(map(str, claim.arms))) if claim.arms else name
        reported = claim.reported if isinstance(claim.reported, str) else figure(claim.reported, 4)
        against = "" if claim.recomputed is None else f" → {figure(claim.recomputed, 4)}"
        groups.setdefault((claim.status, claim.reason), []).append(with_unit(f"{name} {reported}{against}", claim.unit))
    for (status, reason), parts in sorted(groups.items(), key=lambda group: get_args(ClaimStatus).index(group[0][0])):
        yield words(
            "claims",
            "line-with-reason" if reason else "line",
            what=words("claims", "reported" if status == "unchecked" else "compared"),
            status=words("claims", status),
            items=words.series(parts),
            reason=reason,
        )


def _values(values: Values, words: Words) -> str:
    remarks = {
        "p0_mpa": not values.p0_clear and "unclear",
        "limit_pressure_mpa": values.limit_extrapolated and "extrapolated",
    }
    parts = []
    for name, symbol in _SYMBOLS.items():
        if (value := getattr(values, name)) is not None:
            remark = remarks.get(name)
            shown = f"{symbol} {figure(value, 4 if name == 'r0_mm' else 3)} {unit_of(name)}"
            aside = words("findings", remark) if isinstance(remark, str) else None
            parts.append(words("findings", "with-aside", text=shown, aside=aside) if aside else shown)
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
