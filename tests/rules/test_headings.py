"""A finding is headed by what is wrong, in the rule file's words."""

import pytest

from pmtaudit.rules.loading import BUILT_IN, load_rules
from tests.support.changes import GONE, changed
from tests.support.helpers import audited, finding, first_test, run, written
from tests.support.simulator import record

LATE = {"test/drilled_at": "2026-05-11T07:00:00"}
OWN_RULE = "{id: deep, level: standard, title: {en: The test is deep}, measure: depth_m, limits: [{at_least: 50}]"


def headed(rule, changes, **options):
    found = finding(audited(changed(record(), changes), **options), rule)
    return found.status, found.heading


def own_rules(tmp_path, entry):
    return written(tmp_path / "own.yaml", f"extend: jgs-rock\nrules:\n  - {entry}")


@pytest.mark.parametrize("name", BUILT_IN)
def test_every_built_in_rule_says_what_is_wrong_in_both_languages(name):
    for rule in load_rules(name).rules:
        for heading in (rule.entry.heading, *rule.headings.values()):
            assert heading.en not in (None, rule.title.en) and heading.ja not in (None, rule.title.ja), rule.id


@pytest.mark.parametrize(
    ("rule", "changes", "expected"),
    [
        ("hole-diameter", {}, ("pass", "The hole fits the probe")),
        ("hole-diameter", {"test/hole_diameter_mm": 80}, ("fail", "The hole is too wide for the probe")),
        ("hole-diameter", {"test/hole_diameter_mm": 69}, ("fail", "The hole is narrower than the probe")),
        ("hole-diameter", {"test/hole_diameter_mm": GONE}, ("unknown", "Not judged: “The hole fits the probe”")),
        ("report-rqd", {"test/ground/rqd_percent": GONE}, ("fail", "RQD is missing")),
        ("within-probe-limits", {"probe/capacity_mpa": 5}, ("fail", "The pressure passed the probe's capacity")),
        ("within-probe-limits", {"probe/max_diameter_mm": 74}, ("fail", "The probe expanded past its limit")),
        (
            "values-checked",
            {"test/reported": {}},
            ("unknown", "No modulus is reported, or a stated result went unchecked"),
        ),
    ],
)
def test_the_heading_follows_what_was_found(rule, changes, expected):
    assert headed(rule, changes) == expected


def test_the_title_stays_what_the_rule_asks():
    found = finding(audited(changed(record(), LATE), language="ja"), "start-delay")
    assert (found.title, found.heading) == ("削孔から載荷開始までの時間", "削孔から載荷開始までの時間が超過")


def test_faulty_readings_are_headed_by_each_fault_that_happened_and_no_other():
    data = record()
    readings = first_test(data)["readings"]
    readings["pressure_mpa"][40] += 2
    assert finding(audited(data), "readings-clean").heading == "The readings have a spike"
    readings["arms_mm"][1] = [min(value, 1.5) for value in readings["arms_mm"][1]]
    assert finding(audited(data), "readings-clean").heading == "An arm was stuck; The readings have a spike"


def test_a_departure_can_be_declared_by_the_heading_that_was_shown_and_keeps_it():
    heading = "Loading started too long after drilling"
    declaration = {"test/deviations": [{"rule": heading, "reason": "Rain"}]}
    assert headed("start-delay", LATE | declaration) == ("declared", heading)


@pytest.mark.parametrize(
    ("entry", "rule", "heading"),
    [
        (OWN_RULE + "}", "deep", "Not met: “The test is deep”"),
        (OWN_RULE + ", heading: {ja: 浅い}}", "deep", "浅い"),
        (OWN_RULE + ", heading: {en: Wrong}, headings: {depth_m.low: {en: Too shallow}}}", "deep", "Too shallow"),
        ("{id: start-delay, level: required}", "start-delay", "Loading started too long after drilling"),
        ("{id: start-delay, heading: {en: Late}}", "start-delay", "Late"),
        # The inherited heading would call this probe too short.
        (
            "{id: probe-slenderness, limits: [{at_most: 7}]}",
            "probe-slenderness",
            "Not met: “The probe is long enough for plane strain”",
        ),
    ],
)
def test_a_users_rule_needs_no_heading_and_inherits_only_one_that_still_holds(tmp_path, entry, rule, heading):
    assert headed(rule, LATE, rules=load_rules(str(own_rules(tmp_path, entry)))) == ("fail", heading)


def test_a_heading_for_a_way_in_which_the_rule_cannot_fail_is_refused(tmp_path):
    done = run("rules", "--rules", own_rules(tmp_path, OWN_RULE + ", headings: {depth_m.small: {en: Shallow}}}"))
    assert done.exit_code == 2 and "own.yaml:3" in done.output and "depth_m.low, depth_m.high" in done.output
