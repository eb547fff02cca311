"""Submissions, audits and decisions in the database. Each method is one transaction, committed before it returns."""

import hashlib
import json
import secrets
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from functools import lru_cache
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import Connection, Engine, Select, delete, func, insert, select

from pmtaudit.engine.run import Copies
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.words import Language, printable
from pmtaudit.results.result import Result, TestResult, Verdict
from pmtaudit.service.decisions import Decision, Outcome
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.database import insert_once, take_turn_on
from pmtaudit.service.storage.listing import Inbox, Listed, folded, listed

RESULTS = TypeAdapter(Result)
TEST_RESULTS = TypeAdapter(TestResult)


@dataclass(frozen=True)
class Upload:
    """Files by their names within the upload, and how they are to be audited."""

    files: dict[str, bytes]
    rules: str | None = None
    probe: ProbeSize = field(default_factory=ProbeSize)


@dataclass(frozen=True)
class Entry:
    id: str
    received_at: str
    submitted_by: str | None
    revises: str | None
    lineage: str
    revision: int


@dataclass(frozen=True)
class Lineage:
    """Every revision of a submission and every decision on them, oldest first. A decision has its revision's id."""

    entries: list[Entry]
    decisions: list[tuple[str, Decision]]

    @property
    def is_untouched(self) -> bool:
        """So that its files can become another's revision, and leave no query or finding behind."""
        return len(self.entries) == 1 and not self.decisions


def listed_name(project: str) -> str:
    return printable(project)[:300]


def now() -> datetime:
    return datetime.now(UTC)


@lru_cache(maxsize=4)
def _parsed(result_json: str) -> Result:
    """Each step from test to test asks for the same result again, and it never changes."""
    return RESULTS.validate_json(result_json)


def _lineage(connection: Connection, lineage: str) -> Lineage:
    uploads, made = tables.submissions.c, tables.decisions.c
    columns = (uploads[name] for name in Entry.__dataclass_fields__)
    entries = connection.execute(select(*columns).where(uploads.lineage == lineage).order_by(uploads.received_at)).all()
    rows = connection.execute(
        select(made.submission_id, made.body)
        .join(tables.submissions)
        .where(uploads.lineage == lineage)
        .order_by(made.id)
    )
    decisions, queries = [], 0
    for row in rows:
        body = json.loads(row.body)
        if body["kind"] == "query":  # the first release stored no number
            body["number"] = queries = queries + 1
        decisions.append((row.submission_id, Decision.model_validate(body)))
    return Lineage([Entry(*row) for row in entries], decisions)


