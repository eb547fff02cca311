"""Simulated data sheets of a test in weak rock, as rows, workbooks and PDFs."""

import io
import re
import shutil
import subprocess
import zipfile

import pytest
from openpyxl import Workbook
from PIL import Image, ImageDraw
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

from tests.support.field_sheets import FONT

HEADER = ["補正圧力 (kN/m2)", "半径 (mm)"]
TRUE, WRONG = "変形係数 E = 130 MN/m2", "変形係数 E = 260 MN/m2"
RESULT_Y = 380
needs_libreoffice = pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")


def readings(young_mpa=130):
    """Seating to 300 kN/m², elastic to 1400, and then yielding."""
    rows = [[100, 35.5], [200, 35.8]]
    for pressure in range(300, 2100, 100):
        strain = 1.3 * (pressure - 300 + max(pressure - 1400, 0) ** 2 / 180) / 1000 / young_mpa
        rows.append([pressure, round(36 * (1 + strain), 3)])
    return rows


def rows(depth=12.5, young_mpa=130, stated=None, hole="B-7"):
    titles = [["孔番", hole], ["試験深度", f"GL-{depth}m"], ["プローブ径", "70 mm"], []]
    return [*titles, HEADER, *readings(young_mpa), [], [f"変形係数 E = {stated or young_mpa} MN/m2"]]


def as_csv(lines):
    return "\n".join(",".join(map(str, line)) for line in lines)


def workbook(sheets=None, edit=None):
    book = Workbook()
    book.remove(book.active)
    for name, lines in (sheets or {"測定": rows()}).items():
        sheet = book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    if edit:
        edit(book.worksheets[0])
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def rewritten(data, part, pattern, replacement):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream := io.BytesIO(), "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == part:
                text, count = re.subn(pattern, replacement, content.decode(), flags=re.DOTALL)
                assert count
                content = text.encode()
            target.writestr(name, content)
    return stream.getvalue()


def saved_by_libreoffice(files, suffix, folder):
    for name, data in files.items():
        (folder / f"{name}.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, *(f"{name}.xlsx" for name in files)]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    return {name: (folder / f"{name}.{suffix}").read_bytes() for name in files}


def picture(ink=0, size=(160, 18)):
    image = Image.new("L", size, 255)
    ImageDraw.Draw(image).text((2, 2), "E = 260 MN/m2", fill=ink)
    image.save(stream := io.BytesIO(), "PNG")
    stream.seek(0)
    return stream


def printed(*pages):
    """Each page is a list of functions that draw on it."""
    pdfmetrics.registerFont(UnicodeCIDFont(FONT))
    canvas = Canvas(stream := io.BytesIO(), pagesize=(595, 842), invariant=True)
    for page in pages:
        for draw in page:
            canvas.saveState()
            canvas.setFont(FONT, 9)
            draw(canvas)
            canvas.restoreState()
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


def text(words, x=60, y=RESULT_Y):
    return lambda canvas: canvas.drawString(x, y, words)


def form(depth=12.5, young_mpa=130, x=60, top=760):
    def draw(canvas):
        canvas.drawString(x, top, f"孔番 B-7   試験深度 {depth} m   プローブ径 70 mm")
        for at, cells in enumerate([HEADER, *readings(young_mpa)]):
            canvas.drawRightString(x + 80, top - 30 - 15 * at, str(cells[0]))
            canvas.drawRightString(x + 160, top - 30 - 15 * at, f"{cells[1]:.3f}" if at else cells[1])

    return draw


def codes(result):
    return [notice.code for notice in result.notices]


def summary(result):
    assert not result.errors, result.errors
    return [(test.borehole, test.depth_m, round(test.values.young_modulus_mpa, -1)) for test in result.tests]
