"""The curve editor in real Chromium, with the pointer and with the keyboard alone."""

import csv
import io

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.browsing import REASON, accept, confirm_checks, idle, opened, press
from tests.support.desk import each_test, encoded, late, site_of
from tests.support.simulator import Site, record

INITIAL, LOOP = "initial-tangent", "unload-reload 1"


def edit(page, position=None):
    if position is not None:
        press(page, "#tab-tests")
        press(page, f'#tests tr[data-position="{position}"]')
    page.click("#open-editor")
    page.wait_for_selector("#editor[open]")
    idle(page)


def value(page, key, author="reviewer"):
    idle(page)
    return page.inner_text(f'#editor-values tr[data-key="{key}"] .{author}')


def ends(page):
    return [int(page.input_value(f"#editor [name={end}]")) for end in ("first", "last")]


def centre(page, key, end, plot="curve"):
    box = page.locator(f'#editor-{plot} .handle[data-key="{key}"][data-end="{end}"]').bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=5)
    page.mouse.up()
    idle(page)


def file(page, kind, reason):
    page.fill("#settle textarea", reason)
    press(page, f"#settle [value={kind}]")


def test_a_dragged_end_snaps_to_a_reading_moves_g_and_is_undone_in_one_step(page, desk):
    opened(page, desk, encoded(site_of(1, 1)))
    edit(page)
    assert page.locator("#editor-curve").bounding_box()["width"] > 850
    assert all(
        page.locator(f"#editor-curve .slope.{each}").count() == 2 for each in ("contractor", "program", "reviewer")
    )
    before, shear = ends(page), value(page, INITIAL)
    x, y = centre(page, LOOP, 0)
    drag(page, centre(page, INITIAL, 1), (x + 200, y - 90))
    assert ends(page)[0] == before[0] and ends(page)[1] > before[1]
    assert float(value(page, INITIAL)) < 0.95 * float(shear)
    assert float(value(page, "young_modulus_mpa")) == pytest.approx(2.6 * float(value(page, INITIAL)), rel=1e-3)
    page.keyboard.press("Control+z")
    assert (value(page, INITIAL), ends(page)) == (shear, before)
    expect(page.locator("[data-do=undo]")).to_be_disabled()


def test_a_loop_is_placed_by_one_click_and_zoom_keeps_the_places(page, desk):
    opened(page, desk, encoded(site_of(1, 2)))
    edit(page)
    press(page, f'[data-row="{LOOP}"]')
    shear, (left, y), (right, _) = value(page, LOOP), centre(page, LOOP, 0, "history"), centre(page, LOOP, 1, "history")
    press(page, "[data-do=remove]")
    assert value(page, LOOP) == "–"
    press(page, "[data-do=add-loop]")
    page.mouse.click((left + right) / 2, y + 20)
    assert float(value(page, LOOP)) == pytest.approx(float(shear), rel=0.02)
    apart = abs(centre(page, INITIAL, 1)[0] - centre(page, INITIAL, 0)[0])
    press(page, "[data-do=zoom-out]")
    assert abs(centre(page, INITIAL, 1)[0] - centre(page, INITIAL, 0)[0]) == pytest.approx(apart / 1.5, rel=0.02)


def test_an_arm_and_readings_are_left_out_and_go_with_the_adoption(page, desk):
    data = record(Site().but(seed=3, steps=16))
    readings = each_test(data)[0]["readings"]
    moved = readings.pop("radial_mm", None) or readings["arms_mm"][0]
    readings["arms_mm"] = [moved, moved, [round(0.7 * each, 5) for each in moved]]
    stored = opened(page, desk, encoded(data))
    edit(page)
    every_arm = float(value(page, INITIAL))
    press(page, "#editor-exclusions summary")
    press(page, '#editor-arms [value="3"]')
    assert float(value(page, INITIAL)) == pytest.approx(0.9 * every_arm, rel=0.03)
    press(page, "[name=tool][value=exclude]")
    (left, low), (right, high) = centre(page, INITIAL, 0), centre(page, INITIAL, 1)
    page.mouse.click((left + right) / 2, (low + high) / 2)
    shown = value(page, INITIAL)
    file(page, "adopt", "Arm 3 lags")
    [adoption] = desk.review(stored)["adoptions"]
    assert [sorted(each) for each in adoption["excluded"]] == [["arm"], ["readings"]]
    expect(page.locator("#adopted")).to_contain_text(shown)


def test_it_works_by_keyboard_alone(page, desk):
    stored = opened(page, desk, encoded(site_of(1, 4)))
    for key in ("Escape", "e"):
        page.keyboard.press(key)
    expect(page.locator(f'[data-row="{INITIAL}"]')).to_be_focused()
    first, last = ends(page)
    for key in ("Enter", "+", "+", "-", "-", "ArrowUp", "Tab", "ArrowDown", "ArrowDown"):
        page.keyboard.press(key)
    idle(page)
    moved = ends(page)
    assert first < moved[0] < moved[1] < last
    for _ in range(40):
        if page.evaluate("document.activeElement.matches('#settle textarea')"):
            break
        page.keyboard.press("Tab")
    page.keyboard.type("The straight part is shorter")
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#editor-standing")).to_contain_text(f"{moved[0]}–{moved[1]}")
    assert desk.review(stored)["marks"][0]["readings"] == moved
    page.keyboard.press("Escape")
    expect(page.locator("#editor")).to_be_hidden()


def test_thirty_tests_are_settled_and_the_values_and_the_pdf_agree_with_the_screen(page, desk):
    data = site_of(30, 5)
    tests = each_test(data)
    # The first loop's range is mistyped, the second test's G is an E, and the third was late.
    tests[0]["reported"]["moduli"][1] |= {"pressure_range_mpa": [0.2, 0.6], "strain_range_percent": None}
    tests[1]["reported"]["moduli"][0]["shear_modulus_mpa"] *= 2.6
    late(tests[2])
    stored = opened(page, desk, encoded(data))
    assert {test for _, test in desk.open_findings(stored)} == {"B-1/T1", "B-1/T2", "B-1/T3"}
    edit(page, 0)
    file(page, "mark", "The loop in the field book")
    expect(page.locator(f'tr[data-key="{LOOP}"] .contractor')).to_contain_text("confirmed")
    press(page, "[data-do=close]")
    edit(page, 1)
    adopted = value(page, INITIAL)
    file(page, "adopt", "Their G is an E")
    press(page, "#tab-findings")
    press(page, '.finding[data-test="B-1/T3"][data-open] .message')
    page.fill(REASON, "The hole stood open")
    press(page, "#decide [value=set-aside]")
    for rule, test in desk.open_findings(stored):
        assert test == "B-1/T1"  # the mistyped range is still the contractor's to mend
        desk.decided(stored, "waive", rule=rule, test=test, reason="Mistyped")
    page.reload()
    confirm_checks(page)
    accept(page)

    with page.expect_download() as download:
        page.click("#values-files a:text('CSV')")
    rows = list(csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig"))))
    assert [row["use"] for row in rows] == ["yes", "yes", "no", *["yes"] * 27]
    assert f"{float(rows[1]['shear_modulus_mpa']):.4g}" == adopted and rows[1]["signature"] == "accepted"
    with page.expect_download() as download:
        page.click("[data-report]")
    text = " ".join(" ".join(each.extract_text() for each in PdfReader(download.value.path()).pages).split())
    assert all(
        each in text for each in (adopted, "Their G is an E", "The hole stood open", "The loop in the field book")
    )
