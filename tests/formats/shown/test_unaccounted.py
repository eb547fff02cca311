"""A figure that nothing accounts for holds the verdict, and ordinary entries do not. The sheets are simulated."""

import pytest
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from tests.formats.shown.sheets import RESULT_Y, TRUE, WRONG, form, printed, readings, rows, text, workbook
from tests.support.helpers import audited, read

E = ["E (MPa)", 130]
FIGURE, SENTENCE, CHANGED = "figure-not-understood", "modulus-not-understood", "result-changed-in-words"
APART = [[]] * 4


def unread(lines):
    """Of a sheet that has those lines under its readings."""
    submission = read(workbook({"a": [*rows()[:-1], *lines]}), "sheet.xlsx")
    return [problem.code for problem in submission.unread]


@pytest.mark.parametrize("label", ["採用値", "Adopted", "Design value", "corrected:", "補正後", "Retenu"])
@pytest.mark.parametrize("figure", [[260], [0.26], [3, "MPa"]])
def test_another_figure_by_a_result_is_unread(label, figure):
    assert unread([E, [label, *figure]]) == [FIGURE]
    assert unread([[*E, label, *figure]]) == [FIGURE]


@pytest.mark.parametrize(
    "lines",
    [
        [["E", 130, "MPa", "x 2"]],
        [["E", 130, "MPa", "x2"]],
        [E, ["Factor", 2]],
        [E, ["Reviewer", "Prefer 260"]],
        [["E = 130 MPa × 2"]],
        [["E (MPa)", "Adopted"], [130, 260]],
        [["Rock mass stiffness", 260]],
        [["Stiffness", 0.26]],
        [["Module pressiométrique", 260]],
        [["Steifigkeit", 260]],
        [["Stiffness 2,700 tsf"]],
        [["\u0415 = 260 МПа"]],
    ],
)
def test_a_figure_that_may_be_a_modulus_is_unread(lines):
    assert unread(lines) == [FIGURE]


@pytest.mark.parametrize(
    "words",
    ["The deformation modulus is two hundred megapascals.", "変形係数は二百六十メガパスカル", "Modulus: deux cents"],
)
def test_a_modulus_in_words_is_unread(words):
    assert unread([[words]]) == [SENTENCE]


@pytest.mark.parametrize(
    "line",
    [
        ["Job No.", 2026114, "Date", "11 May 2026"],
        ["Weather", "Fine, 18 C", "Battery", "12.4 V"],
        ["Page 1 of 12"],
        ["Project", "Route 246"],
        ["Pump serial", 4471, "Probe capacity", "25 MPa"],
        ["Tel", "03-1234-5678", "Revision", 2],
        ["整理番号", 1204, "標高", 152.3, "気温", "18℃"],
        ["孔内水位 (m)", 2.5, "RQD", 85],
        ["最大圧力", 2000, "kN/m2"],
        ["The modulus is calculated to JGS 3531."],
        ["変形係数は直線部の勾配から求めた。"],
        ["変形係数: -"],
    ],
)
def test_ordinary_entries_are_harmless_even_by_a_result(line):
    assert unread([line]) == unread([E, line]) == []


@pytest.mark.parametrize(
    "line",
    [
        ["D", 260],
        ["G", 8],
        [260],
        [0.26],
        [2026],
        ["Retenu", 2026],
        ["Remarks", "260 adopted for design"],
        ["Remarks", "We get 260 from the second loop"],
        ["Remarks", "Retenu 260"],
        ["備考", "実際は260であった"],
        ["Adopted for this test", 260],
        ["Result at this depth", 260],
        ["Project", "Design value 260"],
        ["Design value at maximum load", 260, "MPa"],
        ["Design value", 3, "MPa"],
        ["Adopted", "240-280"],
        ["adopted_260"],
        ["Rock Mass 260"],
        ["Checked", "Corrected 260"],
        ["変形特性", "E-260"],
        ["E from N", 260],
        ["Rock", "About 260"],
        ["判定", "硬岩260"],
        ["Kennwert per test", 260],
        ["Kennwert", 261843],
        ["Job No.", 24173, 260],
    ],
)
def test_a_figure_that_nothing_explains_is_unread_wherever_it_stands(line):
    assert unread([E, *APART, line]) == [FIGURE]


