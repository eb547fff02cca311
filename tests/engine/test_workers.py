"""Several processes, or a cluster, give the same results in the same order."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from pmtaudit.engine import workers
from pmtaudit.engine.workers import Workers
from pmtaudit.formats.discovery import inputs_at
from tests.support.changes import changed
from tests.support.helpers import ROOT, run, written
from tests.support.samples import delivery, zipped
from tests.support.simulator import Site, record


@pytest.fixture
def archive(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "WORTH_A_PROCESS_S", 0)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for number in range(6):
        written(tmp_path / "in" / f"{number}.json", record(Site().but(seed=number % 5, depth=20.0 + number)))
    written(tmp_path / "in" / "3b.json", '{"format": "pmtaudit/1"')
    written(tmp_path / "in" / "job.zip", zipped(delivery()))
    return tmp_path / "in"


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed")
    loopback = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "scheduler_port": 0}
    rules = {"allowed_failures": 0}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, scheduler_kwargs=rules, **loopback) as started:
        yield started.scheduler_address


@pytest.fixture(params=["fresh processes", "cluster"])
def spread(request, monkeypatch):
    monkeypatch.setattr(workers, "_can_fork", lambda: False)
    return Workers(cluster=request.getfixturevalue("cluster")) if request.param == "cluster" else Workers(jobs=2)


def options(spread):
    return ("--cluster", spread.cluster) if spread.cluster else ("--jobs", spread.jobs)


def test_check_gives_the_same_bytes(archive, spread):
    alone = run("check", archive, "--format", "json", "--jobs", 1)
    assert run("check", archive, "--format", "json", *options(spread)).stdout == alone.stdout
    assert alone.exit_code == 2 and "5.json)" in alone.stdout, "the copy in the last file is found"


def test_report_gives_the_same_files(archive, spread, tmp_path):
    def made(folder, *more):
        run("report", archive / "0.json", archive / "job.zip", "-o", tmp_path / folder, "--format", "html", *more)
        return {path.name: path.read_bytes() for path in (tmp_path / folder).iterdir()}

    assert len(alone := made("alone")) == 2 and made("spread", *options(spread)) == alone


def dying(marker, source):
    """Kills its worker on one file every time, and on another only the first time."""
    if source.entry == "1.json" or (source.entry == "4.json" and not Path(marker).exists()):
        if source.entry == "4.json":
            Path(marker).touch()
        os._exit(1)
    return source.entry


def test_a_lost_worker_costs_at_most_the_file_that_killed_it(archive, spread, tmp_path):
    sources = list(inputs_at([archive]))
    done = list(spread.map(partial(dying, str(tmp_path / "died")), sources, lambda _: "lost", 1))
    assert done == ["lost" if source.entry == "1.json" else source.entry for source in sources]
    assert (tmp_path / "died").exists()


def test_a_small_run_starts_no_process(tmp_path):
    sources = list(inputs_at([written(tmp_path / f"{name}.json", "{}") for name in "ab"]))
    assert set(Workers(jobs=2).map(lambda _: os.getpid(), sources, lambda _: 0, 0.005)) == {os.getpid()}


# Workers are forked only from a process with one thread, which the tests' own is not.
FORKING = """
import os, sys
from functools import partial
from pmtaudit.engine.workers import Workers
from pmtaudit.formats.discovery import inputs_at
from tests.engine.test_workers import dying
done = Workers(jobs=2).map(partial(dying, sys.argv[2]), list(inputs_at([sys.argv[1]])), lambda _: "lost", 1)
print(*done, "joblib" in sys.modules)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="workers are forked only on Linux")
def test_a_forked_worker_that_dies_costs_no_more(archive, tmp_path):
    done = subprocess.run([sys.executable, "-c", FORKING, archive, tmp_path / "died"], capture_output=True, check=True)
    *names, started_afresh = done.stdout.decode().split()
    assert names == ["0.json", "lost", "2.json", "3.json", "3b.json", "4.json", "5.json", "job.zip"]
    assert started_afresh == "False"


def test_a_long_run_spreads_itself_and_gives_the_same_bytes(tmp_path):
    for number in range(24):
        data = record(Site().but(seed=1 + number % 23))
        written(tmp_path / f"{number}.json", changed(data, {"hole/id": f"B-{number}"}))
    command = [sys.executable, "-m", "pmtaudit", "check", tmp_path, "--format", "json"]
    spread, alone = (subprocess.run(command + more, capture_output=True) for more in ([], ["--jobs", "1"]))
    assert (spread.stdout, spread.stderr) == (alone.stdout, b"") and b"23.json)" in alone.stdout
