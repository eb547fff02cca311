"""The one way in: any supported input to a `Submission`."""

import posixpath
import re
from dataclasses import replace

from pmtaudit.files.folders import MemoryFolder, Reader, Selection, ZipFolder, content_hash
from pmtaudit.files.memory import Memory
from pmtaudit.files.pdf import attached_submission
from pmtaudit.formats.delivery_files import own_files
from pmtaudit.formats.discovery import Input, search
from pmtaudit.formats.known.delivery import read_files
from pmtaudit.formats.probe_size import ProbeSize
from pmtaudit.formats.registry import format_of, suffix_of
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import storable
from pmtaudit.parsing.numbers import plain
from pmtaudit.record.instruments import Conversion
from pmtaudit.record.model import Record
from pmtaudit.record.submission import Digest, Draft, Submission
from pmtaudit.record.validation import record_of

__all__ = ["ProbeSize", "read_submission", "unzipped"]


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


def read_submission(source: Input, probe: ProbeSize | None = None, memory: Memory | None = None) -> Submission:
    inner = unzipped(source)
    reader = Reader(inner.folder, memory=memory)
    is_report = inner is not source and suffix_of(source.entry or "") == ".pdf"
    if is_report:
        reader.notices.append(Problem("read-from-attachment", Location(storable(source.path))))
    draft = _draft(inner, reader, probe or ProbeSize())
    conversion = Conversion(draft.locate, draft.headings)
    record = conversion.of(record_of(draft))
    if draft.holds is not None:
        _ask_for_probe_size(record, draft, reader.notices)
    else:
        _hand_on_remarks(record, draft)
    if inner is source or is_report:
        files, digest = reader.files, _digest(reader.files, draft.hashed_earlier)
    else:
        files = {source.entry or "": source.folder.read(source.entry or "")}
        digest = Digest(content_hash(files))
    if is_report:
        digest = _check_report(source, draft) or digest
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
        draft.columns,
        draft.field_sheets,
    )


def _digest(files: dict[str, bytes], hashed_earlier: list[str]) -> Digest:
    digest = Digest(content_hash(files))
    if 0 < len(hashed_earlier) < len(files):
        digest.earlier = content_hash({name: files[name] for name in hashed_earlier})
    return digest


def _check_report(report: Input, draft: Draft) -> Digest | None:
    """Pages that are not shown to belong to the attachment are unread.

    A report that was changed gets a hash of its own, so that no review of the true one applies to it.
    """
    from pmtaudit.files.binding import NOT_BOUND, breaks_in_binding

    name = report.entry or ""
    pdf = report.folder.read(name)
    breaks = breaks_in_binding(pdf, Location(storable(report.path)))
    draft.unread += breaks
    return Digest(content_hash({name: pdf})) if any(each.code != NOT_BOUND for each in breaks) else None


def _draft(source: Input, reader: Reader, probe: ProbeSize) -> Draft:
    name = source.entry
    if name is None:
        return _folder_draft(source, reader, probe)
    if known := format_of(name):
        return known.read(reader, name, probe)
    reader.read(name)  # a file that is not there is reported as that
    raise InputError("unknown-format", Location(source.folder.shown(name)), suffix=excerpt(suffix_of(name)) or "-")


def _folder_draft(source: Input, reader: Reader, probe: ProbeSize) -> Draft:
    files = own_files(source.folder)
    # One job among many has a name that is no path, and a finding must point at a real place.
    shown = source.folder.shown("") if isinstance(source.folder, Selection) else storable(source.path)
    if not any(file.may_hold_test for file in files):  # a whole archive is not read to learn that
        raise InputError("no-tests", Location(shown))
    return read_files(reader, files, shown, probe, alone=False)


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
