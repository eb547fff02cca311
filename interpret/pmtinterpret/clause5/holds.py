"""The second step in reading a log: where, within each branch, the operator held pressure or displacement constant.

Against the branch's mean rate, a series gains during each rise and loses during each hold. So the holds are the
prominent falls of that saw-tooth, whatever overshoot or sag there is within them, and however few readings they have.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pmtinterpret.basics.fitting import median, resolution
from pmtinterpret.basics.noise import BEYOND_NOISE, series_noise
from pmtinterpret.basics.prominence import falls
from pmtinterpret.basics.types import Floats
from pmtinterpret.clause5.curve import Control, Curve

Span = tuple[int, int]  # first and last reading

# Shares of the range of the quantity that is held
LEAST_FLICKER = 0.002  # the gauge is taken to wander by at least this
SAME_LEVEL = 0.01  # readings this close are at one level, and no gauge is taken to wander by more
MOST_SAG = 0.1  # a hold that loses more is a leak or a flow

HOLD_RATE = 0.25  # of the branch's mean rate: slower is a hold; the standard's rates vary by far less within one test
FLIGHT = 1 / 3  # of a slow stretch's time: with this much in holds of its own, it is a flight of smaller steps
ROUNDING_DIGITS = 1.5  # a steady ramp that is rounded to a last digit strays from its line by less than this many
NEAR_TURN = 0.03  # of the range of pressure: a pump's ripple can put a reversal this far from the pause before it
FREE_TRAVEL_UNTIL = 0.05  # of the range of pressure: below it the membrane's travel would swamp the wall's


@dataclass(frozen=True, slots=True)
class Hold:
    """Readings `first` to `last`, inclusive. `seconds` is None where the test has no clock."""

    first: int
    last: int
    seconds: float | None


@dataclass(frozen=True, slots=True)
class _Gauge:
    """The range of the held quantity over the test, the wander of its last digit, and the most that noise adds."""

    extent: float
    flicker: float
    noise: float


def find_holds(
    curve: Curve, control: Control, direction: Floats, first: int, last: int, shortest_s: float = 0.0
) -> list[Hold]:
    """The holds from reading `first` to `last`. `direction` is -1 for each interval of an unloading, and else 1.

    No hold runs past a change of direction. A data sheet's own holds are taken as they stand.
    """
    if curve.hold_s is not None:
        return stated_holds(curve.hold_s)
    if control == "displacement":
        bearing = curve.pressure[first] + FREE_TRAVEL_UNTIL * np.ptp(curve.pressure)
        first += int(np.argmax(curve.pressure[first:] > bearing))
    if last - first < 2:
        return []
    values, pressure, clock = curve.as_read(control), curve.as_read("pressure"), curve.clock
    gauge, shortest = _gauge(curve, control, slice(first, last + 1)), 0.0 if curve.time_s is None else shortest_s
    turns = first + 1 + np.flatnonzero(np.diff(direction[first:last]))
    spans = []
    for start, end in pairwise([first, *turns.tolist(), last]):
        rows, sign = slice(start, end + 1), direction[start]
        found = _holds_of_branch(sign * values[rows], clock[rows], gauge, shortest)
        if control == "displacement":  # stiff rock hardly moves, so the pressure must have stopped climbing too
            found = [span for span in found if _is_slow(sign * pressure[rows], clock[rows], span)]
        spans += [(start + a, start + b) for a, b in found]
    return [Hold(a, b, None if curve.time_s is None else float(clock[b] - clock[a])) for a, b in spans]


def stated_holds(hold_s: Floats) -> list[Hold]:
    """A hold begins wherever a data sheet's clock starts again."""
    starts = np.flatnonzero(np.diff(hold_s, prepend=np.inf) <= 0).tolist()
    return [Hold(first, after - 1, float(hold_s[after - 1])) for first, after in pairwise([*starts, len(hold_s)])]


def pause_before(pressure: Floats, holds: Sequence[Hold], reversal: int) -> Hold | None:
    """The hold that ends at a reversal, or from which the pressure has hardly moved by then."""
    hold = next((hold for hold in reversed(holds) if hold.first <= reversal), None)
    if hold is None or reversal <= hold.last + 1:
        return hold
    return hold if np.ptp(pressure[hold.last : reversal + 1]) < NEAR_TURN * np.ptp(pressure) else None


