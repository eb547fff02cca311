"""The rows of an AGS file, sorted by the test that they belong to."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from operator import itemgetter

from pmtaudit.files.limits import enforce
from pmtaudit.formats.ags.groups import Group, read_rows
from pmtaudit.formats.ags.readings import TestRows
from pmtaudit.language.problems import BadValue, InputError, Location, Problem, excerpt
from pmtaudit.parsing.cells import Figure, in_unit, parse_figure
from pmtaudit.parsing.placeholders import is_no_value

# What AGS 3's and the Ménard groups' headings are called in PMTG, so that one reader serves all.
_RENAMED = {
    **{f"HOLE_{name}": f"LOCA_{name}" for name in ("ID", "GL", "NATE", "NATN", "FDEP")},
    **{f"PMMG_{name}": f"PMTG_{name}" for name in ("DPTH", "TESN", "DATE", "PRWL", "REF", "TYPE", "DIAM", "REM", "TC")},
    **{f"PRTD_{name}": f"PMTG_{name}" for name in ("DPTH", "DATE", "TYPE")},
    "PRTD_TREF": "PMTG_TESN",
    "PRTD_DIA": "PMTG_DIAM",
    "PRTG_REM": "PMTG_REM",
    "PRTG_AFCV": "PMTG_AFCV",
    "PMTP_AFCV": "PMTG_AFCV",
    "PRTL_LNO": "PMTL_LNO",
    "PMMC_CYNO": "PMTL_LNO",
}
_KEY = ("LOCA_ID", "PMTG_TESN", "PMTG_DPTH")
_READINGS = ("PRTD", "PMTD", "PMMD")
_LOOPS = ("PRTL", "PMTL", "PMMC")
_GROUPS = frozenset({"PROJ", "HOLE", "LOCA", "PRTG", "PMTG", "PMTP", "PMMG", *_READINGS, *_LOOPS})
_BLOCK_ROWS = 20_000

TestKey = tuple[str, str, float | None, bool]  # hole, reference, depth, and whether it is in the Ménard groups


@dataclass(frozen=True)
class Entry:
    """One row of a group, by its own headings or PMTG's."""

    group: Group
    line: int
    cells: list[str]

    @property
    def location(self) -> Location:
        return Location(self.group.file, self.line)

    def _heading(self, name: str) -> str | None:
        return next((own for own in self.group.headings if name in (own, _RENAMED.get(own))), None)

    def text(self, name: str) -> str:
        heading = self._heading(name)
        return self.cells[self.group.headings.index(heading)].strip() if heading else ""

    def in_unit(self, figure: Figure, name: str, unit: str) -> float:
        heading = self._heading(name) or name
        try:
            return in_unit(figure, self.group.unit(heading) if unit else "", unit, heading)
        except BadValue as error:
            line = self.line if figure.unit else self.group.units_line or self.group.line
            raise error.at(Location(self.group.file, line)) from None

    def number(self, name: str, unit: str = "") -> float | None:
        try:
            return None if is_no_value(self.text(name)) else self.in_unit(parse_figure(self.text(name)), name, unit)
        except BadValue as error:
            raise error.at(self.location) from None


@dataclass
class TestEntries:
    entries: list[Entry] = field(default_factory=list)
    loops: list[Entry] = field(default_factory=list)
    rows: TestRows = field(default_factory=TestRows)

    def giving(self, name: str) -> Entry:
        """The row that gives a heading, which AGS 3 repeats in every group."""
        return next((entry for entry in self.entries if entry.text(name)), (self.entries or self.loops)[0])

    def text(self, name: str) -> str:
        return self.giving(name).text(name)

    def number(self, name: str, unit: str = "") -> float | None:
        return self.giving(name).number(name, unit)

    @property
    def result_rows(self) -> list[Entry]:
        return [entry for entry in self.entries if entry.group.name not in _READINGS] + self.loops


def _opening_of(group: str, text: str) -> re.Match[str] | None:
    """Sought only just before each mention of its name. Trying it at every character takes longer than the audit."""
    opening = re.compile(rf'(?<![^\r\n])"?(\*\*\??|GROUP"?[,;\t] ?"?){group}\b')
    before = len('"GROUP", "')
    near = (opening.search(text, max(name.start() - before, 0), name.end() + 1) for name in re.finditer(group, text))
    return next(filter(None, near), None)


