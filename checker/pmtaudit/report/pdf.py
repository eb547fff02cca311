"""HTML to PDF/A-3, with files attached and nothing fetched."""

import contextlib
import io
from types import ModuleType

from pmtaudit.language.problems import InputError, Location
from pmtaudit.report.fonts import FONT_URL, font_bytes, with_glyphs_only


def load_weasyprint(output: str) -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice before it fails
            import weasyprint
    except (OSError, ImportError):
        raise InputError("no-pango", Location(output)) from None
    module: ModuleType = weasyprint
    return module


def to_pdf(html: str, attachments: dict[str, tuple[bytes, str]], output: str) -> bytes:
    """`attachments` gives each file's bytes and its PDF/A relationship, by name."""
    weasyprint = load_weasyprint(output)

    class OnlyOurFont(weasyprint.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: object = None) -> object:
            if url == FONT_URL:
                return weasyprint.urls.URLFetcherResponse(url, font_bytes())
            return super().fetch(url, headers)

    files = [
        weasyprint.Attachment(string=data, name=name, description=name, relationship=role)
        for name, (data, role) in attachments.items()
    ]
    document = weasyprint.HTML(string=with_glyphs_only(html), url_fetcher=OnlyOurFont(allowed_protocols={"data"}))
    pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
    return pdf
