"""SARIF 2.1.0, for code-scanning services."""

import json
from collections.abc import Iterator
from pathlib import PurePosixPath, PureWindowsPath
from typing import Any
from urllib.parse import quote

from pmtaudit.language.problems import Location
from pmtaudit.language.words import printable
from pmtaudit.output.base import Stream
from pmtaudit.results.issues import is_worth_telling
from pmtaudit.results.result import Message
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
    def of_message(message: Message, level: str) -> dict[str, Any]:
        rules.setdefault(message.code, {"id": message.code})
        return _result(message.code, level, printable(message.message), message.location)

    for submission in stream:
        yield from (of_message(error, "error") for error in submission.errors)
        yield from (of_message(notice, "note") for notice in submission.notices)
        for name, finding in submission.all_findings():
            if is_worth_telling(finding):
                described = {
                    "shortDescription": {"text": finding.title},
                    "properties": {"clause": finding.clause, "level": finding.level},
                }
                rules.setdefault(finding.rule, {"id": finding.rule, **described})
                result = _result(finding.rule, stream.weight(finding), stream.told(name, finding), finding.location)
                if finding.status in ("declared", "waived") and not stream.strict:
                    kind = "inSource" if finding.status == "declared" else "external"
                    result["suppressions"] = [{"kind": kind, "justification": finding.reason}]
                yield result
    yield from (of_message(notice, "error" if stream.strict else "warning") for notice in stream.notices())


def _result(rule: str, level: str, text: str, where: Location) -> dict[str, Any]:
    place: dict[str, Any] = {
        "physicalLocation": {"artifactLocation": {"uri": _uri(where.file)}, "region": {"startLine": where.line or 1}}
    }
    if inner := (f"{where.sheet}!{where.cell}" if where.cell else where.pointer):
        place["logicalLocations"] = [{"fullyQualifiedName": inner}]
    # SARIF reads [text](target) in a message as a link.
    return {"ruleId": rule, "level": level, "message": {"text": text.replace("](", "] (")}, "locations": [place]}


def _uri(file: str) -> str:
    for path in (PureWindowsPath(file), PurePosixPath(file)):
        if path.is_absolute():
            return path.as_uri()
    return quote(file)
