"""The site, the ground and the method in words: clause 6(1) to 6(3), and the head of each data sheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import date

from pmtaudit.analysis.subjects import TestSubject
from pmtaudit.language.pages import as_given, columns_wide, moment
from pmtaudit.language.words import Words, unit_of, with_unit
from pmtaudit.record.apparatus import Probe
from pmtaudit.record.model import Borehole, Test

Cell = str | None
PROBES_ACROSS = 4
PAGE_COLUMNS = 126  # Latin characters in a line of a table


@dataclass(frozen=True)
class Table:
    """A column that no row fills is left out, and its heading is in `absent`."""

    headings: list[str]
    rows: list[list[Cell]]
    absent: list[str]

    @classmethod
    def of(cls, rows: Sequence[dict[str, Cell]]) -> "Table":
        headings = list(rows[0]) if rows else []
        kept = [heading for heading in headings if any(row[heading] for row in rows)]
        return cls(kept, [[row[heading] for heading in kept] for row in rows], [h for h in headings if h not in kept])

    def shares(self) -> list[float]:
        """Each column's width in percent. Short entries stay on one line, and long ones share what is left."""
        needs = [
            3.0 + max(min(columns_wide(heading), 12), *(min(_widest_line(row[at] or ""), 60) for row in self.rows))
            for at, heading in enumerate(self.headings)
        ]
        while sum(needs) > PAGE_COLUMNS:
            needs[needs.index(max(needs))] -= 1
        return [round(100 * need / sum(needs), 1) for need in needs]


def _widest_line(text: str) -> int:
    return max(map(columns_wide, text.split("\n")))


def depth_text(depth_m: float | None) -> Cell:
    return None if depth_m is None else f"{depth_m:.2f}" if round(depth_m, 2) == depth_m else as_given(depth_m)


