"""Readings from simulated PDF data sheets: each layout gives the same, and a table in doubt is never guessed."""

import io
import json
import pickle
from hashlib import sha256

import pytest
from PIL import Image
from pypdf import PdfWriter
from reportlab.lib.utils import ImageReader

from pmtaudit.engine.examination import Options, examine
from pmtaudit.engine.portable_input import packed
from pmtaudit.files.folders import MemoryFolder
from pmtaudit.files.limits import LIMITS
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission
from pmtaudit.results.review import ReviewFile, Reviews
from tests.support.changes import changed
from tests.support.field_sheets import AREA_CM2, HEADER, TITLES, index, pdf, standpipe_rows
from tests.support.helpers import audited, beside_the_record, finding, read, refusal
from tests.support.samples import log, sheet, zipped
from tests.support.simulator import Site, record

ROWS = standpipe_rows()
TEST = "/boreholes/0/tests/0"
PDF = "TEST/BRG0001/TS000001.PDF"


def first(submission):
    return submission.record.boreholes[0].tests[0]


def one_row(*texts):
    return tuple((text, at, at) for at, text in enumerate(texts) if text)


def graph(canvas):
    """Beside the table and beneath it, with figures on both axes."""
    for tick in range(9):
        canvas.drawRightString(640, 1070 - 31 * tick, str(800 - 100 * tick))
        canvas.drawString(660 + 30 * tick, 800, f"{4 + tick / 10:.1f}")
        canvas.drawString(60 + 47 * tick, 600, f"{4 + tick / 10:.1f}")


def results_beside(canvas):
    for at, text in enumerate(["初期圧 P0 100 kN/m2", "降伏圧 Py 250 kN/m2", "中間半径 rm 4.3 cm"]):
        canvas.drawString(600, 1060 - 21 * at, text)


def picture(canvas):
    canvas.drawImage(ImageReader(Image.new("L", (8, 8), 255)), 0, 0, 1190, 1190)


def shifted(cells, by):
    return tuple((text, start + by, end + by) for text, start, end in cells)


UNITS = one_row("", "kPa", "cm", "cm", "cm", "cm", "kPa", "kPa", "cm")
LAYOUTS = {
    "ruled": {"ruled": True},
    "centred": {"align": "centre"},
    "left": {"align": "left", "width": 64},
    "tight and ruled": {"width": 36, "ruled": True},
    "tall rows": {"height": 36},
    "three pages": {"per_page": 10},
    "one row on the last page": {"per_page": 21},
    "no header on later pages": {"per_page": 10, "header_again": False},
    "headings left and figures right": {"width": 110, "headings": "left"},
    "sideways": {"sideways": True, "ruled": True},
    "beside a graph": {"extra": graph},
    "beside results": {"extra": results_beside},
    "bare times": {"header": (HEADER[0], one_row("No.", "kPa", "15", "30", "60", "cm", "kPa", "kPa", "cm"))},
    "times on a line of their own": {"header": (HEADER[0], one_row("", "", "15", "30", "60"), UNITS)},
    "symbols": {"header": (one_row("No", "P", "H15", "H30", "H60", "ΔH", "PG-PS", "Pe", "r"), UNITS)},
    "english": {
        "header": (
            one_row("Step", "Cell", "Level", "Level", "Level", "Creep", "Pressure", "Effective", "Radius"),
            one_row("", "pressure", "15 s", "30 s", "60 s", "", "correction", "pressure"),
            UNITS,
        )
    },
    "a unit over three columns": {
        "rows": [[row[at] for at in (0, 1, 6, 7, 2, 3, 4, 8)] for row in ROWS],
        "header": (
            (("圧力 (kN/m2)", 1, 3), ("読み H (cm)", 4, 6), ("半径", 7, 7)),
            one_row("段階", "メーター", "補正", "有効", "15秒", "30秒", "60秒", "(cm)"),
        ),
        "ruled": True,
    },
    "a unit over three columns, unruled": {
        "rows": [[row[at] for at in (0, 1, 6, 7, 2, 3, 4, 8)] for row in ROWS],
        "header": (
            (("圧力 (kN/m2)", 1, 3), ("読み H (cm)", 4, 6), ("半径", 7, 7)),
            one_row("段階", "メーター", "補正", "有効圧力", "15秒", "30秒", "60秒", "(cm)"),
        ),
    },
    "a page number just beneath": {
        "rows": [*ROWS[:-1], [*ROWS[-1][:7], "660.00000", ROWS[-1][8]]],
        "extra": lambda canvas: canvas.drawString(447, 756, "1 / 1"),
    },
    "remarks in a column": {"rows": [[*row, "孔壁接触" if row[0] == "3" else ""] for row in ROWS]},
    "folded in two": {
        "rows": [left + right for left, right in zip(ROWS[:12], [*ROWS[12:], [], []], strict=True)],
        "header": tuple(cells + shifted(cells, 9) for cells in HEADER),
    },
}


