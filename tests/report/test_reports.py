"""Both reports, from every kind of input."""

import re

import pytest
from PIL import Image

from pmtaudit.language.pages import environment
from tests.report.reading import SMALL, reported
from tests.support.changes import GONE, changed
from tests.support.helpers import EXAMPLES, run, written
from tests.support.samples import LOGGER_HEADER, ags3, delivery, logger_rows, table, zipped
from tests.support.simulator import KINDS, record

MARKUP = '</style></text><script>alert(1)</script><img src="x">{{7*7}}'


INPUTS = {f"{kind}.json": lambda kind=kind: record(KINDS[kind]) for kind in KINDS} | {
    "papers.json": (EXAMPLES / "assessments.json").read_bytes,
    "no-readings.json": lambda: changed(record(), {"test/readings": GONE}),
    "a.ags": ags3,
    "job.zip": lambda: zipped(delivery()),
    "log.csv": lambda: table([LOGGER_HEADER, *logger_rows()]),
}


@pytest.mark.parametrize(("kind", "language"), [("audit", "ja"), ("test", "en")])
@pytest.mark.parametrize("name", INPUTS)
def test_every_input_gives_a_self_contained_page(tmp_path, name, kind, language):
    page = reported(tmp_path, INPUTS[name](), "--kind", kind, "--lang", language, "--probe-diameter", 70, name=name)
    assert ("svg" in page.tags) or name == "no-readings.json"
    assert all(link.startswith(("#", "data:")) for link in page.links)
    assert not re.search(r"\b(nan|inf)\b|None(?!\.| in the test section)", page.text)


@pytest.mark.parametrize("kind", ["audit", "test"])
def test_users_text_stays_text(tmp_path, kind):
    fields = ["hole/id", "test/id", "test/remarks", "probe/model", "gauge/method", "test/ground/wall"]
    deviations = {"test/deviations": [{"rule": MARKUP, "reason": MARKUP}]}
    data = changed(record(SMALL), dict.fromkeys(fields, MARKUP) | deviations) | {"project": {"name": MARKUP}}
    page = reported(tmp_path, data, "--kind", kind)
    assert MARKUP in page.text and not {"script", "img"} & set(page.tags)
    assert page.html.count("</style>") == 1


def test_the_test_report_follows_clause_6_and_works_from_readings_alone(tmp_path):
    bare = changed(record(SMALL), {"test/reported": GONE})
    text = reported(tmp_path, bare, "--kind", "test").text
    places = [text.index(f"6({item})") for item in range(1, 8)]
    assert places == sorted(places)
    assert float(re.search(r"First loading\s+G\s*i,tan\s+([\d.]+)", text)[1]) == pytest.approx(400, rel=0.02)


def test_a_narrow_interval_keeps_its_width():
    between = environment("en").filters["between"]
    assert [between(ends) for ends in ((1036.2, 1043.9), (256.2, 263.4))] == ["1036 to 1044", "256 to 263"]


def test_photos_come_only_from_the_submissions_folder(tmp_path):
    (tmp_path / "job").mkdir()
    for path in (tmp_path / "job" / "core.png", tmp_path / "other.png"):
        Image.new("RGB", (40, 30), "grey").save(path)
    data = changed(
        record(SMALL), {"test/photos": ["core.png", "../other.png", str(tmp_path / "other.png"), "site.json"]}
    )
    page = reported(tmp_path / "job", data, "--kind", "test")
    assert page.tags.count("img") == 1 and "../other.png" in page.text


def test_a_folder_gets_one_report_each_and_a_bad_file_stops_no_other(tmp_path):
    for name, data in {"a/site.json": record(SMALL), "b/site.json": record(), "c.ags": ""}.items():
        written(tmp_path / "in" / name, data)
    done = run("report", tmp_path / "in", "-o", tmp_path / "out", "--format", "html")
    assert done.exit_code == 2 and "c.ags" in done.stderr
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["site-2.audit.html", "site.audit.html"]


def test_an_interrupted_run_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def interrupt(_):
        raise KeyboardInterrupt

    old = written(tmp_path / "a.html", "old")
    monkeypatch.setattr("os.fsync", interrupt)
    assert run("report", EXAMPLES / "sound.json", "-o", old).exit_code != 0
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "old")
