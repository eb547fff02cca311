"""The desk's operations, which the pages and the API both call."""

import asyncio
import logging
import os
import threading
from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeVar

import anyio
from anyio import to_process, to_thread
from sqlalchemy import Engine

from pmtaudit.engine.examination import unreadable
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import LANGUAGES, Language, Words
from pmtaudit.report.rendering import Kind, Medium
from pmtaudit.results.result import Result, SubmissionResult
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.rules.model import ManualCheck
from pmtaudit.service.decisions import Decision, NewDecision, admitted, review_file, review_of, reviewed
from pmtaudit.service.operations import work
from pmtaudit.service.operations.revisions import Changes, changes_between
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.curves import remember_and_compare
from pmtaudit.service.storage.reviewers import Reviewers
from pmtaudit.service.storage.store import Entry, Store, Upload, now

T = TypeVar("T")
Stage = Literal["waiting", "auditing", "comparing"]
LARGE_BYTES = 2_000_000

log = logging.getLogger("pmtaudit")


def manual_checks(submission: SubmissionResult) -> tuple[ManualCheck, ...]:
    return built_in_rules(submission.rules).manual_checks if submission.rules else ()


def part_of(result: Result, part: int) -> SubmissionResult:
    if part >= len(result.submissions):
        raise Refusal(404, "not-found")
    return result.submissions[part]


