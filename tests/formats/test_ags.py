"""AGS 3 and AGS 4 in, and AGS 4 out."""

import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pmtaudit import audit
from tests.support.changes import GONE, changed
from tests.support.helpers import audited, finding, read, refusal, run, written
from tests.support.samples import ags3, ags4, delivery, quoted, sheet, table, zipped
from tests.support.simulator import KINDS, record


def values(text):
    return [test.values for test in audited(text, "a.ags").tests]


def rows(text):
    return list(csv.reader(io.StringIO(text)))


def checker_errors(path):
    from python_ags4 import AGS4

    return {rule: found for rule, found in AGS4.check_file(str(path)).items() if "Rule" in rule or "Error" in rule}


def converted(folder, data, name="site.json"):
    done = run("convert", written(folder / name, data), "-o", folder / "out.ags")
    return done, folder / "out.ags"


def test_ags3_with_wrapped_lines_and_continued_rows():
    submission, result = read(ags3(), "a.ags"), audited(ags3(), "a.ags")
    [test] = submission.record.boreholes[0].tests
    assert (test.remarks, test.started_at.isoformat()) == ("A split word", "2026-02-01")
    assert [modulus.shear_modulus_mpa for modulus in test.reported.moduli] == [400, 800]
    assert (result.rules, result.verdict) == ("values-only", "conforming")
    assert result.tests[0].values.shear_modulus_mpa == pytest.approx(400, rel=0.03)
    assert {notice.code for notice in result.notices} == {"unit-inherited"}


def test_spaces_at_the_ends_of_lines_change_nothing():
    assert read(ags3().replace("\r\n", " \r\n"), "a.ags").record == read(ags3(), "a.ags").record


def test_a_raised_loop_modulus_fails_at_its_line():
    text = ags3(loop="1260.0")
    found = finding(audited(text, "a.ags"), "modulus-arithmetic")
    assert found.status == "fail" and "1260.0" in text.splitlines()[found.location.line - 1]


@pytest.mark.parametrize("family", ["SA", "AX"])
def test_each_version_of_ags4_names_its_arms_differently(family):
    assert values(ags4(family)) == values(ags4())
    assert values(ags4())[0].shear_modulus_mpa == pytest.approx(400, rel=0.03)


@pytest.mark.parametrize("sample", [ags3, ags4])
@pytest.mark.parametrize("delimiter", [",", "\t", ";"])
def test_a_file_saved_by_excel_without_quotes_reads_the_same(sample, delimiter):
    assert values(table(rows(sample()), delimiter, "\r\n")) == values(sample())


def test_readings_follow_their_sequence_numbers():
    lines = ags4().splitlines(keepends=True)
    assert values("".join(lines[:8] + lines[:7:-1])) == values(ags4())


@pytest.mark.parametrize(
    ("old", "new", "code", "line"),
    [
        ('"kPa"', '""', "no-unit", 8),
        ('"kPa"', '"furlong"', "unknown-unit", 8),
        ('"PMTD_ARM2"', '"PMTD_ARM1"', "repeated-heading", 7),
        ('"1","3",', '"1","2",', "ags-repeated-row", 11),
        ('"1","3",', '"1",', "ags-row-length", 11),
        ('"1","3",', '"1","three",', "not-a-number", 11),
        ('"GROUP"', '"Dear Sir"', "not-ags", 1),
    ],
)
def test_a_fault_is_refused_at_its_line(old, new, code, line):
    error = refusal(ags4().replace(old, new, 1), "a.ags")
    assert (error.code, error.location.line) == (code, line)


def test_a_file_cut_off_in_a_value_is_refused():
    assert refusal(ags4()[:-5], "a.ags").code == "truncated-table"


def test_a_test_without_a_curve_has_a_reason_and_no_pass():
    result = audited(quoted(rows(ags4())[:4]), "a.ags")
    assert (result.verdict, result.tests[0].values.reasons["shear_modulus_mpa"]) == ("incomplete", "no-readings")