def side_group(text: str, file: str, name: str) -> list[Entry]:
    """The rows of a group that no result rests on, so that a fault in it only ends it."""
    start = _opening_of(name, text)
    entries: list[Entry] = []
    if start:
        end = re.compile(r'[\r\n]"?(\*\*|GROUP\b)').search(text, start.end())
        with suppress(InputError):
            for row in read_rows(
                text[start.start() : end and end.start() + 1], file, frozenset({name}), lambda *_: None
            ):
                entries.append(Entry(*row))
    return entries


def descriptions_in(text: str, file: str) -> dict[str, str]:
    """What the file's DICT group says that its own headings mean."""
    return {
        row.text("DICT_HDNG").lstrip("*?"): excerpt(row.text("DICT_DESC")) for row in side_group(text, file, "DICT")
    }


class Contents:
    """Sorts the rows as they come. Readings are turned into numbers a block at a time, to save memory."""

    def __init__(self, notices: list[Problem]) -> None:
        self.notices = notices
        self.unread: list[Problem] = []
        self.project: Entry | None = None
        self.holes: dict[str, Entry] = {}
        self.tests: dict[TestKey, TestEntries] = {}
        self._readings = 0

    def read(self, text: str, file: str) -> None:
        current, key = None, None
        key_of: Callable[[list[str]], object] = len
        lines: list[int] = []
        rows: list[list[str]] = []
        for group, line, cells in read_rows(text, file, _GROUPS, self._passed_over):
            if group.name not in _READINGS:
                self._add(Entry(group, line, cells))
                continue
            if group is not current:
                columns = [at for at, heading in enumerate(group.headings) if _RENAMED.get(heading, heading) in _KEY]
                key_of = itemgetter(*columns) if columns else len
            row_key = key_of(cells)
            if group is not current or row_key != key or len(rows) == _BLOCK_ROWS:
                self._add_readings(current, lines, rows)
                current, key, lines, rows = group, row_key, [], []
            lines.append(line)
            rows.append(cells)
        self._add_readings(current, lines, rows)

    def _passed_over(self, group: Group, line: int, headings: list[str]) -> None:
        """A pressuremeter's headings in a group that is not read: one of the file's own, or one that lost its name."""
        if group.name != "PMTZ":  # the gauges' zeros, which are no result
            named = (re.match(r"[*?\s]*((PM[TM]|PRT)[A-Z])_", heading) for heading in headings)
            if name := next((found[1] for found in reversed(list(named)) if found), None):
                name = group.name if re.match("PM|PRT", group.name) else name
                if all(known.details["group"] != name for known in self.unread):
                    self.unread.append(Problem("ags-group-not-read", Location(group.file, line), {"group": name}))

    def _test_of(self, entry: Entry) -> TestEntries:
        if not entry.text("LOCA_ID"):
            raise InputError("ags-no-hole", entry.location, group=entry.group.name)
        is_menard = entry.group.name.startswith("PMM")
        key = entry.text("LOCA_ID"), entry.text("PMTG_TESN"), entry.number("PMTG_DPTH", "m"), is_menard
        test = self.tests.setdefault(key, TestEntries())
        enforce("tests", len(self.tests), entry.location)
        return test

    def _add(self, entry: Entry) -> None:
        if entry.group.name == "PROJ":
            self.project = self.project or entry
        elif entry.group.name in ("HOLE", "LOCA"):
            self.holes[entry.text("LOCA_ID")] = entry
        elif entry.group.name in _LOOPS:
            self._test_of(entry).loops.append(entry)
        else:
            test = self._test_of(entry)
            earlier = [known for known in test.entries if known.group.name == entry.group.name]
            if any(known.cells != entry.cells for known in earlier):
                raise InputError("ags-repeated-row", entry.location)
            if not earlier:
                test.entries.insert(0 if entry.group.name != "PMTP" else len(test.entries), entry)

    def _add_readings(self, group: Group | None, lines: list[int], rows: list[list[str]]) -> None:
        if group is not None:
            entry = Entry(group, lines[0], rows[0])
            self._readings += len(rows)
            enforce("readings", self._readings, entry.location)
            test = self._test_of(entry)
            if not test.rows.blocks:
                test.entries.append(entry)
            test.rows.add(group, lines, rows, self.notices)
