"""AGS text as rows of cells. A row is a line, so that a stray quote cannot swallow the rows after it."""

import csv
import re
from collections.abc import Iterator

from pmtaudit.language.problems import InputError, Location
from pmtaudit.parsing.decoding import lines_of

_ROW_START = re.compile(r'\s*"?(\*|<(UNITS|CONT)>|(GROUP|HEADING|UNIT|TYPE|DATA)\b)')
_MOST_LINES_IN_A_CELL = 50


def numbered_rows(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    delimiter = found[0] if (found := re.search("[,\t;]", text[:2000])) else ","
    between = f'"{delimiter}"'
    held: list[str] = []  # the lines of a cell whose quote is still open
    number = 0
    for number, whole in enumerate(lines_of(text), start=1):
        line = whole.rstrip(" \n")
        if held and (_ROW_START.match(line) or (between in line[1:] and line[0] == '"' != line[1] != delimiter)):
            yield from _as_they_stand(held, number - len(held), delimiter, file)
        if not held and line[:1] == '"' == line[-1:]:
            cells = line[1:-1].split(between)
            if line.count('"') == 2 * len(cells):  # nearly every row of a large file
                yield number, cells
                continue
        if held or line:
            held.append(line)
            if (closed := _cells("\n".join(held), delimiter, Location(file, number))) is not None:
                yield number + 1 - len(held), closed
                held.clear()
            elif len(held) > _MOST_LINES_IN_A_CELL:
                yield from _as_they_stand(held, number + 1 - len(held), delimiter, file)
    if held:
        raise InputError("truncated-table", Location(file, number))


def _as_they_stand(held: list[str], first: int, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    """The open quote was never closed, so each line is a row after all."""
    for number, line in enumerate(held, start=first):
        if line:
            where = Location(file, number)
            yield number, _cells(line, delimiter, where) or _cells(f'{line}"', delimiter, where) or [line]
    held.clear()


def _cells(line: str, delimiter: str, where: Location) -> list[str] | None:
    """None while a quote is open. Quotes that were not doubled, as for inches, are taken as text."""
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error as error:
        if "field limit" in str(error):
            raise InputError("broken-csv", where, reason=str(error)) from None
        is_open = "unexpected end" in str(error)
    body = line.strip().rstrip(delimiter)
    if body.startswith('"') and body.endswith('"') and not body.endswith(f'"{delimiter}"') and len(body) > 1:
        cells = [cell.replace('""', '"') for cell in re.split(f'" *{delimiter} *"', body[1:-1])]
        return cells + [""] * (len(line.strip()) - len(body))
    return None if is_open else next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
