"""Submissions, audits and decisions in the database. Each method is one transaction, committed before it returns."""

import hashlib
import json
import secrets
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime
from typing import Any

from pydantic import TypeAdapter
from sqlalchemy import ColumnElement, Engine, Insert, ScalarSelect, Select, Table, func, insert, select
from sqlalchemy.dialects import postgresql, sqlite

from pmtaudit.engine.run import Copies
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.words import Language, printable
from pmtaudit.results.result import Result, Verdict
from pmtaudit.service.decisions import Decision
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage import tables

RESULTS = TypeAdapter(Result)
PAGE = 50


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
class Listed:
    """One part of an upload. Until the audit is made, only the first three are known."""

    id: str
    received_at: str
    revision: int
    part: int | None
    path: str | None
    project: str | None
    tests: int | None
    verdict: Verdict | None
    outcome: str | None


def now() -> datetime:
    return datetime.now(UTC)


@dataclass(frozen=True)
class Store:
    engine: Engine

    def _rows(self, query: Select[Any]) -> Sequence[Any]:
        with self.engine.connect() as connection:
            return connection.execute(query).all()

    def _insert_once(self, table: Table) -> Insert:
        if self.engine.dialect.name == "postgresql":
            return postgresql.insert(table).on_conflict_do_nothing()
        return sqlite.insert(table).on_conflict_do_nothing()

    def receive(self, upload: Upload, submitted_by: str | None, revises: str | None) -> Entry:
        earlier, new_id = self.entry(revises) if revises else None, secrets.token_hex(8)
        lineage = (earlier.id, earlier.lineage, earlier.revision + 1) if earlier else (None, new_id, 1)
        entry = Entry(
            new_id, now().isoformat(timespec="microseconds"), submitted_by and printable(submitted_by), *lineage
        )
        digests = {name: hashlib.sha256(data).hexdigest() for name, data in upload.files.items()}
        with self.engine.begin() as connection:
            settings = json.dumps({"rules": upload.rules, "probe": asdict(upload.probe)})
            connection.execute(insert(tables.submissions).values(**asdict(entry), settings=settings))
            # In one order for everyone, so that two uploads of the same files cannot deadlock.
            for name in sorted(digests, key=digests.__getitem__):
                connection.execute(
                    self._insert_once(tables.blobs), {"sha256": digests[name], "data": upload.files[name]}
                )
            listed = [
                {"submission_id": new_id, "position": at, "name": name, "sha256": digest}
                for at, (name, digest) in enumerate(digests.items())
            ]
            connection.execute(insert(tables.files), listed)
        return entry

    def entry(self, submission_id: str) -> Entry:
        columns = (tables.submissions.c[name] for name in Entry.__dataclass_fields__)
        for row in self._rows(select(*columns).where(tables.submissions.c.id == printable(submission_id))):
            return Entry(*row)
        raise Refusal(404, "not-found")

    def later_revisions(self, submission_id: str) -> list[str]:
        return [
            row.id
            for row in self._rows(select(tables.submissions.c.id).where(tables.submissions.c.revises == submission_id))
        ]

    def file_list(self, submission_id: str) -> list[tuple[str, str]]:
        query = (
            select(tables.files).where(tables.files.c.submission_id == submission_id).order_by(tables.files.c.position)
        )
        return [(row.name, row.sha256) for row in self._rows(query)]

    def blob(self, sha256: str) -> bytes:
        data = bytes(self._rows(select(tables.blobs.c.data).where(tables.blobs.c.sha256 == sha256))[0].data)
        if hashlib.sha256(data).hexdigest() != sha256:
            raise Refusal(500, "damaged-file")
        return data

    def upload(self, submission_id: str) -> Upload:
        settings = json.loads(
            self._rows(select(tables.submissions.c.settings).where(tables.submissions.c.id == submission_id))[
                0
            ].settings
        )
        files = {name: self.blob(sha256) for name, sha256 in self.file_list(submission_id)}
        return Upload(files, settings["rules"], ProbeSize(**settings["probe"]))

    def unaudited(self) -> list[Entry]:
        query = select(tables.submissions.c.id).outerjoin(tables.audits).where(tables.audits.c.submission_id.is_(None))
        return [self.entry(row.id) for row in self._rows(query.order_by(tables.submissions.c.received_at))]

    def keep_audit(self, submission_id: str, results: dict[Language, str], copies: dict[int, Copies]) -> None:
        audit = {
            "submission_id": submission_id,
            "made_at": now().isoformat(timespec="seconds"),
            "copies": json.dumps(copies),
        }
        parts = [
            {
                "submission_id": submission_id,
                "part": part,
                "path": printable(each["path"]),
                "project": printable(each["project"] or "")[:300],
                "verdict": each["verdict"],
                "tests": len(each["tests"]),
            }
            for part, each in enumerate(json.loads(results["en"])["submissions"])
        ]
        with self.engine.begin() as connection:
            first = self._insert_once(tables.audits).values(**audit, result_en=results["en"], result_ja=results["ja"])
            if connection.execute(first.returning(tables.audits.c.submission_id)).first():
                connection.execute(insert(tables.parts), parts)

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
        return RESULTS.validate_json(text)

    def copies(self, submission_id: str, part: int) -> Copies:
        rows = self._rows(select(tables.audits.c.copies).where(tables.audits.c.submission_id == submission_id))
        return {int(position): names for position, names in json.loads(rows[0].copies).get(str(part), {}).items()}

    def decisions(self, submission_id: str) -> list[Decision]:
        query = (
            select(tables.decisions.c.body)
            .where(tables.decisions.c.submission_id == submission_id)
            .order_by(tables.decisions.c.id)
        )
        return [Decision.model_validate(json.loads(row.body)) for row in self._rows(query)]

    def add_decisions(self, submission_id: str, decisions: Sequence[Decision], verdict: Verdict) -> None:
        rows = [
            {
                "submission_id": submission_id,
                "part": each.part,
                "body": each.model_dump_json(exclude_none=True),
                "verdict": verdict,
                "outcome": each.outcome if each.kind == "sign-off" else None,
            }
            for each in decisions
        ]
        with self.engine.begin() as connection:
            connection.execute(insert(tables.decisions), rows)

    def listing(self, project: str | None, verdict: Verdict | None, page: int) -> list[Listed]:
        """Newest first. It holds one more than a page if there is a next."""
        uploads, parts, made = tables.submissions.c, tables.parts.c, tables.decisions.c

        def latest(column: ColumnElement[Any]) -> ScalarSelect[Any]:
            return (
                select(column)
                .where(made.submission_id == uploads.id, made.part == parts.part)
                .order_by(made.id.desc())
                .limit(1)
                .scalar_subquery()
            )

        current = func.coalesce(latest(made.verdict), parts.verdict)
        query = select(
            uploads.id,
            uploads.received_at,
            uploads.revision,
            parts.part,
            parts.path,
            parts.project,
            parts.tests,
            current,
            latest(made.outcome),
        )
        query = (
            query.outerjoin(tables.parts)
            .order_by(uploads.received_at.desc(), parts.part)
            .offset(PAGE * (page - 1))
            .limit(PAGE + 1)
        )
        if project:
            query = query.where(parts.project == printable(project))
        if verdict:
            query = query.where(current == verdict)
        return [Listed(*row) for row in self._rows(query)]

    def projects(self) -> list[str]:
        return [
            row.project
            for row in self._rows(select(tables.parts.c.project).distinct().order_by(tables.parts.c.project))
            if row.project
        ]
