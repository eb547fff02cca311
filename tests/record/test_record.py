"""The JSON record: what is accepted, and how a fault is told."""

import json
import subprocess
import sys

import jsonschema
import pytest

from pmtaudit.engine.schema_files import MODELS, generated_schema
from tests.support.changes import changed
from tests.support.helpers import EXAMPLES, ROOT, audited, finding, read, refusal, run
from tests.support.simulator import record

TEXT = json.dumps(record(), indent=1)


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1


def published(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_bytes())


@pytest.mark.parametrize("name", MODELS)
def test_the_published_schemas_are_those_of_the_models(name):
    assert published(name) == generated_schema(name), "run: python -m pmtaudit.engine.schema_files"
    assert json.loads(run("schema", name).stdout) == published(name)


@pytest.mark.parametrize("name", ["sound", "faulty", "assessments", "logger/site"])
def test_examples_and_their_results_meet_the_published_schemas(name):
    path = EXAMPLES / f"{name}.json"
    jsonschema.validate(json.loads(path.read_bytes()), published("record"))
    jsonschema.validate(json.loads(run("check", path, "--format", "json").stdout), published("result"))


@pytest.mark.parametrize(
    ("old", "new", "code", "told"),
    [
        ('"depth_m"', '"depht_m"', "unknown-field", "depth_m"),
        ('"depth_m": 20.0', '"depth_m": "deep"', "not-a-number", "deep"),
        ('"depth_m": 20.0', '"depth_m": NaN', "not-finite", "nan"),
        ('"depth_m": 20.0', '"depth_m": -1', "too-small", "depth_m"),
        ('"depth_m": 20.0', '"depth_m": 1, "depth_m": 2', "repeated-key", "depth_m"),
        ('"depth_m": 20.0', '"depth_m": 20.0.0', "broken-json", ".0"),
        ('"drilling": "rotary"', '"drilling": "rotery"', "not-a-choice", "percussion"),
        ('"probe": "', '"probe": "no ', "unknown-probe", "no "),
        ('"pmtaudit/1"', '"pmtaudit/2"', "not-a-record", "pmtaudit/2"),
    ],
)
def test_a_fault_is_told_once_with_its_line(old, new, code, told):
    error = refusal(TEXT.replace(old, new, 1))
    assert (error.code, error.location.line) == (code, line_of(TEXT, old))
    assert told in error.message


def test_a_fault_deep_in_an_array_has_its_line_and_pointer():
    text = json.dumps(changed(record(), {"test/readings/arms_mm/2/57": "x"}), indent=1)
    where = refusal(text).location
    assert (where.line, where.pointer) == (line_of(text, '"x"'), "/boreholes/0/tests/0/readings/arms_mm/2/57")


@pytest.mark.parametrize(
    ("data", "code"),
    [
        ("", "empty-file"),
        (TEXT[:5000], "truncated-json"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary-file"),
        ("[]", "not-a-record"),
        ('{"format": "pmtaudit/1"}', "no-tests"),
        (changed(record(), {"test/readings/time_s": lambda times: times[1:]}), "unequal-lengths"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_a_file_that_cannot_be_audited_says_why(data, code):
    assert refusal(data).code == code


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_record_saved_by_notepad_reads_the_same(encoding):
    data = changed(record(), {"test/remarks": "髙橋①㈱"})
    text = (
        json.dumps(data, indent=1, ensure_ascii=False)
        .replace("\n", "\r\n")
        .replace('"depth_m": 20.0', '"depth_m": "２０．０"')
    )
    assert read(text.encode(encoding)).record == read(data).record


def test_anything_goes_under_extra():
    assert audited(changed(record(), {"test/extra": {"any": [1, {"thing": None}]}})).verdict == "conforming"


def test_a_finding_points_at_the_line_of_its_value():
    text = TEXT.replace('"length_mm": 520', '"length_mm": 300')
    where = finding(audited(text), "probe-slenderness").location
    assert (where.line, where.pointer) == (line_of(text, '"length_mm"'), "/probes/0/length_mm")


def test_independent_values_do_not_follow_reported_ones():
    wrong = changed(record(), {"G/shear_modulus_mpa": 9, "G/pressure_range_mpa": [4, 5], "reported/p0_mpa": 0.1})
    assert audited(wrong).tests[0].values == audited(record()).tests[0].values


FIRST_USE_IN_THREADS = """
import sys, threading
from concurrent.futures import ThreadPoolExecutor
from pmtaudit import audit
sys.setswitchinterval(1e-5)
start = threading.Barrier(8)
print(*set(ThreadPoolExecutor(8).map(lambda _: (start.wait(), audit(sys.argv[1]).verdict)[1], range(8))))
"""


def test_a_valid_record_is_taken_when_threads_are_the_first_to_read_one():
    done = subprocess.run([sys.executable, "-c", FIRST_USE_IN_THREADS, EXAMPLES / "sound.json"], capture_output=True)
    assert done.stdout.split() == [b"conforming"], done.stderr
