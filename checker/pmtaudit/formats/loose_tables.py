"""Files of readings that stand by themselves: a logger's file, a contractor's own workbook, or printed sheets."""

import posixpath
from dataclasses import dataclass, replace
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.files.limits import enforce
from pmtaudit.formats.stated_results import add_results
from pmtaudit.formats.tables.around.details import Details
from pmtaudit.formats.tables.around.results import Recipient
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.opening import open_document, with_remedy
from pmtaudit.formats.tables.series.readings import table_readings
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.formats.tables.taking import account_for, take_test
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.parsing.numbers import name_key
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import Draft, FoundReadings, Places

_BY_LENGTH = {"arms_mm", "radial_mm", "radius_mm", "inner_radius_mm"}


@dataclass(frozen=True)
class _Found:
    part: Part
    details: Details
    readings: FoundReadings


def table_alone(reader: Reader, name: str, apparatus: Apparatus) -> Draft:
    """A test for each table of readings, with whatever the file states of it."""
    where, document = Location(reader.folder.shown(name)), open_document(reader, name)
    places = Places(where)
    draft = Draft("logger", None, places, frozenset({"test.readings"}))
    holes: list[dict[str, Any]] = []
    probes: list[dict[str, Any]] = []
    tests: list[tuple[str, dict[str, Any], Recipient]] = []
    for found in _readable_tests(document, where, apparatus, reader.notices, draft.unread):
        details = found.details
        at = _hole_index(holes, details.place.hole or posixpath.splitext(name)[0][:200].strip() or "-")
        number = len(holes[at]["tests"]) + 1
        pointer = f"/boreholes/{at}/tests/{number - 1}"
        recipient = take_test(found.part, details, found.readings, pointer, draft, places)
        test = {"id": f"T{number}", "depth_m": details.place.depth_m, "readings": recipient.readings}
        test |= details.conditions | {"probe": _probe_id(probes, found, reader.notices)}
        places.parts[pointer] = details.depth_at or found.part.where
        holes[at]["tests"].append(test)
        tests.append((pointer, test, recipient))
    account_for(document, [recipient for *_, recipient in tests], reader.notices, draft.unread)
    for pointer, test, recipient in tests:
        add_results(test, [recipient.results], pointer, draft, places)
    draft.data = {"format": RECORD_FORMAT, "standard": "values-only", "probes": probes, "boreholes": holes}
    return draft


def _readable_tests(
    document: Document, where: Location, apparatus: Apparatus, notices: list[Problem], unread: list[Problem]
) -> list[_Found]:
    """One table that cannot be read does not stop the others, but it holds up the verdict."""
    parts, found, faults = document.tests(), [], list[Problem]()
    enforce("tests", len(parts), where)
    remedy = "remedy-printed" if document.is_printed else "remedy-alone"
    if not parts:
        with with_remedy(remedy):
            raise document.no_table or InputError("no-tests", where)
    for part in parts:
        details = document.details_of(part)
        try:
            with with_remedy(remedy):
                found.append(_Found(part, details, table_readings(part.readable_table(), apparatus, notices)))
        except InputError as error:
            faults += error.problems
            part.fault = error
    if not found:
        raise InputError.of(faults)
    unread += faults
    return found


def _hole_index(holes: list[dict[str, Any]], name: str) -> int:
    """A hole that is new is added."""
    keys = [name_key(hole["id"]) for hole in holes]
    if name_key(name) in keys:
        return keys.index(name_key(name))
    holes.append({"id": name, "tests": []})
    return len(keys)


def _probe_id(probes: list[dict[str, Any]], found: _Found, notices: list[Problem]) -> str:
    """Tests that state the same constants share a probe. One that is new is added."""
    probe = {"measures": "arms" if found.readings.data.keys() & _BY_LENGTH else "volume"} | found.details.probe
    for known in probes:
        if known == probe | {"id": known["id"]}:
            return str(known["id"])
    probes.append({"id": f"P{len(probes) + 1}"} | probe)
    notices += found.details.taken(replace(found.part.where, line=None, cell=None))
    return str(probes[-1]["id"])
