"""What rules are applied to: a submission, its tests and its assessments, with what has been worked out about each."""

import copy
import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from pmtaudit.analysis.assessments import Assessed, assess
from pmtaudit.analysis.conventions import Conventions
from pmtaudit.analysis.copies import CopyIndex, CurvePrint, curve_print
from pmtaudit.analysis.recomputation import Corrections, Lacking, Recomputation, recompute, water_pressure
from pmtaudit.analysis.values import values_of
from pmtaudit.language.problems import Location
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.assessments import AnyAssessment
from pmtaudit.record.client_schema import ClientSchema
from pmtaudit.record.model import Borehole, Test
from pmtaudit.record.submission import Submission
from pmtaudit.results.result import Values
from pmtinterpret import NoResult
from pmtinterpret.clause5.interpretation import Interpretation

# What each `@once` function of the facts has worked out for a subject, by that function.
SharedWork = dict[Callable[..., object], object]


@dataclass(eq=False)
class Site:
    """One submission. `copies_elsewhere` names, by a test's position, the other submissions' tests it repeats."""

    submission: Submission
    conventions: Conventions
    client_schema: ClientSchema | None = None
    copies_elsewhere: Mapping[int, list[str]] = field(default_factory=dict)
    shared_work: SharedWork = field(default_factory=dict)
    pointer = ""

    @property
    def site(self) -> "Site":
        return self

    @cached_property
    def tests(self) -> list["TestSubject"]:
        places = [
            (hole, index)
            for hole, borehole in enumerate(self.submission.record.boreholes)
            for index in range(len(borehole.tests))
        ]
        return [TestSubject(self, position, *place) for position, place in enumerate(places)]

    @cached_property
    def assessments(self) -> list["AssessmentSubject"]:
        assessments = self.submission.record.assessments
        return [
            AssessmentSubject(self, assessment, f"/assessments/{index}") for index, assessment in enumerate(assessments)
        ]

    @cached_property
    def copies(self) -> dict[int, list[str]]:
        found = {position: list(names) for position, names in self.copies_elsewhere.items()}
        index: CopyIndex[TestSubject] = CopyIndex()
        for test in self.tests if len(self.tests) > 1 else ():
            for earlier in index.add(test, test.print) if test.print else ():
                found.setdefault(test.position, []).append(earlier.name)
                found.setdefault(earlier.position, []).append(test.name)
        return found

    def yield_of(self, name: str) -> tuple[float, float]:
        named = [test for test in self.tests if test.name == name] or [t for t in self.tests if t.test.id == name]
        if len(named) != 1:
            raise NoResult("test-not-found")
        subject, found = named[0], named[0].recomputed.interpretation
        if found is None or found.yield_mpa is None or subject.test.depth_m is None:
            raise NoResult("test-without-yield")
        return subject.test.depth_m * math.sin(math.radians(subject.borehole.inclination_deg)), found.yield_mpa.value


class TestSubject:
    def __init__(self, site: Site, position: int, hole: int, index: int) -> None:
        record = site.submission.record
        self.site, self.position = site, position
        self.borehole: Borehole = record.boreholes[hole]
        self.test: Test = self.borehole.tests[index]
        self.name = f"{self.borehole.id}/{self.test.id}"
        self.borehole_pointer = f"/boreholes/{hole}"
        self.pointer = f"{self.borehole_pointer}/tests/{index}"
        probe = record.probe_index(self.test)
        self.given_probe: Probe | None = None if probe is None else record.probes[probe]
        self.probe_pointer = self.pointer if probe is None else f"/probes/{probe}"
        self.shared_work: SharedWork = {}
        self.met_by_rules: Collection[str] = ()  # the pointers of reported values, once the other rules are judged
        self._by_arms: dict[tuple[int, ...], TestSubject] = {}

    @property
    def probe(self) -> Probe:
        if self.given_probe is None:
            raise Lacking("test.probe")
        return self.given_probe

    @cached_property
    def recomputed(self) -> Recomputation:
        return recompute(self.borehole, self.test, self.given_probe, self.site.conventions.strain_radius)

    @property
    def found(self) -> Interpretation:
        if self.recomputed.interpretation is None:
            raise Lacking(*(self.recomputed.lacking or ("derived.curve",)))
        return self.recomputed.interpretation

    @property
    def corrections(self) -> Corrections:
        if self.recomputed.corrections is None:
            raise Lacking(*(self.recomputed.lacking or ("derived.curve",)))
        return self.recomputed.corrections

    @cached_property
    def values(self) -> Values:
        return values_of(self.test, self.given_probe, self.recomputed, water_pressure(self.borehole, self.test))

    @cached_property
    def print(self) -> CurvePrint | None:
        identity = repr((self.site.submission.record.project.name, self.borehole.id, self.test.id, self.test.depth_m))
        return curve_print(self.test.readings, self.name, identity)

    def on_arms(self, arms: tuple[int, ...]) -> "TestSubject":
        """The test as only these arms, counted from 1, saw it. With none named, it is the test itself."""
        if not arms:
            return self
        if arms not in self._by_arms:
            readings = self.test.readings
            if max(arms) > len(readings.arms_mm):
                raise Lacking("derived.named-arms")
            chosen = tuple(readings.arms_mm[arm - 1] for arm in arms)
            only = readings.model_copy(update={"arms_mm": chosen, "radial_mm": (), "radius_mm": (), "volume_cm3": ()})
            other = self._by_arms[arms] = copy.copy(self)
            other.test, other.shared_work = self.test.model_copy(update={"readings": only}), {}
            other.recomputed = recompute(
                self.borehole, other.test, self.given_probe, self.site.conventions.strain_radius
            )
        return self._by_arms[arms]

    def reading(self, row: int) -> str:
        """The pointer of a reading of the interpreted curve."""
        return f"{self.pointer}/readings/pressure_mpa/{int(self.found.rows[row])}"


@dataclass(eq=False)
class AssessmentSubject:
    site: Site
    assessment: AnyAssessment
    pointer: str
    shared_work: SharedWork = field(default_factory=dict)

    @cached_property
    def assessed(self) -> Assessed:
        return assess(self.assessment, self.site.yield_of)


Subject = Site | TestSubject | AssessmentSubject


def locate(subject: Subject, place: str | Location | None) -> Location:
    if isinstance(place, Location):
        return place
    return subject.site.submission.locate(subject.pointer if place is None else place)
