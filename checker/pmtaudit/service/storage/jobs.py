"""The workbench's jobs in the database. A change is one transaction, committed before it is acknowledged."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from sqlalchemy import Connection, Engine, delete, func, insert, select, update

from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.database import insert_once, take_turn_on
from pmtaudit.service.storage.store import listed_name, now

KeptKind = Literal["probe", "layout"]


@dataclass(frozen=True)
class ListedJob:
    id: str
    saved_at: str
    name: str
    tests: int


def _timestamp() -> str:
    return now().isoformat(timespec="microseconds")


class StoredJob:
    """One job within a transaction."""

    def __init__(self, connection: Connection, job_id: str) -> None:
        self._connection, self._id = connection, job_id
        row = connection.execute(select(tables.jobs).where(tables.jobs.c.id == job_id)).first()
        if row is None:
            raise Refusal(404, "not-found")
        self.body: str = row.body
        self._begun_at: str = row.begun_at
        self._own_files = tables.job_files.c.job_id == job_id

    def file_sizes(self) -> dict[str, int]:
        files = tables.job_files.c
        rows = self._connection.execute(select(files.name, func.length(files.data)).where(self._own_files))
        return dict(sorted(map(tuple, rows)))

    def files(self) -> dict[str, bytes]:
        files = tables.job_files.c
        rows = self._connection.execute(select(files.name, files.data).where(self._own_files))
        return dict(sorted(map(tuple, rows)))

    def put_file(self, name: str, data: bytes | None) -> None:
        """None removes it."""
        self._connection.execute(delete(tables.job_files).where(self._own_files, tables.job_files.c.name == name))
        if data is not None:
            self._connection.execute(insert(tables.job_files).values(job_id=self._id, name=name, data=data))

    def save(self, body: str, name: str, tests: int) -> None:
        saved = {"body": body, "name": listed_name(name), "tests": tests, "saved_at": _timestamp()}
        self._connection.execute(update(tables.jobs).where(tables.jobs.c.id == self._id).values(saved))

    def delete(self) -> None:
        self._connection.execute(delete(tables.job_files).where(self._own_files))
        self._connection.execute(delete(tables.jobs).where(tables.jobs.c.id == self._id))

    def kept(self, kind: KeptKind) -> dict[str, str]:
        return _kept(self._connection, kind)

    def keep(self, kind: KeptKind, key: str, body: str) -> None:
        """Going back to an old job must not put its calibrations in place of a newer job's."""
        kept, latest = tables.kept.c, {"as_of": self._begun_at, "body": body}
        if not insert_once(self._connection, tables.kept, {"kind": kind, "key": key} | latest):
            is_older = kept.kind == kind, kept.key == key, kept.as_of <= self._begun_at
            self._connection.execute(update(tables.kept).where(*is_older).values(latest))

    def forget(self, kind: KeptKind, key: str) -> None:
        _forget(self._connection, kind, key)


def _forget(connection: Connection, kind: KeptKind, key: str) -> None:
    connection.execute(delete(tables.kept).where(tables.kept.c.kind == kind, tables.kept.c.key == key))


def _kept(connection: Connection, kind: KeptKind) -> dict[str, str]:
    kept = tables.kept.c
    rows = connection.execute(select(kept.key, kept.body).where(kept.kind == kind).order_by(kept.as_of, kept.key))
    return {row.key: row.body for row in rows}


@dataclass(frozen=True)
class Jobs:
    engine: Engine

    def begin(self, body: str) -> str:
        job_id, at = secrets.token_hex(8), _timestamp()
        with self.engine.begin() as connection:
            row = {"id": job_id, "begun_at": at, "saved_at": at, "name": "", "tests": 0, "body": body}
            connection.execute(insert(tables.jobs).values(row))
        return job_id

    @contextmanager
    def reading(self, job_id: str) -> Iterator[StoredJob]:
        with self.engine.connect() as connection:
            yield StoredJob(connection, job_id)

    @contextmanager
    def changing(self, job_id: str) -> Iterator[StoredJob]:
        """Two windows on one job take turns, so that neither loses what the other typed."""
        with self.engine.begin() as connection:
            take_turn_on(connection, job_id)
            yield StoredJob(connection, job_id)

    def listing(self) -> list[ListedJob]:
        jobs = tables.jobs.c
        query = select(jobs.id, jobs.saved_at, jobs.name, jobs.tests).order_by(jobs.saved_at.desc())
        with self.engine.connect() as connection:
            return [ListedJob(*row) for row in connection.execute(query)]

    def kept(self, kind: KeptKind) -> dict[str, str]:
        with self.engine.connect() as connection:
            return _kept(connection, kind)

    def forget(self, kind: KeptKind, key: str) -> None:
        with self.engine.begin() as connection:
            _forget(connection, kind, key)
