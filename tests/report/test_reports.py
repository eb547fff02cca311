"""Both reports, as HTML and as PDF."""

import io
import json
import re
import sys
import zipfile
from html.parser import HTMLParser

import pytest
from PIL import Image
from pypdf import PdfReader

from pmtaudit.language.pages import environment
from tests.support.changes import GONE, changed
from tests.support.helpers import EXAMPLES, audited, run, written
from tests.support.samples import LOGGER_HEADER, ags3, delivery, logger_rows, table, zipped
from tests.support.simulator import KINDS, Site, record

SMALL = Site().but(points=24)
MARKUP = '</style></text><script>alert(1)</script><img src="x">{{7*7}}'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.links, self.pieces = [], [], []
        self.feed(html)
        self.text = " ".join(self.pieces)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.links += [value for name, value in attributes if name in ("src", "href")]

    def handle_data(self, data):
        if self.tags[-1:] != ["style"]:
            self.pieces.append(data)


def reported(folder, data, *options, name="site.json", suffix="html"):
    done = run("report", written(folder / name, data), "-o", folder / f"out.{suffix}", *options)
    assert done.exit_code == 0, done.stderr
    made = (folder / f"out.{suffix}").read_bytes()
    return Page(made.decode()) if suffix == "html" else PdfReader(io.BytesIO(made))


INPUTS = {f"{kind}.json": lambda kind=kind: record(KINDS[kind]) for kind in KINDS} | {
    "papers.json": (EXAMPLES / "assessments.json").read_bytes,
    "no-readings.json": lambda: changed(record(), {"test/readings": GONE}),
    "a.ags": ags3,
    "job.zip": lambda: zipped(delivery()),
    "log.csv": lambda: table([LOGGER_HEADER, *logger_rows()]),
}


@pytest.mark.parametrize(("kind", "language"), [("audit", "ja"), ("test", "en")])
@pytest.mark.parametrize("name", INPUTS)
def test_every_input_gives_a_self_contained_page(tmp_path, name, kind, language):
    page = reported(tmp_path, INPUTS[name](), "--kind", kind, "--lang", language, "--probe-diameter", 70, name=name)
    assert ("svg" in page.tags) or name == "no-readings.json"
    assert all(link.startswith(("#", "data:")) for link in page.links)
    assert not re.search(r"\b(nan|inf)\b|None(?!\.| in the test section| applied)", page.text)


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_users_text_stays_text(tmp_path, kind):
    fields = ["hole/id", "test/id", "test/remarks", "probe/model", "gauge/method", "test/ground/wall"]
    data = changed(record(SMALL), dict.fromkeys(fields, MARKUP)) | {"project": {"name": MARKUP}}
    page = reported(tmp_path, data, "--kind", kind)
    assert MARKUP in page.text and not {"script", "img"} & set(page.tags)


def test_the_test_report_follows_clause_6_and_works_from_readings_alone(tmp_path):
    bare = changed(record(SMALL), {"test/reported": GONE})
    text = reported(tmp_path, bare, "--kind", "test").text
    places = [text.index(f"6({item})") for item in range(1, 8)]
    assert places == sorted(places)
    assert f"{audited(bare).tests[0].values.shear_modulus_mpa:.0f}" in text


def test_a_narrow_interval_keeps_its_width():
    between = environment("en").filters["between"]
    assert [between(ends) for ends in ((1036.2, 1043.9), (256.2, 263.4))] == ["1036 to 1044", "256 to 263"]


def test_photos_come_only_from_the_submissions_folder(tmp_path):
    (tmp_path / "job").mkdir()
    for path in (tmp_path / "job" / "core.png", tmp_path / "other.png"):
        Image.new("RGB", (40, 30), "grey").save(path)
    data = changed(
        record(SMALL), {"test/photos": ["core.png", "../other.png", str(tmp_path / "other.png"), "site.json"]}
    )
    page = reported(tmp_path / "job", data, "--kind", "test")
    assert page.tags.count("img") == 1 and "../other.png" in page.text


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_the_pdf_is_a4_pdfa_with_its_evidence_attached(pango, tmp_path, kind):
    data = changed(record(SMALL), {"probe/length_mm": 300, "hole/id": "髙①✗"})
    pdf = reported(tmp_path, data, "--kind", kind, "--lang", "ja", name="現場.json", suffix="pdf")
    assert [round(side) for side in pdf.pages[0].mediabox[2:]] == [595, 842] and pdf.outline
    assert re.search(rb'pdfaid:part(="|>)3', pdf.root_object["/Metadata"].get_data())
    assert pdf.attachments["submission.json"] == [(tmp_path / "現場.json").read_bytes()]
    assert json.loads(pdf.attachments["result.json"][0])["verdict"] == "nonconforming"
    first = pdf.pages[0].extract_text()
    assert "不適合" in first and "髙①[U+2717]" in first and f"1 / {len(pdf.pages)}" in first
    fonts = {font.get_object()["/BaseFont"] for page in pdf.pages for font in page["/Resources"]["/Font"].values()}
    assert len(fonts) == 1, "a glyph came from one of the machine's fonts"


def test_a_submission_of_several_files_is_attached_as_a_zip(pango, tmp_path):
    assert run("report", EXAMPLES / "logger" / "site.json", "-o", tmp_path / "a.pdf").exit_code == 0
    [data] = PdfReader(tmp_path / "a.pdf").attachments["submission.zip"]
    assert zipfile.ZipFile(io.BytesIO(data)).namelist() == ["T1.csv", "site.json"]


def test_without_pango_html_works_and_pdf_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    assert reported(tmp_path, record(SMALL)).tags
    done = run("report", tmp_path / "site.json", "-o", tmp_path / "a.pdf")
    assert done.exit_code == 2 and all(system in done.stderr for system in ("Windows", "macOS", "Debian"))


def test_a_folder_gets_one_report_each_and_a_bad_file_stops_no_other(tmp_path):
    for name, data in {"a/site.json": record(SMALL), "b/site.json": record(), "c.ags": ""}.items():
        written(tmp_path / "in" / name, data)
    done = run("report", tmp_path / "in", "-o", tmp_path / "out", "--format", "html")
    assert done.exit_code == 2 and "c.ags" in done.stderr
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["site-2.audit.html", "site.audit.html"]


def test_an_interrupted_run_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    old = written(tmp_path / "a.html", "old")
    monkeypatch.setattr("os.fsync", interrupt)
    assert run("report", EXAMPLES / "sound.json", "-o", old).exit_code != 0
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "old")
