"""The test report: the contractor's values, in the contractor's voice."""

import base64
import csv
import re

import pytest

from tests.report.reading import SMALL, drawn, reported
from tests.support.changes import GONE, changed, times
from tests.support.helpers import EXAMPLES, first_test
from tests.support.samples import delivery, zipped
from tests.support.simulator import Site, record


def sheet_of(page):
    return page.between("test-1", "calibration")


def figures_of(page):
    """The sheet's pressures and radii, by the symbol in their heading."""
    at = next(at for at, row in enumerate(page.rows) if "p0 (" in row[0])
    return {heading.split()[-2]: cell for heading, cell in zip(*page.rows[at : at + 2], strict=True)}


def test_a_sheet_stands_alone_with_each_modulus_as_g_e_and_k():
    sheet = sheet_of(drawn(changed(record(SMALL), {"reported/poisson_ratio": 0.2, "reported/young_modulus_mpa": 960})))
    facts = ("Simulated site", "B-1", "20.00 m", "2026-05-11 09:40", "Mudstone", "3.00 m", "Simulated probe")
    assert all(fact in sheet.text for fact in (*facts, "90° below horizontal"))
    # E = 2.4 G; K = 2G/r0 with r0 = 0.0368 m; Ménard's modulus is 2.6 G whatever the ratio.
    assert sheet.row("First loading")[1:5] == ["Gi,tan", "400", "960", "21700"]
    assert sheet.row("Loop 1")[1:5] == ["GUR", "800", "1920", "43500"]
    assert figures_of(sheet) == {"p0": "1.00", "r0": "36.80", "p′y": "3.23", "p′l": "–", "EM": "1040"}
    assert {"Gi,tan = 400", "Loop 1 GUR = 800", "p0 = 1.00 (wall)", "p′y = 3.23"} <= set(sheet.labels)


def test_the_curve_has_no_line_to_a_reading_taken_after_the_probe_was_let_down():
    def reach(site):
        path = max(re.findall(r' d="(M[^"h]*L[^"h]*)"', sheet_of(drawn(record(site))).html.split("</svg>")[0]), key=len)
        across = [float(x) for x in re.findall(r"[ML]([\d.]+) ", path)]
        return across[-1] - across[0]

    assert reach(SMALL.but(idle=30)) > 0.9 * reach(SMALL) > 100


def test_a_self_boring_test_has_no_menard_modulus():
    assert "EM" not in figures_of(sheet_of(drawn(record(SMALL.but(self_boring=True, r0=35.0)))))


def test_a_soil_sheet_is_in_kilonewtons_and_the_option_overrides_that(tmp_path):
    usual, chosen = (
        sheet_of(reported(tmp_path, zipped(delivery()), "--kind", "test", *options, name="job.zip"))
        for options in ((), ("--units", "MPa"))
    )
    assert "p0 (kN/m²)" in usual.text and "E (MN/m²)" in usual.text and "MPa" not in usual.text
    in_kilo, in_mega = figures_of(usual), figures_of(chosen)
    assert float(in_kilo["p0"]) == pytest.approx(1000 * float(in_mega["p0"])) and in_kilo["EM"] == in_mega["EM"]
    young, reaction = map(float, usual.row("First loading")[3:5])
    assert young == pytest.approx(1.3 * float(in_kilo["rm"]) / 1000 * reaction, rel=0.01)


def test_a_wrong_value_and_all_that_follow_from_it_are_marked_wherever_they_stand():
    doubled = dict.fromkeys(("G/shear_modulus_mpa", "reported/young_modulus_mpa", "loop/shear_modulus_mpa"), times(2))
    text = drawn(changed(record(SMALL), doubled)).between("results", "readings").text
    for value, places in {"800": 3, "2080": 3, "43500": 2, "1600": 4, "4160": 1, "87000": 1}.items():
        assert text.count(f" {value} (!)") == places, value
    assert "(!)" not in drawn(record(SMALL)).text


