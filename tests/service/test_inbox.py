"""The inbox, and the way on from an upload that could not be audited."""

import html
import re
import threading

import pytest

from tests.support.desk import content, each_test, encoded, site_of
from tests.support.helpers import read, run
from tests.support.samples import LOGGER_HEADER, logger_rows, table


def inbox(desk, **query):
    return re.findall(r'href="/submissions/(\w+)\?part', desk.client.get("/", params=query).text)


def of_project(desk, seed, name, **form):
    data = site_of(1, seed)
    data["project"]["name"] = name
    return desk.stored(encoded(data), **form)


def test_the_inbox_holds_latest_revisions_unsigned_first_until_they_are_archived(desk):
    old = of_project(desk, 1, "Dam")
    unsigned, signed = of_project(desk, 1, "Dam", revises=old["id"]), of_project(desk, 2, "Dam")
    desk.decided(signed, "sign-off", outcome="rejected", reason="No")
    assert inbox(desk, q="dam") == [unsigned["id"], signed["id"]]
    assert desk.on_page(signed, "archive", archived="true", next="/?q=dam").headers["location"] == "/?q=dam"
    assert [inbox(desk, q="dam", shelf=shelf) for shelf in ("inbox", "archive", "all")] == [
        [unsigned["id"]],
        [signed["id"]],
        [unsigned["id"], signed["id"], old["id"]],
    ]
    assert [each["id"] for each in desk.listed(project="Dam")] == [signed["id"], unsigned["id"], old["id"]]
    desk.on_page(signed, "archive", archived="false")
    assert inbox(desk, q="dam", shelf="archive") == []


def test_each_part_of_an_upload_is_archived_by_itself(desk):
    stored = desk.stored({"north.json": content(6), "south.json": content(7, {"hole/id": "B-2"})})
    assert [desk.on_page(stored, f"archive?part={part}", archived="true").status_code for part in (1, 2)] == [303, 404]
    assert (inbox(desk, q="north"), inbox(desk, q="south")) == ([stored["id"]], [])


def test_a_job_under_mixed_rule_sets_has_its_caveat_and_the_job_beside_it_has_none(desk):
    mixed = site_of(2, 31)
    each_test(mixed)[1]["standard"] = "values-only"
    desk.stored({"mixed.json": encoded(mixed), "single.json": content(32, {"hole/id": "B-2"})})
    pages = [desk.client.get("/", params={"q": name}).text for name in ("mixed.json", "single.json")]
    assert [re.findall(r'class="caveat" title="(.*?),', page) for page in pages] == [
        ["The standard was not checked for B-1/T2"],
        [],
    ]
    assert "single.json</div>" in pages[1]


def test_search_needs_every_word_in_any_case_or_width(desk):
    found = [of_project(desk, 3, "第２トンネル Östra 100%")["id"]]
    for wanted in ("第2 ﾄﾝﾈﾙ", "östra ｂ－１", "100% site.json", found[0]):
        assert inbox(desk, q=wanted) == found
    assert [inbox(desk, q=each) for each in ("トンネル 橋", "_", "%1", "' OR 1=1 --\x00")] == [[]] * 4


def test_a_logger_file_is_asked_for_its_probes_size_and_shown_as_uncorrected_and_unchecked(desk):
    stored = desk.stored({"log.csv": table([LOGGER_HEADER, *logger_rows()]).encode()})
    asking = desk.client.get(f"/submissions/{stored['id']}").text
    assert f'action="/submissions/{stored["id"]}/probe"' in asking and "--probe-diameter" not in asking
    again = desk.led_to(desk.on_page(stored, "probe", probe_diameter_mm=70))
    [result] = again["submissions"]
    assert result["tests"][0]["values"]["shear_modulus_mpa"] and inbox(desk, q="log.csv") == [again["id"]]
    for page in ("/?q=log.csv", f"/submissions/{again['id']}", f"/submissions/{again['id']}/tests/0/pane"):
        shown = html.unescape(desk.client.get(page).text)
        assert result["caveat"] in shown and ('class="uncorrected"' in shown) == ("submissions/" in page)


def test_a_tests_pane_shows_each_claim_and_how_many_were_confirmed(desk):
    stored = desk.stored(content(5, {"reported/young_modulus_mpa": 2080}))
    pane = desk.client.get(f"/submissions/{stored['id']}/tests/0/pane").text
    assert "3 of 4 calculated values confirmed, 2 of 2 judgements plausible" in pane
    assert pane.count('class="badge plausible">plausible<') == 2
    assert re.search(r'class="contradicted">.*\n.*>2080<.*>10[0-9]0<', pane) and "uncorrected" not in pane


def test_what_cannot_be_read_offers_the_workbook(desk):
    stored = desk.stored({"sheet.docx": b"words"})
    assert 'href="/workbook.xlsx"' in desk.client.get(f"/submissions/{stored['id']}").text
    assert read(desk.client.get("/workbook.xlsx?lang=ja").content, "a.xlsx").record.boreholes


@pytest.mark.parametrize("flags", [(), ("--open",)])
def test_serve_opens_the_browser_only_when_asked(tmp_path, monkeypatch, flags):
    opened, before = [], set(threading.enumerate())
    monkeypatch.setattr("webbrowser.open", opened.append)
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: sockets[0].close())
    printed = run("serve", "--port", 0, "--database", tmp_path / "desk.db", *flags).stdout
    for thread in set(threading.enumerate()) - before:
        thread.join(30)
    assert opened == re.findall(r"http://\S+", printed) * len(flags)
