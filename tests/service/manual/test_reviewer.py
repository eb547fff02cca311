"""The reviewer's walk-through, followed as it is written. Its other commands are run by tests/test_docs.py."""

import io
import re
import shlex

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.browsing import idle
from tests.support.desk import serving
from tests.support.helpers import ROOT, run
from tests.support.manual import ACTION

PAGES = {"en": "reviewer.md", "ja": "reviewer.ja.md"}
STEP = re.compile(r"^\d\. .*(?:\n   .*)*", re.MULTILINE)


def text_of(language):
    return (ROOT / "docs" / PAGES[language]).read_text("utf-8")


@pytest.fixture
def desk(tmp_path):
    """An empty one for each language, or the second would be told that the file was sent before."""
    with serving(tmp_path / "desk.db") as served:
        yield served


@pytest.mark.parametrize("language", PAGES)
def test_the_output_that_is_shown_is_what_is_printed(language, monkeypatch):
    monkeypatch.chdir(ROOT)
    shown = re.findall(r"```sh\npmtaudit (.*)\n```\n\n```text\n([^`]*)```", text_of(language))
    assert len(shown) == text_of(language).count("```text") > 0
    for command, sample in shown:
        printed = run(*shlex.split(command, comments=True)).stdout
        assert re.search("(?s:.*)".join(map(re.escape, sample.split("…\n"))), printed), printed


class Reader:
    """Knows the page only by its words."""

    def __init__(self, page):
        self.page, self.downloads = page, []

    @property
    def in_reach(self):
        dialog = self.page.locator("dialog[open]")
        return dialog if dialog.count() else self.page

    def enter(self, label, entry):
        if (ROOT / "examples") in (ROOT / entry).parents:
            self.page.get_by_label(label, exact=True).set_input_files(ROOT / entry)
        else:
            self.in_reach.get_by_role("textbox", name=label, exact=True).fill(entry)

    def click(self, label):
        """A count or a clause may follow the label."""
        named = re.compile(rf"^\s*{re.escape(label)}(\s.*\d.*)?\s*$")
        control = self.in_reach.locator(":is(button, a, summary, label):visible").filter(has_text=named)
        if "/api/" in (control.get_attribute("data-then") or control.get_attribute("href") or ""):
            with self.page.expect_download() as download:
                control.click()
            self.downloads.append(download.value.path())
        else:
            control.click()
        idle(self.page)

    def follow(self, step):
        for action in ACTION.finditer(" ".join(step.split())):
            if action["shown"]:
                expect(self.page.locator("#heading, #bar").get_by_text(action["shown"])).to_be_visible()
            elif action["entry"]:
                self.enter(action["label"], action["entry"])
            else:
                self.click(action["label"])


@pytest.mark.parametrize("language", PAGES)
def test_the_steps_at_the_desk_lead_to_a_signature(page, desk, language):
    page.goto(f"{desk.url}?lang={language}")
    reader, steps = Reader(page), STEP.findall(text_of(language))
    for step in steps:
        reader.follow(step)

    [listed] = desk.listed()
    review = desk.review(listed)
    assert (listed["outcome"], listed["verdict"]) == ("accepted", "conforming-with-deviations")
    assert {each["rule"] for each in review["waivers"]} == {"start-delay", "report-rqd", "peak-pressure"}
    assert [each["state"] for each in review["queries"]] == ["closed"]

    queries, report, values, review_file = reader.downloads
    assert review["queries"][0]["reason"] in str(list(load_workbook(io.BytesIO(queries.read_bytes())).active.values))
    assert review["sign_off"]["name"] in PdfReader(report).pages[0].extract_text()
    assert review["adoptions"][0]["reason"] in str(list(load_workbook(io.BytesIO(values.read_bytes())).active.values))
    assert run("check", ROOT / "examples" / "faulty.json", "--review", review_file).exit_code == 0
