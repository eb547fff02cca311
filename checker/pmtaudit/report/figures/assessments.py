"""The figures of each kind of assessment."""

import math
from collections.abc import Iterator
from itertools import cycle
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from pmtaudit.analysis.subjects import AssessmentSubject
from pmtaudit.language.words import Words, figure
from pmtaudit.record.assessments import CrackReduction, FrictionTest, RadialDisplacements, Strength, StrengthFromYield
from pmtaudit.report.figures.plots import Figure, Plot, padded, round_ticks
from pmtinterpret.basics.types import Floats

Values = dict[str, Any]
_HALF_TURN = np.linspace(0, np.pi, 61)


def assessment_figures(subject: AssessmentSubject, words: Words) -> list[Figure]:
    assessment, values = subject.assessment, subject.assessed.values
    if isinstance(assessment, StrengthFromYield):
        return list(_layer(assessment, values, words))
    if isinstance(assessment, FrictionTest):
        return list(_friction(assessment, values, words))
    if isinstance(assessment, CrackReduction):
        return list(_comparison(assessment, values, words))
    return list(_polar(assessment, values, words))


def _strength_plot(words: Words) -> Plot:
    return Plot(words("report", "axis.normal-stress"), words("report", "axis.shear-stress"), height=215)


def _strength_line(
    plot: Plot, cohesion: float | None, angle: float | None, to_mpa: float, style: str, label: str
) -> None:
    if cohesion is not None and angle is not None:
        plot.add([0, to_mpa], [cohesion, cohesion + to_mpa * math.tan(math.radians(min(angle, 89.9)))], style, label)


def _stated_line(plot: Plot, strength: Strength, to_mpa: float, style: str, label: str) -> None:
    _strength_line(plot, strength.cohesion_mpa, strength.friction_angle_deg, to_mpa, style, label)


def _layer(layer: StrengthFromYield, values: Values, words: Words) -> Iterator[Figure]:
    if not values.get("points"):
        return
    depths, yields = (
        np.array([point[name] for point in values["points"]]) for name in ("depth_m", "yield_pressure_mpa")
    )
    plot = Plot(words("report", "axis.yield-pressure"), words("report", "axis.depth"), height=215, depth_down=True)
    plot.x_limits, plot.y_limits = (
        padded(0, max(float(yields.max()), 1e-3), 0.1),
        padded(0, max(float(depths.max()), 1), 0.1),
    )
    plot.add(yields, depths, "disc", words("report", "legend.yield"))
    if values["cohesion_mpa"] is not None:
        ends = np.array([0, depths.max()])
        plot.add(
            values["intercept_mpa"] + values["gradient_mpa_per_m"] * ends, ends, "solid", words("report", "legend.fit")
        )
    yield Figure.of(plot, words("report", "figure.yield-depth"))
    if values["cohesion_mpa"] is None:
        return
    plot, widest = _strength_plot(words), float(yields.max())
    plot.x_limits, plot.y_limits, plot.equal = padded(0, widest), padded(0, 0.6 * widest), True
    for minor, major in list(zip(values["confinement_mpa_per_m"] * depths, yields, strict=True))[:60]:
        radius = (major - minor) / 2
        plot.add(
            minor + radius * (1 + np.cos(_HALF_TURN)),
            radius * np.sin(_HALF_TURN),
            "guide",
            words("report", "legend.circles"),
        )
    _strength_line(
        plot,
        values["cohesion_mpa"],
        values["friction_angle_deg"],
        widest,
        "solid",
        words("report", "legend.calculated"),
    )
    _stated_line(plot, layer.reported, widest, "reported", words("report", "legend.reported"))
    _stated_line(plot, layer.triaxial, widest, "chain", words("report", "legend.triaxial"))
    yield Figure.of(plot, words("report", "figure.mohr"))


