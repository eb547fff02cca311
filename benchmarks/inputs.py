"""Simulated inputs for the benchmarks."""

import json
from pathlib import Path

from pmtaudit.parsing.json_text import format_json
from tests.support.samples import delivery, log
from tests.support.simulator import Site, random_site, record

STRATA = 550  # makes a log of about 45 kB


def _write(path: Path, data: object) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(format_json(json.loads(json.dumps(data))).encode())
    return path


def one_record(folder: Path, tests: int = 1, points: int = 120) -> Path:
    """`points` are on first loading. The loop and the unloading bring a test to about twice as many readings."""
    sites = (Site().but(seed=n + 1, depth=10.0 + 2 * n, shear=400.0 + n, points=points) for n in range(tests))
    return _write(folder / f"record-{tests}-{points}.json", record(*sites))


def many_records(folder: Path, count: int, points: int | None = None) -> Path:
    """One test each. They are of every kind of probe and programme or, with `points`, all read by a logger."""
    folder /= f"records-{count}-{points}"
    for seed in range(count):
        site = Site().but(seed=seed, shear=300.0 + seed, points=points) if points else random_site(seed)
        _write(folder / f"{seed:05}.json", record(site))
    return folder


def many_deliveries(folder: Path, count: int, with_a_test_every: int) -> Path:
    """An archive of jobs. Most have only boring logs and drawings, as in a real one."""
    folder /= f"deliveries-{count}"
    for number in range(count):
        logs = {
            f"BORING/DATA/BED000{hole}.XML": log(entries=(), hole=f"B-{hole}").encode("cp932") for hole in (1, 2, 3)
        }
        drawings = {f"BORING/LOG/BRG000{hole}.PDF": b"%PDF-1.4" for hole in (1, 2, 3)}
        tested = delivery(log_text=log(hole="B-1") + f"<!-- {number} -->") if number % with_a_test_every == 0 else {}
        for name, data in (logs | drawings | tested).items():
            path = folder / f"{number // 100:02}" / f"job-{number:04}" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
    return folder


def flat_logs(folder: Path, count: int, with_a_test_every: int) -> Path:
    """A prefecture's boring logs in one `data` folder, four to a job, each about as long as a real one."""
    folder /= f"logs-{count}"
    (folder / "data").mkdir(parents=True)
    strata = "<地層><地層_下端深度>1.00</地層_下端深度><地層_名称>砂質シルト</地層_名称></地層>\n" * STRATA
    for number in range(count):
        job, hole = divmod(number, 4)
        text = log(hole=f"B-{hole}") if number % with_a_test_every == 0 else log(entries=(), hole=f"B-{hole}")
        text = text.replace("<コア情報>", f"<調査名>模擬調査 {job}</調査名><コア情報>{strata}")
        (folder / "data" / f"{job:04}-BED000{hole}.xml").write_bytes(text.encode("cp932"))
    return folder


def readings_in(path: Path) -> int:
    holes = json.loads(path.read_bytes())["boreholes"]
    return sum(len(test["readings"]["pressure_mpa"]) for hole in holes for test in hole["tests"])
