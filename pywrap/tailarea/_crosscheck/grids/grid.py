"""What a table is, once its cells have been found."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from .fields import Cell
from .lines import Line

Known = Callable[[str], bool]  # whether a text could be the heading of a column

EMPTY = Cell(0, 0, "")


class Row(NamedTuple):
    """One cell for each column."""

    source: Line
    cells: list[Cell]
    fields: int = 0  # how many its line has, if those do not fit the columns
    moved: bool = False  # its cells do not stand in their columns

    @property
    def line(self) -> int:
        """The number of its line."""
        return self.source.number


@dataclass
class Grid:
    """One way to cut a table into columns."""

    headings: list[tuple[str, ...]]  # for each column, from the top down
    rows: list[Row]
    cut: Callable[[Line], Row]  # gives any further row
    head: Sequence[Line] = ()  # the lines of the headings, from the top down
    delimiter: str = ""
    sure: bool = True  # the layout leaves no doubt which heading is whose
    wrapped: Sequence[Line] = ()  # the lines of its first columns, if it goes on below them
    by_order: bool = False  # it is one of several ways to count off the headings
    caption: list[str] = field(default_factory=list)  # the text above, nearest first
    notes: list[str] = field(default_factory=list)  # the text below
    groups: dict[int, str] = field(default_factory=dict)  # by its line, the text above a row

    @property
    def line(self) -> int:
        """The number of the last line of the headings, or else of the first row."""
        return self.head[-1].number if self.head else self.rows[0].line


def joined(cells: Sequence[Cell]) -> Cell:
    """Make one cell of several words."""
    if len(cells) < 2:
        return cells[0] if cells else EMPTY
    return Cell(cells[0].line, cells[0].start, " ".join(cell.text for cell in cells))
