"""A forward simulator of a pressuremeter test, written without any of the code that it is used to test.

The ground is elastic from p0 to yield, then follows Gibson and Anderson's plastic curve. It seats along a cubic,
creeps in holds, and has lens-shaped loops. The probe adds head, membrane stiffness, give, thinning, noise and rounding.
"""

import math
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

import numpy as np

WATER = 0.00980665  # MPa per metre


@dataclass(frozen=True)
class Ground:
    shear: float = 400.0
    p0: float = 1.0
    strength: float | None = 2.4  # the rise from p0 to yield; None for rock that does not yield
    loop_shear: float = 800.0
    r0: float = 36.8
    seating: float = 0.002  # strain taken up in seating, beyond the elastic
    creep: float = 0.03  # share of a step's movement that comes during its hold

    def strain(self, pressure, water):
        """On first loading."""
        rise = pressure - self.p0
        elastic = rise / (2 * self.shear)
        if rise < 0:
            share = -rise / (self.p0 - water)
            return elastic - self.seating * (0.3 * share + 0.7 * share**3)
        if self.strength is None or rise <= self.strength:
            return elastic
        return self.strength / (2 * self.shear) * math.exp(rise / self.strength - 1)


@dataclass(frozen=True)
class Probe:
    diameter: float = 70.0
    length: float = 520.0
    volume: float | None = None
    self_boring: bool = False
    give: float = 0.01  # mm per MPa
    thinning: float = 1.1  # mm shown per mm of wall
    resolution: float = 0.0005
    noise: float = 0.0004
    at_surface: bool = True
    pipes: tuple = (1.03, 1.12)

    def membrane(self, radius):
        return 0.9 * max(radius / (self.diameter / 2) - 1, 0) ** 0.6

    def reading(self, radius, pressure):
        start = self.diameter / 2
        if self.volume:
            return self.volume * (self.thinning * ((radius / start) ** 2 - 1) + 2 * self.give * pressure / start)
        return self.thinning * (radius - start) + self.give * pressure

    @property
    def per_mm(self):
        return 4 * self.volume / self.diameter if self.volume else 1.0

    @property
    def step(self):
        return float(f"{self.resolution * self.per_mm:.1g}")

    def rounded(self, values):
        return (np.round(np.asarray(values) / self.step) * self.step).round(6).tolist()


@dataclass(frozen=True)
class Programme:
    peak: float = 5.8
    rate: float = 0.5  # MPa/min, or %/min under displacement control
    control: str = "pressure"
    steps: int = 0  # 0 for continuous loading
    hold: float = 60.0
    loops: tuple = ((0.75, 0.35),)  # each at a share of the peak, with its drop as a share of that
    points: int = 90
    pause: float = 60.0
    unloading_rate: float | None = None
    late_rate: float | None = None  # over the last third of first loading


@dataclass(frozen=True)
class Site:
    ground: Ground = field(default_factory=Ground)
    probe: Probe = field(default_factory=Probe)
    programme: Programme = field(default_factory=Programme)
    depth: float = 20.0
    water_level: float = 3.0
    seed: int = 1

    @property
    def water(self):
        return WATER * (self.depth - self.water_level)

    @property
    def yield_pressure(self):
        return self.ground.strength and self.ground.p0 + self.ground.strength - self.water

    def but(self, **changes):
        """A copy with fields of the site, or of its ground, probe or programme, changed."""
        parts = {}
        for name in ("ground", "probe", "programme"):
            part = getattr(self, name)
            parts[name] = replace(part, **{key: changes.pop(key) for key in list(changes) if hasattr(part, key)})
        return replace(self, **parts, **changes)


