"""Write the simulated examples and starters. Run from the project's folder: python -m examples.make"""

import csv
import math
from pathlib import Path

from examples.field_sheets import write_field_sheets
from pmtaudit.parsing.json_text import format_json
from pmtinterpret import Lining, OrthotropicRock, chamber_displacement, jack_displacement
from tests.support.simulator import Site, record

ROOT = Path(__file__).parent.parent
JAPANESE = {
    "Simulated site": "模擬データによる記入例",
    "Example client": "発注者の例",
    "Example contractor": "調査業者の例",
    "Simulated probe": "模擬プローブ",
    "Dead-weight tester": "重錘形圧力計との比較",
    "Transducer, 25 MPa": "ひずみゲージ式 25 MPa",
    "Reference gauge": "基準器との比較",
    "Linear sensor": "差動トランス式",
    "Upright in air": "鉛直に立てて無拘束で膨張",
    "Steel pipes": "鋼管中で加圧",
    "Mudstone": "泥岩",
    "Fresh": "新鮮",
    "None in the test section": "試験区間に割れ目なし",
    "Smooth": "平滑で自立",
    "No damage": "損傷なし",
}


def three_tests(first_seed):
    base = Site().but(starters=True, points=48)
    return record(
        base.but(
            depth=12.0,
            shear=260.0,
            loop_shear=520.0,
            p0=0.8,
            strength=2.1,
            peak=5.0,
            steps=14,
            creep=0.35,
            seed=first_seed,
        ),
        base.but(
            depth=18.5,
            shear=410.0,
            loop_shear=790.0,
            strength=2.25,
            r0=36.6,
            loops=((0.6, 0.35), (0.8, 0.35)),
            seed=first_seed + 1,
        ),
        base.but(
            depth=25.0, shear=530.0, loop_shear=980.0, p0=1.2, strength=2.45, peak=6.4, r0=37.1, seed=first_seed + 2
        ),
    )


def faulty():
    data = three_tests(11)
    data["project"]["name"] = "Simulated site with faults"
    first, second, third = data["boreholes"][0]["tests"]
    first["started_at"] = "2026-05-11T10:35:00"
    first["hole_diameter_mm"] = 78.0
    first["deviations"] = [{"rule": "hole-diameter", "reason": "The pocket washed out near its top."}]
    second["reported"]["moduli"][0]["shear_modulus_mpa"] = 820.0
    second["reported"]["young_modulus_mpa"] = 2130.0
    del third["ground"]["rqd_percent"], third["design_pressure_mpa"]
    return data


def assessments():
    data = three_tests(21)
    data["project"]["name"] = "Simulated site with assessments"
    rock, angles = OrthotropicRock(9000, 3600, 0.2), [0, 45, 90, 135]
    turned = [angle - 30 for angle in angles]
    principal = {
        "poisson_ratio": 0.2,
        "angles_deg": angles,
        "reported": {"e1_mpa": 9000, "e2_mpa": 3600, "stiff_axis_deg": 30},
    }
    jack = jack_displacement(rock, 5, 1000, 300, turned).round(4).tolist()
    chamber = chamber_displacement(rock, 2, Lining(1000, 1200, 29000, 0.2), turned).round(4).tolist()
    lining = {
        "inner_radius_mm": 1000,
        "outer_radius_mm": 1200,
        "lining_modulus_mpa": 29000,
        "lining_poisson_ratio": 0.2,
    }
    depths = [(32, 3.72), (40, 4.05), (47, 4.41), (55, 4.72)]
    data["assessments"] = [
        {
            "id": "Mudstone",
            "kind": "strength-from-yield",
            "poisson_ratio": 0.35,
            "density_t_m3": 2.0,
            "submerged": True,
            "tests": ["T1", "T2", "T3"],
            "points": [{"depth_m": depth, "yield_pressure_mpa": pressure} for depth, pressure in depths],
            "triaxial": {"cohesion_mpa": 0.6, "friction_angle_deg": 41},
        },
        {
            "id": "Jack",
            "kind": "jack-anisotropy",
            "radius_mm": 1000,
            "plate_diameter_mm": 300,
            "pressure_mpa": 5,
            "displacements_mm": jack,
            **principal,
        },
        {
            "id": "Chamber",
            "kind": "chamber-anisotropy",
            **lining,
            "pressure_mpa": 2,
            "displacements_mm": chamber,
            **principal,
        },
        friction_test(),
        {
            "id": "Cracked granite",
            "kind": "crack-reduction",
            "compressive_strength_mpa": 12.0,
            "tensile_strength_mpa": 1.1,
            "field_velocity_m_s": 1800,
            "core_velocity_m_s": 2750,
            "kc": 0.14,
            "kphi": 0.635,
            "n_value": 150,
            "rock_class": "CM",
            "adopted": {"cohesion_mpa": 0.5, "friction_angle_deg": 35},
            "reported": {"cohesion_mpa": 0.254, "friction_angle_deg": 35.8},
        },
    ]
    return data


