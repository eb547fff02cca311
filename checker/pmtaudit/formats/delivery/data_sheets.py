"""A delivery's data sheets in one form: XML, PDF, or listed and not there."""

import re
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
_AT_WALL = re.compile(r"(載荷|孔壁) ?圧")
_REMARKS = ("その他", "備考", "コメント")
_STEPPED = {"loading": {"control": "pressure", "pattern": "stepped"}}


@dataclass(frozen=True)
class DataSheet:
    """`absent` says why there are no `readings`. `conditions` are fields of the test. `says` is a PDF's heading."""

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


def _in_the_formats_terms(found: FoundReadings) -> FoundReadings:
    """As on an XML sheet, 載荷圧力 is the corrected pressure, and the correction takes in the head of water."""
    is_net = found.data.get("corrected") or (
        "radius_mm" in found.data and _AT_WALL.match(found.headings.get("pressure_mpa", ""))
    )
    return replace(found, data=found.data | {"corrected": True, "effective": True}) if is_net else found


def with_pdf(sheet: DataSheet, name: str, reader: Reader) -> DataSheet:
    """With the PDF's results, and its readings or why they were not taken. A sheet that has readings keeps them."""
    from pmtaudit.formats.tables.around.details import read_details
    from pmtaudit.formats.tables.pdf.table import page_text, pdf_table
    from pmtaudit.formats.tables.pdf.text import read_pages
    from pmtaudit.formats.tables.readings import table_readings
    from pmtaudit.formats.tables.selection import Apparatus

    file, pages, notices = reader.folder.shown(name), [], list[Problem]()
    lines = readings = fault = None
    try:
        pages = read_pages(reader.folder.read(name), file)
        table = pdf_table(pages, file, None, notices)
        lines = list(table.surroundings())
        readings = _in_the_formats_terms(table_readings(table, Apparatus(), notices))
    except InputError as error:
        fault = error.problems[0]
    lines = list(page_text(pages, file)) if lines is None else lines
    has_readings = bool(sheet.readings and sheet.readings.data)
    details = read_details(lines, is_data_sheet=not has_readings)
    if not has_readings or details.results.values or details.results.others:
        with suppress(InputError):
            reader.read(name)
    sheet = replace(sheet, sources=[*sheet.sources, details.results])
    if has_readings:
        return sheet
    # A radius needs no constant.
    probe = details.probe if readings and "radius_mm" not in readings.data else {}
    notices += details.taken(Location(file)) if probe else []
    reader.notices += notices if readings else []
    if fault and fault.code != "pdf-scanned":
        reader.notices.append(fault)
    code = "pdf-sheet-scanned" if fault and fault.code == "pdf-scanned" else "pdf-sheet-in-doubt"
    depth, listed = details.depth, sheet.depth
    return replace(
        sheet,
        hole=sheet.hole or details.hole,
        # The index gives only the section's ends, so its middle gives way to a depth that the sheet states within it.
        depth=depth if depth and (not listed or abs(depth.value - listed.value) <= SECTION_M) else listed,
        conditions=sheet.conditions | (_STEPPED if readings and "hold_s" in readings.data else {}),
        readings=readings,
        probe=probe,
        absent=fault and Problem(code, Location(file), {"name": name}),
        says=" ".join(text for text, _ in lines[:40]),
    )
