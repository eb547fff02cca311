"""Whole processes, timed beside the peers: `python -m benchmarks.speed [peers] [scaling] [search] [archive]`.

It needs the `dev` extra, and a system with `os.wait4` to read each process's peak memory.
"""

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.inputs import flat_logs, many_deliveries, many_records, one_record, readings_in

REPEATS = 5
ROOT = Path(__file__).parent.parent
SCHEMA = ROOT / "schemas" / "record.schema.json"
# A child starts with its parent's peak memory, so a small process starts it and reports on it.
LAUNCHER = """import os, subprocess, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))"""

Command = Sequence[object]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float


def cost_of(command: Command) -> Cost:
    program = Path(sys.executable).with_name(str(command[0]))
    words = [sys.executable, "-c", LAUNCHER, program, *map(str, command[1:])]
    done = subprocess.run(words, capture_output=True, text=True, check=True)
    seconds, peak, status = map(float, done.stdout.split())
    # A refusal would be quick, and prove nothing.
    if status not in ((0, 1) if command[0] == "pmtaudit" else (0,)) or "Traceback" in done.stderr:
        sys.exit(f"{command[:3]} failed: {done.stderr}")
    return Cost(seconds, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024))


def side_by_side(*commands: Command, repeats: int = REPEATS) -> list[Cost]:
    """In turns, so that a busy moment hits all alike. The median time, and the most memory."""
    rounds = [[cost_of(command) for command in commands] for _ in range(repeats)]
    return [
        Cost(statistics.median(cost.seconds for cost in costs), max(cost.megabytes for cost in costs))
        for costs in zip(*rounds, strict=True)
    ]


def row(work: str, ours: Cost, other: Cost, target: float) -> str:
    ratio = ours.seconds / other.seconds
    return (
        f"| {work} | {ours.seconds:.2f} s | {other.seconds:.2f} s | {ratio:.2f} | {target} | {ours.megabytes:.0f} MB |"
    )


def peers(folder: Path) -> Iterator[str]:
    yield "| Work | pmtaudit | Peer | Ratio | Target | Memory |\n|---|---|---|---|---|---|"
    one, schema_check = one_record(folder), ("check-jsonschema", "--schemafile", SCHEMA)
    yield row("`check`, one record", *side_by_side(("pmtaudit", "check", one), (*schema_check, one), repeats=15), 1.0)
    for points in (None, 550):
        many = sorted(many_records(folder, 170, points).iterdir())
        ours = "pmtaudit", "check", *many
        spread, alone, peer = side_by_side(ours, (*ours, "--jobs", 1), (*schema_check, *many))
        yield row(f"`check`, 170 records of about {sum(map(readings_in, many)) / 170:,.0f} readings", spread, peer, 0.5)
        yield row("the same with `--jobs 1`", alone, peer, 0.5)

    large, ags = one_record(folder, tests=50, points=1137), folder / "large.ags"
    cost_of(("pmtaudit", "convert", large, "-o", ags))
    costs = side_by_side(("pmtaudit", "check", ags), ("ags4_cli", "check", ags), repeats=3)
    yield row(f"`check`, AGS 4 with {readings_in(large):,} readings", *costs, 0.3)


def scaling(folder: Path) -> Iterator[str]:
    yield "| Ten times the | Large | Small | Ratio | Target | Memory |\n|---|---|---|---|---|---|"
    long, short = one_record(folder, points=500_000), one_record(folder, points=50_000)
    pairs = {
        f"readings in a test, to {readings_in(long):,}": (long, short),
        "tests in a file, to 1,000": (one_record(folder, tests=1000), one_record(folder, tests=100)),
        "files in a run, to 1,700": (many_records(folder, 1700), many_records(folder, 170)),
    }
    for name, paths in pairs.items():
        yield row(name, *side_by_side(*(("pmtaudit", "check", path, "--jobs", 1) for path in paths), repeats=3), 12)


def search(folder: Path) -> Iterator[str]:
    yield "| Deliveries searched, one in 20 with a test | Time | Memory |\n|---|---|---|"
    for count in (100, 1000):
        [cost] = side_by_side(("pmtaudit", "check", many_deliveries(folder, count, 20)), repeats=3)
        yield f"| {count:,} | {cost.seconds:.1f} s | {cost.megabytes:.0f} MB |"
    cost = cost_of(("pmtaudit", "check", flat_logs(folder, 8000, 20)))
    yield f"| 8,000 logs of 2,000 jobs in one folder | {cost.seconds:.1f} s | {cost.megabytes:.0f} MB |"


def archive(folder: Path) -> Iterator[str]:
    yield "| 5,000 files to JSON | Time | Memory of the largest process |\n|---|---|---|"
    files = many_records(folder, 5000)
    for jobs in (1, os.cpu_count()):
        cost = cost_of(("pmtaudit", "check", files, "--format", "json", "--jobs", jobs))
        yield f"| `--jobs {jobs}` | {cost.seconds:.0f} s | {cost.megabytes:.0f} MB |"


if __name__ == "__main__":
    for package in ("checker", "interpret"):  # as pip does on installing, and has done for the peers
        compileall.compile_dir(ROOT / package, quiet=1)
    with tempfile.TemporaryDirectory() as scratch:
        for table in (peers, scaling, search, archive):
            if table.__name__ in (sys.argv[1:] or [table.__name__]):
                for line in (*table(Path(scratch)), ""):
                    print(line, flush=True)
