"""Figures and sentences that a sheet shows, which are neither read as results nor known to be harmless."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum

from pmtaudit.formats.result_labels import is_understood_whole, speaks_of_another
from pmtaudit.formats.stated_text import CONDITION, ShownFigure, figures_in, names_a_modulus, without_positions
from pmtaudit.formats.tables.around import ordinary, wording
from pmtaudit.formats.tables.around.entries import Entry, are_together, entries_on
from pmtaudit.formats.tables.around.lines import Line, in_calibrations
from pmtaudit.formats.tables.around.working import YOUNG_OVER_SHEAR
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.parsing.units import dimension_of, unit_factor
from pmtaudit.record.stated import StatedResult

BLOCK_LINES = 2  # on each side of a result
MOST_ITEMS = 50  # a whole number up to this may count something, or number a row or a page
RIVAL_WITHIN = 5  # times: another value for a modulus is no smaller than this beside it
MOST_NAMED = 5
LONGEST_QUOTATION = 400  # letters
_FACTOR = re.compile(r"(?i)(?:^|pa |m2 )[x×*÷] ?\d[\d.]*$")
_CORRECTION_FACTOR = re.compile(r"(?:補正|修正|換算|低減|割増)(?:係数|率)$")  # which elsewhere is a gauge's setting
_NAMES_A_FACTOR = re.compile(r"(?i)factor|times|ratio|coefficient|[率×*÷]|\bx$")
# These make a setting of a pressure, but by themselves do not say what was corrected.
_QUALIFIER_ALONE = re.compile(r"(?i)(?:補正(?:後|済み?)?|最大|maximum)の? ?(?:値|value)?$")
# Where a result is spoken of, `1400-1600` is a range and `adopted_1500` a figure, though both look like codes.
_RANGE_OR_JOINT = re.compile(r"(?<![\w-])(?<![A-Z] )([1-9]\d{2,})[-/](?=\d{3,}(?![\d-]))|(?<=[a-z]{4})[-_]?(?=\d{3})")
_ASIDE = re.compile(r"[(\[]([^)\]]*)")  # after a result, it is part of the label
_SYMBOL_AND_DASH = re.compile(r"(?<![\w-])E-[1-9]\d{2,}(?![\w-])")  # a modulus, unless it is a hole's name
_SYMBOL_IN_A_NAME = re.compile(r"[A-Z][a-z]{2,} [A-Z]{2,3}$")  # Hanjin DB 8
_SAYS_THE_UNIT = re.compile(r"(?i)(?:\b(?:in|units?:?|is|are) |単位[は:]? ?)(?=([a-z]{1,3}(?:/c?m?m2)?)(?![a-z/]))")


class _Weight(IntEnum):
    HARMLESS = 0
    SHOWN = 1  # passed over, with a notice
    UNREAD = 2


@dataclass(frozen=True, slots=True)
class _Setting:
    """Where a figure stands. One over `least_modulus` is large enough to be a modulus of the test.

    `stated_mpa` is the smallest modulus that the sheet states, or 0.
    """

    is_near: bool
    is_stamp: bool
    least_modulus: float
    stated_mpa: float


def unaccounted(
    lines: list[Line], results: dict[int, list[StatedResult]], least_modulus: float
) -> tuple[list[Problem], list[Problem]]:
    """What holds the verdict, and what a reviewer is only shown. `results` are those read from each line."""
    unread, shown = [], []
    anchors = {at for at, line in enumerate(lines) if at in results or _is_a_blank_result(line)}
    stated = [each for on_line in results.values() for each in on_line]
    units = {each.unit for each in stated}
    least_stated = min((each.number for each in stated if each.quantity and each.quantity.is_modulus), default=0)
    calibrations = in_calibrations(lines)
    for at, line in enumerate(lines):
        near = anchors.intersection(range(at - BLOCK_LINES, at + BLOCK_LINES + 1))
        is_near = any(are_together(lines[each], line) for each in near)
        heads_a_result = at + 1 in results and are_together(line, lines[at + 1])
        setting = _Setting(is_near, line.is_stamp, least_modulus, least_stated)
        entries = () if at in calibrations else entries_on(lines, at)
        weighed = [(_weight(each, setting), each) for each in entries if not _is_an_ordinate(each, line)]
        weight, entry = max(weighed, key=lambda pair: pair[0], default=(_Weight.HARMLESS, Entry("", "")))
        figure, sentence = {"text": excerpt(entry.text.strip("; "))}, {"text": excerpt(line.text)}
        if weight is _Weight.UNREAD:
            unread.append(Problem("figure-not-understood", line.place_of(entry.value), {**figure}))
        elif code := _fault_in_words(line, is_near, at in results, units):
            unread.append(Problem(code, line.where, {**sentence}))
        elif stated and (words := _words_on_the_results(line, at in results, heads_a_result)):
            unread.append(Problem("words-on-results", line.where, {"text": _quoted(words)}))
        elif (
            wording.adopts_a_value(line.text)
            or (is_near and wording.is_prose(line))
            or (heads_a_result and _is_unknown_title(line))
        ):
            shown.append(Problem("remark-on-results", line.where, {"text": _quoted(line.text)}))
        else:
            if weight is _Weight.SHOWN:
                shown.append(Problem("figures-passed-over", line.where, {**figure}))
            shown += [
                Problem("remarks-not-audited", line.where, {"text": _quoted(each)}) for each in wording.remarks_on(line)
            ]
    return unread[:MOST_NAMED], _as_notices(shown)


def _quoted(words: str) -> str:
    return words if len(words) <= LONGEST_QUOTATION else f"{words[:LONGEST_QUOTATION]}…"


def _words_on_the_results(line: Line, is_result: bool, heads_a_result: bool) -> str:
    """Those that point at a result and are not understood, or that put it down to another test."""
    if is_result:
        words = line.text[max(map(line.text.rfind, "0123456789")) :]  # its label has been weighed already
        asides = _ASIDE.findall(words)
        return line.text if speaks_of_another(words) or not all(map(is_understood_whole, asides)) else ""
    if heads_a_result and speaks_of_another(line.text) and not any(map(str.isdigit, line.text)):
        return line.text
    return next(filter(wording.points_at_a_result, wording.sentences_on(line)), "") if wording.remarks_on(line) else ""


def _is_unknown_title(line: Line) -> bool:
    return len(line.pieces) == 1 and not any(map(str.isdigit, line.text)) and not is_understood_whole(line.text)


def _as_notices(shown: list[Problem]) -> list[Problem]:
    """One of each kind, which quotes every line."""
    kinds: dict[str, list[Problem]] = {}
    for problem in shown:
        kinds.setdefault(problem.code, []).append(problem)
    return [
        replace(alike[0], details={"text": "; ".join(dict.fromkeys(str(each.details["text"]) for each in alike))})
        for alike in kinds.values()
    ]


def _is_a_blank_result(line: Line) -> bool:
    """A modulus's name and unit, whose figure may have been painted out and written again nearby."""
    return dimension_of(line.pieces[-1].text) == "pressure" and names_a_modulus(line.text)


