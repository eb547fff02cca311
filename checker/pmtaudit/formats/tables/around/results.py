"""Hands each result that a file shows to the test that it belongs to. What belongs to none is named as unread."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from pmtaudit.formats.stated_text import LONGEST_NAME, Results, meaning_of, names_a_modulus
from pmtaudit.formats.tables.around.details import PROBE_RADIUS, stated_size
from pmtaudit.formats.tables.around.entries import with_entries_parted
from pmtaudit.formats.tables.around.lines import Line, blocks_of_figures, written_downward
from pmtaudit.formats.tables.around.place import Place, place_in, place_in_sheet_name
from pmtaudit.formats.tables.around.unaccounted import unaccounted
from pmtaudit.formats.tables.around.working import doubtful_working
from pmtaudit.formats.tables.document import Part
from pmtaudit.language.problems import Problem, excerpt
from pmtaudit.parsing.numbers import is_number, likely_rounding, printed_rounding
from pmtaudit.parsing.units import dimension_of, unit_factor
from pmtaudit.record.quantities import FRICTION_ANGLE, POISSON_RATIO, R0
from pmtaudit.record.stated import StatedResult

NEAR_M = 0.35  # a summary may give a test's depth by the top or the bottom of its section
MODULUS_OVER_PEAK = 2.0  # a stress this many times the test's highest pressure may be a modulus
LEAST_BARE_MODULUS = 10.0  # a smaller figure with no unit, under an unknown name, is taken for a count
UNINFLATED_WITHIN = 0.005  # an r0 this near to the probe's own radius is that constant
_PAGE_NUMBER = re.compile(r"[1-5]?\d")
_INITIAL_RADIUS = r"初期(?:孔壁?)?半径|initial (?:cavity )?radius|(?<![a-z])r[0o]\b"
_FRICTION_ANGLE = re.compile(
    r"(?:摩擦角|せん断抵抗角|friction angle|angle of (?:internal friction|shearing resistance))"
    r"(?:[ φϕ'′:=()\[\]°度]|deg)*([1-9]\d?(?:\.\d+)?)(?![\d.]| ?[a-ce-z])"
)


@dataclass
class Recipient:
    """A test that a file gives the readings of. `part` is its own sheet or pages."""

    part: Part
    place: Place
    readings: dict[str, Any] = field(default_factory=dict)
    probe_diameter_mm: float | None = None
    results: Results = field(default_factory=Results)

    def take(self, line: Line) -> None:
        known = len(self.results.others)
        self.results.read(with_entries_parted(line), line.where, "page")
        self.results.others[known:] = [_at_its_cell(each, line) for each in self.results.others[known:]]
        text = line.text.lower()
        radius = None if re.search(PROBE_RADIUS, text) else stated_size(_INITIAL_RADIUS, text, "mm")
        if radius and self._is_inflated(radius):
            stated = StatedResult("r0", radius, "mm", line.where, R0, likely_rounding(radius), on_sheet=True)
            self.results.values.setdefault(R0, stated)
        if angle := _FRICTION_ANGLE.search(text):
            self._take_friction_angle(angle[1], line)

    def _take_friction_angle(self, degrees: str, line: Line) -> None:
        """A sheet does not say how it was found, so like an AGS file's it draws advice only."""
        stated = StatedResult("φ", float(degrees), "°", line.where, FRICTION_ANGLE, printed_rounding(degrees))
        others = [each for each in self.results.others if each.location != line.where or each.value != stated.value]
        self.results.others = [*others, replace(stated, on_sheet=True, advice_only=True)]

    def _is_inflated(self, radius_mm: float) -> bool:
        """Sheets write r0 for the radius at p0, which is a result, and also for the probe's own."""
        uninflated = self.probe_diameter_mm / 2 if self.probe_diameter_mm else min(self.readings.get("radius_mm", [0]))
        return bool(uninflated) and radius_mm > uninflated * (1 + UNINFLATED_WITHIN)

    def drop_settings(self) -> None:
        """Titles and remarks name ranges and pressures. Under unknown names, only what may be a modulus stays."""
        peak = max(self.readings.get("pressure_mpa") or [0])
        self.results.others = [each for each in self.results.others if _may_be_result(each, peak)]


def _at_its_cell(stated: StatedResult, line: Line) -> StatedResult:
    """A stress of unknown name may stand far along a row that begins with something else."""
    return stated if _is_named(stated) else replace(stated, location=line.place_of(f"{stated.number:g}"))


def _may_be_result(stated: StatedResult, peak_mpa: float) -> bool:
    if _is_named(stated):
        return True
    is_stress = dimension_of(stated.unit) == "pressure"
    return is_stress and stated.number * unit_factor(stated.unit, "pressure", "") > MODULUS_OVER_PEAK * peak_mpa


