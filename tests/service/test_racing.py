"""Several desks on one database, whatever isolation the database has by default."""

import multiprocessing
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import create_engine, func, make_url, select

from pmtaudit.analysis.copies import CurvePrint
from pmtaudit.service.decisions import Decision
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.curves import PlacedCurve, remember_and_compare
from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.reviewers import Reviewers
from pmtaudit.service.storage.store import Store, Upload
from tests.support.desk import serving

DESKS, ROUNDS = 4, 15
UPLOAD = Upload({"site.json": b"{}"})


@pytest.fixture
def strict_database(database):
    """On PostgreSQL, a transaction sees by default only what was committed before its first statement."""
    if "://" in database:
        url = make_url(database).set(drivername="postgresql+psycopg")
        with create_engine(url).begin() as connection:
            connection.exec_driver_sql(
                f"ALTER DATABASE {url.database} SET default_transaction_isolation = 'repeatable read'"
            )
    return database


@pytest.fixture
def store(strict_database):
    return Store(open_database(strict_database))


def winners(action):
    """How many of those who start it at the same moment are not refused."""
    start = threading.Barrier(DESKS)

    def attempt(_):
        start.wait()
        try:
            action()
        except Refusal as refusal:
            assert refusal.status == 409
            return False
        return True

    with ThreadPoolExecutor(DESKS) as pool:
        return sum(pool.map(attempt, range(DESKS)))


def test_of_decisions_made_on_the_same_view_one_is_stored(store):
    entry = store.receive(UPLOAD, None, None)
    signed = Decision(kind="sign-off", outcome="accepted", name="A", at="2026-06-01T00:00:00Z")
    for _ in range(ROUNDS):
        seen = store.lineage(entry)
        winners(lambda seen=seen: store.add_decisions(entry, seen, [signed], "conforming", "accepted"))
    assert len(store.decisions(entry.id)) == ROUNDS


def test_revisions_that_arrive_together_get_a_number_each(store):
    first = store.receive(UPLOAD, None, None)
    for _ in range(ROUNDS):
        winners(lambda: store.receive(UPLOAD, None, first.id))
    assert [each.revision for each in store.lineage(first).entries] == list(range(1, DESKS * ROUNDS + 2))


def test_two_desks_do_not_both_audit_the_same_files_again(strict_database):
    with serving(strict_database) as one, serving(strict_database) as other:
        latest = one.stored(b"{")
        for _ in range(ROUNDS):
            with ThreadPoolExecutor(2) as pool:
                answers = [pool.submit(desk.on_page, latest, "again") for desk in (one, other)]
            assert sorted(each.result().status_code for each in answers) == [303, 409]
            latest = one.listed()[0]


def test_desks_that_take_up_the_same_unfinished_audit_remember_its_curve_once(store):
    curve = PlacedCurve(0, 0, "B-1", 10.0, CurvePrint("B-1/T1", "identity", 1, None), is_bare_log=False)
    for _ in range(ROUNDS):
        entry = store.receive(UPLOAD, None, None)
        winners(lambda entry=entry: remember_and_compare(store.engine, entry, [curve]))
    with store.engine.connect() as connection:
        assert connection.scalar(select(func.count()).select_from(tables.curves)) == ROUNDS


def test_a_reviewer_who_is_added_twice_at_once_has_one_token(store):
    reviewers, tokens = Reviewers(store.engine), []
    for _ in range(ROUNDS):
        winners(lambda: tokens.append(reviewers.add("A")))
    assert [reviewers.name_of(token) for token in tokens].count("A") == 1


def start_desk(database, together):
    together.wait()
    open_database(database)


def test_first_starts_at_the_same_moment_all_succeed(strict_database):
    processes = multiprocessing.get_context("spawn")
    together = processes.Barrier(2)
    desks = [processes.Process(target=start_desk, args=(strict_database, together)) for _ in range(2)]
    for desk in desks:
        desk.start()
    for desk in desks:
        desk.join()
    assert [desk.exitcode for desk in desks] == [0, 0]


def test_a_first_start_waits_for_another_that_is_writing_the_new_file(tmp_path):
    with closing(sqlite3.connect(tmp_path / "desk.db", check_same_thread=False)) as other:
        other.execute("BEGIN IMMEDIATE")
        release = threading.Timer(0.5, other.commit)
        release.start()
        try:
            with open_database(str(tmp_path / "desk.db")).connect() as connection:
                assert connection.exec_driver_sql("PRAGMA journal_mode").scalar() == "wal"
        finally:
            release.join()
