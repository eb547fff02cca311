"""The JSON API."""

import json
from dataclasses import asdict, dataclass
from typing import Annotated

from anyio import to_thread
from fastapi import APIRouter, Depends, Form, Path, Query, Request, UploadFile
from fastapi.responses import JSONResponse, Response
from fastapi.security import HTTPBearer

from pmtaudit.language.words import Language, Words, printable
from pmtaudit.output.design_values import MEDIA_TYPES, TableFormat, design_table
from pmtaudit.output.queries_workbook import queries_workbook
from pmtaudit.parsing.json_text import format_json
from pmtaudit.report.rendering import Kind, Medium
from pmtaudit.results.design import design_rows
from pmtaudit.results.result import Result, Verdict
from pmtaudit.results.review import ReviewFile
from pmtaudit.service.decisions import CurveRange, Decision, NewDecision
from pmtaudit.service.operations.audits import Stage
from pmtaudit.service.operations.case import part_of
from pmtaudit.service.operations.curve_views import CurveView, Drawing, RangeModulus, curve_view, range_modulus
from pmtaudit.service.operations.desk import Author, Desk
from pmtaudit.service.operations.reports import ReportProgress
from pmtaudit.service.operations.revising.revisions import Changes
from pmtaudit.service.operations.work import Order
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.listing import PAGE, Listed
from pmtaudit.service.web.parameters import PageNumber, Part, Revises, TheDesk, Uploaded
from pmtaudit.service.web.responses import WORKBOOK, download, language_of

# The guard checks tokens. The dependency only tells OpenAPI of them.
router = APIRouter(prefix="/api/v1", dependencies=[Depends(HTTPBearer(auto_error=False))])

Position = Annotated[int, Path(ge=0, description="From 0, in the order of the result")]
Bounded = Annotated[float, Query(ge=-1e6, le=1e6)]
MaybeBounded = Annotated[float | None, Query(ge=-1e6, le=1e6)]
Loop = Annotated[int, Query(ge=0, description="0 for first loading")]
Unloading = Annotated[bool, Query(description="The loop's unloading, or with no loop the final one")]
NARROWEST_ZOOM = 1e-4
BRIEF_WAIT_S = 0.7


@dataclass(frozen=True, kw_only=True)
class StoredResult(Result):
    id: str


@dataclass(frozen=True)
class Pending:
    id: str
    stage: Stage


def _with_id(submission_id: str, result_json: str, status: int = 200) -> Response:
    body = f'{{\n "id": {json.dumps(submission_id)},{result_json[1:]}'
    return Response(
        body,
        status,
        {"Location": f"/api/v1/submissions/{submission_id}"} if status == 201 else None,
        "application/json",
    )


async def _as_it_stands(desk: Desk, submission_id: str, lang: Language, status: int) -> Response:
    entry = await to_thread.run_sync(desk.store.entry, submission_id)
    made = await to_thread.run_sync(desk.store.result_json, entry.id, lang)
    if made is None:
        desk.audits.start(entry)  # it is running already, unless a fault in the database stopped it
        return JSONResponse({"id": entry.id, "stage": desk.audits.stages[entry.id]}, 202)
    return _with_id(entry.id, made, status)


@router.post("/check", response_model=Result)
async def check(desk: TheDesk, upload: Uploaded, lang: Language = "en") -> Response:
    """Audit the files and store nothing."""
    return Response(await desk.audits.check(upload, lang), media_type="application/json")


@router.post("/submissions", status_code=201, response_model=StoredResult, responses={202: {"model": Pending}})
async def submit(
    request: Request, desk: TheDesk, upload: Uploaded, revises: Revises = None, lang: Language = "en", wait: bool = True
) -> Response:
    """Store the files and audit them. With `wait=false` the answer is 202 as soon as they are stored."""
    entry = await desk.submit(upload, request.state.reviewer, revises, wait=wait)
    return await _as_it_stands(desk, entry.id, lang, 201)


@router.get("/submissions")
def submissions(
    desk: TheDesk, project: str | None = None, verdict: Verdict | None = None, number: PageNumber = 1
) -> list[Listed]:
    """Fifty at a time, newest first, with their verdicts after waivers."""
    return desk.store.listing(project, verdict, number)[:PAGE]


@router.get("/submissions/{id}", response_model=StoredResult, responses={202: {"model": Pending}})
async def submission(desk: TheDesk, id: str, lang: Language = "en") -> Response:
    """The audit as it was made."""
    return await _as_it_stands(desk, id, lang, 200)


@router.get("/submissions/{id}/reviewed", response_model=StoredResult)
async def reviewed_submission(desk: TheDesk, id: str, lang: Language = "en") -> Response:
    """The audit with its raised findings and waivers applied."""
    case = await desk.case(id, lang)
    return _with_id(id, await to_thread.run_sync(lambda: case.result.to_json()))


@router.get("/submissions/{id}/decisions")
def decisions(desk: TheDesk, id: str) -> list[Decision]:
    """Every decision, oldest first."""
    return desk.store.decisions(id)


@router.post("/submissions/{id}/decisions", status_code=201)
async def decide(request: Request, desk: TheDesk, id: str, decision: NewDecision) -> Decision:
    """Add a decision. None can be changed or removed."""
    return (await desk.decide(id, [decision], Author(request.state.reviewer, language=language_of(request))))[0]


@router.get("/submissions/{id}/review", response_model=ReviewFile)
async def review(desk: TheDesk, id: str, lang: Language = "en") -> Response:
    """The decisions as the file that `check --review` takes."""
    case = await desk.case(id, lang)
    data = await to_thread.run_sync(lambda: case.review_file.model_dump(mode="json", exclude_none=True))
    return download((format_json(data) + "\n").encode(), f"review-{id}.json", "application/json")


