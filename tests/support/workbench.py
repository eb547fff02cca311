"""A contractor's steps on the workbench, as its page's script sends them."""

import io
import zipfile
from dataclasses import dataclass

from tests.support.contractors_job import CALIPER_CALIBRATIONS, CALIPER_CELLS, COMMON_CELLS, ROCK_TESTS, job_workbook

JSON = {"Accept": "application/json"}


@dataclass
class OpenJob:
    desk: object
    here: str
    files: dict | None = None  # that it was begun with

    @classmethod
    def begin(cls, desk, files):
        answer = desk.client.post("/prepare", files=[("files", file) for file in files.items()], headers=JSON)
        assert answer.status_code == 303, answer.text
        return cls(desk, answer.headers["location"], files)

    def get(self, route, **query):
        return self.desk.client.get(f"{self.here}/{route}", params=query, headers=JSON)

    def post(self, route, body=None, **more):
        return self.desk.client.post(f"{self.here}/{route}", json=body, headers=JSON, **more)

    def add(self, files):
        return self.post("files", files=[("files", file) for file in files.items()])

    def rows(self, table):
        return dict(self.post("cells", {}).json()["rows"].get(table, []))

    def type(self, table, row, cells):
        edits = [{"table": table, "row": row, "field": field, "text": text} for field, text in cells.items()]
        self.post("cells", {"edits": edits}).raise_for_status()

    def standing(self, lang="en"):
        return self.get("standing", lang=lang).raise_for_status().json()

    def tasks(self, *kinds):
        return {task["key"]: task for task in self.standing()["tasks"] if task["kind"] in kinds}

    def correct(self, file, columns, sheet=None):
        self.post("sheet", {"sheet": {"file": file, "name": sheet}, "columns": columns}).raise_for_status()

    def calibration(self, probe, kind):
        return next(
            key for key, row in self.rows("calibrations").items() if (row["probe"], row["kind"]) == (probe, kind)
        )

    def submission(self):
        archive = zipfile.ZipFile(io.BytesIO(self.get("submission").raise_for_status().content))
        return {name: archive.read(name) for name in archive.namelist()}


def finished_job(desk, tests=ROCK_TESTS[:2], with_soil=False):
    """With all that the standard asks for, and its one departure declared."""
    job = OpenJob.begin(desk, {"sheets.xlsx": job_workbook(tests, with_soil)})
    keys = list(job.rows("tests"))
    probe = f"own{job.here[-16:]}"  # not one that an earlier job has left
    job.type("probes", probe, {"id": "E-1", "measures": "arms", "diameter_mm": "70", "rubber_area_cm2": "21.14"})
    job.type("probes", probe, CALIPER_CELLS)
    for kind, cells in CALIPER_CALIBRATIONS.items():
        job.type("calibrations", job.calibration(probe, kind), cells)
    for key, test in zip(keys, tests, strict=False):
        job.type("tests", key, COMMON_CELLS | {"probe": probe, "design_pressure_mpa": str(test.design_pressure)})
    if with_soil:
        job.type("tests", keys[-1], {"ground.class": "soil"})
    for hole in job.rows("holes"):
        job.type("holes", hole, {"drilling": "rotary", "location.description": f"{hole} 橋台"})
    job.type("deviations", "r1", {"rule": "step-hold", "reason": "クリープを確認するため、各段階を2分間保持した。"})
    return job
