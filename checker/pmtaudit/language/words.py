"""Messages and figures in the reader's language."""

import math
import re
from functools import cache
from importlib.resources import files
from typing import Literal, get_args

import yaml

Language = Literal["en", "ja"]
LANGUAGES: tuple[Language, ...] = get_args(Language)

SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)

# Longest first, since field names end in their unit.
UNIT_SUFFIXES = {
    "_mpa_per_m": "MPa/m",
    "_percent": "%",
    "_m2_s": "m²/s",
    "_t_m3": "t/m³",
    "_mpa": "MPa",
    "_cm3": "cm³",
    "_cm2": "cm²",
    "_cm": "cm",
    "_deg": "°",
    "_m_s": "m/s",
    "_mm": "mm",
    "_m": "m",
    "_s": "s",
}
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@cache
def catalogue(topic: str) -> dict[str, list[str]]:
    """`messages/<topic>.yaml`: for each key, its English and its Japanese."""
    text = files("pmtaudit.templates").joinpath("messages", f"{topic}.yaml").read_text("utf-8")
    entries: dict[str, list[str]] = yaml.load(text, SafeLoader)
    return entries


class Words:
    """`words("topic", "key", name=value)` is that message, filled in."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._column = LANGUAGES.index(language)

    def __call__(self, topic: str, key: str, /, **details: object) -> str:
        text = catalogue(topic)[key][self._column]
        return text.format_map(details) if "{" in text else text

    def field(self, name: str) -> str:
        """The label of a record field such as `probe.length_mm`, or `membrane:calibration.at` for one calibration's."""
        owner, _, name = name.rpartition(":")
        if owner:
            return self("findings", "of-calibration", kind=self.choice(owner), field=self.field(name))
        if name in catalogue("needs"):
            return self("needs", name)
        return self("fields", name if name in catalogue("fields") else name.partition(".")[2])

    def choice(self, value: object) -> str:
        """One of a field's fixed values, or any other value as it stands."""
        key = ("yes" if value else "no") if isinstance(value, bool) else str(value)
        return self("choices", key) if key in catalogue("choices") else key

    def series(self, parts: list[str]) -> str:
        return self("findings", "comma").join(parts)


def unit_of(name: str) -> str:
    return next((unit for suffix, unit in UNIT_SUFFIXES.items() if name.endswith(suffix)), "")


def figure(value: float, digits: int = 3, *, padded: bool = False) -> str:
    """`digits` significant digits without an exponent. Whole digits are all kept; `padded` keeps trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return f"{abs(value):g}"
    places = min(max(digits - 1 - math.floor(math.log10(abs(value))), 0), 9)
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if places and not padded else text


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("", "%", "°") else f"{number} {unit}"


def printable(text: str) -> str:
    """Users' text on one line, with control characters spelt out so that they cannot act."""
    return _UNPRINTABLE.sub(lambda found: " " if found[0] in "\t\r\n" else ascii(found[0])[1:-1], text)


def storable(text: str) -> str:
    """A file name in an unknown encoding holds lone surrogates, which no output can."""
    return text if text.isascii() else text.encode("utf-8", "replace").decode()
