"""A record with its results filled in. People's picks are kept, and the automatic reading supplies the rest."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace

from pmtaudit.analysis.claims import Located
from pmtaudit.analysis.locating import claims_about
from pmtaudit.analysis.modulus_places import usual_places
from pmtaudit.analysis.picks import picked
from pmtaudit.analysis.recomputation import Lacking, cell_volume
from pmtaudit.analysis.subjects import Site, TestSubject, locate
from pmtaudit.language.problems import Problem
from pmtaudit.language.words import Words
from pmtaudit.record.model import Record, Reported, ReportedModulus
from pmtaudit.record.quantities import (
    INITIAL,
    LIMIT,
    LOOP_MODULI,
    P0,
    R0,
    SECANT,
    SMALL_LOOP,
    TANGENT,
    V0,
    YIELD,
    YOUNG,
    Quantity,
)
from pmtinterpret import NoResult
from pmtinterpret.clause5.moduli import Modulus
from pmtinterpret.places.evaluation import Place, evaluate

DIGITS = 3
SIZE_DIGITS = 5  # strains count from r0, and in hard rock a hundredth of a millimetre shows in them


def _short(value: float, digits: int = DIGITS) -> float:
    return float(f"{value:.{digits}g}")


def has_results(subject: TestSubject) -> bool:
    """Poisson's ratio is an assumption, not a result."""
    return bool(
        subject.test.reported.model_fields_set - {"poisson_ratio", "extra", "moduli"} or subject.test.reported.moduli
    )


def awaits_arithmetic(subject: TestSubject) -> bool:
    """It has a place without a value, or no modulus at all."""
    reported = subject.test.reported
    values = [each.shear_modulus_mpa for each in reported.moduli]
    return None in values or not (values or reported.young_modulus_mpa is not None)


def filled(
    site: Site, words: Words, *, keep_picks: bool, only: Callable[[TestSubject], bool] = lambda _: True
) -> tuple[Record, list[Problem]]:
    """Without `keep_picks`, whatever a test states gives way to the automatic reading."""
    record, notices = site.submission.record, list[Problem]()
    tests = {subject.pointer: subject.test for subject in site.tests}
    for subject in filter(only, site.tests):
        stated, where = subject.test.reported, locate(subject, None)
        blank = Reported(poisson_ratio=stated.poisson_ratio, extra=stated.extra)
        reported, lacking = completed(subject, without_automatic(stated) if keep_picks else blank)
        if lacking:
            details: dict[str, object] = {"name": subject.name, "items": words.series([*map(words.field, lacking)])}
            notices.append(Problem("place-not-computed", where, details, "claims"))
        elif not (reported.moduli or reported.young_modulus_mpa):
            reason = words("reasons", subject.values.reasons.get("shear_modulus_mpa", "too-few-points"))
            notices.append(Problem("not-filled", where, {"name": subject.name, "reason": reason}))
            continue
        if has_results(subject) and not keep_picks:
            notices.append(Problem("filled-over", where, {"name": subject.name}))
        tests[subject.pointer] = subject.test.model_copy(update={"reported": reported})
    boreholes = tuple(
        borehole.model_copy(
            update={"tests": tuple(tests[f"/boreholes/{hole}/tests/{at}"] for at in range(len(borehole.tests)))}
        )
        for hole, borehole in enumerate(record.boreholes)
    )
    return record.model_copy(update={"boreholes": boreholes}), notices


def without_automatic(reported: Reported) -> Reported:
    """What the program chose is chosen afresh, since the picks beside it may have moved."""
    kept = {"moduli": tuple(each for each in reported.moduli if not each.automatic), "automatic": ()}
    return reported.model_copy(update=dict.fromkeys(reported.automatic) | kept)


