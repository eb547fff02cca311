"""The least overstatement of each value that keeps a sound test from passing: `python -m benchmarks.least_error 40`.

The moduli are an honest contractor's: chords between readings, worked out here without the product, to three figures.
"""

import copy
import sys
from collections.abc import Callable

import numpy as np

from tests.support import simulator
from tests.support.helpers import audited, first_test

FIRST_SEED = 700_000
Change = Callable[[dict, float], None]


def _wall(site: simulator.Site, readings: dict) -> tuple[np.ndarray, np.ndarray]:
    """The corrections, as someone who knows the probe's constants makes them."""
    probe = site.probe
    inside = np.array(readings["pressure_mpa"]) + (simulator.WATER * (site.depth + 0.8) if probe.at_surface else 0)
    radius = probe.diameter / 2 + (np.mean(readings["arms_mm"], axis=0) - probe.give * inside) / probe.thinning
    return inside - np.array([probe.membrane(each) for each in radius]), radius


def by_hand(site: simulator.Site) -> dict:
    """A record whose initial modulus and first loop's are chords, each with its readings and both ranges."""
    data = simulator.record(site)
    reported = first_test(data)["reported"]
    pressure, radius = _wall(site, first_test(data)["readings"])
    close = 0.01 * np.ptp(pressure)

    def end_of_level(level: float, start: int) -> int:
        """The last reading before the pressure leaves the first level that is at or above this one."""
        reached = start + int((pressure[start:] >= level - close).argmax())
        return reached + int((np.abs(pressure[reached:] - pressure[reached]) > close).argmax()) - 1

    def chord(first: int, last: int) -> dict:
        ends = sorted((first, last), key=pressure.__getitem__)
        shear = site.ground.r0 * np.ptp(pressure[ends]) / (2 * np.ptp(radius[ends]))
        return {
            "shear_modulus_mpa": float(f"{shear:.3g}"),
            "pressure_range_mpa": pressure[ends].round(2).tolist(),
            "strain_range_percent": (100 * (radius[ends] / site.ground.r0 - 1)).round(3).tolist(),
            "readings": [first + 1, last + 1],
            "construction": "chord",
        }

    initial, loop = reported["moduli"][:2]
    start = end_of_level(initial["pressure_range_mpa"][0], 0)
    top = end_of_level(loop["pressure_range_mpa"][1], start)
    straight = min(0.85 * initial["pressure_range_mpa"][1], 0.9 * pressure[top])
    foot = top + int((pressure[top:] <= loop["pressure_range_mpa"][0] + close).argmax())
    initial |= chord(start, end_of_level(straight, start))
    loop |= chord(top, end_of_level(pressure[foot], foot))
    reported["young_modulus_mpa"] = float(f"{2.6 * initial['shear_modulus_mpa']:.3g}")
    return data


def modulus(index: int, *unstated: str) -> Change:
    """Raised together with what follows from it, so that only the readings can show it."""

    def change(reported: dict, factor: float) -> None:
        stated = reported["moduli"][index]
        low, high = stated["strain_range_percent"]
        stated["shear_modulus_mpa"] *= factor
        stated["strain_range_percent"] = [low, low + (high - low) / factor]
        reported["young_modulus_mpa"] = 2.6 * reported["moduli"][0]["shear_modulus_mpa"]
        for name in unstated:
            del stated[name]

    return change


def plain(name: str) -> Change:
    return lambda reported, factor: reported.update({name: reported[name] * factor})


def young_alone(reported: dict, factor: float) -> None:
    reported.update(moduli=[], young_modulus_mpa=reported["young_modulus_mpa"] * factor)


MARK = ("readings", "construction")
ANY_PLACE = (*MARK, "pressure_range_mpa", "strain_range_percent")
CHANGES: dict[str, tuple[str, Change]] = {
    "Initial G, with its readings and construction": ("modulus-arithmetic", modulus(0)),
    "Initial G, with its ranges": ("modulus-arithmetic", modulus(0, *MARK)),
    "Initial G, with no place": ("modulus-arithmetic", modulus(0, *ANY_PLACE)),
    "A loop's G, with its readings and construction": ("modulus-arithmetic", modulus(1)),
    "A loop's G, with its ranges": ("modulus-arithmetic", modulus(1, *MARK)),
    "A loop's G, with no place": ("modulus-arithmetic", modulus(1, *ANY_PLACE)),
    "E alone, between p0 and yield": ("modulus-arithmetic", young_alone),
    "E beside G": ("young-modulus", plain("young_modulus_mpa")),
    "r0": ("initial-state", plain("r0_mm")),
    "p0": ("initial-state", plain("p0_mpa")),
    "Yield pressure": ("yield-pressure", plain("yield_pressure_mpa")),
}


def passes(data: dict, rule: str, change: Change, factor: float) -> bool:
    data = copy.deepcopy(data)
    change(first_test(data)["reported"], factor)
    return all(each.status == "pass" for each in audited(data, brief=True).tests[0].findings if each.rule == rule)


def least_caught(data: dict, rule: str, change: Change) -> float:
    """By bisection."""
    passed, caught = 1e-3, 10.0
    while caught / passed > 1.04:
        middle = (passed * caught) ** 0.5
        passed, caught = (middle, caught) if passes(data, rule, change, 1 + middle) else (passed, middle)
    return caught


def main(count: int) -> None:
    sites = (simulator.untidy_site(FIRST_SEED + seed) for seed in range(20 * count))
    suitable = [site for site in sites if site.programme.loops and site.ground.strength and not site.probe.volume]
    records = [by_hand(site) for site in suitable[:count]]
    print("| Value | Honest ones that pass | Median | Worst |\n|---|---|---|---|")
    for name, (rule, change) in CHANGES.items():
        sound = [data for data in records if passes(data, rule, change, 1)]
        least = [least_caught(data, rule, change) for data in sound]
        print(f"| {name} | {len(sound)} of {len(records)} | {np.median(least):.1%} | {max(least):.1%} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 40)
