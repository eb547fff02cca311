"""The results that a test states, each with its claim, and each stated modulus laid on the curve."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from pmtaudit.analysis.stated_moduli import loop_moduli, stated_pressures
from pmtaudit.analysis.stated_results import stated_results
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import poisson_ratio, strain_origin
from pmtaudit.language.words import Words
from pmtaudit.record.model import ModulusKind, ReportedModulus
from pmtaudit.results.result import Claim, Span, TestResult
from pmtinterpret.clause5.moduli import Loop


@dataclass(frozen=True)
class Claims:
    """`plain` is by the record's field, `moduli` by position among the reported ones. `others` have no field."""

    plain: dict[str, Claim]
    moduli: dict[int, Claim]
    others: list[Claim]


def sorted_claims(subject: TestSubject, result: TestResult) -> Claims:
    claims = Claims({}, {}, list(result.claims))
    positions = {id(modulus): index for index, modulus in enumerate(subject.test.reported.moduli)}
    for stated in stated_results(subject.test, subject.pointer):
        kind = stated.modulus.kind if stated.modulus else None
        claim = next((each for each in claims.others if (each.name, each.kind) == (stated.name, kind)), None)
        if claim is None:
            continue
        claims.others.remove(claim)
        if stated.modulus:
            claims.moduli[positions[id(stated.modulus)]] = claim
        else:
            claims.plain[stated.name] = claim
    return claims


@dataclass(frozen=True)
class Line:
    """A stated slope through the curve at the middle of its range of wall pressure.

    `basis_mm` is the radius that turns the modulus into that slope.
    """

    pressures: Span
    middle_mm: float
    basis_mm: float
    shear_mpa: float

    def points(self, overhang: float = 0.0) -> tuple[list[float], list[float]]:
        """Radius and wall pressure at each end, with a share of the range added to either."""
        low, high = self.pressures
        reach = (0.5 + overhang) * (high - low)
        moved = reach * self.basis_mm / (2 * self.shear_mpa)
        return [self.middle_mm - moved, self.middle_mm + moved], [(low + high) / 2 - reach, (low + high) / 2 + reach]


@dataclass(frozen=True)
class Construction:
    """`index` is among the reported moduli, and None for a first loading that is given only as E."""

    index: int | None
    kind: ModulusKind
    number: int | None
    shear_mpa: float
    stated: ReportedModulus | None
    loop: Loop | None
    line: Line | None


def stretch_name(kind: str, number: int | None, words: Words) -> str:
    """The part of the curve that a modulus is taken on."""
    return words("report", f"stretch.{kind}", number=number)


def constructions(subject: TestSubject) -> Iterator[Construction]:
    reported, found = subject.test.reported, subject.recomputed.interpretation
    given = [(at, each, each.shear_modulus_mpa) for at, each in enumerate(reported.moduli)]
    initial = [(at, each, shear) for at, each, shear in given if each.kind == "initial-tangent" and shear is not None]
    for index, modulus, shear in initial:
        line = _on_first_loading(subject, shear, modulus)
        yield Construction(index, modulus.kind, None, shear, modulus, None, line)
    if reported.young_modulus_mpa is not None and not initial:
        shear = reported.young_modulus_mpa / (2 * (1 + poisson_ratio(subject.test)))
        yield Construction(None, "initial-tangent", None, shear, None, None, _on_first_loading(subject, shear, None))
    for stated in loop_moduli(subject):
        loop = next((each for each in (found.loops if found else ()) if each.cycle == stated.cycle), None)
        on_loop = _on_loop(subject, stated.shear_mpa, stated.modulus, loop) if loop else None
        yield Construction(
            stated.index, stated.modulus.kind, stated.number, stated.shear_mpa, stated.modulus, loop, on_loop
        )


