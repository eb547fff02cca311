"""What the workbench remembers from edit to edit never changes what it shows."""

import random

from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.jobs import Jobs
from pmtaudit.service.workbench.job import Job
from pmtaudit.service.workbench.sheets.opening import MEMORY, Work
from pmtaudit.service.workbench.standing import standing_of
from tests.support.contractors_job import ROCK_TESTS, caliper_sheet, workbook_of
from tests.support.desk import serving
from tests.support.workbench import finished_job

# The first few bear on the test's neighbours too.
EDITS = [
    ("tests", "depth_m", ["8.6", "14.4", ""]),
    ("tests", "started_at", ["2026-10-05 10:25", "2026-10-06 10:25"]),
    ("tests", "drilled_at", ["2026-10-04 9:00", "9:40"]),
    ("tests", "hole", ["B-1", "B-2"]),
    ("tests", "ground.class", ["hard-rock", "soil"]),
    ("tests", "design_pressure_mpa", ["9"]),
    ("tests", "water_level_m", ["dry", "1"]),
    ("probes", "length_mm", ["300", "5000"]),
    ("probes", "capacity_mpa", ["4", "20"]),
    ("calibrations", "at", ["2020-01-01"]),
    ("deviations", "reason", ["", "Another reason"]),
]


def test_after_any_edit_the_standing_is_that_of_a_fresh_audit(tmp_path):
    with serving(tmp_path / "desk.db") as desk:
        job_id = finished_job(desk, ROCK_TESTS[:3]).here[-16:]
    with Jobs(open_database(str(tmp_path / "desk.db"))).reading(job_id) as stored:
        work = Work(Job.model_validate_json(stored.body), stored.files())

    def assert_as_fresh():
        remembered = standing_of(work, "en")
        MEMORY.age()
        MEMORY.age()
        assert remembered == standing_of(work, "en")
        return remembered

    assert_as_fresh()
    choose = random.Random(1).choice
    for table, field, texts in EDITS:
        for text in texts:
            choose(list(work.job.table(table).values()))[field] = text
            assert_as_fresh()
    # Only the second sheet changes, and the first test is then a copy too.
    sheets = {f"{test.hole} {test.depth}m": caliper_sheet(test) for test in ROCK_TESTS[:3]}
    work.files["sheets.xlsx"] = workbook_of(sheets | {"B-1 14.5m": caliper_sheet(ROCK_TESTS[0])})
    [copied] = (task for task in assert_as_fresh().tasks if "duplicate-curve" in task.key)
    assert len(copied.instances) == 2
