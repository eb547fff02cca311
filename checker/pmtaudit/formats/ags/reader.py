"""AGS 3 (PRTG, PRTD, PRTL) and AGS 4.0 to 4.2 (PMTG, PMTD, PMTL, PMTP) as a record."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from operator import itemgetter
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.files.limits import enforce
from pmtaudit.formats.ags.groups import Group, read_rows
from pmtaudit.formats.ags.readings import TestRows
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import parse_number, printed_rounding
from pmtaudit.parsing.units import UNITS, Dimension, converted, unit_factor
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import Draft, Places

# What each AGS 3 heading is called in AGS 4, so that one reader serves both.
_RENAMED = {
    "HOLE_ID": "LOCA_ID",
    "HOLE_GL": "LOCA_GL",
    "HOLE_NATE": "LOCA_NATE",
    "HOLE_NATN": "LOCA_NATN",
    "PRTD_TREF": "PMTG_TESN",
    "PRTD_DPTH": "PMTG_DPTH",
    "PRTD_DATE": "PMTG_DATE",
    "PRTD_TYPE": "PMTG_TYPE",
    "PRTD_DIA": "PMTG_DIAM",
    "PRTG_GIAA": "PMTG_GI",
    "PRTG_REM": "PMTG_REM",
    "PRTL_LNO": "PMTL_LNO",
    "PRTL_GAA": "PMTL_GAA",
}
_KEY = ("LOCA_ID", "PMTG_TESN", "PMTG_DPTH")
_GROUPS = frozenset({"PROJ", "HOLE", "LOCA", "PRTG", "PRTD", "PRTL", "PMTG", "PMTD", "PMTL", "PMTP"})
_BLOCK_ROWS = 20_000
HOLDS = frozenset({"borehole.location", "test.depth_m", "test.readings", "reported.moduli"})


@dataclass(frozen=True)
class _Entry:
    """One row of a group, by its AGS 4 headings."""

    group: Group
    line: int
    cells: list[str]

    @property
    def location(self) -> Location:
        return Location(self.group.file, self.line)

    def _heading(self, name: str) -> str | None:
        return next((heading for heading in self.group.headings if _RENAMED.get(heading, heading) == name), None)

    def text(self, name: str) -> str:
        heading = self._heading(name)
        return self.cells[self.group.headings.index(heading)].strip() if heading else ""

    def factor(self, name: str, dimension: Dimension | None) -> float:
        heading = self._heading(name)
        try:
            return unit_factor(self.group.unit(heading), dimension, heading) if heading and dimension else 1.0
        except BadValue as error:
            raise error.at(Location(self.group.file, self.group.units_line or self.group.line)) from None

    def number(self, name: str, dimension: Dimension | None = None, per: float = 1.0) -> float | None:
        try:
            text = self.text(name)
            return converted(parse_number(text), self.factor(name, dimension) / per) if text else None
        except BadValue as error:
            raise error.at(self.location) from None

    def metres(self, name: str) -> float | None:
        return self.number(name, "length", per=UNITS["length"]["m"])


@dataclass
class _Test:
    entries: list[_Entry] = field(default_factory=list)
    loops: list[_Entry] = field(default_factory=list)
    rows: TestRows = field(default_factory=TestRows)

    def giving(self, name: str) -> _Entry:
        """The row that gives a heading, which AGS 3 repeats in every group."""
        return next((entry for entry in self.entries if entry.text(name)), self.entries[0])


class _Contents:
    """Sorts the rows as they come. Readings are turned into numbers a block at a time, to save memory."""

    def __init__(self, notices: list[Problem]) -> None:
        self.notices = notices
        self.project: _Entry | None = None
        self.holes: dict[str, _Entry] = {}
        self.tests: dict[tuple[str, str, float | None], _Test] = {}
        self._readings = 0

    def read(self, text: str, file: str) -> None:
        current, key = None, None
        key_of: Callable[[list[str]], object] = len
        lines: list[int] = []
        rows: list[list[str]] = []
        for group, line, cells in read_rows(text, file, _GROUPS):
            if group.name not in ("PRTD", "PMTD"):
                self._add(_Entry(group, line, cells))
                continue
            if group is not current:
                columns = [at for at, heading in enumerate(group.headings) if _RENAMED.get(heading, heading) in _KEY]
                key_of = itemgetter(*columns) if columns else len
            row_key = key_of(cells)
            if group is not current or row_key != key or len(rows) == _BLOCK_ROWS:
                self._add_readings(current, lines, rows)
                current, key, lines, rows = group, row_key, [], []
            lines.append(line)
            rows.append(cells)
        self._add_readings(current, lines, rows)

    def _test_of(self, entry: _Entry) -> _Test:
        if not entry.text("LOCA_ID"):
            raise InputError("ags-no-hole", entry.location, group=entry.group.name)
        key = entry.text("LOCA_ID"), entry.text("PMTG_TESN"), entry.metres("PMTG_DPTH")
        test = self.tests.setdefault(key, _Test())
        enforce("tests", len(self.tests), entry.location)
        return test

    def _add(self, entry: _Entry) -> None:
        if entry.group.name == "PROJ":
            self.project = self.project or entry
        elif entry.group.name in ("HOLE", "LOCA"):
            self.holes[entry.text("LOCA_ID")] = entry
        elif entry.group.name in ("PRTL", "PMTL"):
            self._test_of(entry).loops.append(entry)
        else:
            test = self._test_of(entry)
            if any(known.group.name == entry.group.name and known.cells != entry.cells for known in test.entries):
                raise InputError("ags-repeated-row", entry.location)
            test.entries.insert(0 if entry.group.name != "PMTP" else len(test.entries), entry)

    def _add_readings(self, group: Group | None, lines: list[int], rows: list[list[str]]) -> None:
        if group is not None:
            entry = _Entry(group, lines[0], rows[0])
            self._readings += len(rows)
            enforce("readings", self._readings, entry.location)
            test = self._test_of(entry)
            if not test.rows.blocks:
                test.entries.append(entry)
            test.rows.add(group, lines, rows, self.notices)


def read_ags(reader: Reader, name: str) -> Draft:
    file, contents = reader.folder.shown(name), _Contents(reader.notices)
    contents.read(decode(reader.read(name), file, reader.notices), file)
    if not contents.tests:
        raise InputError("no-tests", Location(file))
    places = Places(Location(file, 1))
    draft = Draft("ags", None, places, HOLDS)
    probes: list[dict[str, Any]] = []
    boreholes: dict[str, dict[str, Any]] = {}
    references = [key[:2] for key in contents.tests]
    repeated = (
        {key for key in references if references.count(key) > 1} if len(set(references)) < len(references) else set()
    )
    for (hole, reference, depth), test in contents.tests.items():
        test.entries = test.entries or test.loops[:1]
        if hole not in boreholes:
            places.parts[f"/boreholes/{len(boreholes)}"] = contents.holes.get(hole, test.entries[0]).location
            boreholes[hole] = {"id": hole, "location": _position(contents.holes.get(hole)), "tests": []}
        pointer = f"/boreholes/{list(boreholes).index(hole)}/tests/{len(boreholes[hole]['tests'])}"
        places.parts[pointer] = test.entries[0].location
        readings, lines = test.rows.readings(file, reader.notices) if test.rows.blocks else ({}, [])
        places.add_rows(f"{pointer}/readings", Location(file, lines[0]) if lines else test.entries[0].location, lines)
        named = reference and (hole, reference) not in repeated
        boreholes[hole]["tests"].append(
            {
                "id": reference if named else f"{reference} @{depth} m".strip(),
                "probe": _probe_id(test, readings, probes, places),
                "depth_m": depth,
                "readings": readings,
                "reported": _reported(test, f"{pointer}/reported", draft, places),
            }
            | _conditions(test, reader.notices)
        )
    project = {"name": "PROJ_NAME", "client": "PROJ_CLNT", "contractor": "PROJ_CONT"}
    draft.data = {
        "format": RECORD_FORMAT,
        "standard": "values-only",
        "project": {key: contents.project.text(heading) for key, heading in project.items() if contents.project},
        "probes": probes,
        "boreholes": list(boreholes.values()),
    }
    return draft


def _position(hole: _Entry | None) -> dict[str, Any]:
    if hole is None:
        return {}
    east, north = hole.text("LOCA_NATE"), hole.text("LOCA_NATN")
    return {
        "description": f"E {east}, N {north}" if east and north else hole.text("LOCA_REM"),
        "latitude": _degrees(hole.text("LOCA_LAT")),
        "longitude": _degrees(hole.text("LOCA_LON")),
        "elevation_m": hole.text("LOCA_GL") if re.fullmatch(r"[+-]?[\d.]+", hole.text("LOCA_GL")) else None,
    }


def _degrees(text: str) -> float | None:
    found = re.fullmatch(r"(-?)(\d{1,3}):(\d\d?):(\d\d?(?:\.\d+)?)", text)
    if found is None:
        return None
    return round((int(found[2]) + int(found[3]) / 60 + float(found[4]) / 3600) * (-1 if found[1] else 1), 7)


def _probe_id(test: _Test, readings: dict[str, Any], probes: list[dict[str, Any]], places: Places) -> str:
    """AGS describes the probe anew for each test, so equal descriptions are one probe."""
    kind, sized = test.giving("PMTG_TYPE").text("PMTG_TYPE"), test.giving("PMTG_DIAM")
    arms = len(readings.get("arms_mm", ()))
    probe = {
        "model": " ".join(filter(None, (kind, test.giving("PMTG_REF").text("PMTG_REF")))),
        "type": "self-boring"
        if "SB" in kind.upper()
        else "pre-bored"
        if re.search("HPD|MPM|PB", kind.upper())
        else None,
        "measures": "volume" if "volume_cm3" in readings else "arms" if readings else None,
        "diameter_mm": sized.number("PMTG_DIAM", "length") or None,
        "volume_cm3": test.giving("PMTG_VOLO").number("PMTG_VOLO", "volume") or None,
        "arm_angles_deg": list(range(0, 360, 60)) if arms == 6 else None,
    }
    for known in probes:
        if known == {"id": known["id"]} | probe:
            return str(known["id"])
    places.parts[f"/probes/{len(probes)}"] = sized.location
    probes.append({"id": f"P{len(probes) + 1}"} | probe)
    return f"P{len(probes)}"


def _conditions(test: _Test, notices: list[Problem]) -> dict[str, Any]:
    dated, water = test.giving("PMTG_DATE"), test.giving("PMTG_WAT")
    try:
        day = parse_moment(dated.text("PMTG_DATE"), day_first=True) if dated.text("PMTG_DATE") else None
    except BadValue:
        day = None
        notices.append(
            Problem("detail-not-read", dated.location, {"name": "DATE", "value": excerpt(dated.text("PMTG_DATE"))})
        )
    return {
        "started_at": day,
        "water_level_m": "dry" if water.text("PMTG_WAT").lower() == "dry" else water.metres("PMTG_WAT"),
        "remarks": test.giving("PMTG_REM").text("PMTG_REM"),
    }


def _reported(test: _Test, pointer: str, draft: Draft, places: Places) -> dict[str, Any]:
    """The moduli only: AGS's in-situ stress and limit pressure are not the standard's p0 and p′l."""
    initial = "PMTP_GI" if test.giving("PMTP_GI").text("PMTP_GI") else "PMTG_GI"
    moduli: list[dict[str, Any]] = []
    for entry, heading in [(test.giving(initial), initial), *((loop, "PMTL_GAA") for loop in test.loops)]:
        if shear := entry.number(heading, "pressure"):
            here = f"{pointer}/moduli/{len(moduli)}"
            places.parts[here] = entry.location
            rounding = printed_rounding(entry.text(heading)) * entry.factor(heading, "pressure")
            draft.rounding[f"{here}/shear_modulus_mpa"] = rounding
            loop = {"kind": "unload-reload", "loop": entry.number("PMTL_LNO") or None}
            moduli.append(
                (loop if heading == "PMTL_GAA" else {"kind": "initial-tangent"}) | {"shear_modulus_mpa": shear}
            )
    return {"moduli": moduli, "poisson_ratio": test.giving("PMTP_MU").number("PMTP_MU")}
