"""From the cells of a table's row to its line, and from lines to a block."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from .blocks import Block, Marked

MAX_COLUMNS = 16_384

Spans = Mapping[int, tuple[int, int]]  # by a cell's column, the columns and rows that it covers


class Line(NamedTuple):
    """A line of a document. Only a row of a table has a list of cells."""

    text: str
    cells: list[Marked] | None = None


def row_line(texts: Sequence[str], spans: Spans) -> Line:
    """Return the line for a row that has a text in each column. A line end in one stacks it."""
    shown, cells, start = [], [], 0
    for column, text in enumerate(texts):
        flat = " ".join(text.split())
        if flat:
            stacked = _stacked(text) if "\n" in text else flat
            cells.append(Marked(start, stacked, column, *spans.get(column, (1, 1))))
        shown.append(flat)
        start += len(flat) + 1
    return Line("\t".join(shown).rstrip("\t"), cells)


def _stacked(text: str) -> str:
    return "\n".join(filter(None, (" ".join(part.split()) for part in text.split("\n"))))


def block_of(lines: Sequence[Line], place: str = "", first_row: int = 0, done: float = 0) -> Block:
    """Return the block that holds these lines."""
    cells = {index: line.cells for index, line in enumerate(lines) if line.cells is not None}
    return Block([line.text for line in lines], place, first_row, done, cells=cells)
