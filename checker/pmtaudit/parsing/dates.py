"""Dates and times as people and Excel write them."""

import re
from datetime import date, datetime, time, timedelta

from pmtaudit.language.problems import BadValue, excerpt
from pmtaudit.parsing.numbers import is_number, plain

_ERA_STARTS = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988, "昭和": 1925, "S": 1925}
_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_EXCEL_EPOCH = datetime(1899, 12, 30)
DAYS_FROM_1900_TO_1904 = 1462
_EXCEL_DAYS = (18_264, 73_051)  # 1950 to 2100: other numbers are not dates
_CLOCK = (
    r"(?:[ T]*(?P<half>午前|午後|[AP]M)? ?(?P<hour>\d{1,2})[:時]"
    r"(?:(?P<minute>\d{1,2})分?(?::?(?P<second>\d{1,2}(?:\.\d+)?)秒?)?)?"
    r" ?(?P<meridiem>[AP]M)?(?:頃|ごろ)?)?"
)
_YEAR_FIRST = re.compile(
    r"(?:(?P<era>令和|平成|昭和|[RHS])\.? ?(?P<era_year>\d{1,2}|元)|(?P<year>\d{4}))"
    r" ?[-/.年] ?(?P<month>\d{1,2}) ?[-/.月] ?"
    r"(?P<day>\d{1,2})(?!\d)日?(?: ?\([月火水木金土日]\))?" + _CLOCK,
    re.IGNORECASE,
)
_YEAR_LAST = re.compile(r"(?P<first>\d{1,2})[-/.](?P<second_part>\d{1,2})[-/.](?P<year>\d{4})" + _CLOCK, re.IGNORECASE)
_MONTH_NAMED = re.compile(
    r"(?P<day>\d{1,2})(?:st|nd|rd|th)?[- ]?(?P<name>[a-z]{3})[a-z]*[- ]?(?P<year>\d{4}|\d{2})(?!\d)" + _CLOCK,
    re.IGNORECASE,
)
_DURATION = re.compile(r"(\d{1,4}):(\d{1,2}(?:[.,]\d+)?)(?::(\d{1,2}(?:[.,]\d+)?))?")
_IN_WORDS = re.compile(
    r"(?=\d)(?:(\d{1,3}) ?(?:時間?|h) ?)?(?:(\d{1,4}) ?(?:分|min|m|['′](?!['′])) ?)?"
    r"""(?:(\d{1,2}(?:\.\d+)?) ?(?:秒|sec|s|["”]|′′|'')?)?"""
)
_HOURS, _MINUTES, _SECONDS = "(h+|hours?|hrs?|時間?)", "(m+|min|分)", r"(s+(\.[s0f]+)?|sec|秒)"
_CLOCK_FORMS = {
    "hh:mm:ss": re.compile(rf"(y+[-/]m+[-/]d+)?{_HOURS}:{_MINUTES}:{_SECONDS}|時分秒"),
    "mm:ss": re.compile(rf"{_MINUTES}[:'′]{_SECONDS}|分・?秒"),
    "hh:mm": re.compile(rf"(y+[-/]m+[-/]d+)?{_HOURS}:{_MINUTES}|時分"),
}


def parse_moment(value: object, *, day_first: bool = False) -> datetime | date:
    """A time, or a bare date where no time of day is given. `01/02/2026` needs `day_first`."""
    if isinstance(value, datetime | date):
        return value
    if isinstance(value, str) and re.fullmatch(r"\d{5}(\.\d+)?", plain(value)):
        value = float(plain(value))
    if isinstance(value, int | float) and _EXCEL_DAYS[0] <= value <= _EXCEL_DAYS[1]:
        moment = _EXCEL_EPOCH + timedelta(seconds=round(value * 86_400))
        return moment.date() if value == int(value) else moment
    try:
        found = _from_text(plain(value), day_first) if isinstance(value, str) else None
    except BadValue:
        raise
    except (ValueError, OverflowError):
        found = None
    if found is None or not 1900 <= found.year <= 2200:
        raise BadValue("not-a-date", value=excerpt(value))
    return found


