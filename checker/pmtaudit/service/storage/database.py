"""Opening the database, and bringing it up to date."""

import sqlite3
import time
import zlib
from collections.abc import Mapping
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import (
    URL,
    Connection,
    Engine,
    Insert,
    Table,
    create_engine,
    event,
    exists,
    insert,
    literal,
    make_url,
    select,
)
from sqlalchemy.dialects import postgresql
from sqlalchemy.exc import SQLAlchemyError

from pmtaudit.language.problems import InputError, Location

MIGRATION_LOCK = 1421
SQLITE_WAIT_S = 60  # for another process to finish writing
SQLITE_RETRY_S = 0.02


def open_database(address: str) -> Engine:
    """`address` is an SQLite or PostgreSQL URL, or the path of an SQLite file."""
    where = Location("--database")  # not the address, which may hold a password
    try:
        url = make_url(address) if "://" in address else URL.create("sqlite", database=address)
        if url.get_backend_name() in ("postgres", "postgresql"):
            engine = create_engine(
                url.set(drivername="postgresql+psycopg"),
                # Whatever the database's default. With a stricter one, a transaction that has waited for its turn
                # would not see what was committed while it waited.
                isolation_level="READ COMMITTED",
                pool_pre_ping=True,
                connect_args={"connect_timeout": 10},
            )
        elif url.get_backend_name() == "sqlite" and url.database not in (None, "", ":memory:"):
            engine = create_engine(url, connect_args={"timeout": SQLITE_WAIT_S})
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
    _use_write_ahead_log(connection)
    for setting in ("synchronous = FULL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {setting}")


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    """SQLite does not wait here as it does elsewhere, if another process is setting up the same new file."""
    deadline = time.monotonic() + SQLITE_WAIT_S
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            return
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                raise
        time.sleep(SQLITE_RETRY_S)


def take_turn(connection: Connection, lock: int) -> None:
    """Holds back whoever asks for the same lock, in any process, until the transaction ends. It must come first."""
    is_sqlite = connection.dialect.name == "sqlite"
    connection.exec_driver_sql("BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({lock:d})")


def take_turn_on(connection: Connection, name: str) -> None:
    """The same, with a lock for each name, such as a submission's or a reviewer's."""
    take_turn(connection, zlib.crc32(name.encode()))


def insert_once(connection: Connection, table: Table, row: Mapping[str, object]) -> bool:
    """False, and nothing is changed, if the table has a row with that key."""
    if connection.dialect.name == "postgresql":
        adding: Insert = postgresql.insert(table).values(row).on_conflict_do_nothing()
    else:
        # The append-only triggers cannot tell ON CONFLICT DO NOTHING from REPLACE, and refuse both.
        taken = exists().where(*(column == row[column.name] for column in table.primary_key))
        values = select(*(literal(value, table.c[name].type) for name, value in row.items()))
        adding = insert(table).from_select(list(row), values.where(~taken))
    return connection.execute(adding.returning(*table.primary_key)).first() is not None


def _migrate(engine: Engine) -> None:
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
    with engine.begin() as connection:
        # One process migrates at a time, and a migration that is cut short leaves nothing behind.
        take_turn(connection, MIGRATION_LOCK)
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
