"""Every stated result is accounted for, and no spoilt one passes in any format."""

import json

import numpy as np
import pytest

from pmtaudit.analysis.simulated import EXAMPLE_DIGESTS, digest_of
from pmtaudit.engine.conversion import convert
from pmtaudit.language.words import Words
from pmtaudit.rules.loading import load_rules
from tests.support import samples
from tests.support.changes import GONE, changed, times
from tests.support.helpers import EXAMPLES, ROOT, audited, examined, finding, first_test, read, run, written
from tests.support.simulator import Site, record, untidy_site

PASSES = ("conforming", "conforming-with-deviations")


def statuses(result):
    return {claim.kind or claim.name: claim.status for claim in result.tests[0].claims}


def test_a_sound_tests_claims_are_all_confirmed_with_their_places():
    claims = audited(record()).tests[0].claims
    assert [claim.name for claim in claims] == [
        "p0_mpa",
        "r0_mm",
        *["shear_modulus_mpa"] * 2,
        "young_modulus_mpa",
        "yield_pressure_mpa",
    ]
    assert all(claim.status == "confirmed" and claim.location.line for claim in claims)
    assert [claim.recomputed for claim in claims] == pytest.approx([claim.reported for claim in claims], rel=0.1)


def test_an_e_that_only_follows_from_a_wrong_g_is_contradicted_too():
    result = audited(changed(record(), {"G/shear_modulus_mpa": times(2), "reported/young_modulus_mpa": times(2)}))
    young = next(claim for claim in result.tests[0].claims if claim.name == "young_modulus_mpa")
    assert (young.status, young.cause, young.recomputed) == (
        "contradicted",
        "diameter-for-radius",
        pytest.approx(1040, rel=0.02),
    )
    assert finding(result, "young-modulus").status == "pass"


def test_without_readings_every_claim_is_unchecked_and_says_why():
    claims = audited(changed(record(), {"test/readings": GONE})).tests[0].claims
    assert {claim.status for claim in claims} == {"unchecked"}
    assert all("Readings" in claim.reason for claim in claims if claim.name != "young_modulus_mpa")


@pytest.mark.parametrize("change", ["drop: [modulus-arithmetic]", "rules: [{id: modulus-arithmetic, level: advice}]"])
def test_a_modulus_that_no_rule_meets_holds_the_test(tmp_path, change):
    rules = load_rules(str(written(tmp_path / "rules.yaml", f"extend: jgs-rock\n{change}")))
    result = audited(record(), rules=rules)
    assert (result.verdict, finding(result, "values-checked").status) == ("incomplete", "unknown")
    assert statuses(result)["initial-tangent"] == statuses(result)["young_modulus_mpa"] == "unchecked"


def test_blank_results_point_to_fill():
    result = audited(changed(record(), {"test/reported": GONE}))
    assert all("convert --fill" in finding(result, rule).action for rule in ("values-checked", "report-results"))


@pytest.mark.parametrize("output", ["text", "json", "csv", "junit", "sarif", "github"])
def test_every_output_says_when_the_standard_was_not_checked(tmp_path, output):
    path = written(tmp_path / "site.json", record())
    said = [
        "standard was not checked" in run("check", path, "--rules", rules, "--format", output).stdout
        for rules in ("values-only", "jgs-1421", "jgs-rock")
    ]
    assert said == [True, True, False]


@pytest.mark.parametrize("output", ["text", "csv"])
def test_uncorrected_values_are_marked(tmp_path, output):
    path = written(tmp_path / "site.json", changed(record(), {"membrane": GONE}))
    assert "not corrected for" in run("check", path, "--format", output).stdout


def test_the_untouched_starter_conforms_and_is_called_simulated():
    result = audited((ROOT / "templates" / "starter.ja.json").read_bytes())
    assert (result.verdict, [notice.code for notice in result.notices]) == ("conforming", ["simulated"])


def test_the_examples_are_known_as_simulated():
    records = [read(path.read_bytes()).record for path in EXAMPLES.glob("*.json")]
    assert {digest_of(test.readings) for each in records for test in each.boreholes[0].tests} <= EXAMPLE_DIGESTS


@pytest.mark.parametrize(
    ("named", "status", "notice"),
    [
        ("start-delay", "declared", None),
        ("4.1", "declared", None),
        ("条項 ４．１", "declared", None),
        ("削孔から載荷開始までの時間", "declared", None),
        ("4.5 a", "fail", "declared-needlessly"),
        ("We started late", "fail", "in-words-excusable"),
        ("start-dely", "fail", "deviation-unknown"),
    ],
)
def test_a_departure_is_declared_by_rule_clause_or_title_and_else_says_so(named, status, notice):
    late = {
        "test/started_at": "2026-05-11T11:00",
        "test/deviations": [{"rule": named, "reason": "The pump broke down"}],
    }
    result = audited(changed(record(), late))
    assert (finding(result, "start-delay").status, [each.code for each in result.notices]) == (
        status,
        [notice] * bool(notice),
    )


