"""From the rows of a sheet to blocks of lines."""

from collections.abc import Iterator
from itertools import islice

from .blocks import Block
from .limits import refuse_document_size
from .writing import row_line

_ROWS = 1000  # in a block


def sheet_blocks(name: str, rows: Iterator[list[str]]) -> Iterator[Block]:
    """Yield every row from the first, and then an empty one, which ends the sheet's last table."""
    first, size = 1, 0

    def line(cells: list[str]) -> str:
        nonlocal size  # many cells can share one long text
        size += sum(map(len, cells)) + len(cells) + 1
        refuse_document_size(size)
        return row_line(cells)

    while lines := list(map(line, islice(rows, _ROWS))):
        yield Block(lines, name, first)
        first += len(lines)
    yield Block([""], name, first)
