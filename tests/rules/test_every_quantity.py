"""Each quantity makes a claim, gets one verdict in every format, and is told as arithmetic or as a judgement."""

import csv
import io
import json
import re

import numpy as np
import pytest

from pmtaudit.engine.conversion import convert
from pmtaudit.language.problems import Location
from pmtaudit.language.words import Words
from pmtaudit.record.model import Reported
from pmtaudit.record.quantities import QUANTITIES
from pmtaudit.record.stated import StatedResult, stated_results
from tests.support import samples
from tests.support.changes import GONE, changed
from tests.support.helpers import audited, examined, finding, first_test, run, written
from tests.support.simulator import HARD, Site, record

RESULTS = sorted(Reported.model_fields.keys() - {"automatic", "extra", "moduli", "poisson_ratio"})
PASSES = ("conforming", "conforming-with-deviations")


@pytest.mark.parametrize("name", RESULTS)
def test_every_field_of_reported_makes_a_claim_that_a_rule_meets(name):
    result = audited(changed(record(Site().but(volume=900.0)), {f"reported/{name}": 9999}))
    [claim] = [claim for claim in result.tests[0].claims if claim.name == name]
    assert name in QUANTITIES and claim.reported == 9999 and "no rule" not in (claim.reason or "")
    assert claim.status != "confirmed" and result.verdict not in PASSES


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_every_field_of_reported_is_printed_in_the_report(tmp_path, kind):
    figures = {f"reported/{name}": 41.23 + number for number, name in enumerate(RESULTS)}
    for left_out in ("reported/r0_mm", "reported/v0_cm3"):  # the test report has one column for the two
        stated = {path: round(value, 2) for path, value in figures.items() if path != left_out}
        data = changed(
            record(Site().but(volume=900.0)), {"reported/r0_mm": GONE} | stated if "r0" in left_out else stated
        )
        run("report", written(tmp_path / "a.json", data), "--kind", kind, "-o", tmp_path / "a.html")
        page = re.sub(r"<svg.*?</svg>", "", (tmp_path / "a.html").read_text("utf-8"), flags=re.DOTALL)
        assert [path for path, value in stated.items() if str(value) not in page] == []


def test_a_field_with_no_quantity_is_stated_all_the_same_and_not_understood():
    class Extended(Reported):
        bulk_modulus_mpa: float | None = None

    [stated] = stated_results(Extended(bulk_modulus_mpa=9999), "", [], lambda pointer: Location("a"))
    assert (stated.value, stated.quantity, stated.can_be_checked, stated.is_outside_standard) == (
        9999,
        None,
        False,
        False,
    )


def above_its_logger_file(data, title):
    readings, stream = first_test(data)["readings"], io.StringIO()
    rows = zip(readings["time_s"], readings["pressure_mpa"], *readings["arms_mm"], strict=True)
    headings = ["Time (s)", "Pressure (MPa)", "Arm 1 (mm)", "Arm 2 (mm)", "Arm 3 (mm)"]
    csv.writer(stream).writerows([[title], [], headings, *rows])
    linked = changed(json.loads(json.dumps(data)), {"test/readings": {"file": "T1.csv"}})
    return audited(linked, beside={"T1.csv": stream.getvalue().encode()})


@pytest.mark.parametrize(
    ("path", "label", "right", "wrong"),
    [
        ("reported/p0_mpa", "p0", 1.0, 9.0),
        ("reported/yield_pressure_mpa", "Yield pressure", 3.23, 0.5),
        ("reported/limit_pressure_mpa", "Limit pressure", None, 0.1),
        ("reported/young_modulus_mpa", "E", 1040, 2080),
        ("reported/undrained_strength_mpa", "Undrained shear strength", 2.4, 9),
        ("reported/undrained_strength_mpa", "非排水せん断強さ", 2.4, 9),
        ("G/shear_modulus_mpa", "G", 400, 800),
    ],
)
def test_one_value_gets_one_verdict_wherever_it_stands(path, label, right, wrong):
    for value, verdict in ((right, "conforming"), (wrong, "nonconforming"))[right is None :]:
        data = changed(record(), {path: value})
        suffixes = (".xlsx", ".ags") if label == "G" else (".xlsx",)
        others = [(convert(examined(data).site, each, Words("en"), fill=False)[0], f"a{each}") for each in suffixes]
        results = [
            audited(data),
            *(audited(*other) for other in others),
            above_its_logger_file(record(), f"{label} = {value} MPa"),
        ]
        assert {result.verdict for result in results} == {verdict}


