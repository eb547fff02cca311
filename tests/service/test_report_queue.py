"""Reports are drawn once, and a short one never waits behind long ones. The drawing here ends when the test says."""

import asyncio

import pytest

from pmtaudit.language.problems import InputError, Location
from pmtaudit.service.decisions import NewDecision
from pmtaudit.service.operations import processes, work
from pmtaudit.service.operations.desk import Author, Desk
from pmtaudit.service.operations.work import Order
from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.store import Upload
from tests.support.desk import content, encoded, site_of

AUDIT = Order(0, "audit", "pdf", "en")


class Press:
    """Stands in for the other processes. A report of `long.json` takes until `finish` is set."""

    def __init__(self, monkeypatch):
        self.drawn, self.finish, self.failing = 0, asyncio.Event(), False
        monkeypatch.setattr(processes, "CORES", 2)
        monkeypatch.setattr(processes.Processes, "run_now", self.run_now)

    async def run_now(self, function, *arguments):
        if function is not work.make_report:
            return function(*arguments)
        self.drawn += 1
        if self.failing:
            raise InputError("worker-lost", Location("."))
        number = self.drawn
        if "long.json" in arguments[0].files:
            await self.finish.wait()
        return b"report %d" % number


async def case_of(desk, name, data):
    return await desk.case((await desk.submit(Upload({name: data}), None, None, wait=True)).id)


def test_a_short_report_passes_long_ones_which_show_their_place(tmp_path, monkeypatch):
    async def day():
        press, desk = Press(monkeypatch), Desk(open_database(str(tmp_path / "desk.db")), 60)
        long, short = await case_of(desk, "long.json", encoded(site_of(10))), await case_of(desk, "a.json", content(50))
        orders = [Order(0, "test", "pdf", language) for language in ("en", "ja", "en")]
        while not press.drawn:
            await desk.reports.get(long, orders[0], 0.01)
        progress = [await desk.reports.get(long, order, 0) for order in orders]
        assert [(each.stage, each.ahead) for each in progress] == [("drawing", 0), ("waiting", 1), ("drawing", 0)]
        assert await desk.reports.get(short, AUDIT, 60) == b"report 2"
        press.finish.set()
        assert [await desk.reports.get(long, order, None) for order in orders] == [
            b"report 1",
            b"report 3",
            b"report 1",
        ]

    asyncio.run(day())


def test_a_report_is_kept_until_a_decision_changes_it_and_a_failure_is_not(database, monkeypatch):
    async def day():
        press, desk = Press(monkeypatch), Desk(open_database(database), 60)
        case = await case_of(desk, "a.json", content(1))
        press.failing = True
        with pytest.raises(InputError):
            await desk.reports.get(case, AUDIT, None)
        press.failing = False
        assert await desk.reports.get(case, AUDIT, None) == b"report 2"
        restarted = Desk(open_database(database), 60)
        assert await restarted.reports.get(case, AUDIT, None) == b"report 2"
        await desk.decide(case.entry.id, [NewDecision(kind="sign-off", outcome="rejected", reason="No")], Author("A"))
        assert await restarted.reports.get(await desk.case(case.entry.id), AUDIT, None) == b"report 3"

    asyncio.run(day())