@pytest.fixture(scope="module")
def plain():
    return first(read(pdf(), "a.pdf")).readings


def test_a_pdf_alone_gives_its_hole_depth_and_the_grounds_modulus(plain):
    result = audited(pdf(), "a.pdf")
    [test] = result.tests
    assert (test.borehole, test.depth_m, plain.hold_s[:4], plain.effective) == ("B-1", 5, (15, 30, 60, 15), True)
    assert test.values.shear_modulus_mpa == pytest.approx(4, rel=0.05)
    assert finding(result, "sheet-arithmetic").status == "pass"
    assert "有効圧力 (kN/m2)" in next(notice.message for notice in result.notices if notice.code == "columns-taken")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_reads_the_same(plain, layout):
    submission = read(pdf(**LAYOUTS[layout]), "a.pdf")
    assert first(submission).readings == plain
    assert all(each.is_outside_standard for each in beside_the_record(submission))


def with_cell(row, column, text):
    return [
        [text if (at, place) == (row, column) else cell for place, cell in enumerate(cells)]
        for at, cells in enumerate(ROWS)
    ]


def test_one_slip_is_a_finding_at_its_page_and_row():
    found = finding(audited(pdf(with_cell(13, 6, "99.0"), per_page=10), "a.pdf"), "sheet-arithmetic")
    assert (found.status, str(found.location)) == ("fail", "a.pdf:p.2!row 4")


@pytest.mark.parametrize(
    ("options", "code"),
    [
        ({"rows": [[*row[:6], row[7], row[6], row[8]] for row in ROWS]}, "pdf-sums-fail"),
        ({"rows": [[*row[:6], row[5], *row[7:]] for row in ROWS]}, "pdf-sums-fail"),
        ({"rows": ROWS[:8] + ROWS[10:]}, "pdf-rows-missing"),
        ({"rows": with_cell(9, 4, "1 2.5")}, "pdf-row-unclear"),
        ({"rows": ROWS + ROWS, "per_page": 22}, "second-table"),
        ({"header": HEADER[:1]}, "pdf-heading-unclear"),
        ({"rows": [["memo"]], "header": ()}, "pdf-no-table"),
        ({"extra": picture}, "pdf-scanned"),
    ],
    ids=range(8),
)
def test_a_table_in_doubt_is_refused_with_its_cause(options, code):
    result = audited(pdf(**options), "a.pdf")
    assert result.verdict == "unreadable" and result.errors[0].code == code


@pytest.mark.parametrize(("data", "code"), [(b"", "empty-file"), (b"text", "broken-pdf"), (pdf()[:900], "broken-pdf")])
def test_what_is_no_pdf_says_so(data, code):
    assert refusal(data, "a.pdf").code == code


def test_the_limit_on_pages(monkeypatch):
    monkeypatch.setitem(LIMITS, "pdf-pages", 2)
    assert not audited(pdf(per_page=11), "a.pdf").errors
    assert refusal(pdf(per_page=10), "a.pdf").code == "limit-pdf-pages"


@pytest.mark.parametrize(
    "notes",
    [
        ["変形係数 E = 109,000 kN/m2"],
        ["降伏圧 Py (kN/m2) 250   変形係数 E (MN/m2) 109"],
        [["降伏圧 Py", "変形係数 E"], ["(kN/m2)", "(kN/m2)"], ["250", "109000"]],
        ["変形係数 E (kN/m2)", "109000"],
        [["Yield pressure (kPa)", "Modulus E (MPa)"], ["250", "109"]],
    ],
    ids=range(5),
)
def test_a_result_in_the_sheets_text_is_checked(notes):
    found = finding(audited(pdf(notes=notes), "a.pdf"), "modulus-arithmetic")
    assert (found.status, found.reported) == ("fail", 109)


