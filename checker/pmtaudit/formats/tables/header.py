"""The rows above a table's readings, and what they make of each column together."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.headings import HOLD_SECONDS, Heading, read_heading
from pmtaudit.formats.tables.vocabulary import (
    DISPLACEMENTS,
    INSTRUMENTS_OWN,
    MEANINGS,
    MOVEMENTS,
    PRESSURES,
    TIMES,
    Role,
)
from pmtaudit.parsing.numbers import is_blank, is_number, plain
from pmtaudit.parsing.units import dimension_of

MOST_TITLE_ROWS = 200
MOST_HEADER_ROWS = 10
MOST_COLUMNS = 200
# Loggers put each channel's settings between its name and its readings.
_SETTING = re.compile(
    r"(ch(annel)?( ?no)?|range|gain|scale|span|offset|zero|coef\w*|(cal\w* ?)?factor|serial( ?no)?|s/n|sensor\w*"
    r"|capacity|max(imum)?|min(imum)?|チャ[ネン]+ル(番号)?|ch番号|.*(レンジ|係数|オフセット|ゼロ点|感度|容量)|製造番号|センサー?.*"
    r"|最[大小]値)\W*"
)
_FIGURE = re.compile(r"[+-]?\d[\d.,]* ?([a-z].*)|\d+:\d\d.*|\d{4}[-/]\d.*")
_GAUGE = re.compile(r"指示|メータ|ゲージ|セル|圧力計|gauge|gage|cell|line")
_AT_WALL = re.compile(r"載荷|孔壁|applied|wall")

Headings = dict[int, Heading]


def header_blocks(grid: Grid) -> Iterator[tuple[list[int], int]]:
    """Each run of rows without figures, and the row of figures that follows it."""
    block: list[int] = []
    for row in range(min(len(grid.rows), MOST_TITLE_ROWS + MOST_HEADER_ROWS)):
        cells = [cell for cell in grid.rows[row][:MOST_COLUMNS] if not is_blank(cell)]
        if not cells or _is_setting(cells):
            continue
        if not any(map(is_figure, cells)) or _numbers_columns(grid, row):
            block.append(row)
        elif block:
            yield block[-MOST_HEADER_ROWS:], row
            block = []
    if block and len(grid.rows) <= MOST_TITLE_ROWS:
        yield block[:MOST_HEADER_ROWS], len(grid.rows)


def block_at(grid: Grid, first: int) -> tuple[list[int], int]:
    """The header that a person says begins at that row, whatever the row holds, and the row of figures after it."""
    block = [first]
    for row in range(first + 1, len(grid.rows)):
        cells = [cell for cell in grid.rows[row][:MOST_COLUMNS] if not is_blank(cell)]
        if not cells or _is_setting(cells):
            continue
        if any(map(is_figure, cells)) and not _numbers_columns(grid, row):
            return block[:MOST_HEADER_ROWS], row
        block.append(row)
    return block[:MOST_HEADER_ROWS], len(grid.rows)


def _is_setting(cells: list[object]) -> bool:
    return any(map(is_figure, cells)) and bool(_SETTING.fullmatch(plain(str(cells[0])).lower()))


def is_figure(cell: object) -> bool:
    """A number, a date or a clock, or a pressure or displacement with its unit."""
    if not isinstance(cell, str) or is_number(cell):
        return True
    found = _FIGURE.fullmatch(plain(cell).lower())
    return found is not None and (found[1] is None or dimension_of(found[1]) not in (None, "time"))


def _numbers_columns(grid: Grid, row: int) -> bool:
    """Sub-headings 1, 2, 3 or 15, 30, 60 stand over fewer columns than the readings fill."""
    texts = [_text(cell) for cell in grid.rows[row][:MOST_COLUMNS] if not is_blank(cell) and is_figure(cell)]
    if len(texts) < 2 or not all(re.fullmatch(r"[0-9]{1,3}", text) for text in texts):
        return False
    numbers = [int(text) for text in texts]
    are_times = {*numbers} <= {0, 1, *HOLD_SECONDS} and len({*numbers} - {0, 1}) > 1
    are_times = are_times and all(after > before or after == numbers[0] for before, after in pairwise(numbers))
    below = (sum(not is_blank(cell) and is_figure(cell) for cell in cells) for cells in grid.rows[row + 1 : row + 6])
    return (are_times or numbers == list(range(1, len(numbers) + 1))) and max(below, default=0) > len(numbers)


def _text(cell: object) -> str:
    return f"{cell:g}" if isinstance(cell, float) else plain(str(cell))


def header_texts(grid: Grid, block: list[int]) -> list[list[str]]:
    """Each column's cells from the top, with a heading that spans several times or arms given to each of them."""
    width = min(max(len(grid.rows[row]) for row in block), MOST_COLUMNS)
    rows = [[*map(_text, grid.rows[row][:width]), *[""] * (width - len(grid.rows[row]))] for row in block]
    for at, cells in enumerate(rows):
        for group in _numbered_groups(cells):
            if all(cells[column].isdigit() for column in group) and int(cells[group[-1]]) in HOLD_SECONDS:
                cells[group[0] : group[-1] + 1] = [f"{cells[column]}s" for column in group]
            for other in (*rows[:at], *rows[at + 1 :]):
                texts = [other[column] for column in group]
                if not all(texts):
                    other[group[0] : group[-1] + 1] = [" ".join(filter(None, dict.fromkeys(texts)))] * len(group)
    for upper, lower in pairwise(rows[-2:]):
        _spread_over_pressures(upper, lower)
    return [list(column) for column in zip(*rows, strict=True)]


