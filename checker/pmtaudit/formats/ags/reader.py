"""AGS 3 (PRTG, PRTD, PRTL) and AGS 4.0 to 4.2 (PMTG, PMTD, PMTL, PMTP, and Ménard's PMMG, PMMD, PMMC) as a record."""

import re
from collections import Counter
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.formats.ags.conditions import DrillingLog, conditions_of, detail, water_pressure_at
from pmtaudit.formats.ags.entries import Contents, Entry, TestEntries, TestKey, descriptions_in
from pmtaudit.formats.ags.places import labelled_exclusions
from pmtaudit.formats.ags.readings import AgsReadings
from pmtaudit.formats.ags.results import AgsResults
from pmtaudit.formats.stated_results import put_in_record
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.parsing.cells import parse_degrees
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import parse_number
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import BoringLog, Draft, Places, RowPlaces

HOLDS = frozenset({"borehole.location", "test.depth_m", "test.readings", "reported.moduli"})


def read_ags(reader: Reader, name: str, *, cell_volume_given: bool = False) -> Draft:
    file, contents = reader.folder.shown(name), Contents(reader.notices)
    text = decode(reader.read(name), file, reader.notices)
    contents.read(text, file)
    if not contents.tests:
        raise InputError.of([*contents.unread, Problem("no-tests", Location(file))])
    builder = _RecordBuilder(contents, text, file, cell_volume_given)
    for key, test in contents.tests.items():
        builder.add(key, test)
    return builder.finished()


class _RecordBuilder:
    """Puts each test into the record under its hole, and notes the line that each part came from."""

    def __init__(self, contents: Contents, text: str, file: str, cell_volume_given: bool) -> None:
        self._contents, self._notices, self._file = contents, contents.notices, file
        self._cell_volume_given = cell_volume_given
        self._descriptions, self._drilling = descriptions_in(text, file), DrillingLog.of(text, file)
        self._names = _test_names(list(contents.tests))
        self._places = Places(Location(file, 1))
        self._draft = Draft("ags", None, self._places, HOLDS, unread=contents.unread)
        self._probes: list[dict[str, Any]] = []
        self._boreholes: dict[str, dict[str, Any]] = {}

    def add(self, key: TestKey, test: TestEntries) -> None:
        hole, _, depth, _ = key
        first = test.giving("LOCA_ID")
        if hole not in self._boreholes:
            self._add_borehole(hole, self._contents.holes.get(hole, first))
        tests = self._boreholes[hole]["tests"]
        pointer = f"/boreholes/{list(self._boreholes).index(hole)}/tests/{len(tests)}"
        self._places.parts[pointer] = first.location
        found, conditions = self._readings(test, pointer), conditions_of(test, self._notices)
        water_mpa = water_pressure_at(depth, conditions["water_level_m"])
        tests.append(
            {
                "id": self._names[key],
                "depth_m": depth,
                "readings": found.data | {"excluded": labelled_exclusions(found.labels)},
                "reported": self._reported(test, found, pointer, water_mpa),
                "probe": _probe_id(test, found.data, self._probes, self._places),
                **conditions,
                **self._drilling.at(hole, depth),
            }
        )

    def finished(self) -> Draft:
        project = self._contents.project
        headings = {"name": "PROJ_NAME", "client": "PROJ_CLNT", "contractor": "PROJ_CONT"}
        self._draft.data = {
            "format": RECORD_FORMAT,
            "standard": "values-only",
            "project": {key: project.text(heading) for key, heading in headings.items() if project},
            "probes": self._probes,
            "boreholes": list(self._boreholes.values()),
        }
        return self._draft

    def _add_borehole(self, hole: str, entry: Entry) -> None:
        pointer = f"/boreholes/{len(self._boreholes)}"
        self._places.parts[pointer] = entry.location
        self._boreholes[hole] = {"id": hole, "location": _position(entry, self._notices), "tests": []}
        if length := detail(entry, "LOCA_FDEP", parse_number, self._notices):
            self._draft.logs[pointer] = BoringLog(entry.location, length)

    def _readings(self, test: TestEntries, pointer: str) -> AgsReadings:
        found = test.rows.readings(self._file, self._notices) if test.rows.blocks else AgsReadings()
        table = Location(self._file, found.lines[0]) if found.lines else test.giving("LOCA_ID").location
        self._places.add_rows(f"{pointer}/readings", table, RowPlaces.of_lines(self._file, found.lines))
        return found

    def _reported(self, test: TestEntries, found: AgsReadings, pointer: str, water_mpa: float | None) -> dict[str, Any]:
        """Moduli and yield only: AGS's in-situ stress and limit pressure are not the standard's p0 and p′l."""
        menard_ready = found.data.get("corrected") and (self._cell_volume_given or test.number("PMTG_VOLO", "cm3"))
        results = AgsResults(test, found, bool(menard_ready), self._descriptions).read()
        reported: dict[str, Any] = {"poisson_ratio": test.number("PMTP_MU")}
        moduli = [put_in_record(stated, reported, pointer, self._places, fields) for stated, fields in results.moduli]
        self._draft.stated[pointer] = moduli + results.others
        if water_mpa is not None and (yielding := results.effective_yield(water_mpa)):
            self._draft.stated[pointer].append(put_in_record(yielding, reported, pointer, self._places))
        return reported


def _test_names(keys: list[TestKey]) -> dict[TestKey, str]:
    """A test's reference, with its depth and its group where those are needed to tell it from another."""
    by_reference, by_depth = (Counter(key[:length] for key in keys) for length in (2, 3))
    names = {}
    for key in keys:
        hole, reference, depth, is_menard = key
        name = reference if reference and by_reference[hole, reference] == 1 else f"{reference} @{depth} m".strip()
        names[key] = f"{name} (PMMG)" if is_menard and by_depth[hole, reference, depth] > 1 else name
    return names


def _position(hole: Entry, notices: list[Problem]) -> dict[str, Any]:
    def degrees(name: str, most: float) -> float | None:
        angle = detail(hole, name, parse_degrees, notices)
        return angle if angle is not None and abs(angle) <= most else None

    east, north = hole.text("LOCA_NATE"), hole.text("LOCA_NATN")
    return {
        "description": f"E {east}, N {north}" if east and north else hole.text("LOCA_REM"),
        "latitude": degrees("LOCA_LAT", 90),
        "longitude": degrees("LOCA_LON", 180),
        "elevation_m": detail(hole, "LOCA_GL", parse_number, notices),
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
