"""Vector plots that read in black and white."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup

from pmtaudit.language.pages import environment
from pmtaudit.report.figures.labels import FONT, Box, Placed, place_callouts, svg_text, text_width
from pmtaudit.report.figures.shapes import STYLES, Shape, ink_of, shape_of
from pmtinterpret.basics.types import Floats

UNITS_PER_MM = 4  # at which text is 7.4 pt
PAGE_WIDTH = 176 * UNITS_PER_MM
Limits = tuple[float, float]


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


def _axis(limits: Limits, start: float, end: float, logarithmic: bool, *, across: bool = False) -> Axis:
    """Labels stand side by side on an axis that runs `across`, so it has only as many as fit."""
    if not logarithmic:
        length = abs(end - start)
        for most in range(10 if length > 300 else 7 if length > 150 else 6, 1, -1):
            axis = Axis(*limits, round_ticks(*limits, most=most), start, end)
            widest = max((text_width(text) for _, text in axis.labelled()), default=0)
            if (
                not across
                or len(axis.ticks) < 3
                or widest + 7 < length * (axis.ticks[1] - axis.ticks[0]) / (limits[1] - limits[0])
            ):
                break
        return axis
    powers = range(math.floor(math.log10(limits[0])), math.ceil(math.log10(limits[1])) + 1)
    factors: tuple[int, ...] = (1, 2, 5) if len(powers) <= (5 if abs(end - start) > 250 else 3) else (1,)
    doubling = abs(end - start) * math.log10(2) / math.log10(limits[1] / limits[0])
    if len(factors) > 1 and doubling < text_width(f"{limits[1]:.0f}") + 7:  # 1000 would run into 2000
        factors = (1, 3)
    ticks = [
        tick
        for power in powers[:: len(powers) // 7 + 1]
        for factor in factors
        if limits[0] <= (tick := factor * 10.0**power) <= limits[1]
    ]
    return Axis(*limits, ticks, start, end, logarithmic=True)


@dataclass(frozen=True)
class SecondScale:
    """Another quantity along the opposite side of the frame: the axis's own, times `factor`, plus `offset`."""

    label: str
    factor: float
    offset: float

    def beside(self, axis: Axis, across: bool) -> Axis:
        low, high = (end * self.factor + self.offset for end in (axis.low, axis.high))
        return _axis((low, high), axis.start, axis.end, False, across=across)


