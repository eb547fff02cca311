"""Simulated field sheets of a standpipe test, as rows and as PDFs in many layouts."""

import io
import math

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfgen.canvas import Canvas

from tests.support.samples import DECLARATION, SOIL

AREA_CM2, FIRST_LEVEL_CM, LENGTH_CM, RADIUS_CM, HEAD = 109.3, 1.5, 60.0, 4.0, 20.0
FONT = "HeiseiKakuGo-W5"
TITLES = ("孔内水平載荷試験データシート（模擬）", "地点番号 B-1   測定深度 GL-5.00m   試験日 2026/5/11")
# Each cell is its text, its first column and its last.
HEADER = (
    (
        ("セル水圧", 1, 1),
        ("スタンドパイプ読み H (cm)", 2, 4),
        ("ΔH", 5, 5),
        ("補正圧力", 6, 6),
        ("有効圧力", 7, 7),
        ("半径 r", 8, 8),
    ),
    (
        ("段階", 0, 0),
        ("(kN/m2)", 1, 1),
        ("15秒", 2, 2),
        ("30秒", 3, 3),
        ("60秒", 4, 4),
        ("(cm)", 5, 5),
        ("(kN/m2)", 6, 6),
        ("(kN/m2)", 7, 7),
        ("(cm)", 8, 8),
    ),
)
STANDPIPE_HEADER = ["No", "P (kPa)", "H15 (cm)", "H30 (cm)", "H60 (cm)", "ΔH (cm)", "PG-PS (kPa)", "Pe (kPa)", "r (cm)"]


def standpipe_rows(steps=22):
    """Step, P, H at 15, 30 and 60 s, ΔH, PG − PS, Pe and r, in soil whose G is 4 MPa."""
    rows = []
    for step in range(1, steps + 1):
        effective, reaction = 660 / steps * step, 30.0 + step
        radius = SOIL.r0 * (1 + SOIL.strain(effective / 1000, 0)) / 10
        level = round((radius**2 - RADIUS_CM**2) * math.pi * LENGTH_CM / AREA_CM2 + FIRST_LEVEL_CM, 2)
        levels = [f"{level - less:.2f}" for less in (0.09, 0.05, 0)]
        pressures = [f"{value:.1f}" for value in (effective + reaction - HEAD, reaction - HEAD, effective)]
        rows.append([str(step), pressures[0], *levels, "0.05", *pressures[1:], f"{radius:.3f}"])
    return rows


def pdf(
    rows=None,
    header=HEADER,
    *,
    titles=TITLES,
    notes=(),
    ruled=False,
    align="right",
    headings=None,
    per_page=60,
    header_again=True,
    sideways=False,
    width=56,
    height=14,
    extra=None,
):
    """`extra` draws more on each page. A note that is a list has a cell for every second column."""
    pdfmetrics.registerFont(UnicodeCIDFont(FONT))
    rows, stream = standpipe_rows() if rows is None else rows, io.BytesIO()
    canvas = Canvas(stream, pagesize=(1190, 1190), invariant=True, pageCompression=0)

    def line(cells, y, how):
        for text, first, last in cells:
            left, right = 40 + first * width, 40 + (last + 1) * width
            draw = {"right": canvas.drawRightString, "left": canvas.drawString, "centre": canvas.drawCentredString}[how]
            draw({"right": right - 4, "left": left + 4, "centre": (left + right) / 2}[how], y, text)
            if ruled:
                canvas.rect(left, y - 4, right - left, 14)

    for start in range(0, len(rows), per_page):
        if sideways:
            canvas.translate(1190, 0)
            canvas.rotate(90)
        canvas.setFont(FONT, 8)
        y = 1150
        for title in titles if not start else ():
            canvas.drawString(40, y := y - 16, title)
        y -= 6
        for cells in header if header_again or not start else ():
            line(cells, y := y - height, headings or ("left" if align == "left" else "centre"))
        for row in rows[start : start + per_page]:
            line([(text, at, at) for at, text in enumerate(row)], y := y - height, align)
        y -= 10
        for note in notes if start + per_page >= len(rows) else ():
            y -= 14
            for at, text in enumerate([note] if isinstance(note, str) else note):
                canvas.drawString(40 + 2 * at * width, y, text)
        canvas.drawString(300, 30, f"- {start // per_page + 1} -")
        if extra:
            extra(canvas)
        canvas.showPage()
    canvas.save()
    return stream.getvalue()


def index(*sheets, hole="B-1", log="BED0001.XML"):
    """GRNDTST.XML. Each sheet is its PDF's name, its XML's, and its code."""
    entries = "".join(
        f"<各種試験情報><電子データシートファイル名>{pdf_name}</電子データシートファイル名><データシート交換用データファイル名>"
        f"{xml}</データシート交換用データファイル名><試験コード>{code}</試験コード><試験上端深度>4.70</試験上端深度>"
        "<試験下端深度>5.30</試験下端深度></各種試験情報>\n"
        for pdf_name, xml, code in sheets or [("TS000001.PDF", "", "B1421")]
    )
    place = f"<地点名>{hole}</地点名><フォルダ名>BRG0001</フォルダ名>"
    place += f"<ボーリング交換用データファイル名>{log}</ボーリング交換用データファイル名>"
    return f"{DECLARATION}<GRNDTEST><試験情報>{place}\n{entries}</試験情報></GRNDTEST>".encode("cp932")
