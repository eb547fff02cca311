"""A signature covers what its author saw, on the latest revision."""

import json
import re
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.desk import SHORT, content, serving

ACCEPT, REJECT = {"outcome": "accepted"}, {"outcome": "rejected", "reason": "Not like this"}
TARGET = json.dumps(["B-1/T1", "probe-slenderness"])


def settled(desk, seed):
    stored = desk.stored(content(seed, SHORT))
    desk.settle(stored)
    return stored, len(desk.get(stored, "/decisions").json())


def test_a_stale_page_cannot_accept_what_another_has_just_rejected(desk):
    stored, seen = settled(desk, 1)
    desk.decided(stored, "sign-off", seen=seen, **REJECT)
    assert desk.refusal(stored, "sign-off", seen=seen, **ACCEPT) == (409, "stale")
    assert desk.on_page(stored, kind="sign-off", seen=seen, **ACCEPT).json()["code"] == "stale"
    assert desk.review(stored)["sign_off"]["outcome"] == "rejected"
    desk.decided(stored, "sign-off", seen=seen + 1, **ACCEPT)
    assert [each["outcome"] for each in desk.review(stored)["sign_offs"]] == ["rejected", "accepted"]


@pytest.mark.parametrize("outcome", [ACCEPT, REJECT])
def test_a_superseded_revision_cannot_be_signed(desk, outcome):
    stored, _ = settled(desk, 2)
    revision = desk.stored(content(2), revises=stored["id"])
    assert desk.refusal(stored, "sign-off", **outcome) == (409, "superseded")
    assert desk.on_page(stored, kind="withdraw", target=TARGET, reason="Late").json()["code"] == "superseded"
    sibling = desk.stored(content(2), revises=stored["id"])
    assert desk.refusal(revision, "sign-off", **REJECT) == (409, "superseded")
    assert desk.listed()[0] | {"id": sibling["id"], "revision": 3} == desk.listed()[0]


def test_the_page_reopens_only_with_a_reason_and_the_signature_stays_on_record_in_its_zone(desk):
    stored, seen = settled(desk, 3)
    assert desk.refusal(stored, "reopen", reason="Why not") == (409, "not-signed")
    assert desk.on_page(stored, kind="sign-off", seen=seen, minutes_east=540, **ACCEPT).status_code == 303
    assert desk.on_page(stored, kind="withdraw", target=TARGET, reason="No").json()["code"] == "signed"
    assert desk.on_page(stored, kind="sign-off", **REJECT).json()["code"] == "signed"
    assert desk.on_page(stored, kind="reopen").json()["code"] == "reason-needed"
    assert desk.listed()[0]["outcome"] == "accepted"
    assert desk.on_page(stored, kind="reopen", reason="New site notes").status_code == 303
    review = desk.review(stored)
    assert "sign_off" not in review and review["sign_offs"][0]["at"].endswith("+09:00")
    assert desk.listed()[0]["outcome"] is None


def test_a_reviewers_own_finding_holds_up_acceptance_until_it_is_waived_or_retracted(desk):
    stored, _ = settled(desk, 4)
    raised = desk.decided(stored, "raise", test="T1", reason="Too soft", range={"low_mpa": 1.5, "high_mpa": 3})
    assert raised["shear_modulus_mpa"] == pytest.approx(400, rel=0.05)
    [(named, message)] = desk.open_findings(stored).items()
    assert named == ("reviewer-1", "B-1/T1") and "Too soft" in message and "1.50 to 3.00 MPa" in message
    assert "Too soft" in desk.get(stored, "/report", format="html").text
    assert desk.refusal(stored, "sign-off", **ACCEPT) == (409, "findings-open")
    assert desk.refusal(stored, "retract", rule="probe-slenderness", test="T1", reason="No") == (409, "cannot-retract")
    assert desk.refusal(stored, "raise", test="T9", reason="Where?") == (422, "unknown-test")
    desk.decided(stored, "retract", rule="reviewer-1", test="T1", reason="My mistake")
    desk.decided(stored, "sign-off", **ACCEPT)


def test_of_two_desks_on_one_database_only_one_takes_a_signature(database):
    with serving(database) as one, serving(database) as other:
        stored, seen = settled(one, 5)
        for turn in range(5):
            signing = {"kind": "sign-off", "name": "A", "seen": seen + turn, **ACCEPT}
            with ThreadPoolExecutor(2) as pool:
                answers = [pool.submit(each.decide, stored, signing) for each in (one, other)]
            assert sorted(each.result().status_code for each in answers) == [201, 409]


