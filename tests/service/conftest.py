"""A desk for each file of tests, and a database of each kind."""

import os
import secrets

import pytest
from sqlalchemy import create_engine, make_url, text

from tests.support.desk import serving


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("desk") / "desk.db") as served:
        yield served


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request, tmp_path):
    if request.param == "sqlite":
        yield str(tmp_path / "desk.db")
        return
    if not (server := os.environ.get("PMTAUDIT_TEST_POSTGRES")):
        pytest.skip("No PostgreSQL server is named in PMTAUDIT_TEST_POSTGRES")
    url, name = make_url(server).set(drivername="postgresql+psycopg"), f"test_{secrets.token_hex(4)}"
    with create_engine(url, isolation_level="AUTOCOMMIT").connect() as connection:
        connection.execute(text(f"CREATE DATABASE {name}"))
        yield url.set(drivername="postgresql", database=name).render_as_string(hide_password=False)
        connection.execute(text(f"DROP DATABASE {name} WITH (FORCE)"))
