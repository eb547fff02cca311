"""A filled workbook as a record."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, time, timedelta
from typing import Any

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.workbook.layout import MARKER, NUMBER, PROJECT, SHEETS, Field, Sheet
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt, nearest
from pmtaudit.language.words import catalogue, unit_of
from pmtaudit.parsing.json_text import JsonText
from pmtaudit.parsing.numbers import is_blank, parse_number, plain
from pmtaudit.parsing.units import converted, dimension_of, spelling, unit_factor
from pmtaudit.record.submission import Draft, Places

_MARKER_WITHIN = 30


@dataclass(frozen=True)
class _Page:
    """A sheet seen as a table. A form is the same table turned on its side."""

    sheet: Sheet
    grid: Grid
    names_at: int
    first_field: int

    def cell(self, item: int, field: int) -> object:
        return self.grid.cell(field, item) if self.sheet.form else self.grid.cell(item, field)

    def place(self, item: int, field: int) -> Location:
        return self.grid.place(field, item) if self.sheet.form else self.grid.place(item, field)

    @property
    def size(self) -> tuple[int, int]:
        rows, columns = len(self.grid.rows), max(map(len, self.grid.rows))
        return (columns, rows) if self.sheet.form else (rows, columns)


def _marker_of(grid: Grid) -> tuple[str, int, int] | None:
    for row, cells in enumerate(grid.rows[:_MARKER_WITHIN]):
        for column, cell in enumerate(cells[:_MARKER_WITHIN]):
            if isinstance(cell, str) and cell.strip().startswith(MARKER):
                return cell.strip().removeprefix(MARKER), row, column
    return None


def is_workbook(grids: list[Grid]) -> bool:
    return any(map(_marker_of, grids))


def read_workbook(grids: list[Grid], notices: list[Problem]) -> Draft:
    builder = _Builder(Places(Location(grids[0].file)), notices)
    marked = [(grid, *marker) for grid in grids if (marker := _marker_of(grid))]
    known = [sheet.name for sheet in SHEETS]
    for grid, name, row, column in marked:
        if name not in known:
            raise InputError("unknown-field", grid.place(row, column), name=excerpt(name), nearest=nearest(name, known))
    for sheet in SHEETS:
        for grid, name, row, column in marked:
            if name == sheet.name:
                builder.read(_Page(sheet, grid, column, row + 1) if sheet.form else _Page(sheet, grid, row, column + 1))
    _refuse_unmarked(grids, {name for _, name, _, _ in marked})
    return Draft("workbook", builder.record, builder.places)


def _refuse_unmarked(grids: list[Grid], found: set[str]) -> None:
    """A sheet of ours whose marker was deleted must not be passed over, or its contents would be lost."""
    for sheet in SHEETS:
        for grid in grids if sheet.name not in found else ():
            if grid.sheet in catalogue("workbook")[f"sheet.{sheet.name}"]:
                raise InputError("marker-missing", Location(grid.file, sheet=grid.sheet), marker=MARKER + sheet.name)


class _Builder:
    def __init__(self, places: Places, notices: list[Problem]) -> None:
        self.record: dict[str, Any] = {}
        self.places, self.notices = places, notices
        self._items: dict[tuple[str, ...], tuple[dict[str, Any], str]] = {}
        self._last_row: dict[str, int] = {}

    def read(self, page: _Page) -> None:
        sheet, fields = page.sheet, dict(self._fields(page))
        keys = [up.item for up in sheet.ancestors] + ([NUMBER] if sheet.identifier == NUMBER else [])
        above: dict[str, str] = {}
        for line in range(page.names_at + 1, page.size[0]):
            values = {
                field.name: (field, at, _value(page, line, at, field))
                for at, field in fields.items()
                if not is_blank(page.cell(line, at))
            }
            given = {key: str(values.pop(key)[2]) for key in keys if key in values}
            if not values and NUMBER not in given:
                continue
            # A key left blank in a table is the one above it.
            above = given if sheet.form else above | given
            item, pointer = self._item(page, line, above, values["id"][2] if "id" in values else None)
            for at, field in fields.items():
                if field.name not in keys:
                    self.places.parts.setdefault(f"{pointer}/{_pointer_of(field)}", page.place(line, at))
            self._last_row[pointer] = self._last_row.get(pointer, 0) + 1
            for field, at, value in values.values():
                self._store(item, pointer, field, value, page.place(line, at))

    def _fields(self, page: _Page) -> Iterator[tuple[int, Field]]:
        known, seen = {field.name: field for field in page.sheet.fields}, set()
        lines, width = page.size
        for at in range(page.first_field, width):
            name, where = plain(str(page.cell(page.names_at, at))).lower(), page.place(page.names_at, at)
            if not name:
                filled = (line for line in range(page.names_at + 1, lines) if not is_blank(page.cell(line, at)))
                if (line := next(filled, None)) is not None:
                    self.notices.append(Problem("cell-not-read", page.place(line, at)))
            elif name not in known:
                raise InputError("unknown-field", where, name=excerpt(name), nearest=nearest(name, known))
            elif name in seen:
                raise InputError("repeated-heading", where, name=name)
            else:
                seen.add(name)
                yield at, known[name]

    def _item(self, page: _Page, line: int, keys: dict[str, str], name: object) -> tuple[dict[str, Any], str]:
        """The item that this line adds to, made if it is new, and its pointer."""
        sheet, where = page.sheet, page.place(line, page.first_field)
        if sheet is PROJECT:
            return self.record, ""
        owner, pointer, path = self.record, "", tuple[str, ...]()
        for depth, ancestor in enumerate(sheet.ancestors):
            choices = (
                [key for key in self._items if key[:-1] == (*path, ancestor.name)] if ancestor.item not in keys else []
            )
            path = choices[0] if len(choices) == 1 else (*path, ancestor.name, keys.get(ancestor.item, ""))
            if path not in self._items:
                where = page.place(line, page.first_field + depth)
                raise InputError("unknown-owner", where, name=ancestor.item, value=excerpt(path[-1]))
            owner, pointer = self._items[path]
        path = (*path, sheet.name, str(keys.get(NUMBER, name)))
        if sheet.identifier == NUMBER and NUMBER not in keys:
            raise InputError("field-missing", where, name=NUMBER)
        if sheet.identifier != NUMBER or path not in self._items:
            *outer, last = sheet.path.split(".")
            siblings = _descend(owner, outer).setdefault(last, [])
            siblings.append({})
            pointer = f"{pointer}/{sheet.path.replace('.', '/')}"
            self._items[path] = siblings[-1], f"{pointer}/{len(siblings) - 1}"
            self.places.parts[self._items[path][1]] = where
        return self._items[path]

    def _store(self, item: dict[str, Any], pointer: str, field: Field, value: object, where: Location) -> None:
        *outer, name = field.name.split(".")
        here, row = f"{pointer}/{_pointer_of(field)}", self._last_row[pointer]
        if field.shape == "range-end":
            _descend(item, outer[:-1]).setdefault(outer[-1], [""] * 2)[name == "to"] = value
        elif field.shape == "series":
            # Lists pair up by position, so a blank between two values would shift the rest.
            if self._last_row.get(here, row - 1) != row - 1:
                raise InputError("gap-in-series", where)
            self._last_row[here] = row
            item.setdefault(name, []).append(value)
        elif _descend(item, outer).setdefault(name, value) != value:
            raise InputError("two-values", where, name=field.name)
        else:
            self.places.parts[here] = where


def _descend(item: dict[str, Any], path: list[str]) -> dict[str, Any]:
    for name in path:
        item = item.setdefault(name, {})
    return item


def _pointer_of(field: Field) -> str:
    path = field.name.replace(".", "/")
    return path.replace("/from", "/0").replace("/to", "/1") if field.shape == "range-end" else path


def _value(page: _Page, line: int, at: int, field: Field) -> object:
    cell, unit = page.cell(line, at), plain(str(page.cell(page.names_at - 1, at))).strip("()[]")
    try:
        if field.shape == "json":
            return _json(str(cell), page.place(line, at))
        if field.shape == "moment":
            return cell
        if isinstance(cell, date | time | timedelta):
            raise BadValue("became-date", name=field.name)
        if field.shape == "numbers":
            parts = re.split(r"[,;、\s]+", plain(cell)) if isinstance(cell, str) else [cell]
            return [_number(part, unit, field) for part in parts if part != ""]
        if field.shape in ("value", "series", "range-end"):
            return _chosen(cell, ("dry",)) if _chosen(cell, ("dry",)) == "dry" else _number(cell, unit, field)
    except BadValue as error:
        raise error.at(page.place(line, at)) from None
    if field.shape == "flag":
        return {"yes": True, "no": False}.get(str(_chosen(cell, ("yes", "no"))), cell)
    text = f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
    if field.shape == "texts":
        return _texts(text, field)
    return _chosen(text, field.choices)


def _json(text: str, where: Location) -> object:
    try:
        return JsonText(text, where.file).parse()
    except InputError as error:
        raise InputError.of([replace(problem, location=where) for problem in error.problems]) from None


def _texts(text: str, field: Field) -> object:
    """One on each line; or a JSON array, which is how texts that hold line breaks are written."""
    if field.choices:
        return [_chosen(part.strip(), field.choices) for part in re.split(r"[,;、，\n]", text) if part.strip()]
    if text.startswith('["'):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            pass
    return [line for line in text.split("\n") if line.strip()]


def _number(cell: object, unit: str, field: Field) -> float:
    """In the field's unit, from whichever the sheet states."""
    native = unit_of(field.name.removesuffix(".from").removesuffix(".to"))
    if isinstance(cell, str) and native == "%":
        cell = plain(cell).removesuffix("%")
    number = parse_number(cell)
    if not unit or not native or spelling(unit) == spelling(native):
        return number
    dimension = dimension_of(native)
    if dimension is None:
        raise BadValue("unknown-unit", name=field.name, unit=excerpt(unit), known=native)
    return converted(number, unit_factor(unit, dimension, field.name) / unit_factor(native, dimension, field.name))


def _chosen(cell: object, choices: tuple[str, ...]) -> object:
    """A fixed value from its name or its label in either language."""
    text = plain(str(cell)).lower()
    labels = catalogue("choices")
    return next((c for c in choices if text in (plain(name).lower() for name in (c, *labels.get(c, ())))), cell)
