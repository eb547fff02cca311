"""Facts about the arithmetic of the reported moduli, each at its own place on the curve (5.2(1))."""

from functools import partial

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import direction_gives
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, fact, given
from pmtaudit.facts.gaps import gap_percent, require_corrections
from pmtaudit.facts.slips import modulus_slips
from pmtaudit.facts.stated.claims import claim_fact
from pmtaudit.record.quantities import INITIAL, LOOP_MODULI, SMALL_LOOP, YOUNG
from pmtinterpret.basics.prominence import falls

_NAMES = ("standard_error_percent", "has_place", "has_range", "has_construction", "is_chord")
_COARSENESS = (
    "coarse_modulus_percent",
    "least_range_percent",
    "ranged_modulus_standard_errors",
    "most_rounding_percent",
)
_PLACING = ("range_off_curve_percent", "hold_sag_percent", *_COARSENESS)
_LOOP_PLACING = ("loop_overrun_percent", "loop_range_fit_percent", "strain_origin_doubt_mm", *_PLACING)
ARMS_AGREE_MM = 0.01  # a given mean that is this near to the listed arms' is theirs


def about_modulus(claim: Located) -> Phrase:
    if claim.loop:
        return Phrase("loop-modulus", {"number": claim.loop})
    return Phrase("young-modulus" if claim.is_a(YOUNG) else "initial-modulus")


def _gap_at_its_place(subject: TestSubject, claim: Located) -> Observation:
    subject = subject.on_arms(claim.modulus.arms)
    require_corrections(subject)
    evaluation, site = claim.evaluation, subject.site
    values = [claim.per_shear * each.shear_mpa for each in claim.evaluations]
    # At a guessed place, a factor of 2 may as well be another loop's modulus.
    slips = partial(modulus_slips, subject, evaluation.rows) if claim.is_surely_located else None
    seen = gap_percent(site, about_modulus(claim), claim.value, claim.stated.rounding, values, slips)
    _refuse_if_coarse(subject, claim, seen)
    # Two people who take one construction through the same readings meet the same scatter.
    is_exact = claim.by == "readings" and claim.modulus.construction is not None
    error = min(each.error for each in claim.evaluations)
    seen.names = {
        "standard_error_percent": 100 * (evaluation.apparatus_error if is_exact else error),
        "has_place": claim.is_surely_located,
        "has_range": claim.by == "range",
        "is_chord": evaluation.place.construction == "chord",
        "has_construction": claim.modulus.construction is not None,
    }
    return seen


def _refuse_if_coarse(subject: TestSubject, claim: Located, seen: Observation) -> None:
    """Coarse readings accuse only beyond their doubt. Over a sliver they confirm nothing, as noise gives any figure."""
    site, branches, evaluation = subject.site, subject.branches, claim.evaluation
    coarse, gap = site.share("coarse_modulus_percent"), (float(seen.value) - seen.margin) / 100
    whole = branches.swing_of(claim.cycle) if claim.cycle else branches.pressures_of(branches.first_loading)
    is_sliver = np.ptp(evaluation.modulus.pressure_range_mpa) < site.share("least_range_percent") * np.ptp(whole)
    is_within_doubt = gap <= site.parameters["ranged_modulus_standard_errors"] * evaluation.error
    if is_within_doubt and (gap > coarse or (is_sliver and evaluation.error > coarse)):
        raise Lacking("derived.wider-range")


@claim_fact("%", INITIAL, many=True, names=_NAMES, parameters=_PLACING)
def ranged_modulus_gap(subject: TestSubject, claim: Located) -> Observation:
    if not claim.is_surely_located:
        raise NotApplicable
    return _gap_at_its_place(subject, claim)


@claim_fact("%", YOUNG, many=True, parameters=("lowest_yield_percent_of_peak", *_COARSENESS))
def young_modulus_gap(subject: TestSubject, claim: Located) -> Observation:
    """Of an E that is stated without G, between the reported p0 and yield pressure or at a mark."""
    if not claim.is_surely_located:
        raise NotApplicable
    return _gap_at_its_place(subject, claim)


@claim_fact("%", INITIAL, YOUNG, many=True, parameters=("shortest_stretch_percent", "softest_stretch_percent"))
def unranged_modulus_gap(subject: TestSubject, claim: Located) -> Observation:
    if claim.by != "automatic":
        raise NotApplicable
    return _gap_at_its_place(subject, claim)


