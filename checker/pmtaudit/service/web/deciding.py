"""The review screen's forms. Each leads back to the screen, from which its script takes what has changed."""

import json
from collections.abc import Iterator, Mapping
from datetime import timedelta, timezone
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Depends, Form, Request, UploadFile
from fastapi.responses import RedirectResponse, Response
from pydantic import ValidationError

from pmtaudit.language.words import printable
from pmtaudit.service.decisions import QUERY_STEPS, SETTLING, NewDecision
from pmtaudit.service.operations.desk import Author
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.web.parameters import Field, Part, TheDesk
from pmtaudit.service.web.responses import NAME_COOKIE, YEAR_S, language_of

router = APIRouter(include_in_schema=False)


def _author(
    request: Request,
    name: Annotated[str, Form(max_length=200)] = "",
    minutes_east: Annotated[int, Form(ge=-16 * 60, le=16 * 60)] = 0,
) -> Author:
    zone = timezone(timedelta(minutes=minutes_east))
    return Author(request.state.reviewer or name.strip(), zone, on_page=True, language=language_of(request))


TheAuthor = Annotated[Author, Depends(_author)]


def _back(submission_id: str, part: int, author: Author) -> Response:
    response = RedirectResponse(f"/submissions/{submission_id}?part={part}", 303)
    if author.name:
        response.set_cookie(NAME_COOKIE, quote(author.name), max_age=YEAR_S, httponly=True, samesite="lax")
    return response


def _subjects(kind: str, targets: list[str], seen: str) -> Iterator[Mapping[str, object]]:
    if kind in ("check", "uncheck"):
        yield from ({"check": each} for each in targets)
    elif kind in QUERY_STEPS:
        # It may have been edited, answered or asked again since the page was drawn.
        yield from ({"number": each, "seen": seen} for each in targets)
    else:
        pairs = dict.fromkeys((test, rule) for *tests, rule in map(json.loads, targets) for test in tests)
        findings: list[dict[str, object]] = [{"test": test, "rule": rule} for test, rule in pairs]
        yield from [findings[0] | {"also": findings[1:]}] if kind == "query" and findings else findings


@router.post("/submissions/{id}/decisions")
async def decide(
    desk: TheDesk,
    author: TheAuthor,
    id: str,
    kind: Field,
    target: Annotated[list[str] | None, Form()] = None,
    part: Part = 0,
    reason: Field = "",
    outcome: Field = "",
    seen: Field = "",
    test: Field = "",
    range: Field = "",
    places: Field = "",
) -> Response:
    """Each `target` is a check's id, a query's number, or findings as a JSON list of tests that ends in their rule.

    `places` is JSON from the curve editor.
    """
    subjects: list[Mapping[str, object]]
    try:
        if kind in ("sign-off", "reopen"):
            subjects = [{"outcome": outcome, "seen": seen}]
        elif kind == "raise":
            subjects = [{"test": test, "range": json.loads(range or "null")}]
        elif kind == "set-aside":
            tests = [test] if test else [name for *names, _ in map(json.loads, target or ()) for name in names if name]
            kind, subjects = "adopt", [{"test": name, "use": False} for name in dict.fromkeys(tests)]
        elif kind in SETTLING:
            wanted = {"adopt": ("picks", "excluded"), "unadopt": ()}.get(kind, ("mark",))
            subjects = [{"test": test} | {name: json.loads(places)[name] for name in wanted}]
        else:
            subjects = list(_subjects(kind, list(dict.fromkeys(target or ())), seen))
        new = [NewDecision.model_validate({"kind": kind, "part": part, "reason": reason, **each}) for each in subjects]
    except (ValidationError, KeyError, ValueError, TypeError, RecursionError):
        raise Refusal(422, "bad-request") from None
    if not new:
        raise Refusal(422, "nothing-chosen")
    await desk.decide(id, new, author)
    return _back(id, part, author)


@router.post("/submissions/{id}/carry-forward")
async def carry_forward(desk: TheDesk, author: TheAuthor, id: str, part: Part = 0) -> Response:
    await desk.carry_forward(id, part, author)
    return _back(id, part, author)


@router.post("/submissions/{id}/queries")
async def answers(desk: TheDesk, author: TheAuthor, id: str, file: UploadFile, part: Part = 0) -> Response:
    if not await desk.import_answers(id, part, printable(file.filename or "-"), await file.read(), author):
        raise Refusal(422, "no-new-answers")
    return _back(id, part, author)
