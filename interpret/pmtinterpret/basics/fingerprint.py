"""Telling a copied curve from a like one. Like ground gives like shapes; only a copy has the same noise."""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from pmtinterpret.basics.fitting import MAD_TO_SIGMA, fit_line, last_decimal, median
from pmtinterpret.basics.types import Floats

LEAST_POINTS = 6
MOST_POINTS = 2000
RUN = 16  # noise signs in a row that make one key
KEYS = 8  # kept for each series; the smallest are kept, so that two copies keep the same ones
SIGMAS = 6.5  # of chance correlation: passed by about one pair in 10^10
LEAST_CORRELATION = 0.6
EXACT_CORRELATION = 0.9995
LOST_IN_EVENING = 0.1  # of the correlation of two noises that are truly alike
SHORT = 48  # readings: up to this many are kept whole, since a retyped one or two spoil most of their roughness
RETYPED = 2
SHORT_CHANCE = (1e-5, 1e-3)  # for two tests of the very same ground; the second where every digit agrees
_LEVELS = 127
_APART = b"\x80"  # no level has this byte
_CLIP = 3.0
_WEIGHTS = 3 ** np.arange(RUN, dtype=np.uint64)
_SCRAMBLE = np.uint64(0x9E3779B97F4A7C15)


@dataclass(frozen=True, slots=True)
class Fingerprint:
    """`noise` is the displacement's roughness, free of scale and shift. `keys` pairs each search key with its place.

    For a short curve, its readings follow in `noise`, after a byte that no roughness has.
    `random` is False where the roughness is smooth or periodic, as a loading programme would make it.
    """

    noise: bytes
    random: bool
    keys: tuple[tuple[int, int], ...]


def fingerprint(pressure: Floats, displacement: Floats) -> Fingerprint | None:
    """None where there are too few readings, or no roughness at all, to tell a copy."""
    if len(pressure) < LEAST_POINTS:
        return None
    # Only the last reading of each hold is kept, since the rhythm of the steps is the programme's.
    rise = np.abs(np.diff(pressure))
    moving = np.append(rise > 0.3 * rise.mean(), True)
    moving = moving if moving.sum() >= LEAST_POINTS else np.ones(len(pressure), dtype=bool)
    noise = _roughness(displacement[moving][:MOST_POINTS])
    if noise is None:
        return None
    keys = _run_keys(noise, 0)
    if (pressure_noise := _roughness(pressure[moving][:MOST_POINTS])) is not None:
        keys += _run_keys(pressure_noise, 1)
    # A copy that was rescaled and rounded again keeps few runs, but it keeps its length and its peak.
    outline = (len(pressure) << 24 | int(pressure.argmax()) & 0xFFFFFF) << 2 | 2
    levels = (noise * _LEVELS / _CLIP).round().astype(np.int8)
    kept = levels.tobytes()
    if len(points := displacement[moving]) <= SHORT:
        kept += _APART + (points - points.min()).astype("<f8").tobytes()
        keys += _rise_keys(points)
    return Fingerprint(kept, _is_random(noise), (*keys, (outline, 0)))


def shared_noise(first: Fingerprint, second: Fingerprint, shift: int = 0) -> float | None:
    """The correlation of the two noises, if chance cannot explain it. `first` leads by `shift` points."""
    (one, _, points), (other, _, other_points) = first.noise.partition(_APART), second.noise.partition(_APART)
    if points and other_points and _is_retyped(np.frombuffer(points, "<f8"), np.frombuffer(other_points, "<f8"), shift):
        return 1.0
    a = np.frombuffer(one, dtype=np.int8)[max(shift, 0) :].astype(float)
    b = np.frombuffer(other, dtype=np.int8)[max(-shift, 0) :].astype(float)
    count = min(len(a), len(b))
    if count < min(len(one), len(other), 3 * RUN):
        return None
    a, b = a[:count], b[:count]
    correlation = _correlation(a, b)
    independent = count / 2.3  # neighbouring third differences share readings
    needed = EXACT_CORRELATION
    if first.random and second.random and independent > 4:
        needed = min(max(math.tanh(SIGMAS / math.sqrt(independent - 3)), LEAST_CORRELATION), needed)
    elif count < 2 * LEAST_POINTS and one != other:
        return None
    if correlation < needed:
        return None
    # In a short test with loops, the corners outweigh the noise, and one programme gives every test the same corners.
    return correlation if _correlation(_evened(a), _evened(b)) >= needed - LOST_IN_EVENING else None


def _correlation(a: Floats, b: Floats) -> float:
    return float(a @ b) / (math.sqrt(float(a @ a) * float(b @ b)) or 1.0)