@router.get("/submissions/{id}/queries", response_class=Response, responses={200: {"content": {WORKBOOK: {}}}})
async def queries(desk: TheDesk, id: str, part: Part = 0, lang: Language = "en") -> Response:
    """The queries as a workbook, with a column for the answers."""
    case = await desk.case(id, lang)
    data = await to_thread.run_sync(
        lambda: queries_workbook(part_of(case.result, part), case.review(part).queries, Words(lang))
    )
    return download(data, f"queries-{id}.xlsx", WORKBOOK)


@router.post("/submissions/{id}/queries")
async def answers(
    request: Request,
    desk: TheDesk,
    id: str,
    file: UploadFile,
    name: Annotated[str, Form(max_length=200)] = "",
    part: Part = 0,
) -> list[Decision]:
    """Take the new answers from that workbook: all of them, or none."""
    author = Author(request.state.reviewer or name.strip())
    return await desk.import_answers(id, part, printable(file.filename or "-"), await file.read(), author)


@router.get(
    "/submissions/{id}/report",
    response_class=Response,
    responses={200: {"content": {"application/pdf": {}, "text/html": {}}}, 202: {"model": ReportProgress}},
)
async def report(
    desk: TheDesk,
    id: str,
    part: Part = 0,
    kind: Kind = "audit",
    format: Medium = "pdf",
    lang: Language = "en",
    wait: bool = True,
    as_signed: Annotated[int | None, Query(ge=1, description="As it stood at that signature, counted from 1")] = None,
) -> Response:
    """Either report, with the decisions so far. With `wait=false` the answer is 202 while it is being drawn."""
    order = Order(part, kind, format, lang)
    made = await desk.reports.get(await desk.case(id, lang), order, None if wait else BRIEF_WAIT_S, as_signed)
    if isinstance(made, ReportProgress):
        return JSONResponse(asdict(made), 202)
    return download(made, f"{kind}-{id}.{format}", "application/pdf" if format == "pdf" else "text/html")


@router.get(
    "/submissions/{id}/values",
    response_class=Response,
    responses={200: {"content": {media_type: {} for media_type in MEDIA_TYPES.values()}}},
)
async def values(
    desk: TheDesk, id: str, part: Part = 0, format: TableFormat = "csv", lang: Language = "en"
) -> Response:
    """The designer's table, as `pmtaudit values` writes it."""
    case = await desk.case(id, "en" if format == "ags" else lang)  # AGS allows only ASCII

    def table() -> bytes:
        review = case.review(part).model_copy(update={"superseded": bool(case.successor)})
        if not (rows := list(design_rows(part_of(case.result, part), review, Words(case.language)))):
            raise Refusal(409, "no-values")
        return design_table(rows, format, Words(lang))[0]

    return download(await to_thread.run_sync(table), f"values-{id}.{format}", MEDIA_TYPES[format])


@router.get("/submissions/{id}/changes")
async def changes(desk: TheDesk, id: str, lang: Language = "en") -> Changes:
    """What this revision mended, what is new, and which raw readings changed."""
    return await desk.changes(id, lang)


@router.get("/submissions/{id}/files")
def files(desk: TheDesk, id: str) -> list[dict[str, str]]:
    """The name and SHA-256 of each uploaded file."""
    return [{"name": name, "sha256": sha256} for name, sha256 in desk.store.file_list(desk.store.entry(id).id)]


@router.get(
    "/submissions/{id}/files/{sha256}",
    response_class=Response,
    responses={200: {"content": {"application/octet-stream": {}}}},
)
def file(desk: TheDesk, id: str, sha256: str) -> Response:
    """An uploaded file, unchanged."""
    for name, known in desk.store.file_list(desk.store.entry(id).id):
        if known == sha256:
            return download(desk.store.blob(known), name.rpartition("/")[2], "application/octet-stream")
    raise Refusal(404, "not-found")


@router.get("/submissions/{id}/tests/{position}/modulus")
async def modulus(
    desk: TheDesk,
    id: str,
    position: Position,
    low_mpa: Bounded,
    high_mpa: Bounded,
    loop: Loop = 0,
    unloading: Unloading = False,
    part: Part = 0,
) -> RangeModulus:
    """G between two wall pressures, by the code that checks a reported range."""
    chosen = CurveRange(low_mpa=low_mpa, high_mpa=high_mpa, loop=loop, unloading=unloading)
    return await desk.on_test(range_modulus, id, part, position, chosen)


@router.get("/submissions/{id}/tests/{position}/curve")
async def curve(
    desk: TheDesk,
    id: str,
    position: Position,
    part: Part = 0,
    lang: Language = "en",
    left: MaybeBounded = None,
    right: MaybeBounded = None,
    bottom: MaybeBounded = None,
    top: MaybeBounded = None,
    low_mpa: MaybeBounded = None,
    high_mpa: MaybeBounded = None,
    loop: Loop = 0,
    unloading: Unloading = False,
    width: Annotated[int, Query(ge=240, le=1600, description="In the SVG's units")] = 640,
) -> CurveView:
    """The curve as SVG, zoomed to the four limits and with a chosen range drawn, where those are given."""
    zoom = None
    if left is not None and right is not None and bottom is not None and top is not None:
        zoom = (left, max(right, left + NARROWEST_ZOOM)), (bottom, max(top, bottom + NARROWEST_ZOOM))
    chosen = None
    if low_mpa is not None and high_mpa is not None:
        chosen = CurveRange(low_mpa=low_mpa, high_mpa=high_mpa, loop=loop, unloading=unloading)
    return await desk.on_test(curve_view, id, part, position, Drawing(lang, width, zoom, chosen))
