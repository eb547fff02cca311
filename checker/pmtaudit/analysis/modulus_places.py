"""Where a stated shear modulus was taken: at the readings that it names, over its ranges, or by the program's guess."""

import math
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace

import numpy as np

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.parsing.numbers import likely_rounding
from pmtaudit.record.quantities import SMALL_LOOP, TANGENT
from pmtaudit.results.result import LocatedBy
from pmtinterpret import NoResult
from pmtinterpret.basics.types import Indices
from pmtinterpret.clause5.history import Cycle
from pmtinterpret.places.branches import Branches
from pmtinterpret.places.evaluation import Evaluation, Place, Span, evaluate

RANGES_ROUNDED = 0.02  # the share by which rounding alone may set a range of pressure against its modulus
LEAST_REGAINED = 0.5  # the share of a fall in pressure that must come back, for it to be a loop


def evaluated(subject: TestSubject, claim: Located, by: LocatedBy, places: Iterable[Place]) -> Located:
    """By the construction that the claim states, or else by each of the usual ones."""
    evaluations: list[Evaluation] = []
    for place in places:
        if claim.modulus.construction in (None, place.construction):
            with suppress(NoResult):
                evaluations.append(evaluate(subject.basis, place))
    if not math.isnan(claim.value):  # a pick has no value yet
        evaluations.sort(key=lambda each: abs(claim.value - claim.per_shear * each.shear_mpa))
    lacking = None if evaluations else Lacking("derived.wider-range")
    return replace(claim, by=by, evaluations=tuple(evaluations), lacking=lacking)


def _on_its_arms(
    subject: TestSubject, claim: Located, by: LocatedBy, place: Callable[[TestSubject, Located], Located]
) -> Located:
    try:
        return place(subject.on_arms(claim.modulus.arms), claim)
    except Lacking as gap:
        return replace(claim, by=by, lacking=gap.with_traceback(None))


def share_off(ends: Span, curve: Span) -> float:
    """The share of a stated range that lies beyond a part of the curve."""
    on_curve = max(min(ends[1], curve[1]) - max(ends[0], curve[0]), 0.0)
    return 1 - on_curve / (ends[1] - ends[0]) if ends[1] > ends[0] else 1.0


def _named_rows(branches: Branches, claim: Located) -> Indices:
    first, last = (number - 1 for number in sorted(claim.modulus.readings or ()))
    if last >= len(branches.curve) or first == last:
        raise Lacking("derived.named-readings")
    if claim.modulus.construction == "chord" and not branches.usable[[first, last]].all():
        raise Lacking("derived.named-readings")
    if len(rows := branches.between(first, last)) < 2:
        raise Lacking("derived.named-readings")
    return rows


# First loading


def _marked(subject: TestSubject, claim: Located) -> Located:
    marks = [mark for mark in subject.marks if mark.is_for(claim.modulus.kind, claim.loop)]
    return replace(claim, mark=marks[-1]) if marks else claim


def place_initial_modulus(subject: TestSubject, claim: Located) -> Located:
    claim = _marked(subject, claim)
    if claim.modulus.readings:
        return _on_its_arms(subject, claim, "readings", _at_readings_of_first_loading)
    if claim.modulus.pressure_range_mpa or claim.modulus.strain_range_percent:
        return _on_its_arms(subject, claim, "range", _over_range_of_first_loading)
    return on_any_stretch(subject, claim)


def _at_readings_of_first_loading(subject: TestSubject, claim: Located) -> Located:
    """First loading lies above all earlier pressure, but for the sag in a hold. A loop between is passed over."""
    branches = subject.branches
    rows = _named_rows(branches, claim)
    sag = subject.site.share("hold_sag_percent") * float(np.ptp(branches.curve.pressure[branches.usable]))
    is_first_loading = (branches.below_earlier_peak(rows) <= sag) | np.isin(rows, branches.first_loading)
    if not (is_first_loading[[0, -1]].all() and np.diff(branches.curve.pressure[rows[[0, -1]]]) > 0):
        raise Lacking("derived.readings-on-first-loading")
    for cycle in branches.cycles:
        is_first_loading[1:-1] &= (rows[1:-1] <= cycle.top) | (rows[1:-1] >= cycle.end)
    return evaluated(subject, claim, "readings", branches.on_first_loading(rows[is_first_loading], None))