def test_the_signature_says_what_was_waived_by_whom_and_how_many_values_were_confirmed(desk):
    stored = desk.stored(content(31, {"reported/young_modulus_mpa": 2080}))
    desk.decided(stored, "waive", rule="young-modulus", test="T1", reason="Not used", name="Reviewer C")
    [dialog] = re.findall(r"<dialog.*</dialog>", desk.screen(stored), re.DOTALL)
    [test] = stored["submissions"][0]["tests"]
    [heading] = [each["heading"] for each in test["findings"] if each["rule"] == "young-modulus"]
    claims = sum(each["basis"] == "arithmetic" for each in test["claims"])
    assert all(
        each in dialog for each in (heading, "1 waived by Reviewer C", f"{claims - 1} of {claims}", "contradicted 1")
    )


def test_a_stale_page_cannot_close_a_query_that_was_asked_again(desk):
    stored = desk.stored(content(32, SHORT))
    desk.decided(stored, "query", rule="probe-slenderness", test="T1", reason="Why so short?")
    desk.decided(stored, "answer-query", number=1, reason="A thin bed")
    desk.decided(stored, "send-query", number=1, name="Reviewer B")
    assert desk.on_page(stored, kind="close-query", target=1, seen=2).json()["code"] == "stale"
    assert desk.on_page(stored, kind="close-query", target=1, seen=3).status_code == 303


def test_retracting_a_finding_needs_a_reason_as_waiving_it_does(desk):
    stored = desk.stored(content(33))
    rule = desk.decided(stored, "raise", test="T1", reason="Too smooth")["rule"]
    assert desk.refusal(stored, "retract", rule=rule, test="T1", reason="-") == (422, "no-reason")


def test_an_accepted_revisions_report_says_when_a_later_one_has_replaced_it(desk):
    stored, seen = settled(desk, 9)
    desk.decided(stored, "sign-off", seen=seen, **ACCEPT)

    def says_so():
        return "A later revision" in desk.get(stored, "/report", format="html", lang="en").text

    before = says_so()
    desk.stored(content(9), revises=stored["id"])
    assert (before, says_so()) == (False, True)


def test_a_signed_report_is_kept_through_reopening_and_a_revision(desk):
    stored, _ = settled(desk, 40)
    desk.decided(stored, "sign-off", **ACCEPT)
    signed = desk.get(stored, "/report").content
    desk.decided(stored, "reopen", reason="Looking again")
    desk.decided(stored, "raise", test="T1", reason="Too smooth")
    assert "Too smooth" in desk.get(stored, "/report", format="html").text
    desk.stored(content(40, SHORT), revises=stored["id"])
    assert desk.get(stored, "/report", as_signed=1).content == signed
    drawn_later = desk.get(stored, "/report", as_signed=1, format="html").text
    assert "Too smooth" not in drawn_later and "Looking again" not in drawn_later and "Accepted" in drawn_later
    assert desk.get(stored, "/report", as_signed=2).status_code == 404 and "as_signed=1" in desk.screen(stored)


def test_the_signer_and_the_reports_reader_see_the_same_history(desk):
    declared = SHORT | {"test/deviations": [{"rule": "probe-slenderness", "reason": "A thin bed"}]}
    first = desk.stored(content(41, declared))
    desk.decided(first, "sign-off", **REJECT)
    second = desk.stored(content(41, declared | {"test/depth_m": 16.0}), revises=first["id"], probe_diameter_mm=70)
    screen = desk.screen(second)
    lines = re.findall(r'<td class="text">(.*?)</td>', re.search(r'id="history-signed".*?</table>', screen, re.S)[0])
    for told in ("Revision 2", "Not like this", "→ 16 m", "A thin bed", "70 mm", "jgs-rock"):
        assert any(told in line for line in lines), told
    report = desk.get(second, "/report", format="html").text
    assert all(line in report for line in lines)
    group = re.search(
        r'<div class="group ([^"]*)" data-key="probe-slenderness".*?class="count [^>]*>(.*?)<', screen, re.S
    )
    assert group.groups() == ("", "1 declared")
