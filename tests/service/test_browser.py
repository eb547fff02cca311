"""A reviewer's day in real Chromium."""

import re

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.browsing import REASON, accept, confirm_checks, decide, idle, opened, press, send
from tests.support.desk import SHORT, content, each_test, encoded, late, site_of, thirty_tests, with_answers
from tests.support.helpers import written
from tests.support.samples import LOGGER_HEADER, delivery, logger_rows, table

MARKUP = "<img src=x onerror=alert(1)>"


def two_rules(seed):
    data = site_of(3, seed)
    late(each_test(data)[0])
    late(each_test(data)[1])
    each_test(data)[2]["design_pressure_mpa"] = 9.0
    return data


def test_thirty_tests_with_21_failures_are_signed_in_25_clicks_and_no_reload(page, desk, tmp_path):
    send(page, written(tmp_path / "site.json", encoded(thirty_tests())))
    stored = {"id": page.url.rpartition("/")[2]}
    failures = desk.open_findings(stored)
    rules = len({rule for rule, _ in failures})
    assert len(failures) >= 21 and rules >= 6
    # Choosing the file and sending it were three clicks. A reload would lose this count.
    page.evaluate("window.clicks = 3; addEventListener('pointerdown', () => window.clicks++, true)")
    page.click("#name")
    page.keyboard.type("Reviewer A")
    for number in range(rules):
        expect(page.locator(".plot svg")).to_be_visible()
        expect(page.locator("#test-heading")).to_contain_text(page.inner_text(".finding.current b"))
        page.click(REASON)
        page.keyboard.type(f"Reason {number}")
        press(page, "#decide [value=waive]")
    confirm_checks(page)
    accept(page)
    expect(page.locator("h1 .badge.accepted")).to_be_visible()
    assert page.evaluate("window.clicks") == 9 + 2 * rules <= 25
    review = desk.review(stored)
    assert len({(each["rule"], each["reason"]) for each in review["waivers"]}) == rules
    assert {(each["rule"], each["test"]) for each in review["waivers"]} == failures.keys()
    assert review["sign_off"]["at"].endswith("+09:00")


def test_from_a_query_through_its_answer_and_a_revision_to_acceptance(page, desk, tmp_path):
    data = two_rules(1)
    data["boreholes"][0]["id"] = MARKUP
    opened(page, desk, encoded(data))
    page.click("[data-key=start-delay] .title")
    decide(page, "query", f"Are the times right? {MARKUP}")
    decide(page, "waive", "The rock yields first")
    confirm_checks(page)
    page.click("#tab-queries")
    with page.expect_download() as download:
        press(page, "#send-drafts button")
    back = written(tmp_path / "back.xlsx", with_answers(download.value.path().read_bytes(), "Mistyped times"))
    page.set_input_files("#import input", back)
    expect(page.locator("#query-1.answered")).to_contain_text(f"Are the times right? {MARKUP}")

    each_test(data)[:2] = each_test(site_of(3, 1))[:2]
    page.click("#tab-files")
    send(page, written(tmp_path / "site.json", encoded(data)))
    press(page, "#carry button")
    expect(page.locator("#finding-list")).to_contain_text("from revision 1, Reviewer A")
    page.click("[data-key=facts-altered] .title")
    decide(page, "waive", "The field book shows the later times")
    page.click("#tab-changes")
    expect(page.locator("#changed")).to_contain_text("160 min")
    page.click("#sign")
    expect(page.locator("[value=accepted]")).to_be_disabled()
    for selector in ("[data-close]", "#tab-queries", "[value=close-query]"):
        press(page, selector)
    accept(page)
    expect(page.locator("h1 .badge.accepted")).to_be_visible()
    with page.expect_download() as download:
        page.locator("a[data-report]").first.click()
    text = " ".join("".join(each.extract_text() for each in PdfReader(download.value.path()).pages).split())
    assert all(words in text for words in ("The rock yields first", "Mistyped times", "Reviewer A"))


def test_enter_files_nothing_a_double_click_files_one_and_no_draft_is_lost(page, desk):
    stored = opened(page, desk, encoded(two_rules(2)))
    page.click("[data-key=peak-pressure] .title")
    page.fill(REASON, "Half a thought")
    page.click("[data-key=start-delay] .title")
    page.fill(REASON, "Why?")
    page.press(REASON, "Enter")
    page.press("#name", "Enter")
    idle(page)
    assert desk.get(stored, "/decisions").json() == []
    # The second click comes late enough to fall on the next rule and its draft.
    press(page, "#decide [value=query]")
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    idle(page)
    assert [each["reason"] for each in desk.get(stored, "/decisions").json()] == ["Why?"]
    expect(page.locator(REASON)).to_have_value("Half a thought")
    page.reload()
    idle(page)
    expect(page.locator(REASON)).to_have_value("Half a thought")
    page.dblclick("#decide [value=query]")
    idle(page)
    page.click("#tab-queries")
    press(page, "#query-1 [value=withdraw-query]")
    assert [each["state"] for each in desk.review(stored)["queries"]] == ["withdrawn", "draft"]


