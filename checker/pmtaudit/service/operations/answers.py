"""The contractor's answers, read from a queries workbook that has come back."""

import unicodedata
from collections.abc import Iterator, Sequence

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.spreadsheet import read_sheets
from pmtaudit.language.problems import excerpt
from pmtaudit.language.words import catalogue
from pmtaudit.output.queries_workbook import cell_text
from pmtaudit.results.review import Query
from pmtaudit.service.refusals import Refusal

COLUMNS = ("number", "query", "answer")
HEADINGS_WITHIN = 40
LONGEST_ANSWER = 30_000


def _text(value: object) -> str:
    return cell_text(f"{value:.15g}" if isinstance(value, float) else "" if value is None else str(value)).strip()


def _bare(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", cell_text(text)).split())


def _rows(grid: Grid) -> Iterator[tuple[int, tuple[int, ...]]]:
    """Each row under the headings, with the columns. They may have been moved, and be in either language."""
    for top, cells in enumerate(grid.rows[:HEADINGS_WITHIN]):
        found = {_bare(str(cell)): column for column, cell in enumerate(cells)}
        headings = ([_bare(text) for text in catalogue("queries")[f"column.{name}"]] for name in COLUMNS)
        columns = tuple(found[text] for each in headings for text in [*filter(found.__contains__, each)][:1])
        if len(columns) == len(COLUMNS):
            yield from ((row, columns) for row in range(top + 1, len(grid.rows)))
            return


def new_answers(data: bytes, file: str, queries: Sequence[Query]) -> dict[int, str]:
    """By the query's number. An answer counts only beside its own query, so another job's workbook is refused."""
    rows = [(grid, row, columns) for grid in read_sheets(data, file) for row, columns in _rows(grid)]
    if not rows:
        raise Refusal(422, "no-queries-sheet", {"file": excerpt(file)})
    known = {str(query.number): query for query in queries}
    answers: dict[int, str] = {}
    for grid, row, columns in rows:
        number, asked, answer = (_text(grid.cell(row, column)) for column in columns)
        if not (answer and (number or asked)):  # or a greeting under the table
            continue
        query, place = known.get(_bare(number)), {"place": grid.place(row, columns[-1])}
        if query is None or query.number is None or _bare(asked) != _bare(query.reason):
            raise Refusal(422, "answer-without-query", place)
        if len(answer) > LONGEST_ANSWER:
            raise Refusal(422, "too-long", {"most": LONGEST_ANSWER})
        if answers.setdefault(query.number, answer) != answer:
            raise Refusal(422, "answered-twice", place)
    return {number: text for number, text in answers.items() if _bare(text) != _bare(known[str(number)].answer or "")}