def _from_text(text: str, day_first: bool) -> datetime | date | None:
    if re.match(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d[\d:.,]* ?(Z|[+-][\d:]+)?$", text):
        return datetime.fromisoformat(text)
    if found := _YEAR_FIRST.fullmatch(text):
        year = int(found["year"] or _ERA_STARTS[found["era"].upper()] + int(found["era_year"].replace("元", "1")))
        return _with_clock(date(year, int(found["month"]), int(found["day"])), found)
    if found := _MONTH_NAMED.fullmatch(text):
        year = int(found["year"])
        year += 0 if year > 99 else 2000 if year < 70 else 1900
        return _with_clock(date(year, _MONTHS.index(found["name"].lower()) + 1, int(found["day"])), found)
    if found := _YEAR_LAST.fullmatch(text):
        day, month = int(found["first"]), int(found["second_part"])
        if not day_first and day != month and max(day, month) <= 12:
            raise BadValue("ambiguous-date", value=excerpt(text))
        if month > 12:
            day, month = month, day
        return _with_clock(date(int(found["year"]), month, day), found)
    return None


def _with_clock(day: date, found: re.Match[str]) -> datetime | date:
    if found["hour"] is None:
        return day
    hour, minute, second = int(found["hour"]), int(found["minute"] or 0), float(found["second"] or 0)
    if half := found["half"] or found["meridiem"]:
        hour = hour % 12 + (12 if half.upper() in ("午後", "PM") else 0)
    return datetime.combine(day, time(hour, minute, int(second), round(second % 1 * 1e6)))


def parse_time_of_day(value: object) -> time | None:
    """A time that has no date, as text, as a cell formatted so, or as Excel's fraction of a day."""
    if isinstance(value, float) and 0 < value < 1:
        value = timedelta(seconds=round(value * 86_400))
    if isinstance(value, timedelta) and timedelta() <= value < timedelta(days=1):
        return (_EXCEL_EPOCH + value).time()
    found = re.fullmatch(f"(?:同日|当日)?{_CLOCK}", plain(value), re.IGNORECASE) if isinstance(value, str) else None
    if found and found["hour"]:
        try:
            moment = _with_clock(_EXCEL_EPOCH.date(), found)
        except ValueError:
            raise BadValue("not-a-date", value=excerpt(value)) from None
        return moment.time() if isinstance(moment, datetime) else None
    return value if isinstance(value, time) else None


def clock_form(text: str) -> str:
    """`hh:mm:ss`, `mm:ss` or `hh:mm` for a heading's way of saying so, such as 分:秒; otherwise nothing."""
    spelt = plain(text).lower().replace(" ", "")
    return next((form for form, pattern in _CLOCK_FORMS.items() if pattern.fullmatch(spelt)), "")


def parse_duration(value: object, form: str = "") -> float | None:
    """Seconds from `h:mm:ss`, 1分30秒 or a cell formatted so, or None. `1:30` needs its `form`, such as `mm:ss`."""
    if isinstance(value, timedelta):
        return value.total_seconds()
    if isinstance(value, time):
        return value.hour * 3600 + value.minute * 60 + value.second + value.microsecond / 1e6
    found = _DURATION.fullmatch(plain(value)) if isinstance(value, str) else None
    if found is None:
        words = _IN_WORDS.fullmatch(plain(value).lower()) if isinstance(value, str) and not is_number(value) else None
        return words and sum(float(part or 0) * 60**power for power, part in enumerate(reversed(words.groups())))
    first, second, third = (float(part.replace(",", ".")) if part else None for part in found.groups())
    assert first is not None and second is not None
    if third is not None:
        return first * 3600 + second * 60 + third
    if form not in ("mm:ss", "m:ss", "hh:mm", "h:mm"):
        raise BadValue("ambiguous-duration", value=excerpt(value))
    return (first * 60 + second) * (1 if form.endswith("ss") else 60)
