"""What rules are applied to: a submission, its tests and its assessments, with what has been worked out about each."""

import functools
import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, TypeVar, cast

import numpy as np

from pmtaudit.analysis.assessments import Assessed, assess
from pmtaudit.analysis.back_analysis import back_analysis
from pmtaudit.analysis.conventions import Conventions
from pmtaudit.analysis.copies import CopyIndex, CurvePrint, curve_print
from pmtaudit.analysis.estimates import strain_origin
from pmtaudit.analysis.exclusions import excluded_rows, recomputed_without_exclusions
from pmtaudit.analysis.recomputation import Corrections, Lacking, Recomputation, recompute, water_pressure
from pmtaudit.analysis.values import values_of
from pmtaudit.language.problems import Location
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.assessments import AnyAssessment
from pmtaudit.record.client_schema import ClientSchema
from pmtaudit.record.model import Borehole, Deviation, Reported, Test
from pmtaudit.record.readings import Exclusion
from pmtaudit.record.submission import Submission
from pmtaudit.results.result import Values
from pmtaudit.results.review import Adoption, Mark
from pmtinterpret import NoResult
from pmtinterpret.basics.fitting import ROUNDING_TO_SIGMA
from pmtinterpret.basics.noise import series_noise
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import Basis, is_large
from pmtinterpret.places.branches import Branches

ORIGIN_NEAR_CURVE = 0.1  # a stated r0 that is further from the curve's is no origin for its strains

# What each `@once` function has worked out for a subject, by that function.
SharedWork = dict[Callable[..., object], object]