def job(files):
    return read(zipped({"DATA/BED0001.XML": log().encode(), "TEST/GRNDTST.XML": index()} | files), "job.zip")


def test_a_deliverys_pdf_joins_its_log(plain):
    submission = job({PDF.lower(): pdf(notes=["E=109 MN/m2"])})
    assert (first(submission).readings, submission.record.standard) == (plain, "jgs-1421")
    assert [(each.stated, each.expected) for each in submission.second_source[TEST]] == [(5, 5), (10.9, 109)]


@pytest.mark.parametrize(
    ("files", "code"),
    [
        ({}, "sheet-absent"),
        ({PDF: pdf(extra=picture)}, "pdf-sheet-scanned"),
        ({PDF: b"%PDF-cut"}, "pdf-sheet-in-doubt"),
    ],
    ids=range(3),
)
def test_a_sheet_that_gives_no_readings_is_named(files, code):
    submission = job(files)
    problem = submission.readings_absent[TEST]
    assert (problem.code, problem.details["name"], first(submission).reported.young_modulus_mpa) == (code, PDF, 10.9)


def test_a_pdf_that_no_index_lists_is_found_by_its_title(plain):
    files = {"DATA/BED0001.XML": log().encode(), PDF: pdf(), "TEST/BRG0001/TS2.PDF": pdf(titles=["三軸圧縮試験"])}
    [test] = read(zipped(files), "job.zip").record.boreholes[0].tests
    assert test.readings == plain


def test_beside_an_xml_sheet_a_pdf_gives_only_its_results():
    files = {"TEST/GRNDTST.XML": index(("TS000001.PDF", "TS000001.XML", "B1421")), PDF[:-3] + "XML": sheet().encode()}
    submission = job(files | {PDF: pdf(notes=["E=109 MN/m2"])})
    assert (first(submission).readings, first(submission).reported.young_modulus_mpa) == (
        first(job(files)).readings,
        109,
    )


def test_other_files_that_are_described_as_a_tests_are_read_or_named(plain):
    entries = "".join(
        f"<電子情報><電子ファイル名>{name}</電子ファイル名><コメント>孔内水平載荷試験</コメント></電子情報>"
        for name in ("A.PDF", "B.XLS")
    )
    files = {"DATA/BED0001.XML": log().encode(), "OTHRS/OTHRFLS.XML": f"<OTHRFLS>{entries}</OTHRFLS>".encode()}
    submission = read(zipped(files | {"OTHRS/A.PDF": pdf(), "OTHRS/B.XLS": b"x"}), "job.zip")
    assert (first(submission).readings, [problem.details["name"] for problem in submission.unread]) == (
        plain,
        ["OTHRS/B.XLS"],
    )


def test_a_record_can_name_a_pdf():
    data = changed(record(Site().but(points=12)), {"test/readings": {"file": "T1.pdf"}})
    assert first(read(data, beside={"T1.pdf": pdf()})).readings.pressure_mpa[0] == 0.041  # it has its own calibrations


def test_one_of_our_reports_is_audited_from_its_attachment():
    source, stream = json.dumps(record(Site().but(points=12))).encode(), io.BytesIO()
    report = PdfWriter(clone_from=io.BytesIO(pdf()))
    report.add_attachment("submission.json", source)
    report.add_attachment("result.json", b"{}")
    report.write(stream)
    attached, original = read(stream.getvalue(), "report.pdf"), read(source)
    assert (attached.record, attached.sha256) == (original.record, original.sha256)
    assert [notice.code for notice in attached.notices] == ["read-from-attachment"]


def test_results_just_under_the_table_are_not_its_last_row(plain):
    notes = [["初期圧 (kPa)", "降伏圧 (kPa)", "変形係数 (kPa)"], ["100", "250", "10900"]]
    test = first(read(pdf(notes=notes, align="left"), "a.pdf"))
    assert (test.readings, test.reported.young_modulus_mpa) == (plain, 10.9)


