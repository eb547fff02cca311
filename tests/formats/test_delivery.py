"""Japanese electronic deliveries."""

import re

import pytest

from pmtaudit import audit
from pmtaudit.formats.delivery.method import names_a_jack
from pmtaudit.formats.reading import ProbeSize
from tests.support.helpers import audited, finding, open_rules, read, refusal, written
from tests.support.samples import SQUARE_CM_PER_CM, delivery, log, sheet, zipped


def delivered(sheet_text=None, log_text=None, **options):
    return audited(zipped(delivery(sheet_text, log_text, **options)), "job.zip")


def with_one_changed(text, element, change, nth=9):
    found = list(re.finditer(f"<{element}>([^<]*)", text))[nth]
    return f"{text[: found.start(1)]}{float(found[1]) + change:.2f}{text[found.end(1) :]}"


def test_a_sound_delivery_gives_the_grounds_modulus():
    result = delivered()
    [test] = result.tests
    assert (result.rules, result.project, test.borehole, test.depth_m) == ("jgs-1421", "模擬調査 髙①㈱", "B-1", 5)
    assert test.values.shear_modulus_mpa == pytest.approx(4.0, rel=0.05)
    assert not open_rules(result)
    assert {finding(result, rule).status for rule in ("sources-agree", "sheet-arithmetic", "modulus-arithmetic")} == {
        "pass"
    }


def test_a_curve_that_is_straight_from_its_first_reading_does_not_claim_an_exact_p0():
    values = audited(re.sub("(?s)<測定>.*?</測定>", "", sheet(), count=5).encode(), "TS1.XML").tests[0].values
    assert not values.p0_clear and values.intervals["p0_mpa"][1] > values.p0_mpa


def test_folder_zip_and_single_sheet_agree(tmp_path):
    files = delivery() | {"TEST/BRG0001/TS000002.XML": "<透水試験データシート情報/>".encode(), "REPORT/a.pdf": b"%PDF"}
    for name, data in files.items():
        written(tmp_path / "job" / name, data)
    written(tmp_path / "job.zip", zipped({f"成果/{name}": data for name, data in files.items()}))
    found = audit([tmp_path / name for name in ("job", "job.zip", "job/TEST/BRG0001/TS000001.XML")]).submissions
    assert [[test.values for test in each.tests] for each in found] == [[delivered().tests[0].values]] * 3


@pytest.mark.parametrize(
    "form",
    [
        {"encoding": "utf-8"},
        {"sheet_text": sheet(version="02")},
        {"sheet_text": sheet(version="04"), "log_text": log(element="孔内載荷試験")},
        {"log_text": log(entries=(), free_text="E=1.09E4 kN/m2")},
        {"log_text": log(entries=(), free_text="10.9MN/m2")},
        {"sheet_text": sheet(comment="Ｅ＝10.9 MN/m2"), "log_text": log(entries=())},
    ],
    ids=["utf-8", "02", "04", "log-text", "bare-text", "comment"],
)
def test_every_version_and_place_of_results_is_read(form):
    result = delivered(**form)
    assert [test.values for test in result.tests] == [delivered().tests[0].values]
    assert finding(result, "modulus-arithmetic").reported == 10.9


@pytest.mark.parametrize(("stated", "cause"), [("10.9", "unit-kilo"), ("111", "unit-kgf")])
def test_a_log_in_other_units_is_reported_and_not_mended(stated, cause):
    found = finding(delivered(log_text=log([(5.0, "100.0", "250.0", stated)])), "modulus-arithmetic")
    assert (found.status, found.reported) == ("fail", float(stated) / 1000)
    assert found.cause == cause
    assert found.location.file == "job.zip/DATA/BED0001.XML"


@pytest.mark.parametrize(
    ("depth", "status", "tests"), [(5.0, "pass", 1), (5.1, "fail", 1), (6.5, "fail", 1), (6.6, "not-applicable", 2)]
)
def test_sheet_and_log_pair_up_to_a_metre_and_a_half(depth, status, tests):
    result = delivered(log_text=log([(depth, "100.0", "250.0", "1.09E+04")]))
    assert (finding(result, "sources-agree").status, len(result.tests)) == (status, tests)


def test_a_log_entry_without_a_sheet_is_no_pass():
    result = audited(zipped({"DATA/BED0001.XML": log().encode()}), "job.zip")
    assert result.verdict == "incomplete"
    assert result.tests[0].values.reasons["shear_modulus_mpa"] == "no-readings"


@pytest.mark.parametrize(("element", "within", "beyond"), [("補正圧力", 1, 1.1), ("ΔH", 0.01, 0.02), ("r", 0.0, 0.03)])
def test_sheet_arithmetic_on_both_sides(element, within, beyond):
    passing, failing = (
        finding(delivered(with_one_changed(sheet(), element, change)), "sheet-arithmetic")
        for change in (within, beyond)
    )
    assert (passing.status, failing.status) == ("pass", "fail")


def test_a_stale_column_is_one_finding_and_moves_no_value():
    result = delivered(sheet(stale=True))
    assert "22" in finding(result, "sheet-arithmetic").message
    assert result.tests[0].values == delivered().tests[0].values


