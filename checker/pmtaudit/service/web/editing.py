"""What the curve editor's script asks for."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Path, Request

from pmtaudit.results.review import Adoption, Mark
from pmtaudit.service.editor.reading import Places, Reading
from pmtaudit.service.editor.view import EditorView
from pmtaudit.service.web.parameters import Part, TheDesk
from pmtaudit.service.web.responses import language_of

router = APIRouter(include_in_schema=False)

Position = Annotated[int, Path(ge=0)]


@dataclass(frozen=True)
class Opened:
    name: str
    view: EditorView
    marks: list[Mark]
    adoption: Adoption | None


@router.get("/submissions/{id}/tests/{position}/editor")
async def editor(request: Request, desk: TheDesk, id: str, position: Position, part: Part = 0) -> Opened:
    case = await desk.case(id, language_of(request))
    view, _ = await desk.open_test(case, part, position)
    review, name = case.review(part), case.audited.submissions[part].tests[position].name
    adoption = next((each for each in review.adoptions if each.test == name), None)
    return Opened(name, view, [each for each in review.marks if each.test == name], adoption)


@router.post("/submissions/{id}/tests/{position}/reading")
async def reading(
    request: Request, desk: TheDesk, id: str, position: Position, places: Places, part: Part = 0
) -> Reading:
    return await desk.reading((id, part, position), places, language_of(request))
