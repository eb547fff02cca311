"""Simulated files in the forms that contractors deliver."""

import csv
import io
import math
import zipfile

import numpy as np
from openpyxl import Workbook

from tests.support import simulator
from tests.support.helpers import first_test

SOIL = simulator.Ground(shear=4.0, p0=0.1, strength=0.25, r0=42.0, seating=0.03)
DECLARATION = '<?xml version="1.0" encoding="Shift_JIS"?>\n'
STANDPIPE_ZERO = 1.5
SQUARE_CM_PER_CM = 0.58


def _tag(name, value):
    return f"<{name}>{value}</{name}>\n"


def sheet(
    hole="B-1",
    folder="BRG0001",
    depth=5.0,
    comment="",
    version="03",
    water="-9999.00",
    seed=1,
    stale=False,
    steps=22,
    rise=30.0,
):
    """A data sheet of a stepped test in soil whose E is about 10,900 kN/m²."""
    random, rows = np.random.default_rng(seed), []
    for step in range(1, steps + 1):
        pressure, correction = rise * step, 10.0 + step
        radius = SOIL.r0 * (1 + SOIL.strain(pressure / 1000, 0)) / 10
        level = round((radius**2 - 16) / SQUARE_CM_PER_CM + random.normal(0, 0.01), 2)
        timed = {15: level - 0.09, 30: level - 0.05, 60: level} | ({120: 0.7 * step - STANDPIPE_ZERO} if stale else {})
        readings = "".join(
            _tag("スタンドパイプ読み", _tag("秒", s) + _tag("Hm", f"{h + STANDPIPE_ZERO:.2f}"))
            for s, h in timed.items()
        )
        moved = (
            _tag("ΔH", "0.05")
            + _tag("H", f"{level:.2f}")
            + _tag("r", f"{math.sqrt(16 + SQUARE_CM_PER_CM * level):.2f}")
        )
        gauge = _tag("メータ指示圧力" if version == "02" else "メーター指示圧力", f"{pressure + correction:.2f}")
        loads = _tag("圧力", _tag("補正圧力", f"{correction:.2f}") + _tag("測定管載荷圧力", f"{pressure:.2f}"))
        rows.append(_tag("測定", gauge + loads + _tag("変位", readings + moved)))
    root = "孔内載荷試験データシート情報" if version == "04" else "孔内水平載荷試験データシート情報"
    ends = _tag("上端深度", f"{depth - 0.3:.2f}") + _tag("下端深度", f"{depth + 0.3:.2f}")
    place = (
        _tag("地点名", hole)
        + _tag("フォルダ名", folder)
        + _tag("緯度_度", 35)
        + _tag("緯度_分", 30)
        + _tag("経度_度", 135)
        + ends
    )
    header = (
        _tag("基準番号", "JGS 1421-2003")
        + _tag("調査件名", "模擬調査 髙①㈱")
        + _tag("試験開始年月日", "2026-05-11")
        + _tag("位置情報", place)
    )
    body = (
        _tag("標題情報", header) + _tag("試験情報", _tag("孔内水位", water) + "".join(rows)) + _tag("コメント", comment)
    )
    return f'{DECLARATION}<!DOCTYPE {root} SYSTEM "B1421_{version}.DTD">\n{_tag(root, body)}'


def log(entries=((5.0, "100.0", "250.0", "1.09E+04"),), hole="B-1", element="孔内水平載荷試験", free_text=None):
    names = ("試験深度", "初期圧", "降伏圧", "変形係数")
    rows = "".join(
        _tag(
            element,
            "".join(
                _tag(f"{element}_{name}", value) for name, value in zip(names, (f"{depth:.2f}", *rest), strict=True)
            ),
        )
        for depth, *rest in entries
    )
    if free_text:
        other = {"試験名": "孔内水平載荷", "上端深度": "4.70", "下端深度": "5.30", "試験結果": free_text}
        rows += _tag(
            "その他原位置試験", "".join(_tag(f"その他原位置試験_{name}", value) for name, value in other.items())
        )
    return DECLARATION + _tag("ボーリング情報", _tag("ボーリング名", hole) + _tag("コア情報", rows))


def delivery(sheet_text=None, log_text=None, encoding="cp932"):
    files = {"DATA/BED0001.XML": log_text or log(), "TEST/BRG0001/TS000001.XML": sheet_text or sheet()}
    return {name: text.encode(encoding) for name, text in files.items()}


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def quoted(rows):
    stream = io.StringIO()
    csv.writer(stream, quoting=csv.QUOTE_ALL).writerows(rows)
    return stream.getvalue()


