"""A query from draft to close, and its way through the workbook."""

import io
import json

import pytest
from openpyxl import load_workbook

from pmtaudit.output.queries_workbook import HEADINGS_ROW
from tests.support.desk import SHORT, content, each_test, encoded, late, site_of, with_answers
from tests.support.helpers import run, written
from tests.support.samples import spreadsheet

ON_PROBE = {"rule": "probe-slenderness", "test": "T1"}


def queried(desk, seed, *texts):
    stored = desk.stored(content(seed, SHORT))
    for text in texts:
        desk.decided(stored, "send-query", number=desk.decided(stored, "query", reason=text, **ON_PROBE)["number"])
    return stored


def imported(desk, stored, data):
    return desk.client.post(
        f"/api/v1/submissions/{stored['id']}/queries", files={"file": ("back.xlsx", data)}, data={"name": "A"}
    )


def rows_of(workbook):
    return list(load_workbook(io.BytesIO(workbook)).active.iter_rows(min_row=HEADINGS_ROW + 1))


def states(desk, stored):
    return [(each["state"], each.get("answer")) for each in desk.review(stored)["queries"]]


def test_only_a_query_that_was_sent_and_not_closed_holds_up_acceptance(desk):
    stored = desk.stored(content(1, SHORT))
    desk.settle(stored)
    desk.decided(stored, "query", reason="Why?", **ON_PROBE)
    assert states(desk, stored) == [("draft", None)]
    desk.decided(stored, "sign-off", outcome="accepted")
    for step, words in (("send-query", None), ("answer-query", "Because")):
        desk.decided(stored, step, number=1, reason=words)
        assert "sign_off" not in desk.review(stored)
        assert desk.refusal(stored, "sign-off", outcome="accepted") == (409, "queries-open")
    desk.decided(stored, "close-query", number=1)
    desk.decided(stored, "sign-off", outcome="accepted")
    assert states(desk, stored) == [("closed", "Because")]


def test_a_draft_can_be_edited_and_a_query_withdrawn_but_what_was_sent_stays_as_sent(desk):
    stored = queried(desk, 2, "Sent")
    desk.decided(stored, "query", reason="Draft", **ON_PROBE)
    desk.decided(stored, "edit-query", number=2, reason="Better")
    assert desk.refusal(stored, "edit-query", number=1, reason="Other") == (409, "query-moved-on")
    assert desk.refusal(stored, "close-query", number=2) == (409, "query-moved-on")
    assert desk.refusal(stored, "send-query", number=3) == (422, "unknown-query")
    desk.decided(stored, "withdraw-query", number=1)
    assert [row[4].value for row in rows_of(desk.get(stored, "/queries").content)] == ["Better"]
    desk.settle(stored)
    desk.decided(stored, "sign-off", outcome="accepted")


def test_the_page_makes_one_query_for_many_tests_and_not_the_same_one_twice(desk):
    data = site_of(3, seed=3)
    for test in each_test(data):
        late(test)
    stored = desk.stored(encoded(data))
    asked = {"kind": "query", "reason": "When?", "target": json.dumps(["T1", "T2", "T3", "start-delay"])}
    assert [desk.on_page(stored, **asked).status_code for _ in range(2)] == [303, 409]
    [row] = rows_of(desk.get(stored, "/queries").content)
    assert row[1].value == "B-1/T1, B-1/T2, B-1/T3" and "160 min" in row[3].value


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_answers_come_back_once_and_leave_a_rejection_standing(desk, lang):
    stored = queried(desk, 4, "=1+1", "二行の\n照会\x07 _x000D_", "Unanswered")
    desk.decided(stored, "sign-off", outcome="rejected", reason="See the queries")
    workbook = desk.get(stored, "/queries", lang=lang).content
    assert (rows_of(workbook)[0][4].value, rows_of(workbook)[0][4].data_type) == ("=1+1", "s")
    answered = with_answers(workbook, 0, "雨のため\n遅延")
    assert [len(imported(desk, stored, answered).json()) for _ in range(2)] == [2, 0]
    assert states(desk, stored) == [("answered", "0"), ("answered", "雨のため\n遅延"), ("sent", None)]
    assert desk.review(stored)["sign_off"]["outcome"] == desk.listed()[0]["outcome"] == "rejected"


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_workbook_that_an_office_program_saved_again_is_read(desk, resaved, suffix):
    stored = queried(desk, 5, "=なぜ\nですか")
    back = resaved(with_answers(desk.get(stored, "/queries", lang="ja").content, "薄層のため"), suffix)
    assert [each["reason"] for each in imported(desk, stored, back).json()] == ["薄層のため"]


