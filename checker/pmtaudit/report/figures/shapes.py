"""A series as SVG paths. Series differ by line and marker, never by colour alone."""

import math
from dataclasses import dataclass

import numpy as np

from pmtaudit.report.figures.labels import Box
from pmtinterpret.basics.types import Floats

MOST_POINTS = 700
MOST_MARKERS = 250

# colour, width, dashes, marker
STYLES = {
    "readings": ("#505050", 0.8, None, "dot"),
    "trace": ("#333333", 0.9, None, None),
    "result": ("#000000", 1.7, None, "tick"),
    "reported": ("#b3261e", 1.4, "5 3", None),
    "chosen": ("#1456a0", 3.0, None, "square"),
    "solid": ("#000000", 1.2, None, None),
    "dashed": ("#000000", 1.1, "6 3", None),
    "dotted": ("#000000", 1.3, "1.5 2.5", None),
    "chain": ("#000000", 1.0, "8 2.5 1.5 2.5", None),
    "guide": ("#555555", 0.7, "2 2", None),
    "faint": ("#b5b5b5", 0.6, None, None),
    "disc": ("#000000", 0, None, "disc"),
    "ring": ("#000000", 0, None, "ring"),
    "square": ("#000000", 0, None, "square"),
    "triangle": ("#000000", 0, None, "triangle"),
    "cross": ("#b3261e", 0, None, "cross"),
    "plus": ("#8a5a00", 0, None, "plus"),
    "halo": ("#8a5a00", 0, None, "halo"),
    "step-ends": ("#333333", 0, None, "tick"),
    "slope": ("#1456a0", 1.2, None, None),
    "slope-dashed": ("#1456a0", 1.2, "6 3", None),
    "slope-ends": ("#1456a0", 0, None, "diamond"),
    "disc-line": ("#000000", 0.8, None, "disc"),
    "ring-line": ("#000000", 0.8, "4 2", "ring"),
    "square-line": ("#000000", 0.8, "1.5 2", "square"),
}
_SPOTS = {"dot": 2.6, "tick": 4.6, "disc": 5.2}
_MARKERS = {
    **dict.fromkeys(_SPOTS, ("h.01", True)),
    "ring": ("m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0", False),
    "halo": ("m-5.5 0a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0 -11 0", False),
    "square": ("m-2.7 -2.7h5.4v5.4h-5.4z", False),
    "triangle": ("m0 -3.6l3.3 5.8h-6.6z", True),
    "diamond": ("m0 -3.4l3.4 3.4l-3.4 3.4l-3.4 -3.4z", True),
    "plus": ("m-5.5 0h11m-5.5 -5.5v11", False),
    "cross": ("m-4 -4l8 8m0 -8l-8 8", False),
}


@dataclass(frozen=True)
class Shape:
    """`spot` is the diameter of round solid marks, which are drawn as strokes since arcs are slow to draw."""

    line: str
    marks: str
    colour: str
    width: float
    dashes: str | None
    filled: bool
    spot: float


def shape_of(x: Floats, y: Floats, style: str, box: Box) -> Shape:
    colour, width, dashes, marker = STYLES[style]
    x, y = _thinned(x, y)
    inside = (x >= box[0] - 0.1) & (x <= box[2] + 0.1) & (y >= box[1] - 0.1) & (y <= box[3] + 0.1)
    outline, filled = _MARKERS[marker] if marker and (inside.sum() <= MOST_MARKERS or not width) else ("", False)
    marks = (
        "".join(f"M{a:.1f} {b:.1f}{outline}" for a, b in zip(x[inside].tolist(), y[inside].tolist(), strict=True))
        if outline
        else ""
    )
    line = _clipped(x.tolist(), y.tolist(), box) if width else ""
    return Shape(line, marks, colour, width, dashes, filled, _SPOTS.get(marker or "", 0))


def _thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The highest and lowest point of each run, so that turning points and spikes stay."""
    if len(x) <= MOST_POINTS:
        return x, y
    size = math.ceil(2 * len(x) / MOST_POINTS)
    runs = np.pad(y, (0, -len(y) % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(runs)) * size
    kept = np.unique(np.concatenate([starts + runs.argmin(axis=1), starts + runs.argmax(axis=1), [0, len(x) - 1]]))
    return x[kept], y[kept]


def _clipped(x: list[float], y: list[float], box: Box) -> str:
    """The path's parts inside the frame (Liang and Barsky). Cutting it here needs no clip path, and so no ids."""
    parts, pen_down = [], False
    for x0, y0, x1, y1 in zip(x, y, x[1:], y[1:], strict=False):
        dx, dy, enter, leave = x1 - x0, y1 - y0, 0.0, 1.0
        for along, room in ((-dx, x0 - box[0]), (dx, box[2] - x0), (-dy, y0 - box[1]), (dy, box[3] - y0)):
            if along < 0:
                enter = max(enter, room / along)
            elif along > 0:
                leave = min(leave, room / along)
            elif room < -0.01:
                leave = -1.0
        if enter <= leave:
            start = "" if pen_down and enter == 0 else f"M{x0 + enter * dx:.1f} {y0 + enter * dy:.1f}"
            parts.append(f"{start}L{x0 + leave * dx:.1f} {y0 + leave * dy:.1f}")
        pen_down = enter <= leave == 1
    return "".join(parts)


def ink_of(x: Floats, y: Floats, style: str, box: Box) -> tuple[Floats, Floats]:
    """Points every few units along what the series draws."""
    x, y = _thinned(x, y)
    if not STYLES[style][1]:
        return np.concatenate([x - 3, x + 3, x, x]), np.concatenate([y, y, y - 3, y + 3])
    reach = 2 * (box[2] + box[3])
    x, y = np.clip(x, -reach, reach), np.clip(y, -reach, reach)
    run = np.concatenate([[0], np.hypot(np.diff(x), np.diff(y)).cumsum()])
    along = np.linspace(0, run[-1], min(int(run[-1] / 3) + 2, 3000))
    return np.interp(along, run, x), np.interp(along, run, y)
