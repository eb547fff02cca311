"""What each part of a revision was found to keep and to change of the revisions before it."""

from dataclasses import dataclass

from pydantic import TypeAdapter
from sqlalchemy import Connection, Engine, func, or_, select

from pmtaudit.language.words import Language
from pmtaudit.parsing.numbers import name_key
from pmtaudit.results.result import Verdict
from pmtaudit.results.review import RaisedFinding
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.database import insert_once
from pmtaudit.service.storage.store import listed_name


@dataclass(frozen=True)
class Counterpart:
    """The same part in an earlier revision. `unchanged` gives the name there of each test whose readings are the same.

    With `same_fieldwork`, every test is such a one, at the same depth and with the same probe.
    """

    part: int
    unchanged: dict[str, str]
    same_fieldwork: bool
    same_calibrations: bool


@dataclass(frozen=True)
class Comparison:
    """`counterparts` are by the earlier revision's id. `sent_before` is another submission that this one repeats."""

    findings: dict[Language, list[RaisedFinding]]
    counterparts: dict[str, Counterpart]
    sent_before: str | None = None


_BODY = TypeAdapter(Comparison)


def add_comparison(
    connection: Connection, submission_id: str, part: int, comparison: Comparison, verdict: Verdict
) -> None:
    after = connection.scalar(select(func.coalesce(func.max(tables.decisions.c.id), 0)))
    row = {"submission_id": submission_id, "part": part, "body": _BODY.dump_json(comparison).decode()}
    insert_once(connection, tables.comparisons, row | {"verdict": verdict, "after": after})


def comparisons_of(engine: Engine, submission_id: str) -> dict[int, Comparison]:
    with engine.connect() as connection:
        rows = connection.execute(select(tables.comparisons).where(tables.comparisons.c.submission_id == submission_id))
        return {row.part: _BODY.validate_json(row.body) for row in rows}


def never_compared(engine: Engine) -> list[str]:
    """The revisions that the first release audited."""
    uploads = tables.submissions.c
    query = select(uploads.id).join(tables.audits).outerjoin(tables.comparisons)
    with engine.connect() as connection:
        return list(connection.scalars(query.where(uploads.revises.is_not(None), tables.comparisons.c.part.is_(None))))


def ever_held_up(engine: Engine, project: str, begun_before: str) -> list[str]:
    """The lineages of a project that were once rejected or had a query, latest first."""
    uploads, parts, made, first = tables.submissions.c, tables.parts.c, tables.decisions.c, tables.submissions.alias().c
    query = (
        select(first.id, first.received_at, parts.project)
        .distinct()
        .where(uploads.lineage == first.id, first.received_at < begun_before)
        .where(parts.submission_id == uploads.id)
        .where(made.submission_id == uploads.id, or_(made.outcome == "rejected", made.body.contains('"kind":"query"')))
        .order_by(first.received_at.desc())
    )
    with engine.connect() as connection:
        rows = connection.execute(query).all()
    return list(dict.fromkeys(row.id for row in rows if name_key(row.project) == name_key(listed_name(project))))