def test_judgements_are_plausible_and_counted_apart(tmp_path):
    data = changed(record(), {"reported/undrained_strength_mpa": 2.4})
    by_basis = {claim.name for claim in audited(data).tests[0].claims if claim.basis == "judgement"}
    assert by_basis == {"p0_mpa", "yield_pressure_mpa", "undrained_strength_mpa"}
    path = written(tmp_path / "site.json", data)
    for language, word, tally in (
        ("en", "plausible", "4 of 4 calculated values confirmed, 3 of 3 judgements plausible"),
        ("ja", "妥当", "計算値 4 件のうち 4 件が一致、判読値 3 件のうち 3 件が妥当"),
    ):
        text = run("check", path, "--lang", language, "--verbose").stdout
        assert tally in text and tally in run("check", path, "--lang", language, "--format", "csv").stdout
        assert word in next(line for line in text.splitlines() if "p0 1 →" in line)
        run("report", path, "--lang", language, "-o", tmp_path / "a.html")
        page = (tmp_path / "a.html").read_text("utf-8")
        assert tally in page and re.findall(r'class="mark[^"]*">([○◇])</td>\n<td class="number aside', page) == [
            *"◇○○○○◇◇"
        ]


@pytest.mark.parametrize(("peak", "value", "basis"), [(2.35, 2.18, "arithmetic"), (1.9, 2.3, "judgement")])
def test_a_limit_pressure_is_a_judgement_unless_it_was_reached(peak, value, basis):
    soft = Site().but(shear=10.0, loop_shear=30.0, strength=0.5, p0=0.4, peak=peak, loops=())
    claim = audited(changed(record(soft), {"reported/limit_pressure_mpa": value})).tests[0].claims[-1]
    assert (claim.status, claim.basis) == ("confirmed", basis)


def test_an_assumed_ratio_is_said_to_be(tmp_path):
    assert "0.3 assumed" not in run("check", written(tmp_path / "a.json", record()), "-v").stdout
    data = changed(record(), {"reported/poisson_ratio": GONE})
    assert "(ν = 0.3 assumed)" in run("check", written(tmp_path / "a.json", data)).stdout
    assert "E 1040 → 1040 MPa (ν = 0.3 assumed)" in re.sub(
        r"→ 10\d\d", "→ 1040", run("check", tmp_path / "a.json", "-v").stdout
    )


def test_rock_that_never_yields_gets_no_back_analysis():
    methods = audited(changed(record(HARD), {"test/approach": "property"})).tests[0].values.back_analysis
    assert all(found.keys() == {"reason"} for found in methods.values())


@pytest.mark.parametrize(("off", "status"), [(4.9, "pass"), (-4.9, "pass"), (5.2, "fail"), (-5.2, "fail")])
def test_a_friction_angle_is_checked_with_the_tests_own_constant_volume_angle(off, status):
    data = changed(record(), {"test/approach": "property", "test/constant_volume_friction_deg": 25})
    own = audited(data).tests[0].values.back_analysis["hughes_wroth_windle"]
    stated = changed(data, {"reported/friction_angle_deg": round(own["friction_angle_deg"] + off, 2)})
    assert (own["constant_volume_friction_deg"], finding(audited(stated), "back-analysis").status) == (25, status)


def ags_with(headings, units, values, dictionary=""):
    text = convert(examined(record()).site, ".ags", Words("en"), fill=False)[0].decode()
    keys = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"]
    rows = [
        ["GROUP", "PMTP"],
        ["HEADING", *keys, *headings],
        ["UNIT", "", "m", "", *units],
        ["DATA", "B-1", "20.00", "T1", *values],
    ]
    text = re.sub(r'"GROUP","PMTP".*?\r\n\r\n', lambda _: samples.quoted([*rows, []]), text, flags=re.DOTALL)
    return text.replace('"DATA","HEADING","PMTG","PMTG_VOLO"', dictionary + '"DATA","HEADING","PMTG","PMTG_VOLO"')


