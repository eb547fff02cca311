"""HTML to PDF by either engine, with files attached and bound to its pages, and nothing fetched."""

import base64
import contextlib
import html as markup
import io
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from types import ModuleType
from typing import TYPE_CHECKING, Any, Literal, get_args

from pmtaudit.language.problems import InputError, Location, excerpt
from pmtaudit.report.fonts import FONT_URL, font_with_identity_cids, font_with_stand_ins, with_glyphs_only

if TYPE_CHECKING:
    from plutoprint import ResourceData
    from pypdf import PdfReader, PdfWriter

Engine = Literal["weasyprint", "plutoprint"]
ENGINES: tuple[Engine, ...] = get_args(Engine)
ENGINE_VARIABLE = "PMTAUDIT_PDF_ENGINE"

# Users' text is escaped, so it cannot hold a tag that matches.
_BOOKMARK = re.compile(r'<h([23]) class="[^"]*" data-bookmark="([^"]*)"><span id="([\w-]+)"')


@dataclass(frozen=True)
class Attachment:
    name: str
    data: bytes
    relationship: Literal["Source", "Data", "Supplement"]


def load_weasyprint(output: str) -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice before it fails
            import weasyprint
    except (OSError, ImportError):
        raise InputError("no-pango", Location(output)) from None
    module: ModuleType = weasyprint
    return module


def _load_plutoprint(output: str) -> None:
    try:
        import plutoprint  # noqa: F401
    except (OSError, ImportError) as error:
        raise InputError("no-plutoprint", Location(output), reason=excerpt(error)) from None


def choose_engine(wanted: Engine | None, output: str) -> Engine:
    """The one asked for, else the environment's, else WeasyPrint where it loads. One that is asked for must load."""
    name = wanted or os.environ.get(ENGINE_VARIABLE, "").strip().lower()
    if name and name not in ENGINES:
        raise InputError("unknown-engine", Location(ENGINE_VARIABLE), value=excerpt(name), known=", ".join(ENGINES))
    if name == "plutoprint":
        _load_plutoprint(output)
        return "plutoprint"
    try:
        load_weasyprint(output)
    except InputError:
        if not name:
            with contextlib.suppress(InputError):
                _load_plutoprint(output)
                return "plutoprint"
        raise  # its advice covers both engines
    return "weasyprint"


def to_pdf(html: str, attachments: Sequence[Attachment], engine: Engine) -> bytes:
    from pmtaudit.files.binding import bound

    draw = _by_weasyprint if engine == "weasyprint" else _by_plutoprint
    # Readers look a name up by bisection.
    return bound(draw(with_glyphs_only(html), sorted(attachments, key=lambda attachment: attachment.name)))


def _by_weasyprint(html: str, attachments: list[Attachment]) -> bytes:
    weasyprint = load_weasyprint("")

    class OnlyOurFont(weasyprint.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: object = None) -> object:
            if url == FONT_URL:
                return weasyprint.urls.URLFetcherResponse(url, font_with_identity_cids())
            return super().fetch(url, headers)

    files = [
        weasyprint.Attachment(string=each.data, name=each.name, description=each.name, relationship=each.relationship)
        for each in attachments
    ]
    document = weasyprint.HTML(string=html, url_fetcher=OnlyOurFont(allowed_protocols={"data"}))
    pdf: bytes = document.write_pdf(pdf_variant="pdf/a-3b", attachments=files)
    return pdf


def _by_plutoprint(html: str, attachments: list[Attachment]) -> bytes:
    """It cannot refer to a page, so it draws twice: the first drawing shows where each link leads."""
    from pypdf import PdfWriter

    font_file, stand_ins = font_with_stand_ins(html)
    font = _owned_by_plutoprint(font_file)
    draft = _plutoprint_drawing(html, font, 'a.page::after { content: "0" !important }')
    pages = {name: draft.get_destination_page_number(place) or 0 for name, place in draft.named_destinations.items()}
    numbers = "".join(
        f'a.page[href="#{name}"]::after {{ content: "{page + 1}" !important }}' for name, page in pages.items()
    )
    writer = PdfWriter(clone_from=_plutoprint_drawing(html, font, numbers))
    _replace_stand_ins(writer, stand_ins)
    section = None
    for level, title, name in _BOOKMARK.findall(html):
        if name in pages:
            item = writer.add_outline_item(
                title=markup.unescape(title), page_number=pages[name], parent=section if level == "3" else None
            )
            section = item if level == "2" else section
    _attach(writer, attachments)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()


def _owned_by_plutoprint(data: bytes) -> "ResourceData":
    """It may let go of a font after Python has shut down, which crashes the process if the bytes are Python's."""
    import plutoprint

    return plutoprint.default_resource_fetcher.fetch_url(f"data:font/otf;base64,{base64.b64encode(data).decode()}")


def _plutoprint_drawing(html: str, font: "ResourceData", style: str) -> "PdfReader":
    import plutoprint
    from pypdf import PdfReader

    class OnlyOurFont(plutoprint.ResourceFetcher):
        """Data URIs never come here."""

        def fetch_url(self, url: str) -> plutoprint.ResourceData:
            return font if url == FONT_URL else plutoprint.ResourceData(b"")

    book, stream = plutoprint.Book(plutoprint.PAGE_SIZE_A4), io.BytesIO()
    book.custom_resource_fetcher = OnlyOurFont()
    book.load_html(html, user_style=style, base_url="pmtaudit://report/")  # without a base, links within it are lost
    book.write_to_pdf_stream(stream)
    return PdfReader(stream)


def _replace_stand_ins(writer: "PdfWriter", stand_ins: dict[str, str]) -> None:
    """In each font's map from glyphs to text, which is what search and copy go by."""

    def in_hex(text: str) -> bytes:
        return f"<{text.encode('utf-16-be').hex()}>".encode()

    for page in writer.pages if stand_ins else ():
        resources: Any = page["/Resources"]
        for font in resources["/Font"].values():
            to_text = font["/ToUnicode"]
            for stand_in, text in stand_ins.items():
                to_text.set_data(to_text.get_data().replace(in_hex(stand_in), in_hex(text)))


def _attach(writer: "PdfWriter", attachments: list[Attachment]) -> None:
    import zlib

    from pypdf.generic import ArrayObject, NameObject, TextStringObject

    listed = ArrayObject()
    for each in attachments:
        file = writer.add_attachment(each.name, zlib.compress(each.data))
        file.pdf_object["/EF"]["/F"][NameObject("/Filter")] = NameObject("/FlateDecode")  # type: ignore[index]
        file.alternative_name = file.description = TextStringObject(each.name)
        file.associated_file_relationship = NameObject(f"/{each.relationship}")
        listed.append(file.pdf_object.indirect_reference)
    writer.root_object[NameObject("/AF")] = listed
