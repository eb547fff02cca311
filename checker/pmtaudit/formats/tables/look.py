"""What makes a sheet look other than its cells: things hidden, struck through, or laid over it."""

from dataclasses import dataclass, field
from typing import Literal

Cell = tuple[int, int]  # row and column, from 0
Area = tuple[int, int, int, int]  # first row, first column, last row, last column


@dataclass(frozen=True, slots=True)
class Overlay:
    """A `shape` hides the cells under it. A `note` does not: a comment, a chart's titles, a page's header."""

    kind: Literal["picture", "shape", "note"]
    area: Area
    text: str = ""
    is_pale: bool = False


@dataclass
class Look:
    """`struck` and `unseen` have what cells held before that text was taken out of the sheet's rows.

    `clipped` has what is left of a figure that its column cuts off. A conditional format may hide or change
    the cells that are `restyled`.
    """

    is_hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: dict[Cell, object] = field(default_factory=dict)
    unseen: dict[Cell, object] = field(default_factory=dict)
    clipped: dict[Cell, str] = field(default_factory=dict)
    restyled: set[Cell] = field(default_factory=set)
    overlays: list[Overlay] = field(default_factory=list)
