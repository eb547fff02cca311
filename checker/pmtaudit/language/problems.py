"""Places in the input, and what can be wrong there. Words are made from these later, in the reader's language."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass, field

from pmtaudit.language.words import Words


@dataclass(frozen=True, slots=True)
class Location:
    """A file, and in it a line, a JSON pointer into the record, or a sheet and cell."""

    file: str
    line: int | None = None
    pointer: str | None = None
    sheet: str | None = None
    cell: str | None = None

    def __str__(self) -> str:
        if self.sheet is not None:
            return f"{self.file}:{self.sheet}" + (f"!{self.cell}" if self.cell else "")
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    """`code` names a message in `messages/<topic>.yaml`, and `details` fills it in.

    `remedy` names one more, where what can be done depends on how the file was given.
    """

    code: str
    location: Location
    details: dict[str, object] = field(default_factory=dict)
    topic: str = "problems"
    remedy: str = ""

    def in_words(self, words: Words) -> str:
        cause = words(self.topic, self.code, **self.details)
        return words("problems", self.remedy, cause=cause) if self.remedy else cause


class InputError(Exception):
    """A file that cannot be used as it is."""

    def __init__(self, code: str, where: Location, /, **details: object) -> None:
        super().__init__(code)
        self.problems = [Problem(code, where, details)]

    @classmethod
    def of(cls, problems: list[Problem]) -> "InputError":
        error = cls(problems[0].code, problems[0].location)
        error.problems = problems
        return error

    def __reduce__(self) -> tuple[object, ...]:
        return InputError.of, (self.problems,)

    def __str__(self) -> str:
        return "\n".join(f"{problem.location}: {problem.in_words(Words('en'))}" for problem in self.problems)


class BadValue(ValueError):
    """A value that cannot be read. Whoever knows its place turns it into an `InputError`."""

    def __init__(self, code: str, /, **details: object) -> None:
        super().__init__(code)
        self.code, self.details = code, details

    def at(self, where: Location) -> InputError:
        return InputError(self.code, where, **self.details)


def escape_pointer(part: object) -> str:
    return str(part).replace("~", "~0").replace("/", "~1")


def nearest(name: str, known: Iterable[str]) -> str:
    """The known name most like `name`, or nothing if there is none to choose from."""
    return next(iter(difflib.get_close_matches(name[:100].lower(), list(known), n=1, cutoff=0)), "")


def excerpt(value: object) -> str:
    """A user's value, short enough for a message."""
    text = str(value)
    return text if len(text) <= 60 else text[:57] + "..."
