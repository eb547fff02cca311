"""A record as AGS 4.2. Its readings are taken as corrected, so wall values are what is written."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

import numpy as np

from pmtaudit.formats.ags.dictionary import CONTROLS, HEADINGS, MOST_ARMS, OWN_HEADINGS
from pmtaudit.formats.ags.places import EXCLUDED
from pmtaudit.formats.ags.writing import Ascii, Row, ags_file
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Borehole, Record, ReportedModulus, Test
from pmtinterpret.basics.types import Floats


@dataclass(frozen=True)
class WallReadings:
    """One test, corrected, with its total pressure. `arms_mm` are each arm's wall displacement, if it has arms.

    `water_added_mpa` is what made effective readings total, and so what their stated ranges lack too.
    """

    borehole: Borehole
    test: Test
    probe: Probe | None
    where: Location
    pressure_mpa: Floats
    radius_mm: Floats
    arms_mm: Sequence[Floats] = ()
    cell_volume_cm3: float | None = None
    water_added_mpa: float = 0.0
    total_yield_mpa: float | None = None


def write_ags(
    record: Record, tests: Sequence[WallReadings], where: Location, today: date
) -> tuple[bytes, list[Problem]]:
    if not tests:
        raise InputError("no-tests", where)
    text, project = Ascii(), record.project
    named: Row = {
        f"PROJ_{key}": text(value, f"PROJ_{key}", where)
        for key, value in (("NAME", project.name), ("CLNT", project.client), ("CONT", project.contractor))
    }
    holes = {borehole.id: text(borehole.id, "LOCA_ID", where, is_id=True) for borehole in record.boreholes}
    keys: list[Row] = [
        {
            "LOCA_ID": holes[each.borehole.id],
            "PMTG_DPTH": each.test.depth_m,
            "PMTG_TESN": text(each.test.id, "PMTG_TESN", each.where, is_id=True),
        }
        for each in tests
    ]
    groups: dict[str, Iterable[Row]] = {
        "LOCA": [{"LOCA_ID": holes[borehole.id], **_position(borehole, text, where)} for borehole in record.boreholes],
        "PMTG": [key | _general(each, text) for key, each in zip(keys, tests, strict=True)],
        "PMTD": (key | row for key, each in zip(keys, tests, strict=True) for row in _readings(each, text)),
        "PMTL": [key | row for key, each in zip(keys, tests, strict=True) for row in _loops(each)],
        "PMTP": [key | row for key, each in zip(keys, tests, strict=True) if (row := _parameters(each))],
        "HDIA": _once(_hole_diameter(holes[each.borehole.id], each.test) for each in tests),
        "CORE": _once(_rock_quality(holes[each.borehole.id], each.test) for each in tests),
    }
    return ags_file(named, groups, HEADINGS, OWN_HEADINGS, today), text.notices


def _position(borehole: Borehole, text: Ascii, where: Location) -> Row:
    def sexagesimal(degrees: float | None) -> str | None:
        if degrees is None:
            return None
        minutes, thousandths = divmod(round(abs(degrees) * 3_600_000), 60_000)
        return f"{'-' if degrees < 0 else ''}{minutes // 60}:{minutes % 60:02}:{thousandths / 1000:06.3f}"

    place = borehole.location
    return {
        "LOCA_GL": place.elevation_m,
        "LOCA_REM": text(place.description, "LOCA_REM", where),
        "LOCA_LAT": sexagesimal(place.latitude),
        "LOCA_LON": sexagesimal(place.longitude),
    }


def _zero_radius(each: WallReadings) -> float | None:
    """A data sheet gives radii and no probe, so there the first radius stands for the probe's."""
    if each.probe and each.probe.diameter_mm:
        return round(each.probe.diameter_mm, 2) / 2
    return round(2 * float(each.radius_mm[0]), 2) / 2 if len(each.radius_mm) else None


def _general(each: WallReadings, text: Ascii) -> Row:
    test, probe, radius = each.test, each.probe or Probe(id="-"), _zero_radius(each)
    initial = [modulus for modulus in test.reported.moduli if modulus.kind == "initial-tangent"]
    return {
        "PMTG_DATE": test.started_at and test.started_at.strftime("%Y-%m-%d"),
        "PMTG_PRWL": "Dry" if test.water_level_m == "dry" else test.water_level_m,
        "PMTG_TC": CONTROLS.get(test.loading.control or ""),
        "PMTG_REF": text(probe.model, "PMTG_REF", each.where),
        "PMTG_TYPE": probe.type
        and ("SBP" if probe.type == "self-boring" else "MPM" if each.cell_volume_cm3 else "HPD"),
        "PMTG_DIAM": radius and 2 * radius,
        "PMTG_GI": initial[0].shear_modulus_mpa if initial else None,
        **(_place("PMTG", initial[0], each) if initial else {}),
        "PMTG_REM": text(test.remarks, "PMTG_REM", each.where),
        "PMTG_VOLO": each.cell_volume_cm3,
    }


