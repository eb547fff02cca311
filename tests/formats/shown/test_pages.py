"""A PDF is audited on what its pages show. The sheets are simulated."""

import io

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText, Link, Text
from reportlab.lib.utils import ImageReader

from pmtaudit.files.limits import LIMITS
from pmtaudit.formats.tables.pdf.canvas import Canvas
from tests.formats.shown.sheets import RESULT_Y, TRUE, WRONG, codes, form, picture, printed, readings, summary, text
from tests.support.field_sheets import FONT, index
from tests.support.helpers import audited, read, refusal
from tests.support.samples import log, sheet, zipped

SOUND = [form(), text(TRUE)]
OVER_THE_RESULT = (55, RESULT_Y - 4, 260, RESULT_Y + 12)


def pictured(x, y, width=160, height=18, ink=0):
    return lambda canvas: canvas.drawImage(ImageReader(picture(ink)), x, y, width, height)


def white_out(canvas):
    canvas.setFillGray(1)
    canvas.rect(55, RESULT_Y - 4, 200, 16, stroke=0, fill=1)


def turned(words, degrees, gray=0.0, size=9):
    def draw(canvas):
        canvas.translate(110 if size > 9 else 400, 450)
        canvas.rotate(degrees)
        canvas.setFillGray(gray)
        canvas.setFont(FONT, size)
        canvas.drawString(0, 0, words)

    return draw


def unpainted(canvas):
    canvas.drawString(60, 300, WRONG, mode=3)


def outlines(canvas):
    for at in range(3):
        path, x = canvas.beginPath(), 60 + 8 * at
        path.moveTo(x, 300)
        for corner in range(9 + at):
            path.lineTo(x + 5 * (corner % 2), 300 + corner)
        canvas.drawPath(path, stroke=0, fill=1)


def panel(young):
    def draw(canvas):
        entries = [("孔内水位", "m", "2.50"), ("ポアソン比", "ν", "0.30"), ("変形係数 E", "MN/m2", str(young))]
        for at, (name, unit, value) in enumerate(entries):
            canvas.drawString(250, 730 - 15 * at, name, charSpace=6 if name == "孔内水位" else 0)
            canvas.drawString(330, 730 - 15 * at, unit)
            canvas.drawRightString(420, 730 - 15 * at, value)

    return draw


def graph(label):
    def draw(canvas):
        for tick in range(6):
            canvas.drawRightString(95, 100 + 40 * tick, str(400 * tick))
            canvas.drawCentredString(100 + 70 * tick, 85, f"{35 + tick / 2:.1f}")
            canvas.line(100, 103 + 40 * tick, 450, 103 + 40 * tick)
            canvas.circle(120 + 50 * tick, 110 + 9 * tick, 2, fill=1)
        canvas.drawString(200, 220, label)

    return draw


def ruled_form(canvas):
    """As the Society's forms are: open at the sides, with spaced labels, small units and dashed rows."""
    canvas.drawString(60, 752, "試料番号（深さ） B-7 (12.20～12.80m)    プローブ径 70 mm")
    canvas.drawString(64, 730, "補正圧力", charSpace=3)
    canvas.drawString(156, 730, "半径", charSpace=26)
    for at, (pressure, radius) in enumerate(readings(), start=1):
        canvas.drawRightString(135, 730 - 15 * at, f"{pressure:.1f}")
        canvas.drawRightString(225, 730 - 15 * at, f"{radius:.3f}")
        for x in range(60, 240, 4):
            canvas.line(x, 741 - 15 * at, x + 2, 741 - 15 * at)
    for x in (150, 240):
        canvas.line(x, 742, x, 426)
    canvas.setFont(FONT, 6)
    canvas.drawString(124, 730, "kN/m2")
    canvas.drawString(222, 730, "mm")


def footnote(canvas):
    canvas.drawString(60, RESULT_Y, "E = 130")
    end = 60 + canvas.stringWidth("E = 130")
    canvas.drawString(end + 9, RESULT_Y, "MN/m2")
    canvas.setFont(FONT, 5)
    canvas.drawString(end, RESULT_Y + 4, "2)")


def struck(canvas):
    canvas.drawString(60, 300, WRONG)
    canvas.line(58, 303, 62 + canvas.stringWidth(WRONG), 303)


