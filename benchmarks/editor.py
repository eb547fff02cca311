"""How soon G follows a move in the curve editor, in Chromium. Run: python -m benchmarks.editor"""

import shutil
import statistics
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.support.browsing import idle
from tests.support.desk import encoded, serving, site_of
from tests.support.simulator import Site, record

MOVES = 40
# From the key to the frame that shows the answer, timed in the page.
ONE_MOVE = """(key) => new Promise((done) => {
  const table = document.getElementById("editor-values"), start = performance.now();
  new MutationObserver((_, watching) => {
    if (table.ariaBusy === "true") return;
    watching.disconnect();
    requestAnimationFrame(() => done(performance.now() - start));
  }).observe(table, { attributeFilter: ["aria-busy"] });
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
})"""


def main() -> None:
    jobs = {"one of 30 stepped tests": site_of(30), "a dense log": record(Site().but(points=1500))}
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder) / "desk.db") as desk,
        sync_playwright() as driver,
    ):
        page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page()
        for name, data in jobs.items():
            page.goto(f"{desk.url}submissions/{desk.stored(encoded(data))['id']}")
            page.click("#open-editor")
            page.wait_for_selector("#editor[open]")
            idle(page)
            page.keyboard.press("Enter")
            times = [page.evaluate(ONE_MOVE, ("ArrowUp", "ArrowDown")[move % 2]) for move in range(MOVES)]
            count = len(data["boreholes"][0]["tests"][0]["readings"]["pressure_mpa"])
            print(f"{name}, {count} readings: median {statistics.median(times):.0f} ms, worst {max(times):.0f} ms")


if __name__ == "__main__":
    main()