@pytest.mark.parametrize("kind", KINDS)
def test_what_is_written_passes_the_outside_checker_and_gives_the_same_moduli(tmp_path, kind):
    _, path = converted(tmp_path, record(KINDS[kind]))
    assert not checker_errors(path)
    before, after = (each.tests[0].values for each in (audited(record(KINDS[kind])), audit(path).submissions[0]))
    assert after.shear_modulus_mpa == pytest.approx(before.shear_modulus_mpa, rel=0.01)
    assert [loop.shear_modulus_mpa for loop in after.loops] == pytest.approx(
        [loop.shear_modulus_mpa for loop in before.loops], rel=0.01
    )


@pytest.mark.parametrize(
    ("data", "name"), [(zipped(delivery()), "job.zip"), (ags3(), "a.ags")], ids=["delivery", "ags3"]
)
def test_other_formats_convert_too(tmp_path, data, name):
    _, path = converted(tmp_path, data, name)
    assert not checker_errors(path)
    assert audit(path).submissions[0].tests[0].values.shear_modulus_mpa == pytest.approx(
        audited(data, name).tests[0].values.shear_modulus_mpa, rel=0.02
    )


@settings(max_examples=8)
@given(st.text(min_size=1, max_size=20).filter(str.strip))
def test_any_text_gives_a_valid_file(tmp_path_factory, text):
    data = changed(record(KINDS["arms-stepped"]), {"hole/id": text, "test/id": text, "test/remarks": text})
    done, path = converted(tmp_path_factory.mktemp("ags"), json.dumps(data))
    assert not checker_errors(path), done.stderr


def test_what_ags_cannot_carry_is_said(tmp_path):
    done, _ = converted(tmp_path, changed(record(), {"hole/id": "孔1"}))
    assert "孔1" in done.stderr and "Calibrations" in done.stderr


def test_readings_that_cannot_be_corrected_are_not_written_as_if_they_were(tmp_path):
    done, path = converted(tmp_path, changed(record(), {"compliance": GONE}))
    assert done.exit_code == 2 and not path.exists()


def test_the_written_pressure_is_total_and_the_water_level_and_ratio_are_kept(tmp_path):
    data = zipped(delivery(sheet(water="2.00", comment="ν=0.35")))
    _, path = converted(tmp_path, data, "job.zip")
    before, after = (
        each.record.boreholes[0].tests[0] for each in (read(data, "job.zip"), read(path.read_bytes(), "a.ags"))
    )
    assert after.readings.pressure_mpa[0] == pytest.approx(before.readings.pressure_mpa[0] + 3 * 0.00981, abs=1e-4)
    assert (after.water_level_m, after.reported.poisson_ratio, checker_errors(path)) == (2, 0.35, {})
    assert "PMTD_TPC" in converted(tmp_path, zipped(delivery()), "job.zip")[0].stderr


def test_a_dry_hole_and_a_moduluss_arms_are_kept(tmp_path):
    _, path = converted(
        tmp_path, changed(record(), {"test/water_level_m": "dry", "test/reported/moduli/0/arms": [1, 3]})
    )
    test = read(path.read_bytes(), "a.ags").record.boreholes[0].tests[0]
    assert (test.water_level_m, test.reported.moduli[0].arms, checker_errors(path)) == ("dry", (1, 3), {})


def with_columns(text, **columns):
    """PMTD with more columns, each a unit and a function of the first arm."""
    lines = rows(text)
    lines[6] += [f"PMTD_{name}" for name in columns]
    lines[7] += [unit for unit, _ in columns.values()]
    return quoted(lines[:8] + [[*row, *(value(float(row[6])) for _, value in columns.values())] for row in lines[8:]])


def test_the_fullest_family_of_columns_is_read_and_zeros_are_no_readings():
    assert values(with_columns(ags4("AX"), SA1=("mm", lambda arm: 2 * arm))) == values(ags4())
    assert values(with_columns(ags4("SA"), SA4=("mm", lambda _: 0), SAME=("mm", lambda _: 0))) == values(ags4())


@pytest.mark.parametrize(
    ("sample", "old", "new"),
    [
        (ags3, '"","MN/m2"\r\n', '"",\r\n"MN/m2"\r\n'),
        (ags4, '"kPa",', '"kPa",\r\n'),
        (ags4, '"PMTD_TPC",', '"PMTD_TPC",\r\n'),
    ],
)
def test_a_line_of_units_or_headings_may_wrap_anywhere(sample, old, new):
    assert old in sample() and read(sample().replace(old, new), "a.ags").record == read(sample(), "a.ags").record
