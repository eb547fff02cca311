"""What a user has added to pmtaudit's workbook: sheets of their own, and things laid over its forms."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from pmtaudit.formats.stated_text import LONGEST_NAME, moduli_in, names_a_modulus
from pmtaudit.formats.tables.around.lines import Line, Piece
from pmtaudit.formats.tables.around.out_of_sight import unread_cells, unseen_figures
from pmtaudit.formats.tables.around.overlays import look_notices, unread_overlays
from pmtaudit.formats.tables.around.results import results_on, unread_figures
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.opening import sheets_document
from pmtaudit.formats.workbook.pages import is_workbook
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.language.words import catalogue
from pmtaudit.parsing.numbers import is_number


def additions_to(grids: list[Grid], linked: Document) -> Document:
    """`linked` is the sheets of readings that tests name. It is returned with an account of all the other sheets."""
    for part in linked.parts:
        part.lines = [line for line in part.lines if line.text not in _guidance()]
    named = {part.name for part in linked.parts}
    forms = [grid for grid in grids if grid.sheet not in named and is_workbook([grid])]
    own = sheets_document(
        [grid for grid in grids if grid.sheet not in named and not is_workbook([grid])], lambda _: None
    )
    notices, unread = [*linked.notices, *own.notices], [*linked.unread, *own.unread]
    for form in forms:
        notices += look_notices(form)
        unread += [*unread_overlays(form), *_moduli_in_notes(form), *(unseen_figures(form) or unread_cells(form))]
    for part in own.parts:
        problem = _left_unread(part)
        unread += [problem] if problem else []
        has_cells = any(line.in_cells for line in part.lines)
        if not problem and has_cells and (part.is_hidden or part.is_calibration):
            code = "hidden-sheet" if part.is_hidden else "calibration-not-used"
            notices.append(Problem(code, part.where, {"name": part.name}))
    return replace(linked, notices=notices, unread=unread)


@cache
def _guidance() -> set[str]:
    """What pmtaudit itself writes on a sheet of readings, which is no remark on the test."""
    about = (texts for key, texts in catalogue("workbook").items() if key.startswith(("about.", "sheet.")))
    return {Piece.of(text, 0, 0).text for texts in about for text in texts}


def _moduli_in_notes(form: Grid) -> Iterator[Problem]:
    for overlay in form.look.overlays:
        where = form.place(*overlay.area[:2])
        if moduli_in(overlay.text, where):
            yield Problem("modulus-in-a-note", where, {"text": excerpt(overlay.text)})


def _left_unread(part: Part) -> Problem | None:
    """A sheet that no test names matters if it has readings, results, or any other table of figures."""
    name: dict[str, object] = {"name": part.name}
    if part.has_readings and not part.is_calibration:
        return Problem("sheet-of-no-test", part.where, name)
    has_figures = any(is_number(piece.text) for line in part.lines for piece in line.pieces if len(piece.text) > 2)
    for line in part.lines:
        if any(map(names_a_modulus, (each.name for each in results_on(line)))) or _has_modulus(line, has_figures):
            return Problem("sheet-of-results", line.where, name)
    return next((Problem("sheet-not-used", part.where, name) for _ in unread_figures(part)), None)


def _has_modulus(line: Line, has_figures: bool) -> bool:
    names = (piece.text for piece in line.pieces if has_figures and len(piece.text) < LONGEST_NAME)
    return bool(moduli_in(line.text, line.where)) or any(map(names_a_modulus, names))
