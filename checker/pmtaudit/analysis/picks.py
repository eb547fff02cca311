"""The values that someone's picks give: they say where, and the one evaluation does the arithmetic."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.modulus_places import place_initial_modulus, place_loop_moduli
from pmtaudit.analysis.recomputation import Lacking, water_pressure
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.language.problems import Location
from pmtaudit.record.model import Reported, ReportedModulus
from pmtaudit.record.quantities import INITIAL, LOOP_MODULI, QUANTITIES, SECANT, TANGENT
from pmtaudit.record.readings import Exclusion
from pmtaudit.record.stated import StatedResult
from pmtaudit.results.result import DesignModulus, DesignValues, rounded


@dataclass(frozen=True)
class Picked:
    """`subject` is the test with the picks as its results. Each of `moduli` has its evaluation, or what it lacks."""

    subject: TestSubject
    moduli: list[Located]

    @property
    def lacking(self) -> list[str]:
        """What keeps these picks from standing for the test."""
        subject = self.subject
        try:
            missing = [f"derived.usable-{name}" for name in subject.corrections.missing if name != "head"]
            missing += _pressures_lacking(subject)
        except Lacking as gap:
            return list(gap.fields)
        missing += [name for each in self.moduli if each.lacking for name in each.lacking.fields]
        return list(dict.fromkeys(missing if self.moduli else [*missing, "derived.picked-modulus"]))

    @property
    def values(self) -> DesignValues:
        picks, ratio = self.subject.test.reported, poisson_ratio(self.subject.test)
        moduli = tuple(
            DesignModulus(each.modulus.kind, each.loop, rounded(each.evaluation.shear_mpa), each.place)
            for each in self.moduli
            if each.evaluations
        )
        shear = next((each.shear_modulus_mpa for each in moduli if each.kind == INITIAL.name), None)
        return DesignValues(
            picks.p0_mpa,
            shear,
            shear and rounded(2 * (1 + ratio) * shear),
            ratio,
            picks.yield_pressure_mpa,
            picks.limit_pressure_mpa,
            moduli,
        )


def picked(subject: TestSubject, picks: Reported, excluded: Sequence[Exclusion] = ()) -> Picked:
    """Any modulus's own value is passed over. With none on first loading, it is taken from p0 to yield."""
    if picks.poisson_ratio is None:
        picks = picks.model_copy(update={"poisson_ratio": subject.test.reported.poisson_ratio})
    subject = subject.with_results(picks, excluded)
    moduli, curve = list(picks.moduli), subject.recomputed.curve
    has_initial = any(each.kind == INITIAL.name for each in moduli)
    if not has_initial and picks.p0_mpa is not None and picks.yield_pressure_mpa is not None and curve:
        ends = picks.p0_mpa, picks.yield_pressure_mpa + curve.water_pressure_mpa
        moduli.append(ReportedModulus(kind="initial-tangent", pressure_range_mpa=ends, construction="chord"))
    unplaced = [
        Located(StatedResult("", math.nan, "MPa", Location(""), QUANTITIES[each.kind], modulus=each), str(at))
        for at, each in enumerate(moduli)
    ]
    loops = place_loop_moduli(subject, [each for each in unplaced if each.is_a(*LOOP_MODULI)])
    return Picked(subject, [_settled(loops.get(each.key) or place_initial_modulus(subject, each)) for each in unplaced])


def _settled(pick: Located) -> Located:
    """A pick must name its place. Unless it says otherwise a large cycle's secant is a chord, and any other a line."""
    if not pick.is_surely_located:
        return replace(pick, evaluations=(), lacking=Lacking("derived.picked-modulus"))
    usual = "chord" if pick.is_a(SECANT) else "line"
    evaluations = list(pick.evaluations)
    if pick.is_a(TANGENT):  # on the reloading, where the strains leave both branches open
        evaluations.sort(key=lambda each: -int(each.rows[0]))
    return replace(pick, evaluations=tuple(sorted(evaluations, key=lambda each: each.place.construction != usual)))


def _pressures_lacking(subject: TestSubject) -> list[str]:
    """p0 and yield must lie on first loading, in that order, and a limit pressure beyond both."""
    picks, branches = subject.test.reported, subject.branches
    effective = [each for each in (picks.yield_pressure_mpa, picks.limit_pressure_mpa) if each is not None]
    if (picks.p0_mpa is not None or effective) and "head" in subject.corrections.missing:
        return ["derived.head"]
    water = water_pressure(subject.borehole, subject.test)
    if effective and water is None:
        return ["test.water_level_m"]
    walls = [each for each in (picks.p0_mpa,) if each is not None] + [each + (water or 0.0) for each in effective]
    on_loading = walls[: len(walls) - (picks.limit_pressure_mpa is not None)]
    low, high = branches.pressures_of(branches.first_loading)
    slack = subject.site.share("hold_sag_percent") * (high - low)
    is_sound = all(low - slack <= each <= high + slack for each in on_loading) and (np.diff(walls) > 0).all()
    return [] if is_sound else ["derived.pressures-in-order"]
