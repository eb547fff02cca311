"""A spreadsheet is audited on what it shows. The sheets are simulated."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.chart import Reference, ScatterChart, Series
from openpyxl.comments import Comment
from openpyxl.drawing.image import Image
from openpyxl.styles import Font

from pmtaudit.formats.tables.office.number_formats import as_shown
from tests.formats.shown.sheets import (
    TRUE,
    WRONG,
    as_csv,
    codes,
    needs_libreoffice,
    picture,
    readings,
    rewritten,
    rows,
    saved_by_libreoffice,
    summary,
    workbook,
)
from tests.support.helpers import audited, read, refusal

SHEET, DRAWING = "xl/worksheets/sheet1.xml", "xl/drawings/drawing1.xml"
RESULT = "A27"


def cells(**values):
    def edit(sheet):
        for name, value in values.items():
            sheet[name] = value

    return edit


def pictured(anchor, **options):
    return lambda sheet: sheet.add_image(Image(picture(**options)), anchor)


def charted(title):
    def edit(sheet):
        chart = ScatterChart()
        chart.title = title
        chart.series.append(Series(Reference(sheet, 1, 6, 1, 25), Reference(sheet, 2, 6, 2, 25)))
        sheet.add_chart(chart, "E3")

    return edit


def text_box(words, anchor):
    """openpyxl writes no shapes, so one takes the place of a picture."""
    main = 'xmlns="http://schemas.openxmlformats.org/drawingml/2006/main"'
    shape = (
        f'<sp><nvSpPr><cNvPr id="2" name="Box"/><cNvSpPr txBox="1"/></nvSpPr><spPr><prstGeom {main} prst="rect"/>'
        f'<solidFill {main}><srgbClr val="FFFFFF"/></solidFill></spPr>'
        f"<txBody><bodyPr {main}/><p {main}><r><t>{words}</t></r></p></txBody></sp>"
    )
    return rewritten(workbook(edit=pictured(anchor)), DRAWING, "<pic>.*</pic>", shape)


def formatted(code):
    def edit(sheet):
        sheet[RESULT], sheet["B27"], sheet["C27"] = "変形係数 E", 130, "MN/m2"
        sheet["B27"].number_format = code

    return edit


def corrected(struck, standing):
    runs = CellRichText("変形係数 E = ", TextBlock(InlineFont(strike=True), struck), f"{standing} MN/m2")
    return cells(A27=runs)


def in_the_footer(sheet):
    sheet.oddFooter.center.text = WRONG


def with_comment(words):
    return lambda sheet: setattr(sheet[RESULT], "comment", Comment(words, "A"))


def hidden_sheet(lines):
    def edit(sheet):
        other = sheet.parent.create_sheet("旧")
        other.sheet_state = "hidden"
        for line in lines:
            other.append(line)

    return edit


def beside(lines):
    return workbook({"測定": rows(), "別紙": lines})


def panel(young):
    return cells(D5="孔内水位 (m)", E5=2.5, D6="ポアソン比", E6=0.3, D7="変形係数 (MN/m2)", E7=young)


SHOWS_A_WRONG_MODULUS = {
    "second sheet": lambda: beside([[WRONG]]),
    "under its name": lambda: beside([["変形係数"], ["(MN/m2)"], [260]]),
    "under an unknown name": lambda: beside([["採用値", 260, "MN/m2"]]),
    "on the tab": lambda: workbook({"E=260MPa": rows()}),
    "named afterwards": lambda: beside([["設計圧力 260 MN/m2 (E)"]]),
    "written downward": lambda: beside([*map(list, "変形係数"), [260]]),
    "symbol alone": lambda: beside([["E", 260]]),
    "table without names": lambda: beside([["甲", "乙"], [12.5, 260], [14.5, 270], [16.5, 280]]),
    "for another depth": lambda: beside([["深度 (m)", "E (MPa)"], [12.5, 130], [20.5, 260]]),
    "hidden sheet": lambda: workbook(edit=hidden_sheet([[WRONG]])),
    "side panel": lambda: workbook(edit=panel(260)),
    "second figure": lambda: workbook(edit=cells(A27="変形係数 E (MN/m2)", B27=130, C27=260)),
    "far down a column": lambda: workbook(edit=cells(C5="変形係数 (MN/m2)", C19=260)),
    "among the remarks": lambda: workbook(edit=cells(C5="備考", C19="E=260MPa")),
    "far beneath": lambda: workbook(edit=cells(A900=WRONG)),
    "formula": lambda: workbook(edit=cells(A28="採用 E (MN/m2)", B28="=130*2")),
    "number format": lambda: workbook(edit=formatted('"260"')),
    "conditional format": lambda: workbook(edit=formatted('[>100]"260";0')),
    "corrected by hand": lambda: workbook(edit=corrected("130", "260")),
    "comment": lambda: workbook(edit=with_comment(WRONG)),
    "footer": lambda: workbook(edit=in_the_footer),
    "chart's title": lambda: workbook(edit=charted(WRONG)),
    "picture": lambda: workbook(edit=pictured("A29")),
    "text box": lambda: text_box(WRONG, "D29"),
    "figure in a box": lambda: text_box("260", "D29"),
    "box over the result": lambda: text_box("別紙参照", RESULT),
}
IS_SOUND = {
    "plain": workbook,
    "said twice": lambda: beside([[TRUE]]),
    "cover": lambda: beside([["地質調査業務 報告書"], ["令和8年5月11日"], ["孔番", "B-7"]]),
    "calibration": lambda: beside([["ゴム反力検定"], ["圧力 (kPa)", "半径 (mm)"], *readings()]),
    "old readings hidden": lambda: workbook(edit=hidden_sheet(rows(young_mpa=60)[:-1])),
    "side panel": lambda: workbook(edit=panel(130)),
    "names over figures": lambda: workbook({"a": [*rows()[:-1], ["降伏圧 (kPa)", "変形係数 (MPa)"], ["-", 130]]}),
    "unit in the format": lambda: workbook(edit=formatted('0.0" MN/m2"')),
    "corrected by hand": lambda: workbook(edit=corrected("260", "130")),
    "footnote": lambda: workbook(
        edit=cells(A27=CellRichText("E = 130", TextBlock(InlineFont(vertAlign="superscript"), "1)"), " MPa"))
    ),
    "remark": lambda: workbook(edit=cells(C5="備考", C19="1.4MPaで異音")),
    "comment": lambda: workbook(edit=with_comment("5/12 確認済")),
    "chart": lambda: workbook(edit=charted("圧力～半径")),
    "logo": lambda: workbook(edit=pictured("E1")),
    "text box": lambda: text_box("孔壁は良好", "D29"),
}


@pytest.mark.parametrize("case", SHOWS_A_WRONG_MODULUS)
def test_a_wrong_modulus_that_is_shown_holds_the_verdict(case):
    assert audited(SHOWS_A_WRONG_MODULUS[case](), "a.xlsx").verdict in ("incomplete", "nonconforming")


@pytest.mark.parametrize("case", IS_SOUND)
def test_what_is_harmless_passes(case):
    result = audited(IS_SOUND[case](), "a.xlsx")
    assert (result.verdict, summary(result)) == ("conforming", [("B-7", 12.5, 130)])


def test_a_pale_picture_is_a_watermark():
    assert audited(workbook(edit=pictured("A12", ink=220)), "a.xlsx").verdict == "conforming"


def test_a_second_value_is_a_claim_at_its_own_cell():
    claims = audited(beside([[WRONG]]), "a.xlsx").tests[0].claims
    assert [(c.reported, c.status, c.location.sheet) for c in claims] == [
        (130, "confirmed", "測定"),
        (260, "contradicted", "別紙"),
    ]


def struck_and_hidden(sheet):
    sheet.insert_rows(12)
    for name, value in (("A12", 650), ("B12", 36.0)):
        sheet[name], sheet[name].font = value, Font(strike=True)
    sheet.row_dimensions[15].hidden = sheet.row_dimensions[16].hidden = True


def assert_struck_and_hidden_are_named(data, name):
    submission = read(data, name)
    assert submission.record.boreholes[0].tests[0].readings.radius_mm == tuple(row[1] for row in readings())
    named = {notice.code: notice.details.get("rows") for notice in submission.notices}
    assert (named["cells-struck-through"], named["rows-hidden"]) == ("12", "15-16")


def test_a_struck_row_is_left_out_and_hidden_rows_are_kept():
    assert_struck_and_hidden_are_named(workbook(edit=struck_and_hidden), "a.xlsx")


def test_a_long_file_is_searched_to_its_end():
    lines = [[at / 2, round(36 + at / 8000, 5), 20 + at % 3, "load"] for at in range(4000)]
    lines[3900][3] = "E=260MPa"
    submission = read(as_csv([["Pressure (kPa)", "Radius (mm)", "Temp", "State"], *lines]), "a.csv")
    assert submission.record.boreholes[0].tests[0].reported.young_modulus_mpa == 260 and not submission.unread


def test_a_hidden_sheet_is_named():
    assert "hidden-sheet" in codes(audited(IS_SOUND["old readings hidden"](), "a.xlsx"))


def test_zeros_that_a_script_left_for_excel_are_refused():
    data = rewritten(workbook(edit=cells(A9="=4*100")), SHEET, "<v ?/>|<v></v>", "<v>0</v>")
    assert refusal(data, "a.xlsx").code == "uncalculated-formula"


def test_a_sheet_whose_size_counts_from_row_zero_opens():
    assert audited(rewritten(workbook(), SHEET, 'ref="A1:', 'ref="A0:'), "a.xlsx").verdict == "conforming"


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (8.5, '"GL-"0.00"m"', "GL-8.5m"),
        (130_000, "#,##0,", 130),
        (0.88, "0%", "88%"),
        (15, "0\\秒", "15秒"),
        (-2.5, '0.0"mm";"▲"0.0"mm"', "-2.5mm"),
        (130, ";;;", ""),
        ("E = 130", ';;;"E = 260"', "E = 260"),
    ],
)
def test_a_number_format_is_applied(value, code, shown):
    assert as_shown(value, code) == shown


@pytest.mark.parametrize(
    ("line", "claims"),
    [
        ("初期半径 r0 = 36.0 mm", [("r0_mm", "confirmed")]),
        ("r0 (cm),3.9", [("r0_mm", "contradicted")]),
        ("r0 = 35 mm", []),  # the uninflated probe's
        ("内部摩擦角 φ = 35°", [("φ", "unchecked")]),
        ("土質名,砂質シルト,N値,7", []),
    ],
)
def test_other_results_in_the_text(line, claims):
    found = audited(as_csv([*rows(), [line]]), "a.csv").tests[0].claims
    assert [(each.name, each.status) for each in found if each.name != "young_modulus_mpa"] == claims


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["ods", "xls"])
def test_the_same_holds_once_libreoffice_has_saved_it(suffix, tmp_path):
    files = {f"wrong-{name}": make() for name, make in SHOWS_A_WRONG_MODULUS.items()}
    files |= {f"sound-{name}": make() for name, make in IS_SOUND.items()} | {"struck": workbook(edit=struck_and_hidden)}
    saved = saved_by_libreoffice(files, suffix, tmp_path)
    assert_struck_and_hidden_are_named(saved.pop("struck"), f"a.{suffix}")
    passed = {name for name, data in saved.items() if audited(data, f"a.{suffix}").verdict == "conforming"}
    assert passed == {name for name in saved if name.startswith("sound")}
