"""Wall displacements of an opening in orthotropic rock, by Lekhnitskii's complex potentials.

The constants are those of Oka, Kawakami and Hirashima: a11 = 1/E1, a22 = 1/E2, a12 = −ν/E1 and
1/G = 1/E1 + 1/E2 + 2ν/E1. The roots are then i and i√e with e = E1/E2. Angles are from the stiff axis.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pmtinterpret.basics.types import Floats

Complexes = NDArray[np.complex128]

WALL_POINTS = 8192
LINING_HARMONICS = 15


@dataclass(frozen=True, slots=True)
class OrthotropicRock:
    e1_mpa: float
    e2_mpa: float
    poisson_ratio: float

    def wall_harmonics(self, a: Complexes, b: Complexes) -> tuple[Complexes, Complexes]:
        """Coefficients of σ^−m in the displacements u and v, from those in ∂U/∂x (a) and ∂U/∂y (b) on the wall.

        Only the sum and the product of the roots appear, so nothing is singular where they coincide at e = 1.
        """
        root = math.sqrt(self.e1_mpa / self.e2_mpa)
        total, product, a12 = 1j * (1 + root), -root, -self.poisson_ratio / self.e1_mpa
        u = (total * b - product * a) / self.e1_mpa + a12 * a
        v = (total * a - b) / (product * self.e2_mpa) + a12 * b
        return u, v


def opening_displacement(
    rock: OrthotropicRock,
    pressure_mpa: float,
    semi_axes_mm: tuple[float, float],
    angles_deg: Sequence[float],
    *,
    load_centre_deg: float = 0.0,
    load_half_angle_deg: float = 90.0,
) -> Floats:
    """Outward normal displacement in mm of a bare circular or elliptical opening.

    The pressure acts on two opposite arcs; the default loads the whole wall. The first semi-axis lies along the
    stiff axis, and on an ellipse an angle θ means the point (a·cos θ, b·sin θ).
    """
    along, across = semi_axes_mm
    theta = np.arange(WALL_POINTS) * 2 * np.pi / WALL_POINTS
    off_centre = np.abs((theta - math.radians(load_centre_deg) + np.pi / 2) % np.pi - np.pi / 2)
    covered = np.clip((math.radians(load_half_angle_deg) - off_centre) / theta[1] + 0.5, 0, 1)
    load = pressure_mpa * (covered if load_half_angle_deg < 90 else 1.0)
    # Along the wall, d(∂U/∂x) = −p·dx and d(∂U/∂y) = −p·dy.
    order = np.arange(1, WALL_POINTS // 4, 2)
    a, b = (
        np.fft.ifft(slope)[order] / (-1j * order)
        for slope in (load * along * np.sin(theta), -load * across * np.cos(theta))
    )
    at = np.radians(np.array(angles_deg, dtype=float))
    u, v = (2 * (np.exp(-1j * np.outer(at, order)) @ harmonics).real for harmonics in rock.wall_harmonics(a, b))
    normal_x, normal_y = across * np.cos(at), along * np.sin(at)
    outward: Floats = (u * normal_x + v * normal_y) / np.hypot(normal_x, normal_y)
    return outward


def jack_displacement(
    rock: OrthotropicRock, pressure_mpa: float, radius_mm: float, plate_diameter_mm: float, angles_deg: Sequence[float]
) -> Floats:
    """Displacement in mm of one plate's centre, with the jack set at each angle in a circular opening."""
    half_angle = math.degrees(math.asin(plate_diameter_mm / (2 * radius_mm)))
    stiff, soft = (
        opening_displacement(
            rock, pressure_mpa, (radius_mm, radius_mm), [axis], load_centre_deg=axis, load_half_angle_deg=half_angle
        )[0]
        for axis in (0.0, 90.0)
    )
    # Turning the jack only mixes the two principal cases.
    between: Floats = stiff + (soft - stiff) * np.sin(np.radians(np.array(angles_deg, dtype=float))) ** 2
    return between


@dataclass(frozen=True, slots=True)
class Lining:
    inner_radius_mm: float
    outer_radius_mm: float
    young_modulus_mpa: float
    poisson_ratio: float


def chamber_displacement(
    rock: OrthotropicRock, pressure_mpa: float, lining: Lining, angles_deg: Sequence[float]
) -> Floats:
    """Radial displacement in mm of the inner face of a bonded, isotropic lining in plane strain.

    The lining's potential φ = Σ α_k·z^k is chosen so that force and displacement match the rock's in every harmonic.
    """
    k = np.arange(-LINING_HARMONICS, LINING_HARMONICS + 3, 2)
    inner = lining.inner_radius_mm / lining.outer_radius_mm
    kappa_plus_one, twice_shear = 4 * (1 - lining.poisson_ratio), lining.young_modulus_mpa / (1 + lining.poisson_ratio)
    same, mirrored = k[:, None] == k, k[:, None] == -k
    # The force function on the outer face is force @ α + load, and the rock turns it into a displacement.
    inner_force = np.where(k == 1, -pressure_mpa * inner, 0.0)
    force = same * (1 - inner ** (2.0 * k)) + (k[:, None] == 2 - k) * k * (1 - inner**2)
    load = inner_force * inner
    give = np.zeros((len(k), len(k)))
    for sign, chosen in ((1, k > 0), (-1, k < 0)):
        u, v = (harmonic[0] for harmonic in rock.wall_harmonics(np.array([0.5 + 0j]), np.array([0.5j * sign])))
        by_side = {-1: (u + 1j * v).real, 1: (u.conjugate() + 1j * v.conjugate()).real}
        give += chosen * (same * by_side[sign] + mirrored * by_side[-sign])
    mismatch = np.eye(len(k)) / twice_shear + give
    alpha = np.linalg.solve(kappa_plus_one / twice_shear * np.eye(len(k)) - mismatch @ force, mismatch @ load)
    harmonics = (kappa_plus_one * alpha * inner ** k.astype(float) - inner_force) / twice_shear
    radial: Floats = np.cos(np.outer(np.radians(np.array(angles_deg, dtype=float)), k - 1)) @ harmonics
    return radial * lining.outer_radius_mm
