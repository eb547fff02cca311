"""An index of curves that finds copies without comparing every pair."""

import hashlib
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from pmtaudit.record.readings import Readings
from pmtinterpret.basics.fingerprint import Fingerprint, fingerprint, shared_noise

T = TypeVar("T")

BUCKET = 24  # a key shared by more curves than this says nothing, so only the latest are kept
CANDIDATES = 24


@dataclass(frozen=True, slots=True)
class CurvePrint:
    """`identity` is the same for two versions of one test, which are not copies of each other."""

    name: str
    identity: str
    digest: int
    noise: Fingerprint | None

    @property
    def keys(self) -> tuple[tuple[int, int], ...]:
        return ((self.digest, 0), *(self.noise.keys if self.noise else ()))


def curve_print(readings: Readings, name: str, identity: str) -> CurvePrint | None:
    if not (readings.pressure_mpa and readings.has_displacement):
        return None
    pressure = np.array(readings.pressure_mpa)
    moved = (
        np.mean(readings.arms_mm, axis=0)
        if readings.arms_mm
        else np.array(readings.radial_mm or readings.radius_mm or readings.volume_cm3)
    )
    digest = int.from_bytes(hashlib.sha256(pressure.tobytes() + moved.tobytes()).digest()[:7]) << 2 | 3
    return CurvePrint(name, identity, digest, fingerprint(pressure, moved))


def copies_among(curve: CurvePrint, candidates: Iterable[tuple[T, CurvePrint, int]]) -> list[T]:
    """The candidates that share the curve's readings or its noise. Each comes with the shift that its key suggests."""
    found: list[T] = []
    for owner, other, shift in candidates:
        if owner in found or other.identity == curve.identity:
            continue
        if other.digest == curve.digest or (
            other.noise and curve.noise and shared_noise(other.noise, curve.noise, shift)
        ):
            found.append(owner)
    return found


class CopyIndex(Generic[T]):
    def __init__(self) -> None:
        self._curves: list[tuple[T, CurvePrint]] = []
        self._buckets: dict[int, tuple[int, ...]] = {}

    def add(self, owner: T, curve: CurvePrint) -> list[T]:
        """Add a curve, and return the owners of the earlier ones that it repeats."""
        votes: Counter[tuple[int, int]] = Counter()
        keys = dict(curve.keys)
        for key, place in keys.items():
            bucket = self._buckets.get(key, ())
            # An entry is a curve's number and the key's place in it, packed to keep a large run small.
            votes.update((entry >> 16, (entry & 0xFFFF) - place) for entry in bucket)
            self._buckets[key] = (*bucket[-BUCKET + 1 :], len(self._curves) << 16 | place)
        found = copies_among(
            curve, ((*self._curves[number], shift) for (number, shift), _ in votes.most_common(CANDIDATES))
        )
        noise = curve.noise and Fingerprint(curve.noise.noise, curve.noise.random, ())
        self._curves.append((owner, CurvePrint(curve.name, curve.identity, curve.digest, noise)))
        return found
