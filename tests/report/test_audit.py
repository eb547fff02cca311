"""The audit report: each thing once, and reported against recomputed."""

import re

from tests.report.reading import SMALL, drawn, reported
from tests.support.changes import GONE, changed, times
from tests.support.helpers import audited, finding
from tests.support.samples import ags4
from tests.support.simulator import record


def test_each_claim_is_shown_with_its_standing_and_they_are_counted():
    data = changed(record(SMALL), {"loop/shear_modulus_mpa": times(2)})
    page, claims = drawn(data, "audit"), audited(data).tests[0].claims
    [loop] = [claim for claim in claims if claim.loop]
    assert page.row("Loop 1")[1:4] == ["1600", f"{loop.recomputed:.4g}", "×"]
    assert f"recomputed {loop.recomputed:.4g} MPa" in page.text, "the finding prints the same figure"
    assert page.row("First loading")[3] == "○"
    assert "3 of 4 calculated values confirmed, 2 of 2 judgements plausible (1 contradicted" in page.text


def test_uncorrected_values_are_marked_in_the_table_and_the_figure():
    page = drawn(changed(record(SMALL), {"compliance/pipes": GONE}), "audit")
    assert "‡" in page.row("First loading")[4] and any("‡" in label for label in page.labels)
    assert "‡ Not corrected for: compliance" in page.text and "‡" not in drawn(record(SMALL), "audit").text


def test_the_caveat_stands_beside_every_verdict(tmp_path):
    page = reported(tmp_path, record(SMALL), "--rules", "values-only")
    assert "Conforming The standard was not checked" in " ".join(page.text.split())
    assert page.text.count("(standard not checked)") == 2, "over the column of verdicts, and beside the test's"
    assert "not checked" not in drawn(record(SMALL), "audit").text


def test_a_finding_and_the_dagger_note_stand_once_and_advice_of_one_kind_is_one_row():
    sites = (
        SMALL.but(seed=n, depth=20.0 + 3 * n, shear=400.0 + 9 * n, steps=12, hold=20.0 + n, volume=900.0)
        for n in range(3)
    )
    data = changed(record(*sites), {"probe/cells": 1})
    page, result = drawn(data, "audit"), audited(data)
    for at in range(3):
        failure = finding(result, "step-hold", at)
        assert failure.own_limit and page.text.count(failure.message.partition("†")[0]) == 1
    assert page.text.count("not of the standard") == 1 and "not the standard's" not in page.text
    advice = finding(result, "probe-three-cells")
    [row] = [row for row in page.between("findings", "each-test").rows if advice.heading in row[0]]
    assert advice.status == "fail" and "B-1/T1, B-1/T2, B-1/T3" in row[1] and "step-hold" not in page.text


def test_a_stated_result_outside_the_standard_is_listed_and_not_counted():
    page = drawn(ags4().replace("PMTG_GI", "PMTG_HO").replace('"400"', '"1.2"').encode(), "audit", name="site.ags")
    assert re.search(r"Outside the standard, and not counted: In-situ horizontal stress 1.2", page.text)


def test_many_rules_that_lack_one_thing_have_a_short_heading_and_are_all_named():
    data = changed(record(SMALL), {"test/readings": GONE})
    page, result = drawn(data, "audit"), audited(data)
    titles = [each.title for each in result.tests[0].findings if each.status == "unknown" and each.level != "advice"]
    assert len(titles) > 10 and all(title in page.text for title in titles)
    assert max(map(len, re.findall(r'class="rule unknown">([^<]*)', page.html))) < 100
