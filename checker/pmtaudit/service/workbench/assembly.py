"""A job's cells as a record whose tests name their field sheets. Each part of it knows the cell that it came from."""

from collections.abc import Collection
from dataclasses import dataclass, field
from datetime import date, time
from typing import Any

from pmtaudit.formats.workbook.cells import dated
from pmtaudit.language.problems import Location, Problem, excerpt
from pmtaudit.language.words import Language
from pmtaudit.record.model import RECORD_FORMAT
from pmtaudit.service.workbench.fields import FIELDS, NOWHERE, is_of_the_record, put, value_of
from pmtaudit.service.workbench.job import PROJECT_ROW, Cell, Job, Row, Sheet, TableName
from pmtaudit.service.workbench.pasted_results import Series, pasted_results

Data = dict[str, Any]
UNNAMED = "-"
# Results in an instrument's own terms would be left unused without these. In a pipe, no reading is the first level.
_CONSTANTS_FOR = {
    ("level_cm", "membrane"): ("standpipe_area_cm2",),
    ("level_cm", "compliance"): ("standpipe_area_cm2", "first_level_cm"),
    ("inner_radius_mm", "membrane"): ("rubber_area_cm2",),
    ("inner_radius_mm", "compliance"): ("rubber_area_cm2",),
}
_NOT_CONTENT = ("probe", "kind", "unit", "reading")


@dataclass
class Assembly:
    """`cells` are by the record's pointers, and `tests` by their rows' keys, in the record's order.

    A cell with a fault is left out of the record, so that the rest can still be audited.
    """

    job: Job
    language: Language
    data: Data = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)
    faults: dict[Cell, Problem] = field(default_factory=dict)
    tests: dict[str, Data] = field(default_factory=dict)
    results: dict[str, tuple[Series, Series]] = field(default_factory=dict)

    def fault(self, cell: Cell, code: str, **details: object) -> None:
        self.faults[cell] = Problem(code, NOWHERE, details, "workbench")

    def cell_at(self, where: Location) -> Cell | None:
        """The cell at that part of the record, or the nearest around it. A probe as a whole is its model's."""
        pointer = where.pointer or ""
        while pointer and pointer not in self.cells and f"{pointer}/model" not in self.cells:
            pointer = pointer.rpartition("/")[0]
        return self.cells.get(pointer) or self.cells.get(f"{pointer}/model")

    def values(self, table: TableName, key: str, pointer: str) -> Data:
        data: Data = {}
        for name, each in FIELDS[table].items():
            if not is_of_the_record(each):
                continue
            cell = self.cells[f"{pointer}/{name.replace('.', '/')}"] = Cell(table, key, name)
            value = (
                value_of(each, text, self.language)
                if (text := self.job.text(cell)) and cell not in self.faults
                else None
            )
            if isinstance(value, Problem):
                self.faults[cell] = value
            elif isinstance(value, time) and table != "tests":
                self.fault(cell, "date-needed")
            elif value is not None:
                put(data, name, value)
        return data

    def own_name(self, data: Data, cell: Cell, taken: Collection[str]) -> None:
        """A missing or repeated name is a fault. A stand-in lets the audit go on."""
        name = data.get("id")
        if name is None or name in taken:
            if cell not in self.faults:
                self.fault(cell, "name-needed" if name is None else "name-repeated", name=excerpt(name))
            data["id"] = f"{name or UNNAMED} ({len(taken) + 1})"


def assemble(
    job: Job, language: Language, unreadable: Collection[tuple[Sheet, int]], refused: dict[Cell, Problem]
) -> Assembly:
    """A test whose table is `unreadable` is left without readings. `refused` cells are wrong only beside the others."""
    made = Assembly(job, language, faults=dict(refused))
    used = {row.get("probe") for row in job.tests.values()}
    probes: dict[str, Data] = {}
    for key in job.table("probes"):
        # One that no test uses is not submitted, but its cells are checked.
        pointer = f"/probes/{len(probes)}" if key in used else f"/unused/{key}"
        probe = _probe(made, key, pointer)
        if key in used:
            made.own_name(probe, Cell("probes", key, "id"), [each["id"] for each in probes.values()])
            probes[key] = probe
    holes = _holes(made, probes, unreadable)
    shared: list[Data] = []
    for key, row in job.table("deviations").items():
        test = made.tests.get(row.get("test", ""))
        if (deviation := made.values("deviations", key, f"/declared/{key}")) and (test or not row.get("test")):
            (test.setdefault("deviations", []) if test else shared).append(deviation)
    made.data = {
        "format": RECORD_FORMAT,
        "standard": "values-only" if job.corrects else "jgs-rock",
        **made.values("project", PROJECT_ROW, ""),
        "probes": list(probes.values()),
        "boreholes": holes,
    } | ({"deviations": shared} if shared else {})
    return made


def _holes(made: Assembly, probes: dict[str, Data], unreadable: Collection[tuple[Sheet, int]]) -> list[Data]:
    by_hole: dict[str, list[str]] = {}
    for key in made.job.tests:
        cell = Cell("tests", key, "hole")
        name = made.job.text(cell)
        if isinstance(problem := name and value_of(FIELDS["tests"]["id"], name, made.language), Problem) or not name:
            made.fault(cell, "name-too-long" if problem else "name-needed")
        by_hole.setdefault(UNNAMED if cell in made.faults else name, []).append(key)
    holes = []
    for at, (name, keys) in enumerate(by_hole.items()):
        tests: list[Data] = []
        for key in keys:
            test = made.tests[key] = _test(made, key, f"/boreholes/{at}/tests/{len(tests)}", probes, unreadable)
            made.own_name(test, Cell("tests", key, "id"), [each["id"] for each in tests])
            tests.append(test)
        holes.append({"id": name, **made.values("holes", name, f"/boreholes/{at}"), "tests": tests})
    return holes


