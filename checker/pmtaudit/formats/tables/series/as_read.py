"""A table's own headings and cells, kept for a report to print."""

from collections.abc import Sequence

from pmtaudit.formats.tables.header import MOST_HEADER_ROWS, header_texts
from pmtaudit.formats.tables.headings import Heading
from pmtaudit.formats.tables.series.columns import Columns
from pmtaudit.formats.tables.table import Table
from pmtaudit.parsing.numbers import is_blank, plain
from pmtaudit.record.submission import FieldColumn, FieldSheet

MOST_ROWS_KEPT = 5000  # a longer log's cells take much memory, and nobody reads them on paper


def field_sheet(columns: Columns, used: set[int], reading_rows: Sequence[int]) -> FieldSheet | None:
    """`used` are the columns that the readings rest on, which are kept even if the sheet hides them."""
    table = columns.table
    if len(table.rows) > MOST_ROWS_KEPT:
        return None
    grid, header, kept = table.grid, _header_as_typed(table), []
    for column, heading in sorted(table.headings.items()):
        cells, is_hidden = columns.cells(column), grid.origin[1] + column in grid.look.hidden_columns
        if column in used or not (is_hidden or all(map(is_blank, cells))):
            kept.append(FieldColumn(_heading_lines(heading, header.get(column, [])), cells))
    position = {row: at for at, row in enumerate(table.rows)}
    return FieldSheet(tuple(kept), [position[row] for row in reading_rows])


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _header_as_typed(table: Table) -> dict[int, list[str]]:
    """Each column's cells from the top. Headings are understood in plain characters, in which m² has become m2."""
    grid = table.grid
    block = [row for row in range(table.header_row, table.rows[0]) if not all(map(is_blank, grid.rows[row]))]
    block = block[:MOST_HEADER_ROWS]
    typed = {plain(cell): cell for row in block for cell in grid.rows[row] if isinstance(cell, str)}
    columns = enumerate(header_texts(grid, block) if block else ())
    return {column: [_one_line(typed.get(text, text)) for text in texts if text] for column, texts in columns}


def _heading_lines(heading: Heading, cells: list[str]) -> tuple[str, ...]:
    """Without the banners above it, and with the unit that the record gives where the sheet has none or another."""
    lines = [cell for cell in dict.fromkeys(cells) if _one_line(plain(cell)) in heading.text] or [heading.text]
    if heading.overruled_unit:
        lines.append(f"→ {heading.unit}")
    elif heading.is_mapped and heading.unit.lower() not in heading.text.lower():
        lines.append(f"({heading.unit})")
    return tuple(lines)
