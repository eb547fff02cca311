"""The one way in: any supported input to a `Submission`."""

import posixpath
import re
from dataclasses import asdict, dataclass, replace
from typing import Any

from pmtaudit.files.folders import MemoryFolder, Reader, ZipFolder, content_hash
from pmtaudit.files.pdf import attached_submission
from pmtaudit.formats.delivery_files import DeliveryFile, delivery_file, own_files
from pmtaudit.formats.discovery import LOGGER_SUFFIXES, Input, search
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import storable
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.json_text import JsonText
from pmtaudit.parsing.numbers import plain
from pmtaudit.record.instruments import Conversion
from pmtaudit.record.model import RECORD_FORMAT, Record
from pmtaudit.record.submission import Digest, Draft, Submission
from pmtaudit.record.validation import listed_in, record_of

# Each format's module is imported when it is needed, so that checking one record starts quickly.


@dataclass(frozen=True)
class ProbeSize:
    """What a logger file, a data sheet or an AGS file does not say about its probe."""

    diameter_mm: float | None = None
    volume_cm3: float | None = None
    self_boring: bool = False
    standpipe_area_cm2: float | None = None
    first_level_cm: float | None = None
    rubber_area_cm2: float | None = None


def unzipped(source: Input) -> Input:
    """The one submission inside a zip or attached to one of pmtaudit's PDFs, or else the input itself."""
    entry = source.entry or ""
    if entry.lower().endswith(".pdf"):
        attached = attached_submission(source.folder.read(entry), Location(storable(source.path)))
        if attached is None:
            return source
        entry, data = attached
        source = Input(f"{source.path}/{entry}", MemoryFolder({entry: data}, storable(source.path)), entry)
    if not entry.lower().endswith(".zip"):
        return source
    data = source.folder.read(entry)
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
    is_attached = inner is not source and (source.entry or "").lower().endswith(".pdf")
    if is_attached:
        reader.notices.append(Problem("read-from-attachment", Location(storable(source.path))))
    draft = _draft(inner, reader, probe or ProbeSize())
    conversion = Conversion(draft.locate, draft.headings)
    record = conversion.of(record_of(draft))
    if draft.holds is not None:
        _ask_for_probe_size(record, draft, reader.notices)
    else:
        _hand_on_remarks(record, draft)
    own = inner is source or is_attached
    files = reader.files if own else {source.entry or "": source.folder.read(source.entry or "")}
    digest = Digest(content_hash(files))
    if own and 0 < len(draft.hashed_earlier) < len(files):
        digest.earlier = content_hash({name: files[name] for name in draft.hashed_earlier})
    return Submission(
        storable(source.path),
        draft.format,
        digest,
        record,
        draft.locate,
        files,
        draft.holds,
        draft.second_source,
        draft.derived_columns,
        tuple(reader.notices),
        draft.stated,
        tuple(draft.unread),
        draft.readings_absent | conversion.absent,
        draft.logs,
    )


def _draft(source: Input, reader: Reader, probe: ProbeSize) -> Draft:
    name = source.entry
    suffix = posixpath.splitext(name or "")[1].lower()
    if name is None or suffix == ".xml":
        from pmtaudit.formats.delivery.reader import read_delivery

        known = delivery_file(source.folder, name) if name else None
        files = [DeliveryFile(name, known.kind if known else "broken", True)] if name else own_files(source.folder)
        draft = read_delivery(reader, files, storable(source.path), alone=bool(known and known.kind != "index"))
        if probe != ProbeSize() and isinstance(draft.data, dict):
            draft.data["probes"] = draft.data["probes"] or [{"id": "P1"}]
        return _sized(draft, probe)
    file = source.folder.shown(name)
    if suffix == ".json":
        return _record(decode(reader.read(name), file, reader.notices), file, reader)
    if suffix == ".ags":
        from pmtaudit.formats.ags.reader import read_ags

        return _sized(read_ags(reader, name, cell_volume_given=probe.volume_cm3 is not None), probe)
    from pmtaudit.formats.loose_tables import link_tables, table_alone
    from pmtaudit.formats.tables.selection import Apparatus

    if suffix in (".xlsx", ".xlsm", ".xls"):
        from pmtaudit.formats.tables.spreadsheet import read_sheets
        from pmtaudit.formats.workbook.pages import is_workbook
        from pmtaudit.formats.workbook.reader import read_workbook

        grids = read_sheets(reader.read(name), file)
        if is_workbook(grids):
            return link_tables(read_workbook(grids, reader.notices), reader, grids)
    elif suffix not in (*LOGGER_SUFFIXES, ".pdf"):
        reader.read(name)
        raise InputError("unknown-format", Location(file), suffix=excerpt(suffix) or "-")
    return _sized(table_alone(reader, name, Apparatus(has_standpipe_area=bool(probe.standpipe_area_cm2))), probe)


def _record(content: str, file: str, reader: Reader) -> Draft:
    text = JsonText(content, file)
    data = text.parse()
    declared = data.get("format") if isinstance(data, dict) else None
    if declared != RECORD_FORMAT:
        raise InputError("not-a-record", text("/format"), value=excerpt(declared or "-"), wanted=RECORD_FORMAT)
    draft = Draft("record", data, text)
    if '"file"' not in content and '"sheet"' not in content and "\\u" not in content:
        return draft
    from pmtaudit.formats.loose_tables import link_tables

    return link_tables(draft, reader, [])


def _hand_on_remarks(record: Record, draft: Draft) -> None:
    """A modulus in a test's remarks is stated as much as one in its field."""
    for hole, borehole in enumerate(record.boreholes):
        for at, test in enumerate(borehole.tests):
            if test.remarks and re.search(r"(?i)pa|/|bar|psi", plain(test.remarks)):
                from pmtaudit.formats.stated_results import not_among
                from pmtaudit.formats.stated_text import moduli_in

                pointer = f"/boreholes/{hole}/tests/{at}"
                mentions = moduli_in(test.remarks, draft.locate(f"{pointer}/remarks"))
                if others := not_among(mentions, [test.model_dump(include={"reported"}, mode="json")["reported"]]):
                    draft.stated.setdefault(pointer, []).extend(others)


def _sized(draft: Draft, size: ProbeSize) -> Draft:
    given: dict[str, Any] = asdict(size)
    given["type"] = "self-boring" if given.pop("self_boring") else None
    for probe in listed_in(draft.data, "probes"):
        probe.update({name: value for name, value in given.items() if probe.get(name) is None})
    return draft


def _ask_for_probe_size(record: Record, draft: Draft, notices: list[Problem]) -> None:
    """A logger file is refused without it. Of several tests, the others can still be audited."""
    options: dict[str, Location] = {}
    for hole, borehole in enumerate(record.boreholes):
        for at, test in enumerate(borehole.tests):
            readings, index = test.readings, record.probe_index(test)
            probe = None if index is None else record.probes[index]
            by_volume = bool(readings.volume_cm3) and not (readings.arms_mm or readings.radial_mm or readings.radius_mm)
            lacking = {
                "--probe-diameter": readings.has_displacement
                and not (readings.radius_mm or (probe and probe.diameter_mm)),
                "--probe-volume": by_volume and not (probe and probe.volume_cm3),
            }
            if names := ", ".join(option for option, is_lacking in lacking.items() if is_lacking):
                options.setdefault(names, replace(draft.locate(f"/boreholes/{hole}/tests/{at}"), pointer=None))
    problems = [Problem("probe-size-needed", where, {"option": names}) for names, where in options.items()]
    if problems and draft.format == "logger":
        raise InputError.of(problems)
    notices += problems
