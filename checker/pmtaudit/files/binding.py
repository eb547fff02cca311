"""The digests that bind a report's pages to its attachments: written into it, and compared when it comes back.

They show that a report was changed. They are no signature: whoever can run this code can write new ones.
"""

import io
import json

from pypdf import PdfReader, PdfWriter
from pypdf.generic import NameObject, TextStringObject

from pmtaudit.files.page_digests import Digests
from pmtaudit.files.pdf import opened_pdf, refusing_broken_pdf
from pmtaudit.language.problems import Location, Problem

NOT_BOUND = "report-not-bound"
_KEY = "/PmtauditBinding"  # in the document's catalogue


def bound(pdf: bytes) -> bytes:
    """The binding is appended, so that a PDF/A file stays one."""
    document = PdfReader(io.BytesIO(pdf))
    binding = _binding_of(document, Location(""))
    writer, stream = PdfWriter(document, incremental=True), io.BytesIO()
    writer.root_object[NameObject(_KEY)] = TextStringObject(json.dumps(binding))
    writer.write(stream)
    return stream.getvalue()


def breaks_in_binding(pdf: bytes, where: Location) -> list[Problem]:
    """Each reason why the pages may show something other than what is attached."""
    with refusing_broken_pdf(where):
        document = opened_pdf(pdf, where)
        written = _written_binding(document)
        if written is None:
            return [Problem(NOT_BOUND, where, topic="sources")]
        found = _binding_of(document, where)
    breaks = _breaks_in_pages(written["pages"], found["pages"], where)
    for part in ("attachments", "viewing"):
        if written.get(part) != found[part]:
            breaks.append(Problem(f"report-{part}-changed", where, topic="sources"))
    return breaks


def _binding_of(document: PdfReader, where: Location) -> dict[str, list[str]]:
    digests = Digests(document, where)
    return {
        "pages": [digests.of_page(page) for page in document.pages],
        "attachments": [digests.of_attachments()],
        "viewing": [digests.of_viewing()],
    }


def _written_binding(document: PdfReader) -> dict[str, list[str]] | None:
    try:
        binding = json.loads(str(document.root_object[_KEY]))
        return {part: list(map(str, digests)) for part, digests in binding.items()} if binding["pages"] else None
    except (KeyError, TypeError, ValueError):
        return None


def _breaks_in_pages(written: list[str], found: list[str], where: Location) -> list[Problem]:
    if found == written:
        return []
    known = set(written)
    if foreign := [number for number, digest in enumerate(found, start=1) if digest not in known]:
        return [Problem("report-pages-changed", where, {"pages": _in_runs(foreign)}, "sources")]
    return [Problem("report-pages-rearranged", where, {"written": len(written), "found": len(found)}, "sources")]


def _in_runs(numbers: list[int]) -> str:
    """Ascending page numbers, as in "2, 5–9"."""
    among = set(numbers)
    firsts = [number for number in numbers if number - 1 not in among]
    lasts = [number for number in numbers if number + 1 not in among]
    return ", ".join(str(a) if a == b else f"{a}–{b}" for a, b in zip(firsts, lasts, strict=True))
