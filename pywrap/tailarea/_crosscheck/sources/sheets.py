"""From the rows of a sheet to blocks of lines."""

from collections.abc import Iterable, Iterator
from itertools import islice

from .blocks import Block
from .limits import refuse_document_size
from .rows import Line, Spans, block_of, row_line

Row = tuple[list[str], Spans]

_ROWS = 1000  # in a block


def sheet_blocks(name: str, rows: Iterator[Row]) -> Iterator[Block]:
    """Yield every row from the first, and then an empty line, which ends the sheet's last table."""
    first, size = 1, 0

    def line(row: Row) -> Line:
        nonlocal size  # many cells can share one long text
        size += sum(map(len, row[0])) + len(row[0]) + 1
        refuse_document_size(size)
        return row_line(*row)

    while lines := list(map(line, islice(rows, _ROWS))):
        yield block_of(lines, name, first)
        first += len(lines)
    yield Block([""], name, first)


def merged(rows: Iterable[list[str]], ranges: Iterable[tuple[int, int, int, int]]) -> Iterator[Row]:
    """Give rows their spans. A range is its first row, the row after, and its columns likewise."""
    spans: dict[int, dict[int, tuple[int, int]]] = {}
    for top, bottom, left, right in ranges:
        spans.setdefault(top, {})[left] = max(right - left, 1), max(bottom - top, 1)
    return ((texts, spans.get(index, {})) for index, texts in enumerate(rows))
