"""Telling the starter's simulated figures from a user's own."""

import hashlib
import json
from functools import cache
from importlib.resources import files

from pmtaudit.record.apparatus import Calibration
from pmtaudit.record.readings import Readings

# The pressures of the tests in `examples/`, which were simulated with the starter's probe.
EXAMPLE_DIGESTS = frozenset(
    [
        "1d978170",
        "1fbfc905",
        "4f1750c6",
        "63049bd1",
        "90fcdd70",
        "a14e40af",
        "b1da3c8c",
        "ba437625",
        "ddab8933",
        "f4ef9fa9",
        "fe9e5568",
    ]
)


@cache
def _starter() -> tuple[dict[str, list[float]], set[tuple[float, float]]]:
    """What each calibration showed, and the test's readings."""
    data = json.loads(files("pmtaudit.templates").joinpath("starter.en.json").read_bytes())
    shown = {
        c["kind"]: c.get("shown") or c.get("radial_mm") or c["pipes"][0]["radial_mm"]
        for c in data["probes"][0]["calibrations"]
    }
    del shown["displacement-gauge"]  # round figures that a real gauge could show too
    readings = data["boreholes"][0]["tests"][0]["readings"]
    return shown, set(zip(readings["pressure_mpa"], readings["arms_mm"][0], strict=True))


def is_starters(calibration: Calibration) -> bool:
    series = (calibration.shown, calibration.radial_mm, *(pipe.radial_mm for pipe in calibration.pipes))
    return any(list(each) == _starter()[0].get(calibration.kind) for each in series)


def are_starters(readings: Readings) -> bool:
    """Most of them are, though a cell or two may have been tried out."""
    known = _starter()[1]
    pairs = zip(readings.pressure_mpa[: 2 * len(known)], (readings.arms_mm or ((),))[0], strict=False)
    return sum(pair in known for pair in pairs) > len(readings.pressure_mpa) / 2


def digest_of(readings: Readings) -> str:
    return hashlib.sha256(repr(readings.pressure_mpa).encode()).hexdigest()[:8]


def are_simulated(readings: Readings) -> bool:
    return are_starters(readings) or digest_of(readings) in EXAMPLE_DIGESTS
