"""JUnit XML: a suite for each submission, and a case for each rule on each test."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from pmtaudit.language.problems import Location
from pmtaudit.language.words import printable
from pmtaudit.output.base import Stream, outside_archive
from pmtaudit.results.result import Message, SubmissionResult


def render(stream: Stream) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="pmtaudit">\n'
    for submission in stream:
        suite = Element("testsuite", name=printable(submission.path))
        for error in submission.errors:
            _message_case(suite, error, "error", submission)
        for name, finding in submission.all_findings():
            where = outside_archive(finding.location, submission)[0]
            case = _case(suite, f"{submission.path} {name}".strip(), finding.rule, where)
            told = stream.told(name, finding)
            if stream.blocks(finding):
                SubElement(case, "failure", type=finding.status, message=told).text = printable(
                    f"{finding.location} [{finding.clause}] {told}"
                )
            elif finding.status in ("not-applicable", "unknown"):
                SubElement(case, "skipped", message=told)
            elif finding.status != "pass":
                SubElement(case, "system-out").text = told
        if all(case.find("failure") is None for case in suite) and submission.verdict == "incomplete":
            SubElement(
                _case(suite, submission.path, "verdict", Location(submission.path)),
                "failure",
                message=submission.verdict,
            )
        remarks = [submission.caveat, *(f"{notice.location}: {notice.message}" for notice in submission.notices)]
        if any(remarks):
            SubElement(suite, "system-out").text = "\n".join(printable(remark) for remark in remarks if remark)
        yield _counted(suite)
    if notices := stream.notices():
        suite = Element("testsuite", name="review")
        for notice in notices:
            _message_case(suite, notice, "failure" if stream.weight_of_notice(notice) == "error" else "skipped")
        yield _counted(suite)
    yield "</testsuites>\n"


def _case(suite: Element, owner: str, name: str, where: Location) -> Element:
    line = {"line": str(where.line)} if where.line else {}
    return SubElement(
        suite,
        "testcase",
        {"classname": printable(owner), "name": printable(name), "file": printable(where.file), **line},
    )


def _message_case(suite: Element, message: Message, kind: str, submission: SubmissionResult | None = None) -> None:
    case = _case(suite, message.location.file, message.code, outside_archive(message.location, submission)[0])
    SubElement(case, kind, message=printable(f"{message.location}: {message.message}"))


def _counted(suite: Element) -> str:
    suite.set("tests", str(len(suite.findall("testcase"))))
    for attribute, tag in (("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"*/{tag}"))))
    indent(suite)
    return tostring(suite, encoding="unicode") + "\n"
