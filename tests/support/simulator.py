"""A forward simulator of a pressuremeter test, written without any of the code that it is used to test.

The ground is elastic from p0 to yield, then follows Gibson and Anderson's plastic curve. It seats along a cubic,
creeps in holds, and has lens-shaped loops. The probe adds head, membrane stiffness, give, thinning, noise and rounding.
`Untidiness` adds what real ground, loggers and operators do.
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
    stiffening: float = 0.0  # joints that close: at p0 the rock is this much softer again, and less so as it is loaded

    def strain(self, pressure, water):
        """On first loading."""
        rise = pressure - self.p0
        elastic = rise / (2 * self.shear)
        if rise < 0:
            share = -rise / (self.p0 - water)
            return elastic - self.seating * (0.3 * share + 0.7 * share**3)
        closing = self.stiffening * self.p0 * math.log1p(rise / self.p0) / (2 * self.shear)
        if self.strength is None or rise <= self.strength:
            return elastic + closing
        return self.strength / (2 * self.shear) * math.exp(rise / self.strength - 1) + closing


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
    starters: bool = False  # with the very calibrations that the starter and the examples have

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
    large_cycles: bool = False
    late_step: float = 1.0  # times the usual step, over the last third of first loading


@dataclass(frozen=True)
class Untidiness:
    """Shares are of a step, or of the range of pressure."""

    idle: int = 0  # readings before and after the test, the first of them at the surface with the arms wide
    overshoot: float = 0.0  # share of a step; the pressure then sags and is topped up
    timing: float = 0.0  # seconds by which a hold may be off
    read_at: tuple = (0, 0.25, 0.5, 1)  # shares of a hold
    logged_ramps: bool = False
    seating_steps: bool = False  # the first step is divided, as 4.4(1) a asks
    stepped_loops: bool = False
    pause_creep: float = 0.0  # lasting movement in each pause, as a share of the elastic movement so far
    foot_pause: float = 0.0  # seconds
    ripple: float = 0.0  # share of the range: the pump's wander about a steady rate
    waviness: float = 0.0  # share by which the ground's slope varies
    late_cycle: bool = False
    pressure_digits: int = 3
    cracking: bool = False  # the movement in a pause only comes early, so the curve rejoins its line after the loop
    lag: float = 0.0  # share of a loop's closure by which the wall goes on creeping outward as the unloading starts
    strokes: float = 0.0  # seconds between a hand pump's strokes, with a logger that reads every 2 s
    slow_start: int = 0  # close readings over the first half of each loop's unloading
    slips: tuple = ()  # of the pump: each at a share of the peak, with its drop as a share of that
    clock: bool = True


@dataclass(frozen=True)
class Site:
    ground: Ground = field(default_factory=Ground)
    probe: Probe = field(default_factory=Probe)
    programme: Programme = field(default_factory=Programme)
    untidy: Untidiness = field(default_factory=Untidiness)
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
        """A copy with fields of the site, or of its ground, probe, programme or untidiness, changed."""
        parts = {}
        for name in ("ground", "probe", "programme", "untidy"):
            part = getattr(self, name)
            parts[name] = replace(part, **{key: changes.pop(key) for key in list(changes) if hasattr(part, key)})
        return replace(self, **parts, **changes)


class _Path:
    """Time, wall pressure and cavity strain, and the ends of each loop."""

    def __init__(self, site):
        self.site, self.rows, self.loops = site, [], []
        self.random, self.crept = np.random.default_rng([site.seed, 1]), 0.0
        self.phase = self.random.uniform(0, 2 * math.pi)
        ground, programme, untidy = site.ground, site.programme, site.untidy
        closed = site.probe.diameter / 2 / ground.r0 - 1
        for at in range(untidy.idle):
            wide = at < untidy.idle // 3 and not site.probe.self_boring
            self.rows.append((2.0 * (at - untidy.idle), site.water * (not wide), closed + 0.12 * wide))
        if site.probe.self_boring:
            self.rows.append((0.0, site.water, 0.0))
        else:
            free = np.linspace(closed, self.backbone(site.water), 6)
            self.rows += [(8.0 * at, site.water, strain) for at, strain in enumerate(free)]
        levels = np.linspace(site.water, programme.peak, (programme.steps or programme.points) + 1)[1:]
        self.step = levels[1] - levels[0]
        if programme.late_step != 1:
            early = levels[: 2 * len(levels) // 3]
            count = max(round((programme.peak - early[-1]) / (programme.late_step * self.step)), 1)
            levels = [*early, *np.linspace(early[-1], programme.peak, count + 1)[1:]]
        if untidy.seating_steps and programme.steps:
            levels = [site.water + self.step / 4, site.water + self.step / 2, *levels]
        waiting, self.offsets = sorted(programme.loops), []
        slips = sorted(untidy.slips)
        for level in levels:
            self._load(level)
            if slips and level >= slips[0][0] * programme.peak:
                self._slip(slips.pop(0)[1] * level)
            if waiting and level >= waiting[0][0] * programme.peak and level < programme.peak:
                self._loop(level, waiting.pop(0)[1])
        self._pause()
        self._branch(programme.peak, 0.7 * (programme.peak - site.water), back=False)
        if untidy.late_cycle:
            time, low, strain = self.rows[-1]
            for share in (*np.linspace(0, 1, 9)[1:], *np.linspace(1, 0, 9)[1:]):
                rise = 0.3 * share * programme.peak
                self._move(low + rise, strain + rise / (2 * ground.loop_shear), programme.rate)
        time = self.rows[-1][0]
        self.rows += [(time + 600 + 2.0 * at, site.water, closed) for at in range(untidy.idle)]
        if untidy.strokes:
            self._pump_by_hand()

    def backbone(self, pressure):
        """Without the creep in pauses."""
        ground, untidy = self.site.ground, self.site.untidy
        strain, turns = ground.strain(pressure, self.site.water), 5 * math.pi / self.site.programme.peak
        if pressure > ground.p0:
            wave = math.sin(turns * (pressure - ground.p0) + self.phase) - math.sin(self.phase)
            strain += untidy.waviness * wave / (2 * ground.shear * turns)
        return max(strain, 0.0) if self.site.probe.self_boring else strain

    def _move(self, pressure, strain, rate):
        time, before, strained = self.rows[-1]
        by_strain = self.site.programme.control == "displacement"
        if by_strain and pressure > self.site.ground.p0 and abs(strain - strained) > 0:
            minutes = 100 * abs(strain - strained) / rate
        else:
            minutes = abs(pressure - before) / (0.4 if by_strain else rate)
        wander = 1 + self.site.untidy.ripple * math.sin(time / 9 + self.phase)
        self.rows.append((time + 60 * minutes * wander, pressure, strain))

    def _pump_by_hand(self):
        """Each stroke makes up, in its first third, all that a steady pump would have added by the next."""
        time, pressure, strain = np.array(self.rows).T
        read, period = np.arange(time[0], time[-1], 2.0), self.site.untidy.strokes
        stroked = period * (np.floor(read / period) + np.minimum(3 * (read / period % 1), 1))
        rising = np.interp(read + period, time, pressure) > np.interp(read, time, pressure)
        rising &= np.interp(read, time, pressure) > np.interp(read - period, time, pressure)
        as_at = np.where(rising, stroked - period / 3, read)
        self.rows = list(zip(read, np.interp(as_at, time, pressure), np.interp(as_at, time, strain), strict=True))

    def _slip(self, drop):
        time, pressure, strain = self.rows[-1]
        for at, left in enumerate(np.linspace(1, 0, 7), start=1):
            closed = left * drop / (2 * self.site.ground.loop_shear)
            self.rows.append((time + 2 * at, pressure - left * drop, strain - closed))

    def _load(self, level):
        if self.site.untidy.cracking and self.crept:
            self.crept = max(self.crept - (self.backbone(level) - self.backbone(self.rows[-1][1])) / 2, 0.0)
        programme, ground, strain = self.site.programme, self.site.ground, self.backbone(level) + self.crept
        if programme.steps:
            self._step(level, strain)
        else:
            late = programme.late_rate and level > ground.p0 + (programme.peak - ground.p0) * 2 / 3
            self._move(level, strain, programme.late_rate if late else programme.rate)

    def _step(self, level, strain):
        programme, untidy, (time, before, strained) = self.site.programme, self.site.untidy, self.rows[-1]
        creep, hold = self.site.ground.creep * (strain - strained), programme.hold
        hold += self.random.uniform(-1, 1) * untidy.timing
        for share in (0.25, 0.5, 0.75) if untidy.logged_ramps else ():
            self.rows.append(
                (time + 10 * share, before + share * (level - before), strained + share * (strain - creep - strained))
            )
        over, top_up = untidy.overshoot * (level - before) * self.random.uniform(), self.random.uniform(0.3, 0.8)
        for share in untidy.read_at:
            left = float(np.interp(share, (0, 0.25, 0.5, 1), (1, 0.35, 0.12, 0)))
            if programme.control == "displacement":
                self.rows.append((time + 10 + share * hold, level + 0.01 * level * left, strain))
            else:
                off = over * left**2 - abs(over) * share * (share < top_up)
                self.rows.append((time + 10 + share * hold, level + off, strain - creep * left))

    def _pause(self):
        (time, pressure, strain), site = self.rows[-1], self.site
        if not site.programme.steps and site.programme.pause:
            creep = site.untidy.pause_creep * (pressure - site.ground.p0) / (2 * site.ground.shear)
            for share, done in ((0.2, 0.7), (0.4, 0.9), (0.7, 0.99), (1, 1)):
                self.rows.append((time + share * site.programme.pause, pressure, strain + creep * done))
            self.crept += creep
            self.offsets.append((pressure, creep))

    def _loop(self, top, share):
        self._pause()
        strain, drop = self.rows[-1][2], share * top
        if self.site.untidy.stepped_loops and self.site.programme.steps:
            drop = max(math.floor(drop / self.step), 1) * self.step
        self._branch(top, drop, back=True)
        self.loops.append(((top - drop, top), (strain - drop / (2 * self.site.ground.loop_shear), strain)))

    def _branch(self, top, drop, back):
        programme, untidy, strain = self.site.programme, self.site.untidy, self.rows[-1][2]
        closing, stepped = drop / (2 * self.site.ground.loop_shear), untidy.stepped_loops and programme.steps
        shares = np.linspace(0, 1, (max(round(drop / self.step), 1) if stepped else max(programme.points // 4, 4)) + 1)[
            1:
        ]

        def go(pressure, strain, rate):
            self._step(pressure, strain) if stepped else self._move(pressure, strain, rate)

        slowly = np.linspace(0, 0.5, untidy.slow_start + 1)[1:] if back and not stepped else ()
        for share in (*slowly, *shares[shares > max(slowly, default=0)]):
            lens = (0.15 + 4 * untidy.lag) * share * (1 - share)
            go(top - share * drop, strain - closing * (share - lens), programme.unloading_rate or programme.rate)
        if back and untidy.foot_pause and not stepped:
            time, *foot = self.rows[-1]
            self.rows += [(time + untidy.foot_pause * share, *foot) for share in (0.3, 0.6, 1)]
        for share in shares if back else ():
            lens = 0.15 * share * (1 - share)
            go(top - (1 - share) * drop, strain - closing * (1 - share + lens), programme.rate)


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
    digits = site.untidy.pressure_digits
    clock = {"time_s": (time - time[0]).round(3).tolist()} if site.untidy.clock else {}
    return {**clock, "pressure_mpa": pressure.round(digits).tolist(), **moved}


def _reported(site, path):
    ground = site.ground
    high = ground.p0 + 0.95 * (ground.strength or site.programme.peak - ground.p0)
    ends = (1.1 * ground.p0, min([high] + [0.99 * at for at, creep in path.offsets if creep]))  # clear of any creep
    strains = [path.backbone(p) for p in ends]
    chord = (ends[1] - ends[0]) / (2 * (strains[1] - strains[0]))
    initial = chord if ground.stiffening else ground.shear
    moduli = [("initial-tangent", {}, initial, ends, strains)]
    for number, ((foot, top), closed) in enumerate(path.loops, start=1):
        kind = "unload-reload-secant" if site.programme.large_cycles else "unload-reload"
        moduli.append((kind, {"loop": number}, ground.loop_shear, (foot, top), closed))
    reported = {
        "p0_mpa": _figure(ground.p0),
        "r0_mm": round(ground.r0, 2),
        "poisson_ratio": 0.3,
        "young_modulus_mpa": _figure(2.6 * initial),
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
    in_air = [start * (1 + 0.3 * share**2) for share in np.linspace(0, 1, 11)] + (
        [] if probe.starters else [1.31 * start]
    )
    pressures = [0.0, 0.5 if probe.starters else 0.6, 2.0, 5.0, 10.0, 15.0, 20.0, 25.0]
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
    gauge = {
        "applied": [0.0, 5.0, 10.0, 15.0, 20.0],
        "shown": [0.0, 5.002, 10.001 if probe.starters else 10.0, 14.998, 20.003],
    }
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
        "loading": {"control": site.programme.control, "pattern": "stepped" if site.programme.steps else "continuous"}
        | ({"large_cycles": True} if site.programme.large_cycles else {}),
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


def untidy_site(seed):
    """The same sound tests, as they come from real ground, loggers and operators."""
    site, random = random_site(seed), np.random.default_rng([seed, 2])

    def sometimes(value, chance=0.5):
        return value if random.uniform() < chance else type(value)()

    site = site.but(
        idle=sometimes(int(random.integers(20, 300))),
        overshoot=sometimes(0.08, 0.8),
        timing=5.0,
        read_at=[(0, 0.25, 0.5, 1), (0.5, 1), (0, 0.5, 1), tuple(np.linspace(0, 1, 21))][random.integers(4)],
        seating_steps=sometimes(True),
        stepped_loops=sometimes(True, 0.7),
        pause_creep=sometimes(random.uniform(0.01, 0.08)) * (site.programme.control == "pressure"),
        foot_pause=sometimes(30.0, 0.3),
        ripple=sometimes(0.2),
        waviness=random.uniform(0, 0.06),
        late_cycle=sometimes(True, 0.2),
        pressure_digits=int(random.choice([2, 3])),
        creep=random.uniform(0.02, 0.15),
        noise=site.probe.noise * random.uniform(1, 2),
        steps=site.programme.steps and max(site.programme.steps, math.ceil(1.1 * site.programme.peak)),
    )
    site = site.but(logged_ramps=len(site.untidy.read_at) > 4)
    if site.programme.loops and not site.probe.self_boring and random.uniform() < 0.3:
        return site.but(
            large_cycles=True, loops=tuple((at, random.uniform(0.65, 0.8)) for at, _ in site.programme.loops)
        )
    return site


def field_site(seed):
    """The same again, with the habits of field work that can be mistaken for holds, steps or faults."""
    site, random = untidy_site(seed), np.random.default_rng([seed, 3])
    if site.programme.control == "displacement":
        return site
    if site.programme.steps:
        # A change of step that keeps within the limit on a constant rate.
        return site.but(steps=site.programme.steps + 6, late_step=random.choice([0.85, 1, 1.15]))
    habits = [
        {"strokes": random.uniform(4, 16), "idle": 0},
        {"slow_start": int(random.integers(20, 100))},
        {"slips": ((random.uniform(0.3, 0.5), random.uniform(0.06, 0.09)),)},
        {"cracking": True},
        {"points": 600, "pressure_digits": 2},
    ]
    return site.but(**habits[random.integers(len(habits))])
