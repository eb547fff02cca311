"""The results that a delivery states: in a boring log's entries, and as free text."""

import re
from dataclasses import dataclass

from pmtaudit.language.problems import BadValue, Location, Problem, excerpt
from pmtaudit.parsing.numbers import parse_number, plain, printed_rounding
from pmtaudit.parsing.units import converted, dimension_of, unit_factor
from pmtaudit.parsing.xml_tree import Element

KILO = 1e-3  # the format's pressures and moduli are in kN/m²
LOG_ENTRIES = ("孔内水平載荷試験", "孔内載荷試験")
_ENTRY_FIELDS = {"初期圧": "p0_mpa", "降伏圧": "yield_pressure_mpa", "変形係数": "young_modulus_mpa"}
_PRESSUREMETER = re.compile(r"孔内(水平)?載荷|水平載荷|LLT|プレシオ|プレッシャー?メータ|エラスト|KKT", re.IGNORECASE)
_NAMES = {
    "p0_mpa": re.compile(r"p[0o]'?|初期圧力?|静止土圧"),
    "yield_pressure_mpa": re.compile(r"py'?|降伏圧力?"),
    "young_modulus_mpa": re.compile(r"e[mbp0]?|(変形|弾性)係数(e[mbp0]?)?"),
}
_STATEMENT = re.compile(
    r"(?:(?P<name>[^\s=:,、;()]{1,12}) ?[=:] ?)?(?<![\w.])(?P<number>\d[\d,]{0,12}(?:\.\d{1,12})?)"
    r"(?:(?:e|[×x*]10\^?)(?P<power>[+-]?\d{1,2}))? ?\(?(?P<unit>[a-z]{1,3}/c?m?m\^?[23]|[kmg]pa)?"
)


@dataclass(frozen=True, slots=True)
class Stated:
    """A value with half a unit of its last printed digit."""

    value: float
    rounding: float
    location: Location


@dataclass(frozen=True, slots=True)
class LogEntry:
    """`depth` is None where the log gives none."""

    depth: Stated | None
    results: dict[str, Stated]
    location: Location


def stated(element: Element, factor: float = 1.0) -> Stated:
    return Stated(converted(element.number(), factor), element.rounding() * factor, element.location)


def depth_of(element: Element, exact: str, top: str, bottom: str) -> Stated | None:
    """The stated depth, or else midway between top and bottom."""
    if found := element.first(exact):
        return stated(found)
    ends = [stated(end) for end in (element.first(top), element.first(bottom)) if end]
    if not ends:
        return None
    return Stated(round(sum(end.value for end in ends) / len(ends), 6), ends[0].rounding, ends[0].location)


def log_entries(log: Element, notices: list[Problem]) -> list[LogEntry]:
    entries = []
    for entry in log.all(*LOG_ENTRIES):
        found = {field: entry.first(f"{entry.name}_{name}") for name, field in _ENTRY_FIELDS.items()}
        results = {field: stated(element, KILO) for field, element in found.items() if element}
        # The format has no other way to say "not measured".
        results = {field: value for field, value in results.items() if value.value > 0}
        depth = depth_of(entry, f"{entry.name}_試験深度", "", "")
        if depth or results:
            entries.append(LogEntry(depth, results, entry.location))
    for entry in log.all("その他原位置試験"):
        if _PRESSUREMETER.search(plain(entry.text_of("その他原位置試験_試験名") or "")):
            depth = depth_of(entry, "", "その他原位置試験_上端深度", "その他原位置試験_下端深度")
            repeats = depth and any(e.depth and abs(e.depth.value - depth.value) < 0.01 for e in entries)
            if not repeats:
                results = results_in_text(entry.first("その他原位置試験_試験結果"), notices, bare_is_modulus=True)
                entries.append(LogEntry(depth, results, entry.location))
    return entries


def results_in_text(
    element: Element | None, notices: list[Problem], bare_is_modulus: bool = False
) -> dict[str, Stated]:
    """Statements such as `E=1.19E4 kN/m2`. One with no unit is left out, with a notice."""
    if element is None:
        return {}
    results = {}
    statements = list(_STATEMENT.finditer(plain(element.text).lower()))
    for found in statements:
        unit, name = found["unit"] or "", found["name"]
        field = next((field for field, pattern in _NAMES.items() if pattern.fullmatch(name or "")), None)
        if name is None and bare_is_modulus and len(statements) == 1:
            field = "young_modulus_mpa"
        if field is None:
            continue
        try:
            if dimension_of(unit) != "pressure":
                raise BadValue("no-unit")
            digits = found["number"].rstrip(",")
            factor = unit_factor(unit, "pressure", field) * 10.0 ** int(found["power"] or 0)
            value = converted(parse_number(digits, "."), factor)
            results[field] = Stated(value, printed_rounding(digits.replace(",", "")) * factor, element.location)
        except BadValue:
            notices.append(Problem("result-not-read", element.location, {"value": excerpt(found[0])}))
    return results
