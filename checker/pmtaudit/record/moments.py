"""Comparing a record's times, which may be bare dates and may lack a zone."""

from datetime import date, datetime, time


def seconds_between(earlier: date, later: date) -> float:
    """A time without a zone is taken in the other's. With a bare date, only the days are compared."""
    if not (isinstance(earlier, datetime) and isinstance(later, datetime)):
        return (later.toordinal() - earlier.toordinal()) * 86_400.0
    if (earlier.tzinfo is None) != (later.tzinfo is None):
        earlier, later = earlier.replace(tzinfo=None), later.replace(tzinfo=None)
    return (later - earlier).total_seconds()


def sort_key(moment: date | None, like: date | None = None) -> float:
    """Seconds on one scale for all of a record's times. `like` lends its zone to a time that has none."""
    if moment is None:
        return 0.0
    full = moment if isinstance(moment, datetime) else datetime.combine(moment, time())
    offset = full.utcoffset() if full.tzinfo else like.utcoffset() if isinstance(like, datetime) else None
    return (full.replace(tzinfo=None) - datetime(2000, 1, 1)).total_seconds() - (
        offset.total_seconds() if offset else 0
    )