def _gauge(curve: Curve, control: Control, rows: slice) -> _Gauge:
    values = curve.as_read(control)[rows]
    extent = float(np.ptp(values))
    if control == "pressure":
        flicker = min(ROUNDING_DIGITS * _flickering_digit(values), SAME_LEVEL * extent)
    else:
        flicker = ROUNDING_DIGITS * curve.reading_digit
    flicker = max(flicker, LEAST_FLICKER * extent)
    return _Gauge(extent, flicker, max(min(BEYOND_NOISE * series_noise(values), SAME_LEVEL * extent), flicker))


def _flickering_digit(values: Floats) -> float:
    """The last digit, if it goes back and forth. Where it never does, the least change is a step that was meant."""
    changes, digit = np.diff(values), resolution(values)
    changes = changes[changes != 0]
    turns_back = (changes[1:] * changes[:-1] < 0) & (np.abs(changes[1:]) < ROUNDING_DIGITS * digit)
    return digit if turns_back.any() else 0.0


def _holds_of_branch(values: Floats, clock: Floats, gauge: _Gauge, shortest: float) -> list[Span]:
    """`values` rise along the branch."""
    spans: list[Span] = []
    for slow in _slow_spans(values, clock, 0, len(values) - 1, gauge):
        span = _level_part(values, slow, gauge)
        if span is None:
            continue
        if spans and _is_topped_up(values, spans[-1], span, gauge):
            spans[-1] = spans[-1][0], span[1]
        else:
            spans.append(span)
    spans = [(first, last) for first, last in spans if clock[last] - clock[first] >= shortest]
    # A top-up or a flicker just before the turn belongs to the hold there.
    if spans and _spread(values, spans[-1][1], len(values) - 1) < SAME_LEVEL * gauge.extent:
        spans[-1] = spans[-1][0], len(values) - 1
    return spans


def _slow_spans(values: Floats, clock: Floats, first: int, last: int, gauge: _Gauge) -> Iterator[Span]:
    """The falls of the saw-tooth. Each is searched again at its own rate, since it may be a flight of smaller steps."""
    gained, lasted, rows = values[last] - values[first], clock[last] - clock[first], slice(first, last + 1)
    if gained <= gauge.noise or lasted <= 0 or last - first < 2:
        return
    rate = gained / lasted
    least = max(min(gauge.noise, gained / 3), gauge.flicker)  # two steps make a tooth of only half their rise
    for top, foot in falls(values[rows] - rate * clock[rows], least):
        start, end = first + top, first + foot
        seconds = clock[end] - clock[start]
        inner = list(_slow_spans(values, clock, start, end, gauge)) if end - start < last - first else []
        is_flight = len(inner) > 1 and sum(clock[b] - clock[a] for a, b in inner) > FLIGHT * seconds
        is_slow = rate * seconds > least and _is_slow(values[rows], clock[rows], (top, foot))
        yield from [(start, end)] if is_slow and not is_flight else inner


def _is_slow(values: Floats, clock: Floats, span: Span) -> bool:
    first, last = span
    gained, lasted = values[last] - values[first], clock[last] - clock[first]
    return bool(gained * (clock[-1] - clock[0]) < HOLD_RATE * (values[-1] - values[0]) * lasted)


def _level_part(values: Floats, span: Span, gauge: _Gauge) -> Span | None:
    """Without the end of the approach and the start of the next rise. A slow ramp is mostly those, and has none."""
    held = values[span[0] : span[1] + 1]
    near = max(SAME_LEVEL * gauge.extent, gauge.flicker)
    if _spread(values, *span) <= near:
        return span
    level = median(held)
    first, last = int(np.argmax(held >= level - near)), int(np.flatnonzero(held <= level + near)[-1])
    if 2 * (last - first) < len(held) - 1 or held[first] - held[last] > MOST_SAG * gauge.extent:
        return None
    return span[0] + first, span[0] + last


def _is_topped_up(values: Floats, before: Span, after: Span, gauge: _Gauge) -> bool:
    """The two overlap in value, and the series did not leave their range on its way from the one to the other."""
    return _spread(values, before[0], after[1]) <= _spread(values, *before) + _spread(values, *after) + gauge.flicker


def _spread(values: Floats, first: int, last: int) -> float:
    """Several times quicker than numpy's on the few readings of a hold."""
    held: list[float] = values[first : last + 1].tolist()
    return max(held) - min(held)
