"""The first release's database, on SQLite and on PostgreSQL, opened by today's desk."""

import gzip
import json
from pathlib import Path

import pytest
from alembic import command
from alembic.config import Config
from sqlalchemy import create_engine, insert, select, text

from pmtaudit.service.storage import database as opening
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.store import Store, Upload
from tests.support.desk import each_test, encoded, serving
from tests.support.helpers import ROOT, written

STORED = ROOT / "tests" / "released" / "stored" / "0.1"
RELEASED = [
    tables.metadata.tables[name]
    for name in ("submissions", "blobs", "files", "audits", "parts", "decisions", "curves", "curve_keys", "reviewers")
]


@pytest.fixture
def released(database, tmp_path):
    """An engine that has not migrated it. For PostgreSQL, the released migration is run and the stored rows put in."""
    file = written(tmp_path / "desk.db", gzip.decompress((STORED / "desk.db.gz").read_bytes()))
    if "://" not in database:
        return create_engine(f"sqlite:///{file}")
    engine, config = create_engine(database.replace("postgresql:", "postgresql+psycopg:")), Config()
    config.set_main_option("script_location", str(Path(opening.__file__).with_name("migrations")))
    with engine.begin() as connection:
        config.attributes["connection"] = connection
        command.upgrade(config, "0001")
        for table, rows in zip(RELEASED, rows_in(create_engine(f"sqlite:///{file}")), strict=True):
            for row in rows:
                connection.execute(insert(table), row)
        for name in ("decisions", "curves"):
            connection.execute(text(f"SELECT setval('{name}_id_seq', (SELECT max(id) FROM {name}))"))
    return engine


def rows_in(engine):
    with engine.connect() as connection:
        return [[row._asdict() for row in connection.execute(select(table).order_by(*table.c))] for table in RELEASED]


def without_logins(engine):
    with engine.begin() as connection:
        connection.execute(text("DELETE FROM reviewers"))


def test_it_opens_whole_shows_every_page_and_takes_new_decisions(released, database):
    without_logins(released)
    before = rows_in(released)
    with serving(database) as desk:
        [stored] = desk.listed()
        assert (stored["verdict"], stored["outcome"], stored["rules"]) == (
            "conforming-with-deviations",
            "rejected",
            "jgs-rock",
        )
        assert desk.get(stored).json() == {"id": stored["id"], **json.loads(before[3][0]["result_en"])}
        assert len(desk.get(stored, "/decisions").json()) == len(before[5])
        assert stored["id"] in desk.client.get("/", params={"q": "B-1"}).text
        for page in ("", "/tests/0", "/tests/0/pane"):
            assert {
                desk.client.get(f"/submissions/{stored['id']}{page}?lang={lang}").status_code for lang in ("ja", "en")
            } == {200}
        pane = desk.client.get(f"/submissions/{stored['id']}/tests/0/pane").text
        assert "Shear modulus G" in pane and "did not list reported values" in pane
        assert desk.review(stored)["sign_offs"] == [desk.review(stored)["sign_off"]]
        assert rows_in(released) == before
        desk.decided(stored, "reopen", reason="Looking again", seen=len(before[5]))
        assert desk.listed()[0]["outcome"] is None
        assert 'id="old-audit"' in desk.screen(stored)
        afresh = desk.led_to(desk.on_page(stored, "again"))
        assert afresh["submissions"][0]["tests"][0]["claims"] and 'id="old-audit"' not in desk.screen(afresh)
        assert 'id="sent-before"' in desk.screen(desk.stored((STORED / "site.json").read_bytes()))


def as_released_revision(engine, *decisions):
    """A revision with a reading retyped, which that release found no fault in. It has the first one's audit."""
    data = json.loads((STORED / "site.json").read_bytes())
    each_test(data)[0]["readings"]["pressure_mpa"][3] += 0.001
    [first], _, _, [audit], [part], *_ = rows_in(engine)
    own = {"submission_id": Store(engine).receive(Upload({"site.json": encoded(data)}), None, first["id"]).id}
    with engine.begin() as connection:
        connection.execute(insert(tables.audits), audit | own)
        connection.execute(insert(tables.parts), part | own | {"verdict": "conforming"})
        for each in decisions:
            body = json.dumps({"part": 0, "name": "A", "at": "2026-06-01T00:00:00Z", **each})
            state = {"part": 0, "verdict": "conforming-with-deviations", "outcome": each.get("outcome")}
            connection.execute(insert(tables.decisions), own | state | {"body": body})
    without_logins(engine)
    return {"id": own["submission_id"]}


def is_flagged(desk, revision):
    return any(rule == "readings-altered" for rule, _ in desk.open_findings(revision))


QUERY = {"kind": "query", "rule": "probe-slenderness", "test": "B-1/T1", "reason": "-"}


def test_an_unsigned_revision_is_compared_and_its_query_is_a_draft(released, database):
    revision = as_released_revision(released, QUERY)
    with serving(database) as desk:
        assert is_flagged(desk, revision) and desk.listed()[0]["verdict"] == "nonconforming"
        assert [(each["state"], each["reason"]) for each in desk.review(revision)["queries"]] == [("draft", "-")]


def test_an_accepted_revision_stands_until_it_is_reopened(released, database):
    revision = as_released_revision(released, QUERY | {"kind": "waive"}, {"kind": "sign-off", "outcome": "accepted"})
    with serving(database) as desk:
        assert not is_flagged(desk, revision) and desk.review(revision)["waivers"][0]["reason"] == "-"
        assert (desk.listed()[0]["verdict"], desk.listed()[0]["outcome"]) == ("conforming-with-deviations", "accepted")
        desk.decided(revision, "reopen", reason="Looking again")
        assert is_flagged(desk, revision) and desk.listed()[0]["verdict"] == "nonconforming"
