"""Readers hand on every result that a submission states, understood or not."""

import pytest

from pmtaudit.formats.ags.arms import arms_named
from pmtaudit.formats.reading import ProbeSize
from pmtaudit.formats.stated_text import Results
from pmtaudit.language.problems import Location
from tests.support.changes import changed
from tests.support.helpers import audited, beside_the_record, finding, read
from tests.support.samples import ags3, ags4, delivery, log, quoted, sheet, zipped
from tests.support.simulator import record

TEST = "/boreholes/0/tests/0"
E = "young_modulus_mpa"
KEYS, KEY = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"], ["BH1", "20.00", "1"]


def why(result):
    return (
        "outside-standard"
        if result.is_outside_standard
        else "not-recomputable"
        if result.quantity
        else "not-understood"
    )


def stated(text, kind="results"):
    found = Results().read(text, Location("a"), kind)
    return {what.name: each.value for what, each in found.values.items()}, [why(each) for each in found.others]


def first(submission):
    return submission.record.boreholes[0].tests[0]


def statements(submission, pointer=TEST):
    return {each.name: (each.value, why(each)) for each in beside_the_record(submission, pointer)}


def group(name, headings, units, *rows):
    return quoted([[], ["GROUP", name], ["HEADING", *headings], ["UNIT", *units], *(["DATA", *row] for row in rows)])


@pytest.mark.parametrize(
    "text",
    [
        "E=1.19E4 kN/m2",
        "E=1.19E+004 kN/m2",
        "D=11.9MN/m2",
        "Eb=11900_KN/m2",
        "Ｅ５０＝１１．９ＭＰａ",
        "11.9MN/㎡",
        "変形係数：11,900 (kN/m²)",
        "変形係数 E (kN/m2) 11900",
        "Em≒1.19×10^4kN/m^2",
        "E=1.19×10⁴ kN/m²",
        "E11900kN/m2",
        "E=約11.9MPa",
        "E0=11.9MPa",
        "Ｄ値 11.9MN/m2",
        "E=11 900 kPa",
        "Eb=11900-kN/m2",
        "変形係数は11.9MPaであった",
        "E = (1+ν)・rm・Km = 11900 kN/m2",
        "変形係数 E=1.3×0.045×203400=11900kN/m2",
        "GL-5.0m 孔径D=86mm E=11.9 N/mm2",
    ],
)
def test_each_way_of_writing_a_modulus(text):
    assert stated(text) == ({E: 11.9}, [])


def test_several_results_in_one_text():
    values, others = stated("p0=160 kN/m2, Py'=914 kN/m2, Km=305300 kN/m3, D=17MN/m2 Es=30MN/m2、Et=40MN/m2 ν=0.35")
    assert list(values.values()) == [0.16, 0.914, 17, 30, 40, 0.35] and others == ["outside-standard"]


@pytest.mark.parametrize(
    "text", ["E=11900", "Q=5 MPa", "11900", "E=12 kN/cm2", "Eur=50MPa", "E=9e99 MPa", "E=1e999 MPa", "最大 E=5MPa"]
)
def test_a_figure_that_is_not_understood_is_handed_on(text):
    assert stated(text) == ({}, ["not-understood"])


def test_two_values_for_one_result_are_both_kept():
    assert stated("E=12MPa, 40MPa") == ({E: 12}, ["not-understood"])
    assert stated("D=12MPa E=40MPa") == ({E: 12}, ["not-understood"])


@pytest.mark.parametrize(
    "text",
    ["初期スタンドパイプ水位4.1cm", "2026/5/11 9:00 No.3孔", "E=1.3・rm・Δp/Δr", "静水圧 Ps=45kN/m2", "写真 3 を参照"],
)
def test_remarks_without_a_result_state_none(text):
    assert stated(text, "remarks") == ({}, [])


def delivered(log_text, sheet_text=None):
    return read(zipped(delivery(sheet_text, log_text)), "job.zip")


