"""The list of submissions, and the inbox that is made of it."""

import unicodedata
from dataclasses import dataclass
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, ScalarSelect, and_, exists, func, or_, select

from pmtaudit.language.words import printable
from pmtaudit.results.result import Verdict
from pmtaudit.service.storage import tables

PAGE = 50
MOST_TERMS = 8
Shelf = Literal["inbox", "archive", "all"]


@dataclass(frozen=True)
class Inbox:
    """The inbox and the archive hold latest revisions only. A part must hold every word of `search`."""

    shelf: Shelf = "inbox"
    search: str = ""


@dataclass(frozen=True)
class Listed:
    """One part of an upload. Until the audit is made, only the first three and the last two are known."""

    id: str
    received_at: str
    revision: int
    part: int | None
    path: str | None
    project: str | None
    tests: int | None
    verdict: Verdict | None
    outcome: str | None
    rules: str | None
    superseded: bool
    archived: bool


def folded(text: str) -> str:
    """Without case or width, so that ｂ－１ finds B-1."""
    return unicodedata.normalize("NFKC", printable(text)).casefold()


def with_caveats(connection: Connection, rows: list[Listed]) -> set[str]:
    """The uploads among these that have a caveat in some part, found without parsing any audit."""
    audits = tables.audits.c
    query = select(audits.submission_id).where(
        audits.submission_id.in_({row.id for row in rows}), audits.result_en.contains('"caveat": "')
    )
    return set(connection.scalars(query))


def listed(
    connection: Connection, project: str | None, verdict: Verdict | None, page: int, inbox: Inbox | None
) -> list[Listed]:
    """Newest first, and in an inbox unsigned before that. It holds one more than a page if there is a next."""
    uploads, parts, made = tables.submissions.c, tables.parts.c, tables.decisions.c
    details, compared, later = tables.part_details.c, tables.comparisons.c, tables.submissions.alias().c

    def latest(column: ColumnElement[Any], *conditions: ColumnElement[bool]) -> ScalarSelect[Any]:
        mine = select(column).where(made.submission_id == uploads.id, made.part == parts.part, *conditions)
        return mine.order_by(made.id.desc()).limit(1).scalar_subquery()

    decided = latest(made.verdict, made.id > func.coalesce(compared.after, 0))
    current, outcome = func.coalesce(decided, compared.verdict, parts.verdict), latest(made.outcome)
    superseded = exists().where(later.lineage == uploads.lineage, later.received_at > uploads.received_at)
    archived = exists().where(tables.archive.c.submission_id == uploads.id, tables.archive.c.part == parts.part)
    described = (uploads.id, uploads.received_at, uploads.revision, parts.part, parts.path, parts.project, parts.tests)
    query = (
        select(*described, current, outcome, details.rules, superseded, archived)
        .select_from(tables.submissions)
        .outerjoin(tables.parts)
        .outerjoin(tables.part_details, and_(details.submission_id == uploads.id, details.part == parts.part))
        .outerjoin(tables.comparisons, and_(compared.submission_id == uploads.id, compared.part == parts.part))
    )
    if project:
        query = query.where(parts.project == printable(project))
    if verdict:
        query = query.where(current == verdict)
    if inbox:
        if inbox.shelf != "all":
            query = query.where(~superseded, archived if inbox.shelf == "archive" else ~archived)
        for term in folded(inbox.search).split()[:MOST_TERMS]:
            holding = (
                text.contains(term, autoescape=True) for text in (details.words, func.lower(uploads.submitted_by))
            )
            query = query.where(or_(*holding))
        query = query.order_by(or_(outcome.is_not(None), superseded))
    query = query.order_by(uploads.received_at.desc(), parts.part).offset(PAGE * (page - 1)).limit(PAGE + 1)
    return [Listed(*tuple[Any, ...](row)) for row in connection.execute(query)]
