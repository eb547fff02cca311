"""Each release's database, on SQLite and on PostgreSQL, opened by today's desk."""

import gzip
import html
import json
import re

import pytest
from sqlalchemy import insert, text

from pmtaudit.language.words import LANGUAGES
from pmtaudit.results.result import Result
from pmtaudit.service.storage import tables
from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.store import Store, Upload
from pmtaudit.version import VERSION
from tests.released.opening import STORED, lost, restored, rows_by_table
from tests.support.changes import changed
from tests.support.desk import SHORT, each_test, encoded, serving, site_of
from tests.support.helpers import audited

FIRST_RECORD = STORED / "0.1" / "site.json"


@pytest.fixture
def released(database, tmp_path):
    """The first release's."""
    return restored("0.1", database, tmp_path)


def without_logins(engine):
    with engine.begin() as connection:
        connection.execute(text("DELETE FROM reviewers"))


@pytest.mark.parametrize("release", sorted(path.name for path in STORED.iterdir()))
def test_migrating_changes_no_row_and_the_uploaded_bytes_come_back(release, database, tmp_path):
    before = rows_by_table(restored(release, database, tmp_path))
    store = Store(open_database(database))
    assert before["decisions"] and lost(before, rows_by_table(store.engine)) == []
    uploads = [store.upload(each["id"]).files for each in before["submissions"]]
    assert {"site.json": (STORED / release / "site.json").read_bytes()} in uploads


def test_the_second_releases_audits_and_signed_decisions_read_as_they_did(database, tmp_path):
    without_logins(restored("0.2", database, tmp_path))
    responses = json.loads(gzip.decompress((STORED / "0.2" / "responses.json.gz").read_bytes()))
    with serving(database) as desk:
        today = {address: desk.client.get(address).raise_for_status().json() for address in responses}
        assert lost(responses, today) == []
        accepted, rejected = (each for each in desk.listed() if each["outcome"])
        assert (accepted["outcome"], accepted["revision"], rejected["superseded"]) == ("accepted", 2, True)
        for each in desk.listed():
            assert each["id"] in desk.screen(each, "ja")
        assert "B-1/T4" in desk.client.get(f"/submissions/{accepted['id']}/changes").text
        report = desk.get(accepted, "/report", format="html", lang="ja").text
        assert all(words in report for words in ("照査者の例", "承認", "Why is the probe so short?"))
        desk.decided(accepted, "reopen", reason="Looking again")
        assert desk.decided(accepted, "query", rule="probe-slenderness", test="T1", reason="Again?")["number"] == 5


def test_the_first_releases_database_opens_whole_shows_every_page_and_takes_new_decisions(released, database):
    without_logins(released)
    before = rows_by_table(released)
    with serving(database) as desk:
        [stored] = desk.listed()
        assert (stored["verdict"], stored["outcome"], stored["rules"]) == (
            "conforming-with-deviations",
            "rejected",
            "jgs-rock",
        )
        assert desk.get(stored).json() == {"id": stored["id"], **json.loads(before["audits"][0]["result_en"])}
        assert len(desk.get(stored, "/decisions").json()) == len(before["decisions"])
        assert stored["id"] in desk.client.get("/", params={"q": "B-1"}).text
        for page in ("", "/tests/0", "/tests/0/pane"):
            assert {
                desk.client.get(f"/submissions/{stored['id']}{page}?lang={lang}").status_code for lang in ("ja", "en")
            } == {200}
        pane = desk.client.get(f"/submissions/{stored['id']}/tests/0/pane").text
        assert "Shear modulus G" in pane and "did not list reported values" in pane
        assert desk.review(stored)["sign_offs"] == [desk.review(stored)["sign_off"]]
        assert lost(before, rows_by_table(released)) == []
        desk.decided(stored, "reopen", reason="Looking again", seen=len(before["decisions"]))
        assert desk.listed()[0]["outcome"] is None
        assert 'id="old-audit"' in desk.screen(stored)
        afresh = desk.led_to(desk.on_page(stored, "again"))
        assert afresh["submissions"][0]["tests"][0]["claims"] and 'id="old-audit"' not in desk.screen(afresh)
        assert 'id="sent-before"' in desk.screen(desk.stored(FIRST_RECORD.read_bytes()))