def completed(subject: TestSubject, picks: Reported) -> tuple[Reported, list[str]]:
    """The picks with the rest filled in, and what any of their places lacks to be computed."""
    if subject.recomputed.curve is None:
        return picks, []
    pressures = _own_pressures(subject, picks)
    reported = picks.model_copy(
        update=pressures | {"poisson_ratio": subject.values.poisson_ratio or picks.poisson_ratio}
    )
    sizes = _sizes(subject.with_results(reported))
    reported = reported.model_copy(update=sizes)
    automatic = {*pressures, *(sizes if P0.name in pressures else ())}

    moduli = [*_first_loading(subject, picks), *(_with_place(subject, each, at) for at, each in _numbered(picks))]
    moduli += _other_loops(subject.with_results(reported.model_copy(update={"moduli": moduli})), moduli)
    reading = picked(subject, reported.model_copy(update={"moduli": moduli}))
    pairs = list(zip(moduli, reading.moduli, strict=False))
    moduli = [_computed(reading.subject, *pair) for pair in pairs if pair[1].evaluations or not pair[0].automatic]
    blank = (each.lacking for modulus, each in pairs if modulus.shear_modulus_mpa is None and not modulus.automatic)
    lacking = list(dict.fromkeys(name for gap in blank if gap for name in gap.fields))

    initial = next((each for each in moduli if each.kind == INITIAL.name and each.shear_modulus_mpa), None)
    young = picks.young_modulus_mpa
    if young is None and initial and initial.shear_modulus_mpa and reported.poisson_ratio is not None:
        young = _short(2 * (1 + reported.poisson_ratio) * initial.shear_modulus_mpa)
        automatic |= {YOUNG.name} if initial.automatic else set()
    rest = {"moduli": tuple(moduli), YOUNG.name: young, "automatic": tuple(sorted(automatic))}
    return Reported.model_validate(reported.model_copy(update=rest).model_dump(exclude_defaults=True)), lacking


def _own_pressures(subject: TestSubject, picks: Reported) -> dict[str, float]:
    """Those that are not picked, where they are in order with the ones that are."""
    values, water = subject.values, subject.values.water_pressure_mpa
    # Yield and limit are effective pressures, which need the water level. The record cannot mark one as extrapolated.
    names = [
        P0.name,
        *([] if water is None else [YIELD.name] if values.limit_extrapolated else [YIELD.name, LIMIT.name]),
    ]
    own: dict[str, float] = {}
    for name in (name for name in names if getattr(picks, name) is None and getattr(values, name) is not None):
        trial = {each: getattr(picks, each) for each in names} | own | {name: _short(getattr(values, name))}
        walls = [
            value + (0.0 if each == P0.name else water or 0.0) for each, value in trial.items() if value is not None
        ]
        if walls == sorted(walls):
            own[name] = trial[name]
    return own


def _sizes(subject: TestSubject) -> dict[str, float]:
    """The cavity at p0, whoever picked that."""
    reported = subject.test.reported
    if reported.p0_mpa is None or reported.r0_mm or reported.v0_cm3:
        return {}
    try:
        radius, made = subject.own_origin_mm, subject.corrections
        volume = {V0.name: cell_volume(subject.given_probe) * radius**2 / made.nominal.offset} if made.by_volume else {}
    except Lacking:
        return {}
    return {name: _short(size, SIZE_DIGITS) for name, size in ({R0.name: radius} | volume).items()}


def _numbered(picks: Reported) -> Iterator[tuple[int, ReportedModulus]]:
    """Each modulus with the number of its loop, stated or implied by their order."""
    counts: dict[tuple[bool, bool], int] = {}
    for each in picks.moduli:
        series = each.kind == INITIAL.name, each.kind == TANGENT.name
        counts[series] = counts.get(series, 0) + 1
        yield each.loop or counts[series], each


def _first_loading(subject: TestSubject, picks: Reported) -> list[ReportedModulus]:
    """Where they name none: between their own p0 and yield if they picked both, and else the program's."""
    if picks.young_modulus_mpa is not None or any(each.kind == INITIAL.name for each in picks.moduli):
        return []
    if picks.p0_mpa is not None and picks.yield_pressure_mpa is not None:
        ends = picks.p0_mpa, round(picks.yield_pressure_mpa + (subject.values.water_pressure_mpa or 0.0), 5)
        return [ReportedModulus(kind="initial-tangent", pressure_range_mpa=ends, construction="chord")]
    return [each for each in _own_places(subject) if each.kind == INITIAL.name]


