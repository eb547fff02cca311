"""Vector plots that read in black and white: series differ by line and marker, never by colour alone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from markupsafe import Markup

from pmtaudit.language.pages import environment
from pmtinterpret.basics.types import Floats

FONT = 10.5
MOST_POINTS = 700
MOST_MARKERS = 250
Limits = tuple[float, float]

# colour, width, dashes, marker
STYLES = {
    "readings": ("#707070", 0.7, None, "dot"),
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
    "disc-line": ("#000000", 0.8, None, "disc"),
    "ring-line": ("#000000", 0.8, "4 2", "ring"),
    "square-line": ("#000000", 0.8, "1.5 2", "square"),
}
_MARKERS = {
    "dot": ("m-.9 0a.9 .9 0 1 0 1.8 0a.9 .9 0 1 0 -1.8 0", True),
    "tick": ("m-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0", True),
    "disc": ("m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0 -5.2 0", True),
    "ring": ("m-3 0a3 3 0 1 0 6 0a3 3 0 1 0 -6 0", False),
    "square": ("m-2.7 -2.7h5.4v5.4h-5.4z", False),
    "triangle": ("m0 -3.6l3.3 5.8h-6.6z", True),
    "cross": ("m-3 -3l6 6m0 -6l-6 6", False),
}


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    ticks: list[float]
    start: float
    end: float
    logarithmic: bool = False

    def place(self, values: Floats) -> Floats:
        low, high = (math.log10(self.low), math.log10(self.high)) if self.logarithmic else (self.low, self.high)
        scaled = np.log10(np.maximum(values, 1e-300)) if self.logarithmic else values
        return self.start + (scaled - low) / (high - low) * (self.end - self.start)

    def labelled(self) -> list[tuple[float, str]]:
        step = self.ticks[1] - self.ticks[0] if len(self.ticks) > 1 else 1.0
        places = max(-math.floor(math.log10(step) + 1e-9), 0)
        texts = [
            np.format_float_positional(tick, 6, trim="-") if self.logarithmic else f"{tick + 0.0:.{places}f}"
            for tick in self.ticks
        ]
        return list(zip(self.place(np.array(self.ticks)).round(1).tolist(), texts, strict=True))


def round_ticks(low: float, high: float, most: int = 7) -> list[float]:
    """Multiples of 1, 2 or 5 that lie within the limits."""
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if (high - low) / (power * factor) <= most)
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def padded(low: float, high: float, share: float = 0.05) -> Limits:
    """Room around the data. An axis that starts at zero stays there."""
    room = max((high - low) * share, 1e-7 * max(abs(low), abs(high))) if high > low else abs(high) * 0.1 or 1.0
    return (0.0 if low == 0 < high else low - room), high + room


def _axis(limits: Limits, start: float, end: float, logarithmic: bool) -> Axis:
    if not logarithmic:
        return Axis(*limits, round_ticks(*limits, most=7 if abs(end - start) > 150 else 6), start, end)
    powers = range(math.floor(math.log10(limits[0])), math.ceil(math.log10(limits[1])) + 1)
    factors = (1, 2, 5) if len(powers) <= 3 else (1,)
    ticks = [
        tick
        for power in powers[:: len(powers) // 7 + 1]
        for factor in factors
        if limits[0] <= (tick := factor * 10.0**power) <= limits[1]
    ]
    return Axis(*limits, ticks, start, end, logarithmic=True)


def _text_width(text: str) -> float:
    return sum(FONT if ord(character) > 0x2E7F else 0.56 * FONT for character in text)


@dataclass
class Plot:
    """Limits that are not given fit the series. With `equal`, a unit is as long on one axis as on the other."""

    x_label: str
    y_label: str
    x_limits: Limits | None = None
    y_limits: Limits | None = None
    width: int = 340
    height: int = 235
    depth_down: bool = False
    log_x: bool = False
    equal: bool = False
    framed: bool = True
    _series: list[tuple[Floats, Floats, str, str | None]] = field(default_factory=list)
    _notes: list[tuple[float, float, str, str]] = field(default_factory=list)

    def add(
        self, x: Sequence[float] | Floats, y: Sequence[float] | Floats, style: str, label: str | None = None
    ) -> None:
        if len(x):
            self._series.append((np.asarray(x, dtype=float), np.asarray(y, dtype=float), style, label))

    def note(self, x: float, y: float, text: str, side: str = "right") -> None:
        """`side` is where the text stands from its point: left, right or centre."""
        self._notes.append((x, y, text, side))

    def axes(self) -> tuple[Axis, Axis]:
        def fitted(at: int) -> Limits:
            values = np.concatenate([series[at] for series in self._series] or [np.zeros(1)])
            if self.log_x and at == 0:
                return max(float(values.min()), 1e-9) / 1.4, max(float(values.max()), 1e-9) * 1.4
            return padded(float(values.min()), float(values.max()))

        (x_low, x_high), (y_low, y_high) = self.x_limits or fitted(0), self.y_limits or fitted(1)
        left, right, top, bottom = (
            (52, self.width - 14, 8, self.height - 34) if self.framed else (8, self.width - 8, 8, self.height - 8)
        )
        if self.framed:
            left = max(
                left,
                22 + round(max(_text_width(text) for _, text in _axis((y_low, y_high), bottom, top, False).labelled())),
            )
        if self.equal:
            scale = max((x_high - x_low) / (right - left), (y_high - y_low) / (bottom - top))
            spare = 0.0 if self.framed else (scale * (right - left) - (x_high - x_low)) / 2
            x_low, y_high = x_low - spare, y_low + scale * (bottom - top)
            x_high = x_low + scale * (right - left)
        ends = (top, bottom) if self.depth_down else (bottom, top)
        return _axis((x_low, x_high), left, right, self.log_x), _axis((y_low, y_high), *ends, False)

    def svg(self, title: str) -> Markup:
        x_axis, y_axis = self.axes()
        box = x_axis.start, min(y_axis.start, y_axis.end), x_axis.end, max(y_axis.start, y_axis.end)
        shapes = [_shape(x_axis.place(x), y_axis.place(y), style, box) for x, y, style, _ in self._series]
        legend = list(self._legend())
        template = environment("en").get_template("report/plot.svg.j2")
        height = round(legend[-1]["y"] + 6) if legend else self.height
        notes = list(self._placed_notes(x_axis, y_axis, box))
        return Markup(
            template.render(
                plot=self,
                title=title,
                x=x_axis,
                y=y_axis,
                box=box,
                shapes=shapes,
                legend=legend,
                notes=notes,
                height=height,
                font=FONT,
            )
        )

    def _legend(self) -> Iterator[dict[str, Any]]:
        x, y = 12.0, self.height + 9.0
        for label, style in {label: style for _, _, style, label in self._series if label}.items():
            needed = 26 + _text_width(label)
            if x + needed > self.width and x > 12:
                x, y = 12.0, y + 13
            sample = np.array([x, x + 20]) if STYLES[style][1] else np.array([x + 10])
            shape = _shape(sample, np.full(len(sample), y - 3.5), style, (0, 0, math.inf, math.inf))
            yield {"x": round(x + 25, 1), "y": y, "label": label, "shape": shape}
            x += needed + 10

    def _placed_notes(self, x_axis: Axis, y_axis: Axis, box: tuple[float, ...]) -> Iterator[tuple[float, float, str]]:
        """Each note's left end and baseline, kept inside the frame and clear of the others."""
        taken: list[tuple[float, float, float]] = []
        for data_x, data_y, text, side in self._notes:
            x, y, width = (
                float(x_axis.place(np.array(data_x))),
                float(y_axis.place(np.array(data_y))),
                _text_width(text),
            )
            if not (box[0] - 1 <= x <= box[2] + 1 and box[1] - 1 <= y <= box[3] + 1):
                continue
            x += {"left": -width - 6, "right": 6}.get(side, -width / 2)
            y += {"left": -3, "right": 8}.get(side, 3.5)
            x, y = min(max(x, box[0] + 2), box[2] - width - 2), min(max(y, box[1] + FONT), box[3] - 3)
            step = FONT if y < box[3] - 3 * FONT else -FONT
            while any(x < right + 2 and left < x + width + 2 and abs(y - line) < FONT for left, right, line in taken):
                y += step
            taken.append((x, x + width, y))
            yield round(x, 1), round(y, 1), text


def _shape(x: Floats, y: Floats, style: str, box: tuple[float, ...]) -> dict[str, object]:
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
    return {"line": line, "marks": marks, "colour": colour, "width": width, "dashes": dashes, "filled": filled}


def _thinned(x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The highest and lowest point of each run, so that turning points and spikes stay."""
    if len(x) <= MOST_POINTS:
        return x, y
    size = math.ceil(2 * len(x) / MOST_POINTS)
    runs = np.pad(y, (0, -len(y) % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(runs)) * size
    kept = np.unique(np.concatenate([starts + runs.argmin(axis=1), starts + runs.argmax(axis=1), [0, len(x) - 1]]))
    return x[kept], y[kept]


def _clipped(x: list[float], y: list[float], box: tuple[float, ...]) -> str:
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


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: Markup

    @classmethod
    def of(cls, plot: Plot, caption: str) -> "Figure":
        return cls(caption, plot.svg(caption))
