"""What a person types, applied to a job."""

from collections.abc import Mapping
from typing import Literal, get_args

from pydantic import BaseModel, Field

from pmtaudit.record.apparatus import CalibrationKind
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.fields import FIELDS
from pmtaudit.service.workbench.job import PROJECT_ROW, Job, Row, TableName, new_key

LONGEST_TEXT = 30_000
MOST_ROWS = 2000
_OF_A_PROBE: tuple[Literal["calibrations", "changes"], ...] = ("calibrations", "changes")


class Edit(BaseModel):
    """A row is made by its first edit. Without a `field`, the row is removed."""

    table: TableName
    row: str = Field(min_length=1, max_length=200)
    field: str | None = None
    text: str = Field(default="", max_length=LONGEST_TEXT)


class KeptProbe(BaseModel):
    """A job takes a copy, so that a later calibration never changes an earlier job."""

    cells: Row
    calibrations: list[Row]
    changes: list[Row]

    @classmethod
    def of(cls, job: Job, key: str) -> "KeptProbe":
        calibrations, changes = (list(job.of_probe(table, key).values()) for table in _OF_A_PROBE)
        return cls(cells=job.table("probes")[key], calibrations=calibrations, changes=changes)

    def add_to(self, job: Job, key: str) -> None:
        job.table("probes")[key] = dict(self.cells)
        for table, rows in zip(_OF_A_PROBE, (self.calibrations, self.changes), strict=True):
            job.table(table).update({new_key(): row | {"probe": key} for row in rows})


def add_probe(job: Job, key: str, cells: Row) -> None:
    """With a blank calibration of each kind, so that a finding has a cell to lead to."""
    blanks = [{"kind": kind} for kind in get_args(CalibrationKind)]
    KeptProbe(cells=cells, calibrations=blanks, changes=[]).add_to(job, key)


def apply(job: Job, edits: list[Edit], kept: Mapping[str, KeptProbe]) -> set[str]:
    """Returns the keys of the probes that were changed."""
    changed: set[str | None] = set()
    for edit in edits:
        before = job.table(edit.table).get(edit.row, {}).get("probe")
        if edit.field is None:
            _remove(job, edit)
        else:
            _row(job, edit)[edit.field] = edit.text
        if edit.table == "probes":
            changed.add(edit.row)
        elif edit.table in _OF_A_PROBE:
            changed.add(before or edit.text)
        elif (edit.table, edit.field) == ("tests", "probe") and edit.text in kept.keys() - job.table("probes").keys():
            kept[edit.text].add_to(job, edit.text)
    return {key for key in job.table("probes") if key in changed}


def _row(job: Job, edit: Edit) -> Row:
    rows = job.table(edit.table)
    is_allowed = {"tests": edit.row in job.origins, "project": edit.row == PROJECT_ROW}.get(edit.table, True)
    if edit.field not in FIELDS[edit.table] or not is_allowed or (edit.table == "probes" and len(edit.row) > 64):
        raise Refusal(422, "bad-request")
    if edit.row not in rows and len(rows) >= MOST_ROWS:
        raise Refusal(413, "too-many-rows", {"most": MOST_ROWS})
    if edit.table == "probes" and edit.row not in rows:
        add_probe(job, edit.row, {})
    return rows.setdefault(edit.row, {})


def _remove(job: Job, edit: Edit) -> None:
    """A test goes only with its file, or its table would be in the submission and unaccounted for."""
    if edit.table in ("tests", "project"):
        raise Refusal(422, "bad-request")
    job.table(edit.table).pop(edit.row, None)
    for table in _OF_A_PROBE if edit.table == "probes" else ():
        for key in job.of_probe(table, edit.row):
            del job.table(table)[key]
