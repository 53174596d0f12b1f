"""What every source gives: lines in blocks, which say where in the document they stand."""

from bisect import bisect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple


class Marked(NamedTuple):
    """A cell that its file marks as one, and that is not empty."""

    start: int  # the index in its row's line at which it begins
    text: str  # as in the line, but with a line end in place of the space between stacked parts
    column: int  # from 0
    columns: int = 1  # that it spans
    rows: int = 1


@dataclass(frozen=True)
class Block:
    """Consecutive lines of a file, which is numbered from 1 through all of its blocks.

    A line holds no line end. A row of a table is one line, with a tab between its cells.
    """

    lines: list[str]
    place: str = ""  # a page, as 'page 3', or the name of a sheet
    first_row: int = 0  # in a sheet, the row of the first line; its first cell is in column A
    done: float = 0  # the fraction of the file that has been read, where that is known
    unread: str = ""  # why results here may be missing from the lines, as on a scanned page
    # By index in `lines`, the cells of each row of a table. A run of such lines is one table.
    cells: Mapping[int, Sequence[Marked]] = field(default_factory=dict)


class Places:
    """Names the page, or the sheet and cell, of any spot in the blocks that it has been shown."""

    def __init__(self) -> None:
        self._firsts: list[int] = []
        self._blocks: list[Block] = []

    def __bool__(self) -> bool:
        return any(block.place for block in self._blocks)

    def add(self, first: int, block: Block) -> None:
        """Enter the next block, and the number of its first line."""
        self._firsts.append(first)
        self._blocks.append(replace(block, lines=block.lines if block.first_row else [], cells={}))

    def parts(self, lines: Iterable[int]) -> dict[int, str]:
        """Return each page or sheet that holds any of these lines, by the first of them."""
        named = ((line, self._blocks[bisect(self._firsts, line) - 1].place) for line in lines)
        return {next(run)[0]: place for place, run in groupby(named, itemgetter(1)) if place}

    def name(self, line: int, start: int) -> str | None:
        """Return the place of the character with index `start` in a line, if it has one."""
        index = bisect(self._firsts, line) - 1
        block, offset = self._blocks[index], line - self._firsts[index]
        if not block.first_row:
            return block.place or None
        column = block.lines[offset].count("\t", 0, start)
        return f"{block.place}!{_letters(column)}{block.first_row + offset}"


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
