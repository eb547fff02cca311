"""From stored files to a stored audit."""

import asyncio
import logging
from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

import anyio
from anyio import to_thread

from pmtaudit.engine.examination import unreadable
from pmtaudit.language.problems import InputError, Problem
from pmtaudit.language.words import LANGUAGES, Language, Words
from pmtaudit.results.result import Result
from pmtaudit.service.operations import work
from pmtaudit.service.operations.case import Case
from pmtaudit.service.operations.processes import Processes
from pmtaudit.service.operations.revising.comparing import compare
from pmtaudit.service.operations.revising.matching import Fieldwork, fieldwork_of
from pmtaudit.service.operations.revising.sent_again import HeldUp, held_up, with_repeats
from pmtaudit.service.storage.comparisons import Comparison, add_comparison, never_compared
from pmtaudit.service.storage.curves import remember_and_compare
from pmtaudit.service.storage.store import Entry, Store, Upload

Stage = Literal["waiting", "auditing", "comparing"]
LARGE_BYTES = 2_000_000

log = logging.getLogger("pmtaudit")


def queue_for(upload: Upload) -> str:
    """A zip or a workbook unpacks to many times its size, and a PDF is slow to read."""
    size = sum(len(data) * (10 if data.startswith((b"PK", b"%PDF")) else 1) for data in upload.files.values())
    return "long" if size > LARGE_BYTES else "short"


class Audits:
    def __init__(self, store: Store, processes: Processes) -> None:
        self._store, self._processes = store, processes
        self.stages: dict[str, Stage] = {}
        self._tasks: dict[str, asyncio.Task[None]] = {}
        self._catching_up: list[asyncio.Task[None]] = []
        self._admission = {
            name: anyio.CapacityLimiter(2 * processes.queue(name).total_tokens) for name in ("short", "long")
        }

    async def check(self, upload: Upload, language: Language) -> str:
        audited = await self._processes.run(queue_for(upload), work.audit_upload, upload, (language,), {})
        return audited.results[language]

    async def resume(self) -> None:
        for entry in await to_thread.run_sync(self._store.unaudited):
            self.start(entry)
        self._catching_up.append(asyncio.create_task(self._catch_up()))

    async def stop(self) -> None:
        tasks = [*self._tasks.values(), *self._catching_up]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    def start(self, entry: Entry, queue: str = "long") -> asyncio.Task[None]:
        def finished(audit: asyncio.Task[None]) -> None:
            del self._tasks[entry.id], self.stages[entry.id]
            if not audit.cancelled() and audit.exception():
                log.error("The audit of %s was not stored: %r", entry.id, audit.exception())

        if entry.id not in self._tasks:
            self.stages[entry.id] = "waiting"
            self._tasks[entry.id] = asyncio.create_task(self._audit(entry, queue))
            self._tasks[entry.id].add_done_callback(finished)
        return self._tasks[entry.id]

    async def _audit(self, entry: Entry, queue: str) -> None:
        store, run, comparisons = self._store, self._processes.run, dict[int, Comparison]()
        async with self._admission[queue]:  # so that waiting uploads stay in the database, not in memory
            upload = await to_thread.run_sync(store.upload, entry.id)
            try:
                self.stages[entry.id] = "auditing"
                audited = await run(queue, work.audit_upload, upload, LANGUAGES, {})
                self.stages[entry.id] = "comparing"
                if copies := await to_thread.run_sync(remember_and_compare, store.engine, entry, audited.curves):
                    audited = await run(queue, work.audit_upload, upload, LANGUAGES, copies)
                others = await to_thread.run_sync(lambda: list(held_up(store, entry, audited.projects)))
                if entry.revises or others:
                    comparisons = await self._compare(entry, upload, others)
                    results = await to_thread.run_sync(work.with_comparisons, audited.results, comparisons)
                    audited = replace(audited, results=results)
            except InputError as error:
                audited = _failed(next(iter(upload.files)), error.problems)
        await to_thread.run_sync(store.keep_audit, entry.id, audited.results, audited.copies)
        if comparisons:
            await to_thread.run_sync(self._keep, entry.id, comparisons)

    async def _fieldwork(self, entry: Entry) -> Fieldwork:
        upload = await to_thread.run_sync(self._store.upload, entry.id)
        return await self._processes.run(queue_for(upload), fieldwork_of, upload)

    async def _compare(self, entry: Entry, upload: Upload, others: Sequence[HeldUp] = ()) -> dict[int, Comparison]:
        entries = (await to_thread.run_sync(self._store.lineage, entry)).entries
        earlier = [(each, await self._fieldwork(each)) for each in entries[: entries.index(entry)]]
        now = await self._processes.run(queue_for(upload), fieldwork_of, upload)
        found = await to_thread.run_sync(compare, earlier, now, upload.rules is not None)
        for other in others:
            sent = [await self._fieldwork(each) for each in other.entries]
            found = {part: with_repeats(each, part, now, other, sent) for part, each in found.items()}
        return found

    def _keep(self, submission_id: str, comparisons: dict[int, Comparison]) -> None:
        case = Case.load(self._store, submission_id)
        for part, comparison in comparisons.items():
            case = case.compared(part, comparison)
        with self._store.engine.begin() as connection:
            for part, comparison in comparisons.items():
                add_comparison(connection, submission_id, part, comparison, case.result.submissions[part].verdict)

    async def compared(self, submission_id: str, language: Language = "en") -> Case:
        """A revision that the first release audited is compared now, but not while its acceptance stands."""
        case = await to_thread.run_sync(Case.load, self._store, submission_id, language)
        due = {part for part in range(len(case.audited.submissions)) if _is_due(case, part)}
        if not due:
            return case
        found = await self._compare(case.entry, await to_thread.run_sync(self._store.upload, submission_id))
        await to_thread.run_sync(self._keep, submission_id, {part: found[part] for part in found.keys() & due})
        return await to_thread.run_sync(Case.load, self._store, submission_id, language)

    async def _catch_up(self) -> None:
        for submission_id in await to_thread.run_sync(never_compared, self._store.engine):
            try:
                await self.compared(submission_id)
            except InputError as error:
                log.error("%s was not compared with its earlier revisions: %s", submission_id, error)


def _is_due(case: Case, part: int) -> bool:
    if not case.entry.revises or part in case.comparisons or case.audited.submissions[part].sha256 is None:
        return False
    signed = case.review(part).sign_off
    return signed is None or signed.outcome != "accepted"


def _failed(path: str, problems: list[Problem]) -> work.Audited:
    results = {
        language: Result(submissions=(unreadable(path, problems, Words(language)),), verdict="unreadable").to_json()
        for language in LANGUAGES
    }
    return work.Audited(results, [], {}, set())
