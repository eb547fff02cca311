"""What a report's template draws on. Figures and tables are made only when the template asks."""

import base64
from dataclasses import dataclass, field
from functools import cached_property

from pmtaudit.analysis.picks import picked
from pmtaudit.analysis.recomputation import Corrections, calibration_for, gauge_line, measures_volume
from pmtaudit.analysis.subjects import AssessmentSubject, Site, TestSubject
from pmtaudit.files.folders import Folder
from pmtaudit.record.apparatus import Calibration, Probe
from pmtaudit.record.submission import FieldSheet
from pmtaudit.report.account import Account
from pmtaudit.report.comparisons import Row, rows_of_assessment, rows_of_test
from pmtaudit.report.constructions import sorted_claims
from pmtaudit.report.entries import Departure, Entry, departures_of
from pmtaudit.report.figures import curves, data_sheet
from pmtaudit.report.figures.assessments import assessment_figures
from pmtaudit.report.figures.plots import Figure
from pmtaudit.report.figures.site import calibration_figure, depth_figure
from pmtaudit.report.notation import MPA, Units, usual_units
from pmtaudit.report.photos import Photo, load_photo
from pmtaudit.report.readings.from_record import Column, ReadingsTable, columns_of, readings_file, readings_table
from pmtaudit.report.readings.from_sheet import PrintedSheet, printed_sheet
from pmtaudit.report.sheet import Sheet
from pmtaudit.results.adopted import AdoptedLine, adopted_lines
from pmtaudit.results.result import AssessmentResult, Claim, TestResult
from pmtaudit.results.tally import Tally
from pmtinterpret.basics.fitting import Line
from pmtinterpret.clause5.corrections import Scale


@dataclass
class TestPart:
    """`filled` says that the program has computed results that it left blank."""

    contents: "Contents"
    subject: TestSubject
    result: TestResult
    filled: bool

    @property
    def units(self) -> Units:
        contents = self.contents
        return contents.chosen_units or usual_units(contents.site.submission, self.subject.test, contents.words)

    @property
    def automatic(self) -> list[str]:
        """The labels of the results that the program chose."""
        return [claim.label for claim in self.result.claims if claim.automatic]

    @property
    def anchor(self) -> str:
        return f"test-{self.subject.position + 1}"

    @property
    def entries(self) -> list[Entry]:
        return self.contents.entries_about.get(self.result.name, [])

    @cached_property
    def rows(self) -> list[Row]:
        return rows_of_test(self.subject, self.result, self.units, self.contents.words)

    def unchecked_others(self) -> dict[str | None, list[Claim]]:
        """Results that the record has no field for and that nothing was compared with, by the reason."""
        by_reason: dict[str | None, list[Claim]] = {}
        for claim in sorted_claims(self.subject, self.result).others:
            if claim.status == "unchecked" and claim.recomputed is None and not claim.outside_standard:
                by_reason.setdefault(claim.reason, []).append(claim)
        return by_reason

    @property
    def tally(self) -> Tally:
        return Tally.of(self.result.standing_claims)

    @cached_property
    def sheet(self) -> Sheet:
        return Sheet(self.subject, self.result, self.filled, self.units, self.contents.words)

    def audit_figure(self) -> Figure | None:
        words, units, adoption = self.contents.words, self.units, self.subject.adoption
        if adoption and self.adopted_lines:
            return curves.adopted_figure(picked(self.subject, adoption.picks, adoption.excluded), words, units)
        return curves.audit_figure(self.subject, words, units, with_reported=not self.result.adoption)

    @cached_property
    def adopted_lines(self) -> list[AdoptedLine]:
        return adopted_lines(self.result, self.contents.words)

    def sheet_figure(self, height_mm: float) -> Figure | None:
        return data_sheet.sheet_figure(self.sheet, height_mm)

    @cached_property
    def close_ups(self) -> list[Figure]:
        return list(data_sheet.close_ups(self.sheet))

    def back_analysis_figures(self) -> list[Figure]:
        return list(curves.back_analysis_figures(self.subject, self.contents.words))

    @cached_property
    def photos(self) -> list[Photo]:
        return [load_photo(self.contents.folder, name) for name in self.subject.test.photos]

    @cached_property
    def _columns(self) -> dict[str, Column]:
        return columns_of(self.subject, self.units, self.contents.words)

    @property
    def _field_sheet(self) -> FieldSheet | None:
        return self.contents.site.submission.field_sheets.get(self.subject.pointer)

    @cached_property
    def as_read(self) -> PrintedSheet | None:
        sheet, every = self._field_sheet, self.contents.all_readings
        return printed_sheet(self.subject, sheet, self.contents.words, every_reading=every) if sheet else None

    @cached_property
    def readings(self) -> ReadingsTable | None:
        """From the record, for a test that has no field sheet."""
        if self._field_sheet:
            return None
        every = self.contents.all_readings
        return readings_table(self.subject, self._columns, self.contents.words, every_reading=every)

    @property
    def log_name(self) -> str | None:
        """The name of the attached readings, where they are not all printed with their corrected values."""
        if not self._columns or (self.readings and self.readings.whole):
            return None
        return f"readings-{self.subject.position + 1:0{len(str(len(self.contents.tests)))}}.csv"

    def log(self) -> bytes:
        return readings_file(self._columns)

    def log_uri(self) -> str:
        return f"data:text/csv;base64,{base64.b64encode(self.log()).decode()}"


