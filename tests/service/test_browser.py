"""A reviewer's day in real Chromium."""

import re
import shutil

import pytest
from pypdf import PdfReader

from tests.support.desk import SHORT, content, serving
from tests.support.helpers import written
from tests.support.samples import delivery

MARKUP = "<img src=x onerror=alert(1)>"


@pytest.fixture
def page(tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (program := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    with serving(tmp_path / "desk.db") as desk, playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=program)
        opened, faults = browser.new_page(locale="en-GB"), []
        opened.set_default_timeout(90_000)
        opened.on("pageerror", lambda error: faults.append(error))
        opened.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        opened.on("request", lambda sent: desk.url in sent.url or faults.append(sent.url))
        opened.goto(desk.url)
        yield opened
        browser.close()
    assert not faults


def send(page, path, chooser=0):
    page.locator("input[type=file]").nth(chooser).set_input_files(path)
    with page.expect_navigation():
        page.locator("form.upload button").click()
    page.wait_for_selector("#findings")


def drag(page, start, end):
    box = page.locator(".plot svg").bounding_box()
    for (x, y), then in ((start, page.mouse.down), (end, page.mouse.up)):
        page.mouse.move(box["x"] + x * box["width"], box["y"] + y * box["height"])
        then()


def test_from_upload_through_a_waiver_to_the_pdf(pango, page, tmp_path):
    send(page, written(tmp_path / "site.json", content(1, SHORT | {"hole/id": MARKUP})))
    assert page.locator("h1 .badge.nonconforming").count() == 1 and MARKUP in page.inner_text("#findings")
    page.click("#findings summary")
    page.fill("#findings [name=name]", "Reviewer A")
    page.fill("#findings [name=reason]", "Thin bed")
    page.click("button[value=waive]")
    page.wait_for_selector("h1 .badge.conforming-with-deviations")
    with page.expect_download() as download:
        page.locator("a[data-download]").first.click()
    text = "".join(each.extract_text() for each in PdfReader(download.value.path()).pages)
    assert "Thin bed" in text and "Reviewer A" in text

    send(page, written(tmp_path / "site.json", content(1, {"hole/id": MARKUP})))
    page.click("a[href$='/changes']")
    assert "probe-slenderness" in page.inner_text("main")


def test_a_range_dragged_on_the_curve_gives_g_and_the_curve_zooms(page, tmp_path):
    send(page, written(tmp_path / "site.json", content(1)))
    page.click("a[href*='/tests/0']")
    drag(page, (0.5, 0.62), (0.5, 0.52))
    page.wait_for_selector("output:not(:empty)")
    assert float(re.search(r"\d+", page.inner_text("output"))[0]) == pytest.approx(400, rel=0.05)
    page.check("[value=zoom]")
    with page.expect_response(re.compile("curve.*left=")) as answer:
        drag(page, (0.3, 0.3), (0.5, 0.6))
    low, high = answer.value.json()["y_limits"]
    assert high - low < 3.5


def test_a_delivery_is_sent_as_a_folder_and_read_in_japanese(page, tmp_path):
    for name, data in delivery().items():
        written(tmp_path / "job" / name, data)
    page.click("header a[lang=ja]")
    send(page, tmp_path / "job", chooser=1)
    assert "模擬調査" in page.inner_text("h1") and page.get_attribute("html", "lang") == "ja"
