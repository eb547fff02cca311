"""One sheet as each kind of spreadsheet file gives it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.files.limits import enforce
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.look import Area, Cell, Look
from pmtaudit.formats.tables.office.conditional import Restyling, cells_under, may_hide_or_change, rules_by_cell
from pmtaudit.formats.tables.office.ink import SMALLEST_TYPE, Run, Style
from pmtaudit.formats.tables.office.number_formats import Palette, as_shown, changes_the_value, inks_of
from pmtaudit.language.problems import Location
from pmtaudit.parsing.numbers import is_blank

NARROWEST_COLUMN = 0.5  # digits: a narrower one is as good as hidden
NARROW_COLUMN = 6.0  # digits: a wider one is not searched for figures that it cuts off


@dataclass
class Sheet:
    """`rules` are its conditional formats. `styles` need only be kept for the cells under them."""

    name: str
    rows: list[list[Any]] = field(default_factory=list)
    merged: list[Area] = field(default_factory=list)
    look: Look = field(default_factory=Look)
    from_1904: bool = False
    rules: set[tuple[Area, Restyling]] = field(default_factory=set)
    styles: dict[Cell, Style] = field(default_factory=dict)
    narrow_columns: dict[int, float] = field(default_factory=dict)

    def held(self, row: int, column: int) -> object:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def put(self, row: int, column: int, value: object) -> None:
        self.rows.extend([] for _ in range(row + 1 - len(self.rows)))
        self.rows[row].extend([""] * (column + 1 - len(self.rows[row])))
        self.rows[row][column] = value

    def set_height(self, row: int, points: float) -> None:
        if points < SMALLEST_TYPE:
            self.look.hidden_rows.add(row)

    def set_width(self, columns: range, digits: float) -> None:
        if digits < NARROWEST_COLUMN:
            self.look.hidden_columns.update(columns)
        elif digits < NARROW_COLUMN:
            self.narrow_columns |= dict.fromkeys(columns, digits)

    def show_formatted(self, row: int, column: int, style: Style, palette: Palette) -> None:
        """As `show`, for a value that its number format has yet to be applied to."""
        value = self.held(row, column)
        inks = inks_of(value, style.number_format, palette)
        fonts = [replace(style.font, ink=ink) if ink else style.font for ink in inks]
        if len({font.is_seen_on(style.fill) for font in fonts}) > 1:
            self.look.restyled.add((row, column))
            fonts = [font for font in fonts if font.is_seen_on(style.fill)]
        if changes_the_value(style.number_format):
            self.put(row, column, as_shown(value, style.number_format))
        self.show(row, column, replace(style, font=fonts[0]))

    def show(self, row: int, column: int, style: Style) -> None:
        """Takes a cell in one font out of the rows if it is struck through or cannot be seen."""
        is_seen = style.font.is_seen_on(style.fill)
        if (style.font.is_struck or not is_seen) and not is_blank(value := self.held(row, column)):
            (self.look.struck if is_seen else self.look.unseen)[row, column] = value
            self.put(row, column, "")

    def show_runs(self, row: int, column: int, runs: Sequence[Run], style: Style) -> None:
        """Leaves in the cell those that are seen and not struck through. A space needs no ink."""
        written = [(text, font or style.font) for text, font in runs if text]
        seen = [(text, font) for text, font in written if font.is_seen_on(style.fill) or text.isspace()]
        standing = [text for text, font in seen if not font.is_struck]
        if len(seen) < len(written):
            self.look.unseen[row, column] = "".join(text for text, _ in written)
        if len(standing) < len(seen):
            self.look.struck[row, column] = "".join(text for text, _ in seen)
        self.put(row, column, "".join(standing))
        if self.rules:  # a rule's fill may hide one run alone
            inks = {font.ink for text, font in seen if not text.isspace()} - {style.font.ink}
            self.rules.update(((row, column, row, column), Restyling(ink)) for ink in inks)

    def rules_may_matter(self, styles: Iterable[Style]) -> bool:
        """Most only highlight, whatever cell they are on, and then no cell need be looked at."""
        every_rule = frozenset(rule for _, rule in self.rules)
        return any(may_hide_or_change(every_rule, style) for style in styles)

    def as_grid(self, file: str) -> Grid:
        self._note_restyled_cells(Location(file))
        self._note_clipped_figures()
        self._spread_merged_cells()
        return Grid(file, self.rows, self.name, from_1904=self.from_1904, look=self.look)

    def _note_restyled_cells(self, where: Location) -> None:
        distinct = {id(style): style for style in self.styles.values()} if self.rules else {}
        if not (self.rules and (self.look.unseen or self.rules_may_matter([Style(), *distinct.values()]))):
            return
        enforce("cells", cells_under(self.rules, len(self.rows), max(map(len, self.rows), default=0)), where)
        plain = Style()
        for cell, rules in rules_by_cell(self.rules, self.rows).items():
            # A rule may also bring to light what was left out as unseen.
            if cell in self.look.unseen or may_hide_or_change(frozenset(rules), self.styles.get(cell, plain)):
                self.look.restyled.add(cell)

    def _note_clipped_figures(self) -> None:
        """Text runs on into an empty cell, and is cut off by a filled one. A number that does not fit shows as ###."""
        merged = {(top, left) for top, left, _, right in self.merged if right > left}
        for column, width in self.narrow_columns.items():
            for row, cells in enumerate(self.rows):
                if column + 1 >= len(cells):
                    continue
                text, fitting = cells[column], int(width)
                is_cut = isinstance(text, str) and cells[column + 1] != "" and (row, column) not in merged
                if is_cut and fitting and re.match(r"[\d.,]\d", text[fitting - 1 :]):
                    self.look.clipped[row, column] = text[:fitting]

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
