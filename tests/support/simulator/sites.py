"""Sites to simulate: one of each kind, and random ones that are more and more untidy."""

import math

import numpy as np

from tests.support.simulator.forward import Site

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
