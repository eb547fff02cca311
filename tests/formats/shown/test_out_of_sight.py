"""What a spreadsheet holds and does not show cannot pass for a result. The sheets are simulated."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import ColorScaleRule, DataBarRule, Rule
from openpyxl.styles import Color, Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.worksheet.table import Table, TableStyleInfo

from tests.formats.shown.sheets import needs_libreoffice, rewritten, rows, saved_by_libreoffice, workbook
from tests.support.helpers import audited, read

WHITE, NAVY = Font(color="FFFFFF"), PatternFill("solid", fgColor="1F3864")
UNSEEN, RULE, HIDDEN = "text-not-seen", "conditional-format", "result-hidden"


def sheet_with(*edits):
    """Its result is in A27:C27, and its readings are in A6:B25."""
    return workbook({"a": [*rows()[:-1], ["Modulus E", 130, "MPa"]]}, lambda sheet: [edit(sheet) for edit in edits])


def styled(*names, **attributes):
    return lambda sheet: [setattr(sheet[name], key, value) for name in names for key, value in attributes.items()]


def last_digit(**font):
    return styled("B27", value=CellRichText("13", TextBlock(InlineFont(**font), "0")))


def ruled(cells, rule=None, **style):
    rule = rule or Rule(type="expression", formula=["1=1"], dxf=DifferentialStyle(**style))
    return lambda sheet: sheet.conditional_formatting.add(cells, rule)


def row(number, **attributes):
    return lambda sheet: [setattr(sheet.row_dimensions[number], key, value) for key, value in attributes.items()]


def column(letter, **attributes):
    return lambda sheet: [setattr(sheet.column_dimensions[letter], key, value) for key, value in attributes.items()]


SHEAR_IN_WHITE = CellRichText(TextBlock(InlineFont(color="FFFFFF"), "Shear "), "modulus")
HOLDS = {
    "white digit": (UNSEEN, last_digit(color="FFFFFF")),
    "tint of the theme": (UNSEEN, last_digit(color=Color(theme=0, tint=-0.05))),
    "white of the palette": (UNSEEN, last_digit(color=Color(indexed=9))),
    "tiny digit": (UNSEEN, last_digit(sz=1)),
    "white word": (UNSEEN, styled("A27", value=SHEAR_IN_WHITE)),
    "white unit": (UNSEEN, styled("C27", font=WHITE)),
    "white result": (UNSEEN, styled("A27", "B27", "C27", font=WHITE)),
    "navy on navy": (UNSEEN, styled("B27", font=Font(color="1F3864"), fill=NAVY)),
    "white by its format": (UNSEEN, styled("B27", number_format="[White]0")),
    "white reading": (UNSEEN, styled("A12", "B12", font=WHITE)),
    "white last reading": (UNSEEN, styled("A25", "B25", font=WHITE)),
    "rule whitens": (RULE, ruled("C27", font=WHITE)),
    "rule strikes": (RULE, ruled("A6:B25", font=Font(strike=True))),
    "rule blackens": (
        RULE,
        styled("B27", font=Font(color="000000")),
        ruled("B27", fill=PatternFill(bgColor="FF000000")),
    ),
    "hidden row": (HIDDEN, row(27, hidden=True)),
    "flat row": (HIDDEN, row(27, height=1.5)),
    "hidden unit": (HIDDEN, column("C", hidden=True)),
    "narrow column": (
        "result-cut-off",
        styled("B27", value="130 MPa"),
        styled("C27", value="-"),
        column("B", width=2.4),
    ),
}
# LibreOffice does not write these to an .xls file.
NEWER_RULES = {
    "rule rewrites": (RULE, ruled("B27", numFmt=NumberFormat(200, '0"0"'))),
    "bar alone": (RULE, ruled("B27", DataBarRule("min", None, "max", None, "638EC6", showValue=False))),
}
IS_SOUND = {
    "white on navy": [styled("A5", "B5", "A27", "B27", font=WHITE, fill=NAVY)],
    "working in white": [styled("H8", "H9", value=36.25, font=WHITE)],
    "white only below zero": [styled("B27", number_format="0;[White]-0")],
    "highlight": [ruled("A6:B27", font=Font(color="9C0006"), fill=PatternFill(bgColor="FFC7CE"))],
    "colour scale": [ruled("A6:A25", ColorScaleRule("min", None, "F8696B", end_type="max", end_color="63BE7B"))],
    "rule over nothing": [ruled("F1:F40", font=WHITE)],
    "hidden reading": [row(12, hidden=True)],
}


def unread(data, name="a.xlsx"):
    return {problem.code for problem in read(data, name).unread}


@pytest.mark.parametrize("case", HOLDS | NEWER_RULES)
def test_what_is_not_shown_as_it_is_held_is_unread(case):
    code, *edits = (HOLDS | NEWER_RULES)[case]
    assert code in unread(sheet_with(*edits))


@pytest.mark.parametrize("case", IS_SOUND)
def test_colour_that_hides_no_result_passes(case):
    assert audited(sheet_with(*IS_SOUND[case]), "a.xlsx").verdict == "conforming"


def test_a_cell_is_read_as_it_is_shown_and_the_rest_is_named():
    submission = read(sheet_with(last_digit(color="FFFFFF")), "a.xlsx")
    assert submission.record.boreholes[0].tests[0].reported.young_modulus_mpa == 13
    assert [each.details["text"] for each in submission.notices if each.code == "cells-out-of-sight"] == ["B27 130"]


def test_a_colour_that_depends_on_a_condition_is_unread():
    assert unread(sheet_with(styled("B27", number_format="[White][>100]0;0"))) == {RULE}


def test_white_headings_show_on_a_tables_band():
    table = Table(displayName="T", ref="A5:B25", tableStyleInfo=TableStyleInfo(name="TableStyleMedium2"))
    data = sheet_with(styled("A5", "B5", font=WHITE), lambda sheet: sheet.add_table(table))
    assert audited(data, "a.xlsx").verdict == "conforming"


def test_a_rule_among_a_sheets_extensions_is_found():
    extension = (
        '<extLst><ext uri="a" xmlns:x14="urn:x14"><x14:conditionalFormattings>'
        '<x14:conditionalFormatting xmlns:xm="urn:xm"><x14:cfRule type="expression"><xm:f>1</xm:f>'
        "<x14:dxf><font><strike/></font></x14:dxf></x14:cfRule><xm:sqref>B:B</xm:sqref>"
        "</x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst></worksheet>"
    )
    assert unread(rewritten(sheet_with(), "xl/worksheets/sheet1.xml", "</worksheet>", extension)) == {RULE}


@needs_libreoffice
@pytest.mark.parametrize("suffix", ["ods", "xls"])
def test_the_same_holds_once_libreoffice_has_saved_it(suffix, tmp_path):
    holds = HOLDS | (NEWER_RULES if suffix == "ods" else {})
    files = {name: sheet_with(*edits) for name, (_, *edits) in holds.items()}
    saved = saved_by_libreoffice(
        files | {name: sheet_with(*edits) for name, edits in IS_SOUND.items()}, suffix, tmp_path
    )
    found = {name: unread(data, f"a.{suffix}") for name, data in saved.items()}
    assert [name for name, (code, *_) in holds.items() if code not in found[name]] == []
    assert [name for name in IS_SOUND if found[name]] == []
