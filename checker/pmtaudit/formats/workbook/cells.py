"""One cell of a workbook as a field's value."""

import json
import re
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta

from pmtaudit.formats.workbook.layout import Field
from pmtaudit.language.problems import BadValue, InputError, Location, excerpt
from pmtaudit.language.words import Words, catalogue
from pmtaudit.parsing.cells import Sense, in_unit, parse_degrees, parse_figure
from pmtaudit.parsing.dates import DAYS_FROM_1900_TO_1904, parse_moment, parse_time_of_day
from pmtaudit.parsing.json_text import JsonText
from pmtaudit.parsing.numbers import is_number, parse_number, plain
from pmtaudit.parsing.placeholders import is_dry, is_no_value, is_placeholder

_SENSES: dict[str, Sense] = {
    "depth_m": "depth",
    "water_level_m": "depth",
    "gauge_height_m": "height",
    "location.elevation_m": "elevation",
}
_NAMED_INCLINATIONS = {"鉛直": 90.0, "垂直": 90.0, "vertical": 90.0, "水平": 0.0, "horizontal": 0.0}
_FLAGS = {
    True: re.compile(r"y(es)?|true|1(\.0)?|はい|あり|有り?|済み?|[○〇◯●✓✔レ]"),
    False: re.compile(r"no?|none|false|0(\.0)?|いいえ|なし|無し?|[×✕x]"),
}
# A choice may be typed with or without the word that says what kind of thing it is.
_KIND_OF_THING = re.compile(
    r"(方?式|型|法|載荷|制御|地盤|変化|観察|検層|内|ボーリング|type|control(led)?|ground|drilling)$"
)


@dataclass(frozen=True, slots=True)
class Column:
    """A field as one sheet shows it, under the sheet's own label, unit and language."""

    field: Field
    label: str
    unit: str
    words: Words
    from_1904: bool = False

    def value(self, cell: object, where: Location) -> object:
        """None for a blank, however it is written. A time of day without its date is a `time`."""
        field = self.field
        if field.name == "water_level_m" and is_dry(cell):
            return "dry"
        if field.shape == "flag":
            return self._flag(cell)
        if field.shape == "json":
            return None if is_placeholder(cell) else _json(str(cell), where)
        if field.shape == "moment":
            return None if is_no_value(cell) else self._moment(cell)
        if isinstance(cell, date | time | timedelta):
            raise BadValue("became-date", name=self.label)
        text = f"{cell:.15g}" if isinstance(cell, float) else str(cell).strip()
        if field.shape in ("text", "texts") and not field.choices:
            return text if field.shape == "text" else _texts(text)
        if is_no_value(cell):
            return None
        if field.shape == "texts":
            return [
                self._choice(part) for part in re.split(r"[,;、/+\n]| and |および|及び", plain(text)) if part.strip()
            ]
        if field.shape == "numbers":
            parts = re.split(r"[,;、]\s*|\s+(?=[+-]?\.?\d)", plain(cell)) if isinstance(cell, str) else [cell]
            return [self._number(part) for part in parts if part != ""]
        return self._choice(text) if field.choices else self._number(cell)

    def _number(self, cell: object) -> float:
        name, native = self.field.name, self.field.unit
        if name in ("location.latitude", "location.longitude"):
            return parse_degrees(cell)
        if name == "inclination_deg" and plain(str(cell)).lower() in _NAMED_INCLINATIONS:
            return _NAMED_INCLINATIONS[plain(str(cell)).lower()]
        # Japanese never has a decimal comma, so there 1,200 is not in doubt.
        is_grouped = self.words.language == "ja" and re.search(r"[1-9]\d{0,2},\d{3}(?!\d)", plain(str(cell)))
        figure = parse_figure(cell, _SENSES.get(name, "plain"), "." if is_grouped else None)
        return in_unit(figure, (self.unit or native) if native else "", native, self.label)

    def _flag(self, cell: object) -> bool | None:
        text = plain(str(cell)).lower()
        answer = next((answer for answer, pattern in _FLAGS.items() if pattern.fullmatch(text)), None)
        if answer is None and not is_placeholder(cell):
            raise self._not_a_choice(cell, ("yes", "no"))
        return answer

    def _moment(self, cell: object) -> datetime | date | time:
        if (clock := parse_time_of_day(cell)) is not None:
            return clock
        if self.from_1904 and is_number(cell) and 0 < (days := parse_number(cell)) < 1e5:
            cell = days + DAYS_FROM_1900_TO_1904
        return parse_moment(cell)

    def _choice(self, text: str) -> str:
        """A fixed value from its name or its label in either language."""
        for key in (_spelling, lambda name: _KIND_OF_THING.sub("", _spelling(name))):
            labels = {choice: (choice, *catalogue("choices").get(choice, ())) for choice in self.field.choices}
            found = [choice for choice, names in labels.items() if key(text) in map(key, names)]
            if len(found) == 1:
                return found[0]
        raise self._not_a_choice(text, self.field.choices)

    def _not_a_choice(self, cell: object, choices: tuple[str, ...]) -> BadValue:
        offered = self.words.series([self.words.choice(choice) for choice in choices])
        return BadValue("not-a-choice", name=self.label, value=excerpt(cell), choices=offered)


def _spelling(text: str) -> str:
    return re.sub(r"[\s_ー-]", "", plain(text).lower())


def _json(text: str, where: Location) -> object:
    try:
        return JsonText(text, where.file).parse()
    except InputError as error:
        raise InputError.of([replace(problem, location=where) for problem in error.problems]) from None


def _texts(text: str) -> object:
    """One on each line; or a JSON array, which is how texts that hold line breaks are written."""
    if text.startswith('["'):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            pass
    return [line for line in text.split("\n") if line.strip()]


def dated(clock: time, other: object, *, is_later: bool) -> datetime | None:
    """A time of day on the day of the test's `other` time or, across midnight, on the day next to it."""
    if not isinstance(other, date):
        return None
    if not isinstance(other, datetime):
        return datetime.combine(other, clock)
    moment, day = datetime.combine(other.date(), clock, other.tzinfo), timedelta(days=1 if is_later else -1)
    return moment + day if (other - moment) / day > 0.5 else moment
