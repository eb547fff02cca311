"""What the workbench's script needs to draw its tables: each field's label and choices, and all its words."""

from typing import Any, get_args

from pmtaudit.formats.tables.vocabulary import DISPLACEMENTS, MEANINGS, PRESSURES
from pmtaudit.formats.workbook.layout import Field
from pmtaudit.language.words import Words, catalogue, unit_of
from pmtaudit.parsing.units import UNITS, dimension_of
from pmtaudit.results.result import Verdict
from pmtaudit.rules.loading import built_in_rules
from pmtaudit.service.editor.view import editor_words
from pmtaudit.service.workbench.fields import FIELDS, READINGS_IN_A_CALIBRATION, label_of

_CLOCK_FORMS = ("hh:mm:ss", "mm:ss", "hh:mm")
_OTHER_SPELLINGS = ("kg/cm2", "um", "sec", "seconds", "秒", "minutes", "分", "hr")


def forms_in(words: Words) -> dict[str, Any]:
    own = {key: words("workbench", key) for key, (text, _) in catalogue("workbench").items() if "{" not in text}
    editor = {key.removeprefix("editor."): text for key, text in own.items() if key.startswith("editor.")}
    return {
        "fields": {table: [_shown(each, words) for each in fields.values()] for table, fields in FIELDS.items()},
        "words": own | {verdict: words.choice(verdict) for verdict in get_args(Verdict)},
        "editor": editor_words(words) | editor,
        "units": {role: _units(meaning.unit, role) for role, meaning in MEANINGS.items()},
        "timed": [*PRESSURES, *DISPLACEMENTS],
        "rules": [
            (rule.id, f"{rule.clause} {rule.title.in_language(words.language)}")
            for rule in built_in_rules("jgs-rock").rules
            if rule.level == "standard"
        ],
    }


def _shown(field: Field, words: Words) -> dict[str, object]:
    def choice(name: str) -> str:
        if name in READINGS_IN_A_CALIBRATION:
            return f"{words.field(f'calibration.{name}')} ({unit_of(name)})"
        return (
            words("workbench", f"choice.{name}") if f"choice.{name}" in catalogue("workbench") else words.choice(name)
        )

    choices = ("yes", "no") if field.shape == "flag" else field.choices
    return {
        "name": field.name,
        "label": label_of(field, words) + (f" ({field.unit})" if field.unit else ""),
        "shape": field.shape,
        "choices": [(name, choice(name)) for name in choices],
    }


def _units(own: str, role: str) -> list[str]:
    dimensions = ("length", "volume") if role == "creep" else (dimension_of(own),)
    units = [unit for each, known in UNITS.items() if each in dimensions for unit in known]
    return [*(unit for unit in units if unit not in _OTHER_SPELLINGS), *(_CLOCK_FORMS if own == "s" else ())]
