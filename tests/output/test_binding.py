"""A report passes only with the pages that it was written with."""

import io
import json
from functools import cache

import pikepdf
import pytest
from pypdf import PdfWriter

from pmtaudit.files.binding import bound
from pmtaudit.report.pdf import Attachment, to_pdf
from tests.released.opening import STORED
from tests.support.helpers import audited, finding, read
from tests.support.simulator import Site, record

SOURCE = json.dumps(record(Site())).encode()
PAGES = '<a href="#end">E = {} MPa</a><p style="break-before: page">Two</p><p id="end" style="break-before: page">3</p>'


@cache
def report_by(engine, modulus=1040):
    files = [Attachment("submission.json", SOURCE, "Source"), Attachment("result.json", b"{}", "Data")]
    return to_pdf(PAGES.format(modulus), files, engine)


def saved(data, edit=lambda pdf: None, **options):
    stream = io.BytesIO()
    with pikepdf.open(io.BytesIO(data)) as pdf:
        edit(pdf)
        pdf.save(stream, **options)
    return stream.getvalue()


def breaks(data):
    return [(each.code.removeprefix("report-"), each.details.get("pages")) for each in read(data, "a.pdf").unread]


def annotate(pdf, page, **entries):
    pdf.pages[page].Annots = [*pdf.pages[page].get("/Annots", []), pdf.make_indirect(pikepdf.Dictionary(**entries))]


def test_a_report_as_written_passes_under_its_submissions_hash(engine):
    result = audited(report_by(engine), "a.pdf")
    assert (result.verdict, result.sha256) == ("conforming", audited(SOURCE).sha256)


def test_saving_locking_or_signing_a_report_changes_nothing(engine):
    def sign(pdf):
        annotate(pdf, 0, Subtype=pikepdf.Name.Widget, FT=pikepdf.Name.Sig, Rect=[0, 0, 0, 0])
        pdf.Root.AcroForm = pikepdf.Dictionary(Fields=[pdf.pages[0].Annots[-1]], SigFlags=3)
        pdf.pages[0].CropBox, pdf.pages[0].Rotate = pdf.pages[0].MediaBox, 0

    report, by_pypdf = report_by(engine), io.BytesIO()
    PdfWriter(clone_from=io.BytesIO(report)).write(by_pypdf)
    assert breaks(by_pypdf.getvalue()) == []
    assert breaks(saved(report, linearize=True, recompress_flate=True)) == []
    assert breaks(saved(report, encryption=pikepdf.Encryption(owner="x", user=""))) == []
    assert breaks(saved(report, sign)) == []


def paint_over(pdf):
    pdf.pages[1].contents_add(b"1 g 0 0 600 900 re f")


def add_a_note(pdf):
    annotate(pdf, 2, Subtype=pikepdf.Name.FreeText, Rect=[50, 50, 200, 80], Contents="E = 2080 MPa")


def add_two_pages(pdf):
    pdf.add_blank_page()
    pdf.add_blank_page()


def crop(pdf):
    pdf.pages[0].CropBox = [0, 0, 300, 300]


def remove_a_page(pdf):
    del pdf.pages[1]


def change_the_glyphs(pdf):
    for each in pdf.objects:
        if isinstance(each, pikepdf.Dictionary) and each.get("/Type") == "/FontDescriptor":
            file = next(each[key] for key in each.keys() if key.startswith("/FontFile"))  # noqa: SIM118
            file.write(file.read_bytes()[:-1] + b"!")


def exchange_the_attachment(pdf):
    pdf.attachments["submission.json"] = SOURCE + b" "


def add_a_script(pdf):
    pdf.Root.OpenAction = pikepdf.Dictionary(S=pikepdf.Name.JavaScript, JS="this.addField('E', 'text', 0, [0,0,9,9])")


def strip_the_binding(pdf):
    del pdf.Root["/PmtauditBinding"]


def spoil_the_binding(pdf):
    pdf.Root.PmtauditBinding = '{"pages": 3}'


EDITS = {
    paint_over: ("pages-changed", "2"),
    add_a_note: ("pages-changed", "3"),
    add_two_pages: ("pages-changed", "4–5"),
    crop: ("pages-changed", "1"),
    change_the_glyphs: ("pages-changed", "1–3"),
    remove_a_page: ("pages-rearranged", None),
    exchange_the_attachment: ("attachments-changed", None),
    add_a_script: ("viewing-changed", None),
    strip_the_binding: ("not-bound", None),
    spoil_the_binding: ("not-bound", None),
}


@pytest.mark.parametrize("edit", EDITS)
def test_each_kind_of_change_is_named(engine, edit):
    assert breaks(saved(report_by(engine), edit)) == [EDITS[edit]]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_page_of_another_report_holds_the_verdict_and_takes_no_review_of_the_true_one(engine, language):
    with pikepdf.open(io.BytesIO(report_by(engine, 2080))) as other:
        forged = saved(report_by(engine), lambda pdf: pdf.pages.__setitem__(0, other.pages[0]))
    result = audited(forged, "a.pdf", language=language)
    assert result.verdict == "incomplete" and result.sha256 != audited(SOURCE).sha256
    assert {"en": "report: 1.", "ja": "報告書の 1 ページ"}[language] in finding(result, "input-read").message


def test_an_earlier_releases_report_opens_and_says_that_its_pages_were_not_checked():
    result = audited((STORED / "0.2" / "report.pdf").read_bytes(), "a.pdf")
    unread = finding(result, "input-read")
    assert result.tests and unread.status == "unknown" and "pages could not be checked" in unread.message


def test_a_pages_digest_is_the_same_in_every_release():
    pdf, stream = pikepdf.new(), io.BytesIO()
    page = pdf.add_blank_page()
    page.contents_add(b"/a gs 0 0 9 9 re f")
    page.Resources = pikepdf.Dictionary(ExtGState={"/a": {"/ca": 0.5, "/AIS": False, "/Name": "text"}})
    pdf.save(stream)
    with pikepdf.open(io.BytesIO(bound(stream.getvalue()))) as again:
        binding = json.loads(str(again.Root.PmtauditBinding))
    assert [digest[:12] for [digest] in binding.values()] == ["4e98ac4256f6", "dbe42cc09c16", "d53c346da911"]
