"""Principal moduli and their direction from radial displacements, after Oka, Kawakami and Hirashima."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pmtinterpret.basics.types import COVERAGE, STEEL_MPA, Estimate, Floats, NoResult
from pmtinterpret.papers.orthotropy import Lining, OrthotropicRock, chamber_displacement, jack_displacement

Forward = Callable[[OrthotropicRock, Sequence[float]], Floats]

READING_ERROR = 0.01  # of the mean displacement, assumed where the angles are too few to show their own scatter
LARGEST_RATIO = 100.0
LARGEST_STRAIN = 0.05  # of the radius: rock that moves more is not elastic
LARGEST_MISFIT = 0.25
OUTLINE_DEG = tuple(range(0, 360, 5))


@dataclass(frozen=True, slots=True)
class PrincipalModuli:
    """`stiff_axis_deg`, 0 to 180, is None where the rock is isotropic within the error of the readings.

    `misfit` is the root-mean-square residual over the mean displacement. `outline_mm` is the fitted displacement
    every 5°.
    """

    e1_mpa: Estimate
    e2_mpa: Estimate
    stiff_axis_deg: Estimate | None
    misfit: float
    outline_mm: tuple[float, ...]


def jack_anisotropy(
    angles_deg: Sequence[float],
    displacements_mm: Sequence[float],
    *,
    pressure_mpa: float,
    radius_mm: float,
    plate_diameter_mm: float,
    poisson_ratio: float,
) -> PrincipalModuli:
    """Invert jack tests in three or more directions in one section of a circular opening (the paper's 2.1 and 3.1)."""
    if not 0.01 * radius_mm <= plate_diameter_mm < 2 * radius_mm:
        raise NoResult("impossible-geometry")

    def forward(rock: OrthotropicRock, angles: Sequence[float]) -> Floats:
        return jack_displacement(rock, pressure_mpa, radius_mm, plate_diameter_mm, angles)

    return _invert(forward, angles_deg, displacements_mm, poisson_ratio, pressure_mpa, radius_mm)


def chamber_anisotropy(
    angles_deg: Sequence[float],
    displacements_mm: Sequence[float],
    *,
    pressure_mpa: float,
    lining: Lining,
    poisson_ratio: float,
) -> PrincipalModuli:
    """Invert a water chamber's displacements in three or more directions (the paper's 2.2 and 3.2)."""
    if lining.young_modulus_mpa > 1.1 * STEEL_MPA:
        raise NoResult("stiffer-than-steel")
    if not 0.05 * lining.outer_radius_mm <= lining.inner_radius_mm < lining.outer_radius_mm:
        raise NoResult("impossible-geometry")

    def forward(rock: OrthotropicRock, angles: Sequence[float]) -> Floats:
        return chamber_displacement(rock, pressure_mpa, lining, angles)

    return _invert(forward, angles_deg, displacements_mm, poisson_ratio, pressure_mpa, lining.inner_radius_mm)


def arm_anisotropy(
    angles_deg: Sequence[float],
    displacements_mm: Sequence[float],
    *,
    pressure_mpa: float,
    radius_mm: float,
    poisson_ratio: float,
) -> PrincipalModuli:
    """Invert a probe's arms for one rise in pressure. A sideways shift of the probe cancels only between opposite arms.

    Under uniform pressure the solution reduces to u = p·a·(cos²θ/E1 + sin²θ/E2 + ν/E1), so no search is needed.
    """

    def forward(rock: OrthotropicRock, angles: Sequence[float]) -> Floats:
        across = np.sin(np.radians(np.array(angles, dtype=float))) ** 2
        give: Floats = (1 - across + poisson_ratio) / rock.e1_mpa + across / rock.e2_mpa
        return pressure_mpa * radius_mm * give

    mean, swing, axis = _oval(angles_deg, displacements_mm)
    e1 = pressure_mpa * radius_mm * (1 + poisson_ratio) / (mean - swing)
    ratio = (1 + poisson_ratio) * (mean + swing) / (mean - swing) - poisson_ratio
    fit = _Fit(forward, np.array(angles_deg, dtype=float), np.array(displacements_mm, dtype=float), poisson_ratio)
    return fit.result(np.array([math.log(e1), math.log(e1 / ratio), axis]))


def _oval(angles_deg: Sequence[float], displacements_mm: Sequence[float]) -> tuple[float, float, float]:
    """Mean, swing and direction of least movement of the best fit u = mean − swing·cos 2(θ − axis)."""
    doubled = 2 * np.radians(np.array(angles_deg, dtype=float))
    terms = np.column_stack([np.ones(len(doubled)), np.cos(doubled), np.sin(doubled)])
    if len(doubled) < 3 or np.linalg.svd(terms, compute_uv=False)[-1] < 0.05:
        raise NoResult("too-few-directions")
    if min(displacements_mm) <= 0:
        raise NoResult("no-movement")
    mean, cosine, sine = np.linalg.lstsq(terms, np.array(displacements_mm, dtype=float), rcond=None)[0].tolist()
    if math.hypot(cosine, sine) >= mean:
        raise NoResult("poor-fit")
    return mean, math.hypot(cosine, sine), math.degrees(math.atan2(-sine, -cosine)) / 2


def _invert(
    forward: Forward,
    angles_deg: Sequence[float],
    displacements_mm: Sequence[float],
    poisson_ratio: float,
    pressure_mpa: float,
    radius_mm: float,
) -> PrincipalModuli:
    from scipy.optimize import least_squares

    mean, swing, axis = _oval(angles_deg, displacements_mm)
    if mean > LARGEST_STRAIN * radius_mm:
        raise NoResult("outside-method")
    load = pressure_mpa * radius_mm
    fit = _Fit(forward, np.array(angles_deg, dtype=float), np.array(displacements_mm, dtype=float), poisson_ratio)
    start = np.array([math.log(load / (mean - swing)), math.log(load / (mean + 1.01 * swing)), axis])
    reach = np.array([9.0, 9.0, 180.0])
    found = least_squares(fit.residuals, start, bounds=(start - reach, start + reach), x_scale=[1, 1, 30]).x
    if (np.abs(found - start) > reach - 1)[
        :2
    ].any():  # such as a lining that moves more than it would with no rock at all
        raise NoResult("outside-method")
    return fit.result(found if found[0] >= found[1] else np.array([found[1], found[0], found[2] + 90]))


@dataclass(frozen=True)
class _Fit:
    """The unknowns are ln E1, ln E2 and the axis in degrees."""

    forward: Forward
    angles: Floats
    measured: Floats
    poisson_ratio: float

    def predicted(self, unknowns: Floats, angles: Floats) -> Floats:
        stiff, soft = sorted(np.exp(unknowns[:2]).tolist(), reverse=True)
        axis = unknowns[2] + (0 if unknowns[0] >= unknowns[1] else 90)
        return self.forward(OrthotropicRock(stiff, soft, self.poisson_ratio), (angles - axis).tolist())

    def residuals(self, unknowns: Floats) -> Floats:
        return (self.predicted(unknowns, self.angles) - self.measured) / float(self.measured.mean())

    def result(self, unknowns: Floats) -> PrincipalModuli:
        residuals = self.residuals(unknowns)
        misfit = math.sqrt(float(residuals @ residuals) / len(residuals))
        if misfit > LARGEST_MISFIT:
            raise NoResult("poor-fit")
        if unknowns[0] > math.log(STEEL_MPA):
            raise NoResult("stiffer-than-steel")
        if unknowns[0] - unknowns[1] > math.log(LARGEST_RATIO):
            raise NoResult("outside-method")
        scatter = max(math.sqrt(float(residuals @ residuals) / max(len(residuals) - 3, 1)), READING_ERROR)
        slopes = np.column_stack(
            [(self.residuals(unknowns + step) - residuals) / 1e-4 for step in np.diag([1e-4, -1e-4, 1e-4])]
        )
        errors = scatter * np.sqrt(np.abs(np.diag(np.linalg.pinv(slopes.T @ slopes, rcond=1e-13))))
        spreads = np.exp(np.minimum(COVERAGE * errors[:2], 5)).tolist()
        e1, e2 = (Estimate(1, 1 / spread, spread).scaled(math.exp(unknowns[at])) for at, spread in enumerate(spreads))
        distinct = unknowns[0] - unknowns[1] > errors[:2].sum()
        axis = Estimate.around(round(float(unknowns[2]), 6) % 180, float(errors[2])) if distinct else None
        outline = self.predicted(unknowns, np.array(OUTLINE_DEG, dtype=float))
        return PrincipalModuli(e1, e2, axis, misfit, tuple(outline.tolist()))
