"""One sheet as each kind of spreadsheet file gives it."""

from dataclasses import dataclass, field
from typing import Any

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.look import Area, Look
from pmtaudit.parsing.numbers import is_blank


@dataclass
class Sheet:
    name: str
    rows: list[list[Any]] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    look: Look = field(default_factory=Look)
    from_1904: bool = False

    def put(self, row: int, column: int, value: object) -> None:
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        self.rows[row].extend([""] * (column + 1 - len(self.rows[row])))
        self.rows[row][column] = value

    def strike(self, row: int, column: int, left_standing: str = "") -> None:
        """What the cell holds until now is kept in its look."""
        is_filled = row < len(self.rows) and column < len(self.rows[row])
        self.look.struck[row, column] = self.rows[row][column] if is_filled else ""
        self.put(row, column, left_standing)

    def as_grid(self, file: str) -> Grid:
        self._spread_merged_cells()
        return Grid(file, self.rows, self.name, from_1904=self.from_1904, look=self.look)

    def _spread_merged_cells(self) -> None:
        """A merged cell holds for each row that it spans, and for each column only where they are separate below."""
        rows, widths = self.rows, {(top, left, right) for top, left, _, right in self.merged}
        for top, left, bottom, right in self.merged:
            if top >= len(rows) or left >= len(rows[top]):
                continue
            value = rows[top][left]
            below = rows[bottom + 1][left + 1 : right + 1] if bottom + 1 < len(rows) else []
            is_split_below = (bottom + 1, left, right) not in widths and not all(map(is_blank, below))
            last = right if isinstance(value, str) and is_split_below else left
            for row in rows[top : bottom + 1]:
                for column in range(left, min(last + 1, len(row))):
                    row[column] = value
