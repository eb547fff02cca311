"""How each column of a table was read, as data for the result."""

from typing import Literal

from pmtaudit.formats.tables.headings import Heading
from pmtaudit.formats.tables.series.columns import Columns
from pmtaudit.formats.tables.series.selection import Source
from pmtaudit.formats.tables.vocabulary import MEANINGS
from pmtaudit.parsing.cells import Figure, in_unit
from pmtaudit.parsing.units import dimension_of
from pmtaudit.record.submission import ColumnUse

# What the probe's constants later make of a series in an instrument's own terms.
_BY_THE_PROBE = {"level_cm": "level-to-volume", "inner_radius_mm": "inner-to-outer-radius"}


def column_uses(columns: Columns, used: list[Source], checked: set[int]) -> list[ColumnUse]:
    """Every column but those that are empty. An empty arm is listed, since the readings may lack it."""
    table, uses = columns.table, []
    for column, heading in sorted(table.headings.items()):
        source = next((each for each in used if each.column == column), None)
        if not source and heading.role != "arms" and columns.is_empty(column):
            continue
        series = None if source is None else "arms_mm" if source.series.startswith("arm:") else source.series
        uses.append(
            ColumnUse(
                heading=heading.text,
                location=table.grid.place(table.header_row, column),
                use="readings" if source else "arithmetic" if column in checked else "unused",
                role=heading.role,
                known_by=_known_by(heading),
                unit=_spelt_as_printed(heading),
                seconds=heading.seconds,
                series=series,
                factor=_factor(heading) if source else None,
                conversion=(source.conversion or _BY_THE_PROBE.get(source.series)) if source else None,
            )
        )
    return uses


def _known_by(heading: Heading) -> Literal["heading", "likeness", "mapping"] | None:
    if heading.role is None:
        return None
    return "mapping" if heading.is_mapped else "likeness" if heading.guessed else "heading"


def _spelt_as_printed(heading: Heading) -> str | None:
    """A heading is understood in lower case, in which MPa would read as mpa."""
    at = heading.text.lower().rfind(heading.unit)
    return (heading.text[at : at + len(heading.unit)] if at >= 0 else heading.unit) or None


def _factor(heading: Heading) -> float | None:
    """None for a clock, and where each cell has a unit of its own."""
    assert heading.role is not None
    meaning = MEANINGS[heading.role]
    if dimension_of(heading.unit) != dimension_of(meaning.unit):
        return None
    return in_unit(Figure(meaning.factor), heading.unit, meaning.unit, heading.text)
