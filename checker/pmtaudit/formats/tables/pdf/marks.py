"""What is painted on a page: letters, filled areas, ruled lines and pictures, each with its turn in the painting."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple


class Box(NamedTuple):
    """In points, with y running down the page."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[tuple[float, float]]) -> "Box":
        """The points are a PDF's own, whose y runs upward."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), -max(ys), max(xs), -min(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def area(self) -> float:
        return max(self.width, 0) * max(self.height, 0)

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def holds(self, x: float, y: float) -> bool:
        return self.left <= x <= self.right and self.top <= y <= self.bottom

    def within(self, other: "Box") -> "Box":
        return Box(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))


@dataclass(frozen=True, slots=True)
class Letter:
    """`width` and `size` are along and across its own line, which runs at `degrees`.

    Brightness runs from 0 for black to 1 for white, and is None for an ink whose colour is not known.
    """

    text: str
    box: Box
    width: float
    size: float
    degrees: int
    brightness: float | None
    opacity: float
    turn: int


@dataclass(frozen=True, slots=True)
class Fill:
    box: Box
    brightness: float | None
    is_opaque: bool
    turn: int


@dataclass(frozen=True, slots=True)
class Picture:
    box: Box
    is_pale: bool
    is_opaque: bool
    turn: int


@dataclass(frozen=True, slots=True)
class Outline:
    """A small filled shape of many segments, which may be a letter that was turned into a drawing."""

    box: Box
    segments: int


@dataclass(frozen=True, slots=True)
class Annotation:
    """One that `is_drawn` has put its own marks on the page. A viewer makes up the look of any other."""

    kind: str
    box: Box
    text: str
    is_drawn: bool


@dataclass
class Marks:
    """`edges` are the level and upright sides of all shapes, and `lines` those of them that are drawn in ink."""

    paper: Box
    letters: list[Letter] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)
    pictures: list[Picture] = field(default_factory=list)
    outlines: list[Outline] = field(default_factory=list)
    edges: list[Box] = field(default_factory=list)
    lines: list[Box] = field(default_factory=list)
    annotations: list[Annotation] = field(default_factory=list)
