"""The review screen, and the pieces that it loads as they are wanted."""

from datetime import datetime
from functools import partial
from typing import Annotated
from urllib.parse import unquote

from anyio import to_thread
from fastapi import APIRouter, Path, Request
from fastapi.responses import Response

from pmtaudit.language.words import Words, catalogue
from pmtaudit.rules.loading import BUILT_IN
from pmtaudit.service.operations.case import part_of
from pmtaudit.service.operations.desk import Desk
from pmtaudit.service.operations.revising.comparing import series_label
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.store import now
from pmtaudit.service.web.depth_plot import depth_plot
from pmtaudit.service.web.parameters import Part, TheDesk
from pmtaudit.service.web.responses import NAME_COOKIE, language_of, page
from pmtaudit.service.web.screen import Screen

router = APIRouter(include_in_schema=False)

Position = Annotated[int, Path(ge=0)]


async def _screen(request: Request, desk: Desk, id: str, part: int | None, test: str | int | None) -> Response:
    entry, language = await to_thread.run_sync(desk.store.entry, id), language_of(request)
    if await to_thread.run_sync(desk.store.result_json, id, language) is None:
        desk.audits.start(entry)  # it is running already, unless a fault in the database stopped it
        waited = round((now() - datetime.fromisoformat(entry.received_at)).total_seconds())
        return page(request, "progress", entry=entry, stage=desk.audits.stages[entry.id], waited=waited)
    case = await desk.case(id, language)
    named = [
        (at, position)
        for at, each in enumerate(case.audited.submissions)
        for position, one in enumerate(each.tests)
        if part in (None, at) and test in (position, one.name)
    ]
    if isinstance(test, int) and not named:
        raise Refusal(404, "not-found")
    part, position = named[0] if named else (part or 0, None)
    context = {"position": position, "rule_sets": BUILT_IN, "name": unquote(request.cookies.get(NAME_COOKIE, ""))}
    return await to_thread.run_sync(lambda: page(request, "review", s=Screen(desk.store, case, part), **context))


@router.get("/submissions/{id}")
async def submission(request: Request, desk: TheDesk, id: str, part: Part | None = None, test: str = "") -> Response:
    return await _screen(request, desk, id, part, test)


@router.get("/submissions/{id}/tests/{position}")
async def test(request: Request, desk: TheDesk, id: str, position: Position, part: Part = 0) -> Response:
    return await _screen(request, desk, id, part, position)


@router.get("/submissions/{id}/tests/{position}/pane")
async def pane(request: Request, desk: TheDesk, id: str, position: Position, part: Part = 0) -> Response:
    case = await desk.case(id, language_of(request))

    def drawn() -> Response:
        tests = part_of(case.result, part).tests
        if position >= len(tests):
            raise Refusal(404, "not-found")
        context = {"position": position, "test": tests[position], "depths": depth_plot(tests, position)}
        return page(request, "test", s=Screen(desk.store, case, part), reasons=catalogue("reasons"), **context)

    return await to_thread.run_sync(drawn)


@router.get("/submissions/{id}/changes")
async def changes(request: Request, desk: TheDesk, id: str) -> Response:
    language = language_of(request)
    found, entry = await desk.changes(id, language), await to_thread.run_sync(desk.store.entry, id)
    return page(request, "changes", entry=entry, changes=found, label=partial(series_label, words=Words(language)))
