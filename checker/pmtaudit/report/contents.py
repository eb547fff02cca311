"""What a report's template draws on. Figures and tables are made only when the template asks."""

import hashlib
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from pmtaudit.analysis.recomputation import calibration_for, measures_volume
from pmtaudit.analysis.subjects import AssessmentSubject, Site, TestSubject
from pmtaudit.facts.apparatus import KINDS
from pmtaudit.files.folders import Folder
from pmtaudit.language.words import Words
from pmtaudit.record.apparatus import Calibration, Probe
from pmtaudit.report.comparisons import Row, rows_of_assessment, rows_of_test
from pmtaudit.report.figures import curves
from pmtaudit.report.figures.assessments import assessment_figures
from pmtaudit.report.figures.plots import Figure
from pmtaudit.report.figures.site import calibration_figure, profile_figures
from pmtaudit.report.overview import Overview, overview
from pmtaudit.report.photos import Photo, load_photo
from pmtaudit.report.readings_table import ReadingsTable, readings_table
from pmtaudit.results.issues import Issue, issues_of, severity
from pmtaudit.results.result import AssessmentResult, Finding, Message, SubmissionResult, TestResult
from pmtaudit.results.review import Review
from pmtaudit.rules.compiled import RuleSet
from pmtinterpret.clause5.corrections import Scale

FIRST_PAGE_LINES = 36


def told(findings: tuple[Finding, ...]) -> list[Finding]:
    """Failures and accepted ones, worst first. Gaps are gathered in a section of their own."""
    return sorted((finding for finding in findings if finding.status in ("fail", "declared", "waived")), key=severity)


@dataclass
class TestPart:
    """`filled` says that its results are the recomputed values, since it reported none."""

    contents: "Contents"
    subject: TestSubject
    result: TestResult
    filled: bool

    @property
    def findings(self) -> list[Finding]:
        return told(self.result.findings)

    @cached_property
    def rows(self) -> list[Row]:
        return rows_of_test(self.subject, self.contents.rules, self.contents.words)

    def audit_figure(self) -> Figure | None:
        words = self.contents.words
        return curves.curve_figure(self.subject, words, with_reported=True) or curves.wall_figure(self.subject, words)

    def figures(self) -> list[Figure]:
        subject, words = self.subject, self.contents.words
        figures = [
            curves.wall_figure(subject, words),
            curves.curve_figure(subject, words, with_reported=not self.filled),
            *curves.loop_figures(subject, words),
            curves.history_figure(subject, words),
            curves.creep_figure(subject, words),
        ]
        return [figure for figure in figures if figure]

    def back_analysis_figures(self) -> list[Figure]:
        return list(curves.back_analysis_figures(self.subject, self.contents.words))

    @cached_property
    def photos(self) -> list[Photo]:
        return [load_photo(self.contents.folder, name) for name in self.subject.test.photos]

    def readings(self) -> ReadingsTable | None:
        return readings_table(self.subject, self.contents.words)


@dataclass
class AssessmentPart:
    contents: "Contents"
    subject: AssessmentSubject
    result: AssessmentResult

    @property
    def findings(self) -> list[Finding]:
        return told(self.result.findings)

    @cached_property
    def rows(self) -> list[Row]:
        return rows_of_assessment(self.subject, self.contents.rules, self.contents.words)

    def figures(self) -> list[Figure]:
        return assessment_figures(self.subject, self.contents.words)

    def inputs(self) -> list[tuple[str, str, Any]]:
        """The key of a prefix, the field and the value of each plain input."""
        plain = (float, str, bool)
        own = [("", name, value) for name, value in self.subject.assessment if name not in ("id", "kind")]
        nested = [
            (owner, name, value) for _, owner, part in own if owner in ("triaxial", "adopted") for name, value in part
        ]
        return [
            entry
            for entry in own + nested
            if isinstance(entry[2], plain)
            or (isinstance(entry[2], tuple) and entry[2] and isinstance(entry[2][0], plain))
        ]


@dataclass
class Contents:
    site: Site
    rules: RuleSet
    result: SubmissionResult
    words: Words
    folder: Folder
    review: Review | None = None
    notices: tuple[Message, ...] = ()
    filled: frozenset[str] = field(default_factory=frozenset)

    @cached_property
    def tests(self) -> list[TestPart]:
        pairs = zip(self.site.tests, self.result.tests, strict=True)
        return [TestPart(self, subject, result, subject.pointer in self.filled) for subject, result in pairs]

    @cached_property
    def assessments(self) -> list[AssessmentPart]:
        return [
            AssessmentPart(self, *pair) for pair in zip(self.site.assessments, self.result.assessments, strict=True)
        ]

    @cached_property
    def causes(self) -> list[Issue]:
        return issues_of(self.result, by_cause=True)

    @property
    def open_causes(self) -> list[Issue]:
        return [issue for issue in self.causes if issue.first.is_open]

    @cached_property
    def issues(self) -> list[Issue]:
        return issues_of(self.result)

    @property
    def covers_standard(self) -> bool:
        """Whether the rules go beyond values and integrity, to the standard's own clauses."""
        return any(rule.group == "report" for rule in self.rules.rules)

    def overview(self) -> Overview:
        return overview(self.result, FIRST_PAGE_LINES)

    def file_hashes(self) -> list[tuple[str, str]]:
        return [(name, hashlib.sha256(data).hexdigest()) for name, data in sorted(self.site.submission.files.items())]

    def profiles(self) -> list[Figure]:
        by_hole: dict[str, list[TestResult]] = {}
        for test in self.result.tests:
            by_hole.setdefault(test.borehole, []).append(test)
        return [figure for hole, tests in by_hole.items() for figure in profile_figures(hole, tests, self.words)]

    def calibration_figures(self, probe: Probe) -> list[Figure]:
        users = [subject for subject in self.site.tests if subject.given_probe is probe]
        by_volume = measures_volume(users[0].test, probe) if users else probe.measures == "volume"
        figures = (
            (c, calibration_figure(c, by_volume, self.words))
            for c in sorted(probe.calibrations, key=lambda c: KINDS.index(c.kind))
        )
        return [
            Figure(f"{figure.caption} ({c.at:%Y-%m-%d})" if c.at else figure.caption, figure.svg)
            for c, figure in figures
            if figure
        ]

    def scale_of(self, probe: Probe, calibration: Calibration) -> Scale | None:
        """The correction that a compliance calibration gave, if a test used it."""
        for subject in self.site.tests:
            made = subject.recomputed.corrections
            used = (
                subject.given_probe is probe
                and calibration_for(probe, "compliance", subject.test.started_at) is calibration
            )
            if used and made and made.scale is not made.nominal:
                return made.scale
        return None
