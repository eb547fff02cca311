"""A Japanese electronic delivery: a folder, or one of its XML files. `delivery_files.py` finds those in a search."""

from pmtaudit.files.folders import Reader
from pmtaudit.formats.delivery_files import DeliveryFile, delivery_file
from pmtaudit.formats.probe_size import ProbeSize, with_probe_size
from pmtaudit.formats.registry import Format, register
from pmtaudit.record.submission import Draft


def read_files(reader: Reader, files: list[DeliveryFile], shown: str, probe: ProbeSize, *, alone: bool) -> Draft:
    from pmtaudit.formats.delivery.reader import read_delivery

    draft = read_delivery(reader, files, shown, alone=alone)
    if probe != ProbeSize() and isinstance(draft.data, dict):
        draft.data["probes"] = draft.data["probes"] or [{"id": "P1"}]
    return with_probe_size(draft, probe)


def _read(reader: Reader, name: str, probe: ProbeSize) -> Draft:
    known = delivery_file(reader.folder, name)
    file = DeliveryFile(name, known.kind if known else "broken", True)
    return read_files(reader, [file], reader.folder.shown(name), probe, alone=bool(known and known.kind != "index"))


register(Format("delivery", (".xml",), _read))
