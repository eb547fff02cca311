"""Users' rule files, clients' schemas, declared deviations and reviewers' waivers."""

import json

import pytest

import pmtaudit
from pmtaudit.facts import FACTS
from pmtaudit.language.words import LANGUAGES, Words
from pmtaudit.rules.loading import BUILT_IN, load_rules
from pmtaudit.rules.wording import fact_label
from tests.support.helpers import ROOT, audited, finding, first_test, run, written
from tests.support.simulator import Site, record


@pytest.fixture
def with_rules(tmp_path):
    return lambda text, data=None: audited(
        data or record(), rules=load_rules(str(written(tmp_path / "own.yaml", text)))
    )


def test_a_file_can_change_drop_and_add_rules(with_rules):
    result = with_rules(
        """
        name: client
        extend: jgs-rock
        parameters: {rate_spread_percent: 0.0001}
        drop: [probe-diameter]
        rules:
          - {id: start-delay, limits: [{at_most: 30}]}
          - {id: probe-no-gas, level: required}
          - id: stiff-enough
            clause: 4.10
            level: required
            title: {en: Stiff enough}
            applies: ground_class in ["soft-rock", "improved"] and depth_m > 10
            measure: recomputed_shear_modulus_mpa / 1000
            unit: GPa
            limits: [{at_least: 0.5}]
        """
    )
    own = finding(result, "stiff-enough")
    assert (result.rules, finding(result, "start-delay").status, finding(result, "probe-no-gas").level) == (
        "client",
        "fail",
        "required",
    )
    assert (own.clause, own.status, own.limit, own.measured) == ("4.10", "fail", "≥ 0.5", pytest.approx(0.4, rel=0.01))
    assert "probe-diameter" not in {each.rule for _, each in result.all_findings()}
    assert finding(result, "rate-constant").limit == "≤ 0.0001"


def test_a_file_can_extend_another(tmp_path, with_rules):
    written(tmp_path / "base.yaml", "extend: values-only\nparameters: {loop_modulus_percent: 3}")
    assert with_rules("extend: base.yaml").rules == "own.yaml"
    assert load_rules(str(tmp_path / "own.yaml")).parameters["loop_modulus_percent"] == 3


NEW = "  - id: own\n    level: required\n    title: {en: Own}\n"


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("rules: [", "broken-yaml", 3),
        ("rule: []", "unknown-field", 2),
        ("extend: values-only", "repeated-key", 2),
        ("name: jgs-rock", "reserved-name", 2),
        ("drop: [start-dely]", "unknown-rule", 2),
        ("parameters:\n  longest_hold: 100", "unused-parameter", 3),
        ("parameters:\n  longest_hold_s: long", "not-a-number", 3),
        ("rules:\n  - {id: start-dely, level: advice}", "unknown-rule-to-change", 3),
        ("rules:\n  - id: start-delay\n    level: must", "not-a-choice", 4),
        ("rules:\n  - {id: modulus-arithmetic, limits: [{at_most: 1}]}", "rule-incomplete", 3),
        (f"rules:\n{NEW}", "rule-incomplete", 3),
        (f"rules:\n{NEW}    measure: depth\n    limits: [{{at_most: 1}}]", "unknown-fact", 6),
        (f"rules:\n{NEW}    measure: depth_m\n    limits: [{{}}]", "limit-incomplete", 7),
        (f"rules:\n{NEW}    measure: depth_m\n    limits: [{{at_least: 2, at_most: 1}}]", "limit-empty", 7),
        (f"rules:\n{NEW}    measure: probe_type\n    limits: [{{at_most: 1}}]", "mixed-kinds", 7),
        (f"rules:\n{NEW}    measure: probe_type\n    limits: [{{is: prebored}}]", "not-a-choice", 7),
        (f"rules:\n{NEW}    requires: [depth_m]\n    applies: probe_type == 'prebored'", "not-a-choice", 7),
        (f"rules:\n{NEW}    requires: [depth_m]\n    applies: pressure_rate > 1", "many-valued-fact", 7),
        (f"rules:\n{NEW}    requires: [depth_m]\n    applies: depth_m.real > 1", "broken-expression", 7),
        (f"rules:\n{NEW}    requires: [depth_m]\n    applies: open('x')", "broken-expression", 7),
        (f"rules:\n{NEW}    requires: [depth_m, pile_eta]", "mixed-scopes", 3),
        ("name: &a x\nbasis: {en: *a}", "yaml-alias", 3),
    ],
)
def test_a_mistake_is_refused_at_load_with_its_line(with_rules, text, code, line):
    with pytest.raises(pmtaudit.InputError) as refused:
        with_rules(f"extend: jgs-rock\n{text}\n")
    assert (refused.value.problems[0].code, refused.value.problems[0].location.line) == (code, line)
    assert str(refused.value).startswith(refused.value.problems[0].location.file)


@pytest.mark.parametrize(
    ("text", "code"),
    [("extend: own.yaml", "circular-extend"), ("extend: jgs", "unknown-rule-set"), ("name: x", "no-rules")],
)
def test_a_set_that_cannot_judge_is_refused(with_rules, text, code):
    with pytest.raises(pmtaudit.InputError) as refused:
        with_rules(text)
    assert refused.value.problems[0].code == code


def test_a_rule_that_crashes_is_an_error_and_never_a_pass(with_rules):
    result = with_rules(f"rules:\n{NEW}    measure: 1 / (depth_m - 20)\n    limits: [{{at_least: 0}}]")
    assert (result.verdict, result.errors[0].code, result.tests[0].findings[0].status) == (
        "unreadable",
        "rule-crashed",
        "unknown",
    )


def test_rules_that_all_pass_over_a_test_give_no_pass(with_rules):
    assert with_rules(f"rules:\n{NEW}    applies: depth_m > 100\n    requires: [remarks]").verdict == "incomplete"


