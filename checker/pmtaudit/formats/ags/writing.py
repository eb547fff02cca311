"""Groups of rows as an AGS 4.2 file, with the groups that describe it."""

import csv
import io
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np

from pmtaudit.formats.ags.dictionary import ABBREVIATIONS, HEADINGS, TYPES, UNITS, Heading, OwnHeadings
from pmtaudit.language.problems import Location, Problem, excerpt
from pmtaudit.version import VERSION

Row = dict[str, object]


@dataclass
class Ascii:
    """Spells out other characters by their code, so that ids which differed still do."""

    notices: list[Problem] = field(default_factory=list)

    def __call__(self, text: str | None, name: str, where: Location, *, is_id: bool = False) -> str:
        flat = " ".join((text or "").split())
        plain = (
            flat if is_id else "".join(c for c in unicodedata.normalize("NFKD", flat) if not "\u0300" <= c <= "\u036f")
        )
        written = "".join(
            c if " " <= c <= "~" else f"U+{ord(c):04X}" if is_id else "?" for c in unicodedata.normalize("NFC", plain)
        )
        notice = Problem("ags-not-ascii", where, {"name": name, "value": excerpt(flat), "written": excerpt(written)})
        if written != flat and all(known.details != notice.details for known in self.notices[-20:]):
            self.notices.append(notice)
        return written


def ags_file(
    project: Row,
    groups: Mapping[str, Iterable[Row]],
    standard: Mapping[str, list[Heading]],
    own: OwnHeadings,
    today: date,
    status: str = "Draft",
) -> bytes:
    """Each group has its `standard` headings and then the file's `own`."""
    headings = {**HEADINGS, **standard}
    for group, defined in own.items():
        headings[group] = [*headings[group], *((f"{group}_{name}", unit, kind) for name, unit, kind, _ in defined)]
    recipient = project.get("PROJ_CLNT") or "Not stated"
    definitions = [
        ("HEADING", group, f"{group}_{name}", "OTHER", kind, description, unit)
        for group, defined in own.items()
        for name, unit, kind, description in defined
    ]
    numbers = sorted({kind for each in headings.values() for _, _, kind in each} - TYPES.keys())
    every: dict[str, Iterable[Row]] = {
        "PROJ": [{"PROJ_ID": "1", **project}],
        "TRAN": _rows("TRAN", [("1", today.isoformat(), f"pmtaudit {VERSION}", status, "4.2", recipient, "|", "+")]),
        **groups,
        "DICT": _rows("DICT", definitions),
        "ABBR": _rows("ABBR", ABBREVIATIONS),
        "UNIT": _rows("UNIT", UNITS.items()),
        "TYPE": _rows("TYPE", [*TYPES.items(), *((kind, f"Value with {kind[0]} decimal places") for kind in numbers)]),
    }
    stream = io.StringIO()
    for name, rows in every.items():
        _write_group(stream, name, headings[name], rows)
    return stream.getvalue().removesuffix("\r\n").encode("ascii")


def _rows(group: str, values: Iterable[Sequence[object]]) -> list[Row]:
    return [dict(zip((name for name, _, _ in HEADINGS[group]), row, strict=True)) for row in values]


def _write_group(stream: io.StringIO, name: str, headings: list[Heading], rows: Iterable[Row]) -> None:
    def cell(value: object, kind: str) -> str:
        if not isinstance(value, int | float):
            return str(value or "")
        return (
            f"{round(value, int(kind[0])) + 0.0:.{kind[0]}f}"
            if kind.endswith("DP")
            else np.format_float_positional(value, trim="-")
        )

    writer = csv.writer(stream, quoting=csv.QUOTE_ALL)
    written = False
    for row in rows:
        if not written:  # a group without rows is an error in AGS
            writer.writerows(
                [
                    ["GROUP", name],
                    *([label, *(h[at] for h in headings)] for at, label in enumerate(("HEADING", "UNIT", "TYPE"))),
                ]
            )
            written = True
        writer.writerow(["DATA", *(cell(row.get(heading), kind) for heading, _, kind in headings)])
    stream.write("\r\n" if written else "")