def test_an_unchecked_value_and_all_that_follow_from_it_are_marked_wherever_they_stand():
    data = changed(record(SMALL, SMALL.but(seed=2, depth=25.0, shear=500.0)), {"next/readings": GONE})
    page = drawn(data)
    summary, sheet = page.between("results", "test-1"), page.between("test-2", "calibration")
    assert all(cell.endswith(" (?)") for cell in summary.row("B-1/T2")[2:-1] + sheet.row("First loading")[2:5])
    assert "Not checked" in summary.labels and all("(?) Could not be checked" in each.text for each in (summary, sheet))
    assert "(?)" not in "".join(summary.row("B-1/T1")) + page.between("test-1", "test-2").text


def test_a_yield_pressure_that_counts_from_p0_says_so_in_the_tables():
    net = changed(record(SMALL), {"reported/yield_pressure_mpa": 2.4}) | {"standard": "jgs-1421"}
    assert "rise above the initial pressure" in drawn(net).between("results", "test-1").text
    assert "rise above p0" in drawn(net, "audit").row("Yield pressure")[0]
    assert all("rise above" not in drawn(record(SMALL), kind).text for kind in ("test", "audit"))


def test_tests_whose_long_names_differ_only_at_the_end_can_be_told_apart():
    names = [f"R8-BV-No.2-PMT-03-{end}" for end in ("first", "again")]
    data = changed(record(SMALL, SMALL.but(seed=2, depth=25.0)), {"test/id": names[0], "next/id": names[1]})
    assert drawn(data).between("test-2", "calibration").row("Borehole")[3] == names[1]
    matrix = [row[0] for row in drawn(data, "audit").rows if row[-1] == "conforming"]
    assert [name[-5:] for name in matrix] == ["first", "again"] and all("…" in name for name in matrix)


def test_the_calibrations_say_how_each_gauge_was_corrected_and_only_if_it_was():
    reads_high = {"gauge/shown": [0.1, 6.35, 12.6, 18.85, 25.1]}  # 1.25 times the pressure, and 0.1 MPa
    used, unused = (
        drawn(changed(record(SMALL), reads_high | more)).between("calibration", "departures")
        for more in ({}, {"test/readings/corrected": True})
    )
    assert "0.8000 × shown − 0.0800 MPa" in used.row("Pressure gauge")[3]
    assert "factor of 1.0000" in used.row("Displacement gauge")[3]
    assert all("Not used" in unused.row(gauge)[3] for gauge in ("Pressure gauge", "Displacement gauge"))


def test_values_worked_out_from_uncorrected_readings_are_marked():
    bare = changed(record(SMALL), {"test/reported": GONE})
    assert "‡" not in drawn(bare).text
    page = drawn(changed(bare, {"compliance/pipes": GONE}))
    assert "‡ Not corrected for: compliance" in sheet_of(page).text
    shown = [cell for cell in page.between("results", "test-1").row("B-1/T1")[2:-1] if cell != "–"]
    assert shown and all("‡" in cell for cell in shown + sheet_of(page).row("First loading")[2:5])


def test_results_that_the_program_filled_in_say_so_and_are_not_counted_as_confirmed():
    data = changed(record(SMALL, SMALL.but(seed=2, depth=25.0, shear=500.0)), {"next/reported": GONE})
    page = drawn(data)
    assert "4 of 4 calculated values confirmed, 2 of 2 judgements plausible" in page.row("Results against readings")[1]
    assert "worked out" in page.between("test-2", "calibration").text
    assert "worked out" not in page.between("test-1", "test-2").text
    assert "B-1/T2: Some values were read from the curve" in page.between("results", "test-1").text


@pytest.mark.parametrize(("language", "word"), [("en", "ecomp"), ("ja", "再計算")])
@pytest.mark.parametrize("name", ["faulty.json", "assessments.json"])
def test_nothing_is_called_recomputed(name, language, word):
    data = (EXAMPLES / name).read_bytes()
    assert word in drawn(data, "audit", language).text and word not in drawn(data, "test", language).text


def test_departures_are_how_the_work_differed_and_not_the_audits_gaps():
    declared = [{"rule": "probe-slenderness", "reason": "Short pocket"}]
    faults = {"probe/length_mm": 300, "test/drilled_at": GONE, "test/ground/wall": GONE, "G/shear_modulus_mpa": 800}
    page = drawn(changed(record(SMALL), faults | {"test/deviations": declared}))
    [_, row] = page.between("departures", "remarks").rows
    assert "2.3 a" in row[0] and "Short pocket" in row[2]