def results_on(line: Line) -> list[StatedResult]:
    """Those that would count towards a verdict."""
    found = Results().read(with_entries_parted(line), line.where, "page")
    values = [each for quantity, each in found.values.items() if quantity is not POISSON_RATIO]
    return values + [each for each in found.others if not each.is_outside_standard and _may_be_result(each, 0)]


def hand_out(parts: list[Part], tests: list[Recipient], notices: list[Problem]) -> list[Problem]:
    """The results of `parts` go to `tests`. Returns what is left unread."""
    unread = []
    for part in parts:
        for line, test in _with_their_tests(part, tests):
            if test:
                test.take(line)
            elif stray := results_on(line):
                unread.append(Problem("result-of-no-test", line.where, {"text": excerpt(as_text(stray[0]))}))
            elif ratio := Results().read(line.text, line.where, "page").values.get(POISSON_RATIO):
                for each in tests:  # written once, for all of them
                    each.results.values.setdefault(POISSON_RATIO, ratio)
        unread += list(unread_figures(part)) or _not_accounted_for(part, tests, notices)
    unread += [each for test in tests if test.part.table for each in doubtful_working(test.part.table, test.results)]
    return unread + _parted_from_its_name([line for part in parts for line in part.lines])


def _not_accounted_for(part: Part, tests: list[Recipient], notices: list[Problem]) -> list[Problem]:
    lowest_peak = min((max(test.readings.get("pressure_mpa") or [0]) for test in tests), default=0)
    least_modulus = math.inf if part.is_calibration else max(MODULUS_OVER_PEAK * lowest_peak, LEAST_BARE_MODULUS)
    results = {at: named for at, line in enumerate(part.lines) if (named := named_on(line))}
    unread, shown = unaccounted(part.lines, results, least_modulus)
    notices += shown
    return unread


def struck_out_results(before: list[Line], parts: list[Part]) -> list[Problem]:
    """Those that the lines stated `before` they were struck through, and that the file no longer states at all."""
    struck = [each for line in before for each in named_on(line)]
    lines = [line for part in parts if struck and not part.is_hidden for line in part.lines]
    standing = {meaning_of(each.name) for line in lines for each in named_on(line)}
    gone = (each for each in struck if meaning_of(each.name) not in standing)
    return [Problem("result-struck-out", each.location, {"text": excerpt(as_text(each))}) for each in gone][:1]


def named_on(line: Line) -> list[StatedResult]:
    return [each for each in results_on(line) if _is_named(each)]


def _is_named(stated: StatedResult) -> bool:
    return bool(stated.quantity or meaning_of(stated.name))


def _parted_from_its_name(lines: list[Line]) -> list[Problem]:
    """A figure by itself may be the value of a modulus whose name has none, as when a page break parts the two."""
    stated = " ".join(line.text for line in lines if ";" in line.text)
    names = [*(piece.text for line in lines if not results_on(line) for piece in line.pieces), *written_downward(lines)]
    if not any(len(name) < LONGEST_NAME and names_a_modulus(name) and name not in stated for name in names):
        return []
    alone = (line for line in lines if all(is_number(piece.text) for piece in line.pieces))
    return [Problem("figure-without-name", line.where) for line in alone if not _PAGE_NUMBER.fullmatch(line.text)][:1]


def as_text(stated: StatedResult) -> str:
    return f"{stated.name} {stated.number:g} {stated.unit}".strip()


def unread_figures(part: Part) -> Iterator[Problem]:
    """Tables that are neither readings nor results. A calibration states no result, and so is harmless."""
    for line, is_calibration in blocks_of_figures(part.lines):
        if not (is_calibration or part.is_calibration):
            yield Problem("figures-not-read", line.where)
            return


def _with_their_tests(part: Part, tests: list[Recipient]) -> Iterator[tuple[Line, Recipient | None]]:
    """On a test's own sheet a line is that test's unless it says otherwise. Elsewhere, the last place named holds."""
    own = [test for test in tests if test.part is part]
    preceding = [test for test in tests if test.part is part.follows]
    current = place_in_sheet_name(part.name)
    for line in part.lines:
        named = place_in(line.text)
        if own:
            for test in own:  # a record may name one sheet for several tests
                is_another = named.differs_from(test.place, NEAR_M) and named.differs_from(part.details.place, NEAR_M)
                yield line, _test_at(named, tests) if is_another else test
        else:
            current = named.filled_from(Place(current.hole) if named.depth_m is not None else current)
            is_unplaced = current.depth_m is None and current.number is None
            yield line, _test_at(current, preceding if is_unplaced and preceding else tests)


def _test_at(place: Place, tests: list[Recipient]) -> Recipient | None:
    """None unless one fits better than any other."""
    fitting = [test for test in tests if not place.differs_from(test.place, NEAR_M)]
    if len(tests) > 1 and place.depth_m is not None:
        fitting = [test for test in fitting if test.place.depth_m is not None]
    gaps = [round(place.metres_from(test.place), 3) for test in fitting]
    return fitting[gaps.index(min(gaps))] if gaps and gaps.count(min(gaps)) == 1 else None
