"""The review file: findings that no rule can find, and the life of queries and sign-offs."""

import json

from pmtaudit import audit
from pmtaudit.results.review import Reviews
from tests.support.desk import content
from tests.support.helpers import written
from tests.support.samples import LOGGER_HEADER, logger_rows, table

RAISED = {"rule": "reviewer-1", "test": "T1", "title": "Seating", "message": "The range starts too low."}


def reviewed_with(tmp_path, *reviews):
    site = written(tmp_path / "site.json", content(1))
    sha256 = audit(site).submissions[0].sha256
    path = written(tmp_path / "review.json", json.dumps({"reviews": [{"sha256": sha256, **each} for each in reviews]}))
    return audit(site, review=path), Reviews.read(path).of(sha256)


def test_a_raised_finding_fails_its_test_until_it_is_waived(tmp_path):
    failed, _ = reviewed_with(tmp_path, {"findings": [RAISED]})
    assert (failed.verdict, failed.submissions[0].tests[0].verdict) == ("nonconforming", "nonconforming")
    waiver = {"rule": "reviewer-1", "test": "T1", "name": "A", "reason": "Agreed"}
    waived, _ = reviewed_with(tmp_path, {"findings": [RAISED]}, {"waivers": [waiver]})
    assert (waived.verdict, waived.notices) == ("conforming-with-deviations", ())


def test_a_raised_finding_on_no_known_test_still_counts(tmp_path):
    assert reviewed_with(tmp_path, {"findings": [RAISED | {"test": "T9"}]})[0].verdict == "nonconforming"


def test_a_query_covers_many_findings_and_every_sign_off_is_kept(tmp_path):
    query = {"rule": "a", "test": "T1", "also": [{"rule": "b", "test": "T1"}], "name": "A", "reason": "Why?"}
    signed = [{"sign_offs": [{"name": name, "outcome": "rejected", "at": "2026-05-01T09:00+09:00"}]} for name in "AB"]
    _, review = reviewed_with(tmp_path, {"queries": [query | {"state": "answered", "answer": "Rain"}]}, *signed)
    assert (review.queries[0].rules, review.queries[0].tests) == (["a", "b"], ["T1"])
    assert [(each.name, each.at.isoformat()[-6:]) for each in review.sign_offs] == [("A", "+09:00"), ("B", "+09:00")]


def test_a_waiver_that_names_a_lone_sheets_hole_after_its_file_still_applies(tmp_path):
    sheet = written(
        tmp_path / "sheet.csv",
        table([["Borehole", "B-7"], ["Probe diameter 70 mm"], [], LOGGER_HEADER, *logger_rows()]).encode(),
    )
    [result] = audit(sheet).submissions
    [rule, *_] = [each.rule for each in result.tests[0].findings if each.is_open]
    waiver = {"rule": rule, "test": "sheet/T1", "name": "Reviewer A", "reason": "Agreed"}
    review = written(
        tmp_path / "review.json", json.dumps({"reviews": [{"sha256": result.sha256, "waivers": [waiver]}]})
    )
    [test] = audit(sheet, review=review).submissions[0].tests
    assert test.name == "B-7/T1" and [each.rule for each in test.findings if each.status == "waived"] == [rule]
