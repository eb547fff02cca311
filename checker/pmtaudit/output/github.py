"""GitHub Actions' workflow commands, which put each finding on its line of the pull request."""

from collections.abc import Iterator

from pmtaudit.language.problems import Location
from pmtaudit.language.words import printable
from pmtaudit.output.base import Stream
from pmtaudit.results.issues import issues_of


def render(stream: Stream) -> Iterator[str]:
    for submission in stream:
        yield from (_command("error", error.location, error.code, error.message) for error in submission.errors)
        for issue in issues_of(submission):
            first = issue.first
            title = ", ".join(f"{each.rule} ({each.clause})" for each in issue.rules)
            kind = stream.weight(first).replace("note", "notice")
            yield _command(kind, first.location, title, stream.told(issue.subjects_in_short(stream.words), first))
        yield from (_command("notice", notice.location, notice.code, notice.message) for notice in submission.notices)
    for notice in stream.notices():
        yield _command("error" if stream.strict else "warning", notice.location, notice.code, notice.message)
    yield f"pmtaudit: {stream.words.choice(stream.verdict)}\n"


def _command(kind: str, where: Location, title: str, text: str) -> str:
    properties = {"file": where.file, "line": where.line, "title": title}
    listed = ",".join(
        f"{name}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
        if value
    )
    cell = f"{where.sheet}!{where.cell}: " if where.cell else ""
    return f"::{kind} {listed}::{_escaped(cell + text)}\n"


def _escaped(text: str) -> str:
    return printable(text).replace("%", "%25")
