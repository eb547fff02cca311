"""What is left to do on a job: each cause once, however many tests and rules it holds up."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, get_args

from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words, storable
from pmtaudit.results.result import Finding, SubmissionResult
from pmtaudit.service.workbench.fields import FIELDS, label_of
from pmtaudit.service.workbench.job import PROJECT_ROW, Cell
from pmtaudit.service.workbench.leads import Lead, Leads
from pmtaudit.service.workbench.preparation import Preparation
from pmtaudit.service.workbench.sheets.view import in_workbench_words

# A `fault` keeps something out of the record. A `blank` is a cell that some rule needs.
Kind = Literal["fault", "blank", "fail", "unknown", "advice", "declared", "note"]
_ORDER: tuple[Kind, ...] = get_args(Kind)  # worst first
_ON_THE_PAGE = [(table, name) for table, fields in FIELDS.items() for name in fields]
_ON_THE_COVER = ("name", "client", "contractor", "engineer")
_COMMAND_LINE = ("--", "pmtaudit ")


@dataclass(frozen=True)
class Instance:
    """`of` names the test, probe or file."""

    of: str
    message: str
    lead: Lead | None


@dataclass
class Task:
    """`declarable` is the id of a rule that a declared departure would excuse."""

    key: str
    kind: Kind
    heading: str
    clauses: list[str] = field(default_factory=list)
    action: str | None = None
    declarable: str | None = None
    instances: list[Instance] = field(default_factory=list)


def _place_in_list(task: Task) -> tuple[int, int]:
    """Cells come in the order of the page, so that one can work down the list."""
    lead = task.instances[0].lead
    cell = lead.cell if lead and task.kind in ("fault", "blank") else None
    return _ORDER.index(task.kind), _ON_THE_PAGE.index((cell.table, cell.field)) if cell else -1


class ToDo:
    def __init__(self, made: Preparation, words: Words) -> None:
        self._made, self._job, self._words, self._leads = made, made.work.job, words, Leads(made)
        self._tasks: dict[str, Task] = {}
        self.failing: set[str | None] = set()  # tests with more against them than blanks; None for the job itself

    def tasks(self, result: SubmissionResult | None) -> list[Task]:
        self._add_faults()
        for sheet in (each.sheet for each in self._job.layouts if each.remembered):
            told = Instance(sheet.name or sheet.file, "", Lead(sheet=sheet))
            self._add(Task("remembered", "note", self._said("task.remembered")), told)
        if result:
            self._add_blanks_on_the_cover()
            for key, test in zip(self._made.assembly.tests, result.tests, strict=True):
                for finding in test.findings:
                    self._add_finding(finding, key, test.name)
            for finding in result.findings:
                self._add_finding(finding, None, "")
            for kind, messages in (("fault", result.errors), ("note", result.notices)):
                for each in messages:
                    told = Instance(str(each.location.sheet or ""), each.message, self._leads.of_place(each.location))
                    self._add(Task(kind, "fault" if kind == "fault" else "note", self._said(f"task.{kind}")), told)
        return sorted(self._tasks.values(), key=_place_in_list)

    def _said(self, key: str, **details: object) -> str:
        return self._words("workbench", key, **details)

    def _add(self, new: Task, instance: Instance) -> None:
        task = self._tasks.setdefault(new.key, new)
        task.clauses += [clause for clause in new.clauses if clause not in task.clauses]
        if instance not in task.instances:
            task.instances.append(instance)

    def _add_faults(self) -> None:
        for problem, lead in self._faults_of_files():
            told = Instance(storable(str(problem.location)), in_workbench_words(problem, self._words), lead)
            self._add(Task("unread", "fault", self._said("task.unread")), told)
        for cell, problem in self._made.assembly.faults.items():
            task = Task(f"fault {cell.table} {cell.field}", "fault", self._label(cell))
            self._add(task, Instance(self._owner(cell), in_workbench_words(problem, self._words), Lead(cell=cell)))
        for key in self._made.stale:
            task = Task("stale", "fault", self._said("task.stale"), action=self._said("task.stale.action"))
            self._add(task, Instance(self._made.bare[key].name, "", Lead(curve=key)))

    def _add_blanks_on_the_cover(self) -> None:
        """No rule asks for them, but the report would say that they are not given."""
        for cell in (Cell("project", PROJECT_ROW, f"project.{name}") for name in _ON_THE_COVER):
            if not (self._job.corrects or self._job.text(cell)):
                self._add(
                    Task("cover", "advice", self._said("task.cover")), Instance(self._label(cell), "", Lead(cell=cell))
                )

    def _faults_of_files(self) -> Iterator[tuple[Problem, Lead | None]]:
        for file in self._made.opened:
            yield from ((problem, self._leads.to_sheet(problem.location)) for problem in file.faults)
            for table in file.tables:
                yield from ((problem, Lead(sheet=table.sheet, table=table.number)) for problem in table.faults)
        yield from ((problem, self._leads.of_place(problem.location)) for problem in self._made.errors)

    def _add_finding(self, finding: Finding, test: str | None, name: str) -> None:
        if finding.status not in ("fail", "unknown", "declared"):
            return
        if (finding.level, finding.status) == ("advice", "unknown") or self._waits_for_a_fault(finding, test):
            return
        if self._waits_for_calibrations(finding, test):
            return
        clauses = [] if finding.clause == "-" else [finding.clause]
        blanks = self._leads.blanks(finding, test) if finding.is_open else []
        for cell in blanks:
            task = Task(f"blank {self._label(cell)}", "blank", self._label(cell))
            if cell not in self._made.assembly.faults:
                task.clauses = clauses if finding.status == "fail" else []
                self._add(task, Instance(self._owner(cell), "", Lead(cell=cell)))
        if blanks:
            return
        kind: Kind = "declared" if finding.status == "declared" else "fail" if finding.status == "fail" else "unknown"
        kind = "advice" if finding.level == "advice" else kind
        self.failing |= {test} if kind == "fail" else set()
        action = self._action(finding, test)
        declarable = finding.rule if (finding.level, finding.status) == ("standard", "fail") else None
        task = Task(
            f"{kind} {finding.rule} {finding.heading} {action}", kind, finding.heading, clauses, action, declarable
        )
        self._add(task, Instance(name, self._message(finding, test), self._leads.of(finding, test)))

    def _action(self, finding: Finding, test: str | None) -> str | None:
        """Something that can be done here."""
        if self._leads.is_on_a_result_of_the_sheet(finding, test):
            return self._said("action.result-on-sheet")
        if finding.rule == "input-read":
            return self._said("action.input-read")
        if "derived.hold-readings" in finding.missing:
            return self._said("action.hold-readings")
        return None if any(mark in (finding.action or "") for mark in _COMMAND_LINE) else finding.action

    def _message(self, finding: Finding, test: str | None) -> str:
        subject = self._made.bare.get(test or "")
        absent = subject and subject.site.submission.readings_absent.get(subject.pointer)
        if absent and "test.readings" in finding.missing:
            return in_workbench_words(absent, self._words)
        return finding.message.replace(self._words("findings", "own-limit"), "").replace("†", "").strip()

    def _waits_for_a_fault(self, finding: Finding, test: str | None) -> bool:
        """Every rule that needs readings is held up by a table that was not read. One of them is enough to say so."""
        if test is None or not {"test.readings", "reported.p0_mpa", "reported.moduli"} & set(finding.missing):
            return False
        subject = self._made.bare[test]
        if "file" not in self._made.assembly.tests[test].get("readings", {}):
            return True
        return subject.recomputed.curve is None and finding.rule != "readings-usable"

    def _waits_for_calibrations(self, finding: Finding, test: str | None) -> bool:
        """The sheet's result is held against the workbench's own G, which means nothing until it is corrected."""
        is_uncorrected = test is not None and bool(self._made.bare[test].values.corrections_missing)
        return is_uncorrected and finding.status == "fail" and self._leads.is_on_a_result_of_the_sheet(finding, test)

    def _label(self, cell: Cell) -> str:
        label = label_of(FIELDS[cell.table][cell.field], self._words)
        if cell.table != "calibrations":
            return label
        kind = self._words.choice(self._job.text(Cell(cell.table, cell.row, "kind")))
        return self._words("findings", "of-calibration", kind=kind, field=label)

    def _owner(self, cell: Cell) -> str:
        row = self._job.table(cell.table).get(cell.row, {})
        if cell.table == "tests":
            return f"{row.get('hole') or '?'}/{row.get('id') or '?'}"
        if cell.table in ("probes", "calibrations", "changes"):
            return self._job.text(Cell("probes", row.get("probe", cell.row), "id")) or "?"
        return cell.row if cell.table == "holes" else self._said(f"tab.{cell.table}")