@pytest.mark.parametrize(
    "words",
    [
        "Design value is twice the above.",
        "Results are to be doubled",
        "Sheet superseded",
        "この値より五割大きい",
        "A quarter of a million kPa",
        "Allow three times this",
        "Increase the value by 90%",
        "The above result is superseded",
        "All results are in GPa",
        "設計には上記の2倍を用いる",
        "上記の値は誤りである",
    ],
)
def test_words_that_change_a_result_are_unread(words):
    assert unread([E, [words]]) == unread([E, *APART, [words]]) == [CHANGED]


@pytest.mark.parametrize("words", ["To be doubled", "GPa", "(x1.9 for the mass)"])
def test_beside_a_result_they_need_not_name_it(words):
    assert (unread([E, [words]]), unread([E, *APART, [words]])) == ([CHANGED], [])


@pytest.mark.parametrize(
    "line",
    [
        ["Rig", "Comacchio 305"],
        ["Rig: Beretta T44, pump Bredel 250"],
        ["Remarks", "Drilled with a Comacchio 305 to 15 m"],
        ["Address", "120 High Street"],
        ["Route 246 Widening"],
        ["所在地", "長野県松本市安曇4161"],
        ["Coordinates", 451230.5, 206540.1],
        ["E", 451230, "N", 206540],
        ["Position", "N 35.1234, E 135.5678"],
        ["X", -12345.67, "Y", 23456.78],
        ["Checked", "May 12, 2026"],
        ["© 2026 Example Ltd"],
        ["Asset", "0412"],
        ["Lat/Long", "53.4084, -2.9916"],
        ["Rig", "Hanjin DB 8D"],
        ["Chainage", "2+340"],
        ["Mobile", "07700 900123"],
        ["Collar", "325410.2 E, 673220.9 N"],
        ["ポンプ", "手動 20MPa"],
        ["北緯", "36°04′43.2″"],
        ["Office", "+44 118 496 0123"],
        ["連絡先", "053(123)4567"],
        ["Program", "HPD_2026.CR1"],
        ["UKAS Lab 1489"],
        ["- 12 -"],
        ["See photograph 4."],
        ["※変形係数はポアソン比を0.3と仮定して算出した。"],
        ["Ground", "Very stiff clay"],
        ["Remarks", "The membrane was changed twice. Results are in MPa."],
        ["Design pressure", 2.08, "MPa"],
        ["Test results", "Sheet 2 of 64"],
        ["Section", "12.2 to 12.8 m"],
        ["E = 1.3 × 36 × 2.78 = 130 MPa"],
        ["変形係数 E = 1.3×10^5 kN/m2"],
    ],
)
def test_names_dates_and_positions_pass(line):
    for lines in ([E, line], [E, *APART, line]):
        submission = audited(workbook({"a": [*rows()[:-1], *lines]}), "sheet.xlsx")
        assert (unread(lines), submission.verdict) == ([], "conforming")


def test_what_is_only_likely_to_be_harmless_is_shown():
    apart = [["Plant", "Comacchio 305"], ["Chainage", 1250], ["Depth", "12.5 m"], ["Adopted for design"]]
    lines = [E, ["for one arm only"], *APART, *apart]
    notices = read(workbook({"a": [*rows()[:-1], *lines]}), "sheet.xlsx").notices
    quoted = {notice.code: notice.details.get("text") for notice in notices}
    assert quoted["figures-passed-over"] == "Plant Comacchio 305; Chainage 1250"
    assert quoted["remark-on-results"] == "for one arm only; Adopted for design"


@pytest.mark.parametrize(("correction", "rise"), [("", 0), ("260", 5), ("260", 10), ("260", -60), ("8", 10)])
def test_a_result_that_is_struck_out_must_be_written_again_in_its_place(correction, rise):
    def struck(canvas):
        canvas.line(118, RESULT_Y + 3, 136, RESULT_Y + 3)

    marks = [text("E"), text("130", 120), text("MPa", 160), struck, text(correction, 120, RESULT_Y + rise)]
    assert "result-struck-out" in [problem.code for problem in read(printed([form(), *marks]), "a.pdf").unread]


