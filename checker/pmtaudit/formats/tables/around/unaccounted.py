"""Figures and sentences that a sheet shows, which are neither read as results nor known to be harmless."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from pmtaudit.formats.stated_text import CONDITION, ShownFigure, figures_in, names_a_modulus
from pmtaudit.formats.tables.around.lines import Line, Piece
from pmtaudit.formats.tables.around.ordinary import has_other_unit, heads_a_name, is_ordinary_label, is_other_unit
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.parsing.placeholders import is_no_value
from pmtaudit.parsing.units import dimension_of

BLOCK_LINES = 2  # on each side of a result
BLOCK_LEVELS = 2.5
MOST_LINES_UNDER_HEADING = 60
MOST_ITEMS = 50  # a whole number without a name may number its row, up to this
MOST_NAMED = 5
YEARS = range(2001, 2050)  # as on a stamp; a round 2000 is likelier a modulus
_FIGURE = re.compile(r"(?<![A-Za-z\d^])\d")
_WORD = re.compile(r"[A-Za-z]{3}|[^\x00-\u03ff]")
_FACTOR = re.compile(r"(?i)(?:^|pa |m2 )[x×*÷] ?\d[\d.]*$")
_ENDS_ITS_ENTRY = re.compile(r" ?[(\[]?[^\s\d]{0,10}\d?[)\].;]*$")  # perhaps with a unit that is not known
_PART_OF_A_CODE = re.compile(r"[a-z]{0,2}[-/:.]\d|[a-z]\b")
# These make a setting of a pressure, but by themselves do not say what was corrected.
_QUALIFIER_ALONE = re.compile(r"(?i)(?:補正(?:後|済み?)?|最大|maximum)の? ?(?:値|value)?$")
_STIFFNESS = re.compile(r"(?i)stiff|modul|rigid|elastic|剛性|弾性")
_MODULUS_IN_WORDS = re.compile(r"(?i)modulus|(?:変形|弾性)係数|ヤング率|剛性率|(?<![\w.-])(?-i:E)(?= ?[=は]| is\b)")
_ASSERTS = re.compile(r"(?i)(?:\b(?:is|was|equals|comes to)\b|[はが=:]) ?(\S.*)")
_NUMBER_IN_WORDS = re.compile(
    r"(?i)\b(?:(?:twen|thir|for|fif|six|seven|eigh|nine)(?:ty|teen)|hundred|thousand|million|twice|double|half)\b"
    r"|pascal|パスカル|[〇一二三四五六七八九十百千万]{2}|[百千万倍]"
)
_TELLS_THE_METHOD = re.compile(
    r"(?i)calculat|comput|deriv|determin|obtain|defin|taken|based|fitted|given|shown|listed|report|\b(?:see|from|not)\b"
    r"|求め|算[出定]|計算|よる|より|から|参照|示す|記載|別紙|不[可能]|ν"
)


@dataclass(frozen=True, slots=True)
class _Entry:
    """A piece that holds a figure, with the label before it or over it, and the unit after it."""

    label: str
    value: str

    @property
    def text(self) -> str:
        return f"{self.label} {self.value}".strip()


def unaccounted(lines: list[Line], result_lines: set[int], least_modulus: float) -> list[Problem]:
    """Near a result every figure counts. Elsewhere one does if it is over `least_modulus`, or is called a stiffness."""
    problems = []
    for at, line in enumerate(lines):
        is_near = _is_near_a_result(lines, at, result_lines)
        entries = _entries(lines, at, MOST_LINES_UNDER_HEADING if is_near else 1)
        if loose := next((each for each in entries if _is_loose(each, is_near, least_modulus)), None):
            problems.append(Problem("figure-not-understood", line.where, {"text": excerpt(loose.text.strip("; "))}))
        elif at not in result_lines and _states_a_modulus_in_words(line):
            problems.append(Problem("modulus-not-understood", line.where, {"text": excerpt(line.text)}))
    return problems[:MOST_NAMED]


def _is_near_a_result(lines: list[Line], at: int, result_lines: set[int]) -> bool:
    line, near = lines[at], result_lines.intersection(range(at - BLOCK_LINES, at + BLOCK_LINES + 1))
    return any(
        lines[each].in_cells == line.in_cells and abs(lines[each].level - line.level) <= BLOCK_LEVELS for each in near
    )


def _is_unit(text: str) -> bool:
    return is_other_unit(text) or dimension_of(text.strip("()[]")) is not None


def _entries(lines: list[Line], at: int, lines_up: int) -> Iterator[_Entry]:
    pieces, words = lines[at].pieces, list[str]()
    taken_as_unit, label = None, ""
    for place, piece in enumerate(pieces):
        if _FIGURE.search(piece.text) or _FACTOR.match(piece.text):
            unit = [each.text for each in pieces[place + 1 : place + 2] if _is_unit(each.text)]
            # A label such as "Depth (m)" heads every figure along its row.
            label = _label(words) or (label if has_other_unit(label, "") else "")
            if not label and not _WORD.match(piece.text) and not piece.text.startswith(";"):
                label = _heading_over(piece, lines[max(at - lines_up, 0) : at])
            yield _Entry(label, " ".join([piece.text, *unit]))
            words, taken_as_unit = [], place + 1 if unit else None
        elif place != taken_as_unit:
            words.append(piece.text)


def _label(words: list[str]) -> str:
    """The last name among them, with any symbol and unit that follow it."""
    names = [at for at, text in enumerate(words) if _WORD.search(text) and not _is_unit(text)]
    return " ".join(words[names[-1] if names else 0 :])


def _heading_over(piece: Piece, above: list[Line]) -> str:
    over = [each.text for line in above for each in line.pieces if each.overlaps(piece)]
    return _label([text for text in over if not _FIGURE.search(text) and not is_no_value(text)])


def _is_loose(entry: _Entry, is_near: bool, least_modulus: float) -> bool:
    if is_near and _FACTOR.search(entry.value):
        return True
    if heads_a_name(entry.label or entry.value.partition(":")[0]):
        return False
    unknown = [figure for figure in figures_in(entry.text) if not _is_known(figure)]
    if is_near:
        return any(not _numbers_its_row(figure) for figure in unknown)
    return any(_may_be_modulus(figure, least_modulus) for figure in unknown)


def _is_known(figure: ShownFigure) -> bool:
    """As a result or a setting, which are read elsewhere, or as an ordinary entry."""
    if figure.meaning and not (figure.meaning is CONDITION and _QUALIFIER_ALONE.search(figure.label)):
        return True
    if figure.is_adjacent or _PART_OF_A_CODE.match(figure.after) or re.search(r"\w-$", figure.label):
        return True
    return not figure.is_pressure and (has_other_unit(figure.label, figure.after) or is_ordinary_label(figure.label))


def _numbers_its_row(figure: ShownFigure) -> bool:
    has_name = any(char.isalpha() or char in "×*÷" for char in figure.label)
    return not has_name and not figure.unit and figure.number.is_integer() and figure.number <= MOST_ITEMS


def _may_be_modulus(figure: ShownFigure, least_modulus: float) -> bool:
    """One with a stress's unit is weighed where results are read, and one in mid-sentence is part of its wording."""
    if figure.is_pressure or not any(map(str.isalpha, figure.label)):
        return False
    is_large = figure.number > least_modulus and figure.number not in YEARS
    stands_as_value = figure.is_assigned or bool(_ENDS_ITS_ENTRY.match(figure.after))
    return stands_as_value and (is_large or bool(_STIFFNESS.search(figure.label[-30:])))


def _states_a_modulus_in_words(line: Line) -> bool:
    """It says what a modulus is, and no figure of it was read. How it was found, or that it was not, is harmless."""
    name = _MODULUS_IN_WORDS.search(line.text)
    if name is None:
        return False
    rest = line.text[name.end() :]
    if _NUMBER_IN_WORDS.search(rest):
        return True
    sentence = next((piece.text for piece in line.pieces if _MODULUS_IN_WORDS.search(piece.text)), "")
    said = _ASSERTS.search(sentence.partition(name[0])[2])
    if said is None or is_no_value(said[1]) or _is_unit(said[1]) or names_a_modulus(said[1]):
        return False
    is_symbol_or_formula = not _WORD.search(said[1]) or "=" in said[1] or re.search(r"[·・×*/]", said[1])
    return not (is_symbol_or_formula or _TELLS_THE_METHOD.search(sentence))