@dataclass(eq=False)
class Site:
    """One submission. `copies_elsewhere` names, by a test's position, the other submissions' tests it repeats.

    `parameters` are the rule set's. Some of them say how closely a stated place must fit the curve.
    `standards` has the conventions and parameters of the rule sets that single tests are under, by name. Such a test
    sees the submission through a site of its own, which is `part_of` this one.
    """

    submission: Submission
    conventions: Conventions
    client_schema: ClientSchema | None = None
    copies_elsewhere: Mapping[int, list[str]] = field(default_factory=dict)
    parameters: Mapping[str, float] = field(default_factory=dict)
    standards: Mapping[str, tuple[Conventions, Mapping[str, float]]] = field(default_factory=dict)
    part_of: "Site | None" = None
    shared_work: SharedWork = field(default_factory=dict)
    pointer = ""

    def share(self, name: str) -> float:
        """A parameter that is in percent."""
        return self.parameters[name] / 100

    @property
    def site(self) -> "Site":
        return self

    @cached_property
    def tests(self) -> list["TestSubject"]:
        if self.part_of:
            return self.part_of.tests
        record = self.submission.record
        sites = {
            name: replace(self, conventions=conventions, parameters=parameters, part_of=self)
            for name, (conventions, parameters) in self.standards.items()
        }
        places = [
            (sites.get(record.standard_of(test), self), hole, index)
            for hole, borehole in enumerate(record.boreholes)
            for index, test in enumerate(borehole.tests)
        ]
        return [TestSubject(site, position, hole, index) for position, (site, hole, index) in enumerate(places)]

    @cached_property
    def assessments(self) -> list["AssessmentSubject"]:
        assessments = self.submission.record.assessments
        return [
            AssessmentSubject(self, assessment, f"/assessments/{index}") for index, assessment in enumerate(assessments)
        ]

    @cached_property
    def copies(self) -> dict[int, list[str]]:
        if self.part_of:
            return self.part_of.copies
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
    """With `arms`, counted from 1, it is the test as only those saw it."""

    def __init__(self, site: Site, position: int, hole: int, index: int, arms: tuple[int, ...] = ()) -> None:
        record = site.submission.record
        self.site, self.position, self._place, self._arms = site, position, (hole, index), arms
        self.borehole: Borehole = record.boreholes[hole]
        self.test: Test = self.borehole.tests[index]
        self.name = f"{self.borehole.id}/{self.test.id}"
        self.borehole_pointer = f"/boreholes/{hole}"
        self.pointer = f"{self.borehole_pointer}/tests/{index}"
        probe = record.probe_index(self.test)
        self.given_probe: Probe | None = None if probe is None else record.probes[probe]
        self.probe_pointer = self.pointer if probe is None else f"/probes/{probe}"
        self.shared_work: SharedWork = {}
        self.met_by_rules: Collection[str] = ()  # the keys of claims, once the other rules are judged
        self.marks: list[Mark] = []
        self.adoption: Adoption | None = None
        self._by_arms: dict[tuple[int, ...], TestSubject] = {}

    @property
    def probe(self) -> Probe:
        if self.given_probe is None:
            raise Lacking("test.probe")
        return self.given_probe

    @property
    def own_standard(self) -> str | None:
        """The name of its rule set, where that is not the submission's."""
        return self.site.submission.record.standard_of(self.test) if self.site.part_of else None

    @property
    def deviations(self) -> dict[str, Deviation]:
        """By their pointers: the record's, and then its own."""
        shared = {f"/deviations/{at}": each for at, each in enumerate(self.site.submission.record.deviations)}
        return shared | {f"{self.pointer}/deviations/{at}": each for at, each in enumerate(self.test.deviations)}

    @cached_property
    def recomputed(self) -> Recomputation:
        def of(test: Test) -> Recomputation:
            return recompute(self.borehole, test, self.given_probe, self.site.conventions.strain_radius)

        return recomputed_without_exclusions(self.test, set(self._arms), of)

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
    def back_analysis(self) -> dict[str, Any]:
        return self.values.back_analysis or back_analysis(self.test, self.found)

    @cached_property
    def branches(self) -> Branches:
        if (curve := self.recomputed.curve) is None:
            raise Lacking(*(self.recomputed.lacking or ("derived.curve",)))
        branches = Branches.of(curve, self.recomputed.interpretation, excluded_rows(self.test.readings))
        if not len(branches.first_loading):
            raise Lacking("derived.curve")
        return branches

    def is_large(self, cycle: Cycle) -> bool:
        return is_large(self.branches.curve, cycle)

    @cached_property
    def own_origin_mm(self) -> float:
        """The radius at the stated p0 if that lies below the end of the straight part, and else the program's r0."""
        found, p0 = self.recomputed.interpretation, self.test.reported.p0_mpa
        pressure, radius = self.branches.along(self.branches.first_loading)
        lowest = float(found.curve.pressure[found.contact] if found else pressure[0])
        highest = found.initial.pressure_range_mpa[1] if found and found.initial else float(pressure[-1])
        if p0 is not None and lowest <= p0 <= highest:
            return float(np.interp(p0, pressure, radius))
        return strain_origin(found) if found else float(radius[0])

    @cached_property
    def strain_origin_mm(self) -> float:
        """The r0 that the stated strains count from."""
        own, stated = self.own_origin_mm, self.test.reported.r0_mm
        return stated if stated and abs(stated / own - 1) < ORIGIN_NEAR_CURVE else own

    @cached_property
    def basis(self) -> Basis:
        """For a modulus at a stated place."""
        curve, found = self.branches.curve, self.recomputed.interpretation
        # The lesser of two estimates, since noise widens a claim's limit.
        noise = series_noise(curve.radius[self.branches.between(self.branches.first_loading[0], len(curve) - 1)])
        noise = max(min(noise, found.basis.noise_mm) if found else noise, ROUNDING_TO_SIGMA * curve.resolution_mm)
        return Basis(curve, noise, self.own_origin_mm if self.site.conventions.strain_radius == "r0" else None)

    @cached_property
    def print(self) -> CurvePrint | None:
        identity = repr((self.site.submission.record.project.name, self.borehole.id, self.test.id, self.test.depth_m))
        return curve_print(self.test.readings, self.name, identity)

    def on_arms(self, arms: tuple[int, ...]) -> "TestSubject":
        """The test as only these arms, counted from 1, saw it. With none named, it is the test itself."""
        if not arms:
            return self
        if arms not in self._by_arms:
            if max(arms) > len(self.test.readings.arms_mm):
                raise Lacking("derived.named-arms")
            self._by_arms[arms] = self._twin(arms, self.test)
        return self._by_arms[arms]

    def with_nothing_excluded(self) -> "TestSubject":
        readings = self.test.readings.model_copy(update={"excluded": ()})
        twin = self._twin((), self.test.model_copy(update={"readings": readings}))
        twin.marks = self.marks
        return twin

    def with_results(self, reported: Reported, excluded: Sequence[Exclusion] = ()) -> "TestSubject":
        """With someone else's results in place of the contractor's, and perhaps more readings excluded."""
        readings = self.test.readings.model_copy(update={"excluded": (*self.test.readings.excluded, *excluded)})
        twin = self._twin((), self.test.model_copy(update={"reported": reported, "readings": readings}))
        if not excluded:
            twin.recomputed = self.recomputed
        return twin

    def _twin(self, arms: tuple[int, ...], test: Test) -> "TestSubject":
        twin = TestSubject(self.site, self.position, *self._place, arms)
        twin.test = test
        return twin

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


S = TypeVar("S", bound=Subject)
T = TypeVar("T")


def once(work: Callable[[S], T]) -> Callable[[S], T]:
    """Work that several callers share is done once for each subject."""

    @functools.wraps(work)
    def remembered(subject: S) -> T:
        if work not in subject.shared_work:
            subject.shared_work[work] = work(subject)
        return cast(T, subject.shared_work[work])

    return remembered
