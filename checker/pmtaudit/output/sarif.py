"""SARIF 2.1.0, for code-scanning services."""

import json
from collections.abc import Iterator
from pathlib import PurePosixPath, PureWindowsPath
from typing import Any
from urllib.parse import quote

from pmtaudit.language.problems import Location
from pmtaudit.language.words import Words, printable
from pmtaudit.output.base import Stream, outside_archive
from pmtaudit.results.issues import is_worth_telling
from pmtaudit.results.result import Finding, Message, SubmissionResult
from pmtaudit.version import VERSION


def render(stream: Stream) -> Iterator[str]:
    rules: dict[str, dict[str, Any]] = {}
    yield '{"version": "2.1.0", "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "runs": [{"results": ['
    for number, result in enumerate(_results(stream, rules)):
        yield f"{',' if number else ''}\n{json.dumps(result, ensure_ascii=False)}"
    rest = {
        "tool": {"driver": {"name": "pmtaudit", "version": VERSION, "rules": list(rules.values())}},
        "invocations": [{"executionSuccessful": stream.exit_code != 2, "exitCode": stream.exit_code}],
    }
    yield f"\n], {json.dumps(rest, ensure_ascii=False)[1:]}]}}\n"


def _results(stream: Stream, rules: dict[str, dict[str, Any]]) -> Iterator[dict[str, Any]]:
    def of_message(message: Message, level: str, submission: SubmissionResult | None = None) -> dict[str, Any]:
        about = stream.words("findings", "about-input")
        rules.setdefault(message.code, _rule(message.code, message.code, about, about))
        return _result(message.code, level, printable(message.message), message.location, submission)

    for submission in stream:
        yield from (of_message(error, "error", submission) for error in submission.errors)
        yield from (of_message(notice, "note", submission) for notice in submission.notices)
        if submission.caveat:
            yield of_message(Message("standard-not-checked", submission.caveat, Location(submission.path)), "note")
        for name, finding in submission.all_findings():
            if is_worth_telling(finding):
                rules.setdefault(finding.rule, _described(finding, stream.words))
                told = stream.told(name, finding)
                result = _result(finding.rule, stream.weight(finding), told, finding.location, submission)
                if finding.status in ("declared", "waived") and not stream.strict:
                    kind = "inSource" if finding.status == "declared" else "external"
                    result["suppressions"].append({"kind": kind, "justification": finding.reason})
                yield result
    yield from (of_message(notice, stream.weight_of_notice(notice)) for notice in stream.notices())


def _described(finding: Finding, words: Words) -> dict[str, Any]:
    full = words(
        "findings", "about-rule", title=finding.title, clause=finding.clause, level=words.choice(finding.level)
    )
    rule = _rule(finding.rule, finding.title, full, words("findings", "about-help", id=finding.rule))
    return rule | {"properties": {"clause": finding.clause, "level": finding.level}}


def _rule(rule: str, short: str, full: str, advice: str) -> dict[str, Any]:
    """GitHub requires all three texts."""
    return {"id": rule, "shortDescription": _text(short), "fullDescription": _text(full), "help": _text(advice)}


def _text(text: str) -> dict[str, str]:
    """SARIF reads {0} as a placeholder (3.11.5) and [text](target) as a link."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}


def _result(rule: str, level: str, text: str, place: Location, submission: SubmissionResult | None) -> dict[str, Any]:
    where, inner = outside_archive(place, submission)
    location: dict[str, Any] = {
        "physicalLocation": {"artifactLocation": {"uri": _uri(where.file)}, "region": {"startLine": where.line or 1}}
    }
    if inner or where.pointer:
        location["logicalLocations"] = [{"fullyQualifiedName": inner or where.pointer}]
    message = _text(f"{inner}: {text}" if inner else text)
    # Every result has `suppressions`, or none may (3.27.23).
    return {"ruleId": rule, "level": level, "message": message, "locations": [location], "suppressions": []}


def _uri(file: str) -> str:
    for path in (PureWindowsPath(file), PurePosixPath(file)):
        if path.is_absolute():
            return path.as_uri()
    return quote(file)