def stated_pressures(subject: TestSubject, claim: Located) -> Span:
    """The stated range of wall pressure, or the one that a stated range of strain covers on first loading."""
    if ends := claim.modulus.pressure_range_mpa:
        return min(ends), max(ends)
    pressure, radius = subject.branches.along(subject.branches.first_loading)
    radii = subject.strain_origin_mm * (1 + np.sort(claim.modulus.strain_range_percent or ()) / 100)
    low, high = np.interp(radii, np.maximum.accumulate(radius), pressure).tolist()
    return low, high


def _over_range_of_first_loading(subject: TestSubject, claim: Located) -> Located:
    branches, ends = subject.branches, stated_pressures(subject, claim)
    if share_off(ends, branches.pressures_of(branches.first_loading)) > subject.site.share("range_off_curve_percent"):
        raise Lacking("derived.range-on-curve")
    places = branches.on_first_loading(branches.first_loading, ends, without_creep=_leaves_out_creep(claim, ends))
    return evaluated(subject, claim, "range", places)


def _leaves_out_creep(claim: Located, ends: Span) -> bool:
    """Its own ranges say so, by holding more strain than its modulus accounts for."""
    strains = claim.modulus.strain_range_percent
    if not strains:
        return False
    rounding = sum(likely_rounding(end) for end in strains if end)
    least_shear = claim.value - claim.stated.rounding
    return 2 * least_shear * (float(np.ptp(strains)) - rounding) / 100 > (1 + RANGES_ROUNDED) * (ends[1] - ends[0])


def on_any_stretch(subject: TestSubject, claim: Located) -> Located:
    """With no place stated, it may be the straight part's, or that of any fair stretch of first loading above p0."""

    def place(subject: TestSubject, claim: Located) -> Located:
        found, branches, site = subject.found, subject.branches, subject.site
        if found.initial is None or found.p0_mpa is None:
            raise Lacking("derived.straight-part")
        places = branches.on_first_loading(branches.first_loading, found.initial.pressure_range_mpa, without_creep=True)
        softest = site.share("softest_stretch_percent") * found.initial.shear_mpa.value  # softer is seating or flow
        shear, shortest = max(claim.value / claim.per_shear, softest), site.share("shortest_stretch_percent")
        stretch = branches.stretch_nearest(shear, subject.basis, found.p0_mpa.value, shortest)
        return evaluated(subject, claim, "automatic", [*places, *filter(None, [stretch])])

    return _on_its_arms(subject, claim, "automatic", place)


# Loops


def place_loop_moduli(subject: TestSubject, claims: list[Located]) -> dict[str, Located]:
    """By their keys. Secants and tangents are numbered apart, and so are the moduli of each set of arms."""
    series: dict[tuple[bool, tuple[int, ...]], list[Located]] = {}
    for claim in claims:
        alike = series.setdefault((claim.is_a(TANGENT), claim.modulus.arms), [])
        alike.append(_marked(subject, replace(claim, loop=claim.modulus.loop or len(alike) + 1)))
    return {claim.key: claim for alike in series.values() for claim in _one_series(subject, alike)}


def _one_series(subject: TestSubject, claims: list[Located]) -> list[Located]:
    placed: list[Located] = []
    guessed: dict[int, Cycle] = {}

    def at_its_number(subject: TestSubject, claim: Located) -> Located:
        guessed.update({} if guessed else _cycles_by_number(subject, claims))
        return _on_whole_cycle(subject, replace(claim, cycle=guessed[claim.loop or 0]))

    # Those that name their readings go first, so that a guess never takes a cycle from them.
    for claim in sorted(claims, key=lambda each: not each.modulus.readings):
        if claim.modulus.readings:
            claim = _on_its_arms(subject, claim, "readings", _at_readings_of_loop)
        elif claim.modulus.pressure_range_mpa:
            claim = _on_its_arms(subject, claim, "range", _over_range_of_loop)
        else:
            claim = _on_its_arms(subject, claim, "automatic", at_its_number)
        # One cycle is one loop, so a second number cannot have it too.
        if claim.cycle and any(each.cycle == claim.cycle and each.loop != claim.loop for each in placed):
            claim = replace(claim, cycle=None, evaluations=(), lacking=Lacking("derived.loop"))
        placed.append(claim)
    return placed


