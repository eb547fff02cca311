"""Japanese electronic deliveries (電子納品): data sheets joined to their boring logs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.results import LogEntry, Stated, depth_of, log_entries, results_in_text
from pmtaudit.formats.delivery.sheet import read_sheet, section_check
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import parse_number, plain
from pmtaudit.parsing.xml_tree import Element, parse_xml
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import Draft, Places, Restatement

SHEET_ROOTS = ("孔内水平載荷試験データシート情報", "孔内載荷試験データシート情報")
FURTHEST_PAIR_M = 1.5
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


@dataclass
class _Hole:
    log: Element | None = None
    sheets: list[Element] = field(default_factory=list)


def read_delivery(reader: Reader, names: list[str], path: str) -> Draft:
    """`names` are XML files: logs, pressuremeter sheets, and other tests' sheets, which are passed over."""
    roots = [(name, root) for name in names if (root := _parsed(reader, name, alone=len(names) == 1))]
    holes = _holes(roots)
    places = Places(Location(path))
    boreholes: list[dict[str, Any]] = []
    draft = Draft("delivery", None, places, HOLDS)
    for hole in holes:
        pairs = _paired(hole.sheets, log_entries(hole.log, reader.notices) if hole.log else [])
        for sheet, entry in pairs:
            header = sheet or hole.log
            assert header is not None
            name = (hole.sheets[0] if hole.sheets and not sheet else header).text_of("地点名", "ボーリング名") or "?"
            index = next((at for at, known in enumerate(boreholes) if known["id"] == name), len(boreholes))
            if index == len(boreholes):
                boreholes.append({"id": name, "location": _position(header, reader.notices), "tests": []})
                places.parts[f"/boreholes/{index}"] = (header.first("地点名", "ボーリング名") or header).location
            tests = boreholes[index]["tests"]
            pointer = f"/boreholes/{index}/tests/{len(tests)}"
            tests.append({"id": f"T{len(tests) + 1}"} | _test(sheet, entry, pointer, draft, places, reader.notices))
    if not boreholes:
        raise InputError("no-tests", Location(path))
    sheets = [sheet for hole in holes for sheet in hole.sheets]
    header = sheets[0] if sheets else roots[0][1]
    cited = " ".join(f"{sheet.text_of('基準番号')} {sheet.text_of('試験コード')}" for sheet in sheets)
    draft.data = {
        "format": RECORD_FORMAT,
        "standard": "jgs-1421" if re.search("1421|1531", plain(cited)) else "values-only",
        "project": {
            "name": header.text_of("調査件名", "調査名"),
            "client": header.text_of("発注機関名称"),
            "contractor": header.text_of("調査業者名", "調査会社_名称"),
        },
        "boreholes": boreholes,
    }
    return draft


def _parsed(reader: Reader, name: str, alone: bool) -> Element | None:
    shown, notices = reader.folder.shown(name), list[Problem]()
    text = decode(reader.folder.read(name), shown, notices)
    start = re.search(r"<([^\s?!>/]+)", text)
    if start and start[1].endswith("データシート情報") and start[1] not in SHEET_ROOTS and not alone:
        return None
    root = parse_xml(text, shown)
    if root.name not in (*SHEET_ROOTS, "ボーリング情報"):
        if alone:
            raise InputError("unknown-xml", root.location, name=excerpt(root.name))
        return None
    reader.read(name)
    reader.notices += notices
    return root


def _holes(roots: list[tuple[str, Element]]) -> list[_Hole]:
    """Folder BRG0003 belongs with log BED0003. A sheet that names no folder goes by its hole's name."""

    def number_in(text: str | None) -> int | None:
        found = re.search(r"B(?:RG|ED)(\d{1,9})", plain(text or ""), re.IGNORECASE)
        return int(found[1]) if found else None

    holes: dict[object, _Hole] = {}
    for name, root in roots:
        if root.name not in SHEET_ROOTS:
            number = number_in(name.rpartition("/")[2])
            holes[name if number is None or number in holes else number] = _Hole(root)
    by_name = {plain(hole.log.text_of("ボーリング名") or ""): key for key, hole in holes.items() if hole.log}
    for name, root in roots:
        if root.name in SHEET_ROOTS:
            place = plain(root.text_of("地点名") or "")
            number = number_in(root.text_of("フォルダ名")) or number_in(name)
            key = number if number in holes else by_name.get(place, place)
            holes.setdefault(key, _Hole()).sheets.append(root)
    return list(holes.values())


def _sheet_depth(sheet: Element) -> Stated | None:
    return depth_of(sheet, "測定深度", "上端深度", "下端深度")


