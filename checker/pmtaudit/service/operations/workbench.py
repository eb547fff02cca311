"""The workbench's operations. Whatever opens a user's file runs in another process, under the desk's time limit."""

import asyncio
import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar, TypeVarTuple

from anyio import to_thread

from pmtaudit.files.limits import MEGABYTE
from pmtaudit.language.problems import excerpt
from pmtaudit.language.words import Language, Words
from pmtaudit.service.editor.open_tests import OpenTests
from pmtaudit.service.editor.reading import Places, Reading
from pmtaudit.service.operations.desk import Desk
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.jobs import Jobs, StoredJob
from pmtaudit.service.storage.store import Entry, Upload
from pmtaudit.service.workbench.curves import OpenedCurve, open_curve, picks_reading
from pmtaudit.service.workbench.edits import Edit, KeptProbe, apply
from pmtaudit.service.workbench.job import Job, Layout, Picks, Row, TableName
from pmtaudit.service.workbench.preparation import for_the_desk
from pmtaudit.service.workbench.sheets.arrival import survey, take_in
from pmtaudit.service.workbench.sheets.layouts import KeptLayout
from pmtaudit.service.workbench.sheets.opening import Work, is_field_sheet, is_litter, is_picture

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

MOST_TYPED_MEGABYTES = 10
MOST_FILES = 2000


@dataclass(frozen=True)
class Saved:
    """A job as its page shows it. `kept` names the probes of earlier jobs, and `titles` has what each sheet gave."""

    rows: dict[TableName, list[tuple[str, Row]]]
    titles: dict[str, Row]
    kept: dict[str, str]
    files: list[str]
    pictures: list[str]
    corrects: str | None
    sent_as: str | None


def _kept_probes(stored: StoredJob | Jobs) -> dict[str, KeptProbe]:
    return {key: KeptProbe.model_validate_json(body) for key, body in stored.kept("probe").items()}


def _offered_to(job: Job, stored: StoredJob) -> dict[str, KeptProbe]:
    """Someone else's upload must not be corrected by calibrations that it did not come with."""
    return {} if job.corrects else _kept_probes(stored)


def _kept_layouts(stored: Jobs) -> list[KeptLayout]:
    return [KeptLayout.model_validate_json(body) for body in stored.kept("layout").values()]


