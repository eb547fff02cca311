"""The service, put together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from sqlalchemy import Engine, select
from sqlalchemy.exc import SQLAlchemyError
from starlette.exceptions import HTTPException

from pmtaudit.language.problems import InputError
from pmtaudit.language.words import Words
from pmtaudit.service.operations.audits import log
from pmtaudit.service.operations.desk import Desk
from pmtaudit.service.operations.workbench import Workbench
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage import tables
from pmtaudit.service.web import api, deciding, editing, pages, preparing, reviewing
from pmtaudit.service.web.guard import Guard, Settings
from pmtaudit.service.web.responses import explained, language_of, refused
from pmtaudit.version import VERSION


def create_app(engine: Engine, settings: Settings) -> FastAPI:
    desk = Desk(engine, settings.work_seconds)

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        await desk.audits.resume()
        yield
        await desk.stop()

    # FastAPI's own documentation pages load their scripts from another host, so only the description is served.
    app = FastAPI(title="pmtaudit", version=VERSION, lifespan=lifespan, docs_url=None, redoc_url=None)
    app.state.desk, app.state.workbench = desk, Workbench(desk, settings.upload_megabytes)
    app.add_middleware(Guard, settings=settings, reviewers=desk.reviewers)
    for routes in (api, pages, reviewing, deciding, editing, preparing):
        app.include_router(routes.router)
    for kind in (Refusal, InputError, HTTPException, RequestValidationError, SQLAlchemyError):
        app.add_exception_handler(kind, _explain)

    @app.get("/healthz")
    def healthz() -> dict[str, str]:
        """200 once the database answers."""
        with engine.connect() as connection:
            connection.execute(select(tables.submissions.c.id).limit(1))
        return {"status": "ok"}

    return app


def _explain(request: Request, error: Exception) -> Response:
    words = Words(language_of(request))
    if isinstance(error, InputError):
        problem = error.problems[0]
        return explained(
            request,
            503 if problem.code in ("no-pango", "no-plutoprint", "took-too-long", "worker-lost") else 422,
            problem.code,
            problem.in_words(words),
        )
    if isinstance(error, RequestValidationError):
        faults = "; ".join(f"{'.'.join(map(str, fault['loc'][1:]))}: {fault['msg']}" for fault in error.errors()[:5])
        return explained(request, 422, "bad-request", f"{words('desk', 'refusal.bad-request')} {faults}")
    if isinstance(error, HTTPException) and error.status_code != 404:
        return explained(
            request, error.status_code, "bad-request", f"{words('desk', 'refusal.bad-request')} {error.detail}"
        )
    if isinstance(error, SQLAlchemyError):
        log.error("The database failed: %s", getattr(error, "orig", None) or type(error).__name__)
        return refused(request, Refusal(503, "database"))
    return refused(request, error if isinstance(error, Refusal) else Refusal(404, "not-found"))
