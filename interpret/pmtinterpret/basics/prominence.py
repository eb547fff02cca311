"""The rises and falls of a series that stand out from its wobble."""

from pmtinterpret.basics.types import Floats


def falls(values: Floats, prominence: float) -> list[tuple[int, int]]:
    """(top, foot) of each fall by more than `prominence`. A fall goes on until the series has risen by as much.

    Of equal values the last is taken.
    """
    series: list[float] = values.tolist()
    turns, at, extreme, sign = [], 0, series[0], 1.0
    for row, value in enumerate(series):
        beyond = sign * (value - extreme)
        if beyond >= 0:
            at, extreme = row, value
        elif beyond < -prominence:
            turns.append(at)
            at, extreme, sign = row, value, -sign
    turns += [at] if sign < 0 else []
    return list(zip(turns[::2], turns[1::2], strict=True))
