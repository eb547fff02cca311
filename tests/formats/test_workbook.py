"""The workbook holds a whole record, and reads the same however it was saved."""

import io
import json
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from pmtaudit.formats.workbook.writer import write_workbook
from pmtaudit.language.words import LANGUAGES, Words
from tests.support.changes import changed
from tests.support.helpers import EXAMPLES, audited, finding, read, refusal, run
from tests.support.samples import ags3, delivery, zipped
from tests.support.simulator import KINDS, Site, record

SMALL = Site().but(points=12)


def workbook_of(data, name="site.json", language="en"):
    return write_workbook(read(data, name).record, Words(language), name)


def survives(data, name="site.json", language="en"):
    return read(workbook_of(data, name, language), "site.xlsx").record == read(data, name).record


def edited(sheet, field, value, column="E"):
    book, stream = load_workbook(io.BytesIO(workbook_of(record(SMALL)))), io.BytesIO()
    row = next(cell.row for cell in book[sheet]["D"] if cell.value == field)
    book[sheet][f"{column}{row}"] = value
    if str(value).startswith(("=", "#")):
        book[sheet][f"{column}{row}"].quotePrefix = False
    book.save(stream)
    return stream.getvalue(), f"{column}{row}"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["sound", "faulty", "assessments"])
def test_the_examples_lose_nothing(name, language):
    assert survives((EXAMPLES / f"{name}.json").read_bytes(), language=language)


@pytest.mark.parametrize("kind", KINDS)
def test_no_kind_of_test_loses_anything(kind):
    assert survives(record(KINDS[kind]))


def test_other_formats_lose_nothing():
    assert survives(ags3(), "a.ags") and survives(zipped(delivery()), "job.zip", "ja")


TEXTS = st.sampled_from(
    ["007", "=1+1", "1-2", "#N/A", "TRUE", "_x000D_", "a\nb", '["x"]', "dry", "pmtaudit:tests"]
) | st.text(min_size=1, max_size=30).filter(str.strip)


@settings(max_examples=25)
@given(
    TEXTS,
    TEXTS,
    st.floats(0, 1e6),
    st.datetimes(datetime(1901, 1, 1), datetime(2100, 1, 1)),
    st.sampled_from(["", "+09:00"]),
)
def test_any_text_number_and_time_loses_nothing(name, text, number, moment, zone):
    changes = dict.fromkeys(["hole/id", "test/id"], name) | dict.fromkeys(["test/remarks", "gauge/method"], text)
    changes |= dict.fromkeys(["test/depth_m", "test/readings/pressure_mpa/3", "gauge/shown/1"], number)
    changes |= {
        "test/other_tests": [text, name],
        "probe/extra": {text: [number]},
        "test/started_at": moment.isoformat() + zone,
    }
    assert survives(json.dumps(changed(record(SMALL), changes)))


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_saved_again_by_libreoffice_it_reads_the_same(resaved, suffix):
    data = changed(json.loads((EXAMPLES / "assessments.json").read_bytes()), {"hole/id": "007", "test/remarks": "=1+1"})
    assert read(resaved(workbook_of(data, language="ja"), suffix), f"a.{suffix}").record == read(data).record


def test_no_text_becomes_a_formula():
    book = load_workbook(io.BytesIO(workbook_of(changed(record(SMALL), {"test/id": "=A1", "test/remarks": "=1+1"}))))
    kinds = {cell.data_type for sheet in book for row in sheet for cell in row if str(cell.value).startswith("=")}
    assert kinds == {"s"}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("suffix", ["xlsx", "json"])
def test_a_starter_conforms_and_is_not_overwritten(tmp_path, language, suffix):
    path = tmp_path / f"site.{suffix}"
    assert run("init", path, "--lang", language).exit_code == 0 == run("check", path).exit_code
    assert run("init", path).exit_code == 2


def test_a_blank_workbook_has_drop_downs_and_is_no_pass(tmp_path):
    run("init", tmp_path / "site.xlsx", "--blank")
    lists = [rule.formula1 for rule in load_workbook(tmp_path / "site.xlsx")["Probes"].data_validations.dataValidation]
    assert any("self-boring" in choices for choices in lists)
    assert refusal((tmp_path / "site.xlsx").read_bytes(), "site.xlsx").code == "no-tests"


def test_a_finding_points_at_its_cell():
    data, cell = edited("Probes", "length_mm", "３００")
    found = finding(audited(data, "site.xlsx"), "probe-slenderness")
    assert (found.status, found.location.sheet, found.location.cell) == ("fail", "Probes", cell)


def test_a_unit_changed_on_the_sheet_is_honoured():
    assert read(edited("Probes", "length_mm", "cm", "C")[0], "site.xlsx").record.probes[0].length_mm == 5200


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("depth_m", "about 20", "not-a-number"),
        ("depth_m", "#REF!", "error-cell"),
        ("depth_m", "=1+1", "uncalculated-formula"),
        ("id", datetime(2026, 1, 2), "became-date"),
        ("borehole", "B-9", "unknown-owner"),
        ("ground.class", "cheese", "not-a-choice"),
    ],
)
def test_a_bad_cell_is_refused_by_sheet_and_cell(field, value, code):
    data, cell = edited("Tests", field, value)
    error = refusal(data, "site.xlsx")
    assert (error.code, error.location.sheet, error.location.cell) == (code, "Tests", cell)


@pytest.mark.parametrize(
    ("data", "code"), [(b"", "empty-file"), (b"a,b", "not-a-workbook"), (b"PK\3\4cut", "broken-archive")]
)
def test_what_is_no_workbook_says_so(data, code):
    assert refusal(data, "site.xlsx").code == code
