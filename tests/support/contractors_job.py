"""A simulated job as a contractor keeps it: a workbook with a sheet for each test, and calibrations to paste."""

import io
import math
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

import numpy as np
from openpyxl import Workbook

from tests.support.field_sheets import AREA_CM2, FIRST_LEVEL_CM, standpipe_rows
from tests.support.simulator import WATER, Ground, Probe

PROJECT = "模擬データによる地質調査業務"
CALIPER = Probe(thinning=1.0, give=0.004)
RUBBER_CM2, WATER_LEVEL_M, GAUGE_HEIGHT_M = 21.14, 2.5, 0.8
READ_AT = {"0秒": 1.0, "30秒": 0.35, "1分": 0.12, "2分": 0.0}  # the share of a step's creep that is still to come
STEP_PERIOD = timedelta(seconds=150)


@dataclass(frozen=True)
class RockTest:
    hole: str
    depth: float
    day: int
    ground: Ground
    step: float

    @property
    def young_modulus(self):
        return 2.6 * self.ground.shear

    @property
    def design_pressure(self):
        return round(6.5 * self.step, 1)


ROCK = Ground(shear=300.0, loop_shear=600.0, p0=0.8, strength=2.4, r0=37.0)
ROCK_TESTS = (
    RockTest("B-1", 8.5, 5, replace(ROCK, shear=150.0, loop_shear=320.0, p0=0.6, strength=1.9), 0.3),
    RockTest("B-1", 14.5, 6, ROCK, 0.35),
    RockTest("B-1", 22.0, 8, replace(ROCK, shear=700.0, loop_shear=1200.0, p0=1.2, strength=4.0), 0.55),
    RockTest("B-2", 12.5, 14, replace(ROCK, shear=220.0, loop_shear=500.0), 0.35),
)


def many_tests(count):
    grounds = (replace(ROCK, shear=260.0 + 9 * at, loop_shear=600.0 + 14 * at) for at in range(count))
    return [RockTest(f"B-{1 + at // 10}", 8.0 + at % 10 * 2, 1 + at, each, 0.35) for at, each in enumerate(grounds)]


def inner_radius(outer, pressure):
    shown = CALIPER.diameter / 2 + CALIPER.reading(outer, pressure)
    return math.sqrt(shown**2 - 100 * RUBBER_CM2 / math.pi)


def caliper_rows(test):
    """Step, clock, gauge pressure and the inner radius at each time, with one loop of three steps."""
    ground, random = test.ground, np.random.default_rng(round(100 * test.depth) + test.day)
    water, head = WATER * (test.depth - WATER_LEVEL_M), WATER * (test.depth + GAUGE_HEIGHT_M)
    levels = [*range(1, 11), 9, 8, 7, 8, 9, *range(10, 18), 14, 10, 6]
    clock, highest, before, rows = datetime(2026, 10, test.day, 10, 20), 0.0, None, []
    for number, level in enumerate(levels):
        wall = level * test.step
        highest = max(highest, wall)
        outer = ground.r0 * (1 + ground.strain(highest, water) - (highest - wall) / (2 * ground.loop_shear))
        inside, creep = wall + CALIPER.membrane(outer), ground.creep * (outer - (before or outer))
        radii = [inner_radius(outer - creep * left, inside) + random.normal(0, 0.0005) for left in READ_AT.values()]
        rows.append([number, clock.time(), round(inside - head, 3), *(round(each, 3) for each in radii)])
        clock, before = clock + STEP_PERIOD, outer
    return rows


def caliper_sheet(test):
    return [
        ["孔内水平載荷試験 測定記録（模擬）"],
        ["調査件名", PROJECT, None, None, None, "試験日", datetime(2026, 10, test.day)],
        ["孔番", test.hole, None, "試験深度", f"GL-{test.depth:.2f}m", "試験者", "試験者A"],
        ["岩種", "泥岩", None, "岩級", "CM", "孔内水位", f"GL-{WATER_LEVEL_M:.2f}m"],
        ["ゾンデ径", "70mm", None, "ゴム断面積", f"{RUBBER_CM2}cm2", "孔径", "74mm"],
        [],
        ["段階", "時刻", "圧力 P", "内半径 Ri (mm)"],
        [None, None, "(MPa)", *READ_AT],
        *caliper_rows(test),
    ]