def friction_test():
    stages = []
    for start, normal in ((0.0, 0.2), (0.2, 0.3), (0.3, 0.45)):
        peak, moved = 0.03 + (normal - 0.05) * math.tan(math.radians(32)), list(range(13))
        pressures = [round(start + (normal - start) * step / 10, 4) for step in range(11)]
        stages.append(
            {
                "normal_stress_mpa": normal,
                "pore_pressure_mpa": 0.05,
                "displacement_mm": moved,
                "shear_stress_mpa": [round(peak * math.sin(math.pi / 2 * min(x / 8, 1.1) ** 0.6), 4) for x in moved],
                "inflation_pressure_mpa": pressures,
                "inflation_volume_cm3": [round(1000 * max(pressure - 0.1, 0), 1) for pressure in pressures],
            }
        )
    probe = {"diameter_mm": 100, "surface": "rough", "cell_volume_cm3": 3930}
    ground = {"vertical_effective_stress_mpa": 0.09, "pile_diameter_mm": 1200, "soil": "silt"}
    return {
        "id": "Friction",
        "kind": "friction-test",
        **probe,
        **ground,
        "stages": stages,
        "reported": {"cohesion_mpa": 0.03, "friction_angle_deg": 32},
    }


def write(path, data, translations=()):
    text = format_json(data) + "\n"
    for english, translated in dict(translations).items():
        text = text.replace(f'"{english}"', f'"{translated}"')
    (ROOT / path).write_text(text, "utf-8", newline="\n")


def from_logger():
    """A record with no results, whose readings are in a logger's file."""
    data = record(Site().but(starters=True, steps=14, points=32, creep=0.35, seed=31))
    data["project"]["name"] = "Simulated site, readings only"
    test = data["boreholes"][0]["tests"][0]
    readings = test.pop("readings")
    del test["reported"]
    test["readings"] = {"file": "T1.csv"}
    with (ROOT / "examples/logger/T1.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerows(
            [["Simulated logger file"], ["Time (s)", "Pressure (kPa)", "Arm 1 (mm)", "Arm 2 (mm)", "Arm 3 (mm)"]]
        )
        writer.writerows(
            zip(
                readings["time_s"],
                [round(1000 * p) for p in readings["pressure_mpa"]],
                *readings["arms_mm"],
                strict=True,
            )
        )
    return data


if __name__ == "__main__":
    write("examples/sound.json", three_tests(1))
    write("examples/faulty.json", faulty())
    write("examples/assessments.json", assessments())
    write("examples/logger/site.json", from_logger())
    write_field_sheets()
    starter = record(Site().but(starters=True, steps=12, points=24, seed=41))
    write("templates/starter.en.json", starter)
    write("templates/starter.ja.json", starter, JAPANESE)