@pytest.mark.parametrize(
    ("strength", "advice", "status"), [("2900", "pass", "confirmed"), ("3100", "fail", "unchecked")]
)
def test_an_ags_strength_draws_advice_and_nothing_more(strength, advice, status):
    result = audited(ags_with(["PMTP_SU", "PMTP_AFCV"], ["kPa", "deg"], [strength, "22"]), "a.ags")
    claim = result.tests[0].claims[-1]
    assert (result.verdict, finding(result, "strengths-agree").status) == ("conforming", advice)
    assert (claim.status, claim.basis, claim.recomputed) == (status, "judgement", pytest.approx(2.4, rel=0.03))


def test_values_outside_the_standard_have_their_dictionarys_names_and_are_not_counted(tmp_path):
    entry = '"DATA","HEADING","PMTP","PMTP_ZZ","OTHER","U","Unloading strength","kPa"\r\n'
    path = written(tmp_path / "a.ags", ags_with(["PMTP_HO", "PMTP_ZZ"], ["kPa", "kPa"], ["700", "950"], entry))
    text = run("check", path).stdout
    assert "2 of 2 calculated values confirmed)" in text and "950" not in text.partition("sha256")[0].replace(
        str(path), ""
    )
    assert "not counted: In-situ horizontal stress, Unloading strength" in text


@pytest.mark.parametrize(
    ("one", "other", "agree"),
    [
        ("1.59E+03", "1585", True),
        ("1590.0", "1594", True),
        ("1.58E+03", "1589", True),
        ("1.59E+03", "1584", False),
        ("1.58E+03", "1590.1", False),
        ("17000", "17690", False),
    ],
)
def test_a_value_may_be_rounded_or_cut_to_three_figures(one, other, agree):
    log = samples.log([(5.0, "55", "160", one)], free_text=f"E={other}kN/m2")
    assert (finding(audited(log, "BED0001.XML"), "sources-agree").status == "pass") == agree


def test_agreement_does_not_depend_on_which_is_first():
    short, long = (StatedResult("E", v, "MPa", Location("a"), rounding=r) for v, r in ((1.58, 0.005), (1.589, 0.0005)))
    assert short.agrees_with(long) and long.agrees_with(short)


@pytest.mark.parametrize(
    ("blows", "driven", "young", "status"),
    [(50, 0, "3.2E+06", "pass"), (50, 4, "3.2E+06", "pass"), (49, 30, "3.2E+06", "fail"), (50, 0, "1.5E+03", "fail")],
)
def test_a_refused_penetration_test_is_only_a_lower_bound(blows, driven, young, status):
    parts = {"開始深度": 5.15, "合計打撃回数": blows, "合計貫入量": driven}
    drive = "".join(f"<標準貫入試験_{name}>{value}</標準貫入試験_{name}>" for name, value in parts.items())
    log = samples.log([(5.0, "0", "0", young)]).replace("<コア情報>", f"<コア情報><標準貫入試験>{drive}</標準貫入試験>")
    assert finding(audited(log, "BED0001.XML"), "values-plausible").status == status


def test_e_may_follow_from_the_sheets_k_with_another_ratio():
    def young_claim(comment):
        result = audited(samples.sheet(comment=f"p0=100 kN/m2, py=250 kN/m2, {comment}"), "TS000001.XML")
        return next(claim for claim in result.tests[0].claims if claim.name == "young_modulus_mpa")

    found = examined(samples.sheet(), "TS000001.XML").site.tests[0].found
    middle_m = np.interp([0.1, 0.35], *found.first_loading()).mean() / 1000
    usual = young_claim("E=10900 kN/m2").recomputed * 1000
    high, reaction = round(usual * 1.5 / 1.3), round(usual / 1.3 / middle_m)
    implied = young_claim(f"Km={reaction} kN/m3, E={high} kN/m2")
    assert (implied.status, implied.note) == ("confirmed", "ν = 0.5, as the stated K implies")
    assert young_claim(f"E={high} kN/m2").status == "contradicted"
    assert young_claim(f"ν=0.3, Km={reaction} kN/m3, E={high} kN/m2").status == "contradicted"
    assert young_claim(f"Km={round(reaction * 1.5 / 1.3)} kN/m3, E={high} kN/m2").status == "contradicted"
