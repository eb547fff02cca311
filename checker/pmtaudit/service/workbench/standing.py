"""How a job stands: its verdict, what is left to do, and what each test and calibration now gives."""

from dataclasses import dataclass

from pmtaudit.language.pages import shown
from pmtaudit.language.words import Language, Words, figure
from pmtaudit.results.design import stated_values
from pmtaudit.results.result import TestResult, Verdict
from pmtaudit.service.workbench.job import Job, Sheet
from pmtaudit.service.workbench.live_audit import audited
from pmtaudit.service.workbench.pasted_results import Series
from pmtaudit.service.workbench.preparation import prepare
from pmtaudit.service.workbench.sheets.opening import OpenedFile, Work
from pmtaudit.service.workbench.to_do import Task, ToDo


@dataclass(frozen=True)
class TestStanding:
    verdict: Verdict
    young_modulus_mpa: str
    is_picked: bool
    is_corrected: bool


@dataclass(frozen=True)
class ListedSheet:
    """One of its tables, or a sheet that has none."""

    sheet: Sheet
    table: int
    test: str | None
    has_fault: bool


@dataclass(frozen=True)
class Standing:
    """`tests` and `results` are by their rows' keys. `results` says in words what was made of a pasted calibration."""

    verdict: Verdict | None
    caveat: str | None
    is_whole: bool
    tasks: list[Task]
    tests: dict[str, TestStanding]
    results: dict[str, str]
    sheets: list[ListedSheet]


def standing_of(work: Work, language: Language) -> Standing:
    made, words = prepare(work, language), Words(language)
    result = audited(made.site, words) if made.site else None
    tests = zip(made.assembly.tests, result.tests, strict=True) if result else ()
    to_do = ToDo(made, words)
    tasks = to_do.tasks(result)
    verdict = _so_far(result.verdict, bool(to_do.failing)) if result else None
    return Standing(
        verdict if made.is_whole or verdict is None else "incomplete",
        result.caveat if result else None,
        made.is_whole,
        tasks,
        {key: _of_test(test, key in to_do.failing, made.picks_of(key) is not None) for key, test in tests},
        {row: _in_words(pair, words) for row, pair in made.assembly.results.items()},
        [each for file in made.opened for each in _listed(file, work.job)],
    )


def _so_far(verdict: Verdict, is_failing: bool) -> Verdict:
    """Work in progress does not fail for what has yet to be entered."""
    return "incomplete" if verdict == "nonconforming" and not is_failing else verdict


def _of_test(test: TestResult, is_failing: bool, is_picked: bool) -> TestStanding:
    young = shown(stated_values(test).young_modulus_mpa)
    return TestStanding(_so_far(test.verdict, is_failing), young, is_picked, not test.values.corrections_missing)


def _in_words(pair: tuple[Series, Series], words: Words) -> str:
    def span(series: Series) -> str:
        ends = words("findings", "between", least=figure(min(series.values), 4), most=figure(max(series.values), 4))
        return f"{words.field(f'calibration.{series.name}')} {ends} {series.unit}"

    return words("workbench", "results-read", count=len(pair[0].values), first=span(pair[0]), second=span(pair[1]))


def _listed(file: OpenedFile, job: Job) -> list[ListedSheet]:
    keys = {(origin.sheet, origin.table): key for key, origin in job.origins.items()}
    listed = []
    for sheet in file.sheets:
        tables = [each for each in file.tables if each.sheet == sheet]
        own = [ListedSheet(sheet, each.number, keys.get((sheet, each.number)), bool(each.faults)) for each in tables]
        listed += own or [ListedSheet(sheet, 1, None, bool(file.faults))]
    return listed