def test_the_keyboard_alone_decides_and_a_filter_keeps_hidden_findings_out(page, desk):
    data = site_of(4, 3)
    for test in each_test(data):
        late(test)
    stored = opened(page, desk, encoded(data))
    for key in ("Escape", "Escape", "j", "x", "j", "j", "x", "r", *"Rain", "Control+Enter"):
        page.keyboard.press(key)
    idle(page)
    assert [each["test"] for each in desk.review(stored)["waivers"]] == ["B-1/T1", "B-1/T3"]
    for key in ("Escape", "/", *"t4", "Escape", "r", *"Why", "Control+Shift+Enter"):
        page.keyboard.press(key)
    idle(page)
    assert [(each["test"], each["also"]) for each in desk.review(stored)["queries"]] == [("B-1/T4", [])]


def test_a_stale_page_is_shown_the_rejection_and_must_give_a_reason_to_reopen(page, desk):
    stored = opened(page, desk, content(4, SHORT))
    page.fill("#name", "")
    decide(page, "waive", "Thin bed")
    expect(page.locator("#name:invalid")).to_be_focused()
    page.keyboard.type("Reviewer A")
    decide(page, "waive", "Thin bed")
    confirm_checks(page)
    desk.decided(stored, "sign-off", outcome="rejected", reason="Too short", name="Reviewer B")
    accept(page)
    expect(page.locator("#signing")).to_contain_text("Rejected by Reviewer B")
    expect(page.locator("#signing .error")).to_contain_text("not recorded")
    press(page, "[value=reopen]")
    assert desk.review(stored)["sign_off"]["outcome"] == "rejected"
    page.fill("#signing textarea", "Agreed with B")
    press(page, "[value=reopen]")
    expect(page.locator("h1 .badge.rejected")).to_have_count(0)


def trace(page, view, points):
    """Along points of the plot's own axes."""
    (left, top, right, bottom), (x0, x1), (y0, y1) = view["frame"], view["x_limits"], view["y_limits"]
    scale, _, x_at, y_at = page.evaluate(
        "(({a, d, e, f}) => [a, d, e, f])(document.querySelector('.plot svg').getScreenCTM())"
    )
    for number, (x, y) in enumerate(points):
        across, down = left + (x - x0) / (x1 - x0) * (right - left), bottom - (y - y0) / (y1 - y0) * (bottom - top)
        page.mouse.move(x_at + scale * across + 2, y_at + scale * down)
        if number == 0:
            page.mouse.down()
    with page.expect_response(re.compile(r"/curve\?")) as answer:
        page.mouse.up()
    idle(page)
    return answer.value.json()


def test_a_drag_measures_the_branch_under_it_and_goes_with_a_finding(page, desk):
    with page.expect_response(re.compile(r"/curve\?")) as answer:
        stored = opened(page, desk, content(5))
    view = answer.value.json()
    branches = {each["label"]: each["points"] for each in view["branches"]}
    branches["First loading"] = [(x, y) for x, y in branches["First loading"] if 1.3 < y < 3]
    for label, shear in (("First loading", 400), ("Unloading of loop 1", 800), ("Reloading of loop 1", 800)):
        view = trace(page, view, branches[label])
        told = re.match(r"(.*): G = ([\d.]+)", page.inner_text("output"))
        assert (told[1], float(told[2])) == (label, pytest.approx(shear, rel=0.1))
    page.click("#own-finding summary")
    page.fill("#raise textarea", "Stiffer than the core")
    press(page, "#raise button")
    expect(page.locator("#finding-list")).to_contain_text("Reloading of loop 1")
    assert desk.get(stored, "/decisions").json()[0]["shear_modulus_mpa"] == pytest.approx(float(told[2]), rel=0.01)
    page.check("[value=zoom]")
    assert trace(page, view, [(0.1, 2), (0.3, 4)])["y_limits"] == pytest.approx([2, 4], abs=0.1)


def test_g_against_depth_leads_to_a_test_and_its_creep(page, desk):
    opened(page, desk, encoded(site_of(3, 6)))
    press(page, "#depths [data-position='2'] circle")
    expect(page.locator("#test-heading")).to_contain_text("B-1/T3")
    expect(page.locator("#creep svg")).to_be_visible()


def test_a_logger_file_is_given_its_probes_size_in_the_page(page, tmp_path):
    send(page, written(tmp_path / "log.csv", table([LOGGER_HEADER, *logger_rows()])))
    page.fill("#findings [name=probe_diameter_mm]", "70")
    page.dblclick("#findings button.primary")
    expect(page.locator(".plot svg")).to_be_visible()
    expect(page.locator("#heading")).to_contain_text("revision 2")


def test_a_delivery_is_sent_as_a_folder_and_fits_a_phone_in_japanese(page, tmp_path):
    def overflow():
        return page.evaluate("document.documentElement.scrollWidth - innerWidth")

    for name, data in delivery().items():
        written(tmp_path / "job" / name, data)
    page.set_viewport_size({"width": 375, "height": 700})
    with page.expect_navigation():
        page.click("header a[lang=ja]")
    assert overflow() <= 0
    send(page, tmp_path / "job", chooser=1)
    assert "模擬調査" in page.inner_text("h1") and page.get_attribute("html", "lang") == "ja"
    for tab in page.locator("#bar nav a").all():
        tab.click()
        assert overflow() <= 0