def _parameters(each: WallReadings) -> Row:
    reported = each.test.reported
    pressures = {"PMTP_SU": reported.undrained_strength_mpa, "PMTP_PF": each.total_yield_mpa}
    row: Row = {
        **{name: 1000 * value for name, value in pressures.items() if value is not None},
        "PMTP_AF": reported.friction_angle_deg,
        "PMTP_AFCV": each.test.constant_volume_friction_deg,
        "PMTP_MU": reported.poisson_ratio,
    }
    return {name: value for name, value in row.items() if value is not None}


def _hole_diameter(hole: str, test: Test) -> Row:
    if test.hole_diameter_mm is None:
        return {}
    remark = "At a pressuremeter test; the base of this diameter is not recorded"
    return {"LOCA_ID": hole, "HDIA_DPTH": test.depth_m, "HDIA_DIAM": test.hole_diameter_mm, "HDIA_REM": remark}


def _rock_quality(hole: str, test: Test) -> Row:
    if test.ground.rqd_percent is None:
        return {}
    run: Row = {"LOCA_ID": hole, "CORE_TOP": test.depth_m, "CORE_BASE": test.depth_m}
    return run | {"CORE_RQD": test.ground.rqd_percent, "CORE_REM": "At a pressuremeter test; the run is not recorded"}


def _once(rows: Iterable[Row]) -> list[Row]:
    """A row for each hole and depth: a test that was repeated there must not repeat the group's key."""
    found: dict[object, Row] = {}
    for row in filter(None, rows):
        found.setdefault((row["LOCA_ID"], f"{row.get('HDIA_DPTH', row.get('CORE_TOP')):.2f}"), row)
    return list(found.values())


def _readings(each: WallReadings, text: Ascii) -> Iterator[Row]:
    radius, readings = _zero_radius(each), each.test.readings
    if radius is None or not len(each.radius_mm):
        return
    columns = {
        "PMTD_TPC": 1000 * each.pressure_mpa,
        "PMTD_PPA": 1000 * np.array(readings.pore_pressure_mpa),
        "PMTD_TIME": np.array(readings.time_s),
    }
    if each.cell_volume_cm3:
        columns["PMTD_VOL"] = round(each.cell_volume_cm3, 2) * ((each.radius_mm / radius) ** 2 - 1)
    else:
        columns["PMTD_SAME"] = each.radius_mm - radius
        columns |= {f"PMTD_SA{number}": arm for number, arm in enumerate(each.arms_mm[:MOST_ARMS], start=1)}
    given = {name: values.tolist() for name, values in columns.items() if len(values)}
    labels: dict[int, str] = {}
    for exclusion in readings.excluded:
        label = ": ".join(filter(None, (EXCLUDED, text(exclusion.reason, "PMTD_REM", each.where))))
        labels |= dict.fromkeys(exclusion.numbers, label)
    for number, values in enumerate(zip(*given.values(), strict=True), start=1):
        yield {"PMTD_SEQ": number, "PMTD_REM": labels.get(number), **dict(zip(given, values, strict=True))}


def _loop_moduli(test: Test) -> dict[int, ReportedModulus]:
    """A loop has one row. Moduli for each arm share their loop's number, and the first stands for them."""
    loops = [m for m in test.reported.moduli if m.kind in ("unload-reload", "unload-reload-secant")]
    return {modulus.loop or position: modulus for position, modulus in reversed(list(enumerate(loops, start=1)))}


def _loops(each: WallReadings) -> list[Row]:
    return [
        {"PMTL_LNO": number, "PMTL_GAA": modulus.shear_modulus_mpa, **_place("PMTL", modulus, each)}
        for number, modulus in sorted(_loop_moduli(each.test).items())
    ]


def _place(group: str, modulus: ReportedModulus, each: WallReadings) -> Row:
    place: Row = {"CONS": modulus.construction}
    if modulus.arms:
        place["AXIS"] = f"Arms {', '.join(map(str, modulus.arms))}"
    if modulus.readings:
        place["SEQ1"], place["SEQ2"] = modulus.readings
    if modulus.pressure_range_mpa:
        low, high = sorted(modulus.pressure_range_mpa)
        place["PINC"], place["PRSA"] = 1000 * ((low + high) / 2 + each.water_added_mpa), 1000 * (high - low)
    return {f"{group}_{name}": value for name, value in place.items()}


def moduli_left_out(test: Test) -> int:
    """How many of a test's moduli AGS has no row for."""
    has_initial = any(modulus.kind == "initial-tangent" for modulus in test.reported.moduli)
    return len(test.reported.moduli) - has_initial - len(_loop_moduli(test))