def _at_readings_of_loop(subject: TestSubject, claim: Located) -> Located:
    """A loop lies below an earlier peak. Its reloading may run a little past that."""
    branches = subject.branches
    rows = _named_rows(branches, claim)
    pressure = branches.curve.pressure[rows]
    peak = float(pressure[0] + branches.below_earlier_peak(rows[:1])[0])
    if share_off(branches.pressures_of(rows), (-math.inf, peak)) > subject.site.share("loop_overrun_percent"):
        raise Lacking("derived.readings-on-loop")
    sag = subject.site.share("hold_sag_percent") * float(np.ptp(branches.curve.pressure[branches.usable]))
    foot = len(rows) - 1 - int(pressure[::-1].argmin())
    touched = [each for each in branches.cycles if each.top < rows[-1] and rows[0] < each.end]
    cycle = min(touched, key=lambda each: share_off(branches.swing_of(each), branches.pressures_of(rows)), default=None)
    is_in_cycle = any(each.top < rows[foot] < each.end and pressure[foot] < peak for each in touched)
    if peak - pressure[foot] <= sag and not is_in_cycle:  # a shallow loop in soft ground falls by no more than a sag
        raise Lacking("derived.readings-on-loop")
    if claim.is_a(SMALL_LOOP) and not _is_reloaded(branches, rows):
        raise Lacking("derived.readings-on-loop")
    # The two ends of a whole loop are level, so unless a chord is stated between them, its chords end at its foot.
    is_whole = 0 < foot < len(rows) - 1 and not claim.modulus.construction
    places = branches.across_loop(rows, int(rows[foot])) if is_whole else [Place(rows, "line"), Place(rows, "chord")]
    return evaluated(subject, replace(claim, cycle=cycle), "readings", places)


def _is_reloaded(branches: Branches, rows: Indices) -> bool:
    """The final unloading never is. A cycle that is run on the way down counts."""
    named, later = (
        branches.curve.pressure[each] for each in (rows, branches.between(rows[0], len(branches.curve) - 1))
    )
    regained = later - np.minimum.accumulate(later)
    return bool(regained.max() >= LEAST_REGAINED * np.ptp(named))


def _over_range_of_loop(subject: TestSubject, claim: Located) -> Located:
    branches, stated = subject.branches, claim.modulus.pressure_range_mpa or (0.0, 0.0)
    ends = min(stated), max(stated)
    cycle = _cycle_of_range(subject, claim, ends)
    sides = [branches.unloading(cycle)] + [branches.reloading(cycle)] * (cycle.end > cycle.foot)
    # A small loop's branches are too close for the strains to tell them apart.
    is_small = claim.is_a(SMALL_LOOP) and not subject.is_large(cycle)
    sides = sides[:1] if is_small else _told_by_strains(subject, claim, ends, sides)
    if claim.is_a(TANGENT):
        places = [Place(rows, construction, ends) for rows in sides for construction in ("chord", "line")]
    else:
        whole = branches.between(cycle.top, cycle.end)
        places = [Place(whole, "line", ends), *(Place(rows, "chord", ends) for rows in sides)]
    return evaluated(subject, replace(claim, cycle=cycle), "range", places)


