"""Japanese electronic deliveries (電子納品): data sheets joined to their boring logs."""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.contents import Contents
from pmtaudit.formats.delivery.data_sheets import DataSheet
from pmtaudit.formats.delivery.elements import hole_number, position
from pmtaudit.formats.delivery.log import Log, LogEntry
from pmtaudit.formats.delivery.method import names_a_jack
from pmtaudit.formats.delivery_files import DeliveryFile
from pmtaudit.formats.stated_results import add_results, not_among
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.parsing.numbers import name_key, plain
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import Draft, Places, Restatement

FURTHEST_PAIR_M = 1.5
_FIRST_RELEASES_NAMES = re.compile(r"(^|/)(BED|TS)\d*\.XML$", re.IGNORECASE)
HOLDS = frozenset(
    {
        "borehole.location",
        "test.depth_m",
        "test.water_level_m",
        "ground.rock_type",
        "test.readings",
        "reported.p0_mpa",
        "reported.moduli",
    }
)
_PROJECT = {"name": ("調査件名", "調査名"), "client": ("発注機関名称",), "contractor": ("調査業者名", "調査会社_名称")}
Pair = tuple[DataSheet | None, LogEntry | None]
Constants = list[tuple[dict[str, Any], dict[str, float]]]  # each test, with what its sheet says of the probe


@dataclass
class _Hole:
    log: Log | None = None
    sheets: list[DataSheet] = field(default_factory=list)

    def pairs(self) -> list[Pair]:
        """Nearest depths first, so that exact matches are made before any other."""
        entries = self.log.entries if self.log else []
        gaps = sorted(
            (round(abs(sheet.depth.value - entry.depth.value), 6), s, e)
            for s, sheet in enumerate(self.sheets)
            for e, entry in enumerate(entries)
            if sheet.depth and entry.depth
        )
        if not gaps and len(self.sheets) == len(entries) == 1:
            gaps = [(0.0, 0, 0)]
        partner: dict[int, int] = {}
        for gap, s, e in gaps:
            if gap <= FURTHEST_PAIR_M and s not in partner and e not in partner.values():
                partner[s] = e
        pairs: list[Pair] = [
            (sheet, entries[partner[s]] if s in partner else None) for s, sheet in enumerate(self.sheets)
        ]
        return pairs + [(None, entry) for e, entry in enumerate(entries) if e not in partner.values()]


def read_delivery(reader: Reader, files: list[DeliveryFile], path: str, *, alone: bool) -> Draft:
    """A log or a sheet that is given `alone` is read without the files around it."""
    contents = Contents(reader).read(files, alone=alone)
    places = Places(Location(path))
    draft = Draft("delivery", None, places, HOLDS, unread=contents.unread)
    read = [*(log.name for log in contents.logs), *(name for name, sheet in contents.sheets.items() if sheet.header)]
    draft.hashed_earlier = list(filter(_FIRST_RELEASES_NAMES.search, read))
    boreholes, constants = _boreholes(contents, draft, places)
    if not boreholes:
        raise InputError.of(contents.unread or [Problem("no-tests", Location(path))])
    draft.unread += _moduli_of_no_test(contents.logs, [test for test, _ in constants])
    reader.notices += _other_jobs(contents.logs)
    cited = plain(" ".join(sheet.cited for sheet in contents.sheets.values() if not _is_jack(sheet, None)))
    draft.data = {
        "format": RECORD_FORMAT,
        "standard": "jgs-1421" if re.search("1421|1531", cited) else "values-only",
        "project": _project(contents),
        "probes": _probes(constants),
        "boreholes": boreholes,
    }
    return draft


def _boreholes(contents: Contents, draft: Draft, places: Places) -> tuple[list[dict[str, Any]], Constants]:
    boreholes: list[dict[str, Any]] = []
    constants: Constants = []
    for hole in _holes(contents):
        for sheet, entry in hole.pairs():
            index = _borehole_index(hole, sheet, boreholes, draft, places, contents.reader.notices)
            tests = boreholes[index]["tests"]
            pointer = f"/boreholes/{index}/tests/{len(tests)}"
            tests.append({"id": f"T{len(tests) + 1}"} | _test(sheet, entry, pointer, draft, places))
            constants.append((tests[-1], sheet.probe if sheet else {}))
    return boreholes, constants


def _moduli_of_no_test(logs: list[Log], tests: list[dict[str, Any]]) -> Iterator[Problem]:
    for log in logs:
        for stray in not_among(log.mentions, [test["reported"] for test in tests] if log.mentions else []):
            yield Problem("modulus-of-no-test", stray.location, {"name": stray.name, "value": f"{stray.number:g}"})


