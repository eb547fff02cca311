"""Jinja, set up once for reports, plots and the review desk. Everything is escaped unless it is `Markup`."""

from functools import cache, partial
from importlib.resources import files

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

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


@cache
def environment(language: Language) -> Environment:
    words = Words(language)

    def between(ends: tuple[float, float] | None, digits: int | None = 3) -> str:
        if ends is None:
            return "–"
        if digits is None:
            return words("findings", "between", least=as_given(ends[0]), most=as_given(ends[1]))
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
        "choice": words.choice,
        "field": words.field,
        "headed": headed,
    }
    env.filters |= {"unit": unit_of, "with_unit": with_unit, "series": lambda parts: words.series(list(parts))}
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
