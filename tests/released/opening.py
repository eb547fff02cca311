"""Opening what a release stored, and comparing it with what is read today."""

import gzip
from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import MetaData, create_engine, insert, select, text

from pmtaudit.service.storage import database as opening
from tests.support.helpers import ROOT, written

STORED = ROOT / "tests" / "released" / "stored"


def lost(stored, today, place=""):
    """The places in stored JSON that today's lacks or has otherwise. Today's objects may have more fields."""
    if isinstance(stored, dict) and isinstance(today, dict):
        gone = [f"{place}/{name}" for name in stored if name not in today]
        pairs = [(name, value, today[name]) for name, value in stored.items() if name in today]
    elif isinstance(stored, list) and isinstance(today, list) and len(stored) == len(today):
        gone, pairs = [], zip(range(len(stored)), stored, today, strict=True)
    else:
        return [] if stored == today else [place]
    return gone + [each for name, then, now in pairs for each in lost(then, now, f"{place}/{name}")]


def rows_by_table(engine):
    """Every table but Alembic's own, each after those that it refers to."""
    found = MetaData()
    found.reflect(engine)
    with engine.connect() as connection:
        return {
            table.name: [row._asdict() for row in connection.execute(select(table).order_by(*table.c))]
            for table in found.sorted_tables
            if table.name != "alembic_version"
        }


def restored(release, database, folder):
    """An engine that has not migrated it. For PostgreSQL, the released migrations are run and the rows put in."""
    file = written(folder / "desk.db", gzip.decompress((STORED / release / "desk.db.gz").read_bytes()))
    stored = create_engine(f"sqlite:///{file}")
    if "://" not in database:
        return stored
    with stored.connect() as connection:
        revision = connection.scalar(text("SELECT version_num FROM alembic_version"))
    engine, config = create_engine(database.replace("postgresql:", "postgresql+psycopg:")), Config()
    config.set_main_option("script_location", str(Path(opening.__file__).with_name("migrations")))
    with engine.begin() as connection:
        config.attributes["connection"] = connection
        command.upgrade(config, revision)
        built = MetaData()
        built.reflect(connection)
        for name, rows in rows_by_table(stored).items():
            for row in sorted(rows, key=lambda row: row.get("revision", 0)):  # each after the one that it revises
                connection.execute(insert(built.tables[name]), row)
        for name in ("decisions", "curves"):
            connection.execute(text(f"SELECT setval('{name}_id_seq', (SELECT max(id) FROM {name}))"))
    return engine