def _spread_over_pressures(upper: list[str], lower: list[str]) -> None:
    """One "Pressure (kPa)" over a run of pressures that have no unit of their own heads them all, merged or not."""

    def is_bare_pressure(column: int) -> bool:
        heading = read_heading((lower[column],))
        return heading.role is not None and MEANINGS[heading.role].unit == "MPa" and not heading.unit

    for is_run, run in groupby(range(len(lower)), key=is_bare_pressure):
        columns = list(run)
        texts = {upper[column] for column in columns} - {""}
        if is_run and len(texts) == 1 and read_heading(tuple(texts)).name in ("圧力", "pressure", ""):
            upper[columns[0] : columns[-1] + 1] = [*texts] * len(columns)


def _numbered_groups(cells: Sequence[str]) -> Iterator[list[int]]:
    def order(text: str) -> float | None:
        if re.fullmatch("[0-9]{1,3}", text):
            return float(text)
        if re.fullmatch("[XYZ]", text):
            return float(ord(text))
        return read_heading((text,)).seconds if text else None

    group: list[int] = []
    orders = [*map(order, cells), None]
    for column, value in enumerate(orders):
        if group and (value is None or value <= (orders[group[-1]] or 0)):
            yield from [group] if len(group) > 1 else []
            group = []
        group += [] if value is None else [column]


def identity(heading: Heading) -> object:
    return heading.role, heading.seconds, heading.name if heading.role == "arms" else None


def reconciled(headings: Headings) -> Headings:
    """Each column in the light of the others."""
    headings = dict(headings)
    for column, heading in headings.items():
        left, right = headings.get(column - 1), headings.get(column + 1)
        if heading.seconds is not None and not heading.name and left and left.seconds is not None and left.role:
            headings[column] = replace(heading, name=left.name, role=left.role, unit=heading.unit or left.unit)
        # V0 or V1 is a time only at the head of V15, V30 and the rest.
        early = re.fullmatch(r"(.+?)0?([01])", heading.name)
        if early and heading.seconds is None and right and right.seconds and right.name == early[1]:
            headings[column] = replace(
                heading, name=right.name, role=right.role, seconds=float(early[2]), guessed=False
            )
    if any(
        heading.role == "level" or re.search("δh", heading.name + heading.text.lower()) for heading in headings.values()
    ):
        # Beside H or ΔH, lengths that are headed only by their times are the standpipe's.
        headings |= {c: replace(h, role="level") for c, h in headings.items() if h.role == "radial" and not h.name}
    pressures = [column for column, heading in headings.items() if heading.role == "pressure" and not heading.guessed]
    at_wall = [c for c in pressures if _AT_WALL.search(headings[c].name) and not _GAUGE.search(headings[c].name)]
    if len(pressures) == 2 and len(at_wall) == 1 and any(_GAUGE.search(headings[c].name) for c in pressures):
        headings[at_wall[0]] = replace(headings[at_wall[0]], role="net_pressure")
    return _without_needless_rivals(headings)


def _without_needless_rivals(headings: Headings) -> Headings:
    """Two columns of one kind are refused only if the readings would rest on one of them."""
    sure = {heading.role for heading in headings.values() if not heading.guessed}
    is_stepwise = any(heading.seconds is not None for heading in headings.values())
    timed = {heading.role for heading in headings.values() if heading.seconds is not None}
    needed: set[Role] = {"pressure", "pore_pressure", *TIMES, *MOVEMENTS}
    needed |= {"net_pressure"} if "pressure" not in sure else set()
    needed |= {*INSTRUMENTS_OWN, "net_volume"} if not sure.intersection(MOVEMENTS) else set()
    for family in (PRESSURES, DISPLACEMENTS, TIMES):
        if sure.intersection(family):
            headings |= {c: replace(h, role=None) for c, h in headings.items() if h.guessed and h.role in family}
    by_identity = sorted(headings, key=lambda column: repr(identity(headings[column])))
    for _, rivals in groupby(by_identity, key=lambda column: identity(headings[column])):
        columns = list(rivals)
        certain = [column for column in columns if not headings[column].guessed]
        for column in columns:
            heading = headings[column]
            is_derived = is_stepwise and heading.seconds is None and heading.role in timed
            if is_derived and heading.role in ("volume", "radial") and re.search("δ", heading.name):
                headings[column] = replace(heading, role="creep")
            elif (certain and column not in certain) or (
                len(certain or columns) > 1 and (is_derived or heading.role not in needed)
            ):
                headings[column] = replace(heading, role=None)
    return headings
