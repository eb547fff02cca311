"""Copied curves are found by their noise, and like curves are left alone."""

from itertools import combinations

import numpy as np
import pytest

import pmtaudit
from pmtaudit.analysis import copies
from pmtaudit.analysis.copies import CopyIndex, curve_print
from pmtaudit.engine import run as running
from pmtaudit.record.readings import Readings
from tests.support.helpers import audited, finding, first_test, written
from tests.support.simulator import KINDS, Site, random_site, record


def statuses(data):
    return [finding(audited(data), "duplicate-curve", at).status for at in range(2)]


@pytest.mark.parametrize("kind", KINDS)
def test_the_same_ground_and_programme_with_other_noise_is_no_copy(kind):
    assert statuses(record(KINDS[kind], KINDS[kind].but(seed=2))) == ["pass", "pass"]


@pytest.mark.parametrize("kind", ["arms-continuous", "arms-stepped", "hard-continuous"])
@pytest.mark.parametrize(
    ("scale", "shift", "load", "cut"), [(1, 0, 1, 0), (0.8, 0.3, 1, 0), (1.2, 0, 1.15, 0), (0.9, 0, 1, 10)]
)
def test_a_copy_is_found_though_scaled_shifted_or_cut(kind, scale, shift, load, cut):
    data = record(KINDS[kind], KINDS[kind].but(depth=30.0))
    original = first_test(data)["readings"]
    data["boreholes"][0]["tests"][1]["readings"] = {
        "pressure_mpa": (load * np.array(original["pressure_mpa"])[cut:]).round(4).tolist(),
        "arms_mm": (scale * np.array(original["arms_mm"])[:, cut:] + shift).round(4).tolist(),
    }
    assert statuses(data) == ["fail", "fail"]


def copied_pair(folder):
    data = record()
    written(folder / "a.json", data)
    data["boreholes"][0]["id"] = "B-7"
    written(folder / "c.json", data)
    written(folder / "b.json", record(Site().but(seed=9)))
    return [finding(each, "duplicate-curve") for each in pmtaudit.audit(folder).submissions]


def test_a_copy_in_another_submission_marks_both_and_names_the_other(tmp_path):
    first, between, last = copied_pair(tmp_path)
    assert (first.status, between.status, last.status) == ("fail", "pass", "fail")
    assert "B-7/T1" in first.message and "c.json" in first.message and "a.json" in last.message


def test_a_copy_of_a_result_already_written_is_marked_on_the_later(tmp_path, monkeypatch):
    monkeypatch.setattr(running, "HELD_BACK", 2)
    assert [each.status for each in copied_pair(tmp_path)] == ["pass", "pass", "fail"]


def test_two_versions_of_one_test_are_not_copies(tmp_path):
    paths = [written(tmp_path / name, record()) for name in ("first.json", "second.json")]
    assert pmtaudit.audit(paths).verdict == "conforming"


def test_the_index_compares_few_of_the_pairs(monkeypatch):
    compared, index = [], CopyIndex()
    monkeypatch.setattr(copies, "shared_noise", lambda *pair: compared.append(pair))
    for seed in range(150):
        index.add(seed, curve_print(Readings(**first_test(record(random_site(seed)))["readings"]), "T", str(seed)))
    assert len(compared) < 150 * 149 / 2 / 20


def short_curve(random):
    pressure = np.arange(12) * 0.05
    volume = 40 + 200 * pressure + 2500 * np.maximum(pressure - 0.25, 0) ** 2 + random.normal(0, 2.5, 12)
    return pressure.tolist(), volume.round()


def short_print(name, pressure, volume):
    return curve_print(Readings(pressure_mpa=pressure, volume_cm3=volume.tolist()), name, name)


@pytest.mark.parametrize("retyped", [(0,), (5,), (0, 11), (3, 7)])
def test_a_short_copy_is_found_with_a_reading_or_two_retyped(retyped):
    found = []
    for seed in range(20):
        (pressure, volume), index = short_curve(np.random.default_rng(seed)), CopyIndex()
        index.add("first", short_print("first", pressure, volume))
        volume += 1 + 9 * np.isin(np.arange(12), retyped)
        found += index.add("second", short_print("second", pressure, volume))
    assert len(found) >= 17


def test_short_curves_of_the_very_same_ground_are_no_copies():
    index, random = CopyIndex(), np.random.default_rng(1)
    assert not [at for at in range(80) if index.add(at, short_print(str(at), *short_curve(random)))]


def looped_print(name, stiffness, random, scale=1.0):
    """One reading to a step, with two loops whose corners are many times the noise."""
    steps = np.array([*range(9), 7, 6, 5, *range(6, 14), 12, 11, 10, *range(11, 22), 17, 13, 9, 5])
    highest = np.maximum.accumulate(steps)
    radial = (highest + 0.002 * np.maximum(highest - 15, 0) ** 3 - 0.45 * (highest - steps)) / stiffness
    radial = (scale * (radial + random.normal(0, 0.0006, len(steps))).round(3)).round(4)
    return curve_print(Readings(pressure_mpa=(0.4 * steps).tolist(), radial_mm=radial.tolist()), name, name)


def test_one_programmes_corners_seldom_make_a_copy_but_its_noise_does():
    prints = [looped_print(str(seed), 30 + seed % 40, np.random.default_rng(seed)) for seed in range(80)]
    pairs = list(combinations(prints, 2))
    assert sum(bool(copies.shared_noise(one.noise, other.noise)) for one, other in pairs) < len(pairs) / 400
    assert copies.shared_noise(prints[3].noise, looped_print("copy", 33, np.random.default_rng(3), scale=0.8).noise)
