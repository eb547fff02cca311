"""The test report on a job of several tests, as its engineer signs it."""

import pytest

from tests.report.reading import SMALL, drawn, reported
from tests.support.changes import changed
from tests.support.simulator import record

SLOW = [SMALL.but(steps=steps, hold=120.0, seed=seed) for seed, steps in enumerate((16, 18, 16))]


def with_soil():
    data = record(SMALL, SMALL.but(seed=2))
    soil = data["boreholes"][0]["tests"][1]
    soil["standard"], soil["readings"]["corrected"] = "jgs-1421", True
    return data


@pytest.mark.parametrize(("language", "audit_words"), [("en", ("rules", "audit", "check")), ("ja", ("照査", "判定"))])
def test_a_clean_cover_has_nothing_of_the_audit(tmp_path, language, audit_words):
    pages = reported(tmp_path, record(SMALL), "--kind", "test", "--lang", language, suffix="pdf").pages
    cover, overleaf = (page.extract_text() for page in pages[:2])
    assert "Example client" in cover and "SHA-256" in overleaf
    assert not [word for word in (*audit_words, "SHA-256", "jgs-rock") if word in cover]


def test_a_departure_without_a_reason_is_one_row_with_its_tests_in_order():
    data = record(*SLOW, SMALL)
    _, tests, done = drawn(data).between("departures", "remarks").row("Each step is held")
    assert tests == "B-1/T1, B-1/T2, B-1/T3" and "120 s" in done and "No reason is given" in done


def test_what_holds_for_one_test_names_that_test():
    page = drawn(with_soil())
    assert "B-1/T2: The readings were recorded already corrected" in page.text
    assert page.between("calibration", "departures").row("B-1/T") == ["B-1/T1", "0.80", "0.204 MPa"]
    assert "B-1/T2: G = rm" in page.row("Modulus")[1]


def test_a_radius_and_a_strain_have_the_digits_that_they_deserve():
    changes = {"reported/r0_mm": 36.803, "reported/moduli/0/strain_range_percent": [-0.0001, 0.2852]}
    sheet = drawn(changed(record(SMALL), changes)).between("test-1", "calibration")
    assert "36.80 " in sheet.text and sheet.row("First loading")[-1] == "0.000 to 0.285"