@dataclass
class Plot:
    """Limits that are not given fit the series. With `equal`, a unit is as long on one axis as on the other.

    A plot with no `y_label` stands to the right of another and shares its scale. `headroom` lines their frames up.
    """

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
    headroom: int = 8
    top: SecondScale | None = None
    right: SecondScale | None = None
    _series: list[tuple[Floats, Floats, str, str | None]] = field(default_factory=list)
    _notes: list[tuple[float, float, str, str]] = field(default_factory=list)
    _callouts: list[tuple[float, float, str, bool]] = field(default_factory=list)

    def add(
        self, x: Sequence[float] | Floats, y: Sequence[float] | Floats, style: str, label: str | None = None
    ) -> None:
        if len(x):
            self._series.append((np.asarray(x, dtype=float), np.asarray(y, dtype=float), style, label))

    def note(self, x: float, y: float, text: str, side: str = "right") -> None:
        """`side` is where the text stands from its point: left, right or centre."""
        self._notes.append((x, y, text, side))

    def callout(self, x: float, y: float, text: str, *, alarm: bool = False) -> None:
        """A label that finds its own place near its point."""
        self._callouts.append((x, y, text, alarm))

    def axes(self) -> tuple[Axis, Axis]:
        def fitted(at: int) -> Limits:
            values = np.concatenate([series[at] for series in self._series] or [np.zeros(1)])
            if self.log_x and at == 0:
                return max(float(values.min()), 1e-9) / 1.4, max(float(values.max()), 1e-9) * 1.4
            return padded(float(values.min()), float(values.max()))

        (x_low, x_high), (y_low, y_high) = self.x_limits or fitted(0), self.y_limits or fitted(1)
        left, right, top, bottom = 8, self.width - 8, self.headroom, self.height - 8
        if self.framed:
            left, right, bottom = 16, self.width - (48 if self.right else 14), self.height - 34
        if self.framed and self.y_label:
            labels = _axis((y_low, y_high), bottom, top, False).labelled()
            left = max(44, 22 + round(max((text_width(text) for _, text in labels), default=0)))
        if self.equal:
            scale = max((x_high - x_low) / (right - left), (y_high - y_low) / (bottom - top))
            spare = 0.0 if self.framed else (scale * (right - left) - (x_high - x_low)) / 2
            x_low, y_high = x_low - spare, y_low + scale * (bottom - top)
            x_high = x_low + scale * (right - left)
        ends = (top, bottom) if self.depth_down else (bottom, top)
        return _axis((x_low, x_high), left, right, self.log_x, across=True), _axis((y_low, y_high), *ends, False)

    def svg(self, title: str) -> Markup:
        x_axis, y_axis = self.axes()
        box = x_axis.start, min(y_axis.start, y_axis.end), x_axis.end, max(y_axis.start, y_axis.end)
        placed = [(x_axis.place(x), y_axis.place(y), style) for x, y, style, _ in self._series]
        legend = list(self._legend())
        notes = [*self._placed_notes(x_axis, y_axis, box), *self._placed_callouts(x_axis, y_axis, box, placed)]
        template = environment("en").get_template("report/plot.svg.j2")
        return Markup(
            template.render(
                plot=self,
                title=title,
                x=x_axis,
                y=y_axis,
                box=box,
                shapes=[shape_of(x, y, style, box) for x, y, style in placed],
                legend=legend,
                notes=notes,
                height=round(legend[-1][1] + 6) if legend else self.height,
                font=FONT,
                rich=svg_text,
                width_of=text_width,
            )
        )

    def _placed_callouts(
        self, x_axis: Axis, y_axis: Axis, box: Box, series: list[tuple[Floats, Floats, str]]
    ) -> list[Placed]:
        points = [
            (float(x_axis.place(np.array(x))), float(y_axis.place(np.array(y))), text, alarm)
            for x, y, text, alarm in self._callouts
        ]
        inside = [point for point in points if box[0] <= point[0] <= box[2] and box[1] <= point[1] <= box[3]]
        if not (inside and series):
            return []
        across, down = zip(*(ink_of(x, y, style, box) for x, y, style in series), strict=True)
        return list(place_callouts(inside, (np.concatenate(across), np.concatenate(down)), box))

    def _legend(self) -> Iterator[tuple[float, float, str, Shape]]:
        x, y = 12.0, self.height + 9.0
        for label, style in {label: style for _, _, style, label in self._series if label}.items():
            reach = 20 if STYLES[style][1] else 8
            needed = reach + 5 + text_width(label)
            if x + needed > self.width and x > 12:
                x, y = 12.0, y + 13
            sample = np.array([x, x + reach]) if STYLES[style][1] else np.array([x + 4])
            shape = shape_of(sample, np.full(len(sample), y - 3.5), style, (0, 0, math.inf, math.inf))
            yield round(x + reach + 5, 1), y, label, shape
            x += needed + 11

    def _placed_notes(self, x_axis: Axis, y_axis: Axis, box: Box) -> Iterator[Placed]:
        """Each note's left end and baseline, kept inside the frame and clear of the others."""
        taken: list[tuple[float, float, float]] = []
        for data_x, data_y, text, side in self._notes:
            x, y, width = (
                float(x_axis.place(np.array(data_x))),
                float(y_axis.place(np.array(data_y))),
                text_width(text),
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
            yield Placed(round(x, 1), round(y, 1), text)


@dataclass(frozen=True)
class Figure:
    caption: str
    svg: Markup

    @classmethod
    def of(cls, plot: Plot, caption: str) -> "Figure":
        return cls(caption, plot.svg(caption))

    @classmethod
    def across(cls, plots: Sequence[Plot], caption: str) -> "Figure":
        """Side by side, each as wide as its share."""
        whole = sum(plot.width for plot in plots)
        panel = Markup('<div class="panel" style="width: {:.1f}%">{}</div>')
        return cls(caption, Markup().join(panel.format(99.8 * p.width / whole, p.svg(caption)) for p in plots))
