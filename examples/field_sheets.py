"""The simulated field sheets and calibrations of the contractor's walk-through, in both languages."""

from pathlib import Path

from tests.support.contractors_job import CALIPER_CALIBRATIONS, PROJECT, ROCK_TESTS, caliper_sheet, workbook_of

FOLDER = Path(__file__).parent / "contractor"
CALIBRATION_SHEETS = {
    "pressure-gauge": "圧力計",
    "displacement-gauge": "変位計",
    "membrane": "ゴムチューブ",
    "compliance": "パイプ",
}
ENGLISH = {
    "孔内水平載荷試験 測定記録（模擬）": "Pressuremeter field sheet (simulated)",
    PROJECT: "Simulated bridge site",
    "調査件名": "Project",
    "試験日": "Test date",
    "孔番": "Borehole",
    "試験深度": "Test depth",
    "試験者": "Tested by",
    "試験者A": "Example tester",
    "岩種": "Rock type",
    "泥岩": "Mudstone",
    "岩級": "Rock class",
    "孔内水位": "Water level",
    "ゾンデ径": "Probe diameter",
    "ゴム断面積": "Rubber area",
    "孔径": "Hole diameter",
    "段階": "Step",
    "時刻": "Clock",
    "圧力 P": "Pressure",
    "内半径 Ri (mm)": "Inner radius (mm)",
    "0秒": "0 s",
    "30秒": "30 s",
    "1分": "1 min",
    "2分": "2 min",
    "圧力計": "Pressure gauge",
    "変位計": "Displacement gauge",
    "ゴムチューブ": "Membrane",
    "パイプ": "Pipe",
    "基準値 (MPa)": "Applied (MPa)",
    "指示値 (MPa)": "Shown (MPa)",
    "基準値 (mm)": "Applied (mm)",
    "指示値 (mm)": "Shown (mm)",
    "圧力 (MPa)": "Pressure (MPa)",
    "内半径 (mm)": "Inner radius (mm)",
}


def _calibration_rows(kind):
    headings, *rows = (line.split("\t") for line in CALIPER_CALIBRATIONS[kind]["results"].splitlines())
    return [headings, *([float(cell) for cell in row] for row in rows)]


def write_field_sheets():
    books = {
        "field-sheets": {f"{test.hole} {test.depth}m": caliper_sheet(test) for test in ROCK_TESTS[:3]},
        "calibrations": {name: _calibration_rows(kind) for kind, name in CALIBRATION_SHEETS.items()},
    }
    FOLDER.mkdir(exist_ok=True)
    for name, sheets in books.items():
        for suffix, words in ((".ja", {}), ("", ENGLISH)):
            translated = {
                words.get(sheet, sheet): [[words.get(cell, cell) for cell in row] for row in rows]
                for sheet, rows in sheets.items()
            }
            (FOLDER / f"{name}{suffix}.xlsx").write_bytes(workbook_of(translated))
