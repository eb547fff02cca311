"""For a person at a terminal: what is wrong first, then the recomputed values."""

from collections.abc import Iterator

from pmtaudit.language.words import Words, figure, printable, unit_of, with_unit
from pmtaudit.output.base import Stream, explanation
from pmtaudit.results.issues import Issue, issues_of
from pmtaudit.results.result import VERDICTS, AssessmentResult, Message, SubmissionResult, Values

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


def render(stream: Stream) -> Iterator[str]:
    words = stream.words
    for submission in stream:
        yield "".join(f"{line}\n" for line in _submission(submission, stream)) + "\n"
    for notice in stream.notices():
        yield f"{message_line(notice, 'notice', words)}\n"
    counts = [
        words("findings", "count", count=stream.verdicts[v], verdict=words.choice(v))
        for v in VERDICTS
        if stream.verdicts[v]
    ]
    yield words("findings", "summary", verdict=_label(stream.verdict, stream), counts=words.series(counts)) + "\n"


def message_line(message: Message, kind: str, words: Words) -> str:
    where = message.location
    pointer = (
        f" ({where.pointer})" if where.pointer and where.sheet is None and where.file.lower().endswith(".json") else ""
    )
    # The one message of several lines is the program's own; users' text is kept to one.
    text = message.message if message.code == "no-pango" else printable(message.message)
    return f"{printable(str(where))}: {words('findings', kind)}: {text}{printable(pointer)}"


def _label(key: str, stream: Stream) -> str:
    text = stream.words.choice(key).upper()
    return f"\x1b[1;{_COLOURS.get(key, 36)}m{text}\x1b[0m" if stream.colour else text


def _submission(submission: SubmissionResult, stream: Stream) -> Iterator[str]:
    words = stream.words
    yield f"{printable(submission.path)}: {_label(submission.verdict, stream)}"
    yield from (f"  {message_line(error, 'error', words)}" for error in submission.errors)
    for issue in issues_of(submission):
        yield from _issue(issue, stream)
    yield from (f"  {message_line(notice, 'notice', words)}" for notice in submission.notices)
    if submission.rules is None:
        return
    yield f"  {words('findings', 'recomputed')}:"
    for test in submission.tests:
        depth = "" if test.depth_m is None else f" {test.depth_m:g} m"
        yield f"    {printable(test.name)}{depth}: {_values(test.values, words)}"
    yield from (f"    {printable(each.id)}: {_assessed(each, words)}" for each in submission.assessments)
    yield f"  {printable(words('findings', 'rules-line', name=submission.rules, reason=submission.rules_reason))}"
    yield f"  sha256 {submission.sha256}"


def _issue(issue: Issue, stream: Stream) -> Iterator[str]:
    words, first = stream.words, issue.first
    advice = first.level == "advice" and first.status == "fail"
    rules = [f"{each.rule} ({words('findings', 'clause', clause=each.clause)})" for each in issue.rules]
    heading = printable(f"{words.series(rules)} {issue.subjects_in_short(words)}".strip())
    yield f"  {printable(str(first.location))}: {_label('advice' if advice else first.status, stream)} {heading}"
    action = first.action and words("findings", "to-do", action=first.action)
    yield from (f"      {printable(line)}" for line in (first.message, action, explanation(first, words)) if line)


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
            parts.append(f"{shown} ({words('findings', remark)})" if isinstance(remark, str) else shown)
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
