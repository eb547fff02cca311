"""Simulated files as each release stored them. They are never written again, and must always open whole."""

import gzip

import pytest

from pmtaudit import audit
from pmtaudit.service.decisions import reviewed
from pmtaudit.service.storage.database import open_database
from pmtaudit.service.storage.store import Store
from tests.support.helpers import ROOT, finding, read, written

releases = pytest.mark.parametrize(
    "folder", sorted((ROOT / "tests" / "released" / "stored").iterdir()), ids=lambda path: path.name
)


@releases
def test_record_and_workbook(folder):
    record, workbook = (read((folder / name).read_bytes(), name).record for name in ("site.json", "site.xlsx"))
    assert record == workbook and len(record.assessments) == 5


@releases
def test_rule_and_review_files(folder):
    [result] = audit(folder / "site.json", rules=folder / "rules.yaml", review=folder / "review.json").submissions
    assert [finding(result, rule).status for rule in ("deep-tests-reach-5-mpa", "probe-slenderness")] == [
        "pass",
        "waived",
    ]


@releases
def test_database(folder, tmp_path):
    store = Store(
        open_database(str(written(tmp_path / "desk.db", gzip.decompress((folder / "desk.db.gz").read_bytes()))))
    )
    [listed] = store.listing(None, None, 1)
    assert store.upload(listed.id).files == {"site.json": (folder / "site.json").read_bytes()}
    assert reviewed(store.result(listed.id, "ja"), store.decisions(listed.id)).verdict == listed.verdict
    assert (listed.verdict, listed.outcome) == ("conforming-with-deviations", "rejected")