def _evened(noise: Floats) -> Floats:
    """With no value larger than the typical one, so that each reading has an equal say."""
    typical = median(np.abs(noise[noise != 0])) if noise.any() else 0.0
    return np.clip(noise, -typical, typical)


def _is_retyped(first: Floats, second: Floats, shift: int) -> bool:
    """Whether one is the other, shifted or scaled, but for a reading or two, and more nearly than by chance."""
    a, b = first[max(shift, 0) :], second[max(-shift, 0) :]
    count = min(len(a), len(b))
    a, b = a[:count], b[:count]
    if count < LEAST_POINTS + 1 or np.ptp(a) == 0 or np.ptp(b) == 0:
        return False
    digits, roughness = zip(_grain(a.tobytes()), _grain(b.tobytes()), strict=True)
    digit = max(*digits, 1e-7)
    # Two tests of like ground differ at each reading by about their own roughness.
    apart = math.sqrt(2) * MAD_TO_SIGMA * min(roughness) / math.sqrt(20)
    usual_spread = max(math.sqrt(2 * math.pi) * apart, 1e-12)
    half = count // 2
    run = a[half:] - a[: count - half]
    scale = median((b[half:] - b[: count - half]) / np.where(run == 0, np.inf, run))
    for factor, fitted in ((1.0, 1), (scale, 2)):
        off = b - factor * a
        near = np.argsort(np.abs(off - median(off)))
        for dropped in reversed(range(RETYPED + 1)):
            rows = near[: count - dropped]
            left = (
                off[rows]
                if fitted == 1 or np.ptp(a[rows]) == 0
                else b[rows] - fit_line(a[rows], b[rows]).slope * a[rows]
            )
            each = (float(np.ptp(left)) + digit) / usual_spread
            chance = SHORT_CHANCE[bool(np.ptp(left) < digit / 100)]
            if each < 1 / 2 and each ** (len(rows) - fitted) * math.comb(count, dropped) * len(rows) < chance:
                return True
            # A range is at least twice the scatter, which more rows can only add to. Most pairs end here.
            if 2 * float(left.std()) * math.sqrt(len(rows) / count) + digit >= usual_spread / 2:
                break
    return False


@lru_cache(maxsize=256)
def _grain(points: bytes) -> tuple[float, float]:
    """A curve's last decimal and its typical third difference. One curve is held against many."""
    values = np.frombuffer(points)
    return last_decimal(values), median(np.abs(np.diff(values, 3)))


def _rise_keys(points: Floats) -> list[tuple[int, int]]:
    """Runs of three rises, which a shift leaves as they are."""
    rises = (np.diff(points) * 1e6).round().astype(np.int64).astype(np.uint64)
    hashed = (((rises[:-2] * _SCRAMBLE + rises[1:-1]) * _SCRAMBLE + rises[2:]) * _SCRAMBLE) >> np.uint64(8)
    return [(int(hashed[at]) << 2, int(at)) for at in np.argsort(hashed, kind="stable")[:KEYS]]


def _roughness(values: Floats) -> Floats | None:
    """Third differences, which a smooth curve does not have. The few large ones are its corners, and are left out."""
    rough = np.diff(values, 3)
    sizes = np.sort(np.abs(rough))
    sizes = sizes[sizes > 1e-9 * np.abs(values).max()]
    if len(sizes) < 3:
        return None
    rough /= sizes[: max(len(sizes) * 4 // 5, 3)].mean() * 1.5
    rough[np.abs(rough) > _CLIP] = 0
    return rough


def _is_random(noise: Floats) -> bool:
    power = float(noise @ noise) or 1.0
    lags = np.correlate(np.append(noise, np.zeros(30)), noise, "valid") / power
    return bool(lags[1] < -0.2 and np.abs(lags[4:]).max() < 0.6)


def _run_keys(noise: Floats, series: int) -> list[tuple[int, int]]:
    if len(noise) < RUN:
        return []
    signs: NDArray[np.uint64] = ((noise > 0.41).astype(np.uint64)) + 2 * (noise < -0.41).astype(np.uint64)
    hashed = ((np.correlate(signs, _WEIGHTS) + np.uint64(1)) * _SCRAMBLE) >> np.uint64(8)
    telling = np.flatnonzero(np.correlate(signs > 0, np.ones(RUN)) >= RUN // 2)
    chosen = telling[np.argsort(hashed[telling], kind="stable")[:KEYS]]
    return [(key << 2 | series, at) for key, at in zip(hashed[chosen].tolist(), chosen.tolist(), strict=True)]
