"""Accuracy and interval coverage on untidy simulated tests, the errors that are caught, and the copies that are found.

Run from the project's folder: python -m benchmarks.accuracy [TESTS]
"""

import copy
import sys
from collections import Counter, defaultdict

import numpy as np

from pmtaudit.analysis.copies import CopyIndex, curve_print
from pmtaudit.record.readings import Readings
from tests.support import simulator
from tests.support.helpers import audited, first_test, open_rules

FIRST_SEED = 100_000  # clear of the seeds that the tests use, and that the constants were chosen on


def accuracy(count: int) -> None:
    errors, held, widths = (defaultdict(list) for _ in range(3))
    accused, false_yields, miscounted = Counter(), 0, 0
    for seed in range(count):
        site = simulator.field_site(FIRST_SEED + seed)
        result = audited(simulator.record(site), brief=True)
        accused.update([", ".join(f"{rule} {status}" for rule, status in open_rules(result).items()) or "none"])
        values, ground = result.tests[0].values, site.ground
        false_yields += ground.strength is None and values.yield_pressure_mpa is not None
        miscounted += len(values.loops) != len(site.programme.loops)
        truths = {
            "shear_modulus_mpa": ground.shear,
            "r0_mm": ground.r0,
            "p0_mpa": ground.p0,
            "yield_pressure_mpa": site.yield_pressure,
        }
        rows = [
            (name, truth, getattr(values, name), values.intervals.get(name)) for name, truth in truths.items() if truth
        ]
        rows += [
            ("loop modulus", ground.loop_shear, loop.shear_modulus_mpa, loop.interval_mpa) for loop in values.loops
        ]
        for name, truth, value, interval in rows:
            errors[name].append(abs((value or 0) / truth - 1))
            held[name].append(bool(interval) and interval[0] <= truth <= interval[1])
            widths[name].append((interval[1] - interval[0]) / 2 / truth if interval else 1)
    print(
        "| Value | Cases | Median error | 95th percentile | Median half-width | Truth in interval |"
        "\n|---|---|---|---|---|---|"
    )
    for name, found in errors.items():
        figures = (np.median(found), np.percentile(found, 95), np.median(widths[name]))
        print(
            f"| {name} | {len(found)} | "
            + " | ".join(f"{figure:.2%}" for figure in figures)
            + f" | {np.mean(held[name]):.1%} |"
        )
    print(
        f"\nSound tests, by their open findings: {dict(accused)}.\n"
        f"Tests with a loop lost or invented: {miscounted}.\n"
        f"Yield claimed in rock that has none: {false_yields}.\n"
    )


def disguised(readings: dict, scale: float, shift: float, digits: int, pressure_scale: float, skip: int) -> dict:
    changed = copy.deepcopy(readings)
    for name, values in readings.items():
        series = np.array(values)[..., skip:]
        if name != "time_s":
            series = (
                (series * pressure_scale).round(3) if name == "pressure_mpa" else (series * scale + shift).round(digits)
            )
        changed[name] = series.tolist()
    return changed


DISGUISES = {
    "Unchanged": (1.0, 0.0, 6, 1.0, 0),
    "Displacement scaled and shifted": (0.83, 0.2, 5, 1.0, 0),
    "Both scaled, rounded to 0.001": (1.21, 0.0, 3, 1.1, 0),
    "Scaled, first 12 readings cut": (0.9, 0.0, 5, 1.0, 12),
}


def copies(count: int) -> None:
    readings = [first_test(simulator.record(simulator.random_site(seed)))["readings"] for seed in range(count)]

    def add(index: CopyIndex, name: str, data: dict) -> list:
        return index.add(name, curve_print(Readings.model_validate(data), name, name))

    print("| Copy | Continuous tests found | Stepped tests found |\n|---|---|---|")
    for disguise, settings in DISGUISES.items():
        index, found = CopyIndex(), defaultdict(list)
        false = sum(bool(add(index, str(seed), data)) for seed, data in enumerate(readings))
        for seed, data in enumerate(readings):
            stepped = bool(simulator.random_site(seed).programme.steps)
            found[stepped].append(str(seed) in add(index, f"copy {seed}", disguised(data, *settings)))
        print(f"| {disguise} | {np.mean(found[False]):.1%} | {np.mean(found[True]):.1%} |")
    print(f"\nIndependent tests taken for copies: {false} of {count}.")


if __name__ == "__main__":
    tests = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
    accuracy(tests)
    copies(tests)