def spoilt(data, random):
    """Each stated result in turn, wrong by a slip or by more than any fair construction explains."""
    reported = first_test(data)["reported"]
    slips = [10.197, 1 / 10.197, 1000, 0.001, -1]
    paths = {f"reported/{name}": slips for name in reported.keys() - {"moduli", "poisson_ratio"}}
    paths |= {f"reported/moduli/{at}/shear_modulus_mpa": [*slips, 2, 0.5, 1.4] for at in range(len(reported["moduli"]))}
    for path, factors in sorted(paths.items()):
        factor = float(random.choice(factors))
        yield (path, factor), changed(json.loads(json.dumps(data)), {path: times(factor)})


@pytest.mark.parametrize(("suffix", "seeds"), [(".json", range(16)), (".xlsx", range(2)), (".ags", range(8))])
def test_no_spoilt_result_passes(suffix, seeds):
    def through_format(data):
        first = examined(data, brief=True)
        if first.site is None:  # such as a negative radius, which is refused
            return first.result
        return audited(convert(first.site, suffix, Words("en"), fill=False)[0], f"site{suffix}", brief=True)

    for seed in seeds:
        data = record(untidy_site(seed))
        sound = through_format(data)
        assert sound.verdict == "conforming", seed
        for what, wrong in spoilt(data, np.random.default_rng(seed)):
            result = through_format(wrong)
            carried = [c.reported for t in result.tests for c in t.claims] != [
                c.reported for c in sound.tests[0].claims
            ]
            # AGS has no place for the ranges, so a low initial modulus is that of a later stretch.
            excused = suffix == ".ags" and what == ("reported/moduli/0/shear_modulus_mpa", 0.5)
            assert result.verdict not in PASSES or excused or (suffix == ".ags" and not carried), (seed, what)


def test_a_loop_that_was_never_run_fails():
    data = record(Site().but(loops=()))
    first_test(data)["reported"]["moduli"].append({"kind": "unload-reload", "shear_modulus_mpa": 800})
    result = audited(data)
    assert (finding(result, "modulus-arithmetic").status, statuses(result)["unload-reload"]) == ("fail", "contradicted")


@pytest.mark.parametrize("position", [1, 2, 3], ids=["p0", "yield", "E"])
@pytest.mark.parametrize("factor", [1, 10.197, 1 / 98.07, 1000, 0.001])
def test_no_spoilt_result_of_a_delivery_passes(position, factor):
    entry = [5.0, "100.0", "250.0", "1.09E+04"]
    entry[position] = f"{float(entry[position]) * factor:.4g}"
    result = audited(samples.zipped(samples.delivery(log_text=samples.log([entry]))), "job.zip")
    assert (result.verdict in PASSES) == (factor == 1)


def test_a_log_in_another_unit_is_told_by_its_size_without_readings():
    found = finding(audited(samples.log([(5.0, "1.0", "2.5", "111.0")]), "BED0001.XML"), "values-plausible")
    assert (found.status, found.cause) == ("fail", "unit-kgf")


def with_arms_scaled(first):
    data = record()
    readings = first_test(data)["readings"]
    arms, pressure = np.array(readings["arms_mm"]), np.array(readings["pressure_mpa"])
    loaded = np.maximum(arms[0] - arms[0][np.argmax(pressure > 1)], 0) * (1 - first)
    readings["arms_mm"] = (arms + np.outer([-1, 1] + [0] * (len(arms) - 2), loaded)).round(4).tolist()
    return data


@pytest.mark.parametrize(("first", "arm", "questioned"), [(0.65, 1, True), (0.65, 2, False), (0.9, 1, False)])
def test_the_stiffest_arm_is_questioned_when_it_stands_for_the_test(first, arm, questioned):
    only = {"kind": "initial-tangent", "shear_modulus_mpa": 380, "arms": [arm]}
    result = audited(changed(with_arms_scaled(first), {"reported/moduli": [only]}))
    assert ("chosen arms" in finding(result, "picks-agree").message) == questioned
    assert [claim.arms for claim in result.tests[0].claims if claim.kind] == [(arm,)]


def shrinking(pipes):
    return [
        pipe | {"radial_mm": (pipe["radial_mm"][-1] - 0.01 * np.array(pipe["pressure_mpa"])).tolist()} for pipe in pipes
    ]


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"compliance/pipes": shrinking}, "fall as the pressure rises"),
        ({"gauge/applied": times(1000), "gauge/shown": times(1000)}, "Calibrated range"),
        ({"gauge/applied": times(0.01), "gauge/shown": times(0.01)}, "Calibrated range"),
        ({"reported/p0_mpa": 2.1}, "inside the range"),
        ({"loop/loop": 7}, "loop number"),
    ],
)
def test_an_entry_that_changes_no_arithmetic_is_still_questioned(changes, told):
    assert finding(audited(record()), "record-usual").status == "pass"
    assert told in finding(audited(changed(record(), changes)), "record-usual").message


def test_a_calibration_that_gives_no_correction_is_not_called_absent():
    told = finding(audited(changed(record(), {"membrane/radial_mm": times(-1)})), "modulus-arithmetic")
    assert told.status == "unknown" and "readings that rise" in told.action


def test_readings_marked_as_corrected_are_said_to_be_taken_on_trust():
    result = audited(changed(record(), {"test/readings/corrected": True}))
    assert [notice.code for notice in result.notices] == ["taken-as-corrected"]
