"""Text in a plot: its width, its subscripts, and a place for it clear of the curves."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from markupsafe import Markup, escape

from pmtinterpret.basics.types import Floats

FONT = 10.5
Box = tuple[float, float, float, float]  # left, top, right, bottom

_SUBSCRIPT = re.compile(r"<sub>(.*?)</sub>([^<]*)")
_EMS = {" ": 0.23, "-": 0.35, **dict.fromkeys(".,il", 0.28), **dict.fromkeys("mwMW%", 0.9)}  # unlike a digit's
_DISTANCES = (7.0, 20.0, 36.0, 56.0, 84.0, 120.0)
_DIRECTIONS = np.radians([-30, 150, 0, 180, -60, 120, -90, 90, 30, -150, 60, -120])


def text_width(text: str) -> float:
    def width(plain: str) -> float:
        return sum(FONT * (1 if ord(character) > 0x2E7F else _EMS.get(character, 0.555)) for character in plain)

    if not isinstance(text, Markup):
        return width(text)
    return width(text.striptags()) - 0.25 * sum(width(found[1]) for found in _SUBSCRIPT.finditer(text))


def svg_text(text: str) -> Markup:
    """Only `Markup` can hold a subscript. Any other text is escaped first."""
    lowered = rf'<tspan dy="2.2" font-size="{0.75 * FONT}">\1</tspan><tspan dy="-2.2">\2</tspan>'
    return Markup(_SUBSCRIPT.sub(lowered, str(escape(text))).replace("> ", ">\u00a0"))


@dataclass(frozen=True)
class Placed:
    """`x` and `y` are the text's left end and baseline. `leader` is a path back to its point, or empty."""

    x: float
    y: float
    text: str
    leader: str = ""
    alarm: bool = False


def place_callouts(
    callouts: Sequence[tuple[float, float, str, bool]], ink: tuple[Floats, Floats], frame: Box
) -> Iterator[Placed]:
    """Each takes the nearest place that covers least of the `ink` and of the labels before it."""
    distance, angle = (grid.ravel() for grid in np.meshgrid(_DISTANCES, _DIRECTIONS, indexing="ij"))
    taken: list[Box] = []
    for x, y, text, alarm in callouts:
        width, height = text_width(text) + 4, FONT + 3
        near_x, near_y = x + distance * np.cos(angle), y - distance * np.sin(angle)
        left = near_x - width * (1 - np.sign(np.cos(angle).round(6))) / 2
        top = near_y - height * (1 + np.sign(np.sin(angle).round(6))) / 2
        right, bottom = left + width, top + height
        across = (ink[0] > left[:, None]) & (ink[0] < right[:, None])
        covered = (across & (ink[1] > top[:, None]) & (ink[1] < bottom[:, None])).sum(axis=1)
        cost = distance / 12 + 3.0 * np.minimum(covered, 4) + 0.1 * np.minimum(covered, 100)
        cost += 200 * ((left < frame[0]) | (top < frame[1]) | (right > frame[2]) | (bottom > frame[3]))
        for box in taken:
            cost += 50 * ((left < box[2]) & (right > box[0]) & (top < box[3]) & (bottom > box[1]))
        best = int(cost.argmin())
        taken.append((left[best], top[best], right[best], bottom[best]))
        leader = f"M{x:.1f} {y:.1f}L{near_x[best]:.1f} {near_y[best]:.1f}" if distance[best] > _DISTANCES[0] else ""
        along = np.linspace(0, 1, int(distance[best] / 4) + 1)
        ink = np.append(ink[0], x + along * (near_x[best] - x)), np.append(ink[1], y + along * (near_y[best] - y))
        yield Placed(round(float(left[best]) + 2, 1), round(float(top[best]) + FONT, 1), text, leader, alarm)
