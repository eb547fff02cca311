"""Where on the workbench a finding is settled: in a cell, on a test's curve, or on a sheet."""

from dataclasses import dataclass, replace

from pmtaudit.language.problems import Location
from pmtaudit.results.result import Finding
from pmtaudit.service.workbench.assembly import is_untouched
from pmtaudit.service.workbench.fields import FIELDS
from pmtaudit.service.workbench.job import PROJECT_ROW, Cell, Sheet, TableName
from pmtaudit.service.workbench.preparation import Preparation

# The cells behind what a rule may lack that is not one field. The first that is blank is the one to fill.
_BEHIND = {
    "derived.head": ("probe.gauge_at", "probe.medium", "test.depth_m", "test.gauge_height_m"),
    "derived.arm-directions": ("probe.arm_angles_deg",),
    "derived.times-of-others": ("test.drilled_at", "test.started_at"),
    "derived.usable-membrane": ("membrane:derived.results",),
    "derived.usable-compliance": ("compliance:derived.results",),
    "borehole.location": ("location.description",),
    "readings.time_s": ("readings.step_period_s",),
}
# These compare the readings with something typed, and only that can be put right here.
_TYPED_FOR_RULE = {
    "peak-pressure": "test.design_pressure_mpa",
    "within-probe-limits": "probe.capacity_mpa",
    "loading-as-stated": "loading.pattern",
    "loop-amplitude": "loading.large_cycles",
    "start-delay": "test.drilled_at",
}
# The spacing and the order of tests need these of the hole's other tests too.
_OF_NEIGHBOURS = ("probe.length_mm", "test.depth_m", "derived.times-of-others")
_ABOUT_THE_SHEET = ("input-read", "sheet-arithmetic", "duplicate-curve")


@dataclass(frozen=True)
class Lead:
    """One of the three. `curve` is a test's key."""

    cell: Cell | None = None
    curve: str | None = None
    sheet: Sheet | None = None
    table: int = 1


@dataclass(frozen=True)
class Leads:
    made: Preparation

    def blanks(self, finding: Finding, test: str | None) -> list[Cell]:
        """The empty cells that the finding asks for."""
        job, pointed = self.made.work.job, self.made.assembly.cell_at(finding.location)
        cells = []
        for name in finding.missing:
            named = [cell for each in _BEHIND.get(name, (name,)) for cell in self._named(each, test)]
            if name in ("test.readings", "change.at") and pointed:  # they wait for one of the probe's constants
                named = [pointed]
            blank = [cell for cell in named if not job.text(cell)][:1]
            cells += blank or (self._blank_beside(name, test) if name in _OF_NEIGHBOURS else [])
        return cells

    def _blank_beside(self, name: str, test: str | None) -> list[Cell]:
        job = self.made.work.job
        hole = job.text(Cell("tests", test or "", "hole"))
        others = [key for key in job.tests if job.text(Cell("tests", key, "hole")) == hole]
        named = (cell for key in others for each in _BEHIND.get(name, (name,)) for cell in self._named(each, key))
        return [cell for cell in named if not job.text(cell)]

    def of(self, finding: Finding, test: str | None) -> Lead | None:
        if "derived.hold-readings" in finding.missing:
            return self._to_own_sheet(test)
        if finding.rule in _ABOUT_THE_SHEET or self.is_on_a_result_of_the_sheet(finding, test):
            return self.to_sheet(finding.location) or self._to_own_sheet(test)
        named = [_TYPED_FOR_RULE[finding.rule]] if finding.rule in _TYPED_FOR_RULE else []
        named += [each for name in finding.missing for each in _BEHIND.get(name, (name,))]
        cells = [cell for name in named for cell in self._named(name, test)]
        if cell := next(iter(cells), None) or self.made.assembly.cell_at(finding.location):
            return Lead(cell=cell)
        has_curve = test in self.made.bare and self.made.bare[test or ""].recomputed.curve is not None
        if has_curve and not self.made.work.job.corrects:
            return Lead(curve=test)
        return self._to_own_sheet(test) or self.to_sheet(finding.location)

    def is_on_a_result_of_the_sheet(self, finding: Finding, test: str | None) -> bool:
        """Such a result can be changed only in the file itself."""
        subject, where = self.made.bare.get(test or ""), replace(finding.location, pointer=None)
        stated = subject.site.submission.stated.get(subject.pointer, ()) if subject else ()
        return any(replace(each.location, pointer=None) == where for each in stated)

    def of_place(self, where: Location) -> Lead | None:
        cell = self.made.assembly.cell_at(where)
        return Lead(cell=cell) if cell else self.to_sheet(where)

    def to_sheet(self, where: Location) -> Lead | None:
        for file in (each for each in self.made.opened if each.name == where.file):
            return Lead(sheet=next((each for each in file.sheets if each.name == where.sheet), file.sheets[0]))
        return None

    def _to_own_sheet(self, test: str | None) -> Lead | None:
        origin = self.made.work.job.origins.get(test or "")
        return Lead(sheet=origin.sheet, table=origin.table) if origin else None

    def _named(self, name: str, test: str | None) -> list[Cell]:
        """By a name such as `probe.length_mm` or `membrane:calibration.at`."""
        job = self.made.work.job
        kind, _, path = name.rpartition(":")
        owner, _, own = path.partition(".")
        row = job.tests.get(test or "", {})
        probe = row.get("probe", "")
        if kind:
            return self._of_calibration(probe, kind, own if owner == "calibration" else "results")
        if owner == "probe" and test and probe not in job.table("probes"):
            return [Cell("tests", test, "probe")]
        rows: dict[TableName, tuple[str, str]] = {
            "probes": (probe if owner == "probe" else "", own),
            "holes": (row.get("hole", "").strip(), own if owner == "borehole" else path),
            "tests": (test or "", own if owner == "test" else path),
            "project": (PROJECT_ROW, path),
        }
        return [Cell(table, key, field) for table, (key, field) in rows.items() if key and field in FIELDS[table]]

    def _of_calibration(self, probe: str, kind: str, field: str) -> list[Cell]:
        job = self.made.work.job
        rows = {key: row for key, row in job.of_probe("calibrations", probe).items() if row.get("kind") == kind}
        begun = [key for key, row in rows.items() if not is_untouched(row)] or list(rows)
        fields = [field, "inner_diameter_mm"] if (kind, field) == ("compliance", "results") else [field]
        return [Cell("calibrations", key, name) for key in begun for name in fields if name in FIELDS["calibrations"]]