@dataclass(frozen=True)
class Store:
    engine: Engine

    def _rows(self, query: Select[Any]) -> Sequence[Any]:
        with self.engine.connect() as connection:
            return connection.execute(query).all()

    def receive(
        self, upload: Upload, submitted_by: str | None, revises: str | None, *, if_latest: bool = False
    ) -> Entry:
        """With `if_latest` it is refused if another desk on this database has added a revision after `revises`."""
        earlier, new_id, uploads = self.entry(revises) if revises else None, secrets.token_hex(8), tables.submissions.c
        digests = {name: hashlib.sha256(data).hexdigest() for name, data in upload.files.items()}
        with self.engine.begin() as connection:
            place: tuple[str | None, str, int] = None, new_id, 1
            if earlier:
                take_turn_on(connection, earlier.lineage)
                highest = select(func.max(uploads.revision)).where(uploads.lineage == earlier.lineage)
                latest = connection.execute(highest).scalar_one()
                if if_latest and latest != earlier.revision:
                    raise Refusal(409, "superseded")
                place = earlier.id, earlier.lineage, latest + 1
            received = now().isoformat(timespec="microseconds")
            entry = Entry(new_id, received, submitted_by and printable(submitted_by), *place)
            settings = json.dumps({"rules": upload.rules, "probe": asdict(upload.probe)})
            connection.execute(insert(tables.submissions).values(**asdict(entry), settings=settings))
            # In one order for everyone, so that two uploads of the same files cannot deadlock.
            for name in sorted(digests, key=digests.__getitem__):
                insert_once(connection, tables.blobs, {"sha256": digests[name], "data": upload.files[name]})
            named = [
                {"submission_id": new_id, "position": at, "name": name, "sha256": digest}
                for at, (name, digest) in enumerate(digests.items())
            ]
            connection.execute(insert(tables.files), named)
        return entry

    def entry(self, submission_id: str) -> Entry:
        columns = (tables.submissions.c[name] for name in Entry.__dataclass_fields__)
        for row in self._rows(select(*columns).where(tables.submissions.c.id == printable(submission_id))):
            return Entry(*row)
        raise Refusal(404, "not-found")

    def lineage(self, entry: Entry) -> Lineage:
        with self.engine.connect() as connection:
            return _lineage(connection, entry.lineage)

    def part_paths(self, submission_id: str) -> list[str]:
        parts = tables.parts.c
        query = select(parts.path).where(parts.submission_id == submission_id).order_by(parts.part)
        return [row.path for row in self._rows(query)]

    def file_list(self, submission_id: str) -> list[tuple[str, str]]:
        query = (
            select(tables.files).where(tables.files.c.submission_id == submission_id).order_by(tables.files.c.position)
        )
        return [(row.name, row.sha256) for row in self._rows(query)]

    def size(self, submission_id: str) -> int:
        total = select(func.sum(func.length(tables.blobs.c.data))).select_from(tables.blobs).join(tables.files)
        return int(self._rows(total.where(tables.files.c.submission_id == submission_id))[0][0])

    def blob(self, sha256: str) -> bytes:
        data = bytes(self._rows(select(tables.blobs.c.data).where(tables.blobs.c.sha256 == sha256))[0].data)
        if hashlib.sha256(data).hexdigest() != sha256:
            raise Refusal(500, "damaged-file")
        return data

    def settings(self, submission_id: str) -> tuple[str | None, ProbeSize]:
        """The rule set that the sender chose, if any, and the probe's size."""
        [row] = self._rows(select(tables.submissions.c.settings).where(tables.submissions.c.id == submission_id))
        settings = json.loads(row.settings)
        return settings["rules"], ProbeSize(**settings["probe"])

    def upload(self, submission_id: str) -> Upload:
        files = {name: self.blob(sha256) for name, sha256 in self.file_list(submission_id)}
        return Upload(files, *self.settings(submission_id))

    def unaudited(self) -> list[Entry]:
        query = select(tables.submissions.c.id).outerjoin(tables.audits).where(tables.audits.c.submission_id.is_(None))
        return [self.entry(row.id) for row in self._rows(query.order_by(tables.submissions.c.received_at))]

    def keep_audit(self, submission_id: str, results: dict[Language, str], copies: dict[int, Copies]) -> None:
        audit = {"made_at": now().isoformat(timespec="seconds"), "copies": json.dumps(copies)}
        audit |= {f"result_{language}": text for language, text in results.items()}
        with self.engine.begin() as connection:
            if not insert_once(connection, tables.audits, audit | {"submission_id": submission_id}):
                return
            for part, each in enumerate(json.loads(results["en"])["submissions"]):
                key = {"submission_id": submission_id, "part": part}
                path, project = printable(each["path"]), listed_name(each["project"] or "")
                counted = {"verdict": each["verdict"], "tests": len(each["tests"])}
                connection.execute(insert(tables.parts), key | counted | {"path": path, "project": project})
                holes = dict.fromkeys(test["borehole"] for test in each["tests"])
                words = folded(" ".join([submission_id, path, project, *holes]))
                connection.execute(insert(tables.part_details), key | {"rules": each["rules"], "words": words})

    def result_json(self, submission_id: str, language: Language) -> str | None:
        """The audit as it was made; None while it is still being made."""
        rows = self._rows(
            select(tables.audits.c[f"result_{language}"]).where(tables.audits.c.submission_id == submission_id)
        )
        return rows[0][0] if rows else None

    def result(self, submission_id: str, language: Language) -> Result:
        text = self.result_json(self.entry(submission_id).id, language)
        if text is None:
            raise Refusal(409, "not-audited-yet")
        return _parsed(text)

    def copies(self, submission_id: str, part: int) -> Copies:
        rows = self._rows(select(tables.audits.c.copies).where(tables.audits.c.submission_id == submission_id))
        return {int(position): names for position, names in json.loads(rows[0].copies).get(str(part), {}).items()}

    def decisions(self, submission_id: str) -> list[Decision]:
        return [each for made_on, each in self.lineage(self.entry(submission_id)).decisions if made_on == submission_id]

    def add_decisions(
        self,
        entry: Entry,
        known: Lineage,
        new: Sequence[Decision],
        verdict: Verdict,
        outcome: Outcome | None,
        settled: Mapping[int, dict[Language, str]] | None = None,
    ) -> None:
        """Refused if another desk on this database has added a decision or a revision to what was `known`.

        `settled` has a test's new result, by the place of the decision that led to it.
        """
        state = {"submission_id": entry.id, "verdict": verdict, "outcome": outcome}
        rows = [state | {"part": each.part, "body": each.model_dump_json(exclude_none=True)} for each in new]
        with self.engine.begin() as connection:
            take_turn_on(connection, entry.lineage)
            if _lineage(connection, entry.lineage) != known:
                raise Refusal(409, "stale")
            connection.execute(insert(tables.decisions), rows)
            for place, results in (settled or {}).items():
                texts = {f"result_{language}": text for language, text in results.items()}
                connection.execute(insert(tables.settled_tests).values(submission_id=entry.id, decision=place, **texts))

    def settled_tests(self, submission_id: str, language: Language) -> dict[int, TestResult]:
        settled = tables.settled_tests.c
        query = select(settled.decision, settled[f"result_{language}"]).where(settled.submission_id == submission_id)
        return {place: TEST_RESULTS.validate_json(text) for place, text in self._rows(query)}

    def listing(
        self, project: str | None, verdict: Verdict | None, page: int, inbox: Inbox | None = None
    ) -> list[Listed]:
        with self.engine.connect() as connection:
            return listed(connection, project, verdict, page, inbox)

    def set_archived(self, submission_id: str, part: int, archived: bool) -> None:
        key = {"submission_id": submission_id, "part": part}
        with self.engine.begin() as connection:
            if archived:
                insert_once(connection, tables.archive, key)
            else:
                connection.execute(delete(tables.archive).filter_by(**key))

    def projects(self) -> list[str]:
        return [
            row.project
            for row in self._rows(select(tables.parts.c.project).distinct().order_by(tables.parts.c.project))
            if row.project
        ]
