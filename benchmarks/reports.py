"""The test report of ten untidy tests, side by side with a released version.

    python -m benchmarks.reports RELEASED_PMTAUDIT [--record FILE] [--repeats N]

It exits 1 if a target is missed, and needs Pango and a system with the `resource` module.
"""

import argparse
import compileall
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

from pmtaudit.parsing.json_text import format_json
from tests.support.simulator import record, untidy_site

MOST_PAGES = 40
MOST_SHARE = {"weasyprint": 0.4, "plutoprint": 0.1}  # of the released version's time


def ten_tests(path: Path) -> Path:
    """Simulated, each with its own hole and probe. A continuous test is logged every second or two."""
    whole = record() | {"probes": [], "boreholes": []}
    for number in range(1, 11):
        one = record(untidy_site(number).but(points=500))
        [probe], [hole] = one["probes"], one["boreholes"]
        probe["id"] = hole["tests"][0]["probe"] = f"P{number}"
        whole["probes"].append(probe)
        whole["boreholes"].append(hole | {"id": f"B-{number}"})
    path.write_bytes(format_json(whole).encode())
    return path


def timed(command: list[object]) -> tuple[float, float]:
    """Seconds on the clock, and of CPU."""

    def cpu() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    started, used = time.perf_counter(), cpu()
    subprocess.run(list(map(str, command)), check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started, cpu() - used


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("released", type=Path, help="The released version's pmtaudit command")
    parser.add_argument("--record", type=Path, help="A submission to use in place of the simulated one")
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args()
    compileall.compile_dir(Path(__file__).parent.parent / "checker", quiet=1)
    ours = Path(sys.executable).with_name("pmtaudit")
    programs = {"released": [given.released, "report"]} | {
        name: [ours, "report", "--engine", name] for name in MOST_SHARE
    }
    with tempfile.TemporaryDirectory() as folder:
        source, pdfs = given.record or ten_tests(Path(folder, "ten.json")), Path(folder)
        report = [source, "--kind", "test", "--lang", "ja", "-o"]
        # In turns, so that a busy moment hits all alike.
        rounds = [
            {name: timed([*program, *report, pdfs / f"{name}.pdf"]) for name, program in programs.items()}
            for _ in range(given.repeats)
        ]
        pages = {name: len(PdfReader(pdfs / f"{name}.pdf").pages) for name in programs}
    wall, cpu = ({name: statistics.median(each[name][at] for each in rounds) for name in programs} for at in (0, 1))
    print("| Version | Pages | Time (s) | Share | CPU (s) | Share |\n|---|---|---|---|---|---|")
    for name in programs:
        times = (f"{seconds[name]:.1f} | {seconds[name] / seconds['released']:.3f}" for seconds in (wall, cpu))
        print(f"| {name} | {pages[name]} | {' | '.join(times)} |")
    missed = [
        name for name, share in MOST_SHARE.items() if pages[name] > MOST_PAGES or wall[name] > share * wall["released"]
    ]
    print(f"Missed: {', '.join(missed)}" if missed else "Every target is met.")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main())
