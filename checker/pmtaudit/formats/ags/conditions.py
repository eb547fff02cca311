"""What an AGS file says of the conditions of a test: its date, water, control, hole and ground."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from pmtaudit.formats.ags.dictionary import CONTROLS
from pmtaudit.formats.ags.entries import Entry, TestEntries, side_group
from pmtaudit.language.problems import BadValue, InputError, Problem, excerpt
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.numbers import parse_number
from pmtaudit.parsing.placeholders import is_dry, is_no_value
from pmtinterpret.clause5.corrections import column_pressure

T = TypeVar("T")
Numbers = list[float | None]
SAME_DEPTH_M = 0.005  # depths are written to the centimetre
_CONTROL_OF = {code: control for control, code in CONTROLS.items()}


def detail(entry: Entry, name: str, parse: Callable[[str], T], notices: list[Problem]) -> T | None:
    """No result rests on these details, so one that cannot be read does not stop the audit."""
    try:
        return None if is_no_value(entry.text(name)) else parse(entry.text(name))
    except BadValue:
        notices.append(Problem("detail-not-read", entry.location, {"name": name, "value": excerpt(entry.text(name))}))
        return None


def conditions_of(test: TestEntries, notices: list[Problem]) -> dict[str, Any]:
    dated = test.giving("PMTG_DATE")
    constant_volume = detail(test.giving("PMTG_AFCV"), "PMTG_AFCV", parse_number, notices) or 0.0
    return {
        "started_at": detail(dated, "PMTG_DATE", lambda text: parse_moment(text, day_first=True), notices),
        "water_level_m": _water_level(test, notices),
        "constant_volume_friction_deg": constant_volume if constant_volume > 1 else None,
        "loading": {"control": _CONTROL_OF.get(test.text("PMTG_TC").upper())},
        "remarks": test.text("PMTG_REM"),
    }


def _water_level(test: TestEntries, notices: list[Problem]) -> float | str | None:
    """u0 is from the fluid in the hole. The ground water's level only stands in for it."""
    for heading in ("PMTG_PRWL", "PMTG_WAT"):
        level = "dry" if is_dry(test.text(heading)) else test.number(heading, "m")
        if level is not None:
            if heading == "PMTG_WAT" and all(known.code != "ags-ground-water" for known in notices):
                notices.append(Problem("ags-ground-water", test.giving(heading).location, topic="sources"))
            return level
    return None


def water_pressure_at(depth_m: float | None, water_level: float | str | None) -> float | None:
    """u0 in MPa. A hole of an AGS file is read as vertical."""
    if isinstance(water_level, str):
        return 0.0
    return None if depth_m is None or water_level is None else column_pressure(max(depth_m - water_level, 0.0))


@dataclass(frozen=True)
class DrillingLog:
    """The numbers in the rows of HDIA and CORE, by hole. They are read once, since every test looks through them."""

    diameters: dict[str, list[Numbers]]
    core_runs: dict[str, list[Numbers]]

    @classmethod
    def of(cls, text: str, file: str) -> "DrillingLog":
        return cls(
            _by_hole(side_group(text, file, "HDIA"), HDIA_DPTH="m", HDIA_DIAM="mm"),
            _by_hole(side_group(text, file, "CORE"), CORE_TOP="m", CORE_BASE="m", CORE_RQD=""),
        )

    def at(self, hole: str, depth_m: float | None) -> dict[str, Any]:
        """The record's fields for a test there."""
        if depth_m is None:
            return {}
        return {"hole_diameter_mm": self._diameter(hole, depth_m), "ground": {"rqd_percent": self._rqd(hole, depth_m)}}

    def _diameter(self, hole: str, depth_m: float) -> float | None:
        """Only a row for the test's own depth: a pocket is narrower than the hole that is later reamed past it."""
        for base, diameter in self.diameters.get(hole, ()):
            if base is not None and abs(base - depth_m) < SAME_DEPTH_M and diameter and diameter > 0:
                return diameter
        return None

    def _rqd(self, hole: str, depth_m: float) -> float | None:
        for top, base, rqd in self.core_runs.get(hole, ()):
            if top is not None and base is not None and top <= depth_m <= base and rqd is not None:
                return rqd if rqd == 0 or 1 <= rqd <= 100 else None  # anything else is no percentage
        return None


def _by_hole(rows: list[Entry], **units: str) -> dict[str, list[Numbers]]:
    found = defaultdict(list)
    for row in rows:
        found[row.text("LOCA_ID")].append([_number(row, name, unit) for name, unit in units.items()])
    return found


def _number(row: Entry, name: str, unit: str) -> float | None:
    """The driller's groups hold words such as NI, and are not what is audited."""
    with suppress(InputError):
        return row.number(name, unit)
    return None
