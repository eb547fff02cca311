"""A job as the submission that it will be. What is audited as they work is the very record that they download."""

import io
import posixpath
import zipfile
from collections.abc import Hashable
from dataclasses import dataclass, field

from pydantic_core import to_json, to_jsonable_python

from pmtaudit.analysis.subjects import Site, TestSubject
from pmtaudit.engine.examination import Options, site_of
from pmtaudit.files.folders import MemoryFolder, match_name
from pmtaudit.formats.discovery import Input
from pmtaudit.formats.reading import read_submission
from pmtaudit.language.problems import InputError, Location, Problem, excerpt
from pmtaudit.language.words import Language
from pmtaudit.parsing.json_text import format_json
from pmtaudit.record.validation import broken_exclusions
from pmtaudit.report.photos import load_photo
from pmtaudit.report.rendering import Medium, ReportOptions, gather, render
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.assembly import Assembly, assemble
from pmtaudit.service.workbench.job import PROJECT_ROW, Cell, Picks
from pmtaudit.service.workbench.results import for_the_record
from pmtaudit.service.workbench.sheets.opening import MEMORY, OpenedFile, Work, is_field_sheet, open_files

RECORD_FILE = "pmtaudit-record.json"
ZIP_FILE = "submission.zip"
# No curve or value depends on these, so that filling one down a column recomputes nothing.
_DESCRIBES_A_TEST = ("ground", "design_pressure_mpa", "drilled_at", "probe_after_test", "remarks", "deviations")
_DESCRIBES_A_PROBE = ("model", "capacity_mpa", "max_diameter_mm", "changes")


@dataclass
class Preparation:
    """`bare` has each test without the workbench's results, by its row's key. `site` is the finished record's.

    Without a `site` there is no test yet, or `errors` say why the record was refused.
    `stale` are the tests whose picks were made on other readings.
    """

    work: Work
    opened: list[OpenedFile]
    assembly: Assembly
    pictures: set[str] = field(default_factory=set)
    bare: dict[str, TestSubject] = field(default_factory=dict)
    site: Site | None = None
    stale: list[str] = field(default_factory=list)
    errors: list[Problem] = field(default_factory=list)

    @property
    def is_whole(self) -> bool:
        """Nothing that was typed or dropped is missing from the record."""
        unread = any(file.faults or any(table.faults for table in file.tables) for file in self.opened)
        return self.site is not None and not (unread or self.assembly.faults or self.stale)

    @property
    def files(self) -> dict[str, bytes]:
        record = format_json(to_jsonable_python(self.assembly.data)) + "\n"
        own = {name: data for name, data in self.work.files.items() if is_field_sheet(name) or name in self.pictures}
        return {RECORD_FILE: record.encode()} | own

    def picks_of(self, key: str) -> Picks | None:
        return None if key in self.stale else self.work.job.picks.get(key)


def prepare(work: Work, language: Language) -> Preparation:
    MEMORY.age()
    made = _attempt(work, language, {})
    # A cell that is refused only beside the readings is set aside too, so that the rest can still be audited.
    refused = {cell: each for each in made.errors if (cell := made.assembly.cell_at(each.location))}
    return _attempt(work, language, refused) if refused else made


def _attempt(work: Work, language: Language, refused: dict[Cell, Problem]) -> Preparation:
    opened = open_files(work)
    unreadable = {(table.sheet, table.number) for file in opened for table in file.tables if table.faults}
    made = Preparation(work, opened, assemble(work.job, language, unreadable, refused))
    _find_pictures(made)
    try:
        if made.assembly.tests:
            made.site = _site(made)
            made.bare = dict(zip(made.assembly.tests, made.site.tests, strict=True))
        if made.site and not work.job.corrects:
            _add_results(made)
            made.site = _with_known_copies(_site(made))
    except InputError as error:
        made.site, made.errors = None, error.problems
    return made


