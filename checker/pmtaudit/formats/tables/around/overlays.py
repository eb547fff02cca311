"""An account of what is hidden on a sheet, struck through, or laid over its cells."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby, islice

from pmtaudit.formats.tables.around.sheet_lines import cell_text
from pmtaudit.formats.tables.grid import Grid, column_letters
from pmtaudit.formats.tables.look import Area, Overlay
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.parsing.numbers import is_blank, is_number

LETTERHEAD_ROWS = 5
MOST_QUOTED = 12


def look_notices(grid: Grid) -> Iterator[Problem]:
    look = grid.look
    if look.struck:
        rows = _ranges(row for row, _ in look.struck)
        yield Problem("cells-struck-through", grid.place(*min(look.struck)), {"rows": rows})
    if look.unseen:
        texts = (
            f"{column_letters(column)}{row + 1} {excerpt(cell_text(held))}"
            for (row, column), held in look.unseen.items()
        )
        listed = "; ".join(islice(texts, MOST_QUOTED)) + ("; …" if len(look.unseen) > MOST_QUOTED else "")
        yield Problem("cells-out-of-sight", grid.place(*min(look.unseen)), {"text": listed})
    filled = [
        row for row in sorted(look.hidden_rows) if row < len(grid.rows) and not all(map(is_blank, grid.rows[row]))
    ]
    if filled:
        yield Problem("rows-hidden", grid.place(filled[0], 0), {"rows": _ranges(filled)})
    width = max(map(len, grid.rows), default=0) if look.hidden_columns else 0
    columns = [
        at for at in range(width) if at in look.hidden_columns and _has_figures(grid, (0, at, len(grid.rows), at))
    ]
    if columns:
        names = excerpt(", ".join(map(column_letters, columns)))
        yield Problem("columns-hidden", grid.place(0, columns[0]), {"columns": names})
    for overlay in look.overlays:
        if overlay.kind == "picture" and not overlay.is_pale and _is_letterhead(grid, overlay):
            yield Problem("letterhead-not-read", grid.place(*overlay.area[:2]))


def unread_overlays(grid: Grid) -> Iterator[Problem]:
    for overlay in grid.look.overlays:
        where = grid.place(*overlay.area[:2])
        if overlay.kind == "picture" and not (overlay.is_pale or _is_letterhead(grid, overlay)):
            yield Problem("picture-not-read", where)
        elif overlay.kind == "shape" and _has_figures(grid, overlay.area):
            yield Problem("cells-covered", where)
        elif is_number(overlay.text.strip()):
            yield Problem("figure-in-a-box", where, {"text": excerpt(overlay.text.strip())})


def _is_letterhead(grid: Grid, picture: Overlay) -> bool:
    """At the head of a sheet that goes on beneath it, and over no figure."""
    bottom = picture.area[2]
    return bottom < LETTERHEAD_ROWS and len(grid.rows) > bottom + 1 and not _has_figures(grid, picture.area)


def _has_figures(grid: Grid, area: Area) -> bool:
    top, left, bottom, right = area
    return any(
        re.search(r"\d", cell_text(cell)) for row in grid.rows[top : bottom + 1] for cell in row[left : right + 1]
    )


def _ranges(rows: Iterable[int]) -> str:
    """As a sheet numbers them: 7, 16-18."""
    runs = groupby(enumerate(sorted(set(rows))), key=lambda pair: pair[1] - pair[0])
    numbers = ([row + 1 for _, row in run] for _, run in runs)
    return excerpt(", ".join(f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in numbers))
