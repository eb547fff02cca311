"""AGS 3 (PRTG, PRTD, PRTL) and AGS 4.0 to 4.2 (PMTG, PMTD, PMTL, PMTP, and Ménard's PMMG, PMMD, PMMC) as a record."""

import re
from collections import Counter
from collections.abc import Callable
from typing import Any, TypeVar

from pmtaudit.files.folders import Reader
from pmtaudit.formats.ags.entries import Contents, Entry, TestEntries, descriptions_in
from pmtaudit.formats.ags.places import labelled_exclusions
from pmtaudit.formats.ags.readings import AgsReadings
from pmtaudit.formats.ags.results import AgsResults
from pmtaudit.formats.stated_results import put_in_record
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt
from pmtaudit.parsing.cells import parse_degrees
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import parse_number
from pmtaudit.parsing.placeholders import is_dry, is_no_value
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import BoringLog, Draft, Places, RowPlaces

T = TypeVar("T")
HOLDS = frozenset({"borehole.location", "test.depth_m", "test.readings", "reported.moduli"})


def read_ags(reader: Reader, name: str, *, cell_volume_given: bool = False) -> Draft:
    file, contents = reader.folder.shown(name), Contents(reader.notices)
    text = decode(reader.read(name), file, reader.notices)
    contents.read(text, file)
    descriptions = descriptions_in(text, file)
    if not contents.tests:
        raise InputError.of([*contents.unread, Problem("no-tests", Location(file))])
    places = Places(Location(file, 1))
    draft = Draft("ags", None, places, HOLDS, unread=contents.unread)
    probes: list[dict[str, Any]] = []
    boreholes: dict[str, dict[str, Any]] = {}
    references, keys = (Counter(key[:length] for key in contents.tests) for length in (2, 3))
    for (hole, reference, depth, is_menard), test in contents.tests.items():
        first = test.giving("LOCA_ID")
        if hole not in boreholes:
            pointer, entry = f"/boreholes/{len(boreholes)}", contents.holes.get(hole, first)
            places.parts[pointer] = entry.location
            boreholes[hole] = {"id": hole, "location": _position(entry, reader.notices), "tests": []}
            if length := _detail(entry, "LOCA_FDEP", parse_number, reader.notices):
                draft.logs[pointer] = BoringLog(entry.location, length)
        pointer = f"/boreholes/{list(boreholes).index(hole)}/tests/{len(boreholes[hole]['tests'])}"
        places.parts[pointer] = first.location
        found = test.rows.readings(file, reader.notices) if test.rows.blocks else AgsReadings()
        table = Location(file, found.lines[0]) if found.lines else first.location
        places.add_rows(f"{pointer}/readings", table, RowPlaces.of_lines(file, found.lines))
        ready = bool(found.data.get("corrected") and (cell_volume_given or test.number("PMTG_VOLO", "cm3")))
        name = reference if reference and references[hole, reference] == 1 else f"{reference} @{depth} m".strip()
        results = AgsResults(test, found, ready, descriptions).read()
        boreholes[hole]["tests"].append(
            {
                "id": f"{name} (PMMG)" if is_menard and keys[hole, reference, depth] > 1 else name,
                "probe": _probe_id(test, found.data, probes, places),
                "depth_m": depth,
                "readings": found.data | {"excluded": labelled_exclusions(found.labels)},
                "reported": _reported(test, results, pointer, draft, places),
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


def _detail(entry: Entry, name: str, parse: Callable[[str], T], notices: list[Problem]) -> T | None:
    """No result rests on these details, so one that cannot be read does not stop the audit."""
    try:
        return None if is_no_value(entry.text(name)) else parse(entry.text(name))
    except BadValue:
        notices.append(Problem("detail-not-read", entry.location, {"name": name, "value": excerpt(entry.text(name))}))
        return None


def _position(hole: Entry, notices: list[Problem]) -> dict[str, Any]:
    def degrees(name: str, most: float) -> float | None:
        angle = _detail(hole, name, parse_degrees, notices)
        return angle if angle is not None and abs(angle) <= most else None

    east, north = hole.text("LOCA_NATE"), hole.text("LOCA_NATN")
    return {
        "description": f"E {east}, N {north}" if east and north else hole.text("LOCA_REM"),
        "latitude": degrees("LOCA_LAT", 90),
        "longitude": degrees("LOCA_LON", 180),
        "elevation_m": _detail(hole, "LOCA_GL", parse_number, notices),
    }


def _probe_id(test: TestEntries, readings: dict[str, Any], probes: list[dict[str, Any]], places: Places) -> str:
    """AGS describes the probe anew for each test, so equal descriptions are one probe."""
    kind, arms = test.text("PMTG_TYPE"), len(readings.get("arms_mm", ()))
    probe = {
        "model": " ".join(filter(None, (kind, test.text("PMTG_REF")))),
        "type": "self-boring"
        if "SB" in kind.upper()
        else "pre-bored"
        if re.search("HPD|MPM|PB", kind.upper())
        else None,
        "measures": "volume" if "volume_cm3" in readings else "arms" if readings else None,
        "diameter_mm": test.number("PMTG_DIAM", "mm") or None,
        "volume_cm3": test.number("PMTG_VOLO", "cm3") or None,
        "arm_angles_deg": list(range(0, 360, 60)) if arms == 6 else None,
    }
    for known in probes:
        if known == {"id": known["id"]} | probe:
            return str(known["id"])
    places.parts[f"/probes/{len(probes)}"] = test.giving("PMTG_DIAM").location
    probes.append({"id": f"P{len(probes) + 1}"} | probe)
    return f"P{len(probes)}"


def _conditions(test: TestEntries, notices: list[Problem]) -> dict[str, Any]:
    water = "PMTG_WAT" if test.text("PMTG_WAT") else "PMTG_PRWL"
    dated = test.giving("PMTG_DATE")
    constant_volume = _detail(test.giving("PMTG_AFCV"), "PMTG_AFCV", parse_number, notices) or 0.0
    return {
        "started_at": _detail(dated, "PMTG_DATE", lambda text: parse_moment(text, day_first=True), notices),
        "water_level_m": "dry" if is_dry(test.text(water)) else test.number(water, "m"),
        "constant_volume_friction_deg": constant_volume if constant_volume > 1 else None,
        "remarks": test.text("PMTG_REM"),
    }


def _reported(test: TestEntries, results: AgsResults, pointer: str, draft: Draft, places: Places) -> dict[str, Any]:
    """The moduli only: AGS's in-situ stress and limit pressure are not the standard's p0 and p′l."""
    reported: dict[str, Any] = {"poisson_ratio": test.number("PMTP_MU")}
    moduli = [put_in_record(stated, reported, pointer, places, fields) for stated, fields in results.moduli]
    draft.stated[pointer] = moduli + results.others
    return reported
