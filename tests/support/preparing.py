"""A contractor's steps on the workbench in Chromium, with a count of what is entered."""

from collections import Counter

from tests.support.browsing import idle, press
from tests.support.contractors_job import (
    CALIPER_CALIBRATIONS,
    CALIPER_CELLS,
    COMMON_CELLS,
    ROCK_TESTS,
    SECOND_PIPE,
    STANDPIPE_CELLS,
    pasted,
)

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
REASON = "クリープを確認するため、各段階を2分間保持した。"


class Contractor:
    """`entered` counts fields: each cell of a pasted block is one, and so is a calibration's pasted results."""

    def __init__(self, page):
        self.page, self.entered = page, Counter()

    def begin(self, desk, files, lang="ja"):
        self.page.goto(f"{desk.url}prepare?lang={lang}")
        chosen = [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files.items()]
        with self.page.expect_navigation():
            self.page.set_input_files("form.upload [type=file]", chosen)
        idle(self.page)

    def cell(self, table, field, at=0):
        return self.page.locator(f'[data-table={table}][data-field="{field}"]').nth(at)

    def enter(self, cell, text):
        cell.select_option(text) if cell.evaluate("(cell) => cell.matches('select')") else cell.fill(text)
        self.entered["typed"] += 1

    def enter_all(self, within, cells):
        for field, text in cells.items():
            self.enter(within.locator(f'[data-field="{field}"]').last, text)

    def paste(self, cell, rows):
        cell.focus()
        cell.evaluate(PASTE, pasted(*rows))
        self.entered["pasted"] += sum(map(len, rows))

    def fill_down(self, cell):
        cell.press("Control+d")
        self.entered["filled down"] += 1

    def describe_tests(self):
        press(self.page, "#tab-tests")
        for field, text in COMMON_CELLS.items():
            self.enter(self.cell("tests", field), text)
            self.fill_down(self.cell("tests", field))
        self.enter(self.cell("tests", "ground.class", len(ROCK_TESTS)), "soil")
        self.paste(self.cell("tests", "design_pressure_mpa"), [[test.design_pressure] for test in ROCK_TESTS])
        self.paste(self.cell("holes", "drilling"), [["ロータリー", "A1 橋台"], ["ロータリー", "P1 橋脚"]])

    def describe_probes(self):
        press(self.page, "#tab-probes")
        caliper, standpipe = self.page.locator("#probe-cards > .card").all()
        self.enter_all(caliper, CALIPER_CELLS)
        for at, cells in enumerate(CALIPER_CALIBRATIONS.values()):
            self.enter_all(caliper.locator(".calibration").nth(at), cells)
        caliper.locator(".calibration > button").last.click()
        self.enter_all(caliper.locator(".calibration").last, SECOND_PIPE)
        self.enter_all(standpipe, STANDPIPE_CELLS)

    def describe_cover(self):
        press(self.page, "#tab-project")
        cover = {"job_number": "R8-021", "client": "発注者の例", "contractor": "調査業者の例", "engineer": "技術者B"}
        for field, text in cover.items():
            self.enter(self.cell("project", f"project.{field}"), text)
        idle(self.page)

    def declare(self):
        """The one departure, from its finding."""
        press(self.page, "#tasks .declare")
        self.page.keyboard.insert_text(REASON)
        self.entered["typed"] += 1
        idle(self.page)

    def open_curve(self, at):
        press(self.page, "#tab-tests")
        self.page.locator("button.curve").nth(at).click()
        self.page.wait_for_selector("#editor[open]")
        idle(self.page)

    def drag(self, row, up):
        """The row's last handle, by so many pixels."""
        self.page.click(f'#editor-values [data-row="{row}"]')
        box = self.page.locator("#editor-curve .handle.current").last.bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x, y - up, steps=4)
        self.page.mouse.up()
        idle(self.page)

    def download(self, selector):
        with self.page.expect_download() as waited:
            self.page.click(selector)
        idle(self.page)
        return waited.value
