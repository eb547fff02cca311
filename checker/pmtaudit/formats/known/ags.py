"""AGS 3 and AGS 4."""

import re

from pmtaudit.files.folders import Folder, Reader
from pmtaudit.formats.probe_size import ProbeSize, with_probe_size
from pmtaudit.formats.registry import Format, Sighting, register
from pmtaudit.parsing.decoding import decode
from pmtaudit.record.submission import Draft

_PRESSUREMETER_HEADING = r"P(M[TM]|RT)[A-Z]_"


def _read(reader: Reader, name: str, probe: ProbeSize) -> Draft:
    from pmtaudit.formats.ags.reader import read_ags

    return with_probe_size(read_ags(reader, name, cell_volume_given=probe.volume_cm3 is not None), probe)


def _sight(folder: Folder, name: str) -> Sighting:
    """A file that is cut short, or is no AGS, is kept: its tests may be in the part that is lost."""
    data = folder.read(name)
    if re.search(_PRESSUREMETER_HEADING.encode(), data):
        return Sighting.SUBMISSION
    text = decode(data, name, [])
    is_whole = text.rstrip().endswith('"') or text.endswith(("\n", "\r"))
    if is_whole and re.match(r"\W*(GROUP|\*\*)", text) and not re.search(_PRESSUREMETER_HEADING, text):
        return Sighting.OTHER_SITE_DATA
    return Sighting.SUBMISSION


register(Format("ags", (".ags",), _read, _sight))
