"""The inputs on which speed is measured."""

from typing import Any

import numpy as np

import tailarea as ta

SIZE = 1_000_000
NAMES = ("a", "b", "c", "d", "e", "far")


def arguments(function: str, name: str, size: int = SIZE) -> tuple[Any, ...]:
    """Return (x, df...) for t, chisq or f, or (p, df...) for one of them with _deviate."""
    rng = np.random.default_rng(1967)
    family = function.removesuffix("_deviate")
    dfs: Any
    if name == "d":
        dfs = rng.integers(1, 121, (2, size)).astype(float)
    elif name in ("e", "far"):
        dfs = 1000 ** rng.random((2, size))
    else:
        dfs = {"a": (10.0, 20.0), "b": (7.3, 21.5), "c": (100.0, 200.0)}[name]
    dfs = dfs[: 2 if family == "f" else 1]

    if name == "far":
        p = 10 ** rng.uniform(-100, -10, size)
        if family != function:
            return (p, *dfs)
        if family == "t":
            return (ta.g01fbf("U", p, *dfs), *dfs)
        if family == "chisq":
            return (dfs[0] / ta.g01fdf(p, np.inf, dfs[0]), *dfs)
        return (1 / ta.g01fdf(p, *dfs[::-1]), *dfs)
    if family != function:
        return (rng.uniform(1e-16, 1, size), *dfs)
    if family == "t":
        return (1.5 * rng.standard_t(dfs[0], size), *dfs)
    return (rng.chisquare(dfs[0], size) if family == "chisq" else rng.f(dfs[0], dfs[1], size), *dfs)
