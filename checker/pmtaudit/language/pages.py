"""Jinja, set up once for reports, plots and the review desk. Everything is escaped unless it is `Markup`."""

import re
import unicodedata
from datetime import date, datetime
from functools import cache, partial
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from pmtaudit.language.template_cache import TemplateCache
from pmtaudit.language.words import Language, Words, catalogue, figure, printable, unit_of, with_unit


def asset(name: str) -> str:
    return files("pmtaudit.templates").joinpath(name).read_text("utf-8")


def _finalise(value: object) -> object:
    if isinstance(value, str) and not isinstance(value, Markup) and not value.isprintable():
        return "\n".join(map(printable, value.split("\n")))
    return "" if value is None else value


def shown(value: float | None, digits: int = 3) -> str:
    """A computed figure, to no more digits than it deserves."""
    if value is None:
        return "–"
    return figure(float(f"{value:.{digits}g}"), digits, padded=True)


def as_given(value: object) -> str:
    """A user's figure, with the digits that it came with."""
    return "–" if value is None else figure(value, 6) if isinstance(value, float) else str(value)


def moment(at: date) -> str:
    """To the minute, with its zone where it has one."""
    if not isinstance(at, datetime):
        return at.isoformat()
    text = at.isoformat(" ", "minutes")
    return text if at.tzinfo is None else f"{text[:16]} UTC{text[16:].removesuffix('+00:00')}"


def columns_wide(text: str) -> int:
    """A Japanese character is as wide as two Latin ones. A mark on one, such as a variation selector, adds nothing."""
    return sum(2 if ord(each) > 0x2E7F else 1 for each in text if unicodedata.category(each) != "Mn")


def clipped(text: str | None, columns: int) -> str | None:
    """On one line, and cut to fit a place of fixed size."""
    if text is None:
        return None
    text = " ".join(text.split())
    kept = text[:columns]
    while columns_wide(kept) > columns:
        kept = kept[:-1]
    return text if kept == text else kept[:-1] + "…"


def shortened(name: str, columns: int) -> str:
    """A name cut in its middle, since names that begin alike differ at their ends."""
    if columns_wide(name) <= columns:
        return name
    end = (clipped(name[::-1], columns // 2 + 1) or "").removesuffix("…")[::-1]
    return f"{clipped(name, columns - columns_wide(end))}{end}"


def css_string(text: str) -> Markup:
    """Users' text as a CSS string, with nothing left in it that CSS or HTML could act on."""
    return Markup('"' + re.sub(r"[^\w\x80-\U0010ffff]", lambda c: f"\\{ord(c[0]):06x}", printable(text)) + '"')


@cache
def environment(language: Language) -> Environment:
    words = Words(language)

    def between(ends: tuple[float, float] | None, digits: int | None = 3) -> str:
        if ends is None:
            return "–"
        if digits is None:
            places = max(len(as_given(end).partition(".")[2]) for end in ends)
            return words("findings", "between", least=f"{ends[0]:.{places}f}", most=f"{ends[1]:.{places}f}")
        if digits < 6 and ends[0] != ends[1] and shown(ends[0], digits) == shown(ends[1], digits):
            return between(ends, digits + 1)
        # Both ends get the decimals of the larger, so that a small one does not run to many places.
        places = len(shown(max(map(abs, ends)), digits).partition(".")[2])
        least, most = (
            f"{round(end, places) + 0.0:.{places}f}" if places else shown(round(end), digits) for end in ends
        )
        return words("findings", "between", least=least, most=most)

    def headed(name: str) -> str:
        return f"{words.field(name)} ({unit_of(name)})" if unit_of(name) else words.field(name)

    env = Environment(
        loader=FunctionLoader(asset),
        bytecode_cache=TemplateCache(language),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_finalise,
    )
    env.filters |= {
        "shown": shown,
        "as_given": as_given,
        "between": between,
        "moment": moment,
        "clipped": clipped,
        "shortened": shortened,
        "columns_wide": columns_wide,
        "css_string": css_string,
        "choice": words.choice,
        "field": words.field,
        "headed": headed,
    }
    env.filters |= {"unit": unit_of, "with_unit": with_unit, "series": lambda parts: words.series(list(parts))}
    env.filters["sentence"] = lambda text: text[:1].upper() + text[1:]
    env.filters["brief"] = lambda message: message.replace(words("findings", "own-limit"), "").strip()
    env.filters["group"] = lambda name: (
        words("report", f"group.{name}") if f"group.{name}" in catalogue("report") else name
    )
    env.globals |= {
        "language": language,
        "words": words,
        "t": partial(words, "report"),
        "d": partial(words, "desk"),
        "asset": lambda name: Markup(asset(name)),
    }
    return env