def with_field(name, value):
    end = "</孔内水平載荷試験>"
    return log().replace(end, f"<孔内水平載荷試験_{name}>{value}</孔内水平載荷試験_{name}>{end}")


def test_a_logs_secant_modulus_is_a_loops_unless_it_repeats_e():
    [modulus] = first(delivered(with_field("割線弾性係数", "26000"))).reported.moduli
    assert (modulus.kind, modulus.shear_modulus_mpa) == ("unload-reload-secant", 10)
    repeated = delivered(with_field("接線弾性係数", "1.09E+04"))
    assert not first(repeated).reported.moduli and statements(repeated)["接線弾性係数"][0] == 10.9


@pytest.mark.parametrize(
    ("text", "young", "others"), [("-500", -0.5, 0), ("0", None, 1), ("5000以上", None, 1), ("-9999", None, 0)]
)
def test_an_odd_modulus_in_a_log_is_not_dropped(text, young, others):
    submission = delivered(log([(5.0, "100", "250", text)]))
    assert (first(submission).reported.young_modulus_mpa, len(statements(submission))) == (young, others)


def test_a_result_that_the_log_gives_twice_is_compared():
    again = delivered(log(free_text="E=109000kN/m2")).second_source[TEST][-1]
    assert (again.stated, again.expected) == (109, 10.9)


@pytest.mark.parametrize(("version", "full", "short"), [("3.00", 30, 10), ("4.00", 300, 100), ("4.00", 30, 10)])
def test_penetration_counts_are_scaled_to_30_cm(version, full, short):
    drives = "".join(
        f"<標準貫入試験><標準貫入試験_開始深度>{depth}</標準貫入試験_開始深度><標準貫入試験_合計打撃回数>{blows}"
        f"</標準貫入試験_合計打撃回数><標準貫入試験_合計貫入量>{driven}</標準貫入試験_合計貫入量></標準貫入試験>"
        for depth, blows, driven in ((4.15, 12, full), (6.15, 50, short), (7.15, 50, 0))
    )
    text = log().replace("<コア情報>", f"<総削孔長>7.5</総削孔長><コア情報>{drives}")
    found = delivered(text.replace("<ボーリング情報>", f'<ボーリング情報 DTD_version="{version}">')).logs[
        "/boreholes/0"
    ]
    assert (found.length_m, [(each.depth_m, each.blows) for each in found.penetrations]) == (
        7.5,
        [(4.15, 12), (6.15, 150), (7.15, 50)],
    )


def test_a_sheets_comment_that_is_not_understood_is_a_statement():
    assert statements(delivered(log(), sheet(comment="X=99 MN/m2"))) == {"X": (99, "not-understood")}


def test_ags_results_outside_the_standard_and_unknown_moduli():
    text = ags4() + group(
        "PMTP", [*KEYS, "PMTP_HO", "PMTP_EMOD", "PMTP_GI"], ["", "m", "", "kPa", "MPa", "MPa"], [*KEY, 700, 9, 0]
    )
    submission = read(text, "a.ags")
    assert statements(submission) == {"PMTP_HO": (700, "outside-standard"), "PMTP_EMOD": (9, "not-understood")}
    assert [modulus.shear_modulus_mpa for modulus in first(submission).reported.moduli] == [400, 0]


def test_ags3_moduli_for_each_arm():
    [initial, loop] = first(read(ags3().replace("GIAA", "GI2").replace("GAA", "GA3"), "a.ags")).reported.moduli
    assert (initial.arms, loop.arms) == ((2,), (3,))
    assert statements(read(ags3().replace("GIAA", "GI5"), "a.ags")) == {"PRTG_GI5": (400, "not-recomputable")}


SIX, AXES = [f"SA{n}" for n in range(1, 7)], ["AX1", "AX2", "AX3"]


