"""A delivery's data sheets in one form: XML, PDF, or listed and not there."""

from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery.elements import depth_of, detail, hole_number, water_level
from pmtaudit.formats.delivery.index import Listed
from pmtaudit.formats.delivery.sheet import read_sheet, section_check
from pmtaudit.formats.stated_text import Results, Stated
from pmtaudit.language.problems import Location, Problem
from pmtaudit.parsing.cells import in_unit, parse_figure
from pmtaudit.parsing.dates import parse_moment
from pmtaudit.parsing.xml_tree import Element
from pmtaudit.record.submission import FoundReadings

_STEPPED = {"loading": {"control": "pressure", "pattern": "stepped"}}


@dataclass(frozen=True)
class DataSheet:
    """`absent` says why there are no `readings`. `conditions` are fields of the test."""

    location: Location
    hole: str | None
    folder: int | None
    depth: Stated | None
    cited: str
    log_file: str | None = None
    header: Element | None = None
    sources: list[Results] = field(default_factory=list)
    conditions: dict[str, Any] = field(default_factory=dict)
    readings: FoundReadings | None = None
    absent: Problem | None = None


def xml_sheet(name: str, sheet: Element, notices: list[Problem]) -> DataSheet:
    readings, results = read_sheet(sheet), Results()
    remarks = [text for text in sheet.all("その他", "備考", "コメント") if text.text]
    for text in remarks:
        results.read(text.text, text.location, "remarks")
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
    if listed.present:
        where, name = Location(reader.folder.shown(listed.present[0])), listed.present[0]
        return replace(sheet, absent=Problem("sheet-not-read", where, {"name": name}))
    if listed.absent:
        return replace(sheet, absent=Problem("sheet-absent", listed.location, {"name": ", ".join(listed.absent)}))
    return replace(sheet, absent=Problem("no-sheet", listed.location))
