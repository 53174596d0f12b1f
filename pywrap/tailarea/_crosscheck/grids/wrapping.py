"""Tables too wide for a console or a page, which go on below with the same row labels."""

from dataclasses import replace
from itertools import takewhile
from operator import eq

from .fields import kind_of
from .grid import EMPTY, Grid, Row
from .lines import Line


def rejoined(earlier: Grid, grid: Grid) -> Grid | None:
    """Return a grid with the columns of an earlier one before its own, if it continues that."""
    if earlier.delimiter or grid.delimiter or not earlier.head or not grid.head:
        return None
    # Labels may be numbers too, where both parts head them alike.
    alike = sum(takewhile(bool, map(eq, earlier.headings[:-2], grid.headings[:-1])))
    first, second = max(_stub(earlier), alike), max(_stub(grid), alike)
    if not first or not second or {*earlier.headings[first:]} & {*grid.headings[second:]} - {()}:
        return None
    before = iter(earlier.rows)
    rows = []
    for row in grid.rows:
        label = _label(row, second)
        label = label[:1] if "".join(label[:1]).isdecimal() else label
        own = next((r for r in before if _label(r, first)[: len(label)] == label), None)
        if own is None or not label:
            return None
        rows.append((own, row))
    later = {id(own): row for own, row in rows}
    blank = [EMPTY] * (len(grid.headings) - second)
    joined = [
        Row(later[id(own)].source, own.cells + later[id(own)].cells[second:])
        if id(own) in later
        else Row(own.source, own.cells + blank)
        for own in earlier.rows
    ]
    lines = [*earlier.wrapped, *earlier.head, *(own.source for own in earlier.rows)]
    headings = earlier.headings + grid.headings[second:]

    def cut(line: Line) -> Row:
        return Row(line, [EMPTY] * len(earlier.headings) + grid.cut(line).cells[second:])

    return replace(
        grid, headings=headings, rows=joined, cut=cut, caption=earlier.caption, wrapped=lines
    )


def _stub(grid: Grid) -> int:
    """Count the first columns, which name or number the rows."""
    for k, stack in enumerate(grid.headings):
        if stack and any(kind_of(row.cells[k].text) in "id" for row in grid.rows):
            return k
    return 0


def _label(row: Row, stub: int) -> list[str]:
    return " ".join(cell.text for cell in row.cells[:stub]).split()