def test_a_struck_out_cell_is_held_alike():
    def struck(sheet):
        sheet.cell(sheet.max_row, 2).font = Font(strike=True)

    submission = read(workbook({"a": [*rows()[:-1], E]}, struck), "sheet.xlsx")
    assert [problem.code for problem in submission.unread] == ["result-struck-out"]


def test_a_figure_above_one_that_is_painted_out_is_unread():
    def painted_out(canvas):
        canvas.setFillGray(1)
        canvas.rect(115, RESULT_Y - 3, 30, 12, stroke=0, fill=1)

    marks = [text("E"), text("130", 120), text("MPa", 160), painted_out, text("260", 120, RESULT_Y + 10)]
    assert FIGURE in [problem.code for problem in read(printed([form(), *marks]), "a.pdf").unread]


def test_a_page_is_held_alike():
    data = printed([form(), text(TRUE), text("採用値 260", y=365)])
    assert [problem.code for problem in read(data, "sheet.pdf").unread] == [FIGURE]


def test_an_input_prompt_is_read():
    def prompted(sheet):
        sheet.add_data_validation(DataValidation(sqref="A27", promptTitle="Result", prompt=WRONG))

    stated = read(workbook(edit=prompted), "sheet.xlsx").stated
    assert 260 in [each.value for results in stated.values() for each in results]


def test_numbered_headings_on_a_page_are_no_row_of_figures():
    def table(canvas):
        header = ["Pressure (kPa)", "Arm 1 (mm)", "Arm 2 (mm)", "Arm 3 (mm)"]
        lines = [[str(pressure), *[f"{radius - 35:.3f}"] * 3] for pressure, radius in readings()]
        for row, cells in enumerate([header, *lines]):
            for column, cell in enumerate(cells):
                canvas.drawRightString(140 + 90 * column, 730 - 15 * row, cell)

    data = printed([text("孔番 B-7   試験深度 12.5 m   プローブ径 70 mm", y=760), table])
    submission = read(data, "sheet.pdf")
    assert len(submission.stated) <= 1
    assert not submission.unread


@pytest.mark.parametrize(
    ("line", "is_held"),
    [
        (["再試験", 260], True),
        (["Rev B", 260], True),
        (["補正係数", 1.5], True),
        (["Test No.", 260], False),
        (["Rev", 3], False),
        (["Hose volume", "260 cc"], False),
    ],
)
def test_beside_a_result_a_label_or_a_unit_does_not_excuse_its_rival(line, is_held):
    assert unread([E, line]) == [FIGURE] * is_held and not unread([E, *APART, line])


@pytest.mark.parametrize(
    ("heading", "first", "remark", "is_held"),
    [
        ("E (MPa)", 120, "", False),
        ("G (MPa)", 40, "", False),
        ("E (kN/m2)", 125_000, "", False),
        ("E (MPa)", 300, "", True),
        ("E (MPa)", 120, "← adopted", True),
    ],
)
def test_a_column_of_moduli_is_working_only_while_it_bears_out_the_result(heading, first, remark, is_held):
    lines = rows()
    lines[4] = [*lines[4], heading]
    for at in range(7, 17):
        lines[at] = [*lines[at], first + at, remark * (at == 16)]
    codes = [problem.code for problem in read(workbook({"a": lines}), "sheet.xlsx").unread]
    assert codes == ["working-in-doubt"] * is_held


def test_a_rival_in_another_unit_is_quoted_and_under_a_modulus_name_holds_the_verdict():
    final, named = (workbook({"a": [*rows()[:-1], E, [label, "260 kN"]]}) for label in ("Final", "Final E"))
    assert any("260 kN" in notice.message for notice in audited(final, "a.xlsx").notices)
    assert audited(named, "a.xlsx").verdict == "incomplete"