def wall_readings(seed=1, points=40):
    """Pressure in kPa and three arms, from a probe that needs no correction but its slight membrane."""
    site = simulator.Site().but(give=0.0, thinning=1.0, at_surface=False, points=points, seed=seed)
    readings = first_test(simulator.record(site))["readings"]
    return [(round(1000 * p), *arms) for p, *arms in zip(readings["pressure_mpa"], *readings["arms_mm"], strict=True)]


def ags3(initial="400.0", loop="800.0"):
    """With wrapped headings and units, a continued row, user-defined means without units, and an invalid row."""
    key = ["BH1", "1", "20.00"]
    data = [
        [*key, n, "70.0", *arms, "", "", f"{np.mean(arms):.4f}", p]
        for n, (p, *arms) in enumerate(wall_readings(), start=1)
    ]
    keys = ["*HOLE_ID", "*PRTD_TREF", "*PRTD_DPTH"]
    return (
        quoted([["**PROJ"], ["*PROJ_ID", "*PROJ_NAME"], ["1", "Simulated site"], [], ["**PRTG"]])
        + quoted(
            [
                [*keys, "*PRTD_DATE", "*PRTD_DIA", "*PRTG_GIAA", "*PRTG_REM"],
                ["<UNITS>", "", "m", "dd/mm/yyyy", "mm", "MN/m2", ""],
            ]
        )
        + quoted(
            [
                [*key, "01/02/2026", "70.0", initial[:1], "A sp"],
                ["<CONT>", "", "", "", "", initial[1:], "lit word"],
                [],
                ["**PRTD"],
            ]
        )
        + quoted([[*keys, "*PRTD_SEQ", "*PRTD_DIA", "*PRTD_ARM1"]]).replace("\r\n", ",\r\n")
        + quoted([["*PRTD_ARM2", "*PRTD_ARM3", "*PRTD_TPC1", "*PRTD_REM", "*?PRTD_ARMA", "*?PRTD_TPCA"]])
        + quoted([["<UNITS>", "", "m", "", "mm", "mm"]]).replace("\r\n", ",\r\n")
        + quoted(
            [["mm", "mm", "kN/m2", "", "", ""], *data, [*key, 999, "70.0", "", "", "", "", "Invalid", "0.0000", ""], []]
        )
        + quoted([["**PRTL"], [*keys, "*PRTL_LNO", "*PRTL_GAA"], ["<UNITS>", "", "m", "", "MN/m2"], [*key, 1, loop]])
    )


def ags4(family="ARM", tests=1, points=40):
    keys, units = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"], ["", "m", ""]
    named = [["BH1", f"{20 + 2 * test}.00", test + 1] for test in range(tests)]
    rows = [["GROUP", "PMTG"], ["HEADING", *keys, "PMTG_DIAM", "PMTG_GI"], ["UNIT", *units, "mm", "MPa"]]
    rows += [*(["DATA", *key, "70.00", "400"] for key in named), [], ["GROUP", "PMTD"]]
    rows += [
        ["HEADING", *keys, "PMTD_SEQ", "PMTD_TPC", *(f"PMTD_{family}{n}" for n in (1, 2, 3))],
        ["UNIT", *units, "", "kPa", "mm", "mm", "mm"],
    ]
    rows += [["DATA", *key, n, *row] for key in named for n, row in enumerate(wall_readings(key[2], points), start=1)]
    return quoted(rows)


def logger_rows():
    readings = first_test(simulator.record(simulator.Site().but(points=24)))["readings"]
    return [
        [round(t), p, *arms]
        for t, p, *arms in zip(readings["time_s"], readings["pressure_mpa"], *readings["arms_mm"], strict=True)
    ]


LOGGER_HEADER = ["Time (s)", "Pressure (MPa)", "Arm 1 (mm)", "Arm 2 (mm)", "Arm 3 (mm)"]


def table(rows, delimiter=",", end="\n"):
    return "".join(delimiter.join(map(str, row)) + end for row in rows)


def spreadsheet(rows, merged=()):
    book, stream = Workbook(), io.BytesIO()
    book.active.title = "Log"
    for row in rows:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    book.save(stream)
    return stream.getvalue()
