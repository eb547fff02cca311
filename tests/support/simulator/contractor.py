"""A simulated contractor, who calibrates the probe, knows the true values, and writes them up as a sound record."""

from datetime import datetime, timedelta

import numpy as np

from tests.support.simulator.forward import LoadPath, Site, readings_of


def _figure(value, digits=3):
    return float(f"{value:.{digits}g}")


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
    path, drilled = LoadPath(site), datetime(2026, 5, 10, 9) + timedelta(days=number)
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
        "readings": readings_of(site, path),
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
