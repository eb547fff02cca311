"""The syntax of AGS 3 and AGS 4: groups of headings, units and rows."""

import csv
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.parsing.decoding import lines_of


@dataclass(eq=False)
class Group:
    """One appearance of a group. Headings are without AGS 3's `*` and `?`."""

    name: str
    file: str
    line: int
    version: int
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    units_line: int | None = None

    def unit(self, heading: str) -> str:
        column = self.headings.index(heading)
        return self.units[column].strip() if column < len(self.units) else ""


Row = tuple[Group, int, list[str]]


def read_rows(text: str, file: str, wanted: frozenset[str]) -> Iterator[Row]:
    """The rows of the wanted groups, one at a time, each with its line."""
    opening = text.lstrip(' \t\r\n",;')[:8]
    if not opening.startswith(("**", "GROUP")):
        raise InputError("not-ags", Location(file, 1))
    delimiter = found[0] if (found := re.search("[,\t;]", text[:2000])) else ","
    lines, old = lines_of(text), opening.startswith("**")
    if old:  # a space at the end of a line would land in the middle of a continued value
        lines = (line.rstrip(" \n") + "\n" for line in lines)
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)

    def numbered() -> Iterator[tuple[int, list[str]]]:
        line = 1
        for cells in reader:
            if cells:
                yield line, cells
            line = reader.line_num + 1

    try:
        yield from (_version_3 if old else _version_4)(numbered(), file, wanted)
    except csv.Error as error:
        raise InputError("broken-csv", Location(file, reader.line_num), reason=str(error)) from None
    last_line = text[max(text.rfind("\n"), text.rfind("\r")) + 1 :]
    if last_line.count('"') % 2:
        raise InputError("truncated-table", Location(file, reader.line_num))


def _version_4(lines: Iterator[tuple[int, list[str]]], file: str, wanted: frozenset[str]) -> Iterator[Row]:
    group, width = Group("", file, 0, 4), 0
    for line, cells in lines:
        if cells[0] == "DATA" and len(cells) == width:  # nearly every row of a large file
            yield group, line, cells[1:]
            continue
        kind, width = cells[0].strip(), 0
        if not kind and not any(cells):
            continue
        if kind == "GROUP":
            group = Group("".join(cells[1:2]).strip(), file, line, 4)
        elif group.name not in wanted or kind == "TYPE":
            continue
        elif kind == "DATA":
            yield group, line, _fitted(group, line, cells[1:])
            width = len(group.headings) + 1
        elif kind == "HEADING":
            _add_headings(group, line, cells[1:])
        elif kind == "UNIT":
            group.units, group.units_line = cells[1:], line
        else:
            raise InputError("ags-row-kind", Location(file, line), value=excerpt(kind))


def _version_3(lines: Iterator[tuple[int, list[str]]], file: str, wanted: frozenset[str]) -> Iterator[Row]:
    group, in_units = Group("", file, 0, 3), False
    held: Row | None = None  # a row is not complete until the next shows that no <CONT> follows
    for line, cells in lines:
        first = cells[0].strip()
        if first.startswith("**"):
            group, in_units = Group(first.lstrip("*?"), file, line, 3), False
        elif group.name not in wanted or not (in_units or any(cells)):
            continue
        elif first.startswith("*") and (held is None or held[0] is not group):
            _add_headings(group, line, [cell.strip().lstrip("*?") for cell in cells])
        elif first == "<UNITS>" or in_units:
            in_units = _add_units(group, line, cells)
        elif first == "<CONT>" and held is not None and held[0] is group:
            more = _fitted(group, line, cells)
            held[2][1:] = [before + after for before, after in zip(held[2][1:], more[1:], strict=True)]
        else:
            if held is not None:
                yield held
            held = group, line, _fitted(group, line, cells)
    if held is not None:
        yield held


def _add_headings(group: Group, line: int, headings: list[str]) -> None:
    for heading in filter(None, (heading.strip() for heading in headings)):
        if heading in group.headings:
            raise InputError("repeated-heading", Location(group.file, line), name=excerpt(heading))
        group.headings.append(heading)


def _add_units(group: Group, line: int, cells: list[str]) -> bool:
    """Whether the units go on in the next line, which a trailing comma says."""
    group.units_line = group.units_line or line
    wraps = len(group.units) + len(cells) < len(group.headings)
    group.units += cells[:-1] if wraps and cells[-1] == "" else cells
    return wraps


def _fitted(group: Group, line: int, cells: list[str]) -> list[str]:
    """Excel pads short rows with empty cells. Any other difference in length would shift the columns."""
    width = len(group.headings)
    if len(cells) < width or (len(cells) > width and any(cell.strip() for cell in cells[width:])):
        raise InputError("ags-row-length", Location(group.file, line), group=group.name, found=len(cells), wanted=width)
    return cells if len(cells) == width else cells[:width]
