"""A filled workbook as a record. Bad cells are gathered, so that all can be mended in one go."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import time
from typing import Any

from pmtaudit.formats.stated_text import ANY_PRESSURE, CONDITION, meaning_of, moduli_in
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.workbook.cells import Column, dated
from pmtaudit.formats.workbook.layout import DEVIATIONS, NUMBER, PROJECT, TESTS, Field, Sheet
from pmtaudit.formats.workbook.pages import Page, pages_of
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt, nearest
from pmtaudit.parsing.numbers import name_key
from pmtaudit.parsing.placeholders import is_ditto, is_placeholder
from pmtaudit.record.quantities import OTHER_RESULT, REACTION
from pmtaudit.record.submission import Draft, Places

Item = dict[str, Any]
Path = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class _Entry:
    column: Column
    value: object
    where: Location


def read_workbook(grids: list[Grid], notices: list[Problem]) -> Draft:
    builder = _Builder(Places(Location(grids[0].file)), notices)
    for page in pages_of(grids):
        builder.read(page)
    return builder.draft


class _Builder:
    def __init__(self, places: Places, notices: list[Problem]) -> None:
        self._record: Item = {}
        self.draft = Draft("workbook", self._record, places)
        self._places, self._notices = places, notices
        self._items: dict[Path, tuple[Item, str]] = {(): (self._record, "")}
        self._last_row: dict[str, int] = {}
        self._lost: set[str] = set()  # sheets with an item that could not be named or placed

    def read(self, page: Page) -> None:
        sheet, columns = page.sheet, dict(self._columns(page))
        keys = [up.item for up in sheet.ancestors] + ([NUMBER] if sheet.identifier == NUMBER else [])
        above: dict[str, str] = {}
        before: dict[int, object] = {}
        free = page.names_at + 1
        for line in range(page.names_at + 1, page.size[0]):
            entries = {entry.column.field.name: entry for entry in self._entries(page, line, columns, before)}
            given = {key: str(entries.pop(key).value) for key in keys if key in entries}
            is_empty = all(is_placeholder(entry.value) for entry in entries.values())
            is_only_named = entries.keys() == {"id"} and (given or sheet.parent is None)
            if NUMBER not in given and is_empty and not is_only_named:
                continue
            # A key left blank in a table is the one above it.
            above, free = given if sheet.form else above | given, line + 1
            try:
                item, pointer = self._item(page, line, above, entries["id"].value if "id" in entries else None)
            except InputError as error:
                if not self._lost.intersection(up.name for up in sheet.ancestors):
                    self._refuse(error)
                self._lost.add(sheet.name)
                continue
            self._note_places(page, line, columns, pointer, keys)
            self._last_row[pointer] = self._last_row.get(pointer, 0) + 1
            for entry in entries.values():
                self._store(item, pointer, entry)
            if sheet is TESTS:
                self._complete_test(item, entries)
        self._note_free_line(page, free)

    def _refuse(self, error: InputError) -> None:
        """A cause that goes on down a sheet's rows is told once."""
        told = [(p.code, p.location.sheet, p.details) for p in self.draft.faults[-1:] if p.code == "unknown-owner"]
        self.draft.faults += [p for p in error.problems if (p.code, p.location.sheet, p.details) not in told]

    def _columns(self, page: Page) -> Iterator[tuple[int, Column]]:
        known, seen = {field.name: field for field in page.sheet.fields}, set()
        lines, width = page.size
        for at in range(page.first_field, width):
            name, where = page.name(at), page.place(page.names_at, at)
            if not name:
                if line := next((line for line in range(page.names_at + 1, lines) if page.text(line, at)), None):
                    label = page.label(at).partition("(")[0].partition("（")[0].strip()
                    is_result = meaning_of(label) not in (None, CONDITION, ANY_PRESSURE, OTHER_RESULT, REACTION)
                    is_result = is_result or bool(moduli_in(page.text(line, at), where))
                    (self.draft.unread if is_result else self._notices).append(
                        Problem("cell-not-read", page.place(line, at))
                    )
            elif name not in known:
                self._refuse(InputError("unknown-field", where, name=excerpt(name), nearest=nearest(name, known)))
            elif name in seen:
                self._refuse(InputError("repeated-heading", where, name=name))
            else:
                seen.add(name)
                label = page.label(at) or page.words.field(known[name].label)
                yield at, Column(known[name], label, page.unit(at), page.words, page.grid.from_1904)

    def _entries(
        self, page: Page, line: int, columns: dict[int, Column], before: dict[int, object]
    ) -> Iterator[_Entry]:
        """`before` is each field's last value, which a ditto mark repeats."""
        for at, column in columns.items():
            if not page.text(line, at):
                continue
            field, where = column.field, page.place(line, at)
            try:
                cell = page.cell(line, at)
                if is_ditto(cell) and field.name != "id" and (at in before or field.shape not in ("text", "texts")):
                    if at not in before:
                        raise BadValue("nothing-to-repeat", value=excerpt(cell))
                else:
                    before[at] = column.value(cell, where)
            except (BadValue, InputError) as error:
                self._refuse(error.at(where) if isinstance(error, BadValue) else error)
                self._lost.update([page.sheet.name] if field.name == "id" else [])
                before[at] = 0.0 if field.shape == "series" else None  # the rows beneath still pair up
            if before[at] is not None:
                yield _Entry(column, before[at], where)

    def _item(self, page: Page, line: int, keys: dict[str, str], name: object) -> tuple[Item, str]:
        """The item that this line adds to, made if it is new, and its pointer."""
        sheet, where = page.sheet, page.place(line, page.first_field)
        if sheet is PROJECT:
            return self._items[()]
        path: Path = ()
        for ancestor in () if sheet is DEVIATIONS and self._is_for_every_test(keys) else sheet.ancestors:
            path = self._owner(page, line, path, ancestor, keys.get(ancestor.item))
        owner, pointer = self._items[path]
        path = (*path, sheet.name, str(keys.get(NUMBER, name)))
        if sheet.identifier == NUMBER and NUMBER not in keys:
            raise InputError("field-missing", where, name=page.words.field(f"{sheet.item}.{NUMBER}"))
        if sheet.identifier != NUMBER or path not in self._items:
            *outer, last = sheet.path.split(".")
            siblings = _descend(owner, outer).setdefault(last, [])
            siblings.append({})
            self._items[path] = siblings[-1], f"{pointer}/{sheet.path.replace('.', '/')}/{len(siblings) - 1}"
            self._places.parts[self._items[path][1]] = where
        return self._items[path]

    def _is_for_every_test(self, keys: dict[str, str]) -> bool:
        """The one test of a lone hole need not be named, and keeps such a row as its own."""
        counts = [sum(path[-2:-1] == (up.name,) for path in self._items) for up in DEVIATIONS.ancestors]
        return counts != [1, 1] and all(map(is_placeholder, keys.values()))

    def _owner(self, page: Page, line: int, within: Path, sheet: Sheet, name: str | None) -> Path:
        """By its name, however that is typed. Where there is only one, it need not be named."""
        if (*within, sheet.name, name) in self._items:
            return (*within, sheet.name, name or "")
        choices = [path for path in self._items if path[:-1] == (*within, sheet.name)]
        alike = choices if is_placeholder(name) else [p for p in choices if name_key(p[-1]) == name_key(name or "")]
        if len(alike) == 1:
            return alike[0]
        at = next((at for at in range(page.first_field, page.size[1]) if page.name(at) == sheet.item), page.first_field)
        label = page.words.field(f"{sheet.item}.{sheet.identifier}")
        known = excerpt(", ".join(path[-1] for path in choices)) or "-"
        raise InputError("unknown-owner", page.place(line, at), name=label, value=excerpt(name or ""), known=known)

    def _note_places(self, page: Page, line: int, columns: dict[int, Column], pointer: str, keys: list[str]) -> None:
        """Blank fields have their places too. One that an older sheet lacks belongs after the last that it has."""
        places = {column.field.name: (at, column.label) for at, column in columns.items()}
        for field in page.sheet.fields:
            at, label = places.get(field.name, (page.size[1], page.words.field(field.label)))
            here = f"{pointer}/{_pointer_of(field)}"
            while field.name not in keys and here != pointer and here not in self._places.parts:
                self._places.parts[here], self.draft.headings[here] = page.place(line, at), label
                here = here.rpartition("/")[0]

    def _note_free_line(self, page: Page, free: int) -> None:
        """An item that is missing belongs on the first line that is free."""
        sheet = page.sheet
        for path, (_, pointer) in self._items.items() if sheet is not PROJECT else ():
            if path[-2:-1] == ((sheet.parent.name,) if sheet.parent else ()):
                self._places.parts[f"{pointer}/{sheet.path.replace('.', '/')}"] = page.place(free, page.first_field)

    def _store(self, item: Item, pointer: str, entry: _Entry) -> None:
        field, value, where = entry.column.field, entry.value, entry.where
        *outer, name = field.name.split(".")
        here, row = f"{pointer}/{_pointer_of(field)}", self._last_row[pointer]
        if field.shape == "range-end":
            _descend(item, outer[:-1]).setdefault(outer[-1], [""] * 2)[name == "to"] = value
        elif field.shape == "series":
            # Lists pair up by position, so a blank between two values would shift the rest.
            if self._last_row.get(here, row - 1) != row - 1:
                self._refuse(InputError("gap-in-series", where))
            self._last_row[here] = row
            self._places.parts[f"{here}/{len(item.setdefault(name, []))}"] = where
            item[name].append(value)
        elif _descend(item, outer).setdefault(name, value) == value:
            self._places.parts[here] = where
        elif not is_placeholder(value):
            self._refuse(InputError("two-values", where, name=entry.column.label))

    def _complete_test(self, test: Item, entries: dict[str, _Entry]) -> None:
        for name, other in (("started_at", "drilled_at"), ("drilled_at", "started_at")):
            if isinstance(test.get(name), time):
                test[name] = dated(test[name], test.get(other), is_later=name == "started_at")
                if test[name] is None:
                    self._refuse(InputError("time-without-date", entries[name].where))
        probes = [str(probe.get("id")) for probe in self._record.get("probes", ())]
        if "probe" in test and test["probe"] not in probes:
            alike = [probe for probe in probes if name_key(probe) == name_key(test["probe"])]
            if len(alike) != 1 and not is_placeholder(test["probe"]) and "probes" not in self._lost:
                details = {"name": excerpt(test["probe"]), "known": excerpt(", ".join(probes)) or "-"}
                self._refuse(InputError("unknown-probe", entries["probe"].where, **details))
            test["probe"] = alike[0] if len(alike) == 1 else None


def _descend(item: Item, path: list[str]) -> Item:
    for name in path:
        item = item.setdefault(name, {})
    return item


def _pointer_of(field: Field) -> str:
    path = field.name.replace(".", "/")
    return path.replace("/from", "/0").replace("/to", "/1") if field.shape == "range-end" else path