def _polar(test: RadialDisplacements, values: Values, words: Words) -> Iterator[Figure]:
    if not (test.angles_deg and test.displacements_mm) or max(test.displacements_mm) < 1e-6:
        return
    reach = 1.08 * max(*test.displacements_mm, *values.get("outline_mm", (0,)))
    plot = Plot("", "", (-1.2 * reach, 1.2 * reach), (-1.2 * reach, 1.2 * reach), height=250, equal=True, framed=False)

    def add(angles_deg: ArrayLike, radii: Floats | float, style: str, label: str | None = None) -> None:
        angles = np.radians(angles_deg)
        plot.add(radii * np.cos(angles), radii * np.sin(angles), style, label)

    for ring in round_ticks(0, reach, most=4)[1:]:
        add(np.arange(0, 361, 5), ring, "faint")
        plot.note(-ring * math.sin(0.39), -ring * math.cos(0.39), figure(ring), "centre")
    for angle in range(0, 360, 45):
        add(np.array([angle, angle]), np.array([0, reach]), "faint")
        plot.note(
            1.12 * reach * math.cos(math.radians(angle)),
            1.1 * reach * math.sin(math.radians(angle)),
            f"{angle}°",
            "centre",
        )
    if outline := values.get("outline_mm"):
        add(
            np.linspace(0, 360, len(outline) + 1),
            np.array([*outline, outline[0]]),
            "solid",
            words("report", "legend.fit"),
        )
    if values["stiff_axis_deg"] is not None:
        add(values["stiff_axis_deg"] + np.array([0, 180]), reach, "chain", words.field("values.stiff_axis_deg"))
    add(np.array(test.angles_deg), np.array(test.displacements_mm), "disc", words("report", "legend.readings"))
    yield Figure.of(plot, words("report", "figure.polar"))


def _friction(test: FrictionTest, values: Values, words: Words) -> Iterator[Figure]:
    if not (stages := values.get("stages")):
        return
    plot = Plot(words("report", "axis.shear-displacement"), words("report", "axis.shear-stress"), height=215)
    for stage, style in zip(test.stages[:10], cycle(("solid", "dashed", "dotted", "chain", "trace")), strict=False):
        plot.add(
            stage.displacement_mm,
            stage.shear_stress_mpa[: len(stage.displacement_mm)],
            style,
            f"{figure(stage.normal_stress_mpa)} MPa",
        )
    yield Figure.of(plot, words("report", "figure.stages"))
    plot, normal = _strength_plot(words), [stage["normal_stress_mpa"] for stage in stages]
    peaks = [stage["peak_shear_mpa"] for stage in stages]
    plot.x_limits, plot.y_limits = padded(0, max(*normal, 1e-3), 0.1), padded(0, max(*peaks, 1e-3), 0.2)
    _strength_line(
        plot,
        values["cohesion_mpa"],
        values["friction_angle_deg"],
        1.1 * max(normal),
        "solid",
        words("report", "legend.calculated"),
    )
    _stated_line(plot, test.reported, 1.1 * max(normal), "reported", words("report", "legend.reported"))
    plot.add(normal, peaks, "disc", words.field("values.peak_shear_mpa"))
    yield Figure.of(plot, words("report", "figure.strength-line", basis=words.choice(values["stress_basis"])))


def _comparison(rock: CrackReduction, values: Values, words: Words) -> Iterator[Figure]:
    if values["cohesion_mpa"] is None:
        return
    plot, to_mpa = _strength_plot(words), max(4 * values["cohesion_mpa"], 0.5)
    for prefix, style, key in (
        ("", "solid", "calculated"),
        ("n_value_", "dotted", "n-value"),
        ("class_", "chain", "class"),
    ):
        strength = values.get(f"{prefix}cohesion_mpa"), values.get(f"{prefix}friction_angle_deg")
        _strength_line(plot, *strength, to_mpa, style, words("report", f"legend.{key}"))
    _stated_line(plot, rock.adopted, to_mpa, "reported", words("report", "legend.adopted"))
    plot.y_limits = padded(0, plot.axes()[1].high, 0)
    yield Figure.of(plot, words("report", "figure.comparison"))
