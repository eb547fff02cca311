"""What a sheet says around its table: the hole, the depth, the instrument's constants, and results."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from pmtaudit.formats.stated_text import Results, meaning_of, moduli_in, names_a_modulus
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.formats.tables.header import MOST_COLUMNS, MOST_TITLE_ROWS
from pmtaudit.language.problems import BadValue, Location, Problem
from pmtaudit.parsing.cells import Figure, in_unit, parse_figure
from pmtaudit.parsing.numbers import is_blank, is_number, likely_rounding, parse_number, plain, signed
from pmtaudit.record.submission import Depth

_GAP = r" ?(?:[(\[](?:g\.?l\.? ?-? ?)?c?m[)\]])?[ :=]*"
_METRES = r"(?:g\.?l\.? ?)?[+-]? ?\d+(?:\.\d+)?"
_HOLE = re.compile(
    r"(?i)(?:孔番号?|孔名|地点(?:番号|名)|ボーリング(?:番号|名|孔)|(?:bore)?hole(?: no\.?| id)?)"
    r"[ :]+((?:no\. ?)?[^\s:]*\d\S*)"
)
_DEPTH = re.compile(
    rf"(?i)(?:^|[\s,]|測定|試験|中心)(?<!hole )(?:深度|深さ|depth){_GAP}"
    rf"({_METRES}(?: ?m? ?[~〜] ?{_METRES})?)(?! ?(?:[cm]m|ft)|[\d.])"
)
_PROBE = r"(?:プローブ|測定管|ゾンデ|加圧部|probe(?:'s)? )の?"
_CELL = r"(?:メイン|測定)?(?:セル|(?:measuring )?cell(?:'s)? )の?"
# Each field of the probe, with its unit and what sheets call it.
_CONSTANTS = {
    "diameter_mm": ("mm", rf"{_PROBE}(?:[直外]?径|dia(?:meter)?)"),
    "length_mm": ("mm", rf"{_PROBE}(?:長さ?|length)"),
    "volume_cm3": ("cm3", rf"(?:{_PROBE}|{_CELL})(?:初期)?(?:[容体]積|volume)"),
    "standpipe_area_cm2": ("cm2", r"スタンドパイプの?断面積|standpipe(?:'s)? area"),
    "first_level_cm": (
        "cm",
        r"初期(?:スタンドパイプ)?水位|スタンドパイプの?初期水位|(?:initial|first) (?:standpipe )?level",
    ),
    "rubber_area_cm2": ("cm2", r"ゴム(?:チューブ)?の?断面積|rubber(?:'s)? (?:section )?area"),
}
_UNIT = r"[cm]?m[23]?\b|cc\b"
_VALUE = rf"(?: ?[a-z][a-z0]?\b)? ?(?:[(\[]({_UNIT})[)\]])?[ :=φ]*(\d[\d,]*(?:\.\d+)?) ?({_UNIT})?"


@dataclass
class Details:
    hole: str | None = None
    depth: Depth | None = None
    probe: dict[str, float] = field(default_factory=dict)
    results: Results = field(default_factory=Results)

    def taken(self, where: Location) -> list[Problem]:
        """The notice for whoever uses the constants."""
        values = ", ".join(f"{name} = {value:g}" for name, value in self.probe.items())
        return [Problem("constants-taken", where, {"values": values})] if values else []


def read_details(lines: Iterable[tuple[str, Location]], *, is_data_sheet: bool) -> Details:
    """A data sheet is all about its test. A logger's titles name ranges and settings, so only known names count."""
    details = Details()
    for line, where in lines:
        text = signed(plain(line), dashes_only=True)
        details.results.read(line, where, "page")
        if not details.hole and (found := _HOLE.search(text)):
            details.hole = found[1][:200]
        with suppress(BadValue):
            if not details.depth and (found := _DEPTH.search(text)):
                depth = abs(parse_figure(found[1], "depth").number)
                details.depth = Depth(depth, min(likely_rounding(depth), 0.05), where)
        for name, value in _constants(text.lower()):
            details.probe.setdefault(name, value)
    if not is_data_sheet:
        details.results.others = [other for other in details.results.others if meaning_of(other.name)]
    return details


def _constants(text: str) -> Iterator[tuple[str, float]]:
    """Only those that state their unit."""
    for name, (unit, words) in _CONSTANTS.items():
        if found := re.search(f"(?:{words}){_VALUE}", text):
            with suppress(BadValue):
                value = in_unit(Figure(parse_number(found[2], ".")), found[3] or found[1] or "", unit, name)
                yield from [(name, value)] if value > 1e-6 or name == "first_level_cm" else []


def text_around(grid: Grid, rows: range, columns: list[int]) -> Iterator[tuple[str, Location]]:
    """Each row's text, less the table in those `rows` and `columns`. Among its rows only a modulus is looked for."""
    after = range(rows.stop, min(rows.stop + MOST_TITLE_ROWS, len(grid.rows)))
    for row in (*range(rows.start), *after, *rows[:MOST_TITLE_ROWS]):
        cells = {at: _text(grid, row, at) for at in range(min(len(grid.rows[row]), MOST_COLUMNS))}
        cells = {at: text for at, text in cells.items() if text and not (row in rows and at in columns)}
        texts = [(at, text) for at, text in cells.items() if text != cells.get(at - 1)]  # a merged cell counts once
        line = " ".join(text for _, text in texts)
        for place, (at, text) in enumerate(texts):
            is_name = (
                not is_number(text) and names_a_modulus(text.rstrip(" =:")) and not moduli_in(text, grid.place(row, at))
            )
            if is_name and not any(is_number(other) for _, other in texts[place + 1 : place + 4]):
                yield from _with_figure_beneath(grid, row, at)
        if texts and (row not in rows or moduli_in(line, grid.place(row, 0)) or _is_labelled(texts)):
            yield line, grid.place(row, texts[0][0])


def _text(grid: Grid, row: int, column: int) -> str:
    cell = grid.rows[row][column] if row < len(grid.rows) and column < len(grid.rows[row]) else ""
    return "" if is_blank(cell) else f"{cell:.12g}" if isinstance(cell, float) else str(cell)[:1000]


def _is_labelled(texts: list[tuple[int, str]]) -> bool:
    return any(
        not is_number(name) and names_a_modulus(name) and is_number(text) for (_, name), (_, text) in pairwise(texts)
    )


def _with_figure_beneath(grid: Grid, row: int, column: int) -> Iterator[tuple[str, Location]]:
    """A name over its figure, perhaps with its symbol and unit between. Over a column of figures it is no result."""
    texts = [_text(grid, at, column) for at in range(row, row + 7)]
    at = next((at for at, text in enumerate(texts[:4]) if is_number(text)), None)
    if at and not all(map(is_number, texts[at : at + 4])):
        yield " ".join(filter(None, dict.fromkeys(texts[: at + 1]))), grid.place(row + at, column)
