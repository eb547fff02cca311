"""Which test a piece of text speaks of: its hole, its depth, or its own number."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from pmtaudit.language.problems import BadValue
from pmtaudit.parsing.cells import parse_figure
from pmtaudit.parsing.numbers import name_key, plain, signed

SAME_DEPTH_M = 0.05
IN_METRES = r" ?(?:[(\[]?(?:g\.?l\.? ?-? ?)?m\b[)\]]?)?[ :=]*"  # what may stand between a depth's name and its figure
METRES = r"(?:g\.?l\.? ?)?[+-]? ?\d+(?:\.\d+)?"
_SECTION = rf"{METRES}(?: ?m? ?[~〜] ?{METRES})?"
_HOLE_WORDS = (
    r"(?:調査|試験)?(?:孔番号?|孔名|孔 ?no\.?|地点(?:番号|名))|ボーリング(?:孔?(?:番号|名| ?no\.?)|孔)|試料番号"
    r"|(?:bore)?hole(?: no\.?| id)?"
)
_DEPTH_WORDS = r"(?:測定|試験|中心)*(?:深度|深さ)|(?:test )?depth"
_HOLE = re.compile(rf"(?i)(?:{_HOLE_WORDS})(?: ?\(深さ\))?[ :]+((?:no\. ?)?[^\s:;(]*\d[^\s;(,]*)")
_DEPTH = re.compile(
    rf"(?i)(?:^|[\s,;(]|測定|試験|中心)(?<!hole )(?:深度|深さ|depth){IN_METRES}({_SECTION})"
    r"(?! ?(?:[cm]m|ft)|[\d.]|[-/]\d+[-/]\d|年)"  # nor is it the year of a date
)
# As the Society's forms and many sheets' names have them: B-7 (12.20~12.80m), or B-7 12.5m.
_HOLE_THEN_DEPTH = re.compile(
    rf"(?i)(?<![\w.-])((?:[a-z][a-z\d]{{0,5}}-|no\. ?|bh?)\d[a-z\d-]{{0,6}}?)"
    rf"(?:[ _(]+|(?=gl))({_SECTION}) ?m(?![a-z\d/])"
)
_DEPTH_ALONE = re.compile(rf"(?i)({_SECTION}) ?m")
_NUMBER = re.compile(r"(?i)(?:試験 ?(?:番号|no\.?)|test (?:no\.?|id|number))[ :]*([^\s:;]*\d[^\s;,]*)")


@dataclass(frozen=True, slots=True)
class Place:
    hole: str | None = None
    depth_m: float | None = None
    number: str | None = None

    def filled_from(self, other: "Place") -> "Place":
        depth = other.depth_m if self.depth_m is None else self.depth_m
        return Place(self.hole or other.hole, depth, self.number or other.number)

    def differs_from(self, other: "Place", within_m: float = SAME_DEPTH_M) -> bool:
        """In something that both of them state."""
        names = ((self.hole, other.hole), (self.number, other.number))
        is_named_otherwise = any(one and two and name_key(one) != name_key(two) for one, two in names)
        return is_named_otherwise or self.metres_from(other) > within_m

    def metres_from(self, other: "Place") -> float:
        return 0.0 if self.depth_m is None or other.depth_m is None else abs(self.depth_m - other.depth_m)


def names_depth(label: str) -> bool:
    return bool(re.fullmatch(rf"(?i)(?:{_DEPTH_WORDS}){IN_METRES}", label))


def names_hole(label: str) -> bool:
    return bool(re.fullmatch(rf"(?i)(?:{_HOLE_WORDS}):?", label))


def _depth(text: str) -> float | None:
    try:
        return abs(parse_figure(text, "depth").number)
    except BadValue:
        return None


def place_in(text: str) -> Place:
    text = signed(plain(text), dashes_only=True)
    hole, number, both = _HOLE.search(text), _NUMBER.search(text), _HOLE_THEN_DEPTH.search(text)
    depth = _DEPTH.search(text)
    named = Place(hole[1][:200] if hole else None, _depth(depth[1]) if depth else None, number and number[1][:200])
    return named.filled_from(Place(both[1], _depth(both[2]))) if both else named


def place_in_sheet_name(name: str) -> Place:
    depth = _DEPTH_ALONE.fullmatch(signed(plain(name), dashes_only=True))
    return Place(depth_m=_depth(depth[1])) if depth else place_in(name)


def first_place_in(texts: Iterable[str]) -> Place:
    place = Place()
    for text in texts:
        place = place.filled_from(place_in(text))
    return place


def start_of_next_test(titles: Sequence[str], between: Sequence[str]) -> int | None:
    """Among the lines `between` two tables, the first of another test's titles. None if the same test goes on.

    `titles` are the lines above the earlier table. The next test's are on the same form, so they open alike.
    """
    earlier = first_place_in(titles)
    start = next((at for at, text in enumerate(between) if place_in(text).differs_from(earlier)), None)
    if start is None:
        return None
    openings = [_opening(text) for text in titles]
    while start and _opening(between[start]) in openings:
        above = openings[: openings.index(_opening(between[start]))]
        if _opening(between[start - 1]) not in above:
            break
        start -= 1
    return start


def _opening(text: str) -> str:
    return re.sub(r"[\d\W]", "", text.partition(" ")[0])
