"""A header's columns as a person says they are to be read, which overrules what the program makes of them."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from pmtaudit.formats.tables.grid import Grid, column_letters
from pmtaudit.formats.tables.header import MOST_COLUMNS, Headings, header_texts, reconciled
from pmtaudit.formats.tables.headings import Heading, read_heading, squeezed
from pmtaudit.formats.tables.vocabulary import DISPLACEMENTS, MEANINGS, PRESSURES, Role
from pmtaudit.language.problems import BadValue, InputError, Location, excerpt
from pmtaudit.parsing.cells import Figure, in_unit
from pmtaudit.parsing.units import dimension_of, unit_factor
from pmtaudit.record.readings import Column, Columns, PlacedColumn


def headings_of(grid: Grid, block: list[int], mapping: Columns | None) -> Headings:
    """`block` has the header's rows, and is empty for a table without one."""
    named, cells = list(_by_heading(mapping)), dict(enumerate(header_texts(grid, block))) if block else {}
    displaced = _displaced_by({role for role, _ in named})
    unheaded = () if block else range(min(len(grid.rows[0]), MOST_COLUMNS))
    headings, chosen = {column: Heading(column_letters(column), "", "", None) for column in unheaded}, {}
    for column, texts in cells.items():
        heading = read_heading(tuple(texts))
        if not heading.text:
            continue
        names = _names(heading, texts) if named else set()
        if found := next(((role, given) for role, given in named if squeezed(given.heading) in names), None):
            chosen[column] = _as_mapped(heading, *found, grid.place(block[0], column))
        headings[column] = replace(heading, role=None) if heading.role in displaced else heading
    placed = _placed(mapping.placed, cells) if mapping else {}
    return reconciled(headings | placed) | chosen | placed


def refuse_unmatched(where: Location, headings: Headings, mapping: Columns | None) -> None:
    """A mapping that fits no column was meant for another table."""
    named = list(_by_heading(mapping))
    for role, given in named:
        if sum(heading.role == role for heading in headings.values()) < sum(role == other for other, _ in named):
            wanted = ", ".join(column.heading for other, column in named if other == role)
            raise InputError("column-not-found", where, name=excerpt(wanted or given.heading))
    for placed in mapping.placed if mapping else ():
        heading = headings.get(placed.number - 1)
        if not (heading and heading.is_mapped):
            raise InputError("column-not-found", where, name=excerpt(placed.heading or placed.number))


def _by_heading(mapping: Columns | None) -> Iterator[tuple[Role, Column]]:
    for role, given in mapping or ():
        columns = given if isinstance(given, tuple) else (given,)
        yield from ((cast(Role, role), column) for column in columns if isinstance(column, Column))


def _displaced_by(mapped: set[Role]) -> set[Role]:
    """The roles that no other column may then have."""
    roles = set(mapped)
    for family in (DISPLACEMENTS, PRESSURES):
        roles.update(family if roles.intersection(family) else ())
    return roles | {"correction", "membrane"} if "pressure" in roles else roles


def _names(heading: Heading, texts: list[str]) -> set[str]:
    return {heading.name, squeezed(heading.text), squeezed("".join(texts)), *map(squeezed, texts)}


def _as_mapped(heading: Heading, role: Role, given: Column, where: Location) -> Heading:
    if given.unit and dimension_of(heading.unit):
        try:
            factors = {
                in_unit(Figure(1), unit, MEANINGS[role].unit, heading.text) for unit in (heading.unit, given.unit)
            }
        except BadValue as error:
            raise error.at(where) from None
        if len(factors) > 1:
            raise InputError("units-conflict", where, name=excerpt(heading.text), unit=given.unit)
    return replace(heading, role=role, unit=given.unit or heading.unit, guessed=False, is_mapped=True)


def _placed(placed: tuple[PlacedColumn, ...], cells: dict[int, list[str]]) -> Headings:
    found: Headings = {}
    for given in placed:
        column = given.number - 1
        texts = cells.get(column, [])
        own = read_heading(tuple(texts))
        if given.heading and squeezed(given.heading) not in _names(own, texts):
            continue
        # Arms are told apart by their names.
        is_named = own.name and all(own.name != other.name for other in found.values())
        found[column] = Heading(
            own.text or column_letters(column),
            own.name if is_named else f"{own.name}{given.number}",
            given.unit or own.unit,
            None if given.role == "unused" else given.role,
            given.seconds,
            is_mapped=True,
            overruled_unit=own.unit if given.unit and _differ(own.unit, given.unit) else "",
        )
    return found


def _differ(stated: str, given: str) -> bool:
    dimension = dimension_of(stated)
    if dimension is None:
        return False
    return dimension != dimension_of(given) or unit_factor(stated, dimension, "") != unit_factor(given, dimension, "")
