"""Changing one thing in a record."""

import numpy as np

GONE = object()
_ROOTS = {"probe": "probes/0", "hole": "boreholes/0", "test": "boreholes/0/tests/0", "next": "boreholes/0/tests/1"}
_ROOTS |= {
    "gauge": "probes/0/calibrations/0",
    "membrane": "probes/0/calibrations/2",
    "compliance": "probes/0/calibrations/3",
}
_ROOTS |= {
    "reported": "boreholes/0/tests/0/reported",
    "G": "boreholes/0/tests/0/reported/moduli/0",
    "loop": "boreholes/0/tests/0/reported/moduli/1",
}
_ROOTS |= {name: f"assessments/{at}" for at, name in enumerate(("layer", "jack", "chamber", "friction", "cracks"))}


def changed(data, changes):
    """`changes` maps a path such as `test/ground/class` to its new value, a function of the old, or GONE."""
    for path, value in changes.items():
        root, _, rest = path.partition("/")
        *outer, last = (
            int(part) if part.isdigit() else part for part in f"{_ROOTS[root]}/{rest}".strip("/").split("/")
        )
        owner = data
        for part in outer:
            owner = owner[part]
        if value is GONE:
            del owner[last]
        else:
            owner[last] = value(owner[last]) if callable(value) else value
    return data


def times(factor):
    return lambda value: (np.array(value) * factor).tolist()
