"""The one step that locates each stated result. Rules and reports take the claims from here and match nothing again."""

from collections.abc import Callable
from dataclasses import replace

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.modulus_places import evaluated, on_any_stretch, place_initial_modulus, place_loop_moduli
from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject, once
from pmtaudit.analysis.values import poisson_ratio
from pmtaudit.parsing.units import spelling
from pmtaudit.record.quantities import INITIAL, LIMIT, LOOP_MODULI, P0, REACTION, YIELD, YOUNG, Quantity
from pmtaudit.record.stated import stated_results

POISSON_RATIOS = tuple(step / 20 for step in range(2, 11))  # those that people choose: 0.1, 0.15 … 0.5
_REACTION_UNITS = {"kn/m3": 1e-6, "mn/m3": 1e-3, "kgf/cm3": 0.00980665, "kg/cm3": 0.00980665}  # to MPa/mm


@once
def claims_of(subject: TestSubject) -> list[Located]:
    """In the order of the result's claims."""
    submission, pointer = subject.site.submission, subject.pointer
    results = stated_results(
        subject.test.reported, f"{pointer}/reported", submission.stated.get(pointer, ()), submission.locate
    )
    claims = [Located(stated, stated.pointer or f"{pointer}#{at}") for at, stated in enumerate(results)]

    def each(quantity: Quantity, place: Callable[[Located], Located]) -> None:
        claims[:] = [place(claim) if claim.is_a(quantity) else claim for claim in claims]

    loops = place_loop_moduli(subject, [claim for claim in claims if claim.is_a(*LOOP_MODULI)])
    claims[:] = [loops.get(claim.key, claim) for claim in claims]
    each(INITIAL, lambda claim: place_initial_modulus(subject, claim))
    each(P0, lambda claim: replace(claim, wall_mpa=claim.value))
    each(YIELD, lambda claim: _pressure(subject, claim, claims))
    each(LIMIT, lambda claim: _pressure(subject, claim, claims))
    each(YOUNG, lambda claim: _young(subject, claim, claims))
    return claims


def claims_about(subject: TestSubject, *quantities: Quantity) -> list[Located]:
    return [claim for claim in claims_of(subject) if claim.is_a(*quantities)]


def first_of(claims: list[Located], quantity: Quantity) -> Located | None:
    """The record's own, where a sheet states the quantity too."""
    return next((claim for claim in claims if claim.is_a(quantity)), None)


def _pressure(subject: TestSubject, claim: Located, claims: list[Located]) -> Located:
    """A yield or limit pressure is effective. A sheet's may instead be net of p0, and whether it is, is decided here.

    An E that only one of the two explains settles it. Otherwise it is the nearer to the automatic reading, or net.
    """
    curve, p0, young = subject.recomputed.curve, first_of(claims, P0), first_of(claims, YOUNG)
    water = curve.water_pressure_mpa if curve else 0.0
    effective = replace(claim, wall_mpa=claim.value + water)
    if p0 is None or not p0.value:
        return effective
    net = replace(claim, wall_mpa=claim.value + p0.value, net_of_p0=True)
    if claim.is_a(YIELD) and young and not first_of(claims, INITIAL):
        explaining = [form for form in (net, effective) if _explains(subject, young, p0, form, claims)]
        if len(explaining) == 1:
            return explaining[0]
    if not (subject.site.conventions.yield_net_of_p0 or claim.stated.on_sheet):
        return effective
    if own := getattr(subject.values, claim.quantity.name):
        return min(net, effective, key=lambda form: abs((form.wall_mpa or 0) - water - own))
    is_past_the_peak = claim.is_a(YIELD) and curve and claim.value + p0.value > curve.pressure.max()
    return effective if is_past_the_peak else net


def _explains(subject: TestSubject, young: Located, p0: Located, yielding: Located, claims: list[Located]) -> bool:
    placed = _between_pressures(subject, young, p0, yielding, claims)
    if placed is None:
        return False
    gap = abs(young.value / (placed.per_shear * placed.evaluation.shear_mpa) - 1)
    return gap <= subject.site.share("young_modulus_percent")


def _young(subject: TestSubject, claim: Located, claims: list[Located]) -> Located:
    """E follows from a stated G. Stated alone, it is taken from p0 to yield."""
    claim = replace(claim, poisson_ratio=poisson_ratio(subject.test))
    if shears := [each for each in claims if each.is_a(INITIAL)]:
        return replace(claim, follows=min(shears, key=lambda shear: abs(claim.value - claim.per_shear * shear.value)))
    if any(mark.is_for(INITIAL.name, None) for mark in subject.marks):
        return place_initial_modulus(subject, claim)
    p0, yielding = first_of(claims, P0), first_of(claims, YIELD)
    placed = _between_pressures(subject, claim, p0, yielding, claims) if p0 and yielding else None
    return placed or on_any_stretch(subject, claim)


def _between_pressures(
    subject: TestSubject, young: Located, p0: Located, yielding: Located, claims: list[Located]
) -> Located | None:
    """None where they miss the curve, or both lie in its seating. They are then most likely in another unit."""
    try:
        branches, ends = subject.branches, (p0.value, yielding.wall_mpa or 0.0)
        low, high = branches.pressures_of(branches.first_loading)
        if ends[1] < subject.site.share("lowest_yield_percent_of_peak") * high:
            return None
        if 2 * (min(ends[1], high) - max(ends[0], low)) <= abs(ends[1] - ends[0]):
            return None
        young = replace(young, poisson_ratio=poisson_ratio(subject.test))
        places = branches.on_first_loading(branches.first_loading, ends)
        placed = evaluated(subject, young, "pressures", places)
        ratio = _ratio_by_reaction(subject, placed, claims)
    except Lacking:
        return None
    return placed if ratio is None else evaluated(subject, replace(young, poisson_ratio=ratio), "pressures", places)


def _ratio_by_reaction(subject: TestSubject, young: Located, claims: list[Located]) -> float | None:
    """The ν in E = (1 + ν)·rm·K, where a sheet states K and E and no ν, and one of the usual ratios joins them."""
    middle_mm = sum(young.evaluation.curve_ends_mm) / 2
    for stated in (claim.stated for claim in claims if claim.stated.quantity is REACTION):
        reaction = stated.number * _REACTION_UNITS.get(spelling(stated.unit), 0.0)
        if reaction > 0 and subject.test.reported.poisson_ratio is None:
            factor = young.value / (middle_mm * reaction)
            ratio = min(POISSON_RATIOS, key=lambda ratio: abs(1 + ratio - factor))
            if abs(factor / (1 + ratio) - 1) <= subject.site.share("young_from_shear_percent"):
                return ratio
    return None
