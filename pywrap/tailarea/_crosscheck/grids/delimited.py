"""The columns of a table whose cells are marked, or parted by a delimiter."""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence

from .bodies import Body
from .fields import Cell, kind_of, split
from .grid import EMPTY, Grid, Row
from .lines import Line

Spanned = list[tuple[int, int, Cell]]  # each cell, after its first column and its width

_INNER_RULE = re.compile(r"\+?-{3}[-+]*")


def delimited(body: Body, head: Sequence[Line]) -> Iterator[Grid]:
    """Yield the split with each heading over its own field, and any with the labels unheaded."""
    bars = _bars(body)
    upper = [_spanned(line, bars, body.delimiter) for line in head]
    width = max((first + count for line in upper for first, count, _ in line), default=0)
    if body.delimiter in ",;" and head:
        width = max(width, len(split(head[-1].text, body.delimiter)))
    widest = max(first + 1 for first, _, _ in _spanned(body.model, bars, body.delimiter))
    yield _grid(body, head, upper, bars, width if body.delimiter in ",;" and head else 0)
    if len(upper) == 1 and widest == width + 1 and body.model.marked is None:
        shifted = [[(first + 1, count, cell) for first, count, cell in upper[0]]]
        yield _grid(body, head, shifted, bars, widest)


def _bars(body: Body) -> list[int]:
    """Return where the bars stand, if they are in line as those of a box are."""
    if body.delimiter != "|":
        return []
    found = [{k for k, c in enumerate(line.text) if c == "|"} for line in body.lines[:50]]
    most = max(found, key=len)
    return sorted(most) if all(bars <= most for bars in found) else []


def _spanned(line: Line, bars: list[int], delimiter: str) -> Spanned:
    if line.marked is not None:
        return [(c.column, c.columns, line.cells[c.column]) for c in line.marked]
    if bars:
        text = _INNER_RULE.sub(
            lambda rule: re.sub("[^+]", " ", rule[0]).replace("+", "|"), line.text
        )
        edges = [k for k, c in enumerate(text) if c == "|"]
        if set(edges) <= set(bars):
            firsts = [0, *(bisect(bars, edge) for edge in edges), len(bars) + 1]
            cells = enumerate(split(text, "|", line.number))
            return [(firsts[k], firsts[k + 1] - firsts[k], cell) for k, cell in cells if cell.text]
    own = line.cells if line.delimiter == delimiter else split(line.text, delimiter, line.number)
    return [(k, 1, cell) for k, cell in enumerate(own) if cell.text]


def _grid(
    body: Body, head: Sequence[Line], upper: list[Spanned], bars: list[int], width: int
) -> Grid:
    """Return the grid. A `width` is that beyond which a number shows a row to be out of step."""
    rows = [_spanned(line, bars, body.delimiter) for line in body.lines]
    used = {first for row in rows for first, _, _ in row if not width or first < width}
    for line in upper:  # a heading with nothing under it is a column too
        used |= {k for k, count, _ in line if used.isdisjoint(range(k, k + count))}
    columns = sorted(used) if body.delimiter == "|" or body.model.marked else range(max(used) + 1)
    index = {column: k for k, column in enumerate(columns)}
    headings: list[tuple[str, ...]] = [() for _ in columns]
    for line in upper:
        title = line is not upper[-1] and len(line) == 1 and line[0][0] <= columns[0]
        for first, count, cell in () if title else line:
            for column in index.keys() & range(first, first + count):
                headings[index[column]] += (" ".join(cell.text.split()),)

    def cut(line: Line, spanned: Spanned | None = None) -> Row:
        cells, beyond = [EMPTY] * len(index), False
        for first, _, cell in spanned or _spanned(line, bars, body.delimiter):
            if first in index:
                cells[index[first]] = cell
            else:
                beyond |= bool(width) and kind_of(cell.text) != "w"
        count = len(line.cells) if line.delimiter else 1
        short = line.marked is None and count < (width or len(body.model.cells)) and not bars
        return Row(line, [EMPTY] * len(index) if beyond else cells, count * (beyond or short))

    return Grid(headings, list(map(cut, body.lines, rows)), cut, head, body.delimiter)
