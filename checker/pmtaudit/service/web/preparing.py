"""The workbench's pages, and what their scripts ask for."""

from dataclasses import dataclass
from typing import Annotated

from anyio import to_thread
from fastapi import APIRouter, Depends, Query, Request
from fastapi.responses import RedirectResponse, Response
from pydantic import BaseModel

from pmtaudit.language.words import Language, Words
from pmtaudit.record.readings import Columns
from pmtaudit.report.rendering import Medium
from pmtaudit.service.editor.reading import Places, Reading
from pmtaudit.service.operations.workbench import Saved, Workbench
from pmtaudit.service.storage.jobs import KeptKind
from pmtaudit.service.web.parameters import Uploaded
from pmtaudit.service.web.responses import download, language_of, page
from pmtaudit.service.workbench.curves import OpenedCurve
from pmtaudit.service.workbench.edits import Edit
from pmtaudit.service.workbench.forms import forms_in
from pmtaudit.service.workbench.job import Layout, Picks, Sheet
from pmtaudit.service.workbench.preparation import submission_zip, test_report
from pmtaudit.service.workbench.sheets.view import SheetView, sheet_view
from pmtaudit.service.workbench.standing import Standing, standing_of

router = APIRouter(include_in_schema=False)


def _workbench(request: Request) -> Workbench:
    workbench: Workbench = request.app.state.workbench
    return workbench


Bench = Annotated[Workbench, Depends(_workbench)]
Spoken = Annotated[Language, Depends(language_of)]


class Typed(BaseModel):
    """`picks` are by their tests' keys."""

    edits: list[Edit] = []
    picks: dict[str, Picks] = {}


class Correction(BaseModel):
    sheet: Sheet
    columns: Columns


@dataclass(frozen=True)
class Sent:
    id: str


@router.get("/prepare")
def jobs(request: Request, bench: Bench) -> Response:
    probes, layouts = bench.kept()
    return page(request, "workbench/jobs", jobs=bench.jobs.listing(), probes=probes, layouts=layouts)


@router.post("/prepare")
async def begin(bench: Bench, upload: Uploaded, language: Spoken) -> Response:
    return RedirectResponse(f"/prepare/{await bench.begin(upload.files, language)}", 303)


@router.post("/submissions/{id}/prepare")
async def correct_upload(bench: Bench, id: str, language: Spoken) -> Response:
    return RedirectResponse(f"/prepare/{await bench.correct_upload(id, language)}", 303)


@router.post("/prepare/kept/{kind}/{key}/forget")
def forget(bench: Bench, kind: KeptKind, key: str) -> Response:
    bench.jobs.forget(kind, key)
    return RedirectResponse("/prepare", 303)


@router.get("/prepare/{id}")
def job(request: Request, bench: Bench, id: str, language: Spoken) -> Response:
    return page(request, "workbench/job", id=id, saved=bench.saved(id), forms=forms_in(Words(language)))


@router.post("/prepare/{id}/delete")
def delete(bench: Bench, id: str) -> Response:
    bench.delete(id)
    return RedirectResponse("/prepare", 303)


@router.post("/prepare/{id}/cells")
def save(bench: Bench, id: str, typed: Typed) -> Saved:
    """It is on disk before this answers."""
    if typed.edits or typed.picks:
        bench.edit(id, typed.edits, typed.picks)
    return bench.saved(id)


@router.get("/prepare/{id}/standing")
async def standing(bench: Bench, id: str, language: Spoken) -> Standing:
    return await bench.run("view", id, standing_of, language)


@router.post("/prepare/{id}/files")
async def add_files(bench: Bench, id: str, upload: Uploaded, language: Spoken) -> None:
    await bench.change_files(id, upload.files, language)


@router.delete("/prepare/{id}/files")
async def remove_file(bench: Bench, id: str, name: str, language: Spoken) -> None:
    await bench.change_files(id, {name: None}, language)


@router.get("/prepare/{id}/sheet")
async def sheet(
    bench: Bench, id: str, file: str, language: Spoken, name: str | None = None, table: Annotated[int, Query(ge=1)] = 1
) -> SheetView:
    return await bench.run("view", id, sheet_view, Sheet(file, name), table, language)


@router.post("/prepare/{id}/sheet")
async def correct_sheet(bench: Bench, id: str, correction: Correction, language: Spoken) -> None:
    await bench.change_files(id, {}, language, Layout(sheet=correction.sheet, columns=correction.columns))


@router.get("/prepare/{id}/tests/{test}/editor")
async def editor(bench: Bench, id: str, test: str, language: Spoken) -> OpenedCurve:
    return await bench.open_curve(id, test, language)


@router.post("/prepare/{id}/tests/{test}/reading")
async def reading(bench: Bench, id: str, test: str, places: Places, language: Spoken) -> Reading:
    return await bench.reading(id, test, places, language)


@router.get("/prepare/{id}/report")
async def report(bench: Bench, id: str, language: Spoken, format: Medium = "pdf") -> Response:
    data = await bench.run("report", id, test_report, format, language)
    name = await to_thread.run_sync(bench.file_name, id, Words(language)("workbench", "file.report"))
    return download(data, f"{name}.{format}", "application/pdf" if format == "pdf" else "text/html")


@router.get("/prepare/{id}/submission")
async def submission(bench: Bench, id: str, language: Spoken) -> Response:
    data = await bench.run("view", id, submission_zip, language)
    name = await to_thread.run_sync(bench.file_name, id, Words(language)("workbench", "file.submission"))
    return download(data, f"{name}.zip", "application/zip")


@router.post("/prepare/{id}/send")
async def send(request: Request, bench: Bench, id: str, language: Spoken) -> Sent:
    return Sent((await bench.send(id, request.state.reviewer, language)).id)
