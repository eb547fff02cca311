"""Both engines give the same document."""

import base64
import io
import json
import re
import subprocess
import sys
import threading
import zipfile
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from PIL import Image
from pypdf import PdfReader

from pmtaudit.report.fonts import FONT_URL
from pmtaudit.report.pdf import ENGINE_VARIABLE, ENGINES, to_pdf
from pmtaudit.report.rendering import ReportOptions, gather, render
from tests.report.reading import SMALL, reported
from tests.support.changes import changed
from tests.support.helpers import EXAMPLES, audited, run, source_of, written
from tests.support.simulator import Site, record

PROJECT = '髙① "a\\b" }</style>✗'


def squeezed(text):
    return re.sub(r"\s", "", text)


def drawn_by(pdf):
    return "weasyprint" if "WeasyPrint" in pdf.metadata.producer else "plutoprint"


@pytest.mark.parametrize(("kind", "language"), [("audit", "en"), ("test", "ja")])
def test_the_pdf_is_a4_with_its_header_hash_contents_and_evidence(engine, tmp_path, kind, language):
    data = changed(record(Site(), SMALL.but(seed=2, depth=25.0)), {"probe/length_mm": 300})
    data["project"]["name"] = PROJECT
    pdf = reported(
        tmp_path, data, "--kind", kind, "--lang", language, "--engine", engine, name="現場.json", suffix="pdf"
    )
    pages = [squeezed(page.extract_text()) for page in pdf.pages]
    assert drawn_by(pdf) == engine and [round(side) for side in pdf.pages[0].mediabox[2:]] == [595, 842]
    assert {"en": "Nonconforming", "ja": "不適合"}[language] in pages[0]
    for number, page in enumerate(pages, start=1):
        assert squeezed(PROJECT.replace("✗", "[U+2717]")) in page and "\ufffd" not in page
        assert audited(data).sha256[:16] in page and f"{number}/{len(pages)}" in page

    sections = [item for item in pdf.outline if not isinstance(item, list)]
    assert len(sections) == {"audit": 5, "test": 10}[kind]
    for item in sections:
        title, at = squeezed(item.title), pdf.get_destination_page_number(item)
        assert at and title in pages[at] and f"{title}{at + 1}" in pages[0]

    claimed = "/Metadata" in pdf.root_object and re.search(
        rb'pdfaid:part(="|>)3', pdf.root_object["/Metadata"].get_data()
    )
    assert bool(claimed) == (engine == "weasyprint")
    files = {each.name: each for each in pdf.attachment_list}
    assert list(files) == sorted(files) and ("readings-1.csv" in files) == (kind == "test")
    assert files["submission.json"].content == (tmp_path / "現場.json").read_bytes()
    assert json.loads(files["result.json"].content)["verdict"] == "nonconforming"
    assert [files[name].associated_file_relationship for name in ("submission.json", "result.json")] == [
        "/Source",
        "/Data",
    ]
    fonts = {font.get_object()["/BaseFont"] for page in pdf.pages for font in page["/Resources"]["/Font"].values()}
    assert all("NotoSansJP" in font or "Report" in font for font in fonts), "a glyph came from the machine's fonts"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_crowded_data_sheet_is_still_one_page(engine, tmp_path, language):
    loops = tuple((0.3 + 0.04 * number, 0.3) for number in range(16))
    long = {"en": "Weathered MUDSTONE With Many Words ", "ja": "風化した泥岩で割れ目が多い"}[language] * 12
    texts = dict.fromkeys(
        ("test/remarks", "test/ground/quality", "probe/model", "test/probe_after_test", "hole/id"), long[:200]
    )
    data = changed(
        record(Site().but(loops=loops, points=30)), texts | {"probe/length_mm": 300, "G/shear_modulus_mpa": 800}
    )
    changed(data, {"loop/pressure_range_mpa": [1.2345678, 1.7654321], "loop/arms": [1, 2, 3]})
    data["project"] = dict.fromkeys(("name", "client", "contractor"), long)
    pdf = reported(tmp_path, data, "--kind", "test", "--lang", language, "--engine", engine, suffix="pdf")
    pages = {name: pdf.get_destination_page_number(place) for name, place in pdf.named_destinations.items()}
    assert pages["location"] == 1 and pages["calibration"] == pages["test-1"] + 1