@pytest.mark.parametrize(
    ("text", "columns", "arms"),
    [
        ("", SIX, []),
        ("Average of 6 arms", SIX, []),
        ("Arms 1-6", SIX, []),
        ("Arms 1 and 4", SIX, [1, 4]),
        ("2-5", SIX, [2, 5]),
        ("Odd arms", SIX, [1, 3, 5]),
        ("Axis 2", SIX, [2, 5]),
        ("All except arm 3", SIX, [1, 2, 4, 5, 6]),
        ("Arms 2 & 5", AXES, [2]),
        ("Axes 1, 3", AXES, [1, 3]),
        ("Odd arms", AXES, None),
        ("Arm 3", ["SA1", "SA3"], [2]),
        ("Arm pair 1-4", SIX, [1, 4]),
        ("Arms 1 and 4 only; arm 2 failed", SIX, [1, 4]),
        ("Arms 1-6 (arm 3 excluded)", SIX, [1, 2, 4, 5, 6]),
        ("Arm 2 stuck", SIX, [1, 3, 4, 5, 6]),
        ("Arms 1 and 4, 2 failed", AXES, None),
        ("North", SIX, None),
        ("Arm 1", [], None),
    ],
)
def test_the_arms_that_an_axis_heading_names(text, columns, arms):
    assert arms_named(text, columns) == arms


@pytest.mark.parametrize("remark", ['Barrel 4"', 'Plot "C" works, north', "12°3'4\" N", "two\nlines", 'open"x'])
def test_a_quote_that_is_not_doubled_hides_nothing(remark):
    other = group("HDIA", ["LOCA_ID", "HDIA_REM"], ["", ""], ["BH1", "@"]).replace("@", remark)
    loops = group("PMTL", [*KEYS, "PMTL_REM", "PMTL_GAA"], ["", "m", "", "", "MPa"], [*KEY, "@", 8000]).replace(
        "@", remark
    )
    assert first(read(ags4() + other + loops, "a.ags")).reported.moduli[1].shear_modulus_mpa == 8000


def test_a_group_that_is_not_read_is_named():
    loops = group("PMTL", [*KEYS, "PMTL_GAA"], ["", "m", "", "MPa"], [*KEY, 8000])
    for name, shown in (("PMTX", "PMTX"), ("NOTE", "PMTL")):
        [problem] = read(ags4() + loops.replace('"PMTL"', f'"{name}"'), "a.ags").unread
        assert problem.details["group"] == shown


def menard(*ends):
    keys, key = ["LOCA_ID", "PMMG_DPTH", "PMMG_TESN"], ["BH1", "15.00", "M1"]
    steps = [[*key, n, 0.2 * n, 100 + 10 * n] for n in range(1, 9)]
    general = ["PMMG_DIAM", "PMMG_P1", "PMMG_P2", "PMMG_EM", "PMMG_MPL"]
    return group("PMMG", [*keys, *general], ["", "m", "", "mm", *["MPa"] * 4], [*key, 60, *ends, 26.6, 2]) + group(
        "PMMD", [*keys, "PMMD_SEQ", "PMMD_CP", "PMMD_CVOL"], ["", "m", "", "", "MPa", "cm3"], *steps
    )


def test_a_menard_modulus_is_recomputed_only_with_its_range_and_the_cells_volume():
    test = first(read(menard(0.4, 1.4), "a.ags", probe=ProbeSize(volume_cm3=535)))
    [modulus] = test.reported.moduli
    assert (modulus.shear_modulus_mpa, modulus.pressure_range_mpa, test.readings.volume_cm3[0]) == (10, (0.4, 1.4), 110)
    for submission in (read(menard(0.4, 1.4), "a.ags"), read(menard("", ""), "a.ags", probe=ProbeSize(volume_cm3=535))):
        assert statements(submission) == {"PMMG_EM": (26.6, "not-recomputable"), "PMMG_MPL": (2, "outside-standard")}


