"""What a review adds to a report."""

from dataclasses import replace

from pmtaudit.language.problems import Location
from pmtaudit.report.rendering import ReportOptions, gather, render
from pmtaudit.results.result import Finding
from pmtaudit.results.review import ReviewFile, Reviews
from tests.support.helpers import audited, source_of
from tests.support.simulator import Site, record

DATA = record(Site().but(points=24))
REMOVED = Finding("test-removed", "", "required", "revision", "fail", "No test is removed", "T9 is gone.", Location(""))


def with_removed(result):
    return replace(result, findings=(*result.findings, REMOVED), verdict="nonconforming")


def test_a_callers_own_finding_is_drawn_and_can_be_waived():
    waiver = {"rule": "test-removed", "name": "Sato", "reason": "Run again as T1"}
    file = ReviewFile.model_validate({"reviews": [{"sha256": audited(DATA).sha256, "waivers": [waiver]}]})
    options = ReportOptions(medium="html", reviews=Reviews(file), amend=with_removed)
    contents = gather(source_of(DATA), options)
    html = render(contents, options)[0].decode()
    assert contents.result.findings[-1].status == "waived"
    assert "T9 is gone." in html and "Run again as T1" in html
