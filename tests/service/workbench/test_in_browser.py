"""A job from field sheets to a report, in Chromium."""

import io

import pytest
from pypdf import PdfReader

import pmtaudit
from tests.support.contractors_job import ROCK_TESTS, job_workbook, pasted
from tests.support.desk import serving
from tests.support.workbench import OpenJob, finished_job

expect = pytest.importorskip("playwright.sync_api").expect
from tests.support.browsing import idle, press  # noqa: E402
from tests.support.preparing import PASTE, REASON, Contractor  # noqa: E402

UNKNOWN_HEADINGS = "\n".join(
    ["Rig log", "Kanal 1,Kanal 2", *(f"{n * 300},{2 + n * n / 900:.3f}" for n in range(1, 15))]
)


def shown_modulus(page):
    return float(page.inner_text('#editor-values [data-key="initial-tangent"] .reviewer'))


def test_five_tests_reach_a_conforming_japanese_report_and_the_next_job_needs_no_probe(page, desk, tmp_path):
    first = Contractor(page)
    first.begin(desk, {"現場記録.xlsx": job_workbook()})
    first.describe_tests()
    first.describe_probes()
    first.describe_cover()
    expect(page.locator("#report")).to_contain_text("下書き")
    first.declare()
    first.open_curve(1)
    draft = shown_modulus(page)
    first.drag("initial-tangent", -70)
    moved = shown_modulus(page)
    assert moved != draft and moved == pytest.approx(ROCK_TESTS[1].ground.shear, rel=0.03)
    first.drag("yield_pressure_mpa", 60)
    picked = page.inner_text('#editor-values [data-key="yield_pressure_mpa"] .reviewer')
    press(page, "#editor .primary")
    expect(page.locator("#verdict")).to_have_text("条件付き適合")
    assert first.entered.total() <= 100

    first.download("#report").save_as(report := tmp_path / "report.pdf")
    text = "".join("".join(each.extract_text().split()) for each in PdfReader(report).pages)
    assert text.count(REASON) == 1 and "R8-021" in text and "下書き" not in text and f"{moved:.0f}" in text
    [audited] = pmtaudit.audit(report).submissions
    assert audited.verdict == "conforming-with-deviations"
    claims = [{claim.kind or claim.name: claim for claim in test.claims} for test in audited.tests]
    assert [each["initial-tangent"].automatic for each in claims] == [True, False, True, True, True]
    assert claims[1]["initial-tangent"].reported == pytest.approx(moved, abs=0.51) and claims[1]["p0_mpa"].automatic
    assert (claims[1]["yield_pressure_mpa"].reported, claims[1]["yield_pressure_mpa"].automatic) == (
        float(picked),
        False,
    )
    young = [each["young_modulus_mpa"].reported for each in claims]
    assert young == pytest.approx([*(test.young_modulus for test in ROCK_TESTS), 10.4], rel=0.03)

    second = Contractor(page)
    second.begin(desk, {"次の現場.xlsx": job_workbook()})
    second.describe_tests()
    second.describe_cover()
    second.declare()
    expect(page.locator("#verdict")).to_have_text("条件付き適合")
    assert second.entered.total() <= 50
    with page.expect_navigation():
        page.click("#send")
    expect(page.locator("#heading .badge")).to_have_text("条件付き適合")


def test_a_finding_leads_to_its_cell_and_a_paste_can_be_undone(page, desk):
    contractor = Contractor(page)
    contractor.begin(desk, {"sheets.xlsx": job_workbook()}, "en")
    page.locator(".task", has_text="Probe length").get_by_role("button", name="P2").click()
    expect(contractor.cell("probes", "length_mm", 1)).to_be_focused()
    page.keyboard.type("sixty")
    expect(page.locator(".task.fault")).to_contain_text("sixty")

    press(page, "#tab-tests")
    first = contractor.cell("tests", "ground.class")
    contractor.paste(first, [["Soft rock", '"two\tcells, ""quoted"""'], ["硬岩", "<b>granite</b>"]])
    idle(page)
    block = [contractor.cell("tests", field, at) for at in (0, 1) for field in ("ground.class", "ground.rock_type")]
    assert [cell.input_value() for cell in block] == ["soft-rock", 'two\tcells, "quoted"', "硬岩", "<b>granite</b>"]
    expect(block[2]).to_have_attribute("data-mark", "")
    press(page, "#undo")
    assert [cell.input_value() for cell in block] == ["", "泥岩", "", "泥岩"]
    first.focus()
    first.evaluate(PASTE, pasted(*[["soil"]] * 6))
    expect(page.locator("#refusal")).to_contain_text("Nothing was pasted")
    assert first.input_value() == ""


def test_a_reviewer_says_how_an_unreadable_upload_is_to_be_read(page, desk):
    unreadable = desk.stored({"log.csv": UNKNOWN_HEADINGS.encode()})
    page.goto(f"{desk.url}submissions/{unreadable['id']}?lang=en")
    with page.expect_navigation():
        page.get_by_role("button", name="See how the sheets were read").click()
    idle(page)
    for label, value in (("A Holds", "pressure"), ("A Unit", "kPa"), ("B Holds", "radial"), ("B Unit", "mm")):
        page.get_by_label(label).select_option(value)
        idle(page)
    expect(page.locator("#sheet .read")).to_contain_text("14 readings")
    press(page, "#tab-tests")
    contractor = Contractor(page)
    contractor.enter(contractor.cell("tests", "hole"), "B-9")
    press(page, "#tab-probes")
    contractor.enter(contractor.cell("probes", "diameter_mm"), "70")
    with page.expect_navigation():
        page.click("#send")
    idle(page)
    expect(page.locator("#heading")).to_contain_text("revision 2")
    [test] = desk.get({"id": page.url.partition("#")[0].rpartition("/")[2]}).json()["submissions"][0]["tests"]
    # The reviewer has added no result that could then pass for the contractor's.
    assert (test["borehole"], test["claims"], test["verdict"]) == ("B-9", [], "incomplete")


def test_what_is_typed_while_the_server_is_down_is_saved_once_it_is_back(browser, tmp_path):
    page, database = browser.new_page(), tmp_path / "desk.db"
    with serving(database) as desk:
        job = finished_job(desk)
        page.goto(f"{desk.url}{job.here[1:]}#project")
        idle(page)
        contractor = Contractor(page)
        contractor.enter(contractor.cell("project", "project.client"), "Before the kill")
        expect(page.locator("#saving")).to_have_class("saved")
        idle(page)
        desk.process.kill()
        desk.process.wait()
    contractor.enter(contractor.cell("project", "project.engineer"), "After the kill")
    expect(page.locator("#saving")).to_have_class("unsaved")
    with serving(database, "--port", desk.url.strip("/").rpartition(":")[2]) as again:
        expect(page.locator("#saving")).to_have_class("saved")
        cover = OpenJob(again, job.here).rows("project")["project"]
        assert (cover["project.client"], cover["project.engineer"]) == ("Before the kill", "After the kill")
        idle(page)
        assert PdfReader(io.BytesIO(contractor.download("#report").path().read_bytes())).pages
    page.close()