@dataclass(frozen=True)
class Particulars:
    words: Words

    def _joined(self, parts: Iterable[str | bool | float | None]) -> Cell:
        return self.words.series([part for part in parts if part and isinstance(part, str)]) or None

    def _choice(self, value: str | None) -> Cell:
        return value and self.words.choice(value)

    def _headed(self, name: str) -> str:
        return f"{self.words.field(name)} ({unit_of(name)})" if unit_of(name) else self.words.field(name)

    def inclination(self, hole: Borehole) -> str:
        angle = hole.inclination_deg
        key = {90: "vertical", 0: "level", -90: "overhead"}.get(round(angle), "") if angle == round(angle) else ""
        return self.words("report", f"inclination.{key or ('down' if angle > 0 else 'up')}", angle=as_given(abs(angle)))

    def water_level(self, test: Test) -> Cell:
        level = test.water_level_m
        return self.words.choice("dry") if isinstance(level, str) else depth_text(level)

    def ground(self, test: Test) -> Cell:
        ground = test.ground
        rqd = ground.rqd_percent is not None and f"RQD {as_given(ground.rqd_percent)}%"
        return self._joined([ground.rock_type, self._choice(ground.ground_class), ground.quality, rqd])

    def instrument(self, probe: Probe | None) -> Cell:
        if probe is None:
            return None
        size = " × ".join(as_given(side) for side in (probe.diameter_mm, probe.length_mm) if side)
        return self._joined(
            [
                probe.model and probe.model + self.words("report", "in-brackets", text=probe.id),
                self._choice(probe.type),
                probe.diameter_mm and f"φ{size} mm",
                probe.measures and self.words("report", f"measures.{probe.measures}"),
            ]
        )

    def loading(self, test: Test) -> Cell:
        loading = test.loading
        return self._joined(
            [
                self._choice(loading.pattern),
                loading.control and self.words("report", f"control.{loading.control}"),
                loading.large_cycles and self.words("report", "large-cycles"),
                test.approach and self.words("report", f"approach.{test.approach}"),
            ]
        )

    def period(self, tests: Iterable[TestSubject]) -> Cell:
        days = sorted({date(at.year, at.month, at.day) for each in tests if (at := each.test.started_at)})
        if len(days) < 2:
            return self.day(days[0]) if days else None
        return self.words("findings", "between", least=self.day(days[0]), most=self.day(days[-1]))

    def day(self, day: date) -> str:
        return f"{day.year}年{day.month}月{day.day}日" if self.words.language == "ja" else day.isoformat()

    def holes(self, holes: Iterable[Borehole]) -> Table:
        def row(hole: Borehole) -> dict[str, Cell]:
            place, field = hole.location, self.words.field
            angles = (("location.latitude", place.latitude), ("location.longitude", place.longitude))
            position = [f"{field(name)}\u00a0{angle:.6f}°" for name, angle in angles if angle is not None]
            depths = [
                (depth_text(test.depth_m) or "–") + self.words("report", "in-brackets", text=test.id)
                for test in hole.tests
            ]
            return {
                field("borehole.id"): hole.id,
                field("borehole.location"): "\n".join(filter(None, [*position, place.description])) or None,
                self._headed("location.elevation_m"): _figure(place.elevation_m),
                field("borehole.inclination_deg"): self.inclination(hole),
                field("borehole.drilling"): self._choice(hole.drilling),
                self.words("report", "test-depths"): self._joined(depths),
            }

        return Table.of([row(hole) for hole in holes])

    def grounds(self, tests: Sequence[TestSubject]) -> Table:
        soils = {subject.test.ground.ground_class == "soil" for subject in tests}
        kind = "either" if len(soils) > 1 else "soil" if True in soils else "rock"

        def row(subject: TestSubject) -> dict[str, Cell]:
            ground, field = subject.test.ground, self.words.field
            inspected = self._joined(map(self.words.choice, ground.inspected_by))
            by = self.words("report", "in-brackets", text=inspected) if inspected else ""
            return {
                self.words("report", "test"): subject.name,
                self.words("report", f"ground-type.{kind}"): self._joined(
                    [ground.rock_type, self._choice(ground.ground_class)]
                ),
                field("ground.quality"): ground.quality,
                field("ground.discontinuities"): ground.discontinuities,
                self._headed("ground.rqd_percent"): _figure(ground.rqd_percent),
                self.words("report", "water-depth"): self.water_level(subject.test),
                field("ground.wall"): ground.wall and ground.wall + by,
            }

        return Table.of([row(subject) for subject in tests])

    def methods(self, tests: Iterable[TestSubject]) -> Table:
        def row(subject: TestSubject) -> dict[str, Cell]:
            test, probe, field = subject.test, subject.given_probe, self.words.field
            return {
                self.words("report", "test"): subject.name,
                self.words("report", "probe-column"): probe.id if probe else None,
                self._headed("test.hole_diameter_mm"): _figure(test.hole_diameter_mm),
                field("test.drilled_at"): moment(test.drilled_at) if test.drilled_at else None,
                field("test.started_at"): moment(test.started_at) if test.started_at else None,
                self.words("report", "loading"): self.loading(test),
                self._headed("test.design_pressure_mpa"): _figure(test.design_pressure_mpa),
            }

        return Table.of([row(subject) for subject in tests])

    def probes(self, probes: Sequence[Probe]) -> list[Table]:
        """Each is to be drawn with a probe to a column."""
        kinds = {probe.measures for probe in probes}

        def row(probe: Probe) -> dict[str, Cell]:
            field, by_volume = self.words.field, probe.measures == "volume"

            def sized(name: str) -> Cell:
                value = getattr(probe, name)
                return value and with_unit(as_given(value), unit_of(name))

            def gauge(kind: str) -> Cell:
                return self._joined(dict.fromkeys(each.instrument for each in probe.calibrations if each.kind == kind))

            angles = self._joined(f"{as_given(angle)}°" for angle in probe.arm_angles_deg)
            choices, sizes = ("type", "measures", "medium", "gauge_at"), ("diameter_mm", "length_mm", "max_diameter_mm")
            return {
                self.words("report", "probe-column"): probe.id,
                field("probe.model"): probe.model,
                **{field(f"probe.{name}"): self._choice(getattr(probe, name)) for name in choices},
                **{field(f"probe.{name}"): sized(name) for name in (*sizes, "cells", "capacity_mpa")},
                self.words("report", "resolution"): sized("resolution_cm3" if by_volume else "resolution_mm"),
                **({field("probe.volume_cm3"): sized("volume_cm3")} if "volume" in kinds else {}),
                **({field("probe.arm_angles_deg"): angles} if kinds - {"volume"} else {}),
                **{self.words("report", kind): gauge(kind) for kind in ("pressure-gauge", "displacement-gauge")},
            }

        rows = [row(probe) for probe in probes]
        return [Table.of(rows[start : start + PROBES_ACROSS]) for start in range(0, len(rows), PROBES_ACROSS)]


def _figure(value: float | None) -> Cell:
    return None if value is None else as_given(value)