def corrected_in_place(canvas):
    canvas.drawString(60, RESULT_Y, "E = 260130 MN/m2")
    canvas.line(60 + canvas.stringWidth("E = "), RESULT_Y + 2, 60 + canvas.stringWidth("E = 260"), RESULT_Y + 2)


def underlined(canvas):
    canvas.line(60, RESULT_Y - 1, 60 + canvas.stringWidth(TRUE), RESULT_Y - 1)


def summary_table(canvas):
    for at, cells in enumerate([("深度 (m)", "E (MPa)"), ("12.5", "130"), ("20.5", "260")]):
        canvas.drawRightString(140, 730 - 15 * at, cells[0])
        canvas.drawRightString(220, 730 - 15 * at, cells[1])


def annotated(annotation):
    writer = PdfWriter(clone_from=io.BytesIO(printed(SOUND)))
    writer.add_annotation(0, annotation)
    writer.write(stream := io.BytesIO())
    return stream.getvalue()


def field(value):
    return lambda canvas: canvas.acroForm.textfield(value=value, x=60, y=300, width=200, height=16, fontSize=9)


SHOWS_A_WRONG_MODULUS = {
    "side panel": lambda: printed([*SOUND, panel(260)]),
    "panel of a ruled form": lambda: printed([ruled_form, panel(260), text(TRUE)]),
    "second page": lambda: printed(SOUND, [text(WRONG)]),
    "summary overleaf": lambda: printed(SOUND, [summary_table]),
    "name and figure parted": lambda: printed([*SOUND, text("採用 変形係数 (MN/m2)", 400, 300)], [text("260")]),
    "first page": lambda: printed([text(WRONG)], SOUND),
    "scanned page": lambda: printed(SOUND, [pictured(0, 0, 595, 842)]),
    "picture over it": lambda: printed([*SOUND, pictured(55, RESULT_Y - 4)]),
    "picture beneath": lambda: printed([*SOUND, pictured(55, 200)]),
    "picture among the titles": lambda: printed([form(top=800), text(TRUE), pictured(300, 770)]),
    "whited out": lambda: printed([*SOUND, white_out, text(WRONG)]),
    "on its side": lambda: printed([*SOUND, turned(WRONG, 90)]),
    "pale and slanting": lambda: printed([*SOUND, turned(WRONG, 30, 0.8)]),
    "on a graph's grid": lambda: printed([*SOUND, graph(WRONG)]),
    "drawn as shapes": lambda: printed([*SOUND, outlines]),
    "after an arrow": lambda: printed([form(), text(f"{TRUE} → 260")]),
    "annotation": lambda: annotated(FreeText(text="260", rect=OVER_THE_RESULT)),
    "note": lambda: annotated(Text(text=WRONG, rect=OVER_THE_RESULT)),
    "form field": lambda: printed([*SOUND, field("E = 260 MPa")]),
}
IS_SOUND = {
    "plain": lambda: printed(SOUND),
    "side panel": lambda: printed([form(), panel(130)]),
    "ruled form": lambda: printed([ruled_form, text(TRUE)]),
    "ruled form with all": lambda: printed([ruled_form, panel(130), graph("Py")]),
    "watermark": lambda: printed([turned("DRAFT 2", 50, 0.85, 60), *SOUND]),
    "stamp": lambda: printed([*SOUND, turned("控 2026", 20, 0.3, 40)]),
    "pale paper": lambda: printed([pictured(0, 0, 595, 842, ink=225), *SOUND]),
    "letterhead": lambda: printed([pictured(400, 790), *SOUND]),
    "blank page": lambda: printed(SOUND, []),
    "whited out": lambda: printed([form(), text(WRONG), white_out, text(TRUE)]),
    "without ink": lambda: printed([*SOUND, unpainted]),
    "off the page": lambda: printed([*SOUND, text(WRONG, y=-40)]),
    "struck through": lambda: printed([*SOUND, struck]),
    "corrected in place": lambda: printed([form(), corrected_in_place]),
    "underlined": lambda: printed([*SOUND, underlined]),
    "footnote": lambda: printed([form(), footnote]),
    "link": lambda: annotated(Link(rect=OVER_THE_RESULT, target_page_index=0)),
    "form field": lambda: printed([form(), field("E = 130 MPa")]),
}


@pytest.mark.parametrize("case", SHOWS_A_WRONG_MODULUS)
def test_a_wrong_modulus_that_is_shown_holds_the_verdict(case):
    assert audited(SHOWS_A_WRONG_MODULUS[case](), "a.pdf").verdict in ("incomplete", "nonconforming")


