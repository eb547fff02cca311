"""The desk's operations, which the pages and the API both call."""

import asyncio
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, tzinfo
from typing import TypeVar

from anyio import to_thread
from sqlalchemy import Engine

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.words import Language, Words
from pmtaudit.results.review import Waiver
from pmtaudit.service.decisions import SETTLING, Decision, NewDecision, reopens
from pmtaudit.service.editor.open_tests import OpenTests
from pmtaudit.service.editor.reading import Places, Reading, reading_of
from pmtaudit.service.editor.view import EditorView
from pmtaudit.service.operations.admission import Admission, judges_again, position_of
from pmtaudit.service.operations.answers import new_answers
from pmtaudit.service.operations.audits import Audits, queue_for
from pmtaudit.service.operations.case import Case, part_of
from pmtaudit.service.operations.curve_views import range_modulus
from pmtaudit.service.operations.processes import Processes
from pmtaudit.service.operations.reports import Reports
from pmtaudit.service.operations.revising.carrying import to_carry
from pmtaudit.service.operations.revising.revisions import Changes, changes_between
from pmtaudit.service.operations.settling import Settling, for_editor, judged_again
from pmtaudit.service.operations.work import Order
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.reviewers import Reviewers
from pmtaudit.service.storage.store import TEST_RESULTS, Entry, Store, Upload, now

T = TypeVar("T")
A = TypeVar("A")


@dataclass(frozen=True)
class Author:
    """Who decides, and in which time zone. A page is held to more than a program is: it cannot reopen in passing."""

    name: str | None
    zone: tzinfo = UTC
    on_page: bool = False
    language: Language = "en"

    def making(self, new: NewDecision, **found: object) -> Decision:
        if not (name := self.name or new.name):
            raise Refusal(422, "name-needed")
        at = now().replace(microsecond=0).astimezone(self.zone)
        return Decision.model_validate(new.model_dump() | found | {"name": name, "at": at})


