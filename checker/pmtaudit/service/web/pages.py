"""The desk's pages."""

import json
from datetime import datetime
from typing import Annotated, Literal
from urllib.parse import quote, unquote

from anyio import to_thread
from fastapi import APIRouter, Form, Path, Request
from fastapi.responses import RedirectResponse, Response
from pydantic import ValidationError

from pmtaudit.language.pages import asset
from pmtaudit.report.fonts import font_bytes
from pmtaudit.report.overview import overview
from pmtaudit.results.issues import issues_of
from pmtaudit.results.result import VERDICTS, Verdict
from pmtaudit.rules.loading import BUILT_IN
from pmtaudit.service.decisions import NewDecision, review_of, reviewed
from pmtaudit.service.operations.desk import manual_checks, part_of
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.store import PAGE, now
from pmtaudit.service.web.guard import TOKEN_COOKIE
from pmtaudit.service.web.parameters import PageNumber, Part, Revises, TheDesk, Uploaded
from pmtaudit.service.web.responses import language_of, page

router = APIRouter(include_in_schema=False)

NAME_COOKIE = "pmtaudit_name"
STATIC_TYPES = {
    "desk.css": "text/css",
    "desk.js": "text/javascript",
    "curve.js": "text/javascript",
    "icon.svg": "image/svg+xml",
}
Field = Annotated[str, Form()]


@router.get("/")
def home(
    request: Request, desk: TheDesk, project: str = "", verdict: Verdict | Literal[""] = "", number: PageNumber = 1
) -> Response:
    listed = desk.store.listing(project, verdict or None, number)
    chosen = {"project": project, "verdict": verdict, "number": number, "more": len(listed) > PAGE}
    return page(
        request,
        "home",
        listed=listed[:PAGE],
        projects=desk.store.projects(),
        verdicts=VERDICTS,
        rule_sets=BUILT_IN,
        **chosen,
    )


@router.post("/submissions")
async def submit(request: Request, desk: TheDesk, upload: Uploaded, revises: Revises = None) -> Response:
    entry = await desk.submit(upload, request.state.reviewer, revises, wait=False)
    return RedirectResponse(f"/submissions/{entry.id}", 303)


@router.get("/submissions/{id}")
def submission(request: Request, desk: TheDesk, id: str, part: Part = 0) -> Response:
    entry, language = desk.store.entry(id), language_of(request)
    if desk.store.result_json(id, language) is None:
        waited = round((now() - datetime.fromisoformat(entry.received_at)).total_seconds())
        return page(request, "progress", entry=entry, stage=desk.stages.get(id, "waiting"), waited=waited)
    decisions = desk.store.decisions(id)
    whole = reviewed(desk.store.result(id, language), decisions)
    result, own = part_of(whole, part), [decision for decision in decisions if decision.part == part]
    return page(
        request,
        "submission",
        entry=entry,
        part=part,
        parts=whole.submissions,
        result=result,
        issues=issues_of(result),
        overview=overview(result, len(result.tests) + len(result.assessments)),
        decisions=own,
        review=review_of(result.sha256 or "0" * 64, own),
        checks=manual_checks(result),
        files=desk.store.file_list(id),
        later=desk.store.later_revisions(id),
        rule_sets=BUILT_IN,
        name=unquote(request.cookies.get(NAME_COOKIE, "")),
    )


@router.get("/submissions/{id}/tests/{position}")
def test(request: Request, desk: TheDesk, id: str, position: Annotated[int, Path(ge=0)], part: Part = 0) -> Response:
    result = part_of(reviewed(desk.store.result(id, language_of(request)), desk.store.decisions(id)), part)
    if position >= len(result.tests):
        raise Refusal(404, "not-found")
    return page(request, "test", id=id, part=part, position=position, result=result, test=result.tests[position])


@router.get("/submissions/{id}/changes")
async def changes(request: Request, desk: TheDesk, id: str) -> Response:
    found = await desk.changes(id, language_of(request))
    return page(request, "changes", entry=await to_thread.run_sync(desk.store.entry, id), changes=found)


@router.post("/submissions/{id}/decisions")
def decide(
    request: Request,
    desk: TheDesk,
    id: str,
    kind: Field,
    target: Annotated[list[str] | None, Form()] = None,
    part: Part = 0,
    name: Field = "",
    reason: Field = "",
    outcome: Field = "",
) -> Response:
    """Each `target` is a check's id, or a finding as the JSON pair of its test and rule."""
    common = {"kind": kind, "part": part, "name": name, "reason": reason}
    try:
        if kind == "sign-off":
            subjects = [{"outcome": outcome}]
        elif kind in ("check", "uncheck"):
            subjects = [{"check": each} for each in target or ()]
        else:
            subjects = [dict(zip(("test", "rule"), json.loads(each), strict=True)) for each in target or ()]
        new = [NewDecision.model_validate(common | subject) for subject in subjects]
    except (ValidationError, ValueError, TypeError, RecursionError):
        raise Refusal(422, "bad-request") from None
    if not new:
        raise Refusal(422, "nothing-chosen")
    made = desk.decide(id, new, request.state.reviewer)
    section = {"sign-off": "sign-off", "check": "checks", "uncheck": "checks"}.get(kind, "findings")
    response = RedirectResponse(f"/submissions/{id}?part={part}#{section}", 303)
    response.set_cookie(NAME_COOKIE, quote(made[0].name), max_age=365 * 86_400, httponly=True, samesite="strict")
    return response


@router.get("/login")
def login_form(request: Request) -> Response:
    return page(request, "login", failed=False)


@router.post("/login")
def login(request: Request, desk: TheDesk, token: Field = "") -> Response:
    if desk.reviewers.name_of(token.strip()) is None:
        return page(request, "login", 401, failed=True)
    response = RedirectResponse("/", 303)
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(TOKEN_COOKIE, token.strip(), httponly=True, samesite="strict", secure=secure)
    return response


@router.post("/logout")
def logout() -> Response:
    response = RedirectResponse("/login", 303)
    response.delete_cookie(TOKEN_COOKIE)
    return response


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name == "font.otf":
        return Response(font_bytes(), media_type="font/otf", headers={"Cache-Control": "max-age=86400"})
    if name not in STATIC_TYPES:
        raise Refusal(404, "not-found")
    return Response(asset(f"desk/{name}"), media_type=STATIC_TYPES[name])
