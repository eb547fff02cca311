"""The cells that a sheet's titles fill. They are a first draft, in plain view, which the contractor can overtype."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime
from functools import cache
from itertools import pairwise

from pmtaudit.formats.tables.around.lines import Line
from pmtaudit.formats.tables.headings import squeezed
from pmtaudit.formats.tables.table import Table
from pmtaudit.language.problems import BadValue
from pmtaudit.language.words import Words, catalogue
from pmtaudit.parsing.dates import parse_moment, parse_time_of_day
from pmtaudit.parsing.numbers import is_number
from pmtaudit.parsing.placeholders import is_placeholder
from pmtaudit.service.workbench.fields import FIELDS
from pmtaudit.service.workbench.job import Row, Sheet, TableName
from pmtaudit.service.workbench.sheets.opening import FoundTable, OpenedFile

# A title is known by the field's own label in either language. Printed forms have these words too.
_OTHER_LABELS = {
    "project.name": ("件名", "業務名", "調査名", "工事名", "project name"),
    "project.job_number": ("job number",),
    "project.tester": ("測定者", "試験担当者", "tester", "operator"),
    "ground.quality": ("岩級", "岩級区分", "rock class"),
    "gauge_height_m": ("タンク高さ", "圧力計高さ", "tank height"),
    "model": ("試験機", "試験機種", "試験装置", "使用機器", "apparatus"),
    "id": ("プローブNo.", "ゾンデNo.", "ゾンデ番号", "probe no."),
    "drilled_at": ("削孔終了", "削孔終了時刻", "掘削終了"),
}
_TITLED: tuple[TableName, ...] = ("project", "holes", "tests", "probes")
_NEVER_FROM_A_TITLE = ("id", "hole", "probe", "standard", "photos", "project.logo", "remarks", "first_level_cm")


@dataclass(frozen=True)
class Titled:
    """One table's first draft, by the table of the workbench that each cell belongs to."""

    sheet: Sheet
    number: int
    cells: dict[TableName, Row]


@cache
def _labels() -> dict[str, tuple[TableName, str]]:
    labels: dict[str, tuple[TableName, str]] = {}
    for table in _TITLED:
        for name, field in FIELDS[table].items():
            is_wanted = name not in _NEVER_FROM_A_TITLE or (table, name) == ("probes", "id")
            if is_wanted and not name.startswith(("reported.", "readings.")):
                own = catalogue("fields").get(field.label) or catalogue("fields")[field.label.partition(".")[2]]
                labels |= {squeezed(label): (table, name) for label in (*own, *_OTHER_LABELS.get(name, ()))}
    return labels


def titled(file: OpenedFile, found: FoundTable, words: Words) -> Titled:
    cells: dict[TableName, Row] = {table: {} for table in _TITLED}
    for cover in (part for part in file.document.parts if not (part.has_readings or part.is_hidden)):
        cells["project"] |= {name: text for table, name, text in _labelled(cover.lines) if table == "project"}
    for table, name, text in _labelled(found.part.lines):
        cells[table][name] = text
    details = file.document.details_of(found.part)
    conditions = dict(details.conditions)
    conditions |= {"ground.rock_type": conditions.pop("ground", {}).get("rock_type")}
    conditions |= {"started_at": _start(conditions.get("started_at"), found.part.table)}
    conditions |= {"hole": details.place.hole, "id": details.place.number, "depth_m": details.place.depth_m}
    if found.readings and found.readings.data.get("hold_s"):  # a pressure that is held while the wall is read
        conditions |= {"loading.control": "pressure", "loading.pattern": "stepped"}
    cells["tests"] |= {name: _typed(value, words) for name, value in conditions.items() if value is not None}
    # The first level is the day's, and the reader takes it from the sheet.
    cells["probes"] |= {name: _typed(size, words) for name, size in details.probe.items() if name != "first_level_cm"}
    if found.readings:
        by_volume = any(each.role in ("volume", "net_volume", "level") for each in found.readings.columns)
        cells["probes"].setdefault("measures", "volume" if by_volume else "arms")
    return Titled(found.sheet, found.number, cells)


def _labelled(lines: list[Line]) -> Iterator[tuple[TableName, str, str]]:
    """A bare figure is not taken where the field has a unit, since the sheet may mean another."""
    for line in lines:
        texts = [text.strip() for piece in line.pieces for text in re.split(r"(?<!\d):", piece.text, maxsplit=1)]
        texts = list(filter(None, texts))
        for label, text in pairwise(texts):
            known = _labels().get(squeezed(label))
            if known and not (is_placeholder(text) or squeezed(text) in _labels()):
                table, name = known
                if not (FIELDS[table][name].unit and is_number(text)):
                    yield table, name, text[:200]


def _start(day: object, table: Table | None) -> object:
    """The sheet's date, with the time of its first reading if it has a clock."""
    for column in table.columns("clock") if table and table.rows else ():
        assert table is not None
        first = table.grid.rows[table.rows[0]][column : column + 1]
        with suppress(BadValue):
            clock = parse_time_of_day(first[0]) if first else None
            if clock is not None:
                return datetime.combine(day, clock) if isinstance(day, date) else clock.isoformat("minutes")
            if first and isinstance(moment := parse_moment(first[0]), datetime):
                return moment
    return day


def _typed(value: object, words: Words) -> str:
    if isinstance(value, datetime):
        return value.isoformat(" ", "minutes")
    return f"{value:.12g}" if isinstance(value, float) else words.choice(value) if value == "dry" else str(value)
