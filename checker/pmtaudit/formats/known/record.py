"""pmtaudit's own record, as JSON."""

import re

from pmtaudit.files.folders import Folder, Reader
from pmtaudit.formats.probe_size import ProbeSize
from pmtaudit.formats.registry import Format, Sighting, register
from pmtaudit.language.problems import InputError, excerpt
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.json_text import JsonText
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.record.submission import Draft

_RESULT_REVIEW_OR_SCHEMA = re.compile(r'"format"\s*:\s*"pmtaudit-|"\$schema"')
_RECORD_KEY = re.compile(r'"(pmtaudit/\d|boreholes|probes|assessments)')


def _read(reader: Reader, name: str, _probe: ProbeSize) -> Draft:
    file = reader.folder.shown(name)
    content = decode(reader.read(name), file, reader.notices)
    text = JsonText(content, file)
    data = text.parse()
    declared = data.get("format") if isinstance(data, dict) else None
    if declared != RECORD_FORMAT:
        raise InputError("not-a-record", text("/format"), value=excerpt(declared or "-"), wanted=RECORD_FORMAT)
    draft = Draft("record", data, text)
    may_link_tables = '"file"' in content or '"sheet"' in content or "\\u" in content
    if not may_link_tables:
        return draft
    from pmtaudit.formats.linked_tables import link_tables

    return link_tables(draft, reader, [])


def _sight(folder: Folder, name: str) -> Sighting:
    data = folder.read(name)
    if b'"pmtaudit/' in data[:200]:
        return Sighting.SUBMISSION
    text = decode(data, name, [])
    if _RESULT_REVIEW_OR_SCHEMA.search(text[:1000]):
        return Sighting.UNRELATED
    is_cut_short = not text.rstrip().endswith(("}", "]"))
    return Sighting.SUBMISSION if is_cut_short or _RECORD_KEY.search(text) else Sighting.UNRELATED


register(Format("record", (".json",), _read, _sight))
