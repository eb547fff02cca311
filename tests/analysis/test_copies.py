"""Copied curves are found by their noise, and like curves are left alone."""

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
