"""Excluded readings and arms are left out of every value, and shown with what they move."""

import pytest

from tests.support.changes import changed, times
from tests.support.helpers import audited, finding, first_test, refusal, run, written
from tests.support.simulator import record


def disturbed(excluded=None):
    """Readings 41 to 46, on the straight part, read 0.08 mm low."""
    data = record()
    for arm in first_test(data)["readings"]["arms_mm"]:
        arm[40:46] = [round(value - 0.08, 4) for value in arm[40:46]]
    return changed(data, {"test/readings/excluded": excluded or []})


def test_values_are_without_the_excluded_readings_and_places_keep_their_numbers():
    result = audited(disturbed([{"readings": [41, 46], "reason": "Cable snagged"}]))
    sound, test = audited(record()).tests[0], result.tests[0]
    assert (result.verdict, finding(result, "readings-complete").reason) == (
        "conforming-with-deviations",
        "Cable snagged",
    )
    assert test.values.shear_modulus_mpa == pytest.approx(400, rel=0.01)
    assert [claim.place.readings for claim in test.claims if claim.loop] == [
        c.place.readings for c in sound.claims if c.loop
    ]


def test_the_finding_gives_each_value_that_moves_with_and_without():
    data = changed(
        record(), {"test/readings/arms_mm/1": times(1.6), "test/readings/excluded": [{"arm": 2, "reason": "Bent"}]}
    )
    result = audited(data)
    with_it = audited(changed(data, {"test/readings/excluded": []})).tests[0].values.shear_modulus_mpa
    without = result.tests[0].values.shear_modulus_mpa
    assert without == pytest.approx(400, rel=0.02) and with_it < 350
    message = finding(result, "readings-complete").message
    assert (
        "arm 2" in message and f"{with_it:.0f} MPa → {without:.0f} MPa" in message and "at its stated place" in message
    )
    assert finding(result, "isotropy").status == "pass"


def test_an_excluded_time_that_runs_backward_is_no_fault():
    data = changed(record(), {"test/readings/time_s/30": 0})
    assert finding(audited(data), "readings-usable").status == "fail"
    data = changed(data, {"test/readings/excluded": [{"readings": [31, 31], "reason": "Mistyped"}]})
    assert finding(audited(data), "readings-usable").status == "pass"


def test_with_everything_excluded_nothing_passes():
    count = len(first_test(record())["readings"]["time_s"])
    result = audited(disturbed([{"readings": [1, count], "reason": "Logger fault"}]))
    assert (result.verdict, {claim.status for claim in result.tests[0].claims}) == ("nonconforming", {"unchecked"})


@pytest.mark.parametrize(
    ("excluded", "code"),
    [
        ([{"reason": "Why not"}], "exclusion-unclear"),
        ([{"arm": 1, "readings": [1, 2]}], "exclusion-unclear"),
        ([{"readings": [1, 10**9]}], "no-such-reading"),
        ([{"arm": 4}], "no-such-arm"),
        ([{"arm": arm} for arm in (1, 2, 3)], "every-arm-excluded"),
    ],
)
def test_an_exclusion_that_cannot_be_applied_is_refused_at_its_place(excluded, code):
    error = refusal(disturbed(excluded))
    assert error.code == code and "/readings/excluded/0" in error.location.pointer


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_both_reports_draw_and_list_them(tmp_path, kind):
    excluded = [{"readings": [41, 46], "reason": "Cable <snagged>"}, {"arm": 3, "reason": "Bent"}]
    run("report", written(tmp_path / "a.json", disturbed(excluded)), "--kind", kind, "-o", tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "no. 41–46 (Cable &lt;snagged&gt;); arm 3 (Bent)" in page
    assert ">Excluded<" in page and ">With every arm<" in page