def standpipe_sheet():
    return [
        ["孔内水平載荷試験 データシート（模擬）"],
        ["調査件名", PROJECT, None, None, None, "試験日", datetime(2026, 10, 13)],
        ["孔番", "B-2", None, "試験深度", "GL-4.50m", "土質名", "砂質シルト"],
        ["初期スタンドパイプ水位", f"{FIRST_LEVEL_CM}cm", None, "ゾンデ径", "80mm", "孔内水位", "GL-2.50m"],
        [],
        ["No", "P (kPa)", "H15 (cm)", "H30 (cm)", "H60 (cm)", "ΔH (cm)", "PG-PS (kPa)", "Pe (kPa)", "r (cm)"],
        *([float(cell) for cell in row] for row in standpipe_rows()),
    ]


def workbook_of(sheets):
    book, stream = Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def job_workbook(tests=ROCK_TESTS, with_soil=True):
    sheets = {f"{test.hole} {test.depth}m": caliper_sheet(test) for test in tests}
    return workbook_of(sheets | ({"B-2 4.5m LLT": standpipe_sheet()} if with_soil else {}))


def pasted(*rows):
    """As Excel puts cells on the clipboard."""
    return "".join("\t".join(map(str, row)) + "\r\n" for row in rows)


def _inflation(points):
    rows = [(round(pressure, 3), round(inner_radius(outer, pressure), 3)) for outer, pressure in points]
    return pasted(("圧力 (MPa)", "内半径 (mm)"), *rows)


def _in_pipe(diameter):
    points = [(diameter / 2, pressure) for pressure in (0.6, 2, 5, 10, 15, 20)]
    return {"inner_diameter_mm": str(diameter), "results": _inflation(points)}


CALIPER_CELLS = {
    "model": "模擬エラストメータ",
    "type": "pre-bored",
    "length_mm": "520",
    "max_diameter_mm": "91",
    "capacity_mpa": "20",
    "medium": "water",
    "gauge_at": "surface",
    "resolution_mm": "0.001",
    "arm_angles_deg": "0, 120, 240",
}
CALIPER_CALIBRATIONS = {
    "pressure-gauge": {
        "at": "2026/9/28",
        "method": "重錘形圧力計との比較",
        "instrument": "ひずみゲージ式 20 MPa",
        "results": pasted(("基準値 (MPa)", "指示値 (MPa)"), (0, 0), (5, 5.002), (10, 10), (15, 14.998), (20, 20.003)),
    },
    "displacement-gauge": {
        "at": "2026/9/28",
        "method": "基準リングとの比較",
        "instrument": "差動トランス式",
        "results": pasted(("基準値 (mm)", "指示値 (mm)"), (0, 0), (3, 3.001), (6, 6), (9, 8.999), (12, 12)),
    },
    "membrane": {
        "at": "2026/9/28",
        "method": "鉛直に立てて無拘束で膨張",
        "inflations": "3",
        "results": _inflation((outer, CALIPER.membrane(outer)) for outer in 35 + 10 * np.linspace(0, 1, 12) ** 2),
    },
    "compliance": {"at": "2026/9/28", "method": "鋼管中で加圧", **_in_pipe(73.0)},
}
SECOND_PIPE = _in_pipe(79.0)
STANDPIPE_CELLS = {"model": "模擬 LLT", "length_mm": "600", "standpipe_area_cm2": str(AREA_CM2)}
# The same on every rock test.
COMMON_CELLS = {
    "ground.class": "soft-rock",
    "ground.wall": "平滑で自立",
    "probe_after_test": "損傷なし",
    "gauge_height_m": str(GAUGE_HEIGHT_M),
    "drilled_at": "9:40",
    "ground.discontinuities": "割れ目なし",
}
