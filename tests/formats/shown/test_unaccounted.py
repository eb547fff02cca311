"""A figure that nothing accounts for holds the verdict, and ordinary entries do not. The sheets are simulated."""

import pytest
from openpyxl.worksheet.datavalidation import DataValidation

from tests.formats.shown.sheets import TRUE, WRONG, form, printed, readings, rows, text, workbook
from tests.support.helpers import read

E = ["E (MPa)", 130]
FIGURE, SENTENCE = "figure-not-understood", "modulus-not-understood"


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
