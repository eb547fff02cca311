"""A job as the contractor keeps it: several simulated tests in one file."""

from datetime import date
from itertools import zip_longest

import pytest

from tests.formats.shown.sheets import as_csv, form, printed, rows, summary, text, workbook
from tests.support.changes import changed
from tests.support.helpers import audited, finding, read, refusal
from tests.support.simulator import Site, record

BOTH = [("B-7", 8.5, 130), ("B-7", 14.5, 260)]


def side_by_side(left, right):
    return [[*one, *[""] * (3 - len(one)), *two] for one, two in zip_longest(left, right, fillvalue=[])]


def pages(stated):
    return [form(8.5), text("E = 130 MPa")], [form(14.5, 260), text(f"E = {stated} MPa")]


def without_results(depth, young):
    return rows(depth, young)[:-1]


def summarised(lines):
    return workbook({"一覧": lines, "1": without_results(8.5, 130), "2": without_results(14.5, 260)})


# Each takes the modulus that the second test states.
LAYOUTS = {
    "sheets.xlsx": lambda e: workbook({"1": rows(8.5), "2": rows(14.5, 260, e)}),
    "by-sheet-name.xlsx": lambda e: workbook({"B-7 8.5m": rows(8.5)[2:], "B-7_14.5m": rows(14.5, 260, e)[2:]}),
    "stacked.xlsx": lambda e: workbook({"1": [*rows(8.5), [], *rows(14.5, 260, e)]}),
    "stacked.csv": lambda e: as_csv([*rows(8.5), *rows(14.5, 260, e)]),
    "titles-once.csv": lambda e: as_csv([*rows(8.5), ["試験深度", "14.5 m"], *rows(14.5, 260, e)[4:]]),
    "beside.xlsx": lambda e: workbook({"1": side_by_side(rows(8.5), rows(14.5, 260, e))}),
    "summary.xlsx": lambda e: summarised(
        [["孔番", "深度", "変形係数 E"], ["", "(m)", "(MN/m2)"], ["B-7", 14.5, e], ["B-7", 8.5, 130]]
    ),
    "summary-turned.xlsx": lambda e: summarised([["深度 (m)", 8.5, 14.5], ["変形係数 (MN/m2)", 130, e]]),
    "pages.pdf": lambda e: printed(*pages(e)),
    "results-overleaf.pdf": lambda e: printed(*([part] for page in pages(e) for part in page)),
    "stacked.pdf": lambda e: printed(
        [form(8.5, top=820), text("E = 130 MPa", y=465), form(14.5, 260, top=430), text(f"E = {e} MPa", y=70)]
    ),
    "beside.pdf": lambda e: printed(
        [form(8.5, x=30), text("E = 130 MPa"), form(14.5, 260, x=310), text(f"E = {e} MPa", x=320)]
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_each_test_has_its_own_readings_and_results(name):
    sound, wrong = audited(LAYOUTS[name](260), name), audited(LAYOUTS[name](520), name)
    assert (sound.verdict, summary(sound)) == ("conforming", BOTH)
    assert [test.verdict for test in wrong.tests] == ["conforming", "nonconforming"]


@pytest.mark.parametrize(("name", "cell"), [("stacked.xlsx", "A55"), ("beside.xlsx", "D27")])
def test_a_later_tests_cells_keep_their_places(name, cell):
    assert audited(LAYOUTS[name](520), name).tests[1].claims[0].location.cell == cell


def test_halves_of_a_page_need_not_have_as_many_columns():
    steps = [text(str(step or "段階"), 300, 730 - 15 * step) for step in range(21)]
    assert summary(audited(printed([form(8.5, x=30), form(14.5, 260, x=330), *steps]), "a.pdf")) == BOTH


def test_the_titles_give_the_conditions_and_each_probe():
    titles = [["試 験 日", "令和8年5月11日", "岩種", "風化泥岩", "孔径", "76mm"], ["孔内水位", "GL-2.50m"]]
    other = [["Borehole", "BH2"], ["Depth (m)", 4], ["Probe diameter", "60 mm"], ["Water level", "dry"], *rows()[3:]]
    found = read(workbook({"1": [*titles, *rows()], "2": other}), "a.xlsx").record
    one, two = (hole.tests[0] for hole in found.boreholes)
    assert (one.started_at, one.ground.rock_type, one.hole_diameter_mm) == (date(2026, 5, 11), "風化泥岩", 76)
    assert [(test.water_level_m, found.probes[found.probe_index(test)].diameter_mm) for test in (one, two)] == [
        (2.5, 70),
        ("dry", 60),
    ]


def test_a_result_that_names_no_test_is_unread():
    result = audited(workbook({"1": rows(8.5), "2": rows(14.5, 260), "3": [["E = 130 MPa"]]}), "a.xlsx")
    assert (result.verdict, finding(result, "input-read").location.sheet) == ("incomplete", "3")


def test_one_bad_sheet_holds_the_verdict_and_the_others_are_audited():
    bad = rows(14.5)
    bad[9] = ["五百", 36.1]
    result = audited(workbook({"1": rows(8.5), "2": bad}), "a.xlsx")
    assert (result.verdict, summary(result)) == ("incomplete", BOTH[:1])
    assert "五百" in finding(result, "input-read").message


def test_a_header_that_is_printed_again_under_the_same_titles_is_one_test():
    whole = rows()
    assert summary(audited(as_csv([*whole[:15], *whole[:5], *whole[15:]]), "a.csv")) == [("B-7", 12.5, 130)]


def test_a_depth_among_the_rows_of_one_table_is_not_passed_over():
    first, second = ([["", *row] for row in rows(depth)[4:-2]] for depth in (8.5, 14.5))
    data = as_csv([*rows(8.5)[:4], *first, ["試験深度 14.5 m", "", ""], *second[1:]])
    assert refusal(data, "a.csv").code == "second-table"


def test_nor_is_a_column_of_depths():
    first, second = ([[depth, *row] for row in rows()[5:-2]] for depth in (8.5, 14.5))
    header = ["深度 (m)", *rows()[4]]
    assert not audited(as_csv([header, *first]), "a.csv").errors
    assert refusal(as_csv([header, *first, *second]), "a.csv").location.line == 22


def test_a_record_finds_its_table_by_depth_and_the_other_is_unread():
    changes = {"test/readings": {"file": "job.xlsx"}, "test/depth_m": 14.5}
    data = changed(record(Site().but(points=12)), changes)
    hole = data["boreholes"][0]["id"]
    job = workbook({"1": rows(8.5, hole=hole), "2": rows(14.5, 260, hole=hole)})
    submission = read(data, beside={"job.xlsx": job})
    assert submission.locate("/boreholes/0/tests/0/readings").sheet == "2"
    assert [(each.code, each.location.sheet) for each in submission.unread] == [("table-of-no-test", "1")]