class _Path:
    """Time, wall pressure and cavity strain, and the ends of each loop."""

    def __init__(self, site):
        self.site, self.rows, self.loops = site, [], []
        ground, programme = site.ground, site.programme
        if site.probe.self_boring:
            self.rows.append((0.0, site.water, 0.0))
        else:
            free = np.linspace(site.probe.diameter / 2 / ground.r0 - 1, self._backbone(site.water), 6)
            self.rows += [(8.0 * at, site.water, strain) for at, strain in enumerate(free)]
        levels = np.linspace(site.water, programme.peak, (programme.steps or programme.points) + 1)[1:]
        waiting = sorted(programme.loops)
        for level in levels:
            self._load(level)
            if waiting and level >= waiting[0][0] * programme.peak and level < programme.peak:
                self._loop(waiting.pop(0)[1])
        self._pause()
        self._branch(0.7 * (programme.peak - site.water), back=False)

    def _backbone(self, pressure):
        strain = self.site.ground.strain(pressure, self.site.water)
        return max(strain, 0.0) if self.site.probe.self_boring else strain

    def _move(self, pressure, strain, rate):
        time, before, strained = self.rows[-1]
        by_strain = self.site.programme.control == "displacement"
        if by_strain and pressure > self.site.ground.p0 and abs(strain - strained) > 0:
            minutes = 100 * abs(strain - strained) / rate
        else:
            minutes = abs(pressure - before) / (0.4 if by_strain else rate)
        self.rows.append((time + 60 * minutes, pressure, strain))

    def _load(self, level):
        programme, ground, strain = self.site.programme, self.site.ground, self._backbone(level)
        if not programme.steps:
            late = programme.late_rate and level > ground.p0 + (programme.peak - ground.p0) * 2 / 3
            self._move(level, strain, programme.late_rate if late else programme.rate)
            return
        start, creep = self.rows[-1][0] + 10, ground.creep * (strain - self.rows[-1][2])
        for share, left in ((0, 1), (0.25, 0.35), (0.5, 0.12), (1, 0)):
            if programme.control == "displacement":
                self.rows.append((start + share * programme.hold, level + 0.01 * level * left, strain))
            else:
                self.rows.append((start + share * programme.hold, level, strain - creep * left))

    def _pause(self):
        time, pressure, strain = self.rows[-1]
        if not self.site.programme.steps and self.site.programme.pause:
            self.rows += [(time + share * self.site.programme.pause, pressure, strain) for share in (0.2, 0.4, 0.7, 1)]

    def _loop(self, share):
        self._pause()
        _, top, strain = self.rows[-1]
        self._branch(share * top, back=True)
        self.loops.append(
            ((top - share * top, top), (strain - share * top / (2 * self.site.ground.loop_shear), strain))
        )

    def _branch(self, drop, back):
        programme, (_, top, strain) = self.site.programme, self.rows[-1]
        closing = drop / (2 * self.site.ground.loop_shear)
        shares = np.linspace(0, 1, max(programme.points // 4, 4) + 1)[1:]
        for share in shares:
            lens = 0.15 * share * (1 - share)
            self._move(
                top - share * drop, strain - closing * (share - lens), programme.unloading_rate or programme.rate
            )
        for share in shares if back else ():
            lens = 0.15 * share * (1 - share)
            self._move(top - (1 - share) * drop, strain - closing * (1 - share + lens), programme.rate)


def _figure(value, digits=3):
    return float(f"{value:.{digits}g}")


def _readings(site, path):
    probe, random = site.probe, np.random.default_rng(site.seed)
    time, wall, strain = np.array(path.rows).T
    radius = site.ground.r0 * (1 + strain)
    inside = wall + np.array([probe.membrane(r) for r in radius])
    gauge = inside - (WATER * (site.depth + 0.8) if probe.at_surface else 0)
    shown = probe.reading(radius, inside)

    def noisy():
        return probe.rounded(shown + random.normal(0, probe.noise * probe.per_mm, len(shown)))

    moved = {"volume_cm3": noisy()} if probe.volume else {"arms_mm": [noisy() for _ in range(3)]}
    pressure = gauge + random.normal(0, 0.001, len(gauge))
    return {"time_s": time.round(3).tolist(), "pressure_mpa": pressure.round(3).tolist(), **moved}


def _reported(site, path):
    ground = site.ground
    high = ground.p0 + 0.95 * (ground.strength or site.programme.peak - ground.p0)
    ends = (1.1 * ground.p0, high)
    moduli = [("initial-tangent", {}, ground.shear, ends, [ground.strain(p, site.water) for p in ends])]
    moduli += [("unload-reload", {"loop": n}, ground.loop_shear, *loop) for n, loop in enumerate(path.loops, start=1)]
    reported = {
        "p0_mpa": _figure(ground.p0),
        "r0_mm": round(ground.r0, 2),
        "poisson_ratio": 0.3,
        "young_modulus_mpa": _figure(2.6 * ground.shear),
        "moduli": [
            {
                "kind": kind,
                **number,
                "shear_modulus_mpa": _figure(shear),
                "pressure_range_mpa": [round(float(p), 2) for p in pressures],
                "strain_range_percent": [round(100 * float(strain), 3) for strain in strains],
            }
            for kind, number, shear, pressures, strains in moduli
        ],
    }
    return reported | ({"yield_pressure_mpa": _figure(site.yield_pressure)} if ground.strength else {})


def probe_data(probe):
    start, series = probe.diameter / 2, "volume_cm3" if probe.volume else "radial_mm"
    when = {"at": "2026-05-08T09:00:00"}
    in_air = [start * (1 + 0.3 * share**2) for share in np.linspace(0, 1, 11)]
    pressures = [0.0, 0.5, 2.0, 5.0, 10.0, 15.0, 20.0, 25.0]
    travel = [round(step * 3 * round(probe.per_mm), 1) for step in range(5)]
    pipes = [
        {
            "inner_diameter_mm": round(ratio * probe.diameter, 1),
            "pressure_mpa": pressures,
            series: probe.rounded(
                [0.0] + [probe.reading(round(ratio * probe.diameter, 1) / 2, p) for p in pressures[1:]]
            ),
        }
        for ratio in probe.pipes
    ]
    gauge = {"applied": [0.0, 5.0, 10.0, 15.0, 20.0], "shown": [0.0, 5.002, 10.001, 14.998, 20.003]}
    size = (
        {"cells": 3, "volume_cm3": probe.volume, "resolution_cm3": probe.step}
        if probe.volume
        else {"cells": 1, "resolution_mm": probe.step}
    )
    return {
        "id": "P1",
        "model": "Simulated probe",
        "type": "self-boring" if probe.self_boring else "pre-bored",
        "measures": "volume" if probe.volume else "arms",
        "diameter_mm": probe.diameter,
        "length_mm": probe.length,
        **size,
        "medium": "water",
        "gauge_at": "surface" if probe.at_surface else "probe",
        "capacity_mpa": 25.0,
        "max_diameter_mm": round(1.3 * probe.diameter, 1),
        "changes": [{"part": "membrane", "at": "2026-05-07T09:00:00"}],
        "calibrations": [
            {
                "kind": "pressure-gauge",
                **when,
                "method": "Dead-weight tester",
                "instrument": "Transducer, 25 MPa",
                **gauge,
            },
            {
                "kind": "displacement-gauge",
                **when,
                "method": "Reference gauge",
                "instrument": "Linear sensor",
                "applied": travel,
                "shown": list(travel),
            },
            {
                "kind": "membrane",
                **when,
                "method": "Upright in air",
                "inflations": 3,
                "pressure_mpa": [round(probe.membrane(r), 3) for r in in_air],
                series: probe.rounded([probe.reading(r, probe.membrane(r)) for r in in_air]),
            },
            {"kind": "compliance", **when, "method": "Steel pipes", "pipes": pipes},
        ],
    }


def simulated_test(site, number=1):
    path, drilled = _Path(site), datetime(2026, 5, 10, 9) + timedelta(days=number)
    return {
        "id": f"T{number}",
        "probe": "P1",
        "depth_m": site.depth,
        "hole_diameter_mm": round(2 * site.ground.r0, 1),
        "drilled_at": drilled.isoformat(),
        "started_at": (drilled + timedelta(minutes=40)).isoformat(),
        "water_level_m": site.water_level,
        "gauge_height_m": 0.8,
        "design_pressure_mpa": round(site.programme.peak / 2.5, 2),
        "approach": "property" if site.probe.self_boring else "index",
        "ground": {
            "class": "soft-rock" if site.ground.strength else "hard-rock",
            "rock_type": "Mudstone" if site.ground.strength else "Granite",
            "quality": "Fresh",
            "discontinuities": "None in the test section",
            "wall": "Smooth",
            "rqd_percent": 90,
            "inspected_by": ["core"],
        },
        "loading": {"control": site.programme.control, "pattern": "stepped" if site.programme.steps else "continuous"},
        **({"drilling_log": "Steady advance"} if site.probe.self_boring else {}),
        "probe_after_test": "No damage",
        "readings": _readings(site, path),
        "reported": _reported(site, path),
    }


def record(*sites):
    """A sound record of one borehole, with a test for each site and the first one's probe."""
    sites = sites or (Site(),)
    return {
        "format": "pmtaudit/1",
        "standard": "jgs-rock",
        "project": {"name": "Simulated site", "client": "Example client", "contractor": "Example contractor"},
        "probes": [probe_data(sites[0].probe)],
        "boreholes": [
            {
                "id": "B-1",
                "location": {"latitude": 35.0, "longitude": 135.0, "elevation_m": 120.0},
                "drilling": "rotary",
                "tests": [simulated_test(site, number) for number, site in enumerate(sites, start=1)],
            }
        ],
    }


HARD = Site().but(shear=3000.0, loop_shear=4500.0, strength=None, p0=2.0, peak=14.0, seating=0.0006, give=0.004)
KINDS = {
    "arms-continuous": Site(),
    "arms-stepped": Site().but(steps=16),
    "volume-continuous": Site().but(volume=900.0),
    "volume-stepped": Site().but(volume=900.0, steps=16),
    "hard-continuous": HARD,
    "hard-stepped": HARD.but(steps=20),
    "self-boring": Site().but(self_boring=True, r0=35.0, at_surface=False),
    "strain-controlled": Site().but(control="displacement", rate=0.2, at_surface=False),
    "strain-stepped": Site().but(control="displacement", rate=0.2, steps=16),
}


def random_site(seed):
    """A sound test of any kind but the last, whose equal pressure steps are not a constant strain rate."""
    random = np.random.default_rng(seed)
    site = list(KINDS.values())[seed % (len(KINDS) - 1)]
    ground, hard = site.ground, site.ground.strength is None
    shear, p0 = ground.shear * random.uniform(0.4, 1.6), ground.p0 * random.uniform(0.8, 1.4)
    strength = None if hard else random.uniform(1.8, 3.2)
    peak = random.uniform(11, 17) if hard else p0 + strength * random.uniform(1.6, 2.3)
    return site.but(
        shear=shear,
        loop_shear=shear * random.uniform(1.3, 2.3),
        p0=p0,
        strength=strength,
        peak=peak,
        r0=ground.r0 if site.probe.self_boring else 35 * random.uniform(1.03, 1.08),
        seating=ground.seating * random.uniform(0.5, 2),
        thinning=random.uniform(1, 1.25),
        resolution=random.choice([0.0005, 0.001]),
        noise=random.uniform(0.0002, 0.0005 if hard else 0.001),
        steps=site.programme.steps and int(random.integers(max(10, peak), 25)),
        points=int(random.integers(50, 200)),
        loops=tuple((at, random.uniform(0.28, 0.45)) for at in (0.6, 0.72, 0.85)[: random.integers(0, 4)]),
        rate=site.programme.rate * random.uniform(0.6, 1.6),
        depth=round(random.uniform(10, 40), 1),
        seed=seed,
    )