@pytest.mark.parametrize("name", BUILT_IN)
def test_built_in_sets_pass_the_checks_on_users_files(tmp_path, name):
    text = (ROOT / "schemas/rules" / f"{name}.yaml").read_text("utf-8").replace(f"name: {name}", "name: copy")
    rules = load_rules(str(written(tmp_path / "copy.yaml", text))).rules
    assert [(rule.id, rule.clause, rule.checks and rule.checks[0].unit) for rule in rules] == [
        (rule.id, rule.clause, rule.checks and rule.checks[0].unit) for rule in load_rules(name).rules
    ]
    assert all(rule.title.en and rule.title.ja and rule.action.en and rule.action.ja for rule in rules)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_fact_has_a_label(language):
    assert all(fact_label(fact, Words(language)) for fact in FACTS.values())


def test_a_finding_says_when_its_limit_is_not_the_standards():
    result = audited(record(Site().but(steps=12)))
    assert finding(result, "step-hold").own_limit
    assert "not the standard's" in finding(result, "step-hold").message
    assert not finding(result, "step-count").own_limit


def late(**more):
    data = record()
    first_test(data).update(started_at="2026-05-11T11:00", **more)
    return data


def test_a_declared_deviation_excuses_a_standard_rule():
    result = audited(late(deviations=[{"rule": "start-delay", "reason": "The winch failed."}]))
    assert (result.verdict, finding(result, "start-delay").reason) == (
        "conforming-with-deviations",
        "The winch failed.",
    )


@pytest.mark.parametrize(
    ("deviation", "notice"),
    [
        ({"rule": "start-delay", "reason": " "}, "deviation-without-reason"),
        ({"rule": "start-dely", "reason": "x"}, "deviation-unknown"),
    ],
)
def test_a_deviation_that_excuses_nothing_is_noted(deviation, notice):
    result = audited(late(deviations=[deviation]))
    assert (result.verdict, [each.code for each in result.notices]) == ("nonconforming", [notice])


def test_neither_a_required_rule_nor_a_gap_can_be_declared():
    data = record()
    test = first_test(data)
    del test["probe_after_test"], test["drilled_at"]
    test["deviations"] = [{"rule": rule, "reason": "Lost."} for rule in ("report-probe-condition", "start-delay")]
    result = audited(data)
    assert [finding(result, each["rule"]).status for each in test["deviations"]] == ["fail", "unknown"]


@pytest.fixture
def reviewed(tmp_path):
    def audit(data, sha256=None, **waiver):
        path = written(tmp_path / "site.json", data)
        entry = {"rule": "start-delay", "test": "T1", "name": "Reviewer A", "reason": "Sound wall."} | waiver
        review = {"reviews": [{"sha256": sha256 or audited(data).sha256, "waivers": [entry]}]}
        return pmtaudit.audit(path, review=written(tmp_path / "review.yaml", review))

    return audit


def test_a_waiver_accepts_a_failure(reviewed, tmp_path):
    result = reviewed(late())
    waived = finding(result.submissions[0], "start-delay")
    assert (result.verdict, waived.status, waived.waived_by, result.notices) == (
        "conforming-with-deviations",
        "waived",
        "Reviewer A",
        (),
    )
    assert [
        run("check", tmp_path / "site.json", "--review", tmp_path / "review.yaml", *flags).exit_code
        for flags in ((), ("--strict",))
    ] == [0, 1]


@pytest.mark.parametrize(
    ("change", "code"),
    [
        ({"sha256": "0" * 64}, "waiver-other-hash"),
        ({"test": "T2"}, "waiver-unused"),
        ({"rule": "probe-diameter"}, "waiver-unused"),
    ],
)
def test_a_waiver_that_matches_nothing_is_reported(reviewed, change, code):
    result = reviewed(late(), **change)
    assert (result.verdict, [(notice.code, notice.location.line) for notice in result.notices]) == (
        "nonconforming",
        [(code, 6)],
    )


def test_a_waiver_must_name_the_hole_where_ids_repeat(reviewed):
    data = late()
    data["boreholes"].append(record(Site().but(seed=5))["boreholes"][0] | {"id": "B-2"})
    assert reviewed(data).notices[0].code == "waiver-ambiguous"
    assert reviewed(data, test="B-1/T1").verdict == "conforming-with-deviations"


@pytest.mark.parametrize("blank", ["name", "reason"])
def test_a_waiver_needs_a_name_and_a_reason(reviewed, blank):
    with pytest.raises(pmtaudit.InputError, match=blank):
        reviewed(late(), **{blank: " "})


def with_schema(tmp_path, schema):
    return pmtaudit.audit(
        written(tmp_path / "site.json", record()), schema=written(tmp_path / "schema.json", schema)
    ).submissions[0]


def test_a_clients_schema_is_applied_with_the_line_of_the_fault(tmp_path):
    assert finding(with_schema(tmp_path, {"required": ["project"]}), "client-schema").status == "pass"
    result = with_schema(tmp_path, {"properties": {"project": {"properties": {"name": {"pattern": "^K-"}}}}})
    found = finding(result, "client-schema")
    assert (result.verdict, found.location.pointer) == ("nonconforming", "/project/name")
    assert '"name"' in json.dumps(record(), indent=1).splitlines()[found.location.line - 1]


def test_a_clients_schema_fetches_nothing(tmp_path):
    written(tmp_path / "other.json", {})
    assert with_schema(tmp_path, {"$ref": (tmp_path / "other.json").as_uri()}).errors[0].code == "schema-reference"
    with pytest.raises(pmtaudit.InputError, match="not a valid JSON Schema"):
        with_schema(tmp_path, {"type": "thing"})
