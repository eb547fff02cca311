"""A misreported value gives both figures, and the slip that explains it."""

import json

import pytest

from tests.support.changes import changed, times
from tests.support.helpers import audited, finding, first_test
from tests.support.simulator import Site, record

BASE = Site()


@pytest.mark.parametrize(
    ("path", "factor", "rule", "cause"),
    [
        *(
            ("G/shear_modulus_mpa", factor**power, "modulus-arithmetic", cause)
            for power in (1, -1)
            for cause, factor in (
                ("unit-kgf", 10.197),
                ("unit-kilo", 1000),
                ("diameter-for-radius", 2),
                ("young-for-shear", 2.6),
            )
        ),
        ("G/shear_modulus_mpa", 1 / (1.1 + 0.01 * 800 / 36.8), "modulus-arithmetic", "no-compliance"),
        ("G/shear_modulus_mpa", 1.6, "modulus-arithmetic", None),
        ("loop/shear_modulus_mpa", 2, "modulus-arithmetic", "diameter-for-radius"),
        ("reported/yield_pressure_mpa", 10.197, "yield-pressure", "unit-kgf"),
        ("reported/young_modulus_mpa", 1 / 2.6, "young-modulus", "young-for-shear"),
        ("reported/r0_mm", 2, "initial-state", "diameter-for-radius"),
    ],
)
def test_a_known_slip_is_named_with_both_figures(path, factor, rule, cause):
    found = finding(audited(changed(record(), {path: times(factor)})), rule)
    assert (found.status, found.cause) == ("fail", cause)
    assert found.reported / found.recomputed == pytest.approx(factor, rel=0.1)


def test_a_missing_membrane_correction_is_named_in_soft_ground():
    data = record(
        BASE.but(shear=5.0, loop_shear=20.0, strength=0.4, p0=0.4, peak=1.2, loops=(), give=0.0, thinning=1.0)
    )
    bare = changed(json.loads(json.dumps(data)), {"membrane/pressure_mpa": times(1e-6)})
    first_test(data)["reported"]["moduli"][0]["shear_modulus_mpa"] = audited(bare).tests[0].values.shear_modulus_mpa
    assert finding(audited(data), "modulus-arithmetic").cause == "no-membrane"


def test_a_yield_pressure_net_of_p0_is_named():
    site = BASE.but(p0=3.0, strength=1.8, peak=7.0)
    data = changed(record(site), {"reported/yield_pressure_mpa": round(site.yield_pressure - 3, 2)})
    assert finding(audited(data), "yield-pressure").cause == "net-of-p0"
