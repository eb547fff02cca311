"""What a review adds to a report."""

import pytest

from pmtaudit.results.review import ReviewFile, Reviews
from tests.report.reading import SMALL, drawn
from tests.support.changes import changed
from tests.support.helpers import audited
from tests.support.simulator import record

DATA = changed(record(SMALL), {"probe/length_mm": 300})
REMOVED = {"rule": "test-removed", "title": "No test is removed", "message": "T9 is gone."}
WAIVER = {"rule": "probe-slenderness", "test": "T1", "name": "Sato", "reason": "Short pocket"}
MARKUP = "<script>alert(1)</script>"


def reviews(**decisions):
    return Reviews(ReviewFile.model_validate({"reviews": [{"sha256": audited(DATA).sha256, **decisions}]}))


def test_a_finding_that_the_review_raised_is_drawn_and_can_be_waived():
    waiver = {"rule": "test-removed", "name": "Sato", "reason": "Run again as T1"}
    text = drawn(DATA, "audit", reviews=reviews(findings=[REMOVED], waivers=[waiver])).text
    assert "No test is removed" in text and "T9 is gone. Waived by Sato: Run again as T1" in text


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_a_rejected_submission_is_headed_by_that_and_not_by_its_verdict(kind):
    signed = reviews(waivers=[WAIVER], sign_off={"name": "Ito", "outcome": "rejected", "reason": "Wrong hole"})
    page = drawn(DATA, kind, reviews=signed)
    assert page.html.count('class="word"') == 1 and 'class="word">Rejected by the reviewer' in page.html
    assert page.text.index("Wrong hole") < page.text.index("By the rules: conforming with deviations")


def test_every_sign_off_is_kept_with_its_time_and_zone():
    every = [
        {"name": "Sato", "outcome": "rejected", "at": "2026-06-01T09:30:00+09:00"},
        {"name": "Abe", "outcome": "rejected", "at": "2026-06-01T12:00:00"},
        {"name": "Ito", "outcome": "accepted", "at": "2026-06-02T01:15:00Z"},
    ]
    rows = drawn(DATA, "audit", reviews=reviews(sign_off=every[-1], sign_offs=every)).rows
    assert [row[:3] for row in rows[-3:]] == [
        ["2026-06-01 09:30 UTC+09:00", "Sato", "Rejected (no longer stands)"],
        ["2026-06-01 12:00 (zone not recorded)", "Abe", "Rejected (no longer stands)"],
        ["2026-06-02 01:15 UTC", "Ito", "Accepted (stands)"],
    ]
    reopened = drawn(DATA, "audit", reviews=reviews(sign_offs=every))
    assert "by the reviewer" not in reopened.text and reopened.rows[-1][2] == "Accepted (no longer stands)"


def test_queries_show_their_state_and_answer_and_carried_decisions_their_origin():
    origin = {"origin": {"name": "Abe", "revision": 1, "at": "2026-05-20T10:00:00+09:00"}}
    query = WAIVER | {"number": 4, "reason": "Why so short?", "state": "answered", "answer": "The pocket caved"}
    check = {"check": "hose-bore", "name": "Sato", **origin}
    page = drawn(DATA, "audit", reviews=reviews(waivers=[WAIVER | origin], queries=[query], checks=[check]))
    _, state, asked, answer = page.row("Q4")
    assert (state, answer) == ("answered", "The pocket caved") and "Why so short?" in asked
    assert page.text.count("Carried forward from revision 1: Abe, 2026-05-20 10:00 UTC+09:00") == 2
    assert "probe-slenderness" not in page.text


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_a_reviewers_text_stays_text(kind):
    said = {"name": MARKUP, "reason": MARKUP}
    page = drawn(
        DATA,
        kind,
        reviews=reviews(
            findings=[{"rule": rule, "test": "T1", "title": MARKUP, "message": MARKUP} for rule in ("own", "other")],
            waivers=[WAIVER | said | {"origin": {"name": MARKUP, "revision": 1}}, WAIVER | said | {"rule": "own"}],
            queries=[said | {"rule": MARKUP, "test": MARKUP, "answer": MARKUP}],
            sign_off=said | {"outcome": "accepted"},
        ),
    )
    assert MARKUP in page.text and "script" not in page.tags and "&lt;" not in page.text