def test_a_closing_line_under_the_answers_is_passed_over(desk):
    stored = queried(desk, 15, "Why?")
    back = with_answers(desk.get(stored, "/queries").content, "A thin bed", None, "以上、よろしくお願いします。")
    assert [each["reason"] for each in imported(desk, stored, back).json()] == ["A thin bed"]


def test_a_wrong_workbook_is_refused_whole_with_the_place(desk):
    stored, other = queried(desk, 6, "Same", "Mine"), queried(desk, 7, "Same", "Theirs")
    refused = imported(desk, stored, with_answers(desk.get(other, "/queries").content, "Yes", "No")).json()
    assert refused["code"] == "answer-without-query" and "back.xlsx:Review queries!H8" in refused["detail"]
    twice = spreadsheet([["Answer", "No.", "Query"], ["Yes", 1, "Same"], ["No", 1, "Same"]])
    wrong = (twice, spreadsheet([["a"], [1]]), b"text", b"")
    assert [imported(desk, stored, each).json()["code"] for each in wrong] == [
        "answered-twice",
        "no-queries-sheet",
        "not-a-workbook",
        "empty-file",
    ]
    assert states(desk, stored) == [("sent", None)] * 2


def test_a_sent_query_follows_the_submission_into_its_revision(desk):
    first = queried(desk, 8, "Why?")
    desk.decided(first, "query", reason="Never sent", **ON_PROBE)
    workbook, second = desk.get(first, "/queries").content, desk.stored(content(8), revises=first["id"])
    desk.settle(second)
    assert desk.refusal(second, "sign-off", outcome="accepted") == (409, "queries-open")
    assert imported(desk, first, with_answers(workbook, "A slip")).json()["code"] == "superseded"
    imported(desk, second, with_answers(workbook, "A slip"))
    desk.decided(second, "close-query", number=1)
    assert desk.decided(second, "query", reason="New", **ON_PROBE)["number"] == 3
    desk.decided(second, "sign-off", outcome="accepted")
    assert states(desk, second) == [("closed", "A slip"), ("draft", None)]


def test_the_command_line_writes_the_reviews_queries_and_drafts_the_rest(desk, tmp_path):
    data = content(9, SHORT | {"test/design_pressure_mpa": 9})
    stored = desk.stored(data)
    desk.decided(stored, "query", reason="Why so short?", **ON_PROBE)
    site, out = written(tmp_path / "site.json", data), tmp_path / "queries.xlsx"
    command = "queries", site, "-o", out, "--review", written(tmp_path / "r.json", desk.get(stored, "/review").content)
    assert run(*command).exit_code == 0
    first, *drafts = rows_of(out.read_bytes())
    assert first[4].value == "Why so short?" and len(drafts) == len(desk.open_findings(stored)) - 1 > 0
    assert drafts[0][0].value == 2
    assert [each["number"] for each in imported(desk, stored, with_answers(out.read_bytes(), "Thin bed")).json()] == [1]
    assert [run(*command, *more).exit_code for more in ((), ("--force",))] == [2, 0]
    assert run("queries", written(tmp_path / "bad.json", b"{"), "-o", tmp_path / "bad.xlsx").exit_code == 2


@pytest.mark.parametrize(("step", "left"), [(None, True), ("send-query", False), ("withdraw-query", False)])
def test_a_revision_links_to_the_drafts_that_did_not_follow_it(desk, step, left):
    first = desk.stored(content(71, SHORT))
    desk.decided(first, "query", rule="probe-slenderness", test="T1", reason="Why so short?")
    if step:
        desk.decided(first, step, number=1)
    second = desk.stored(content(71, SHORT), revises=first["id"])
    assert (f"/submissions/{first['id']}#queries" in desk.screen(second)) == left
