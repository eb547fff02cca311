"""The result JSON. The run's verdict comes last, since it is known last."""

from collections.abc import Iterator

from pydantic_core import to_json

from pmtaudit.output.base import Stream
from pmtaudit.version import VERSION


def _nested(value: object, depth: int) -> str:
    return to_json(value, indent=1).decode().replace("\n", "\n" + " " * depth)


def render(stream: Stream) -> Iterator[str]:
    """The same bytes as `Result.to_json`, with a line end after them."""
    yield f'{{\n "format": "pmtaudit-result/1",\n "version": "{VERSION}",\n "submissions": ['
    for number, submission in enumerate(stream):
        yield f"{',' if number else ''}\n  {_nested(submission, 2)}"
    yield f'\n ],\n "notices": {_nested(stream.notices(), 1)},\n "verdict": "{stream.verdict}"\n}}\n'
