"""Encodings, numbers, units and dates, which every reader shares."""

from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pmtaudit.language.problems import BadValue, InputError
from pmtaudit.parsing.cells import parse_column
from pmtaudit.parsing.dates import parse_duration, parse_moment
from pmtaudit.parsing.decoding import decode
from pmtaudit.parsing.numbers import parse_number, printed_rounding
from pmtaudit.parsing.units import unit_factor


def code_of(function, *arguments):
    with pytest.raises(BadValue) as raised:
        function(*arguments)
    return raised.value.code


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
def test_japanese_text_reads_the_same_in_every_encoding(encoding):
    text, notices = "Pressure (MPa),Depth (m),髙橋①㈱\n1.5,20\n", []
    assert decode(text.encode(encoding), "f", notices) == text
    assert not notices


def test_a_late_latin_byte_is_read_and_noted_with_its_line():
    notices = []
    assert decode(b"a,b\n" * 5000 + b"Andr\xe9s\n", "f", notices).endswith("Andrés\n")
    assert [(notice.code, notice.location.line) for notice in notices] == [("stray-bytes", 5001)]


@pytest.mark.parametrize(
    ("data", "code"),
    [(b" \n", "empty-file"), (bytes(range(256)), "binary-file"), ("abc".encode("utf-16")[:-1], "truncated-text")],
)
def test_what_is_not_text_is_named(data, code):
    with pytest.raises(InputError) as raised:
        decode(data, "f", [])
    assert raised.value.problems[0].code == code


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("１２．５", 12.5),
        ("−3", -3),
        ("－３", -3),
        ("1,5", 1.5),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        (" 1.2E+3", 1200),
    ],
)
def test_numbers_as_typed(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1,234", "ambiguous-number"),
        ("nan", "not-a-number"),
        ("1_0", "not-a-number"),
        (True, "not-a-number"),
        ("1e99", "not-finite"),
    ],
)
def test_numbers_that_are_refused(text, code):
    assert code_of(parse_number, text) == code


def test_a_column_takes_its_decimal_mark_from_its_other_cells():
    assert parse_column(["1,234", "0,5"], "", "", "x").values.tolist() == [1.234, 0.5]
    assert parse_column(["1,234", "0.5"], "", "", "x").values.tolist() == [1234, 0.5]
    assert parse_column(["0,5", "0.5"], "", "", "x").faults[1].code == "mixed-decimal-marks"


@given(st.floats(-1e9, 1e9))
def test_a_printed_number_reads_back(value):
    assert parse_number(repr(value)) == value == parse_number(repr(value).replace(".", ","), ",")


def test_rounding_follows_the_printed_digits():
    assert [printed_rounding(text) for text in ("7.4", "1.28E+04", "420")] == [0.05, 50, 0.5]


@pytest.mark.parametrize(
    ("unit", "mpa"), [("kPa", 1e-3), ("ｋＮ／ｍ²", 1e-3), ("MN/m2", 1), ("bar", 0.1), ("kgf/cm²", 0.0980665), ("㎫", 1)]
)
def test_pressure_units(unit, mpa):
    assert unit_factor(unit, "pressure", "p") == pytest.approx(mpa)


def test_a_unit_is_never_guessed():
    assert [code_of(unit_factor, unit, "pressure", "p") for unit in ("", "mm")] == ["no-unit", "unknown-unit"]


@pytest.mark.parametrize(
    "text",
    ["2026/5/11 9:00", "2026-05-11T09:00", "令和8年5月11日 9時00分", "R8.5.11 9:00", 46153.375, "11-May-26 9:00 AM"],
)
def test_times_as_written(text):
    assert parse_moment(text) == datetime(2026, 5, 11, 9)


def test_a_date_stays_a_date_and_an_ambiguous_one_is_refused():
    assert parse_moment("令和元年5月1日") == date(2019, 5, 1) == parse_moment("01/05/2019", day_first=True)
    assert [code_of(parse_moment, text) for text in ("01/02/2026", "2026-02-30")] == ["ambiguous-date", "not-a-date"]


def test_durations():
    assert (parse_duration("1:02:03"), parse_duration("1:30", "mm:ss")) == (3723, 90)
    assert code_of(parse_duration, "1:30") == "ambiguous-duration"
