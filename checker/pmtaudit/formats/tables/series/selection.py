"""Which of a table's columns become the test's readings."""

import re
from dataclasses import dataclass, field, replace

import numpy as np

from pmtaudit.formats.tables.series import arithmetic
from pmtaudit.formats.tables.series.arithmetic import RadiusScale, Sheet
from pmtaudit.formats.tables.series.columns import Columns
from pmtaudit.formats.tables.vocabulary import INSTRUMENTS_OWN, MEANINGS, MOVEMENTS, Role
from pmtaudit.record.submission import Restatement
from pmtinterpret.basics.types import Floats

_TAKES_OFF_WATER = re.compile(r"有効|実効|載荷|effective|pe$|^pe|p['′]")


@dataclass(frozen=True, slots=True)
class Apparatus:
    """What is known of the probe. With its calibrations, the gauges' readings are preferred to the sheet's own sums."""

    is_calibrated: bool = False
    has_standpipe_area: bool = False


@dataclass(frozen=True, slots=True)
class Source:
    """Values for one of the record's series, a row of the table each. `conversion` names any but a change of unit."""

    series: str
    values: Floats
    column: int
    seconds: float | None = None
    conversion: str | None = None


@dataclass
class Selection:
    """`checked` are the columns that only the sheet's arithmetic uses. `fields` are others of the readings."""

    sources: list[Source] = field(default_factory=list)
    fields: dict[str, object] = field(default_factory=dict)
    checks: list[Restatement] = field(default_factory=list)
    checked: set[int] = field(default_factory=set)
    closing_seconds: float | None = None


def select(columns: Columns, apparatus: Apparatus) -> Selection:
    sheet, chosen = Sheet(_with_correction_told_apart(columns)), Selection()
    scale = arithmetic.radius_scale(sheet)
    for checks, roles in (
        (arithmetic.pressure_checks(sheet), ("pressure", "net_pressure", "correction", "membrane", "head")),
        (arithmetic.creep_checks(sheet), ("creep",)),
        (scale.fit.checks if scale and scale.role == "level" else [], ("level", "radius")),
    ):
        chosen.checks += checks
        chosen.checked.update(
            c for c, heading in sheet.columns.table.headings.items() if checks and heading.role in roles
        )
    is_net = _pressure(sheet, apparatus, chosen)
    _displacement(sheet, apparatus, chosen, scale, is_net)
    for role in ("pore_pressure", "hold", "time", "clock"):
        chosen.sources += _as_given(sheet, role)
    chosen.checked -= columns.faults.keys()
    return chosen


def needed(columns: Columns, apparatus: Apparatus, chosen: Selection) -> list[int]:
    """The columns taken, and those that might have been but for a bad cell, which must not change the choice."""
    table, taken = columns.table, {source.column for source in chosen.sources}
    rivals = [column for column in table.columns("level", "volume") if table.headings[column].seconds is not None]
    rivals += (
        [] if apparatus.is_calibrated else table.columns("net_pressure", "net_volume", "correction", "membrane", "head")
    )
    return sorted(taken.union(column for column in rivals if table.headings[column].unit_fits))


def _present(sheet: Sheet, role: Role) -> list[int]:
    """A role's columns, with or without faults. Where it has timed ones, an untimed one follows from them."""
    table = sheet.columns.table
    columns = [column for column in table.columns(role) if column in sheet.columns.values]
    timed = [column for column in columns if table.headings[column].seconds is not None]
    # H0 or V0, the same in every row, is a constant of the test and not a reading at 0 s.
    varying = [c for c in timed if table.headings[c].seconds or len(sheet[c]) < 3 or np.ptp(sheet[c]) != 0]
    return varying or columns


def _as_given(sheet: Sheet, role: Role) -> list[Source]:
    meaning, headings = MEANINGS[role], sheet.columns.table.headings
    return [
        Source(meaning.series or f"arm:{headings[c].name}", sheet[c] * meaning.factor, c, headings[c].seconds)
        for c in _present(sheet, role)
    ]


def _with_correction_told_apart(columns: Columns) -> Columns:
    """補正圧力 is the correction on a delivery's sheets, and the corrected pressure on others. Its size tells which."""
    sheet, table = Sheet(columns), columns.table
    correction, gauge = sheet.untimed("correction"), sheet.closing("pressure")
    if correction is None or table.columns("net_pressure") or "補正圧" not in table.headings[correction].name:
        return columns
    if gauge is not None and np.nanmax(sheet[correction]) < 0.5 * np.nanmax(sheet[gauge]):
        return columns
    headings = table.headings | {correction: replace(table.headings[correction], role="net_pressure")}
    return replace(columns, table=replace(table, headings=headings))


def _pressure(sheet: Sheet, apparatus: Apparatus, chosen: Selection) -> bool:
    """Whether the sheet's own corrected pressure was taken."""
    gauge, headings = _as_given(sheet, "pressure"), sheet.columns.table.headings
    given = _as_given(sheet, "net_pressure") if not gauge or sheet.closing("net_pressure") is not None else []
    worked_out = arithmetic.net_pressure(sheet)
    if (gauge and apparatus.is_calibrated) or (not given and worked_out is None):
        chosen.sources += gauge
        return False
    if given:
        chosen.sources += given
    elif worked_out is not None:
        chosen.sources.append(Source("pressure_mpa", worked_out.round(10), gauge[-1].column, None, "less-corrections"))
        chosen.checked.update(sheet.columns.table.columns("correction", "membrane", "head"))
    chosen.fields["corrected"] = True
    if not given or _TAKES_OFF_WATER.search(headings[given[0].column].name):
        chosen.fields["effective"] = True
    return True


def _displacement(
    sheet: Sheet, apparatus: Apparatus, chosen: Selection, scale: RadiusScale | None, is_net: bool
) -> None:
    movements = [source for role in MOVEMENTS for source in _as_given(sheet, role)]
    from_level = apparatus.has_standpipe_area and not is_net and scale is not None and scale.role == "level"
    if sheet.untimed("net_volume") is not None and (is_net or not movements):
        chosen.sources += _as_given(sheet, "net_volume")
    elif from_level or not movements:
        own = next((found for role in (*INSTRUMENTS_OWN, "net_volume") if (found := _as_given(sheet, role))), [])
        chosen.sources += own
        if (zero := arithmetic.first_level(sheet)) is not None:
            chosen.fields["first_level_cm"] = zero
            chosen.checked.update(sheet.columns.table.columns("level"))
    elif scale and (scale.role == "level" or is_net):
        chosen.sources += _radii(sheet, scale)
        chosen.closing_seconds = scale.seconds
        chosen.checked.update(sheet.columns.table.columns(scale.role))
        chosen.checks += scale.fit.checks if scale.role == "volume" else []
    else:
        chosen.sources += movements


def _radii(sheet: Sheet, scale: RadiusScale) -> list[Source]:
    """A radius is printed once a step, and coarsely. Where it follows from the readings, those give more of both."""
    printed = _as_given(sheet, "radius")[0]
    if not scale.fit.holds:
        return [printed]
    closing = sheet.closing(scale.role)
    assert closing is not None
    readings: dict[float | None, int] = {s: c for s, c in sheet.timed(scale.role).items() if s <= (scale.seconds or 0)}
    sources = []
    for seconds, column in (readings or {None: closing}).items():
        radius = scale.fit.radius(sheet[column]).round(4)
        if seconds == scale.seconds:
            radius = np.where(np.isnan(radius), printed.values, radius)
        sources.append(Source("radius_mm", radius, column, seconds, "radius-by-fit"))
    return [*sources, replace(printed, values=np.full(len(printed.values), np.nan))]
