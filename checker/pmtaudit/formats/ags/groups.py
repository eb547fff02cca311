"""The syntax of AGS 3 and AGS 4: groups of headings, units and rows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from pmtaudit.formats.ags.lines import numbered_rows
from pmtaudit.language.problems import InputError, Location, excerpt

_KINDS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")


@dataclass(eq=False)
class Group:
    """One appearance of a group. Headings are without AGS 3's `*` and `?`."""

    name: str
    file: str
    line: int
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    units_line: int | None = None

    def unit(self, heading: str) -> str:
        column = self.headings.index(heading)
        return self.units[column].strip() if column < len(self.units) else ""


Row = tuple[Group, int, list[str]]
Lines = Iterator[tuple[int, list[str]]]
PassedOver = Callable[[Group, int, list[str]], None]


def read_rows(text: str, file: str, wanted: frozenset[str], passed_over: PassedOver) -> Iterator[Row]:
    """The rows of the wanted groups, one at a time, each with its line. `passed_over` gets the others' headings."""
    opening = text.lstrip(' \t\r\n",;')[:8]
    if not opening.startswith(("**", "GROUP")):
        raise InputError("not-ags", Location(file, 1))
    return (_version_3 if opening.startswith("**") else _version_4)(
        numbered_rows(text, file), file, wanted, passed_over
    )


def _version_4(lines: Lines, file: str, wanted: frozenset[str], passed_over: PassedOver) -> Iterator[Row]:
    group, width, above = Group("", file, 0), 0, ""
    for line, cells in lines:
        if cells[0] == "DATA" and len(cells) == width:  # nearly every row of a large file
            yield group, line, cells[1:]
            continue
        kind, width = cells[0].strip(), 0
        if not kind and not any(cells):
            continue
        if kind not in _KINDS and above in ("HEADING", "UNIT", "TYPE") and len(cells) <= len(group.headings):
            kind, cells = above, ["", *cells]  # the line wrapped
        if kind == "GROUP":
            group = Group("".join(cells[1:2]).strip().upper(), file, line)
        elif group.name not in wanted:
            if kind == "HEADING":
                passed_over(group, line, cells)
        elif kind == "DATA":
            yield group, line, _fitted(group, line, cells[1:])
            width = len(group.headings) + 1
        elif kind == "HEADING":
            if above not in ("GROUP", "HEADING"):
                raise InputError("ags-group-missing", Location(file, line))
            _add_headings(group, line, cells[1:])
        elif kind == "UNIT":
            _add_units(group, line, cells[1:])
        elif kind != "TYPE":
            raise InputError("ags-row-kind", Location(file, line), value=excerpt(kind))
        above = kind


def _version_3(lines: Lines, file: str, wanted: frozenset[str], passed_over: PassedOver) -> Iterator[Row]:
    group = Group("", file, 0)
    held: Row | None = None  # a row is not complete until the next shows that no <CONT> follows
    for line, cells in lines:
        first, in_header = cells[0].strip(), held is None or held[0] is not group
        if first.startswith("**"):
            group = Group(first.lstrip("*?").upper(), file, line)
        elif group.name not in wanted:
            if first.startswith("*"):
                passed_over(group, line, cells)
        elif first.startswith("*") and in_header:
            _add_headings(group, line, [cell.strip().lstrip("*?") for cell in cells])
        elif first == "<UNITS>" or (in_header and _continues_units(group, cells)):
            _add_units(group, line, cells)
        elif first == "<CONT>" and in_header and group.units:
            _add_units(group, line, cells[1:])
        elif first == "<CONT>" and held is not None and not in_header:
            more = _fitted(group, line, cells)
            held[2][1:] = [before + after for before, after in zip(held[2][1:], more[1:], strict=True)]
        elif any(cells):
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


def _continues_units(group: Group, cells: list[str]) -> bool:
    """A line that wraps ends in a comma, which cannot be told from an empty last unit but by what follows."""
    if not group.units or len(group.units) < len(group.headings):
        return bool(group.units) and len(cells) < len(group.headings)
    return group.units[-1] == "" and len(cells) == 1 < len(group.headings)


def _add_units(group: Group, line: int, cells: list[str]) -> None:
    group.units_line = group.units_line or line
    if group.units[-1:] == [""]:
        group.units.pop()
    group.units += cells


def _fitted(group: Group, line: int, cells: list[str]) -> list[str]:
    """Excel pads short rows with empty cells. Any other difference in length would shift the columns."""
    width = len(group.headings)
    unpaired = [at for at, cell in enumerate(cells) if cell.count('"') % 2] if len(cells) > width else []
    if len(unpaired) == 2 and unpaired[1] - unpaired[0] == len(cells) - width:  # one text, as in: Plots "A", "B"
        cells = [*cells[: unpaired[0]], '", "'.join(cells[unpaired[0] : unpaired[1] + 1]), *cells[unpaired[1] + 1 :]]
    if len(cells) < width or (len(cells) > width and any(cell.strip() for cell in cells[width:])):
        raise InputError("ags-row-length", Location(group.file, line), group=group.name, found=len(cells), wanted=width)
    return cells if len(cells) == width else cells[:width]