def _cycle_of_range(subject: TestSubject, claim: Located, ends: Span) -> Cycle:
    """The cycle of its number, if the range fits that. Otherwise the one that fits its pressures and strains best."""
    branches, site = subject.branches, subject.site
    cycles = [*branches.cycles, *filter(None, [None if claim.is_a(SMALL_LOOP) else branches.final_unloading])]
    on = [each for each in cycles if share_off(ends, branches.swing_of(each)) <= site.share("range_off_curve_percent")]

    def pressure_miss(cycle: Cycle) -> float:
        """A secant spans its cycle, where a tangent only lies within it."""
        foot, top = swing = branches.swing_of(cycle)
        spanned = (abs(foot - ends[0]) + abs(top - ends[1])) / (ends[1] - ends[0])
        return share_off(ends, swing) if claim.is_a(TANGENT) else spanned

    def strain_miss(cycle: Cycle) -> float:
        sides = branches.unloading(cycle), branches.reloading(cycle)
        return min(_strain_miss_mm(subject, claim, ends, rows) for rows in sides)

    fitting = [cycle for cycle in on if pressure_miss(cycle) <= site.share("loop_range_fit_percent")]
    if numbered := [cycle for cycle in cycles[(claim.loop or 1) - 1 :][:1] if cycle in fitting]:
        return numbered[0]
    if not on:
        raise Lacking("derived.loop")
    return min(fitting, key=strain_miss) if fitting else min(on, key=pressure_miss)


def _strain_miss_mm(subject: TestSubject, claim: Located, ends: Span, rows: Indices) -> float:
    """From the stated strains to the branch, at the stated pressures. Without strains, no branch misses."""
    if not claim.modulus.strain_range_percent:
        return 0.0
    stated = subject.strain_origin_mm * (1 + np.sort(claim.modulus.strain_range_percent) / 100)
    return float(np.abs(np.interp(ends, *subject.branches.along(rows)) - stated).mean())


def _told_by_strains(subject: TestSubject, claim: Located, ends: Span, sides: list[Indices]) -> list[Indices]:
    """The branch that the strains lie on, or both if the rounding of r0 could move them from one to the other."""
    misses = [_strain_miss_mm(subject, claim, ends, rows) for rows in sides]
    doubt = subject.site.parameters["strain_origin_doubt_mm"]
    return [rows for rows, miss in zip(sides, misses, strict=True) if miss <= min(misses) + doubt]


def _on_whole_cycle(subject: TestSubject, claim: Located) -> Located:
    assert claim.cycle is not None
    return evaluated(subject, claim, "automatic", usual_places(subject.branches, claim.cycle, claim.is_a(TANGENT)))


def usual_places(branches: Branches, cycle: Cycle, tangent: bool) -> list[Place]:
    """Where the automatic reading takes a loop's modulus. The middle half of the reloading is clear of both turns."""
    if not tangent:
        return branches.across_loop(branches.between(cycle.top, cycle.end), cycle.foot)
    low, high = branches.pressures_of(rows := branches.reloading(cycle))
    ends = low + (high - low) / 4, high - (high - low) / 4
    return [Place(rows, "line", ends), Place(rows, "chord", ends)]


def _cycles_by_number(subject: TestSubject, claims: list[Located]) -> dict[int, Cycle]:
    """With fewer cycles than were reported, any of them may be the missing one, and so none is placed.

    With more, the contractor has left some out, and has perhaps numbered the rest differently.
    """
    cycles, numbers = subject.branches.cycles, [claim.loop or 0 for claim in claims]
    if len(cycles) < max(numbers):
        raise Lacking("derived.loop" if subject.recomputed.interpretation else "derived.curve")
    if len(cycles) > len(claims) and numbers == list(range(1, len(claims) + 1)):

        def gap(claim: Located, cycle: Cycle) -> float:
            found = _on_whole_cycle(subject, replace(claim, cycle=cycle)).evaluations
            return abs(math.log(max(claim.value, 1e-9) / found[0].shear_mpa)) if found else math.inf

        cycles = _nearest_in_order(claims, cycles, gap) or cycles
    return {number: cycles[number - 1] for number in numbers}


def _nearest_in_order(
    claims: list[Located], cycles: tuple[Cycle, ...], gap: Callable[[Located, Cycle], float]
) -> tuple[Cycle, ...]:
    """The choice of cycles, in their order, whose moduli are nearest to the stated ones."""
    best: list[tuple[float, tuple[Cycle, ...]]] = [(0.0, ()), *[(math.inf, ())] * len(claims)]
    for cycle in cycles:
        for count in range(len(claims), 0, -1):
            total, chosen = best[count - 1]
            if total < math.inf and (total := total + gap(claims[count - 1], cycle)) < best[count][0]:
                best[count] = total, (*chosen, cycle)
    return best[-1][1]
