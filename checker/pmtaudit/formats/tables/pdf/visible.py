"""Which of a page's letters a reader sees, and what is shown there that cannot be read as text."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from pmtaudit.formats.tables.pdf.budget import Budget
from pmtaudit.formats.tables.pdf.canvas import ILLEGIBLE, THIN
from pmtaudit.formats.tables.pdf.marks import Box, Fill, Letter, Marks, Outline, Picture
from pmtaudit.formats.tables.pictures import PALE
from pmtaudit.language.problems import Location, Problem, excerpt

LEAST_CONTRAST = 0.04  # in brightness
SMALLEST_PRINT = 1.5  # points
SCAN_SHARE = 0.6  # a picture over this much of a page is a scan, and any text on it a machine's reading of it
HEAD_SHARE, FOOT_SHARE = 0.12, 0.07  # of the page's height: the margins that a letterhead is printed in
LEAST_DRAWN_LETTERS = 3
# These only point at the page, or keep their words in a note that is read.
_QUIET_ANNOTATIONS = ("Link", "Popup", "Text", "Highlight", "Underline", "Squiggly")


@dataclass(frozen=True)
class Seen:
    """`pale` letters are a watermark's. `hidden` ones are covered, cut off, or without ink."""

    printed: list[Letter]
    pale: list[Letter]
    hidden: list[Letter]


def seen_letters(marks: Marks, budget: Budget) -> Seen:
    is_covered, backdrops = _over_and_under(marks, budget)
    seen = Seen([], [], [])
    for letter, covered, backdrop in zip(marks.letters, is_covered, backdrops, strict=True):
        is_known = letter.brightness is not None and not np.isnan(backdrop)
        contrast = letter.opacity * (abs(backdrop - (letter.brightness or 0)) if is_known else 1)
        if covered or contrast < LEAST_CONTRAST or letter.size < SMALLEST_PRINT:
            seen.hidden.append(letter)
        elif contrast <= 1 - PALE and backdrop > PALE:
            seen.pale.append(letter)
        else:
            seen.printed.append(letter)
    return seen


def _over_and_under(marks: Marks, budget: Budget) -> tuple[list[bool], list[float]]:
    """Whether each letter is painted over, and the brightness of what it was printed on."""
    boxes = np.array([letter.box for letter in marks.letters]).reshape(-1, 4)
    margins = np.tile(boxes[:, 2:] - boxes[:, :2], 2) * [0.25, 0.25, -0.25, -0.25]
    left, top, right, bottom = (boxes + margins).T
    turns = np.array([letter.turn for letter in marks.letters])
    is_covered, backdrops = np.zeros(len(boxes), dtype=bool), np.ones(len(boxes))
    areas: list[Fill | Picture] = [*marks.fills, *marks.pictures]
    for area in sorted(areas, key=lambda area: area.turn):
        budget.check_time()
        box = area.box
        inside = (left >= box.left) & (right <= box.right) & (top >= box.top) & (bottom <= box.bottom)
        if area.is_opaque:
            is_covered |= inside & (turns < area.turn)
        backdrops[inside & (turns > area.turn)] = _shade(area)
    return is_covered.tolist(), backdrops.tolist()


def _shade(area: Fill | Picture) -> float:
    """NaN where it is not known, and any ink then counts as seen."""
    if isinstance(area, Picture):
        return 1.0 if area.is_pale else np.nan
    return area.brightness if area.is_opaque and area.brightness is not None else np.nan


def is_scan(marks: Marks, seen: Seen) -> bool:
    """Or else a page whose text has lost the meaning of its letters."""
    letters = [letter.text for letter in seen.printed if letter.text.strip()]
    if not letters:
        return any(not each.is_pale or seen.hidden for each in marks.pictures) or bool(marks.outlines)
    pictured = sum(picture.box.area for picture in marks.pictures if not picture.is_pale)
    return pictured > SCAN_SHARE * marks.paper.area or letters.count(ILLEGIBLE) >= len(letters) / 2


def not_text(marks: Marks, seen: Seen, where: Location) -> tuple[list[Problem], list[Problem]]:
    """What is shown and not read: first what may hold a result, and then what is taken for a letterhead."""
    unread, harmless = [], []
    for problem, box in _drawn_things(marks, where):
        if _is_letterhead(box, marks, seen):
            harmless.append(Problem("letterhead-not-read", where))
        else:
            unread.append(problem)
    if ILLEGIBLE * 2 in "".join(letter.text for letter in seen.printed):
        unread.append(Problem("pdf-text-illegible", where))
    return list({problem.code: problem for problem in unread}.values()), harmless[:1]


def _drawn_things(marks: Marks, where: Location) -> Iterator[tuple[Problem, Box]]:
    for picture in marks.pictures:
        # Some printers draw ruled lines as pictures. A picture that is cut into strips adds up to more.
        if not picture.is_pale and (min(picture.box.width, picture.box.height) > THIN or _is_a_strip(picture, marks)):
            yield Problem("picture-not-read", where), picture.box
    for box in _drawn_words(marks.outlines):
        yield Problem("pdf-text-drawn", where), box
    for each in marks.annotations:
        is_blank_field = each.kind == "Widget" and not each.text
        is_read = (each.is_drawn and each.kind != "Ink") or each.kind in _QUIET_ANNOTATIONS
        if each.box.area and not (is_read or is_blank_field):
            yield Problem("pdf-annotation", where, {"text": excerpt(each.text or each.kind)}), each.box


def _is_a_strip(picture: Picture, marks: Marks) -> bool:
    x, y = picture.box.centre
    beside = (x, y + 2 * THIN) if picture.box.width > picture.box.height else (x + 2 * THIN, y)
    return picture.box.area > 4 * THIN**2 and any(other.box.holds(*beside) for other in marks.pictures[:2000])


def _drawn_words(outlines: list[Outline]) -> Iterator[Box]:
    """Unlike shapes, drawn one after another along a line. A graph's markers are all alike."""
    word: list[Outline] = []
    for outline in [*outlines, None]:
        if word and not (outline and _goes_on(word[-1].box, outline.box)):
            if len({(each.segments, round(each.box.width, 1)) for each in word}) >= LEAST_DRAWN_LETTERS:
                lefts, tops, rights, bottoms = zip(*(each.box for each in word), strict=True)
                yield Box(min(lefts), min(tops), max(rights), max(bottoms))
            word = []
        word += [outline] if outline else []


def _goes_on(last: Box, box: Box) -> bool:
    size = max(last.height, box.height)
    return abs(box.centre[1] - last.centre[1]) < size and abs(box.centre[0] - last.centre[0]) < 3 * size


def _is_letterhead(box: Box, marks: Marks, seen: Seen) -> bool:
    """In the margin at the head or the foot, clear of all text, and with no figure further out than itself."""
    paper, letters = marks.paper, [*seen.printed, *seen.hidden]
    digits = [letter.box for letter in letters if letter.text.isdigit()]
    at_head = box.bottom <= paper.top + HEAD_SHARE * paper.height and all(each.bottom > box.top for each in digits)
    at_foot = box.top >= paper.bottom - FOOT_SHARE * paper.height and all(each.top < box.bottom for each in digits)
    return (at_head or at_foot) and not any(box.holds(*each.box.centre) for each in letters if each.text.strip())


def hidden_figures(seen: Seen) -> str:
    """The hidden text, if it has any."""
    runs = groupby(enumerate(seen.hidden), key=lambda pair: pair[1].turn - pair[0])
    texts = ("".join(letter.text for _, letter in run).strip() for _, run in runs)
    return " ".join(text for text in texts if any(map(str.isdigit, text)))