@pytest.mark.parametrize("case", IS_SOUND)
def test_what_is_harmless_passes(case):
    result = audited(IS_SOUND[case](), "a.pdf")
    assert (result.verdict, summary(result)) == ("conforming", [("B-7", 12.5, 130)])


@pytest.mark.parametrize(
    ("case", "code"),
    [
        ("whited out", "text-out-of-sight"),
        ("struck through", "text-struck-through"),
        ("letterhead", "letterhead-not-read"),
    ],
)
def test_what_is_left_out_is_named(case, code):
    assert code in codes(audited(IS_SOUND[case](), "a.pdf"))


def test_a_struck_row_is_left_out():
    submission = read(printed([*SOUND, lambda canvas: canvas.line(50, 658, 300, 658)]), "a.pdf")
    assert 0.5 not in (pressures := submission.record.boreholes[0].tests[0].readings.pressure_mpa)
    assert len(pressures) == len(readings()) - 1


def test_a_column_that_is_set_partly_to_each_side_is_refused():
    def table(canvas):
        for at, (pressure, radius) in enumerate([("Pressure (kPa)", "Radius (mm)"), *readings()]):
            if at < 10:
                canvas.drawRightString(170, 730 - 15 * at, str(pressure))
            else:
                canvas.drawString(60, 730 - 15 * at, str(pressure))
            canvas.drawRightString(270, 730 - 15 * at, str(radius))

    assert refusal(printed([table]), "a.pdf").code == "pdf-heading-unclear"


def test_a_date_beneath_the_depths_label_is_no_depth():
    def table(canvas):
        for at, cells in enumerate([("Pressure (kPa)", "Radius (mm)"), *readings()]):
            canvas.drawRightString(140, 700 - 15 * at, str(cells[0]))
            canvas.drawRightString(240, 700 - 15 * at, str(cells[1]))

    submission = read(printed([text("試験深度", y=780), text("2026-05-11", y=765), table]), "a.pdf")
    assert submission.record.boreholes[0].tests[0].depth_m is None


def delivery(data, *listed, **files):
    files |= {"DATA/BED0001.XML": log().encode(), "TEST/GRNDTST.XML": index(*listed), "TEST/BRG0001/TS000001.PDF": data}
    return read(zipped(files), "job.zip")


def test_a_deliverys_pdf_is_held_to_the_same():
    assert not delivery(printed([form(5.0)])).unread
    assert [each.code for each in delivery(printed([form(5.0), pictured(55, 200)])).unread] == ["picture-not-read"]


def test_a_scan_beside_an_xml_sheet_is_unread():
    listed, xml = ("TS000001.PDF", "TS000001.XML", "B1421"), {"TEST/BRG0001/TS000001.XML": sheet().encode()}
    unread = delivery(printed([pictured(0, 0, 595, 842)]), listed, **xml).unread
    assert [each.code for each in unread] == ["pdf-pages-scanned"]


def test_a_delivery_takes_the_listed_test_from_a_pdf_of_two_and_names_the_other():
    submission = delivery(printed([form(9.0, 60)], [form(5.0)]))
    assert submission.record.boreholes[0].tests[0].readings.radius_mm[-1] == readings()[-1][1]
    assert [(each.code, each.location.sheet) for each in submission.unread] == [("test-not-listed", "p.1")]


@pytest.mark.parametrize(
    ("limit", "most"), [("pdf-page-megabytes", 0.02), ("pdf-page-marks", 1000), ("pdf-seconds", -1)]
)
def test_a_form_that_is_drawn_again_and_again_is_stopped_at_the_limit(limit, most, monkeypatch):
    def repeated(canvas):
        canvas.beginForm("sheet")
        canvas.setFont(FONT, 9)
        form()(canvas)
        canvas.endForm()
        for _ in range(600):
            canvas.doForm("sheet")

    letters, paint = [], Canvas.render_char
    monkeypatch.setattr(Canvas, "render_char", lambda *given: letters.append(1) or paint(*given))
    monkeypatch.setitem(LIMITS, limit, most)
    error = refusal(printed([repeated]), "a.pdf")
    assert (error.code, error.location.sheet) == (f"limit-{limit}", "p.1") and len(letters) < 2000