class Workbench:
    def __init__(self, desk: Desk, most_megabytes: float) -> None:
        self._desk, self._most_megabytes = desk, most_megabytes
        self.jobs, self._open_tests = Jobs(desk.store.engine), OpenTests()
        self._rereading: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

    def kept(self) -> tuple[dict[str, KeptProbe], list[KeptLayout]]:
        return _kept_probes(self.jobs), _kept_layouts(self.jobs)

    def saved(self, job_id: str) -> Saved:
        with self.jobs.reading(job_id) as stored:
            job, names = Job.model_validate_json(stored.body), list(stored.file_sizes())
            kept = _offered_to(job, stored)
        rows: dict[TableName, dict[str, Row]] = job.rows | {"tests": job.tests, "holes": job.holes}
        return Saved(
            {table: list(each.items()) for table, each in rows.items()},
            {key: origin.titles for key, origin in job.origins.items()},
            {key: " ".join(filter(None, map(each.cells.get, ("id", "model")))) for key, each in kept.items()},
            names,
            list(filter(is_picture, names)),
            job.corrects,
            job.sent_as,
        )

    @contextmanager
    def _changing(self, job_id: str) -> Iterator[tuple[Job, StoredJob]]:
        with self.jobs.changing(job_id) as stored:
            job = Job.model_validate_json(stored.body)
            yield job, stored
            name = job.project.get("project.name", "").strip() or next(iter(stored.file_sizes()), "")
            if len(body := job.model_dump_json()) > MOST_TYPED_MEGABYTES * MEGABYTE:
                raise Refusal(413, "too-large", {"megabytes": MOST_TYPED_MEGABYTES})
            stored.save(body, name, len(job.tests))

    def edit(self, job_id: str, edits: list[Edit], picks: Mapping[str, Picks]) -> None:
        with self._changing(job_id) as (job, stored):
            changed = apply(job, edits, _offered_to(job, stored))
            for key in () if job.corrects else changed:
                stored.keep("probe", key, KeptProbe.of(job, key).model_dump_json())
            job.picks |= {key: each for key, each in picks.items() if key in job.origins}

    def file_name(self, job_id: str, kind: str) -> str:
        """For a download: the job's number or name, without what Windows forbids in one."""
        with self.jobs.reading(job_id) as stored:
            project = Job.model_validate_json(stored.body).project
        name = project.get("project.job_number", "").strip() or project.get("project.name", "")
        return "_".join(filter(None, (re.sub(r"[^\w-]+", "_", name[:60]).strip("_"), kind)))

    def delete(self, job_id: str) -> None:
        with self.jobs.changing(job_id) as stored:
            stored.delete()

    def _work(self, job_id: str) -> Work:
        with self.jobs.reading(job_id) as stored:
            return Work(Job.model_validate_json(stored.body), stored.files())

    async def run(
        self, queue: str, job_id: str, function: Callable[[Work, *Arguments], T], *arguments: *Arguments
    ) -> T:
        work = await to_thread.run_sync(self._work, job_id)
        return await self._desk.processes.run(queue, function, work, *arguments)

    async def begin(self, files: dict[str, bytes], language: Language, corrects: str | None = None) -> str:
        job_id = await to_thread.run_sync(self.jobs.begin, Job(corrects=corrects).model_dump_json())
        try:
            await self.change_files(job_id, files, language)
        except Exception:
            await to_thread.run_sync(self.delete, job_id)
            raise
        return job_id

    async def correct_upload(self, submission_id: str, language: Language) -> str:
        """A job on the sheets of an upload that the desk could not read."""
        upload = await to_thread.run_sync(self._desk.store.upload, submission_id)
        return await self.begin(upload.files, language, corrects=submission_id)

    async def change_files(
        self, job_id: str, files: Mapping[str, bytes | None], language: Language, corrected: Layout | None = None
    ) -> None:
        """None removes a file. Files and the tests found in them are stored together, or not at all."""
        files = {name: data for name, data in files.items() if not is_litter(name)}
        if others := [name for name in files if not (is_field_sheet(name) or is_picture(name))]:
            raise Refusal(422, "not-a-field-sheet", {"names": excerpt(", ".join(others))})
        async with self._rereading[job_id]:
            work = await to_thread.run_sync(self._work, job_id)
            after = {name: data for name, data in sorted({**work.files, **files}.items()) if data is not None}
            self._refuse_too_much(after)
            if corrected and corrected.sheet.file not in after:
                raise Refusal(404, "not-found")
            kept = await to_thread.run_sync(_kept_layouts, self.jobs)
            found = await self._desk.processes.run(
                "view", survey, Work(work.job, after), corrected, kept, set(files), language
            )

            def store() -> None:
                with self._changing(job_id) as (job, stored):
                    for name, data in files.items():
                        stored.put_file(name, data)
                    take_in(job, found, _offered_to(job, stored))
                    if found.to_forget:
                        stored.forget("layout", found.to_forget.key)
                    if found.to_keep:
                        stored.keep("layout", found.to_keep.key, found.to_keep.model_dump_json())

            await to_thread.run_sync(store)

    def _refuse_too_much(self, files: dict[str, bytes]) -> None:
        """A job may hold what the desk would take in one upload."""
        if sum(map(len, files.values())) > self._most_megabytes * MEGABYTE:
            raise Refusal(413, "too-large", {"megabytes": f"{self._most_megabytes:g}"})
        if len(files) > MOST_FILES:
            raise Refusal(413, "too-many-rows", {"most": MOST_FILES})
        if len({name.lower() for name in files}) < len(files):  # they could not be unpacked side by side on Windows
            raise Refusal(400, "names-alike")

    async def open_curve(self, job_id: str, test: str, language: Language) -> OpenedCurve:
        opened, one = await self.run("view", job_id, open_curve, test, language)
        self._open_tests.open((job_id, test), one)
        return opened

    async def reading(self, job_id: str, test: str, places: Places, language: Language) -> Reading:
        if self._open_tests.get((job_id, test)) is None:
            await self.open_curve(job_id, test, language)
        subject = self._open_tests.get((job_id, test))
        assert subject is not None
        return await to_thread.run_sync(picks_reading, subject, places, Words(language))

    async def send(self, job_id: str, by: str | None, language: Language) -> Entry:
        """As a revision of whatever the job was last sent as, so that the reviewer sees what has changed."""
        async with self._rereading[job_id]:
            files = await self.run("view", job_id, for_the_desk, language)
            saved, store = await to_thread.run_sync(self.saved, job_id), self._desk.store
            revises = None
            if earlier := saved.sent_as or saved.corrects:
                revises = (await to_thread.run_sync(lambda: store.lineage(store.entry(earlier)))).entries[-1].id
            rules = (await to_thread.run_sync(store.upload, saved.corrects)).rules if saved.corrects else None
            entry = await self._desk.submit(Upload(files, rules), by, revises, wait=False)

            def note() -> None:
                with self._changing(job_id) as (job, _):
                    job.sent_as = entry.id

            await to_thread.run_sync(note)
        return entry
