"""An AGS file's row labels and ranges say where each loop's modulus was taken."""

import pytest

from pmtaudit.formats.ags.places import StatedPlaces, labelled_loops
from tests.support.helpers import read
from tests.support.samples import quoted

NAMES = {"n": "Normal", "d": "Loop down", "u": "LOOP UP", ".": "Ignored", " ": "", "x": "Unloading"}


def labels(letters):
    return [NAMES[letter] for letter in letters]


@pytest.mark.parametrize(
    ("letters", "loops"),
    [
        ("nn.dduu.nduxx", [[4, 7], [10, 11]]),
        ("nd.d .u.u..n", [[2, 9]]),
        ("ddudu", [[1, 3], [4, 5]]),
        ("nddnduux", [[5, 7]]),
        ("nuunxx", []),
    ],
)
def test_a_loop_is_a_run_down_and_then_up_with_ignored_rows_among_it(letters, loops):
    assert labelled_loops(labels(letters)) == loops


@pytest.mark.parametrize(
    ("numbers", "placed"),
    [([1, 2, 3], [1, 4, 7]), ([2, 4, 5], [1, 4, 7]), ([1, 3], [1, 7]), ([1, 2], []), ([1, 2, 3, 4], [])],
)
def test_labels_place_the_loops_only_where_the_counts_leave_no_doubt(numbers, placed):
    loops = StatedPlaces.of([], labels("dundundun"), dict(enumerate(numbers))).loops
    assert [first for first, _ in loops.values()] == placed


def test_labels_follow_the_readings_order_and_a_loops_range_is_read():
    keys, key = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"], ["B", "5.00", "1"]
    rows = list(zip([1, 2, 3, 2, 3, 4], [1, 2, 3, 2.5, 3, 4], labels("nnddun"), strict=True))
    data = [
        ["DATA", *key, str(10 * at), str(1000 * p), str(r), label] for at, (p, r, label) in enumerate(rows, start=1)
    ]
    text = quoted(
        [
            ["GROUP", "PMTD"],
            ["HEADING", *keys, "PMTD_SEQ", "PMTD_TPC", "PMTD_SAME", "PMTD_REM"],
            ["UNIT", "", "m", "", "", "kPa", "mm", ""],
            *reversed(data),
            [],
            ["GROUP", "PMTL"],
            ["HEADING", *keys, "PMTL_LNO", "PMTL_GAA", "PMTL_PINC", "PMTL_PRSA"],
            ["UNIT", "", "m", "", "", "MPa", "kPa", "kPa"],
            ["DATA", *key, "1", "40", "2500", "1000"],
        ]
    )
    [modulus] = read(text, "a.ags").record.boreholes[0].tests[0].reported.moduli
    assert (modulus.readings, modulus.pressure_range_mpa) == ((3, 5), (2, 3))
