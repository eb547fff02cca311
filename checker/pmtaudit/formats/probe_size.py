"""The probe's constants that a user gives beside a file that has no place for them."""

from dataclasses import asdict, dataclass
from typing import Any

from pmtaudit.record.submission import Draft
from pmtaudit.record.validation import listed_in


@dataclass(frozen=True)
class ProbeSize:
    """What a logger file, a data sheet or an AGS file does not say about its probe."""

    diameter_mm: float | None = None
    volume_cm3: float | None = None
    self_boring: bool = False
    standpipe_area_cm2: float | None = None
    first_level_cm: float | None = None
    rubber_area_cm2: float | None = None


def with_probe_size(draft: Draft, size: ProbeSize) -> Draft:
    """Whatever the file itself says is kept."""
    given: dict[str, Any] = asdict(size)
    given["type"] = "self-boring" if given.pop("self_boring") else None
    for probe in listed_in(draft.data, "probes"):
        probe.update({name: value for name, value in given.items() if probe.get(name) is None})
    return draft
