"""A job brought into line with its files, after one is added or removed, or a layout is corrected."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Language, Words
from pmtaudit.parsing.numbers import name_key
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.edits import MOST_ROWS, KeptProbe, add_probe
from pmtaudit.service.workbench.field_sheets import Work, open_file, open_files
from pmtaudit.service.workbench.fields import FIELDS, value_of
from pmtaudit.service.workbench.job import Job, Layout, Origin, Row, new_key
from pmtaudit.service.workbench.layouts import KeptLayout, remembered_for
from pmtaudit.service.workbench.sheet_view import whole_grid
from pmtaudit.service.workbench.titles import Titled, titled


@dataclass(frozen=True)
class Survey:
    """The layout of each sheet that has one, the tables that are then found, and a layout to keep."""

    layouts: list[Layout]
    tables: list[Titled]
    to_keep: KeptLayout | None


def survey(work: Work, corrected: Layout | None, kept: list[KeptLayout], new: set[str], language: Language) -> Survey:
    """Kept layouts are tried on the `new` files, and a `corrected` one on every sheet that has none of its own."""
    job, to_keep = work.job, None
    job.layouts = [each for each in job.layouts if each.sheet.file in work.files]
    if corrected:
        job.layouts = [each for each in job.layouts if each.sheet != corrected.sheet] + [corrected]
        file = open_file(work, corrected.sheet.file)
        if corrected.sheet not in file.sheets:
            raise Refusal(404, "not-found")
        to_keep = KeptLayout.of(whole_grid(work, file, corrected.sheet), corrected.columns)
    for file in open_files(work):
        known = [to_keep] if to_keep else kept if file.name in new else []
        for sheet in file.sheets if known else ():
            layout = job.layout_of(sheet)
            if (not layout or layout.remembered) and (columns := remembered_for(whole_grid(work, file, sheet), known)):
                others = [each for each in job.layouts if each.sheet != sheet]
                job.layouts = [*others, Layout(sheet=sheet, columns=columns, remembered=True)]
    job.layouts = [each for each in job.layouts if each.columns.model_dump(exclude_defaults=True)]
    found = [(file, table) for file in open_files(work) for table in file.tables]
    if len(found) > MOST_ROWS:
        raise Refusal(413, "too-many-rows", {"most": MOST_ROWS})
    return Survey(job.layouts, [titled(file, table, Words(language)) for file, table in found], to_keep)


def take_in(job: Job, found: Survey, kept: Mapping[str, KeptProbe]) -> None:
    """Nothing that a person typed is changed."""
    job.layouts = found.layouts
    keys = {(origin.sheet, origin.table): key for key, origin in job.origins.items()}
    for origin in job.origins.values():
        origin.present = False
    for table in found.tables:
        key = keys.get((table.sheet, table.number)) or new_key()
        earlier = job.origins[key].titles if key in job.origins else {}
        row, titles = job.table("tests").setdefault(key, {}), table.cells["tests"]
        for name in titles.keys() | earlier.keys():
            if row.get(name, "") == earlier.get(name, ""):
                row[name] = titles.get(name, "")
        job.origins[key] = Origin(sheet=table.sheet, table=table.number, titles=titles)
        _name_test(job, key)
        if not row.get("probe") and table.cells["probes"]:
            row["probe"] = _probe_for(job, table.cells["probes"], kept)
        _fill_blanks(job.project, table.cells["project"])
        if row.get("hole"):
            _fill_blanks(job.table("holes").setdefault(row["hole"].strip(), {}), table.cells["holes"])


def _fill_blanks(row: Row, cells: Row) -> None:
    row |= {name: text for name, text in cells.items() if name not in row}


def _name_test(job: Job, key: str) -> None:
    """A hole that another sheet spells a little differently is the same hole."""
    row, others = job.table("tests")[key], [each for other, each in job.tests.items() if other != key]
    hole = name_key(row.get("hole", ""))
    neighbours = [each for each in others if name_key(each.get("hole", "")) == hole]
    if neighbours and hole and row["hole"] == job.origins[key].titles.get("hole"):
        row["hole"] = job.origins[key].titles["hole"] = neighbours[0]["hole"]
    if not row.get("id"):
        taken = {each.get("id") for each in neighbours}
        row["id"] = next(name for name in (f"T{number}" for number in count(1)) if name not in taken)


def _probe_for(job: Job, stated: Row, kept: Mapping[str, KeptProbe]) -> str:
    """The one probe that has every constant that the sheet states, or else a new one. Of several, a person chooses.

    A sheet that states no constant says nothing of which kept probe it was.
    """
    own = job.table("probes")
    known = {key: each.cells for key, each in kept.items()} if stated.keys() - {"measures"} else {}
    for probes in (own, known):
        if fitting := [key for key, cells in probes.items() if _has_all(cells, stated)]:
            if len(fitting) > 1:
                return ""
            if fitting[0] not in own:
                kept[fitting[0]].add_to(job, fitting[0])
            return fitting[0]
    key, taken = new_key(), {cells.get("id") for cells in (*own.values(), *(each.cells for each in kept.values()))}
    add_probe(job, key, {"id": next(f"P{number}" for number in count(1) if f"P{number}" not in taken)} | stated)
    return key


def _has_all(cells: Row, stated: Row) -> bool:
    def value(name: str, text: str) -> object:
        found = value_of(FIELDS["probes"][name], text, "en")
        return text if isinstance(found, Problem) else found

    return all(value(name, cells.get(name, "")) == value(name, text) for name, text in stated.items())
