"""What a sheet says around its table: the hole, the depth, the standpipe's first level, and results."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field

from pmtaudit.formats.stated_text import Results, Stated, meaning_of
from pmtaudit.language.problems import BadValue, Location
from pmtaudit.parsing.cells import in_unit, parse_figure
from pmtaudit.parsing.numbers import likely_rounding, plain, signed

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
_FIRST_LEVEL = re.compile(
    r"(?i)(?:初期(?:スタンドパイプ)?水位|(?:initial|first) (?:standpipe )?level)"
    rf"(?: ?h[0o])?{_GAP}(\d+(?:\.\d+)? ?(?:[cm]m)?)"
)


@dataclass
class Details:
    hole: str | None = None
    depth: Stated | None = None
    first_level_cm: float | None = None
    results: Results = field(default_factory=Results)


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
                details.depth = Stated(depth, min(likely_rounding(depth), 0.05), where)
            if details.first_level_cm is None and (found := _FIRST_LEVEL.search(text)) and "cm" in found[0].lower():
                details.first_level_cm = in_unit(parse_figure(found[1]), "cm", "cm", found[0])
    if not is_data_sheet:
        details.results.others = [other for other in details.results.others if meaning_of(other.name)]
    return details