def test_the_cover_has_its_date_and_says_what_was_not_checked(tmp_path):
    page = reported(tmp_path, record(SMALL), "--kind", "test", "--date", "2026-06-01", "--rules", "values-only")
    assert "2026-06-01" in page.text and "against any standard" in page.row("Not checked")[1]
    assert "The standard was not checked" in sheet_of(page).text
    page = drawn(record(SMALL))
    assert page.rows[4][0] == "Method" and "2003" in page.rows[4][1]
    assert "JGS 1421" in page.row("Not checked")[1] and "The standard was not checked" not in page.text


def test_a_clean_cover_is_the_contractors_own_and_one_with_open_findings_is_a_draft():
    project = {"name": "Dam", "job_number": "26-0412", "tester": "Example tester", "engineer": "Example engineer"}
    data = record(SMALL) | {"project": project}
    cover = drawn(data).text.partition("Contents")[0]
    assert "26-0412" in cover and not any(word in cover for word in ("checked", "confirmed", "Follows", "DRAFT"))
    assert [drawn(data).row(role)[1] for role in ("Tested by", "Engineer in charge")] == [
        "Example tester",
        "Example engineer",
    ]
    assert "DRAFT: open failures" in drawn(changed(data, {"probe/length_mm": 300})).text.partition("Contents")[0]


def test_a_japanese_summary_leads_with_youngs_moduli_and_soil_is_not_called_rock():
    page = drawn(changed(record(SMALL), {"test/ground/class": "soil"}), "test", "ja")
    headings = page.between("results", "test-1").rows[0]
    assert headings[2].startswith("変形係数") and headings[3].startswith("弾性係数")
    assert "土質" in page.between("ground", "method").rows[0] and "岩種" not in page.between("ground", "method").text


def test_figures_are_numbered_in_order_and_one_shows_every_hole():
    data = record(SMALL)
    data["boreholes"].append(record(SMALL.but(seed=2, depth=30.0))["boreholes"][0] | {"id": "B-2"})
    page = drawn(data)
    assert re.findall(r"Figure (\d+)", page.text) == [str(n + 1) for n in range(page.tags.count("figure"))]
    summary = page.between("results", "test-1")
    assert summary.tags.count("figure") == 1 and {"B-1", "B-2"} <= set(summary.labels)


def test_stepped_readings_go_one_step_to_a_row_with_a_creep_curve():
    data = record(Site().but(steps=12, loops=(), creep=0.3))
    page, readings = drawn(data), first_test(data)["readings"]
    headings, *bands = page.between("readings", "provenance").rows
    rows = [row for band in bands for row in zip(*(cell.split("\n") for cell in band), strict=True)]
    table = [dict(zip((" ".join(heading.split()[:-1]) for heading in headings), row, strict=True)) for row in rows]
    end = 6 + 4 * 12 - 1  # six readings of free travel, then four to a step
    mean = [sum(arm[at] for arm in readings["arms_mm"]) / 3 for at in range(end - 3, end + 1)]
    [last] = [row for row in table if float(row["Gauge"]) == readings["pressure_mpa"][end]]
    printed = [float(cell) for name, cell in last.items() if name.startswith("Reading")]
    assert printed == pytest.approx(mean, abs=1e-4)
    assert float(last["Creep"]) == pytest.approx(mean[3] - mean[2], abs=1e-4)
    assert "Creep (mm)" in sheet_of(page).labels


def test_a_long_log_is_attached_and_is_printed_only_when_asked_for(tmp_path):
    data = record()
    pressures = first_test(data)["readings"]["pressure_mpa"]
    usual, whole = (
        reported(tmp_path, data, "--kind", "test", *options).between("readings", "provenance")
        for options in ((), ("--all-readings",))
    )
    [link] = usual.links
    rows = list(csv.DictReader(base64.b64decode(link.partition(",")[2]).decode("utf-8-sig").splitlines()))
    assert not usual.rows and [float(row["Gauge (MPa)"]) for row in rows] == pressures
    assert not whole.links and all(f"{pressure:.3f}" in whole.text for pressure in pressures)
