"""A PDF is what it claims to be, and looks the same in viewers that share no code."""

import io
import shutil
import subprocess
from functools import cache

import numpy as np
import pypdfium2
import pytest
from PIL import Image
from pypdf import PdfReader
from scipy.ndimage import maximum_filter

from pmtaudit.engine.examination import Options
from pmtaudit.language.pages import columns_wide
from pmtaudit.report.fonts import FONT_URL
from pmtaudit.report.pdf import to_pdf
from pmtaudit.report.rendering import ReportOptions, gather, render
from tests.report.reading import SMALL
from tests.support.changes import changed
from tests.support.helpers import source_of
from tests.support.simulator import record

DOTS_PER_INCH = 144
OLD_FORM, USUAL_FORM, UNKNOWN_FORM = "葛\U000e0100", "葛\U000e0101", "葛\U000e01ef"


@cache
def report(kind, language, engine):
    data = changed(record(SMALL), {"probe/length_mm": 300, "test/photos": ["core.png"]})
    data["project"]["name"] = f"{OLD_FORM}飾区 髙①"
    photo = io.BytesIO()
    Image.new("RGBA", (8, 8), "grey").save(photo, "PNG")
    options = ReportOptions(kind, "pdf", Options(language), engine=engine)
    pdf, notices = render(gather(source_of(data, **{"core.png": photo.getvalue()}), options), options)
    assert not notices
    return pdf


def by_pdfium(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return np.array(document[0].render(scale=DOTS_PER_INCH / 72).to_pil().convert("L"))


def by_ghostscript(pdf):
    if not (program := shutil.which("gs") or shutil.which("gswin64c")):
        pytest.skip("Ghostscript is not installed")
    options = f"-q -sDEVICE=pnggray -r{DOTS_PER_INCH} -dTextAlphaBits=4 -dGraphicsAlphaBits=4 -dLastPage=1"
    command = [program, *options.split(), "-sstdout=%stderr", "-o", "-", "-"]
    return np.array(Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout)))


def unmatched_ink(one, other):
    """The share of one picture's dark dots that have no mark near them in the other. Viewers differ at the edges."""
    height, width = np.minimum(one.shape, other.shape)
    dark, marked = one[:height, :width] < 128, other[:height, :width] < 200
    assert dark.any()
    return (dark & ~maximum_filter(marked, size=3)).sum() / dark.sum()


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("kind", ["audit", "test"])
def test_weasyprints_reports_are_pdf_a(pango, kind, language):
    pdfa = pytest.importorskip("pikepdf.pdfa")
    assert not pdfa.validate_written(io.BytesIO(report(kind, language, "weasyprint")), "3b").violations


def test_ghostscript_and_pdfium_draw_the_same_japanese_page(engine):
    pdf = report("audit", "ja", engine)
    one, other = by_ghostscript(pdf), by_pdfium(pdf)
    assert max(unmatched_ink(one, other), unmatched_ink(other, one)) < 0.005


def line(text, engine):
    style = f'@font-face {{ font-family: Report; src: url("{FONT_URL}") }} p {{ font: 60pt Report }}'
    return to_pdf(f'<meta charset="utf-8"><style>{style}</style><p>{text}</p>', [], engine)


def text_of(pdf):
    return "".join(PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())


def test_a_variation_selector_chooses_the_form_of_a_name(engine):
    assert text_of(report("audit", "ja", engine)).count(f"{OLD_FORM}飾区") == 2  # in the page's header and its title
    old, usual = (by_pdfium(line(f"{first}飾", engine)) for first in (OLD_FORM, "葛"))
    assert 0.005 < unmatched_ink(old, usual) < 0.2  # only the foot of the first character differs


def test_an_invisible_character_that_changes_no_glyph_leaves_no_trace(engine):
    marked = line(f"\ufeff{USUAL_FORM}{UNKNOWN_FORM}\u200b葛※\ufe0e\U000e0100", engine)
    assert text_of(marked) == "葛葛葛※"
    assert np.array_equal(by_pdfium(marked), by_pdfium(line("葛葛葛※", engine)))


def test_a_variation_selector_takes_no_room_in_a_heading():
    assert columns_wide(f"{OLD_FORM}飾") == columns_wide("葛飾") == 4
