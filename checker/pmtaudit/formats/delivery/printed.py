"""One test's data sheet in a delivery's PDF, which may hold other tests too."""

import re
from dataclasses import dataclass, field, replace

from pmtaudit.files.folders import Reader
from pmtaudit.formats.stated_text import Results
from pmtaudit.formats.tables.around.details import Details
from pmtaudit.formats.tables.around.place import Place
from pmtaudit.formats.tables.around.results import Recipient, hand_out
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.pdf.document import pdf_document
from pmtaudit.formats.tables.series.doubts import doubt_about
from pmtaudit.formats.tables.series.readings import table_readings
from pmtaudit.formats.tables.series.selection import Apparatus
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.record.submission import Depth, FoundReadings

TITLE_LINES = 40
_AT_WALL = re.compile(r"(載荷|孔壁) ?圧")


@dataclass
class Printed:
    """`fault` says why there are no `readings`. `others` are the page and the depth of each other test in the file."""

    details: Details = field(default_factory=Details)
    results: Results = field(default_factory=Results)
    readings: FoundReadings | None = None
    fault: Problem | None = None
    says: str = ""
    notices: list[Problem] = field(default_factory=list)
    unread: list[Problem] = field(default_factory=list)
    others: list[tuple[Location, float | None]] = field(default_factory=list)


def read_printed(reader: Reader, name: str, depth: Depth | None, from_xml: FoundReadings | None) -> Printed:
    """The test at that depth. Where an XML sheet gave the readings, only its results are wanted."""
    try:
        document = pdf_document(reader.folder.read(name), reader.folder.shown(name), None)
    except InputError as error:
        return Printed(fault=error.problems[0], unread=error.problems if from_xml else [])
    own = _own_part(document, depth)
    printed = Printed(document.details_of(own), notices=document.notices)
    printed.says = " ".join(line.text for line in own.lines[:TITLE_LINES])
    _take_readings(printed, own)
    others = [Recipient(part, document.details_of(part).place) for part in document.tests() if part is not own]
    readings = from_xml or printed.readings
    place = printed.details.place.filled_from(Place(depth_m=depth.value if depth else None))
    test = Recipient(own, place, readings.data if readings else {}, printed.details.probe.get("diameter_mm"))
    parts = sorted(document.parts, key=lambda part: part is not own)
    unread = [*document.unread, *hand_out(parts, [test, *others], printed.notices)]
    if from_xml:
        test.drop_settings()
        # A table that could not be read is then only the XML's readings again.
        unread = [each for each in unread if not (printed.fault and each.code == "figures-not-read")]
    # A test without readings cannot pass as it is, and says why.
    printed.unread = unread if readings else []
    printed.results, printed.others = test.results, [(other.part.where, other.place.depth_m) for other in others]
    return printed


def _own_part(document: Document, depth: Depth | None) -> Part:
    """The nearest in depth. Where no table was found, all the pages are taken for this test's."""
    if tests := document.tests():
        wanted = Place(depth_m=depth.value if depth else None)
        return min(tests, key=lambda part: document.details_of(part).place.metres_from(wanted))
    assert document.no_table is not None
    lines = [line for part in document.parts for line in part.lines]
    document.parts = [Part("", document.no_table.problems[0].location, lines, fault=document.no_table)]
    return document.parts[0]


def _take_readings(printed: Printed, own: Part) -> None:
    try:
        found = table_readings(own.readable_table(), Apparatus(), printed.notices)
    except InputError as error:
        printed.fault = error.problems[0]
        return
    printed.fault = doubt_about(found, printed.details.probe)
    printed.readings = None if printed.fault else _in_the_formats_terms(found)


def _in_the_formats_terms(found: FoundReadings) -> FoundReadings:
    """As on an XML sheet, 載荷圧力 is the corrected pressure, and the correction takes in the head of water."""
    is_net = found.data.get("corrected") or (
        "radius_mm" in found.data and _AT_WALL.match(found.headings.get("pressure_mpa", ""))
    )
    return replace(found, data=found.data | {"corrected": True, "effective": True}) if is_net else found