class Desk:
    """Audits run in other processes. Long work has a queue of its own, so it does not hold up the short."""

    def __init__(self, engine: Engine, work_seconds: float) -> None:
        self.store, self.reviewers, self.work_seconds = Store(engine), Reviewers(engine), work_seconds
        self.stages: dict[str, Stage] = {}
        self._audits: dict[str, asyncio.Task[None]] = {}
        cores = max(min(os.cpu_count() or 2, 8), 2)
        sizes = {"short": cores, "long": cores // 2, "report": 2, "view": 2}
        self._queues = {name: anyio.CapacityLimiter(size) for name, size in sizes.items()}
        self._admission = {name: anyio.CapacityLimiter(2 * size) for name, size in sizes.items()}
        self._deciding = threading.Lock()

    async def _in_process(self, queue: str, function: Callable[..., T], *arguments: Any) -> T:
        async with self._queues[queue]:
            try:
                with anyio.fail_after(self.work_seconds):
                    return await to_process.run_sync(
                        function, *arguments, cancellable=True, limiter=anyio.CapacityLimiter(1)
                    )
            except TimeoutError:
                raise InputError("took-too-long", Location("."), seconds=f"{self.work_seconds:g}") from None
            except anyio.BrokenWorkerProcess:
                raise InputError("worker-lost", Location(".")) from None

    @staticmethod
    def _queue_for(upload: Upload) -> str:
        """A zip or a workbook unpacks to many times its size."""
        size = sum(len(data) * (10 if data.startswith(b"PK") else 1) for data in upload.files.values())
        return "long" if size > LARGE_BYTES else "short"

    async def check(self, upload: Upload, language: Language) -> str:
        audited = await self._in_process(self._queue_for(upload), work.audit_upload, upload, (language,), {})
        return audited.results[language]

    async def submit(self, upload: Upload, submitted_by: str | None, revises: str | None, *, wait: bool) -> Entry:
        """The files are on disk before this returns. An audit that a kill cuts short is made at the next start."""
        entry = await to_thread.run_sync(self.store.receive, upload, submitted_by, revises)
        audit = self.start_audit(entry, self._queue_for(upload))
        if wait:
            await asyncio.shield(audit)
        return entry

    async def resume(self) -> None:
        for entry in await to_thread.run_sync(self.store.unaudited):
            self.start_audit(entry)

    async def stop(self) -> None:
        for audit in list(self._audits.values()):
            audit.cancel()
        await asyncio.gather(*self._audits.values(), return_exceptions=True)

    def start_audit(self, entry: Entry, queue: str = "long") -> asyncio.Task[None]:
        def finished(audit: asyncio.Task[None]) -> None:
            del self._audits[entry.id], self.stages[entry.id]
            if not audit.cancelled() and audit.exception():
                log.error("The audit of %s was not stored: %r", entry.id, audit.exception())

        if entry.id not in self._audits:
            self.stages[entry.id] = "waiting"
            self._audits[entry.id] = asyncio.create_task(self._audit(entry, queue))
            self._audits[entry.id].add_done_callback(finished)
        return self._audits[entry.id]

    async def _audit(self, entry: Entry, queue: str) -> None:
        async with self._admission[queue]:  # so that waiting uploads stay in the database, not in memory
            upload = await to_thread.run_sync(self.store.upload, entry.id)
            try:
                self.stages[entry.id] = "auditing"
                audited = await self._in_process(queue, work.audit_upload, upload, LANGUAGES, {})
                self.stages[entry.id] = "comparing"
                if copies := await to_thread.run_sync(remember_and_compare, self.store.engine, entry, audited.curves):
                    audited = await self._in_process(queue, work.audit_upload, upload, LANGUAGES, copies)
            except InputError as error:
                audited = _failed(next(iter(upload.files)), error.problems)
        await to_thread.run_sync(self.store.keep_audit, entry.id, audited.results, audited.copies)

    def decide(self, submission_id: str, new: Sequence[NewDecision], reviewer: str | None) -> list[Decision]:
        """All of them, which are on one part, or none."""
        with self._deciding:
            result, earlier = self.store.result(submission_id, "en"), self.store.decisions(submission_id)
            part, added = new[0].part, list[Decision]()
            current = part_of(reviewed(result, earlier), part)
            review = review_of(current.sha256 or "0" * 64, [decision for decision in earlier if decision.part == part])
            for each in new:
                if not (name := reviewer or each.name):
                    raise Refusal(422, "name-needed")
                decision = Decision.model_validate(
                    each.model_dump() | {"name": name, "at": now().replace(microsecond=0)}
                )
                added.append(admitted(decision, current, review, [check.id for check in manual_checks(current)]))
            self.store.add_decisions(submission_id, added, reviewed(result, earlier + added).submissions[part].verdict)
        return added

    async def report(self, submission_id: str, part: int, kind: Kind, medium: Medium, language: Language) -> bytes:
        def stored() -> tuple[Any, ...]:
            result = self.store.result(submission_id, language)
            if part_of(result, part).sha256 is None:
                raise Refusal(409, "unreadable")
            review = review_file(result, self.store.decisions(submission_id))
            return (
                self.store.upload(submission_id),
                part,
                kind,
                medium,
                language,
                review,
                self.store.copies(submission_id, part),
            )

        return await self._in_process("report", work.make_report, *await to_thread.run_sync(stored))

    async def on_test(
        self, function: Callable[..., T], submission_id: str, part: int, position: int, *arguments: Any
    ) -> T:
        def stored() -> Upload:
            if position >= len(part_of(self.store.result(submission_id, "en"), part).tests):
                raise Refusal(404, "not-found")
            return self.store.upload(submission_id)

        return await self._in_process("view", function, await to_thread.run_sync(stored), part, position, *arguments)

    async def changes(self, submission_id: str, language: Language) -> Changes:
        def stored() -> tuple[Any, ...]:
            if (earlier := self.store.entry(submission_id).revises) is None:
                raise Refusal(404, "not-a-revision")
            return earlier, *(
                (self.store.upload(each), self.store.result(each, language)) for each in (earlier, submission_id)
            )

        return await self._in_process("view", changes_between, *await to_thread.run_sync(stored))


def _failed(path: str, problems: list[Problem]) -> work.Audited:
    results = {
        language: Result(submissions=(unreadable(path, problems, Words(language)),), verdict="unreadable").to_json()
        for language in LANGUAGES
    }
    return work.Audited(results, [], {})
