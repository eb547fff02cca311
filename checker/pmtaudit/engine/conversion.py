"""Any submission as a record, a workbook or AGS 4."""

from collections.abc import Iterator
from datetime import date

import numpy as np
from pydantic import BaseModel

from pmtaudit.analysis.filled_record import filled
from pmtaudit.analysis.locating import claims_about
from pmtaudit.analysis.recomputation import cell_volume, water_pressure
from pmtaudit.analysis.subjects import Site, TestSubject, locate
from pmtaudit.formats.ags.writer import WallReadings, moduli_left_out, write_ags
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.language.words import Words
from pmtaudit.parsing.json_text import format_json
from pmtaudit.record.model import Record, Test
from pmtaudit.record.quantities import YIELD
from pmtaudit.record.validation import record_data

SUFFIXES = (".json", ".xlsx", ".ags")
_CARRIED_BY_AGS = {
    "probe": {"id", "model", "type", "measures", "diameter_mm", "volume_cm3", "calibrations", "changes"},
    "borehole": {"id", "location", "tests"},
    "test": {
        "id",
        "probe",
        "depth_m",
        "water_level_m",
        "hole_diameter_mm",
        "constant_volume_friction_deg",
        "remarks",
        "readings",
        "reported",
        "ground",
        "loading",
        "deviations",
    },
    "ground": {"rqd_percent"},
    "loading": {"control"},
    "reported": {"moduli", "poisson_ratio", "yield_pressure_mpa", "undrained_strength_mpa", "friction_angle_deg"},
    "modulus": {"kind", "loop", "shear_modulus_mpa", "arms", "pressure_range_mpa", "readings", "construction"},
}


def record_bytes(record: Record, suffix: str, words: Words, file: str) -> bytes:
    if suffix == ".xlsx":
        from pmtaudit.formats.workbook.writer import write_workbook

        return write_workbook(record, words, file)
    return (format_json(record_data(record)) + "\n").encode()


def convert(site: Site, suffix: str, words: Words, *, fill: bool) -> tuple[bytes, list[Problem]]:
    """The file, and notices of whatever it could not carry."""
    submission = site.submission
    where = Location(submission.path)
    record, notices = filled(site, words, replace=True) if fill else (submission.record, [])
    notices = [*submission.notices, *submission.unread, *submission.readings_absent.values(), *notices]
    if names := dict.fromkeys(
        each.name for stated in submission.stated.values() for each in stated if not each.pointer
    ):
        notices.append(Problem("statements-not-converted", where, {"names": words.series(list(names))}))
    if submission.second_source or submission.derived_columns:
        notices.append(Problem("not-converted", where))
    if suffix != ".ags":
        return record_bytes(record, suffix, words, submission.path), notices
    tests = [test for borehole in record.boreholes for test in borehole.tests]
    walls = [_wall_readings(subject, test, words) for subject, test in zip(site.tests, tests, strict=True)]
    data, unspelt = write_ags(record, walls, where, date.today())
    notices += [
        Problem("ags-effective", locate(subject, None), {"name": subject.name})
        for subject in site.tests
        if subject.test.readings.effective and _water_taken_off(subject) is None
    ]
    left_out = list(dict.fromkeys(_not_in_ags(record, words)))
    if any(wall.test.reported.yield_pressure_mpa is not None and wall.total_yield_mpa is None for wall in walls):
        left_out.append(words.field("reported.yield_pressure_mpa"))
    if left_out:
        notices.append(Problem("ags-not-carried", where, {"items": words.series(left_out)}, "sources"))
    return data, notices + unspelt


def _wall_readings(subject: TestSubject, test: Test, words: Words) -> WallReadings:
    recomputed, where = subject.recomputed, locate(subject, None)
    absent = subject.site.submission.readings_absent.get(subject.pointer)
    if absent and test.readings.pressure_mpa:  # they wait for an instrument's constant, and would be lost
        raise InputError.of([absent])
    lacking = [name for name in recomputed.lacking if name != "test.readings"] + (
        ["test.depth_m"] if test.depth_m is None else []
    )
    if lacking:
        raise InputError(
            "ags-needs", where, name=subject.name, items=words.series([words.field(name) for name in lacking])
        )
    described = subject.borehole, test, subject.given_probe, where
    curve, made = recomputed.curve, recomputed.corrections
    if made is None:
        return WallReadings(*described, np.array([]), np.array([]))
    if made.missing or curve is None:
        raise InputError("ags-uncorrected", where, name=subject.name)
    at_probe = made.gauge_pressure + made.head_mpa
    arms = (
        []
        if made.by_volume
        else [
            made.scale.offset + made.scale.gain * (np.array(arm) - made.scale.give * at_probe) - made.nominal.offset
            for arm in test.readings.arms_mm
        ]
    )
    water, volume = _water_taken_off(subject) or 0.0, cell_volume(subject.given_probe) if made.by_volume else None
    return WallReadings(
        *described, curve.pressure + water, curve.radius, arms, volume, water, _total_yield(subject, test)
    )


def _total_yield(subject: TestSubject, test: Test) -> float | None:
    """AGS's yield stress is total. One that is stated as the rise above p0, or without a water level, gives none."""
    effective = test.reported.yield_pressure_mpa
    water = _water_pressure(subject)
    is_net = any(claim.net_of_p0 and claim.value == effective for claim in claims_about(subject, YIELD))
    return None if effective is None or water is None or is_net else effective + water


def _water_taken_off(subject: TestSubject) -> float | None:
    """What effective readings lack of the total pressure; None where the water level is not known."""
    return _water_pressure(subject) if subject.test.readings.effective else 0.0


def _water_pressure(subject: TestSubject) -> float | None:
    """u0 by the water level, whether or not the readings have had it taken off."""
    test = subject.test
    total = test.readings.model_copy(update={"effective": False})
    return water_pressure(subject.borehole, test.model_copy(update={"readings": total}))


def _not_in_ags(record: Record, words: Words) -> Iterator[str]:
    def others(owner: str, part: BaseModel) -> Iterator[str]:
        given = part.model_dump(by_alias=True, exclude_defaults=True, exclude=_CARRIED_BY_AGS[owner])
        return (words.field(f"{owner}.{name}") for name in given)

    def sheet(name: str, present: object) -> list[str]:
        return [words("workbook", f"sheet.{name}")] if present else []

    yield from sheet("assessments", record.assessments)
    for probe in record.probes:
        yield from (
            *others("probe", probe),
            *sheet("calibrations", probe.calibrations),
            *sheet("changes", probe.changes),
        )
    for borehole in record.boreholes:
        yield from others("borehole", borehole)
        for test in borehole.tests:
            yield from (*others("test", test), *others("ground", test.ground), *others("loading", test.loading))
            yield from (*others("reported", test.reported), *sheet("deviations", test.deviations))
            yield from [words("workbook", "column.hold_s")] if test.readings.hold_s else []
            yield from [words.field("readings.arms_mm")] if len(test.readings.arms_mm) > 6 else []
            yield from [words.field("exclusion.arm")] if test.readings.excluded_arms else []
            yield from [words("workbook", "further-moduli")] if moduli_left_out(test) else []
            for modulus in test.reported.moduli:
                yield from others("modulus", modulus)
                yield from [words.choice(modulus.kind)] if modulus.kind == "unload-reload-tangent" else []
