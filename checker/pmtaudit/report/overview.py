"""The first page's table of tests against rule groups."""

from dataclasses import dataclass

from pmtaudit.results.result import VERDICTS, Finding, SubmissionResult, Verdict
from pmtaudit.results.tally import Tally

_GROUP_ORDER = ("apparatus", "procedure", "report", "values", "integrity", "assessments")


@dataclass(frozen=True)
class Mark:
    status: str
    symbol: str


@dataclass(frozen=True)
class Line:
    name: str
    depth_m: float | None
    verdict: Verdict
    marks: list[Mark]
    tally: Tally
    settled: str | None


@dataclass(frozen=True)
class Overview:
    """`left_out` counts the lines that did not fit. They are no worse than the best one shown."""

    groups: list[str]
    lines: list[Line]
    left_out: int


def mark_of(findings: list[Finding]) -> Mark:
    counted: list[str] = [finding.status for finding in findings if finding.level != "advice"]
    for status, symbol in (("fail", "×"), ("unknown", "?"), ("declared", "△"), ("waived", "△")):
        if count := counted.count(status):
            return Mark(status, f"{symbol}{count}" if count > 1 else symbol)
    if any(finding.status == "fail" for finding in findings):
        return Mark("advice", "○*" if "pass" in counted else "*")
    return Mark("pass", "○") if any(finding.status == "pass" for finding in findings) else Mark("not-applicable", "–")


def overview(result: SubmissionResult, most: int) -> Overview:
    subjects = [(test.name, test.depth_m, test.verdict, test.standing_claims, test.findings) for test in result.tests]
    subjects += [(each.name, None, each.verdict, (), each.findings) for each in result.assessments]
    present = dict.fromkeys(finding.group for *_, findings in subjects for finding in findings)
    groups = [group for group in _GROUP_ORDER if group in present] + [
        group for group in present if group not in _GROUP_ORDER
    ]
    settled = {
        test.name: "adopted" if test.adoption.use else "set-aside"
        for test in result.tests
        if test.adoption and test.verdict.startswith("conforming")
    }
    worst = sorted(sorted(range(len(subjects)), key=lambda at: VERDICTS.index(subjects[at][2]))[:most])
    lines = [
        Line(
            name,
            depth,
            verdict,
            [mark_of([finding for finding in findings if finding.group == group]) for group in groups],
            Tally.of(claims),
            settled.get(name),
        )
        for name, depth, verdict, claims, findings in (subjects[at] for at in worst)
    ]
    return Overview(groups, lines, len(subjects) - len(lines))
