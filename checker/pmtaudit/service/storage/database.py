"""Opening the database, and bringing it up to date."""

import sqlite3
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import URL, Connection, Engine, Insert, Table, create_engine, event, make_url
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import SQLAlchemyError

from pmtaudit.language.problems import InputError, Location

MIGRATION_LOCK = 1421


def open_database(address: str) -> Engine:
    """`address` is an SQLite or PostgreSQL URL, or the path of an SQLite file."""
    where = Location("--database")  # not the address, which may hold a password
    try:
        url = make_url(address) if "://" in address else URL.create("sqlite", database=address)
        if url.get_backend_name() in ("postgres", "postgresql"):
            engine = create_engine(
                url.set(drivername="postgresql+psycopg"), pool_pre_ping=True, connect_args={"connect_timeout": 10}
            )
        elif url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
            engine = create_engine(url, connect_args={"timeout": 60})
            event.listen(engine, "connect", _make_durable)
        else:
            raise InputError("unknown-database", where)
        _migrate(engine)
    except ImportError:
        raise InputError("no-postgres-extra", where) from None
    except CommandError:
        raise InputError("newer-database", where) from None
    except (SQLAlchemyError, ValueError) as error:
        raise InputError(
            "cannot-open-database",
            where,
            reason=str(getattr(error, "orig", None) or type(error).__name__).partition("\n")[0],
        ) from None
    return engine


def _make_durable(connection: sqlite3.Connection, _record: object) -> None:
    for setting in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {setting}")


def take_turn(connection: Connection, lock: int) -> None:
    """Holds back whoever asks for the same lock, in any process, until the transaction ends. It must come first."""
    is_sqlite = connection.dialect.name == "sqlite"
    connection.exec_driver_sql("BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({lock:d})")


def insert_once(engine: Engine, table: Table) -> Insert:
    if engine.dialect.name == "postgresql":
        return postgresql.insert(table).on_conflict_do_nothing()
    return sqlite.insert(table).on_conflict_do_nothing()


def _migrate(engine: Engine) -> None:
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    with engine.begin() as connection:
        # One process migrates at a time, and a migration that is cut short leaves nothing behind.
        take_turn(connection, MIGRATION_LOCK)
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