def test_placeholders_are_blanks_in_a_record_and_ids_are_not():
    changes = {
        "test/id": "-",
        "test/ground/rock_type": "TBD",
        "test/ground/discontinuities": "なし",
        "test/depth_m": "?",
    }
    changes |= {
        "test/deviations": [{"rule": "start-delay", "reason": "－"}, {"reason": "Rain"}],
        "test/other_tests": ["-"],
    }
    test = first(read(changed(record(), changes)))
    assert (test.id, test.ground.rock_type, test.ground.discontinuities, test.depth_m) == ("-", None, "なし", None)
    assert [(each.rule, each.reason) for each in test.deviations] == [("start-delay", None), ("", "Rain")]
    assert not test.other_tests


def test_two_results_are_not_taken_for_one_and_its_working():
    assert stated("E=11900・Py=450kN/m2") == ({"yield_pressure_mpa": 0.45}, ["not-understood"])
    assert stated("E=11900-12500", "remarks") == ({}, ["not-understood"])


def other_test(name, result):
    parts = {"試験名": name, "上端深度": "4.70", "下端深度": "5.30", "試験結果": result}
    inner = "".join(f"<その他原位置試験_{key}>{text}</その他原位置試験_{key}>" for key, text in parts.items())
    return f"<その他原位置試験>{inner}</その他原位置試験>"


@pytest.mark.parametrize(
    ("added", "is_stray"),
    [
        ("<備考><備考_備考記事>孔内水平載荷試験 GL-5m E={}MPa</備考_備考記事></備考>", True),
        ("<フリー情報>LLT 5.0m Eb={}MN/m2</フリー情報>", True),
        (other_test("L.L.T", "D={}MN/m2"), True),
        (other_test("", "E={}MN/m2"), True),
        (other_test("平板載荷試験", "E={}MN/m2"), False),
        ("<観察記事>一軸試験では E50={}MN/m2</観察記事>", False),
    ],
)
def test_a_modulus_that_a_log_mentions_must_be_one_of_the_tests(added, is_stray):
    def verdict(value):
        text = log().replace("</コア情報>", f"{added.format(value)}</コア情報>")
        return audited(zipped(delivery(log_text=text)), "a.zip").verdict

    assert verdict(10.9) == "conforming"
    assert (verdict(109) != "conforming") == is_stray


def test_a_modulus_in_an_element_that_the_sheets_format_lacks_is_compared():
    text = sheet().replace("<試験情報>", "<試験情報><変形係数>109000</変形係数>")
    assert finding(audited(zipped(delivery(text)), "a.zip"), "sources-agree").status == "fail"


@pytest.mark.parametrize(
    ("remarks", "names"),
    [("変形係数 E=10400MPa", ["変形係数 E"]), ("E=1.04 GPa、G=400 MPa", []), ("5 MPa で漏水 (2026/5/11)", [])],
)
def test_a_modulus_in_a_records_remarks_is_handed_on_unless_it_repeats_a_reported_one(remarks, names):
    data = record()
    data["boreholes"][0]["tests"][0]["remarks"] = remarks
    assert list(statements(read(data))) == names


@pytest.mark.parametrize(("value", "reason"), [("8000", "not-understood"), ("9", "outside-standard")])
def test_an_unknown_ags_heading_far_above_the_tests_pressures_may_be_a_modulus(value, reason):
    text = ags4() + group("PMTP", [*KEYS, "PMTP_YM"], ["", "m", "", "MPa"], [*KEY, value])
    assert statements(read(text, "a.ags"))["PMTP_YM"] == (float(value), reason)


@pytest.mark.parametrize("name", ['The "Old", "New" works', 'Plots "A","B" north'])
def test_quoted_words_with_a_comma_between_are_one_ags_field(name):
    text = f'"GROUP","PROJ"\n"HEADING","PROJ_NAME","PROJ_CLNT"\n"DATA","{name}","Client"\n\n{ags4()}'
    project = read(text, "a.ags").record.project
    assert (project.name.replace(" ", ""), project.client) == (name.replace(" ", ""), "Client")
