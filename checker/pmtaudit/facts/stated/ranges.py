"""Facts about whether the place of each modulus is a fair one, and is described as it is (5.2(1) c and 6(4) b)."""

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.modulus_places import share_off, stated_pressures
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.facts.base import Comparison, NotApplicable, Observation, Phrase, given
from pmtaudit.facts.stated.claims import claim_fact
from pmtaudit.parsing.numbers import likely_rounding
from pmtaudit.record.quantities import INITIAL, LOOP_MODULI, SECANT, SMALL_LOOP


@claim_fact("%", INITIAL, many=True, checks_value=False)
def range_off_first_loading_percent(subject: TestSubject, claim: Located) -> Observation:
    if claim.by != "range":
        raise NotApplicable
    loading = subject.branches.pressures_of(subject.branches.first_loading)
    return Observation(100 * share_off(stated_pressures(subject, claim), loading), claim.field(""))


@claim_fact("%", INITIAL, many=True, checks_value=False)
def range_modulus_gap(subject: TestSubject, claim: Located) -> Observation:
    """Between G at the stated place, by the claim's own construction, and the independent G."""
    if not claim.is_surely_located:
        raise NotApplicable
    independent = given(subject.on_arms(claim.modulus.arms).found.initial, "derived.straight-part").shear_mpa.value
    gap = abs(claim.evaluation.shear_mpa / independent - 1)
    return Observation(100 * gap, claim.field("readings" if claim.by == "readings" else "pressure_range_mpa"))


@claim_fact("%", SMALL_LOOP, SECANT, many=True, checks_value=False)
def loop_spanned_percent(subject: TestSubject, claim: Located) -> Observation:
    """A loop is stiffest just after each turn, so a short part of it is not the loop's modulus."""
    if not (claim.is_surely_located and claim.cycle and claim.evaluations):
        raise NotApplicable
    branches, cycle = subject.on_arms(claim.modulus.arms).branches, claim.cycle
    swing = branches.swing_of(cycle)
    if cycle.end > cycle.foot:  # within a long unloading, the loop is as large as its reloading
        swing = swing[0], min(swing[1], float(branches.curve.pressure[cycle.end]))
    spanned = 1 - share_off(swing, claim.evaluation.modulus.pressure_range_mpa)
    return Observation(100 * spanned, claim.field(""), Phrase("loop-spanned", {"number": claim.loop}))


@claim_fact("%", INITIAL, *LOOP_MODULI, many=True, checks_value=False)
def range_off_readings_percent(subject: TestSubject, claim: Located) -> Observation:
    """How far the stated pressures are from those of the named readings, as a share of their range."""
    stated = claim.modulus.pressure_range_mpa
    if not (claim.by == "readings" and stated and claim.evaluations):
        raise NotApplicable
    named = claim.evaluation.modulus.pressure_range_mpa
    return Observation(
        100 * float(np.abs(np.sort(stated) - named).max() / np.ptp(named)), claim.field("pressure_range_mpa")
    )


@claim_fact(
    "%",
    INITIAL,
    *LOOP_MODULI,
    many=True,
    checks_value=False,
    parameters=("origin_strain_percent", "origin_scale_percent"),
)
def strain_range_gap(subject: TestSubject, claim: Located) -> Observation:
    """How far the stated strains are from the curve's at the claim's place, as a share of their own range."""
    modulus, site = claim.modulus, subject.site
    if not (modulus.strain_range_percent and (modulus.pressure_range_mpa or modulus.readings) and claim.evaluations):
        raise NotApplicable
    low, high = sorted(modulus.strain_range_percent)
    evaluation = claim.evaluation
    on_curve = 100 * (np.array(evaluation.curve_ends_mm) / subject.on_arms(modulus.arms).own_origin_mm - 1)
    width, middle, curve_width = high - low, (low + high) / 2, float(np.ptp(on_curve))
    # Strains that agree with a wrong modulus describe its stretch, and the modulus has a finding of its own.
    by_modulus = (
        50 * float(np.ptp(modulus.pressure_range_mpa or evaluation.modulus.pressure_range_mpa)) / max(claim.value, 1e-9)
    )
    expected = max(min(curve_width, by_modulus, key=lambda known: abs(known - width)), 1e-9)
    # Strain is counted from r0, which two people fairly place a little apart.
    fair_shift = site.parameters["origin_strain_percent"] + site.share("origin_scale_percent") * abs(middle)
    shifted = abs(float(on_curve.mean()) - middle) - fair_shift
    if shifted > abs(width - expected):
        compared, about = Comparison(middle, float(on_curve.mean()), "%"), Phrase("strain-range-middle")
    else:
        compared, about = Comparison(width, curve_width, "%"), Phrase("strain-range-width")
    margin = min(100 * sum(likely_rounding(end) for end in (low, high) if end) / expected, 100)
    gap = 100 * max(abs(width - expected), shifted) / expected
    return Observation(gap, claim.field("strain_range_percent"), about, margin, compared)