def origin_mm(subject: TestSubject) -> float:
    """The r0 of the stated strains. One that is nowhere near the curve would put every figure off its page."""
    own, stated = strain_origin(subject.found), subject.test.reported.r0_mm
    return stated if stated and abs(stated / own - 1) < 0.1 else own


def radius_at(subject: TestSubject, wall_mpa: float) -> float:
    return float(np.interp(wall_mpa, *subject.found.first_loading()))


def stated_yield(subject: TestSubject) -> tuple[float, bool] | None:
    """The wall pressure at the stated yield, and whether p0 was added to reach it.

    Where the rule set lets yield be net of p0, it usually is. It is not if the other reading alone explains E.
    """
    reported, found = subject.test.reported, subject.found
    if reported.yield_pressure_mpa is None:
        return None
    gross, p0 = reported.yield_pressure_mpa + found.curve.water_pressure_mpa, reported.p0_mpa
    if not (subject.site.conventions.yield_net_of_p0 and p0):
        return gross, False
    net = p0 + reported.yield_pressure_mpa

    def misses_young(high: float) -> bool:
        start, end = radius_at(subject, p0), radius_at(subject, high)
        if end <= start or not reported.young_modulus_mpa:
            return True
        chord = (1 + poisson_ratio(subject.test)) * (start + end) / 2 * (high - p0) / (end - start)
        return abs(chord / reported.young_modulus_mpa - 1) > 0.05

    is_gross = net > found.curve.pressure.max() or (misses_young(net) and not misses_young(gross))
    return (gross, False) if is_gross else (net, True)


def yield_is_net(subject: TestSubject) -> bool:
    """The stated yield pressure counts from p0, as soil sheets often have it."""
    placed = stated_yield(subject) if subject.recomputed.interpretation else None
    return bool(placed and placed[1])


def young_range(subject: TestSubject) -> Span | None:
    """An E that is stated without G is taken from p0 to yield."""
    p0 = subject.test.reported.p0_mpa
    yielding = stated_yield(subject) if subject.recomputed.interpretation else None
    return (p0, yielding[0]) if p0 is not None and yielding and yielding[0] > p0 else None


def _line(subject: TestSubject, shear: float, pressures: Span, middle: float) -> Line | None:
    basis = origin_mm(subject) if subject.site.conventions.strain_radius == "r0" else middle
    return Line(pressures, middle, basis, shear) if shear > 1e-9 and pressures[1] > pressures[0] else None


def _on_first_loading(subject: TestSubject, shear: float, modulus: ReportedModulus | None) -> Line | None:
    found = subject.recomputed.interpretation
    if found is None:
        return None
    if modulus and (modulus.pressure_range_mpa or modulus.strain_range_percent):
        ends = stated_pressures(subject, modulus)
    elif modulus is None and (to_yield := young_range(subject)):
        ends = to_yield
    elif found.initial:
        ends = found.initial.pressure_range_mpa
    else:
        return None
    # A sheet that states only E takes it on the chord; a stated G is a line along the curve.
    levels = np.linspace(*ends, 15 if modulus else 2)
    return _line(subject, shear, ends, float(np.interp(levels, *found.first_loading()).mean()))


def _on_loop(subject: TestSubject, shear: float, modulus: ReportedModulus, loop: Loop) -> Line | None:
    tangent, stated = modulus.kind == "unload-reload-tangent", modulus.pressure_range_mpa
    own = (loop.tangent if tangent else None) or loop.secant
    ends = (min(stated), max(stated)) if stated else own.pressure_range_mpa
    curve, cycle = subject.found.curve, loop.cycle
    reloading, unloading = np.arange(cycle.foot, cycle.end + 1), np.arange(cycle.foot, cycle.top - 1, -1)
    radii = np.array(
        [
            np.interp(ends, np.maximum.accumulate(curve.pressure[rows]), curve.radius[rows])
            for rows in ([reloading] if tangent else [reloading, unloading])
        ]
    )
    return _line(subject, shear, ends, float(radii.mean()))
