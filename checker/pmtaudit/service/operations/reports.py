"""Reports: drawn once, kept, and queued only behind others of about their size."""

import asyncio
import hashlib
import math
import os
import time
from dataclasses import dataclass, field
from typing import Literal

from anyio import to_thread

from pmtaudit.report.pdf import ENGINE_VARIABLE
from pmtaudit.service.operations import work
from pmtaudit.service.operations.case import Case, part_of
from pmtaudit.service.operations.processes import Processes
from pmtaudit.service.operations.work import Order, Printing
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.reports import ReportKey, SignedKey, keep_report, kept_report
from pmtaudit.service.storage.store import Store
from pmtaudit.version import VERSION

SIZE_STEP = 3  # reports share a queue only if they are within this factor of each other
BYTES_LIKE_A_TEST = 200_000
TEST_REPORT_FACTOR = 3
HTML_FACTOR = 0.1

Key = ReportKey | SignedKey


@dataclass(frozen=True)
class ReportProgress:
    """`expected_seconds` is from the last report of this kind and size, if there has been one."""

    stage: Literal["waiting", "drawing"]
    ahead: int
    seconds: float
    expected_seconds: float | None


@dataclass
class _Job:
    queue: str
    weight: float
    started: float | None = None
    task: "asyncio.Task[bytes]" = field(init=False)


class Reports:
    def __init__(self, store: Store, processes: Processes) -> None:
        self._store, self._processes = store, processes
        self._jobs: dict[Key, _Job] = {}
        self._seconds_by_weight: dict[str, float] = {}

    async def get(
        self, case: Case, order: Order, wait_seconds: float | None, signature: int | None = None
    ) -> bytes | ReportProgress:
        """Whoever asks for a report that is being drawn waits for that one. `signature` counts the part's from 1."""
        key, job = await self.start(case, order, signature)
        if isinstance(job, bytes):
            return job
        await asyncio.wait([job.task], timeout=wait_seconds)
        if not job.task.done():
            return self._progress(job)
        self._jobs.pop(key, None)  # a failure stays until someone has been told of it
        return job.task.result()

    async def start(self, case: Case, order: Order, signature: int | None = None) -> tuple[Key, _Job | bytes]:
        """The drawing of a report, or the report itself if it is kept."""
        key, printing, weight = await to_thread.run_sync(self._plan, case, order, signature)
        job = self._jobs.get(key)
        if job is None and (kept := await to_thread.run_sync(kept_report, self._store.engine, key)):
            return key, kept
        if (job := job or self._jobs.get(key)) is None:
            job = self._jobs[key] = _Job(f"report-{max(math.floor(math.log(weight, SIZE_STEP)), 0)}", weight)
            job.task = asyncio.create_task(self._draw(key, job, printing))
        return key, job

    async def stop(self) -> None:
        tasks = [job.task for job in self._jobs.values()]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    def _plan(self, case: Case, order: Order, signature: int | None) -> tuple[Key, Printing, float]:
        result = part_of(case.audited, order.part)
        if result.sha256 is None:
            raise Refusal(409, "unreadable")
        variant, place = (
            f"{order.part} {order.kind} {order.medium} {order.language}",
            _signed_at(case, order, signature),
        )
        if place is None:
            review = case.review(order.part).model_copy(update={"superseded": bool(case.successor)})
            made_from = repr((VERSION, os.environ.get(ENGINE_VARIABLE), review.model_dump_json()))
            key: Key = ReportKey(case.entry.id, variant, hashlib.sha256(made_from.encode()).hexdigest())
        else:
            case, key = case.as_signed(place), SignedKey(case.entry.id, variant, place)
            review = case.review(order.part)
        day = None if place is None else case.own[place].at.date()
        printing = Printing(order, part_of(case.result, order.part), review, case.audited.version, day)
        size = self._store.size(case.entry.id) / len(case.audited.submissions)
        weight = 1 + len(result.tests) + len(result.assessments) + size / BYTES_LIKE_A_TEST
        weight *= (TEST_REPORT_FACTOR if order.kind == "test" else 1) * (HTML_FACTOR if order.medium == "html" else 1)
        return key, printing, weight

    async def _draw(self, key: Key, job: _Job, printing: Printing) -> bytes:
        async with self._processes.queue(job.queue):
            job.started = time.monotonic()
            upload = await to_thread.run_sync(self._store.upload, key.submission_id)
            copies = await to_thread.run_sync(self._store.copies, key.submission_id, printing.order.part)
            data = await self._processes.run_now(work.make_report, upload, printing, copies)
            self._seconds_by_weight[job.queue] = (time.monotonic() - job.started) / job.weight
        data = await to_thread.run_sync(keep_report, self._store.engine, key, data)
        self._jobs.pop(key, None)
        return data

    def _progress(self, job: _Job) -> ReportProgress:
        pace = self._seconds_by_weight.get(job.queue)
        expected = pace and round(pace * job.weight, 1)
        if job.started is not None:
            return ReportProgress("drawing", 0, round(time.monotonic() - job.started, 1), expected)
        line = [each for each in self._jobs.values() if each.queue == job.queue and not each.task.done()]
        return ReportProgress("waiting", line.index(job), 0, expected)


def _signed_at(case: Case, order: Order, signature: int | None) -> int | None:
    """The signature whose report is wanted: the one asked for, or the one that stands with nothing new to add."""
    places = case.signatures(order.part)
    if signature is not None:
        if signature > len(places):
            raise Refusal(404, "not-found")
        return places[signature - 1]
    signed = case.review(order.part).sign_off
    if signed is None or case.successor:
        return None
    # After a rejection the exchange of queries goes on, and the report follows it.
    is_last = not any(each.part == order.part for each in case.own[places[-1] + 1 :])
    return places[-1] if signed.outcome == "accepted" or is_last else None