def _test(
    made: Assembly, key: str, pointer: str, probes: dict[str, Data], unreadable: Collection[tuple[Sheet, int]]
) -> Data:
    job, test = made.job, made.values("tests", key, pointer)
    probe = made.cells[f"{pointer}/probe"] = Cell("tests", key, "probe")
    if job.text(probe) in probes:
        test["probe"] = probes[job.text(probe)]["id"]
    else:  # the record would give it the only probe there is, which nobody has said
        made.fault(probe, "probe-needed")
    if test.get("ground", {}).get("class") == "soil" and not job.corrects:
        test.setdefault("standard", "jgs-1421")
    _date_the_times(made, key, test)
    origin = job.origins[key]
    if (origin.sheet, origin.table) not in unreadable:
        layout = job.layout_of(origin.sheet)
        is_one_of_several = sum(each.present and each.sheet == origin.sheet for each in job.origins.values()) > 1
        link = {
            "file": origin.sheet.file,
            "sheet": origin.sheet.name,
            "table": origin.table if is_one_of_several or origin.table > 1 else None,
            "columns": layout and layout.columns.model_dump(mode="json", exclude_defaults=True),
        }
        test["readings"] = {name: value for name, value in link.items() if value} | test.get("readings", {})
    return test


def _date_the_times(made: Assembly, key: str, test: Data) -> None:
    """A time of day alone is on the day of the test's other time, or else of its sheet."""
    written = made.job.origins[key].titles.get("started_at")
    on_sheet = written and value_of(FIELDS["tests"]["started_at"], written[:10], made.language)
    for name, other in (("started_at", "drilled_at"), ("drilled_at", "started_at")):
        if isinstance(clock := test.get(name), time):
            day = test[other] if isinstance(test.get(other), date) else on_sheet
            test[name] = dated(clock, day, is_later=name == "started_at")
            if test[name] is None:
                made.fault(Cell("tests", key, name), "date-needed")
                del test[name]


def _probe(made: Assembly, key: str, pointer: str) -> Data:
    probe, job = made.values("probes", key, pointer), made.job
    changes: list[Data] = []
    for row in job.of_probe("changes", key):
        change = made.values("changes", row, f"{pointer}/changes/{len(changes)}")
        if "part" in change:
            changes.append(change)
        elif change:
            made.fault(Cell("changes", row, "part"), "choice-needed")
    calibrations: list[Data] = []
    for row, cells in job.of_probe("calibrations", key).items():
        if not is_untouched(cells):
            _add_calibration(made, row, f"{pointer}/calibrations", calibrations)
    return probe | {name: items for name, items in (("changes", changes), ("calibrations", calibrations)) if items}


def is_untouched(calibration: Row) -> bool:
    return not any(text.strip() for name, text in calibration.items() if name not in _NOT_CONTENT)


def _add_calibration(made: Assembly, row: str, pointer: str, calibrations: list[Data]) -> None:
    """Each pipe has a row. One with no date of its own, or the same, belongs to the calibration before it."""
    values, cell = made.values("calibrations", row, f"/rows/{row}"), Cell("calibrations", row, "results")
    if "kind" not in values:
        return
    measured = _results(made, cell, values["kind"])
    alike = [at for at, each in enumerate(calibrations) if each["kind"] == values["kind"] == "compliance"]
    is_next_pipe = bool(alike) and values.get("at") in (None, calibrations[alike[-1]].get("at"))
    at, diameter = alike[-1] if is_next_pipe else len(calibrations), values.pop("inner_diameter_mm", None)
    if not is_next_pipe:
        calibrations.append(values)
        made.cells[f"{pointer}/{at}"] = cell
        made.cells |= {f"{pointer}/{at}/{name}": Cell("calibrations", row, name) for name in FIELDS["calibrations"]}
    if values["kind"] != "compliance":
        values |= measured
    elif measured or diameter:
        pipes = calibrations[at].setdefault("pipes", [])
        pipe = f"{pointer}/{at}/pipes/{len(pipes)}"
        made.cells |= {pipe: cell, f"{pipe}/inner_diameter_mm": Cell("calibrations", row, "inner_diameter_mm")}
        pipes.append({"inner_diameter_mm": diameter, **measured})


def _results(made: Assembly, cell: Cell, kind: str) -> Data:
    cells = made.job.table("calibrations")[cell.row]
    if not made.job.text(cell) or cell in made.faults:
        return {}
    found = pasted_results(cells["results"], kind, cells.get("unit", ""), cells.get("reading", ""))
    if isinstance(found, Problem):
        made.faults[cell] = found
        return {}
    made.results[cell.row] = found
    for name in _CONSTANTS_FOR.get((found[1].name, kind), ()):
        if not made.job.text(constant := Cell("probes", cells.get("probe", ""), name)):
            made.fault(constant, "constant-needed")
    return {series.name: list(series.values) for series in found}