def _is_an_ordinate(entry: Entry, line: Line) -> bool:
    """Its partner, which shows it to be one, may stand in another cell."""
    return (
        entry.value in line.text
        and entry.value not in without_positions(line.text)
        and entry.label.endswith(("E", "N"))
    )


def _fault_in_words(line: Line, is_near: bool, is_result: bool, units: set[str]) -> str | None:
    sentences = wording.sentences_on(line)
    is_changed = any(wording.changes_a_result(_less_powers(sentence), is_near) for sentence in sentences)
    if not is_result and (wording.states_a_modulus_in_words(line) or (is_changed and names_a_modulus(line.text))):
        return "modulus-not-understood"
    return "result-changed-in-words" if is_changed or _gives_another_unit(line, is_near, units) else None


def _less_powers(sentence: str) -> str:
    """A power of ten belongs to its figure or its unit, and a product to its formula."""
    return re.sub(r"[x×] ?10(?:\^|(?=\d\b))|(?<=[\w)]) ?[x×] ?(?=[\d.]+ ?[x×=*/])", "", sentence)


def _gives_another_unit(line: Line, is_near: bool, units: set[str]) -> bool:
    """Than any that the results are stated in: alone beside one, or in a sentence on them."""
    said = _SAYS_THE_UNIT.findall(line.text) if wording.speaks_of_a_result(line.text) else []
    stated = set(_factors(list(units)))
    return bool(stated) and not stated.issuperset(_factors([*said, line.text] if is_near else said))


def _factors(units: list[str]) -> Iterator[float]:
    return (unit_factor(unit, "pressure", "") for unit in units if dimension_of(unit) == "pressure")


def _weight(entry: Entry, setting: _Setting) -> _Weight:
    """That of its most doubtful figure."""
    is_share = ordinary.has_unknown_share(entry.text) and not wording.changes_a_result(entry.text, setting.is_near)
    is_factor = _FACTOR.search(entry.value) or _CORRECTION_FACTOR.search(entry.label)
    if setting.is_near and (is_factor or is_share):
        return _Weight.UNREAD
    if _SYMBOL_AND_DASH.search(entry.value) and not ordinary.has_ordinary_label(entry.text.partition("E-")[0]):
        return _Weight.UNREAD
    text = ordinary.without_fixed_forms(entry.text)
    if wording.speaks_of_a_result(text):
        text = _RANGE_OR_JOINT.sub(r"\1 ", text)
    least = _Weight.SHOWN if is_share else _Weight.HARMLESS
    return max([least, *(_weight_of_figure(figure, entry, setting) for figure in _figures(text))])


