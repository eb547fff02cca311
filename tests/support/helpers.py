"""Ways to put data through the product without touching the disk."""

import json
from pathlib import Path

from typer.testing import CliRunner

from pmtaudit.cli.app import app
from pmtaudit.engine.examination import Options, examine
from pmtaudit.files.folders import MemoryFolder
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"


def source_of(data, name="site.json", **beside):
    content = (
        data
        if isinstance(data, bytes)
        else data.encode()
        if isinstance(data, str)
        else json.dumps(data, indent=1).encode()
    )
    return Input(name, MemoryFolder({name: content, **beside}), name)


def examined(data, name="site.json", beside=None, **options):
    return examine(source_of(data, name, **(beside or {})), Options(**options))


def audited(data, name="site.json", beside=None, **options):
    return examined(data, name, beside, **options).result


def read(data, name="site.json", beside=None, probe=None):
    return read_submission(source_of(data, name, **(beside or {})), probe)


def beside_the_record(submission, pointer="/boreholes/0/tests/0"):
    """The results that a test states and its record has no field for."""
    return [each for each in submission.stated.get(pointer, ()) if each.pointer is None]


def first_test(record):
    return record["boreholes"][0]["tests"][0]


def finding(result, rule, subject=0):
    assert not result.errors, result.errors
    return [each for _, each in result.all_findings() if each.rule == rule][subject]


def open_rules(result):
    assert not result.errors, result.errors
    return {each.rule: each.status for _, each in result.all_findings() if each.is_open}


def refusal(data, name="site.json", beside=None, **options):
    """The one error of a submission that must be unreadable."""
    result = audited(data, name, beside, **options)
    assert result.verdict == "unreadable"
    [error] = result.errors
    return error


def run(*arguments):
    """The command line, in this process."""
    return CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)


def written(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(source_of(data).folder.read("site.json"))
    return path
