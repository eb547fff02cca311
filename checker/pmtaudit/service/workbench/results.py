"""A test's results: at the contractor's picks where there are any, and otherwise at the program's."""

from typing import Any

from pmtaudit.analysis.filled_record import awaits_arithmetic, completed
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.record.model import Reported, ReportedModulus
from pmtaudit.record.quantities import INITIAL, LIMIT, P0, R0, TANGENT, V0, YIELD, YOUNG
from pmtaudit.service.editor.reading import MOST_PLACES, Places

PRESSURES = (P0.name, YIELD.name, LIMIT.name)
_PLACE = {"kind", "loop", "readings", "construction"}
_FOLLOWS_FROM = {R0.name: P0.name, V0.name: P0.name}


def results_of(subject: TestSubject, places: Places | None) -> Reported:
    """The subject's own results are those that its sheet states. They are the first picks."""
    start = subject.test.reported.model_copy(update={"moduli": (), YOUNG.name: None})
    if places is None:
        return completed(subject.with_results(start), start)[0]
    own = places.picks
    pressures = {name: None if name in own.automatic else getattr(own, name) for name in PRESSURES}
    picks = start.model_copy(update=pressures | {"moduli": tuple(map(_place_of, own.moduli[:MOST_PLACES]))})
    return _without_cleared(completed(subject.with_results(picks, places.excluded), picks)[0], own)


def _place_of(modulus: ReportedModulus) -> ReportedModulus:
    """One that the program chose is chosen afresh, since a calibration or an exclusion may have moved it."""
    kept = {"kind", "loop", "automatic"} if modulus.automatic else _PLACE
    return ReportedModulus.model_validate(modulus.model_dump(include=kept))


def _row_of(modulus: ReportedModulus) -> tuple[bool, int | None]:
    return modulus.kind == TANGENT.name, None if modulus.kind == INITIAL.name else modulus.loop


def _without_cleared(reported: Reported, own: Reported) -> Reported:
    """The program does not put back what a person has taken out."""
    rows = set(map(_row_of, own.moduli))
    moduli = tuple(each for each in reported.moduli if _row_of(each) in rows)
    cleared = {name for name in PRESSURES if getattr(own, name) is None and name not in own.automatic}
    cleared |= {name for name, source in _FOLLOWS_FROM.items() if source in cleared}
    cleared |= set() if any(each.kind == INITIAL.name for each in moduli) else {YOUNG.name}
    automatic = tuple(name for name in reported.automatic if name not in cleared)
    return reported.model_copy(update=dict.fromkeys(cleared) | {"moduli": moduli, "automatic": automatic})


def for_the_record(subject: TestSubject, places: Places | None) -> dict[str, Any]:
    """Without what the sheet itself states: that is audited as it is printed there, and is never written over."""
    on_sheet = subject.test.reported
    is_rock = subject.site.submission.record.standard_of(subject.test) == "jgs-rock"
    if not (places or is_rock or awaits_arithmetic(subject)):  # only the rock standard asks for G and its ranges
        return {}
    reported, kinds = results_of(subject, places), {each.kind for each in on_sheet.moduli}
    stated = {
        name
        for name, value in on_sheet
        if isinstance(value, float) and (name not in PRESSURES or value == getattr(reported, name))
    }
    own = {
        "moduli": tuple(each for each in reported.moduli if not (each.automatic and each.kind in kinds)),
        "automatic": tuple(name for name in reported.automatic if name not in stated),
    }
    return reported.model_copy(update=own).model_dump(mode="json", exclude_defaults=True, exclude=stated)
