"""The forward model: what the ground does under a programme of loading, and what the probe then shows.

The ground is elastic from p0 to yield, then follows Gibson and Anderson's plastic curve. It seats along a cubic,
creeps in holds, and has lens-shaped loops. The probe adds head, membrane stiffness, give, thinning, noise and rounding.
`Untidiness` adds what real ground, loggers and operators do.
"""

import math
from dataclasses import dataclass, field, replace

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


class LoadPath:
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


def readings_of(site, path):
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