def test_neither_engine_fetches_a_file_or_a_url(engine, tmp_path):
    asked = []

    class Listener(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    picture, style = tmp_path / "a.png", written(tmp_path / "a.css", 'p::after { content: "fetched" }')
    Image.new("RGB", (8, 8), "grey").save(picture)
    with HTTPServer(("127.0.0.1", 0), Listener) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}"
        html = f'<link rel="stylesheet" href="{style.as_uri()}"><style>@import "{url}/a.css";</style><p>text</p>'
        html += f'<img src="{picture.as_uri()}"><img src="{url}/a.png">'
        [page] = PdfReader(io.BytesIO(to_pdf(html, [], engine))).pages
        server.shutdown()
    assert (asked, len(page.images), page.extract_text().strip()) == ([], 0, "text")
    inline = f'<img src="data:image/png;base64,{base64.b64encode(picture.read_bytes()).decode()}">'
    assert len(PdfReader(io.BytesIO(to_pdf(inline, [], engine))).pages[0].images) == 1


def test_a_submission_of_several_files_is_attached_as_a_zip(plutoprint, tmp_path):
    source = EXAMPLES / "logger" / "site.json"
    assert run("report", source, "-o", tmp_path / "a.pdf", "--kind", "test", "--engine", "plutoprint").exit_code == 0
    files = PdfReader(tmp_path / "a.pdf").attachments
    assert zipfile.ZipFile(io.BytesIO(files["submission.zip"][0])).namelist() == ["T1.csv", "site.json"]
    assert json.loads(files["record-with-results.json"][0])["boreholes"][0]["tests"][0]["reported"]["moduli"]


def test_without_pango_plutoprint_takes_over_unless_weasyprint_was_asked_for(plutoprint, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert drawn_by(reported(tmp_path, record(SMALL), suffix="pdf")) == "plutoprint"
    done = run("report", tmp_path / "site.json", "-o", tmp_path / "a.pdf", "--engine", "weasyprint")
    assert done.exit_code == 2 and not (tmp_path / "a.pdf").exists()
    assert all(advice in done.stderr for advice in ("mingw-w64-ucrt-x86_64-pango", "macOS", "Debian"))


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("asked", [[], ["--engine", "plutoprint"]])
def test_with_neither_engine_it_says_how_to_get_one_and_html_works(tmp_path, monkeypatch, language, asked):
    for name in ENGINES:
        monkeypatch.setitem(sys.modules, name, None)
    done = run("report", EXAMPLES / "sound.json", "-o", tmp_path / "a.pdf", "--lang", language, *asked)
    assert done.exit_code == 2 and not (tmp_path / "a.pdf").exists()
    advice = ["Pango", "pip install plutoprint", "Windows x64", "-o report.html"]
    advice += [] if asked else ["brew install pango", "apt install libpango"]
    assert all(words in " ".join(done.stderr.split()) for words in advice), done.stderr
    assert reported(tmp_path, record(SMALL), "--lang", language, *asked).rows


def test_the_environment_chooses_for_any_caller_and_the_option_overrides_it(pango, plutoprint, tmp_path, monkeypatch):
    monkeypatch.setenv(ENGINE_VARIABLE, "plutoprint")
    options = ReportOptions()
    made, _ = render(gather(source_of(record(SMALL)), options), options)
    assert drawn_by(PdfReader(io.BytesIO(made))) == "plutoprint"
    assert drawn_by(reported(tmp_path, record(SMALL), "--engine", "weasyprint", suffix="pdf")) == "weasyprint"


def test_an_unknown_engine_is_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setenv(ENGINE_VARIABLE, "prince")
    done = run("report", EXAMPLES / "sound.json", "-o", tmp_path / "a.pdf")
    assert done.exit_code == 2 and all(word in done.stderr for word in (ENGINE_VARIABLE, "prince", "plutoprint"))


def test_a_process_that_has_drawn_in_many_font_sizes_ends_cleanly(plutoprint):
    """PlutoPrint keeps the last 256 fonts that it has done with, and pushes ours out as the process ends."""
    html = f'<style>@font-face {{ font-family: Ours; src: url("{FONT_URL}") }}</style><p style="font: 9px Ours">A</p>'
    html += "".join(f'<p style="font-size: {size}px">A</p>' for size in range(1, 300))
    program = "import sys; from pmtaudit.report.pdf import to_pdf; to_pdf(sys.stdin.read(), [], 'plutoprint')"
    assert subprocess.run([sys.executable, "-c", program], input=html, text=True, check=False).returncode == 0
