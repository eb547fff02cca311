"""A desk for each file of tests, a database of each kind, and a page in Chromium."""

import os
import secrets
import shutil

import pytest
from sqlalchemy import create_engine, make_url, text

from tests.support.desk import serving

PATIENCE_MS = 120_000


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


@pytest.fixture(scope="module")
def browser():
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    playwright = pytest.importorskip("playwright.sync_api")
    playwright.expect.set_options(timeout=PATIENCE_MS)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, desk):
    opened = browser.new_page(locale="en-GB", timezone_id="Asia/Tokyo", viewport={"width": 1366, "height": 768})
    faults = []
    opened.set_default_timeout(PATIENCE_MS)
    opened.on("pageerror", lambda error: faults.append(error))
    opened.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    opened.on("request", lambda sent: desk.url in sent.url or faults.append(sent.url))
    opened.on("response", lambda answer: answer.status >= 500 and faults.append(answer.url))
    opened.goto(desk.url)
    yield opened
    opened.close()
    assert not faults
