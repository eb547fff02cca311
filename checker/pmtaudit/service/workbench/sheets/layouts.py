"""Layouts that a person has corrected, known again on other sheets by their headers."""

import hashlib
import json
from collections.abc import Iterable, Sequence

from pydantic import BaseModel

from pmtaudit.formats.tables.around.sheet_lines import cell_text
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.header import MOST_COLUMNS, MOST_TITLE_ROWS, block_at, is_figure
from pmtaudit.formats.tables.headings import squeezed
from pmtaudit.formats.tables.table import likeliest_header
from pmtaudit.record.readings import Columns

_ANY_FIGURE = "#"


class KeptLayout(BaseModel):
    """`header` has the text of each of its rows, units and all. A table without one is known only by its width."""

    file: str
    header: list[list[str]]
    columns: Columns

    @property
    def key(self) -> str:
        return hashlib.sha256(json.dumps(self.header).encode()).hexdigest()

    @classmethod
    def of(cls, grid: Grid, columns: Columns) -> "KeptLayout | None":
        header = likeliest_header(grid, columns)
        if header is None:
            return None
        rows = _shape(grid) if columns.header_row == 0 else _header_at(grid, header.rows[0])
        return cls(file=grid.file, header=rows, columns=columns)


def remembered_for(grid: Grid, kept: Iterable[KeptLayout]) -> Columns | None:
    """The latest that fits. Its header may stand on another row, under more titles or fewer."""
    layouts = list(kept)[::-1]
    rows = [_texts(cells) for cells in grid.rows[:MOST_TITLE_ROWS]] if layouts else []
    for layout in layouts:
        columns = layout.columns
        if columns.header_row == 0 and layout.header == _shape(grid):
            return columns
        for row in (at for at, texts in enumerate(rows) if texts == layout.header[0]):
            if _header_at(grid, row) == layout.header:
                return columns.model_copy(update={"header_row": columns.header_row and row + 1})
    return None


def _texts(cells: Sequence[object]) -> list[str]:
    texts = [squeezed(cell_text(cell)[:200]) for cell in cells[:MOST_COLUMNS]]
    while texts and not texts[-1]:
        texts.pop()
    return texts


def _header_at(grid: Grid, row: int) -> list[list[str]]:
    return [_texts(grid.rows[at]) for at in block_at(grid, row)[0]]


def _shape(grid: Grid) -> list[list[str]]:
    first = grid.rows[0][:MOST_COLUMNS] if grid.rows else ()
    return [[_ANY_FIGURE if is_figure(cell) else cell_text(cell)[:200] for cell in first]]
