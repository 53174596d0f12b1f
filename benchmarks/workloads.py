"""The inputs on which speed is measured."""

import functools
from typing import Any

import numpy as np

from tailarea import stats

SIZE = 1_000_000
# A longer array repeats these, which are far more than a branch predictor can learn.
DISTINCT = 100_000
ONE_DF = ("a", "b", "c", "s1", "s2")
NAMES = (*ONE_DF, "d", "e", "far")
FAMILIES = {
    "normal": stats.norm,
    "t": stats.t,
    "chisq": stats.chi2,
    "f": stats.f,
    "beta": stats.beta,
}


def _parameters(family: str, name: str, size: int, rng: np.random.Generator) -> list[Any]:
    count = {"normal": 0, "t": 1, "chisq": 1}.get(family, 2)
    dfs: Any
    if name == "d":
        dfs = rng.integers(1, 121, (2, size)).astype(float)
    elif name in ("e", "far"):
        dfs = 1000 ** rng.random((2, size))
    elif name in ("s1", "s2"):
        dfs = {"s1": [(1.0,), (2.0, 2.0)], "s2": [(2.0,), (2.0, 20.0)]}[name][count // 2]
    else:
        dfs = {"a": (10.0, 20.0), "b": (7.3, 21.5), "c": (100.0, 200.0)}[name]
    return [df / 2 if family == "beta" else df for df in dfs[:count]]


def arguments(function: str, name: str, size: int = SIZE) -> tuple[Any, ...]:
    """Return (x, df...) for a family's area or _log, or (p, df...) for its _deviate."""
    return tuple(np.resize(a, size) if np.ndim(a) else a for a in _drawn(function, name, DISTINCT))


@functools.cache
def _drawn(function: str, name: str, size: int) -> tuple[Any, ...]:
    rng = np.random.default_rng(1967)
    family, _, kind = function.partition("_")
    dfs = _parameters(family, name, size, rng)
    if name == "far":
        p = 10 ** rng.uniform(-100, -10, size)
        return (p if kind == "deviate" else FAMILIES[family].isf(p, *dfs), *dfs)
    if kind == "deviate":
        return (rng.uniform(1e-16, 1, size), *dfs)
    draw = {"normal": "standard_normal", "t": "standard_t", "chisq": "chisquare"}.get(
        family, family
    )
    x = getattr(rng, draw)(*dfs, size)
    return (1.5 * x if family in ("normal", "t") else x, *dfs)