def test_a_graphs_labels_are_no_results():
    def labels(canvas):
        graph(canvas)
        for y, text in ((1070, "有効圧力 Pe (kN/m2)"), (1039, "Py"), (1008, "P0"), (977, "E")):
            canvas.drawRightString(622, y, text)

    submission = read(pdf(extra=labels, notes=["有効上載圧 50 kN/m2"]), "a.pdf")
    assert not beside_the_record(submission) and first(submission).reported == first(read(pdf(), "a.pdf")).reported


def test_a_sheet_without_radii_is_read_by_the_constants_that_it_states():
    constants = f"プローブ径 φ80mm  測定管長さ L=60cm  スタンドパイプ断面積 (cm2) {AREA_CM2}  初期水位 1.5 cm"
    data = pdf([row[:-1] for row in ROWS], tuple(cells[:-1] for cells in HEADER), titles=[*TITLES, constants])
    files = {"DATA/BED0001.XML": log().encode(), "TEST/GRNDTST.XML": index(), PDF: data}
    for result in (audited(data, "a.pdf"), audited(zipped(files), "job.zip")):
        assert result.tests[0].values.shear_modulus_mpa == pytest.approx(4, rel=0.05)
        assert "constants-taken" in [notice.code for notice in result.notices]


def test_an_xml_sheet_that_the_index_leaves_out_is_not_a_second_test():
    submission = job({"TEST/BRG0001/LLT.XML": sheet().encode()})
    assert len(submission.record.boreholes[0].tests) == 1 and not submission.readings_absent
    assert [notice.code for notice in submission.notices] == ["sheet-absent"]


def test_a_delivery_that_is_packed_for_a_cluster_keeps_its_pdf():
    folder = MemoryFolder(
        {"DATA/BED0001.XML": log().encode(), "TEST/GRNDTST.XML": index(), PDF: pdf(), "PIC/a.jpg": b"1"}
    )
    here = Input("job", folder, None)
    there = packed(here)
    assert read_submission(there).record == read_submission(here).record and not there.folder.read("PIC/a.jpg")


def test_ruled_lines_part_the_names_of_results_that_nearly_touch():
    def results(canvas):
        for at, (name, value) in enumerate([("変形係数 (kN/m2)", "10900"), ("降伏圧力 (kN/m2)", "250")]):
            width = canvas.stringWidth(name) + 2
            canvas.rect(40 + at * width, 580, width, 32)
            canvas.drawString(41 + at * width, 600, name)
            canvas.drawString(41 + at * width, 586, value)

    reported = first(read(pdf(extra=results), "a.pdf")).reported
    assert (reported.young_modulus_mpa, reported.yield_pressure_mpa) == (10.9, 0.25)


def delivered(data):
    files = {"DATA/BED0001.XML": log().encode("cp932"), "TEST/GRNDTST.XML": index(), PDF: data}
    return Input("job", MemoryFolder(files), None)


@pytest.mark.parametrize(("heading", "is_net"), [("補正後圧力", True), ("載荷圧力", True), ("セル水圧", False)])
def test_a_deliverys_pdf_is_read_in_the_terms_of_its_xml_sheets(heading, is_net):
    data = pdf([row[-2:] for row in ROWS], (one_row(heading, "半径"), one_row("kPa", "cm")))
    readings = first(read_submission(delivered(data))).readings
    assert (bool(readings.corrected), bool(readings.effective)) == (is_net, is_net)


def test_a_waiver_under_the_hash_of_the_log_alone_still_applies_and_says_so():
    source = delivered(pdf(with_cell(13, 6, "99.0")))
    result = pickle.loads(pickle.dumps(examine(source, Options()).result))  # as from a worker process

    def reviewed(sha256):
        waiver = {"rule": "sheet-arithmetic", "test": "T1", "name": "A", "reason": "A slip of the pen"}
        reviews = Reviews(ReviewFile.model_validate({"reviews": [{"sha256": sha256, "waivers": [waiver]}]}))
        status = finding(reviews.apply(result), "sheet-arithmetic").status
        return status, [problem.code for problem in reviews.unused()], bool(reviews.of(result.sha256))

    of_log, of_index = (
        sha256(source.folder.read(name)).hexdigest() for name in ("DATA/BED0001.XML", "TEST/GRNDTST.XML")
    )
    assert reviewed(str(result.sha256)) == ("waived", [], True)
    assert reviewed(of_log) == ("waived", ["waiver-earlier-hash"], True)
    assert reviewed(of_index) == ("fail", ["waiver-other-hash"], False)
