"""The designer's values as AGS 4.2. What AGS has no heading for goes under headings that the file defines."""

from collections.abc import Sequence
from datetime import date

from pmtaudit.formats.ags.dictionary import HEADINGS, KEY, OwnHeadings
from pmtaudit.formats.ags.writing import Ascii, Row, ags_file
from pmtaudit.language.problems import InputError, Location, Problem
from pmtaudit.record.quantities import INITIAL, TANGENT
from pmtaudit.results.design import DesignRow
from pmtaudit.results.review import SignOff

_OWN: OwnHeadings = {
    "PMTG": [
        ("USE", "", "X", "Whether the test is to be used: yes, no, or open while a finding is"),
        ("SRCE", "", "X", "Whose values these are: contractor or reviewer"),
        ("YMOD", "MPa", "U", "Young's modulus of first loading"),
        ("NU", "", "U", "Poisson's ratio used for Young's modulus"),
        ("P0", "kPa", "1DP", "Initial pressure, as wall pressure (JGS)"),
        ("PYE", "kPa", "1DP", "Effective yield pressure (JGS)"),
        ("PLE", "kPa", "1DP", "Effective limit pressure, at twice the initial volume (JGS)"),
        ("SIGN", "", "X", "The review's outcome, its signer and its time"),
        ("RULE", "", "X", "The rule set that the test was audited under"),
        ("HASH", "", "X", "SHA-256 of the submission"),
    ],
    "PMTL": [("GTAN", "MPa", "U", "Tangent shear modulus of the reloading")],
}
_HEADINGS = {
    "LOCA": HEADINGS["LOCA"][:1],
    "PMTG": [*KEY, ("PMTG_GI", "MPa", "U"), ("PMTG_REM", "", "X")],
    "PMTL": [*KEY, ("PMTL_LNO", "", "0DP"), ("PMTL_GAA", "MPa", "U")],
}


def design_ags(rows: Sequence[DesignRow], today: date) -> tuple[bytes, list[Problem]]:
    text, tests, loops = Ascii(), dict[tuple[object, ...], Row](), list[Row]()
    for row in rows:
        test, values, where = row.test, row.values, Location(row.submission.path)
        key: Row = {
            "LOCA_ID": text(test.borehole, "LOCA_ID", where, is_id=True),
            "PMTG_DPTH": test.depth_m,
            "PMTG_TESN": text(test.id, "PMTG_TESN", where, is_id=True),
        }
        if tuple(key.values()) in tests:
            raise InputError.of([Problem("test-twice", where, {"name": test.name}, "values")])
        pressures = {"P0": values.p0_mpa, "PYE": values.yield_pressure_mpa, "PLE": values.limit_pressure_mpa}
        tests[tuple(key.values())] = key | {
            "PMTG_GI": values.shear_modulus_mpa,
            # As ids, so that a name or a reason in Japanese is spelt out and not lost.
            "PMTG_REM": text(row.remarks, "PMTG_REM", where, is_id=True),
            "PMTG_USE": row.use,
            "PMTG_SRCE": row.source,
            "PMTG_YMOD": values.young_modulus_mpa,
            "PMTG_NU": values.poisson_ratio,
            **{f"PMTG_{name}": 1000 * value for name, value in pressures.items() if value is not None},
            "PMTG_RULE": text(test.rules or row.submission.rules, "PMTG_RULE", where),
            "PMTG_HASH": row.submission.sha256,
            "PMTG_SIGN": text(_signature(row.signed), "PMTG_SIGN", where, is_id=True),
        }
        by_number: dict[int, Row] = {}
        for each in (each for each in values.moduli if each.kind != INITIAL.name):
            loop = by_number.setdefault(each.loop or 0, key | {"PMTL_LNO": each.loop})
            loop["PMTL_GTAN" if each.kind == TANGENT.name else "PMTL_GAA"] = each.shear_modulus_mpa
        loops += [by_number[number] for number in sorted(by_number)]
    projects = " / ".join(dict.fromkeys(row.submission.project for row in rows if row.submission.project))
    groups = {
        "LOCA": [{"LOCA_ID": hole} for hole in dict.fromkeys(key[0] for key in tests)],
        "PMTG": list(tests.values()),
        "PMTL": loops,
    }
    status = "Final" if all(row.signed and row.signed.outcome == "accepted" for row in rows) else "Draft"
    project: Row = {"PROJ_NAME": text(projects, "PROJ_NAME", Location(rows[0].submission.path))}
    return ags_file(project, groups, _HEADINGS, _OWN, today, status), text.notices


def _signature(signed: SignOff | None) -> str:
    if signed is None:
        return "unsigned"
    return ", ".join([signed.outcome, signed.name, *([signed.at.isoformat()] if signed.at else [])])
