"""GitHub Actions' workflow commands, which put each finding on its line of the pull request."""

from collections.abc import Iterator

from pmtaudit.language.problems import Location
from pmtaudit.language.words import printable
from pmtaudit.output.base import Stream, outside_archive
from pmtaudit.results.issues import issues_of
from pmtaudit.results.result import SubmissionResult


def render(stream: Stream) -> Iterator[str]:
    for submission in stream:
        yield from (_command("error", e.location, e.code, e.message, submission) for e in submission.errors)
        for issue in issues_of(submission):
            first = issue.first
            rules = ", ".join(f"{each.rule} ({each.clause})" for each in issue.rules)
            title = f"{issue.heading(stream.words)} – {rules}"
            kind = stream.weight(first).replace("note", "notice")
            told = stream.told(issue.subjects_in_short(stream.words), first, headed=False)
            yield _command(kind, first.location, title, told, submission)
        yield from (_command("notice", n.location, n.code, n.message, submission) for n in submission.notices)
    for notice in stream.notices():
        yield _command(
            stream.weight_of_notice(notice).replace("note", "notice"), notice.location, notice.code, notice.message
        )
    yield " – ".join([f"pmtaudit: {stream.words.choice(stream.verdict)}", *stream.caveats()]) + "\n"


def _command(kind: str, place: Location, title: str, text: str, submission: SubmissionResult | None = None) -> str:
    where, inner = outside_archive(place, submission)
    properties = {"file": where.file, "line": where.line, "title": title}
    listed = ",".join(
        f"{name}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
        if value
    )
    return f"::{kind} {listed}::{_escaped(f'{inner}: {text}' if inner else text)}\n"


def _escaped(text: str) -> str:
    return printable(text).replace("%", "%25")