def _other_jobs(logs: list[Log]) -> Iterator[Problem]:
    """The result bears one job's name, so a log with tests that names another is pointed out."""
    named = [(log, job) for log in logs if (job := log.header.first(*_PROJECT["name"]))]
    for log, job in named[1:]:
        first = named[0][1].text
        if log.entries and name_key(job.text) != name_key(first):
            yield Problem(
                "log-of-another-job", job.location, {"job": excerpt(job.text), "first": excerpt(first)}, "sources"
            )


def _project(contents: Contents) -> dict[str, str | None]:
    headers = [
        *(sheet.header for sheet in contents.sheets.values() if sheet.header),
        *(log.header for log in contents.logs),
    ]
    return {key: headers[0].text_of(*elements) for key, elements in _PROJECT.items() if headers}


def _probes(constants: Constants) -> list[dict[str, object]]:
    """The format has no probes, but a PDF may state its own. Then each test is given one, so that none borrows."""
    ids: dict[tuple[tuple[str, float], ...], str] = {}
    for test, probe in constants if any(probe for _, probe in constants) else ():
        test["probe"] = ids.setdefault(tuple(sorted(probe.items())), f"P{len(ids) + 1}")
    return [{"id": name, **dict(probe)} for probe, name in ids.items()]


def _holes(contents: Contents) -> list[_Hole]:
    """A sheet goes with the log that the index names, or that has its folder's number, or its hole's name."""
    holes = [_Hole(log) for log in contents.logs]
    known: dict[object, _Hole] = {}
    for hole, log in zip(holes, contents.logs, strict=True):
        file = posixpath.basename(log.name)
        for key in (("file", name_key(file)), hole_number(file), name_key(log.hole or "") or None):
            known.setdefault(key, hole)
    known.pop(None, None)
    for sheet in contents.sheets.values():
        keys = (("file", name_key(sheet.log_file or "")), sheet.folder, name_key(sheet.hole or ""))
        found = next((known[key] for key in keys if key in known), None)
        if found is None:
            holes.append(found := known.setdefault(keys[-1], _Hole()))
        found.sheets.append(sheet)
    return holes


def _borehole_index(
    hole: _Hole,
    sheet: DataSheet | None,
    boreholes: list[dict[str, Any]],
    draft: Draft,
    places: Places,
    notices: list[Problem],
) -> int:
    """The place in the record of a test's borehole, which is added if it is new."""
    log, named = hole.log, sheet or next(iter(hole.sheets), None)
    name = (named and named.hole) or (log and log.hole) or "?"
    ids = [known["id"] for known in boreholes]
    if log and name in ids and draft.logs.get(f"/boreholes/{ids.index(name)}", log.described) is not log.described:
        name = f"{name} ({posixpath.splitext(log.name)[0][-100:]})"  # two logs of one name are two holes
    if name in ids:
        return ids.index(name)
    pointer, header = f"/boreholes/{len(ids)}", (sheet and sheet.header) or (log and log.header)
    boreholes.append({"id": name, "location": position(header, notices) if header else {}, "tests": []})
    if header:
        places.parts[pointer] = (header.first("地点名", "ボーリング名") or header).location
    if log:
        draft.logs[pointer] = log.described
    return len(ids)


def _test(
    sheet: DataSheet | None, entry: LogEntry | None, pointer: str, draft: Draft, places: Places
) -> dict[str, Any]:
    source = sheet or entry
    assert source is not None
    depth = source.depth or (entry and entry.depth)
    places.parts[pointer] = depth.location if depth else source.location
    if sheet and sheet.depth and entry and entry.depth:
        ours, logged = sheet.depth, entry.depth
        rounding = max(ours.rounding, logged.rounding)
        draft.second_source[pointer] = [
            Restatement(
                "test.depth_m", logged.value, ours.value, rounding, "m", logged.location, first_at=ours.location
            )
        ]
    test: dict[str, Any] = {"depth_m": depth and depth.value} | (sheet.conditions if sheet else {})
    if _is_jack(sheet, entry):
        draft.readings_absent[pointer] = Problem("borehole-jack", source.location, topic="sources")
    else:
        if sheet and sheet.readings:
            test["readings"] = draft.take_readings(sheet.readings, pointer, places)
        if absent := sheet.absent if sheet else Problem("no-sheet", source.location):
            draft.readings_absent[pointer] = absent
    add_results(test, [each for part in (sheet, entry) if part for each in part.sources], pointer, draft, places)
    return test


def _is_jack(sheet: DataSheet | None, entry: LogEntry | None) -> bool:
    """The log's word counts too, since a sheet under JGS 1421 may be of either kind."""
    header = sheet.header if sheet else None
    described = [header.text_of(name) for name in ("基準番号", "試験名称")] if header else []
    return bool(entry and entry.is_jack) or bool(sheet and names_a_jack(sheet.cited, sheet.says, *described))