def _with_place(subject: TestSubject, modulus: ReportedModulus, loop: int) -> ReportedModulus:
    """One that names only its kind is taken where the program takes it."""
    if modulus.shear_modulus_mpa or modulus.readings or modulus.pressure_range_mpa or modulus.strain_range_percent:
        return modulus
    alike = (each for each in _own_places(subject) if each.kind == modulus.kind and each.loop in (None, loop))
    return next(alike, modulus)


def _other_loops(subject: TestSubject, moduli: list[ReportedModulus]) -> list[ReportedModulus]:
    """The program's loops, but for those whose number or cycle is already taken."""
    if subject.recomputed.interpretation is None:
        return []
    taken = [each for each in picked(subject, subject.test.reported).moduli if each.is_a(*LOOP_MODULI)]
    numbers, cycles = (
        {each.loop for each in taken},
        {each.cycle for each in (*taken, *claims_about(subject, *LOOP_MODULI))},
    )
    return [
        each
        for each in _own_places(subject)
        if each.loop and each.loop not in numbers and subject.branches.cycles[each.loop - 1] not in cycles
    ]


def _own_places(subject: TestSubject) -> Iterator[ReportedModulus]:
    if (found := subject.recomputed.interpretation) is None:
        return
    branches = subject.branches
    if found.initial:
        places = branches.on_first_loading(branches.first_loading, found.initial.pressure_range_mpa)
        yield from _nearest_place(subject, INITIAL, None, found.initial, places)
    for loop in found.loops:
        at = found.history.loops.index(loop.cycle)
        kind, cycle = SECANT if loop.large else SMALL_LOOP, branches.cycles[at]
        yield from _nearest_place(subject, kind, at + 1, loop.secant, usual_places(branches, cycle, tangent=False))
        if loop.tangent:
            places = usual_places(branches, cycle, tangent=True)
            yield from _nearest_place(subject, TANGENT, at + 1, loop.tangent, places)


def _nearest_place(
    subject: TestSubject, kind: Quantity, loop: int | None, own: Modulus, places: list[Place]
) -> Iterator[ReportedModulus]:
    """With the construction that comes nearest to the program's own value, so that anyone can repeat it exactly."""
    basis, evaluations = replace(subject.basis, r0_mm=subject.found.basis.r0_mm), []
    for place in places:
        with suppress(NoResult):
            evaluations.append(evaluate(basis, place))
    if chosen := min(evaluations, key=lambda each: abs(each.shear_mpa - own.shear_mpa.value), default=None):
        place, ends = chosen.place, _range_of(chosen.modulus)
        where = (
            {"pressure_range_mpa": ends}
            if place.pressure_range_mpa
            else {"readings": (place.rows[[0, -1]] + 1).tolist()}
        )
        fields = {"kind": kind.name, "loop": loop, "construction": place.construction, "automatic": True}
        yield ReportedModulus.model_validate(fields | where)


def _range_of(modulus: Modulus) -> list[float]:
    """To more digits than a value has, so that it keeps the readings at its ends."""
    return [round(end, 5) for end in modulus.pressure_range_mpa]


def _computed(subject: TestSubject, stated: ReportedModulus, located: Located) -> ReportedModulus:
    """Whatever is stated stays as it is."""
    if not located.evaluations:
        return stated
    found, origin = located.evaluation, subject.strain_origin_mm
    fields: dict[str, object] = {
        "pressure_range_mpa": _range_of(found.modulus),
        "strain_range_percent": [round(100 * (end / origin - 1), 4) for end in found.modulus.radius_range_mm],
    }
    if stated.shear_modulus_mpa is None:
        construction = None if found.place.construction == "line-with-offsets" else found.place.construction
        fields |= {"shear_modulus_mpa": _short(found.shear_mpa), "construction": construction, "loop": located.loop}
    return ReportedModulus.model_validate(fields | stated.model_dump(exclude_defaults=True))
