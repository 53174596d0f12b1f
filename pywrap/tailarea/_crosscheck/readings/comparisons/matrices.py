"""Matrices of comparisons: SAS's, with a p beneath each t, and jamovi's, with labelled rows."""

import re
from collections.abc import Iterator

from ...grids.fields import Cell, is_value, words
from ...grids.grid import Grid
from ..headings import meaning
from .pairs import Family, Pair

_T_AND_P = re.compile(r"t for H0: ?LSMean\(i\) ?= ?LSMean\(j\) ?/")
_ROLES = {"t": "x", "df": "df"}


def has_p_beneath_t(grid: Grid) -> bool:
    """Say whether a table has SAS's title for this layout."""
    return any(map(_T_AND_P.search, [*grid.caption[:4], *(line.text for line in grid.head)]))


def stacked(grid: Grid, method: str) -> Family:
    """Return the comparisons of rows that begin with the number of a mean."""
    stacks: list[list[Cell]] = []
    means = 0
    for row in grid.rows:
        cells = [cell for cell in words(row.source.text, row.line) if is_value(cell.text)]
        if cells and cells[0].text.isdecimal() and not cells[-1].text.isdecimal():
            means = max(means, int(cells.pop(0).text[:4]))
            stacks.append([])
        if stacks and not all(cell.text.isdecimal() for cell in cells):
            stacks[-1] += cells
    pairs = []
    for stack in stacks:
        half = len(stack) // 2
        if stack[0].line == stack[-1].line:  # each cell holds both
            ts, ps = stack[::2], stack[1::2]
        else:
            ts, ps = stack[:half], stack[half:]
        if len(ts) == len(ps) and ts[-1].line == ts[0].line and ps[-1].line == ps[0].line:
            pairs += [Pair(p, {"x": t.text}, method) for t, p in zip(ts, ps, strict=True)]
    return Family(pairs, means * (means - 1) // 2)


def layered(grid: Grid, method: str) -> Iterator[Pair]:
    """Yield the comparisons of a triangle in which each mean has rows of t, df and p."""
    layers: dict[str, list[Cell]] = {}
    for row in grid.rows:
        role = next((r for cell in row.cells[:2][::-1] if (r := meaning(cell.text).role)), "")
        if role in _ROLES:
            layers[_ROLES[role]] = row.cells
        elif role == "p" and len(layers) == len(_ROLES):
            for k, p in enumerate(row.cells[2:], 2):
                if is_value(p.text):
                    yield Pair(p, {name: cells[k].text for name, cells in layers.items()}, method)
            layers = {}
