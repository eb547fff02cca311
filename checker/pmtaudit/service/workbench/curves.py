"""A job's test in the curve editor, where the program's picks are the first draft."""

from dataclasses import dataclass, replace

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.engine.auditor import Auditor
from pmtaudit.engine.judgements import Judgements
from pmtaudit.language.words import Language, Words
from pmtaudit.record.model import Reported, ReportedModulus
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.editor.open_tests import OneTest
from pmtaudit.service.editor.reading import Places, Reading, reading_of
from pmtaudit.service.editor.view import EditorView, editor_view
from pmtaudit.service.refusals import Refusal
from pmtaudit.service.workbench.preparation import prepare
from pmtaudit.service.workbench.results import PRESSURES, results_of
from pmtaudit.service.workbench.sheets.opening import Work


@dataclass(frozen=True)
class OpenedCurve:
    """`draft` is where the program puts everything, and `places` where it all stands now.

    The moduli that are `stated_on_sheet` are reported as they stand there, wherever the picks are.
    """

    name: str
    view: EditorView
    draft: Places
    places: Places
    is_stale: bool
    stated_on_sheet: list[str]


def open_curve(work: Work, key: str, language: Language) -> tuple[OpenedCurve, OneTest]:
    made, words = prepare(work, language), Words(language)
    if key not in made.bare:
        raise Refusal(404, "curve-not-ready")
    subject, picks = made.bare[key], made.picks_of(key)
    record = subject.site.submission.record
    judged = Auditor(Judgements(subject.site, built_in_rules(record.leading_standard)), words, brief=True)
    try:
        view = editor_view(subject, judged.test_result(subject), words)
    except Lacking:
        raise Refusal(404, "curve-not-ready") from None
    draft = _as_places(subject, None, words)
    places = _as_places(subject, picks.places, words) if picks else draft
    opened = OpenedCurve(subject.name, view, draft, places, key in made.stale, _moduli_on_sheet(subject))
    return opened, OneTest.of(subject, record.standard_of(subject.test))


def picks_reading(subject: TestSubject, places: Places, words: Words) -> Reading:
    """By the same steps that fill the record, so that the report prints what the editor showed."""
    reading_of(subject, Places(excluded=places.excluded), words)  # which refuses readings that are not there
    reported = results_of(subject, places)
    cleared = not any(each.loop is None for each in reported.moduli)  # or a chord would be drawn from p0 to yield
    picks = reported.model_copy(update={"p0_mpa": None}) if cleared else reported
    reading = reading_of(subject, Places(picks=picks, excluded=places.excluded), words)
    shears = [each.shear_modulus_mpa for each in reported.moduli]
    slopes = [replace(slope, shear_modulus_mpa=shear) for slope, shear in zip(reading.slopes, shears, strict=False)]
    return replace(reading, slopes=slopes, young_modulus_mpa=reported.young_modulus_mpa)


def _moduli_on_sheet(subject: TestSubject) -> list[str]:
    stated = subject.site.submission.stated.get(subject.pointer, ())
    return [each.name for each in stated if each.quantity and each.quantity.is_modulus]


def _as_places(subject: TestSubject, places: Places | None, words: Words) -> Places:
    """With every modulus at its first and last readings, which are what a handle holds."""
    reported, excluded = results_of(subject, places), places.excluded if places else ()
    slopes = reading_of(subject, Places(picks=reported, excluded=excluded), words).slopes
    moduli = [
        ReportedModulus.model_validate(
            each.model_dump(include={"kind", "loop", "construction", "automatic"}) | {"readings": readings}
        )
        for each, slope in zip(reported.moduli, slopes, strict=False)
        if (readings := each.readings or slope.readings)
    ]
    pressures = {name: getattr(reported, name) for name in PRESSURES}
    # One that the program cannot give yet, as for want of a water level, is still its to give.
    open_to_it = [
        name for name in PRESSURES if pressures[name] is None and (not places or name in places.picks.automatic)
    ]
    automatic = [name for name in PRESSURES if name in (*reported.automatic, *open_to_it)]
    return Places(
        picks=Reported.model_validate(pressures | {"moduli": moduli, "automatic": automatic}), excluded=excluded
    )
