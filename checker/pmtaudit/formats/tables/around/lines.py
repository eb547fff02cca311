"""The text around a table as lines of placed pieces, whether it comes from a sheet or a page."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from pmtaudit.formats.stated_text import ANY_PRESSURE, CONDITION, meaning_of, names_a_modulus
from pmtaudit.formats.tables.around.place import names_depth, names_hole
from pmtaudit.formats.tables.grid import column_index, column_letters
from pmtaudit.language.problems import Location
from pmtaudit.parsing.numbers import is_number, plain
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.parsing.raised import on_the_line

MOST_LEVELS_APART = 5.0  # between a name and the figure beneath it
VALUE_WITHIN = 3  # pieces after its name: a symbol and a unit may come between
LEAST_BLOCK_LINES = 3
TITLE_LINES = 6  # a calibration's title stands within this many lines of its figures
WIDEST_CELL = 130.0  # points
CALIBRATION = re.compile(r"(?i)検定|校正|較正|キャリブレ|calibrat")
_FIGURE = re.compile(r"(?<![A-Za-z\d^])\d")
_STATES_ITS_OWN = re.compile(r"[=:]|^[^-\d].* \d")
_KANJI_OR_KANA = "[\u3041-\u30ff\u4e00-\u9fff]"
_SPACED_OUT = re.compile(rf"(?<!\S){_KANJI_OR_KANA}(?: +{_KANJI_OR_KANA}(?!{_KANJI_OR_KANA}))+")


@dataclass(frozen=True, slots=True)
class Piece:
    """A cell or a phrase. `left` and `right` are in columns on a sheet, and in points on a page."""

    text: str
    left: float
    right: float

    @classmethod
    def of(cls, text: str, left: float, right: float) -> "Piece":
        """A label that is spaced out to fill its box, as 試 験 深 度, is closed up."""
        return cls(_SPACED_OUT.sub(lambda run: run[0].replace(" ", ""), plain(on_the_line(text))), left, right)

    def overlaps(self, other: "Piece") -> bool:
        return min(self.right, other.right) > max(self.left, other.left)


@dataclass
class Line:
    """`level` counts rows down the sheet, or lines' heights down the page. `in_cells` says that columns are exact.

    One that `is_stamp` is pale, or runs across the page's other text.
    """

    pieces: list[Piece]
    where: Location
    level: float = 0.0
    in_cells: bool = field(default=False, kw_only=True)
    is_stamp: bool = field(default=False, kw_only=True)

    @property
    def text(self) -> str:
        return " ".join(piece.text for piece in self.pieces)

    def place_of(self, text: str) -> Location:
        """That of the last cell that holds the text, or else the line's own."""
        first = re.fullmatch(r"([A-Z]+)(\d+)", self.where.cell or "") if self.in_cells else None
        piece = next((each for each in reversed(self.pieces) if text in each.text), None)
        if first is None or piece is None:
            return self.where
        column = column_index(first[1]) + max(int(piece.left - self.pieces[0].left), 0)
        return replace(self.where, cell=f"{column_letters(column)}{first[2]}")


def note_lines(text: str, where: Location) -> list[Line]:
    """A comment or a text box, whose lines stand one under another and apart from all else."""
    texts = [each for each in text.splitlines() if each.strip()]
    return [Line([Piece.of(each, -2, -1)], where, at) for at, each in enumerate(texts)]


def labelled(lines: list[Line]) -> list[Line]:
    """With each name that heads figures written before them, so that every line can be read by itself."""
    lines = [replace(line, pieces=list(line.pieces)) for line in lines]
    for at, line in enumerate(lines):
        count = len(line.pieces)
        for place in [place for place in range(count) if _is_heading(line.pieces, place)]:
            _write_down_column(lines, at, place)
    return list(_with_tests_in_columns_turned(lines))


def _is_heading(pieces: list[Piece], place: int) -> bool:
    if any(_FIGURE.search(piece.text) for piece in pieces[place : place + VALUE_WITHIN + 1]):
        return False
    name = pieces[place].text.rstrip(" =:")
    is_result = meaning_of(name.partition("(")[0]) not in (None, CONDITION, ANY_PRESSURE) or names_a_modulus(name)
    return is_result or names_depth(name) or names_hole(name)