def _figures(text: str) -> Iterator[ShownFigure]:
    """One that only follows another stands under the same label, as in `53.4, -2.9` or a chainage of `2+340`."""
    last: ShownFigure | None = None
    for figure in figures_in(text):
        goes_on = last and not last.meaning and figure.label in ("+", "") and not figure.is_pressure
        is_second = figure.follows_on or goes_on
        last = replace(figure, label=last.label, unit=last.unit) if last and is_second else figure
        yield last


def _weight_of_figure(figure: ShownFigure, entry: Entry, setting: _Setting) -> _Weight:
    if figure.is_read_on_a_page:
        return _Weight.HARMLESS
    is_rival = setting.is_near and _could_rival(figure, setting)
    if ordinary.has_other_unit(figure):  # beside a result, the unit may be the slip
        return _Weight.SHOWN if is_rival and not ordinary.has_ordinary_label(figure.label) else _Weight.HARMLESS
    if _is_put_forward(figure, entry, setting) or (is_rival and _is_only_numbered_by_its_label(figure, entry)):
        return _Weight.UNREAD
    if _is_a_setting(figure) or (not figure.is_pressure and ordinary.is_part_of_a_code(figure)):
        return _Weight.HARMLESS
    if figure.is_pressure:  # away from the results, it is weighed against the test's pressures where it is read
        return _Weight.UNREAD if setting.is_near else _Weight.HARMLESS
    is_large = figure.number > setting.least_modulus
    if _seems_ordinary(figure, entry, setting):
        return _Weight.SHOWN if is_large else _Weight.HARMLESS
    if not any(char.isalpha() or char in "×*÷" for char in figure.label):
        return _Weight.HARMLESS if _may_count(figure) else _Weight.UNREAD
    if setting.is_near and _is_too_small_to_rival(figure, setting):
        return _Weight.SHOWN
    return _Weight.UNREAD if is_large or setting.is_near else _Weight.HARMLESS


def _could_rival(figure: ShownFigure, setting: _Setting) -> bool:
    """It is of a size to be another value for the stated modulus, and too large to be a count."""
    least = max(setting.stated_mpa / RIVAL_WITHIN, MOST_ITEMS)
    return least < figure.number <= RIVAL_WITHIN * YOUNG_OVER_SHEAR * setting.stated_mpa


def _is_only_numbered_by_its_label(figure: ShownFigure, entry: Entry) -> bool:
    """`Test 900` and `Rev B 900` may number something, or give its value."""
    return entry.value.startswith(figure.digits) and ordinary.names_something_numbered(figure.label)


def _is_too_small_to_rival(figure: ShownFigure, setting: _Setting) -> bool:
    """A count beside a result, which could be neither another value for it nor a factor on it."""
    is_factor = wording.speaks_of_a_result(figure.label) or _NAMES_A_FACTOR.search(figure.label)
    return _may_count(figure) and figure.number * RIVAL_WITHIN < setting.stated_mpa and not is_factor


def _may_count(figure: ShownFigure) -> bool:
    return not figure.unit and figure.number.is_integer() and figure.number <= MOST_ITEMS


def _is_put_forward(figure: ShownFigure, entry: Entry, setting: _Setting) -> bool:
    """As a result, by the words around it. No label or name then excuses it."""
    if figure.is_named_as_modulus:
        is_a_model = ordinary.has_ordinary_label(entry.label) and _SYMBOL_IN_A_NAME.search(figure.label)
        return not (is_a_model or (_may_count(figure) and ordinary.has_ordinary_label(figure.label)))
    is_large = figure.size_mpa > setting.least_modulus
    if not figure.is_pressure and ordinary.is_numbered(figure.label):
        return False
    if _is_a_setting(figure) and not is_large:
        return False
    if wording.names_a_stiffness(figure.label) or wording.adopts_a_value(figure.label):
        return is_large or not (_may_count(figure) and ordinary.has_ordinary_label(figure.label))
    is_a_value = wording.speaks_of_a_result(entry.text) or wording.gives_an_amount(figure.label)
    return is_large and is_a_value and not _is_a_setting(figure)


def _is_a_setting(figure: ShownFigure) -> bool:
    """Or a value of another kind than a modulus, such as a strength."""
    meaning = figure.meaning
    return meaning is not None and not (meaning is CONDITION and _QUALIFIER_ALONE.search(figure.label))


def _seems_ordinary(figure: ShownFigure, entry: Entry, setting: _Setting) -> bool:
    # A stamp's words are a name, and need no label.
    label = entry.label or (entry.value if setting.is_stamp else "")
    return ordinary.has_ordinary_label(figure.label) or ordinary.is_part_of_a_name(
        figure, label, entry.value, setting.is_near
    )
