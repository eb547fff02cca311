"""A calibration's results, pasted as two columns. Their headings give the units, or else the user does."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from pmtaudit.formats.tables.grid import Grid, read_csv
from pmtaudit.formats.tables.header import header_texts, is_figure
from pmtaudit.formats.tables.headings import Heading, read_heading, squeezed
from pmtaudit.formats.tables.vocabulary import MEANINGS, PRESSURES
from pmtaudit.language.problems import BadValue, InputError, Problem, excerpt
from pmtaudit.language.words import unit_of
from pmtaudit.parsing.cells import parse_column
from pmtaudit.parsing.numbers import is_blank
from pmtaudit.parsing.units import dimension_of
from pmtaudit.service.workbench.fields import NOWHERE, READINGS_IN_A_CALIBRATION

_SAYS_SHOWN = ("shown", "indicat", "read", "指示", "読み", "表示")
_SAYS_APPLIED = ("applied", "reference", "standard", "true", "基準", "標準", "真値")


@dataclass(frozen=True)
class Series:
    """`name` is the record's field, and `unit` the record's."""

    name: str
    unit: str
    values: tuple[float, ...]


@dataclass(frozen=True)
class _Column:
    heading: Heading
    cells: list[object]

    def says(self, words: tuple[str, ...]) -> bool:
        return any(word in squeezed(self.heading.text) for word in words)

    def series(self, name: str, chosen_unit: str, wanted: str, factor: float = 1.0) -> Series:
        stated = self.heading.unit or chosen_unit
        if not stated:
            raise BadValue("results-need-unit")
        parsed = parse_column(self.cells, stated, wanted, self.heading.text or stated)
        if parsed.faults:
            raise next(iter(parsed.faults.values()))
        if np.isnan(parsed.values).any():
            raise BadValue("results-have-gap", row=int(np.isnan(parsed.values).argmax()) + 1)
        return Series(name, wanted, tuple((factor * parsed.values).tolist()))


@lru_cache(maxsize=256)
def pasted_results(text: str, kind: str, unit: str, reading: str) -> tuple[Series, Series] | Problem:
    """`unit` and `reading` are what the user chose, for columns whose headings do not say."""
    try:
        is_gauge = kind in ("pressure-gauge", "displacement-gauge")
        first, second = _columns(read_csv(text, ""), is_gauge=is_gauge)
        if is_gauge:
            return _of_gauge(first, second, unit, is_pressure=kind == "pressure-gauge")
        return _of_inflation(first, second, unit, reading)
    except BadValue as error:
        return Problem(error.code, NOWHERE, error.details, "workbench" if "results" in error.code else "problems")
    except InputError as error:
        return error.problems[0]


def _columns(grid: Grid, *, is_gauge: bool) -> list[_Column]:
    filled = [at for at, cells in enumerate(grid.rows) if not all(map(is_blank, cells))]
    top = next((at for at in filled if any(is_figure(cell) for cell in grid.rows[at] if cell)), len(grid.rows))
    header, rows = [at for at in filled if at < top], [at for at in filled if at >= top]
    texts = dict(enumerate(header_texts(grid, header))) if header else {}
    columns = [
        _Column(read_heading(tuple(texts.get(column, ()))), [grid.cell(row, column) for row in rows])
        for column in range(max((len(grid.rows[row]) for row in rows), default=0))
    ]
    columns = [each for each in columns if each.heading.role != "step" and not all(map(is_blank, each.cells))]
    # A certificate's table has errors and remarks too. Headings may single out the two that are wanted.
    headed = [each for each in columns if (each.says(_SAYS_SHOWN + _SAYS_APPLIED) if is_gauge else each.heading.role)]
    columns = headed if len(headed) == 2 else columns
    if len(columns) != 2 or len(rows) < 2:
        raise BadValue("results-not-two-columns", columns=len(columns), rows=len(rows))
    return columns


def _of_gauge(applied: _Column, shown: _Column, unit: str, *, is_pressure: bool) -> tuple[Series, Series]:
    is_turned = applied.says(_SAYS_SHOWN) or shown.says(_SAYS_APPLIED)
    if is_turned and not applied.says(_SAYS_APPLIED):
        applied, shown = shown, applied
    wanted = "MPa" if is_pressure else "cm3" if dimension_of(shown.heading.unit or unit) == "volume" else "mm"
    return applied.series("applied", unit, wanted), shown.series("shown", unit, wanted)


def _of_inflation(pressure: _Column, moved: _Column, unit: str, reading: str) -> tuple[Series, Series]:
    if moved.heading.role in PRESSURES or dimension_of(moved.heading.unit) == "pressure":
        pressure, moved = moved, pressure
    heading = moved.heading
    meaning = MEANINGS[heading.role] if heading.role and not reading else None
    name = meaning.series if meaning else reading
    if name not in READINGS_IN_A_CALIBRATION:
        raise BadValue("results-need-reading", name=excerpt(heading.text) or "-")
    wanted = unit_of(name).replace("³", "3")
    return (
        pressure.series("pressure_mpa", unit, "MPa"),
        moved.series(name, wanted if reading else "", wanted, meaning.factor if meaning else 1.0),
    )
