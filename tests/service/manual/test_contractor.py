"""The contractor's walk-through, followed as it is written."""

import re

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect
from pypdf import PdfReader

import pmtaudit
from tests.support.browsing import idle
from tests.support.contractors_job import ROCK_TESTS, pasted
from tests.support.desk import serving
from tests.support.helpers import EXAMPLES, ROOT
from tests.support.manual import ACTION

SUFFIXES = {"en": "", "ja": ".ja"}
STEP_OR_TABLE = re.compile(r"^\d\. .*(?:\n   .*)*|^(?:\|.*\n)+", re.MULTILINE)
DOWNLOADS = ("report", "submission")


class Reader:
    """Knows the page only by its words."""

    def __init__(self, page, calibrations):
        self.page, self.calibrations, self.downloads = page, calibrations, []

    @property
    def in_reach(self):
        dialog = self.page.locator("dialog[open]")
        return dialog if dialog.count() else self.page

    def enter(self, label, entry, within=None, at=0):
        if entry.startswith("examples/"):
            with self.page.expect_navigation():
                self.page.get_by_label(label, exact=True).set_input_files(ROOT / entry)
        else:
            cell = (within or self.in_reach).locator(f'[aria-label="{label}"]:visible').nth(at)
            is_choice = cell.evaluate("(cell) => cell.matches('select')")
            cell.focus()
            cell.select_option(label=entry) if is_choice else cell.fill(entry)
        idle(self.page)

    def click(self, label):
        named = re.compile(rf"^{re.escape(label)}$")
        control = self.in_reach.locator(":is(button, a):visible").filter(has_text=named).first
        if control.get_attribute("id") in DOWNLOADS:
            with self.page.expect_download() as download:
                control.click()
            self.downloads.append(download.value)
        else:
            control.click()
        idle(self.page)

    def follow(self, step, within=None):
        for action in ACTION.finditer(" ".join(step.split())):
            if action["shown"]:
                expect(self.page.locator("main").get_by_text(action["shown"]).first).to_be_visible()
            elif action["entry"]:
                self.enter(action["label"], action["entry"], within)
            else:
                self.click(action["label"])

    def fill_in(self, table):
        headings, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines())
        for first, *others in rows:
            if first.startswith("**"):
                for at, entry in enumerate(re.findall("`(.+?)`", others[0])):
                    self.enter(first.strip("*"), entry, at=at)
                self.follow(" ".join(others[1:]))
            elif headings[1].startswith("**"):
                self.calibrate(first, [heading.strip("*") for heading in headings[1:-1]], *others)

    def calibrate(self, kind, labels, date, method, sheet, more):
        card = self.page.locator(".calibration").filter(has=self.page.get_by_role("heading", name=kind))
        entries = date.strip("`"), method.strip("`"), pasted(*self.calibrations[sheet].values)
        for label, entry in zip(labels, entries, strict=True):
            self.enter(label, entry, card)
        self.follow(more, card)


@pytest.fixture
def desk(tmp_path):
    """An empty one for each language, or the second would find the probe kept."""
    with serving(tmp_path / "desk.db") as served:
        yield served


@pytest.mark.parametrize(("language", "suffix"), SUFFIXES.items())
def test_the_steps_lead_to_a_conforming_report_with_a_place_to_sign(page, desk, tmp_path, language, suffix):
    text = (ROOT / "docs" / f"contractor{suffix}.md").read_text("utf-8")
    page.goto(f"{desk.url}prepare?lang={language}")
    reader = Reader(page, load_workbook(EXAMPLES / "contractor" / f"calibrations{suffix}.xlsx"))
    for part in STEP_OR_TABLE.findall(text):
        reader.fill_in(part) if part.startswith("|") else reader.follow(part)

    report, submission = (tmp_path / each.suggested_filename for each in reader.downloads)
    for download, path in zip(reader.downloads, (report, submission), strict=True):
        download.save_as(path)
        [audited] = pmtaudit.audit(path).submissions
        assert audited.verdict == "conforming-with-deviations"
    claims = [{claim.name: claim for claim in test.claims} for test in audited.tests]
    young = [each["young_modulus_mpa"].reported for each in claims]
    assert young == pytest.approx([test.young_modulus for test in ROCK_TESTS[:3]], rel=0.03)
    assert (claims[0]["yield_pressure_mpa"].reported, claims[0]["yield_pressure_mpa"].automatic) == (2.5, False)
    cover = PdfReader(report).pages[0].extract_text()
    assert {"en": "Example engineer", "ja": "技術者の例"}[language] in cover and re.search("Signature|署名", cover)