def test_a_finding_stored_without_a_heading_keeps_its_title_and_its_waiver_is_carried(database):
    """The first revision's audit is today's, as a release without headings would have stored it."""
    data, store = changed(site_of(1), SHORT), Store(open_database(database))
    first = {"id": store.receive(Upload({"site.json": encoded(data)}), None, None).id}
    audits = {language: audited(encoded(data), language=language) for language in LANGUAGES}
    whole = {language: Result(submissions=(each,), verdict=each.verdict).to_json() for language, each in audits.items()}
    store.keep_audit(first["id"], {lang: re.sub(r',\s*"heading": ".*"', "", text) for lang, text in whole.items()}, {})
    with serving(database) as desk:
        assert "The probe is long enough" in desk.screen(first) and "too short" not in desk.screen(first)
        desk.decided(first, "waive", rule="probe-slenderness", test="T1", reason="Thin bed")
        second = desk.stored(encoded(changed(data, {"test/remarks": "Revised"})), revises=first["id"])
        assert "The probe is too short" in desk.screen(second).partition('id="carried"')[2].partition("</ul>")[0]
        desk.on_page(second, "carry-forward")
        assert [each["reason"] for each in desk.review(second)["waivers"]] == ["Thin bed"]


def as_released_revision(engine, *decisions):
    """A revision with a reading retyped, which that release found no fault in. It has the first one's audit."""
    data = json.loads(FIRST_RECORD.read_bytes())
    each_test(data)[0]["readings"]["pressure_mpa"][3] += 0.001
    [first], [audit], [part] = (rows_by_table(engine)[name] for name in ("submissions", "audits", "parts"))
    own = {"submission_id": Store(engine).receive(Upload({"site.json": encoded(data)}), None, first["id"]).id}
    with engine.begin() as connection:
        connection.execute(insert(tables.audits), audit | own)
        connection.execute(insert(tables.parts), part | own | {"verdict": "conforming"})
        for each in decisions:
            body = json.dumps({"part": 0, "name": "A", "at": "2026-06-01T00:00:00Z", **each})
            state = {"part": 0, "verdict": "conforming-with-deviations", "outcome": each.get("outcome")}
            connection.execute(insert(tables.decisions), own | state | {"body": body})
    without_logins(engine)
    return {"id": own["submission_id"]}


def is_flagged(desk, revision):
    return any(rule == "readings-altered" for rule, _ in desk.open_findings(revision))


QUERY = {"kind": "query", "rule": "probe-slenderness", "test": "B-1/T1", "reason": "-"}


def test_an_unsigned_revision_is_compared_and_its_query_is_a_draft(released, database):
    revision = as_released_revision(released, QUERY)
    with serving(database) as desk:
        assert is_flagged(desk, revision) and desk.listed()[0]["verdict"] == "nonconforming"
        assert [(each["state"], each["reason"]) for each in desk.review(revision)["queries"]] == [("draft", "-")]


def test_an_accepted_revision_stands_until_it_is_reopened(released, database):
    revision = as_released_revision(released, QUERY | {"kind": "waive"}, {"kind": "sign-off", "outcome": "accepted"})
    with serving(database) as desk:
        assert not is_flagged(desk, revision) and desk.review(revision)["waivers"][0]["reason"] == "-"
        assert (desk.listed()[0]["verdict"], desk.listed()[0]["outcome"]) == ("conforming-with-deviations", "accepted")
        desk.decided(revision, "reopen", reason="Looking again")
        assert is_flagged(desk, revision) and desk.listed()[0]["verdict"] == "nonconforming"


@pytest.mark.parametrize("release", sorted(path.name for path in STORED.iterdir()))
def test_an_earlier_signature_is_printed_above_the_audit_that_was_signed(release, database, tmp_path):
    without_logins(restored(release, database, tmp_path))
    with serving(database) as desk:
        signed = next(each for each in desk.listed() if each["outcome"] and not each["superseded"])
        result = desk.get(signed, "/reviewed").json()
        report = html.unescape(desk.get(signed, "/report", format="html").text)
        assert f"the audit that pmtaudit {result['version']} made" in report and result["version"] != VERSION
        assert signed["verdict"] == "conforming-with-deviations" and "conforming with deviations" in report
        assert 'class="rule fail"' not in report and 'class="rule unknown"' not in report
        assert desk.get(signed, "/values").text.count(signed["outcome"]) >= signed["tests"]
        assert desk.get(signed, "/report").content.startswith(b"%PDF")
        desk.decided(signed, "reopen", reason="Looking again")
        mark = {"kind": "initial-tangent", "readings": [20, 40]}
        assert desk.refusal(signed, "mark", test="T1", mark=mark, reason="Here") == (409, "old-audit")
        desk.decided(signed, "adopt", test="T1", use=False, reason="Disturbed")
        assert "Not to be used" in desk.get(signed, "/report", format="html").text