def _beneath(above: Line, place: int, line: Line) -> int | None:
    """On a page, names and figures may be set to opposite sides of their cells. If they are as many, order decides."""
    if not line.in_cells and len(line.pieces) == len(above.pieces):
        is_in_reach = abs(line.pieces[0].left - above.pieces[0].left) < WIDEST_CELL
        if is_in_reach or len(line.pieces) > 1:
            return place
    return next((at for at, piece in enumerate(line.pieces) if piece.overlaps(above.pieces[place])), None)


def _write_down_column(lines: list[Line], at: int, place: int) -> None:
    """A symbol and a unit may stand between the name and its first figure."""
    head = lines[at]
    name, level, written = [head.pieces[place].text], head.level, 0
    is_value = re.compile(r".*\d" if names_hole(name[0]) else r"(?i)(g\.?l\.? ?)?[-−]?\d").match
    for line in lines[at + 1 :]:
        if not 0 <= line.level - level <= MOST_LEVELS_APART:
            return
        under = _beneath(head, place, line)
        if under is None or is_no_value(text := line.pieces[under].text):
            level = line.level if written else level
        elif is_value(text) and not text.endswith(";"):
            line.pieces[under] = replace(line.pieces[under], text=f"; {' '.join(dict.fromkeys(name))} {text};")
            level, written = line.level, written + 1
        elif written or len(name) > VALUE_WITHIN or _STATES_ITS_OWN.search(text):
            return
        else:
            name, level = [*name, text], line.level


def _with_tests_in_columns_turned(lines: list[Line]) -> Iterator[Line]:
    """Under a row of depths, each row of values becomes a line for each depth."""
    tests: Line | None = None
    holes: Line | None = None
    for line in lines:
        first = next((at for at, piece in enumerate(line.pieces) if _FIGURE.search(piece.text)), 0)
        label, values = " ".join(piece.text for piece in line.pieces[:first]), line.pieces[first:]
        row = replace(line, pieces=[replace(value, text=f"{label} {value.text};") for value in values])
        are_all_values = first and all(_FIGURE.search(value.text) or is_no_value(value.text) for value in values)
        if are_all_values and names_hole(label):
            holes = row
        elif are_all_values and names_depth(label) and len(values) > 1:
            tests = row
        elif are_all_values and tests and line.level - tests.level <= MOST_LEVELS_APART:
            tests = replace(tests, level=line.level)
            for place, value in enumerate(row.pieces):
                heads = [
                    each.pieces[at]
                    for each in (holes, tests)
                    if each and (at := _beneath(row, place, each)) is not None
                ]
                yield replace(line, pieces=[*heads, value])
            continue
        yield line


def written_downward(lines: list[Line]) -> list[str]:
    """Japanese labels that are set one letter under another."""
    columns: dict[tuple[str | None, int], str] = defaultdict(str)
    for line in lines:
        for piece in line.pieces:
            if re.fullmatch(_KANJI_OR_KANA, piece.text):
                columns[line.where.sheet, round(piece.left)] += piece.text
    return list(columns.values())


def in_calibrations(lines: list[Line]) -> set[int]:
    """The lines of figures that stand under a calibration's title."""
    found, since_title = set(), TITLE_LINES
    for at, line in enumerate(lines):
        is_row = sum(is_number(piece.text) for piece in line.pieces) > 1
        if is_row and (since_title < TITLE_LINES or at - 1 in found):
            found.add(at)
        since_title = 0 if CALIBRATION.search(line.text) else since_title + 1
    return found


def blocks_of_figures(lines: list[Line]) -> Iterator[tuple[Line, bool]]:
    """The first line of each table whose figures no name claims, and whether it is headed as a calibration."""
    run, calibrations = 0, in_calibrations(lines)
    for at, line in enumerate(lines):
        bare = sum(is_number(piece.text) for piece in line.pieces)
        is_claimed = any(piece.text.endswith(";") for piece in line.pieces)
        run = run + 1 if bare > 1 and 2 * bare >= len(line.pieces) and not is_claimed else 0
        if run == LEAST_BLOCK_LINES:
            first = at + 1 - run
            yield lines[first], first in calibrations
