"""Grids that are read alike are judged together, unless that would force one's tail on another."""

from collections.abc import Callable

import numpy as np

from ..claims import Claims, Table
from ..messages import CheckError
from .verdicts import DIFFERS, Judgement

_MOST_APART = 100  # grids
_MOST_ROWS = 100_000


def by_grid(table: Table, judge: Callable[[Table], Judgement]) -> list[Judgement]:
    """Judge a table, with each grid apart that differs less under a tail of its own."""
    together = judge(table)
    if not together.fit.tail_is_fitted or not together.count(DIFFERS) or len(table) > _MOST_ROWS:
        return [together]
    claims = table.take(np.arange(len(table)))
    grids, differs = claims.cells.get("grid", np.zeros(len(claims), "S1")), together.marks & DIFFERS
    apart, rest = [], np.ones(len(claims), bool)
    for grid in np.unique(grids[differs > 0])[:_MOST_APART]:
        own = grids == grid
        if np.count_nonzero(rest) > np.count_nonzero(own):
            try:
                alone = judge(_table(f"Table at line {grid.decode()}", table, claims.take(own)))
            except CheckError:
                continue
            if alone.count(DIFFERS) < np.count_nonzero(differs[own]):
                apart.append(alone)
                rest &= ~own
    if not apart:
        return [together]
    name = f"Table at line {grids[rest][0].decode()}" if grids[rest][0] else table.name
    return [judge(_table(name, table, claims.take(rest))), *apart]


def _table(name: str, like: Table, claims: Claims) -> Table:
    table = Table(name, like.content)
    table.extend(claims)
    return table