@pytest.mark.parametrize(
    ("rule", "passing", "failing"),
    [
        ("step-size", sheet(steps=10, rise=40), sheet(steps=9, rise=40)),
        ("step-duration", sheet().replace("<秒>60<", "<秒>75<"), sheet().replace("<秒>60<", "<秒>76<")),
        ("step-readings", sheet().replace("<秒>15<", "<秒>18<"), sheet().replace("<秒>15<", "<秒>19<")),
    ],
    ids=["size", "duration", "readings"],
)
def test_advice_on_steps_on_both_sides(rule, passing, failing):
    assert [finding(delivered(text), rule).status for text in (passing, failing)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("text", "depth"), [("-9999.00", None), ("-99.99", None), ("0", None), ("GL-0.5", 0.5), ("-2", 2), ("2", 2)]
)
def test_water_levels(text, depth):
    assert read(sheet(water=text).encode(), "TS1.XML").record.boreholes[0].tests[0].water_level_m == depth


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (sheet()[:3000], "truncated-xml"),
        (sheet().replace("</ΔH>", "</H>", 1), "broken-xml"),
        (sheet().replace("<補正圧力>11.00", "<補正圧力>1l.00"), "not-a-number"),
        ('<!DOCTYPE a [<!ENTITY e SYSTEM "other.txt">]><ボーリング情報>&e;</ボーリング情報>', "xml-entity"),
        (sheet().replace("<ΔH>0.05", "<ΔH>abc"), "not-a-number"),
        ("<html/>", "unknown-xml"),
    ],
    ids=range(6),
)
def test_a_broken_sheet_is_refused_at_its_line(text, code):
    error = refusal(text.encode(), "TS1.XML")
    assert error.code == code and error.location.line


@pytest.mark.parametrize("name", ["../TS1.XML", "/TS1.XML", "C:\\TS1.XML"])
def test_a_zip_cannot_name_a_place_outside_itself(name):
    assert refusal(zipped({name: sheet().encode()}), "job.zip").code == "outside-folder"


def only(text, **renamed):
    """A sheet without its radii, and with its standpipe's elements under other names."""
    text = re.sub("<r>[^<]*</r>", "", text)
    return re.sub("(?<=[</])(Hm|H|ΔH)>", lambda name: f"{renamed.get(name[1], name[1])}>", text).encode()


@pytest.mark.parametrize("net", ["V", "T", "other"])
def test_a_sheet_may_give_only_volumes_under_any_versions_name(net):
    probe = ProbeSize(80.0, 16 / SQUARE_CM_PER_CM)
    values = audited(only(sheet(), Hm="Vm", H=net, ΔH="ΔV"), "TS1.XML", probe=probe).tests[0].values
    assert values.shear_modulus_mpa == pytest.approx(4.0, rel=0.1 if net == "other" else 0.05)


def test_a_sheet_of_levels_alone_asks_for_the_standpipes_area():
    assert [each.code for each in read(only(sheet()), "TS1.XML").readings_absent.values()] == ["needs-standpipe-area"]
    probe = ProbeSize(80.0, 160 / SQUARE_CM_PER_CM, standpipe_area_cm2=10)
    assert audited(only(sheet()), "TS1.XML", probe=probe).tests[0].values.shear_modulus_mpa == pytest.approx(
        4, rel=0.05
    )


def test_version_04_names_the_ground_and_the_holes_diameter():
    text = sheet(version="04").replace("<試験情報>", "<試験情報><地盤名>泥岩</地盤名><試験孔径>86</試験孔径>")
    test = read(text.encode(), "TS1.XML").record.boreholes[0].tests[0]
    assert (test.ground.rock_type, test.hole_diameter_mm) == ("泥岩", 86)


def described(sheet_text, number, name):
    return sheet_text.replace("JGS 1421-2003</基準番号>", f"{number}</基準番号><試験名称>{name}</試験名称>")


@pytest.mark.parametrize(
    ("number", "name", "method", "is_jack"),
    [
        ("ＪＧＳ ３５３２-2012", "孔内載荷試験", "", True),
        ("JGS 1421-2003", "ボアホールジャッキ試験", "", True),
        ("JGS 1421-2003", "孔内水平載荷試験", "KKT", True),
        ("JGS 1421-2003", "孔内水平載荷試験", "LLT", False),
        ("JGS 1531-2012", "孔内載荷試験（プレッシャーメータ・ボアホールジャッキ）", "", False),
    ],
)
def test_a_borehole_jack_is_listed_and_not_recomputed(number, name, method, is_jack):
    end = "</孔内水平載荷試験>"
    logged = log().replace(end, f"<孔内水平載荷試験_試験方法>{method}</孔内水平載荷試験_試験方法>{end}")
    result = audited(zipped(delivery(described(sheet(), number, name), logged)), "job.zip")
    [test] = result.tests
    [young] = [claim for claim in test.claims if claim.name == "young_modulus_mpa"]
    assert (test.values.young_modulus_mpa is None, young.status == "unchecked") == (is_jack, is_jack)
    assert ("JGS 3532" in finding(result, "modulus-arithmetic").message) == is_jack
    assert ("by other means" in (finding(result, "modulus-arithmetic").action or "")) == is_jack
    assert not is_jack or result.verdict == "incomplete"


def test_a_figure_on_a_sheet_is_not_the_jacks_standard():
    assert names_a_jack("3532-2012") and not names_a_jack("孔内載荷試験 変形係数 3532 kN/m2 油圧ジャッキ")
