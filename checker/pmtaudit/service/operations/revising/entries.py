"""A record's entries other than its readings, so that a finding that was mended by retyping one shows how."""

from collections.abc import Iterator
from dataclasses import dataclass

from pydantic import BaseModel

from pmtaudit.language.words import Words, catalogue, figure, unit_of
from pmtaudit.record.readings import SERIES

_LEFT_OUT = {*SERIES, "arms_mm", "applied", "shown", "file", "sheet", "columns", "extra", "id", "tests"}
_OWNERS = {"moduli": "modulus", "calibrations": "calibration", "changes": "change", "pipes": "pipe"}
_OWNERS |= {"deviations": "deviation"}

Value = float | bool | str
Entries = dict[tuple[str, str], Value]  # by which of several objects it is, such as "membrane", and the field's name


@dataclass(frozen=True)
class ChangedEntry:
    """`subject` is a test, probe or borehole. `which` tells apart its moduli, calibrations and the like."""

    subject: str
    field: str
    which: str
    before: Value | None
    after: Value | None

    def label(self, words: Words) -> str:
        known = self.field in catalogue("fields") or self.field.partition(".")[2] in catalogue("fields")
        unit = unit_of(self.field) if known else ""
        name = (words.field(self.field) if known else self.field) + (f" ({unit})" if unit else "")
        return " · ".join(filter(None, (" ".join(map(words.choice, self.which.split())), name)))


def entries_of(model: BaseModel, owner: str) -> Entries:
    return dict(_flat(model.model_dump(mode="json", by_alias=True, exclude={"tests"}), owner, ""))


def _flat(fields: dict[str, object], owner: str, which: str) -> Iterator[tuple[tuple[str, str], Value]]:
    for name, value in fields.items():
        if name in _LEFT_OUT and not isinstance(value, float):  # a probe's `volume_cm3` is no series
            continue
        if isinstance(value, dict):
            yield from _flat(value, name, which)
        elif isinstance(value, list) and name in _OWNERS:
            yield from _listed(value, _OWNERS[name], which)
        elif isinstance(value, list) and value:
            texts = (figure(each, 9) if isinstance(each, float) else str(each) for each in value)
            yield (which, f"{owner}.{name}"), ", ".join(texts)
        elif isinstance(value, int | float | str):
            yield (which, f"{owner}.{name}"), value


def _listed(items: list[dict[str, object]], owner: str, which: str) -> Iterator[tuple[tuple[str, str], Value]]:
    """By kind where there is one, so that taking one away does not seem to change all that follow."""
    taken: dict[str, int] = {}
    for item in items:
        named = ("kind", "loop", "part", "rule")
        kind = " ".join(str(item[name]) for name in named if item.get(name))
        number = taken[kind] = taken.get(kind, 0) + 1
        rest = {name: value for name, value in item.items() if name not in named}
        yield from _flat(rest, owner, f"{which} {kind} {f'#{number}' if number > 1 or not kind else ''}".strip())


def changed_entries(subject: str, before: Entries, after: Entries) -> Iterator[ChangedEntry]:
    for key in before | after:
        if before.get(key) != after.get(key):
            yield ChangedEntry(subject, key[1], key[0], before.get(key), after.get(key))
