"""Simulated files as each release stored them. They are never written again, and must always open whole.

Their databases are opened by a desk in tests/service/test_migration.py.
"""

import json

import pytest

from pmtaudit import audit
from pmtaudit.results.review import Reviews
from pmtaudit.service.operations.answers import new_answers
from tests.released.opening import STORED, lost
from tests.support.helpers import finding, read


def each_stored(*patterns):
    paths = sorted(path for pattern in patterns for path in STORED.glob(f"*/{pattern}"))
    return pytest.mark.parametrize("path", paths, ids=lambda path: f"{path.parent.name}/{path.name}")


def record_in(path):
    return read(path.read_bytes(), path.name).record


def test_the_comparison_allows_an_added_field_and_nothing_else():
    stored = {"a": [{"b": 1}], "c": None}
    assert lost(stored, {"a": [{"b": 1, "new": 2}], "c": None}) == []
    assert lost(stored, {"a": [{"b": 2}]}) == ["/c", "/a/0/b"]
    assert lost(stored, {"a": [{"b": 1}, {"b": 1}], "c": None}) == ["/a"]


@each_stored("site.json", "starter*.json")
def test_a_record_keeps_every_value(path):
    today = record_in(path).model_dump(mode="json", by_alias=True)
    assert lost(json.loads(path.read_bytes()), today) == []


@each_stored("site*.xlsx", "starter*.xlsx")
def test_a_workbook_is_its_record(path):
    record = path.with_name("site.json") if path.name.startswith("site") else path.with_suffix(".json")
    assert record_in(path) == record_in(record)


@each_stored("report.pdf")
def test_a_report_gives_its_record_back(path):
    assert record_in(path) == record_in(path.with_name("site.json"))


@each_stored("site.ags")
def test_an_ags_file_gives_its_tests_back(path):
    def outline(file):
        return [
            (hole.id, test.id, test.depth_m, len(test.readings.pressure_mpa), test.reported.moduli[0].shear_modulus_mpa)
            for hole in record_in(file).boreholes
            for test in hole.tests
        ]

    assert outline(path) == outline(path.with_name("site.json")) != []


@each_stored("review.json")
def test_a_review_file_keeps_every_decision_and_still_waives(path):
    today = Reviews.read(path).file.model_dump(mode="json")
    assert lost(json.loads(path.read_bytes()), today) == []
    [result] = audit(path.with_name("site.json"), rules=path.with_name("rules.yaml"), review=path).submissions
    waived = finding(result, "probe-slenderness")
    assert (waived.status, waived.reason) == ("waived", "Thin bed")
    deep = {"0.1": "pass", "0.2": "not-applicable"}[path.parent.name]  # the client's own rule
    assert finding(result, "deep-tests-reach-5-mpa").status == deep


@each_stored("answers.xlsx")
def test_a_workbook_of_queries_gives_its_answers(path):
    [review] = Reviews.read(path.with_name("review.json")).file.reviews
    unanswered = [query.model_copy(update={"answer": None, "state": "sent"}) for query in review.queries]
    assert new_answers(path.read_bytes(), path.name, unanswered) == {1: "A thin bed", 2: "雨のため\n遅延"}
