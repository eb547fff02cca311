"""Finished reports. They can always be drawn again, so only the latest of each variant is kept."""

from dataclasses import asdict, dataclass

from sqlalchemy import Engine, delete, insert, select

from pmtaudit.service.storage.database import take_turn
from pmtaudit.service.storage.tables import reports

REPORTS_LOCK = 1422


@dataclass(frozen=True)
class ReportKey:
    """`variant` is the part, kind, medium and language. `digest` covers all else that the report is drawn from."""

    submission_id: str
    variant: str
    digest: str


def kept_report(engine: Engine, key: ReportKey) -> bytes | None:
    with engine.connect() as connection:
        data = connection.scalar(select(reports.c.data).filter_by(**asdict(key)))
    return None if data is None else bytes(data)


def keep_report(engine: Engine, key: ReportKey, data: bytes) -> None:
    with engine.begin() as connection:
        take_turn(connection, REPORTS_LOCK)
        connection.execute(delete(reports).filter_by(submission_id=key.submission_id, variant=key.variant))
        connection.execute(insert(reports).values(**asdict(key), data=data))
