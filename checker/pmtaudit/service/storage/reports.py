"""Finished reports. A signed one is kept for good. Of the others, which can be drawn again, only the latest is kept."""

from dataclasses import asdict, dataclass

from sqlalchemy import Engine, delete, insert, select

from pmtaudit.service.storage.database import insert_once, take_turn
from pmtaudit.service.storage.tables import reports, signed_reports

REPORTS_LOCK = 1422


@dataclass(frozen=True)
class ReportKey:
    """`variant` is the part, kind, medium and language. `digest` covers all else that the report is drawn from."""

    submission_id: str
    variant: str
    digest: str


@dataclass(frozen=True)
class SignedKey:
    """`decision` is the signature's place among the upload's decisions."""

    submission_id: str
    variant: str
    decision: int


def kept_report(engine: Engine, key: ReportKey | SignedKey) -> bytes | None:
    table = signed_reports if isinstance(key, SignedKey) else reports
    with engine.connect() as connection:
        data = connection.scalar(select(table.c.data).filter_by(**asdict(key)))
    return None if data is None else bytes(data)


def keep_report(engine: Engine, key: ReportKey | SignedKey, data: bytes) -> bytes:
    """What is now kept. Another desk may have drawn a signed one first."""
    with engine.begin() as connection:
        take_turn(connection, REPORTS_LOCK)
        if isinstance(key, SignedKey):
            insert_once(connection, signed_reports, asdict(key) | {"data": data})
            return bytes(connection.execute(select(signed_reports.c.data).filter_by(**asdict(key))).scalar_one())
        connection.execute(delete(reports).filter_by(submission_id=key.submission_id, variant=key.variant))
        connection.execute(insert(reports).values(**asdict(key), data=data))
    return data
