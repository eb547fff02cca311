"""Draw the manual's pictures from the simulated examples. It needs Chromium. Run: python -m examples.pictures"""

import shutil
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import sync_playwright

from tests.support.browsing import idle, press
from tests.support.desk import serving
from tests.support.preparing import Contractor

ROOT = Path(__file__).parent.parent
LAPTOP = {"width": 1366, "height": 768}
PAGE_SCALE, GAP = 1.1, 12


def saved(picture, name):
    picture.convert("RGB").quantize(128).save(ROOT / "docs" / name, optimize=True)


def first_pages(report):
    pages = [page.render(scale=PAGE_SCALE).to_pil() for page in list(pypdfium2.PdfDocument(report))[:2]]
    width, height = pages[0].size
    spread = Image.new("RGB", (2 * width + 3 * GAP, height + 2 * GAP), "#d3d9e0")
    for at, page in enumerate(pages):
        spread.paste(page, (GAP + at * (width + GAP), GAP))
    return spread


def main():
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder) / "desk.db") as desk,
        sync_playwright() as driver,
    ):
        stored = desk.stored({"faulty.json": (ROOT / "examples" / "faulty.json").read_bytes()})
        saved(first_pages(desk.get(stored, "/report").content), "audit-report.png")
        page = driver.chromium.launch(executable_path=shutil.which("chromium")).new_page(viewport=LAPTOP)
        page.goto(f"{desk.url}submissions/{stored['id']}?lang=en")
        page.wait_for_selector(".plot svg")
        for name in ("desk.png", "editor.png"):
            if name == "editor.png":
                page.click("#open-editor")
                page.wait_for_selector("#editor[open]")
            idle(page)
            page.screenshot(path=Path(folder) / name)
            saved(Image.open(Path(folder) / name), name)
        for language, suffix in (("en", ""), ("ja", ".ja")):
            sheets = ROOT / "examples" / "contractor" / f"field-sheets{suffix}.xlsx"
            Contractor(page).begin(desk, {sheets.name: sheets.read_bytes()}, language)
            press(page, "#tab-tests")
            page.screenshot(path=Path(folder) / "workbench.png", clip={"x": 0, "y": 0, **LAPTOP, "height": 480})
            saved(Image.open(Path(folder) / "workbench.png"), f"workbench{suffix}.png")


if __name__ == "__main__":
    main()
