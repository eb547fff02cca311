"""The one way in: any supported input to a `Submission`."""

import posixpath
from dataclasses import dataclass, replace
from typing import Any

from pmtaudit.files.folders import Reader, ZipFolder, content_hash, inside
from pmtaudit.formats.delivery_files import DeliveryFile, delivery_file, own_files
from pmtaudit.formats.discovery import LOGGER_SUFFIXES, Input, search
from pmtaudit.formats.tables.grid import Grid
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import storable
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.json_text import JsonText
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.readings import Readings
from pmtaudit.record.submission import Draft, Places, Submission
from pmtaudit.record.validation import build_record, validated

# Each format's module is imported when it is needed, so that checking one record starts quickly.


@dataclass(frozen=True)
class ProbeSize:
    """What a logger file, or an AGS file, does not say about its probe."""

    diameter_mm: float | None = None
    volume_cm3: float | None = None
    self_boring: bool = False


def unzipped(source: Input) -> Input:
    """The one submission inside a zip, or the input itself if it is no zip."""
    if not (source.entry or "").lower().endswith(".zip"):
        return source
    data = source.folder.read(source.entry or "")
    if not data:
        raise InputError("empty-file", Location(source.path))
    found = search(ZipFolder(data, storable(source.path)), source.path)
    if len(found) != 1:
        names = excerpt(", ".join(posixpath.basename(inner.path) for inner in found))
        raise InputError("zip-holds-several" if found else "no-tests", Location(source.path), names=names)
    return found[0]


def read_submission(source: Input, probe: ProbeSize | None = None) -> Submission:
    inner = unzipped(source)
    reader = Reader(inner.folder)
    draft = _draft(inner, reader, probe or ProbeSize())
    record = build_record(draft.data, draft.locate)
    files = reader.files if inner is source else {source.entry or "": source.folder.read(source.entry or "")}
    return Submission(
        storable(source.path),
        draft.format,
        content_hash(files),
        record,
        draft.locate,
        files,
        draft.holds,
        draft.rounding,
        draft.second_source,
        draft.derived_columns,
        tuple(reader.notices),
        draft.statements,
        tuple(draft.unread),
        draft.readings_absent,
        draft.logs,
    )


def _draft(source: Input, reader: Reader, probe: ProbeSize) -> Draft:
    name = source.entry
    suffix = posixpath.splitext(name or "")[1].lower()
    if name is None or suffix == ".xml":
        from pmtaudit.formats.delivery.reader import read_delivery

        known = delivery_file(source.folder, name) if name else None
        files = [DeliveryFile(name, known.kind if known else "broken", True)] if name else []
        draft = read_delivery(reader, files or own_files(source.folder), storable(source.path))
        if probe != ProbeSize() and isinstance(draft.data, dict):
            draft.data["probes"] = [{"id": "P1"}]
        return _sized(draft, probe)
    file = source.folder.shown(name)
    if suffix == ".json":
        text = JsonText(decode(reader.read(name), file, reader.notices), file)
        return _with_logger_files(Draft("record", _record_data(text), text), reader, [])
    if suffix == ".ags":
        from pmtaudit.formats.ags.reader import read_ags

        return _sized(read_ags(reader, name, cell_volume_given=probe.volume_cm3 is not None), probe)
    if suffix in (".xlsx", ".xlsm", ".xls"):
        from pmtaudit.formats.tables.spreadsheet import read_sheets
        from pmtaudit.formats.workbook.reader import is_workbook, read_workbook

        grids = read_sheets(reader.read(name), file)
        if is_workbook(grids):
            return _with_logger_files(read_workbook(grids, reader.notices), reader, grids)
    elif suffix not in LOGGER_SUFFIXES:
        reader.read(name)
        raise InputError("unknown-format", Location(file), suffix=excerpt(suffix) or "-")
    return _sized(_logger_alone(reader, name, probe), probe)


def _record_data(text: JsonText) -> Any:
    data = text.parse()
    declared = data.get("format") if isinstance(data, dict) else None
    if declared != RECORD_FORMAT:
        raise InputError("not-a-record", text("/format"), value=excerpt(declared or "-"), wanted=RECORD_FORMAT)
    return data


