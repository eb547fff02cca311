"""A result counts only under a label that is understood, and prose is held or quoted. The sheets are simulated."""

import pytest

from tests.formats.shown.sheets import TRUE, as_csv, form, printed, rows, text, workbook
from tests.support.helpers import audited, read, refusal

E = ["Modulus E", 130, "MPa"]
APART = [[]] * 4


def sheet(*lines):
    return workbook({"a": [*rows()[:-1], *lines]})


def unread(*lines):
    return [problem.code for problem in read(sheet(*lines), "a.xlsx").unread]


@pytest.mark.parametrize(
    "label",
    [
        ["Previous test: modulus E"],
        ["Specified minimum E"],
        ["Tender, modulus E"],
        ["Desk study", "Modulus E"],
        ["Earlier test of 2019", "Modulus E"],
        ["前回試験の変形係数 E"],
        ["文献による変形係数"],
    ],
)
def test_a_result_under_other_words_is_an_unchecked_claim(label):
    result = audited(sheet([*label, 130, "MPa"]), "a.xlsx")
    assert (result.verdict, [claim.status for claim in result.tests[0].claims]) == ("incomplete", ["unchecked"])


def test_another_tests_modulus_does_not_accuse_this_one():
    claims = audited(sheet(["Previous test: E", 260, "MPa"], E), "a.xlsx").tests[0].claims
    assert {claim.reported: claim.status for claim in claims} == {130: "confirmed", 260: "unchecked"}


@pytest.mark.parametrize(
    "label",
    [
        ["Pressuremeter modulus Em"],
        ["Results", "Young's modulus (first loading)", "E"],
        ["Weather", "Fine", "Modulus E"],
        ["Rig", "Comacchio GEO 205", "Modulus E"],
        ["孔内載荷試験による変形係数"],
    ],
)
def test_a_label_that_is_understood_whole_is_this_tests(label):
    result = audited(sheet([*label, 130, "MPa"]), "a.xlsx")
    assert (result.verdict, [claim.status for claim in result.tests[0].claims]) == ("conforming", ["confirmed"])


@pytest.mark.parametrize("line", [["Achieved", "225 %"], ["低減率", "50%"], ["Uplift (%)", 125], ["Uplift", "9/4"]])
def test_an_unknown_share_near_a_result_is_unread(line):
    assert unread(E, line) == ["figure-not-understood"]


@pytest.mark.parametrize(
    "lines",
    [
        [E, *APART, ["A nought was dropped from the figure in the box at the top."]],
        [E, *APART, ["The box above is for the neighbouring hole."]],
        [E, *APART, ["The value was calculated for another hole."]],
        [E, *APART, ["表記の数値は一桁小さい。"]],
        [["Previous test"], E],
        [[*E, "(lower bound from the tender)"]],
    ],
)
def test_words_that_point_at_a_result_are_unread(lines):
    assert unread(*lines) == ["words-on-results"]


@pytest.mark.parametrize(
    "words",
    [
        "The modulus was determined over the linear range.",
        "The test was made above the water table, and the probe came back to the surface undamaged.",
        "The results relate only to the location tested.",
        "上記のとおり報告します。",
    ],
)
def test_an_ordinary_remark_passes_and_is_quoted_whole(words):
    submission = read(sheet(E, *APART, [words]), "a.xlsx")
    quoted = [each.details["text"] for each in submission.notices if each.code == "remarks-not-audited"]
    assert (list(submission.unread), quoted) == ([], [words])


@pytest.mark.parametrize(
    "line", [["Core recovery", "95 %"], ["UKAS laboratory 1489"], ["Pump", "Hand pump, 700 bar"], ["1/2"]]
)
def test_site_details_by_a_result_pass(line):
    assert audited(as_csv([*rows(), [f'"{cell}"' for cell in line]]), "a.csv").verdict == "conforming"


def test_a_figure_is_placed_at_its_own_cell():
    far_along = ["Weather", "Fine", None, "Retenu"]
    claims = audited(sheet(E, *APART, [*far_along, "700 bar"]), "a.xlsx").tests[0].claims
    assert [claim.location.cell for claim in claims] == ["A27", "E32"]
    assert read(sheet(E, *APART, [*far_along, 700]), "a.xlsx").unread[0].location.cell == "E32"


@pytest.mark.parametrize("cells", [("50", "inf"), ("50", "3S.4"), ("5O", "35.4")])
def test_a_malformed_first_row_does_not_join_a_pages_headings(cells):
    def spoiled(canvas):
        draw = canvas.drawRightString
        canvas.drawRightString = lambda x, y, words: draw(x, y, {"100": cells[0], "35.500": cells[1]}.get(words, words))
        form()(canvas)

    assert refusal(printed([spoiled, text(TRUE)]), "a.pdf").code == "pdf-row-unclear"