@claim_fact("%", *LOOP_MODULI, many=True, names=(*_NAMES, "is_small_or_logged"), parameters=_LOOP_PLACING)
def loop_modulus_gap(subject: TestSubject, claim: Located) -> Observation:
    seen, own = _gap_at_its_place(subject, claim), subject.on_arms(claim.modulus.arms)
    is_small = not own.is_large(claim.cycle) if claim.cycle else claim.is_a(SMALL_LOOP)
    seen.names = {**(seen.names or {}), "is_small_or_logged": is_small or not own.branches.is_stepped}
    return seen


@claim_fact("", *LOOP_MODULI, kind="flag", many=True, parameters=("hold_sag_percent",))
def reported_loops_were_run(subject: TestSubject, claim: Located) -> Observation:
    """A loop that merely was not found may have been too ragged to tell, which is no ground for accusing."""
    if claim.evaluations or subject.recomputed.interpretation is None:
        raise NotApplicable
    pressure, ends = subject.found.curve.pressure, claim.modulus.pressure_range_mpa
    swings = falls(pressure, subject.site.share("hold_sag_percent") * float(np.ptp(pressure)))
    was_reloaded = len(swings) > 1 or any(foot < pressure.argmax() for _, foot in swings)
    if not (ends and min(ends) > pressure.max()) and (was_reloaded or subject.branches.cycles):
        raise NotApplicable
    return Observation(False, about=Phrase("loop-not-run", {"number": claim.loop}))


@fact(kind="flag")
def large_cycle_reported_as_small(subject: TestSubject) -> Observation:
    small = [claim.cycle for claim in claims_about(subject, SMALL_LOOP) if claim.cycle and not claim.modulus.arms]
    return Observation(any(map(subject.is_large, small)), f"{subject.pointer}/reported")


@claim_fact("%", YOUNG, parameters=("most_rounding_percent",))
def young_from_shear_gap(subject: TestSubject, claim: Located) -> Observation:
    if (shear := claim.follows) is None:
        raise NotApplicable
    about = Phrase("young-from-assumed-ratio" if subject.values.poisson_ratio_assumed else "young-from-shear")
    rounding = claim.stated.rounding + claim.per_shear * shear.stated.rounding
    expected, slips = [claim.per_shear * shear.value], partial(modulus_slips, subject)
    return gap_percent(subject.site, about, claim.value, rounding, expected, slips)


def _independent_shear(subject: TestSubject) -> float:
    return given(subject.found.initial, "derived.straight-part").shear_mpa.value


@claim_fact("", INITIAL, YOUNG, many=True, checks_value=False)
def initial_over_independent(subject: TestSubject, claim: Located) -> Observation:
    """Each initial G, or else E, over the one that the readings give by themselves."""
    if claim.follows:
        raise NotApplicable
    require_corrections(subject := subject.on_arms(claim.modulus.arms))
    own = claim.per_shear * _independent_shear(subject)
    compared = Comparison(claim.value, own, "MPa")
    return Observation(claim.value / own, None, about_modulus(claim), claim.stated.rounding / own, compared)


@fact("%")
def chosen_arms_excess_percent(subject: TestSubject) -> Observation:
    """By how much the arms that stand for the test, those that E follows or else the softest, are stiffer than all."""
    followed = [claim.follows for claim in claims_about(subject, YOUNG) if claim.follows]
    chosen = min(followed or claims_about(subject, INITIAL), key=lambda claim: claim.value, default=None)
    if chosen is None or not chosen.modulus.arms:
        raise NotApplicable
    excess = _independent_shear(subject.on_arms(chosen.modulus.arms)) / _independent_shear(subject) - 1
    return Observation(100 * excess, chosen.field("arms"))


@fact()
def stiffest_over_softest_direction(subject: TestSubject) -> Observation:
    readings = subject.test.readings
    if len(readings.arms_mm) < 2:
        raise NotApplicable
    _independent_shear(subject)
    # Some of a probe's arms, without their opposites, show its sideways shift and not the rock.
    if readings.radial_mm and np.abs(np.mean(readings.arms_mm, axis=0) - readings.radial_mm).max() > ARMS_AGREE_MM:
        raise Lacking("derived.all-arms")
    gives = list(direction_gives(subject.test, subject.given_probe, subject.recomputed).values())
    if len(gives) < 2:
        raise NotApplicable
    return Observation(
        max(gives) / max(min(gives), abs(max(gives)) / 100, 1e-12), f"{subject.pointer}/readings/arms_mm"
    )
