"""A fact for each plain field of the record, and for each recomputed value, so that a user's rule can name any."""

from collections.abc import Callable
from datetime import date, datetime
from typing import Any

from pydantic import BaseModel

from pmtaudit.analysis.recomputation import Lacking
from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.analysis.values import MAIN_VALUES
from pmtaudit.facts.base import FACTS, Fact, Kind, NotApplicable, Observation, Scope, given
from pmtaudit.language.words import unit_of
from pmtaudit.record.annotations import leaves_of, models_in
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Borehole, Ground, Loading, Position, Project, Reported, Test

Owner = Callable[[Any], tuple[BaseModel, str]]

_OWNERS: dict[str, tuple[type[BaseModel], Scope, Owner]] = {
    "project": (Project, "submission", lambda s: (s.site.submission.record.project, "/project")),
    "probe": (Probe, "test", lambda s: (s.probe, s.probe_pointer)),
    "borehole": (Borehole, "test", lambda s: (s.borehole, s.borehole_pointer)),
    "location": (Position, "test", lambda s: (s.borehole.location, f"{s.borehole_pointer}/location")),
    "test": (Test, "test", lambda s: (s.test, s.pointer)),
    "ground": (Ground, "test", lambda s: (s.test.ground, f"{s.pointer}/ground")),
    "loading": (Loading, "test", lambda s: (s.test.loading, f"{s.pointer}/loading")),
    "reported": (Reported, "test", lambda s: (s.test.reported, f"{s.pointer}/reported")),
}


def _field_fact(owner_name: str, owner: Owner, attribute: str, name: str) -> Callable[[Any], Observation]:
    def measure(subject: Any) -> Observation:
        part, pointer = owner(subject)
        value = given(getattr(part, attribute), f"{owner_name}.{name}")
        if isinstance(value, tuple | date):
            value = ", ".join(map(str, value)) if isinstance(value, tuple) else value.isoformat()
        return Observation(value, f"{pointer}/{name}")

    return measure


def _value_fact(name: str) -> Callable[[TestSubject], Observation]:
    def measure(subject: TestSubject) -> Observation:
        value = getattr(subject.values, name)
        if value is None:
            raise (
                NotApplicable
                if subject.values.reasons[name] in ("no-yield", "no-plastic-part")
                else Lacking("derived.curve")
            )
        return Observation(value, f"{subject.pointer}/readings")

    return measure


def _register() -> None:
    for owner_name, (model, scope, owner) in _OWNERS.items():
        for attribute, info in model.model_fields.items():
            leaves, name = list(leaves_of(info.annotation)), info.alias or attribute
            if attribute == "extra" or any(models_in(info.annotation)):
                continue
            number = (float in leaves or int in leaves) and not {tuple, datetime}.intersection(leaves)
            kind: Kind = "flag" if bool in leaves else "number" if number else "text"
            choices = () if tuple in leaves else tuple(leaf for leaf in leaves if isinstance(leaf, str))
            known_as = name if owner_name == "test" and name not in ("id", "probe") else f"{owner_name}_{name}"
            measure = _field_fact(owner_name, owner, attribute, name)
            FACTS[known_as] = Fact(
                known_as, measure, scope, kind, unit_of(name), choices=choices, field=f"{owner_name}.{name}"
            )
    for name in MAIN_VALUES:
        FACTS[f"recomputed_{name}"] = Fact(
            f"recomputed_{name}", _value_fact(name), "test", "number", unit_of(name), field=f"values.{name}"
        )


_register()
