"""A delivery's data sheets in one form: XML, PDF, or listed and not there."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.elements import depth_of, detail, hole_number, water_level
from pmtaudit.formats.delivery.index import Listed
from pmtaudit.formats.delivery.sheet import read_sheet, section_check
from pmtaudit.formats.stated_text import Results, names_a_modulus
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.parsing.cells import in_unit, parse_figure
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.numbers import is_number
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import Depth, FoundReadings

SECTION_M = 0.5
_REMARKS = ("その他", "備考", "コメント")
_STEPPED = {"loading": {"control": "pressure", "pattern": "stepped"}}


@dataclass(frozen=True)
class DataSheet:
    """`absent` says why there are no `readings`. `conditions` are fields of the test. `says` is a PDF's heading.

    `unread` is what its PDF shows and was not read, and `neighbours` are the other tests in that PDF.
    """

    location: Location
    hole: str | None
    folder: int | None
    depth: Depth | None
    cited: str
    log_file: str | None = None
    header: Element | None = None
    sources: list[Results] = field(default_factory=list)
    conditions: dict[str, Any] = field(default_factory=dict)
    readings: FoundReadings | None = None
    absent: Problem | None = None
    probe: dict[str, float] = field(default_factory=dict)
    says: str = ""
    unread: list[Problem] = field(default_factory=list)
    neighbours: list[tuple[Location, float | None]] = field(default_factory=list)


def xml_sheet(name: str, sheet: Element, notices: list[Problem]) -> DataSheet:
    readings, results = read_sheet(sheet), Results()
    remarks = [text for text in sheet.all(*_REMARKS) if text.text]
    for text in remarks:
        results.read(text.text, text.location, "remarks")
    for text in sheet.texts(skipping="測定"):  # elements that the format does not have
        if names_a_modulus(text.name):
            unit = " kN/m2" if is_number(text.text) else ""
            results.read(f"{text.name}={text.text}{unit}", text.location, "remarks")
        elif text.name not in _REMARKS:
            results.read(text.text, text.location, "prose")
    hole_diameter = detail(sheet.first("試験孔径"), lambda text: in_unit(parse_figure(text), "mm", "mm", text), notices)
    conditions = {
        "started_at": detail(sheet.first("試験開始年月日"), parse_moment, notices),
        "water_level_m": detail(sheet.first("孔内水位"), water_level, notices),
        "hole_diameter_mm": hole_diameter if hole_diameter and hole_diameter > 0 else None,
        "ground": {"rock_type": sheet.text_of("土質名", "地盤名")},
        "remarks": "\n".join(text.text for text in remarks),
    }
    return DataSheet(
        sheet.location,
        sheet.text_of("地点名"),
        hole_number(sheet.text_of("フォルダ名")) or hole_number(name),
        depth_of(sheet, "測定深度", "上端深度", "下端深度"),
        f"{sheet.text_of('基準番号')} {sheet.text_of('試験コード')}",
        header=sheet,
        sources=[results],
        conditions=conditions | _STEPPED,
        readings=replace(readings, checks=[*readings.checks, *section_check(sheet)]),
        absent=None if readings.data else Problem("sheet-without-readings", sheet.location, {"name": name}),
    )


def listed_sheet(listed: Listed, reader: Reader) -> DataSheet:
    """A test that the index lists, and that has no XML sheet."""
    sheet = DataSheet(listed.location, listed.hole, listed.folder, listed.depth, listed.cited, listed.log_file)
    if pdf := next((name for name in listed.present if name.lower().endswith(".pdf")), None):
        return with_pdf(sheet, pdf, reader)
    if listed.absent:
        return replace(sheet, absent=Problem("sheet-absent", listed.location, {"name": ", ".join(listed.absent)}))
    if listed.present:
        where, name = Location(reader.folder.shown(listed.present[0])), listed.present[0]
        return replace(sheet, absent=Problem("sheet-not-read", where, {"name": name}))
    return replace(sheet, absent=Problem("no-sheet", listed.location))


def with_pdf(sheet: DataSheet, name: str, reader: Reader) -> DataSheet:
    """With the PDF's results, and its readings or why they were not taken. A sheet that has readings keeps them."""
    from pmtaudit.formats.delivery.printed import read_printed

    has_readings = bool(sheet.readings and sheet.readings.data)
    printed = read_printed(reader, name, sheet.depth, sheet.readings if has_readings else None)
    if not has_readings or printed.results.values or printed.results.others or printed.unread:
        with suppress(InputError):
            reader.read(name)
    sheet = replace(sheet, sources=[*sheet.sources, printed.results], unread=printed.unread, neighbours=printed.others)
    if has_readings:
        return sheet
    where, details, readings, fault = (
        Location(reader.folder.shown(name)),
        printed.details,
        printed.readings,
        printed.fault,
    )
    # A radius needs no constant.
    probe = details.probe if readings and "radius_mm" not in readings.data else {}
    reader.notices += [*printed.notices, *(details.taken(where) if probe else ())] if readings else []
    is_scan = fault is not None and fault.code == "pdf-scanned"
    reader.notices += [fault] if fault and not is_scan else []
    depth, listed = details.depth, sheet.depth
    return replace(
        sheet,
        hole=sheet.hole or details.place.hole,
        # The index gives only the section's ends, so its middle gives way to a depth that the sheet states within it.
        depth=depth if depth and (not listed or abs(depth.value - listed.value) <= SECTION_M) else listed,
        conditions=details.conditions | sheet.conditions | (_STEPPED if readings and "hold_s" in readings.data else {}),
        readings=readings,
        probe=probe,
        absent=fault and Problem("pdf-sheet-scanned" if is_scan else "pdf-sheet-in-doubt", where, {"name": name}),
        says=printed.says,
    )


def unread_on(sheets: Collection[DataSheet]) -> list[Problem]:
    """What their PDFs show and was not read. Another test in a PDF was, if some sheet took its readings from there."""
    read = {sheet.readings.table for sheet in sheets if sheet.readings}
    in_xml = [sheet.depth.value for sheet in sheets if sheet.header and sheet.depth]
    unread = [problem for sheet in sheets for problem in sheet.unread]
    for where, depth in (neighbour for sheet in sheets for neighbour in sheet.neighbours):
        has_xml = depth is not None and any(abs(depth - each) <= SECTION_M for each in in_xml)
        if not (has_xml or any((each.file, each.sheet) == (where.file, where.sheet) for each in read)):
            unread.append(Problem("test-not-listed", where))
    return [problem for at, problem in enumerate(unread) if problem not in unread[:at]]
