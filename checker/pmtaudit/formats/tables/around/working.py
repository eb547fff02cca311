"""A column with a modulus for each step. It is taken for working only while it bears out the stated result."""

from collections.abc import Iterator

import numpy as np

from pmtaudit.formats.stated_text import Results, meaning_of, names_a_modulus
from pmtaudit.formats.tables.around.sheet_lines import MOST_STATED_VALUES
from pmtaudit.formats.tables.around.wording import adopts_a_value
from pmtaudit.formats.tables.table import Table
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.parsing.cells import parse_column
from pmtaudit.parsing.units import dimension_of, unit_factor
from pmtaudit.record.quantities import INITIAL, Quantity
from pmtaudit.record.stated import USUAL_POISSON_RATIO

BORNE_OUT_WITHIN = 1.25  # times: a fitted modulus may lie a little outside those of the single steps
YOUNG_OVER_SHEAR = 2 * (1 + USUAL_POISSON_RATIO)


def doubtful_working(table: Table, results: Results) -> Iterator[Problem]:
    """Such a column that nowhere comes near a stated modulus, or beside which a remark adopts a value."""
    stated = {quantity: each.number for quantity, each in results.values.items() if quantity.is_modulus}
    for column, heading in table.headings.items() if stated else ():
        if heading.role or not names_a_modulus(heading.text):
            continue
        rows = [table.grid.rows[row] for row in table.rows if column < len(table.grid.rows[row])]
        scale = unit_factor(heading.unit, "pressure", "") if dimension_of(heading.unit) == "pressure" else 1.0
        figures = parse_column([cells[column] for cells in rows], "MPa", "MPa", heading.text).values
        values = set((scale * figures[~np.isnan(figures)]).tolist())
        if len(values) <= MOST_STATED_VALUES:  # each is then read as a result
            continue
        low, high = min(values) / BORNE_OUT_WITHIN, max(values) * BORNE_OUT_WITHIN
        is_singled_out = any(isinstance(cell, str) and adopts_a_value(cell) for cells in rows for cell in cells)
        of_column = meaning_of(heading.name)
        expected = (value * _as_young(quantity) / _as_young(of_column) for quantity, value in stated.items())
        if is_singled_out or not any(low <= each <= high for each in expected):
            where = table.grid.place(table.header_row, column)
            yield Problem("working-in-doubt", where, {"name": excerpt(heading.text)})


def _as_young(quantity: Quantity | None) -> float:
    """Sheets give every modulus but first loading's G as an E."""
    return YOUNG_OVER_SHEAR if quantity is INITIAL else 1.0
