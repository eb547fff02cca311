"""Formats register themselves, and both reading and a search of a folder go by that."""

import json

import pytest

from pmtaudit.files.folders import MemoryFolder
from pmtaudit.formats import registry
from pmtaudit.formats.discovery import search
from pmtaudit.formats.reading import read_submission
from pmtaudit.formats.registry import Format, Sighting, format_of, is_of_format, register
from pmtaudit.language.problems import Location
from pmtaudit.record.submission import Draft, Places
from tests.support.helpers import audited

RECORD = {"format": "pmtaudit/1", "boreholes": [{"id": "B-7", "tests": [{"id": "T1"}]}]}


def read_backwards(reader, name, _probe):
    return Draft("record", json.loads(reader.read(name)[::-1]), Places(Location(name)))


@pytest.fixture(autouse=True)
def own_registry(monkeypatch):
    format_of("a.json")
    monkeypatch.setattr(registry, "_BY_SUFFIX", dict(registry._BY_SUFFIX))


def test_a_new_format_is_found_and_read_once_it_is_registered():
    folder = MemoryFolder({"job/a.NOSJ": json.dumps(RECORD).encode()[::-1]})
    assert search(folder, "") == []
    register(Format("backwards", (".nosj",), read_backwards, lambda *_: Sighting.SUBMISSION))
    (found,) = search(folder, "")
    assert read_submission(found).record.boreholes[0].id == "B-7"


def test_a_format_that_holds_only_some_fields_needs_no_words_of_its_own():
    def read_readings(reader, name, _probe):
        return Draft(
            "readings", RECORD | {"standard": "values-only"}, Places(Location(name)), frozenset({"test.readings"})
        )

    register(Format("readings", (".rdg",), read_readings))
    result = audited("", "a.rdg")
    assert (result.verdict, result.rules_reason) == ("incomplete", "the default for this format")


def test_two_formats_cannot_claim_one_suffix():
    with pytest.raises(ValueError, match=r"\.ags"):
        register(Format("rival", (".ags",), read_backwards))


def test_an_open_document_spreadsheet_is_opened_as_excel_files_are():
    assert is_of_format("Job.ODS", "excel")
