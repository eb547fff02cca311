"""Facts about the reported moduli of loops, and about the two ranges of every modulus (5.2(1) and 6(4) b)."""

from contextlib import suppress
from functools import partial

import numpy as np

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.stated_moduli import StatedModulus, initial_moduli, loop_moduli
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import strain_origin
from pmtaudit.facts.base import Comparison, Observation, Observations, Phrase, fact, once, rounding_of
from pmtaudit.facts.gaps import about_claim, corrected, modulus_gap
from pmtaudit.facts.slips import modulus_slips
from pmtinterpret import NoResult
from pmtinterpret.clause5.interpretation import Interpretation
from pmtinterpret.clause5.moduli import branches_of, is_large
from pmtinterpret.clause5.stated_ranges import loop_constructions, reloading_moduli

_matched = once(loop_moduli)


def _was_never_run(found: Interpretation, stated: StatedModulus) -> bool:
    """A loop that merely was not found may have been too ragged to tell, which is no ground for accusing."""
    ends, history = stated.modulus.pressure_range_mpa, found.history
    if ends and min(ends) > found.curve.pressure.max():
        return True
    matched_all = not any(part.reason == "leak" for part in found.set_aside)
    return stated.cycle is None and matched_all and not (history.loops or history.late_cycles)


@fact(kind="flag", many=True)
def reported_loops_were_run(subject: TestSubject) -> Observations:
    found = subject.recomputed.interpretation
    for stated in _matched(subject) if found else ():
        if found and _was_never_run(found, stated):
            yield Observation(False, stated.value_pointer, Phrase("loop-not-run", {"number": stated.number}))


@fact("%", many=True, names=("standard_error_percent",))
def loop_modulus_gap(subject: TestSubject) -> Observations:
    def measure(stated: StatedModulus) -> Observation:
        own = subject.on_arms(stated.modulus.arms)
        found, cycle, ends = corrected(own), stated.cycle, stated.modulus.pressure_range_mpa
        if cycle is None:
            raise Lacking("derived.loop", place=stated.pointer)
        share = 1.0
        if stated.is_tangent and ends:
            share = (max(ends) - min(ends)) / float(np.ptp(found.curve.pressure[cycle.top : cycle.end + 1]))
            moduli = reloading_moduli(found.basis, cycle, min(ends), max(ends), found.history.holds)
        else:
            moduli = loop_constructions(found, cycle, tangent=stated.is_tangent)
        about = Phrase("loop-modulus", {"number": stated.number})
        slips = partial(modulus_slips, own, np.arange(cycle.top, cycle.end + 1))
        return modulus_gap(own, stated.value_pointer, about, stated.shear_mpa, moduli, slips, share=share)

    return (about_claim(stated.value_pointer, partial(measure, stated)) for stated in _matched(subject))


@fact(kind="flag")
def large_cycle_reported_as_small(subject: TestSubject) -> Observation:
    small = [s.cycle for s in _matched(subject) if s.modulus.kind == "unload-reload" and s.cycle and not s.modulus.arms]
    return Observation(any(is_large(subject.found.curve, cycle) for cycle in small), f"{subject.pointer}/reported")


@fact("%", many=True)
def strain_range_gap(subject: TestSubject) -> Observations:
    """How far the stated strains are from the curve's at the stated pressures, as a share of their own range."""
    for stated in (*initial_moduli(subject), *_matched(subject)):
        pressures, strains = stated.modulus.pressure_range_mpa, stated.modulus.strain_range_percent
        if pressures and strains and (stated.cycle or stated.modulus.kind == "initial-tangent"):
            with suppress(NoResult):
                yield _strain_gap(subject.on_arms(stated.modulus.arms), stated, sorted(pressures), sorted(strains))


def _strain_gap(
    subject: TestSubject, stated: StatedModulus, pressures: list[float], strains: list[float]
) -> Observation:
    found, pointer = subject.found, f"{stated.pointer}/strain_range_percent"
    branches = branches_of(found.curve, stated.cycle, found.history.holds) if stated.cycle else [found.first_loading()]
    on_curve = [100 * (np.interp(pressures, *branch) / strain_origin(found) - 1) for branch in branches]
    width, middle = strains[1] - strains[0], (strains[0] + strains[1]) / 2
    # Strains that agree with a wrong modulus describe its stretch, and the modulus has a finding of its own.
    widths = [float(high - low) for low, high in on_curve] + [
        50 * (pressures[1] - pressures[0]) / max(stated.shear_mpa, 1e-9)
    ]
    expected = max(min(widths, key=lambda known: abs(known - width)), 1e-9)
    # Strain is counted from r0, which two people fairly place up to half a percent apart.
    shifted = min(abs(float(ends.mean()) - middle) for ends in on_curve) - 0.5 - 0.25 * abs(middle)
    margin = sum(rounding_of(subject.site, f"{pointer}/{at}", end) for at, end in enumerate(strains) if end)
    if shifted > abs(width - expected):
        compared, about = Comparison(middle, float(on_curve[0].mean()), "%"), Phrase("strain-range-middle")
    else:
        compared, about = Comparison(width, widths[0], "%"), Phrase("strain-range-width")
    gap = 100 * max(abs(width - expected), shifted) / expected
    return Observation(gap, pointer, about, min(100 * margin / expected, 100), compared)
