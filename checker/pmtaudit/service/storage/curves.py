"""The desk's memory of every curve that it has received."""

import json
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from sqlalchemy import CompoundSelect, Connection, Engine, Row, bindparam, insert, select, union_all

from pmtaudit.analysis.copies import BUCKET, CANDIDATES, CurvePrint, copies_among
from pmtaudit.engine.run import Copies
from pmtaudit.language.words import printable
from pmtaudit.service.storage.database import take_turn_on
from pmtaudit.service.storage.store import Entry, Store
from pmtaudit.service.storage.tables import curve_keys, curves, submissions
from pmtinterpret.basics.fingerprint import Fingerprint


@dataclass(frozen=True)
class PlacedCurve:
    part: int
    position: int
    borehole: str
    depth_m: float | None
    print: CurvePrint
    is_bare_log: bool


def remember_and_compare(engine: Engine, entry: Entry, new: Sequence[PlacedCurve]) -> dict[int, Copies]:
    """The curves go in before they are looked up, so of two copies that arrive together at least one sees the other."""
    with engine.begin() as connection:
        take_turn_on(connection, entry.lineage)  # desks that start together take up the same unfinished audits
        if connection.execute(select(curves.c.id).where(curves.c.submission_id == entry.id).limit(1)).first() is None:
            for curve in new:
                _remember(connection, entry, curve)
    found: dict[int, Copies] = {}
    with engine.connect() as connection:
        for curve in new:
            if names := copies_among(curve.print, _candidates(connection, entry, curve)):
                found.setdefault(curve.part, {})[curve.position] = names
    return found


def sent_before(engine: Engine, first: Entry, entry: Entry) -> list[Row[Any]]:
    """The tests of `entry` that another submission held before its `first` revision came, latest submission first.

    Each has its `name`, that `submission_id`, and whether it has the `same_readings`.
    """
    own = curves.alias()
    query = (
        select(own.c.name, curves.c.submission_id, (own.c.digest == curves.c.digest).label("same_readings"))
        .select_from(own)
        .join(curves, curves.c.identity == own.c.identity)
        .join(submissions, submissions.c.id == curves.c.submission_id)
        .where(own.c.submission_id == entry.id, submissions.c.received_at < first.received_at)
        .order_by(submissions.c.received_at.desc())
    )
    with engine.connect() as connection:
        return list(connection.execute(query))


def _remember(connection: Connection, entry: Entry, curve: PlacedCurve) -> None:
    own, noise = curve.print, curve.print.noise
    described = {
        "name": printable(own.name),
        "identity": own.identity,
        "borehole": printable(curve.borehole),
        "depth_m": curve.depth_m,
    }
    added = insert(curves).values(
        submission_id=entry.id,
        digest=own.digest,
        noise=noise and noise.noise,
        random=bool(noise and noise.random),
        **described,
    )
    curve_id = connection.execute(added.returning(curves.c.id)).scalar_one()
    connection.execute(
        insert(curve_keys),
        [{"key": key, "curve_id": curve_id, "place": place} for key, place in dict(own.keys).items()],
    )


@cache
def _buckets(count: int) -> CompoundSelect[Any]:
    """The latest curves under each of `count` keys, in one query."""
    each = (
        select(curve_keys)
        .where(curve_keys.c.key == bindparam(f"key{at}"))
        .order_by(curve_keys.c.curve_id.desc())
        .limit(BUCKET)
        for at in range(count)
    )
    return union_all(*(select(bucket.subquery()) for bucket in each))


def _candidates(connection: Connection, entry: Entry, curve: PlacedCurve) -> list[tuple[str, CurvePrint, int]]:
    keys = dict(curve.print.keys)
    hits = connection.execute(_buckets(len(keys)), {f"key{at}": key for at, key in enumerate(keys)})
    votes = Counter((hit.curve_id, hit.place - keys[hit.key]) for hit in hits).most_common(2 * CANDIDATES)
    query = (
        select(curves, submissions.c.lineage)
        .join(submissions)
        .where(curves.c.id.in_({number for (number, _), _ in votes}))
    )
    rows = {row.id: row for row in connection.execute(query.where(curves.c.submission_id != entry.id))}
    return [
        (
            f"{row.name} ({row.submission_id})",
            CurvePrint(row.name, row.identity, row.digest, row.noise and Fingerprint(bytes(row.noise), row.random, ())),
            shift,
        )
        for (number, shift), _ in votes
        if (row := rows.get(number))
        and not _is_same_test(row, entry, curve)
        # A logger file by itself says nothing of where it was made, so a record may be its own. Two may not.
        and _is_bare_log(connection.engine, row) == curve.is_bare_log
    ]


def _is_same_test(row: Row[Any], entry: Entry, curve: PlacedCurve) -> bool:
    """A revision may correct a test's name or its depth, and is the same test while it keeps the other."""
    same_place = curve.depth_m is not None and (row.borehole, row.depth_m) == (printable(curve.borehole), curve.depth_m)
    return bool(row.lineage == entry.lineage and (row.name == printable(curve.print.name) or same_place))


def _is_bare_log(engine: Engine, row: Row[Any]) -> bool:
    made = row.depth_m is None and Store(engine).result_json(row.submission_id, "en")
    return bool(made) and any(
        part["source"] == "logger" and any(printable(test["borehole"]) == row.borehole for test in part["tests"])
        for part in json.loads(str(made))["submissions"]
    )
