"""The steps that a file given alone and one that a record names have in common."""

from pmtaudit.formats.tables.around.details import Details
from pmtaudit.formats.tables.around.results import Recipient, hand_out, results_on
from pmtaudit.formats.tables.document import Document, Part
from pmtaudit.formats.tables.series.doubts import doubt_about
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.record.readings import SERIES
from pmtaudit.record.submission import Draft, FoundReadings, Places


def take_test(
    part: Part, details: Details, found: FoundReadings, pointer: str, draft: Draft, places: Places
) -> Recipient:
    """Notes in the draft where the readings stand. Where a heading is in doubt, the test is left without them."""
    table, readings = part.readable_table(), draft.take_readings(found, pointer, places)
    if doubt := doubt_about(found, details.probe):
        draft.readings_absent[pointer], readings = doubt, {}
    if "level_cm" in readings and "first_level_cm" in details.probe:
        readings.setdefault("first_level_cm", details.probe["first_level_cm"])
    # A series that the table lacks belongs in its next free column.
    free = table.grid.place(table.header_row, max(table.headings, default=-1) + 1)
    places.parts |= {f"{pointer}/readings/{name}": free for name in (*SERIES, "arms_mm") if name not in readings}
    return Recipient(part, details.place, readings, details.probe.get("diameter_mm"))


def account_for(document: Document, tests: list[Recipient], notices: list[Problem], unread: list[Problem]) -> None:
    """Every part of the file is used by one of the `tests`, is known to be harmless, or is named as unread."""
    notices += document.notices
    unread += document.unread
    used, candidates = {test.part for test in tests}, document.tests()
    shown = []
    for part in document.parts:
        name: dict[str, object] = {"name": excerpt(part.name or part.where.sheet or part.where.file)}
        if part.is_hidden:
            notices.append(Problem("hidden-sheet-read" if part in used else "hidden-sheet", part.where, name))
        if part in used or not (part.is_hidden or part in candidates):
            shown.append(part)
        elif part.is_hidden:
            stated = [each.location for line in part.lines for each in results_on(line)]
            unread += [Problem("hidden-results", where, name) for where in stated[:1]]
        elif not (part.fault and part.fault.problems[0] in unread):
            unread.append(Problem("table-of-no-test", part.where, name))
        if part.is_calibration and part not in used and not part.is_hidden:
            notices.append(Problem("calibration-not-used", part.where, name))
    # A test's own sheet is read first, so that its values are the reported ones and a summary's are compared.
    unread += hand_out(sorted(shown, key=lambda part: part not in used), tests, notices)
    for test in tests if not document.is_printed else ():
        test.drop_settings()
