"""Pages, downloads and refusals, in the visitor's language."""

import re
from urllib.parse import quote, urlencode

from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, RedirectResponse, Response

from pmtaudit.language.pages import environment
from pmtaudit.language.words import Language, Words, storable
from pmtaudit.service.refusals import Refusal

LANGUAGE_COOKIE = "pmtaudit_lang"
NAME_COOKIE = "pmtaudit_name"
YEAR_S = 365 * 86_400
WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def is_api(request: Request) -> bool:
    return bool(request.scope["path"].startswith(("/api/", "/healthz", "/openapi.json")))


def language_of(request: Request) -> Language:
    """The API is in English unless asked, so that its results do not depend on who calls."""
    usual = (
        "" if is_api(request) else request.cookies.get(LANGUAGE_COOKIE) or request.headers.get("accept-language", "")
    )
    return "ja" if (request.query_params.get("lang") or usual).lower().startswith("ja") else "en"


def page(request: Request, template: str, status: int = 200, /, **context: object) -> Response:
    language = language_of(request)
    query = dict(request.query_params) | {"lang": "en" if language == "ja" else "ja"}
    other_language = f"?{urlencode(query)}" if request.method == "GET" else f"/?lang={query['lang']}"
    reviewer = getattr(request.state, "reviewer", None)
    response = HTMLResponse(
        environment(language)
        .get_template(f"{template}.html.j2" if "/" in template else f"desk/{template}.html.j2")
        .render(other_language=other_language, reviewer=reviewer, **context),
        status,
    )
    if "lang" in request.query_params:
        response.set_cookie(LANGUAGE_COOKIE, language, max_age=YEAR_S, samesite="lax")
    return response


def explained(request: Request, status: int, code: str, message: str) -> Response:
    if is_api(request) or "application/json" in request.headers.get("accept", ""):
        return JSONResponse(
            {"code": code, "detail": storable(message)},
            status,
            {"WWW-Authenticate": "Bearer"} if status == 401 else None,
        )
    if status == 401:
        wanted = quote(request.scope["path"]) + (f"?{request.url.query}" if request.url.query else "")
        returns = request.method == "GET" and wanted != "/"
        return RedirectResponse(f"/login?{urlencode({'next': wanted})}" if returns else "/login", 303)
    return page(request, "refusal", status, message=message)


def refused(request: Request, refusal: Refusal) -> Response:
    message = Words(language_of(request))("desk", f"refusal.{refusal.code}", **refusal.details)
    return explained(request, refusal.status, refusal.code, message)


def download(data: bytes, name: str, media_type: str) -> Response:
    """Always as an attachment, so that a user's file is never run as one of the desk's pages."""
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", name)
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"
    return Response(data, media_type=media_type, headers={"Content-Disposition": disposition})