def _paired(sheets: list[Element], entries: list[LogEntry]) -> list[tuple[Element | None, LogEntry | None]]:
    """Nearest depths first, so that exact matches are made before any other."""
    depths = [_sheet_depth(sheet) for sheet in sheets]
    gaps = sorted(
        (round(abs(depth.value - entry.depth.value), 6), s, e)
        for s, depth in enumerate(depths)
        for e, entry in enumerate(entries)
        if depth and entry.depth
    )
    partner: dict[int, int] = {}
    for gap, s, e in gaps:
        if gap <= FURTHEST_PAIR_M and s not in partner and e not in partner.values():
            partner[s] = e
    pairs: list[tuple[Element | None, LogEntry | None]]
    pairs = [(sheet, entries[partner[s]] if s in partner else None) for s, sheet in enumerate(sheets)]
    return pairs + [(None, entry) for e, entry in enumerate(entries) if e not in partner.values()]


def _test(
    sheet: Element | None, entry: LogEntry | None, pointer: str, draft: Draft, places: Places, notices: list[Problem]
) -> dict[str, Any]:
    depth = _sheet_depth(sheet) if sheet else entry.depth if entry else None
    on_sheet = results_in_text(sheet.first("コメント"), notices) if sheet else {}
    results = (entry.results if entry else {}) | on_sheet
    source = sheet or entry
    assert source is not None
    places.parts[pointer] = depth.location if depth else source.location
    for name, result in results.items():
        places.parts[f"{pointer}/reported/{name}"] = result.location
        draft.rounding[f"{pointer}/reported/{name}"] = result.rounding
    test: dict[str, Any] = {
        "depth_m": depth and depth.value,
        "reported": {name: result.value for name, result in results.items()},
    }
    if sheet is None:
        return test
    if entry:
        draft.second_source[pointer] = list(_restatements(depth, on_sheet, entry))
    readings = read_sheet(sheet)
    draft.derived_columns[pointer] = [*readings.arithmetic, *section_check(sheet)]
    places.add_rows(f"{pointer}/readings", next(sheet.all("測定", "試験情報"), sheet).location, readings.lines)
    return test | {
        "started_at": _day(sheet.first("試験開始年月日"), notices),
        "water_level_m": _water_level(sheet.first("孔内水位"), notices),
        "ground": {"rock_type": sheet.text_of("土質名")},
        "loading": {"control": "pressure", "pattern": "stepped"},
        "readings": readings.data,
        "remarks": "\n".join(filter(None, (sheet.text_of(name) for name in ("その他", "備考", "コメント")))),
    }


def _restatements(depth: Stated | None, on_sheet: dict[str, Stated], entry: LogEntry) -> Iterator[Restatement]:
    pairs = [("test.depth_m", "m", depth, entry.depth)]
    pairs += [(f"reported.{name}", "MPa", on_sheet.get(name), logged) for name, logged in entry.results.items()]
    for subject, unit, ours, logged in pairs:
        if ours and logged:
            rounding = max(ours.rounding, logged.rounding)
            yield Restatement(subject, logged.value, ours.value, rounding, unit, logged.location)


def _day(element: Element | None, notices: list[Problem]) -> object:
    try:
        return element and parse_moment(element.text)
    except BadValue:
        _passed_over(element, notices)
        return None


def _water_level(element: Element | None, notices: list[Problem]) -> float | None:
    """A depth of either sign. 0 and the runs of nines mean that none was measured."""
    text = plain(element.text).upper().removeprefix("GL").removesuffix("M").strip() if element else "0"
    try:
        depth = abs(parse_number(text))
    except BadValue:
        _passed_over(element, notices)
        return None
    return None if depth == 0 or re.fullmatch(r"-?9{2,}(\.9+|\.0*)?", text) else depth


def _position(header: Element, notices: list[Problem]) -> dict[str, float | None]:
    def number(*names: str) -> float | None:
        try:
            return header.number_of(*names)
        except InputError:
            _passed_over(header.first(*names), notices)
            return None

    def degrees(name: str, most: float) -> float | None:
        whole, minutes, seconds = (number(f"{name}_{part}") for part in "度分秒")
        angle = (whole or 0) + (minutes or 0) / 60 + (seconds or 0) / 3600
        return round(angle, 7) if 0 < angle <= most else None

    return {
        "latitude": degrees("緯度", 90),
        "longitude": degrees("経度", 180),
        "elevation_m": number("標高", "孔口標高"),
    }


def _passed_over(element: Element | None, notices: list[Problem]) -> None:
    """No result rests on these details, so one that cannot be read does not stop the audit."""
    if element:
        notices.append(
            Problem("detail-not-read", element.location, {"name": element.name, "value": excerpt(element.text)})
        )