@dataclass
class AssessmentPart:
    contents: "Contents"
    subject: AssessmentSubject
    result: AssessmentResult

    @property
    def entries(self) -> list[Entry]:
        return self.contents.entries_about.get(self.result.name, [])

    @cached_property
    def rows(self) -> list[Row]:
        return rows_of_assessment(self.subject, self.contents.rules, self.contents.words)

    def figures(self) -> list[Figure]:
        return assessment_figures(self.subject, self.contents.words)

    def inputs(self) -> list[tuple[str, str, object]]:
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


@dataclass(kw_only=True)
class Contents(Account):
    site: Site
    folder: Folder
    filled: frozenset[str] = field(default_factory=frozenset)
    chosen_units: Units | None = None
    all_readings: bool = False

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
    def by_units(self) -> dict[Units, list[TestPart]]:
        groups: dict[Units, list[TestPart]] = {}
        for part in self.tests:
            groups.setdefault(part.units, []).append(part)
        return groups

    @property
    def units(self) -> Units:
        """For what shows every test at once."""
        return next(iter(self.by_units)) if len(self.by_units) == 1 else MPA

    @cached_property
    def logo(self) -> Photo | None:
        name = self.site.submission.record.project.logo
        return load_photo(self.folder, name) if name else None

    @cached_property
    def departures(self) -> list[Departure]:
        return departures_of(self.entries, self.site.tests, self.titles)

    def depth_figure(self) -> Figure | None:
        sheets = [part.sheet for part in self.tests]
        return depth_figure(sheets, self.units, self.words) if len(sheets) > 1 else None

    def calibration_figures(self, probe: Probe) -> list[Figure]:
        users = [subject for subject in self.site.tests if subject.given_probe is probe]
        by_volume = measures_volume(users[0].test, probe) if users else probe.measures == "volume"
        figures = (calibration_figure(each, by_volume, self.words) for each in probe.calibrations)
        return [figure for figure in figures if figure]

    def _corrected_by(self, probe: Probe, calibration: Calibration) -> list[Corrections]:
        return [
            subject.recomputed.corrections
            for subject in self.site.tests
            if subject.given_probe is probe
            and calibration_for(probe, calibration.kind, subject.test.started_at) is calibration
            and subject.recomputed.corrections
            and not subject.test.readings.corrected
        ]

    def scale_of(self, probe: Probe, calibration: Calibration) -> Scale | None:
        """The correction that a compliance calibration gave, if a test used it."""
        scales = (made.scale for made in self._corrected_by(probe, calibration) if made.scale is not made.nominal)
        return next(scales, None)

    def gauge_of(self, probe: Probe, calibration: Calibration) -> Line | None:
        """The same for a gauge's calibration: the true value on the shown one."""
        line = gauge_line(calibration) if self._corrected_by(probe, calibration) else None
        return line if line and line.slope > 0 else None
