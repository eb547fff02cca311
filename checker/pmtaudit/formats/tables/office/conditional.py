"""Conditional formats. Their conditions are not worked out, so each is taken to apply wherever it is set."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pmtaudit.formats.tables.grid import column_index
from pmtaudit.formats.tables.look import Area, Cell
from pmtaudit.formats.tables.office.ink import Colour, Style, stands_out

_RANGE = re.compile(r"(?:([A-Z]{1,3})|(?=\d))(\d{0,9})(?::([A-Z]{0,3})(\d{0,9}))?")
_SHEET_NAME = re.compile(r"(?:'[^']*')+\.|[^\s:.']*\.|\$")
_FAR_EDGE = 2**30
WHOLE_SHEET: Area = (0, 0, _FAR_EDGE, _FAR_EDGE)


@dataclass(frozen=True, slots=True)
class Restyling:
    """What a rule may do to a cell. One that `rewrites` gives it a number format, strikes it, or shows no value."""

    ink: Colour | None = None
    fill: Colour | None = None
    rewrites: bool = False


def areas_in(references: str) -> Iterator[Area]:
    """Such as `B2:C9 E4`, `B:B` or `Test.B2:Test.C9`."""
    for reference in _SHEET_NAME.sub("", references).split():
        if found := _RANGE.fullmatch(reference):
            left, top, right, bottom = found.groups() if ":" in reference else found.groups()[:2] * 2
            first = int(top or 1) - 1, column_index(left or "A")
            yield *first, int(bottom or _FAR_EDGE) - 1, column_index(right) if right else _FAR_EDGE


def rules_by_cell(rules: set[tuple[Area, Restyling]], rows: Sequence[Sequence[object]]) -> dict[Cell, list[Restyling]]:
    found = defaultdict(list)
    for (top, left, bottom, right), rule in rules:
        for row, cells in enumerate(rows[top : bottom + 1], start=top):
            for column in range(left, min(right + 1, len(cells))):
                found[row, column].append(rule)
    return found


def cells_under(rules: set[tuple[Area, Restyling]], height: int, width: int) -> int:
    """Each counts once for every rule over it."""
    return sum(
        len(range(top, min(bottom + 1, height))) * len(range(left, min(right + 1, width)))
        for (top, left, bottom, right), _ in rules
    )


@lru_cache(maxsize=256)
def may_hide_or_change(rules: frozenset[Restyling], style: Style) -> bool:
    """Where several rules hold at once, the ink may be one's and the fill another's."""
    inks = [style.font.ink, *(rule.ink for rule in rules if rule.ink and not rule.fill)]
    fills = [style.fill, *(rule.fill for rule in rules if rule.fill and not rule.ink)]
    pairs = [(ink, fill) for ink in inks for fill in fills][1:]  # the first is the cell's own
    pairs += [(rule.ink, rule.fill) for rule in rules if rule.ink and rule.fill]
    return any(rule.rewrites for rule in rules) or not all(stands_out(ink, fill) for ink, fill in pairs)
