"""How soon an edit on the workbench shows its findings, in Chromium. Run: python -m benchmarks.workbench"""

import shutil
import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support.browsing import idle
from tests.support.contractors_job import many_tests
from tests.support.desk import serving
from tests.support.workbench import finished_job

TESTS = 30
EDITS = 20
# From leaving the cell to the frame that shows the audit, timed in the page. It includes saving.
ONE_EDIT = """(cell, text) => new Promise((done) => {
  const main = document.querySelector("main"), start = performance.now();
  new MutationObserver((_, watching) => {
    if (main.ariaBusy === "true") return;
    watching.disconnect();
    requestAnimationFrame(() => done(performance.now() - start));
  }).observe(main, { attributeFilter: ["aria-busy"] });
  cell.value = text;
  for (const kind of ["input", "change"]) cell.dispatchEvent(new Event(kind, { bubbles: true }));
})"""
# Each is a value that was not typed before, so that no answer is remembered.
CELLS = {
    "a test's design pressure": ("tests", "design_pressure_mpa", lambda n: f"{(1.0, 2.3)[n % 2] + n / 1000}"),
    "a test's water level": ("tests", "water_level_m", lambda n: f"{2 + n / 100}"),
    "the probe's capacity": ("probes", "capacity_mpa", lambda n: f"{(5, 20)[n % 2] + n / 100}"),
    "the rubber's area, which moves every curve": ("probes", "rubber_area_cm2", lambda n: f"{21.1 + n / 1000}"),
}


def main() -> None:
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder) / "desk.db") as desk,
        sync_playwright() as driver,
    ):
        job = finished_job(desk, many_tests(TESTS))
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(f"{desk.url}{job.here[1:]}")
        for name, (table, field, text) in CELLS.items():
            page.click(f"#tab-{table}")
            idle(page)
            cell = page.locator(f"[data-table={table}][data-field={field}]").last
            times = [cell.evaluate(ONE_EDIT, text(number)) for number in range(EDITS)]
            print(f"{TESTS} tests, {name}: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms")


if __name__ == "__main__":
    main()