class Desk:
    def __init__(self, engine: Engine, work_seconds: float) -> None:
        self.store, self.reviewers, self.processes = Store(engine), Reviewers(engine), Processes(work_seconds)
        self.audits, self.reports = Audits(self.store, self.processes), Reports(self.store, self.processes)
        self._deciding, self._open_tests = threading.Lock(), OpenTests()

    async def stop(self) -> None:
        await asyncio.gather(self.audits.stop(), self.reports.stop())

    async def case(self, submission_id: str, language: Language = "en") -> Case:
        return await self.audits.compared(submission_id, language)

    async def submit(self, upload: Upload, submitted_by: str | None, revises: str | None, *, wait: bool) -> Entry:
        """The files are on disk before this returns. An audit that a kill cuts short is made at the next start."""
        entry = await to_thread.run_sync(self.store.receive, upload, submitted_by, revises)
        audit = self.audits.start(entry, queue_for(upload))
        if wait:
            await asyncio.shield(audit)
        return entry

    async def audit_again(
        self, submission_id: str, by: str | None, *, probe: ProbeSize | None = None, revises: str | None = None
    ) -> Entry:
        """An audit is never changed, so the same files are a revision: of itself, or of what it should have revised.

        Only the latest can be sent again, or old files would take the place of newer ones.
        """

        def received() -> tuple[Entry, Upload]:
            with self._deciding:
                own = self.store.entry(submission_id)
                earlier = self.store.entry(revises) if revises else own
                lineage, latest = self.store.lineage(own), self.store.lineage(earlier).entries[-1]
                if lineage.entries[-1] != own or latest.received_at > own.received_at:
                    raise Refusal(409, "superseded")
                if latest != own and not lineage.is_untouched:
                    raise Refusal(409, "review-begun")
                upload = self.store.upload(own.id)
                upload = replace(upload, probe=probe or upload.probe)
                entry = self.store.receive(upload, by, latest.id, if_latest=True)
            for part in range(len(self.store.part_paths(own.id)) if entry.lineage != own.lineage else 0):
                self.store.set_archived(own.id, part, True)
            return entry, upload

        entry, upload = await to_thread.run_sync(received)
        self.audits.start(entry, queue_for(upload))
        return entry

    async def decide(self, submission_id: str, new: Sequence[NewDecision], author: Author) -> list[Decision]:
        """All of them, which are of one kind and on one part, or none."""
        case, first, measured = await self.case(submission_id), new[0], None
        if first.kind == "raise" and first.range:
            position = position_of(part_of(case.audited, first.part), first.test)
            found = await self.on_test(range_modulus, submission_id, first.part, position, first.range)
            measured = found.shear_modulus_mpa
        made = [author.making(each, shear_modulus_mpa=measured) for each in new]
        if first.kind in SETTLING:
            return [await self._settle(submission_id, each, author) for each in made]
        added = await to_thread.run_sync(self._add, submission_id, first.part, author, lambda _: made)
        if first.kind == "sign-off" and part_of(case.audited, first.part).sha256:
            order = Order(first.part, "audit", "pdf", author.language)
            await self.reports.start(await self.case(submission_id, author.language), order)
        return added

    async def _settle(self, submission_id: str, decision: Decision, author: Author) -> Decision:
        """The test is judged again before the decision is stored, and the two are stored together."""
        case, part, results = await self.case(submission_id), decision.part, None
        decision = await to_thread.run_sync(Admission(case, part).admitted, decision)
        if judges_again(decision):
            position = position_of(part_of(case.audited, part), decision.test)
            settling = await to_thread.run_sync(self._settling, case.after([decision]), part, author.language)
            results = await self.on_test(judged_again, submission_id, part, position, settling)

        def unless_stale(latest: Case) -> list[Decision]:
            if results and any(each.kind in SETTLING for each in latest.own[len(case.own) :]):
                raise Refusal(409, "stale")
            return [decision]

        return (await to_thread.run_sync(self._add, submission_id, part, author, unless_stale, results))[0]

    def _settling(self, case: Case, part: int, language: Language) -> Settling:
        return Settling(case.review(part), self.store.copies(case.entry.id, part), language)

    async def open_test(self, case: Case, part: int, position: int) -> tuple[EditorView, TestSubject]:
        settling = await to_thread.run_sync(self._settling, case, part, case.language)
        view, test = await self.on_test(for_editor, case.entry.id, part, position, settling)
        return view, self._open_tests.open((case.entry.id, part, position), test)

    async def reading(self, test: tuple[str, int, int], places: Places, language: Language) -> Reading:
        submission_id, part, position = test
        subject = (
            self._open_tests.get(test) or (await self.open_test(await self.case(submission_id), part, position))[1]
        )
        return await to_thread.run_sync(reading_of, subject, places, Words(language))

    async def carry_forward(self, submission_id: str, part: int, author: Author) -> list[Decision]:
        def carried(case: Case) -> list[Decision]:
            if case.successor:
                raise Refusal(409, "superseded")
            return [
                author.making(
                    NewDecision(kind="waive", part=part, rule=each.rule, test=each.test, reason=each.reason)
                    if isinstance(each, Waiver)
                    else NewDecision(kind="check", part=part, check=each.check, reason=each.reason),
                    origin=each.origin,
                )
                for each in to_carry(self.store, case, part)
            ]

        await self.case(submission_id)
        return await to_thread.run_sync(self._add, submission_id, part, author, carried)

    async def import_answers(self, submission_id: str, part: int, file: str, data: bytes, by: Author) -> list[Decision]:
        queries = (await self.case(submission_id)).review(part).queries
        answers = await self.processes.run("view", new_answers, data, file, queries)
        new = [
            NewDecision(kind="answer-query", part=part, number=number, reason=text) for number, text in answers.items()
        ]
        return await self.decide(submission_id, new, by) if new else []

    def _add(
        self,
        submission_id: str,
        part: int,
        by: Author,
        make: Callable[[Case], list[Decision]],
        judged: dict[Language, str] | None = None,
    ) -> list[Decision]:
        with self._deciding:
            case = Case.load(self.store, submission_id)
            part_of(case.audited, part)
            added = list(map(Admission(case, part).admitted, make(case)))
            if not added:
                return []
            if by.on_page:
                _hold_page_to_more(case, added[0])
            settled = {len(case.own): judged} if judged else {}
            after = case.after(
                added, {place: TEST_RESULTS.validate_json(each["en"]) for place, each in settled.items()}
            )
            signed, verdict = after.review(part).sign_off, after.result.submissions[part].verdict
            outcome = signed.outcome if signed else None
            self.store.add_decisions(case.entry, case.lineage, added, verdict, outcome, settled)
        return added

    async def on_test(
        self, function: Callable[[Upload, str, int, A], T], submission_id: str, part: int, position: int, argument: A
    ) -> T:
        result = part_of(await to_thread.run_sync(self.store.result, submission_id, "en"), part)
        if position >= len(result.tests):
            raise Refusal(404, "not-found")
        upload = await to_thread.run_sync(self.store.upload, submission_id)
        return await self.processes.run("view", function, upload, result.path, position, argument)

    async def changes(self, submission_id: str, language: Language) -> Changes:
        if (earlier := (await to_thread.run_sync(self.store.entry, submission_id)).revises) is None:
            raise Refusal(404, "not-a-revision")
        before, after = await to_thread.run_sync(
            lambda: [(self.store.upload(each), self.store.result(each, language)) for each in (earlier, submission_id)]
        )
        return await self.processes.run("view", changes_between, earlier, before, after)


def _hold_page_to_more(case: Case, decision: Decision) -> None:
    review = case.review(decision.part)
    if case.successor:
        raise Refusal(409, "superseded")
    if review.sign_off and decision.kind != "reopen" and reopens(decision.kind, review.sign_off.outcome):
        raise Refusal(409, "signed")
    asked = decision.reason, decision.rule, decision.test, decision.also or ()
    standing = [(q.reason, q.rule, q.test, q.also) for q in review.queries if q.state not in ("closed", "withdrawn")]
    if decision.kind == "query" and asked in standing:
        raise Refusal(409, "query-repeated")
