"""A reviewer's steps in Chromium. Nothing here waits for a time: the page says when it is busy."""

from playwright.sync_api import expect

REASON = "#decide textarea"


def idle(page):
    """`data-tab` is set once the screen's script has run."""
    page.wait_for_selector("main[data-tab]")
    expect(page.locator("[aria-busy=true]")).to_have_count(0)


def press(page, selector):
    page.click(selector)
    idle(page)


def send(page, path, chooser=0):
    page.locator("form.upload input[type=file]").nth(chooser).set_input_files(path)
    with page.expect_navigation():
        page.locator("form.upload button").click()
    idle(page)


def opened(page, desk, data):
    stored = desk.stored(data)
    page.goto(f"{desk.url}submissions/{stored['id']}")
    idle(page)
    page.fill("#name", "Reviewer A")
    return stored


def decide(page, kind, words):
    page.fill(REASON, words)
    press(page, f"#decide [value={kind}]")


def confirm_checks(page):
    for selector in ("#tab-checks", "#all-checks", "#checks [value=check]"):
        press(page, selector)


def accept(page):
    for selector in ("#sign", "[value=accepted]"):
        press(page, selector)