def _with_logger_files(draft: Draft, reader: Reader, grids: list[Grid]) -> Draft:
    """Put in the readings that tests keep in a file beside the record, or on a sheet of their workbook."""
    places, linked = Places(draft.locate), set()
    for hole, borehole in enumerate(_listed(draft.data, "boreholes")):
        for index, test in enumerate(_listed(borehole, "tests")):
            given = test.get("readings") if isinstance(test, dict) else None
            if isinstance(given, dict) and (given.get("file") or given.get("sheet")):
                pointer = f"/boreholes/{hole}/tests/{index}/readings"
                linked.add("" if given.get("file") else str(given["sheet"]).strip().lower())
                test["readings"] = _linked_readings(given, pointer, places, reader, grids)
    draft.unread += _sheets_of_no_test(grids, linked)
    return replace(draft, locate=places) if places.parts else draft


def _sheets_of_no_test(grids: list[Grid], linked: set[str]) -> list[Problem]:
    if not grids:
        return []
    from pmtaudit.formats.tables.table import holds_readings
    from pmtaudit.formats.workbook.reader import is_workbook

    loose = (grid for grid in grids if (grid.sheet or "").strip().lower() not in linked and not is_workbook([grid]))
    return [Problem("sheet-of-no-test", g.place(0, 0), {"name": g.sheet}) for g in loose if holds_readings(g)]


def _listed(owner: object, name: str) -> list[Any]:
    items = owner.get(name) if isinstance(owner, dict) else None
    return items if isinstance(items, list) else []


def _linked_readings(
    given: dict[str, Any], pointer: str, places: Places, reader: Reader, grids: list[Grid]
) -> dict[str, Any]:
    from pmtaudit.formats.tables.readings import open_table, sheet_named, table_readings
    from pmtaudit.formats.tables.table import find_table, no_table

    link = validated(Readings, given, lambda inner: places(pointer + inner))
    if link.file:
        name = inside(link.file)
        if name is None:
            raise InputError("outside-folder", places(f"{pointer}/file"), name=excerpt(link.file))
        try:
            reader.read(name)
        except InputError as error:
            if error.problems[0].code != "file-not-found":
                raise
            raise InputError("linked-file-not-found", places(f"{pointer}/file"), name=excerpt(link.file)) from None
        table = open_table(reader, name, link.sheet, link.columns)
    elif grids and link.sheet:
        grid = sheet_named(grids, link.sheet, places(f"{pointer}/sheet"))
        found = find_table(grid, link.columns) or find_table(grid, link.columns, partial=True)
        if found is None:
            raise no_table(grid)
        table = found
    else:
        raise InputError("field-missing", places(pointer), name="file")
    kept = {key: value for key, value in given.items() if key not in ("file", "sheet", "columns")}
    return kept | table_readings(table, pointer, places, reader.notices)


def _logger_alone(reader: Reader, name: str, probe: ProbeSize) -> Draft:
    from pmtaudit.formats.tables.readings import open_table, table_readings

    where = Location(reader.folder.shown(name))
    places = Places(where)
    readings = table_readings(
        open_table(reader, name, None, None), "/boreholes/0/tests/0/readings", places, reader.notices
    )
    by_volume = not readings.keys() & {"arms_mm", "radial_mm", "radius_mm"}
    if "radius_mm" not in readings and probe.diameter_mm is None:
        raise InputError("probe-size-needed", where, option="--probe-diameter")
    if by_volume and probe.volume_cm3 is None:
        raise InputError("probe-size-needed", where, option="--probe-volume")
    data = {
        "format": RECORD_FORMAT,
        "standard": "values-only",
        "probes": [{"id": "P1", "measures": "volume" if by_volume else "arms"}],
        "boreholes": [
            {"id": posixpath.splitext(name)[0][:200].strip() or "-", "tests": [{"id": "T1", "readings": readings}]}
        ],
    }
    return Draft("logger", data, places, frozenset({"test.readings"}))


def _sized(draft: Draft, size: ProbeSize) -> Draft:
    given = {
        "diameter_mm": size.diameter_mm,
        "volume_cm3": size.volume_cm3,
        "type": "self-boring" if size.self_boring else None,
    }
    for probe in _listed(draft.data, "probes"):
        probe.update({name: value for name, value in given.items() if probe.get(name) is None})
    return draft
