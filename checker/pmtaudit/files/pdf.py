"""Opening a PDF, and the submission that one of pmtaudit's own reports carries."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from pmtaudit.language.problems import InputError, Location

if TYPE_CHECKING:
    import pypdf

_WITH_RESULTS = "record-with-results.json"


@contextmanager
def refusing_broken_pdf(where: Location) -> Iterator[None]:
    try:
        yield
    except (InputError, ImportError, MemoryError):
        raise
    except Exception:  # both libraries fail in many ways on damaged files
        raise InputError("broken-pdf", where) from None


def opened_pdf(data: bytes, where: Location) -> "pypdf.PdfReader":
    """A PDF that is only locked against editing opens without a password."""
    from pmtaudit.files.pdf_reader import BoundedReader

    if not data:
        raise InputError("empty-file", where)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    document = BoundedReader(data, where)
    if document.is_encrypted and not document.decrypt(""):
        raise InputError("encrypted", where)
    return document


def attached_submission(data: bytes, where: Location) -> tuple[str, bytes] | None:
    """Its name and bytes. A report that filled in its results states those, so the filled record comes first."""
    with refusing_broken_pdf(where):
        attachments = opened_pdf(data, where).attachments
        names = [name for name in attachments if name == _WITH_RESULTS or name.startswith("submission.")]
        if "result.json" not in attachments or not names:
            return None
        name = min(names)
        return name.replace("/", "_"), bytes(attachments[name][0])
