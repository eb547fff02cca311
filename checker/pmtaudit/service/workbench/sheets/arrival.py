"""A job brought into line with its files, after one is added or removed, or a layout is corrected."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import count

from pmtaudit.formats.tables.table import likeliest_header
from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Language, Words
from pmtaudit.parsing.numbers import name_key
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.edits import MOST_ROWS, KeptProbe, add_probe
from pmtaudit.service.workbench.fields import FIELDS, value_of
from pmtaudit.service.workbench.job import Job, Layout, Origin, Row, new_key
from pmtaudit.service.workbench.sheets.layouts import KeptLayout, remembered_for
from pmtaudit.service.workbench.sheets.opening import Work, open_file, open_files
from pmtaudit.service.workbench.sheets.titles import Titled, titled
from pmtaudit.service.workbench.sheets.view import whole_grid


@dataclass
class Survey:
    """The layout of each sheet that has one and the tables that are then found; a layout to keep, and one to forget."""

    layouts: list[Layout] = field(default_factory=list)
    tables: list[Titled] = field(default_factory=list)
    to_keep: KeptLayout | None = None
    to_forget: KeptLayout | None = None


def survey(work: Work, corrected: Layout | None, kept: list[KeptLayout], new: set[str], language: Language) -> Survey:
    """The `kept` layouts are tried on the `new` files."""
    job, found = work.job, Survey()
    job.layouts = [each for each in job.layouts if each.sheet.file in work.files]
    if corrected:
        _correct(work, corrected, found)
    for file in (each for each in open_files(work) if kept and each.name in new):
        for sheet in (each for each in file.sheets if not job.layout_of(each)):
            if columns := remembered_for(whole_grid(work, file, sheet), kept):
                job.set_layout(Layout(sheet=sheet, columns=columns, remembered=True))
    tables = [(file, table) for file in open_files(work) for table in file.tables]
    if len(tables) > MOST_ROWS:
        raise Refusal(413, "too-many-rows", {"most": MOST_ROWS})
    found.layouts, found.tables = job.layouts, [titled(file, table, Words(language)) for file, table in tables]
    return found


def _correct(work: Work, layout: Layout, found: Survey) -> None:
    """Only a layout that gives readings is passed on, so that a slip on the way there is not remembered."""
    job, sheet, file = work.job, layout.sheet, open_file(work, layout.sheet.file)
    if sheet not in file.sheets:
        raise Refusal(404, "not-found")
    if before := job.layout_of(sheet):
        found.to_forget = KeptLayout.of(whole_grid(work, file, sheet), before.columns)
    job.layouts = [each for each in job.layouts if each.follows != sheet]
    if layout.columns.placed and not likeliest_header(whole_grid(work, file, sheet), layout.columns):
        layout.columns = layout.columns.model_copy(update={"header_row": 0})  # it is figures from its first row
    job.set_layout(layout)
    file = open_file(work, sheet.file)
    if not (job.layout_of(sheet) and any(each.sheet == sheet and each.readings for each in file.tables)):
        return
    found.to_keep = kept = KeptLayout.of(whole_grid(work, file, sheet), layout.columns)
    for other in open_files(work):
        for alike in (each for each in other.sheets if not job.layout_of(each)):
            if kept and (columns := remembered_for(whole_grid(work, other, alike), [kept])):
                job.set_layout(Layout(sheet=alike, columns=columns, remembered=True, follows=sheet))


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

    A sheet that states neither a constant nor the probe's name says nothing of which kept probe it was.
    """
    own = job.table("probes")
    # A model is spelt in many ways, so it tells probes apart only where nothing else does.
    telling = {name: text for name, text in stated.items() if name != "model" or stated.keys() <= {"model", "measures"}}
    known = {key: each.cells for key, each in kept.items()} if stated.keys() - {"measures"} else {}
    for probes in (own, known):
        if fitting := [key for key, cells in probes.items() if _has_all(cells, telling)]:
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