def _find_pictures(made: Preparation) -> None:
    assembly, files = made.assembly, made.work.files
    named = [(Cell("project", PROJECT_ROW, "project.logo"), assembly.data.get("project", {}).get("logo"))]
    named += [(Cell("tests", key, "photos"), name) for key, t in assembly.tests.items() for name in t.get("photos", ())]
    for cell, name in named:
        found = name and match_name(name, list(files))
        if found and _is_picture(found, files[found]):
            made.pictures.add(found)
        elif name:
            assembly.fault(cell, "no-such-picture", name=excerpt(name))


def _is_picture(name: str, data: bytes) -> bool:
    return MEMORY.of(("picture", data), lambda: load_photo(MemoryFolder({name: data}), name).uri is not None)


def _input(files: dict[str, bytes]) -> Input:
    return Input(RECORD_FILE, MemoryFolder(files), RECORD_FILE)


def _site(made: Preparation) -> Site:
    # On one line, since nobody will look for a finding's line in it.
    files = made.work.files | {RECORD_FILE: to_json(made.assembly.data)}
    site = site_of(read_submission(_input(files), memory=MEMORY), None)
    for subject in site.tests:
        subject.recomputed = MEMORY.of(("curve", _behind_the_curve(subject)), lambda: subject.recomputed)  # noqa: B023
    return site


def _with_known_copies(site: Site) -> Site:
    """Comparing curves pair by pair is slow, and few edits change one."""
    site.copies = MEMORY.of(("copies", *(subject.print for subject in site.tests)), lambda: site.copies)
    return site


def _behind_the_curve(subject: TestSubject) -> Hashable:
    """All that is known of the test, but for its results and what only describes it."""
    test = subject.test.model_copy(update=dict.fromkeys(("reported", *_DESCRIBES_A_TEST)))
    probe = subject.given_probe and subject.given_probe.model_copy(update=dict.fromkeys(_DESCRIBES_A_PROBE))
    return subject.borehole.inclination_deg, test, probe, subject.site.conventions.strain_radius


def _add_results(made: Preparation) -> None:
    for key, subject in made.bare.items():
        if (saved := made.work.job.picks.get(key)) and subject.test.readings.pressure_mpa and not _fit(saved, subject):
            made.stale.append(key)
        picks, test = made.picks_of(key), made.assembly.tests[key]
        places = picks.places if picks and _fit(picks, subject) else None
        basis = "results", _behind_the_curve(subject), subject.test.reported, places and places.model_dump_json()
        if results := MEMORY.of(basis, lambda: for_the_record(subject, places)):  # noqa: B023
            test["reported"] = test.get("reported", {}) | results
        if places and places.excluded:
            test["readings"]["excluded"] = [each.model_dump(exclude_defaults=True) for each in places.excluded]


def _fit(picks: Picks, subject: TestSubject) -> bool:
    readings = subject.test.readings.model_copy(update={"excluded": picks.places.excluded})
    return picks.readings == len(readings.pressure_mpa) and not any(broken_exclusions(readings, "", Location))


def submission_files(work: Work, language: Language) -> dict[str, bytes]:
    """Open findings do not hold it back, but anything that would be left out of it does."""
    made = prepare(work, language)
    if not made.is_whole:
        raise Refusal(409, "job-not-whole")
    files = made.files
    if work.job.corrects:  # the desk lists it by its record's name, which should be the sheet's
        files[f"{posixpath.basename(made.opened[0].name)}.json"] = files.pop(RECORD_FILE)
    return files


def submission_zip(work: Work, language: Language) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in submission_files(work, language).items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)  # undated, so that its hash repeats
    return stream.getvalue()


def for_the_desk(work: Work, language: Language) -> dict[str, bytes]:
    """A corrected upload keeps its sheets as files of their own."""
    return submission_files(work, language) if work.job.corrects else {ZIP_FILE: submission_zip(work, language)}


def test_report(work: Work, medium: Medium, language: Language) -> bytes:
    """Of the zip itself, so that it bears the hash by which a reviewer will know the submission."""
    options = ReportOptions("test", medium, Options(language))
    zipped = Input(ZIP_FILE, MemoryFolder({ZIP_FILE: submission_zip(work, language)}), ZIP_FILE)
    return render(gather(zipped, options), options)[0]
