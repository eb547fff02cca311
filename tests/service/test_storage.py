"""What the desk keeps, on SQLite and on the PostgreSQL server that PMTAUDIT_TEST_POSTGRES names."""

import hashlib
import json
import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text
from sqlalchemy.exc import DBAPIError

from pmtaudit.language.problems import InputError
from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.store import Store, Upload
from pmtaudit.service.storage.tables import metadata
from tests.released.opening import restored, rows_by_table
from tests.support.desk import SHORT, WAIVER, content, serving


def copy_finding(stored):
    return next(each for each in stored["submissions"][0]["tests"][0]["findings"] if each["rule"] == "duplicate-curve")


def test_the_migrations_build_todays_tables_and_a_newer_database_is_left_alone(database):
    with open_database(database).begin() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []
        connection.execute(text("UPDATE alembic_version SET version_num = 'future'"))
    with pytest.raises(InputError) as raised:
        open_database(database)
    assert raised.value.problems[0].code == "newer-database"


def test_what_was_acknowledged_survives_a_kill_and_cannot_be_altered(database):
    data = content(1, SHORT | {"test/remarks": "髙\x00'; --"})
    with serving(database) as desk:
        stored = desk.stored(data)
        decision = desk.decide(stored, WAIVER | {"reason": "a\x00b"}).json()
        desk.process.kill()
    engine = open_database(database)
    unfinished = {"id": Store(engine).receive(Upload({"a.json": content(2)}), None, None).id}
    for change in ("DELETE FROM decisions", "UPDATE audits SET result_en = ''", "UPDATE blobs SET sha256 = ''"):
        with pytest.raises(DBAPIError), engine.begin() as connection:
            connection.execute(text(change))
    with serving(database) as desk:
        assert (desk.get(stored).json(), desk.get(stored, "/decisions").json()) == (stored, [decision])
        assert desk.get(stored, f"/files/{hashlib.sha256(data).hexdigest()}").content == data
        while (answer := desk.get(unfinished)).status_code == 202:
            time.sleep(0.1)
        assert answer.json()["verdict"] == "conforming"


@pytest.mark.parametrize("table", ["submissions", "blobs", "files", "audits", "parts", "decisions", "comparisons"])
def test_sqlites_replace_cannot_take_the_place_of_a_row(tmp_path, table):
    restored("0.2", "sqlite", tmp_path)
    engine = open_database(str(tmp_path / "desk.db"))
    before = rows_by_table(engine)
    row, keys = before[table][0], metadata.tables[table].primary_key.columns.keys()
    same_rowid = {"rowid": 1} | {name: "other" if name in keys else row[name] for name in row if name != "id"}
    with closing(sqlite3.connect(tmp_path / "desk.db", isolation_level=None)) as other_program:
        for values in (row, same_rowid | ({"id": "other"} if table == "submissions" else {})):
            statement = f"REPLACE INTO {table} ({', '.join(values)}) VALUES ({', '.join('?' * len(values))})"
            with pytest.raises(sqlite3.IntegrityError, match="append-only"):
                other_program.execute(statement, list(values.values()))
    assert rows_by_table(engine) == before


def test_the_first_audit_to_be_kept_stands(database):
    store = Store(open_database(database))
    entry = store.receive(Upload({"a.json": b"{", "same.json": b"{"}), None, None)
    first, second = (json.dumps({"submissions": [], "version": version}) for version in "12")
    for made in (first, second):
        store.keep_audit(entry.id, {"en": made, "ja": made}, {})
    assert store.result_json(entry.id, "en") == first


def test_copies_revisions_and_the_list(database):
    with serving(database) as desk:
        first = desk.stored(content(1, SHORT))
        revision = desk.stored(content(1), revises=first["id"])
        copied = desk.stored(content(1, {"hole/id": "B-9", "test/depth_m": 31}))
        with ThreadPoolExecutor(4) as pool:
            others = list(pool.map(lambda seed: desk.stored(content(seed)), range(2, 8)))
        assert {copy_finding(each)["status"] for each in (first, revision, *others)} == {"pass"}
        assert copy_finding(copied)["status"] == "fail" and first["id"] in copy_finding(copied)["message"]
        assert first["id"] in desk.get(copied, "/report", format="html").text
        desk.decide(first, WAIVER)

        def listed(**query):
            return [each["id"] for each in desk.client.get("/api/v1/submissions", params=query).json()]

        assert listed(verdict="conforming-with-deviations") == [first["id"]]
        assert (len(listed(project="Simulated site")), listed(project="' OR 1=1 --")) == (9, [])


def test_the_documented_backup_of_a_running_desk_opens_whole(tmp_path):
    with serving(tmp_path / "desk.db") as desk:
        stored = desk.stored(content(1))
        with closing(sqlite3.connect(tmp_path / "desk.db")) as connection:
            connection.execute("VACUUM INTO ?", [str(tmp_path / "backup.db")])
    assert Store(open_database(str(tmp_path / "backup.db"))).result(stored["id"], "ja").verdict == "conforming"


@pytest.mark.parametrize("table", ["settled_tests", "signed_reports"])
def test_a_test_as_it_was_settled_and_a_signed_report_cannot_be_changed(database, table):
    engine = open_database(database)
    entry = Store(engine).receive(Upload({"site.json": b"{}"}), None, None)
    kept = {"result_en": "{}", "result_ja": "{}"} if table == "settled_tests" else {"variant": "0", "data": b"%PDF"}
    with engine.begin() as connection:
        connection.execute(metadata.tables[table].insert().values(submission_id=entry.id, decision=0, **kept))
    for statement in (f"UPDATE {table} SET decision = 1", f"DELETE FROM {table}"):
        with pytest.raises(DBAPIError, match="append-only"), engine.begin() as connection:
            connection.execute(text(statement))
