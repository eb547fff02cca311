"""The parts of a request that pages and API share."""

from typing import Annotated, Literal

from fastapi import Depends, File, Form, Query, Request, UploadFile

from pmtaudit.files.folders import inside
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.language.problems import excerpt
from pmtaudit.language.words import printable
from pmtaudit.record.model import RuleSetName
from pmtaudit.service.operations.desk import Desk
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.storage.store import Upload

LONGEST_NAME = 500
Size = Annotated[float | None, Form(gt=0, le=1e6)]


def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


def _probe(
    probe_diameter_mm: Size = None,
    probe_volume_cm3: Size = None,
    self_boring: Annotated[bool, Form()] = False,
    standpipe_area_cm2: Size = None,
    first_level_cm: Annotated[float | None, Form(ge=-1e6, le=1e6)] = None,
    rubber_area_cm2: Size = None,
) -> ProbeSize:
    return ProbeSize(
        probe_diameter_mm, probe_volume_cm3, self_boring, standpipe_area_cm2, first_level_cm, rubber_area_cm2
    )


GivenProbe = Annotated[ProbeSize, Depends(_probe)]


async def _upload(
    files: Annotated[list[UploadFile], File(description="A name may hold a relative path, as a delivery's do")],
    probe: GivenProbe,
    rules: Annotated[Literal[RuleSetName, ""], Form(description="A built-in set. Rule files cannot be uploaded.")] = "",
) -> Upload:
    """Names are only ever keys in memory and in the database. Even so, one that would leave a folder is refused."""
    received: dict[str, bytes] = {}
    for file in files:
        if not file.filename:  # a form's unused file field
            continue
        name = inside(file.filename)
        if name in (None, ".") or len(file.filename) > LONGEST_NAME or printable(file.filename) != file.filename:
            raise Refusal(400, "bad-name", {"name": excerpt(printable(file.filename))})
        assert name is not None
        if name in received:
            raise Refusal(400, "repeated-name", {"name": excerpt(name)})
        received[name] = await file.read()
    if not received:
        raise Refusal(400, "no-files")
    return Upload(received, rules or None, probe)


TheDesk = Annotated[Desk, Depends(_desk)]
Uploaded = Annotated[Upload, Depends(_upload)]
Revises = Annotated[str | None, Form(description="The id of the submission that this one revises")]
Part = Annotated[int, Query(ge=0, description="Which of the upload's submissions, from 0")]
Field = Annotated[str, Form()]
PageNumber = Annotated[int, Query(alias="page", ge=1, le=1_000_000)]
