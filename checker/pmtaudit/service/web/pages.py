"""The inbox, uploads, logging in, and the pages' own files."""

import re
from functools import cache
from importlib.resources import files
from typing import Annotated, Literal

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import RedirectResponse, Response

from pmtaudit.engine.conversion import record_bytes
from pmtaudit.formats.registry import suffix_of
from pmtaudit.language.pages import asset
from pmtaudit.language.words import Words
from pmtaudit.record.model import Record
from pmtaudit.report.fonts import font_bytes
from pmtaudit.results.result import VERDICTS, Verdict
from pmtaudit.rules.loading import BUILT_IN
from pmtaudit.service.operations.case import listed_caveats
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.listing import PAGE, Inbox, Shelf
from pmtaudit.service.web.guard import TOKEN_COOKIE
from pmtaudit.service.web.parameters import Field, GivenProbe, PageNumber, Part, Revises, TheDesk, Uploaded
from pmtaudit.service.web.responses import WORKBOOK, download, language_of, page

router = APIRouter(include_in_schema=False)

STATIC_FOLDERS = ("desk", "workbench")
STATIC_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


@cache
def _static_files() -> dict[str, tuple[str, str]]:
    """Each one's path among the templates and its media type, by the name that it is served under."""
    return {
        file.name: (f"{folder}/{file.name}", STATIC_TYPES[suffix_of(file.name)])
        for folder in STATIC_FOLDERS
        for file in files("pmtaudit.templates").joinpath(folder).iterdir()
        if suffix_of(file.name) in STATIC_TYPES
    }


def _on_this_desk(address: str) -> str:
    """Browsers take `//host` and `/\\host` for another site."""
    return address if re.fullmatch(r"/(?![/\\])[!-~]*", address) else "/"


@router.get("/")
def home(
    request: Request,
    desk: TheDesk,
    search: Annotated[str, Query(alias="q", max_length=500)] = "",
    shelf: Shelf = "inbox",
    project: str = "",
    verdict: Verdict | Literal[""] = "",
    number: PageNumber = 1,
) -> Response:
    listed = desk.store.listing(project, verdict or None, number, Inbox(shelf, search))
    return page(
        request,
        "home",
        listed=listed[:PAGE],
        more=len(listed) > PAGE,
        number=number,
        chosen={"q": search, "shelf": shelf, "project": project, "verdict": verdict},
        projects=desk.store.projects(),
        verdicts=VERDICTS,
        rule_sets=BUILT_IN,
        caveats=listed_caveats(desk.store, listed, language_of(request)),
    )


@router.post("/submissions")
async def submit(request: Request, desk: TheDesk, upload: Uploaded, revises: Revises = None) -> Response:
    entry = await desk.submit(upload, request.state.reviewer, revises, wait=False)
    return RedirectResponse(f"/submissions/{entry.id}", 303)


@router.post("/submissions/{id}/probe")
async def with_probe(request: Request, desk: TheDesk, id: str, probe: GivenProbe) -> Response:
    entry = await desk.audit_again(id, request.state.reviewer, probe=probe)
    return RedirectResponse(f"/submissions/{entry.id}", 303)


@router.post("/submissions/{id}/again")
async def again(request: Request, desk: TheDesk, id: str, revises: Revises = None) -> Response:
    entry = await desk.audit_again(id, request.state.reviewer, revises=revises)
    return RedirectResponse(f"/submissions/{entry.id}", 303)


@router.post("/submissions/{id}/archive")
def archive(desk: TheDesk, id: str, archived: Annotated[bool, Form()], next: Field = "/", part: Part = 0) -> Response:
    if part >= len(desk.store.part_paths(desk.store.entry(id).id)):
        raise Refusal(404, "not-found")
    desk.store.set_archived(id, part, archived)
    return RedirectResponse(_on_this_desk(next), 303)


@router.get("/workbook.xlsx")
def workbook(request: Request) -> Response:
    language, name = language_of(request), "pmtaudit.xlsx"
    starter = Record.model_validate_json(asset(f"starter.{language}.json"))
    return download(record_bytes(starter, ".xlsx", Words(language), name), name, WORKBOOK)


@router.get("/login")
def login_form(request: Request, next: str = "/") -> Response:
    return page(request, "login", failed=False, next=_on_this_desk(next))


@router.post("/login")
def login(request: Request, desk: TheDesk, token: Field = "", next: Field = "/") -> Response:
    if desk.reviewers.name_of(token.strip()) is None:
        return page(request, "login", 401, failed=True, next=_on_this_desk(next))
    response = RedirectResponse(_on_this_desk(next), 303)
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    # Lax, so that a link in a mail opens without another login. The guard refuses other sites' posts.
    response.set_cookie(TOKEN_COOKIE, token.strip(), httponly=True, samesite="lax", secure=secure)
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
    if name not in _static_files():
        raise Refusal(404, "not-found")
    path, media_type = _static_files()[name]
    return Response(asset(path), media_type=media_type)
