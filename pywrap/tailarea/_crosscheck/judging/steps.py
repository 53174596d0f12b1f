"""Holm's method, in which each row's p depends on the other rows of its family.

So that rows can still be judged one by one, each is given its step: the factor from its own p to
Holm's, with the least and the greatest that the rounding of the family allows.
"""

from dataclasses import replace

import numpy as np

from ..claims import Table
from .adjusting import holm
from .method import Method
from .numbers import STEPS, Style, read_numbers


def with_steps(table: Table, style: Style, tail: str) -> Table:
    """Return a table's claims with the cells that `STEPS` names."""
    claims = table.take(np.arange(len(table)))
    numbers = read_numbers(claims, table.content, style)
    plain = Method(replace(table.content, adjustment=""), None, True)
    tails = plain.row_tails(numbers, tail)
    own = plain.values(numbers, tails)
    low, high = plain.extremes(numbers, tails)
    ps = np.fmax([own, np.fmin(low, own), np.fmax(high, own)], np.finfo(float).tiny)
    steps = np.ones_like(ps)
    families = np.unique(claims.cells.get("model", np.zeros(len(claims))), return_inverse=True)[1]
    read = np.flatnonzero(np.isfinite(own))
    read = read[np.argsort(families[read], kind="stable")]
    for rows in np.split(read, np.flatnonzero(np.diff(families[read])) + 1):
        k = numbers.arguments["k"][rows].max(initial=0)
        # Tests that are not shown may have had the largest p-values, or the smallest.
        for step, p, size in zip(steps, ps, (k, min(k, len(rows)), k), strict=True):
            step[rows] = holm(p[rows], size) / p[rows]
    steps[1], steps[2] = steps.min(axis=0), steps.max(axis=0)
    cells = {**claims.cells, **dict(zip(STEPS, steps.astype("S24"), strict=True))}
    stepped = Table(table.name, table.content)
    stepped.extend(replace(claims, cells=cells))
    return stepped
